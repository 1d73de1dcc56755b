//! A story changes nothing about its run, and what it says is true.

use proptest::prelude::*;
use tightknit::answer::{Role, Step, StepKind, Story};
use tightknit::question::{Family, Kind};
use tightknit::run::{Deadline, Run};
use tightknit::{Graph, Question, Report, Status, catalogue, examples, solve};

use crate::harness::{cases, is_club, random_graph};

fn tell(graph: &Graph, question: &Question, work: u64) -> (Report, Story) {
    Run::new(graph, question).unwrap().explained().tell(work, &mut Deadline(None)).unwrap()
}

fn karate() -> Graph {
    examples::example("karate").unwrap().graph
}

fn set_of(step: &Step, role: Role) -> usize {
    let marks = step.marks.iter().filter(|mark| mark.role == role);
    marks.flat_map(|mark| &mark.vertices).fold(0, |set, vertex| set | 1 << vertex)
}

/// Every problem by each of its methods, with this `s` if it takes one.
fn questions(s: u32) -> Vec<Question> {
    let mut questions = Vec::new();
    // A bare graph is nothing to these, so `programs_showing` tells theirs.
    for description in catalogue::descriptions().into_iter().filter(|found| found.family != Family::Programs) {
        let mut question = Question::new(&description.id);
        if description.parameter("s").is_some() {
            question = question.with("s", s);
        }
        match description.parameter("method").map(|method| &method.within(&question).kind) {
            Some(Kind::Choice(methods)) => {
                questions.extend(methods.iter().map(|method| question.clone().with("method", &method.id)));
            }
            _ => questions.push(question),
        }
    }
    questions.push(Question::new("defective-clique").with("k", s));
    questions.push(Question::new("partition").with("model", "clique").with("method", "tabu"));
    questions.push(Question::new("cover").with("model", "plex").with("s", s).with("connected", true));
    let connected = Question::new("quasi-clique").with("connected", true);
    questions.push(connected.with("gamma", format!("1/{}", s + 1)));
    questions
}

fn assert_well_formed(story: &Story, report: &Report) {
    let (first, last) = (&story.steps[0], story.steps.last().unwrap());
    assert_eq!((first.kind, last.kind), (StepKind::Start, StepKind::End));
    assert_eq!((last.lower, last.upper), (report.outcome.lower, report.outcome.upper));
    assert!(!first.is_detail && !last.is_detail && story.steps.iter().filter(|step| !step.is_detail).count() <= 40);
    for pair in story.steps.windows(2).filter(|_| report.status() != Status::Infeasible) {
        assert!(pair[0].lower <= pair[1].lower, "{pair:?}");
        assert!(pair[0].upper.is_none_or(|upper| pair[1].upper.unwrap() <= upper), "{pair:?}");
    }
    for (index, step) in story.steps.iter().enumerate() {
        assert!(story.nodes[step.node as usize].first_step as usize <= index);
        let sentence = step.sentence.to_string();
        assert!(sentence.ends_with('.') && !sentence.contains("  ") && !sentence.contains(" ."), "{sentence}");
    }
    for (index, node) in story.nodes.iter().enumerate().skip(1) {
        assert!((node.parent.unwrap() as usize) < index && (node.first_step as usize) < story.steps.len());
    }
    assert!(story.counts.nodes >= story.nodes.len() as u64);
}

/// The value of one side of a formula, such as `9 − 9·x[v1] − (x[v2] + x[v3])`, where the vertices of `set` are 1.
fn evaluate(side: &str, set: usize, theta: i64) -> i64 {
    let (mut total, mut sign, mut factor) = (0, 1, None);
    for word in side.split_whitespace() {
        let (weight, term) = word.split_once('·').map_or((1, word), |(weight, term)| (weight.parse().unwrap(), term));
        if term.starts_with('(') {
            factor = Some(sign * weight);
        }
        let value = match term.trim_matches(['(', ')']) {
            operator @ ("+" | "−") => {
                sign = if operator == "+" { 1 } else { -1 };
                continue;
            }
            "θ" => theta,
            term => {
                term.parse().unwrap_or_else(|_| (set >> term[3..term.len() - 1].parse::<u32>().unwrap() & 1) as i64)
            }
        };
        total += factor.unwrap_or(sign * weight) * value;
        factor.take_if(|_| term.ends_with(')'));
    }
    total
}

fn holds(formula: &str, set: usize, theta: i64) -> bool {
    let (larger, smaller) = formula.split_once('≥').or_else(|| formula.split_once('≤').map(|(a, b)| (b, a))).unwrap();
    evaluate(larger, set, theta) >= evaluate(smaller, set, theta)
}

/// For each set of vertices, the size of the largest club within it.
fn largest_clubs(graph: &Graph, s: u32) -> Vec<u32> {
    let mut largest = vec![0; 1 << graph.vertex_count()];
    for set in 1..largest.len() {
        let parts = (0..graph.vertex_count()).map(|vertex| largest[set & !(1 << vertex)]);
        largest[set] = if is_club(graph, set, s, false) { set.count_ones() } else { parts.max().unwrap() };
    }
    largest
}

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn recording_changes_neither_the_answer_nor_the_work(
        vertices in 2..13_u32, degree in 1.0..5.0, s in 1..4_u32, seed: u64,
    ) {
        let graph = random_graph(vertices, degree, seed);
        for question in questions(s) {
            // Some quick methods refuse a small s, and the path games a graph without edges.
            let Ok(plain) = solve(&graph, &question, None) else { continue };
            let (report, story) = tell(&graph, &question, u64::MAX);
            prop_assert_eq!((&report.outcome, report.work), (&plain.outcome, plain.work));
            assert_well_formed(&story, &report);
            let (stopped, story) = tell(&graph, &question, seed % (plain.work + 1));
            assert_well_formed(&story, &stopped);
        }
    }

    #[test]
    fn every_cut_of_an_attack_is_valid_and_is_drawn_on_a_club(
        vertices in 4..10_u32, degree in 2.0..5.0, s in 1..4_u32, seed: u64,
    ) {
        let graph = random_graph(vertices, degree, seed);
        let (largest, everyone) = (largest_clubs(&graph, s), (1 << vertices) - 1);
        for method in ["auto", "hereditary-cuts", "naive-cuts"] {
            let question = Question::new("club-interdiction").with("s", s).with("alpha", "1/2").with("method", method);
            for step in tell(&graph, &question, u64::MAX).1.steps {
                let (club, sentence) = (set_of(&step, Role::Member), step.sentence.to_string());
                prop_assert!(is_club(&graph, club, s, false) && club & set_of(&step, Role::Deleted) == 0, "{sentence}");
                let Some(formula) = &step.formula else { continue };
                prop_assert!(sentence.contains(&format!("club of {}", club.count_ones())), "{sentence}");
                let threshold = sentence.split_once("t = ").map(|(_, rest)| rest.split('.').next().unwrap());
                let threshold = threshold.map_or(vertices, |size| size.parse().unwrap());
                for deleted in (0..=everyone).filter(|deleted| largest[everyone & !deleted] <= threshold) {
                    prop_assert!(holds(formula, deleted, largest[everyone & !deleted].into()), "{formula}");
                }
            }
        }
    }

    #[test]
    fn no_step_of_a_club_search_loses_a_better_club(vertices in 5..12_u32, degree in 2.0..4.0, s in 2..4_u32, seed: u64) {
        let graph = random_graph(vertices, degree, seed);
        let clubs: Vec<usize> = (1..1 << vertices).filter(|&set| is_club(&graph, set, s, false)).collect();
        for step in tell(&graph, &Question::new("club").with("s", s), u64::MAX).1.steps {
            let (fixed, best) = (set_of(&step, Role::Required), step.lower.unwrap().floor() as u32);
            let (left, dropped) = (set_of(&step, Role::Remaining), set_of(&step, Role::Deleted));
            let is_lost = |club: usize| match step.kind {
                StepKind::Reduction if dropped != 0 => club & dropped != 0,
                StepKind::Reduction | StepKind::Prune => true,
                _ => false,
            };
            let within = clubs.iter().filter(|&&club| club & fixed == fixed && club & !(left | dropped) == 0);
            prop_assert!(!within.filter(|club| club.count_ones() > best).any(|&club| is_lost(club)), "{step:?}");
        }
        let question = Question::new("club").with("s", s).with("method", "separator-cuts");
        let story = tell(&graph, &question, u64::MAX).1;
        let kernel = story.steps.iter().rfind(|step| step.kind == StepKind::Start).unwrap();
        for formula in story.steps.iter().filter_map(|step| step.formula.as_ref()) {
            let mut within = clubs.iter().filter(|&&club| club & !set_of(kernel, Role::Remaining) == 0);
            prop_assert!(within.all(|&club| holds(formula, club, 0)), "{formula}");
        }
    }
}

#[test]
fn the_attack_on_karate_shows_each_kind_of_reasoning_at_its_top_level() {
    use StepKind::{Better, Cut, Found, Guess, Prune, Relaxation};
    for method in ["auto", "hereditary-cuts"] {
        let question = Question::new("club-interdiction").with("s", 2).with("alpha", 1).with("method", method);
        let (report, story) = tell(&karate(), &question, u64::MAX);
        assert_well_formed(&story, &report);
        assert_eq!((report.status(), story.skipped()), (Status::Optimal, 0));
        for kind in [Guess, Relaxation, Found, Cut, Prune, Better] {
            assert!(!story.steps[story.find(kind.id()).unwrap()].is_detail, "{method}: {kind:?}");
        }
    }
}

#[test]
fn searches_on_larger_graphs_are_told_too() {
    let graph = random_graph(110, 6.0, 1);
    for question in questions(3).into_iter().chain([Question::new("latency-cds").with("s", 6)]) {
        let (report, story) = tell(&graph, &question, 30_000_000);
        assert_well_formed(&story, &report);
    }
}

#[test]
fn a_long_run_is_capped_and_still_counted_to_its_end() {
    let (report, story) = tell(&random_graph(60, 12.0, 1), &Question::new("club-interdiction"), 200_000_000);
    assert_well_formed(&story, &report);
    assert!(story.steps.len() < 2_300 && story.skipped() > 0, "{} steps", story.steps.len());
    assert!(story.counts.nodes > story.nodes.len() as u64);
}

#[test]
fn a_step_is_found_by_its_number_or_its_kind() {
    let (_, story) = tell(&karate(), &Question::new("club"), u64::MAX);
    assert_eq!((story.find("1"), story.find("end")), (Some(0), Some(story.steps.len() - 1)));
    assert_eq!((story.find("0"), story.find("9999"), story.find("soon")), (None, None, None));
}
