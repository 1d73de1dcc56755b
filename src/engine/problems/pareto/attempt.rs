//! Lets a person choose or pair by hand. One move cannot be a frontier, so all aims count alike.

use super::Pareto;
use super::check::{items_of, totals};
use super::menu::Rule;
use super::present::written;
use crate::answer::{Aside, Field, FrontierPoint, Outcome, Score, Sentence, Worth};
use crate::number::Number;

pub fn task(pareto: &Pareto) -> String {
    let aim = match pareto.reading.menu.rule {
        Rule::AtMost(most) => format!("Choose at most {most} so that their values, over all aims, add up to the most."),
        Rule::Matching { .. } => {
            "Give every vertex one partner so that the costs, over all aims, add up to the least.".into()
        }
    };
    format!("{aim} The best such answer is one point of the frontier.")
}

fn sum(vector: &[Number]) -> Number {
    vector.iter().fold(Number::whole(0), |sum, &total| sum + total)
}

pub fn score(pareto: &Pareto, played: &Field) -> Score {
    match items_of(pareto, played) {
        Ok(items) => {
            let vector = totals(pareto, &items);
            let opening = Sentence::default().text(format!("Your totals are {}, which add up to ", written(&vector)));
            let sentence = opening.bold(sum(&vector)).text(".");
            Score {
                worth: Worth::Exactly(sum(&vector)),
                sentence,
                marks: Vec::new(),
                suspects: Vec::new(),
                solution: None,
            }
        }
        Err(flaw) => Score::invalid(Aside::new(Sentence::default().text(format!("Not yet: {flaw}.")), Vec::new()), &[]),
    }
}

/// The point whose totals add up best.
pub fn contest(pareto: &Pareto, known: &Outcome) -> Option<Outcome> {
    let better =
        |best: &'_ FrontierPoint, next: &FrontierPoint| pareto.sense().prefers(sum(&next.vector), sum(&best.vector));
    let best =
        known.solution.as_ref()?.frontier()?.iter().reduce(|best, next| if better(best, next) { next } else { best });
    let Some(best) = best else {
        return Some(Outcome {
            status: known.lower.map_or(known.status, |_| crate::Status::Infeasible),
            ..Outcome::default()
        });
    };
    let value = Some(sum(&best.vector));
    let (lower, upper) = pareto.sense().worse_first(value, known.lower.and(value));
    Some(Outcome { status: known.status, value, lower, upper, solution: Some(best.solution.clone()) })
}
