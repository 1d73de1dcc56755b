//! The lists of `values` that the Pareto problems read from vertices or edges.

use fastrand::Rng;

use crate::graph::{Graph, Value};

pub const VALUES: &str = "values";

/// Its length, if it is a list of numbers.
pub fn length(value: Option<&Value>) -> Option<usize> {
    let Some(Value::List(list)) = value else { return None };
    (!list.is_empty() && list.iter().all(|item| item.as_number().is_some())).then_some(list.len())
}

/// Draws a list for each of those that lack one as long as the first.
pub fn missing<'value>(present: impl Iterator<Item = Option<&'value Value>>, random: &mut Rng) -> Vec<(u32, Value)> {
    let lengths = Vec::from_iter(present.map(length));
    let wanted = lengths.iter().flatten().copied().next().unwrap_or(2);
    let mut draw = || Value::List((0..wanted).map(|_| Value::Number(random.u32(..=10).into())).collect());
    (0..).zip(lengths).filter(|&(_, own)| own != Some(wanted)).map(|(place, _)| (place, draw())).collect()
}

pub fn fill_edges(graph: &mut Graph, random: &mut Rng) {
    for (edge, list) in missing(graph.edges().map(|edge| edge.attributes.get(VALUES)), random) {
        graph.edge_attributes_mut(edge).set(VALUES.into(), list);
    }
}
