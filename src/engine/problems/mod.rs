//! The problems, one folder each. A folder defines a [`Definition`], and the catalogue lists it.

pub mod attack;
pub mod bilevel;
pub mod checking;
mod cliques;
pub mod defend;
pub mod distances;
pub mod find;
pub mod knapsack;
mod leading;
pub mod pareto;
mod quotas;
pub mod route;
pub mod rumour;
pub mod sites;
pub mod split;

use crate::answer::{Aside, Field, Outcome, Presentation, Probe, Score, Solution};
use crate::error::Error;
use crate::graph::{Graph, Pair};
use crate::number::Number;
use crate::question::{Argument, Arguments, Description, Sense};
use crate::search::{Context, Search};

/// A problem, defined once.
#[derive(Clone, Copy)]
pub struct Definition {
    pub describe: fn() -> Description,
    /// Reads what the problem needs from the graph and from arguments that fit the description.
    pub pose: fn(&Graph, &Arguments) -> Posed,
}

pub type Posed = Result<Box<dyn Problem>, Error>;

/// A problem posed on one graph with all its parameters.
pub trait Problem {
    /// Hands solutions and bounds to the context as they come, beginning with a trivial one before any work.
    fn solve(&self, context: &mut Context<'_>) -> Search;

    /// The values that it has taken for the parameters whose defaults depend on the graph.
    fn derived(&self) -> Vec<(&'static str, Number)> {
        Vec::new()
    }

    /// As [`Self::derived`], for parameters that name a vertex or an attribute.
    fn derived_names(&self) -> Vec<(&'static str, Argument)> {
        Vec::new()
    }

    /// The quick check, written from the definition: is the solution feasible, and does it fit its value?
    /// Both may come from a stranger, so no value may overflow it.
    fn check(&self, solution: &Solution, value: Number) -> Result<(), String>;

    /// The deep check, for what [`Self::check`] must take on trust: it solves the follower again by plain code.
    fn check_deeply(&self, _outcome: &Outcome, _context: &mut Context<'_>) -> Search<Result<(), String>> {
        Ok(Ok(()))
    }

    /// A bound on the optimum that a checked solution proves by itself, from the side opposite its value.
    fn witnessed_bound(&self, _solution: &Solution) -> Option<Number> {
        None
    }

    /// A second problem whose answer the presentation needs: for an attack, the same with no attack allowed.
    fn companion(&self) -> Option<Box<dyn Problem>> {
        None
    }

    fn present(&self, graph: &Graph, outcome: &Outcome, companion: Option<&Outcome>) -> Presentation;

    /// The question as it is put to a person, with the parameters' values in it.
    fn task(&self) -> String;

    /// Scores a person's move, whose vertices are in the graph: why it fails, or its value after the opponent's best
    /// reply. The context limits its work, and a search for the reply that runs out gives a range.
    fn score(&self, graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score>;

    /// What a person's move is measured against, where the solver's answer is of another kind than a move.
    fn contest(&self, _known: &Outcome) -> Option<Outcome> {
        None
    }

    /// The edges that a move may build, in rising order.
    fn candidates(&self) -> Vec<Pair> {
        Vec::new()
    }

    /// What to say and mark when a viewer probes a checked outcome, if anything. The context limits its work.
    fn respond(
        &self,
        _graph: &Graph,
        _outcome: &Outcome,
        _probe: &Probe,
        _context: &mut Context<'_>,
    ) -> Search<Option<Aside>> {
        Ok(None)
    }
}

/// Runs a task that nobody can stop, for at most so much work.
pub fn within_work<Found>(work: u64, task: impl FnOnce(&mut Context<'_>) -> Search<Found>) -> Option<Found> {
    let mut never = |_: &Outcome, _: bool| false;
    Context::new(Sense::Maximise, &mut never).limited(work, task).ok()?
}
