//! Lower bounds for clubs. Each club is a clique of the graph's s-th power, whose kernel falls into cores that no
//! part can share, so their bounds add up: a packing, then weights against cliques, then weights against clubs.

use super::super::arena::Arena;
use super::super::board::Board;
use super::super::kernel::Kernel;
use super::super::packing::Packer;
use super::super::weights::{Columns, LARGEST_PROGRAM, tell_of_weights};
use super::super::{Part, dense};
use crate::graph::VertexId;
use crate::problems::find::dense::model::Model;
use crate::problems::split::rule::{Rule, Shape};
use crate::search::{Context, Search};

pub struct Relaxed {
    loners: Vec<VertexId>,
    cores: Vec<(Vec<VertexId>, Arena)>,
}

pub struct Bounds<'arena> {
    arena: &'arena Arena,
    loners: &'arena [VertexId],
    cores: Vec<CoreBound<'arena>>,
}

struct CoreBound<'arena> {
    vertices: &'arena [VertexId],
    power: &'arena Arena,
    packer: Packer,
    by_cliques: Option<Columns<'arena>>,
    by_clubs: Option<Columns<'arena>>,
}

impl Relaxed {
    pub fn new(arena: &Arena, context: &mut Context<'_>) -> Search<Self> {
        let Kernel { mut loners, cores: all, .. } = Kernel::new(&arena.near, context)?;
        let (rule, mut cores) = (Rule { shape: Shape::Dense(Model::Clique), connected: false }, Vec::new());
        for core in all {
            match core.graph {
                Some(graph) => cores.push((core.vertices, Arena::new(graph, rule, true, context)?)),
                None => loners.push(core.vertices[0]),
            }
        }
        Ok(Self { loners, cores })
    }

    pub fn vertices(&self) -> impl Iterator<Item = VertexId> {
        self.cores.iter().flat_map(|(vertices, _)| vertices).chain(&self.loners).copied()
    }
}

impl<'arena> Bounds<'arena> {
    pub fn new(arena: &'arena Arena, relaxed: &'arena Relaxed) -> Self {
        let bound = |(vertices, power): &'arena (Vec<VertexId>, Arena)| CoreBound {
            vertices,
            power,
            packer: Packer::new(vertices.len()),
            by_cliques: None,
            by_clubs: None,
        };
        Self { arena, loners: &relaxed.loners, cores: relaxed.cores.iter().map(bound).collect() }
    }

    /// Each core gets a share of the work that fits its size.
    pub fn pack(&mut self, work: u64, board: &mut Board, context: &mut Context<'_>) -> Search {
        let all: usize = self.cores.iter().map(|core| core.vertices.len()).sum();
        for index in 0..self.cores.len() {
            let (goal, core) = (self.goal(index, board.upper()), &mut self.cores[index]);
            let goal = core.by_cliques.as_ref().map_or(goal, |columns| goal.min(columns.ceiling()));
            let share = (work * core.vertices.len() as u64 / all as u64)
                .min(work / 20_000 * (core.vertices.len() as u64).pow(2));
            context.limited(share + 5_000, |context| core.packer.run(&core.power.graph, goal, context))?;
        }
        let packed =
            self.cores.iter().flat_map(|core| core.packer.best.iter().map(|&place| core.vertices[place as usize]));
        board.offer_packing(&Vec::from_iter(packed.chain(self.loners.iter().copied())), context);
        Ok(())
    }

    /// Whether weights on the kernel have given all that they can.
    pub fn are_spent(&self) -> bool {
        self.cores.iter().all(|core| core.by_clubs.as_ref().is_some_and(|columns| columns.ceiling() <= core.lower()))
    }

    /// `cover` is the best that is known, and no bound can pass its size.
    pub fn weigh(&mut self, work: u64, cover: &[Part], board: &mut Board, context: &mut Context<'_>) -> Search {
        for index in 0..self.cores.len() {
            let (goal, core) = (self.goal(index, cover.len()), &mut self.cores[index]);
            if core.lower() < goal && core.vertices.len() <= LARGEST_PROGRAM {
                context.limited(work, |context| core.weigh(self.arena, goal, cover, context))?;
            }
        }
        board.prove(self.total(), context, |board| {
            let mut weights = vec![0; self.arena.size()];
            self.cores.iter().for_each(|core| core.write_weights(&mut weights));
            self.loners.iter().for_each(|&loner| weights[loner as usize] = super::super::weights::UNIT);
            tell_of_weights(board, &weights, self.total())
        });
        Ok(())
    }

    fn total(&self) -> usize {
        self.loners.len() + self.cores.iter().map(CoreBound::lower).sum::<usize>()
    }

    /// What one core must prove for the total to reach `upper`.
    fn goal(&self, index: usize, upper: usize) -> usize {
        (upper + self.cores[index].lower()).saturating_sub(self.total())
    }
}

impl<'arena> CoreBound<'arena> {
    fn lower(&self) -> usize {
        let weighed = self.by_cliques.iter().chain(&self.by_clubs).map(Columns::lower);
        weighed.fold(self.packer.best.len(), usize::max)
    }

    fn weigh(&mut self, arena: &'arena Arena, goal: usize, cover: &[Part], context: &mut Context<'_>) -> Search {
        let lower = self.lower();
        let by_cliques = match &mut self.by_cliques {
            Some(columns) => columns,
            none => none.insert(dense::columns(self.power, context)?),
        };
        by_cliques.raise(lower, goal, context)?;
        let lower = self.lower();
        if lower < goal {
            let by_clubs = self.by_clubs.get_or_insert_with(|| super::columns(arena, self.vertices.to_vec()));
            by_clubs.add_all(cover, context)?;
            by_clubs.raise(lower, goal, context)?;
        }
        Ok(())
    }

    fn write_weights(&self, weights: &mut [i64]) {
        let is_best = |columns: &&Columns<'_>| columns.lower() == self.lower() && !columns.proof().is_empty();
        for (place, &vertex) in self.vertices.iter().enumerate() {
            weights[vertex as usize] =
                match (self.by_clubs.as_ref().filter(is_best), self.by_cliques.as_ref().filter(is_best)) {
                    (Some(columns), _) => columns.proof()[vertex as usize],
                    (_, Some(columns)) => columns.proof()[place],
                    _ => super::super::weights::UNIT * i64::from(self.packer.best.contains(&(place as VertexId))),
                };
        }
    }
}
