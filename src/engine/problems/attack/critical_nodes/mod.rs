//! Critical nodes: delete vertices within a budget so that few pairs are left within distance k of each other.

mod attempt;
mod check;
mod closer;
mod count;
mod present;
mod ranking;
pub mod search;
mod usual_distance;

use std::cell::OnceCell;

use present::Shown;
use search::Attack;

use crate::answer::{Aside, Field, Outcome, Presentation, Probe, Score, Solution, plural};
use crate::graph::{Amounts, Graph, Reach};
use crate::number::Number;
use crate::problems::{Definition, Posed, Problem, within_work};
use crate::question::{Arguments, Description, Family, Instance, Kind, Parameter, Play, Range, Sense, VertexAttribute};
use crate::search::{Context, Search};

pub const DEFINITION: Definition = Definition { describe, pose };

/// Work for one count that is only shown.
const SHOWING_WORK: u64 = 60_000_000;

fn describe() -> Description {
    let distance = |label: &str, help: &str, range: Range| {
        Parameter::new("k", label, help, Kind::Number(Range { or_infinity: true, ..range }))
            .symbol("k")
            .meaning("close")
    };
    let hops_help = "Two vertices are close if a path of at most this many edges joins them.";
    let length_help = "Two vertices are close if a path of at most this length joins them.";
    let by_length = distance("Close within", length_help, Range::fraction(Number::new(1, 2), 50))
        .derived("the least distance that makes a tenth of all pairs close");
    let budget = Kind::Number(Range { whole: false, ..Range::whole(0, 20) });
    let budget_help = "The most that the deleted vertices may cost together. A vertex without a cost counts 1.";
    let measure_help = "The edge attribute to measure paths by. Without it, distances count hops.";
    Description {
        id: "critical-nodes".into(),
        family: Family::Attack,
        kinship: None,
        title: "Who holds it together".into(),
        term: "critical nodes".into(),
        definition: "Delete vertices within a budget, so that as few pairs as possible are left within distance k of \
                     each other."
            .into(),
        sense: Sense::Minimise,
        parameters: vec![
            distance("Steps that are close", hops_help, Range::whole(1, 8))
                .default("3")
                .when_given("length", by_length),
            Parameter::new("budget", "Budget", budget_help, budget).default("5"),
            Parameter::new("length", "Measure by", measure_help, Kind::EdgeAttribute),
            Parameter::method(&[("auto", "Fastest"), ("path-cuts", "The paper's path cuts")]),
        ],
        instance: Instance::Network,
        attributes: vec![VertexAttribute::cost()],
        play: Play::deletions("Look for the vertices that short paths cannot go around, whatever their degree."),
        method: "Branch-and-bound on the vertices to delete.".into(),
        sources: vec!["Salemi and Buchanan, \"Solving the distance-based critical node problem\", 2021".into()],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    let length = arguments.word("length");
    let k = match (arguments.get("k"), length) {
        (None, Some(attribute)) => Some(usual_distance::of(graph, attribute)?),
        _ => arguments.number("k"),
    };
    let reach = match (k, length) {
        (Some(k), Some(attribute)) => Reach::by_attribute(graph, attribute, k)?,
        (None, Some(attribute)) => {
            // Without a limit the lengths do not matter, but a mistake in them is still told.
            Reach::by_attribute(graph, attribute, Number::whole(0))?;
            Reach::in_hops(graph, usize::MAX)
        }
        (_, None) => Reach::in_hops(graph, arguments.count("k").unwrap_or(usize::MAX)),
    };
    let (costs, budget) = (Amounts::of_vertices(graph, "cost")?, arguments.number("budget").expect("it has a default"));
    Ok(Box::new(CriticalNodes {
        attack: Attack { reach, costs: costs.each.clone(), budget: costs.within(budget) },
        k,
        length: length.map(str::to_owned),
        costs,
        budget,
        uses_path_cuts: arguments.word("method") == Some("path-cuts"),
        partners_before: OnceCell::new(),
        shown: Shown::default(),
    }))
}

struct CriticalNodes {
    attack: Attack,
    /// `None` if any path counts.
    k: Option<Number>,
    length: Option<String>,
    costs: Amounts,
    budget: Number,
    uses_path_cuts: bool,
    /// It is the same in every report.
    partners_before: OnceCell<Option<Vec<u32>>>,
    shown: Shown,
}

impl CriticalNodes {
    /// Each vertex's close partners after these deletions, unless counting them is slow.
    fn partners(&self, deleted: &[u32]) -> Option<Vec<u32>> {
        within_work(SHOWING_WORK, |context| count::partners(&self.attack.reach, deleted, context))
    }

    fn partners_before(&self) -> Option<&[u32]> {
        self.partners_before.get_or_init(|| self.partners(&[])).as_deref()
    }

    /// What makes a pair close: "within 3 steps".
    fn closeness(&self) -> String {
        match (self.k, &self.length) {
            (None, _) => "joined by a path".into(),
            (Some(k), Some(attribute)) => format!("within {k} by {attribute}"),
            (Some(k), None) => format!("within {k} {}", plural(k.floor().min(2) as usize, "step", "steps")),
        }
    }
}

impl Problem for CriticalNodes {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        if self.uses_path_cuts {
            search::path_cuts(&self.attack, context)
        } else {
            search::solve(&self.attack, context)
        }
    }

    fn derived(&self) -> Vec<(&'static str, Number)> {
        Vec::from_iter(self.k.map(|k| ("k", k)))
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        check::quickly(self, solution.vertices("deleted"), value)
    }

    fn check_deeply(&self, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
        check::deeply(&self.attack.reach, outcome, context)
    }

    /// Where the plain count is too slow, the search counts the pairs of the untouched graph.
    fn companion(&self) -> Option<Box<dyn Problem>> {
        self.partners_before().is_none().then(|| {
            let costs = Amounts { each: vec![1; self.costs.each.len()], unit: Number::whole(1) };
            Box::new(Self {
                attack: Attack { reach: self.attack.reach.clone(), costs: costs.each.clone(), budget: 0 },
                length: self.length.clone(),
                costs,
                budget: Number::whole(0),
                uses_path_cuts: false,
                partners_before: OnceCell::from(None),
                shown: Shown::default(),
                ..*self
            }) as _
        })
    }

    fn present(&self, graph: &Graph, outcome: &Outcome, untouched: Option<&Outcome>) -> Presentation {
        present::present(self, graph, outcome, untouched)
    }

    fn task(&self) -> String {
        attempt::task(self)
    }

    fn score(&self, _graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        attempt::score(self, played.vertices(), context)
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
                closer::look(self, graph, solution.vertices("deleted"), picked, context)
            }
            _ => Ok(None),
        }
    }
}
