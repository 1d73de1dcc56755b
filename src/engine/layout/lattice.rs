//! Vertices in rows and columns, neighbours close: the stress layout is cut into columns, and swaps shorten the edges.

use super::point::bounding_box;
use super::{EDGE_LENGTH, Point, by_stress};
use crate::graph::{Compact, NO_VERTEX, VertexId};
use crate::order::Ordered;

/// How many vertices and edges may be looked at in all, in choosing how to cut and again in swapping.
const EFFORT: usize = 1_000_000;
/// The picture is tried at up to this many angles within a quarter turn.
const MOST_ANGLES: usize = 16;
const MOST_ROUNDS: usize = 20;
/// The widest that a grid may be, as width over height.
const WIDEST: f32 = 3.0;
/// A vertex may swap with those this many rows and columns away.
const REACH: i32 = 2;

/// A column and a row.
type Seat = (i32, i32);

pub fn arrange(graph: &Compact) -> Vec<Point> {
    let picture = by_stress(graph);
    let allowance = EFFORT / (graph.vertex_count() + graph.edge_count()).max(1);
    let angles = allowance.clamp(1, MOST_ANGLES);
    let cuts = (0..angles).map(|angle| cut(&picture, Point::on_dial(0.25 + 0.25 * angle as f32 / angles as f32)));
    let total = |seats: &Vec<Seat>| graph.vertices().map(|vertex| strain(graph, seats, vertex)).sum::<i64>();
    let mut seats = cuts.min_by_key(total).unwrap_or_default();
    swap_closer(graph, &mut seats, allowance.clamp(1, MOST_ROUNDS));
    seats.into_iter().map(|(column, row)| Point { x: column as f32, y: row as f32 } * EDGE_LENGTH).collect()
}

/// Turns the picture, and seats its vertices column by column from the left.
fn cut(picture: &[Point], direction: Point) -> Vec<Seat> {
    let turned: Vec<_> = picture.iter().map(|point| point.turned(direction)).collect();
    let size = bounding_box(&turned).1;
    let aspect = ((size.x + EDGE_LENGTH) / (size.y + EDGE_LENGTH)).clamp(1.0, WIDEST);
    let rows = ((turned.len() as f32 / aspect).sqrt().round() as usize).max(1);
    let mut order: Vec<_> = (0..turned.len()).collect();
    order.order_by(|&first, &second| turned[first].x.total_cmp(&turned[second].x));
    let mut seats = vec![(0, 0); turned.len()];
    for (members, column) in order.chunks_mut(rows).zip(0..) {
        members.order_by(|&first, &second| turned[first].y.total_cmp(&turned[second].y));
        members.iter().zip(0..).for_each(|(&vertex, row)| seats[vertex] = (column, row));
    }
    seats
}

/// The sum of the squared lengths of a vertex's edges.
fn strain(graph: &Compact, seats: &[Seat], vertex: VertexId) -> i64 {
    let (column, row) = seats[vertex as usize];
    let others = graph.neighbours(vertex).iter().map(|&neighbour| seats[neighbour as usize]);
    others.map(|other| i64::from(other.0 - column).pow(2) + i64::from(other.1 - row).pow(2)).sum()
}

fn swap_closer(graph: &Compact, seats: &mut [Seat], rounds: usize) {
    let (columns, rows) = seats.iter().fold((0, 0), |most, seat| (most.0.max(seat.0 + 1), most.1.max(seat.1 + 1)));
    let index = |(column, row): Seat| (column * rows + row) as usize;
    let mut sitters = vec![NO_VERTEX; (columns * rows) as usize];
    seats.iter().zip(0..).for_each(|(&seat, vertex)| sitters[index(seat)] = vertex);
    let near = |centre: i32, end: i32| (centre - REACH).max(0)..(centre + REACH + 1).min(end);
    for vertex in (0..rounds).flat_map(|_| graph.vertices()) {
        let (column, row) = seats[vertex as usize];
        for seat in near(column, columns).flat_map(|column| near(row, rows).map(move |row| (column, row))) {
            let other = sitters[index(seat)];
            if other == NO_VERTEX || other <= vertex {
                continue;
            }
            let both = |seats: &[Seat]| strain(graph, seats, vertex) + strain(graph, seats, other);
            let before = both(seats);
            seats.swap(vertex as usize, other as usize);
            if both(seats) < before {
                sitters.swap(index(seat), index(seats[other as usize]));
            } else {
                seats.swap(vertex as usize, other as usize);
            }
        }
    }
}
