//! Small graphs that are made to show how one kind of group differs from a club.

use super::Drawing;
use super::classics::{numbered, ring, whole};
use crate::graph::{Attributes, GraphBuilder};
use crate::layout::Point;

/// The Fano plane: its points in a ring around its lines.
pub fn fano() -> Drawing {
    let mut builder = GraphBuilder::new(false);
    for name in ('A'..='G').chain('1'..='7') {
        builder.vertex(&name.to_string());
    }
    for (line, step) in (0..7).flat_map(|line| [0, 1, 3].map(|step| (line, step))) {
        builder.join((line + step) % 7, 7 + line, Attributes::default());
    }
    let lines = (0..7_u8).map(|place| Point::on_dial((f32::from(place) + 0.25) / 7.0) * 160.0);
    (builder.finish(), ring(7, 250.0).chain(lines).map(whole).collect())
}

/// An octahedron, and a hub with seven leaves that touches two of its corners.
pub fn hub_and_mesh() -> Drawing {
    let mesh = (0..6).flat_map(|at| [(at, (at + 1) % 6), (at, (at + 2) % 6)]);
    numbered(ring(6, 150.0).chain(star(7)), mesh.chain([(1, 6), (2, 6)]).chain((7..14).map(|leaf| (6, leaf))))
}

/// Two hubs that share five leaves, and a hub with seven leaves of its own that touches one of the two.
pub fn twin_hubs() -> Drawing {
    let hubs = [-190.0, 130.0].map(|x| Point { x, y: 0.0 });
    let leaves = (-2..=2_i8).map(|row| Point { x: -30.0, y: f32::from(row) * 80.0 });
    let twins = (2..7).flat_map(|leaf| [(0, leaf), (1, leaf)]);
    numbered(hubs.into_iter().chain(leaves).chain(star(7)), twins.chain([(1, 7)]).chain((8..15).map(|leaf| (7, leaf))))
}

/// Two rings of five, which share their first vertex.
pub fn two_pentagons() -> Drawing {
    let corners = [(105.0, -145.0), (270.0, -90.0), (270.0, 90.0), (105.0, 145.0)];
    let sides = [-1.0, 1.0].into_iter().flat_map(|side| corners.map(|(x, y)| Point { x: side * x, y }));
    let rings = [[0, 1, 2, 3, 4], [0, 5, 6, 7, 8]].into_iter();
    numbered(
        [Point::default()].into_iter().chain(sides),
        rings.flat_map(|ring| (0..5).map(move |at| (ring[at], ring[(at + 1) % 5]))),
    )
}

/// A hub on the right, and its leaves in a fan that opens to the right.
fn star(leaves: u8) -> impl Iterator<Item = Point> {
    let hub = Point { x: 290.0, y: 0.0 };
    let leaf = move |place: u8| hub + Point::on_dial(f32::from(place) / f32::from(2 * leaves - 2)) * 150.0;
    [hub].into_iter().chain((0..leaves).map(leaf))
}
