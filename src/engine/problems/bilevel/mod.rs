//! Integer bilevel programs: a leader picks x, and a follower answers with the y that suits itself best.

mod attempt;
mod check;
mod describe;
mod drawing;
mod present;
pub mod search;
mod variants;

use program::Program;
use search::Listener;

pub use crate::algebra::program;
use crate::algebra::{self, PARAMETER};
use crate::answer::{Field, Outcome, Presentation, Score, Solution};
use crate::error::Error;
use crate::graph::Graph;
use crate::number::Number;
use crate::problems::{Definition, Posed, Problem};
use crate::question::Arguments;
use crate::search::{Context, Search};

pub const DEFINITION: Definition = Definition { describe: describe::describe, pose };

struct Bilevel {
    program: Program,
    by_cuts: bool,
}

fn pose(_: &Graph, arguments: &Arguments) -> Posed {
    let program = algebra::read(arguments.word(PARAMETER).unwrap_or_default());
    let program = program.map_err(|mistakes| Error::Input(mistakes[0].to_string()))?;
    Ok(Box::new(Bilevel { program, by_cuts: arguments.word("method") == Some("disjunctive-cuts") }))
}

fn solution(program: &Program, point: &[i64]) -> Solution {
    let (x, y) = point.split_at(program.leaders);
    Solution::default().with("x", Field::Integers(x.into())).with("y", Field::Integers(y.into()))
}

fn point(program: &Program, solution: &Solution) -> Option<Vec<i64>> {
    let (x, y) = (solution.field("x")?.integers(), solution.field("y")?.integers());
    (x.len() == program.leaders).then(|| [x, y].concat())
}

/// The optimum of a variant of the program, which is not the run's own.
fn best_point(variant: &Program, context: &mut Context<'_>) -> Search<Option<Vec<i64>>> {
    let mut best = None;
    let offer = &mut |_, point: &[i64], _: &mut Context<'_>| best = Some(point.to_vec());
    search::solve(variant, false, &mut Listener { offer, draw: &|telling, _| telling }, context)?;
    Ok(best)
}

impl Problem for Bilevel {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        let program = &self.program;
        let offer = &mut |cost, point: &[i64], context: &mut Context<'_>| {
            context.offer(program.number(cost), solution(program, point));
        };
        let mut listener = Listener { offer, draw: &|telling, sight| drawing::step(program, telling, sight) };
        search::solve(program, self.by_cuts, &mut listener, context)
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        let point = point(&self.program, solution).ok_or("x or y is missing, or has the wrong length")?;
        check::flaw(&self.program, &point).map_or(Ok(()), Err)?;
        let cost = self.program.number(check::leaders_cost(&self.program, &point));
        if cost == value { Ok(()) } else { Err(format!("the point costs the leader {cost}, not {value}")) }
    }

    fn check_deeply(&self, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
        let Some(point) = outcome.solution.as_ref().and_then(|own| point(&self.program, own)) else {
            return Ok(Ok(()));
        };
        let better = check::better_reply(&self.program, &point, context)?;
        Ok(better
            .map_or(Ok(()), |reply| Err(format!("the follower would rather have y = {}", present::written(&reply)))))
    }

    fn present(&self, _: &Graph, outcome: &Outcome, _: Option<&Outcome>) -> Presentation {
        present::present(&self.program, outcome)
    }

    fn task(&self) -> String {
        "You are the leader. Choose x so that your cost is least once the follower has chosen the y that is best for itself."
            .into()
    }

    fn score(&self, _: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        attempt::score(&self.program, played.integers(), context)
    }
}
