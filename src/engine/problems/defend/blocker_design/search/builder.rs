//! Good designs without a proof: tears part of one down, answers each attack with a cheap clique, and prunes.

use std::cmp::Reverse;

use super::arena::Arena;
use crate::graph::{Compact, VertexId};
use crate::order::Ordered;
use crate::problems::attack::clique_blocker::search::heaviest_clique;
use crate::search::chance::Chance;
use crate::search::{Context, Search};

/// A clique is grown from at most so many vertices.
const MOST_SEEDS: usize = 24;
/// The next step starts from a design that costs at most this many times the best.
const TOLERANCE: f64 = 1.03;

pub struct Builder {
    /// With all candidates built.
    possible: Compact,
    /// Beside each vertex's neighbours there: the candidate that joins them, if they are not joined already.
    links: Vec<Vec<Option<u32>>>,
    present: Vec<u32>,
}

impl Builder {
    pub fn new(arena: &Arena<'_>) -> Self {
        let possible = arena.graph_with(&(0..arena.pairs.len() as u32).collect::<Vec<_>>());
        let mut links: Vec<_> = possible.vertices().map(|vertex| vec![None; possible.degree(vertex)]).collect();
        for (&(first, second), edge) in arena.pairs.iter().zip(0..) {
            for (from, to) in [(first, second), (second, first)] {
                links[from as usize][possible.neighbours(from).partition_point(|&other| other < to)] = Some(edge);
            }
        }
        Self { possible, links, present: Vec::new() }
    }

    /// Starts from the present design, or else from what a relaxation's `point` mostly builds.
    pub fn step(&mut self, point: Option<&[f64]>, arena: &mut Arena<'_>, context: &mut Context<'_>) -> Search {
        context.spend(20 * arena.prices.len())?;
        let noise = if self.present.is_empty() { 0.0 } else { arena.random.f64() };
        let mut prices: Vec<f64> =
            arena.prices.iter().map(|&price| price as f64 * (1.0 + noise * arena.random.f64())).collect();
        let mut built: Vec<u32> = match point.filter(|_| arena.random.u8(..3) == 0) {
            Some(point) => {
                let threshold = 0.4 + 0.55 * arena.random.f64();
                prices.iter_mut().zip(point).for_each(|(price, share)| *price *= 1.01 - share);
                (0..point.len() as u32).filter(|&edge| point[edge as usize] > threshold).collect()
            }
            None => self.torn_down(arena),
        };
        built.iter().for_each(|&edge| prices[edge as usize] = 0.0);
        while let Some(mut attack) = arena.attack(&built, context)? {
            arena.pad(&mut attack, context)?;
            let clique = self.answer(&attack, &prices, arena, context)?;
            for (place, &member) in clique.iter().enumerate() {
                built.extend(clique[..place].iter().filter_map(|&other| self.link(member, other).flatten()));
            }
            built.sort_unstable();
            built.dedup();
            built.iter().for_each(|&edge| prices[edge as usize] = 0.0);
        }
        // On a large graph the pruning is slow.
        if arena.price_of(&built) < arena.price {
            arena.keep(built.clone(), context);
        }
        let mut dearest = built.clone();
        arena.random.mix(&mut dearest);
        dearest.order_by_key(|&edge| Reverse(arena.prices[edge as usize]));
        arena.prune(&mut built, dearest, context)?;
        if arena.price_of(&built) < arena.price {
            arena.keep(built.clone(), context);
        }
        if arena.price_of(&built) as f64 <= TOLERANCE * arena.price as f64 {
            self.present = built;
        }
        Ok(())
    }

    /// The present design without a few edges, or without all at a few vertices.
    fn torn_down(&mut self, arena: &mut Arena<'_>) -> Vec<u32> {
        if !self.present.is_empty() && arena.price_of(&self.present) as f64 > TOLERANCE * arena.price as f64 {
            self.present = arena.best.clone();
        }
        let (mut built, is_by_vertex) = (self.present.clone(), arena.random.bool());
        for _ in 0..=arena.random.below(4) {
            let Some(&edge) = built.get(arena.random.below(built.len().max(1))) else { break };
            let (first, second) = arena.pairs[edge as usize];
            let end = if arena.random.bool() { first } else { second };
            let touches = |other: u32| arena.pairs[other as usize].0 == end || arena.pairs[other as usize].1 == end;
            built.retain(|&other| other != edge && !(is_by_vertex && touches(other)));
        }
        built
    }

    /// `None` if the two cannot be joined.
    fn link(&self, from: VertexId, to: VertexId) -> Option<Option<u32>> {
        self.possible.neighbours(from).binary_search(&to).ok().map(|place| self.links[from as usize][place])
    }

    /// A heavy clique that the attack misses and that is cheap to complete. There is one, as the design is feasible.
    fn answer(
        &self,
        attack: &[VertexId],
        prices: &[f64],
        arena: &mut Arena<'_>,
        context: &mut Context<'_>,
    ) -> Search<Vec<VertexId>> {
        let blocking = &arena.design.blocking;
        let mut is_left = vec![true; blocking.costs.len()];
        attack.iter().for_each(|&vertex| is_left[vertex as usize] = false);
        let mut seeds: Vec<VertexId> = self.possible.vertices().filter(|&vertex| is_left[vertex as usize]).collect();
        arena.random.mix(&mut seeds);
        let mut best: Option<(f64, Vec<VertexId>)> = None;
        for (tried, &seed) in seeds.iter().enumerate() {
            if tried >= MOST_SEEDS && best.is_some() {
                break;
            }
            let limit = best.as_ref().map_or(f64::MAX, |best| best.0);
            best = self.grow(seed, &is_left, prices, limit, arena, context)?.or(best);
        }
        best.map_or_else(|| heaviest_clique(&self.possible, &blocking.weights, attack, context), |best| Ok(best.1))
    }

    /// Takes the vertex that adds weight most cheaply, until the clique is heavy. Gives up at the price `limit`.
    fn grow(
        &self,
        seed: VertexId,
        is_left: &[bool],
        prices: &[f64],
        limit: f64,
        arena: &Arena<'_>,
        context: &mut Context<'_>,
    ) -> Search<Option<(f64, Vec<VertexId>)>> {
        let (weights, eta) = (&arena.design.blocking.weights, arena.design.blocking.eta);
        let near = self.possible.neighbours(seed).iter().filter(|&&other| is_left[other as usize]);
        let mut open: Vec<(VertexId, f64)> = near.map(|&other| (other, 0.0)).collect();
        let (mut members, mut weight, mut price) = (vec![seed], weights[seed as usize], 0.0);
        while weight <= eta && price < limit {
            context.spend(60 + 25 * open.len())?;
            open.retain_mut(|(other, own)| {
                let link = self.link(members[members.len() - 1], *other);
                *own += link.flatten().map_or(0.0, |edge| prices[edge as usize]);
                link.is_some()
            });
            let rate =
                |&(other, own): &(VertexId, f64)| (own + 1e-3) / weights[other as usize].min(eta + 1 - weight) as f64;
            let Some(&(next, own)) = open.iter().min_by(|first, second| rate(first).total_cmp(&rate(second))) else {
                return Ok(None);
            };
            members.push(next);
            (weight, price) = (weight + weights[next as usize], price + own);
        }
        Ok((price < limit).then_some((price, members)))
    }
}
