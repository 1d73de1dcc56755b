//! The searches of a bilevel program: a table of replies where both players' variables can be run through, and
//! otherwise branch-and-bound on the relaxation that forgets that the follower is selfish.

mod cuts;
mod follower;
mod measures;
mod region;
mod table;
mod tree;

pub use cuts::{Strength, disjunctive_cut, kept_pieces};
pub use follower::best_reply;
pub use region::{Plane, Region};

use super::program::Program;
use crate::answer::StepKind;
use crate::search::story::Telling;
use crate::search::{Context, Search};

/// Where a search stands, for a picture of one step.
#[derive(Clone, Copy)]
pub struct Sight<'run> {
    pub region: &'run Region,
    /// The relaxation's optimum, which is the leader's wish.
    pub point: Option<&'run [f64]>,
    /// The y that the follower would rather have there.
    pub reply: Option<&'run [i64]>,
    /// The cut that this gives.
    pub cut: Option<&'run Plane>,
}

pub struct Listener<'run> {
    /// Gets each better point, with its cost.
    pub offer: &'run mut dyn FnMut(i64, &[i64], &mut Context<'_>),
    /// Adds a picture to a step's words.
    pub draw: &'run dyn Fn(Telling, Sight<'_>) -> Telling,
}

struct Incumbent<'run, 'listener> {
    program: &'run Program,
    listener: &'run mut Listener<'listener>,
    cost: Option<i64>,
}

/// `by_cuts` chooses the paper's method.
pub fn solve(program: &Program, by_cuts: bool, listener: &mut Listener<'_>, context: &mut Context<'_>) -> Search {
    let mut best = Incumbent { program, listener, cost: None };
    context.prove(program.number(measures::range(&program.costs, &program.bounds)[0]));
    if by_cuts || !table::search(&mut best, context)? {
        tree::search(&mut best, by_cuts, context)?;
    }
    match best.cost {
        Some(cost) => context.prove(program.number(cost)),
        None => context.prove_infeasible(),
    }
    Ok(())
}

impl Incumbent<'_, '_> {
    fn is_beaten_by(&self, cost: i64) -> bool {
        self.cost.is_none_or(|best| cost < best)
    }

    /// The point's y is a best reply to its x.
    fn consider(&mut self, point: &[i64], context: &mut Context<'_>) {
        let cost = measures::dot(&self.program.costs, point);
        if self.is_beaten_by(cost) && self.program.suits_leader(point) {
            self.cost = Some(cost);
            (self.listener.offer)(cost, point, context);
        }
    }

    fn tell(&self, kind: StepKind, sight: Sight<'_>, context: &mut Context<'_>, words: impl FnOnce() -> String) {
        context.tell(kind, || (self.listener.draw)(Telling::new(words(), &[]), sight));
    }
}
