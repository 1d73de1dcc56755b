//! Names and order mean nothing to an optimum.

use fastrand::Rng;
use serde_json::Value;
use tightknit::graph::{self, GraphBuilder};
use tightknit::run::question_of;
use tightknit::{Graph, Status};

use crate::instances::several;
use crate::{WORK, answer_or_refusal, for_every_problem, trying};

/// It has every sign that lists of names give a meaning to.
fn awkward(name: &str) -> String {
    format!("\"{name}\", a-b:c; <é>")
}

fn shuffled<Item>(items: impl Iterator<Item = Item>, random: &mut Rng) -> Vec<Item> {
    let mut keyed = Vec::from_iter(items.map(|item| (random.u64(..), item)));
    keyed.sort_unstable_by_key(|&(key, _)| key);
    keyed.into_iter().map(|(_, item)| item).collect()
}

fn disguised(graph: &Graph, random: &mut Rng) -> Graph {
    let mut builder = GraphBuilder::new(graph.is_directed());
    for vertex in shuffled(graph.vertices(), random) {
        let place = builder.vertex(&awkward(&vertex.name));
        *builder.attributes_mut(place) = vertex.attributes.clone();
    }
    for edge in shuffled(graph.edges(), random) {
        let ends = [edge.source, edge.target].map(|end| builder.vertex(&awkward(&graph.vertex(end).name)));
        let turn = usize::from(!graph.is_directed() && random.bool());
        builder.join(ends[turn], ends[1 - turn], edge.attributes.clone());
    }
    builder.finish()
}

/// Scenarios are drawn vertex by vertex, so another order is another sample, unless nothing is left to chance.
fn without_chance(mut graph: Graph) -> Graph {
    let (ends, mut is_reached) = (Vec::from_iter(graph.edges().map(|edge| [edge.source, edge.target])), Vec::new());
    for (ends, edge) in ends.into_iter().zip(0..) {
        let heads = &ends[usize::from(graph.is_directed())..];
        let is_live = heads.iter().all(|head| !is_reached.contains(head));
        is_reached.extend(heads.iter().copied().filter(|_| is_live));
        graph.edge_attributes_mut(edge).set("influence".into(), graph::Value::Number(is_live.into()));
    }
    graph
}

fn rename(value: &mut Value, graph: &Graph) {
    match value {
        Value::String(name) if graph.vertices_by_name().contains_key(name.as_str()) => *name = awkward(name),
        Value::Array(items) => items.iter_mut().for_each(|item| rename(item, graph)),
        Value::Object(fields) => fields.values_mut().for_each(|field| rename(field, graph)),
        _ => {}
    }
}

#[test]
fn renamed_and_reordered_vertices_give_the_same_optimum() {
    for_every_problem(|description| {
        for ((graph, question), seed) in several(description).into_iter().zip(0..) {
            let graph = without_chance(graph);
            let first = answer_or_refusal(&graph, &question, WORK).unwrap();
            // The answer names the defaults that were worked out, such as a route's ends, where ties go by order.
            let (mut json, other) = (first.to_json(&graph), disguised(&graph, &mut Rng::with_seed(seed)));
            rename(&mut json["parameters"], &graph);
            let asked = question_of(&json, &other, Some(&question)).unwrap();
            let second = trying(&asked, || answer_or_refusal(&other, &asked, WORK).unwrap());
            // A search within a tolerance may be left with a gap, even on a small graph.
            let is_proved = first.status() == second.status() && first.status() != Status::Stopped;
            assert!(is_proved || description.parameter("tolerance").is_some(), "{asked:?}");
            assert!(first.lower() <= second.upper() && second.lower() <= first.upper(), "{asked:?}");
        }
    });
}
