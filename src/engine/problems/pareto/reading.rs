//! Reads the `values` of vertices or edges into a menu.

use super::menu::{Menu, Rule};
use crate::error::Error;
use crate::graph::{Amounts, Attributes, Graph, Pair, Value, VertexId};
use crate::number::Number;
use crate::order::Ordered;
use crate::question::VALUES;

const MOST_OBJECTIVES: usize = 20;

/// A menu, and what its items and numbers are in the graph.
pub struct Reading {
    pub menu: Menu,
    /// Each item's edge, in rising order. In a selection the items are the vertices.
    pub edges: Vec<Pair>,
    /// For each objective, what 1 is to the user. It is negative where the user maximises.
    pub units: Vec<Number>,
}

pub fn selection(graph: &Graph, size: usize) -> Result<Reading, Error> {
    let items: Vec<_> =
        graph.vertices().map(|vertex| (format!("the vertex \"{}\"", vertex.name), &vertex.attributes)).collect();
    read(&items, Rule::AtMost(size.min(items.len())), Vec::new(), -1)
}

/// Directions are ignored. Of two opposite arcs, the first counts.
pub fn assignment(graph: &Graph) -> Result<Reading, Error> {
    let mut edges: Vec<_> = graph
        .edges()
        .map(|edge| ((edge.source.min(edge.target), edge.source.max(edge.target)), edge.attributes))
        .collect();
    edges.order_by_key(|edge| edge.0);
    edges.dedup_by_key(|edge| edge.0);
    let name = |(first, second): Pair| {
        format!("the edge between \"{}\" and \"{}\"", graph.vertex(first).name, graph.vertex(second).name)
    };
    let (is_right, mut counts) = (sides(graph), [0, 0]);
    let place = |&is_right: &bool| {
        counts[usize::from(is_right)] += 1;
        counts[usize::from(is_right)] - 1
    };
    let (places, mut ends): (Vec<u32>, _) = (is_right.iter().map(place).collect(), Vec::new());
    for &(pair, _) in &edges {
        let [first, second] = [pair.0 as usize, pair.1 as usize];
        if is_right[first] == is_right[second] {
            return Err(Error::Input(format!(
                "the graph does not have two sides: {} closes a cycle of odd length",
                name(pair)
            )));
        }
        ends.push(if is_right[first] { (places[second], places[first]) } else { (places[first], places[second]) });
    }
    // Unequal sides leave a place without an edge, and so no matching.
    let rule = Rule::Matching { side: counts[0].max(counts[1]) as usize, ends };
    let items: Vec<_> = edges.iter().map(|&(pair, attributes)| (name(pair), attributes)).collect();
    read(&items, rule, edges.iter().map(|edge| edge.0).collect(), 1)
}

/// For each vertex, whether it is an odd number of steps from the first of its component.
fn sides(graph: &Graph) -> Vec<bool> {
    let (graph, mut is_right) = (graph.compact(), vec![None; graph.vertex_count()]);
    for first in graph.vertices() {
        let mut open: Vec<(VertexId, bool)> = vec![(first, false)];
        while let Some((vertex, side)) = open.pop() {
            if is_right[vertex as usize].is_none() {
                is_right[vertex as usize] = Some(side);
                open.extend(graph.neighbours(vertex).iter().map(|&next| (next, !side)));
            }
        }
    }
    is_right.into_iter().flatten().collect()
}

fn read(items: &[(String, &Attributes)], rule: Rule, edges: Vec<Pair>, sign: i64) -> Result<Reading, Error> {
    let mut rows: Vec<Vec<Number>> = Vec::new();
    for (name, attributes) in items {
        let refusal = |cause: String| Error::Input(format!("{name} {cause}"));
        let list = match attributes.get(VALUES) {
            Some(Value::List(list)) if (1..=MOST_OBJECTIVES).contains(&list.len()) => list,
            Some(value) => {
                return Err(refusal(format!(
                    "has the {VALUES} \"{value}\", but they must be a list of 1 to {MOST_OBJECTIVES} numbers"
                )));
            }
            None => {
                return Err(refusal(format!(
                    "has no \"{VALUES}\", a list such as [3, 5] with a number for each objective"
                )));
            }
        };
        if let Some(first) = rows.first().filter(|first| first.len() != list.len()) {
            return Err(refusal(format!("has {} {VALUES}, but {} has {}", list.len(), items[0].0, first.len())));
        }
        let number = |value: &Value| {
            value.to_string().parse().map_err(|cause| refusal(format!("has the value \"{value}\", which {cause}")))
        };
        rows.push(list.iter().map(number).collect::<Result<_, _>>()?);
    }
    let (objectives, mut units) = (rows.first().map_or(1, Vec::len), Vec::new());
    let mut vectors = vec![Vec::new(); rows.len()];
    for objective in 0..objectives {
        let signs = || rows.iter().map(|row| row[objective].numerator().signum());
        let sizes = rows.iter().zip(signs()).map(|(row, sign)| row[objective] * Number::whole(sign));
        let Amounts { each, unit } = Amounts::of_numbers(sizes, &format!("{VALUES} of objective {}", objective + 1))?;
        vectors
            .iter_mut()
            .zip(each.into_iter().zip(signs()))
            .for_each(|(vector, (size, own))| vector.push(size as i64 * own * sign));
        units.push(unit * Number::whole(sign));
    }
    Ok(Reading { menu: Menu { objectives, vectors, rule }, edges, units })
}
