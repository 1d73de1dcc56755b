//! The marks of a game on routes: bands under arcs, badges on them and on the route's ends, and what is written there.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::accents::{BADGE_RADIUS, MOST_ANNOTATED};
use super::compose::Composer;
use super::edges::SMALLEST_RADIUS_FOR_DETAIL;
use super::geometry::{directions, distance, shifted};
use super::labels::Note;
use super::{Colour, Lettering, Scene, Shapes, Stroke};
use crate::answer::Role;
use crate::graph::Value;
use crate::layout::Point;
use crate::number::Number;
use crate::order::Ordered;

impl Composer<'_> {
    /// It is wider than a path, which may run on it.
    fn band_width(&self, value: Option<&Number>) -> f32 {
        (self.radius * 0.4).max(3.5) * value.map_or(1.8, |value| 1.2 + 1.6 * value.to_f64().min(2.5) as f32)
    }

    pub fn bands(&mut self) {
        for mark in self.picture.marks {
            match mark.role {
                Role::Hit | Role::Shield => {
                    self.scene.push(band(mark.role, self.lines_of(mark), self.band_width(None)))
                }
                Role::Risk => {
                    for (line, value) in self.lines_of(mark).into_iter().zip(&mark.values) {
                        self.scene.push(band(mark.role, vec![line], self.band_width(Some(value))));
                    }
                }
                _ => {}
            }
        }
        self.stripes();
    }

    /// The stakes on an arc share one band, which is as wide as all of them together.
    fn stripes(&mut self) {
        let mut stakes = Vec::new();
        for mark in self.picture.marks.iter().filter(|mark| matches!(mark.role, Role::Stake(_))) {
            let own = mark.pairs().into_iter().zip(self.lines_of(mark)).zip(&mark.values);
            stakes.extend(own.map(|((arc, line), &value)| (arc, line, mark.role, value)));
        }
        stakes.order_by_key(|stake| stake.0);
        for same in stakes.chunk_by(|first, second| first.0 == second.0) {
            let total = same.iter().fold(Number::whole(0), |sum, stake| sum + stake.3);
            let whole = self.band_width(Some(&total));
            let mut side = -whole / 2.0;
            for &(_, line, role, value) in same {
                let width = whole * (value.to_f64() / total.to_f64().max(1e-12)) as f32;
                let shift = directions(line).1 * (side + width / 2.0);
                self.scene.push(band(role, vec![line.map(|end| end + shift)], width));
                side += width;
            }
        }
    }

    /// A badge lies near its arc's tail, which tells opposite arcs apart and leaves the middle for a note.
    pub fn arc_badges(&self) -> Scene {
        let mut scene = Scene::new();
        let place = |[from, to]: [Point; 2]| from + (to - from) * ((self.radius + 16.0) / distance(from, to)).min(0.4);
        for mark in self.picture.marks.iter().filter(|mark| matches!(mark.role, Role::Hit | Role::Shield)) {
            let lines = self.lines_of(mark);
            let repeats = lines.chunk_by(|first, second| first == second);
            let places: Vec<_> = repeats.map(|same| (place(same[0]), same.len().to_string())).collect();
            match mark.role {
                _ if places.len() > MOST_ANNOTATED => {}
                Role::Hit => scene.extend(counts(places)),
                _ => scene.extend(shields(places.into_iter().map(|(centre, _)| centre).collect())),
            }
        }
        scene
    }

    /// One note to an arc, beside the band that it may have. Those of the answer come first.
    pub fn written_notes(&self) -> Vec<Note<'static>> {
        let mut marks: Vec<_> = self.picture.marks.iter().filter(|mark| !mark.notes.is_empty()).collect();
        marks.retain(|mark| mark.role != Role::Notes && self.radius >= SMALLEST_RADIUS_FOR_DETAIL);
        marks.order_by_key(|mark| mark.role == Role::Lengths);
        let (graph, mut written, mut notes) = (self.picture.graph, FxHashSet::default(), Vec::new());
        for mark in marks {
            for (place, ((tail, head), ends)) in mark.pairs().into_iter().zip(self.lines_of(mark)).enumerate() {
                if let Some(text) = mark.notes.get(place).filter(|_| written.insert(graph.find_edge(tail, head))) {
                    let clearance = directions(ends).1 * (self.band_width(mark.values.get(place)) / 2.0);
                    let (value, ends) = (Cow::Owned(Value::Text(text.clone())), ends.map(|end| end + clearance));
                    notes.push(Note { value, ends, paired: true });
                }
            }
        }
        notes
    }
}

pub fn band(role: Role, ends: Vec<[Point; 2]>, width: f32) -> Shapes {
    Shapes::Lines { ends, stroke: Stroke::solid(Colour::of(role), width) }
}

pub fn counts(texts: Vec<(Point, String)>) -> [Shapes; 2] {
    lettered(texts, Colour::of(Role::Hit), BADGE_RADIUS + 1.5)
}

pub fn terminals(role: Role, centres: Vec<Point>) -> [Shapes; 2] {
    let letter = if role == Role::Source { "S" } else { "T" };
    lettered(centres.into_iter().map(|centre| (centre, letter.into())).collect(), Colour::Ink, BADGE_RADIUS + 0.5)
}

fn lettered(texts: Vec<(Point, String)>, fill: Colour, radius: f32) -> [Shapes; 2] {
    let (centres, outline) = (texts.iter().map(|text| text.0).collect(), Some(Stroke::solid(Colour::Paper, 1.5)));
    [
        Shapes::Discs { centres, radius, fill, outline },
        Shapes::Texts { texts, size: 10.0, colour: Colour::Paper, lettering: Lettering::Inside },
    ]
}

pub fn shields(centres: Vec<Point>) -> [Shapes; 2] {
    let outline = [(0.0, -6.5), (5.0, -4.5), (4.5, 2.0), (0.0, 7.0), (-4.5, 2.0), (-5.0, -4.5)];
    let corners = centres.iter().map(|&centre| outline.map(|(x, y)| shifted(centre, x, y)).into()).collect();
    let colour = Colour::of(Role::Shield);
    [
        Shapes::Discs { centres, radius: 9.5, fill: Colour::Paper, outline: Some(Stroke::solid(colour, 1.0)) },
        Shapes::Polygons { corners, colour },
    ]
}
