//! Shrinks a cover by cliques: a vertex that is near all that its neighbour is near can always join that one's clique.

use std::sync::Arc;

use crate::graph::{Compact, VertexId};
use crate::order::Ordered;
use crate::search::bits::{BitMatrix, Bits, full};
use crate::search::{Context, Search};

/// A core with more edges is not worth its memory.
const MOST_EDGES: usize = 6_000_000;

pub struct Kernel {
    /// A vertex, and the one that it can join.
    pub followers: Vec<(VertexId, VertexId)>,
    /// Vertices that are near no other that is left.
    pub loners: Vec<VertexId>,
    pub cores: Vec<Core>,
}

/// A component of what is left.
pub struct Core {
    /// In rising order.
    pub vertices: Vec<VertexId>,
    /// Joins those that are near, by their places in `vertices`. `None` if that takes too many edges.
    pub graph: Option<Arc<Compact>>,
}

impl Kernel {
    /// Each vertex counts as near itself.
    pub fn new(near: &BitMatrix, context: &mut Context<'_>) -> Search<Self> {
        let mut kernel = Self { followers: Vec::new(), loners: Vec::new(), cores: Vec::new() };
        let mut left = full(near.size());
        while kernel.reduce(near, &mut left, context)? {}
        let mut places = vec![0; near.size()];
        loop {
            let Some(first) = left.members().next() else { return Ok(kernel) };
            let (mut vertices, mut next, mut arcs) = (vec![first], 0, 0);
            let (all, mut fresh) = (left.clone(), left.clone());
            left.discard(first);
            while let Some(&vertex) = vertices.get(next) {
                context.spend(20 + 3 * near.width())?;
                fresh.copy_from_slice(near.row(vertex));
                (next, arcs) = (next + 1, arcs + fresh.common_size(&all));
                fresh.intersect(&left);
                left.subtract(&fresh);
                vertices.extend(fresh.members());
            }
            vertices.sort_unstable();
            vertices.iter().zip(0..).for_each(|(&vertex, place)| places[vertex as usize] = place);
            let mut edges = Vec::new();
            for &vertex in vertices.iter().filter(|_| arcs <= 2 * MOST_EDGES) {
                context.spend(20 * arcs / vertices.len())?;
                let earlier = near.row(vertex).members().take_while(|&other| other < vertex);
                let place = |vertex: VertexId| places[vertex as usize];
                edges.extend(earlier.filter(|&other| all.has(other)).map(|other| (place(other), place(vertex))));
            }
            let graph =
                (!edges.is_empty()).then(|| Arc::new(Compact::from_edges(vertices.len(), edges.iter().copied())));
            kernel.cores.push(Core { vertices, graph });
        }
    }

    /// One pass. Returns whether anything went.
    fn reduce(&mut self, near: &BitMatrix, left: &mut [u64], context: &mut Context<'_>) -> Search<bool> {
        let mut order: Vec<VertexId> = left.members().collect();
        context.spend(order.len() * (20 + near.width()))?;
        order.order_by_key(|&vertex| near.row(vertex).common_size(left));
        let (mut around, mut able) = (left.to_vec(), left.to_vec());
        for &leader in &order {
            if !left.has(leader) {
                continue;
            }
            around.copy_from_slice(near.row(leader));
            around.intersect(left);
            around.discard(leader);
            able.copy_from_slice(&around);
            for other in around.members() {
                context.spend(4 + near.width() / 2)?;
                able.intersect(near.row(other));
                if able.iter().all(|&word| word == 0) {
                    break;
                }
            }
            self.followers.extend(able.members().map(|follower| (follower, leader)));
            left.subtract(&able);
            if able == around {
                left.discard(leader);
                self.loners.push(leader);
            }
        }
        Ok(left.size() < order.len())
    }
}
