//! What analysts do without a solver: rank the vertices once by a centrality, and delete from the top.

use std::cmp::Reverse;

use super::search::Attack;
use crate::graph::{Compact, VertexId};
use crate::order::Ordered;

/// Vertices and arcs to visit for betweenness. In a larger graph, evenly spaced sources stand for all.
const MOST_STEPS: usize = 14_000_000;
/// Fewer sources tell too little.
const FEWEST_SOURCES: usize = 30;

pub struct Ranking {
    /// "degree"
    pub name: &'static str,
    order: Vec<VertexId>,
}

impl Ranking {
    /// Both centralities count hops in the whole graph. Ties keep the graph's order.
    pub fn all(graph: &Compact) -> Vec<Self> {
        let by = |name, rank: &dyn Fn(VertexId) -> u64| {
            let mut order: Vec<VertexId> = graph.vertices().collect();
            order.order_by_key(|&vertex| Reverse(rank(vertex)));
            Self { name, order }
        };
        let mut all = vec![by("degree", &|vertex| graph.degree(vertex) as u64)];
        let affordable = MOST_STEPS / (1 + graph.vertex_count() + 2 * graph.edge_count());
        if affordable >= FEWEST_SOURCES {
            let stride = graph.vertex_count().div_ceil(affordable).max(1);
            let (name, scores) =
                (if stride == 1 { "betweenness" } else { "sampled betweenness" }, betweenness(graph, stride));
            // Rounding lets equal sums tie, in whatever order they were added.
            all.push(by(name, &|vertex| (scores[vertex as usize] * 1e6).round() as u64));
        }
        all
    }

    /// From the top, each vertex that the rest of the budget still pays for. They come in rising order.
    pub fn deletions(&self, attack: &Attack) -> Vec<VertexId> {
        let mut left = attack.budget;
        let pays =
            |vertex: &VertexId| left.checked_sub(attack.costs[*vertex as usize]).map(|rest| left = rest).is_some();
        let mut deleted: Vec<VertexId> = self.order.iter().copied().filter(pays).collect();
        deleted.sort_unstable();
        deleted
    }
}

/// Brandes, "A faster algorithm for betweenness centrality", 2001, from every so many sources.
fn betweenness(graph: &Compact, stride: usize) -> Vec<f64> {
    let count = graph.vertex_count();
    let mut scores = vec![0.0; count];
    for source in graph.vertices().step_by(stride) {
        let (mut levels, mut paths, mut shares) = (vec![0_u32; count], vec![0.0; count], vec![0.0; count]);
        (levels[source as usize], paths[source as usize]) = (1, 1.0);
        let (mut order, mut next) = (vec![source as usize], 0);
        while let Some(&vertex) = order.get(next) {
            for further in graph.neighbours(vertex as VertexId).iter().map(|&other| other as usize) {
                if levels[further] == 0 {
                    levels[further] = levels[vertex] + 1;
                    order.push(further);
                }
                if levels[further] > levels[vertex] {
                    paths[further] += paths[vertex];
                }
            }
            next += 1;
        }
        for &vertex in order[1..].iter().rev() {
            let others = graph.neighbours(vertex as VertexId).iter().map(|&other| other as usize);
            let onward: f64 = others.filter(|&other| levels[other] > levels[vertex]).map(|other| shares[other]).sum();
            shares[vertex] = 1.0 / paths[vertex] + onward;
            scores[vertex] += paths[vertex] * onward;
        }
    }
    scores
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_betweenness_of_the_kite_is_the_known_one() {
        let kite = crate::examples::example("kite").unwrap().graph;
        let sixths: Vec<_> = betweenness(kite.compact(), 1).iter().map(|both_ways| (both_ways * 3.0).round()).collect();
        assert_eq!(sixths, [5.0, 5.0, 0.0, 22.0, 0.0, 50.0, 50.0, 84.0, 48.0, 0.0]);
    }
}
