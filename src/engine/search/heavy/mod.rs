//! Cliques that weigh more than a floor: in a fixed graph, and in one whose edges come and go.

mod neighbourhood;
mod sketch;
mod words;

use neighbourhood::Neighbourhood;
pub use neighbourhood::Visit;
pub use sketch::Sketch;
pub use words::Words;

use super::ranked::Ranked;
use super::{Context, Search};
use crate::graph::{Compact, NO_VERTEX, VertexId};
use crate::order::Ordered;

/// A visit that returns this floor ends the search.
pub const ENOUGH: u64 = u64::MAX;

/// Which of a vertex's cliques are sought.
#[derive(Clone, Copy)]
enum Scope {
    /// Those that it leads, and that no vertex at all extends.
    Maximal,
    Led,
    Holding,
}

/// Each clique is led by its member that is peeled first, so it lies in a small neighbourhood.
pub struct Cliques {
    ranked: Ranked,
    ranks: Vec<VertexId>,
    /// As all that callers see, in the given graph's numbers.
    weights: Vec<u64>,
    /// By rank. All are `NO_VERTEX` between searches.
    places: Vec<u32>,
}

impl Cliques {
    pub fn new(graph: &Compact, weights: &[u64], context: &mut Context<'_>) -> Search<Self> {
        let (ranked, mut ranks) = (Ranked::new(graph, context)?, vec![0; weights.len()]);
        ranked.original.iter().zip(0..).for_each(|(&vertex, rank)| ranks[vertex as usize] = rank);
        Ok(Self { ranked, places: vec![NO_VERTEX; ranks.len()], ranks, weights: weights.to_vec() })
    }

    /// All vertices, the densest core first.
    pub fn leaders(&self) -> Vec<VertexId> {
        self.ranked.original.clone()
    }

    /// The vertices that a clique of so many members can hold, for all that their degrees tell.
    pub fn core(&self, members: usize) -> &[VertexId] {
        &self.ranked.original[..self.ranked.core_size(members.saturating_sub(1)) as usize]
    }

    /// Visits the maximal cliques without a vertex that is gone, while they weigh more than the floor.
    pub fn list(&mut self, gone: &[bool], mut floor: u64, visit: Visit<'_>, context: &mut Context<'_>) -> Search {
        for rank in 0..self.ranks.len() as VertexId {
            if floor != ENOUGH && !gone[self.ranked.original[rank as usize] as usize] {
                floor = self.search(rank, Scope::Maximal, gone, floor, visit, context)?;
            }
        }
        Ok(())
    }

    /// In rising order. It is empty only if all that is left weighs nothing.
    pub fn heaviest(&mut self, gone: &[bool], context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        let mut best = Vec::new();
        let mut keep = |clique: &[VertexId], weight: u64| {
            best = clique.to_vec();
            weight
        };
        self.list(gone, 0, &mut keep, context)?;
        best.sort_unstable();
        Ok(best)
    }

    /// A clique above the floor that this vertex leads, whether or not it is gone.
    pub fn led_by(
        &mut self,
        vertex: VertexId,
        gone: &[bool],
        floor: u64,
        context: &mut Context<'_>,
    ) -> Search<Option<Vec<VertexId>>> {
        self.first(vertex, Scope::Led, gone, floor, context)
    }

    /// Whether a clique above the floor would hold this vertex. It takes the square of its degree in bits.
    pub fn holds(&mut self, vertex: VertexId, gone: &[bool], floor: u64, context: &mut Context<'_>) -> Search<bool> {
        self.first(vertex, Scope::Holding, gone, floor, context).map(|clique| clique.is_some())
    }

    fn first(
        &mut self,
        vertex: VertexId,
        scope: Scope,
        gone: &[bool],
        floor: u64,
        context: &mut Context<'_>,
    ) -> Search<Option<Vec<VertexId>>> {
        let mut found = None;
        let mut keep = |clique: &[VertexId], _: u64| {
            found = Some(clique.to_vec());
            ENOUGH
        };
        self.search(self.ranks[vertex as usize], scope, gone, floor, &mut keep, context).map(|_| found)
    }

    /// Returns the floor that the visits leave.
    fn search(
        &mut self,
        centre: VertexId,
        scope: Scope,
        gone: &[bool],
        floor: u64,
        visit: Visit<'_>,
        context: &mut Context<'_>,
    ) -> Search<u64> {
        let Self { ranked, weights, places, .. } = self;
        let vertex = |rank: VertexId| ranked.original[rank as usize];
        let (all, weight) = (ranked.graph.neighbours(centre), |rank: VertexId| weights[vertex(rank) as usize]);
        let (inner, outer) = match scope {
            Scope::Maximal => all.split_at(ranked.earlier(centre).len()),
            Scope::Led => (ranked.earlier(centre), &[][..]),
            Scope::Holding => (all, &[][..]),
        };
        let is_left = |rank: &VertexId| !gone[vertex(*rank) as usize];
        context.spend(20 + 4 * inner.len())?;
        if inner.iter().copied().filter(is_left).map(weight).sum::<u64>() + weight(centre) <= floor {
            return Ok(floor);
        }
        let mut inner: Vec<VertexId> = inner.iter().copied().filter(is_left).collect();
        inner.order_by_key(|&rank| std::cmp::Reverse(weight(rank)));
        let mut near = Neighbourhood::new(inner.iter().map(|&rank| (vertex(rank), weight(rank))));
        inner.iter().zip(0..).for_each(|(&rank, place)| places[rank as usize] = place);
        let within = |rank: VertexId| {
            ranked.earlier(rank).iter().map(|&other| places[other as usize]).filter(|&place| place != NO_VERTEX)
        };
        let mut work = 100 + 4 * outer.len();
        let is_maximal = outer.iter().copied().filter(is_left).all(|rank| {
            work += 10 + 2 * ranked.earlier(rank).len();
            near.add_outsider(within(rank))
        });
        for (&rank, place) in inner.iter().zip(0..).filter(|_| is_maximal) {
            work += 10 + 4 * ranked.earlier(rank).len();
            within(rank).for_each(|other| near.join(place, other));
        }
        inner.iter().for_each(|&rank| places[rank as usize] = NO_VERTEX);
        context.spend(work)?;
        if is_maximal { near.search(&[vertex(centre)], weight(centre), floor, visit, context) } else { Ok(floor) }
    }
}
