//! A partition whose parts may lack edges, with what each lacks. One part fewer than the best is the usual start.

use fastrand::Rng;

use super::super::Part;
use super::super::arena::Arena;
use super::draft::least_edges;
use crate::graph::{NO_VERTEX, VertexId};
use crate::order::Ordered;
use crate::problems::find::dense::model::Model;
use crate::search::chance::Chance;

/// It holds a number for each vertex and part, and at most so many.
pub const LARGEST_TALLY: u64 = 12_000_000;

pub struct Tally<'arena> {
    pub arena: &'arena Arena,
    pub count: usize,
    pub owners: Vec<u32>,
    pub sizes: Vec<usize>,
    pub edges: Vec<i32>,
    /// For each size.
    pub needed: Vec<i32>,
    /// The edges that all parts together lack.
    pub lack: i32,
    /// A row for each vertex: its edges into each part.
    links: Vec<i32>,
}

impl<'arena> Tally<'arena> {
    /// Dissolves a smallest of two or more parts. Its members go where they lack the least.
    pub fn dissolving(arena: &'arena Arena, model: Model, parts: &[Part], random: &mut Rng) -> Self {
        let (mut order, count): (Vec<&Part>, _) = (parts.iter().collect(), parts.len() - 1);
        random.mix(&mut order);
        order.order_by_key(|part| std::cmp::Reverse(part.len()));
        let mut tally = Self {
            arena,
            count,
            owners: vec![NO_VERTEX; arena.size()],
            sizes: vec![0; count],
            edges: vec![0; count],
            needed: (0..arena.size() + 2).map(|size| least_edges(model, size).max(0) as i32).collect(),
            lack: 0,
            links: vec![0; arena.size() * count],
        };
        for (index, part) in order.into_iter().enumerate() {
            for &vertex in part {
                if tally.owners[vertex as usize] == NO_VERTEX {
                    let cheapest = || (0..count).min_by_key(|&other| tally.cost_of_joining(vertex, other));
                    tally.join(vertex, if index < count { index } else { cheapest().unwrap_or_default() });
                }
            }
        }
        tally
    }

    #[inline]
    pub fn links(&self, vertex: VertexId) -> &[i32] {
        &self.links[vertex as usize * self.count..][..self.count]
    }

    /// How much more the part would lack with this size and so many more edges.
    #[inline]
    pub fn cost(&self, part: usize, size: usize, gained: i32) -> i32 {
        (self.needed[size] - self.edges[part] - gained).max(0)
            - (self.needed[self.sizes[part]] - self.edges[part]).max(0)
    }

    #[inline]
    pub fn cost_of_joining(&self, vertex: VertexId, part: usize) -> i32 {
        self.cost(part, self.sizes[part] + 1, self.links(vertex)[part])
    }

    #[inline]
    pub fn cost_of_leaving(&self, vertex: VertexId) -> i32 {
        let part = self.owners[vertex as usize] as usize;
        self.cost(part, self.sizes[part] - 1, -self.links(vertex)[part])
    }

    pub fn shift(&mut self, vertex: VertexId, to: usize) {
        self.lack += self.cost_of_leaving(vertex);
        let from = self.owners[vertex as usize] as usize;
        self.sizes[from] -= 1;
        self.count_edges(vertex, from, -1);
        self.join(vertex, to);
    }

    pub fn parts(&self) -> Vec<Part> {
        let mut parts = vec![Vec::new(); self.count];
        self.owners.iter().zip(0..).for_each(|(&owner, vertex)| parts[owner as usize].push(vertex));
        parts
    }

    fn join(&mut self, vertex: VertexId, part: usize) {
        self.lack += self.cost_of_joining(vertex, part);
        self.owners[vertex as usize] = part as u32;
        self.sizes[part] += 1;
        self.count_edges(vertex, part, 1);
    }

    #[inline]
    fn count_edges(&mut self, vertex: VertexId, part: usize, sign: i32) {
        self.edges[part] += sign * self.links(vertex)[part];
        self.arena
            .graph
            .neighbours(vertex)
            .iter()
            .for_each(|&next| self.links[next as usize * self.count + part] += sign);
    }
}
