//! A graph and the marks of an answer, as a plain list of shapes that any surface can paint.
//!
//! Shapes are in the pixels of a frame, and alike ones come in batches. What lies outside the frame is left out.

mod accents;
mod amounts;
mod arcs;
mod bars;
mod camera;
mod compose;
mod discs;
mod edges;
mod excerpt;
mod figure;
mod geometry;
mod hull;
mod labels;
mod looks;
mod palette;
mod parts;
mod pies;
pub mod plane;
mod sheet;
#[cfg(test)]
mod tests;

pub use bars::Bars;
pub use camera::{Camera, Size};
pub use compose::{Picture, vertex_radius, vertex_share};
pub use excerpt::{Excerpt, is_too_large};
pub use figure::{Figure, edge_attribute};
pub use geometry::{distance, distance_to_line, spacing};
pub use looks::{Meaning, meanings};
pub use palette::{PART_COLOURS, Paint};
pub use sheet::Sheet;

use crate::answer::Role;
use crate::layout::Point;

/// A colour by its purpose. Each surface has its own palette.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    Paper,
    Ink,
    Edge,
    /// An edge of a crowded picture, or one that is beside the point.
    QuietEdge,
    Outline,
    /// An unmarked vertex of a crowded picture.
    Dot,
    /// What a search no longer considers.
    Faint,
    Strong(Role),
    /// As strong as it can be under a name in ink.
    Half(Role),
    Soft(Role),
    Pale(Role),
    /// One of the colours that tell numbered marks apart, from 0.
    Series(u8),
    /// The fill of a vertex by its amount of something, from 1 for the weakest.
    Shade(u8),
    /// One of the colours of parts, from 0.
    Part(u8, Tint),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tint {
    Strong,
    /// As strong as it can be under a name in ink.
    Half,
    Pale,
}

impl Colour {
    /// The colour that stands for a role. What the question marks is in ink, and what the answer marks in colour.
    pub fn of(role: Role) -> Self {
        match role {
            Role::Deleted | Role::Member | Role::Former | Role::Path => Self::Strong(role),
            Role::Second => Self::Strong(Role::Former),
            Role::SecondPairs | Role::Hull => Self::Soft(Role::Former),
            Role::Added | Role::Shield | Role::Fortified => Self::Strong(Role::Added),
            Role::Hit | Role::Risk => Self::Strong(Role::Deleted),
            Role::Stake(number) => Self::Part(number.saturating_sub(1) % PART_COLOURS as u8, Tint::Half),
            Role::Source | Role::Target => Self::Ink,
            Role::Lengths | Role::Notes => Self::Outline,
            Role::Candidate => Self::Dot,
            Role::Disc | Role::Paired | Role::Plotted(_) => Self::Soft(Role::Member),
            Role::Parts => Self::Part(0, Tint::Strong),
            Role::Shade => Self::Shade(amounts::GRADES),
            Role::Detour | Role::FocusPairs => Self::Strong(Role::Path),
            Role::Far | Role::Missing | Role::Cut => Self::Strong(Role::Deleted),
            Role::Focus | Role::Required | Role::Allowed => Self::Ink,
            Role::Backbone => Self::Strong(Role::Member),
            Role::Partial { is_deleted, .. } => Self::Strong(pies::filling(is_deleted)),
            Role::Remaining | Role::Count(_) | Role::Size => Self::Outline,
            Role::Ring(number) | Role::Route(number) => {
                Self::Series(number.saturating_sub(1) % palette::SERIES.len() as u8)
            }
        }
    }

    /// The name in a palette: the page's CSS variable, less its dashes.
    pub fn name(self) -> String {
        let of_role = |role: Role, shade: &str| format!("{}{shade}", role_name(role));
        match self {
            Self::Paper => "paper".into(),
            Self::Ink => "ink".into(),
            Self::Edge => "edge".into(),
            Self::QuietEdge => "edge-quiet".into(),
            Self::Dot => "dot".into(),
            Self::Faint => "faint".into(),
            Self::Outline => "outline".into(),
            Self::Strong(role) => of_role(role, ""),
            Self::Half(role) => of_role(role, "-half"),
            Self::Soft(role) => of_role(role, "-soft"),
            Self::Pale(role) => of_role(role, "-pale"),
            Self::Series(index) => format!("series-{}", index + 1),
            Self::Shade(grade) => format!("shade-{grade}"),
            Self::Part(index, tint) => format!("part-{}{}", index + 1, ["", "-half", "-pale"][tint as usize]),
        }
    }
}

pub fn role_name(role: Role) -> &'static str {
    match role {
        Role::Deleted => "deleted",
        Role::Member => "member",
        Role::Former => "former",
        Role::Second => "second",
        Role::Focus => "focus",
        Role::Ring(_) => "ring",
        Role::Count(_) => "count",
        Role::Required => "required",
        Role::Allowed => "allowed",
        Role::Path => "path",
        Role::Route(_) => "route",
        Role::Detour => "detour",
        Role::Far => "far",
        Role::Missing => "missing",
        Role::Backbone => "backbone",
        Role::Partial { .. } => "partial",
        Role::Remaining => "remaining",
        Role::Cut => "cut",
        Role::Added => "added",
        Role::Candidate => "candidate",
        Role::SecondPairs => "second-pairs",
        Role::FocusPairs => "focus-pairs",
        Role::Hull => "hull",
        Role::Paired => "paired",
        Role::Plotted(kind) => kind.name(),
        Role::Shade => "shade",
        Role::Size => "size",
        Role::Parts => "parts",
        Role::Source => "source",
        Role::Target => "target",
        Role::Hit => "hit",
        Role::Risk | Role::Stake(_) => "risk",
        Role::Shield | Role::Fortified => "shield",
        Role::Disc => "disc",
        Role::Lengths | Role::Notes => "lengths",
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub colour: Colour,
    pub width: f32,
    pub dashed: bool,
}

impl Stroke {
    pub fn solid(colour: Colour, width: f32) -> Self {
        Self { colour, width, dashed: false }
    }
}

/// The lengths in pixels of a dash and of the gap after it.
pub const DASHES: [u8; 2] = [3, 4];
/// The width in pixels of the stroke that makes a text's halo.
pub const HALO_WIDTH: f32 = 3.0;
/// Digits and capitals are centred on a point when the baseline lies this share of their size below it.
pub const BASELINE_DROP: f32 = 0.36;

/// How a text is set at its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lettering {
    /// Centred and bold.
    Inside,
    /// Centred, with a halo in the paper's colour that keeps it legible over lines.
    Beside,
    /// Starting at the point.
    Legend,
}

impl Lettering {
    /// The font's weight, as in CSS.
    pub fn weight(self) -> u16 {
        if self == Self::Inside { 600 } else { 500 }
    }
}

/// A batch of shapes in one style.
#[derive(Clone, Debug, PartialEq)]
pub enum Shapes {
    Polygons { corners: Vec<Vec<Point>>, colour: Colour },
    Lines { ends: Vec<[Point; 2]>, stroke: Stroke },
    Discs { centres: Vec<Point>, radius: f32, fill: Colour, outline: Option<Stroke> },
    Texts { texts: Vec<(Point, String)>, size: f32, colour: Colour, lettering: Lettering },
}

impl Shapes {
    pub fn count(&self) -> usize {
        match self {
            Self::Polygons { corners, .. } => corners.len(),
            Self::Lines { ends, .. } => ends.len(),
            Self::Discs { centres, .. } => centres.len(),
            Self::Texts { texts, .. } => texts.len(),
        }
    }
}

/// Batches in painting order, from the back.
pub type Scene = Vec<Shapes>;
