//! Places vertices whose rows are decided, each near the mean of its neighbours in other rows.
//!
//! This is the barycentre method of Sugiyama, Tagawa and Toda, "Methods for visual understanding of hierarchical
//! system structures", 1981. Lengths are in edges.

use super::Point;
use super::point::bounding_box;
use crate::graph::{Compact, VertexId};
use crate::order::Ordered;

/// The least distance between vertices in a row.
const GAP: f32 = 0.8;
/// Rows move apart until the picture is no wider than this, as width over height.
const WIDEST: f32 = 2.0;
/// Sweeps go down and up in turn. The last goes up, which centres a parent over its children.
const SWEEPS: usize = 12;
/// How far the middle of a bowed row stands from its ends, as a share of the distance between rows.
const BOW: f32 = 0.35;
/// How far, along its row, a vertex should stay from an edge that crosses the row.
const CLEARANCE: f32 = 0.4;
/// Edges are kept clear only where vertices times edges are within this.
const CLEARING_EFFORT: u64 = 200_000;
const CLEARING_ROUNDS: usize = 4;

/// `levels` holds each vertex's row, counted from the top.
pub fn arrange(graph: &Compact, levels: &[u32]) -> Vec<Point> {
    let mut rows = vec![Vec::new(); levels.iter().max().map_or(0, |&last| last as usize + 1)];
    let mut positions = vec![Point::default(); levels.len()];
    for (vertex, &level) in graph.vertices().zip(levels) {
        positions[vertex as usize].x = rows[level as usize].len() as f32 * GAP;
        rows[level as usize].push(vertex);
    }
    for sweep in 0..SWEEPS {
        let (downwards, count) = (sweep % 2 == 0, rows.len());
        for level in (0..count).map(|step| if downwards { step } else { count - 1 - step }) {
            let is_behind = |other: usize| if downwards { other < level } else { other > level };
            let wish = |&vertex: &VertexId| {
                let guides = graph.neighbours(vertex).iter().map(|&guide| guide as usize);
                let guides = guides.filter(|&guide| is_behind(levels[guide] as usize));
                let (sum, count) = guides.fold((0.0, 0), |(sum, count), guide| (sum + positions[guide].x, count + 1));
                (if count == 0 { positions[vertex as usize].x } else { sum / count as f32 }, vertex)
            };
            let mut wishes: Vec<_> = rows[level].iter().map(wish).collect();
            wishes.order_by(|first, second| first.0.total_cmp(&second.0));
            rows[level] = wishes.iter().map(|&(_, vertex)| vertex).collect();
            line_up(&wishes, &mut positions);
        }
    }
    if graph.vertex_count() as u64 * graph.edge_count() as u64 <= CLEARING_EFFORT {
        (0..CLEARING_ROUNDS).for_each(|_| clear_long_edges(graph, levels, &rows, &mut positions));
    }
    let pitch = (bounding_box(&positions).1.x / WIDEST / (rows.len().max(2) - 1) as f32).max(1.0);
    for (level, row) in rows.iter().enumerate() {
        row.iter().for_each(|&vertex| positions[vertex as usize].y = level as f32 * pitch);
        let has_inner_edge = |&vertex: &VertexId| {
            graph.neighbours(vertex).iter().any(|&neighbour| levels[neighbour as usize] as usize == level)
        };
        if row.len() > 2 && row.iter().any(has_inner_edge) {
            bow(row, if level == 0 { -BOW } else { BOW } * pitch, &mut positions);
        }
    }
    positions
}

/// Keeps the order and the gap, and comes as near to the wishes as that allows, by pooling those who collide.
fn line_up(wishes: &[(f32, VertexId)], positions: &mut [Point]) {
    // Each pool has the mean of its members' wishes less their offsets in the row, and their number.
    let mut pools: Vec<(f64, usize)> = Vec::new();
    let offset = |place: usize| place as f64 * f64::from(GAP);
    for (place, &(wish, _)) in wishes.iter().enumerate() {
        let (mut mean, mut size) = (f64::from(wish) - offset(place), 1);
        while let Some((earlier, count)) = pools.pop_if(|pool| pool.0 > mean) {
            (mean, size) = ((mean * size as f64 + earlier * count as f64) / (size + count) as f64, size + count);
        }
        pools.push((mean, size));
    }
    let starts = pools.into_iter().flat_map(|(mean, size)| std::iter::repeat_n(mean, size));
    for (place, (start, &(_, vertex))) in starts.zip(wishes).enumerate() {
        positions[vertex as usize].x = (start + offset(place)) as f32;
    }
}

/// Parts each row where an edge from above it to below it would run under a vertex.
fn clear_long_edges(graph: &Compact, levels: &[u32], rows: &[Vec<VertexId>], positions: &mut [Point]) {
    let arcs = graph.vertices().flat_map(|top| graph.neighbours(top).iter().map(move |&bottom| [top, bottom]));
    for [top, bottom] in arcs.map(|ends| ends.map(|end| end as usize)) {
        for level in levels[top] + 1..levels[bottom] {
            let share = (level - levels[top]) as f32 / (levels[bottom] - levels[top]) as f32;
            let crossing = positions[top].x + (positions[bottom].x - positions[top].x) * share;
            let row = &rows[level as usize];
            let (left, right) = row.split_at(row.partition_point(|&vertex| positions[vertex as usize].x < crossing));
            for (part, nearest, outwards) in [(left, left.last(), -1.0), (right, right.first(), 1.0)] {
                let room = nearest.map_or(CLEARANCE, |&vertex| (positions[vertex as usize].x - crossing).abs());
                let shift = outwards * (CLEARANCE - room).max(0.0);
                part.iter().for_each(|&vertex| positions[vertex as usize].x += shift);
            }
        }
    }
}

/// In a straight row, an edge between two members would hide under those between them.
fn bow(row: &[VertexId], depth: f32, positions: &mut [Point]) {
    let [left, right] = [row[0], row[row.len() - 1]].map(|end| positions[end as usize].x);
    for &vertex in row {
        let position = &mut positions[vertex as usize];
        let share = (position.x - left) / (right - left);
        position.y += 4.0 * depth * share * (1.0 - share);
    }
}
