//! A figure set for a paper: all of it, at a legible scale, with its legend, and cropped.

use super::compose::crosses;
use super::geometry::shifted;
use super::labels::{shortened, width};
use super::pies::{filling, pie, sector};
use super::plane::{self, Layer, Plane};
use super::{Bars, Camera, Colour, Figure, Lettering, Meaning, Scene, Shapes, Size, Stroke, Tint};
use super::{accents, arcs, meanings, spacing, vertex_share};
use crate::algebra;
use crate::answer::Role;
use crate::layout::Point;

/// The longer side in pixels at which names are still legible when the figure fills a page's width.
const USUAL_SIDE: f32 = 600.0;
/// A crowded figure grows up to this side to give its vertices their least spacing.
const LONGEST_SIDE: f32 = 1_400.0;
/// The range in pixels of the usual distance between neighbouring vertices.
const SPACINGS: (f32, f32) = (26.0, 80.0);
/// Vertices are drawn as if they were at most this far apart, which keeps them in proportion to their names.
const WIDEST_SPACING_FOR_RADIUS: f32 = 34.0;
/// Room for names around the outermost vertices. What they leave is cropped.
const SURROUND: f32 = 220.0;
const BAR_SCALE: f32 = 0.75;
const PADDING: f32 = 4.0;
const LEGEND_SIZE: f32 = 13.0;
const LEGEND_ROW: f32 = 22.0;
const SWATCH_RADIUS: f32 = 6.5;

pub struct Sheet {
    pub scene: Scene,
    /// The top left corner of what is drawn, in the scene's pixels.
    pub corner: Point,
    pub size: Size,
}

impl Figure {
    pub fn sheet(&self) -> Sheet {
        let (mut scene, entries) = self.plane().unwrap_or_else(|| (self.network(), self.entries()));
        scene.extend(legend(entries, Bounds::of(&scene)));
        let Bounds { least, most } = Bounds::of(&scene);
        let corner = Point { x: (least.x - PADDING).floor(), y: (least.y - PADDING).floor() };
        let size = Size { width: (most.x + PADDING - corner.x).ceil(), height: (most.y + PADDING - corner.y).ceil() };
        Sheet { scene, corner, size }
    }

    fn plane(&self) -> Option<(Scene, Vec<Entry>)> {
        let program = self.program.as_ref()?;
        let plane = Plane::of(algebra::read(&program.text).ok()?)?;
        let layers = plane.layers(&self.marks, program.shows_replies, None);
        let entries = plane::legend(&layers).into_iter().map(|(layer, label)| (Some(Key::Layer(layer.clone())), label));
        Some((plane.scene(&layers), entries.collect()))
    }

    fn network(&self) -> Scene {
        let corners = self.has_bars.then(|| Bars::of(&self.graph).corners());
        let outermost = corners.as_ref().map_or(&self.positions[..], |corners| corners);
        let layout = Bounds::around(outermost.iter().map(|&point| (point, Point::default())));
        let (extent, spacing) = (layout.most - layout.least, spacing(&self.positions));
        let side = extent.x.max(extent.y).max(f32::EPSILON);
        let scale = (USUAL_SIDE / side).min(SPACINGS.1 / spacing).max(SPACINGS.0 / spacing).min(LONGEST_SIDE / side);
        // Bars need the room for their numbers.
        let scale = if self.has_bars { BAR_SCALE.min(LONGEST_SIDE / side) } else { scale };
        let camera = Camera { scale, origin: shifted(layout.least * -scale, SURROUND, SURROUND) };
        let frame = Size { width: extent.x * scale + 2.0 * SURROUND, height: extent.y * scale + 2.0 * SURROUND };
        self.scene((spacing * vertex_share(&self.graph)).min(WIDEST_SPACING_FOR_RADIUS / scale), camera, frame)
    }

    fn entries(&self) -> Vec<Entry> {
        let marks = meanings(&self.marks).into_iter().map(|own| (Some(Key::Meaning(own.clone())), own.label));
        let values = self.edge_attribute.iter().map(|name| format!("on edges: {}", shortened(name)));
        marks.chain(values.chain(self.caption.clone()).map(|text| (None, text))).collect()
    }
}

/// What a line of the legend explains.
enum Key {
    Meaning(Meaning),
    Layer(Layer),
}

type Entry = (Option<Key>, String);

/// Entries in rows beneath the drawing.
fn legend(entries: Vec<Entry>, drawing: Bounds) -> Scene {
    let (mut shapes, mut texts) = (Vec::new(), Vec::new());
    let mut at = Point { x: drawing.least.x, y: drawing.most.y + LEGEND_ROW };
    let end = drawing.most.x.max(drawing.least.x + USUAL_SIDE / 2.0);
    for (key, text) in entries {
        let indent = if key.is_some() { 2.0 * SWATCH_RADIUS + 6.0 } else { 0.0 };
        let length = indent + width(&text, LEGEND_SIZE);
        if at.x > drawing.least.x && at.x + length > end {
            at = Point { x: drawing.least.x, y: at.y + LEGEND_ROW };
        }
        let centre = shifted(at, SWATCH_RADIUS, 0.0);
        shapes.extend(key.iter().flat_map(|key| match key {
            Key::Meaning(meaning) => swatch(meaning, centre),
            Key::Layer(layer) => layer.swatch(centre, SWATCH_RADIUS).shapes(),
        }));
        texts.push((shifted(at, indent, 0.0), text));
        at.x += length + 14.0;
    }
    if !texts.is_empty() {
        shapes.push(Shapes::Texts { texts, size: LEGEND_SIZE, colour: Colour::Ink, lettering: Lettering::Legend });
    }
    shapes
}

fn swatch(&Meaning { role, is_pale, .. }: &Meaning, centre: Point) -> Scene {
    let disc = |radius: f32, fill: Colour| Shapes::Discs { centres: vec![centre], radius, fill, outline: None };
    match role {
        Role::Deleted => crosses(&[centre], SWATCH_RADIUS).into(),
        Role::Member if is_pale => vec![disc(SWATCH_RADIUS, Colour::Soft(role))],
        Role::Member | Role::Former | Role::Backbone => vec![disc(SWATCH_RADIUS, Colour::of(role))],
        Role::Partial { percent, is_deleted } => pie(centre, SWATCH_RADIUS, percent, filling(is_deleted)).into(),
        Role::Parts => {
            let slice = |colour: u8| {
                let [from, to] = [colour, colour + 1].map(|third| 100 * usize::from(third) / 3);
                let corners = vec![sector(centre, SWATCH_RADIUS, from, to)];
                Shapes::Polygons { corners, colour: Colour::Part(colour, Tint::Strong) }
            };
            (0..3).map(slice).collect()
        }
        Role::Shade | Role::Hull | Role::Disc => vec![disc(SWATCH_RADIUS, Colour::of(role))],
        Role::Remaining | Role::Size => {
            let outline = Some(Stroke::solid(Colour::of(role), 1.2));
            vec![Shapes::Discs { centres: vec![centre], radius: SWATCH_RADIUS, fill: Colour::Paper, outline }]
        }
        Role::Source | Role::Target => arcs::terminals(role, vec![centre]).into(),
        Role::Hit => arcs::counts(vec![(centre, "1".into())]).into(),
        Role::Shield | Role::Fortified => arcs::shields(vec![centre]).into(),
        Role::Risk | Role::Stake(_) => {
            vec![arcs::band(role, vec![[-SWATCH_RADIUS, SWATCH_RADIUS].map(|right| shifted(centre, right, 0.0))], 5.0)]
        }
        Role::Lengths | Role::Notes => Vec::new(),
        Role::Required => accents::ticks(vec![centre]).into(),
        Role::Ring(_) | Role::Count(_) | Role::Route(_) => accents::numbers(role, vec![centre]).into(),
        Role::Second | Role::Focus | Role::Allowed => {
            let radius = SWATCH_RADIUS - 2.5;
            accents::frame(role, vec![centre], radius).into_iter().chain([disc(radius, Colour::Paper)]).collect()
        }
        Role::Plotted(_) => Vec::new(),
        Role::Path
        | Role::Paired
        | Role::Detour
        | Role::Far
        | Role::Missing
        | Role::Cut
        | Role::Added
        | Role::Candidate
        | Role::SecondPairs
        | Role::FocusPairs => {
            let ends = [-SWATCH_RADIUS, SWATCH_RADIUS].map(|right| shifted(centre, right, 0.0));
            accents::line(role, vec![ends], 4.0).into_iter().collect()
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Bounds {
    least: Point,
    most: Point,
}

impl Bounds {
    /// Each box is a centre and half of its extent.
    fn around(boxes: impl Iterator<Item = (Point, Point)>) -> Self {
        let join = |first: Self, second: Self| Self {
            least: Point { x: first.least.x.min(second.least.x), y: first.least.y.min(second.least.y) },
            most: Point { x: first.most.x.max(second.most.x), y: first.most.y.max(second.most.y) },
        };
        boxes.map(|(centre, half)| Self { least: centre - half, most: centre + half }).reduce(join).unwrap_or_default()
    }

    fn of(scene: &Scene) -> Self {
        let mut boxes = Vec::new();
        for shapes in scene {
            match shapes {
                Shapes::Discs { centres, radius, .. } => {
                    boxes.extend(centres.iter().map(|&centre| (centre, Point { x: *radius, y: *radius })));
                }
                Shapes::Texts { texts, size, lettering, .. } => boxes.extend(texts.iter().map(|(at, text)| {
                    let half = Point { x: width(text, *size) / 2.0, y: size * 0.6 };
                    (shifted(*at, if *lettering == Lettering::Legend { half.x } else { 0.0 }, 0.0), half)
                })),
                Shapes::Lines { ends, .. } => boxes.extend(ends.iter().flatten().map(|&end| (end, Point::default()))),
                Shapes::Polygons { corners, .. } => {
                    boxes.extend(corners.iter().flatten().map(|&corner| (corner, Point::default())));
                }
            }
        }
        Self::around(boxes.into_iter())
    }
}
