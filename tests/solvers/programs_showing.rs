//! Programs and Pareto frontiers as a whole: read, checked, tried by hand and told.

use tightknit::answer::{Field, Outcome, Plotted, Role, Solution, StepKind, Turn, Worth};
use tightknit::examples::example;
use tightknit::export::Drawing;
use tightknit::number::Number;
use tightknit::run::{Deadline, Run};
use tightknit::saved::Claim;
use tightknit::scene::Figure;
use tightknit::{Graph, Question, Status, algebra, catalogue};

const WORK: u64 = 1_000_000_000;

fn worked_with(heading: &str, row: &str) -> Question {
    let text = catalogue::find(algebra::PROBLEM).unwrap().1.parameters.remove(0).default.unwrap();
    Question::of_program(&format!("{text}{heading}\n{row}\n"))
}

fn outcome(graph: &Graph, question: &Question) -> Outcome {
    tightknit::solve(graph, question, None).unwrap().outcome
}

fn refusal(graph: &Graph, question: &Question, value: i64, solution: Solution) -> String {
    Run::new(graph, question).unwrap().carry(Claim { value: Number::whole(value), solution }).unwrap_err().to_string()
}

#[test]
fn a_spoiled_point_is_rejected() {
    for (x, y, value, cause) in [
        (vec![1], vec![2], -2, "costs the leader -1"),
        (vec![2], vec![4], -2, "would rather have"),
        (vec![0], vec![2], -2, "the follower's row 1"),
        (vec![6], vec![2], 4, "outside its bounds"),
        (vec![3], vec![2], 1, "the leader's cone 1"),
        (vec![1, 2], vec![], -1, "wrong length"),
    ] {
        let solution = Solution::default().with("x", Field::Integers(x)).with("y", Field::Integers(y));
        let said = refusal(&Graph::default(), &worked_with("leader", "2 >= norm(x)"), value, solution);
        assert!(said.contains(cause), "{said}");
    }
}

#[test]
fn a_spoiled_frontier_is_rejected() {
    for (id, problem) in [("four-projects", "pareto-selection"), ("three-jobs", "pareto-assignment")] {
        let (graph, question) = (example(id).unwrap().graph, Question::new(problem));
        let whole = outcome(&graph, &question).solution.unwrap().frontier().unwrap().to_vec();
        let (mut mislabelled, mut repeated, mut invalid) = (whole.clone(), whole.clone(), whole);
        mislabelled[0].vector[0] = Number::whole(99);
        repeated[1] = repeated[0].clone();
        invalid[0].solution = Solution::default().with_vertices("members", &[0, 1, 2]).with_edges("edges", &[(0, 3)]);
        let cause = if problem == "pareto-selection" { "only 2 may be" } else { "no partner" };
        for (points, cause) in [(mislabelled, "totals"), (repeated, "at least as good"), (invalid, cause)] {
            let said = refusal(
                &graph,
                &question,
                points.len() as i64,
                Solution::default().with("frontier", Field::Frontier(points)),
            );
            assert!(said.contains(cause), "{id}: {said}");
        }
    }
}

#[test]
fn an_infeasible_program_says_why() {
    for (row, reason) in [("y >= 3", "no best reply"), ("y >= 5", "No whole point")] {
        let graph = Graph::default();
        let report =
            Run::new(&graph, &worked_with("leader", row)).unwrap().explained().solve(&mut Deadline(None)).unwrap();
        assert_eq!(report.status(), Status::Infeasible);
        assert!(report.presentation.unwrap().detail.to_string().contains(reason), "{row}");
    }
}

#[test]
fn the_follower_answers_a_person_and_hints_lead_on() {
    let (graph, question) = (Graph::default(), worked_with("leader", "x <= 2"));
    let run = Run::new(&graph, &question).unwrap();
    for (x, words) in
        [(2, "y = 2, which costs you 0"), (0, "No y meets"), (3, "the leader's row 1"), (9, "from 0 to 5")]
    {
        let score = run.score(&Field::Integers(vec![x]), WORK).unwrap();
        assert!(score.sentence.to_string().contains(words), "{}", score.sentence);
        assert_eq!(score.worth == Worth::Invalid, x != 2);
    }
    for (hint, words) in [(2, "make x smaller"), (3, "Set x to 1")] {
        let turn =
            Turn { played: Field::Integers(vec![2]), known: Some(outcome(&graph, &question)), hint, reveals: false };
        let said = run.judge(&turn, run.score(&turn.played, WORK).unwrap()).hint.unwrap().sentence;
        assert!(said.to_string().contains(words), "{said}");
    }
}

#[test]
fn the_first_cut_is_drawn_with_its_three_pieces() {
    let (graph, question) = (Graph::default(), Question::new(algebra::PROBLEM).with("method", "disjunctive-cuts"));
    let story = Run::new(&graph, &question).unwrap().tell(WORK, &mut Deadline(None)).unwrap().1;
    let step = story.steps.iter().find(|step| step.kind == StepKind::Cut).unwrap();
    assert_eq!(step.formula.as_deref(), Some("−0.403x + y ≤ 1.839"));
    assert_eq!(step.marks.iter().filter(|mark| mark.role == Role::Plotted(Plotted::Piece)).count(), 3);
    let hull = step.marks.iter().find(|mark| mark.role == Role::Plotted(Plotted::Hull)).unwrap();
    let corners = Vec::from_iter(hull.values.iter().map(|value| value.to_f64()));
    assert_eq!(corners, [0.0, 1.5, 2.5, 1.0, 3.6, 3.2, 3.5, 3.25, 0.4, 2.0]);

    let variants = Vec::from_iter(step.variants.iter().map(|own| (&*own.name, &*own.formula)));
    let expected = [
        ("Deepest", "−0.403x + y ≤ 1.839"),
        ("Reply y = 3", "y ≤ 3"),
        ("Whole pieces", "y ≤ 2"),
        ("One tangent", "−0.278x + y ≤ 2.278"),
    ];
    assert_eq!(variants, expected);
    assert_eq!(step.variants[0].marks, step.marks);
}

#[test]
fn each_box_that_holds_a_point_is_told() {
    for (id, problem, count) in [("four-projects", "pareto-selection", 5), ("three-jobs", "pareto-assignment", 3)] {
        let (graph, question) = (example(id).unwrap().graph, Question::new(problem).with("method", "boxes"));
        let story = Run::new(&graph, &question).unwrap().tell(WORK, &mut Deadline(None)).unwrap().1;
        assert_eq!(
            story.steps.iter().filter(|step| step.sentence.to_string().contains("splits the box")).count(),
            count
        );
    }
}

#[test]
fn the_values_of_a_frontier_are_written_in_its_picture() {
    for (id, problem, text) in
        [("four-projects", "pareto-selection", ">(3, 1)<"), ("three-jobs", "pareto-assignment", ">(1, 5)<")]
    {
        let (example, description) = (example(id).unwrap(), catalogue::find(problem).unwrap().1);
        let marks = description.marks(&Question::new(problem), &example.graph);
        let figure =
            Figure { graph: example.graph.into(), positions: example.positions.into(), marks, ..Figure::default() };
        assert!(Drawing::Svg.write(&figure).contains(text), "{id}");
    }
}

#[test]
fn a_program_opens_as_text_and_as_json_or_is_refused_with_the_item() {
    let text = worked_with("leader", "2 >= norm(x)").parameters.remove(algebra::PARAMETER).unwrap();
    let json = algebra::to_json(&text).unwrap();
    for file in [&text, &json] {
        let question = tightknit::read("program", file.as_bytes()).unwrap().heading.unwrap().question();
        assert_eq!(algebra::read(&question.parameters[algebra::PARAMETER]), algebra::read(&text));
    }
    for (file, cause) in
        [(text.replace("y^2", "-y^2"), "line 4"), (json.replace("[25]", "[25,1]"), "follower_rows[0].x")]
    {
        let said = tightknit::read("program", file.as_bytes()).unwrap_err().to_string();
        assert!(said.contains(cause), "{said}");
    }
    assert_eq!(tightknit::read("ties", b"leader follower\nmin max\n").unwrap().graph.vertex_count(), 4);
}
