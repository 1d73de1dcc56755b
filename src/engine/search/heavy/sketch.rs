//! A graph that takes in edges one by one, and refuses those that would complete a heavy clique.

use super::neighbourhood::Neighbourhood;
use super::{ENOUGH, Words};
use crate::graph::{Compact, Pair, VertexId};
use crate::order::Ordered;
use crate::search::{Context, Search};

pub struct Sketch<'graph> {
    base: &'graph Compact,
    weights: &'graph [u64],
    floor: u64,
    gone: Vec<bool>,
    form: Form,
}

enum Form {
    /// As it begins, and as it is.
    Small(Box<[Words; 2]>),
    /// Each vertex's neighbours, in rising order.
    Large(Vec<Vec<VertexId>>),
}

impl<'graph> Sketch<'graph> {
    pub fn new(base: &'graph Compact, weights: &'graph [u64], floor: u64) -> Self {
        let form = match Words::new(base, weights) {
            Some(words) => Form::Small(Box::new([words.clone(), words])),
            None => Form::Large(vec![Vec::new(); weights.len()]),
        };
        Self { base, weights, floor, gone: vec![false; weights.len()], form }
    }

    /// Begins again with the base graph, less these vertices.
    pub fn begin(&mut self, deleted: &[VertexId], context: &mut Context<'_>) -> Search {
        self.gone.fill(false);
        deleted.iter().for_each(|&vertex| self.gone[vertex as usize] = true);
        match &mut self.form {
            Form::Small(words) => {
                words[1].rows = words[0].rows;
                words[1].everyone = deleted.iter().fold(words[0].everyone, |left, vertex| left & !(1 << vertex));
                context.spend(60)
            }
            Form::Large(lists) => {
                for (list, vertex) in lists.iter_mut().zip(0..) {
                    list.clear();
                    list.extend(self.base.neighbours(vertex).iter().filter(|&&other| !self.gone[other as usize]));
                }
                context.spend(10 * lists.len() + 6 * self.base.edge_count())
            }
        }
    }

    /// Adds a new edge, or returns false. An edge with an end that is gone does no harm.
    #[inline]
    pub fn admit(&mut self, (first, second): Pair, context: &mut Context<'_>) -> Search<bool> {
        if self.gone[first as usize] || self.gone[second as usize] {
            return Ok(true);
        }
        let Some(floor) = self.floor.checked_sub(self.weights[first as usize] + self.weights[second as usize]) else {
            return Ok(false);
        };
        match &mut self.form {
            Form::Small(words) => {
                let (words, mut work) = (&mut words[1], 5);
                let common = words.rows[first as usize] & words.rows[second as usize] & words.everyone;
                let is_harmless = common == 0 || words.heavier(common, floor, &mut work).is_none();
                if is_harmless {
                    words.join((first, second));
                }
                context.spend(work).map(|()| is_harmless)
            }
            Form::Large(lists) => {
                let is_harmless = !share_a_clique(lists, self.weights, (first, second), floor, context)?;
                for (from, to) in [(first, second), (second, first)].into_iter().filter(|_| is_harmless) {
                    let list = &mut lists[from as usize];
                    list.insert(list.partition_point(|&other| other < to), to);
                }
                Ok(is_harmless)
            }
        }
    }
}

/// Whether the pair's common neighbours hold a clique above the floor.
fn share_a_clique(
    lists: &[Vec<VertexId>],
    weights: &[u64],
    pair: Pair,
    floor: u64,
    context: &mut Context<'_>,
) -> Search<bool> {
    let mut ends = [&lists[pair.0 as usize], &lists[pair.1 as usize]];
    ends.order_by_key(|list| list.len());
    let mut common: Vec<VertexId> =
        ends[0].iter().copied().filter(|other| ends[1].binary_search(other).is_ok()).collect();
    context.spend(40 + 12 * ends[0].len())?;
    let weight = |vertex: &VertexId| weights[*vertex as usize];
    let is_one_enough = common.iter().any(|vertex| weight(vertex) > floor);
    if is_one_enough || common.iter().map(weight).sum::<u64>() <= floor {
        return Ok(is_one_enough);
    }
    common.order_by_key(|vertex| std::cmp::Reverse(weight(vertex)));
    let mut near = Neighbourhood::new(common.iter().map(|vertex| (*vertex, weight(vertex))));
    for (&vertex, place) in common.iter().zip(0..) {
        context.spend(12 * place as usize)?;
        let joined = (0..place).filter(|&other| lists[vertex as usize].binary_search(&common[other as usize]).is_ok());
        joined.for_each(|other| near.join(place, other));
    }
    Ok(near.search(&[], 0, floor, &mut |_, _| ENOUGH, context)? == ENOUGH)
}
