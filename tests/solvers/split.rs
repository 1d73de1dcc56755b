//! Partitions and covers, against brute force and known values.

use proptest::prelude::*;
use tightknit::number::Number;
use tightknit::run::{Deadline, Run};
use tightknit::{Graph, Question, Status, examples};

use crate::harness::{
    FAR, assert_sound_whenever_stopped, cases, distances_within, graph_of, is_club, members_of, optimum, random_graph,
    run_until,
};

const MODELS: [&str; 7] = ["clique", "club", "distance-clique", "plex", "defective-clique", "bundle", "quasi-clique"];

/// `slack` is s, k + 1, or 1.2 less gamma in fifths.
fn question(problem: &str, model: &str, slack: u32, connected: bool) -> Question {
    let question = Question::new(problem).with("model", model).with("connected", connected);
    match model {
        "clique" => question,
        "defective-clique" => question.with("k", slack - 1),
        "quasi-clique" => question.with("gamma", format!("{}/5", 6 - slack)),
        _ => question.with("s", slack),
    }
}

/// For each set, whether it is a part.
fn all_parts(graph: &Graph, model: &str, slack: u32, connected: bool) -> Vec<bool> {
    let sets = 1 << graph.vertex_count();
    let whole = distances_within(graph, sets - 1, false);
    let is_connected: Vec<bool> = (0..sets).map(|set| is_club(graph, set, FAR - 1, false)).collect();
    let is_part = |set: usize| {
        let (members, size) = (members_of(set), set.count_ones());
        let misses = |&one: &usize| members.iter().filter(|&&other| whole[one][other] > 1).count() as u32;
        let missing = members.iter().map(misses).sum::<u32>() / 2;
        match model {
            "clique" => missing == 0,
            "club" => is_club(graph, set, slack, false),
            "distance-clique" => members.iter().all(|&one| members.iter().all(|&other| whole[one][other] <= slack)),
            "plex" => members.iter().all(|member| misses(member) < slack),
            "defective-clique" => missing < slack,
            "bundle" => (0..=set).all(|rest| rest & !set != 0 || rest.count_ones() <= slack || is_connected[rest]),
            _ => 10 * missing <= (slack - 1) * size * size.saturating_sub(1),
        }
    };
    (0..sets).map(|set| is_part(set) && (!connected || is_connected[set])).collect()
}

fn fewest_parts(is_part: &[bool], may_overlap: bool) -> Number {
    let mut fewest = vec![0; is_part.len()];
    for left in 1..is_part.len() {
        let takes_first = |&part: &usize| part >> left.trailing_zeros() & 1 == 1;
        let parts = (1..is_part.len()).filter(takes_first).filter(|&part| is_part[part]);
        let usable = parts.filter(|part| may_overlap || part & !left == 0);
        fewest[left] = 1 + usable.map(|part| fewest[left & !part]).min().unwrap();
    }
    Number::whole(fewest[is_part.len() - 1])
}

proptest! {
    #![proptest_config(cases(300))]

    #[test]
    fn every_variant_agrees_with_brute_force_and_is_sound_whenever_stopped(
        vertices in 2..11_u32, degree in 1.0..5.0, model in 0..7_usize, slack in 1..5_u32, connected: bool, seed: u64,
    ) {
        let graph = random_graph(vertices, degree, seed);
        let is_part = all_parts(&graph, MODELS[model], slack, connected);
        for problem in ["partition", "cover"] {
            let question = question(problem, MODELS[model], slack, connected);
            let best = fewest_parts(&is_part, problem == "cover");
            prop_assert_eq!(optimum(&graph, &question), best, "{:?}", question);
            assert_sound_whenever_stopped(&graph, &question, best, seed);
        }
    }
}

proptest! {
    #![proptest_config(cases(30))]

    #[test]
    fn the_named_methods_give_true_bounds(vertices in 2..11_u32, degree in 1.0..5.0, s in 2..5_u32, seed: u64) {
        let graph = random_graph(vertices, degree, seed);
        for (model, method) in [("club", "ball-cover"), ("clique", "tabu")] {
            let best = fewest_parts(&all_parts(&graph, model, s, false), false);
            for last_poll in [0, 5, 50, 500] {
                let question = question("partition", model, s, false).with("method", method);
                let (outcome, _) = run_until(&graph, &question, last_poll);
                prop_assert!(outcome.lower.unwrap() <= best && best <= outcome.upper.unwrap());
            }
        }
    }

    /// These graphs are beyond brute force, and large enough for weights, lists and trees to be needed.
    #[test]
    fn looser_rules_never_take_more_parts(vertices in 15..26_u32, degree in 2.0..6.0, s in 2..4_u32, seed: u64) {
        let graph = random_graph(vertices, degree, seed);
        let fewest = |problem, model, connected| optimum(&graph, &question(problem, model, s, connected));
        let chain = ["clique", "defective-clique", "bundle", "plex", "club", "distance-clique"];
        let (partitions, covers) = (chain.map(|it| fewest("partition", it, true)), chain.map(|it| fewest("cover", it, true)));
        prop_assert!(partitions.iter().rev().is_sorted() && covers.iter().rev().is_sorted());
        for (place, model) in chain.into_iter().enumerate() {
            prop_assert!(fewest("cover", model, false) <= covers[place] && covers[place] <= partitions[place]);
        }
    }
}

#[test]
fn worked_examples_come_out() {
    let (pentagons, star) = (graph_of("0-1 1-2 2-3 3-4 4-0 0-5 5-6 6-7 7-8 8-0"), graph_of("0-1 0-2 0-3 0-4"));
    let [karate, lesmis] = ["karate", "les-miserables"].map(|id| examples::example(id).unwrap().graph);
    // A partition, a connected partition, a cover, and a connected cover.
    for (graph, model, slack, values) in [
        (&pentagons, "club", 2, &[3, 3, 2, 2][..]),
        (&pentagons, "distance-clique", 2, &[2; 4]),
        (&pentagons, "clique", 1, &[5; 4]),
        (&pentagons, "plex", 2, &[3; 4]),
        (&pentagons, "bundle", 3, &[2; 4]),
        (&pentagons, "defective-clique", 2, &[3; 4]),
        (&pentagons, "quasi-clique", 3, &[3; 4]),
        (&star, "plex", 2, &[2, 3, 2, 2]),
        (&karate, "club", 3, &[2; 4]),
        (&karate, "plex", 2, &[12, 13, 12, 13]),
        (&karate, "defective-clique", 2, &[13; 4]),
        (&karate, "quasi-clique", 2, &[17, 17, 14]),
        (&karate, "quasi-clique", 3, &[10, 10, 7]),
        (&lesmis, "plex", 2, &[23, 27, 23, 23]),
        (&lesmis, "club", 2, &[10; 4]),
    ] {
        let variants = [("partition", false), ("partition", true), ("cover", false), ("cover", true)];
        for ((problem, connected), &value) in variants.into_iter().zip(values) {
            let question = question(problem, model, slack, connected);
            assert_eq!(optimum(graph, &question), Number::whole(value), "{question:?}");
        }
    }
}

#[test]
fn the_named_methods_reach_the_optimum_of_the_karate_club() {
    let karate = examples::example("karate").unwrap().graph;
    for (model, method, parts) in [("club", "ball-cover", 4.0), ("clique", "tabu", 20.0)] {
        let report = tightknit::solve(&karate, &question("partition", model, 2, false).with("method", method), None);
        assert_eq!(report.unwrap().value(), Some(parts));
    }
}

#[test]
fn a_long_path_and_a_large_star_get_an_answer_from_little_work() {
    let names: Vec<String> = (0..30_000).map(|vertex| vertex.to_string()).collect();
    let path = Graph::from_edges(names.windows(2).map(|pair| (&*pair[0], &*pair[1])));
    let star = Graph::from_edges(names[1..].iter().map(|leaf| ("0", &**leaf)));
    for (graph, model, parts) in
        [(&path, "club", 10_000.0), (&path, "plex", 10_000.0), (&star, "club", 1.0), (&star, "clique", 29_999.0)]
    {
        let mut run = Run::new(graph, &question("partition", model, 2, true)).unwrap();
        let report = run.solve_within(100_000_000, &mut Deadline(None)).unwrap();
        assert!(report.upper().unwrap() <= parts + 1.0 && report.lower().unwrap() >= parts - 1.0, "{model}");
        assert!(report.status() != Status::Optimal || report.value() == Some(parts));
    }
}
