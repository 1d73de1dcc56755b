//! Demands and blockers straight from the graph, for when the heavy cliques are too many to list.

use std::cmp::Reverse;

use super::Blocking;
use super::demand::Demand;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::chance::Chance;
use crate::search::heavy::Cliques;
use crate::search::{Context, Search};

/// A deleted vertex with more neighbours left is not tried back, as that takes their square in memory.
const MOST_NEIGHBOURS: usize = 10_000;
/// One round grows cliques from at most so many vertices, and an exact search returns as many.
const MOST_SEEDS: usize = 200;

pub struct Unlisted<'blocking> {
    blocking: &'blocking Blocking,
    pub cliques: Cliques,
    random: fastrand::Rng,
}

impl<'blocking> Unlisted<'blocking> {
    pub fn new(blocking: &'blocking Blocking, context: &mut Context<'_>) -> Search<Self> {
        let cliques = Cliques::new(&blocking.graph, &blocking.weights, context)?;
        Ok(Self { blocking, cliques, random: fastrand::Rng::with_seed(1) })
    }

    pub fn degrees(&self) -> Vec<f64> {
        self.blocking.graph.vertices().map(|vertex| self.blocking.graph.degree(vertex) as f64).collect()
    }

    /// Heavy cliques that keep much of their weight at the point.
    pub fn grow(&mut self, point: &[f64], context: &mut Context<'_>) -> Search<Vec<Demand>> {
        let mut seeds: Vec<VertexId> =
            self.blocking.graph.vertices().filter(|&vertex| point[vertex as usize] < 1.0).collect();
        self.random.mix(&mut seeds);
        let mut demands = Vec::new();
        for &seed in seeds.iter().take(MOST_SEEDS) {
            demands.extend(self.extend(vec![seed], point, context)?);
        }
        Ok(demands)
    }

    /// Some of the heavy cliques that a whole point leaves, if there are any.
    pub fn survivors(&mut self, point: &[f64], context: &mut Context<'_>) -> Search<Vec<Demand>> {
        let (gone, mut demands): (Vec<bool>, _) = (point.iter().map(|&share| share > 0.5).collect(), Vec::new());
        for leader in self.cliques.leaders() {
            if !gone[leader as usize]
                && demands.len() < MOST_SEEDS
                && let Some(clique) = self.cliques.led_by(leader, &gone, self.blocking.eta, context)?
            {
                demands.extend(self.extend(clique, point, context)?);
            }
        }
        Ok(demands)
    }

    /// A blocker like the point: of each heavy clique that is left, the member that the point most wants deleted goes.
    pub fn round(&mut self, point: &[f64], context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        let Blocking { graph, weights, costs, eta, .. } = self.blocking;
        let mut gone: Vec<bool> = point.iter().map(|&share| share > 0.9).collect();
        let noise: Vec<f64> = point.iter().map(|_| 1.0 + 0.3 * self.random.f64()).collect();
        let merit = |vertex: VertexId| {
            let effect = graph.degree(vertex) as f64 * weights[vertex as usize] as f64 * noise[vertex as usize];
            (0.05 + point[vertex as usize]) * (1.0 + effect) / (costs[vertex as usize] as f64 + 1e-9)
        };
        for leader in self.cliques.leaders() {
            while !gone[leader as usize]
                && let Some(clique) = self.cliques.led_by(leader, &gone, *eta, context)?
            {
                let worst = clique.into_iter().max_by(|&first, &second| merit(first).total_cmp(&merit(second)));
                gone[worst.unwrap_or(leader) as usize] = true;
            }
        }
        self.restore(&mut gone, |_| true, context)?;
        Ok(graph.vertices().filter(|&vertex| gone[vertex as usize]).collect())
    }

    /// Puts back those of the `doubtful` that a blocker does not need, the dearest first.
    pub fn restore(
        &mut self,
        gone: &mut [bool],
        doubtful: impl Fn(VertexId) -> bool,
        context: &mut Context<'_>,
    ) -> Search {
        let Blocking { graph, costs, eta, .. } = self.blocking;
        let mut order: Vec<VertexId> =
            graph.vertices().filter(|&vertex| gone[vertex as usize] && doubtful(vertex)).collect();
        order.order_by_key(|&vertex| (Reverse(costs[vertex as usize]), graph.degree(vertex) as u32));
        for vertex in order {
            let left = graph.neighbours(vertex).iter().filter(|&&other| !gone[other as usize]).count();
            gone[vertex as usize] = left > MOST_NEIGHBOURS || self.cliques.holds(vertex, gone, *eta, context)?;
        }
        Ok(())
    }

    /// Makes a clique maximal, taking first what the point leaves most of. Returns its demand if it is heavy.
    fn extend(
        &mut self,
        mut members: Vec<VertexId>,
        point: &[f64],
        context: &mut Context<'_>,
    ) -> Search<Option<Demand>> {
        let Blocking { graph, weights, eta, .. } = self.blocking;
        let left = |vertex: VertexId| (1.01 - point[vertex as usize]) * weights[vertex as usize] as f64;
        let mut order: Vec<(f64, VertexId)> = graph
            .neighbours(members[0])
            .iter()
            .map(|&other| (left(other) * (1.0 + 0.2 * self.random.f64()), other))
            .collect();
        order.order_by_key(|own| Reverse(own.0));
        context.spend(100 + 80 * order.len())?;
        for (_, next) in order {
            if members.iter().all(|&member| graph.has_pair((member, next))) {
                members.push(next);
            }
        }
        let is_heavy = members.iter().map(|&member| weights[member as usize]).sum::<u64>() > *eta;
        Ok(is_heavy.then(|| self.blocking.demand(members)))
    }
}
