//! Makes room to draw the vertices as discs, changing the picture's shape as little as it can.

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::Point;
use super::grid::{Cell, Grid, Ground, cell_of};
use crate::graph::Compact;
use crate::order::Ordered;

/// No two vertices end up closer than this.
const LEAST_GAP: f32 = 0.44;
/// The gap that vertices are nudged towards.
const EASY_GAP: f32 = 0.62;
/// How far a vertex should stay from an edge that is not its own.
const EDGE_CLEARANCE: f32 = 0.3;
/// Crowding is counted in squares with this side, which should typically hold no more than `EASY_CROWD`.
const CROWD_SIDE: f32 = 2.0;
const EASY_CROWD: f32 = 5.0;
/// In a heap, a vertex is nudged by only this many others, which keeps the time linear.
const MOST_NUDGES: usize = 48;
const MOST_ROUNDS: usize = 60;

/// `allowance` is the effort that each vertex may cost, in distances.
pub fn make_room(graph: &Compact, positions: &mut [Point], allowance: usize, random: &mut Rng) {
    enlarge(positions);
    // With many edges there is no free ground to move to.
    let clears_edges = graph.edge_count() <= (allowance / 32).min(3 * graph.vertex_count());
    for _ in 0..(allowance / 2).min(MOST_ROUNDS) {
        if clears_edges {
            nudge_off_edges(graph, positions);
        }
        nudge_apart(positions, random);
    }
    settle(graph, positions);
}

/// Scales the picture up until the typical vertex has room around it.
pub fn enlarge(positions: &mut [Point]) {
    // Vertices that coincide never part by scaling, so it stops where an even spread would have had ample room.
    let (mut scale, most) = (1.0, (positions.len() as f32).sqrt() / 3.0);
    while scale < most {
        let cells: Vec<_> = positions.iter().map(|&point| cell_of(point * scale, CROWD_SIDE)).collect();
        let mut counts = FxHashMap::<Cell, u32>::default();
        cells.iter().for_each(|&cell| *counts.entry(cell).or_default() += 1);
        let mut crowds: Vec<_> = cells.iter().map(|cell| counts[cell]).collect();
        let typical = *crowds.select_nth_unstable(positions.len() / 2).1 as f32;
        if typical <= EASY_CROWD {
            break;
        }
        scale = most.min(scale * (typical / EASY_CROWD).sqrt());
    }
    positions.iter_mut().for_each(|point| *point = *point * scale);
}

fn nudge_apart(positions: &mut [Point], random: &mut Rng) {
    let mut grid = Grid::new(2.0 * EASY_GAP, positions.len());
    for vertex in 0..positions.len() {
        for other in grid.near(positions[vertex]).take(MOST_NUDGES) {
            let apart = positions[vertex] - positions[other];
            let apart = if apart.norm() > 1e-4 { apart } else { Point::jitter(0.01, random) };
            if apart.norm() < EASY_GAP {
                let nudge = apart * (0.5 * (EASY_GAP / apart.norm() - 1.0));
                positions[vertex] += nudge;
                positions[other] -= nudge;
            }
        }
        grid.insert(vertex, positions[vertex]);
    }
}

/// An edge that runs under a vertex reads as two edges that end there.
fn nudge_off_edges(graph: &Compact, positions: &mut [Point]) {
    for first in graph.vertices() {
        for &second in graph.neighbours(first).iter().filter(|&&second| second < first) {
            let (first, second) = (first as usize, second as usize);
            for vertex in (0..positions.len()).filter(|&vertex| vertex != first && vertex != second) {
                let (edge, offset) = (positions[second] - positions[first], positions[vertex] - positions[first]);
                let along = offset.dot(edge) / edge.dot(edge);
                let aside = offset - edge * along;
                if (0.0..1.0).contains(&along) && (1e-6..EDGE_CLEARANCE).contains(&aside.norm()) {
                    let nudge = aside * (0.3 * (EDGE_CLEARANCE / aside.norm() - 1.0));
                    positions[vertex] += nudge;
                    positions[first] -= nudge * (1.0 - along);
                    positions[second] -= nudge * along;
                }
            }
        }
    }
}

/// Ends all overlap. Hubs first, each vertex stays if its place is free, or else spirals out to one that is.
fn settle(graph: &Compact, positions: &mut [Point]) {
    let mut order: Vec<_> = graph.vertices().collect();
    order.order_by_key(|&vertex| std::cmp::Reverse(graph.degree(vertex)));
    let mut ground = Ground::new(LEAST_GAP, positions.len());
    for vertex in order {
        positions[vertex as usize] = ground.take_near(positions[vertex as usize]);
    }
}
