//! What the attacker minimises, in either form of the problem.

use num_rational::Ratio;

use crate::number::Number;

pub const OVER_BUDGET: i64 = i64::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// The size of the largest club left, plus this price for each deletion.
    Penalty(Number),
    /// The size of the largest club left, with at most this many deletions.
    Budget(usize),
}

impl Goal {
    /// The value of leaving clubs of `size` by so many deletions; `None` if they exceed the budget.
    pub fn value(self, size: usize, deletions: usize) -> Option<Number> {
        let cost = self.cost(size, deletions);
        (cost != OVER_BUDGET).then(|| Number::whole(cost) * self.unit())
    }

    /// The value in whole units of [`Self::unit`], for quick exact comparison; [`OVER_BUDGET`] if there is none.
    pub fn cost(self, size: usize, deletions: usize) -> i64 {
        match self {
            Self::Penalty(alpha) => alpha.denominator() * size as i64 + alpha.numerator() * deletions as i64,
            Self::Budget(budget) if deletions <= budget => size as i64,
            Self::Budget(_) => OVER_BUDGET,
        }
    }

    pub fn unit(self) -> Number {
        match self {
            Self::Penalty(alpha) => Number::new(1, alpha.denominator()),
            Self::Budget(_) => Number::whole(1),
        }
    }

    /// The most deletions with which clubs of `size` cost less than `cost`, if any do.
    pub fn most_deletions(self, size: usize, cost: i64) -> Option<usize> {
        let spare = cost - 1 - self.cost(size, 0);
        (spare >= 0).then(|| match self {
            Self::Penalty(alpha) => (spare / alpha.numerator()).min(i32::MAX.into()) as usize,
            Self::Budget(budget) => budget,
        })
    }

    /// The club size that a value claims after so many deletions, if that is a size.
    pub fn size_left(self, value: Number, deletions: usize) -> Option<usize> {
        let wide = |number: Number| Ratio::<i128>::new(number.numerator().into(), number.denominator().into());
        let price = if let Self::Penalty(alpha) = self { wide(alpha) * deletions as i128 } else { Ratio::default() };
        let has_same_fraction = wide(value).fract() == price.fract();
        let size = u32::try_from(wide(value).to_integer() - price.to_integer()).ok()?;
        has_same_fraction.then_some(size as usize)
    }
}
