//! Rumours, sites and knapsacks: their data, their checkers, and how their answers read and are drawn.

use std::sync::Arc;

use serde_json::json;
use tightknit::answer::{Field, Outcome, Probe, Role, Solution, Worth};
use tightknit::examples::{ENTRIES, example};
use tightknit::generate::{Recipe, generate};
use tightknit::graph::Value;
use tightknit::number::Number;
use tightknit::question::Sense;
use tightknit::run::{Deadline, Run};
use tightknit::scene::{Bars, Colour, Figure, Shapes};
use tightknit::search::Context;
use tightknit::{Graph, Question, Report, Status, layout, solve};

use crate::harness::{graph_of, pose};

fn asked(id: &str) -> (Graph, Question) {
    (example(id).unwrap().graph, ENTRIES.iter().find(|entry| entry.id == id).unwrap().question())
}

fn explained(graph: &Graph, question: &Question) -> Report {
    Run::new(graph, question).unwrap().explained().solve(&mut Deadline(None)).unwrap()
}

#[test]
fn each_example_reads_as_its_moves() {
    for (id, sentence, detail, views) in [
        (
            "grapevine",
            "reaches 3 on average, down from 7.",
            "for a sample of 50 scenarios. On 5,000 fresh",
            "Before,One scenario,After",
        ),
        ("three-sites", "covers a profit of 15, down from 24.", "", "Before,After"),
        (
            "three-channels",
            "wins 0.98 targets on average, down from 1.6.",
            "worth 1.1, and together 0.98.",
            "Before,After",
        ),
        (
            "five-items",
            "With 1 item removed, the best packing is worth 13.",
            "Unattacked it is worth 15.",
            "Before,After",
        ),
        ("five-items-guarded", "leaves a packing worth 10.", "Uses 1 of a budget of 1.", "Before,Defend,Attack,After"),
    ] {
        let (graph, question) = asked(id);
        let told = explained(&graph, &question).presentation.unwrap();
        assert!(told.sentence.to_string().ends_with(sentence) && told.detail.to_string().contains(detail), "{told:?}");
        assert_eq!(Vec::from_iter(told.views.into_iter().map(|view| view.name)).join(","), views);
    }
}

#[test]
fn each_checker_rejects_spoiled_answers() {
    type Changes = &'static [(&'static str, &'static [u32])];
    let cases: [(&str, Changes, i64, &str); 17] = [
        ("grapevine", &[("deleted", &[3, 4])], 3, "the most is 1"),
        ("grapevine", &[("seeds", &[3])], 3, "is deleted"),
        ("grapevine", &[("seeds", &[9])], 3, "unknown"),
        ("grapevine", &[("scenarios", &[])], 3, "not those of the random seed"),
        ("grapevine", &[], 2, "more than 2"),
        ("grapevine", &[("deleted", &[6]), ("seeds", &[])], 3, "another reply"),
        ("three-sites", &[("deleted", &[3])], 15, "is no item"),
        ("three-sites", &[("deleted", &[0]), ("picks", &[2])], 15, "another reply is worth 24"),
        ("three-channels", &[], 0, "more than 0"),
        ("five-items", &[("deleted", &[2, 3]), ("picks", &[])], 13, "over its budget"),
        ("five-items", &[("picks", &[0, 1])], 17, "over the capacity"),
        ("five-items", &[("picks", &[3])], 13, "a removed item is packed"),
        ("five-items", &[("deleted", &[1]), ("picks", &[])], 13, "beats 13"),
        ("five-items-guarded", &[("fortified", &[0, 1])], 10, "defence is over its budget"),
        (
            "five-items-guarded",
            &[("fortified", &[0]), ("deleted", &[0]), ("picks", &[])],
            0,
            "a fortified item is removed",
        ),
        ("five-items-guarded", &[], 11, "not 11"),
        ("five-items-guarded", &[("fortified", &[4]), ("deleted", &[]), ("picks", &[0])], 10, "beats 10"),
    ];
    for (id, changes, value, cause) in cases {
        let ((graph, question), value) = (asked(id), Number::whole(value));
        let Solution(mut fields) = solve(&graph, &question, None).unwrap().outcome.solution.unwrap();
        for (name, vertices) in changes {
            fields.iter_mut().find(|field| field.0 == *name).unwrap().1 = Field::Vertices(vertices.to_vec());
        }
        let (problem, solution, mut never) = (pose(&graph, &question), Solution(fields), |_: &Outcome, _: bool| false);
        let verdict = problem.check(&solution, value).and_then(|()| {
            let outcome = Outcome { value: Some(value), solution: Some(solution), ..Outcome::default() };
            problem.check_deeply(&outcome, &mut Context::new(Sense::Minimise, &mut never)).unwrap()
        });
        assert!(verdict.as_ref().is_err_and(|message| message.contains(cause)), "{id} {changes:?}: {verdict:?}");
    }
}

#[test]
fn data_that_cannot_be_used_are_refused_by_name() {
    let refusal = |graph: &Graph, question: Question| solve(graph, &question, None).unwrap_err().to_string();
    for (problem, name, value) in [
        ("inference-interdiction", "probability", "1.5"),
        ("coverage-interdiction", "role", "shop"),
        ("coverage-interdiction", "profit", "-1"),
        ("knapsack-interdiction", "weight", "-2"),
        ("knapsack-fortification", "capacity", "-3"),
    ] {
        let mut graph = graph_of("a-b b-c");
        graph.vertex_mut(1).attributes.set(name.into(), Value::from_typed(value));
        let message = refusal(&graph, Question::new(problem));
        assert!(message.contains(&format!("\"b\" has the {name} \"{value}\"")), "{message}");
    }
    let (mut graph, rumour) = (graph_of("a-b b-c"), Question::new("misinformation"));
    assert!(refusal(&graph, rumour.clone().with("scenarios", 9_000_000)).starts_with("scenarios must be at most"));
    for (influence, cause) in [(0.7, "\"b\" add up to 1.2"), (-0.1, "a–b has the influence \"-0.1\"")] {
        graph.edge_attributes_mut(0).set("influence".into(), Value::Number(influence));
        assert!(refusal(&graph, rumour.clone()).contains(cause), "{cause}");
    }
}

#[test]
fn each_arc_is_live_in_its_share_of_the_scenarios() {
    let mut graph = graph_of("a-b").with_direction(true);
    graph.edge_attributes_mut(0).set("influence".into(), Value::Number(0.3));
    let drawn = |seed: u32| {
        let question = Question::new("misinformation").with("scenarios", 20).with("random-seed", seed);
        solve(&graph, &question, None).unwrap().to_json(&graph)["solution"]["scenarios"].as_array().unwrap().clone()
    };
    assert_eq!([1, 2].map(|seed| drawn(seed).iter().filter(|live| **live == json!([["a", "b"]])).count()), [6, 6]);
    assert_ne!(drawn(1), drawn(2));
}

#[test]
fn a_move_meets_its_reply_and_a_look_tells_of_one_vertex() {
    for (id, played, worth) in [
        ("grapevine", &[1][..], Some(4)),
        ("grapevine", &[1, 2], None),
        ("three-sites", &[2], Some(20)),
        ("three-sites", &[4], None),
        ("five-items", &[1], Some(15)),
        ("five-items-guarded", &[], Some(8)),
        ("five-items-guarded", &[0, 1], None),
    ] {
        let (graph, question) = asked(id);
        let score = Run::new(&graph, &question).unwrap().score(&Field::Vertices(played.to_vec()), u64::MAX).unwrap();
        assert_eq!(
            score.worth,
            worth.map_or(Worth::Invalid, |value| Worth::Exactly(Number::whole(value))),
            "{id} {played:?}"
        );
    }
    for (id, words) in [
        ("grapevine", "2 is reached in 50 of 50 scenarios. In scenario 1 the rumour reaches 3 in all."),
        ("three-channels", "Alone, 2 is worth 1. Beside the rival's other picks it adds 0.71."),
    ] {
        let (graph, question) = asked(id);
        let (run, outcome) = (Run::new(&graph, &question).unwrap(), explained(&graph, &question).outcome);
        assert_eq!(run.respond(&outcome, &Probe::Look(vec![1])).unwrap().sentence.to_string(), words);
    }
}

#[test]
fn a_bar_has_the_area_of_its_profit_and_is_found_by_its_middle() {
    let (graph, question) = asked("five-items");
    let marks = explained(&graph, &question).presentation.unwrap().views.remove(0).marks;
    let bars = Bars::of(&graph);
    assert!(bars.positions().into_iter().map(|middle| bars.at(middle).unwrap()).eq(0..5));
    let scene = Figure::of_items(Arc::new(graph), marks).sheet().scene;
    let area = |wanted: Colour| -> f32 {
        let bars = scene.iter().flat_map(|shapes| match shapes {
            Shapes::Polygons { corners, colour } if *colour == wanted => &corners[..],
            _ => &[],
        });
        bars.map(|bar| (bar[3].x - bar[0].x) * (bar[0].y - bar[1].y)).sum()
    };
    assert!((area(Colour::Strong(Role::Member)) / area(Colour::Faint) - 15.0 / 16.0).abs() < 1e-3);
}

#[test]
fn generated_sites_are_drawn_as_discs_or_on_two_sides() {
    let made = |generator: &str| generate(&Recipe { generator: generator.into(), ..Recipe::default() }).unwrap();
    let graph = made("discs").graph;
    let report = explained(&graph, &Question::new("coverage-interdiction").with("budget", 1).with("picks", 2));
    assert_eq!(report.status(), Status::Optimal);
    let (marks, positions) =
        (report.presentation.unwrap().views.pop().unwrap().marks, Arc::new(layout::arrange(&graph)));
    let scene = Figure { graph: Arc::new(graph), positions, marks, ..Figure::default() }.sheet().scene;
    assert!(matches!(&scene[0], Shapes::Discs { centres, fill: Colour::Pale(Role::Member), .. } if centres.len() == 2));
    let graph = made("two-sides").graph;
    assert_eq!(layout::arrange(&graph), layout::Layout::TwoSides.apply(&graph).positions);
}

#[test]
fn the_bars_of_diminishing_returns_add_up_to_the_value() {
    let graph = tightknit::examples::example("three-channels").unwrap().graph;
    let question = Question::new("inference-interdiction").with("budget", 1).with("picks", 2);
    let report = Run::new(&graph, &question).unwrap().explained().solve(&mut Deadline(None)).unwrap();
    let rows = report.presentation.unwrap().bars.unwrap().rows;
    let written = Vec::from_iter(rows.iter().map(|(name, [alone, gain])| format!("{name}: {gain} of {alone}")));
    assert_eq!(written, ["3: 0.8 of 0.8", "1: 0.18 of 0.3"]);
}
