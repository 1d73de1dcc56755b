//! Degenerate graphs, with and without data.

use tightknit::run::{Deadline, Run};
use tightknit::{Graph, Question, Status};

use crate::instances::{furnished, graph, variations};
use crate::{WORK, answer_or_refusal, for_every_problem, trying};

fn shapes() -> [(&'static str, Graph); 11] {
    [
        ("empty", graph(0, false, |_, _| false)),
        ("one vertex", graph(1, false, |_, _| false)),
        ("one edge", graph(2, false, |_, _| true)),
        ("edgeless", graph(5, false, |_, _| false)),
        ("complete", graph(6, false, |_, _| true)),
        ("two sides", graph(6, false, |tail, head| tail % 2 != head % 2)),
        ("disconnected", graph(8, false, |tail, head| tail / 3 == head / 3 && head < 7)),
        ("star", graph(6, false, |tail, _| tail == 0)),
        ("directed cycle", graph(5, true, |tail, head| (tail + 1) % 5 == head)),
        ("directed into one", graph(5, true, |_, head| head == 0)),
        ("directed both ways", graph(4, true, |_, _| true)),
    ]
}

#[test]
fn every_shape_is_answered_and_told_alike_by_all_methods_or_refused() {
    for_every_problem(|description| {
        let mut answered = 0;
        for (name, bare) in shapes() {
            for graph in [furnished(bare.clone(), description, 1), bare] {
                for question in variations(description, &Question::new(&description.id)) {
                    answered += usize::from(trying((name, &question), || is_answered(&graph, &question)));
                }
            }
        }
        assert!(answered >= 3, "{} refuses nearly everything", description.id);
    });
}

fn is_answered(graph: &Graph, question: &Question) -> bool {
    let Ok(report) = answer_or_refusal(graph, question, WORK) else { return false };
    let (told, _) = Run::new(graph, question).unwrap().tell(WORK, &mut Deadline(None)).unwrap();
    assert_eq!(told.outcome, report.outcome);

    let mut usual = question.clone();
    usual.parameters.remove("method");
    let best = tightknit::solve(graph, &usual, None).unwrap();
    assert!(report.finished && best.status() != Status::Stopped);
    match best.value() {
        Some(_) => {
            assert!(report.lower() <= best.upper() && report.upper().is_none_or(|own| best.lower() <= Some(own)))
        }
        None => assert_eq!(report.value(), None),
    }
    true
}
