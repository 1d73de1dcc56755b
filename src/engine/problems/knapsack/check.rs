//! Checks the knapsack games from their definitions. Packings are lists of those that no lighter one matches.

use super::Knapsack;
use crate::answer::{Outcome, Solution, Status};
use crate::graph::VertexId;
use crate::number::Number;
use crate::order::Ordered;
use crate::problems::checking::check_vertex_set;
use crate::search::{Context, Search, Stopped};

/// The deep check gives up rather than hold more packings than this.
const MOST_PACKINGS: usize = 2_000_000;
/// The search for an attack goes one call deeper with each item.
const MOST_ITEMS_TO_ATTACK: usize = 500;

/// Weights and profits, both rising.
type Packings = Vec<(u64, u64)>;

pub fn moves(solution: &Solution) -> [&[VertexId]; 3] {
    ["fortified", "deleted", "picks"].map(|name| solution.vertices(name))
}

/// The value is a guarantee, so the opponent's move may fall short of it.
pub fn quickly(game: &Knapsack, solution: &Solution, value: Number) -> Result<(), String> {
    let all @ [fortified, deleted, picks] = moves(solution);
    all.iter().try_for_each(|items| check_vertex_set(items, game.items.profits.len()))?;
    let is_deleted = |item: &VertexId| deleted.binary_search(item).is_ok();
    let (profit, defence) = (game.profit(picks), game.defence.as_ref());
    let faults = [
        (defence.is_some_and(|defence| !defence.allows(fortified)), "the defence is over its budget".into()),
        (!game.attack.allows(deleted), "the attack is over its budget".into()),
        (!game.room.allows(picks), "the packing is over the capacity".into()),
        (fortified.iter().any(is_deleted), "a fortified item is removed".into()),
        (picks.iter().any(is_deleted), "a removed item is packed".into()),
        (
            if defence.is_some() { profit < value } else { profit > value },
            format!("the packing is worth {profit}, not {value}"),
        ),
    ];
    faults.into_iter().find(|fault| fault.0).map_or(Ok(()), |fault| Err(fault.1))
}

pub fn deeply(game: &Knapsack, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
    let (Some(solution), Some(value)) = (&outcome.solution, outcome.value) else { return Ok(Ok(())) };
    let ([fortified, deleted, picks], count) = (moves(solution), game.items.profits.len());
    let mut left = (0..count).filter(|&item| deleted.binary_search(&(item as VertexId)).is_err());
    let packings =
        left.try_fold(vec![(0, 0)], |packings, item| with_item(game, &packings, item, MOST_PACKINGS, context))?;
    let best = game.number(most_profit(&packings));
    if outcome.status == Status::Optimal && [best, game.profit(picks)] != [value; 2] {
        return Ok(Err(format!("the packing is worth {}, and the best one {best}, not {value}", game.profit(picks))));
    }
    let is_broken = match game.defence {
        None => best > value,
        Some(_) if count > MOST_ITEMS_TO_ATTACK => return Err(Stopped),
        Some(_) => Raid { game, fortified, value }.succeeds(0, game.attack.units(), &vec![(0, 0)], context)?,
    };
    Ok(if is_broken { Err(format!("the opponent has a reply that beats {value}")) } else { Ok(()) })
}

fn most_profit(packings: &Packings) -> u64 {
    packings.last().map_or(0, |packing| packing.1)
}

fn with_item(
    game: &Knapsack,
    packings: &Packings,
    item: usize,
    most: usize,
    context: &mut Context<'_>,
) -> Search<Packings> {
    context.spend(50 + 20 * packings.len())?;
    let grown =
        packings.iter().map(|&(weight, profit)| (weight + game.items.weights[item], profit + game.items.profits[item]));
    let mut all: Packings =
        packings.iter().copied().chain(grown.filter(|packing| packing.0 <= game.items.capacity)).collect();
    all.order_by(|first, second| first.0.cmp(&second.0).then(second.1.cmp(&first.1)));
    all.dedup_by(|later, kept| later.1 <= kept.1);
    if all.len() > most { Err(Stopped) } else { Ok(all) }
}

/// The search for an attack that leaves less than the value.
struct Raid<'game> {
    game: &'game Knapsack,
    fortified: &'game [VertexId],
    value: Number,
}

impl Raid<'_> {
    /// `packings` are those of the earlier items that were left in.
    fn succeeds(&self, item: usize, budget: u64, packings: &Packings, context: &mut Context<'_>) -> Search<bool> {
        let costs = &self.game.items.attack_costs;
        if self.game.number(most_profit(packings)) >= self.value {
            return Ok(false);
        }
        let Some(&cost) = costs.get(item) else { return Ok(true) };
        let is_open = cost <= budget && self.fortified.binary_search(&(item as VertexId)).is_err();
        if is_open && self.succeeds(item + 1, budget - cost, packings, context)? {
            return Ok(true);
        }
        let packings = with_item(self.game, packings, item, 2 * MOST_PACKINGS / costs.len(), context)?;
        self.succeeds(item + 1, budget, &packings, context)
    }
}
