//! Shortest paths, by A* on the distances that hold while nothing is hit.
//!
//! A follower who may improve assets moves through layers, one for each number of improvements that is left.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::super::network::{Asset, Cost, Network};
use crate::graph::VertexId;
use crate::search::{Context, Search};

/// The assets along a path, each with the improvements spent on it.
pub type Steps = Vec<(Asset, u32)>;

#[derive(Clone, Debug)]
pub struct Route {
    pub steps: Steps,
    pub length: Cost,
}

/// The arcs at each vertex: their other end, and their asset.
struct Arcs {
    starts: Vec<u32>,
    arcs: Vec<(VertexId, Asset)>,
}

#[derive(Clone, Copy)]
struct Label {
    length: Cost,
    before: u32,
    asset: Asset,
}

pub struct Router<'network> {
    pub network: &'network Network,
    pub improvements: usize,
    leaving: Arcs,
    entering: Arcs,
    /// For each vertex and number of improvements left, the distance to the target.
    ahead: Vec<Cost>,
    labels: Vec<Label>,
    labelled: Vec<u32>,
    /// The bits of a length that is not negative are in its order.
    heap: BinaryHeap<Reverse<(u64, u32)>>,
}

const UNLABELLED: Label = Label { length: Cost::INFINITY, before: 0, asset: 0 };

impl Arcs {
    fn new(network: &Network, backwards: bool) -> Self {
        let oriented = network.ends.iter().zip(0..).flat_map(|(&(tail, head), asset)| {
            let both = if backwards {
                [(head, tail, asset), (tail, head, asset)]
            } else {
                [(tail, head, asset), (head, tail, asset)]
            };
            both.into_iter().take(1 + usize::from(network.is_two_way))
        });
        let mut starts = vec![0; network.vertex_count + 1];
        oriented.clone().for_each(|(from, _, _)| starts[from as usize] += 1);
        (0..network.vertex_count).for_each(|vertex| starts[vertex + 1] += starts[vertex]);
        let mut arcs = vec![(0, 0); starts[network.vertex_count] as usize];
        for (from, to, asset) in oriented {
            starts[from as usize] -= 1;
            arcs[starts[from as usize] as usize] = (to, asset);
        }
        Self { starts, arcs }
    }

    #[inline]
    fn at(&self, vertex: usize) -> &[(VertexId, Asset)] {
        &self.arcs[self.starts[vertex] as usize..self.starts[vertex + 1] as usize]
    }

    /// Dijkstra's method, from all the vertices that have a distance.
    fn spread(&self, distances: &mut [Cost], length: impl Fn(Asset) -> Cost, context: &mut Context<'_>) -> Search {
        let reached = distances.iter().zip(0..).filter(|(distance, _)| distance.is_finite());
        let mut heap: BinaryHeap<_> = reached.map(|(distance, vertex)| Reverse((distance.to_bits(), vertex))).collect();
        while let Some(Reverse((bits, vertex))) = heap.pop() {
            if bits == distances[vertex].to_bits() {
                context.spend(80 + 5 * self.at(vertex).len())?;
                for &(next, asset) in self.at(vertex) {
                    let further = distances[vertex] + length(asset);
                    if further < distances[next as usize] {
                        distances[next as usize] = further;
                        heap.push(Reverse((further.to_bits(), next as usize)));
                    }
                }
            }
        }
        Ok(())
    }
}

impl<'network> Router<'network> {
    pub fn new(network: &'network Network, improvements: usize, context: &mut Context<'_>) -> Search<Self> {
        context.spend(20 * network.ends.len())?;
        let (count, layers) = (network.vertex_count, improvements + 1);
        let (leaving, entering) = (Arcs::new(network, false), Arcs::new(network, true));
        let (mut ahead, mut distances) = (vec![Cost::INFINITY; count * layers], vec![Cost::INFINITY; count]);
        distances[network.target as usize] = 0.0;
        for left in 0..layers {
            for (vertex, distance) in distances.iter_mut().enumerate().filter(|_| left > 0) {
                for &(next, asset) in leaving.at(vertex) {
                    let most = left.min(network.most_improvements(asset));
                    context.spend(4 + 2 * most)?;
                    let onward = |spent| network.cost(asset, 0, spent) + ahead[next as usize * layers + left - spent];
                    *distance = (1..=most).map(onward).fold(*distance, Cost::min);
                }
            }
            entering.spread(&mut distances, |asset| network.cost(asset, 0, 0), context)?;
            distances.iter().enumerate().for_each(|(vertex, &distance)| ahead[vertex * layers + left] = distance);
        }
        let labels = vec![UNLABELLED; count * layers];
        Ok(Self {
            network,
            improvements,
            leaving,
            entering,
            ahead,
            labels,
            labelled: Vec::new(),
            heap: BinaryHeap::new(),
        })
    }

    /// The distance while nothing is hit, with every improvement.
    pub fn unhit(&self) -> Cost {
        self.ahead[(self.network.source as usize + 1) * (self.improvements + 1) - 1]
    }

    /// For each asset, the least that the rest of a path through it can have of these lengths.
    pub fn around(&self, lengths: &[Cost], context: &mut Context<'_>) -> Search<Vec<Cost>> {
        let network = self.network;
        let [mut from, mut to] = [(); 2].map(|()| vec![Cost::INFINITY; network.vertex_count]);
        (from[network.source as usize], to[network.target as usize]) = (0.0, 0.0);
        self.leaving.spread(&mut from, |asset| lengths[asset as usize], context)?;
        self.entering.spread(&mut to, |asset| lengths[asset as usize], context)?;
        let rest = |tail: VertexId, head: VertexId| from[tail as usize] + to[head as usize];
        let either = |&(tail, head): &_| {
            if network.is_two_way { rest(tail, head).min(rest(head, tail)) } else { rest(tail, head) }
        };
        Ok(network.ends.iter().map(either).collect())
    }

    /// A shortest route after so many hits on each asset, if it is shorter than `limit`.
    pub fn after(
        &mut self,
        hits: &[u32],
        improvements: usize,
        limit: Cost,
        context: &mut Context<'_>,
    ) -> Search<Option<Route>> {
        let network = self.network;
        self.shortest(
            |asset, spent| network.cost(asset, hits[asset as usize] as usize, spent),
            improvements,
            limit,
            context,
        )
    }

    /// `length` is by asset and improvements, and never below the length without a hit.
    #[inline(never)]
    pub fn shortest(
        &mut self,
        length: impl Fn(Asset, usize) -> Cost,
        improvements: usize,
        mut limit: Cost,
        context: &mut Context<'_>,
    ) -> Search<Option<Route>> {
        let (network, layers) = (self.network, self.improvements + 1);
        self.labelled.drain(..).for_each(|state| self.labels[state as usize] = UNLABELLED);
        self.heap.clear();
        let (start, mut end) = (network.source as usize * layers + improvements, None);
        self.labels[start].length = 0.0;
        self.labelled.push(start as u32);
        self.heap.push(Reverse((self.ahead[start].to_bits(), start as u32)));
        while let Some(Reverse((bits, state))) = self.heap.pop().filter(|next| Cost::from_bits(next.0.0) < limit) {
            let (vertex, left, so_far) =
                (state as usize / layers, state as usize % layers, self.labels[state as usize].length);
            if vertex == network.target as usize {
                end = Some(state as usize);
                break;
            }
            if bits != (so_far + self.ahead[state as usize]).to_bits() {
                continue;
            }
            context.spend(60 + self.leaving.at(vertex).len() * (6 + 3 * left))?;
            for &(next, asset) in self.leaving.at(vertex) {
                for spent in 0..=if left == 0 { 0 } else { left.min(network.most_improvements(asset)) } {
                    let (onward, further) = (next as usize * layers + left - spent, so_far + length(asset, spent));
                    let promise = further + self.ahead[onward];
                    if promise < limit && further < self.labels[onward].length {
                        self.labels[onward] = Label { length: further, before: state, asset };
                        self.labelled.push(onward as u32);
                        self.heap.push(Reverse((promise.to_bits(), onward as u32)));
                        limit = if next == network.target { promise.next_up() } else { limit };
                    }
                }
            }
        }
        Ok(end.map(|end| Route { steps: self.steps_between(start, end), length: self.labels[end].length }))
    }

    /// A way through the layers may pass a vertex twice at no cost. Such loops are cut out.
    fn steps_between(&self, start: usize, mut state: usize) -> Steps {
        let (layers, mut steps, mut passed) =
            (self.improvements + 1, Vec::new(), vec![state / (self.improvements + 1)]);
        while state != start {
            let Label { before, asset, .. } = self.labels[state];
            steps.push((asset, (before as usize % layers - state % layers) as u32));
            state = before as usize;
            if let Some(earlier) = (layers > 1).then(|| passed.iter().position(|&own| own == state / layers)).flatten()
            {
                steps.truncate(earlier);
                passed.truncate(earlier);
            }
            passed.push(state / layers);
        }
        steps.reverse();
        steps
    }
}

pub fn length_after(network: &Network, steps: &[(Asset, u32)], hits: &[u32]) -> Cost {
    steps.iter().map(|&(asset, spent)| network.cost(asset, hits[asset as usize] as usize, spent as usize)).sum()
}

/// The longest that `budget` more hits on open assets can make a route: a small knapsack.
pub fn longest(
    network: &Network,
    steps: &[(Asset, u32)],
    hits: &[u32],
    budget: usize,
    is_open: impl Fn(Asset) -> bool,
) -> Cost {
    let room = |asset: Asset| {
        if is_open(asset) { network.most_hits(asset).saturating_sub(hits[asset as usize] as usize) } else { 0 }
    };
    let (length, all) =
        (length_after(network, steps, hits), steps.iter().map(|&(asset, _)| room(asset)).sum::<usize>());
    let cost = |&(asset, spent): &(Asset, u32), more: usize| {
        network.cost(asset, hits[asset as usize] as usize + more, spent as usize)
    };
    if length.is_infinite() || all <= budget {
        return steps.iter().map(|step| cost(step, room(step.0))).sum();
    }
    let mut gains = vec![0.0; budget + 1];
    for step in steps.iter().filter(|step| room(step.0) > 0) {
        for total in (1..=budget).rev() {
            let options =
                (1..=room(step.0).min(total)).map(|more| gains[total - more] + cost(step, more) - cost(step, 0));
            gains[total] = options.fold(gains[total], Cost::max);
        }
    }
    length + gains[budget]
}
