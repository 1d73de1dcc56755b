//! A first answer and first bounds, in about linear time.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::dense::Draft;
use super::{Part, board};
use crate::graph::{Compact, NO_VERTEX, VertexId};
use crate::number::Number;
use crate::order::Ordered;
use crate::problems::find::dense::model::Model;
use crate::problems::split::rule::{Rule, Shape};
use crate::search::ranked::Ranked;
use crate::search::story::Telling;
use crate::search::{Context, Search};

/// A part is finished once so many candidates in a row did not fit.
const MOST_REFUSALS: usize = 20;
const WHOLE: u64 = 1 << 32;

pub struct Start {
    /// For each vertex, the number of its part.
    pub owners: Vec<u32>,
    pub is_apart: Vec<bool>,
    /// No vertex is less than this share of its part, out of [`WHOLE`]. Empty where sizes say nothing.
    shares: Vec<u64>,
}

impl Start {
    pub fn new(graph: &Compact, rule: Rule, context: &mut Context<'_>) -> Search<Self> {
        let count = graph.vertex_count();
        context.spend(30 * count)?;
        let mut order: Vec<VertexId> = graph.vertices().collect();
        order.order_by_key(|&vertex| graph.degree(vertex));
        let mut start = Self { owners: vec![NO_VERTEX; count], is_apart: vec![false; count], shares: Vec::new() };
        let parts = match rule.shape {
            Shape::Club(s) | Shape::DistanceClique(s) => start.take_balls(graph, s, &order, context)?,
            Shape::Dense(model) => start.grow_parts(graph, model, rule.connected, &order, context)?,
        };
        let apart = rule.span().map_or(Ok(Vec::new()), |span| spread_out(graph, span, &order, context))?;
        apart.iter().for_each(|&vertex| start.is_apart[vertex as usize] = true);
        board::offer(&parts, &apart, context);
        board::prove_by_packing(apart.len(), &apart, context);
        if let Shape::Dense(model) = rule.shape {
            start.shares = shares(graph, model, context)?;
            let bound = start.bound_by_size(&order);
            let words = "A vertex with few neighbours fits only in a small part. Counting each vertex as its share of \
                         the largest part that it might be in, it takes at least";
            context.tell_bound(Number::count(bound), || Telling::new(format!("{words} {bound} parts."), &[]));
            context.prove(Number::count(bound));
        }
        Ok(start)
    }

    pub fn bound_by_size(&self, vertices: &[VertexId]) -> usize {
        vertices.iter().filter_map(|&vertex| self.shares.get(vertex as usize)).sum::<u64>().div_ceil(WHOLE) as usize
    }

    fn is_free(&self, vertex: VertexId) -> bool {
        self.owners[vertex as usize] == NO_VERTEX
    }

    /// Each ball has a free vertex of least degree on its rim. For an odd `s` its centre is an edge.
    fn take_balls(
        &mut self,
        graph: &Compact,
        s: usize,
        order: &[VertexId],
        context: &mut Context<'_>,
    ) -> Search<Vec<Part>> {
        let mut parts = Vec::new();
        for &first in order {
            if !self.is_free(first) {
                continue;
            }
            let mut walk = vec![first];
            while walk.len() <= s.div_ceil(2) {
                let last = walk[walk.len() - 1];
                context.spend(10 + 3 * graph.degree(last))?;
                self.owners[last as usize] = 0;
                let free = graph.neighbours(last).iter().filter(|&&next| self.is_free(next));
                let Some(&next) = free.max_by_key(|&&next| graph.degree(next)) else { break };
                walk.push(next);
            }
            walk.iter().for_each(|&vertex| self.owners[vertex as usize] = NO_VERTEX);
            let (mut part, mut rim) = (walk.split_off(walk.len().saturating_sub(1 + s % 2)), 0);
            part.iter().for_each(|&centre| self.owners[centre as usize] = parts.len() as u32);
            for _ in 0..s / 2 {
                let layer = std::mem::replace(&mut rim, part.len())..part.len();
                if layer.is_empty() {
                    break;
                }
                for place in layer {
                    context.spend(10 + 3 * graph.degree(part[place]))?;
                    for &next in graph.neighbours(part[place]) {
                        if self.is_free(next) {
                            self.owners[next as usize] = parts.len() as u32;
                            part.push(next);
                        }
                    }
                }
            }
            parts.push(part);
        }
        Ok(parts)
    }

    /// Each part grows from a free vertex of least degree, by the free vertex with the most edges into it.
    fn grow_parts(
        &mut self,
        graph: &Compact,
        model: Model,
        connected: bool,
        order: &[VertexId],
        context: &mut Context<'_>,
    ) -> Search<Vec<Part>> {
        let (mut parts, mut draft, mut waiting) = (Vec::new(), Draft::new(graph, model), order.iter().peekable());
        let mut candidates = BinaryHeap::new();
        loop {
            let mut best = None;
            for _ in 0..MOST_REFUSALS {
                let is_current = |&(links, _, vertex): &_| self.is_free(vertex) && links == draft.links(vertex);
                let Some((_, _, vertex)) = std::iter::from_fn(|| candidates.pop()).find(is_current) else { break };
                context.spend(30 + draft.effort())?;
                if draft.admits(vertex) {
                    best = Some(vertex);
                    break;
                }
            }
            while waiting.next_if(|&&vertex| !self.is_free(vertex)).is_some() {}
            let may_jump = !connected || draft.members().is_empty();
            let stranger = waiting.peek().map(|&&vertex| vertex).filter(|&vertex| may_jump && draft.admits(vertex));
            match best.or(stranger) {
                Some(vertex) => {
                    context.spend(30 * (1 + graph.degree(vertex)))?;
                    self.owners[vertex as usize] = parts.len() as u32;
                    draft.add(vertex);
                    let free = graph.neighbours(vertex).iter().filter(|&&next| self.is_free(next));
                    candidates.extend(free.map(|&next| (draft.links(next), Reverse(graph.degree(next)), next)));
                }
                None if draft.members().is_empty() => return Ok(parts),
                None => {
                    parts.push(draft.members().to_vec());
                    draft.clear();
                    candidates.clear();
                }
            }
        }
    }
}

/// Vertices that are more than `span` hops from each other.
fn spread_out(graph: &Compact, span: usize, order: &[VertexId], context: &mut Context<'_>) -> Search<Vec<VertexId>> {
    // One more than the hops to spare on the way from the nearest one taken.
    let (mut apart, mut spare) = (Vec::new(), vec![0; graph.vertex_count()]);
    for &first in order {
        if spare[first as usize] > 0 {
            continue;
        }
        apart.push(first);
        spare[first as usize] = span + 1;
        let mut queue = std::collections::VecDeque::from([first]);
        while let Some(vertex) = queue.pop_front().filter(|&vertex| spare[vertex as usize] > 1) {
            context.spend(10 + 3 * graph.degree(vertex))?;
            for &next in graph.neighbours(vertex) {
                if spare[next as usize] < spare[vertex as usize] - 1 {
                    spare[next as usize] = spare[vertex as usize] - 1;
                    queue.push_back(next);
                }
            }
        }
    }
    Ok(apart)
}

fn shares(graph: &Compact, model: Model, context: &mut Context<'_>) -> Search<Vec<u64>> {
    let (ranked, mut shares) = (Ranked::new(graph, context)?, vec![0; graph.vertex_count()]);
    for (&vertex, rank) in ranked.original.iter().zip(0..) {
        let core = ranked.core(rank) as u64;
        let largest = match model {
            Model::Clique => core + 1,
            Model::Plex(s) | Model::Bundle(s) => core + s as u64,
            Model::Defective(k) => core + 1 + k as u64,
            // No set has more edges for each of its vertices than the highest core number.
            Model::Quasi { gamma, .. } => {
                1 + 2 * ranked.core(0) as u64 * gamma.denominator() as u64 / gamma.numerator() as u64
            }
        };
        shares[vertex as usize] = WHOLE / largest;
    }
    Ok(shares)
}
