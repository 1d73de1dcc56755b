//! Vertex connectivity by unit flows. A fan is a set of paths from one vertex to distinct targets that share only
//! their start, and by Menger's theorem a largest one has as many paths as it takes vertices to block them all.

use crate::graph::{Compact, NO_VERTEX, VertexId};
use crate::order::Ordered;
use crate::search::chance::Chance;
use crate::search::{Context, Search};

/// Without the `separator`, no path joins the `pair`.
pub struct Separation {
    pub pair: [VertexId; 2],
    pub separator: Vec<VertexId>,
}

/// A separation by fewer than `bound` vertices, if there is one. The graph has at least that many.
///
/// This is Even's test. A separator that is too small parts two of the first `bound` vertices, or else it parts some
/// later vertex from all before it. So it takes one fan for each vertex, and not one for each pair.
pub fn separation(graph: &Compact, bound: usize, context: &mut Context<'_>) -> Search<Option<Separation>> {
    let (mut order, mut fan): (Vec<VertexId>, _) = (graph.vertices().collect(), Fan::new(graph));
    // Targets that lie all over the graph are soon reached.
    fastrand::Rng::with_seed(0).mix(&mut order);
    let mut is_earlier = vec![false; order.len()];
    for (place, &vertex) in order.iter().enumerate() {
        if place < bound {
            context.spend(10 * place)?;
            for &other in order[..place].iter().filter(|&&other| !is_joined(graph, vertex, other)) {
                if fan.spread_to(vertex, other, bound, context)? < bound {
                    return Ok(Some(Separation { pair: [vertex, other], separator: fan.blockers() }));
                }
            }
        } else if fan.spread(vertex, &is_earlier, bound, context)? < bound {
            let separator = fan.blockers();
            let other = order.iter().find(|other| separator.binary_search(other).is_err());
            return Ok(other.map(|&other| Separation { pair: [vertex, other], separator }));
        }
        is_earlier[vertex as usize] = true;
    }
    Ok(None)
}

/// Only a complete graph has none.
pub fn smallest_separation(graph: &Compact, context: &mut Context<'_>) -> Search<Option<Separation>> {
    let least_degree = graph.vertices().map(|vertex| graph.degree(vertex)).min();
    let (mut smallest, mut bound) = (None, least_degree.map_or(0, |degree| degree + 1));
    while let Some(smaller) = separation(graph, bound, context)? {
        bound = smaller.separator.len();
        smallest = Some(smaller);
    }
    Ok(smallest)
}

/// As many paths between two vertices as can do without sharing an inner one, the short ones first.
pub fn separate_paths(
    graph: &Compact,
    [from, to]: [VertexId; 2],
    context: &mut Context<'_>,
) -> Search<Vec<Vec<VertexId>>> {
    let mut fan = Fan::new(graph);
    fan.spread_to(from, to, usize::MAX, context)?;
    let back = |&vertex: &VertexId| (vertex != from).then(|| fan.before[vertex as usize]);
    let path = |&end: &VertexId| (end != to).then_some(to).into_iter().chain(std::iter::successors(Some(end), back));
    let mut paths: Vec<Vec<VertexId>> = fan.ends.iter().map(|end| path(end).collect()).collect();
    paths.order_by_key(Vec::len);
    Ok(paths)
}

pub fn is_joined(graph: &Compact, first: VertexId, second: VertexId) -> bool {
    graph.neighbours(first).binary_search(&second).is_ok()
}

/// Each vertex has an entrance and an exit, with room for one path between them. Edges have room for any number.
struct Fan<'graph> {
    graph: &'graph Compact,
    /// For a vertex on a path, the one before it.
    before: Vec<VertexId>,
    /// Every vertex that has been on a path, so that the next fan costs no more than it visits.
    used: Vec<VertexId>,
    ends: Vec<VertexId>,
    /// For each entrance that the latest search reached, the exit that it came from; and the other way round.
    entered_from: Vec<VertexId>,
    left_from: Vec<VertexId>,
    entrances: Vec<VertexId>,
    exits: Vec<VertexId>,
}

impl<'graph> Fan<'graph> {
    fn new(graph: &'graph Compact) -> Self {
        let [before, entered_from, left_from] = [(); 3].map(|()| vec![NO_VERTEX; graph.vertex_count()]);
        let (used, ends, entrances, exits) = Default::default();
        Self { graph, before, used, ends, entered_from, left_from, entrances, exits }
    }

    /// The paths to a vertex are a fan to its neighbours, and to itself if an edge leads there.
    fn spread_to(&mut self, from: VertexId, to: VertexId, wanted: usize, context: &mut Context<'_>) -> Search<usize> {
        context.spend(self.before.len() / 8 + self.graph.degree(to))?;
        let mut is_target = vec![false; self.before.len()];
        self.graph.neighbours(to).iter().chain([&to]).for_each(|&target| is_target[target as usize] = target != from);
        self.spread(from, &is_target, wanted, context)
    }

    /// Finds at least so many paths if it can, and counts them.
    fn spread(
        &mut self,
        source: VertexId,
        is_target: &[bool],
        wanted: usize,
        context: &mut Context<'_>,
    ) -> Search<usize> {
        context.spend(4 * self.graph.degree(source))?;
        self.used.drain(..).for_each(|vertex| self.before[vertex as usize] = NO_VERTEX);
        // In a dense group nearly all the paths are single edges.
        self.ends.clear();
        self.ends.extend(self.graph.neighbours(source).iter().filter(|&&end| is_target[end as usize]));
        self.ends.iter().for_each(|&end| self.before[end as usize] = source);
        self.used.extend(&self.ends);
        while self.ends.len() < wanted
            && let Some(end) = self.seek(source, is_target, context)?
        {
            self.ends.push(end);
            let mut entrance = end;
            while entrance != source {
                let exit = self.entered_from[entrance as usize];
                self.before[entrance as usize] = if exit == entrance { NO_VERTEX } else { exit };
                self.used.push(entrance);
                entrance = self.left_from[exit as usize];
            }
        }
        Ok(self.ends.len())
    }

    /// Searches breadth first for a free target. It may go backwards along the paths, which reroutes them.
    fn seek(&mut self, source: VertexId, is_target: &[bool], context: &mut Context<'_>) -> Search<Option<VertexId>> {
        self.entrances.drain(..).for_each(|vertex| self.entered_from[vertex as usize] = NO_VERTEX);
        self.exits.drain(..).for_each(|vertex| self.left_from[vertex as usize] = NO_VERTEX);
        self.left_from[source as usize] = source;
        self.exits.push(source);
        let (graph, mut next) = (self.graph, 0);
        while let Some(&exit) = self.exits.get(next) {
            context.spend(4 * graph.degree(exit) + 10)?;
            next += 1;
            for &entrance in graph.neighbours(exit).iter().chain([&exit]) {
                if entrance == source || self.entered_from[entrance as usize] != NO_VERTEX {
                    continue;
                }
                self.entered_from[entrance as usize] = exit;
                self.entrances.push(entrance);
                let onward = match self.before[entrance as usize] {
                    NO_VERTEX if is_target[entrance as usize] => return Ok(Some(entrance)),
                    NO_VERTEX => entrance,
                    before => before,
                };
                if self.left_from[onward as usize] == NO_VERTEX {
                    self.left_from[onward as usize] = entrance;
                    self.exits.push(onward);
                }
            }
        }
        Ok(None)
    }

    /// Once a search has failed: the vertices that it entered and could not leave, in rising order.
    fn blockers(&self) -> Vec<VertexId> {
        let is_blocker = |&vertex: &VertexId| {
            self.entered_from[vertex as usize] != NO_VERTEX && self.left_from[vertex as usize] == NO_VERTEX
        };
        self.graph.vertices().filter(is_blocker).collect()
    }
}
