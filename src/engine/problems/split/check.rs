//! Checks parts from their definitions, at a cost that follows the parts and not their number times the graph.

use std::collections::VecDeque;

use super::rule::{Rule, Shape, Split};
use crate::answer::{Solution, part_name};
use crate::graph::{Compact, Length, NO_VERTEX, Pair, VertexId};
use crate::number::Number;
use crate::problems::checking::{check_vertex_set, mention};
use crate::problems::distances::far_pair;
use crate::problems::find::dense::check::{Flaw, flaw, pieces};
use crate::problems::within_work;
use crate::search::{Context, Search};

/// Why a set of vertices is no part.
pub enum Fault {
    /// These two vertices of the whole graph are too far apart.
    Far(Pair),
    Loose(Flaw),
    Scattered,
}

pub fn check(split: &Split, solution: &Solution, value: Number) -> Result<(), String> {
    let (graph, parts) = (&*split.graph, solution.parts("parts"));
    if value != Number::count(parts.len()) {
        return Err(format!("there are {} parts, not {value}", parts.len()));
    }
    let mut is_held = vec![false; graph.vertex_count()];
    for (members, part) in parts.iter().zip(0..) {
        check_vertex_set(members, graph.vertex_count())?;
        if members.is_empty() {
            return Err(format!("part {} is empty", part_name(part)));
        }
        for &member in members {
            if std::mem::replace(&mut is_held[member as usize], true) && !split.may_overlap {
                return Err(format!("{} is in two parts", mention(member)));
            }
        }
    }
    if let Some(place) = is_held.iter().position(|&is_held| !is_held) {
        return Err(format!("{} is in no part", mention(place as VertexId)));
    }
    if let Some((part, fault)) = within_work(u64::MAX, |context| first_fault(split, parts, context)).flatten() {
        let cause = match fault {
            Fault::Far((first, second)) => {
                format!("the members {} and {} are too far apart", mention(first), mention(second))
            }
            Fault::Loose(_) => "it lacks too many edges".into(),
            Fault::Scattered => "it is not connected".into(),
        };
        return Err(format!("part {} is no {}: {cause}", part_name(part), split.rule.noun()));
    }
    check_apart(graph, solution.vertices("apart"), split.rule.span())
}

/// The first part that breaks the rule. Members must be in rising order.
pub fn first_fault(split: &Split, parts: &[Vec<VertexId>], context: &mut Context<'_>) -> Search<Option<(u32, Fault)>> {
    let mut cutter = Cutter::new(&split.graph);
    for (members, part) in parts.iter().zip(0..).filter(|(members, _)| members.len() > 1) {
        if let Some(fault) = fault(split.rule, members, &mut cutter, context)? {
            return Ok(Some((part, fault)));
        }
    }
    Ok(None)
}

fn fault(
    rule: Rule,
    members: &[VertexId],
    cutter: &mut Cutter<'_>,
    context: &mut Context<'_>,
) -> Search<Option<Fault>> {
    let inside = cutter.induced(members);
    context.spend(4 * (members.len() + inside.edge_count()))?;
    let far = |graph: &Compact, vertices: &[VertexId], s: usize| {
        let places: Vec<VertexId> =
            members.iter().map(|member| vertices.partition_point(|other| other < member) as VertexId).collect();
        let (first, second) = far_pair(graph, &places, s as Length)?;
        Some(Fault::Far((vertices[first as usize], vertices[second as usize])))
    };
    let fault = match rule.shape {
        Shape::Club(s) => far(&inside, members, s),
        Shape::DistanceClique(s) => far(&inside, members, s).and_then(|_| {
            // Every vertex of a short path is within half its length of one end.
            let around = cutter.around(members, s / 2);
            far(&cutter.induced(&around), &around, s)
        }),
        Shape::Dense(model) => flaw(&inside, model, context)?.map(Fault::Loose),
    };
    Ok(fault.or_else(|| (rule.connected && pieces(&inside).len() > 1).then_some(Fault::Scattered)))
}

/// Spreads from all the vertices at once. A shortest path between the nearest two has an edge where two spreads meet.
fn check_apart(graph: &Compact, apart: &[VertexId], span: Option<usize>) -> Result<(), String> {
    check_vertex_set(apart, graph.vertex_count())?;
    let Some(span) = span else {
        return if apart.is_empty() { Ok(()) } else { Err("no distance keeps two vertices out of one part".into()) };
    };
    let mut reached = vec![(NO_VERTEX, 0); graph.vertex_count()];
    apart.iter().for_each(|&source| reached[source as usize] = (source, 0));
    let mut queue = VecDeque::from_iter(apart.iter().copied());
    while let Some(vertex) = queue.pop_front() {
        let (source, hops) = reached[vertex as usize];
        for &neighbour in graph.neighbours(vertex) {
            match reached[neighbour as usize] {
                (NO_VERTEX, _) => {
                    reached[neighbour as usize] = (source, hops + 1);
                    queue.push_back(neighbour);
                }
                (other, rest) if other != source && hops + rest < span => {
                    let [first, second] = [source, other].map(mention);
                    return Err(format!("{first} and {second} are not apart"));
                }
                _ => {}
            }
        }
    }
    Ok(())
}

/// Cuts many small subgraphs out of one graph.
struct Cutter<'graph> {
    graph: &'graph Compact,
    scratch: Vec<VertexId>,
}

impl<'graph> Cutter<'graph> {
    fn new(graph: &'graph Compact) -> Self {
        Self { graph, scratch: vec![NO_VERTEX; graph.vertex_count()] }
    }

    fn induced(&mut self, kept: &[VertexId]) -> Compact {
        let (graph, count) = (self.graph, kept.len() as VertexId);
        let arcs: usize = kept.iter().map(|&vertex| graph.degree(vertex)).sum();
        if arcs / 16 / kept.len() < kept.len() {
            return graph.induced(kept, &mut self.scratch);
        }
        // A hub may be in thousands of small parts, and its edges must not be read for each.
        let pairs = (0..count).flat_map(|first| (0..first).map(move |second| (first, second)));
        let edges = pairs.filter(|&(first, second)| graph.has_pair((kept[first as usize], kept[second as usize])));
        Compact::from_edges(kept.len(), edges)
    }

    /// The vertices within so many hops of a member, in rising order.
    fn around(&mut self, members: &[VertexId], hops: usize) -> Vec<VertexId> {
        let (mut found, mut next) = (members.to_vec(), 0);
        members.iter().for_each(|&member| self.scratch[member as usize] = 0);
        while let Some(&vertex) = found.get(next).filter(|&&vertex| (self.scratch[vertex as usize] as usize) < hops) {
            for &neighbour in self.graph.neighbours(vertex) {
                if self.scratch[neighbour as usize] == NO_VERTEX {
                    self.scratch[neighbour as usize] = self.scratch[vertex as usize] + 1;
                    found.push(neighbour);
                }
            }
            next += 1;
        }
        found.iter().for_each(|&vertex| self.scratch[vertex as usize] = NO_VERTEX);
        found.sort_unstable();
        found
    }
}
