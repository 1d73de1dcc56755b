//! Column generation, after Gschwind, Irnich, Furini and Wolfler Calvo.
//!
//! If the vertices weigh `total` and no part weighs more than `heaviest`, it takes `total / heaviest` parts. A linear
//! program chooses the weights, but they are whole numbers and an exact search finds the heaviest part, so the bound
//! does not depend on the program's arithmetic.

mod dive;
mod haul;
mod listing;
mod program;

use fastrand::Rng;
pub use haul::{Haul, Pricer, Prices, is_heavy};
use program::Program;

use super::Part;
use super::arena::Arena;
use super::board::Board;
use crate::answer::{Mark, Role};
use crate::graph::VertexId;
use crate::number::Number;
use crate::search::story::Telling;
use crate::search::{Context, Search};

/// The weight 1.
pub const UNIT: i64 = 1 << 26;
/// The simplex holds a dense matrix of up to so many rows.
pub const LARGEST_PROGRAM: usize = 1_500;
/// A total this little above a whole number is put down to rounding.
const ROUNDING: i64 = UNIT / 2_000;
/// Work for an exact search before the quick one tries its hardest.
const GLANCE_WORK: u64 = 300_000;

pub struct Columns<'arena> {
    program: Program,
    pricer: Box<dyn Pricer + 'arena>,
    /// A running mean of the weights. Parts that are heavy there stay useful for longer.
    smoothed: Vec<i64>,
    lower: usize,
    /// The weights behind `lower`, and what no part weighs more than.
    proof: (Vec<i64>, i64),
    /// What the program over the pool rounds up to, which no bound by weights can pass.
    ceiling: usize,
    /// Whether no part is left that would change the program.
    is_optimal: bool,
    /// Work for an exact search before it settles for a lesser bound.
    patience: u64,
    /// A count of parts for which the list was too long.
    unlistable: usize,
    dives: usize,
    random: Rng,
}

impl<'arena> Columns<'arena> {
    /// Only `rows` get a weight. In a partition they are all the vertices.
    pub fn new(arena: &Arena, rows: Vec<VertexId>, overlaps: bool, pricer: Box<dyn Pricer + 'arena>) -> Self {
        Self {
            ceiling: rows.len(),
            program: Program::new(arena.size(), rows, overlaps),
            pricer,
            smoothed: Vec::new(),
            lower: 0,
            proof: (Vec::new(), UNIT),
            is_optimal: false,
            patience: 10 * GLANCE_WORK,
            unlistable: 0,
            dives: 0,
            random: Rng::with_seed(1),
        }
    }

    pub fn lower(&self) -> usize {
        self.lower
    }

    pub fn ceiling(&self) -> usize {
        self.ceiling
    }

    pub fn proof(&self) -> &[i64] {
        &self.proof.0
    }

    pub fn pool(&self) -> impl Iterator<Item = &Part> + Clone {
        self.program.pool.iter().map(|column| &column.members)
    }

    /// Returns whether any is new and heavy.
    pub fn add_all(&mut self, parts: &[Part], context: &mut Context<'_>) -> Search<bool> {
        let mut helps = false;
        for mut part in parts.iter().cloned() {
            context.spend(150 + 15 * part.len())?;
            if self.program.overlaps {
                self.pricer.enlarge(&mut part, context)?;
            }
            helps |= self.program.add(part);
        }
        Ok(helps)
    }

    /// Goes on until it has proved `goal`, or cannot prove more than is `known` or than it has.
    pub fn raise(&mut self, known: usize, goal: usize, context: &mut Context<'_>) -> Search {
        while self.lower < goal && !self.is_optimal {
            let total = self.solve(context)?;
            let (lower, target) = (self.lower.max(known), self.ceiling.min(goal));
            if target <= lower {
                break;
            }
            if self.guess_smoothly(context)? || self.guess(1, context)? {
                continue;
            }
            let threshold = |bound: usize| (total - 1) / (bound as i64 - 1).max(1);
            if self.search(threshold(target), GLANCE_WORK, context)? || self.guess(8, context)? {
                continue;
            }
            if !self.search(threshold(target), self.patience, context)? {
                self.search(threshold(lower + 1 + (target - lower) / 4), u64::MAX, context)?;
                self.patience *= 2;
            }
        }
        Ok(())
    }

    /// What the latest weights prove, for a program that is far from settled.
    pub fn try_weights(&mut self, known: usize, context: &mut Context<'_>) -> Search {
        if !self.smoothed.is_empty() && self.ceiling > known.max(self.lower) {
            self.program.weights.clone_from(&self.smoothed);
            let mut haul = Haul::heaviest_above(UNIT);
            self.haul_in(&mut haul, context)?;
            while let Some(part) = haul.parts.last().filter(|_| haul.is_full()) {
                haul = Haul::heaviest_above(self.weight_of(part));
                self.haul_in(&mut haul, context)?;
            }
        }
        Ok(())
    }

    pub fn report(&self, board: &mut Board, context: &mut Context<'_>) {
        board.prove(self.lower, context, |board| tell_of_weights(board, self.proof(), self.lower));
    }

    fn weight_of(&self, part: &[VertexId]) -> i64 {
        part.iter().map(|&member| self.program.weights[member as usize]).sum()
    }

    fn solve(&mut self, context: &mut Context<'_>) -> Search<i64> {
        self.program.shed();
        let total = self.program.solve(context)?;
        self.ceiling = ((total - ROUNDING).max(1) as u64).div_ceil(UNIT as u64) as usize;
        Ok(total)
    }

    fn guess_smoothly(&mut self, context: &mut Context<'_>) -> Search<bool> {
        if self.smoothed.is_empty() {
            self.smoothed.clone_from(&self.program.weights);
        }
        for _ in 0..2 {
            let pairs = self.smoothed.iter_mut().zip(&self.program.weights);
            pairs.for_each(|(mean, &weight)| *mean = (4 * *mean + weight) / 5);
            let found = ask(&self.program, &self.smoothed, 1, |prices| self.pricer.guess(prices, context))?;
            if self.add_all(&found, context)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn guess(&mut self, effort: usize, context: &mut Context<'_>) -> Search<bool> {
        let found = ask(&self.program, &self.program.weights, effort, |prices| self.pricer.guess(prices, context))?;
        self.add_all(&found, context)
    }

    /// Seeks the heaviest part above the threshold. Returns whether it got anywhere: to its end, or to new parts.
    fn search(&mut self, threshold: i64, work: u64, context: &mut Context<'_>) -> Search<bool> {
        let mut haul = Haul::heaviest_above(threshold.max(UNIT));
        let ended = context.limited(work, |context| self.haul_in(&mut haul, context));
        let is_tight = !haul.parts.is_empty() || !is_heavy(threshold);
        let helps = haul.parts.into_iter().fold(false, |helps, part| self.program.add(part) | helps);
        let has_ended = ended?.is_some();
        self.is_optimal = has_ended && is_tight && !helps;
        Ok(has_ended || helps)
    }

    fn haul_in(&mut self, haul: &mut Haul, context: &mut Context<'_>) -> Search {
        let weights = &self.program.weights;
        ask(&self.program, weights, 1, |prices| self.pricer.search(prices, haul, context))?;
        if !haul.is_full() {
            let (total, heaviest) = (weights.iter().sum::<i64>().max(0), haul.threshold());
            let bound = (total as u64).div_ceil(heaviest as u64) as usize;
            if bound >= self.lower {
                (self.lower, self.proof) = (bound, (weights.clone(), heaviest));
            }
        }
        Ok(())
    }
}

fn ask<Found>(program: &Program, weights: &[i64], effort: usize, task: impl FnOnce(&Prices<'_>) -> Found) -> Found {
    let used: Vec<&[VertexId]> = program.used().iter().map(|&(_, index)| &program.pool[index].members[..]).collect();
    let wanted = 10 + program.rows.len() / 8;
    task(&Prices { weights, allowed: &program.allowed, rows: &program.rows, used: &used, wanted, effort })
}

pub fn tell_of_weights(board: &Board, weights: &[i64], bound: usize) -> Telling {
    let hundredths = |weight: i64| Number::new((100 * weight + UNIT / 2).div_euclid(UNIT), 100);
    let words = format!(
        "A linear program gives each vertex a weight, {} in all. A search finds no part so heavy that {} could carry \
         that, so {} takes at least {bound} parts.",
        hundredths(weights.iter().sum()),
        bound - 1,
        board.scope()
    );
    let (all, mut telling) = (Vec::from_iter(0..weights.len() as VertexId), Telling::new(words, &[]));
    let values = weights.iter().map(|&weight| hundredths(weight.max(0))).collect();
    telling.marks.push(Mark { values, ..Mark::new(Role::Shade, "weight in the proof", &board.named(&all)) });
    telling
}
