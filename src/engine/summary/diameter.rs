//! The diameter by bounds on eccentricities, after Takes and Kosters, "Determining the diameter of small world
//! networks" (2011). One search from `v` bounds the eccentricity of every `w` by `ecc(v) ± d(v, w)`, and a vertex whose
//! upper bound is no more than the longest distance seen needs no search of its own.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use crate::graph::{Compact, VertexId};
use crate::order::Ordered;

const UNREACHED: u32 = u32::MAX;

/// Proven bounds on the greatest distance between two vertices of one component.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diameter {
    pub lower: u32,
    pub upper: u32,
}

/// The size of each component, and the diameter. Each component is searched once whatever the limit on work.
pub fn survey(graph: &Compact, work: u64) -> (Vec<usize>, Diameter) {
    let count = graph.vertex_count();
    let bounds = vec![Diameter { lower: 0, upper: UNREACHED }; count];
    let mut search = Search { graph, hops: vec![UNREACHED; count], bounds, longest: 0, work: 0 };
    let mut components = Vec::new();
    for vertex in graph.vertices() {
        if search.bounds[vertex as usize].upper == UNREACHED {
            components.push(search.explore(vertex));
        }
    }
    components.order_by_key(|component| Reverse(component.len()));
    let upper = components.iter().map(|component| search.narrow(component, work)).max().unwrap_or(0);
    (components.iter().map(Vec::len).collect(), Diameter { lower: search.longest, upper })
}

struct Search<'graph> {
    graph: &'graph Compact,
    /// All `UNREACHED` between searches.
    hops: Vec<u32>,
    /// On each vertex's eccentricity.
    bounds: Vec<Diameter>,
    longest: u32,
    work: u64,
}

impl Search<'_> {
    /// Searches from the fringe and the centre in turn, and gives an upper bound on the component's diameter.
    fn narrow(&mut self, component: &[VertexId], work: u64) -> u32 {
        let mut from_centre = true;
        loop {
            let known =
                component.iter().map(|&vertex| (self.bounds[vertex as usize], self.graph.degree(vertex), vertex));
            let fringe = known.clone().max_by_key(|&(bounds, degree, _)| (bounds.upper, Reverse(degree)));
            let Some((Diameter { upper, .. }, _, fringe)) = fringe else { return 0 };
            let radius = known.clone().map(|(bounds, ..)| bounds.upper).min().unwrap_or(0);
            let upper = upper.min(2 * radius);
            if upper <= self.longest || self.work >= work {
                return upper;
            }
            let unsettled = known.filter(|(bounds, ..)| from_centre && bounds.lower < bounds.upper);
            let centre = unsettled.min_by_key(|&(bounds, degree, _)| (bounds.lower, Reverse(degree)));
            self.explore(centre.map_or(fringe, |(.., vertex)| vertex));
            from_centre = !from_centre;
        }
    }

    /// Tightens the bounds in the source's component, and lists it.
    fn explore(&mut self, source: VertexId) -> Vec<VertexId> {
        let (mut reached, mut done, mut eccentricity) = (vec![source], 0, 0);
        self.hops[source as usize] = 0;
        while let Some(&vertex) = reached.get(done) {
            (done, eccentricity) = (done + 1, self.hops[vertex as usize]);
            self.work += 1 + self.graph.degree(vertex) as u64;
            for &neighbour in self.graph.neighbours(vertex) {
                if self.hops[neighbour as usize] == UNREACHED {
                    self.hops[neighbour as usize] = eccentricity + 1;
                    reached.push(neighbour);
                }
            }
        }
        for &vertex in &reached {
            let hops = std::mem::replace(&mut self.hops[vertex as usize], UNREACHED);
            let bounds = &mut self.bounds[vertex as usize];
            bounds.lower = bounds.lower.max(hops).max(eccentricity - hops);
            bounds.upper = bounds.upper.min(eccentricity + hops).min(reached.len() as u32 - 1);
        }
        self.longest = self.longest.max(eccentricity);
        reached
    }
}
