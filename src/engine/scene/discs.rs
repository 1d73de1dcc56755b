//! The discs that sites cover, in a graph whose edges join the points within a radius.

use super::compose::Composer;
use super::geometry::distance;
use super::{Colour, Shapes, Stroke};
use crate::answer::Role;
use crate::graph::{Pair, VertexId};

impl Composer<'_> {
    /// The radius is the longest edge. In a layout that is not true to the data a disc would mislead, and is left out.
    pub fn discs(&mut self) {
        for mark in self.picture.marks.iter().filter(|mark| mark.role == Role::Disc) {
            let (graph, pixels) = (self.picture.graph.compact(), &self.pixels);
            let length = |(first, second): Pair| distance(pixels[first as usize], pixels[second as usize]);
            let radius = graph.pairs().map(length).fold(0.0, f32::max);
            let is_true = |&site: &VertexId| {
                let inside = graph.vertices().filter(|&other| length((site, other)) < 0.85 * radius);
                inside.count() <= graph.degree(site) + 2
            };
            let centres = self.pixels_of(&Vec::from_iter(mark.vertices.iter().copied().filter(is_true)));
            let outline = Some(Stroke::solid(Colour::of(Role::Disc), 1.5));
            self.scene.push(Shapes::Discs { centres, radius, fill: Colour::Pale(Role::Member), outline });
        }
    }
}
