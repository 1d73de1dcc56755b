//! Best-first search over the expected hits on each asset, with each length taken as the most that they allow.
//!
//! A node bounds by concave hulls over its ranges, and splits the range whose hull overshoots most (Holzmann). A range
//! ends where a route through the asset passes the node's bound, which makes the hulls much tighter.

use std::collections::BTreeMap;

use super::super::super::network::{Asset, Cost};
use super::super::account::pairs;
use super::curve::Curve;
use super::maximin::{Offer, Segment, Spending};
use super::{Chances, Lottery};
use crate::answer::{Role, StepKind};
use crate::search::story::{Phrase, Place, Telling};
use crate::search::{Context, Search};

/// It ends rather than hold more ranges than this in open nodes.
const MOST_RANGES: usize = 4_000_000;
/// Without convex costs the search cannot end in a proof, and gets so much work.
const WORK_FOR_BOUND: u64 = 4_000_000_000;

/// Open nodes by their bounds, and then their age.
pub type Queue<Node> = BTreeMap<(u64, usize), Node>;

struct Node {
    ranges: BTreeMap<Asset, [f64; 2]>,
    origin: Place,
    /// The asset that it was split on, and whether it has the higher range.
    turn: Option<(Asset, bool)>,
}

pub fn search(lottery: &mut Lottery<'_>, is_convex: bool, context: &mut Context<'_>) -> Search {
    let (curve, root) = (Curve { network: lottery.network, budget: lottery.budget, is_convex }, context.place());
    let mut queue =
        Queue::from([((Cost::INFINITY.to_bits(), 0), Node { ranges: BTreeMap::new(), origin: root, turn: None })]);
    // The highest bound of the nodes that were not split.
    let (mut settled, mut held, mut next_polish, start) = (0.0, 0, 0, context.work());
    for age in (1..).step_by(2) {
        let Some(((bits, _), node)) = queue.pop_last() else { break };
        let inherited = Cost::from_bits(bits);
        lottery.prove(inherited.max(settled), context);
        if lottery.is_close(inherited)
            || (inherited <= settled)
            || held > MOST_RANGES
            || (!is_convex && context.work() > start + WORK_FOR_BOUND)
        {
            settled = inherited.max(settled);
            break;
        }
        held = held.saturating_sub(node.ranges.len());
        if let Some((asset, is_higher)) = node.turn {
            context.descend(node.origin, || label(lottery, asset, is_higher));
        }
        let Some(spending) = relax(lottery, &curve, &node, inherited, context)? else {
            settled = inherited.max(settled);
            continue;
        };
        let bound = spending.bound.min(inherited);
        let low = |asset: Asset| node.ranges.get(&asset).map_or(0.0, |range| range[0]);
        let totals = spending
            .assets
            .iter()
            .map(|(&asset, (amounts, _))| (asset, (low(asset) + amounts[0]).min(lottery.budget as f64)));
        let totals: Vec<(Asset, f64)> = totals.filter(|&(_, hits)| hits > 1e-9).collect();
        context.tell(StepKind::Relaxation, || tell_relaxation(lottery, &totals, bound));
        if node.turn.is_none() {
            lottery.prove(bound, context);
        }
        let spread = equal_rows(&totals, lottery.budget);
        lottery.keep(&spread, context)?;
        if !is_convex && !lottery.is_close(bound) {
            let laid = end_to_end(&totals, lottery.budget);
            lottery.keep(&laid, context)?;
            if context.work() >= next_polish {
                let before = context.work();
                lottery.polish(laid, context)?;
                lottery.polish(spread, context)?;
                next_polish = 2 * context.work() - before;
            }
        }
        let overshoot =
            |&(asset, hits): &(Asset, f64)| (spending.assets[&asset].1 - curve.at(asset, hits), asset, hits);
        let worst = totals.iter().map(overshoot).max_by(|first, second| first.0.total_cmp(&second.0));
        let least = (lottery.tolerance / 100.0).max(1e-7 * bound);
        match worst.filter(|&(overshoot, ..)| overshoot > least && !lottery.is_close(bound)) {
            Some((_, asset, hits)) => {
                let [low, high] = node.ranges.get(&asset).copied().unwrap_or([0.0, lottery.budget as f64]);
                for (side, range) in [[low, hits], [hits, high]].into_iter().enumerate() {
                    let mut ranges = node.ranges.clone();
                    ranges.insert(asset, range);
                    held += ranges.len();
                    queue.insert(
                        (bound.to_bits(), age + side),
                        Node { ranges, origin: context.place(), turn: Some((asset, side == 1)) },
                    );
                }
            }
            None => settled = bound.max(settled),
        }
    }
    context.resume(root);
    lottery.prove(settled, context);
    Ok(())
}

/// Solves again for as long as the shorter ranges lower the bound by much.
fn relax(
    lottery: &mut Lottery<'_>,
    curve: &Curve<'_>,
    node: &Node,
    mut bound: Cost,
    context: &mut Context<'_>,
) -> Search<Option<Spending>> {
    let range = |asset: Asset| node.ranges.get(&asset).copied().unwrap_or([0.0, curve.budget as f64]);
    let around = lottery
        .maximin
        .around(node.ranges.iter().map(|(&asset, range)| (asset, curve.at(asset, range[0]))), context)?;
    let left = curve.budget as f64 - node.ranges.values().map(|range| range[0]).sum::<f64>();
    loop {
        let offer = |asset: Asset, context: &mut Context<'_>| {
            context.spend(4 * curve.work())?;
            let [low, high] = range(asset);
            let high = curve.reaching(asset, bound - around[asset as usize], [low, high.min(low + left.max(0.0))]);
            let hull = curve.hull(asset, [low, high]);
            let segment = |pair: &[(f64, Cost)]| Segment {
                budget: 0,
                width: pair[1].0 - pair[0].0,
                slope: (pair[1].1 - pair[0].1) / (pair[1].0 - pair[0].0),
            };
            Ok(Offer {
                base: hull[0].1,
                segments: hull.windows(2).map(segment).filter(|segment| segment.slope > 0.0).collect(),
            })
        };
        let enough = lottery.best.0 + lottery.tolerance;
        match lottery.maximin.solve(&[left], node.ranges.keys().copied(), offer, enough, context)? {
            Some(spending)
                if spending.bound > enough && bound - spending.bound > 0.2 * (spending.bound - lottery.best.0) =>
            {
                bound = spending.bound
            }
            other => return Ok(other),
        }
    }
}

fn equal_rows(totals: &[(Asset, f64)], budget: usize) -> Chances {
    totals.iter().map(|&(asset, hits)| (asset, vec![hits / budget as f64; budget])).collect()
}

/// Whole hits get a lottery of their own. The fractions are laid end to end over the rest, so each touches two at most.
fn end_to_end(totals: &[(Asset, f64)], budget: usize) -> Chances {
    let wholes = totals.iter().map(|&(asset, hits)| (asset, (hits + 1e-7).floor()));
    let fractions = totals.iter().map(|&(asset, hits)| (asset, (hits - (hits + 1e-7).floor()).max(0.0)));
    let (mut chances, mut start) = (Chances::new(), 0.0);
    for (asset, length) in wholes.chain(fractions) {
        for (hit, chance) in chances.entry(asset).or_insert_with(|| vec![0.0; budget]).iter_mut().enumerate() {
            *chance += ((start + length).min(hit as f64 + 1.0) - f64::max(start, hit as f64)).max(0.0);
        }
        start += length;
    }
    chances
}

fn label(lottery: &Lottery<'_>, asset: Asset, is_higher: bool) -> Phrase {
    super::super::account::label(lottery.network, if is_higher { "more on" } else { "less on" }, asset)
}

fn tell_relaxation(lottery: &Lottery<'_>, totals: &[(Asset, f64)], bound: Cost) -> Telling {
    let (assets, length) =
        (Vec::from_iter(totals.iter().map(|&(asset, _)| asset)), bound * lottery.network.unit.to_f64());
    let words = format!(
        "A linear program shares the expected hits out over these edges, taking each to grow in the best way that it \
         might. No policy on this branch does better than about {length:.2}."
    );
    Telling::new(words, &[]).pairs(Role::FocusPairs, "gets a share", &pairs(lottery.network, &assets))
}
