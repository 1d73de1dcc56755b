//! Checks the answers of the path games from their definitions.

use super::follower::count;
use super::network::{Asset, Cost};
use super::{Game, Rules};
use crate::answer::{Field, Outcome, Solution, Status};
use crate::number::Number;
use crate::search::{Context, Search};

type Verdict = Result<(), String>;

fn require(holds: bool, otherwise: &str) -> Verdict {
    if holds { Ok(()) } else { Err(otherwise.into()) }
}

pub fn quickly(game: &Game, solution: &Solution, value: Number) -> Verdict {
    match game.rules {
        Rules::Interdiction => {
            let distance = reply(game, solution, &hits(game, solution)?)?;
            require(distance == value, &format!("the hits make the distance {distance}, not {value}"))
        }
        Rules::Frontier => frontier(game, solution, value),
        Rules::Randomized { .. } => policy(game, solution, value),
        Rules::Fortification { shields, .. } => {
            let (fortified, hits) = (game.roads.assets(solution.arcs("fortified_edges"))?, hits(game, solution)?);
            require(fortified.len() <= shields, "more arcs are fortified than allowed")?;
            let are_distinct = |assets: &[Asset]| assets.is_sorted_by(|first, second| first < second);
            require(are_distinct(&fortified) && are_distinct(&hits), "an arc is repeated")?;
            require(hits.iter().all(|&asset| count(&fortified, asset) == 0), "a fortified arc is hit")?;
            let distance = reply(game, solution, &hits)?;
            require(distance <= value, &format!("the hits make the distance {distance}, which is above {value}"))
        }
    }
}

fn hits(game: &Game, solution: &Solution) -> Result<Vec<Asset>, String> {
    let Some(Field::Arcs(arcs)) = solution.field("hits") else { return Err("the hits are missing".into()) };
    require(arcs.len() <= game.budget, "the hits exceed the budget")?;
    game.roads.assets(arcs)
}

/// The distance after the hits, if the solution's path attains it.
fn reply(game: &Game, solution: &Solution, hits: &[Asset]) -> Result<Number, String> {
    let Some(Field::Path(path)) = solution.field("path") else { return Err("the path is missing".into()) };
    let (network, distance) = (game.network(), game.roads.reply(hits, game.improvements).length);
    if distance.is_infinite() {
        return require(path.is_empty(), "there is a path, though the target is cut off").map(|()| Number::INFINITY);
    }
    let has_ends = path.first() == Some(&network.source) && path.last() == Some(&network.target);
    require(has_ends, "the path does not lead from the source to the target")?;
    // The least length so far, with at most so many improvements.
    let mut least = vec![0.0; game.improvements + 1];
    for step in path.windows(2) {
        let asset = game.roads.asset((step[0], step[1])).ok_or("the path leaves the graph's arcs")?;
        for total in (0..least.len()).rev() {
            let spending = 0..=total.min(network.most_improvements(asset));
            let lengths = spending.map(|spent| least[total - spent] + network.cost(asset, count(hits, asset), spent));
            least[total] = lengths.fold(Cost::INFINITY, Cost::min);
        }
    }
    require(least[game.improvements] == distance, "the path is not a shortest one").map(|()| network.number(distance))
}

fn frontier(game: &Game, solution: &Solution, value: Number) -> Verdict {
    let points = solution.frontier().filter(|points| !points.is_empty()).ok_or("the frontier is missing")?;
    require(value == Number::count(points.len()), "the value is not the number of points")?;
    for (place, point) in points.iter().enumerate() {
        let vector = game.roads.vector(&hits(game, &point.solution)?, game.improvements);
        let vector = vector.into_iter().map(|distance| game.network().number(distance));
        require(vector.eq(point.vector.iter().copied()), "a plan does not attain its vector")?;
        let covers = |first: &[Number], second: &[Number]| first.iter().zip(second).all(|(one, other)| one >= other);
        let mut earlier = points[..place].iter().map(|other| &other.vector);
        require(
            !earlier.any(|other| covers(other, &point.vector) || covers(&point.vector, other)),
            "a point is repeated or dominated",
        )?;
    }
    Ok(())
}

fn policy(game: &Game, solution: &Solution, value: Number) -> Verdict {
    let Some(Field::Policy(policy)) = solution.field("policy") else { return Err("the policy is missing".into()) };
    require(policy.len() == game.budget, "the policy does not have a lottery for each hit")?;
    let (lengths, unit) = (game.roads.expected_lengths(policy)?, game.network().unit.to_f64());
    let worth = game.roads.shortest(0, |asset, _| lengths[asset as usize]).length * unit;
    // Where the longest lengths leave a value few places, it is rounded down further.
    let longest: Cost = game.network().assets().map(|asset| game.network().cost(asset, game.budget, 0)).sum();
    let (noise, rounding) = (1e-11 * worth, 1e-6 + 1e-14 * longest * unit);
    let fits = (worth - noise - rounding..=worth + noise).contains(&value.to_f64());
    require(fits, &format!("the policy is worth {worth}, not {value}"))
}

/// Only a defence has a claim that the quick check takes on trust: that no attack does more harm.
pub fn deeply(game: &Game, outcome: &Outcome, context: &mut Context<'_>) -> Search<Verdict> {
    let (Rules::Fortification { .. }, Some(solution), Some(value)) = (game.rules, &outcome.solution, outcome.value)
    else {
        return Ok(Ok(()));
    };
    let (Ok(fortified), Ok(shown)) = (game.roads.assets(solution.arcs("fortified_edges")), hits(game, solution)) else {
        return Ok(quickly(game, solution, value));
    };
    let network = game.network();
    if outcome.status == Status::Optimal && network.number(game.roads.reply(&shown, 0).length) != value {
        return Ok(Err("the attack is not a worst one".into()));
    }
    // An attack that does more harm must hit the present route. Each entry holds hits, and the arcs that it spares.
    let mut open = vec![(Vec::new(), fortified)];
    while let Some((hits, mut spared)) = open.pop() {
        context.spend(game.roads.work(0))?;
        let route = game.roads.reply(&hits, 0);
        if network.number(route.length) > value {
            return Ok(Err(format!("an attack makes the distance {}", network.number(route.length))));
        }
        let is_free = |asset: &Asset| network.most_hits(*asset) > 0 && !hits.contains(asset) && !spared.contains(asset);
        let free: Vec<Asset> = route.steps.iter().map(|step| step.0).filter(is_free).collect();
        if network.number(route.length + game.roads.greatest_delay(free.iter().copied(), game.budget - hits.len()))
            > value
        {
            for asset in free {
                context.spend(100 * (hits.len() + spared.len()))?;
                open.push(([&hits[..], &[asset]].concat(), spared.clone()));
                spared.push(asset);
            }
        }
    }
    Ok(Ok(()))
}
