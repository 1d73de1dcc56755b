//! What makes the part of a picked vertex tight.

use super::rule::{Shape, Split};
use crate::answer::{Aside, Mark, Role, Sentence, grouped, part_name, plural};
use crate::graph::{Graph, Length, VertexId};
use crate::problems::distances::longest_shortest_path;
use crate::problems::find::dense::check::{missing_pairs, pieces};
use crate::problems::find::dense::group::Dense;
use crate::problems::find::dense::model::{Model, pairs};
use crate::problems::find::dense::present::inside::Inside;
use crate::search::{Context, Search};

/// A vertex's further parts are only counted.
const MOST_NAMED: usize = 6;

/// Explains the smallest part that holds all the picked vertices.
pub fn look(
    split: &Split,
    graph: &Graph,
    parts: &[Vec<VertexId>],
    picked: &[VertexId],
    context: &mut Context<'_>,
) -> Search<Option<Aside>> {
    let holds = |members: &[VertexId]| picked.iter().all(|vertex| members.binary_search(vertex).is_ok());
    let mut holders: Vec<_> = parts.iter().zip(0..).filter(|(members, _)| holds(members)).collect();
    let Some(&first) = picked.first() else { return Ok(None) };
    let Some((members, part)) = holders.pop() else {
        return Ok(Some(Aside::new(Sentence::default().text("No one part holds all of these."), Vec::new())));
    };
    let (name, size) = (format!("part {}", part_name(part)), members.len());
    let opening = match picked.len() {
        1 => Sentence::default().bold(graph.vertex(first).label()).text(" is in "),
        _ => Sentence::default().text("These are in "),
    };
    let (reason, mark) = match split.rule.shape {
        _ if size == 1 => (String::new(), None),
        Shape::Club(s) => longest_path(split, members, s, false, context)?,
        Shape::DistanceClique(s) => longest_path(split, members, s, true, context)?,
        Shape::Dense(model) => missing_edges(&Inside::new(&Dense::of(&split.graph, model), graph, members)),
    };
    let others = match holders.len() {
        0 => String::new(),
        count if count > MOST_NAMED => format!(" (and in {} others)", grouped(count)),
        _ => format!(" (and in {})", holders.iter().map(|&(_, own)| part_name(own)).collect::<Vec<_>>().join(", ")),
    };
    let rest = format!("{others}, which has {} {}.{reason}", grouped(size), plural(size, "member", "members"));
    let marks = [Mark::new(Role::Remaining, &name, members)].into_iter().chain(mark).collect();
    Ok(Some(Aside::new(opening.bold(name).text(rest), marks)))
}

fn longest_path(
    split: &Split,
    members: &[VertexId],
    s: usize,
    may_leave: bool,
    context: &mut Context<'_>,
) -> Search<(String, Option<Mark>)> {
    let inside = split.graph.subgraph(members);
    let (graph, ends) =
        if may_leave { (&*split.graph, members.to_vec()) } else { (&inside, inside.vertices().collect()) };
    for _ in members {
        context.spend(4 * (graph.vertex_count() + graph.edge_count()))?;
    }
    let mut path = longest_shortest_path(graph, &ends, s as Length);
    if !may_leave {
        path.iter_mut().for_each(|place| *place = members[*place as usize]);
    }
    let (steps, way) = (path.len() - 1, if may_leave { "in the whole graph" } else { "inside it" });
    let words =
        format!(" The furthest two are {steps} {} apart {way}, and the limit is {s}.", plural(steps, "step", "steps"));
    Ok((words, Some(Mark::new(Role::Path, "a longest shortest path", &path))))
}

fn missing_edges(inside: &Inside<'_>) -> (String, Option<Mark>) {
    let (missing, all) = (missing_pairs(&inside.graph), pairs(inside.size()));
    let lacks = format!(" It lacks {missing} of its {all} possible {}", if all == 1 { "edge" } else { "edges" });
    let mut words = match inside.dense.model {
        _ if missing == 0 => " Every two are joined by an edge.".into(),
        Model::Quasi { gamma, .. } => {
            let hundredths = (all - missing) * 100 / all;
            format!("{lacks}, so its density is 0.{hundredths:02}, and must be at least {gamma}.")
        }
        Model::Plex(s) => {
            let most = inside.graph.vertices().map(|place| inside.misses(place)).max().unwrap_or(0);
            format!("{lacks}. No member misses more than {most}, and each may miss {}.", s - 1)
        }
        Model::Bundle(s) if inside.size() <= s => format!("{lacks}. Any set of up to {s} vertices counts."),
        Model::Bundle(s) => format!("{lacks}, and stays connected while more than {s} members are left."),
        Model::Defective(k) => format!("{lacks}, and may lack {k}."),
        Model::Clique => format!("{lacks}."),
    };
    if let count @ 2.. = pieces(&inside.graph).len() {
        words += &format!(" It is in {count} separate pieces.");
    }
    (words, inside.dashes())
}
