//! One piece of the graph in the forms that the searches read.

use std::sync::Arc;

use super::is_hereditary;
use crate::graph::{Compact, VertexId};
use crate::problems::split::rule::Rule;
use crate::search::bits::{BitMatrix, Bits, full};
use crate::search::{Context, Search};

/// Up to this many hops, spreading whole rows is faster than a search from each vertex.
const MOST_SPREADS: usize = 16;

pub struct Arena {
    pub graph: Arc<Compact>,
    pub rule: Rule,
    /// Whether the search may let parts overlap. It may in a partition too, if they can be trimmed afterwards.
    pub overlaps: bool,
    pub joined: BitMatrix,
    /// The vertices that are close enough to share a part with each, itself included.
    pub near: BitMatrix,
}

impl Arena {
    pub fn new(graph: Arc<Compact>, rule: Rule, may_overlap: bool, context: &mut Context<'_>) -> Search<Self> {
        let near = within_hops(&graph, rule.span().unwrap_or(usize::MAX), context)?;
        let mut joined = within_hops(&graph, 1, context)?;
        graph.vertices().for_each(|vertex| joined.row_mut(vertex).discard(vertex));
        Ok(Self { graph, rule, overlaps: may_overlap || is_hereditary(rule), joined, near })
    }

    pub fn size(&self) -> usize {
        self.graph.vertex_count()
    }

    pub fn width(&self) -> usize {
        self.joined.width()
    }

    #[inline]
    pub fn are_joined(&self, first: VertexId, second: VertexId) -> bool {
        self.joined.row(first).has(second)
    }

    pub fn set_of(&self, vertices: &[VertexId]) -> Vec<u64> {
        let mut set = vec![0; self.width()];
        vertices.iter().for_each(|&vertex| set.add(vertex));
        set
    }

    pub fn is_connected(&self, members: &[VertexId]) -> bool {
        let (mut order, mut reached) = (members.to_vec(), 1);
        for next in 0..order.len() {
            if next == reached {
                return false;
            }
            let unreached = reached..order.len();
            for later in unreached {
                if self.are_joined(order[next], order[later]) {
                    order.swap(reached, later);
                    reached += 1;
                }
            }
        }
        true
    }
}

/// For each vertex, those at most so many hops away. `usize::MAX` takes in even those without a path.
pub fn within_hops(graph: &Compact, hops: usize, context: &mut Context<'_>) -> Search<BitMatrix> {
    let count = graph.vertex_count();
    let (mut reached, all) = (BitMatrix::new(count), full(count));
    context.spend(100 + count * reached.width() / 2 + 3 * graph.edge_count())?;
    if hops == usize::MAX {
        graph.vertices().for_each(|vertex| reached.row_mut(vertex).copy_from_slice(&all));
    } else if hops > MOST_SPREADS {
        for source in graph.vertices() {
            context.spend(search_from(graph, source, hops, reached.row_mut(source)))?;
        }
    } else {
        for vertex in graph.vertices() {
            let (row, first) = (reached.row_mut(vertex), if hops > 0 { graph.neighbours(vertex) } else { &[] });
            first.iter().chain([&vertex]).for_each(|&other| row.add(other));
        }
        let (mut next, mut is_whole) = (BitMatrix::new(if hops > 1 { count } else { 0 }), vec![false; count]);
        for hop in 1..hops {
            for vertex in graph.vertices().filter(|_| hop > 1) {
                is_whole[vertex as usize] = all.first_outside(reached.row(vertex)).is_none();
            }
            let mut work = 0;
            for vertex in graph.vertices() {
                let neighbours = graph.neighbours(vertex);
                if hop > 1 && neighbours.iter().any(|&other| is_whole[other as usize]) {
                    next.row_mut(vertex).copy_from_slice(&all);
                } else {
                    reached.unite_rows(vertex, neighbours, next.row_mut(vertex));
                    work += neighbours.len() * (2 + reached.width() / 3);
                }
                if work > 50_000 {
                    context.spend(std::mem::take(&mut work))?;
                }
            }
            context.spend(work + count * (12 + reached.width() / 2))?;
            std::mem::swap(&mut reached, &mut next);
        }
    }
    Ok(reached)
}

/// Returns the work done.
fn search_from(graph: &Compact, source: VertexId, hops: usize, reached: &mut [u64]) -> usize {
    let (mut queue, mut next, mut work) = (vec![(source, 0)], 0, 0);
    reached.add(source);
    while let Some(&(vertex, distance)) = queue.get(next).filter(|&&(_, distance)| distance < hops) {
        for &neighbour in graph.neighbours(vertex) {
            if !reached.has(neighbour) {
                reached.add(neighbour);
                queue.push((neighbour, distance + 1));
            }
        }
        (next, work) = (next + 1, work + 4 + 2 * graph.degree(vertex));
    }
    work
}
