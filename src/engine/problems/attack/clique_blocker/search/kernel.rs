//! Decides the vertices that need no search, drops the demands that others imply, and splits what is left into parts.

use std::collections::VecDeque;

use petgraph::unionfind::UnionFind;

use super::demand::{Demand, Part};
use super::{Blocking, account};
use crate::answer::StepKind;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::{Context, Search};

/// Simplifying may stop at any point, and does after this much work for each member of a demand.
const WORK_FOR_A_MEMBER: u64 = 1_000;
/// A demand is compared with others only if one of its members is in at most so many.
const MOST_COMPARISONS: usize = 30;

#[derive(Clone, Copy)]
enum Item {
    Vertex(VertexId),
    Demand(u32),
}

struct Kernel<'blocking> {
    blocking: &'blocking Blocking,
    /// They hold only free vertices. One with no excess is gone.
    demands: Vec<Demand>,
    /// Each free vertex's demands, and some that are gone.
    demands_of: Vec<Vec<u32>>,
    deleted: Vec<VertexId>,
    kept: Vec<VertexId>,
    /// What has changed since its last look. The flags are the vertices', then the demands'.
    queue: VecDeque<Item>,
    is_queued: Vec<bool>,
    work: usize,
}

/// The vertices to delete, and the parts, the smallest first.
pub fn simplify(
    blocking: &Blocking,
    demands: Vec<Demand>,
    context: &mut Context<'_>,
) -> Search<(Vec<VertexId>, Vec<Part>)> {
    let (size, members) = (blocking.costs.len(), demands.iter().map(|demand| demand.members.len()).sum::<usize>());
    let mut demands_of = vec![Vec::new(); size];
    for (demand, index) in demands.iter().zip(0..) {
        context.spend(20 * demand.members.len())?;
        demand.members.iter().for_each(|&member| demands_of[member as usize].push(index));
    }
    let queue =
        (0..demands.len() as u32).map(Item::Demand).chain(blocking.graph.vertices().map(Item::Vertex)).collect();
    let is_queued = vec![true; size + demands.len()];
    let mut kernel =
        Kernel { blocking, demands, demands_of, deleted: Vec::new(), kept: Vec::new(), queue, is_queued, work: 0 };
    context.limited(WORK_FOR_A_MEMBER * (size + members) as u64, |context| kernel.run(context))?;
    if !kernel.deleted.is_empty() || !kernel.kept.is_empty() {
        context.tell(StepKind::Reduction, || account::simplified(&kernel.deleted, &kernel.kept));
    }
    kernel.demands.retain(|demand| demand.excess > 0);
    Ok((kernel.deleted, split(blocking, kernel.demands)))
}

impl Kernel<'_> {
    fn run(&mut self, context: &mut Context<'_>) -> Search {
        while let Some(item) = self.queue.pop_front() {
            *self.flag(item) = false;
            match item {
                Item::Vertex(vertex) => self.examine_vertex(vertex),
                Item::Demand(index) => self.examine_demand(index),
            }
            context.spend(30 + std::mem::take(&mut self.work))?;
        }
        Ok(())
    }

    fn flag(&mut self, item: Item) -> &mut bool {
        &mut self.is_queued[match item {
            Item::Vertex(vertex) => vertex as usize,
            Item::Demand(index) => self.demands_of.len() + index as usize,
        }]
    }

    fn changed(&mut self, index: u32) {
        let members = self.demands[index as usize].members.clone();
        self.work += 40 + 5 * members.len();
        for item in members.into_iter().map(Item::Vertex).chain([Item::Demand(index)]) {
            if !std::mem::replace(self.flag(item), true) {
                self.queue.push_back(item);
            }
        }
    }

    fn decide(&mut self, vertex: VertexId, is_deleted: bool) {
        if is_deleted { &mut self.deleted } else { &mut self.kept }.push(vertex);
        let lost = if is_deleted { self.blocking.weights[vertex as usize] } else { 0 };
        for index in std::mem::take(&mut self.demands_of[vertex as usize]) {
            let demand = &mut self.demands[index as usize];
            if demand.excess > 0 {
                demand.members.retain(|&member| member != vertex);
                demand.excess = demand.excess.saturating_sub(lost);
                self.changed(index);
            }
        }
    }

    /// A vertex is kept if enough others are in all its demands, do as much there and cost no more. One of those can
    /// go in its place, or else all have gone and it is not needed.
    fn examine_vertex(&mut self, vertex: VertexId) {
        let (Blocking { weights, costs, .. }, demands) = (self.blocking, &self.demands);
        let own = &mut self.demands_of[vertex as usize];
        self.work += 10 * own.len();
        own.retain(|&index| demands[index as usize].excess > 0);
        let own = own.iter().map(|&index| &demands[index as usize]);
        let Some(smallest) = own.clone().min_by_key(|demand| demand.members.len()) else { return };
        let excess = own.clone().map(|demand| demand.excess).max().unwrap_or(0);
        let (weight, cost) = (weights[vertex as usize].min(excess), costs[vertex as usize]);
        let mut stands_in = |other: VertexId| {
            let holds = |demand: &Demand| {
                self.work += 10;
                demand.members.binary_search(&other).is_ok()
            };
            other != vertex
                && weights[other as usize] >= weight
                && costs[other as usize] <= cost
                && own.clone().all(holds)
        };
        let substitutes: u64 =
            smallest.members.iter().filter(|&&other| stands_in(other)).map(|&other| weights[other as usize]).sum();
        if weight == 0 || substitutes >= excess {
            self.decide(vertex, false);
        } else if cost == 0 {
            self.decide(vertex, true);
        }
    }

    /// Deletes a member without which the others cannot meet the demand, or else drops the demands that it implies.
    fn examine_demand(&mut self, index: u32) {
        let (demand, weights) = (&self.demands[index as usize], &self.blocking.weights);
        let weight = |member: &VertexId| weights[*member as usize];
        let Some(&heaviest) = demand.members.iter().max_by_key(|member| weight(member)).filter(|_| demand.excess > 0)
        else {
            return;
        };
        self.work += 10 * demand.members.len();
        if demand.members.iter().map(weight).sum::<u64>() - weight(&heaviest) < demand.excess {
            return self.decide(heaviest, true);
        }
        let others =
            demand.members.iter().map(|&member| &self.demands_of[member as usize]).min_by_key(|others| others.len());
        let Some(others) = others.filter(|others| others.len() <= MOST_COMPARISONS) else { return };
        self.work += 10 * others.len() * demand.members.len();
        let is_implied = |other: &Demand| {
            let outside = demand.members.iter().filter(|member| other.members.binary_search(member).is_err());
            (1..=demand.excess).contains(&other.excess)
                && other.excess + outside.map(weight).sum::<u64>() <= demand.excess
        };
        let implied: Vec<u32> = others
            .iter()
            .copied()
            .filter(|&other| other != index && is_implied(&self.demands[other as usize]))
            .collect();
        for other in implied {
            self.demands[other as usize].excess = 0;
            self.changed(other);
        }
    }
}

fn split(blocking: &Blocking, demands: Vec<Demand>) -> Vec<Part> {
    let mut groups = UnionFind::<VertexId>::new(blocking.costs.len());
    for pair in demands.iter().flat_map(|demand| demand.members.windows(2)) {
        groups.union(pair[0], pair[1]);
    }
    let mut demands: Vec<_> = demands.into_iter().map(|demand| (groups.find_mut(demand.members[0]), demand)).collect();
    demands.order_by_key(|&(group, _)| group);
    let part_of = |own: &mut [(VertexId, Demand)]| {
        let mut vertices: Vec<VertexId> = own.iter().flat_map(|(_, demand)| &demand.members).copied().collect();
        vertices.sort_unstable();
        vertices.dedup();
        let mut part = Part::new(blocking, vertices);
        for (_, demand) in own {
            let mut members = std::mem::take(&mut demand.members);
            members
                .iter_mut()
                .for_each(|member| *member = part.original.partition_point(|other| other < member) as VertexId);
            part.demands.push(Demand { members, excess: demand.excess });
        }
        part
    };
    let mut parts: Vec<Part> = demands.chunk_by_mut(|first, second| first.0 == second.0).map(part_of).collect();
    parts.order_by_key(Part::size);
    parts
}
