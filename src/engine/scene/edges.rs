//! Decides how each edge looks.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::compose::Composer;
use super::geometry::{directions, distance};
use super::labels::Note;
use super::looks::Look;
use super::{Colour, Shapes, Stroke, Tint};
use crate::answer::{Piece, Role};
use crate::graph::Edge;
use crate::layout::Point;

/// Beyond this many lines in a batch they are thin and unbroken, which reads better and paints far faster.
pub(super) const MANY_LINES: usize = 500;
/// Between smaller vertices there is no room for arrowheads or values.
pub(super) const SMALLEST_RADIUS_FOR_DETAIL: f32 = 4.0;
/// Among more edges nobody could tell whose arrowhead or value is whose.
const MOST_EDGES_FOR_DETAIL: usize = 1_500;
/// In painting order.
const LOOKS: [Look; 7] =
    [Look::Faded, Look::Deleted, Look::Plain, Look::Former, Look::Pale, Look::Member, Look::Backbone];

impl<'source> Composer<'source> {
    /// Returns the values to be written on the edges, those of the most marked edges first.
    pub fn edges(&mut self) -> Vec<Note<'source>> {
        let picture = self.picture;
        let mut visible: Vec<_> =
            picture.graph.edges().filter(|edge| picture.frame.meets(self.ends(edge), 8.0)).collect();
        // A cut edge is drawn by its mark alone.
        let cut: FxHashSet<_> = self.pairs_of(Role::Cut).collect();
        visible.retain(|edge| cut.is_empty() || !cut.contains(&Piece::between(edge.source, edge.target)));
        let is_detailed = self.radius >= SMALLEST_RADIUS_FOR_DETAIL && visible.len() <= MOST_EDGES_FOR_DETAIL;
        let has_arrows = is_detailed && picture.graph.is_directed();
        let arcs: FxHashSet<_> = visible.iter().filter(|_| has_arrows).map(|arc| (arc.source, arc.target)).collect();
        let attribute = picture.edge_attribute.filter(|_| is_detailed);
        let mut notes = Vec::new();
        let looks: Vec<Look> = visible.iter().map(|edge| self.look_of(edge)).collect();
        for look in LOOKS.into_iter().chain(Look::of_parts(self.parts.are_shown())) {
            let (mut lines, mut heads, mut own_notes) = (Vec::new(), Vec::new(), Vec::new());
            for (edge, _) in visible.iter().zip(&looks).filter(|(_, own)| **own == look) {
                let mut line = self.ends(edge);
                if is_detailed {
                    let paired = arcs.contains(&(edge.target, edge.source));
                    let ends = self.rims(edge, paired);
                    if has_arrows && let Some((shaft, head)) = arrow(ends, (self.radius * 0.62).max(5.5)) {
                        line = shaft;
                        heads.push(head);
                    }
                    let value = attribute.and_then(|name| edge.attributes.get(name));
                    own_notes.extend(value.map(|value| Note { value: Cow::Borrowed(value), ends, paired }));
                }
                lines.push(line);
            }
            let stroke = self.edge_stroke(look, lines.len());
            self.scene.push(Shapes::Lines { ends: lines, stroke });
            self.scene.push(Shapes::Polygons { corners: heads, colour: stroke.colour });
            own_notes.append(&mut notes);
            notes = own_notes;
        }
        notes
    }

    /// An edge between two parts fades. One with an end that is in no part yet does not.
    fn look_of(&self, &Edge { source, target, .. }: &Edge<'_>) -> Look {
        match self.looks[source as usize].between(self.looks[target as usize]) {
            Look::Plain | Look::Part(_) if self.parts.of(source).is_empty() || self.parts.of(target).is_empty() => {
                Look::Plain
            }
            Look::Plain | Look::Part(_) => {
                self.parts.shared(source, target).next().map_or(Look::Faded, |(_, colour)| Look::Part(colour))
            }
            look => look,
        }
    }

    fn ends(&self, edge: &Edge<'_>) -> [Point; 2] {
        [self.pixels[edge.source as usize], self.pixels[edge.target as usize]]
    }

    /// Where an edge leaves one vertex and meets the other. Opposite arcs each keep to their right.
    fn rims(&self, edge: &Edge<'_>, paired: bool) -> [Point; 2] {
        let [from, to] = self.ends(edge);
        let (along, side) = directions([from, to]);
        let aside = side * if paired { self.radius * 0.26 } else { 0.0 };
        let rim = along * (self.radius * if paired { 0.96 } else { 1.0 }).min(distance(from, to) / 2.0);
        [from + aside + rim, to + aside - rim]
    }

    fn edge_stroke(&self, look: Look, count: usize) -> Stroke {
        // The more lines, the fainter each, so that together they never hide the marks.
        let hair = (4.0 * MANY_LINES as f32 / count as f32).clamp(0.15, 0.5);
        match (look.role(), count > MANY_LINES) {
            (_, is_crowded) if let Look::Part(colour) = look => Stroke::solid(
                Colour::Part(colour, Tint::Strong),
                if is_crowded { hair } else { (self.radius * 0.12).max(1.0) },
            ),
            // These cross the hulls, on which the faintest colour would vanish.
            (_, is_crowded) if look == Look::Faded && self.parts.are_shown() => {
                Stroke::solid(Colour::QuietEdge, if is_crowded { hair / 2.0 } else { 0.7 })
            }
            (_, is_crowded) if look == Look::Faded => Stroke::solid(Colour::Faint, if is_crowded { hair } else { 0.8 }),
            (Some(role), false) if look == Look::Pale => {
                Stroke::solid(Colour::Half(role), (self.radius * 0.11).max(1.0))
            }
            (Some(role), false) if look == Look::Backbone => {
                Stroke::solid(Colour::Strong(role), (self.radius * 0.3).max(2.2))
            }
            (None, true) => Stroke::solid(Colour::QuietEdge, hair),
            (None, false) => Stroke::solid(Colour::Edge, (self.radius * 0.09).max(0.8)),
            (Some(Role::Deleted), false) => Stroke { colour: Colour::Soft(Role::Deleted), width: 1.0, dashed: true },
            (Some(Role::Deleted), true) => Stroke::solid(Colour::Soft(Role::Deleted), hair),
            (Some(role), true) => Stroke::solid(Colour::Strong(role), hair * 0.8),
            (Some(role), false) => Stroke::solid(Colour::Strong(role), (self.radius * 0.16).max(1.2)),
        }
    }
}

/// The shaft and the head, tip first, of an arrow. There is none between vertices that touch.
fn arrow([from, tip]: [Point; 2], head_length: f32) -> Option<([Point; 2], Vec<Point>)> {
    let ((along, side), length) = (directions([from, tip]), head_length.min(distance(from, tip)));
    let (base, barb) = (tip - along * length, side * (length * 0.42));
    (length >= 2.0).then(|| ([from, base], vec![tip, base + barb, base - barb]))
}
