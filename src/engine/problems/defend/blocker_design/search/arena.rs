//! What the searches for a design share: the candidates by number, the attacker, the best design and the bound.

use std::sync::Arc;

use super::Design;
use super::attacker::Attacker;
use crate::answer::Solution;
use crate::graph::{Compact, Pair, VertexId};
use crate::number::Number;
use crate::order::Ordered;
use crate::problems::attack::clique_blocker::search::{Blocking, cheaper_than, cheapest};
use crate::search::{Context, Search};

/// The attacker on words has no linear program, so after this much work the full search takes over.
const WORK_ON_WORDS: usize = 3_000_000;

pub struct Arena<'design> {
    pub design: &'design Design,
    pub pairs: Vec<Pair>,
    pub prices: Vec<u64>,
    /// `None` for a graph that is too large for it.
    pub attacker: Option<Attacker>,
    /// The best design, its price, and a price that no design is below.
    pub best: Vec<u32>,
    pub price: u64,
    pub least: u64,
    pub random: fastrand::Rng,
}

impl<'design> Arena<'design> {
    pub fn new(design: &'design Design) -> Self {
        let (pairs, prices) = design.candidates.iter().map(|&(first, second, price)| ((first, second), price)).unzip();
        let (attacker, random) = (Attacker::new(&design.blocking, design.beta), fastrand::Rng::with_seed(1));
        Self { design, pairs, prices, attacker, best: Vec::new(), price: u64::MAX, least: 0, random }
    }

    pub fn is_solved(&self) -> bool {
        self.least >= self.price
    }

    pub fn number(&self, price: u64) -> Number {
        Number::whole(price as i64) * self.design.price_unit
    }

    pub fn price_of(&self, built: &[u32]) -> u64 {
        built.iter().map(|&edge| self.prices[edge as usize]).sum()
    }

    pub fn pairs_of(&self, built: &[u32]) -> Vec<Pair> {
        built.iter().map(|&edge| self.pairs[edge as usize]).collect()
    }

    pub fn graph_with(&self, built: &[u32]) -> Compact {
        let graph = &self.design.blocking.graph;
        Compact::from_edges(
            graph.vertex_count(),
            graph.pairs().chain(built.iter().map(|&edge| self.pairs[edge as usize])),
        )
    }

    /// Takes a design that no attack beats, unless it is dearer than the best.
    pub fn keep(&mut self, built: Vec<u32>, context: &mut Context<'_>) {
        if self.price_of(&built) <= self.price {
            (self.price, self.best) = (self.price_of(&built), built);
            context.offer(
                self.number(self.price),
                Solution::default().with_edges("added_edges", &self.pairs_of(&self.best)),
            );
        }
    }

    pub fn raise_bound(&mut self, least: u64, context: &mut Context<'_>) {
        if least.min(self.price) > self.least {
            self.least = least.min(self.price);
            context.prove(self.number(self.least));
        }
    }

    /// Deletions that cost less than beta and leave no heavy clique once these edges are built, if there are any.
    pub fn attack(&mut self, built: &[u32], context: &mut Context<'_>) -> Search<Option<Vec<VertexId>>> {
        if let Some(attacker) = &mut self.attacker {
            let (finding, work) = attacker.attack(built.iter().map(|&edge| self.pairs[edge as usize]), WORK_ON_WORDS);
            context.spend(work + 3 * built.len())?;
            if let Some(attack) = finding {
                return Ok(attack);
            }
        }
        cheaper_than(&self.blocking_with(built, context)?, self.design.beta, context)
    }

    /// As [`Self::attack`], and the cheapest.
    pub fn cheapest_attack(&self, built: &[u32], context: &mut Context<'_>) -> Search<Option<Vec<VertexId>>> {
        let attack = cheapest(&self.blocking_with(built, context)?, context)?;
        Ok(Some(attack).filter(|attack| self.design.blocking.cost(attack) < self.design.beta))
    }

    fn blocking_with(&self, built: &[u32], context: &mut Context<'_>) -> Search<Blocking> {
        let blocking = Blocking { graph: Arc::new(self.graph_with(built)), ..self.design.blocking.clone() };
        context.spend(20 * blocking.costs.len() + 40 * blocking.graph.edge_count()).map(|()| blocking)
    }

    /// Spends what an attack has left, mostly on vertices that are heavy for their cost. It is then harder to answer.
    pub fn pad(&mut self, attack: &mut Vec<VertexId>, context: &mut Context<'_>) -> Search {
        let blocking = &self.design.blocking;
        let mut left = self.design.beta - 1 - blocking.cost(attack);
        attack.sort_unstable();
        let is_affordable =
            |&vertex: &VertexId| blocking.costs[vertex as usize] <= left && attack.binary_search(&vertex).is_err();
        let rate = |vertex: VertexId| {
            (blocking.weights[vertex as usize] + 1) as f64 / (blocking.costs[vertex as usize] + 1) as f64
        };
        let mut others: Vec<(f64, VertexId)> = blocking
            .graph
            .vertices()
            .filter(is_affordable)
            .map(|vertex| (rate(vertex) * (1.0 + self.random.f64()), vertex))
            .collect();
        others.order_by_key(|own| std::cmp::Reverse(own.0));
        for &(_, vertex) in &others {
            if let Some(rest) = left.checked_sub(blocking.costs[vertex as usize]) {
                left = rest;
                attack.push(vertex);
            }
        }
        context.spend(100 + 5 * blocking.costs.len() + 40 * others.len())
    }

    /// Takes out of a design, in turn, each of the `doubtful` edges that it can do without.
    pub fn prune(&mut self, built: &mut Vec<u32>, doubtful: Vec<u32>, context: &mut Context<'_>) -> Search {
        for edge in doubtful {
            let without: Vec<u32> = built.iter().copied().filter(|&other| other != edge).collect();
            if self.attack(&without, context)?.is_none() {
                *built = without;
            }
        }
        Ok(())
    }
}
