//! The checkers reject spoiled answers.

use serde_json::{Value, json};
use tightknit::question::{Description, Sense};
use tightknit::{Graph, Question, Status};

use crate::instances::{example, several};
use crate::{WORK, answer_or_refusal, audit, for_every_problem, trying};

/// The value with one thing changed, somewhere within it.
fn spoiled(value: &Value, graph: &Graph) -> Vec<Value> {
    let names = || graph.vertices().take(9).map(|vertex| json!(vertex.name));
    let mut all = match value {
        Value::String(_) => names().chain([json!("nobody")]).collect(),
        Value::Number(number) => [-1, 1].map(|step| shifted(&json!(number), step)).into(),
        Value::Array(items) => {
            let longer = names().chain(items.first().cloned()).map(|item| json!([&items[..], &[item]].concat()));
            let mut all = Vec::from_iter(longer.chain([json!([]), json!(items.get(1..).unwrap_or_default())]));
            for (place, item) in items.iter().enumerate().take(2) {
                all.extend(spoiled(item, graph).into_iter().map(|item| replaced(value, place, item)));
            }
            all
        }
        Value::Object(fields) => {
            let within = |(name, field): (&String, &Value)| {
                Vec::from_iter(spoiled(field, graph).into_iter().map(|field| replaced(value, name, field)))
            };
            fields.iter().flat_map(within).chain([json!({})]).collect()
        }
        _ => Vec::new(),
    };
    all.retain(|other| other != value);
    all
}

fn replaced(whole: &Value, index: impl serde_json::value::Index, part: Value) -> Value {
    let mut whole = whole.clone();
    whole[index] = part;
    whole
}

fn shifted(number: &Value, step: i64) -> Value {
    number.as_i64().map_or_else(|| json!(number.as_f64().unwrap_or(50.0) + step as f64), |whole| json!(whole + step))
}

/// The answer claims this value as the optimum.
fn claiming(answer: &Value, value: &Value) -> Value {
    ["value", "lower", "upper"].into_iter().fold(answer.clone(), |answer, name| replaced(&answer, name, value.clone()))
}

fn for_every_optimum(test: impl Fn(&Description, &Graph, &Question, Value)) {
    for_every_problem(|description| {
        for (graph, question) in several(description) {
            let report = answer_or_refusal(&graph, &question, WORK).unwrap();
            if report.status() == Status::Optimal {
                test(description, &graph, &question, report.to_json(&graph));
            }
        }
    });
}

#[test]
fn no_solution_passes_for_better_than_the_optimum() {
    for_every_optimum(|description, graph, question, answer| {
        let step = if description.sense == Sense::Minimise { -1 } else { 1 };
        if answer["value"] == "infinity" && step == 1 {
            return;
        }
        let better = claiming(&answer, &shifted(&answer["value"], step));
        for solution in spoiled(&answer["solution"], graph).into_iter().chain([answer["solution"].clone()]) {
            let claim = replaced(&better, "solution", solution);
            // A frontier's value only counts its points.
            let is_frontier = claim["solution"]["frontier"].as_array().is_some_and(|own| claim["value"] == own.len());
            assert!(trying(&claim, || audit(graph, question, &claim)).is_err() || is_frontier, "{claim}");
        }
    });
}

#[test]
fn an_optimum_with_a_worse_value_or_with_bounds_that_do_not_fit_is_rejected() {
    for_every_optimum(|description, graph, question, answer| {
        let worse = shifted(&answer["value"], if description.sense == Sense::Minimise { 1 } else { -1 });
        let mut claims = vec![claiming(&answer, &worse), replaced(&answer, "status", json!("infeasible"))];
        claims.extend(["value", "lower", "upper"].map(|name| replaced(&answer, name, worse.clone())));
        let wild = [json!(i64::MAX - 1), json!(i64::MIN + 1), json!(4_294_967_298_u64), json!(1e-17), json!(1e18)];
        claims.extend(wild.iter().map(|value| claiming(&answer, value)));
        for claim in claims {
            assert!(trying(&claim, || audit(graph, question, &claim)).is_err(), "{claim}");
        }
    });
}

#[test]
fn every_field_of_a_solution_is_looked_at() {
    for_every_problem(|description| {
        let (graph, question) = example(description);
        let answer = answer_or_refusal(&graph, &question, WORK).unwrap().to_json(&graph);
        for (name, field) in answer["solution"].as_object().unwrap() {
            let is_rejected = |field: Value| {
                let claim = replaced(&answer, "solution", replaced(&answer["solution"], name, field));
                // A name that the graph lacks is caught before any checker.
                trying(&claim, || audit(&graph, &question, &claim))
                    .is_err_and(|cause| !cause.to_string().contains(": in \""))
            };
            assert!(
                spoiled(field, &graph).into_iter().filter(|field| is_rejected(field.clone())).count() > 0,
                "{name}"
            );
        }
    });
}
