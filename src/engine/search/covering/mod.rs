//! The linear relaxation of a covering problem: minimise the cost of variables in 0..1, subject to rows with positive
//! coefficients that must each reach 1. A [`Proof`] searches for whole solutions on it.
//!
//! Few rows are tight at once, so a dual simplex on a dense inverse of only those is much faster here than a general
//! solver. Any basis stays dual feasible when variables are fixed or freed, so a search backtracks without saving one.
//! The bound is recomputed from the duals and holds whatever rounding did to the pivots. If the arithmetic breaks
//! down, microlp takes over.

mod basis;
mod dormant;
mod gains;
mod inverse;
mod pivot;
mod prices;
mod proof;
mod ratio;
#[cfg(test)]
mod tests;

pub use gains::Gains;
use inverse::Inverse;
use pivot::{Scratch, Step};
pub use proof::{Cover, Effort, Moment, Progress, Proof};

use super::linear::{self, LinearProgram, Relaxation};
use super::{Context, Search};

/// A bound is trusted only beyond this margin.
pub const MARGIN: f64 = 1e-6;

const NONE: u32 = u32::MAX;
/// Costs differ by up to this much, which keeps the simplex from stalling on ties.
const PERTURBATION: f64 = 2e-5;
const HIGHEST_PRICE: f64 = 1e4;
const PIVOTS_BETWEEN_CHECKS: usize = 300;
const REPAIRS_BEFORE_GIVING_UP: usize = 4;
/// A row goes once it has been slack at this many reviews in a row.
const PATIENCE: u32 = 3;

/// An index and a coefficient.
pub type Entry = (u32, f64);

#[derive(Clone, Debug)]
struct Row {
    /// By column.
    entries: Vec<Entry>,
    /// By variable.
    dormant: Vec<Entry>,
    /// Its place among the tight rows.
    place: u32,
    slack_reviews: u32,
    tag: u32,
}

#[derive(Clone, Debug)]
struct Column {
    variable: u32,
    entries: Vec<Entry>,
    /// Its true cost in the program's unit, and that as the simplex sees it.
    price: f64,
    cost: f64,
    lower: f64,
    upper: f64,
    value: f64,
    /// Its place among the basic columns.
    place: u32,
}

#[derive(Clone, Debug, Default)]
pub struct CoveringProgram {
    /// Each variable's cost, and the cost that counts as 1 here. `None` if all cost 1.
    costs: Option<(Vec<u64>, f64)>,
    column_of: Vec<u32>,
    /// Scratch space by variable, all 0 between uses.
    loads: Vec<f64>,
    /// Dormant variables that should wake.
    wanted: Vec<u32>,
    /// How many rows and columns there were when entries were last moved to their columns.
    settled: (usize, usize),
    columns: Vec<Column>,
    reduced_costs: Vec<f64>,
    /// 1 for a free column at its lower bound, -1 for one at its upper bound, and otherwise 0.
    sides: Vec<f64>,
    rows: Vec<Row>,
    activities: Vec<f64>,
    /// The squared norm of each slack row's row of the whole basis inverse, for steepest-edge pricing; 0 if unknown.
    weights: Vec<f64>,
    /// The basis is the square matrix of these rows and columns.
    tight: Vec<u32>,
    basic: Vec<u32>,
    inverse: Inverse,
    duals: Vec<f64>,
    objective: f64,
    /// What the duals and reduced costs last proved.
    dual_bound: f64,
    scratch: Scratch,
}

impl CoveringProgram {
    /// `typical` is about what a chosen variable costs. It is the unit of all values here, which keeps them near 1.
    pub fn with_costs(costs: Vec<u64>, typical: u64) -> Self {
        Self { costs: Some((costs, typical.max(1) as f64)), ..Self::default() }
    }

    pub fn cost(&self, variable: u32) -> u64 {
        self.costs.as_ref().map_or(1, |(costs, _)| costs[variable as usize])
    }

    pub fn unit(&self) -> f64 {
        self.costs.as_ref().map_or(1.0, |&(_, unit)| unit)
    }

    /// The least whole cost that a bound allows.
    fn least_cost(&self, bound: f64) -> u64 {
        ((bound - MARGIN) * self.unit()).ceil() as u64
    }

    /// A lower price only weakens the bound, and a huge one would drown the others in its rounding.
    fn price(&self, variable: u32) -> f64 {
        self.costs.as_ref().map_or(1.0, |(costs, unit)| (costs[variable as usize] as f64 / unit).min(HIGHEST_PRICE))
    }

    /// Adds a row over distinct variables.
    pub fn add_row(&mut self, terms: impl Iterator<Item = Entry>) {
        let mut dormant = Vec::with_capacity(terms.size_hint().1.unwrap_or(0));
        dormant.extend(terms);
        self.make_room(dormant.iter().map(|&(variable, _)| variable).max().unwrap_or(0));
        let strongest = dormant.iter().rev().max_by(|first, second| first.1.total_cmp(&second.1));
        if let Some(&(variable, _)) = strongest {
            self.wake(variable);
        }
        let entries = Vec::with_capacity(dormant.len().min(self.columns.len()));
        self.rows.push(Row { entries, dormant, place: NONE, slack_reviews: 0, tag: NONE });
        self.activities.push(0.0);
        self.weights.push(0.0);
    }

    /// Fixes these variables at 1 or 0, and frees all others.
    pub fn fix_only(&mut self, fixings: impl IntoIterator<Item = (u32, bool)>) {
        self.columns.iter_mut().for_each(|column| (column.lower, column.upper) = (0.0, 1.0));
        for (variable, chosen) in fixings {
            let (column, value) = (self.wake(variable), f64::from(u8::from(chosen)));
            (self.columns[column].lower, self.columns[column].upper) = (value, value);
        }
    }

    /// A proven lower bound: the optimum, infinity if there is no solution, or else some bound above `cutoff`.
    // A browser optimises a function only between calls, so this must not vanish into a long-running caller.
    #[inline(never)]
    pub fn solve(&mut self, cutoff: f64, context: &mut Context<'_>) -> Search<f64> {
        let mut repairs = 0;
        for _ in 0..100 + (self.rows.len() + self.columns.len()) / 4 {
            context.spend(self.admit_woken())?;
            let step = if self.compute_values(context)? { self.pivot_awhile(cutoff, context)? } else { Step::Stuck };
            let bound = self.proven_bound(context)?;
            match step {
                _ if bound > cutoff => return Ok(bound),

                Step::Stuck if self.has_hopeless_row() => return Ok(f64::INFINITY),
                _ if self.wake_wanted() => continue,
                Step::Optimal if bound > self.objective - 1e-4 => return Ok(bound),
                Step::Pivoted => continue,
                _ if repairs == REPAIRS_BEFORE_GIVING_UP => break,
                Step::Optimal | Step::Stuck => self.repair(repairs > 0, context)?,
            }
            repairs += 1;
        }
        self.solve_with_microlp(context)
    }

    fn pivot_awhile(&mut self, cutoff: f64, context: &mut Context<'_>) -> Search<Step> {
        for _ in 0..PIVOTS_BETWEEN_CHECKS {
            let step = self.pivot(context)?;
            if step != Step::Pivoted || self.objective > cutoff + MARGIN {
                return Ok(step);
            }
        }
        Ok(Step::Pivoted)
    }

    /// The variables that are above 0 in the last solution.
    pub fn support(&self) -> impl Iterator<Item = Entry> {
        self.columns.iter().filter(|column| column.value > MARGIN).map(|column| (column.variable, column.value))
    }

    pub fn is_whole(&self) -> bool {
        self.support().all(|(_, value)| value > 1.0 - MARGIN)
    }

    /// The free variables whose other value would lift the bound above `cutoff`, with the value that they keep.
    pub fn implied(&self, cutoff: f64) -> impl Iterator<Item = (u32, bool)> {
        let room = cutoff - self.dual_bound;
        let free = self.columns.iter().zip(&self.reduced_costs).filter(|(column, _)| column.lower < column.upper);
        free.filter_map(move |(column, cost)| {
            let true_cost = cost + column.price - column.cost;
            (true_cost.abs() > room + MARGIN).then_some((column.variable, true_cost < 0.0))
        })
    }

    pub fn is_free(&self, variable: u32) -> bool {
        let column = self.column_of.get(variable as usize).and_then(|&column| self.columns.get(column as usize));
        column.is_none_or(|column| column.lower < column.upper)
    }

    /// Roughly the bytes held.
    pub fn footprint(&self) -> usize {
        let entries: usize = self.rows.iter().map(|row| row.entries.len() + row.dormant.len()).sum();
        40 * entries + 100 * self.columns.len() + 12 * self.column_of.len() + 18 * self.inverse.size().pow(2)
    }

    /// Ages the slack rows, and sheds the old ones once they are many.
    pub fn review_rows(&mut self) {
        self.rows
            .iter_mut()
            .for_each(|row| row.slack_reviews = if row.place == NONE { row.slack_reviews + 1 } else { 0 });
        let old = self.rows.iter().filter(|row| row.slack_reviews > PATIENCE).count();
        if old < 10 || old * 4 < self.rows.len() {
            return;
        }
        self.admit_woken();
        let mut rows = self.rows.iter();
        self.weights.retain(|_| rows.next().is_some_and(|row| row.slack_reviews <= PATIENCE));
        self.rows.retain(|row| row.slack_reviews <= PATIENCE);
        self.activities.truncate(self.rows.len());
        self.settled.0 = self.rows.len();
        self.columns.iter_mut().for_each(|column| column.entries.clear());
        for (row, index) in self.rows.iter().zip(0..) {
            if row.place != NONE {
                self.tight[row.place as usize] = index;
            }
            row.entries.iter().for_each(|&(column, value)| self.columns[column as usize].entries.push((index, value)));
        }
    }

    fn solve_with_microlp(&mut self, context: &mut Context<'_>) -> Search<f64> {
        self.wanted = self.rows.iter().flat_map(|row| &row.dormant).map(|&(variable, _)| variable).collect();
        self.wake_wanted();
        self.admit_woken();
        self.repair(true, context)?;
        if self.has_hopeless_row() {
            return Ok(f64::INFINITY);
        }
        let mut program = LinearProgram::default();
        self.columns.iter().for_each(|column| program.add_variable(column.price, column.lower, column.upper));
        self.rows.iter().for_each(|row| program.add_row(&linear::Row { terms: row.entries.clone(), least: 1.0 }));
        match program.solve(context)? {
            Relaxation::Solved(optimum) => {
                self.columns.iter_mut().zip(optimum.values()).for_each(|(column, value)| column.value = value);
                Ok(optimum.bound())
            }
            // A failure never prunes: halves make the caller branch.
            Relaxation::Infeasible | Relaxation::Failed => {
                self.columns.iter_mut().for_each(|column| column.value = f64::midpoint(column.lower, column.upper));
                Ok(self.columns.iter().map(|column| column.price * column.lower).sum())
            }
        }
    }
}
