//! Dynamic programming with a Pareto set for each state.

use std::collections::BTreeMap;

use super::super::menu::Point;
use super::stages::{Stages, State};
use crate::order::Ordered;
use crate::search::bits::ones;
use crate::search::{Context, Search};

/// It gives up rather than hold more numbers than this.
const MOST_NUMBERS: usize = 16_000_000;
const NO_LINK: u32 = u32::MAX;

/// Totals side by side, each with its last link.
#[derive(Default)]
struct Totals {
    numbers: Vec<i64>,
    links: Vec<u32>,
}

pub fn search(stages: &Stages<'_>, context: &mut Context<'_>) -> Search<Option<Vec<Point>>> {
    let (menu, width) = (stages.menu, stages.menu.objectives);
    // An item that is taken, and the link before it.
    let mut links: Vec<(u32, u32)> = Vec::new();
    let mut layer = BTreeMap::from([(0, Totals { numbers: vec![0; width], links: vec![NO_LINK] })]);
    for stage in 0..stages.count() {
        let mut sources: BTreeMap<State, Vec<(Option<u32>, &Totals)>> = BTreeMap::new();
        let mut held = links.len();
        for (&state, totals) in &layer {
            let options = stages.options(stage, state);
            context.spend(100 * (1 + options.len()))?;
            held += 20 + 8 * options.len() + totals.numbers.len();
            if held > MOST_NUMBERS {
                return Ok(None);
            }
            options.into_iter().for_each(|(item, next)| sources.entry(next).or_default().push((item, totals)));
        }
        let mut next = BTreeMap::new();
        for (state, sources) in sources {
            let (mut all, mut origins) = (Vec::new(), Vec::new());
            for (item, totals) in sources {
                let added = item
                    .map(|item| &menu.vectors[item as usize][..])
                    .into_iter()
                    .flatten()
                    .chain(std::iter::repeat(&0));
                let added: Vec<i64> = added.take(width).copied().collect();
                all.extend(totals.numbers.iter().zip(added.iter().cycle()).map(|(own, added)| own + added));
                origins.extend(totals.links.iter().map(|&link| (item, link)));
            }
            let mut totals = Totals::default();
            for place in unmatched(&all, width, context)? {
                totals.numbers.extend(&all[place * width..][..width]);
                let (item, before) = origins[place];
                links.extend(item.map(|item| (item, before)));
                totals.links.push(if item.is_some() { links.len() as u32 - 1 } else { before });
            }
            held += 20 + totals.numbers.len() + totals.links.len();
            if held > MOST_NUMBERS {
                return Ok(None);
            }
            next.insert(state, totals);
        }
        layer = next;
    }
    let point = |(vector, &last): (&[i64], &u32)| {
        let chain = std::iter::successors(links.get(last as usize), |link| links.get(link.1 as usize));
        Point { vector: vector.to_vec(), items: chain.map(|link| link.0).collect() }
    };
    Ok(Some(
        layer.values().flat_map(|totals| totals.numbers.chunks_exact(width).zip(&totals.links).map(point)).collect(),
    ))
}

/// The places of the vectors that no other matches, and of the first among equals.
///
/// In lexicographic order only an earlier one can match a later. Each further objective is cut into a few bands, with
/// a bitset of the kept vectors up to each band, so that few of them need a closer look.
#[inline(never)]
fn unmatched(numbers: &[i64], width: usize, context: &mut Context<'_>) -> Search<Vec<usize>> {
    const BANDS: usize = 32;
    let (vector, count) = (|place: usize| &numbers[place * width..][..width], numbers.len() / width);
    let mut order: Vec<usize> = (0..count).collect();
    context.spend(100 + 80 * count)?;
    order.order_by(|&first, &second| vector(first).cmp(vector(second)));
    let range = |objective: usize| {
        let values = (0..count).map(|place| vector(place)[objective]);
        let least = values.clone().min().unwrap_or(0);
        (least, (values.max().unwrap_or(0) - least) / BANDS as i64 + 1)
    };
    let ranges: Vec<(i64, i64)> = (1..width).map(range).collect();
    let (mut kept, mut blocks, mut bands) = (Vec::<usize>::new(), Vec::<Vec<u64>>::new(), vec![0; ranges.len()]);
    for place in order {
        context.spend(20 + (10 + blocks.len()) * width)?;
        for (index, (&(least, step), value)) in ranges.iter().zip(&vector(place)[1..]).enumerate() {
            bands[index] = index * BANDS + ((value - least) / step) as usize;
        }
        let is_matched = blocks.iter().zip(kept.chunks(64)).rev().any(|(block, kept)| {
            let suspects = bands.iter().fold(u64::MAX >> (64 - kept.len()), |suspects, &band| suspects & block[band]);
            ones(suspects).any(|bit| super::matches(vector(kept[bit as usize]), vector(place)))
        });
        if !is_matched {
            blocks.resize(kept.len() / 64 + 1, vec![0; BANDS * ranges.len()]);
            for &band in &bands {
                blocks[kept.len() / 64][band..(band / BANDS + 1) * BANDS]
                    .iter_mut()
                    .for_each(|word| *word |= 1 << (kept.len() % 64));
            }
            kept.push(place);
        }
    }
    Ok(kept)
}
