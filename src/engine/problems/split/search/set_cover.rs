//! Covers the vertices with few of some given sets: reductions, and then a local search in which a vertex gains weight
//! for as long as it is uncovered (Gao, Yao, Weise and Li, 2015).

use std::cmp::Reverse;

use fastrand::Rng;

use super::roster::Roster;
use crate::order::Ordered;
use crate::search::bits::{Bits, full};
use crate::search::chance::Chance;
use crate::search::{Context, Search};

/// Sets and vertices are numbered anew after the reductions.
pub struct SetCover {
    forced: Vec<u32>,
    original: Vec<u32>,
    members: Vec<Vec<u32>>,
    holders: Vec<Vec<u32>>,
    weights: Vec<i64>,
    /// What taking a set gains, or, below 0, what giving it up loses.
    scores: Vec<i64>,
    changed_at: Vec<u64>,
    /// How many chosen sets hold each vertex, and the exclusive or of their numbers.
    chosen_holders: Vec<(u32, u32)>,
    chosen: Vec<u32>,
    uncovered: Roster,
    step: u64,
    random: Rng,
    /// By the sets' places in the given list.
    pub best: Vec<u32>,
}

impl SetCover {
    /// Every vertex must be in some set.
    pub fn new(vertex_count: usize, sets: Vec<Vec<u64>>, context: &mut Context<'_>) -> Search<Self> {
        let (mut left, mut forced) = (full(vertex_count), Vec::new());
        let mut sets: Vec<(u32, Vec<u64>)> = (0..).zip(sets).collect();
        while reduce(&mut sets, &mut left, &mut forced, context)? {}
        let (mut places, count) = (vec![0; vertex_count], left.size());
        left.members().zip(0..).for_each(|(vertex, place)| places[vertex as usize] = place);
        let renumbered = |(_, set): &(u32, Vec<u64>)| set.members().map(|vertex| places[vertex as usize]).collect();
        let (members, mut holders): (Vec<Vec<u32>>, _) =
            (sets.iter().map(renumbered).collect(), vec![Vec::new(); count]);
        for (set, index) in members.iter().zip(0..) {
            context.spend(8 * set.len())?;
            set.iter().for_each(|&vertex| holders[vertex as usize].push(index));
        }
        let mut cover = Self {
            forced,
            original: sets.iter().map(|&(index, _)| index).collect(),
            scores: members.iter().map(|set| set.len() as i64).collect(),
            changed_at: vec![0; sets.len()],
            members,
            holders,
            weights: vec![1; count],
            chosen_holders: vec![(0, 0); count],
            chosen: Vec::new(),
            uncovered: Roster::full(count),
            step: 2,
            random: Rng::with_seed(1),
            best: Vec::new(),
        };
        while let Some(set) = (0..sets.len()).max_by_key(|&set| cover.scores[set]).filter(|&set| cover.scores[set] > 0)
        {
            context.spend(sets.len() + cover.take(set as u32))?;
        }
        cover.save();
        Ok(cover)
    }

    /// Goes on until `goal` sets do, or it is plain that no fewer can.
    pub fn run(&mut self, goal: usize, context: &mut Context<'_>) -> Search {
        while self.best.len() > goal.max(self.forced.len() + 1) {
            self.step += 1;
            let mut work = 40 + self.give_up();
            if self.forced.len() + self.chosen.len() + 1 < self.best.len() && !self.uncovered.items().is_empty() {
                let holders = &self.holders[self.random.pick(self.uncovered.items()) as usize];
                let merit = |&&set: &&u32| {
                    let changed_at = self.changed_at[set as usize];
                    (changed_at + 2 < self.step, self.scores[set as usize], Reverse(changed_at))
                };
                work += 3 * holders.len();
                work += holders.iter().max_by_key(merit).copied().map_or(0, |set| self.take(set));
            }
            for &vertex in self.uncovered.items() {
                self.weights[vertex as usize] += 1;
                self.holders[vertex as usize].iter().for_each(|&set| self.scores[set as usize] += 1);
                work += 4 + self.holders[vertex as usize].len();
            }
            if self.uncovered.items().is_empty() {
                self.save();
            }
            context.spend(work)?;
        }
        Ok(())
    }

    fn save(&mut self) {
        let chosen = self.chosen.iter().map(|&set| self.original[set as usize]);
        self.best = self.forced.iter().copied().chain(chosen).collect();
    }

    /// Returns the work done.
    fn take(&mut self, set: u32) -> usize {
        let (gain, mut work) = (self.scores[set as usize], 0);
        for &vertex in &self.members[set as usize] {
            let ((count, sole), weight) = (self.chosen_holders[vertex as usize], self.weights[vertex as usize]);
            if count == 0 {
                self.holders[vertex as usize].iter().for_each(|&other| self.scores[other as usize] -= weight);
                self.uncovered.remove(vertex);
                work += 10 + self.holders[vertex as usize].len();
            } else if count == 1 {
                self.scores[sole as usize] += weight;
            }
            self.chosen_holders[vertex as usize] = (count + 1, sole ^ set);
        }
        (self.scores[set as usize], self.changed_at[set as usize]) = (-gain, self.step);
        self.chosen.push(set);
        work + 3 * self.members[set as usize].len()
    }

    /// Gives up the set that loses least, but not the one just taken. Returns the work done.
    fn give_up(&mut self) -> usize {
        let merit = |&place: &usize| {
            let changed_at = self.changed_at[self.chosen[place] as usize];
            (changed_at + 1 < self.step, self.scores[self.chosen[place] as usize], Reverse(changed_at))
        };
        let Some(place) = (0..self.chosen.len()).max_by_key(merit) else { return 0 };
        let set = self.chosen.swap_remove(place);
        let (loss, mut work) = (self.scores[set as usize], 3 * self.chosen.len());
        for &vertex in &self.members[set as usize] {
            let ((count, others), weight) = (self.chosen_holders[vertex as usize], self.weights[vertex as usize]);
            if count == 1 {
                self.holders[vertex as usize].iter().for_each(|&other| self.scores[other as usize] += weight);
                self.uncovered.add(vertex);
                work += 10 + self.holders[vertex as usize].len();
            } else if count == 2 {
                self.scores[(others ^ set) as usize] -= weight;
            }
            self.chosen_holders[vertex as usize] = (count - 1, others ^ set);
        }
        (self.scores[set as usize], self.changed_at[set as usize]) = (-loss, self.step);
        work + 3 * self.members[set as usize].len()
    }
}

/// Drops the vertices that are covered whenever another is, and the sets that lie within another, and forces a vertex's
/// only set. Returns whether so much went that another pass is worth it.
fn reduce(
    sets: &mut Vec<(u32, Vec<u64>)>,
    left: &mut [u64],
    forced: &mut Vec<u32>,
    context: &mut Context<'_>,
) -> Search<bool> {
    let (before, width) = (sets.len() + left.size(), sets.len().div_ceil(64));
    let mut holders = vec![0_u64; 64 * left.len() * width];
    for ((_, set), index) in sets.iter().zip(0..) {
        context.spend(20 + 3 * set.size())?;
        set.members().for_each(|vertex| holders[vertex as usize * width..].add(index));
    }
    let holders_of = |vertex: u32| &holders[vertex as usize * width..][..width];
    let mut order: Vec<u32> = left.members().collect();
    order.order_by_key(|&vertex| holders_of(vertex).size());
    for &vertex in &order {
        if left.has(vertex) {
            left.discard(vertex);
            let common = common_to(left, holders_of(vertex).members().map(|set| &sets[set as usize].1[..]), context)?;
            left.subtract(&common);
            match holders_of(vertex).size() {
                1 => forced.extend(holders_of(vertex).members().map(|set| sets[set as usize].0)),
                _ => left.add(vertex),
            }
        }
    }
    let mut kept = full(sets.len());
    for ((_, set), index) in sets.iter_mut().zip(0..) {
        set.intersect(left);
        kept.discard(index);
        if set.size() > 0 && common_to(&kept, set.members().map(holders_of), context)?.size() == 0 {
            kept.add(index);
        }
    }
    let mut places = 0..;
    sets.retain(|_| places.next().is_some_and(|place| kept.has(place)));
    Ok(50 * (sets.len() + left.size()) < 49 * before)
}

fn common_to<'set>(
    start: &[u64],
    others: impl Iterator<Item = &'set [u64]>,
    context: &mut Context<'_>,
) -> Search<Vec<u64>> {
    let mut common = start.to_vec();
    for other in others {
        context.spend(8 + start.len() / 2)?;
        common.intersect(other);
        if common.iter().all(|&word| word == 0) {
            break;
        }
    }
    Ok(common)
}
