//! How a set of critical nodes reads and is drawn, beside what the usual rankings achieve.

use std::cell::{OnceCell, RefCell};

use super::ranking::Ranking;
use super::{CriticalNodes, count};
use crate::answer::{Mark, Outcome, Presentation, Role, Sentence, Status, Tradeoff, View, grouped, plural};
use crate::graph::{Graph, VertexId};
use crate::number::Number;

/// The staircase has room for so many deletions of the mean cost, or for half as much again as the budget.
const SHORTEST_STAIRCASE: f64 = 10.0;

/// What one report keeps for the next, as counting takes long.
#[derive(Default)]
pub struct Shown {
    rivals: OnceCell<Vec<(&'static str, Plan)>>,
    last: RefCell<Option<Plan>>,
}

/// Some deletions and, unless counting is slow, how many close partners each vertex then has.
struct Plan {
    deleted: Vec<VertexId>,
    partners: Option<Vec<u32>>,
}

impl Plan {
    fn pairs(&self) -> Option<u64> {
        self.partners.as_deref().map(count::pairs)
    }

    fn view(&self, name: String, problem: &CriticalNodes) -> View {
        let mut marks = Vec::from_iter((!self.deleted.is_empty()).then(|| deleted_mark(&self.deleted)));
        marks.extend(self.partners.as_ref().and_then(|after| losses(problem, &self.deleted, after)));
        View { name, marks }
    }
}

pub fn present(problem: &CriticalNodes, graph: &Graph, outcome: &Outcome, untouched: Option<&Outcome>) -> Presentation {
    let (Some(solution), Some(value)) = (&outcome.solution, outcome.value) else { return Presentation::default() };
    let counted_by_search = untouched.filter(|own| own.status == Status::Optimal).and_then(|own| own.value);
    let before = problem.partners_before().map(count::pairs).or(counted_by_search.map(|pairs| pairs.floor() as u64));
    let plan = |deleted: Vec<VertexId>| {
        // If the whole graph is slow to count, so is nearly all of it.
        let count =
            |before: &[u32]| if deleted.is_empty() { Some(before.to_vec()) } else { problem.partners(&deleted) };
        let partners = problem.partners_before().and_then(count);
        Plan { deleted, partners }
    };
    let (mut last, deleted) = (problem.shown.last.borrow_mut(), solution.vertices("deleted"));
    last.take_if(|last| last.deleted != deleted);
    let own = &*last.get_or_insert_with(|| plan(deleted.to_vec()));
    let rivals = problem.shown.rivals.get_or_init(|| {
        let rankings = problem.partners_before().map_or_else(Vec::new, |_| Ranking::all(graph.compact()));
        rankings.iter().map(|by| (by.name, plan(by.deletions(&problem.attack)))).collect()
    });
    let scores: Vec<(&str, u64)> = rivals.iter().filter_map(|(name, plan)| Some((*name, plan.pairs()?))).collect();
    let has_rivals = rivals.iter().any(|(_, rival)| !rival.deleted.is_empty());
    let views = rivals.iter().filter(|_| has_rivals).map(|(name, rival)| rival.view(format!("By {name}"), problem));
    Presentation {
        sentence: sentence(problem, own, outcome.status, before, value.floor() as u64),
        detail: detail(problem, &own.deleted, if has_rivals { &scores } else { &[] }),
        listed: Some(deleted_mark(&own.deleted)),
        views: views.chain([own.view("Answer".into(), problem)]).collect(),
        tradeoff: (graph.vertex_count() > 1).then(|| tradeoff(problem, value, &scores)),
        invitation: (graph.vertex_count() > 1).then(|| "Point at or select a vertex to see whom it loses.".into()),
        ..Presentation::default()
    }
}

fn deleted_mark(deleted: &[VertexId]) -> Mark {
    Mark::new(Role::Deleted, "deleted", deleted)
}

/// Shades each survivor by the close partners that it has lost, if any has.
pub fn losses(problem: &CriticalNodes, deleted: &[VertexId], after: &[u32]) -> Option<Mark> {
    let (before, left) = (problem.partners_before()?, count::survivors(&problem.attack.reach.graph, deleted));
    let lost = left.iter().map(|&vertex| before[vertex as usize] - after[vertex as usize]);
    let (least, most) = (lost.clone().min()?, lost.clone().max().filter(|&most| most > 0)?);
    let range = if least == most { format!("{most} each") } else { format!("{} to {}", grouped(least), grouped(most)) };
    let values = lost.map(|lost| Number::whole(lost.into())).collect();
    Some(Mark { values, ..Mark::new(Role::Shade, format!("close partners lost, {range}"), &left) }.giving_way())
}

fn sentence(problem: &CriticalNodes, own: &Plan, status: Status, before: Option<u64>, value: u64) -> Sentence {
    let (start, close, deletions) = (Sentence::default(), problem.closeness(), own.deleted.len());
    let is_uncounted = status != Status::Optimal && value == count::all_pairs(&problem.attack.reach.graph);
    let (left, at_most) =
        (own.pairs().unwrap_or(value), if is_uncounted && own.pairs().is_none() { "at most " } else { "" });
    let pairs = if left == 1 { "pair" } else { "pairs" };
    if deletions == 0 {
        let opening = match status {
            _ if problem.budget == Number::whole(0) => "With no deletions,",
            Status::Optimal => "No deletion within the budget helps:",
            _ => "No deletion has been shown to help yet:",
        };
        let verb = if left == 1 { "is" } else { "are" };
        return start
            .text(format!("{opening} {at_most}"))
            .bold(grouped(left))
            .text(format!(" {pairs} {verb} {close}."));
    }
    let start = start.text("Deleting ").bold(deletions).text(plural(deletions, " vertex", " vertices"));
    match before.filter(|&before| before > left) {
        Some(before) => start
            .text(format!(" cuts the pairs {close} from "))
            .bold(grouped(before))
            .text(" to ")
            .bold(grouped(left))
            .text("."),
        None => start.text(" leaves ").bold(grouped(left)).text(format!(" {pairs} {close}.")),
    }
}

fn detail(problem: &CriticalNodes, deleted: &[VertexId], scores: &[(&str, u64)]) -> Sentence {
    let spent = format!("Uses {} of a budget of {}.", problem.costs.of(deleted), problem.budget);
    let compared =
        scores.iter().enumerate().fold(Sentence::default().text(spent), |sentence, (place, (name, left))| {
            let words =
                if place == 0 { format!(" Deleting by {name} would leave ") } else { format!(", and by {name} ") };
            sentence.text(words).bold(grouped(left))
        });
    if scores.is_empty() { compared } else { compared.text(".") }
}

fn tradeoff(problem: &CriticalNodes, value: Number, scores: &[(&str, u64)]) -> Tradeoff {
    let total = problem.costs.number(problem.costs.total());
    let mean = total.to_f64() / problem.costs.each.len() as f64;
    let end = (SHORTEST_STAIRCASE * mean).max(1.5 * problem.budget.to_f64()).min(total.to_f64());
    Tradeoff {
        title: "Close pairs left, by budget".into(),
        caption: "Pick a point to see its plan.".into(),
        parameter: "budget".into(),
        point: (problem.budget.min(total), value),
        yardsticks: scores.iter().map(|&(name, left)| (format!("by {name}"), Number::whole(left as i64))).collect(),
        ..Tradeoff::spanning(end, problem.costs.unit)
    }
}
