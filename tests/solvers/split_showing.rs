//! Partitions and covers: the checker, the parameters, and what is said and drawn of parts.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use proptest::prelude::*;
use tightknit::answer::{Field, Piece, Probe, Role, STRONGEST_HINT, Solution, Standing, Turn, Worth, part_name};
use tightknit::examples::example;
use tightknit::layout::by_part;
use tightknit::number::Number;
use tightknit::question::{Pieces, names};
use tightknit::run::{Deadline, Run};
use tightknit::saved::Claim;
use tightknit::scene::distance;
use tightknit::{Graph, Question, catalogue};

use crate::harness::*;

const PENTAGONS: &str = "a-b b-c c-d d-e e-a a-f f-g g-h h-i i-a";
const MODELS: [&str; 7] = ["clique", "club", "distance-clique", "plex", "defective-clique", "bundle", "quasi-clique"];

fn asking(problem: &str, model: &str) -> Question {
    Question::new(problem).with("model", model)
}

fn claim(graph: &Graph, parts: &str, apart: &str) -> Claim {
    let parts = names::parts("parts", parts, graph).0;
    let solution = Solution::default().with_parts("parts", &parts).with_vertices("apart", &names::known(apart, graph));
    Claim { value: Number::count(parts.len()), solution }
}

#[test]
fn the_checker_names_what_spoils_an_answer() {
    let (graph, clubs, cover) = (graph_of(PENTAGONS), Question::new("partition"), Question::new("cover"));
    let (reaching, plexes) = (asking("partition", "distance-clique"), asking("partition", "plex"));
    for (question, parts, apart, cause) in [
        (&clubs, "a,b,f;c,d,e;g,h,i", "c,g", None),
        (&cover, "a,b,c,d,e;a,f,g,h,i", "b,g", None),
        (&reaching, "a,b,c,d,e;f,g,h,i", "", None),
        (&plexes, "a,b,f;c,d;e,g;h,i", "", None),
        (&clubs, "a,b,c,d,e;a,f,g,h,i", "", Some("in two parts")),
        (&clubs, "a,b,c,d,e;f,g,h,i", "", Some("part B is no 2-club")),
        (&reaching, "a,b,c,d,e,f;g,h,i", "", Some("too far apart")),
        (&cover, "a,b,c,d,e;f,g,h", "", Some("in no part")),
        (&cover, "a,b,c,d,e;a,f,g,h,i;", "", Some("part C is empty")),
        (&cover, "a,b,c,d,e;a,f,g,h,i", "b,f", Some("are not apart")),
        (&plexes, "a,b,f;c,d;e,g;h,i", "c,g", Some("no distance")),
        (&plexes, "a,b,f,c;d;e,g;h,i", "", Some("lacks too many edges")),
        (&plexes.clone().with("connected", true), "a,b,f;c,d;e,g;h,i", "", Some("not connected")),
    ] {
        let (problem, Claim { value, solution }) = (pose(&graph, question), claim(&graph, parts, apart));
        match (problem.check(&solution, value), cause) {
            (Err(said), Some(cause)) => assert!(said.contains(cause), "{parts}: {said}"),
            (verdict, cause) => assert_eq!((verdict, cause), (Ok(()), None), "{parts}"),
        }
        assert!(problem.check(&solution, value - Number::whole(1)).is_err());
    }
}

#[test]
fn a_hub_in_fifty_thousand_parts_is_checked_quickly() {
    let graph = Graph::from_edges((1..=100_000).map(|leaf| ("0".to_owned(), leaf.to_string())));
    let with_hub: Vec<Vec<u32>> = (0..50_000).map(|pair| vec![0, 2 * pair + 1, 2 * pair + 2]).collect();
    let without: Vec<Vec<u32>> = with_hub.iter().map(|part| part[usize::from(part[1] > 1)..].to_vec()).collect();
    for (model, parts) in [("club", &with_hub), ("bundle", &with_hub), ("distance-clique", &without)] {
        let (problem, solution) =
            (pose(&graph, &asking("cover", model)), Solution::default().with_parts("parts", parts));
        let started = Instant::now();
        assert_eq!(problem.check(&solution, Number::whole(50_000)), Ok(()));
        assert!(started.elapsed() < Duration::from_secs(3), "{model} took {:?}", started.elapsed());
    }
}

#[test]
fn only_the_chosen_model_has_its_parameter_and_method() {
    let (graph, description) = (graph_of("a-b"), catalogue::find("partition").unwrap().1);
    let report = tightknit::solve(&graph, &asking("partition", "quasi-clique"), None).unwrap();
    assert!(report.arguments.iter().map(|(name, _)| name).eq(["model", "gamma", "connected", "method"]));
    for (question, message) in [
        (Question::new("cover").with("k", 2), "k 2 is only for model defective-clique, not club"),
        (asking("cover", "plex").with("method", "tabu"), "method tabu is only for model clique, not plex"),
    ] {
        assert_eq!(Run::new(&graph, &question).err().unwrap().to_string(), message);
    }
    let balls = Question::new("partition").with("s", 3).with("method", "ball-cover");
    assert_eq!(description.set(&balls, "model", "club"), balls.clone().with("model", "club"));
    assert_eq!(description.set(&balls, "model", "plex"), asking("partition", "plex").with("s", 3));
    assert_eq!(description.set(&balls, "model", "clique"), asking("partition", "clique"));
    let plex = catalogue::find("plex").unwrap().1;
    assert!(plex.inherit(&asking("partition", "plex").with("s", 3), &description).parameters.contains_key("s"));
    assert!(!plex.inherit(&balls, &description).parameters.contains_key("s"));
}

#[test]
fn an_answer_says_how_its_bound_is_known_and_a_vertex_explains_its_part() {
    let graph = graph_of(PENTAGONS);
    let run = |question: &Question| Run::new(&graph, question).unwrap();
    let cover = Question::new("cover");
    let rings = run(&cover).carry(claim(&graph, "a,b,c,d,e;a,f,g,h,i", "c,g")).unwrap();
    let detail = rings.presentation.unwrap().detail.to_string();
    assert!(detail.contains("1 vertex is in several") && detail.contains("not within 2 steps"), "{detail}");
    let dense = asking("partition", "quasi-clique").with("gamma", 0.6);
    let paths = run(&dense).carry(claim(&graph, "a,b,f;c,d,e;g,h,i", "")).unwrap();
    for (question, outcome, picked, words, role) in [
        (&cover, &rings.outcome, "a", "a is in part B (and in A), which has 5 members. The furthest two", Role::Path),
        (&dense, &paths.outcome, "c,d", "It lacks 1 of its 3 possible edges, so its density is 0.66", Role::Missing),
    ] {
        let aside = run(question).respond(outcome, &Probe::Look(names::known(picked, &graph))).unwrap();
        assert!(aside.sentence.to_string().contains(words), "{}", aside.sentence);
        assert!(aside.marks.iter().map(|mark| mark.role).eq([Role::Remaining, role]));
    }
}

#[test]
fn paint_is_scored_with_the_reason_and_travels_in_a_link() {
    let (graph, kind) = (graph_of(PENTAGONS), Pieces::Parts { may_overlap: false });
    let (clubs, plexes) = (Question::new("partition"), asking("partition", "plex").with("connected", true));
    for (question, list, sentence) in [
        (&clubs, ";a,b,c", "You have 7 parts: 1 painted, each a 2-club, and 6 vertices without paint."),
        (&clubs, "a;f,g,h,i", "are more than 2 steps apart inside the part."),
        (&clubs, "a,b;a", "a is in two parts, and may be in only one."),
        (&plexes, "a;;c,g", "In part C, c and g have no path between them, and a part must be in one piece."),
    ] {
        let (played, flaw) = kind.read(list, &graph);
        assert_eq!((&*kind.write(&played, &graph), flaw), (list, None));
        let said = Run::new(&graph, question).unwrap().score(&kind.field(&played), u64::MAX).unwrap().sentence;
        assert!(said.to_string().ends_with(sentence), "{said}");
    }
    assert!(kind.read("a;z", &graph).1.unwrap().contains("\"z\""));
    let odd = Graph::from_edges([("a;b", "c")]);
    assert_eq!(kind.read(&kind.write(&[Piece::Painted(1, 0)], &odd), &odd), (vec![Piece::Painted(1, 0)], None));
    assert_eq!([0, 25, 26, 702].map(part_name), ["A", "Z", "AA", "AAA"]);
}

#[test]
fn the_layout_by_part_keeps_parts_and_vertices_clear_of_each_other() {
    let graph = example("les-miserables").unwrap().graph;
    for size in [1, 5, 40] {
        let parts: Vec<Vec<u32>> = Vec::from_iter(0..70).chunks(size).map(<[u32]>::to_vec).collect();
        let positions = by_part(graph.compact(), &parts);
        for (first, second) in (0..77).flat_map(|first| (0..first).map(move |second| (first, second))) {
            let least = if first / size == second / size { 39.0 } else { 115.0 };
            assert!(distance(positions[first], positions[second]) > least, "{size}: {first} and {second}");
        }
    }
    assert!(by_part(Graph::default().compact(), &[]).is_empty());
}

proptest! {
    #![proptest_config(cases(150))]

    #[test]
    fn a_distance_clique_and_a_witness_are_checked_by_their_distances(
        vertices in 1..11_u32, degree in 1.5..4.0, seed: u64, s in 1..6_u32, sets: [usize; 3],
    ) {
        let (graph, all) = (random_graph(vertices, degree, seed), (1_usize << vertices) - 1);
        let (distances, members) = (distances_within(&graph, all, false), members_of(sets[0] & sets[1] & all | 1));
        let ids: Vec<u32> = members.iter().map(|&member| member as u32).collect();
        let is_near = |&from: &usize| members.iter().filter(|&&to| distances[from][to] <= s).count();
        let problem = pose(&graph, &asking("cover", "distance-clique").with("s", s));
        let mut parts: Vec<Vec<u32>> = (0..vertices).map(|vertex| vec![vertex]).collect();
        let witnessed = Solution::default().with_parts("parts", &parts).with_vertices("apart", &ids);
        let are_apart = members.iter().all(|member| is_near(member) == 1);
        prop_assert_eq!(problem.check(&witnessed, Number::count(parts.len())).is_ok(), are_apart);
        parts.push(ids);
        let verdict = problem.check(&Solution::default().with_parts("parts", &parts), Number::count(parts.len()));
        prop_assert_eq!(verdict.is_ok(), members.iter().all(|member| is_near(member) == members.len()));
    }

    #[test]
    fn the_strongest_hints_lead_from_any_paint_to_the_optimum(
        vertices in 0..9_u32, degree in 2.0..5.0, seed: u64, model in 0..7_usize, may_overlap: bool, connected: bool,
        sets: [u8; 3],
    ) {
        let (graph, kind) = (random_graph(vertices, degree, seed), Pieces::Parts { may_overlap });
        let question = asking(if may_overlap { "cover" } else { "partition" }, MODELS[model]).with("connected", connected);
        let mut run = Run::new(&graph, &question).unwrap();
        let known = run.solve(&mut Deadline(None)).unwrap().outcome;
        let start = sets.map(|set| (0..vertices).filter(|vertex| set >> vertex & 1 == 1).collect());
        let mut played = BTreeSet::from_iter(Field::Parts(start.into()).pieces());
        let mut worth = Worth::Unknown;
        for _ in 0..100 {
            let field = kind.field(&Vec::from_iter(played.iter().copied()));
            let turn = Turn { played: field, known: Some(known.clone()), hint: STRONGEST_HINT, reveals: true };
            let judgement = run.judge(&turn, run.score(&turn.played, u64::MAX).unwrap());
            let hint = judgement.hint.unwrap();
            worth = judgement.score.worth;
            let Some(mark) = hint.marks.first() else { break };
            let words = hint.sentence.to_string();
            let part = (0..26).find(|&part| words.contains(&format!("part {}:", part_name(part)))).unwrap();
            let piece = Piece::Painted(part, mark.vertices[0]);
            let is_changed = if words.starts_with("Take") { played.remove(&piece) } else { played.insert(piece) };
            prop_assert!(is_changed);
        }
        let sense = catalogue::find(&question.problem).unwrap().1.sense;
        prop_assert_eq!(worth.standing(sense, Some(&known)), Standing::Optimal(known.value.unwrap()));
    }
}
