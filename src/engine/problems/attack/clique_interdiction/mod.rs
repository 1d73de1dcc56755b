//! Clique interdiction: cut edges within a budget so that the largest clique left is small.

mod attempt;
mod check;
mod present;
pub mod search;

use std::sync::Arc;

use crate::answer::{Field, Outcome, Presentation, Score, Solution};
use crate::graph::{Compact, Graph, Pair};
use crate::number::Number;
use crate::problems::leading::TANINMIS_ARAS_AND_ALTINEL;
use crate::problems::{Definition, Posed, Problem};
use crate::question::{Arguments, Description, Family, Instance, Kind, Parameter, Pieces, Play, Range, Sense};
use crate::search::{Context, Search};

pub const DEFINITION: Definition = Definition { describe, pose };

const USUAL_BUDGET: usize = 5;

fn describe() -> Description {
    let budget =
        Parameter::new("budget", "Edges to cut", "Cut at most this many edges.", Kind::Number(Range::whole(0, 30)));
    Description {
        id: "clique-interdiction".into(),
        family: Family::Attack,
        kinship: None,
        title: "Cut the cliques down".into(),
        term: "edge interdiction".into(),
        definition: "Cut a limited number of edges, so that the largest clique left is as small as possible.".into(),
        sense: Sense::Minimise,
        parameters: vec![
            budget.derived("5, or a quarter of the edges if that is less").meaning("edges"),
            Parameter::method(&[("auto", "Fastest"), ("x-space", "x-space search")]),
        ],
        instance: Instance::Network,
        attributes: Vec::new(),
        play: Play {
            pieces: Pieces::Edges,
            field: "deleted_edges".into(),
            label: "your cuts".into(),
            prompt: "Click edges to cut them.".into(),
            put: "Cut".into(),
            take: "Put back".into(),
            advice: "Cuts that share no end shrink a clique the most.".into(),
        },
        method:
            "For each size in turn, a search for cuts that leave no larger clique. The x-space search of the paper \
 seeks cuts that spoil every largest clique met so far, until there are none."
                .into(),
        sources: vec![TANINMIS_ARAS_AND_ALTINEL.into()],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    let budget = arguments.count("budget").unwrap_or_else(|| graph.edge_count().div_ceil(4).min(USUAL_BUDGET));
    Ok(Box::new(Interdiction {
        graph: graph.compact().clone(),
        budget,
        by_blockers: arguments.word("method") == Some("x-space"),
    }))
}

struct Interdiction {
    graph: Arc<Compact>,
    budget: usize,
    by_blockers: bool,
}

impl Interdiction {
    /// The graph without these edges, which are in rising order.
    fn without(&self, cut: &[Pair]) -> Compact {
        Compact::from_edges(
            self.graph.vertex_count(),
            self.graph.pairs().filter(|pair| cut.binary_search(pair).is_err()),
        )
    }
}

impl Problem for Interdiction {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        search::solve(&self.graph, self.budget.min(self.graph.edge_count()), self.by_blockers, context)
    }

    fn derived(&self) -> Vec<(&'static str, Number)> {
        vec![("budget", Number::count(self.budget))]
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        check::quickly(self, solution, value)
    }

    fn check_deeply(&self, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
        check::deeply(self, outcome, context)
    }

    fn companion(&self) -> Option<Box<dyn Problem>> {
        Some(Box::new(Self { graph: self.graph.clone(), budget: 0, by_blockers: false }))
    }

    fn present(&self, _graph: &Graph, outcome: &Outcome, before: Option<&Outcome>) -> Presentation {
        present::present(self, outcome, before)
    }

    fn task(&self) -> String {
        attempt::task(self)
    }

    fn score(&self, _graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        attempt::score(self, played.edges(), context)
    }
}
