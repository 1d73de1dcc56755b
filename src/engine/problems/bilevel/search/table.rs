//! The reply table. The follower sees x only through what it leaves each row to make up. So one run through all y
//! finds the few that can ever be a best reply, and one through all x then looks its reply up.

use rustc_hash::FxHashMap;

use super::super::program::{Program, Row};
use super::measures::{dot, range, volume};
use super::region::{Lowest, real};
use super::{Incumbent, Region, Sight};
use crate::answer::{StepKind, grouped};
use crate::order::Ordered;
use crate::search::{Context, Search};

/// The most points of each player's box.
const LARGEST_BOX: f64 = 1.4e8;
/// It gives up rather than hold more replies while it runs through them, or after it has sifted them.
const MOST_HELD: usize = 2_000_000;
const MOST_KEPT: usize = 50_000;
const BATCH: usize = 1_024;

/// Runs through a box, changing one variable by 1 at each step, with some sums over the point.
struct Odometer<'run> {
    bounds: &'run [[i64; 2]],
    point: Vec<i64>,
    directions: Vec<i64>,
    /// For each variable, its term in each sum.
    columns: Vec<Vec<i64>>,
    sums: Vec<i64>,
    /// How many steps it has taken.
    steps: u32,
}

struct Reply {
    pain: i64,
    /// What it gives each row, up to what is ever needed.
    supply: Vec<i64>,
    /// What it costs the leader.
    cost: i64,
    point: Vec<i64>,
}

impl<'run> Odometer<'run> {
    fn new(bounds: &'run [[i64; 2]], sums: &[&[i64]]) -> Self {
        let point: Vec<i64> = bounds.iter().map(|bounds| bounds[0]).collect();
        let columns = (0..bounds.len()).map(|variable| sums.iter().map(|terms| terms[variable]).collect()).collect();
        let sums = sums.iter().map(|terms| dot(terms, &point)).collect();
        Self { bounds, directions: vec![1; point.len()], point, columns, sums, steps: 0 }
    }

    /// False at the end.
    #[inline]
    fn advance(&mut self) -> bool {
        for (variable, (value, direction)) in self.point.iter_mut().zip(&mut self.directions).enumerate() {
            if *value != self.bounds[variable][usize::from(*direction > 0)] {
                let pairs = self.sums.iter_mut().zip(&self.columns[variable]);
                if *direction > 0 {
                    pairs.for_each(|(sum, term)| *sum += term)
                } else {
                    pairs.for_each(|(sum, term)| *sum -= term)
                }
                (*value, self.steps) = (*value + *direction, self.steps + 1);
                return true;
            }
            *direction = -*direction;
        }
        false
    }

    /// The point after so many steps.
    fn point_at(&self, mut steps: u32) -> Vec<i64> {
        let value = |&[least, most]: &[i64; 2]| {
            let (digit, size) = (i64::from(steps) % (most - least + 1), (most - least + 1) as u32);
            steps /= size;
            if steps.is_multiple_of(2) { least + digit } else { most - digit }
        };
        self.bounds.iter().map(value).collect()
    }

    /// Visits some points, this one first. Returns whether there are more. A browser optimises only between calls.
    #[inline(never)]
    fn run(&mut self, mut visit: impl FnMut(&Self)) -> bool {
        (0..BATCH).all(|_| {
            visit(self);
            self.advance()
        })
    }
}

/// Returns whether the table fits the program, which is then solved.
pub fn search(best: &mut Incumbent<'_, '_>, context: &mut Context<'_>) -> Search<bool> {
    let program = best.program;
    let (leader, follower) = program.bounds.split_at(program.leaders);
    // The least and the most that x can leave each row to make up.
    let need = |row: &Row| range(&row.terms, leader).map(|end| row.least - end);
    let needs: Vec<[i64; 2]> = program.follower_rows.iter().map(need).map(|[most, least]| [least, most]).collect();
    if volume(leader).max(volume(follower)) > LARGEST_BOX || volume(&needs) > 1e19 {
        return Ok(false);
    }
    let region = Region::of(program);
    if let Lowest::At(_, bound) = region.lowest(&real(&program.costs), context)? {
        context.prove(program.number(bound.ceil() as i64));
    }
    let Some(replies) = replies(program, &needs, context)? else { return Ok(false) };
    best.tell(StepKind::Reduction, Sight { region: &region, point: None, reply: None, cut: None }, context, || {
        format!(
            "Of the follower's {} choices, only {} can ever be a best reply: each other is beaten by one that is allowed \
             whenever it is. The leader now looks up the reply to each x.",
            grouped(volume(follower)),
            grouped(replies.len())
        )
    });
    lead(best, &needs, &replies, context).map(|()| true)
}

/// One number for what the rows get or need, each within its range.
#[inline]
fn key(amounts: impl Iterator<Item = i64>, needs: &[[i64; 2]]) -> u64 {
    amounts
        .zip(needs)
        .fold(0, |key, (amount, &[least, most])| key * (most - least + 1) as u64 + (amount.min(most) - least) as u64)
}

/// Those that no other beats with as much supply, the least painful first, and then the cheapest for the leader.
fn replies(program: &Program, needs: &[[i64; 2]], context: &mut Context<'_>) -> Search<Option<Vec<Reply>>> {
    let (leaders, rows) = (program.leaders, needs.len());
    let supplies = program.follower_rows.iter().map(|row| &row.terms[leaders..]);
    let sums: Vec<&[i64]> =
        supplies.chain([&program.linear[..]]).chain(program.squares.iter().map(Vec::as_slice)).collect();
    let (mut odometer, mut held) = (Odometer::new(&program.bounds[leaders..], &sums), 0);
    let mut by_supply: FxHashMap<u64, (i64, Vec<u32>)> = FxHashMap::default();
    while odometer.run(|Odometer { sums, steps, .. }| {
        if sums.iter().zip(needs).all(|(supply, need)| *supply >= need[0]) {
            let pain = sums[rows] + sums[rows + 1..].iter().map(|root| root * root).sum::<i64>();
            let (least, ties) = by_supply.entry(key(sums.iter().copied(), needs)).or_insert((i64::MAX, Vec::new()));
            if pain < *least {
                (*least, held) = (pain, held - ties.len());
                ties.clear();
            }
            if pain == *least {
                ties.push(*steps);
                held += 1;
            }
        }
    }) {
        context.spend(BATCH * (10 + sums.len()))?;
        if held > MOST_HELD {
            return Ok(None);
        }
    }
    let mut candidates: Vec<(i64, Vec<u32>)> = by_supply.into_values().collect();
    candidates.sort_unstable();
    let (mut kept, mut leading) = (Vec::<Reply>::new(), Vec::<usize>::new());
    for (pain, ties) in candidates {
        let first = odometer.point_at(ties[0]);
        let supply: Vec<i64> = sums.iter().zip(needs).map(|(terms, need)| dot(terms, &first).min(need[1])).collect();
        let beats = |&other: &usize| {
            kept[other].pain < pain && kept[other].supply.iter().zip(&supply).all(|(other, own)| other >= own)
        };
        let place = leading.iter().rev().position(beats);
        context.spend(200 + 10 * first.len() + 5 * place.unwrap_or(leading.len()))?;
        if place.is_none() {
            leading.push(kept.len());
            let reply = |point: Vec<i64>| Reply {
                pain,
                supply: supply.clone(),
                cost: dot(&program.costs[leaders..], &point),
                point,
            };
            kept.extend(ties.iter().take(MOST_KEPT + 1).map(|&steps| reply(odometer.point_at(steps))));
        }
        if kept.len() > MOST_KEPT {
            return Ok(None);
        }
    }
    kept.order_by(|first, second| (first.pain, first.cost).cmp(&(second.pain, second.cost)));
    Ok(Some(kept))
}

fn lead(best: &mut Incumbent<'_, '_>, needs: &[[i64; 2]], replies: &[Reply], context: &mut Context<'_>) -> Search {
    let (program, rows) = (best.program, needs.len());
    let all_rows = || program.follower_rows.iter().chain(&program.leader_rows);
    let sums: Vec<&[i64]> = all_rows().map(|row| &row.terms[..]).chain([&program.costs[..]]).collect();
    // The least that x must give each row, for any reply to do.
    let most = |terms: &[i64]| replies.iter().map(|reply| dot(&terms[program.leaders..], &reply.point)).max();
    let Some(floors) = all_rows().map(|row| Some(row.least - most(&row.terms)?)).collect::<Option<Vec<i64>>>() else {
        return Ok(());
    };
    let cheapest = replies.iter().map(|reply| reply.cost).min().unwrap_or(0);
    let (mut odometer, mut known) = (Odometer::new(&program.bounds[..program.leaders], &sums), FxHashMap::default());
    let (mut point, mut has_more) = (Vec::new(), true);
    while has_more {
        let mut work = BATCH * (4 + sums.len());
        has_more = odometer.run(|Odometer { sums, point: leader, .. }| {
            let cost = sums[sums.len() - 1];
            if !best.is_beaten_by(cost + cheapest) || sums.iter().zip(&floors).any(|(sum, floor)| sum < floor) {
                return;
            }
            let need = || program.follower_rows.iter().zip(&sums[..rows]).map(|(row, sum)| row.least - sum);
            let is_allowed = |reply: &&Reply| reply.supply.iter().zip(need()).all(|(&supply, need)| supply >= need);
            let first: usize = *known.entry(key(need(), needs)).or_insert_with(|| {
                work += 3 * replies.len();
                replies.iter().position(|reply| is_allowed(&reply)).unwrap_or(replies.len())
            });
            for reply in replies[first..].iter().take_while(|reply| reply.pain == replies[first].pain) {
                work += 20 + 3 * program.bounds.len();
                if !best.is_beaten_by(cost + reply.cost) {
                    break;
                }
                if is_allowed(&reply) {
                    point.clear();
                    point.extend(leader.iter().chain(&reply.point));
                    best.consider(&point, context);
                }
            }
        });
        context.spend(work)?;
        if known.len() > MOST_HELD {
            known.clear();
        }
    }
    Ok(())
}
