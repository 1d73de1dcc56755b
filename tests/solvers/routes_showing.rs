//! The path games around their searches: what is read and refused, checked, drawn, scored and saved.

use std::sync::Arc;

use serde_json::{Value as Json, json};
use tightknit::answer::{CERTAIN, Field, Outcome, Piece, Probe, Role, STRONGEST_HINT, Solution, Turn, Worth};
use tightknit::document::Document;
use tightknit::examples::{ENTRIES, example};
use tightknit::graph::{Attributes, GraphBuilder, Value};
use tightknit::number::Number;
use tightknit::run::{Deadline, Run};
use tightknit::saved::{Claim, Saved, packed};
use tightknit::scene::{Figure, Shapes};
use tightknit::{Graph, Question, Report, Status, catalogue, solve};

use crate::harness::pose;

const EXAMPLES: [&str; 5] = ["supply-lines", "shortcuts", "shortcuts-in-doubt", "patrols", "three-roads"];

/// `s t length=2 cost=[1,2]; t u`
fn network(is_directed: bool, edges: &str) -> Graph {
    let mut builder = GraphBuilder::new(is_directed);
    for edge in edges.split(';') {
        let (words, mut data): (Vec<_>, _) = (edge.split_whitespace().collect(), Attributes::default());
        for (name, value) in words[2..].iter().map(|word| word.split_once('=').unwrap()) {
            data.set(name.into(), Value::from_typed(value));
        }
        let (tail, head) = (builder.vertex(words[0]), builder.vertex(words[1]));
        builder.join(tail, head, data);
    }
    builder.finish()
}

fn asking(problem: &str) -> Question {
    Question::new(problem).with("source", "s").with("target", "t")
}

fn explained(graph: &Graph, question: &Question) -> Report {
    Run::new(graph, question).unwrap().explained().solve(&mut Deadline(None)).unwrap()
}

fn answer(graph: &Graph, question: &Question) -> Json {
    explained(graph, question).to_json(graph)
}

fn card(id: &str) -> (Graph, Question) {
    (example(id).unwrap().graph, ENTRIES.iter().find(|entry| entry.id == id).unwrap().question())
}

#[test]
fn a_table_overrides_a_list_which_overrides_a_length_and_what_is_missing_counts_one() {
    for (data, value) in [
        ("", json!(2)),
        ("weight=5", json!(6)),
        ("weight=5 length=0.1 delay=0.2 cost=77", json!(0.3)),
        ("length=1 cost=[2,3,4,5,6]", json!(5)),
        ("cost=\"[2,3]\"", json!(3)),
        ("cost=[2,3] table=[[7,1],[8]]", json!(8)),
        ("delay=infinity", json!("infinity")),
    ] {
        assert_eq!(
            answer(&network(true, &format!("s t {data}")), &asking("path-interdiction"))["value"],
            value,
            "{data}"
        );
    }
    let graph = network(false, "t a length=5; a s length=0.5 delay=0");
    assert_eq!(answer(&graph, &asking("path-interdiction-recourse"))["value"], 5);
}

#[test]
fn lengths_with_too_many_digits_are_rounded_and_the_answer_says_so() {
    let report = explained(&network(true, "s t length=1.4142135623730951"), &asking("path-interdiction"));
    assert_eq!(report.value(), Some(2.414_213_562_373));
    assert!(report.presentation.unwrap().detail.to_string().contains("rounded to 12 decimal places"));
}

#[test]
fn what_makes_no_sense_is_refused_by_name() {
    let plain = asking("path-interdiction");
    for (edges, question, cause) in [
        ("s t length=-1", plain.clone(), "from \"s\" to \"t\" has \"-1\" for its length"),
        ("s t cost=[3,2]", plain.clone(), "falls from 3 to 2"),
        ("s t cost=[]", plain.clone(), "needs a list"),
        ("s t table=[[1,2]]", plain.clone(), "rises from 1 to 2"),
        ("s t length=1e300", plain.clone(), "too large"),
        ("t s", plain.clone(), "\"t\" cannot be reached from the source \"s\""),
        ("s t", plain.clone().with("target", "s"), "both \"s\""),
        ("s t", plain.clone().with("target", "s,t"), "one vertex"),
        ("s t", plain.with("length", "km"), "\"km\""),
        ("s t delay=infinity", asking("randomized-path-interdiction"), "no expected length"),
    ] {
        let message = solve(&network(true, edges), &question, None).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    assert!(solve(&Graph::default(), &Question::new("path-fortification"), None).is_err());
}

#[test]
fn ends_default_to_a_farthest_pair_along_the_arcs_on_small_and_large_graphs() {
    let chain = |count: u32| (0..count).rev().map(|tail| format!("{tail} {}", tail + 1)).collect::<Vec<_>>().join(";");
    for count in [3, 2_000] {
        let (graph, question) = (network(true, &chain(count)), Question::new("path-interdiction").with("budget", 0));
        let expected = json!({"source": "0", "target": count.to_string(), "budget": 0});
        assert_eq!(answer(&graph, &question)["parameters"], expected);
        assert_eq!(answer(&graph, &question.with("target", 2))["parameters"]["source"], "0");
    }
}

#[test]
fn huge_budgets_and_a_route_of_no_steps_are_answered() {
    let (graph, huge) = (network(false, "t s"), "9999999999");
    assert_eq!(answer(&graph, &asking("path-interdiction").with("budget", huge))["value"], 2);
    let defence = asking("path-fortification").with("budget", huge).with("fortify", huge);
    assert_eq!(answer(&graph, &defence)["solution"]["fortified_edges"], json!([["s", "t"]]));
    assert_eq!(answer(&graph, &defence.with("target", "s"))["solution"]["path"], json!(["s"]));
}

#[test]
fn each_checker_rejects_spoiled_answers() {
    let graph = network(true, "s t cost=[1,9]; s a length=2; a t length=2");
    let moves = |hits: &[(u32, u32)], path: &[u32]| {
        Solution::default().with_arcs("hits", hits.to_vec()).with("path", Field::Path(path.to_vec()))
    };
    let lottery = |chance| Solution::default().with("policy", Field::Policy(vec![vec![((0, 1), chance)]]));
    let shielded = |arcs: &[(u32, u32)]| moves(&[(0, 1)], &[0, 2, 1]).with_arcs("fortified_edges", arcs.to_vec());
    let frontier = explained(&graph, &asking("path-interdiction-frontier").with("budget", 1)).outcome.solution.unwrap();
    let point = frontier.frontier().unwrap()[0].clone();
    let listing = |points| Solution::default().with("frontier", Field::Frontier(points));
    let mut boastful = point.clone();
    boastful.vector[2] = Number::whole(99);
    for (problem, solution, value, cause) in [
        ("path-interdiction", moves(&[(0, 1)], &[0, 2, 1]), 5, "not 5"),
        ("path-interdiction", moves(&[(0, 1)], &[0, 1]), 4, "not a shortest"),
        ("path-interdiction", moves(&[(0, 1)], &[0, 2]), 4, "does not lead"),
        ("path-interdiction", moves(&[(1, 0)], &[0, 1]), 1, "unknown"),
        ("path-interdiction-recourse", moves(&[(0, 1); 2], &[0, 2, 1]), 2, "budget"),
        ("path-interdiction-recourse", moves(&[(0, 1)], &[0, 2, 1]), 4, "distance 2"),
        ("path-interdiction-frontier", listing(vec![point.clone(); 2]), 2, "repeated"),
        ("path-interdiction-frontier", listing(vec![boastful]), 1, "does not attain"),
        ("path-interdiction-frontier", listing(vec![point]), 2, "number of points"),
        ("randomized-path-interdiction", lottery(CERTAIN / 2), 4, "add up"),
        ("randomized-path-interdiction", lottery(CERTAIN), 5, "worth 4"),
        ("path-fortification", shielded(&[(0, 1)]), 4, "fortified arc is hit"),
        ("path-fortification", shielded(&[(0, 2); 3]), 4, "than allowed"),
        ("path-fortification", shielded(&[]), 3, "above 3"),
    ] {
        let message =
            pose(&graph, &asking(problem).with("budget", 1)).check(&solution, Number::whole(value)).unwrap_err();
        assert!(message.contains(cause), "{problem}: {message}");
    }
    let claim = Claim { value: Number::whole(4), solution: shielded(&[]) };
    let refusal = Run::new(&graph, &asking("path-fortification")).unwrap().carry(claim).unwrap_err();
    assert_eq!(refusal.to_string(), "an attack makes the distance 5");
}

#[test]
fn every_answer_survives_a_link_and_is_checked_again() {
    let cut_off = (network(true, "s t delay=infinity"), asking("path-interdiction"));
    for (graph, question) in EXAMPLES.map(card).into_iter().chain([cut_off]) {
        let outcome = explained(&graph, &question).outcome;
        let claim = Claim { value: outcome.value.unwrap(), solution: outcome.solution.clone().unwrap() };
        let document = Document::new("", graph.clone(), Vec::new(), question.clone());
        let back = packed::unpack(&packed::pack(&Saved { document, claim: Some(claim.clone()) })).unwrap().0;
        assert_eq!((&*back.document.graph, back.claim), (&graph, Some(claim.clone())));
        let carried = Run::new(&graph, &question).unwrap().carry(claim).unwrap().outcome;
        assert_eq!(carried.lower.or(carried.upper), outcome.value.filter(|_| !outcome.has_frontier()));
    }
}

#[test]
fn a_defence_is_drawn_move_by_move_with_its_new_lengths() {
    let (graph, question) = card("three-roads");
    let views = explained(&graph, &question).presentation.unwrap().views;
    assert!(views.iter().map(|view| &view.name).eq(["Before", "Defend", "Attack", "Reply"]));
    let marks =
        [views[3].marks.clone(), catalogue::find(&question.problem).unwrap().1.marks(&question, &graph)].concat();
    let positions = Arc::new(example("three-roads").unwrap().positions);
    let scene = Figure { graph: Arc::new(graph), positions, marks, ..Figure::default() }.sheet().scene;
    let texts = scene.iter().flat_map(|shapes| if let Shapes::Texts { texts, .. } = shapes { &texts[..] } else { &[] });
    let texts: Vec<&str> = texts.map(|(_, text)| text.as_str()).collect();
    assert!(["2 → 7", "4 +3", "S", "T", "fortified"].iter().all(|text| texts.contains(text)), "{texts:?}");
    assert!(!texts.contains(&"2 +5"), "{texts:?}");
}

#[test]
fn a_frontier_has_no_bounds_until_it_is_whole_and_each_point_has_its_reply() {
    let (graph, question) = card("shortcuts-in-doubt");
    let mut run = Run::new(&graph, &question).unwrap();
    let Outcome { status, value, lower, upper, .. } = run.solve_within(0, &mut Deadline(None)).unwrap().outcome;
    assert_eq!((status, value, lower, upper), (Status::Stopped, Some(Number::whole(1)), None, None));
    let outcome = run.solve(&mut Deadline(None)).unwrap().outcome;
    let aside = run.respond(&outcome, &Probe::Point { point: 1, objective: 1 }).unwrap();
    assert!(aside.sentence.to_string().ends_with("With 1 improvement the distance is 27."));
    assert!(aside.marks.iter().map(|mark| mark.role).eq([Role::SecondPairs, Role::Path, Role::Hit]));
    assert_eq!(run.respond(&outcome, &Probe::Point { point: 3, objective: 0 }), None);
    let table = tightknit::export::table(&graph, &outcome.solution.unwrap());
    assert!(table.starts_with("\"vector_0\",\"vector_1\",\"hits\"\n50,22,"), "{table}");
}

#[test]
fn hints_lead_from_a_poor_move_to_the_best_plain_one() {
    let stacked = (network(false, "t s cost=[0,0,0,4]; s a; a t"), asking("path-interdiction"));
    let starts = ["b-s,a-b", "c2-t", "", "s-t,s-t", "c-t", "a-s"];
    let cases = EXAMPLES.map(card).into_iter().chain([stacked]).zip(starts).zip(["14", "28", "28", "4.8", "6", "2"]);
    for (((graph, question), start), best) in cases {
        let (kind, run) =
            (catalogue::find(&question.problem).unwrap().1.play.pieces, Run::new(&graph, &question).unwrap());
        let (known, (mut played, flaw)) = (Some(explained(&graph, &question).outcome), kind.read(start, &graph));
        assert_eq!(flaw, None);
        let mut worth = Worth::Unknown;
        for _ in 0..8 {
            let turn = Turn { played: kind.field(&played), known: known.clone(), hint: STRONGEST_HINT, reveals: true };
            let judgement = run.judge(&turn, run.score(&turn.played, u64::MAX).unwrap());
            let (hint, mut arcs) = (judgement.hint.unwrap(), turn.played.arcs().to_vec());
            worth = judgement.score.worth;
            let Some(arc) = hint.marks.first().map(|mark| mark.pairs()[0]) else { break };
            let place = arcs.partition_point(|&own| own < arc);
            if hint.sentence.to_string().starts_with("Take") {
                _ = arcs.remove(place)
            } else {
                arcs.insert(place, arc)
            }
            played = Piece::of_arcs(&arcs);
        }
        assert_eq!(worth, Worth::Exactly(best.parse().unwrap()), "{question:?}");
    }
}

#[test]
fn each_hit_of_a_policy_has_a_colour_and_lands_for_certain() {
    let graph = tightknit::examples::example("patrols").unwrap().graph;
    let question =
        Question::new("randomized-path-interdiction").with("source", "s").with("target", "t").with("budget", 2);
    let report = Run::new(&graph, &question).unwrap().explained().solve(&mut Deadline(None)).unwrap();
    let marks = report.presentation.unwrap().views.pop().unwrap().marks;
    for role in [1, 2].map(tightknit::answer::Role::Stake) {
        let chances = &marks.iter().find(|mark| mark.role == role).unwrap().values;
        assert_eq!(chances.iter().fold(Number::whole(0), |sum, &chance| sum + chance), Number::whole(1));
    }
}
