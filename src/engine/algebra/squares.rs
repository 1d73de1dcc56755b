//! Writes a quadratic as a sum of squares, which is possible exactly if it is convex.

use std::collections::BTreeMap;

use super::expression::{Fraction, Linear, TOO_LARGE, fitting};
use super::tokens::Variable;

const NOT_CONVEX: &str = "the follower's objective is not convex: it must be a sum of squares and a linear part";

/// Each with a positive factor. What was typed as such squares stays so, as completing squares makes large numbers.
pub fn as_squares(products: &[(Fraction, Linear, Linear)]) -> Result<Vec<(Fraction, Linear)>, &'static str> {
    if products.iter().all(|(factor, first, second)| *factor.numer() > 0 && first == second) {
        return Ok(products.iter().map(|(factor, root, _)| (*factor, root.clone())).collect());
    }
    let mut matrix: BTreeMap<Variable, Linear> = BTreeMap::new();
    for (factor, first, second) in products {
        for (one, other) in [(first, second), (second, first)] {
            for (&variable, &term) in &one.terms {
                let half = fitting(factor * term / 2).ok_or(TOO_LARGE)?;
                matrix.entry(variable).or_default().add(half, other).ok_or(TOO_LARGE)?;
            }
        }
    }
    let mut squares = Vec::new();
    while let Some((variable, row)) = matrix.pop_first() {
        let pivot = row.terms.get(&variable).copied().unwrap_or_default();
        if *pivot.numer() > 0 {
            for other in matrix.values_mut() {
                let share = other.terms.get(&variable).copied().unwrap_or_default() / pivot;
                fitting(share).and_then(|share| other.add(-share, &row)).ok_or(TOO_LARGE)?;
            }
            squares.push((pivot.recip(), row));
        } else if !row.terms.is_empty() {
            return Err(NOT_CONVEX);
        }
    }
    Ok(squares)
}

/// A few numbers whose squares add up to this one.
pub fn roots(mut total: i64) -> impl Iterator<Item = i64> {
    std::iter::from_fn(move || {
        let root = total.isqrt();
        total -= root * root;
        (root > 0).then_some(root)
    })
}
