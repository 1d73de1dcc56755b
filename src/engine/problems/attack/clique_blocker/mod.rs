//! The cheapest clique blocker: vertices whose deletion leaves no clique that weighs more than eta.

mod attempt;
mod check;
pub mod closer;
mod present;
pub mod search;
pub mod weighted;

use std::cell::OnceCell;

use weighted::Weighted;

use crate::answer::{Aside, Field, Mark, Outcome, Presentation, Probe, Score, Solution};
use crate::graph::Graph;
use crate::number::Number;
use crate::problems::{Definition, Posed, Problem};
use crate::question::{Arguments, Description, Family, Instance, Kind, Parameter, Play, Range, Sense, VertexAttribute};
use crate::search::{Context, Search};

pub const DEFINITION: Definition = Definition { describe, pose };

pub const ZHONG_AND_OTHERS: &str =
    "Zhong, Mahdavi Pajouh and Prokopyev, \"On designing networks resilient to clique blockers\", 2022";

pub fn eta_parameter() -> Parameter {
    let help = "A clique is heavy if it weighs more than this. A vertex without a weight counts 1.";
    let kind = Kind::Number(Range { whole: false, ..Range::whole(0, 10) });
    Parameter::new("eta", "Heavy above", help, kind).symbol("η").default("2")
}

fn describe() -> Description {
    Description {
        id: "clique-blocker".into(),
        family: Family::Attack,
        kinship: None,
        title: "Block the heavy cliques".into(),
        term: "vertex blocker".into(),
        definition: "Delete the cheapest set of vertices that leaves no clique weighing more than η.".into(),
        sense: Sense::Minimise,
        parameters: vec![eta_parameter()],
        instance: Instance::Network,
        attributes: vec![VertexAttribute::weight(), VertexAttribute::cost()],
        play: Play::deletions("A cheap vertex that lies in many heavy cliques does the work of several."),
        method: "A covering problem, in which every heavy clique must lose enough of its weight.".into(),
        sources: vec![ZHONG_AND_OTHERS.into()],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    Ok(Box::new(Blocker { weighted: Weighted::read(graph, arguments)?, hulls: OnceCell::new() }))
}

struct Blocker {
    weighted: Weighted,
    /// The heavy cliques, which are the same in every report.
    hulls: OnceCell<Vec<Mark>>,
}

impl Problem for Blocker {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        search::solve(&self.weighted.blocking(), context)
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        check::quickly(&self.weighted, solution.vertices("deleted"), value)
    }

    fn check_deeply(&self, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
        let check = |solution: &Solution| check::deeply(&self.weighted, solution.vertices("deleted"), context);
        outcome.solution.as_ref().map_or(Ok(Ok(())), check)
    }

    fn present(&self, _graph: &Graph, outcome: &Outcome, _companion: Option<&Outcome>) -> Presentation {
        present::present(self, outcome)
    }

    fn task(&self) -> String {
        attempt::task(&self.weighted)
    }

    fn score(&self, graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        attempt::score(&self.weighted, graph, played.vertices(), context)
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
                closer::look(&self.weighted, graph, solution.vertices("deleted"), picked, context)
            }
            _ => Ok(None),
        }
    }
}
