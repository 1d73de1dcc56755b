//! The marks that leave a vertex's own look alone: frames behind it, lines between vertices, and badges on top.

use std::borrow::Cow;

use super::arcs::{shields, terminals};
use super::compose::{Composer, badge, crosses};
use super::edges::MANY_LINES;
use super::geometry::{directions, distance, shifted};
use super::labels::Note;
use super::{Colour, Lettering, Scene, Shapes, Stroke};
use crate::answer::{Form, Mark, Piece, Role};
use crate::graph::{Value, VertexId};
use crate::layout::Point;
use crate::order::Ordered;

/// Smaller vertices have no room for a number each.
const SMALLEST_RADIUS_FOR_NUMBERS: f32 = 6.0;
pub(super) const BADGE_RADIUS: f32 = 6.5;
/// An arc rises by this share of the distance between its ends.
const ARC_RISE: f32 = 0.18;
const ARC_DASH: f32 = 7.0;
/// An arc that is zoomed far beyond the frame gets longer dashes, not more.
const MOST_ARC_DASHES: f32 = 200.0;
const FEW_MISSING: usize = 15;
/// Among more lines nobody could tell whose price or cross is whose.
pub(super) const MOST_ANNOTATED: usize = 60;
const CROSS_RADIUS: f32 = 5.0;

impl Composer<'_> {
    /// The wider frames come first, so that a vertex can have several.
    pub fn frames(&mut self) {
        let mut marks: Vec<&Mark> = self.picture.marks.iter().collect();
        marks.order_by_key(|mark| (mark.role != Role::Second, mark.role != Role::Allowed));
        for mark in marks {
            let centres = self.in_sight(&mark.vertices);
            self.scene.extend(frame(mark.role, centres, self.marked_radius()));
        }
    }

    pub fn beneath_edges(&mut self) {
        self.draw_lines(true);
    }

    pub fn lines(&mut self) {
        self.draw_lines(false);
    }

    /// The pairs of all the marks in this role.
    pub fn pairs_of(&self, role: Role) -> impl Iterator<Item = Piece> {
        self.picture.marks.iter().filter(move |mark| mark.role == role).flat_map(Mark::pieces)
    }

    pub fn prices(&self) -> Vec<Note<'static>> {
        let mut notes = Vec::new();
        let priced =
            self.picture.marks.iter().filter(|mark| mark.notes.is_empty() && !matches!(mark.role, Role::Stake(_)));
        for mark in priced.filter(|mark| mark.values.len() <= MOST_ANNOTATED) {
            for (ends, price) in self.lines_of(mark).into_iter().zip(&mark.values) {
                notes.push(Note { value: Cow::Owned(Value::Number(price.to_f64())), ends, paired: false });
            }
        }
        notes
    }

    fn draw_lines(&mut self, are_beneath: bool) {
        let is_beneath =
            |mark: &Mark| matches!(mark.role, Role::Candidate | Role::SecondPairs | Role::FocusPairs | Role::Paired);
        for mark in self.picture.marks.iter().filter(|mark| is_beneath(mark) == are_beneath) {
            let lines = self.lines_of(mark);
            let width = (self.radius * 0.4).max(3.5);
            if mark.role == Role::Detour {
                // The edge itself would fill the gaps between the dashes.
                self.scene
                    .push(Shapes::Lines { ends: lines.clone(), stroke: Stroke::solid(Colour::Paper, width / 2.0) });
            }
            self.scene.extend(line(mark.role, lines, width));
        }
    }

    pub fn badges(&self) -> Scene {
        let mut scene = Scene::new();
        for mark in self.picture.marks {
            let offset = badge(self.radius).0.max(self.marked_radius() + 1.0);
            let on_shoulders = |right: f32| -> Vec<Point> {
                self.in_sight(&mark.vertices).into_iter().map(|centre| shifted(centre, right, -offset * 0.8)).collect()
            };
            match mark.role {
                Role::Fortified => scene.extend(shields(on_shoulders(-offset * 0.8))),
                Role::Required => scene.extend(ticks(on_shoulders(-offset * 0.8))),
                Role::Source | Role::Target => scene.extend(terminals(mark.role, on_shoulders(-offset * 0.8))),
                Role::Ring(_) | Role::Count(_) if self.radius >= SMALLEST_RADIUS_FOR_NUMBERS => {
                    scene.extend(numbers(mark.role, on_shoulders(offset * 0.8)));
                }
                Role::Cut if mark.vertices.len() <= 2 * MOST_ANNOTATED => {
                    // Off centre, as edges that cross often do so in their middles.
                    let places = self.lines_of(mark).into_iter().map(|[from, to]| from + (to - from) * 0.42);
                    scene.extend(crosses(&places.collect::<Vec<_>>(), CROSS_RADIUS));
                }
                Role::Route(_) => {
                    // The bits of numbers that are not negative are in the numbers' order.
                    let longest =
                        self.lines_of(mark).into_iter().max_by_key(|&[from, to]| distance(from, to).to_bits());
                    scene.extend(numbers(mark.role, longest.iter().map(|&[from, to]| (from + to) * 0.5).collect()));
                }
                _ => {}
            }
        }
        scene
    }

    fn in_sight(&self, vertices: &[VertexId]) -> Vec<Point> {
        let mut centres = self.pixels_of(vertices);
        centres.retain(|&centre| self.picture.frame.meets([centre; 2], 2.0 * (self.radius + BADGE_RADIUS)));
        centres
    }

    pub fn lines_of(&self, mark: &Mark) -> Vec<[Point; 2]> {
        let step = match mark.role.form() {
            Form::Set => return Vec::new(),
            Form::Path => 1,
            Form::Pairs => 2,
        };
        self.pixels_of(&mark.vertices).windows(2).step_by(step).map(|pair| [pair[0], pair[1]]).collect()
    }
}

/// What lies behind vertices of this radius, if the role has any such thing.
pub fn frame(role: Role, centres: Vec<Point>, radius: f32) -> Option<Shapes> {
    let (colour, rim) = (Colour::of(role), (radius * 0.28).max(2.5));
    match role {
        Role::Focus | Role::Ring(_) | Role::Far | Role::Backbone => {
            Some(Shapes::Discs { centres, radius: radius + rim, fill: colour, outline: None })
        }
        Role::Allowed => {
            let outline = Some(Stroke { colour, width: 1.5, dashed: centres.len() <= MANY_LINES });
            Some(Shapes::Discs { centres, radius: radius + rim + 2.0, fill: Colour::Paper, outline })
        }
        Role::Second => {
            let half = radius + rim * 0.6;
            let square = |&centre: &Point| {
                [(-half, -half), (half, -half), (half, half), (-half, half)].map(|(x, y)| shifted(centre, x, y)).into()
            };
            Some(Shapes::Polygons { corners: centres.iter().map(square).collect(), colour })
        }
        _ => None,
    }
}

/// The role's lines between these ends, if it has any. `width` is that of a path.
pub fn line(role: Role, ends: Vec<[Point; 2]>, width: f32) -> Option<Shapes> {
    let stroke = Stroke::solid(Colour::of(role), width);
    match role {
        Role::Path | Role::Route(_) => Some(Shapes::Lines { ends, stroke }),
        Role::Detour => Some(Shapes::Lines { ends, stroke: Stroke { width: width * 0.7, dashed: true, ..stroke } }),
        Role::SecondPairs | Role::FocusPairs | Role::Paired => {
            Some(Shapes::Lines { ends, stroke: Stroke { width: width * 1.7, ..stroke } })
        }
        Role::Added => Some(Shapes::Lines { ends, stroke: Stroke { width: width * 0.6, dashed: true, ..stroke } }),
        Role::Candidate if ends.len() > MOST_ANNOTATED => {
            Some(Shapes::Lines { ends, stroke: Stroke::solid(Colour::Faint, 0.6) })
        }
        Role::Candidate => Some(Shapes::Lines { ends, stroke: Stroke { width: 1.0, dashed: true, ..stroke } }),
        Role::Missing | Role::Cut => {
            // Many lines are thinner, so that the group's own edges still show.
            let width = width * if ends.len() > FEW_MISSING { 0.2 } else { 0.34 };
            Some(Shapes::Lines { ends, stroke: Stroke { width, dashed: true, ..stroke } })
        }
        Role::Far => {
            let ends = ends.into_iter().flat_map(broken_arc).collect();
            Some(Shapes::Lines { ends, stroke: Stroke { width: width * 0.6, ..stroke } })
        }
        _ => None,
    }
}

/// The dashes of a parabola.
fn broken_arc([from, to]: [Point; 2]) -> impl Iterator<Item = [Point; 2]> {
    let length = distance(from, to);
    let (rise, dashes) = (directions([from, to]).1 * (-4.0 * ARC_RISE * length), length / (1.6 * ARC_DASH));
    let dashes = dashes.clamp(2.0, MOST_ARC_DASHES) as u16;
    let at = move |dash: f32| {
        let share = dash / f32::from(dashes);
        from + (to - from) * share + rise * (share * (1.0 - share))
    };
    (0..dashes).map(f32::from).map(move |dash| [at(dash + 0.2), at(dash + 0.8)])
}

pub fn ticks(centres: Vec<Point>) -> [Shapes; 2] {
    let tick = |&centre: &Point| {
        let [start, foot, end] = [(-3.2, 0.0), (-1.0, 2.6), (3.2, -2.4)].map(|(x, y)| shifted(centre, x, y));
        [[start, shifted(foot, 0.4, 0.5)], [foot, end]]
    };
    let (ends, outline) = (centres.iter().flat_map(tick).collect(), Some(Stroke::solid(Colour::Paper, 1.0)));
    [
        Shapes::Discs { centres, radius: BADGE_RADIUS, fill: Colour::of(Role::Required), outline },
        Shapes::Lines { ends, stroke: Stroke::solid(Colour::Paper, 1.6) },
    ]
}

/// The role's number at each place, so that colour is not the only sign.
pub fn numbers(role: Role, centres: Vec<Point>) -> [Shapes; 2] {
    let number = role.number().unwrap_or_default().to_string();
    let texts = centres.iter().map(|&centre| (centre, number.clone())).collect();
    let outline = Some(Stroke::solid(Colour::of(role), 1.8));
    [
        Shapes::Discs { centres, radius: BADGE_RADIUS, fill: Colour::Paper, outline },
        Shapes::Texts { texts, size: 10.0, colour: Colour::Ink, lettering: Lettering::Inside },
    ]
}
