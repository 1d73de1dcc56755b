//! Solutions without branching: dominate greedily, add relays until no pair is far, then drop those not needed.

use std::collections::BinaryHeap;

use super::Shared;
use super::far::BATCH;
use super::network::Network;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::{Context, Search};

impl Shared<'_, '_> {
    /// The first start keeps everyone close to the middle, which leaves few pairs to test and suits a tight s.
    /// The second is only connected, which suits a loose one. The smaller is pruned.
    pub(super) fn start(&mut self, context: &mut Context<'_>) -> Search {
        let mut close = self.network.dominate(false, context)?;
        self.network.bring_within(self.network.central[0], self.network.limit / 2, &mut close, context)?;
        self.mend(&mut close, context)?;
        let size = self.best;
        let mut connected = self.network.dominate(true, context)?;
        self.mend(&mut connected, context)?;
        self.prune(if self.best < size { &connected } else { &close }, context)
    }

    /// Adds relays until they are a solution.
    pub(super) fn mend(&mut self, relays: &mut [bool], context: &mut Context<'_>) -> Search {
        let network = &self.network;
        let fringe = network.fringe(relays, &mut self.random, context)?;
        for sources in fringe.chunks(BATCH) {
            while let Some(&(source, _)) = network.far_from(sources, relays, &mut self.random, context)?.first() {
                network.bring_within(source, network.limit, relays, context)?;
            }
        }
        self.record(relays, context)
    }

    /// Drops relays from a solution until each is needed, and leaves the rest chosen in the cover.
    /// They are tried in blocks that double on success and halve on failure; a failure yields a new separator.
    pub(super) fn prune(&mut self, relays: &[bool], context: &mut Context<'_>) -> Search {
        self.cover.choose(relays, context)?;
        let mut untried = self.cover.chosen.clone();
        untried.order_by_key(|&relay| {
            std::cmp::Reverse(self.network.graph.degree(relay) as u64 * u64::from(self.random.u32(100..200)))
        });
        let mut block = 1;
        while !untried.is_empty() && self.lower < self.best {
            let mut dropped = Vec::new();
            while dropped.len() < block
                && let Some(relay) = untried.pop()
            {
                if self.cover.worth[relay as usize] == 0 {
                    self.cover.flip(relay, context)?;
                    dropped.push(relay);
                }
            }
            let rest = self.cover.relays.clone();
            if dropped.is_empty() || !self.separate(&rest, &[], block.min(4), context)? {
                self.record(&rest, context)?;
                block *= 2;
                continue;
            }
            dropped.iter().try_for_each(|&relay| self.cover.flip(relay, context))?;
            block = dropped.len().div_ceil(2);
            if dropped.len() > 1 {
                untried.extend(dropped.iter().rev());
            }
        }
        Ok(())
    }
}

impl Network<'_> {
    /// The forced relays, and then always the vertex next to most who have no relay next to them. If `connected`,
    /// the set grows along edges from the middle.
    fn dominate(&self, connected: bool, context: &mut Context<'_>) -> Search<Vec<bool>> {
        let (mut relays, mut served) = (self.forced.clone(), vec![false; self.forced.len()]);
        let promise = |vertex: VertexId| (if self.forced[vertex as usize] { u32::MAX } else { u32::MAX - 1 }, vertex);
        let first = if connected { &self.central[..1] } else { &self.central };
        let mut offers: BinaryHeap<(u32, VertexId)> = first.iter().copied().map(promise).collect();
        while let Some((promised, vertex)) = offers.pop() {
            let neighbours = self.graph.neighbours(vertex);
            context.spend(100 + 4 * neighbours.len())?;
            let gain = neighbours.iter().filter(|&&neighbour| !served[neighbour as usize]).count() as u32;
            if gain > 0 && gain < promised && !self.forced[vertex as usize] {
                offers.push((gain, vertex));
            } else if gain > 0 {
                relays[vertex as usize] = true;
                for &neighbour in neighbours {
                    let is_new = !std::mem::replace(&mut served[neighbour as usize], true);
                    offers.extend((connected && is_new && self.useful[neighbour as usize]).then(|| promise(neighbour)));
                }
            }
        }
        Ok(relays)
    }

    /// Adds relays until every vertex is within `hops` of the source, or as near as it can be.
    fn bring_within(&self, source: VertexId, hops: u32, relays: &mut [bool], context: &mut Context<'_>) -> Search {
        let (least, mut relayed) = (self.hops(source, &self.useful, context)?, self.hops(source, relays, context)?);
        let mut targets: Vec<VertexId> =
            self.graph.vertices().filter(|&target| relayed.to(target) > hops.max(least.to(target))).collect();
        context.spend(2 * relays.len() + 30 * targets.len())?;
        targets.order_by_key(|&target| least.to(target));
        for target in targets {
            // Walks towards the source until the relays can do the rest in the hops that are left.
            let (mut vertex, mut left, mut path) = (target, hops.max(least.to(target)), Vec::new());
            while relayed.to(vertex) > left {
                left -= 1;
                context.spend(20 + 6 * self.graph.degree(vertex))?;
                let arrives = |next: VertexId| relayed.to(next) <= left;
                let steps = self.useful_neighbours(vertex);
                let onward = steps.filter(|&next| arrives(next) || least.to(next) < least.to(vertex));
                vertex = onward
                    .max_by_key(|&next| (arrives(next), relays[next as usize], self.graph.degree(next)))
                    .expect("useful vertices carry a shortest path");
                path.push(vertex);
            }
            for &relay in path.iter().rev() {
                if !std::mem::replace(&mut relays[relay as usize], true) {
                    relayed.spread(relay, relays, context)?;
                }
            }
        }
        Ok(())
    }
}
