//! The stepped tabu search of Pacheco and Casado: dissolve a clique, then move one vertex at a time until no part
//! lacks an edge. A vertex may not go back to the part that it left for some steps.

use fastrand::Rng;

use super::tally::Tally;
use crate::search::chance::Chance;
use crate::search::{Context, Search};

pub struct Tabu<'arena> {
    pub tally: Tally<'arena>,
    /// For each vertex and part.
    tabu_until: Vec<u32>,
    step: u32,
    least: i32,
}

impl<'arena> Tabu<'arena> {
    pub fn new(tally: Tally<'arena>) -> Self {
        Self { tabu_until: vec![0; tally.owners.len() * tally.count], step: 0, least: tally.lack, tally }
    }

    /// Goes on until nothing is lacking.
    pub fn run(&mut self, random: &mut Rng, context: &mut Context<'_>) -> Search {
        while self.tally.lack > 0 {
            context.spend(self.take_step(random))?;
        }
        Ok(())
    }

    /// Returns the work done.
    #[inline(never)]
    fn take_step(&mut self, random: &mut Rng) -> usize {
        if self.step > u32::MAX / 2 {
            self.step = 0;
            self.tabu_until.fill(0);
        }
        self.step += 1;
        let (tally, mut best, mut ties, mut troubled) = (&self.tally, (i32::MAX, 0, 0), 0, 0);
        for vertex in tally.arena.graph.vertices() {
            let (own, links) = (tally.owners[vertex as usize] as usize, tally.links(vertex));
            let relief = tally.sizes[own] as i32 - 1 - links[own];
            if relief == 0 {
                continue;
            }
            troubled += 1;
            for (part, (&size, &links)) in tally.sizes.iter().zip(links).enumerate() {
                let cost = size as i32 - links - relief;
                if cost <= best.0
                    && part != own
                    && (self.tabu_until[vertex as usize * tally.count + part] < self.step
                        || tally.lack + cost < self.least)
                {
                    ties = if cost < best.0 { 1 } else { ties + 1 };
                    if random.below(ties) == 0 {
                        best = (cost, vertex, part);
                    }
                }
            }
        }
        let (work, (_, vertex, part)) = (100 + 4 * tally.owners.len() + 2 * troubled * tally.count, best);
        if ties > 0 {
            let left = vertex as usize * tally.count + tally.owners[vertex as usize] as usize;
            self.tabu_until[left] = self.step + (random.below(10) + troubled * 6 / 10) as u32;
            self.tally.shift(vertex, part);
            self.least = self.least.min(self.tally.lack);
        }
        work + 2 * self.tally.arena.graph.degree(vertex)
    }
}
