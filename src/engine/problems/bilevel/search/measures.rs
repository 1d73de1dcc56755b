//! Exact values of a program at a point, and exact limits on them over a box.

use super::super::program::{Program, Row};

pub fn dot(terms: &[i64], point: &[i64]) -> i64 {
    terms.iter().zip(point).map(|(term, value)| term * value).sum()
}

/// The least and the most of a sum over a box.
pub fn range(terms: &[i64], bounds: &[[i64; 2]]) -> [i64; 2] {
    [0, 1].map(|end| terms.iter().zip(bounds).map(|(&term, bounds)| term * bounds[end ^ usize::from(term < 0)]).sum())
}

/// The least square within a range.
pub fn least_square([least, most]: [i64; 2]) -> i128 {
    i128::from(least.max(-most).max(0)).pow(2)
}

/// How many points a box has, roughly.
pub fn volume(bounds: &[[i64; 2]]) -> f64 {
    bounds.iter().map(|&[least, most]| (most - least + 1) as f64).product()
}

impl Row {
    pub(super) fn slack(&self, point: &[i64]) -> i64 {
        dot(&self.terms, point) - self.least
    }
}

impl Program {
    /// The follower's objective.
    pub fn pain(&self, reply: &[i64]) -> i64 {
        self.squares.iter().map(|terms| dot(terms, reply).pow(2)).sum::<i64>() + dot(&self.linear, reply)
    }

    pub(super) fn least_pain(&self, bounds: &[[i64; 2]]) -> i64 {
        self.squares.iter().map(|terms| least_square(range(terms, bounds)) as i64).sum::<i64>()
            + range(&self.linear, bounds)[0]
    }

    /// The follower's objective at any y, and its gradient there.
    pub(super) fn tangent(&self, reply: &[f64]) -> (f64, Vec<f64>) {
        let times = |terms: &[i64]| terms.iter().zip(reply).map(|(&term, value)| term as f64 * value).sum::<f64>();
        let (mut value, mut gradient) =
            (times(&self.linear), Vec::from_iter(self.linear.iter().map(|&term| term as f64)));
        for terms in &self.squares {
            let root = times(terms);
            value += root * root;
            gradient.iter_mut().zip(terms).for_each(|(slope, &term)| *slope += 2.0 * root * term as f64);
        }
        (value, gradient)
    }

    pub(super) fn suits_leader(&self, point: &[i64]) -> bool {
        self.leader_rows.iter().all(|row| row.slack(point) >= 0)
            && (self.cones.is_empty() || self.may_meet_cones(&Vec::from_iter(point.iter().map(|&value| [value; 2]))))
    }

    /// It is exact on a single point.
    pub(super) fn may_meet_cones(&self, bounds: &[[i64; 2]]) -> bool {
        let slack = |row: &Row| range(&row.terms, bounds).map(|end| end - row.least);
        self.cones.iter().filter_map(|cone| cone.split_first()).all(|(first, others)| {
            slack(first)[1] >= 0
                && i128::from(slack(first)[1]).pow(2) >= others.iter().map(|row| least_square(slack(row))).sum()
        })
    }
}
