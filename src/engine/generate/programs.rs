//! The random classes of the papers on bilevel programs and Pareto frontiers. Each comes with its question.

use serde_json::{Value as Json, json};

use super::{Definition, Draft, Generator, Size, Values, up_to};
use crate::algebra::json;
use crate::graph::{Attributes, Value};
use crate::question::{Parameter, Question, Range, VALUES};

fn within(least: i64, most: u32, [name, label, help, default]: [&str; 4]) -> Parameter {
    Parameter::new(name, label, help, up_to(most, Range::whole(least, most.into()))).default(default)
}

pub fn covering() -> Definition {
    let definition = "A binary bilevel program of the class QBCov. Costs and rows are from 0 to 99, and each row asks for \
        a quarter of its sum. The follower minimises squares with factors from 0 to 9.";
    let parameters = vec![
        within(2, 200, ["n", "Variables", "The number of variables. Half are the leader's.", "20"]).symbol("n"),
        within(0, 10, ["leader-rows", "Leader's rows", "The number of the leader's own rows.", "1"]),
        within(1, 10, ["linking-rows", "Follower's rows", "The number of rows that tie y to x.", "1"]),
    ];
    Definition {
        generator: Generator::new("qbcov", "Bilevel covering", definition, parameters),
        size: |_| Ok(Size { vertices: 0.0, edges: 0.0 }),
        build: build_covering,
    }
}

fn build_covering(values: &Values, draft: &mut Draft) {
    let (leaders, followers) = (values.whole("n") / 2, values.whole("n").div_ceil(2));
    let mut draw = |count: u32, most: u32| Vec::from_iter((0..count).map(|_| draft.random.u32(..=most)));
    let (c, d) = (draw(leaders, 99), draw(followers, 99));
    let squares = Vec::from_iter((0..followers).map(|_| draw(followers, 9)));
    let mut row = |_| {
        let (x, y) = (draw(leaders, 99), draw(followers, 99));
        json!({"rhs": x.iter().chain(&y).sum::<u32>().div_ceil(4), "x": x, "y": y})
    };
    let [own, linking] =
        ["leader-rows", "linking-rows"].map(|name| (0..values.whole(name)).map(&mut row).collect::<Json>());
    let [x_bounds, y_bounds] = [leaders, followers].map(|count| vec![[0, 1]; count as usize]);
    let program = json!({
        "x_bounds": x_bounds, "y_bounds": y_bounds, "c": c, "d": d, "V": squares, "leader_rows": own, "follower_rows": linking,
    });
    draft.question = Some(Question::of_program(&json::to_text(&program).expect("every list has its length")));
}

fn vector_parameters(count: Parameter) -> Vec<Parameter> {
    vec![
        count.symbol("n"),
        within(1, 20, ["objectives", "Objectives", "The number of values of each item.", "3"]),
        within(1, 1_000_000, ["most", "Largest value", "Values are whole numbers from 0 to this.", "10"]),
    ]
}

fn vector(values: &Values, draft: &mut Draft) -> Value {
    let draw = |_| Value::Number(draft.random.u32(..=values.whole("most")).into());
    Value::List((0..values.whole("objectives")).map(draw).collect())
}

pub fn selection() -> Definition {
    let parameters = vector_parameters(within(1, 10_000, ["n", "Items", "The number of items.", "12"]));
    let definition = "Items with a random value for each objective, of which half may be chosen.";
    Definition {
        generator: Generator::new("pareto-selection", "Items with several values", definition, parameters),
        size: |values| Ok(Size { vertices: values.real("n"), edges: 0.0 }),
        build: |values, draft| {
            for item in 0..draft.count {
                let drawn = vector(values, draft);
                draft.set(item, VALUES, drawn);
            }
            draft.question = Some(Question::new("pareto-selection"));
        },
    }
}

pub fn assignment() -> Definition {
    let parameters = vector_parameters(within(1, 200, ["n", "Vertices a side", "The size of each side.", "5"]));
    let definition = "Two equal sides with all the edges between them, each with a random cost for each objective.";
    Definition {
        generator: Generator::new("pareto-assignment", "Pairs with several costs", definition, parameters),
        size: |values| Ok(Size { vertices: 2.0 * values.real("n"), edges: values.real("n") * values.real("n") }),
        build: |values, draft| {
            let side = values.whole("n");
            for pair in (0..side).flat_map(|left| (side..2 * side).map(move |right| (left, right))) {
                let mut data = Attributes::default();
                data.set(VALUES.into(), vector(values, draft));
                draft.add_edge(pair, data);
            }
            draft.question = Some(Question::new("pareto-assignment"));
        },
    }
}
