//! Best-first search over boxes of probabilities, which closes the gap on a small network.
//!
//! An expected length is linear in each hit's chance, so its slopes are steepest at corners of a box. With those slopes
//! from the lowest corner, a plane lies above it.

use std::collections::BTreeMap;

use super::super::super::network::{Asset, Cost};
use super::curve::{expected, slope};
use super::maximin::{Offer, Segment};
use super::totals::Queue;
use super::{Chances, Lottery};
use crate::search::{Context, Search};

/// It is hopeless with more hits or routes than these, or after this much work.
const MOST_HITS: usize = 4;
const MOST_ROUTES: usize = 16;
const MOST_WORK: u64 = 1_500_000_000;

/// For some assets, the range of each hit's chance.
type Ranges = BTreeMap<Asset, Vec<[f64; 2]>>;

pub fn search(lottery: &mut Lottery<'_>, context: &mut Context<'_>) -> Search {
    let (network, budget, start) = (lottery.network, lottery.budget, context.work());
    if budget > MOST_HITS || lottery.maximin.pool_size() > MOST_ROUTES {
        return Ok(());
    }
    let (mut queue, mut settled) = (Queue::from([((lottery.bound.to_bits(), 0), Ranges::new())]), 0.0);
    for age in (1..).step_by(2) {
        let Some(((bits, _), ranges)) = queue.pop_last() else { break };
        let inherited = Cost::from_bits(bits);
        lottery.prove(inherited.max(settled), context);
        if lottery.is_close(inherited) || context.work() > start + MOST_WORK {
            return Ok(());
        }
        let left: Vec<f64> = (0..budget).map(|hit| 1.0 - ranges.values().map(|own| own[hit][0]).sum::<f64>()).collect();
        let sides = |asset: Asset| -> Vec<[f64; 2]> {
            let range = |hit: usize| ranges.get(&asset).map_or([0.0, 1.0], |own| own[hit]);
            (0..budget).map(|hit| [range(hit)[0], range(hit)[1].min(range(hit)[0] + left[hit].max(0.0))]).collect()
        };
        let offer = |asset: Asset, context: &mut Context<'_>| {
            context.spend((60 * budget) << budget)?;
            let sides = sides(asset);
            let corner =
                |corner: usize| Vec::from_iter(sides.iter().enumerate().map(|(hit, side)| side[corner >> hit & 1]));
            // The chances rise one after the other, so the later ones are still at their lowest.
            let steepest = |hit: usize| {
                (0..1 << hit).map(|earlier| slope(network, asset, &corner(earlier), hit)).fold(0.0, Cost::max)
            };
            let segment =
                |hit: usize| Segment { budget: hit, width: sides[hit][1] - sides[hit][0], slope: steepest(hit) };
            Ok(Offer { base: expected(network, asset, &corner(0)), segments: (0..budget).map(segment).collect() })
        };
        let enough = lottery.best.0 + lottery.tolerance;
        let Some(spending) = lottery.maximin.solve(&left, ranges.keys().copied(), offer, enough, context)? else {
            settled = inherited.max(settled);
            continue;
        };
        let chances_of = |asset: Asset, amounts: &[f64]| {
            sides(asset).iter().zip(amounts).map(|(side, amount)| side[0] + amount).collect()
        };
        let chances: Chances =
            spending.assets.iter().map(|(&asset, (amounts, _))| (asset, chances_of(asset, amounts))).collect();
        let (bound, before) = (spending.bound.min(inherited), lottery.best.0);
        if lottery.keep(&chances, context)? > before + lottery.tolerance / 10.0 {
            lottery.polish(chances.clone(), context)?;
        }
        let overshoot =
            |(&asset, own): (&Asset, &Vec<f64>)| (spending.assets[&asset].1 - expected(network, asset, own), asset);
        let worst = chances.iter().map(overshoot).max_by(|first, second| first.0.total_cmp(&second.0));
        let Some((_, asset)) = worst.filter(|&(overshoot, _)| overshoot > 1e-7 * bound && !lottery.is_close(bound))
        else {
            settled = bound.max(settled);
            continue;
        };
        let sides = sides(asset);
        let width = |hit: usize| sides[hit][1] - sides[hit][0];
        let hit = (0..budget).max_by(|&first, &second| width(first).total_cmp(&width(second))).unwrap_or_default();
        let ([low, high], middle) = (sides[hit], sides[hit][0].midpoint(sides[hit][1]));
        for (side, range) in [[low, middle], [middle, high]].into_iter().enumerate() {
            let mut ranges = ranges.clone();
            ranges.entry(asset).or_insert_with(|| sides.clone())[hit] = range;
            queue.insert((bound.to_bits(), age + side), ranges);
        }
    }
    lottery.prove(settled, context);
    Ok(())
}
