//! Moves vertices until their distances in the picture match those in the graph, near ones above all.
//!
//! One pair at a time is set right, by ever smaller steps: Zheng, Pawar and Goodman, "Graph drawing by stochastic
//! gradient descent", 2019. In a large graph a pivot stands in for the vertices around it: Ortmann, Klimenta and
//! Brandes, "A sparse stress model", 2017.

use std::ops::RangeInclusive;

use fastrand::Rng;

use super::Point;
use super::hops::{Pivots, hops_from};
use super::ties::stretch_weak;
use crate::graph::{Compact, VertexId};
use crate::search::chance::Chance;

/// How many pairs may be set right in all. It decides the number of passes, within `PASSES`.
const RELAXATIONS: usize = 8_000_000;
const PASSES: RangeInclusive<usize> = 16..=64;
/// In sparse stress, each neighbour of a vertex is kept away from this many of the others.
const SIBLINGS: usize = 3;
/// The share of an edge's error that the last pass corrects.
const LAST_STEP: f32 = 0.03;
/// Pairs are shuffled once and then only in runs of at most this length, as shuffling costs more than a pass.
const RUN_LENGTH: usize = 1024;

/// Two vertices that want to be `distance` apart, and how much each of them cares.
struct Pair {
    ends: [VertexId; 2],
    distance: f32,
    weights: [f32; 2],
}

impl Pair {
    fn new(ends: [VertexId; 2], hops: u32, votes: [u32; 2]) -> Self {
        let distance = hops as f32;
        Self { ends, distance, weights: votes.map(|votes| votes as f32 / (distance * distance)) }
    }

    #[inline]
    fn relax(&self, positions: &mut [Point], step: f32) {
        let [first, second] = self.ends.map(|end| end as usize);
        let apart = positions[first] - positions[second];
        let half_error = apart * (0.5 - 0.5 * self.distance / (apart.norm() + 1e-9));
        let [first_share, second_share] =
            self.weights.map(|weight| if weight * step < 1.0 { weight * step } else { 1.0 });
        positions[first] -= half_error * first_share;
        positions[second] += half_error * second_share;
    }
}

/// The distances that a picture of a connected graph should show.
pub struct Stress {
    pairs: Vec<Pair>,
}

impl Stress {
    /// Those between all pairs.
    pub fn full(graph: &Compact) -> Self {
        let stretched = stretch_weak(graph);
        let measured = stretched.as_ref().unwrap_or(graph);
        let pairs_from = |first| {
            let earlier = (0..first).zip(hops_from(measured, first));
            earlier.map(move |(second, hops)| Pair::new([first, second], hops, [1, 1]))
        };
        Self { pairs: graph.vertices().flat_map(pairs_from).collect() }
    }

    /// Those along edges, to pivots, and between some vertices with a common neighbour.
    pub fn sparse(graph: &Compact, pivots: &Pivots) -> Self {
        let mut pairs = Vec::new();
        for first in graph.vertices() {
            let earlier = graph.neighbours(first).iter().filter(|&&second| second < first);
            pairs.extend(earlier.map(|&second| Pair::new([first, second], 1, [1, 1])));
            pairs.extend(siblings(graph, first).map(|ends| Pair::new(ends, 2, [1, 1])));
        }
        pairs.reserve_exact(pivots.vertices.len() * graph.vertex_count());
        for (place, (&pivot, hops)) in pivots.vertices.iter().zip(&pivots.hops).enumerate() {
            let members = hops.iter().zip(&pivots.nearest).filter(|&(_, &nearest)| nearest == place);
            let mut region: Vec<u32> = members.map(|(&hops, _)| hops).collect();
            region.sort_unstable();
            for (vertex, &hops) in graph.vertices().zip(hops).filter(|&(_, &hops)| hops > 1) {
                // The pivot speaks for the part of its region that is surely nearer to it than to the vertex.
                let votes = region.partition_point(|&member| member <= hops / 2) as u32;
                pairs.push(Pair::new([vertex, pivot], hops, [votes, 0]));
            }
        }
        Self { pairs }
    }

    /// How far the picture is from showing the distances.
    pub fn of(&self, positions: &[Point]) -> f64 {
        let misfit = |pair: &Pair| {
            let error = (positions[pair.ends[0] as usize] - positions[pair.ends[1] as usize]).norm() - pair.distance;
            f64::from((pair.weights[0] + pair.weights[1]) * error * error)
        };
        self.pairs.iter().map(misfit).sum()
    }

    pub fn reduce(&mut self, positions: &mut [Point], random: &mut Rng) {
        let mut step = 1.0 / self.pairs.iter().map(|pair| pair.weights[0]).fold(1.0, f32::min);
        // With a power of two for the number of passes, square roots give the rate at which the steps shrink.
        let doublings = (RELAXATIONS / self.pairs.len()).clamp(*PASSES.start(), *PASSES.end()).ilog2();
        let shrinkage = (0..doublings).fold(LAST_STEP / step, |ratio, _| ratio.sqrt());
        random.mix(&mut self.pairs);
        let mut runs: Vec<_> = self.pairs.chunks(RUN_LENGTH.min(self.pairs.len().isqrt().div_ceil(2))).collect();
        for _ in 0..1 << doublings {
            step *= shrinkage;
            random.mix(&mut runs);
            relax_all(&runs, positions, step);
        }
    }
}

/// Some pairs of the vertex's neighbours that are two hops apart. Holding them so makes branches fan out.
fn siblings(graph: &Compact, vertex: VertexId) -> impl Iterator<Item = [VertexId; 2]> {
    let neighbours = graph.neighbours(vertex);
    // A dense core has enough pairs in its edges.
    let wanted = SIBLINGS.min(4 * graph.vertex_count() / graph.edge_count());
    let pairs = (1..=wanted).flat_map(move |shift| neighbours.iter().zip(neighbours.iter().skip(shift)));
    pairs
        .filter(|&(&first, second)| graph.neighbours(first).binary_search(second).is_err())
        .map(|(&first, &second)| [first, second])
}

/// A function of its own, as browsers swap in optimised code only between calls.
#[inline(never)]
fn relax_all(runs: &[&[Pair]], positions: &mut [Point], step: f32) {
    for &run in runs {
        for pair in run {
            pair.relax(positions, step);
        }
    }
}
