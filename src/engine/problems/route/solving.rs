//! Offers each game's trivial answer, runs its search, and makes solutions of what that finds.

use super::network::{Asset, Cost};
use super::search::{self, Defence, Finding, Point};
use super::{Game, Rules};
use crate::answer::{CERTAIN, Field, FrontierPoint, Lottery, Solution};
use crate::number::Number;
use crate::order::Ordered;
use crate::search::{Context, Search};

const _: () = assert!(CERTAIN == search::CERTAIN);

pub fn solve(game: &Game, context: &mut Context<'_>) -> Search {
    match game.rules {
        Rules::Interdiction => interdict(game, context),
        Rules::Frontier => list_frontier(game, context),
        Rules::Randomized { tolerance } => randomize(game, tolerance, context),
        Rules::Fortification { shields, by_cuts } => fortify(game, shields, by_cuts, context),
    }
}

/// The length of the first route if each of its arcs took the whole budget.
fn ceiling(game: &Game, steps: &[(Asset, usize)]) -> Cost {
    steps.iter().map(|&(asset, spent)| game.network().cost(asset, game.budget, spent)).sum()
}

fn interdict(game: &Game, context: &mut Context<'_>) -> Search {
    let (network, first) = (game.network(), game.roads.reply(&[], game.improvements));
    let unhit = Solution::default().with_arcs("hits", Vec::new()).with("path", Field::Path(first.path));
    context.offer(network.number(first.length), unhit);
    context.prove(network.number(ceiling(game, &first.steps)));
    let mut offer = |distance: Cost, hits: &[Asset], context: &mut Context<'_>| {
        context.offer(network.number(distance), game.solution(Solution::default(), hits));
    };
    search::interdict(network, game.useful_budget(), game.improvements, &mut offer, context)
}

fn list_frontier(game: &Game, context: &mut Context<'_>) -> Search {
    let network = game.network();
    let mut offer = |points: &[Point], context: &mut Context<'_>| {
        let named = |Point { vector, hits }: &Point| FrontierPoint {
            vector: vector.iter().map(|&distance| network.number(distance)).collect(),
            solution: Solution::default().with_arcs("hits", game.roads.arcs(hits)),
        };
        let mut points: Vec<FrontierPoint> = points.iter().map(named).collect();
        points.order_by(|first, second| second.vector.cmp(&first.vector));
        context.offer_frontier(Solution::default().with("frontier", Field::Frontier(points)));
    };
    offer(&[Point { vector: game.roads.vector(&[], game.improvements), hits: Vec::new() }], context);
    search::frontier(network, game.useful_budget(), game.improvements, &mut offer, context)?;
    context.prove_frontier();
    Ok(())
}

fn fortify(game: &Game, shields: usize, by_cuts: bool, context: &mut Context<'_>) -> Search {
    let (network, first) = (game.network(), game.roads.reply(&[], 0));
    let delay = game.roads.greatest_delay(first.steps.iter().map(|step| step.0), game.budget);
    context.offer(network.number(first.length + delay), game.defence(&[], &[]));
    context.prove(network.number(first.length));
    if delay == 0.0 {
        return Ok(());
    }
    let mut offer = |Defence { guarantee, fortified, hits }: Defence<'_>, context: &mut Context<'_>| {
        context.offer(network.number(guarantee), game.defence(fortified, hits));
    };
    search::fortify(network, [shields.min(network.ends.len()), game.useful_budget()], by_cuts, &mut offer, context)
}

fn randomize(game: &Game, tolerance: Number, context: &mut Context<'_>) -> Search {
    let (network, first) = (game.network(), game.roads.reply(&[], 0));
    let (mut bound, per_unit) = (ceiling(game, &first.steps), network.unit.denominator() as f64);
    // Values have seven places, or more for a fine tolerance, as far as their digits stay exact.
    let mut steps: i64 = 10_000_000;
    while (steps as f64) * tolerance.to_f64() < 1e3 && steps < 1_000_000_000_000 {
        steps *= 10;
    }
    while bound * steps as f64 / per_unit > 4e15 && steps > 1 {
        steps /= 10;
    }
    let rounded =
        |cost: Cost, round: fn(f64) -> f64| Number::new(round(cost * (steps as f64 / per_unit)) as i64, steps);
    let solution = |policy: Vec<Lottery>| Solution::default().with("policy", Field::Policy(policy));

    let plain = vec![first.steps[0].0; game.budget];
    let mut best = game.roads.reply(&plain, 0).length;
    context.tolerate(tolerance);
    context.offer(
        rounded(best, f64::floor),
        solution(game.roads.arcs(&plain).into_iter().map(|arc| vec![(arc, CERTAIN)]).collect()),
    );
    context.prove(rounded(bound, f64::ceil));
    if best == bound {
        return Ok(());
    }
    // A rounding error must not make the bounds cross.
    let mut report = |finding: Finding<'_>, context: &mut Context<'_>| match finding {
        Finding::Policy(policy, worth) => {
            let named = |lottery: &Vec<(Asset, u32)>| {
                let possible = lottery.iter().filter(|entry| entry.1 > 0);
                let mut lottery: Lottery =
                    possible.map(|&(asset, chance)| (network.ends[asset as usize], chance)).collect();
                lottery.sort_unstable();
                lottery
            };
            best = best.max(worth.min(bound));
            context.offer(rounded(worth.min(bound), f64::floor), solution(policy.iter().map(named).collect()));
        }
        Finding::Bound(proven) => {
            bound = bound.min(proven.max(best));
            context.prove(rounded(bound, f64::ceil));
        }
    };
    search::randomize(network, game.budget, 0.98 * tolerance.to_f64() * per_unit, &mut report, context)
}
