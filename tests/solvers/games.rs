//! Rumours, coverage, inference and knapsacks, against brute force and the papers' examples.

use proptest::prelude::*;
use tightknit::graph::{Attributes, GraphBuilder, Value};
use tightknit::number::Number;
use tightknit::{Graph, Question, Status, solve};

use crate::harness::{assert_sound_whenever_stopped, cases, graph_of, members_of, optimum, random_graph, run_until};

/// Vertices with these columns of numbers, and these arcs.
fn graph_with(columns: &[(&str, Vec<f64>)], is_directed: bool, arcs: &[(u32, u32)]) -> Graph {
    let mut builder = GraphBuilder::new(is_directed);
    for place in 0..columns[0].1.len() {
        let vertex = builder.vertex(&format!("v{place}"));
        columns.iter().for_each(|(name, values)| {
            builder.attributes_mut(vertex).set((*name).into(), Value::Number(values[place]))
        });
    }
    arcs.iter().for_each(|&(tail, head)| _ = builder.join(tail, head, Attributes::default()));
    builder.finish()
}

fn total(values: &[f64], set: usize) -> f64 {
    members_of(set).iter().map(|&member| values[member]).sum()
}

fn within(costs: &[f64], budget: f64) -> impl Iterator<Item = usize> {
    (0..1 << costs.len()).filter(move |&set| total(costs, set) <= budget)
}

/// The least, over the leader's sets, of the most over the follower's that avoid it.
fn minimax(count: usize, [budget, picks]: [u32; 2], worth: impl Fn(usize, usize) -> f64) -> f64 {
    let ones = vec![1.0; count];
    let reply = |removed| {
        within(&ones, picks.into()).filter(|set| set & removed == 0).map(|set| worth(removed, set)).fold(0.0, f64::max)
    };
    within(&ones, budget.into()).map(reply).fold(f64::MAX, f64::min)
}

/// Also by each other method, and wherever it is stopped.
fn assert_optimum(graph: &Graph, question: &Question, method: &str, best: f64, seed: u64) {
    let value = optimum(graph, question);
    assert!((value.to_f64() - best).abs() < 1e-8, "{question:?}: {value}, not {best}");
    for question in [question.clone(), question.clone().with("method", method)] {
        let own = optimum(graph, &question);
        assert!((own.to_f64() - best).abs() < 1e-8, "{question:?}: {own}, not {best}");
        assert_sound_whenever_stopped(graph, &question, own, seed);
    }
}

proptest! {
    #![proptest_config(cases(80))]

    #[test]
    fn rumours_agree_with_brute_force(vertices in 2..9_u32, degree in 1.0..4.0, budget in 0..3_u32, seeds in 1..4_u32, seed: u64) {
        let (graph, budget, seeds) = (random_graph(vertices, degree, seed), budget.min(vertices), seeds.min(vertices));
        let question = Question::new("misinformation").with("budget", budget).with("seeds", seeds).with("scenarios", 4);
        let json = solve(&graph, &question, None).unwrap().to_json(&graph);
        let bit = |name: &serde_json::Value| 1_usize << name.as_str().unwrap()[1..].parse::<u32>().unwrap();
        let arcs = |live: &serde_json::Value| live.as_array().unwrap().iter().map(|arc| (bit(&arc[0]), bit(&arc[1]))).collect();
        let scenarios: Vec<Vec<(usize, usize)>> = json["solution"]["scenarios"].as_array().unwrap().iter().map(arcs).collect();
        let spread = |deleted: usize, seeded: usize| {
            let step = |reached: usize, &(tail, head): &(usize, usize)| if reached & tail != 0 { reached | head & !deleted } else { reached };
            let reach = |live: &Vec<_>| (0..vertices).flat_map(|_| live).fold(seeded, step).count_ones();
            f64::from(scenarios.iter().map(reach).sum::<u32>()) / 4.0
        };
        assert_optimum(&graph, &question, "x-space", minimax(vertices as usize, [budget, seeds], spread), seed);
    }

    #[test]
    fn coverage_and_inference_agree_with_brute_force(
        count in 2..10_usize, density in 0.1..0.5_f64, budget in 0..4_u32, picks in 1..5_u32, seed: u64,
    ) {
        let (mut random, budget, picks) = (fastrand::Rng::with_seed(seed), budget.min(count as u32), picks.min(count as u32));
        let pairs = (0..count as u32).flat_map(|tail| (0..count as u32).map(move |head| (tail, head)));
        let arcs: Vec<_> = pairs.filter(|(tail, head)| tail != head && random.f64() < density).collect();
        let profits: Vec<f64> = (0..count).map(|_| f64::from(random.u8(..20)) / 2.0).collect();
        let chances: Vec<f64> = (0..count).map(|_| f64::from(random.u8(..=10)) / 10.0).collect();
        for (problem, column, profits, chances) in [
            ("coverage-interdiction", ("profit", profits.clone()), &profits, &vec![1.0; count]),
            ("inference-interdiction", ("probability", chances.clone()), &vec![1.0; count], &chances),
        ] {
            let worth = |_, set: usize| {
                let reaching = |target| members_of(set).into_iter().filter(|&item| item == target || arcs.contains(&(item as u32, target as u32))).collect::<Vec<_>>();
                (0..count).map(|target| profits[target] * (1.0 - reaching(target).iter().map(|&item| 1.0 - chances[item]).product::<f64>())).sum()
            };
            let (graph, question) = (graph_with(&[column], true, &arcs), Question::new(problem).with("budget", budget).with("picks", picks));
            assert_optimum(&graph, &question, "interdiction-cuts", minimax(count, [budget, picks], worth), seed);
        }
    }

    #[test]
    fn knapsacks_agree_with_brute_force_whatever_the_size_of_their_numbers(
        count in 1..8_usize, most in prop::sample::select(vec![6_u32, 60, 1_000_000_000]), share in 0.0..1.1_f64, budget in 0..6_u32, shields in 0..4_u32, seed: u64,
    ) {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut draw = |most: u32| Vec::from_iter((0..count).map(|_| f64::from(random.u32(..most))));
        let [profits, weights, attacks, defences] = [most, most, 4, 3].map(&mut draw);
        let capacity = (share * weights.iter().sum::<f64>()).floor();
        let packed = |removed: usize| within(&weights, capacity).filter(|set| set & removed == 0).map(|set| total(&profits, set)).fold(0.0, f64::max);
        let attacked: Vec<(usize, f64)> = within(&attacks, budget.into()).map(|removed| (removed, packed(removed))).collect();
        let worst = |shielded: usize| attacked.iter().filter(|own| own.0 & shielded == 0).fold(f64::MAX, |least, own| own.1.min(least));
        let best = within(&defences, shields.into()).map(worst).fold(0.0, f64::max);
        let columns = [("profit", profits.clone()), ("weight", weights.clone()), ("attack_cost", attacks.clone()), ("fortify_cost", defences.clone())];
        let (graph, ask) = (graph_with(&columns, false, &[]), |problem| Question::new(problem).with("capacity", capacity).with("budget", budget));
        assert_optimum(&graph, &ask("knapsack-interdiction"), "x-space", worst(0), seed);
        assert_optimum(&graph, &ask("knapsack-fortification").with("fortify", shields), "fortification-cuts", best, seed);
    }

    #[test]
    fn the_x_space_search_cuts_cliques_as_well_as_the_default(vertices in 1..8_u32, degree in 1.0..6.0, budget in 0..5_u32, seed: u64) {
        let (graph, question) = (random_graph(vertices, degree, seed), Question::new("clique-interdiction").with("budget", budget));
        assert_optimum(&graph, &question, "x-space", optimum(&graph, &question).to_f64(), seed);
    }
}

/// With weights this large the table is coarse, or gives way to the plain tree. Scaling them must change nothing.
#[test]
fn a_huge_capacity_gives_the_answer_of_a_small_one() {
    for count in [20, 26] {
        let mut random = fastrand::Rng::with_seed(count);
        let [profits, weights] = [(); 2].map(|()| Vec::from_iter((0..count).map(|_| f64::from(random.u32(1..100)))));
        let value = |problem, scale: f64| {
            let scaled =
                |values: &[f64]| values.iter().map(|value| value * scale + f64::from(u8::from(scale > 1.0))).collect();
            let graph = graph_with(&[("profit", scaled(&profits)), ("weight", scaled(&weights))], false, &[]);
            let question = Question::new(problem).with("capacity", 300.5 * scale).with("budget", 3);
            (optimum(&graph, &question).to_f64() / scale).floor()
        };
        for problem in ["knapsack-interdiction", "knapsack-fortification"] {
            assert_eq!(value(problem, 1e7), value(problem, 1.0));
        }
    }
}

#[test]
fn the_worked_examples_come_out() {
    let knapsack = graph_with(
        &[("profit", vec![10.0, 7.0, 6.0, 5.0, 3.0]), ("weight", vec![5.0, 4.0, 3.0, 2.0, 1.0])],
        false,
        &[],
    );
    let ask = |problem| Question::new(problem).with("capacity", 7);
    let values = [0, 1, 2, 3].map(|budget| optimum(&knapsack, &ask("knapsack-interdiction").with("budget", budget)));
    assert_eq!(values, [15, 13, 13, 8].map(Number::whole));
    let values = [0, 1, 2]
        .map(|shields| optimum(&knapsack, &ask("knapsack-fortification").with("budget", 3).with("fortify", shields)));
    assert_eq!(values, [8, 10, 15].map(Number::whole));

    let sites = |problem, edges, name: &str, numbers: &[(&str, f64)]| {
        let mut graph = graph_of(edges);
        for vertex in 0..graph.vertex_count() as u32 {
            let own = graph.vertex_mut(vertex);
            let role = if own.name.parse::<u8>().is_ok() { "item" } else { "target" };
            own.attributes.set("role".into(), Value::Text(role.into()));
            numbers
                .iter()
                .filter(|number| number.0 == own.name)
                .for_each(|number| own.attributes.set(name.into(), Value::Number(number.1)));
        }
        [0, 1, 2]
            .map(|budget| optimum(&graph, &Question::new(problem).with("picks", 2).with("budget", budget)).to_f64())
    };
    let profits = [("a", 5.0), ("b", 9.0), ("c", 6.0), ("d", 4.0)];
    assert_eq!(sites("coverage-interdiction", "1-a 1-c 2-a 2-b 3-a 3-c 3-d", "profit", &profits), [24.0, 15.0, 11.0]);
    let chances = [("1", 0.3), ("2", 0.5), ("3", 0.4)];
    assert_eq!(sites("inference-interdiction", "1-a 2-a 2-b 3-a 3-c", "probability", &chances), [1.6, 0.98, 0.3]);

    let diamond = graph_with(&[("x", vec![0.0; 7])], true, &[(0, 1), (0, 2), (1, 3), (2, 3), (3, 4), (3, 5), (5, 6)]);
    for (budget, seeds, spread) in [(0, 1, 7), (1, 1, 3), (2, 1, 2), (1, 2, 5)] {
        let question = Question::new("misinformation").with("budget", budget).with("seeds", seeds).with("scenarios", 2);
        let (outcome, _) = run_until(&diamond, &question, usize::MAX);
        assert_eq!((outcome.status, outcome.value), (Status::Optimal, Some(Number::whole(spread))));
    }
}
