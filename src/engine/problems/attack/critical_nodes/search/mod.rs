//! The search for critical nodes: branch-and-bound on the deletions, under the bound of the paper's path formulation.
//!
//! That formulation has a variable for each close pair, and is never built. Fix one short path for each pair: the pair
//! stays close unless its path is hit, so the pairs left are at least those counted, less the paths through each
//! deleted vertex. `paths` finds such minorants, and `relaxation` mixes them into the best bound.

mod account;
mod bounding;
mod branching;
mod count;
mod detours;
mod incumbent;
mod network;
mod node;
mod path_cuts;
mod paths;
mod relaxation;
mod severing;
mod swaps;
mod tree;

use network::Network;
pub use path_cuts::path_cuts;

use crate::answer::Solution;
use crate::graph::{Reach, VertexId};
use crate::number::Number;
use crate::order::Ordered;
use crate::search::{Context, Search};

const FEWEST_FOR_HUBS: usize = 30_000;

/// Costs are whole numbers of their unit.
#[derive(Clone, Debug)]
pub struct Attack {
    pub reach: Reach,
    pub costs: Vec<u64>,
    pub budget: u64,
}

impl Attack {
    /// What holds before anything is counted.
    fn offer_nothing(&self, context: &mut Context<'_>) {
        let count = self.costs.len() as i64;
        context.offer(Number::whole(count * (count - 1) / 2), Solution::default().with_vertices("deleted", &[]));
        context.prove(Number::whole(0));
    }

    /// In a huge graph even one count is slow, and a run that stops before its end should still delete something.
    fn offer_hubs(&self, context: &mut Context<'_>) {
        let graph = &self.reach.graph;
        if graph.vertex_count() >= FEWEST_FOR_HUBS {
            let (mut hubs, mut left): (Vec<VertexId>, _) = (graph.vertices().collect(), self.budget);
            hubs.order_by_key(|&vertex| std::cmp::Reverse(graph.degree(vertex)));
            hubs.retain(|&vertex| left.checked_sub(self.costs[vertex as usize]).map(|rest| left = rest).is_some());
            let count = (graph.vertex_count() - hubs.len()) as i64;
            context.offer(Number::whole(count * (count - 1) / 2), Solution::default().with_vertices("deleted", &hubs));
        }
    }
}

pub fn solve(attack: &Attack, context: &mut Context<'_>) -> Search {
    attack.offer_nothing(context);
    attack.offer_hubs(context);
    tree::search(&Network::new(&attack.reach, context)?, attack, context)
}
