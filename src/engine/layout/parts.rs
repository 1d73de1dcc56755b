//! Draws each part on its own, and puts parts near each other if edges join them.

use super::point::{bounding_box, turn_level};
use super::{EDGE_LENGTH, Point, by_stress, packing};
use crate::graph::{Compact, NO_VERTEX, VertexId};
use crate::order::Ordered;

/// More parts are packed in rows, as making room takes time in their square.
const MOST_PLACED: usize = 400;
const ROUNDS: usize = 200;
/// The room around a part, in edges.
const MARGIN: f32 = 0.6;

/// A vertex in several parts goes with the last, which is the smallest. One in none is a part of its own.
pub fn by_part(graph: &Compact, parts: &[Vec<VertexId>]) -> Vec<Point> {
    let mut homes: Vec<usize> = (0..graph.vertex_count()).map(|vertex| parts.len() + vertex).collect();
    for (home, part) in parts.iter().enumerate() {
        part.iter().for_each(|&member| homes[member as usize] = home);
    }
    let mut order: Vec<VertexId> = graph.vertices().collect();
    order.order_by_key(|&vertex| homes[vertex as usize]);
    let groups: Vec<_> = order.chunk_by(|&first, &second| homes[first as usize] == homes[second as usize]).collect();
    let mut scratch = vec![NO_VERTEX; graph.vertex_count()];
    let mut pictures: Vec<Vec<Point>> =
        groups.iter().map(|group| centred(&graph.induced(group, &mut scratch))).collect();
    if groups.len() > MOST_PLACED {
        packing::pack(&mut pictures);
    } else {
        groups.iter().zip(0..).for_each(|(group, home)| group.iter().for_each(|&own| scratch[own as usize] = home));
        place(graph, &groups, &scratch, &mut pictures);
    }
    let mut positions = vec![Point::default(); graph.vertex_count()];
    for (&vertex, &point) in order.iter().zip(pictures.iter().flatten()) {
        positions[vertex as usize] = point * EDGE_LENGTH;
    }
    positions
}

/// The stress layout around the origin, in edges.
fn centred(graph: &Compact) -> Vec<Point> {
    let picture = by_stress(graph);
    let (corner, size) = bounding_box(&picture);
    picture.into_iter().map(|point| (point - corner - size * 0.5) * (1.0 / EDGE_LENGTH)).collect()
}

fn length(arm: Point) -> f32 {
    (arm.x * arm.x + arm.y * arm.y).sqrt()
}

/// Gives each picture a disc of its own, and turns it so that the edges that leave it are short.
fn place(graph: &Compact, groups: &[&[VertexId]], homes: &[VertexId], pictures: &mut [Vec<Point>]) {
    let between = graph.pairs().map(|(first, second)| (homes[first as usize], homes[second as usize]));
    let radius = |picture: &Vec<Point>| picture.iter().copied().map(length).fold(0.0, f32::max) + MARGIN;
    let radii: Vec<f32> = pictures.iter().map(radius).collect();
    let mut centres = without_overlap(centred(&Compact::from_edges(groups.len(), between)), &radii);
    turn_level(&mut centres);
    for ((group, picture), &centre) in groups.iter().zip(pictures).zip(&centres) {
        let mut turn = Point::default();
        for (&member, &arm) in group.iter().zip(&*picture) {
            for &other in graph.neighbours(member) {
                let pull = centres[homes[other as usize] as usize] - centre;
                turn += Point { x: arm.x * pull.x + arm.y * pull.y, y: arm.x * pull.y - arm.y * pull.x };
            }
        }
        let turn = if length(turn) > 0.0 { turn * (1.0 / length(turn)) } else { Point { x: 1.0, y: 0.0 } };
        picture.iter_mut().for_each(|arm| *arm = centre + arm.turned(turn));
    }
}

/// Pushes discs apart, and then spreads them all by as much as the worst overlap that is left.
fn without_overlap(mut centres: Vec<Point>, radii: &[f32]) -> Vec<Point> {
    let pairs = (0..radii.len()).flat_map(|first| (0..first).map(move |second| (first, second)));
    let crowding = |centres: &[Point], (first, second): (usize, usize)| {
        (radii[first] + radii[second]) / length(centres[first] - centres[second]).max(0.01)
    };
    for pair @ (first, second) in (0..ROUNDS).flat_map(|_| pairs.clone()) {
        let excess = crowding(&centres, pair) - 1.0;
        if excess > 0.0 {
            let push = (centres[first] - centres[second]) * (excess / 2.0);
            centres[first] += push;
            centres[second] -= push;
        }
    }
    let spread = pairs.map(|pair| crowding(&centres, pair)).fold(1.0, f32::max);
    centres.into_iter().map(|centre| centre * spread).collect()
}
