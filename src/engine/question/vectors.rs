//! The lists of `values` that the Pareto problems read from vertices or edges.

use fastrand::Rng;

use super::lengths::MOST_WRITTEN;
use crate::answer::{Mark, Role};
use crate::graph::{Graph, Value};

pub const VALUES: &str = "values";

/// Its length, if it is a list of numbers.
pub fn length(value: Option<&Value>) -> Option<usize> {
    let Some(Value::List(list)) = value else { return None };
    (!list.is_empty() && list.iter().all(|item| item.as_number().is_some())).then_some(list.len())
}

/// Writes each vertex's list beside it.
pub fn vertex_mark(graph: &Graph) -> Option<Mark> {
    let lists =
        graph.vertices().zip(0..).filter_map(|(vertex, place)| Some((place, written(vertex.attributes.get(VALUES))?)));
    let (vertices, notes): (Vec<_>, _) = (graph.vertex_count() <= MOST_WRITTEN).then(|| lists.unzip())?;
    (!vertices.is_empty())
        .then(|| Mark { notes, ..Mark::new(Role::Notes, "in brackets: a value for each aim", &vertices) })
}

/// Writes each edge's list on it.
pub fn edge_mark(graph: &Graph) -> Option<Mark> {
    let lists =
        graph.edges().filter_map(|edge| Some(((edge.source, edge.target), written(edge.attributes.get(VALUES))?)));
    let (pairs, notes): (Vec<_>, _) = (graph.edges().len() <= MOST_WRITTEN).then(|| lists.unzip())?;
    (!pairs.is_empty())
        .then(|| Mark { notes, ..Mark::of_pairs(Role::Lengths, "on edges: a cost for each aim", &pairs) })
}

/// "(3, 5)"
fn written(value: Option<&Value>) -> Option<String> {
    let Value::List(list) = value? else { return None };
    Some(format!("({})", list.iter().map(Value::to_string).collect::<Vec<_>>().join(", ")))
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
