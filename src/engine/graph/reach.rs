//! A graph with a limit on distance, in hops or by an edge attribute, held exactly.

use std::sync::Arc;

use super::decimal::Decimal;
use super::{Compact, Edge, Graph, Length, Value};
use crate::error::Error;
use crate::number::Number;

/// Two vertices are near if some path between them is no longer than `limit`.
#[derive(Clone, Debug)]
pub struct Reach {
    pub graph: Arc<Compact>,
    pub limit: Length,
}

impl Reach {
    pub fn in_hops(graph: &Graph, hops: usize) -> Self {
        Self { graph: graph.compact().clone(), limit: hops.min(graph.vertex_count().max(1)) as Length }
    }

    /// Lengths count as the decimals that were written, scaled to whole numbers, so 0.1 + 0.2 is within 0.3.
    /// Edges longer than the limit are left out, as no short path uses them.
    pub fn by_attribute(graph: &Graph, attribute: &str, limit: Number) -> Result<Self, Error> {
        Self::with_places(graph, attribute, limit).map(|(reach, _)| reach)
    }

    /// As [`Self::by_attribute`], and by how many decimal places the lengths were scaled.
    pub fn with_places(graph: &Graph, attribute: &str, limit: Number) -> Result<(Self, u32), Error> {
        let mut decimals = Vec::new();
        for edge in graph.edges() {
            let length = length_of(graph, edge, attribute)?;
            // Twice the limit leaves room for rounding; the exact comparison follows.
            if length.is_finite() && length <= 2.0 * limit.to_f64() {
                decimals.push((edge, Decimal::of(length)));
            }
        }
        let places = decimals.iter().map(|(_, decimal)| -decimal.exponent).fold(0, i32::max);
        let too_fine = || {
            Error::Input(format!(
                "the values of \"{attribute}\" have {places} decimal places, too many to add exactly; round them"
            ))
        };
        let scaled = |digits: i64, shift: i32| {
            let scaled = Length::checked_pow(10, shift as u32).and_then(|scale| scale.checked_mul(digits as Length));
            scaled.filter(|&scaled| scaled < Length::MAX / 4).ok_or_else(too_fine)
        };
        let limit = scaled(limit.numerator(), places)? / limit.denominator() as Length;
        let mut edges = Vec::new();
        for (edge, decimal) in decimals {
            let length = scaled(decimal.digits, decimal.exponent + places)?;
            if length <= limit {
                edges.push((edge.source, edge.target, length));
            }
        }
        let graph = Arc::new(Compact::from_measured_edges(graph.vertex_count(), &edges));
        Ok((Self { graph, limit }, places as u32))
    }
}

fn length_of(graph: &Graph, edge: Edge<'_>, attribute: &str) -> Result<f64, Error> {
    let cause = match edge.attributes.get(attribute) {
        Some(&Value::Number(length)) if length >= 0.0 => return Ok(length.abs()),
        Some(value) => format!("has the {attribute} \"{value}\", but a length must be a number, 0 or more"),
        None => match graph.numeric_edge_attributes().join(", ").as_str() {
            "" => format!("has no \"{attribute}\" to measure by, and no edge carries a number"),
            known => format!("has no \"{attribute}\" to measure by; edges carry {known}"),
        },
    };
    let (source, target) = (&graph.vertex(edge.source).name, &graph.vertex(edge.target).name);
    Err(Error::Input(format!("the edge between \"{source}\" and \"{target}\" {cause}")))
}
