//! Reads items, targets and their numbers from a graph.

use super::model::Sites;
use crate::error::Error;
use crate::graph::{Amounts, Graph, Value, Vertex, VertexId};
use crate::number::Number;
use crate::question::VertexAttribute;

/// The search adds profits in floating point, with room to spare.
const LARGEST_SUM: u64 = 1 << 50;
/// The units of a target that is won by chance.
const FINEST: u64 = 1_000_000_000;
/// Telling a disc graph takes a look at every pair.
const MOST_DISCS: usize = 1_000;

/// Also tells which vertices are items.
pub fn read(graph: &Graph, has_chances: bool) -> Result<(Sites, Vec<bool>), Error> {
    let (is_item, is_target): (Vec<bool>, Vec<bool>) = graph.vertices().map(roles).collect::<Result<_, _>>()?;
    let mut reach = vec![Vec::new(); graph.vertex_count()];
    let forwards = graph.edges().map(|edge| (edge.source, edge.target));
    let backwards = forwards.clone().filter(|_| !graph.is_directed()).map(|(tail, head)| (head, tail));
    for (item, target) in (0..reach.len() as VertexId).map(|own| (own, own)).chain(forwards).chain(backwards) {
        if is_item[item as usize] && is_target[target as usize] {
            reach[item as usize].push(target);
        }
    }
    reach.iter_mut().for_each(|targets| targets.sort_unstable());
    let (chances, Amounts { each, unit }) = if has_chances {
        let mut units = FINEST;
        while units * reach.len() as u64 >= LARGEST_SUM {
            units /= 10;
        }
        let profits = Amounts { each: vec![units; reach.len()], unit: Number::new(1, units as i64) };
        (graph.vertices().map(probability).collect::<Result<_, _>>()?, profits)
    } else {
        (vec![1.0; reach.len()], Amounts::of_vertices(graph, "profit")?)
    };
    if each.iter().sum::<u64>() >= LARGEST_SUM {
        return Err(Error::Input("the values of \"profit\" have too many digits to add exactly; round them".into()));
    }
    let profits =
        each.iter().zip(is_target).map(|(&profit, counts)| if counts { profit as f64 } else { 0.0 }).collect();
    Ok((Sites { reach, chances, profits, unit }, is_item))
}

/// Whether it is an item, and whether a target.
fn roles(vertex: &Vertex) -> Result<(bool, bool), Error> {
    let role = vertex.attributes.get("role").map_or("both".into(), Value::to_string);
    match role.to_lowercase().as_str() {
        "item" => Ok((true, false)),
        "target" => Ok((false, true)),
        "both" => Ok((true, true)),
        _ => Err(refusal(vertex, "role", &role, "item, target or both")),
    }
}

fn probability(vertex: &Vertex) -> Result<f64, Error> {
    match vertex.attributes.get("probability") {
        None => Ok(VertexAttribute::USUAL_PROBABILITY),
        Some(&Value::Number(chance)) if (0.0..=1.0).contains(&chance) => Ok(chance),
        Some(value) => Err(refusal(vertex, "probability", &value.to_string(), "a number from 0 to 1")),
    }
}

fn refusal(vertex: &Vertex, name: &str, value: &str, wanted: &str) -> Error {
    Error::Input(format!("the vertex \"{}\" has the {name} \"{value}\", but a {name} must be {wanted}", vertex.name))
}

/// Whether the vertices have places, and every edge is shorter than every other pair.
pub fn has_discs(graph: &Graph) -> bool {
    let place =
        |vertex: &Vertex| Some([vertex.attributes.get("x")?.as_number()?, vertex.attributes.get("y")?.as_number()?]);
    if graph.is_directed() || graph.vertex_count() > MOST_DISCS || graph.edge_count() == 0 {
        return false;
    }
    let Some(places) = graph.vertices().map(place).collect::<Option<Vec<_>>>() else { return false };
    let apart = |(first, second): (VertexId, VertexId)| {
        let [across, up] = [0, 1].map(|axis| places[first as usize][axis] - places[second as usize][axis]);
        across * across + up * up
    };
    let longest = graph.compact().pairs().map(apart).fold(0.0, f64::max);
    let pairs = graph.compact().vertices().flat_map(|second| (0..second).map(move |first| (first, second)));
    pairs.filter(|&pair| apart(pair) <= longest).count() == graph.edge_count()
}
