//! The driver for clubs and connected distance-cliques. Searches and bounds take turns of growing length.
//!
//! Every bound is one for covers, but for the tree's. A partition is sought both from the best partition and from the
//! best cover, as each wins somewhere.

mod balls;
mod bounds;
mod closeness;
mod moves;
mod pricing;
mod seating;
mod tree;

use balls::Balls;
use bounds::{Bounds, Relaxed};
use closeness::Closeness;
use tree::Tree;

use super::Part;
use super::arena::Arena;
use super::board::Board;
use super::shifting::Shifting;
use super::weights::Columns;
use crate::graph::VertexId;
use crate::search::bits::Bits;
use crate::search::story::Telling;
use crate::search::{Context, Search};

const FIRST_TURN: u64 = 100_000;
/// Centres for each vertex: at first, and once that has proved too few.
const CENTRES: [usize; 2] = [3, 40];
/// The work of the method `ball-cover` for each vertex.
const BALL_WORK: u64 = 200_000;
/// Up to so many vertices, all get a weight and heavy clubs are listed.
const LARGEST_LISTING: usize = 400;
/// The tree is hopeless with more parts than this that the packing does not seed.
const MOST_UNSEEDED: usize = 12;
/// The kernel's vertices are the hard ones to cover, and start out so much heavier than the others.
const KERNEL_WEIGHT: i64 = 10;
const TIDYING_WORK: u64 = 30_000_000;

struct Driver<'arena> {
    arena: &'arena Arena,
    closeness: Closeness<'arena>,
    balls: Balls,
    /// The best that is known, which in a partition may be smaller than the board's.
    cover: Vec<Part>,
    /// For a cover; for a partition, from the best one; and for a partition, from the best cover.
    shiftings: [Option<Shifting>; 3],
    /// How hard each vertex has proved to cover, which new searches start from.
    weights: Vec<i64>,
    tree: Tree,
    all_rows: Option<Columns<'arena>>,
}

pub fn settle(arena: &Arena, board: &mut Board, context: &mut Context<'_>) -> Search {
    if is_one_part(arena, board, context) {
        return Ok(());
    }
    let relaxed = Relaxed::new(arena, context)?;
    let (mut bounds, mut turn) = (Bounds::new(arena, &relaxed), FIRST_TURN + 200 * arena.size() as u64);
    bounds.pack(turn, board, context)?;
    if board.is_closed() {
        return Ok(());
    }
    let mut driver = Driver::new(arena, board, context)?;
    relaxed.vertices().for_each(|vertex| driver.weights[vertex as usize] = KERNEL_WEIGHT);
    for round in 0.. {
        if round == 3 && arena.rule.span().is_some_and(|s| s % 2 == 1) {
            driver.balls = Balls::new(arena, CENTRES[1], context)?;
        }
        // Balls soon give what they can, and no packing passes a cover.
        let (early, has_gap) = (if round < 8 { turn / 2 } else { turn / 8 }, board.lower() < driver.cover.len());
        driver.choose_balls(early, board, context)?;
        if has_gap {
            board.give_turn(u64::MAX, context, |board, context| bounds.pack(turn / 2, board, context))?;
        }
        driver.shift(2 * turn, board, context)?;
        if round >= 2 && board.lower() < driver.cover.len() {
            bounds.weigh(2 * turn, &driver.cover, board, context)?;
            if bounds.are_spent() && arena.size() <= LARGEST_LISTING {
                board.give_turn(3 * turn, context, |board, context| driver.list_clubs(board, context))?;
            }
        }
        let share = if has_gap && bounds.are_spent() { 3 * turn } else { turn / 4 };
        board.give_turn(share, context, |board, context| driver.branch(board, context))?;
        if board.is_closed() {
            break;
        }
        turn += turn / 2;
    }
    if arena.overlaps {
        let mut parts = board.parts().to_vec();
        context.limited(TIDYING_WORK, |context| driver.closeness.thin(&mut parts, context))?;
        board.replace(parts, context);
    }
    Ok(())
}

/// The two bounds of Zhang and others, each by local search.
pub fn by_balls(arena: &Arena, board: &mut Board, context: &mut Context<'_>) -> Search {
    if is_one_part(arena, board, context) {
        return Ok(());
    }
    let (relaxed, work) = (Relaxed::new(arena, context)?, BALL_WORK * arena.size() as u64);
    let (mut bounds, mut driver) = (Bounds::new(arena, &relaxed), Driver::new(arena, board, context)?);
    driver.balls = Balls::new(arena, CENTRES[1], context)?;
    for share in [work / 100, work / 10, work] {
        board.give_turn(u64::MAX, context, |board, context| bounds.pack(share, board, context))?;
        driver.choose_balls(share, board, context)?;
    }
    Ok(())
}

fn is_one_part(arena: &Arena, board: &mut Board, context: &mut Context<'_>) -> bool {
    let lonely = arena.graph.vertices().find(|&vertex| arena.near.row(vertex).size() < arena.size());
    let far = lonely.and_then(|vertex| crate::search::bits::full(arena.size()).first_outside(arena.near.row(vertex)));
    match lonely.zip(far) {
        Some(pair) => board.offer_packing(&<[VertexId; 2]>::from(pair), context),
        None => board.offer(vec![arena.graph.vertices().collect()], context),
    }
    board.is_closed()
}

fn columns(arena: &Arena, rows: Vec<VertexId>) -> Columns<'_> {
    Columns::new(arena, rows, true, Box::new(Closeness::new(arena)))
}

impl<'arena> Driver<'arena> {
    fn new(arena: &'arena Arena, board: &Board, context: &mut Context<'_>) -> Search<Self> {
        Ok(Self {
            arena,
            closeness: Closeness::new(arena),
            balls: Balls::new(arena, CENTRES[0], context)?,
            cover: board.parts().to_vec(),
            shiftings: [None, None, None],
            weights: vec![1; arena.size()],
            tree: Tree::new(arena.size()),
            all_rows: None,
        })
    }

    fn offer(&mut self, parts: Vec<Part>, is_disjoint: bool, board: &mut Board, context: &mut Context<'_>) {
        let parts: Vec<Part> = parts.into_iter().filter(|part| !part.is_empty()).collect();
        if parts.len() < self.cover.len() {
            self.cover.clone_from(&parts);
        }
        if is_disjoint || self.arena.overlaps {
            board.offer(parts, context);
        }
    }

    fn choose_balls(&mut self, work: u64, board: &mut Board, context: &mut Context<'_>) -> Search {
        board.give_turn(work, context, |board, context| self.balls.cover.run(board.lower(), context))?;
        if self.balls.cover.best.len() < board.upper() {
            self.offer(self.balls.partition(self.arena), true, board, context);
        }
        Ok(())
    }

    fn shift(&mut self, work: u64, board: &mut Board, context: &mut Context<'_>) -> Search {
        let arena = self.arena;
        board.give_turn(if arena.overlaps { work } else { 2 * work }, context, |board, context| {
            while self.cover.len() > board.lower() {
                self.shiftings[0].take_if(|shifting| shifting.part_count() > self.cover.len());
                let shifting =
                    self.shiftings[0].get_or_insert_with(|| Shifting::new(arena, &self.cover, true, &self.weights));
                let parts = shifting.reach(arena, &mut self.closeness, self.cover.len() - 1, context)?;
                self.offer(parts, false, board, context);
            }
            Ok(())
        })?;
        if let Some(shifting) = self.shiftings[0].as_ref() {
            shifting.weights().clone_into(&mut self.weights);
        }
        if arena.overlaps {
            return Ok(());
        }
        if self.cover.len() < board.upper() {
            self.shiftings[2].take_if(|shifting| shifting.part_count() > self.cover.len());
            let shifting = match &mut self.shiftings[2] {
                Some(shifting) => shifting,
                none => none.insert(Shifting::new(
                    arena,
                    &self.closeness.untangle(&self.cover, context)?,
                    false,
                    &self.weights,
                )),
            };
            let reach =
                |context: &mut Context<'_>| shifting.reach(arena, &mut self.closeness, self.cover.len(), context);
            if let Some(parts) = context.limited(2 * work, reach)? {
                self.offer(parts, true, board, context);
            }
        }
        board.give_turn(work, context, |board, context| {
            while !board.is_closed() {
                self.shiftings[1].take_if(|shifting| shifting.part_count() > board.upper());
                let shifting =
                    self.shiftings[1].get_or_insert_with(|| Shifting::new(arena, board.parts(), false, &self.weights));
                let parts = shifting.reach(arena, &mut self.closeness, board.upper() - 1, context)?;
                self.offer(parts, true, board, context);
            }
            Ok(())
        })
    }

    fn list_clubs(&mut self, board: &mut Board, context: &mut Context<'_>) -> Search {
        let arena = self.arena;
        while board.lower() < self.cover.len() {
            let columns = self.all_rows.get_or_insert_with(|| columns(arena, arena.graph.vertices().collect()));
            columns.add_all(&self.cover, context)?;
            match columns.close(self.cover.len(), board, context)? {
                Some(parts) => self.offer(parts, false, board, context),
                None => break,
            }
        }
        Ok(())
    }

    /// Even for a partition, a cover is refuted first: that search is smaller.
    fn branch(&mut self, board: &mut Board, context: &mut Context<'_>) -> Search {
        while !board.is_closed() && board.lower() <= board.apart().len() + MOST_UNSEEDED {
            let (count, overlaps) = (board.lower(), board.lower() < self.cover.len());
            match self.tree.decide(&mut self.closeness, overlaps, board, context)? {
                Some(parts) => self.offer(parts, !overlaps, board, context),
                None => board.prove(count + 1, context, |board| {
                    Telling::new(
                        format!("Every way fails, so {} takes at least {} parts.", board.scope(), count + 1),
                        &[],
                    )
                }),
            }
        }
        Ok(())
    }
}
