//! Heavy clubs, for weights that are not negative.

use super::super::Part;
use super::super::weights::{Haul, Pricer, Prices, UNIT};
use super::closeness::{Closeness, lacking};
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::bits::{BitMatrix, Bits, full};
use crate::search::chance::Chance;
use crate::search::{Context, Search};

impl Pricer for Closeness<'_> {
    fn guess(&mut self, prices: &Prices<'_>, context: &mut Context<'_>) -> Search<Vec<Part>> {
        let (mut roots, mut found) = (prices.heavy(), Vec::new());
        let heavy = self.arena.set_of(&roots);
        self.random.mix(&mut roots);
        for root in roots {
            let possible =
                super::super::dense::heavy_clique(self.arena, prices, &heavy, root, &mut self.random, context)?;
            let members: Part = possible.members().collect();
            if prices.weight(&members) > UNIT {
                let club = self.trim(members, |member| prices.weights[member as usize], Some(root), context)?;
                found.extend(prices.is_heavy(&club).then_some(club));
            }
            if found.len() >= prices.wanted {
                break;
            }
        }
        Ok(found)
    }

    fn search(&mut self, prices: &Prices<'_>, haul: &mut Haul, context: &mut Context<'_>) -> Search {
        let mut left = prices.allowed.to_vec();
        let roots =
            if haul.is_listing() { prices.by_weight(prices.rows.to_vec()) } else { prices.by_weight(prices.heavy()) };
        for root in roots {
            let members = self.arena.near.row(root).members().filter(|&member| left.has(member)).collect();
            self.branch(prices.weights, members, &mut vec![root], haul, context)?;
            left.discard(root);
        }
        Ok(())
    }
}

impl Closeness<'_> {
    /// The clubs among `members`, which are in rising order, that hold all of `kept`.
    fn branch(
        &mut self,
        weights: &[i64],
        mut members: Part,
        kept: &mut Part,
        haul: &mut Haul,
        context: &mut Context<'_>,
    ) -> Search {
        while let Some((vertex, near)) = self.narrow(weights, &mut members, kept, haul, context)? {
            kept.push(vertex);
            self.branch(weights, near, kept, haul, context)?;
            kept.pop();
            members.retain(|&member| member != vertex);
        }
        Ok(())
    }

    /// Drops the members that cannot be in a heavy club. Returns one to branch on, with those that are close to it.
    #[inline(never)]
    fn narrow(
        &mut self,
        weights: &[i64],
        members: &mut Part,
        kept: &[VertexId],
        haul: &mut Haul,
        context: &mut Context<'_>,
    ) -> Search<Option<(VertexId, Part)>> {
        loop {
            let own: Vec<i64> = members.iter().map(|&member| weights[member as usize]).collect();
            let total: i64 = own.iter().sum();
            if !haul.wants(total) {
                return Ok(None);
            }
            let (close, mut stays) = (self.measure(members, context)?, full(members.len()));
            for vertex in kept {
                let Ok(place) = members.binary_search(vertex) else { return Ok(None) };
                stays.intersect(close.row(place as u32));
            }
            let mut best = None;
            if stays.size() == members.len() {
                let (mut heavy, all) = (vec![0; close.width()], stays.clone());
                stays.members().filter(|&place| own[place as usize] > 0).for_each(|place| heavy.add(place));
                if !haul.wants(colouring_bound(&close, &own, &heavy, context)?) {
                    return Ok(None);
                }
                for place in all.members() {
                    let row = close.row(place);
                    let far = members.len() - row.size();
                    context.spend(10 + 2 * row.len() + 2 * far.min(heavy.size()))?;
                    let lost: i64 = lacking(row, &heavy).map(|other| own[other as usize]).sum();
                    if !haul.wants(total - lost) {
                        stays.discard(place);
                    }
                    let merit =
                        (lost + far as i64 * (UNIT / 10_000)) as f64 * (own[place as usize] + UNIT / 1_000) as f64;
                    if far > 0 && best.is_none_or(|(most, _)| merit > most) {
                        best = Some((merit, place));
                    }
                }
            }
            let named = |set: &[u64]| -> Part { set.members().map(|place| members[place as usize]).collect() };
            if stays.size() == members.len() {
                if best.is_none() {
                    haul.take(members, total);
                }
                return Ok(best.map(|(_, place)| (members[place as usize], named(close.row(place)))));
            }
            *members = named(&stays);
        }
    }
}

/// A club holds at most one of some vertices that are far from each other. A weight may be spread over several such sets.
fn colouring_bound(close: &BitMatrix, weights: &[i64], heavy: &[u64], context: &mut Context<'_>) -> Search<i64> {
    let mut order: Vec<u32> = heavy.members().collect();
    order.order_by_key(|&place| -weights[place as usize]);
    let (mut blocked, mut shares) = (Vec::<u64>::new(), Vec::<i64>::new());
    for place in order {
        context.spend(30 + 2 * shares.len())?;
        let mut rest = weights[place as usize];
        for (colour, share) in blocked.chunks_exact_mut(close.width()).zip(&shares) {
            if rest > 0 && !colour.has(place) {
                colour.unite(close.row(place));
                rest -= share;
            }
        }
        if rest > 0 {
            blocked.extend(close.row(place));
            shares.push(rest);
        }
    }
    Ok(shares.iter().sum())
}
