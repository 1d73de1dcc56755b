//! A large independent set, by swaps that keep its size until a vertex is free to join. A vertex that has left stays
//! out for a few steps.

use fastrand::Rng;

use super::roster::Roster;
use crate::graph::{Compact, VertexId};
use crate::search::chance::Chance;
use crate::search::{Context, Search};

/// So many draws are made for a vertex that is not tabu.
const DRAWS: usize = 8;

pub struct Packer {
    taken: Roster,
    /// How many neighbours of each vertex are taken.
    blockers: Vec<u32>,
    /// The vertices outside with no blocker, and with one.
    open: [Roster; 2],
    tabu_until: Vec<u64>,
    step: u64,
    random: Rng,
    pub best: Vec<VertexId>,
}

impl Packer {
    pub fn new(count: usize) -> Self {
        Self {
            taken: Roster::empty(count),
            blockers: vec![0; count],
            open: [Roster::full(count), Roster::empty(count)],
            tabu_until: vec![0; count],
            step: 0,
            random: Rng::with_seed(1),
            best: Vec::new(),
        }
    }

    /// Goes on until it has `goal` vertices.
    pub fn run(&mut self, graph: &Compact, goal: usize, context: &mut Context<'_>) -> Search {
        let mut blocking = Vec::new();
        while self.best.len() < goal {
            self.step += 1;
            let may_swap = self.random.below(200 + 4 * self.taken.items().len()) > 0;
            let chosen = self.draw(0).or_else(|| self.draw(1).filter(|_| may_swap));
            let vertex = chosen.unwrap_or_else(|| self.random.below(graph.vertex_count()) as VertexId);
            context.spend(60 + 8 * graph.degree(vertex))?;
            if self.taken.has(vertex) {
                continue;
            }
            let taken = graph.neighbours(vertex).iter().filter(|&&other| self.taken.has(other));
            blocking.extend(taken.take(self.blockers[vertex as usize] as usize));
            for other in blocking.drain(..) {
                self.tabu_until[other as usize] = self.step + 1 + self.random.u64(..8);
                self.taken.remove(other);
                self.open[0].add(other);
                graph.neighbours(other).iter().for_each(|&next| self.block(next, -1));
            }
            self.open[0].remove(vertex);
            self.taken.add(vertex);
            graph.neighbours(vertex).iter().for_each(|&next| self.block(next, 1));
            if self.taken.items().len() > self.best.len() {
                self.taken.items().clone_into(&mut self.best);
            }
        }
        Ok(())
    }

    fn draw(&mut self, blockers: usize) -> Option<VertexId> {
        let items = self.open[blockers].items();
        let draws = (0..DRAWS.min(2 * items.len())).map(|_| self.random.pick(items));
        draws.into_iter().find(|&vertex| self.tabu_until[vertex as usize] < self.step)
    }

    #[inline]
    fn block(&mut self, vertex: VertexId, change: i32) {
        let blockers = &mut self.blockers[vertex as usize];
        if let Some(roster) = self.open.get_mut(*blockers as usize) {
            roster.remove(vertex);
        }
        *blockers = blockers.wrapping_add_signed(change);
        if let Some(roster) = self.open.get_mut(*blockers as usize) {
            roster.add(vertex);
        }
    }
}
