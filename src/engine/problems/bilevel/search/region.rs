//! A box with rows, and its linear relaxation.

use super::super::program::{Program, Row};
use super::measures::range;
use crate::search::linear::{self, LinearProgram, Relaxation};
use crate::search::{Context, Search};

/// With larger values than this, floating point is not trusted, and a search goes by boxes alone.
const LARGEST_TRUSTED: i64 = 100_000_000;
/// Every row of a relaxation is loosened by this share of its size.
const LOOSENING: f64 = 1e-9;
const MOST_PASSES: usize = 20;

/// A row with any numbers: the terms add up to `least` or more.
#[derive(Clone, Debug, PartialEq)]
pub struct Plane {
    pub terms: Vec<f64>,
    pub least: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Region {
    pub bounds: Vec<[i64; 2]>,
    pub rows: Vec<Row>,
    /// Cuts and tangents. They hold for all that is sought in the region, so no point need be checked against them.
    pub planes: Vec<Plane>,
}

pub enum Lowest {
    /// A point, and what no point is below.
    At(Vec<f64>, f64),
    Empty,
    Unknown,
}

impl Plane {
    pub fn slack(&self, point: &[f64]) -> f64 {
        self.terms.iter().zip(point).map(|(term, value)| term * value).sum::<f64>() - self.least
    }

    /// By how much a point fails it, for each unit of its largest term.
    pub(super) fn violation(&self, point: &[f64]) -> f64 {
        -self.slack(point) / self.terms.iter().fold(1e-9, |most, term| term.abs().max(most))
    }

    /// No y whose objective is at most `cap` is beyond the tangent at this one.
    pub fn tangent(program: &Program, reply: &[f64], cap: i64) -> Self {
        let (value, gradient) = program.tangent(reply);
        let least = value - cap as f64 - gradient.iter().zip(reply).map(|(slope, own)| slope * own).sum::<f64>();
        let terms = std::iter::repeat_n(0.0, program.leaders).chain(gradient.iter().map(|slope| -slope)).collect();
        Self { terms, least: least - 1e-12 * (value.abs() + cap.abs() as f64) }
    }

    /// The side of a cone that faces a point.
    pub(super) fn facing(cone: &[Row], point: &[f64]) -> Option<Self> {
        let mut planes = cone.iter().map(Self::from);
        let (mut side, others) = (planes.next()?, Vec::from_iter(planes));
        let length = others.iter().map(|other| other.slack(point) * other.slack(point)).sum::<f64>().sqrt().max(1e-9);
        for other in &others {
            let share = other.slack(point) / length;
            side.terms.iter_mut().zip(&other.terms).for_each(|(own, term)| *own -= share * term);
            side.least -= share * other.least;
        }
        Some(side)
    }
}

impl From<&Row> for Plane {
    fn from(row: &Row) -> Self {
        Self { terms: row.terms.iter().map(|&term| term as f64).collect(), least: row.least as f64 }
    }
}

impl Region {
    /// All that meets the rows of both players.
    pub fn of(program: &Program) -> Self {
        Self {
            bounds: program.bounds.clone(),
            rows: [&program.follower_rows[..], &program.leader_rows].concat(),
            planes: Vec::new(),
        }
    }

    /// Shrinks the box to what the rows allow of whole points. False if that is nothing.
    pub(super) fn tighten(&mut self, context: &mut Context<'_>) -> Search<bool> {
        for _ in 0..MOST_PASSES {
            context.spend(50 + 6 * self.rows.len() * self.bounds.len())?;
            let mut has_shrunk = false;
            for row in &self.rows {
                let spare = range(&row.terms, &self.bounds)[1] - row.least;
                if spare < 0 {
                    return Ok(false);
                }
                for (&term, [least, most]) in row.terms.iter().zip(&mut self.bounds) {
                    if term.abs() * (*most - *least) > spare {
                        (*least, *most) =
                            if term > 0 { (*most - spare / term, *most) } else { (*least, *least + spare / -term) };
                        has_shrunk = true;
                    }
                }
            }
            if !has_shrunk {
                break;
            }
        }
        Ok(true)
    }

    /// The two halves of the box, parted after this value of a variable.
    pub(super) fn split(&self, variable: usize, value: i64) -> [Self; 2] {
        let [least, most] = self.bounds[variable];
        let value = value.clamp(least, most - 1);
        [[least, value], [value + 1, most]].map(|range| {
            let mut half = self.clone();
            half.bounds[variable] = range;
            half
        })
    }

    /// `None` if the box is one point.
    pub(super) fn widest(&self) -> Option<(usize, i64)> {
        let (variable, &[least, most]) =
            self.bounds.iter().enumerate().rev().max_by_key(|(_, [least, most])| most - least)?;
        (least < most).then_some((variable, least + (most - least) / 2))
    }

    pub(super) fn lowest(&self, costs: &[f64], context: &mut Context<'_>) -> Search<Lowest> {
        let sizes: Vec<i64> = self.bounds.iter().map(|[least, most]| least.abs().max(most.abs())).collect();
        let is_large = |row: &Row| {
            row.terms.iter().zip(&sizes).map(|(term, size)| term.abs() * size).sum::<i64>() > LARGEST_TRUSTED
        };
        if sizes.iter().any(|&size| size > LARGEST_TRUSTED) || self.rows.iter().any(is_large) {
            return Ok(Lowest::Unknown);
        }
        let largest = |terms: &[f64]| terms.iter().fold(1e-30, |most, term| term.abs().max(most));
        let (mut relaxed, scale) = (LinearProgram::default(), largest(costs));
        costs
            .iter()
            .zip(&self.bounds)
            .for_each(|(cost, &[least, most])| relaxed.add_variable(cost / scale, least as f64, most as f64));
        for plane in self.rows.iter().map(Plane::from).chain(self.planes.iter().cloned()) {
            let (unit, mut row) = (largest(&plane.terms), linear::Row { terms: Vec::new(), least: 0.0 });
            row.least = plane.least / unit - LOOSENING * (1.0 + (plane.least / unit).abs());
            for ((variable, term), &size) in (0..).zip(plane.terms.iter().map(|term| term / unit)).zip(&sizes) {
                // A term too small for the solver is given away.
                if term.abs() > 1e-7 { row.terms.push((variable, term)) } else { row.least -= term.abs() * size as f64 }
            }
            if !row.terms.is_empty() {
                relaxed.add_row(&row);
            }
        }
        // The solver overlooks a reduced cost below its tolerance, however far the variable could move.
        let overlooked = 1e-8 * self.bounds.iter().map(|[least, most]| (most - least) as f64).sum::<f64>();
        Ok(match relaxed.solve(context)? {
            Relaxation::Solved(optimum) => {
                Lowest::At(optimum.values().collect(), (optimum.bound() - overlooked) * scale)
            }
            Relaxation::Infeasible => Lowest::Empty,
            Relaxation::Failed => Lowest::Unknown,
        })
    }
}

/// The variable that is furthest from a whole value, with the one below.
pub fn fractional(point: &[f64]) -> Option<(usize, i64)> {
    let distance = |variable: usize| (point[variable] - point[variable].round()).abs();
    let variable = (0..point.len()).max_by(|&first, &second| distance(first).total_cmp(&distance(second)))?;
    (distance(variable) > 1e-5).then(|| (variable, point[variable].floor() as i64))
}

pub fn rounded(point: &[f64], bounds: &[[i64; 2]]) -> Vec<i64> {
    point.iter().zip(bounds).map(|(value, &[least, most])| (value.round() as i64).clamp(least, most)).collect()
}

pub fn real(point: &[i64]) -> Vec<f64> {
    point.iter().map(|&value| value as f64).collect()
}
