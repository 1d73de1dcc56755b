//! Simulated annealing on the edges that parts lack, by moves and swaps. A tabu search sticks on quasi-cliques.

use fastrand::Rng;

use super::super::Part;
use super::tally::Tally;
use crate::graph::VertexId;
use crate::search::chance::Chance;
use crate::search::{Context, Search};

const BATCH: u64 = 256;
const STEP_WORK: u64 = 25;
/// The chance of taking a step that lacks one edge more falls from the first to the second.
const CHANCES: [f64; 2] = [0.05, 0.0004];

/// Cools down over so much work. Returns the parts once none lacks anything.
pub fn anneal(
    tally: &mut Tally<'_>,
    work: u64,
    random: &mut Rng,
    context: &mut Context<'_>,
) -> Search<Option<Vec<Part>>> {
    let batches = 1 + work / (BATCH * STEP_WORK);
    for batch in 0..batches {
        context.spend((BATCH * STEP_WORK) as usize)?;
        let [hot, cold] = CHANCES.map(|chance| chance.sqrt().sqrt());
        let root = hot + (cold - hot) * batch as f64 / batches as f64;
        let chance = root * root * root * root;
        if run_batch(tally, chance, random) {
            return Ok(Some(tally.parts()));
        }
    }
    Ok(None)
}

/// Returns whether nothing is lacking.
#[inline(never)]
fn run_batch(tally: &mut Tally<'_>, chance: f64, random: &mut Rng) -> bool {
    let (arena, graph) = (tally.arena, &tally.arena.graph);
    let beside = |vertex: VertexId, random: &mut Rng| {
        if graph.degree(vertex) == 0 { vertex } else { random.pick(graph.neighbours(vertex)) }
    };
    for step in 0..BATCH {
        if tally.lack == 0 {
            break;
        }
        let (vertex, swaps) = (random.below(arena.size()) as VertexId, step % 2 == 0);
        let other = match (step % 4 < 2, swaps) {
            (true, true) => beside(beside(vertex, random), random),
            (true, false) => beside(vertex, random),
            (false, _) => random.below(arena.size()) as VertexId,
        };
        let from = tally.owners[vertex as usize] as usize;
        let to = if step % 32 == 3 { random.below(tally.count) } else { tally.owners[other as usize] as usize };
        if from == to {
            continue;
        }
        let cost = if swaps {
            let (own, others, between) =
                (tally.links(vertex), tally.links(other), i32::from(arena.are_joined(vertex, other)));
            tally.cost(from, tally.sizes[from], others[from] - own[from] - between)
                + tally.cost(to, tally.sizes[to], own[to] - others[to] - between)
        } else {
            tally.cost_of_leaving(vertex) + tally.cost_of_joining(vertex, to)
        };
        if cost <= 0 || (cost < 6 && random.f64() < (0..cost).map(|_| chance).product()) {
            tally.shift(vertex, to);
            if swaps {
                tally.shift(other, from);
            }
        }
    }
    tally.lack == 0
}
