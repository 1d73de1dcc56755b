//! Submodular interdiction: remove items so that the best picks among the others cover or win little.

mod describe;
mod model;
mod present;
mod reading;
mod search;

use std::rc::Rc;

use model::Sites;

use super::leading::{counted, refused, reply_in_time, scored};
use super::quotas::Quotas;
use crate::answer::{Aside, Field, Outcome, Presentation, Probe, Score, Solution};
use crate::graph::{Graph, VertexId};
use crate::number::Number;
use crate::problems::{Definition, Posed, Problem};
use crate::question::Arguments;
use crate::search::game::Finding;
use crate::search::{Context, Search};

pub const COVERAGE: Definition =
    Definition { describe: describe::coverage, pose: |graph, arguments| pose(graph, arguments, false) };
pub const INFERENCE: Definition =
    Definition { describe: describe::inference, pose: |graph, arguments| pose(graph, arguments, true) };

/// The units by which two sums of the same chances may differ.
const ROUNDING: i64 = 3;

#[derive(Clone)]
struct Denial {
    sites: Rc<Sites>,
    is_item: Vec<bool>,
    has_chances: bool,
    /// Whether the edges join exactly the points within some radius.
    has_discs: bool,
    budget: usize,
    picks: usize,
    by_cuts: bool,
}

fn pose(graph: &Graph, arguments: &Arguments, has_chances: bool) -> Posed {
    let (sites, is_item) = reading::read(graph, has_chances)?;
    let usual = ((is_item.iter().filter(|&&is_item| is_item).count() + 5) / 10).max(1);
    let [budget, picks] = ["budget", "picks"].map(|name| arguments.count(name).unwrap_or(usual));
    let (by_cuts, has_discs) = (arguments.word("method") == Some("interdiction-cuts"), reading::has_discs(graph));
    Ok(Box::new(Denial { sites: Rc::new(sites), is_item, has_chances, has_discs, budget, picks, by_cuts }))
}

impl Denial {
    fn number(&self, units: i64) -> Number {
        Number::whole(units) * self.sites.unit
    }

    /// The chance that these picks win each vertex.
    fn chances(&self, picks: &[VertexId]) -> Vec<f64> {
        let mut missed = vec![1.0; self.is_item.len()];
        for &pick in picks {
            for &target in &self.sites.reach[pick as usize] {
                missed[target as usize] *= 1.0 - self.sites.chances[pick as usize];
            }
        }
        missed.into_iter().map(|missed| 1.0 - missed).collect()
    }

    fn units(&self, picks: &[VertexId]) -> i64 {
        self.chances(picks).iter().zip(&self.sites.profits).map(|(chance, profit)| chance * profit).sum::<f64>().round()
            as i64
    }
}

impl Quotas for Denial {
    const REPLY: &'static str = "picks";

    fn quotas(&self) -> [usize; 2] {
        [self.budget, self.picks].map(|most| most.min(self.is_item.len()))
    }

    fn choices(&self) -> Vec<bool> {
        self.is_item.clone()
    }

    fn worth(&self, _deleted: &[VertexId], picks: &[VertexId]) -> [Number; 2] {
        let units = self.units(picks);
        // A long sum gathers more error than its last rounding.
        let slack = if self.has_chances { ROUNDING + (units >> 36) } else { 0 };
        [units - slack, units + slack].map(|units| self.number(units))
    }

    fn work(&self) -> usize {
        200 + 4 * self.is_item.len() + self.sites.reach.iter().map(Vec::len).sum::<usize>()
    }
}

impl Problem for Denial {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        let everything = if self.is_item.contains(&true) { self.sites.profits.iter().sum::<f64>() as i64 } else { 0 };
        context.offer(self.number(everything), Self::moves(&[], &[]));
        context.prove(Number::whole(0));
        if everything == 0 {
            return Ok(());
        }
        let mut offer = |found: Finding<'_>, context: &mut Context<'_>| {
            // The paper's method may spend spare deletions on targets, which changes nothing.
            let items = |vertices: &[VertexId]| {
                Vec::from_iter(vertices.iter().copied().filter(|&own| self.is_item[own as usize]))
            };
            context.offer(found.guarantee, Self::moves(&items(found.taken), &items(found.picks)));
        };
        search::interdict(&self.sites, self.quotas(), self.by_cuts, &mut offer, context)
    }

    fn derived(&self) -> Vec<(&'static str, Number)> {
        vec![("budget", Number::count(self.budget)), ("picks", Number::count(self.picks))]
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        self.check_moves(solution, value)
    }

    fn check_deeply(&self, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
        self.check_every_reply(outcome, context)
    }

    fn companion(&self) -> Option<Box<dyn Problem>> {
        (self.budget > 0).then(|| Box::new(Self { budget: 0, by_cuts: false, ..self.clone() }) as _)
    }

    fn present(&self, graph: &Graph, outcome: &Outcome, before: Option<&Outcome>) -> Presentation {
        present::present(self, graph, outcome, before).unwrap_or_default()
    }

    fn task(&self) -> String {
        let (removals, picks) = (counted(self.budget, "site", "sites"), counted(self.picks, "pick", "picks"));
        format!("Close at most {removals}, to leave as little as you can to a rival with {picks}.")
    }

    fn score(&self, graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        let deleted = played.vertices();
        if let Some(&target) = deleted.iter().find(|&&vertex| !self.is_item[vertex as usize]) {
            return Ok(refused(
                format!("{} is only a target, and cannot be closed.", graph.vertex(target).label()),
                &[target],
            ));
        }
        if deleted.len() > self.budget {
            let count = counted(deleted.len(), "site", "sites");
            return Ok(refused(format!("You have closed {count}, and the budget is {}.", self.budget), deleted));
        }
        let (mut reply, ceiling) =
            reply_in_time(&mut search::Picker::new(&self.sites, self.quotas()[1]), deleted, context)?;
        reply.picks.retain(|&pick| self.is_item[pick as usize]);
        let (range, marks) =
            ([reply.harm, ceiling].map(|units| self.number(units)), present::reach(self, &reply.picks));
        Ok(scored(range, Self::moves(deleted, &reply.picks), "The rival's best picks are then worth", marks))
    }

    fn respond(&self, graph: &Graph, outcome: &Outcome, probe: &Probe, _: &mut Context<'_>) -> Search<Option<Aside>> {
        let (Probe::Look(picked), Some(solution)) = (probe, &outcome.solution) else { return Ok(None) };
        Ok(present::look(self, graph, solution, picked))
    }
}
