//! How the answer to a program reads, and why there is none.

use super::program::Program;
use super::{best_point, drawing, point};
use crate::answer::{Outcome, Presentation, Sentence, Status, View};
use crate::problems::within_work;

const MOST_WRITTEN: usize = 8;
/// Work for finding out why a program is infeasible.
const REASON_WORK: u64 = 20_000_000;

/// "2", or "(2, 3)" with only the first few.
pub fn written(values: &[i64]) -> String {
    let shown = values.iter().take(MOST_WRITTEN).map(i64::to_string).collect::<Vec<_>>().join(", ");
    let rest = if values.len() > MOST_WRITTEN { ", …" } else { "" };
    if values.len() == 1 { shown } else { format!("({shown}{rest})") }
}

pub fn present(program: &Program, outcome: &Outcome) -> Presentation {
    let start = Sentence::default();
    if outcome.status == Status::Infeasible {
        let sentence = start.clone().text("The program is infeasible.");
        return Presentation { sentence, detail: start.text(reason(program)), ..Presentation::default() };
    }
    let Some(point) = outcome.solution.as_ref().and_then(|own| point(program, own)) else {
        return Presentation::default();
    };
    let ((x, y), [leader, follower]) = (point.split_at(program.leaders), drawing::costs(program, &point));
    let moves = start.clone().text("The leader takes x = ").bold(written(x)).text(", and the follower answers y = ");
    Presentation {
        sentence: moves.bold(written(y)).text(". That costs the leader ").bold(leader).text("."),
        detail: start.text(format!("It costs the follower {follower}, and no reply to this x costs it less.")),
        views: vec![View { name: "Answer".into(), marks: vec![drawing::point(program, "the answer", &point)] }],
        ..Presentation::default()
    }
}

fn reason(program: &Program) -> &'static str {
    // To a follower without an objective, every reply is a best one.
    let (costs, linear) = (vec![0; program.costs.len()], vec![0; program.linear.len()]);
    let indifferent = Program { costs, squares: Vec::new(), linear, ..program.clone() };
    match within_work(REASON_WORK, |context| best_point(&indifferent, context)) {
        Some(None) => "No whole point meets the rows of both players.",
        Some(Some(_)) => "Whole points meet all rows, but no best reply of the follower meets the leader's.",
        None => "No x has a best reply that meets the leader's rows.",
    }
}
