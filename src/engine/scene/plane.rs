//! The plane of a program with one x and one y, as layers that the page and the exports both paint.

use serde::{Deserialize, Serialize};

use super::geometry::{directions, shifted};
use super::{Colour, Lettering, Scene, Shapes, Size, Stroke};
use crate::algebra::plane::{Corner, Dot, dots, parabola, polygon};
use crate::algebra::program::Program;
use crate::answer::{Mark, Plotted, Role};
use crate::layout::Point;

/// The box of the bounds: left and right, then bottom and top. The players' arrows are to its right.
const FRAME: [[f32; 2]; 2] = [[56.0, 410.0], [340.0, 20.0]];
const MOST_TICKS: i64 = 10;
const ARROW: f32 = 26.0;
const TEXT_SIZE: f32 = 12.0;
const RING_CORNERS: u8 = 32;

/// What a figure needs to draw a plane.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TypedProgram {
    pub text: String,
    pub shows_replies: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Outline {
    /// Closed, so a line has two corners.
    Polygons(Vec<Vec<Point>>),
    /// The centres, and the radius.
    Discs(Vec<Point>, f32),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layer {
    pub name: &'static str,
    /// Its line in the legend.
    pub label: Option<String>,
    pub outline: Outline,
    pub fill: Option<Colour>,
    pub stroke: Stroke,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plane {
    program: Program,
    /// `None` if there are too many to draw.
    pub dots: Option<Vec<Dot>>,
}

impl Layer {
    fn new(name: &'static str, polygons: Vec<Vec<Point>>, fill: Option<Colour>, stroke: Stroke) -> Self {
        Self { name, label: None, outline: Outline::Polygons(polygons), fill, stroke }
    }

    fn labelled(self, label: &str) -> Self {
        Self { label: Some(label.into()), ..self }
    }

    /// A sample of it for a legend.
    #[must_use]
    pub fn swatch(&self, centre: Point, radius: f32) -> Self {
        let square = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
        let outline = match &self.outline {
            Outline::Discs(..) => Outline::Discs(vec![centre], radius * 0.8),
            Outline::Polygons(polygons) => Outline::Polygons(match polygons.as_slice() {
                [corners] if corners.len() == usize::from(RING_CORNERS) => ring(centre, radius),
                [_] => vec![square.map(|(right, down)| shifted(centre, right * radius, down * radius)).into()],
                _ => arrow(shifted(centre, 0.0, -radius), shifted(centre, 0.0, radius)),
            }),
        };
        Self { outline, label: None, ..*self }
    }

    pub(super) fn shapes(self) -> Scene {
        let Self { fill, stroke, .. } = self;
        match self.outline {
            Outline::Discs(centres, radius) => {
                vec![Shapes::Discs { centres, radius, fill: fill.unwrap_or(Colour::Paper), outline: Some(stroke) }]
            }
            Outline::Polygons(corners) => {
                let mut ends = Vec::new();
                for own in &corners {
                    let sides = if own.len() == 2 { 1 } else { own.len() };
                    ends.extend((0..sides).map(|side| [own[side], own[(side + 1) % own.len()]]));
                }
                let area = fill.map(|colour| Shapes::Polygons { corners, colour });
                area.into_iter().chain([Shapes::Lines { ends, stroke }]).collect()
            }
        }
    }
}

fn ring(centre: Point, radius: f32) -> Vec<Vec<Point>> {
    let corner = |index: u8| {
        let (down, right) = libm::sincosf(std::f32::consts::TAU * f32::from(index) / f32::from(RING_CORNERS));
        shifted(centre, right * radius, down * radius)
    };
    vec![(0..RING_CORNERS).map(corner).collect()]
}

fn arrow(from: Point, to: Point) -> Vec<Vec<Point>> {
    let (along, across) = directions([from, to]);
    let barb = |side: f32| vec![to, to - along * 8.0 + across * side];
    vec![vec![from, to], barb(4.0), barb(-4.0)]
}

/// A mark's fill and stroke.
fn look(kind: Plotted) -> (Option<Colour>, Stroke) {
    let area = |fill: Colour, role: Role| (Some(fill), Stroke::solid(Colour::Strong(role), 1.5));
    match kind {
        Plotted::Point => (None, Stroke::solid(Colour::Ink, 2.5)),
        Plotted::Region => area(Colour::Pale(Role::Member), Role::Member),
        Plotted::Piece => area(Colour::Pale(Role::Added), Role::Added),
        Plotted::Hull => (None, Stroke { colour: Colour::Ink, width: 2.0, dashed: true }),
        Plotted::CutOff => area(Colour::Soft(Role::Deleted), Role::Deleted),
        Plotted::Wish => (None, Stroke::solid(Colour::Strong(Role::Deleted), 2.5)),
        Plotted::Reply => (None, Stroke::solid(Colour::Strong(Role::Former), 2.5)),
    }
}

impl Plane {
    pub const SIZE: Size = Size { width: 520.0, height: 380.0 };

    /// `None` unless the program has just two variables.
    pub fn of(program: Program) -> Option<Self> {
        (program.bounds.len() == 2).then(|| Self { dots: dots(&program), program })
    }

    /// The least and the most x.
    pub fn columns(&self) -> [i64; 2] {
        self.program.bounds[0]
    }

    /// The x that is nearest to a place, which may lie outside the bounds.
    pub fn column_at(&self, across: f32) -> i64 {
        let ([least, most], [left, right]) = (self.columns(), FRAME[0]);
        least + (f64::from((across - left) / (right - left)) * (most - least) as f64).round() as i64
    }

    /// From the back. `column` is an x to highlight.
    pub fn layers(&self, marks: &[Mark], shows_replies: bool, column: Option<i64>) -> Vec<Layer> {
        let mut layers = self.ground();
        let band = Stroke::solid(Colour::Soft(Role::Deleted), 16.0);
        layers.extend(column.map(|x| Layer::new("column", vec![self.upright(x)], None, band)));
        layers.extend(marks.iter().filter_map(|mark| self.mark(mark)));
        layers.extend(self.whole_points(shows_replies));
        layers
    }

    /// Each with its centre.
    pub fn words(&self) -> Vec<(Point, String)> {
        let [[left, right], [bottom, top]] = FRAME;
        let fixed = [(right + 22.0, bottom + 22.0, "x"), (12.0, top, "y")];
        let players = [(right + 62.0, 46.0, "leader"), (right + 62.0, 172.0, "follower")];
        let mut words = Vec::from_iter(fixed.iter().chain(&players).map(|&(x, y, word)| (Point { x, y }, word.into())));
        for axis in 0..2 {
            for tick in self.ticks(axis) {
                let along = self.along(axis, tick as f64);
                let [x, y] = if axis == 0 { [along, bottom + 22.0] } else { [left - 24.0, along] };
                words.push((Point { x, y }, tick.to_string()));
            }
        }
        words
    }

    pub(super) fn scene(&self, layers: &[Layer]) -> Scene {
        let words = Shapes::Texts {
            texts: self.words(),
            size: TEXT_SIZE,
            colour: Colour::Outline,
            lettering: Lettering::Beside,
        };
        layers.iter().cloned().flat_map(Layer::shapes).chain([words]).filter(|shapes| shapes.count() > 0).collect()
    }

    fn along(&self, axis: usize, value: f64) -> f32 {
        let ([least, most], [from, to]) = (self.program.bounds[axis], FRAME[axis]);
        from + (to - from) * if least == most { 0.5 } else { ((value - least as f64) / (most - least) as f64) as f32 }
    }

    fn place(&self, [x, y]: Corner) -> Point {
        Point { x: self.along(0, x), y: self.along(1, y) }
    }

    fn placed(&self, corners: &[Corner]) -> Vec<Vec<Point>> {
        vec![corners.iter().map(|&corner| self.place(corner)).collect()]
    }

    fn upright(&self, x: i64) -> Vec<Point> {
        FRAME[1].map(|y| Point { x: self.along(0, x as f64), y }).into()
    }

    fn ticks(&self, axis: usize) -> impl Iterator<Item = i64> + use<> {
        let [least, most] = self.program.bounds[axis];
        let step = 1 + (most - least - 1) / MOST_TICKS;
        (0..=(most - least) / step).map(move |index| least + index * step)
    }

    /// The grid, the polygons and the ways in which the players would go.
    fn ground(&self) -> Vec<Layer> {
        let program = &self.program;
        let level = |y: i64| FRAME[0].map(|x| Point { x, y: self.along(1, y as f64) }).into();
        let grid = self.ticks(0).map(|x| self.upright(x)).chain(self.ticks(1).map(level)).collect();
        let own = self.placed(&polygon(&program.bounds, &program.follower_rows));
        let whole = self.placed(&polygon(&program.bounds, program.follower_rows.iter().chain(&program.leader_rows)));
        let mut layers = vec![
            Layer::new("grid", grid, None, Stroke::solid(Colour::Faint, 1.0)),
            Layer::new("followers", own, None, Stroke { colour: Colour::Dot, width: 1.5, dashed: true }),
            Layer::new("polygon", whole, Some(Colour::Faint), Stroke::solid(Colour::Outline, 1.5))
                .labelled("meets all rows"),
        ];
        let mut aim = |kind: Plotted, y: f32, [right, down]: Corner| {
            let (length, from) = ((right * right + down * down).sqrt(), Point { x: FRAME[0][1] + 62.0, y });
            if length > 0.0 {
                let to = shifted(from, ARROW * (right / length) as f32, ARROW * (down / length) as f32);
                layers.push(Layer::new("aim", arrow(from, to), None, look(kind).1));
            }
        };
        let pull = |axis: usize| {
            let ([least, most], [from, to]) = (program.bounds[axis], FRAME[axis]);
            program.costs[axis] as f64 * (most - least) as f64 / f64::from(from - to)
        };
        aim(Plotted::Wish, 90.0, [pull(0), pull(1)]);
        // A follower whose best y lies within the bounds heads for it from both sides.
        let [square, linear] = parabola(program);
        let [lowest, highest] = program.bounds[1].map(|y| 2.0 * square * y as f64 + linear);
        aim(Plotted::Reply, 190.0, [0.0, highest.max(0.0)]);
        aim(Plotted::Reply, 250.0, [0.0, lowest.min(0.0)]);
        layers
    }

    fn mark(&self, mark: &Mark) -> Option<Layer> {
        let Role::Plotted(kind) = mark.role else { return None };
        let corners = Vec::from_iter(mark.values.chunks_exact(2).map(|pair| [pair[0].to_f64(), pair[1].to_f64()]));
        let [first, last] = [corners.first()?, corners.last()?].map(|&corner| self.place(corner));
        let polygons = match kind {
            Plotted::Point | Plotted::Wish => ring(first, 10.0),
            Plotted::Reply => arrow(first, last - directions([first, last]).0 * 7.0),
            Plotted::Region | Plotted::Piece | Plotted::Hull | Plotted::CutOff => self.placed(&corners),
        };
        let (fill, stroke) = look(kind);
        Some(Layer::new(kind.name(), polygons, fill, stroke).labelled(&mark.label))
    }

    fn whole_points(&self, shows_replies: bool) -> Vec<Layer> {
        let widest = self.program.bounds.iter().map(|[least, most]| most - least).fold(1, i64::max);
        let radius = (120.0 / widest as f32).clamp(1.5, 5.0);
        let mut centres = [const { Vec::new() }; 3];
        for dot in self.dots.iter().flatten() {
            let kind = if shows_replies && dot.is_best_reply { 2 - usize::from(dot.suits_leader) } else { 0 };
            centres[kind].push(self.place(dot.place.map(|value| value as f64)));
        }
        let kinds = [
            ("whole", None, Colour::Paper, Colour::Outline),
            ("solution", Some("a best reply"), Colour::Strong(Role::Member), Colour::Strong(Role::Member)),
            (
                "refused",
                Some("a best reply that the leader's rows forbid"),
                Colour::Half(Role::Deleted),
                Colour::Strong(Role::Deleted),
            ),
        ];
        let kinds = kinds.into_iter().zip(centres).filter(|(_, centres)| !centres.is_empty());
        kinds
            .map(|((name, label, fill, line), centres)| Layer {
                name,
                label: label.map(String::from),
                outline: Outline::Discs(centres, radius),
                fill: Some(fill),
                stroke: Stroke::solid(line, 1.5),
            })
            .collect()
    }
}

/// The layers that have a line in the legend, each line once.
pub fn legend(layers: &[Layer]) -> Vec<(&Layer, String)> {
    let mut lines = Vec::from_iter(layers.iter().filter_map(|layer| Some((layer, layer.label.clone()?))));
    lines.dedup_by(|first, second| first.1 == second.1);
    lines
}
