//! Splits a graph into the fewest parts.
//!
//! A greedy start works on any size of graph. What it leaves open falls into pieces that can be solved apart, each by
//! one of two drivers: [`near`] for parts that short paths hold together, and [`dense`] for those that count edges.

mod arena;
mod board;
mod cliques;
mod dense;
mod kernel;
mod near;
mod packing;
mod pieces;
mod roster;
mod set_cover;
mod shifting;
mod start;
mod weights;

use arena::Arena;
use board::Board;

use super::rule::{Method, Rule, Shape, Split};
use crate::graph::VertexId;
use crate::problems::find::dense::model::Model;
use crate::search::{Context, Search};

/// The members of one part, in no order.
type Part = Vec<VertexId>;

/// The work that each of several open pieces gets at first.
const FIRST_VISIT: u64 = 30_000_000;

pub fn solve(split: &Split, context: &mut Context<'_>) -> Search {
    let (rule, count) = (plainest(split.rule), split.graph.vertex_count());
    board::offer(&Vec::from_iter(split.graph.vertices().map(|vertex| vec![vertex])), &[], context);
    context.prove(crate::number::Number::count(count.min(1)));
    if count <= 1 {
        return Ok(());
    }
    let start = start::Start::new(&split.graph, rule, context)?;
    let mut board = pieces::cut_up(split, rule, &start, context)?;
    let settled = settle(split, rule, &mut board, context);
    board.publish(context);
    settled
}

/// Only one piece holds memory at a time. So several take turns, each starting afresh with more work than before.
fn settle(split: &Split, rule: Rule, board: &mut Board, context: &mut Context<'_>) -> Search {
    let rule = if is_clique_like(rule) { Rule { shape: Shape::Dense(Model::Clique), connected: false } } else { rule };
    let (mut open, mut work) = (board.open_pieces(), FIRST_VISIT);
    while !open.is_empty() {
        let limit = if open.len() == 1 { u64::MAX } else { work };
        for piece in std::mem::take(&mut open) {
            let visit = |context: &mut Context<'_>| {
                let arena = Arena::new(board.turn_to(piece), rule, split.may_overlap, context)?;
                match (rule.shape, split.method) {
                    (Shape::Dense(_), Method::Tabu) => dense::by_tabu(&arena, board, context),
                    (Shape::Dense(model), _) => dense::settle(&arena, model, board, context),
                    (_, Method::BallCover) => near::by_balls(&arena, board, context),
                    _ => near::settle(&arena, board, context),
                }
            };
            if context.limited(limit, visit)?.is_none() {
                open.push(piece);
            }
        }
        work = work.saturating_mul(4);
    }
    Ok(())
}

/// The same parts, under the simplest rule that gives them.
fn plainest(rule: Rule) -> Rule {
    match rule.shape {
        _ if rule.span() == Some(1) => Rule { shape: Shape::Dense(Model::Clique), connected: false },
        Shape::Club(_) => Rule { connected: true, ..rule },
        Shape::Dense(Model::Bundle(2)) => Rule { shape: Shape::Dense(Model::Plex(2)), ..rule },
        _ => rule,
    }
}

/// Whether the parts are the cliques of the graph, or of one of its powers.
fn is_clique_like(rule: Rule) -> bool {
    !rule.connected && matches!(rule.shape, Shape::DistanceClique(_) | Shape::Dense(Model::Clique))
}

/// Whether every subset of a part is a part, so that any cover shrinks to a partition.
fn is_hereditary(rule: Rule) -> bool {
    !rule.connected && !matches!(rule.shape, Shape::Dense(Model::Quasi { .. }))
}
