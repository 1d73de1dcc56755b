//! What lies under a pointer, along a swipe or in a box. Places are in the layout, and margins in pixels.

use leptos::prelude::*;
use tightknit::document::{Item, Selection};
use tightknit::layout::Point;
use tightknit::scene::{distance, distance_to_line};

use super::Editor;

/// Among smaller dots there is an edge everywhere, and a press almost always lands on something.
pub const SMALLEST_RADIUS_TO_AIM: f32 = 3.0;

impl Editor {
    /// A vertex if one is within reach, or else the nearest edge that is.
    pub(super) fn item_at(self, point: Point, margin: f32) -> Option<Item> {
        if let Some(bars) = &*self.viewport.sight.bars.read_untracked() {
            return bars.at(point).map(Item::Vertex);
        }
        let (document, scale) = (untrack(|| self.viewport.sight.drawn()), self.viewport.camera.get_untracked().scale);
        let radius = untrack(|| self.viewport.radius());
        let vertices = document.positions.iter().map(|&position| distance(position, point));
        let vertex = nearest(vertices, (radius + margin / 2.0).max(margin) / scale).map(Item::Vertex);
        if vertex.is_some() || radius < SMALLEST_RADIUS_TO_AIM {
            return vertex;
        }
        let edges = document.graph.edges().map(|edge| {
            let line @ [source, target] = [edge.source, edge.target].map(|end| document.positions[end as usize]);
            // Opposite arcs lie on one line, and each is picked by the half with its head.
            let is_tail = distance(point, source) < distance(point, target);
            distance_to_line(point, line) + if is_tail { 0.1 / scale } else { 0.0 }
        });
        nearest(edges, margin / scale).map(Item::Edge)
    }

    pub(super) fn items_along(self, swipe: [Point; 2]) -> Selection {
        let document = untrack(|| self.viewport.sight.drawn());
        let reach = untrack(|| self.viewport.radius() / self.viewport.camera.get().scale);
        let at = |vertex: u32| document.positions[vertex as usize];
        Selection {
            vertices: places(document.positions.iter().map(|&position| distance_to_line(position, swipe) <= reach)),
            edges: places(document.graph.edges().map(|edge| cross(swipe, [at(edge.source), at(edge.target)]))),
        }
    }

    pub(super) fn items_within(self, [first, second]: [Point; 2]) -> Selection {
        let between = |value: f32, one: f32, other: f32| (one.min(other)..=one.max(other)).contains(&value);
        let is_inside = |point: &Point| between(point.x, first.x, second.x) && between(point.y, first.y, second.y);
        Selection::of_vertices(places(untrack(|| self.viewport.sight.drawn()).positions.iter().map(is_inside)))
    }
}

fn places(flags: impl Iterator<Item = bool>) -> Vec<u32> {
    flags.zip(0..).filter_map(|(flag, place)| flag.then_some(place)).collect()
}

fn nearest(distances: impl Iterator<Item = f32>, reach: f32) -> Option<u32> {
    let near = distances.zip(0..).filter(|&(distance, _)| distance <= reach);
    near.min_by(|first, second| first.0.total_cmp(&second.0)).map(|(_, place)| place)
}

fn cross(first: [Point; 2], second: [Point; 2]) -> bool {
    let separates = |[start, end]: [Point; 2], points: [Point; 2]| {
        let [one, other] =
            points.map(|point| (end.x - start.x) * (point.y - start.y) > (end.y - start.y) * (point.x - start.x));
        one != other
    };
    separates(first, second) && separates(second, first)
}
