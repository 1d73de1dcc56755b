//! Parameters at and past their limits, and data that are huge, tiny or no numbers.

use tightknit::graph::{Attributes, Value};
use tightknit::number::Number;
use tightknit::question::{Description, Kind};
use tightknit::{Graph, Question};

use crate::instances::{example, random, variations};
use crate::{answer_or_refusal, for_every_problem, trying};

const WORK: u64 = 3_000_000;
const EXTREMES: [&str; 9] = [
    "0",
    "1/3",
    "1",
    "1/99999999999",
    "99999999998/99999999999",
    "2147483648",
    "4294967297",
    "99999999999",
    "infinity",
];

fn numeric<'own>(description: &'own Description, question: &Question) -> impl Iterator<Item = &'own str> {
    let is_numeric = |name: &&str| {
        let case = description.parameter(name).unwrap().case(question);
        case.is_some_and(|case| matches!(case.kind, Kind::Number(_)))
    };
    description.parameters.iter().map(|parameter| parameter.name.as_str()).filter(is_numeric)
}

#[test]
fn a_parameter_is_accepted_up_to_its_limits_and_refused_by_name_past_them() {
    for_every_problem(|description| {
        let graph = random(description, 1);
        for question in variations(description, &Question::new(&description.id)) {
            for name in numeric(description, &question) {
                let parameter = description.parameter(name).unwrap().within(&question);
                let Kind::Number(range) = &parameter.kind else { unreachable!() };
                let ends = [range.least].into_iter().chain(range.most_for(&graph));
                let near = ends.flat_map(|end| [-1, 0, 1].map(|step| (end + Number::whole(step)).to_string()));
                for text in near.chain(EXTREMES.iter().chain(&["", "x", "1e30", "NaN"]).map(|&text| text.into())) {
                    let asked = description.set(&question, name, &text);
                    let is_valid = text.parse().is_ok_and(|number| range.accepts(number, &graph));
                    let answer = trying(&asked, || answer_or_refusal(&graph, &asked, WORK));
                    if !(is_valid || range.or_infinity && text == "infinity") {
                        assert!(answer.is_err_and(|cause| cause.contains(name)), "{asked:?}");
                    }
                }
            }
        }
    });
}

/// Each parameter that accepts it gets the value.
fn all_at(description: &Description, question: &Question, text: &str, graph: &Graph) -> Question {
    numeric(description, question).fold(question.clone(), |question, name| {
        let asked = description.set(&question, name, text);
        if tightknit::question::Arguments::resolve(description, &asked, graph).is_ok() { asked } else { question }
    })
}

fn mapped(graph: &Graph, change: &dyn Fn(f64) -> Value) -> Graph {
    fn map(value: &Value, change: &dyn Fn(f64) -> Value) -> Value {
        match value {
            Value::Number(number) => change(*number),
            Value::List(items) => Value::List(items.iter().map(|item| map(item, change)).collect()),
            other => other.clone(),
        }
    }
    let apply = |attributes: &mut Attributes| {
        // Probabilities would be refused before the rest is looked at.
        for (name, value) in attributes.clone().iter().filter(|(name, _)| !["probability", "influence"].contains(name))
        {
            attributes.set(name.into(), map(value, change));
        }
    };
    let mut graph = graph.clone();
    (0..graph.vertex_count() as u32).for_each(|vertex| apply(&mut graph.vertex_mut(vertex).attributes));
    let count = graph.edges().len() as u32;
    (0..count).for_each(|edge| apply(graph.edge_attributes_mut(edge)));
    graph
}

#[test]
fn extreme_data_with_extreme_parameters_are_answered_or_refused() {
    let scales = [0.0, -1.0, 1e-300, 1e-12, 0.1, 1.0 / 3.0, 1.0, 5e9, 1e13, 1e18, 1e300, f64::INFINITY];
    for_every_problem(|description| {
        let mut questions = vec![(random(description, 2), Question::new(&description.id)), example(description)];
        if description.parameter("length").is_some() {
            questions.push((random(description, 3), Question::new(&description.id).with("length", "length")));
        }
        for (plain, question) in questions.into_iter().filter(|(graph, _)| graph.vertex_count() < 20) {
            let scaled = scales.map(|scale| (scale, mapped(&plain, &|number| Value::Number(number * scale))));
            let shifted = [1e-9, 1e13].map(|shift| (shift, mapped(&plain, &|number| Value::Number(number + shift))));
            let worded = (f64::NAN, mapped(&plain, &|_| Value::Text("many".into())));
            for (change, graph) in scaled.into_iter().chain(shifted).chain([worded]) {
                let mut asked = Vec::from_iter(EXTREMES.map(|text| all_at(description, &question, text, &graph)));
                asked.push(question.clone());
                asked.dedup();
                for asked in asked {
                    let answer = trying((change, &asked), || answer_or_refusal(&graph, &asked, WORK));
                    assert!(answer.err().is_none_or(|cause| cause.len() > 15), "{asked:?}");
                }
            }
        }
    });
}
