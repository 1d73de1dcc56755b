//! Checks a design from the definition.

use super::Resilience;
use crate::answer::{Outcome, Status};
use crate::graph::{Pair, VertexId};
use crate::number::Number;
use crate::order::Ordered;
use crate::problems::within_work;
use crate::search::{Context, Search};

/// A longer search for an attack would hold up every report, so it is left to the deep check.
const QUICK_WORK: u64 = 30_000_000;
const BEATEN: &str = "an attack that costs less than beta leaves no heavy clique";

pub fn quickly(problem: &Resilience, edges: &[Pair], value: Number) -> Result<(), String> {
    if !edges.is_sorted_by(|first, second| first < second) {
        return Err("an edge is repeated".into());
    }
    let price = problem.price(edges).map_err(|_| "an edge is no candidate")?;
    if price != value {
        return Err(format!("the edges cost {price}, not {value}"));
    }
    match within_work(QUICK_WORK, |context| can_be_beaten(problem, edges, context)) {
        Some(true) => Err(BEATEN.into()),
        _ => Ok(()),
    }
}

pub fn deeply(problem: &Resilience, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
    let Some(edges) = problem.built(outcome) else { return Ok(Ok(())) };
    Ok(match (can_be_beaten(problem, edges, context)?, outcome.status == Status::Infeasible) {
        (true, false) => Err(BEATEN.into()),
        (false, true) => Err("building all the candidates would do".into()),
        _ => Ok(()),
    })
}

/// The plainest search for an attack below beta: of a heavy clique that is left, some first member must go.
fn can_be_beaten(problem: &Resilience, edges: &[Pair], context: &mut Context<'_>) -> Search<bool> {
    let built = problem.weighted.with(edges);
    let (cliques, beta) = (built.heavy_cliques(), built.costs.reaching(problem.beta));
    let mut open: Vec<(Vec<VertexId>, Vec<VertexId>)> = vec![Default::default()];
    while let Some((deleted, mut spared)) = open.pop() {
        context.spend(100 + 10 * (deleted.len() + spared.len()))?;
        if built.costs.sum(&deleted) >= beta {
            continue;
        }
        let Some(mut clique) = cliques.avoiding(&deleted, context)? else { return Ok(true) };
        // Any heavy part of it serves, and one with the spared members gives the fewest branches.
        clique.order_by_key(|member| (spared.contains(member), built.weights.each[*member as usize]));
        let mut weight = 0;
        while let Some(member) = clique.pop().filter(|_| weight <= cliques.eta) {
            weight += built.weights.each[member as usize];
            if !spared.contains(&member) {
                open.push(([&deleted[..], &[member]].concat(), spared.clone()));
                spared.push(member);
            }
        }
    }
    Ok(false)
}
