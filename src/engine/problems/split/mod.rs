//! Splitting a graph into the fewest tight groups, which in a cover may overlap.

mod attempt;
pub mod check;
mod closer;
mod describe;
mod present;
pub mod rule;
pub mod search;

use rule::{Method, Rule, Shape, Split};

use crate::answer::{Aside, Field, Outcome, Presentation, Probe, Score, Solution};
use crate::error::Error;
use crate::graph::Graph;
use crate::number::Number;
use crate::problems::find::dense::model::{Model, pairs};
use crate::problems::{Definition, Posed, Problem};
use crate::question::Arguments;
use crate::search::{Context, Search};

pub const PARTITION: Definition =
    Definition { describe: describe::partition, pose: |graph, arguments| pose(graph, arguments, false) };
pub const COVER: Definition =
    Definition { describe: describe::cover, pose: |graph, arguments| pose(graph, arguments, true) };

fn pose(graph: &Graph, arguments: &Arguments, may_overlap: bool) -> Posed {
    let count = |name: &str| arguments.count(name).expect("the model's parameter has a default");
    let shape = match arguments.word("model") {
        Some("clique") => Shape::Dense(Model::Clique),
        Some("distance-clique") => Shape::DistanceClique(count("s")),
        Some("plex") => Shape::Dense(Model::Plex(count("s"))),
        Some("bundle") => Shape::Dense(Model::Bundle(count("s"))),
        Some("defective-clique") => Shape::Dense(Model::Defective(count("k"))),
        Some("quasi-clique") => {
            let gamma = arguments.number("gamma").expect("gamma has a default");
            Shape::Dense(Model::Quasi { gamma, connected: false })
        }
        _ => Shape::Club(count("s")),
    };
    // The count saturates, which changes the question only if the graph has more pairs than that.
    if let Some((typed, k)) = arguments.number("k").zip(arguments.count("k"))
        && Number::count(k) < typed
        && (k as u64) < pairs(graph.vertex_count())
    {
        return Err(Error::Question(format!("k must be at most {k} on a graph of this size, not \"{typed}\"")));
    }
    let method = match arguments.word("method") {
        Some("ball-cover") => Method::BallCover,
        Some("tabu") => Method::Tabu,
        _ => Method::Auto,
    };
    let rule = Rule { shape, connected: arguments.is_on("connected") };
    Ok(Box::new(Split { graph: graph.compact().clone(), rule, may_overlap, method }))
}

impl Problem for Split {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        search::solve(self, context)
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        check::check(self, solution, value)
    }

    fn witnessed_bound(&self, solution: &Solution) -> Option<Number> {
        Some(Number::count(solution.vertices("apart").len()))
    }

    fn present(&self, _: &Graph, outcome: &Outcome, _: Option<&Outcome>) -> Presentation {
        present::present(self, outcome)
    }

    fn task(&self) -> String {
        attempt::task(self)
    }

    fn score(&self, graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        attempt::score(self, graph, played.parts(), context)
    }

    fn respond(
        &self,
        graph: &Graph,
        outcome: &Outcome,
        probe: &Probe,
        context: &mut Context<'_>,
    ) -> Search<Option<Aside>> {
        match (probe, &outcome.solution) {
            (Probe::Look(picked), Some(solution)) => {
                closer::look(self, graph, solution.parts("parts"), picked, context)
            }
            _ => Ok(None),
        }
    }
}
