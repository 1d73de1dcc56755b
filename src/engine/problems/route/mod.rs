//! Games on a route: a leader lengthens arcs, a follower takes a shortest path, and a defender may move before both.

mod attempt;
mod check;
mod describe;
mod drawing;
mod follower;
pub mod network;
mod present;
mod reading;
mod search;
mod solving;
mod terminals;

use std::rc::Rc;

use follower::Roads;
use network::{Asset, Network};

use crate::answer::{Aside, Field, Outcome, Presentation, Probe, Score, Solution};
use crate::error::Error;
use crate::graph::Graph;
use crate::number::Number;
use crate::problems::{Definition, Posed, Problem};
use crate::question::{Argument, Arguments, lengths};
use crate::search::{Context, Search};

pub const INTERDICTION: Definition = Definition {
    describe: describe::interdiction,
    pose: |graph, arguments| pose(graph, arguments, Rules::Interdiction),
};
pub const RECOURSE: Definition = Definition { describe: describe::recourse, ..INTERDICTION };
pub const FRONTIER: Definition =
    Definition { describe: describe::frontier, pose: |graph, arguments| pose(graph, arguments, Rules::Frontier) };
pub const RANDOMIZED: Definition = Definition {
    describe: describe::randomized,
    pose: |graph, arguments| {
        let tolerance = arguments.number("tolerance").expect("tolerance has a default");
        pose(graph, arguments, Rules::Randomized { tolerance })
    },
};
pub const FORTIFICATION: Definition = Definition {
    describe: describe::fortification,
    pose: |graph, arguments| {
        let shields = arguments.count("fortify").expect("fortify has a default");
        let by_cuts = arguments.word("method") == Some("fortification-cuts");
        pose(graph, arguments, Rules::Fortification { shields, by_cuts })
    },
};

/// A shortest path with improvements has a state for each vertex and each number of them.
const MOST_STATES: u64 = 20_000_000;

#[derive(Clone, Copy, PartialEq)]
enum Rules {
    /// With or without improvements.
    Interdiction,
    Frontier,
    Randomized {
        tolerance: Number,
    },
    Fortification {
        shields: usize,
        by_cuts: bool,
    },
}

#[derive(Clone)]
struct Game {
    roads: Rc<Roads>,
    rules: Rules,
    budget: usize,
    improvements: usize,
    /// The attribute of the plain lengths, if any edge has it.
    attribute: Option<String>,
    /// Says which data were used.
    measure: String,
}

fn pose(graph: &Graph, arguments: &Arguments, rules: Rules) -> Posed {
    let budget = arguments.count("budget").expect("budget has a default");
    let improvements = arguments.count("improvements").unwrap_or(0);
    let most = (MOST_STATES / graph.vertex_count().max(1) as u64).saturating_sub(1);
    if improvements as u64 > most {
        return Err(Error::Question(format!("improvements must be at most {most} on a graph of this size")));
    }
    let attribute = arguments.word("length").unwrap_or_else(|| lengths::usual_attribute(graph));
    let is_there = graph.edges().any(|edge| edge.attributes.get(attribute).is_some());
    if !is_there && arguments.word("length").is_some() {
        return Err(Error::Question(format!("length names \"{attribute}\", but no edge has such an attribute")));
    }
    let (network, rounded) = reading::read(graph, attribute, rules, budget, improvements)?;
    let mut roads = Roads::new(network);
    let (given, may_coincide) =
        (["source", "target"].map(|name| arguments.vertex(name)), matches!(rules, Rules::Fortification { .. }));
    (roads.network.source, roads.network.target) = terminals::choose(&roads, given, may_coincide, graph)?;
    let mut measure = lengths::in_words(attribute, graph);
    if improvements > 0 && graph.edges().any(|edge| edge.attributes.get(lengths::TABLE).is_none()) {
        measure += " An edge without a table can be improved once, by 1.";
    }
    measure.extend(rounded.map(|places| format!(" Lengths are rounded to {places} decimal places, to add exactly.")));
    let attribute = is_there.then(|| attribute.to_owned());
    Ok(Box::new(Game { roads: Rc::new(roads), rules, budget, improvements, attribute, measure }))
}

impl Game {
    fn network(&self) -> &Network {
        &self.roads.network
    }

    /// The budget, less what no arc could feel.
    fn useful_budget(&self) -> usize {
        self.budget.min(self.network().assets().map(|asset| self.network().most_hits(asset)).sum())
    }

    fn without_chance(&self) -> Self {
        Self { rules: Rules::Interdiction, ..self.clone() }
    }

    /// The hits, and the follower's reply to them, after the fields of earlier moves.
    fn solution(&self, earlier: Solution, hits: &[Asset]) -> Solution {
        let path = self.roads.reply(hits, self.improvements).path;
        earlier.with_arcs("hits", self.roads.arcs(hits)).with("path", Field::Path(path))
    }

    fn defence(&self, fortified: &[Asset], hits: &[Asset]) -> Solution {
        self.solution(Solution::default().with_arcs("fortified_edges", self.roads.arcs(fortified)), hits)
    }
}

impl Problem for Game {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        solving::solve(self, context)
    }

    fn derived_names(&self) -> Vec<(&'static str, Argument)> {
        let ends = [("source", self.network().source), ("target", self.network().target)];
        let length = self.attribute.clone().map(|name| ("length", Argument::Word(name)));
        ends.into_iter().map(|(name, vertex)| (name, Argument::Vertex(vertex))).chain(length).collect()
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        check::quickly(self, solution, value)
    }

    fn check_deeply(&self, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
        check::deeply(self, outcome, context)
    }

    fn companion(&self) -> Option<Box<dyn Problem>> {
        matches!(self.rules, Rules::Randomized { .. }).then(|| Box::new(self.without_chance()) as _)
    }

    fn present(&self, graph: &Graph, outcome: &Outcome, without_chance: Option<&Outcome>) -> Presentation {
        present::present(self, graph, outcome, without_chance).unwrap_or_default()
    }

    fn task(&self) -> String {
        attempt::task(self)
    }

    fn score(&self, graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        attempt::score(self, graph, played.arcs(), context)
    }

    fn contest(&self, known: &Outcome) -> Option<Outcome> {
        attempt::contest(self, known)
    }

    fn respond(&self, graph: &Graph, outcome: &Outcome, probe: &Probe, _: &mut Context<'_>) -> Search<Option<Aside>> {
        let &Probe::Point { point, objective } = probe else { return Ok(None) };
        Ok(present::point(self, graph, outcome, point, objective))
    }
}
