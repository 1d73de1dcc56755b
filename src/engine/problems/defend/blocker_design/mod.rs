//! Resilient design: build the cheapest edges after which every clique blocker costs at least beta.

mod attempt;
mod check;
mod closer;
mod present;
pub mod search;

use std::cell::OnceCell;

use search::Design;

use crate::answer::{Aside, Field, Outcome, Presentation, Probe, Role, Score, Solution, Status, grouped};
use crate::error::Error;
use crate::graph::{Amounts, Compact, Graph, Pair, VertexId};
use crate::number::Number;
use crate::problems::attack::clique_blocker::search::cheapest;
use crate::problems::attack::clique_blocker::weighted::Weighted;
use crate::problems::attack::clique_blocker::{ZHONG_AND_OTHERS, eta_parameter};
use crate::problems::find::dense::check::missing_pairs;
use crate::problems::{Definition, Posed, Problem, within_work};
use crate::question::pairs::Priced;
use crate::question::{
    Arguments, Description, Family, Instance, Kind, Parameter, Pieces, Play, Range, Sense, VertexAttribute,
};
use crate::search::{Context, Search};

pub const DEFINITION: Definition = Definition { describe, pose };

/// More missing edges than this are not taken as the candidates unasked.
const MOST_USUAL_CANDIDATES: u64 = 50_000;
/// Work for the default of beta, which nothing can interrupt.
const DEFAULT_WORK: u64 = 1_000_000_000;

fn describe() -> Description {
    let beta_help =
        "Every attack that costs less than this must leave a heavy clique. A vertex without a cost counts 1.";
    let beta = Kind::Number(Range { whole: false, ..Range::whole(0, 20) });
    let candidates_help =
        "The edges that may be built, each with its price. Without it, all missing edges may, at 1 each.";
    Description {
        id: "blocker-design".into(),
        family: Family::Defend,
        kinship: None,
        title: "Build to outlast an attack".into(),
        term: "resilient design".into(),
        definition:
            "Build the cheapest new edges, so that an attacker must pay at least β to leave no clique weighing \
                     more than η."
                .into(),
        sense: Sense::Minimise,
        parameters: vec![
            eta_parameter(),
            Parameter::new("beta", "An attack must cost", beta_help, beta)
                .symbol("β")
                .derived("one more than the cheapest attack costs now"),
            Parameter::new("candidates", "May be built", candidates_help, Kind::NewEdges).marked(Role::Candidate),
        ],
        instance: Instance::Network,
        attributes: vec![VertexAttribute::weight(), VertexAttribute::cost()],
        play: Play {
            pieces: Pieces::NewEdges,
            field: "added_edges".into(),
            label: "your new edges".into(),
            prompt: "Drag from vertex to vertex to build an edge.".into(),
            put: "Build".into(),
            take: "Take out".into(),
            advice: "Complete a heavy clique that the attack on screen does not touch.".into(),
        },
        method: "Branch-and-cut on the edges to build, with a row for each attack that wins.".into(),
        sources: vec![ZHONG_AND_OTHERS.into()],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    let weighted = Weighted::read(graph, arguments)?;
    let listed = arguments.edges("candidates").map_or_else(|| all_missing(&weighted.graph), |own| Ok(own.to_vec()))?;
    let prices = Amounts::of_numbers(listed.iter().map(|&(_, price)| price), "prices of the candidates")?;
    let attack_before = OnceCell::new();
    let beta = match arguments.number("beta") {
        Some(beta) => beta,
        None => {
            let cause = "give beta: its default rests on the cheapest attack, which is slow to find in this graph; \
                         clique-blocker finds it";
            let attack = attack_before.get_or_init(|| cheapest_attack(&weighted, DEFAULT_WORK));
            weighted.costs.of(attack.as_ref().ok_or_else(|| Error::Question(cause.into()))?) + Number::whole(1)
        }
    };
    let candidates = listed.into_iter().map(|(pair, _)| pair).collect();
    Ok(Box::new(Resilience { weighted, beta, candidates, prices, attack_before }))
}

fn all_missing(graph: &Compact) -> Result<Vec<Priced>, Error> {
    let count = missing_pairs(graph);
    if count > MOST_USUAL_CANDIDATES {
        let (count, most) = (grouped(count), grouped(MOST_USUAL_CANDIDATES));
        return Err(Error::Question(format!(
            "give candidates: the graph lacks {count} edges, and at most {most} are taken as candidates unasked"
        )));
    }
    let later = |first| (first + 1..graph.vertex_count() as VertexId).map(move |second| (first, second));
    let missing = graph.vertices().flat_map(later).filter(|&pair| !graph.has_pair(pair));
    Ok(missing.map(|pair| (pair, Number::whole(1))).collect())
}

fn cheapest_attack(weighted: &Weighted, work: u64) -> Option<Vec<VertexId>> {
    within_work(work, |context| cheapest(&weighted.blocking(), context))
}

struct Resilience {
    weighted: Weighted,
    beta: Number,
    /// In rising order.
    candidates: Vec<Pair>,
    /// One for each candidate.
    prices: Amounts,
    /// The cheapest on the graph as it is, unless that is slow to find.
    attack_before: OnceCell<Option<Vec<VertexId>>>,
}

impl Resilience {
    /// What these edges cost together, or else the first that is no candidate.
    fn price(&self, edges: &[Pair]) -> Result<Number, Pair> {
        let price = |edge| self.candidates.binary_search(edge).map(|place| self.prices.each[place]).map_err(|_| *edge);
        edges.iter().map(price).sum::<Result<u64, Pair>>().map(|units| self.prices.number(units))
    }

    /// The edges that an outcome is about: its design, or all the candidates if no design will do.
    fn built<'own>(&'own self, outcome: &'own Outcome) -> Option<&'own [Pair]> {
        match outcome.status {
            Status::Infeasible => Some(&self.candidates),
            _ => Some(outcome.solution.as_ref()?.edges("added_edges")),
        }
    }
}

impl Problem for Resilience {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        let priced = self.candidates.iter().zip(&self.prices.each);
        let design = Design {
            blocking: self.weighted.blocking(),
            beta: self.weighted.costs.reaching(self.beta),
            candidates: priced.map(|(&(first, second), &price)| (first, second, price)).collect(),
            price_unit: self.prices.unit,
        };
        search::solve(&design, context)
    }

    fn derived(&self) -> Vec<(&'static str, Number)> {
        vec![("beta", self.beta)]
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        check::quickly(self, solution.edges("added_edges"), value)
    }

    fn check_deeply(&self, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
        check::deeply(self, outcome, context)
    }

    fn present(&self, graph: &Graph, outcome: &Outcome, _companion: Option<&Outcome>) -> Presentation {
        present::present(self, graph, outcome)
    }

    fn task(&self) -> String {
        attempt::task(self)
    }

    fn score(&self, graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        attempt::score(self, graph, played.edges(), context)
    }

    fn candidates(&self) -> Vec<Pair> {
        self.candidates.clone()
    }

    fn respond(
        &self,
        graph: &Graph,
        outcome: &Outcome,
        probe: &Probe,
        context: &mut Context<'_>,
    ) -> Search<Option<Aside>> {
        closer::respond(self, graph, outcome, probe, context)
    }
}
