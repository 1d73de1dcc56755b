//! A stop at the N-th poll leaves true bounds, and a solution that is rechecked.

use tightknit::answer::Outcome;
use tightknit::question::{Arguments, Description};
use tightknit::search::Context;
use tightknit::{Graph, Question, Report, Status, catalogue};

use crate::instances::{several, variations};
use crate::{WORK, answer_or_refusal, audit, for_every_problem, trying};

/// `None` if the solver ends sooner.
fn stopped_at(poll: u64, graph: &Graph, question: &Question, description: &Description) -> Option<Outcome> {
    let arguments = Arguments::resolve(description, question, graph).unwrap();
    let problem = (catalogue::find(&description.id).unwrap().0.pose)(graph, &arguments).ok()?;
    let mut polls = 0;
    let mut watcher = |_: &Outcome, _: bool| {
        polls += 1;
        polls > poll
    };
    let mut context = Context::new(description.sense, &mut watcher).polling_always();
    problem.solve(&mut context).is_err().then(|| context.conclude(false))
}

#[test]
fn every_method_can_be_stopped_at_any_poll() {
    for_every_problem(|description| {
        let mut stops = 0;
        for (graph, usual) in several(description) {
            for question in variations(description, &usual) {
                let mut exact = question.clone();
                exact.parameters.remove("method");
                let best = answer_or_refusal(&graph, &exact, WORK).unwrap();
                for poll in (0..6).chain((2..8).map(|power| 3_u64.pow(power))) {
                    let Some(outcome) = stopped_at(poll, &graph, &question, description) else { break };
                    trying((poll, &question), || assert_sound(&graph, &question, outcome, &best));
                    stops += 1;
                }
            }
        }
        assert!(stops > 0, "{} never polls", description.id);
    });
}

fn assert_sound(graph: &Graph, question: &Question, outcome: Outcome, best: &Report) {
    let stopped = Report { outcome, ..best.clone() };
    audit(graph, question, &stopped.to_json(graph)).unwrap();
    if best.status() == Status::Infeasible {
        return assert_eq!(stopped.value(), None);
    }
    assert!(stopped.status() != Status::Infeasible && stopped.lower() <= best.upper(), "{:?}", stopped.outcome);
    assert!(stopped.upper().is_none_or(|upper| best.lower() <= Some(upper)), "{:?}", stopped.outcome);
}
