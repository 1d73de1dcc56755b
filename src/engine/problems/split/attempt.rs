//! Sets a person the task of painting parts, and scores them. A vertex without paint is a part of its own.

use super::check::{Fault, first_fault};
use super::rule::{Shape, Split};
use crate::answer::{Aside, Mark, Role, Score, Sentence, Solution, Worth, grouped, part_name, plural};
use crate::graph::{Graph, VertexId};
use crate::number::Number;
use crate::problems::find::dense::check::pieces;
use crate::problems::find::dense::group::Dense;
use crate::problems::find::dense::model::Model;
use crate::problems::find::dense::present::inside::Inside;
use crate::problems::find::dense::present::verdict::why_it_fails;
use crate::search::story::Phrase;
use crate::search::{Context, Search};

pub fn task(split: &Split) -> String {
    let steps = |s: usize| format!("every two members must be within {s} {}", plural(s, "step", "steps"));
    let rule = match split.rule.shape {
        Shape::Club(s) => format!("{}, by a path inside the part", steps(s)),
        Shape::DistanceClique(s) => format!("{}, by any path", steps(s)),
        Shape::Dense(Model::Clique) => "every two members must be joined by an edge".into(),
        Shape::Dense(Model::Plex(s)) => format!("a member may lack its edge to at most {} of the others", s - 1),
        Shape::Dense(Model::Defective(k)) => format!("at most {k} {} be missing", plural(k, "edge may", "edges may")),
        Shape::Dense(Model::Bundle(s)) => format!("any more than {s} members must be connected among themselves"),
        Shape::Dense(Model::Quasi { gamma, .. }) => format!("a share of at least {gamma} of the pairs must be joined"),
    };
    let aim = match split.may_overlap {
        true => "Cover the graph with the fewest parts, which may overlap",
        false => "Split the graph into the fewest parts",
    };
    let piece = if split.rule.connected { " Each must be in one piece." } else { "" };
    format!("{aim}. In each, {rule}.{piece}")
}

pub fn score(split: &Split, graph: &Graph, painted: &[Vec<VertexId>], context: &mut Context<'_>) -> Search<Score> {
    let mut is_painted = vec![false; graph.vertex_count()];
    for &vertex in painted.iter().flatten() {
        if std::mem::replace(&mut is_painted[vertex as usize], true) && !split.may_overlap {
            let sentence = Phrase::new("@ is in two parts, and may be in only one.", &[&[vertex]]).to_sentence(graph);
            let marks = vec![Mark::new(Role::Focus, "in two parts", &[vertex])];
            return Ok(Score::invalid(Aside::new(sentence, marks), &[vertex]));
        }
    }
    if let Some((part, fault)) = first_fault(split, painted, context)? {
        let (aside, suspects) = explain(split, graph, &painted[part as usize], &part_name(part), fault);
        return Ok(Score::invalid(aside, &suspects));
    }
    let mut parts: Vec<Vec<VertexId>> = painted.iter().filter(|members| !members.is_empty()).cloned().collect();
    let count = parts.len();
    parts.extend(split.graph.vertices().filter(|&vertex| !is_painted[vertex as usize]).map(|vertex| vec![vertex]));
    let (bare, noun) = (parts.len() - count, split.rule.noun());
    let opening = Sentence::default().text("You have ").bold(grouped(parts.len()));
    let sentence = opening.text(plural(parts.len(), " part", " parts")).text(match (count, bare) {
        (_, 0) => format!(", each a {noun}."),
        (0, _) => ", as a vertex without paint is a part of its own.".into(),
        _ => format!(
            ": {count} painted, each a {noun}, and {} {} without paint.",
            grouped(bare),
            plural(bare, "vertex", "vertices")
        ),
    });
    let solution = Solution::default().with_parts("parts", &parts);
    Ok(Score::valid(Worth::Exactly(Number::count(parts.len())), solution, sentence))
}

/// Also gives the members that are most to blame.
fn explain(split: &Split, graph: &Graph, members: &[VertexId], name: &str, fault: Fault) -> (Aside, Vec<VertexId>) {
    let opening = Phrase::new(format!("In part {name}, "), &[]);
    let (pair, words, label) = match (fault, split.rule.shape) {
        (Fault::Loose(flaw), Shape::Dense(model)) => {
            let dense = Dense::of(&split.graph, model);
            return why_it_fails(&Inside::new(&dense, graph, members), opening, flaw);
        }
        (Fault::Far(pair), shape @ (Shape::Club(s) | Shape::DistanceClique(s))) => {
            let way = if shape == Shape::Club(s) { " inside the part" } else { "" };
            (pair.into(), format!("@ are more than {s} {} apart{way}.", plural(s, "step", "steps")), "too far apart")
        }
        _ => {
            let pieces = pieces(&split.graph.subgraph(members));
            let pair = [0, pieces.len() - 1].map(|piece| members[pieces[piece][0] as usize]);
            (pair, "@ have no path between them, and a part must be in one piece.".into(), "not connected")
        }
    };
    let sentence = opening.and(words, &[&pair]).to_sentence(graph);
    (Aside::new(sentence, vec![Mark::new(Role::Far, label, &pair)]), pair.into())
}
