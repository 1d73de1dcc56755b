//! How a dense group reads and is drawn.

mod attempt;
mod closer;
pub mod inside;
mod peeling;
pub mod verdict;

pub use attempt::{score, task};
pub use closer::respond;
use inside::Inside;

use super::group::Dense;
use super::model::Model;
use crate::answer::{Aside, Mark, Outcome, Presentation, Role, Sentence, Status, Tradeoff, View, plural};
use crate::graph::Graph;
use crate::number::Number;

/// A staircase over `s` or `k` goes at least this far.
const SHORTEST_STAIRCASE: usize = 6;
/// Beyond this slack there is none, as it would take too many runs.
const LONGEST_STAIRCASE: usize = 30;

pub fn present(dense: &Dense, graph: &Graph, outcome: &Outcome) -> Presentation {
    let Some(solution) = &outcome.solution else { return Presentation::default() };
    let (members, noun) = (solution.vertices("members"), dense.noun());
    let (article, found) = if outcome.status == Status::Optimal { ("a", "") } else { ("the", " found") };
    let answer = Mark::new(Role::Member, format!("{article} largest {noun}{found}"), members);
    let Aside { sentence: detail, marks, .. } = verdict::why_it_fits(&Inside::new(dense, graph, members));
    let marks = [answer.clone()].into_iter().chain(marks.into_iter().map(Mark::giving_way)).collect();
    let peeled = peeling::survivors(dense, members.len())
        .map(|survivors| View { name: "Peeled".into(), marks: vec![survivors, answer.clone()] });
    let opening = Sentence::default().text(format!("The largest {noun}{found} has "));
    Presentation {
        sentence: opening.bold(members.len()).text(plural(members.len(), " member.", " members.")),
        detail,
        listed: Some(answer),
        views: peeled.into_iter().chain([View { name: "Answer".into(), marks }]).collect(),
        tradeoff: tradeoff(dense, members.len()),
        invitation: (!members.is_empty()).then(|| "Point at or select one vertex or two for a closer look.".into()),
        knockout: closer::knockout_invitation(dense, members.len()),
        ..Presentation::default()
    }
}

fn tradeoff(dense: &Dense, size: usize) -> Option<Tradeoff> {
    let staircase = |noun: &str, parameter: &str, own: Number, last: usize| Tradeoff {
        title: format!("Largest {noun}"),
        caption: "Pick a point to see its group.".into(),
        parameter: parameter.into(),
        last: Number::count(last),
        floor: Number::whole(0),
        ceiling: None,
        point: (own, Number::count(size)),
        ..Tradeoff::default()
    };
    let rising = |noun, parameter, own: usize| {
        (own <= LONGEST_STAIRCASE).then(|| Tradeoff {
            ceiling: Some(Number::count(dense.graph.vertex_count())),
            ..staircase(noun, parameter, Number::count(own), SHORTEST_STAIRCASE.max(own + 1))
        })
    };
    match dense.model {
        _ if size == 0 => None,
        Model::Clique => None,
        Model::Plex(s) => rising("plex, by slack", "s", s),
        Model::Bundle(s) => rising("bundle, by slack", "s", s),
        Model::Defective(k) => rising("group, by missing edges", "k", k),
        Model::Quasi { gamma, .. } => Some(staircase("group, by density", "gamma", gamma, 1)),
    }
}
