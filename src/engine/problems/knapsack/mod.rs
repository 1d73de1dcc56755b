//! Games on a knapsack: an attacker removes items, a packer fills it from the others, and a defender may move first.

mod attempt;
mod check;
mod describe;
mod items;
mod present;
mod search;

use std::rc::Rc;

use items::Items;

use crate::answer::{Field, Outcome, Presentation, Score, Solution};
use crate::error::Error;
use crate::graph::{Amounts, Graph, VertexId};
use crate::number::Number;
use crate::problems::{Definition, Posed, Problem, within_work};
use crate::question::Arguments;
use crate::search::game::{Finding, Opponent};
use crate::search::{Context, Search};

pub const INTERDICTION: Definition = Definition { describe: describe::interdiction, pose };
pub const FORTIFICATION: Definition = Definition { describe: describe::fortification, pose };

const USUAL_ATTACK_ON_A_DEFENCE: usize = 2;

/// What a player may spend, and on what.
#[derive(Clone)]
struct Allowance {
    costs: Rc<Amounts>,
    limit: Number,
}

impl Allowance {
    fn read(graph: &Graph, attribute: &str, limit: impl FnOnce(&Amounts) -> Number) -> Result<Self, Error> {
        let costs = Amounts::of_vertices(graph, attribute)?;
        Ok(Self { limit: limit(&costs), costs: Rc::new(costs) })
    }

    fn units(&self) -> u64 {
        self.costs.within(self.limit)
    }

    fn allows(&self, items: &[VertexId]) -> bool {
        self.costs.of(items) <= self.limit
    }
}

#[derive(Clone)]
struct Knapsack {
    items: Rc<Items>,
    room: Allowance,
    attack: Allowance,
    /// Only in fortification.
    defence: Option<Allowance>,
    by_paper: bool,
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    let given = |name| arguments.number(name).map_or_else(|| stated(graph, name), |number| Ok(Some(number)));
    let (capacity, budget, shields) = (given("capacity")?, given("budget")?, arguments.number("fortify"));
    let usual = if shields.is_some() { USUAL_ATTACK_ON_A_DEFENCE } else { graph.vertex_count().div_ceil(4) };
    let half = |weights: &Amounts| weights.number(weights.total()) * Number::new(1, 2);
    let room = Allowance::read(graph, "weight", |weights| capacity.unwrap_or_else(|| half(weights)))?;
    let attack = Allowance::read(graph, "attack_cost", |_| budget.unwrap_or(Number::count(usual)))?;
    let defence = shields.map(|limit| Allowance::read(graph, "fortify_cost", |_| limit)).transpose()?;
    let Amounts { each: profits, unit } = Amounts::of_vertices(graph, "profit")?;
    let items = Items {
        weights: room.costs.each.clone(),
        attack_costs: attack.costs.each.clone(),
        fortify_costs: defence.as_ref().map_or_else(|| vec![1; profits.len()], |defence| defence.costs.each.clone()),
        capacity: room.units(),
        profits,
        unit,
    };
    Ok(Box::new(Knapsack {
        items: Rc::new(items),
        room,
        attack,
        defence,
        by_paper: arguments.word("method") != Some("auto"),
    }))
}

/// A file's capacity and budget travel as attributes of its items, so that every format and link keeps them.
fn stated(graph: &Graph, name: &str) -> Result<Option<Number>, Error> {
    let found = graph.vertices().find_map(|item| Some((&item.name, item.attributes.get(name)?)));
    let Some((item, value)) = found else { return Ok(None) };
    let text = value.to_string();
    let whole = text.parse::<i64>().ok().filter(|&whole| whole < 1 << 53).map(Number::whole);
    let refusal = || {
        Error::Input(format!("the item \"{item}\" has the {name} \"{text}\", but a {name} must be a number, 0 or more"))
    };
    whole.or_else(|| text.parse().ok()).filter(|&number| number >= Number::whole(0)).map(Some).ok_or_else(refusal)
}

impl Knapsack {
    fn number(&self, units: u64) -> Number {
        Number::whole(units as i64) * self.items.unit
    }

    fn profit(&self, items: &[VertexId]) -> Number {
        self.number(items.iter().map(|&item| self.items.profits[item as usize]).sum())
    }

    fn solution(&self, fortified: &[VertexId], deleted: &[VertexId], picks: &[VertexId]) -> Solution {
        let start =
            self.defence.iter().fold(Solution::default(), |start, _| start.with_vertices("fortified", fortified));
        start.with_vertices("deleted", deleted).with_vertices("picks", picks)
    }

    /// The best packing after an attack that a search has just valued. That took as long, and a finding must not be
    /// lost to a limit on work, so this has none.
    fn packing_after(&self, attack: &[VertexId]) -> Vec<VertexId> {
        within_work(u64::MAX, |context| search::Packer::new(&self.items).best_reply(attack, context))
            .unwrap_or_default()
            .picks
    }
}

impl Problem for Knapsack {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        let (nothing, everything) = (Number::whole(0), self.number(self.items.profits.iter().sum()));
        let (value, bound) = if self.defence.is_some() { (nothing, everything) } else { (everything, nothing) };
        context.offer(value, self.solution(&[], &[], &[]));
        context.prove(bound);
        if value == bound {
            return Ok(());
        }
        let mut offer = |Finding { guarantee, taken, picks }: Finding<'_>, context: &mut Context<'_>| {
            let solution = match self.defence {
                Some(_) => self.solution(taken, picks, &self.packing_after(picks)),
                None => self.solution(&[], taken, picks),
            };
            context.offer(guarantee, solution);
        };
        match &self.defence {
            Some(defence) => {
                search::fortify(&self.items, [defence.units(), self.attack.units()], self.by_paper, &mut offer, context)
            }
            None => search::interdict(&self.items, self.attack.units(), self.by_paper, &mut offer, context),
        }
    }

    fn derived(&self) -> Vec<(&'static str, Number)> {
        vec![("capacity", self.room.limit), ("budget", self.attack.limit)]
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        check::quickly(self, solution, value)
    }

    fn check_deeply(&self, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
        check::deeply(self, outcome, context)
    }

    fn companion(&self) -> Option<Box<dyn Problem>> {
        // With costs of 1, not even an item that is free to remove can go.
        let ones = Amounts { each: vec![1; self.items.profits.len()], unit: Number::whole(1) };
        let items = Rc::new(Items { attack_costs: ones.each.clone(), ..(*self.items).clone() });
        let attack = Allowance { costs: Rc::new(ones), limit: Number::whole(0) };
        let defence = self.defence.clone().map(|defence| Allowance { limit: Number::whole(0), ..defence });
        Some(Box::new(Self { items, room: self.room.clone(), attack, defence, by_paper: false }))
    }

    fn present(&self, _graph: &Graph, outcome: &Outcome, before: Option<&Outcome>) -> Presentation {
        present::present(self, outcome, before).unwrap_or_default()
    }

    fn task(&self) -> String {
        attempt::task(self)
    }

    fn score(&self, _graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        attempt::score(self, played.vertices(), context)
    }
}
