//! The points that a weighted sum of the objectives finds. They are on the frontier, and come at once on any size.

use super::super::menu::{Menu, Point, Rule};
use super::{Offer, matches, sorted};
use crate::order::Ordered;
use crate::search::{Context, Search};

/// How many weightings are tried: this many for a small menu, and for a large one as many as it has items, up to the most.
const FEWEST_WEIGHTINGS: usize = 6;
const MOST_WEIGHTINGS: usize = 100;

/// Returns whether there is any solution.
pub fn add_points(menu: &Menu, points: &mut Vec<Point>, offer: Offer<'_>, context: &mut Context<'_>) -> Search<bool> {
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..(menu.vectors.len() / 4).clamp(FEWEST_WEIGHTINGS, MOST_WEIGHTINGS) {
        let weight = |objective: usize| {
            if objective == round {
                1_000
            } else if round < menu.objectives {
                1
            } else {
                random.i64(1..30).pow(2)
            }
        };
        let Some(point) = best(menu, &Vec::from_iter((0..menu.objectives).map(weight)), context)? else {
            return Ok(false);
        };
        if !points.iter().any(|known| matches(&known.vector, &point.vector)) {
            points.push(point);
            *points = sorted(std::mem::take(points));
            offer(points, false, context);
        }
    }
    Ok(true)
}

/// A solution of least weighted sum.
pub fn best(menu: &Menu, weights: &[i64], context: &mut Context<'_>) -> Search<Option<Point>> {
    context.spend(menu.vectors.len() * (30 + 3 * weights.len()))?;
    let cost = |vector: &Vec<i64>| {
        vector.iter().zip(weights).map(|(&own, &weight)| i128::from(own) * i128::from(weight)).sum()
    };
    let costs: Vec<i128> = menu.vectors.iter().map(cost).collect();
    let items = match &menu.rule {
        Rule::AtMost(most) => {
            let mut items: Vec<u32> = (0..costs.len() as u32).filter(|&item| costs[item as usize] < 0).collect();
            items.order_by(|&first, &second| costs[first as usize].cmp(&costs[second as usize]));
            items.truncate(*most);
            Some(items)
        }
        Rule::Matching { side, ends } => cheapest_matching(*side, ends, &costs, context)?,
    };
    let total =
        |items: &[u32], objective: usize| items.iter().map(|&item| menu.vectors[item as usize][objective]).sum();
    Ok(items
        .map(|items| Point { vector: (0..menu.objectives).map(|objective| total(&items, objective)).collect(), items }))
}

/// The Hungarian method: each left vertex in turn gets a partner, by a shortest path under the right side's prices.
fn cheapest_matching(
    side: usize,
    ends: &[(u32, u32)],
    costs: &[i128],
    context: &mut Context<'_>,
) -> Search<Option<Vec<u32>>> {
    let mut leaving = vec![Vec::new(); side];
    ends.iter().enumerate().for_each(|(item, &(left, _))| leaving[left as usize].push(item));
    // By right vertex: its item, its price, and the best item to reach it by with the length of that path.
    let (mut matched, mut prices, mut reached) =
        (vec![None::<usize>; side], vec![0_i128; side], vec![None::<(i128, usize)>; side]);
    let (mut partners, mut heap, mut touched) =
        (vec![None::<usize>; side], std::collections::BinaryHeap::new(), Vec::new());
    for first in 0..side {
        let (mut left, mut offset, mut settled) = (first, 0, Vec::new());
        let (end, length) = loop {
            context.spend(100 + 30 * leaving[left].len())?;
            for &item in &leaving[left] {
                let (right, length) = (ends[item].1 as usize, offset + costs[item] - prices[ends[item].1 as usize]);
                if reached[right].is_none_or(|(known, _)| length < known) {
                    reached[right] = Some((length, item));
                    touched.push(right);
                    heap.push(std::cmp::Reverse((length, right)));
                }
            }
            let is_current =
                |&(length, right): &(i128, usize)| reached[right].is_some_and(|(known, _)| known == length);
            let Some((length, right)) = std::iter::from_fn(|| heap.pop().map(|next| next.0)).find(is_current) else {
                return Ok(None);
            };
            let Some(item) = matched[right] else { break (right, length) };
            settled.push((right, length));
            (left, offset) = (ends[item].0 as usize, length - costs[item] + prices[right]);
        };
        settled.into_iter().for_each(|(right, own)| prices[right] += own - length);
        let mut right = Some(end);
        while let Some((_, item)) = right.and_then(|right| reached[right]) {
            matched[ends[item].1 as usize] = Some(item);
            right = partners[ends[item].0 as usize].replace(ends[item].1 as usize);
        }
        touched.drain(..).for_each(|right| reached[right] = None);
        heap.clear();
    }
    Ok(Some(matched.into_iter().flatten().map(|item| item as u32).collect()))
}
