//! Places names: inside a vertex where they fit, else beside it where there is room, else nowhere. Edges' values
//! take the room that is left. No text ever covers another.

use std::borrow::Cow;
use std::cmp::Reverse;

use super::compose::badge;
use super::geometry::{directions, distance, distance_to_line, shifted};
use super::looks::Look;
use super::{Colour, Lettering, Shapes, Size};
use crate::answer::Role;
use crate::graph::Value;
use crate::layout::Point;
use crate::order::Ordered;

pub const SMALLEST_RADIUS_FOR_INSIDE: f32 = 7.0;
/// Smaller unmarked vertices are too crowded to tell whose name is whose.
const SMALLEST_RADIUS_FOR_BESIDE: f32 = 5.0;
const SIZE_BESIDE: f32 = 12.0;
const SIZE_ON_EDGE: f32 = 11.0;
/// A number with more characters is rounded.
const LONGEST_NUMBER: usize = 8;
const MOST_BESIDE: usize = 300;
/// With more values on edges, it would take too long to keep each off the others' edges.
const MOST_KEPT_APART: usize = 150;
const LONGEST_NAME: usize = 28;
/// The side in pixels of the squares in which taken room is recorded.
const CELL: f32 = 3.0;

/// A vertex in the frame.
pub struct Spot<'graph> {
    pub text: &'graph str,
    pub note: Option<&'graph str>,
    pub centre: Point,
    pub radius: f32,
    /// The colour of a name inside it.
    pub ink: Colour,
    pub look: Look,
    /// To what percentage it is filled, and in which role's colour.
    pub share: Option<(u8, Role)>,
    pub degree: usize,
}

impl Spot<'_> {
    fn is_marked(&self) -> bool {
        self.look.is_marked() || self.share.is_some()
    }
}

/// A value to be written on an edge.
pub struct Note<'graph> {
    pub value: Cow<'graph, Value>,
    /// The edge's visible part.
    pub ends: [Point; 2],
    /// Whether the opposite arc runs alongside, so that the value must keep to its own arc's side.
    pub paired: bool,
}

/// Spots come in painting order. Inside, the later ones choose first; beside, the marked ones and then the hubs.
pub fn label(spots: &[Spot<'_>], notes: &[Note<'_>], badges: &[Shapes], frame: Size) -> Vec<Shapes> {
    let named = spots.iter().rev().filter(|spot| spot.is_marked() || spot.radius >= SMALLEST_RADIUS_FOR_BESIDE);
    let mut room = Room::new(frame);
    let mut batches = Vec::new();
    let mut outside = Vec::new();
    for spot in named {
        let size = (spot.radius * 0.5 + 4.5).round();
        let (offset, badge_radius) = badge(spot.radius);
        let is_covered = spot.look == Look::Deleted && offset == 0.0;
        let half_width = width(spot.text, size) / 2.0;
        let fits = spot.radius >= SMALLEST_RADIUS_FOR_INSIDE && half_width <= spot.radius * 0.95 && !is_covered;
        if fits && room.claim(spot.centre, half_width, size / 2.0) {
            add(&mut batches, (spot.centre, spot.text.into()), size, spot.ink, Lettering::Inside);
        } else {
            outside.push(spot);
        }
        room.take(spot.centre, spot.radius * 0.8, spot.radius * 0.8);
        if spot.look == Look::Deleted {
            room.take(shifted(spot.centre, offset, -offset), badge_radius * 0.7, badge_radius * 0.7);
        }
    }
    for shapes in badges {
        if let Shapes::Discs { centres, radius, .. } = shapes {
            centres.iter().for_each(|&centre| room.take(centre, radius * 0.8, radius * 0.8));
        }
    }
    outside.order_by_key(|spot| Reverse((spot.is_marked(), spot.look != Look::Faded, spot.degree)));
    let named =
        outside.into_iter().filter_map(|spot| Some((room.place_beside(spot, shortened(spot.text))?, spot.look)));
    for (placed, look) in named.take(MOST_BESIDE) {
        let ink = if look == Look::Faded { Colour::Dot } else { Colour::Ink };
        add(&mut batches, placed, SIZE_BESIDE, ink, Lettering::Beside);
    }
    for (spot, (percent, role)) in spots.iter().filter_map(|spot| Some((spot, spot.share?))).take(MOST_BESIDE) {
        if let Some(placed) = room.place_beside(spot, format!("{percent}%")) {
            add(&mut batches, placed, SIZE_BESIDE, Colour::Strong(role), Lettering::Beside);
        }
    }
    let noted = spots.iter().filter(|spot| spot.radius >= SMALLEST_RADIUS_FOR_BESIDE);
    for placed in noted.filter_map(|spot| room.place_beside(spot, shortened(spot.note?))).take(MOST_BESIDE) {
        add(&mut batches, placed, SIZE_BESIDE, Colour::Outline, Lettering::Beside);
    }
    let rivals = if notes.len() <= MOST_KEPT_APART { notes } else { &[] };
    for placed in notes.iter().filter_map(|note| room.place_on_edge(note, rivals)) {
        add(&mut batches, placed, SIZE_ON_EDGE, Colour::Outline, Lettering::Beside);
    }
    batches
}

fn add(batches: &mut Vec<Shapes>, text: (Point, String), size: f32, colour: Colour, lettering: Lettering) {
    match batches.last_mut() {
        Some(Shapes::Texts { texts, size: own_size, colour: own_colour, lettering: own_lettering })
            if (*own_size, *own_colour, *own_lettering) == (size, colour, lettering) =>
        {
            texts.push(text);
        }
        _ => batches.push(Shapes::Texts { texts: vec![text], size, colour, lettering }),
    }
}

pub fn shortened(text: &str) -> String {
    match text.char_indices().nth(LONGEST_NAME) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

fn in_brief(value: &Value) -> String {
    let text = value.to_string();
    match value.as_number().filter(|_| text.len() > LONGEST_NUMBER) {
        Some(number) if (0.01..1e4).contains(&number.abs()) => format!("{number:.3}"),
        Some(number) => format!("{number:.3e}"),
        None => shortened(&text),
    }
}

/// An estimate that needs no font, so that every surface places names alike.
pub fn width(text: &str, size: f32) -> f32 {
    let in_ems = |sign: char| match sign {
        'i' | 'j' | 'l' | 'I' | '.' | ',' | ' ' | '\'' => 0.32,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '\u{2000}'.. => 1.0,
        'A'..='Z' | '\u{370}'.. => 0.74,
        _ => 0.62,
    };
    text.chars().map(in_ems).sum::<f32>() * size
}

/// Which parts of the frame are taken.
struct Room {
    frame: Size,
    columns: usize,
    taken: Vec<bool>,
}

impl Room {
    fn new(frame: Size) -> Self {
        let (columns, rows) = ((frame.width / CELL) as usize + 1, (frame.height / CELL) as usize + 1);
        Self { frame, columns, taken: vec![false; columns * rows] }
    }

    fn place_beside(&mut self, spot: &Spot<'_>, text: String) -> Option<(Point, String)> {
        let (half_width, half_height) = (width(&text, SIZE_BESIDE) / 2.0, SIZE_BESIDE / 2.0);
        let (across, down) = (spot.radius + 4.0 + half_width, spot.radius + 4.0 + half_height);
        let sides = [(0.0, down), (across, 0.0), (-across, 0.0), (0.0, -down)];
        // Off centre, a name still starts or ends at its own vertex.
        let slide = (half_width - spot.radius).max(0.0);
        let corners = [(slide, down), (-slide, down), (slide, -down), (-slide, -down)];
        let mut places = sides.into_iter().chain(corners).map(|(right, down)| shifted(spot.centre, right, down));
        let place = places.find(|&place| {
            (half_width..=self.frame.width - half_width).contains(&place.x)
                && self.claim(place, half_width, half_height)
        })?;
        Some((place, text))
    }

    /// Where one of the `rivals` crosses, nobody could tell whose the value is. So such places come last.
    fn place_on_edge(&mut self, note: &Note<'_>, rivals: &[Note<'_>]) -> Option<(Point, String)> {
        let ([from, to], text) = (note.ends, in_brief(&note.value));
        let (half_width, half_height) = (width(&text, SIZE_ON_EDGE) / 2.0 + 1.0, SIZE_ON_EDGE / 2.0);
        let reach = |step: Point| step.x.abs() * half_width + step.y.abs() * half_height;
        let (along, side) = directions(note.ends);
        if distance(from, to) < 2.0 * reach(along) + 6.0 {
            return None;
        }
        let aside = side * if note.paired { reach(side) + 1.0 } else { 0.0 };
        let all = [0.5, 0.35, 0.65, 0.22, 0.78].map(|share| from + (to - from) * share + aside);
        let is_clear = |place: &Point| {
            let is_near = |other: &Note<'_>| distance_to_line(*place, other.ends) < half_height + 4.0;
            !rivals
                .iter()
                .any(|other| distance(other.ends[0], from) + distance(other.ends[1], to) > 1.0 && is_near(other))
        };
        let mut places = all.into_iter().filter(is_clear).chain(all.into_iter().take(3));
        let place =
            places.find(|&place| self.frame.meets([place; 2], 0.0) && self.claim(place, half_width, half_height))?;
        Some((place, text))
    }

    /// Takes a box if all of it is free.
    fn claim(&mut self, centre: Point, half_width: f32, half_height: f32) -> bool {
        let is_free = self.cells(centre, half_width, half_height).all(|cell| !self.taken[cell]);
        if is_free {
            self.take(centre, half_width, half_height);
        }
        is_free
    }

    fn take(&mut self, centre: Point, half_width: f32, half_height: f32) {
        self.cells(centre, half_width, half_height).for_each(|cell| self.taken[cell] = true);
    }

    fn cells(&self, centre: Point, half_width: f32, half_height: f32) -> impl Iterator<Item = usize> + use<> {
        let span = |middle: f32, half: f32, end: f32| {
            let cell = |place: f32| (place.clamp(0.0, end) / CELL) as usize;
            cell(middle - half)..=cell(middle + half)
        };
        let (across, columns) = (span(centre.x, half_width, self.frame.width), self.columns);
        let rows = span(centre.y, half_height, self.frame.height);
        rows.flat_map(move |row| across.clone().map(move |column| row * columns + column))
    }
}
