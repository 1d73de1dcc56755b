//! Graphs and questions for any problem, made from its description.

use fastrand::Rng;
use tightknit::examples::ENTRIES;
use tightknit::graph::{Attributes, GraphBuilder, Value};
use tightknit::question::{Description, Instance, Kind, vectors};
use tightknit::{Graph, Question};

pub fn graph(count: u32, is_directed: bool, mut are_joined: impl FnMut(u32, u32) -> bool) -> Graph {
    let mut builder = GraphBuilder::new(is_directed);
    (0..count).for_each(|vertex| _ = builder.vertex(&format!("v{vertex}")));
    for (tail, head) in (0..count).flat_map(|tail| (0..count).map(move |head| (tail, head))) {
        if (tail < head || is_directed && tail != head) && are_joined(tail, head) {
            builder.join(tail, head, Attributes::default());
        }
    }
    builder.finish()
}

/// With random values for all that the problem reads.
pub fn furnished(mut graph: Graph, description: &Description, seed: u64) -> Graph {
    let mut random = Rng::with_seed(seed);
    description.attributes.iter().for_each(|attribute| attribute.fill(&mut graph, &mut random));
    vectors::fill_edges(&mut graph, &mut random);
    let count = graph.edges().len() as u32;
    for edge in 0..count {
        let attributes = graph.edge_attributes_mut(edge);
        for name in ["length", "delay"] {
            attributes.set(name.into(), Value::Number(random.u32(1..5).into()));
        }
    }
    graph
}

/// A connected graph of eight vertices that suits the problem.
pub fn random(description: &Description, seed: u64) -> Graph {
    let (mut random, has_sides) = (Rng::with_seed(seed), description.instance == Instance::Sides);
    let joins = |tail: u32, head: u32| head == tail + 1 || random.u32(..5) < 2 && !(has_sides && tail % 2 == head % 2);
    furnished(graph(8, false, joins), description, seed)
}

pub fn example(description: &Description) -> (Graph, Question) {
    let entry = ENTRIES.iter().find(|entry| entry.question().problem == description.id).expect("it needs an example");
    (entry.example().graph, entry.question())
}

/// Its example, and a few random graphs with its defaults.
pub fn several(description: &Description) -> Vec<(Graph, Question)> {
    let count = std::env::var("PROPTEST_CASES").map_or(4, |count| count.parse().unwrap());
    let random = (0..count).map(|seed| (random(description, seed), Question::new(&description.id)));
    [example(description)].into_iter().chain(random).collect()
}

/// The question with every combination of the choices and switches. The default comes first.
pub fn variations(description: &Description, question: &Question) -> Vec<Question> {
    description.parameters.iter().fold(vec![question.clone()], |questions, parameter| {
        let varied = |question: &Question| {
            let values = match parameter.case(question).map(|case| &case.kind) {
                Some(Kind::Choice(choices)) => choices.iter().skip(1).map(|choice| choice.id.as_str()).collect(),
                Some(Kind::Switch) => vec!["true"],
                _ => Vec::new(),
            };
            let others = values.into_iter().map(|value| description.set(question, &parameter.name, value));
            Vec::from_iter([question.clone()].into_iter().chain(others))
        };
        questions.iter().flat_map(varied).collect()
    })
}
