//! Bounds one node: passes and the bundle take turns, and what the bound rules out is decided on the way.

use std::rc::Rc;

use super::account;
use super::network::Network;
use super::node::Node;
use super::paths::Robust;
use super::relaxation::Knapsack;
use super::tree::Tree;
use crate::answer::StepKind;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::{Context, Search};

/// A root that is proved within this much work needs no local search.
const WORK_BEFORE_SWAPS: u64 = 1_200_000_000;
const MOST_ROOT_PASSES: usize = 100;
const MOST_NODE_PASSES: usize = 12;
/// Robust pairs are dear to find: an easy root does without, and other nodes get this share of the work for them.
const PASSES_BEFORE_ROBUST_PAIRS: usize = 7;
const ROBUST_SHARE: f64 = 0.2;

impl Tree<'_> {
    /// A node whose bound is above this holds no better plan.
    fn cutoff(&self) -> f64 {
        self.incumbent.best.pairs as f64 - 1.0
    }

    /// Makes passes while they are likely to end the node. Returns whether it is still open.
    pub fn bound(&mut self, node: &mut Node, context: &mut Context<'_>) -> Search<bool> {
        let (network, is_root) = (self.incumbent.network, node.turn.is_none());
        let mut bounds: Vec<f64> = Vec::new();
        while node.bound <= self.cutoff() {
            if node.is_settled() {
                self.incumbent.value([&node.deleted[..], &node.free].concat(), None, context)?;
                context.tell(StepKind::Prune, || account::tried(network, node));
                return Ok(false);
            }
            if node.bundle.is_empty() {
                self.pass(node, 0.0, context)?;
                node.free
                    .iter()
                    .zip(&node.bundle.loads)
                    .for_each(|(&vertex, &load)| self.traffic[vertex as usize] = load);
            }
            let (knapsack, work) = node.bundle.optimise(&node.costs, node.budget);
            context.spend(work)?;
            let bound = less_margin(node.bundle.pairs, knapsack.load);
            if bound.ceil() > node.bound.ceil() {
                context.tell(StepKind::Relaxation, || account::relaxation(network, node, bound.ceil() as u64));
            }
            node.bound = node.bound.max(bound);
            self.report(node, context);
            bounds.push(bound.max(bounds.last().copied().unwrap_or(f64::MIN)));
            if self.rounding_work * if is_root { 4 } else { 25 } < context.work() && (is_root || bounds.len() == 3) {
                let before = context.work();
                self.incumbent.value(node.rounded(), None, context)?;
                self.rounding_work += context.work() - before;
            }
            if is_root && context.work() > WORK_BEFORE_SWAPS && (network.roads.is_some() || bounds.len() > 8) {
                self.improve(node, context)?;
            }
            let (room, deleted) = (self.cutoff() - bound, node.deleted.len());
            if room < 0.0 || !fix(node, &knapsack, room, network, context) {
                break;
            }
            if node.is_settled() || node.deleted.len() > deleted {
                continue;
            }
            if node.has_one_deletion_left() && bounds.len() > 1 && (bounds.len() > 2 || node.free.len() <= 10) {
                self.try_each(node, context)?;
                return Ok(false);
            }
            if !node.has_one_deletion_left() && self.has_stalled(node, &bounds) {
                return Ok(true);
            }
            self.find_robust_pairs(node, bounds.len(), context)?;
            self.pass(node, room / 2.0, context)?;
        }
        context.tell(StepKind::Prune, || account::outdone(network, node, self.incumbent.best.pairs));
        Ok(false)
    }

    fn pass(&mut self, node: &mut Node, slack: f64, context: &mut Context<'_>) -> Search {
        let minorants = self.paths.pass(node, slack, context)?;
        node.bundle.add(minorants);
        context.spend(node.bundle.size() / 2)
    }

    /// `bounds` has the node's best bound after each pass. The centre's value is about the most that it can reach.
    fn has_stalled(&self, node: &Node, bounds: &[f64]) -> bool {
        let (passes, bound) = (bounds.len() - 1, bounds[bounds.len() - 1]);
        let (room, doubt) = (self.cutoff() - bound, node.bundle.centre_value.map_or(f64::MAX, |value| value - bound));
        match node.turn {
            None if passes < 8 => false,
            None => doubt < 0.25 * room || passes >= MOST_ROOT_PASSES || bound - bounds[passes - 8] < 0.02 * room,
            Some(_) if node.bundle.centre_value.is_some() && passes == 0 && doubt < room => true,
            Some(_) => passes >= MOST_NODE_PASSES || (passes >= 2 && doubt < room),
        }
    }

    fn find_robust_pairs(&mut self, node: &mut Node, passes: usize, context: &mut Context<'_>) -> Search {
        let network = self.incumbent.network;
        let applies = self.paths.is_dense() && network.size() <= Robust::MOST_VERTICES && network.limit >= 2;
        let is_due = match node.turn {
            None => passes > PASSES_BEFORE_ROBUST_PAIRS,
            Some(_) => (self.robust_work as f64) < ROBUST_SHARE * context.work() as f64,
        };
        if applies && is_due && node.robust.as_ref().is_none_or(|robust| robust.budget > node.budget) {
            let before = context.work();
            node.robust = Some(Rc::new(Robust::find(network, node, context)?));
            node.bundle.centre_value = None;
            self.robust_work += context.work() - before;
        }
        Ok(())
    }

    /// Counts the pairs for each last deletion that the bound allows.
    fn try_each(&mut self, node: &Node, context: &mut Context<'_>) -> Search {
        let mut last: Vec<(f64, VertexId)> = node.bundle.loads.iter().copied().zip(node.free.iter().copied()).collect();
        last.order_by_key(|own| std::cmp::Reverse(own.0));
        let base = self.incumbent.plan(node.deleted.clone(), None, context)?;
        for (load, vertex) in last {
            if less_margin(node.bundle.pairs, load) <= self.cutoff() {
                self.incumbent.value([&node.deleted[..], &[vertex]].concat(), Some(&base), context)?;
            }
        }
        context.tell(StepKind::Prune, || account::tried(self.incumbent.network, node));
        Ok(())
    }
}

/// The pairs less the load, and less a margin for the rounding of both.
fn less_margin(pairs: f64, load: f64) -> f64 {
    pairs - load - 1e-6 - 1e-9 * (pairs.abs() + load.abs())
}

/// Decides the vertices for which the other choice would lift the bound by more than `room`. False if the node ends.
fn fix(node: &mut Node, knapsack: &Knapsack, room: f64, network: &Network, context: &mut Context<'_>) -> bool {
    let verdict = |(&load, &cost): (&f64, &u64)| match cost as f64 {
        cost if knapsack.last_rate * cost - load > room => Some(false),
        cost if load - knapsack.next_rate * cost > room => Some(true),
        _ => None,
    };
    let verdicts: Vec<Option<bool>> = node.bundle.loads.iter().zip(&node.costs).map(verdict).collect();
    if verdicts.iter().all(Option::is_none) {
        return true;
    }
    context.tell(StepKind::Reduction, || {
        let [kept, deleted] = [false, true].map(|is_deleted| {
            let decided = node.free.iter().zip(&verdicts).filter(|(_, verdict)| **verdict == Some(is_deleted));
            decided.map(|(&vertex, _)| vertex).collect::<Vec<_>>()
        });
        account::reduction(network, node, &kept, &deleted)
    });
    node.decide(|place| verdicts[place])
}
