//! What must hold for every problem. Nothing here but the relations names one, so a new problem joins by itself.

mod extremes;
mod finding;
mod instances;
mod relations;
mod renaming;
mod shapes;
mod spoiling;
mod stopping;

use std::panic::{AssertUnwindSafe, catch_unwind};

use serde_json::Value;
use tightknit::export::Drawing;
use tightknit::question::Description;
use tightknit::run::{Audit, Deadline, Run, question_of};
use tightknit::scene::Figure;
use tightknit::{Error, Graph, Question, Report, catalogue, layout};

/// Enough to prove anything on the graphs here by the default method.
const WORK: u64 = 200_000_000;

/// Runs the test for each problem, and names all that fail.
fn for_every_problem(test: impl Fn(&Description)) {
    let fails = |description: &&Description| catch_unwind(AssertUnwindSafe(|| test(description))).is_err();
    let descriptions = catalogue::descriptions();
    let failed = Vec::from_iter(descriptions.iter().filter(fails).map(|description| &description.id));
    assert!(failed.is_empty(), "{failed:?}");
}

/// Says what was being tried, if that panics.
fn trying<Found>(what: impl std::fmt::Debug, task: impl FnOnce() -> Found) -> Found {
    catch_unwind(AssertUnwindSafe(task)).unwrap_or_else(|_| panic!("while trying {what:?}"))
}

fn audit(graph: &Graph, question: &Question, answer: &Value) -> Result<Audit, Error> {
    Run::new(graph, &question_of(answer, graph, Some(question))?)?.audit(answer)
}

/// An answer that reads, draws and is rechecked from its JSON, or else a refusal that blames the input.
fn answer_or_refusal(graph: &Graph, question: &Question, work: u64) -> Result<Report, String> {
    let solved = Run::new(graph, question).and_then(|run| run.explained().solve_within(work, &mut Deadline(None)));
    let report = match solved {
        Ok(report) => report,
        Err(Error::Input(cause) | Error::Question(cause)) => return Err(cause),
        Err(fault) => panic!("{fault}"),
    };
    let json = report.to_json(graph);
    audit(graph, question, &json).unwrap_or_else(|cause| panic!("{cause}: {json}"));
    let presentation = report.presentation.as_ref().unwrap();
    let words = format!("{} {}", presentation.sentence, presentation.detail);
    assert!(report.outcome.solution.is_none() || words.len() > 10, "{json}");
    assert!(!words.contains("NaN") && !words.contains(&i64::MAX.to_string()), "{words}");
    if let Some(view) = presentation.views.last() {
        let (positions, marks) = (layout::arrange(graph).into(), view.marks.clone());
        let figure = Figure { graph: graph.clone().into(), positions, marks, ..Figure::default() };
        assert!(!Drawing::Svg.write(&figure).contains("NaN"));
    }
    Ok(report)
}
