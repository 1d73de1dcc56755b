//! Heavy quasi-cliques by tabu search. One vertex comes or goes at a time, and a missing edge has a price that rises
//! while the set is too sparse.

use fastrand::Rng;

use super::super::Part;
use super::super::arena::Arena;
use super::super::weights::{Prices, UNIT, is_heavy};
use super::draft::least_edges;
use crate::graph::VertexId;
use crate::problems::find::dense::model::Model;
use crate::search::bits::Bits;
use crate::search::chance::Chance;
use crate::search::{Context, Search};

pub struct Flips<'run> {
    arena: &'run Arena,
    model: Model,
    prices: &'run Prices<'run>,
    allowed: Part,
    members: Part,
    /// What a vertex adds by coming: its weight as a share of 1, or far less if it is a member or may not come.
    gains: Vec<f32>,
    links: Vec<f32>,
    edges: i64,
    weight: i64,
}

const BARRED: f32 = -1e9;

impl<'run> Flips<'run> {
    pub fn new(arena: &'run Arena, model: Model, prices: &'run Prices<'run>) -> Self {
        let (allowed, gains, links) =
            (prices.allowed.members().collect(), vec![BARRED; arena.size()], vec![0.0; arena.size()]);
        Self { arena, model, prices, allowed, members: Vec::new(), gains, links, edges: 0, weight: 0 }
    }

    pub fn run(mut self, random: &mut Rng, context: &mut Context<'_>) -> Search<Vec<Part>> {
        let (prices, mut found) = (self.prices, Vec::new());
        for attempt in (0..prices.effort * prices.wanted).filter(|_| !prices.allowed.iter().all(|&word| word == 0)) {
            let lone = [random.pick(&self.allowed)];
            let start = if attempt % 2 == 0 && !prices.used.is_empty() { random.pick(prices.used) } else { &lone };
            found.extend(self.walk(start, 30 + 15 * prices.effort, random, context)?);
            if found.len() >= prices.wanted || (!found.is_empty() && attempt >= 2 * prices.wanted) {
                break;
            }
        }
        Ok(found)
    }

    #[inline(never)]
    fn walk(
        &mut self,
        start: &[VertexId],
        steps: usize,
        random: &mut Rng,
        context: &mut Context<'_>,
    ) -> Search<Option<Part>> {
        (0..self.members.len()).for_each(|_| _ = self.remove(0));
        self.allowed
            .iter()
            .for_each(|&vertex| self.gains[vertex as usize] = share(self.prices, vertex) + 1e-4 * random.f32());
        start.iter().for_each(|&vertex| self.add(vertex));
        let (mut price, mut best, mut heaviest) = (0.03 + 0.3 * random.f32(), None, 0);
        let (mut resting, mut staying) = (Vec::<(usize, VertexId)>::new(), vec![0; self.arena.size()]);
        for step in 1..=steps {
            context.spend(120 + self.arena.size() + 6 * self.members.len())?;
            for (_, vertex) in resting.extract_if(.., |&mut (until, _)| until <= step) {
                self.gains[vertex as usize] = share(self.prices, vertex);
            }
            let lack = |size: usize| (least_edges(self.model, size) - self.edges) as f32;
            let (if_larger, if_smaller) = (lack(self.members.len() + 1), lack(self.members.len() - 1));
            // Spare edges are worth a little too.
            let penalty = |lack: f32| price * if lack > 0.0 { lack } else { 0.1 * lack };
            let (mut merit, mut coming, mut going) = (BARRED / 2.0, None, None);
            for (vertex, (&gain, &links)) in (0..).zip(self.gains.iter().zip(&self.links)) {
                let own = gain - penalty(if_larger - links);
                if own > merit {
                    (merit, coming) = (own, Some(vertex));
                }
            }
            for (place, &member) in self.members.iter().enumerate().filter(|_| self.members.len() > 1) {
                let own = -share(self.prices, member) - penalty(if_smaller + self.links[member as usize]);
                if own > merit && staying[member as usize] <= step {
                    (merit, going) = (own, Some(place));
                }
            }
            match (going, coming) {
                (Some(place), _) => resting.push((step + 2 + random.below(7), self.remove(place))),
                (None, Some(vertex)) => {
                    self.add(vertex);
                    staying[vertex as usize] = step + 2 + random.below(3);
                }
                (None, None) => continue,
            }
            let is_dense = self.edges >= least_edges(self.model, self.members.len());
            price = (price * if is_dense { 0.85 } else { 1.2 }).clamp(1e-5, 1e3);
            if is_dense
                && self.weight > heaviest
                && is_heavy(self.weight)
                && (!self.arena.rule.connected || self.arena.is_connected(&self.members))
            {
                (heaviest, best) = (self.weight, Some(self.members.clone()));
            }
        }
        Ok(best)
    }

    fn add(&mut self, vertex: VertexId) {
        self.members.push(vertex);
        self.gains[vertex as usize] = BARRED;
        self.count(vertex, 1);
    }

    fn remove(&mut self, place: usize) -> VertexId {
        let vertex = self.members.swap_remove(place);
        self.count(vertex, -1);
        vertex
    }

    fn count(&mut self, vertex: VertexId, sign: i64) {
        self.edges += sign * self.links[vertex as usize] as i64;
        self.weight += sign * self.prices.weights[vertex as usize];
        self.arena.graph.neighbours(vertex).iter().for_each(|&next| self.links[next as usize] += sign as f32);
    }
}

fn share(prices: &Prices<'_>, vertex: VertexId) -> f32 {
    prices.weights[vertex as usize] as f32 / UNIT as f32
}
