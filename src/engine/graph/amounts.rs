//! Weights, costs and prices as whole multiples of one unit, so that sums and comparisons are exact.

use super::decimal::Decimal;
use super::{Graph, Value, VertexId};
use crate::error::Error;
use crate::number::Number;

/// Below this a sum is exact in floating point too, which linear programs rely on.
const LARGEST_SUM: u128 = 1 << 53;
/// As many as a [`Number`] writes as a decimal.
const FINEST: u128 = 1_000_000_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Amounts {
    /// In units.
    pub each: Vec<u64>,
    pub unit: Number,
}

impl Amounts {
    /// A vertex without the attribute counts 1.
    pub fn of_vertices(graph: &Graph, attribute: &str) -> Result<Self, Error> {
        let mut fractions = Vec::with_capacity(graph.vertex_count());
        for vertex in graph.vertices() {
            let refusal = |value: &Value, cause: &str| {
                Error::Input(format!("the vertex \"{}\" has the {attribute} \"{value}\", {cause}", vertex.name))
            };
            fractions.push(match vertex.attributes.get(attribute) {
                None => (1, 1),
                Some(value @ &Value::Number(number)) if number >= 0.0 && number.is_finite() => {
                    fraction(Decimal::of(number.abs()))
                        .ok_or_else(|| refusal(value, "which has too many digits to add exactly; round it"))?
                }
                Some(value) => return Err(refusal(value, &format!("but a {attribute} must be a number, 0 or more"))),
            });
        }
        Self::scaled(&fractions).ok_or_else(|| too_fine(&format!("values of \"{attribute}\"")))
    }

    /// None may be negative. `noun` names them in a refusal.
    pub fn of_numbers(numbers: impl Iterator<Item = Number>, noun: &str) -> Result<Self, Error> {
        let fractions: Vec<_> = numbers.map(|own| (own.numerator() as u128, own.denominator() as u128)).collect();
        Self::scaled(&fractions).ok_or_else(|| too_fine(noun))
    }

    fn scaled(fractions: &[(u128, u128)]) -> Option<Self> {
        let widen = |common: u128, &(_, below): &(u128, u128)| {
            Some(common / divisor(common, below) * below).filter(|&common| common <= FINEST)
        };
        let below = fractions.iter().try_fold(1, widen)?;
        let whole: Vec<u128> = fractions.iter().map(|&(above, own)| above * (below / own)).collect();
        let shared = whole.iter().copied().fold(0, divisor).max(1);
        (whole.iter().sum::<u128>() < LARGEST_SUM).then(|| Self {
            each: whole.iter().map(|&amount| (amount / shared) as u64).collect(),
            unit: Number::new(shared as i64, below as i64),
        })
    }

    pub fn total(&self) -> u64 {
        self.each.iter().sum()
    }

    pub fn sum(&self, vertices: &[VertexId]) -> u64 {
        vertices.iter().map(|&vertex| self.each[vertex as usize]).sum()
    }

    /// So many units, which must not be far above the total.
    pub fn number(&self, units: u64) -> Number {
        Number::whole(units as i64) * self.unit
    }

    /// The sum of these vertices' amounts, as the user knows them.
    pub fn of(&self, vertices: &[VertexId]) -> Number {
        self.number(self.sum(vertices))
    }

    pub fn are_all_one(&self) -> bool {
        self.each.is_empty() || (self.unit == Number::whole(1) && self.each.iter().all(|&amount| amount == 1))
    }

    /// The most units within a limit, but no more than the total.
    pub fn within(&self, limit: Number) -> u64 {
        let (above, below) = self.in_units(limit);
        (above / below).min(self.total().into()) as u64
    }

    /// The fewest units that reach a goal, but no more than just beyond the total.
    pub fn reaching(&self, goal: Number) -> u64 {
        let (above, below) = self.in_units(goal);
        above.div_ceil(below).min(u128::from(self.total()) + 1) as u64
    }

    fn in_units(&self, number: Number) -> (u128, u128) {
        let product = |first: i64, second: i64| first as u128 * second as u128;
        (product(number.numerator(), self.unit.denominator()), product(number.denominator(), self.unit.numerator()))
    }
}

fn fraction(Decimal { digits, exponent }: Decimal) -> Option<(u128, u128)> {
    let power = 10_u128.checked_pow(exponent.unsigned_abs())?;
    let (above, below) = if exponent < 0 { (digits as u128, power) } else { (power.checked_mul(digits as u128)?, 1) };
    (above < LARGEST_SUM && below <= FINEST).then_some((above, below))
}

fn divisor(first: u128, second: u128) -> u128 {
    if second == 0 { first } else { divisor(second, first % second) }
}

fn too_fine(noun: &str) -> Error {
    Error::Input(format!("the {noun} have too many digits to add exactly; round them"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn costs(values: &[Value]) -> Result<Amounts, Error> {
        let mut graph = Graph::from_edges([("a", "b"), ("b", "c")]);
        for (value, vertex) in values.iter().zip(0..) {
            graph.vertex_mut(vertex).attributes.set("cost".into(), value.clone());
        }
        Amounts::of_vertices(&graph, "cost")
    }

    #[test]
    fn decimals_add_exactly_and_limits_round_inwards() {
        let costs = costs(&[0.1, 0.2].map(Value::Number)).unwrap();
        assert_eq!((costs.of(&[0, 1]), &costs.each[..]), (Number::new(3, 10), &[1, 2, 10][..]));
        assert_eq!([Number::new(3, 10), Number::new(1, 3), Number::whole(9)].map(|own| costs.within(own)), [3, 3, 13]);
        assert_eq!(
            [Number::new(3, 10), Number::new(1, 3), Number::whole(9)].map(|own| costs.reaching(own)),
            [3, 4, 14]
        );
    }

    #[test]
    fn a_value_that_cannot_be_used_is_refused_with_its_vertex() {
        for (value, cause) in [
            (Value::Number(-2.0), "\"a\" has the cost \"-2\", but a cost must be a number, 0 or more"),
            (Value::Text("high".into()), "\"a\" has the cost \"high\", but"),
            (Value::Number(0.1 + 0.2), "\"a\" has the cost \"0.30000000000000004\", which has too many digits"),
            (Value::Number(1e300), "too many digits"),
        ] {
            let message = costs(&[value]).unwrap_err().to_string();
            assert!(message.contains(cause), "{message}");
        }
        assert!(costs(&[1e-12, 1e6].map(Value::Number)).unwrap_err().to_string().contains("values of \"cost\""));
    }
}
