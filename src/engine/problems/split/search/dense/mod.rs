//! The driver for parts that count edges. Local searches and column generation take turns of growing length.

mod annealing;
mod draft;
mod flips;
mod growing;
mod heaviest;
mod hereditary;
mod quasi;
mod tabu;
mod tally;

pub use draft::Draft;
use fastrand::Rng;
use growing::Grower;
pub use heaviest::heavy_clique;
use tabu::Tabu;
use tally::{LARGEST_TALLY, Tally};

use super::arena::Arena;
use super::board::Board;
use super::cliques::maximal_cliques;
use super::is_hereditary;
use super::packing::Packer;
use super::set_cover::SetCover;
use super::shifting::Shifting;
use super::weights::{Columns, LARGEST_PROGRAM};
use crate::problems::find::dense::model::Model;
use crate::problems::split::rule::Shape;
use crate::search::story::Telling;
use crate::search::{Context, Search};

const FIRST_TURN: u64 = 100_000;
/// The work of the method `tabu` for each vertex, after its last success.
const TABU_WORK: u64 = 2_000_000;
/// If the maximal cliques are fewer than this, the pool starts with all of them.
const MOST_CLIQUES: usize = 20_000;
const LISTING_WORK: u64 = 20_000_000;
/// The most parts of the pool that a set cover chooses among.
const LARGEST_SET_COVER: usize = 20_000;
const TIDYING_WORK: u64 = 30_000_000;

struct Driver<'arena> {
    arena: &'arena Arena,
    grower: Grower<'arena>,
    tabu: Option<Tabu<'arena>>,
    shifting: Option<Shifting>,
    random: Rng,
}

pub fn settle(arena: &Arena, model: Model, board: &mut Board, context: &mut Context<'_>) -> Search {
    let mut driver = Driver::new(arena, model, board, context)?;
    let (mut turn, mut packer) = (FIRST_TURN + 1_000 * arena.size() as u64, Packer::new(arena.size()));
    let mut program = None;
    while !board.is_closed() {
        driver.improve(turn, board, context)?;
        if model == Model::Clique {
            board.give_turn(turn / 8, context, |board, context| packer.run(&arena.graph, board.upper(), context))?;
            board.offer_packing(&packer.best, context);
        }
        if arena.size() <= LARGEST_PROGRAM && !board.is_closed() {
            let columns = match &mut program {
                Some(columns) => columns,
                none => none.insert(columns(arena, context)?),
            };
            generate(arena, columns, turn, board, context)?;
        }
        turn += turn / 2;
    }
    if arena.overlaps && !is_hereditary(arena.rule) {
        let mut parts = board.parts().to_vec();
        context.limited(TIDYING_WORK, |context| driver.grower.thin(&mut parts, context))?;
        board.replace(parts, context);
    }
    Ok(())
}

pub fn by_tabu(arena: &Arena, board: &mut Board, context: &mut Context<'_>) -> Search {
    let (mut driver, mut before) = (Driver::new(arena, Model::Clique, board, context)?, usize::MAX);
    while std::mem::replace(&mut before, board.upper()) > board.upper() && has_room_for_tally(arena, board) {
        board.give_turn(TABU_WORK * arena.size() as u64, context, |board, context| driver.step_down(board, context))?;
    }
    Ok(())
}

/// A program with a row for every vertex.
pub fn columns<'arena>(arena: &'arena Arena, context: &mut Context<'_>) -> Search<Columns<'arena>> {
    let model = if let Shape::Dense(model) = arena.rule.shape { model } else { Model::Clique };
    let mut columns =
        Columns::new(arena, arena.graph.vertices().collect(), arena.overlaps, Box::new(Grower::new(arena, model)));
    if model == Model::Clique {
        let list = |context: &mut Context<'_>| maximal_cliques(arena, MOST_CLIQUES, MOST_CLIQUES, context);
        let work = LISTING_WORK.min(200 * (arena.size() as u64).pow(2));
        if let Some(all) = context.limited(work, list)?.filter(|all| all.len() < MOST_CLIQUES) {
            columns.add_all(&all, context)?;
        }
    }
    Ok(columns)
}

/// One turn of column generation: for a bound, for answers, and for the gap between them.
fn generate(
    arena: &Arena,
    columns: &mut Columns<'_>,
    turn: u64,
    board: &mut Board,
    context: &mut Context<'_>,
) -> Search {
    columns.add_all(board.parts(), context)?;
    let has_settled =
        context.limited(4 * turn, |context| columns.raise(board.lower(), board.upper(), context))?.is_some();
    if !has_settled {
        context.limited(turn / 2, |context| columns.try_weights(board.lower(), context))?;
    }
    columns.report(board, context);
    board.give_turn(2 * turn, context, |board, context| {
        while !board.is_closed() && columns.ceiling() < board.upper() {
            columns.dive(board.upper(), context)?.into_iter().for_each(|parts| board.offer(parts, context));
        }
        Ok(())
    })?;
    if arena.overlaps && columns.ceiling() < board.upper() && columns.pool().count() <= LARGEST_SET_COVER {
        choose_from_pool(arena, columns, turn, board, context)?;
    }
    if columns.ceiling() <= board.lower() {
        board.give_turn(3 * turn, context, |board, context| {
            columns.close(board.upper(), board, context)?.into_iter().for_each(|parts| board.offer(parts, context));
            Ok(())
        })?;
    }
    Ok(())
}

fn choose_from_pool(
    arena: &Arena,
    columns: &Columns<'_>,
    work: u64,
    board: &mut Board,
    context: &mut Context<'_>,
) -> Search {
    let mut cover = None;
    board.give_turn(work, context, |board, context| {
        let sets = columns.pool().chain(board.parts()).map(|part| arena.set_of(part)).collect();
        cover.insert(SetCover::new(arena.size(), sets, context)?).run(board.lower(), context)
    })?;
    if let Some(cover) = cover {
        let all: Vec<_> = columns.pool().chain(board.parts()).collect();
        board.offer(cover.best.iter().map(|&set| all[set as usize].clone()).collect(), context);
    }
    Ok(())
}

fn has_room_for_tally(arena: &Arena, board: &Board) -> bool {
    arena.size() as u64 * board.upper() as u64 <= LARGEST_TALLY
}

impl<'arena> Driver<'arena> {
    /// Also settles whether one part will do.
    fn new(arena: &'arena Arena, model: Model, board: &mut Board, context: &mut Context<'_>) -> Search<Self> {
        let (mut grower, all) = (Grower::new(arena, model), Vec::from_iter(arena.graph.vertices()));
        match grower.is_part(&all, context)? {
            true => board.offer(vec![all], context),
            false => board.prove(2, context, |board| {
                Telling::new(format!("One part cannot hold all of {}, so it takes at least 2.", board.scope()), &[])
            }),
        }
        Ok(Self { arena, grower, tabu: None, shifting: None, random: Rng::with_seed(1) })
    }

    fn improve(&mut self, work: u64, board: &mut Board, context: &mut Context<'_>) -> Search {
        let (arena, model, has_room) = (self.arena, self.grower.model, has_room_for_tally(self.arena, board));
        let anneals = has_room && matches!(model, Model::Quasi { .. }) && !(arena.overlaps || arena.rule.connected);
        if model == Model::Clique && has_room {
            board.give_turn(work, context, |board, context| self.step_down(board, context))?;
        } else if anneals {
            board.give_turn(2 * work, context, |board, context| self.anneal(work, board, context))?;
        }
        let share = if anneals || model == Model::Clique && has_room { work / 4 } else { work };
        board.give_turn(share, context, |board, context| {
            while !board.is_closed() {
                self.shifting.take_if(|shifting| shifting.part_count() > board.upper());
                let shifting = self
                    .shifting
                    .get_or_insert_with(|| Shifting::new(arena, board.parts(), arena.overlaps, &vec![1; arena.size()]));
                let parts = shifting.reach(arena, &mut self.grower, board.upper() - 1, context)?;
                board.offer(parts, context);
            }
            Ok(())
        })
    }

    fn step_down(&mut self, board: &mut Board, context: &mut Context<'_>) -> Search {
        while !board.is_closed() {
            if self.tabu.as_ref().is_none_or(|tabu| tabu.tally.count >= board.upper()) {
                context.spend(self.arena.size() * board.upper() + 4 * self.arena.graph.edge_count())?;
                self.tabu =
                    Some(Tabu::new(Tally::dissolving(self.arena, Model::Clique, board.parts(), &mut self.random)));
            }
            if let Some(tabu) = &mut self.tabu {
                tabu.run(&mut self.random, context)?;
                board.offer(tabu.tally.parts(), context);
            }
        }
        Ok(())
    }

    fn anneal(&mut self, work: u64, board: &mut Board, context: &mut Context<'_>) -> Search {
        while !board.is_closed() {
            context.spend(self.arena.size() * (20 + board.upper()) + 4 * self.arena.graph.edge_count())?;
            let mut tally = Tally::dissolving(self.arena, self.grower.model, board.parts(), &mut self.random);
            let Some(parts) = annealing::anneal(&mut tally, work, &mut self.random, context)? else { break };
            board.offer(parts, context);
        }
        Ok(())
    }
}
