//! Heavy cliques: a greedy one, and the heaviest by branch-and-bound.

use fastrand::Rng;

use super::super::Part;
use super::super::arena::Arena;
use super::super::weights::{Haul, Prices};
use crate::graph::VertexId;
use crate::search::bits::{BitMatrix, Bits, full};
use crate::search::{Context, Search};

/// Takes `heavy` vertices that are near the root and each other. Returns all that are near every one taken.
#[inline(never)]
pub fn heavy_clique(
    arena: &Arena,
    prices: &Prices<'_>,
    heavy: &[u64],
    root: VertexId,
    random: &mut Rng,
    context: &mut Context<'_>,
) -> Search<Vec<u64>> {
    let (mut possible, mut open) = (arena.near.row(root).to_vec(), heavy.to_vec());
    open.intersect(&possible);
    context.spend(100 + open.size() * (30 + 2 * arena.width()))?;
    let (noise, mean) = (
        0.1 + 0.5 * random.f32(),
        open.members().map(|other| prices.weights[other as usize]).sum::<i64>() / open.size() as i64,
    );
    let merit = |other: VertexId| {
        let promise = 2 * prices.weights[other as usize] + mean * open.common_size(arena.near.row(other)) as i64 / 2;
        (-((promise as f32 * (1.0 + noise * random.f32())) as i64), other)
    };
    let mut order: Vec<(i64, VertexId)> = open.members().map(merit).collect();
    order.sort_unstable();
    for (_, other) in order {
        if possible.has(other) {
            possible.intersect(arena.near.row(other));
        }
    }
    Ok(possible)
}

/// The vertices of positive weight, numbered from the heaviest.
struct Ranked {
    names: Part,
    weights: Vec<i64>,
    joined: BitMatrix,
    members: Part,
    blocked: Vec<u64>,
    shares: Vec<i64>,
}

pub fn search(arena: &Arena, prices: &Prices<'_>, haul: &mut Haul, context: &mut Context<'_>) -> Search {
    let names = prices.by_weight(prices.heavy());
    let (weights, joined) =
        (names.iter().map(|&name| prices.weights[name as usize]).collect(), arena.joined.induced(&names, context)?);
    let (all, (members, blocked, shares)) = (full(names.len()), Default::default());
    Ranked { names, weights, joined, members, blocked, shares }.extend(all, 0, haul, context)
}

impl Ranked {
    fn extend(&mut self, mut open: Vec<u64>, weight: i64, haul: &mut Haul, context: &mut Context<'_>) -> Search {
        if open.size() == 0 {
            haul.take(&self.members, weight);
            return Ok(());
        }
        let needed = self.beyond(&open, haul.threshold() - weight);
        context.spend(100 + open.size() * (8 + 2 * self.shares.len() + open.len()))?;
        for place in needed.into_iter().rev() {
            open.discard(place);
            let mut inner = open.clone();
            inner.intersect(self.joined.row(place));
            self.members.push(self.names[place as usize]);
            self.extend(inner, weight + self.weights[place as usize], haul, context)?;
            self.members.pop();
        }
        Ok(())
    }

    /// Colours as many as can be within this weight, spreading a weight over colours. A heavier clique needs another.
    #[inline(never)]
    fn beyond(&mut self, open: &[u64], mut room: i64) -> Vec<u32> {
        let mut needed = Vec::new();
        self.blocked.clear();
        self.shares.clear();
        for place in open.members() {
            let (row, mut rest) = (self.joined.row(place), self.weights[place as usize]);
            let free = self.blocked.chunks_exact(row.len()).zip(&self.shares).filter(|(colour, _)| !colour.has(place));
            if rest - free.map(|(_, share)| share).sum::<i64>() > room.max(0) || room < 0 {
                needed.push(place);
                continue;
            }
            for (colour, share) in self.blocked.chunks_exact_mut(row.len()).zip(&self.shares) {
                if rest > 0 && !colour.has(place) {
                    colour.unite(row);
                    rest -= share;
                }
            }
            if rest > 0 {
                self.blocked.extend(row);
                self.shares.push(rest);
                room -= rest;
            }
        }
        needed
    }
}
