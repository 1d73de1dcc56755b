//! Answers by hand: scores against brute force, and what hints and the reveal say.

use std::collections::BTreeSet;

use proptest::prelude::*;
use tightknit::answer::{
    Aside, Field, Judgement, Mark, Outcome, Piece, Probe, Role, STRONGEST_HINT, Standing, Turn, Worth,
};
use tightknit::examples::example;
use tightknit::number::Number;
use tightknit::question::names;
use tightknit::run::{Deadline, Run};
use tightknit::{Graph, Question, Status, catalogue};

use crate::harness::*;

fn ids(set: usize) -> Vec<u32> {
    members_of(set).into_iter().map(|vertex| vertex as u32).collect()
}

fn set_of(vertices: &[u32]) -> usize {
    vertices.iter().map(|vertex| 1 << vertex).sum()
}

fn subsets(set: usize) -> impl Iterator<Item = usize> {
    (0..=set).filter(move |subset| subset & !set == 0)
}

fn size_if(set: usize, is_valid: bool) -> Worth {
    if is_valid { Worth::Exactly(Number::whole(set.count_ones().into())) } else { Worth::Invalid }
}

fn judge(run: &Run<'_>, played: &[u32], known: Option<&Outcome>, hint: u8) -> Judgement {
    let turn = Turn { played: Field::Vertices(played.to_vec()), known: known.cloned(), hint, reveals: true };
    run.judge(&turn, run.score(&turn.played, u64::MAX).unwrap())
}

fn scored(graph: &Graph, question: &Question, set: usize) -> (Worth, Vec<Mark>) {
    let score = judge(&Run::new(graph, question).unwrap(), &ids(set), None, 0).score;
    (score.worth, score.marks)
}

fn marked(marks: &[Mark], role: Role) -> Vec<u32> {
    marks.iter().filter(|mark| mark.role == role).flat_map(|mark| mark.vertices.clone()).collect()
}

/// The distance of a pair by paths with only these vertices inside.
fn apart(graph: &Graph, inner: usize, pair: &[u32], by_length: bool) -> u32 {
    distances_within(graph, inner | set_of(pair), by_length)[pair[0] as usize][pair[1] as usize]
}

/// The score's sentence, the hint and the reveal for a move given by names.
fn told(graph: &Graph, question: &Question, list: &str, hint: u8) -> [String; 3] {
    let mut run = Run::new(graph, question).unwrap();
    let known = run.solve(&mut Deadline(None)).unwrap().outcome;
    let Judgement { score, hint, revealed, .. } = judge(&run, &names::known(list, graph), Some(&known), hint);
    [score.sentence, hint.unwrap_or_default().sentence, revealed.unwrap().sentence].map(|told| told.to_string())
}

/// Takes the strongest hint as often as the move differs from the solver's, which must be enough. The move starts as
/// the pieces whose bits are set.
fn assert_hints_lead_to_the_optimum(graph: &Graph, question: &Question, set: usize) {
    let (description, mut run) = (catalogue::find(&question.problem).unwrap().1, Run::new(graph, question).unwrap());
    let (known, kind) = (run.solve(&mut Deadline(None)).unwrap().outcome, description.play.pieces);
    let vertices = graph.compact().vertices();
    let pairs = vertices.clone().flat_map(|first| (0..first).map(move |second| Piece::between(first, second)));
    let all = vertices.map(Piece::Vertex).chain(pairs).filter(|&piece| kind.admit(piece, graph));
    let mut played: BTreeSet<Piece> =
        all.enumerate().filter(|(bit, _)| set >> bit & 1 == 1).map(|(_, own)| own).collect();
    let judged = |played: &BTreeSet<Piece>, hint| {
        let played = kind.field(&Vec::from_iter(played.iter().copied()));
        let turn = Turn { played, known: Some(known.clone()), hint, reveals: true };
        run.judge(&turn, run.score(&turn.played, u64::MAX).unwrap())
    };
    let (Some(solution), Some(value)) = (&known.solution, known.value) else {
        return assert_eq!(judged(&played, 0).score.worth, Worth::Invalid);
    };
    let best = BTreeSet::from_iter(solution.field(&description.play.field).unwrap().pieces());
    assert_eq!(judged(&best, 0).score.worth, Worth::Exactly(value), "{question:?}");
    for _ in 0..(&played ^ &best).len() {
        let ringed =
            |hint| BTreeSet::from_iter(judged(&played, hint).hint.unwrap().marks.iter().flat_map(Mark::pieces));
        let [vague, narrowed, named] = [1, 2, STRONGEST_HINT].map(ringed);
        assert!(vague.is_empty() && narrowed.len() <= 3 && named.len() <= 1 && named.is_subset(&narrowed));
        played = &played ^ &named;
    }
    let Judgement { score, hint, .. } = judged(&played, 1);
    assert_eq!(score.worth.standing(description.sense, Some(&known)), Standing::Optimal(value), "{question:?}");
    assert!(hint.unwrap().sentence.to_string().contains("your answer is optimal"));
}

proptest! {
    #![proptest_config(cases(300))]

    #[test]
    fn a_group_is_scored_by_its_definition_and_its_far_pair_is_far(
        vertices in 1..10_u32, degree in 2.0..7.0, seed: u64, s in 1..5_u32, sets: [usize; 5],
        by_length: bool, through_anyone: bool, is_confined: bool,
    ) {
        let (graph, all) = (random_graph(vertices, degree, seed), (1_usize << vertices) - 1);
        let (played, list) = (sets[0] & all, |set| names::of(&ids(set), &graph));
        let required = if is_confined { sets[1] & sets[2] & sets[3] & all } else { 0 };
        let allowed = if is_confined { (played | sets[4]) & all & !2 } else { all };
        let mut question = Question::new(if through_anyone { "distance-clique" } else { "club" }).with("s", s);
        question = question.with("required", list(required)).with("allowed", list(allowed));
        question = if by_length { question.with("length", "length") } else { question };
        let ((worth, marks), inner) = (scored(&graph, &question, played), if through_anyone { all } else { played });
        let (distances, members) = (distances_within(&graph, inner, by_length), members_of(played));
        let is_close = members.iter().all(|&from| members.iter().all(|&to| distances[from][to] <= s));
        let is_permitted = required & !played == 0 && played & !allowed == 0;
        prop_assert_eq!(worth, size_if(played, is_close && is_permitted));
        if is_permitted && !is_close {
            let pair = marked(&marks, Role::Far);
            prop_assert!(set_of(&pair) & !played == 0 && apart(&graph, inner, &pair, by_length) > s);
        }
    }

    #[test]
    fn a_fault_tolerant_group_is_scored_by_its_definition_and_its_separator_separates(
        vertices in 1..9_u32, degree in 3.0..8.0, seed: u64, s in 2..5_u32, t in 1..4_u32, sets: [usize; 2],
    ) {
        let (graph, played) = (random_graph(vertices, degree, seed), (sets[0] | sets[1]) & ((1 << vertices) - 1));
        let (worth, marks) = scored(&graph, &Question::new("hereditary-club").with("s", s).with("t", t), played);
        let survives = subsets(played).all(|out| out.count_ones() >= t || is_club(&graph, played ^ out, s, false));
        prop_assert_eq!(worth, size_if(played, survives));
        if !survives && is_club(&graph, played, s, false) {
            let (separator, pair) = (set_of(&marked(&marks, Role::Backbone)), marked(&marks, Role::Focus));
            prop_assert!(separator.count_ones() < t && apart(&graph, played ^ separator, &pair, false) > s);
        }
        // A set is robust if the search, which shares no code with the score, keeps all of it.
        let robust = Question::new("robust-club").with("s", s).with("r", t);
        let kept: Vec<bool> = (0..vertices).map(|vertex| played >> vertex & 1 == 1).collect();
        let largest = optimum(&graph.filtered(&kept, &vec![true; graph.edges().len()]), &robust);
        let is_robust = largest == Number::whole(played.count_ones().into());
        prop_assert_eq!(scored(&graph, &robust, played).0, size_if(played, is_robust));
    }

    #[test]
    fn relays_are_scored_by_their_definition(
        vertices in 1..9_u32, degree in 2.5..6.0, seed: u64, s in 1..5_u32, set: usize,
    ) {
        let (graph, played) = (random_graph(vertices, degree, seed), set & ((1 << vertices) - 1));
        let (worth, marks) = scored(&graph, &Question::new("latency-cds").with("s", s), played);
        let is_unserved = |&vertex: &u32| (set_of(graph.compact().neighbours(vertex)) | 1 << vertex) & played == 0;
        let unserved: Vec<u32> = (0..vertices).filter(is_unserved).collect();
        let is_close = (0..vertices).all(|from| (0..from).all(|to| apart(&graph, played, &[from, to], false) <= s));
        prop_assert_eq!(worth, size_if(played, unserved.is_empty() && is_close));
        if played != 0 {
            prop_assert_eq!(&marked(&marks, Role::Focus), &unserved);
        }
        if unserved.is_empty() && !is_close {
            prop_assert!(apart(&graph, played, &marked(&marks, Role::Far), false) > s);
        }
    }

    #[test]
    fn deletions_meet_the_best_reply_or_a_true_range(
        vertices in 0..10_u32, degree in 2.0..5.0, seed: u64, s in 1..4_u32, sets: [usize; 2],
        budget in 0..5_u32, work in 0..3_000_u64,
    ) {
        let (graph, all) = (random_graph(vertices, degree, seed), (1_usize << vertices) - 1);
        let (deleted, question) = (sets[0] & sets[1] & all, Question::new("club-interdiction").with("s", s));
        let clubs = subsets(all ^ deleted).filter(|&set| is_club(&graph, set, s, false));
        let (size, priced) = (clubs.map(usize::count_ones).max().unwrap(), question.clone().with("alpha", "1/3"));
        let value = Number::whole(size.into()) + Number::new(deleted.count_ones().into(), 3);
        let (worth, marks) = scored(&graph, &priced, deleted);
        let reply = set_of(&marked(&marks, Role::Member));
        prop_assert_eq!(worth, Worth::Exactly(value));
        prop_assert!(reply & deleted == 0 && reply.count_ones() == size && is_club(&graph, reply, s, false));
        match Run::new(&graph, &priced).unwrap().score(&Field::Vertices(ids(deleted)), work).unwrap().worth {
            Worth::Between(lower, upper) => prop_assert!(lower <= value && value <= upper && lower < upper),
            worth => prop_assert_eq!(worth, Worth::Exactly(value)),
        }
        let budget = budget.min(vertices);
        let (worth, _) = scored(&graph, &question.with("budget", budget), deleted);
        prop_assert_eq!(worth, size_if(reply, deleted.count_ones() <= budget));
    }

    #[test]
    fn a_knockout_shows_a_far_pair_exactly_when_it_breaks_the_club(
        vertices in 1..9_u32, degree in 3.0..7.0, seed: u64, s in 2..4_u32, sets: [usize; 3],
    ) {
        let (graph, group) = (random_graph(vertices, degree, seed), sets[0] & ((1 << vertices) - 1));
        let (removed, left) = (group & sets[1] & sets[2], group & !(sets[1] & sets[2]));
        for problem in ["club", "hereditary-club", "robust-club", "club-interdiction"] {
            let run = Run::new(&graph, &Question::new(problem).with("s", s)).unwrap();
            let probe = Probe::Without { group: ids(group), removed: ids(removed) };
            let Aside { marks, .. } = run.respond(&Outcome::default(), &probe).unwrap();
            let pair = marked(&marks, Role::Far);
            prop_assert_eq!(marked(&marks, Role::Deleted), ids(removed));
            prop_assert_eq!(pair.is_empty(), is_club(&graph, left, s, false));
            prop_assert!(pair.is_empty() || (set_of(&pair) & !left == 0 && apart(&graph, left, &pair, false) > s));
        }
    }
}

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn every_problem_scores_its_optimum_and_its_hints_lead_there(
        vertices in 0..11_u32, degree in 3.0..6.0, seed: u64, set: usize,
    ) {
        let graph = random_graph(vertices, degree, seed);
        let budgeted = Question::new("club-interdiction").with("budget", vertices.min(2));
        // A hint for parts names a letter too, so `split_showing` follows those. `routes_showing` has the arcs.
        let of_sets = catalogue::descriptions().into_iter().filter(|found| found.play.pieces.role() != Role::Parts && !found.play.pieces.are_arcs());
        // `programs_showing` has those that a bare graph is nothing to.
        let of_sets = of_sets.filter(|found| found.family != tightknit::question::Family::Programs);
        for question in of_sets.map(|found| Question::new(&found.id)).chain([budgeted]) {
            assert_hints_lead_to_the_optimum(&graph, &question, set & ((1 << vertices) - 1));
        }
    }
}

#[test]
fn each_way_to_fail_has_its_sentence() {
    let (graph, club) = (graph_of("a-b b-c c-d d-e e-f f-a a-g:3"), Question::new("club"));
    let (relays, attack) = (Question::new("latency-cds").with("s", 4), Question::new("club-interdiction"));
    for (question, list, sentence) in [
        (club.clone(), "", "Your group is empty so far."),
        (club.clone(), "a,b,c,d", "a and d are 3 steps apart inside your group, and the limit is 2."),
        (club.clone(), "a,c", "a and c have no path between them inside your group."),
        (club.clone().with("length", "length"), "a,g", "a and g are more than 2 apart inside your group."),
        (club.clone().with("required", "a,b"), "c", "a and b are required, but not in your group."),
        (club.with("allowed", "a,b"), "b,c", "c is not among the allowed vertices."),
        (Question::new("hereditary-club"), "a,b,c", "and need 2. Without b, they are too far apart."),
        (relays.clone(), "a,b", "d and e are next to no relay."),
        (relays, "a,b,c,d", "are 5 steps apart through your relays, and the limit is 4."),
        (attack.with("budget", 1), "a,b", "You have deleted 2 vertices, and the budget is 1."),
    ] {
        let [said, ..] = told(&graph, &question, list, 0);
        assert!(said.ends_with(sentence), "{list}: {said}");
    }
}

#[test]
fn the_reveal_knows_ties_directions_and_impossible_questions() {
    let (graph, club) = (graph_of("a-b b-c c-d d-e e-f f-a"), Question::new("club"));
    for list in ["a,b,c", "d,e,f"] {
        assert!(told(&graph, &club, list, 0)[2].starts_with("Your answer is optimal"));
    }
    assert_eq!(told(&graph, &club, "a", 0)[2], "The optimum is 3. Yours is 1, which is 2 short.");
    assert_eq!(told(&graph, &club, "a,d", 0)[2], "The optimum is 3. Your answer is not valid yet.");
    let attack = Question::new("club-interdiction");
    assert_eq!(told(&graph, &attack, "a", 0)[2], "The optimum is 3. Yours is 4, which is 1 too high.");
    let [_, hint, revealed] = told(&graph, &club.with("required", "a,d"), "a,d", 2);
    assert!(hint.starts_with("No valid answer exists") && revealed.starts_with("It cannot be done"));
}

#[test]
fn without_a_proof_nothing_is_called_optimal_and_a_mere_claim_is_no_answer() {
    let (graph, question) = (graph_of("a-b b-c c-d"), Question::new("club"));
    let (run, (early, _)) = (Run::new(&graph, &question).unwrap(), run_until(&graph, &question, 0));
    assert_eq!(early.status, Status::Stopped);
    let Judgement { hint, revealed, .. } = judge(&run, &[0, 1, 2], Some(&early), 1);
    assert!(hint.unwrap().sentence.to_string().ends_with("not proved to be the optimum."));
    let expected = "The best found so far is 1, and nothing can beat 4. Yours beats it, with 3.";
    assert_eq!(revealed.unwrap().sentence.to_string(), expected);
    let claimed = Outcome { lower: None, upper: None, ..early };
    assert!(judge(&run, &[0], Some(&claimed), 0).revealed.unwrap().marks.is_empty());
}

#[test]
fn a_reply_that_is_cut_short_gives_a_range_and_an_unknown_vertex_is_refused() {
    let graph = example("karate").unwrap().graph;
    let run = Run::new(&graph, &Question::new("club-interdiction")).unwrap();
    let score = run.score(&Field::Vertices(vec![0]), 0).unwrap();
    assert_eq!(score.worth, Worth::Between(Number::whole(2), Number::whole(34)));
    assert!(score.sentence.to_string().starts_with("The search was cut short"));
    assert!(run.score(&Field::Vertices(vec![34]), u64::MAX).is_err());
}
