//! The shade behind a group. It hugs the group's vertices and edges, fills its short cycles, and keeps off outsiders.

use super::compose::Composer;
use super::edges::MANY_LINES;
use super::geometry::{bearing, distance_to_line, encloses};
use super::looks::SMALLEST_RING;
use super::{Colour, Shapes, Stroke};
use crate::answer::Role;
use crate::graph::{Compact, VertexId};
use crate::layout::Point;
use crate::order::Ordered;

/// How far the shade reaches from a member's centre and from an edge, in radii of a member.
const VERTEX_REACH: f32 = 1.9;
const EDGE_REACH: f32 = 1.35;
/// The radius of the clearing around an outsider, in its own radii.
const CLEARING: f32 = 1.4;

impl Composer<'_> {
    pub fn hulls(&mut self) {
        let marks = self.picture.marks;
        let mut is_hulled = vec![false; self.pixels.len()];
        let hulled = marks.iter().filter(|mark| mark.role == Role::Hull).flat_map(|mark| &mark.vertices);
        hulled.for_each(|&vertex| is_hulled[vertex as usize] = true);
        for mark in marks {
            match mark.role {
                Role::Member | Role::Former => self.hull(mark.role, &mark.vertices, &is_hulled),
                Role::Hull => self.hull(Role::Former, &mark.vertices, &is_hulled),
                _ => {}
            }
        }
    }

    /// The members and the edges between them, built ones too.
    fn group(&self, members: &[VertexId]) -> Compact {
        let group = self.picture.graph.compact().subgraph(members);
        let place = |vertex| members.iter().position(|&member| member == vertex).map(|place| place as VertexId);
        let built: Vec<_> = self.pairs_of(Role::Added).filter_map(|edge| edge.carried(place)?.pair()).collect();
        if built.is_empty() { group } else { Compact::from_edges(members.len(), group.pairs().chain(built)) }
    }

    /// A vertex that `is_hulled` gets no clearing, which would make a hole in its own hull.
    fn hull(&mut self, role: Role, members: &[VertexId], is_hulled: &[bool]) {
        let (frame, radius) = (self.picture.frame, self.marked_radius());
        let in_sight = |ends: [Point; 2]| frame.meets(ends, radius * VERTEX_REACH + 1.0);
        let (group, places) = (self.group(members), self.pixels_of(members));
        let centres: Vec<Point> = places.iter().copied().filter(|&centre| in_sight([centre; 2])).collect();
        let (mut bands, mut corners, mut clearings) = (Vec::new(), Vec::new(), Vec::new());
        // Among crowded dots or countless edges, anything more than a halo would cover outsiders wholesale.
        if self.radius >= SMALLEST_RING && group.edge_count() <= MANY_LINES {
            for vertex in group.vertices() {
                let earlier = group.neighbours(vertex).iter().filter(|&&other| other < vertex);
                bands.extend(earlier.map(|&other| [places[vertex as usize], places[other as usize]]));
            }
            bands.retain(|&band| in_sight(band));
            let others =
                (0..self.pixels.len()).filter(|&other| self.looks[other].role() != Some(role) && !is_hulled[other]);
            clearings = others.map(|other| self.pixels[other]).filter(|&centre| in_sight([centre; 2])).collect();
            corners = short_cycles(&group, &places);
            corners.retain(|cycle| !clearings.iter().any(|&outsider| encloses(cycle, outsider)));
            let touching = radius * EDGE_REACH + self.radius;
            clearings.retain(|&outsider| bands.iter().any(|&band| distance_to_line(outsider, band) < touching));
        }
        for (rim, colour) in [(1.0, Colour::Soft(role)), (0.0, Colour::Pale(role))] {
            let (stroke, radius) =
                (Stroke::solid(colour, 2.0 * (radius * EDGE_REACH + rim)), radius * VERTEX_REACH + rim);
            self.scene.push(Shapes::Lines { ends: bands.clone(), stroke });
            self.scene.push(Shapes::Discs { centres: centres.clone(), radius, fill: colour, outline: None });
        }
        self.scene.push(Shapes::Polygons { corners, colour: Colour::Pale(role) });
        let radius = self.radius * CLEARING;
        self.scene.push(Shapes::Discs { centres: clearings, radius, fill: Colour::Paper, outline: None });
    }
}

/// The triangles and squares that close two edges which lie next to each other around a vertex.
pub(super) fn short_cycles(group: &Compact, places: &[Point]) -> Vec<Vec<Point>> {
    let is_joined = |first: VertexId, second: VertexId| group.neighbours(first).binary_search(&second).is_ok();
    let mut cycles = Vec::new();
    for vertex in group.vertices().filter(|&vertex| group.degree(vertex) > 1) {
        let bearing = |other: VertexId| bearing(places[other as usize] - places[vertex as usize]);
        let mut around = group.neighbours(vertex).to_vec();
        // The bits of numbers that are not negative are in the numbers' order.
        around.order_by_key(|&other| bearing(other).to_bits());
        for (&first, &second) in around.iter().zip(around.iter().cycle().skip(1)) {
            let mut across = group.neighbours(first).iter().filter(|&&far| far != vertex && is_joined(far, second));
            let cycle = match is_joined(first, second) {
                true => Some(vec![vertex, first, second]),
                false => across.next().map(|&far| vec![vertex, first, far, second]),
            };
            cycles.extend(cycle.map(|cycle| cycle.iter().map(|&corner| places[corner as usize]).collect()));
        }
    }
    cycles
}
