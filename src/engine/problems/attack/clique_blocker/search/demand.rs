//! What heavy cliques demand of a blocker, and the rows that say so.

use super::Blocking;
use crate::graph::VertexId;
use crate::number::Number;
use crate::order::Ordered;
use crate::search::covering::Entry;

/// A row that falls short of 1 by less is not worth adding.
const LEAST_VIOLATION: f64 = 1e-4;

/// These members, in rising order, must lose this much weight.
#[derive(Clone)]
pub struct Demand {
    pub members: Vec<VertexId>,
    pub excess: u64,
}

/// Demands that share no vertex with any others. Its vertices have numbers of their own.
pub struct Part {
    pub original: Vec<VertexId>,
    pub weights: Vec<u64>,
    pub costs: Vec<u64>,
    pub cost_unit: Number,
    pub demands: Vec<Demand>,
}

impl Part {
    /// Without any demands yet.
    pub fn new(blocking: &Blocking, original: Vec<VertexId>) -> Self {
        let own = |amounts: &[u64]| original.iter().map(|&vertex| amounts[vertex as usize]).collect();
        let (weights, costs) = (own(&blocking.weights), own(&blocking.costs));
        Self { original, weights, costs, cost_unit: blocking.cost_unit, demands: Vec::new() }
    }

    pub fn whole(blocking: &Blocking) -> Self {
        Self::new(blocking, blocking.graph.vertices().collect())
    }

    pub fn size(&self) -> usize {
        self.original.len()
    }

    pub fn cost(&self, deleted: &[VertexId]) -> u64 {
        deleted.iter().map(|&vertex| self.costs[vertex as usize]).sum()
    }

    pub fn originals(&self, vertices: &[VertexId]) -> Vec<VertexId> {
        vertices.iter().map(|&vertex| self.original[vertex as usize]).collect()
    }
}

impl Demand {
    /// The share of the excess that each member's deletion takes care of. The shares deleted must add up to 1.
    pub fn terms(&self, weights: &[u64]) -> impl Iterator<Item = Entry> {
        let share = |member: VertexId| weights[member as usize].min(self.excess) as f64 / self.excess as f64;
        self.members.iter().map(move |&member| (member, share(member))).filter(|term| term.1 > 0.0)
    }

    /// The form of this demand that the point misses by most, and by how much. With weights that may be a knapsack
    /// cover: even if some members all go, the others must lose the rest. A whole point that fails misses one in full.
    pub fn deepest(&self, weights: &[u64], point: &[f64]) -> Option<(f64, Self)> {
        let violation = |demand: &Self| {
            1.0 - demand.terms(weights).map(|(member, share)| share * point[member as usize]).sum::<f64>()
        };
        let mut best = Some(violation(self)).filter(|&own| own > LEAST_VIOLATION).map(|own| (own, self.clone()));
        if self.members.iter().all(|&member| weights[member as usize] == 1) && self.members.len() < 1000 {
            return best;
        }
        let mut rest = self.clone();
        rest.members.order_by(|&first, &second| point[first as usize].total_cmp(&point[second as usize]));
        while let Some(member) =
            rest.members.pop().filter(|&member| point[member as usize] > 0.0 && weights[member as usize] < rest.excess)
        {
            rest.excess -= weights[member as usize];
            if violation(&rest) > best.as_ref().map_or(0.0, |best| best.0) + LEAST_VIOLATION {
                best = Some((violation(&rest), rest.clone()));
            }
        }
        best
    }
}
