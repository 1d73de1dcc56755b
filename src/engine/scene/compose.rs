//! Puts a scene together.

use rustc_hash::FxHashMap;

use super::amounts::Grade;
use super::geometry::shifted;
use super::labels::{Note, Spot, label};
use super::looks::{Look, SMALLEST_RING};
use super::parts::Parts;
use super::pies::{filling, pie};
use super::{Camera, Colour, Scene, Shapes, Size, Stroke};
use crate::answer::{Mark, Role};
use crate::graph::{Graph, VertexId};
use crate::layout::Point;

const SMALLEST_MARKED_RADIUS: f32 = 4.5;

/// The radius in pixels of an unmarked vertex, for a layout of this [`super::spacing`].
pub fn vertex_radius(spacing: f32, camera: Camera) -> f32 {
    (spacing * camera.scale * 0.38).clamp(1.5, 16.0)
}

/// The share of the spacing to size vertices by: less where most names cannot go inside and need the room between.
pub fn vertex_share(graph: &Graph) -> f32 {
    let sample = graph.vertices().take(50);
    let long = sample.clone().filter(|vertex| vertex.label().chars().nth(4).is_some()).count();
    if 2 * long > sample.len() { 0.55 } else { 1.0 }
}

/// Everything that a scene is made from.
pub struct Picture<'source> {
    pub graph: &'source Graph,
    pub positions: &'source [Point],
    /// The layout's [`super::spacing`]. It is given, so that vertices keep their size while one is dragged.
    pub spacing: f32,
    /// The marks of one view of an answer about this graph.
    pub marks: &'source [Mark],
    /// The attribute whose values are written on the edges.
    pub edge_attribute: Option<&'source str>,
    pub camera: Camera,
    pub frame: Size,
}

impl Picture<'_> {
    pub fn scene(&self) -> Scene {
        let looks = Look::of_each(self.marks, self.positions.len());
        let pixels = self.positions.iter().map(|&point| self.camera.to_frame(point)).collect();
        let radius = vertex_radius(self.spacing, self.camera);
        let parted = self.marks.iter().filter(|mark| mark.role == Role::Parts);
        let mut parted = parted.rev().map(|mark| Parts::new(mark, self.graph.compact()).without_faded(&looks));
        let (parts, own_parts) = (parted.next().unwrap_or_default(), parted.next());
        let mut composer = Composer { picture: self, pixels, looks, radius, parts, own_parts, scene: Vec::new() };
        for vertex in 0..composer.looks.len() {
            if let (Look::Plain, Some(&(_, colour))) =
                (composer.looks[vertex], composer.paint().of(vertex as VertexId).first())
            {
                composer.looks[vertex] = Look::Part(colour);
            }
        }
        composer.discs();
        composer.part_hulls();
        composer.hulls();
        composer.bands();
        composer.beneath_edges();
        let mut notes = composer.edges();
        notes.extend(composer.prices());
        notes.splice(..0, composer.written_notes());
        composer.frames();
        let badges = [composer.letters(), composer.badges(), composer.arc_badges()].concat();
        // Among crowded dots a path would be buried; among large vertices it would cover their names.
        if radius < SMALLEST_RING {
            composer.vertices(&notes, &badges);
            composer.lines();
        } else {
            composer.lines();
            composer.vertices(&notes, &badges);
        }
        composer.scene.extend(badges);
        composer.scene.retain(|shapes| shapes.count() > 0);
        composer.scene
    }
}

pub(super) struct Composer<'source> {
    pub picture: &'source Picture<'source>,
    pub pixels: Vec<Point>,
    pub looks: Vec<Look>,
    pub radius: f32,
    pub parts: Parts,
    /// A person's, while the solver's are shown too.
    pub own_parts: Option<Parts>,
    pub scene: Scene,
}

impl Composer<'_> {
    /// A marked vertex stays visible among dots.
    pub fn marked_radius(&self) -> f32 {
        self.radius.max(SMALLEST_MARKED_RADIUS)
    }

    pub fn pixels_of(&self, vertices: &[VertexId]) -> Vec<Point> {
        vertices.iter().map(|&vertex| self.pixels[vertex as usize]).collect()
    }

    fn vertices(&mut self, notes: &[Note<'_>], badges: &Scene) {
        let (graph, mut spots) = (self.picture.graph, Vec::new());
        let mut shares = vec![None; self.pixels.len()];
        let mut written = FxHashMap::default();
        for mark in self.picture.marks {
            if mark.role == Role::Notes {
                written.extend(mark.vertices.iter().copied().zip(mark.notes.iter().map(String::as_str)));
            }
            if let Role::Partial { percent, is_deleted } = mark.role {
                mark.vertices.iter().for_each(|&vertex| shares[vertex as usize] = Some((percent, filling(is_deleted))));
            }
        }
        let grades = Grade::of_each(self.picture.marks, self.pixels.len());
        let distinct = Grade::distinct(&grades);
        let looks = Look::ALL.into_iter().chain(Look::of_parts(self.parts.are_shown()));
        for (look, &grade) in looks.flat_map(|look| distinct.iter().map(move |grade| (look, grade))) {
            let usual = if look.is_marked() { self.marked_radius() } else { self.radius };
            let (radius, first) = (usual * grade.share_of_radius(), spots.len());
            let (fill, outline, ink) = look.colours(radius);
            let fill = grade.fill().filter(|_| look == Look::Plain).unwrap_or(fill);
            for (((vertex, &centre), &own), &share) in (0..).zip(&self.pixels).zip(&self.looks).zip(&shares) {
                if own == look
                    && grades[vertex as usize] == grade
                    && self.picture.frame.meets([centre; 2], 2.0 * radius)
                {
                    let (text, degree) = (graph.vertex(vertex).label(), graph.compact().degree(vertex));
                    let (radius, ink) =
                        if share.is_some() { (self.marked_radius(), Colour::Ink) } else { (radius, ink) };
                    let note = written.get(&vertex).copied();
                    spots.push(Spot { text, note, centre, radius, ink, look, share, degree });
                }
            }
            let centres: Vec<Point> = spots[first..].iter().map(|spot| spot.centre).collect();
            let crosses = (look == Look::Deleted).then(|| crosses(&centres, radius));
            self.scene.push(Shapes::Discs { centres, radius, fill, outline });
            for spot in &spots[first..] {
                // A member's own colour still shows around its pie.
                let radius = spot.radius * if look.is_marked() { 0.74 } else { 1.0 };
                let pie = spot.share.map(|(percent, role)| pie(spot.centre, radius, percent, role));
                self.scene.extend(pie.into_iter().flatten());
            }
            self.scene.extend(crosses.into_iter().flatten());
        }
        self.scene.extend(self.slices());
        self.scene.extend(label(&spots, notes, badges, self.picture.frame));
    }
}

/// How far right and up a vertex's badge lies, and its radius: on the shoulder, or over the whole of a small vertex.
pub(super) fn badge(radius: f32) -> (f32, f32) {
    if radius >= 8.0 { (radius * 0.85, (radius * 0.48).max(5.0)) } else { (0.0, radius) }
}

/// A crossed badge on each vertex, so that colour is not the only sign.
pub(super) fn crosses(centres: &[Point], radius: f32) -> [Shapes; 2] {
    let (offset, radius) = badge(radius);
    let centres: Vec<Point> = centres.iter().map(|&centre| shifted(centre, offset, -offset)).collect();
    let arm = radius * 0.38;
    let cross = |&at: &Point| [arm, -arm].map(|rise| [shifted(at, -arm, -rise), shifted(at, arm, rise)]);
    let ends = centres.iter().flat_map(cross).collect();
    [
        Shapes::Discs { centres, radius, fill: Colour::Strong(Role::Deleted), outline: None },
        Shapes::Lines { ends, stroke: Stroke::solid(Colour::Paper, radius * 0.25) },
    ]
}
