//! Vertices that are chosen only in part, each filled like a pie chart.

use super::labels::SMALLEST_RADIUS_FOR_INSIDE;
use super::{Colour, Shapes, Stroke};
use crate::answer::Role;
use crate::layout::Point;

/// The cosine and sine of a hundredth of a turn. Turning by it, unlike calling a sine, is the same on every machine.
const ONE_PERCENT: (f32, f32) = (0.998_026_7, 0.062_790_52);

/// The role in whose colour a vertex is partly filled.
pub fn filling(is_deleted: bool) -> Role {
    if is_deleted { Role::Deleted } else { Role::Member }
}

/// Filled clockwise from the top, in a colour that leaves a name on it legible.
pub fn pie(centre: Point, radius: f32, percent: u8, role: Role) -> [Shapes; 2] {
    let width = (radius * 0.13).max(1.0);
    let corners = vec![sector(centre, radius - width / 2.0, 0, percent.into())];
    let colour = if radius < SMALLEST_RADIUS_FOR_INSIDE { Colour::Strong(role) } else { Colour::Half(role) };
    let outline = Some(Stroke::solid(Colour::Strong(role), width));
    [
        Shapes::Discs { centres: vec![centre], radius, fill: Colour::Paper, outline },
        Shapes::Polygons { corners, colour },
    ]
}

/// The corners of a slice between two percentages of a turn, clockwise from the top.
pub fn sector(centre: Point, radius: f32, from: usize, to: usize) -> Vec<Point> {
    let (cosine, sine) = ONE_PERCENT;
    let turn = |arm: &Point| Some(Point { x: arm.x * cosine - arm.y * sine, y: arm.x * sine + arm.y * cosine });
    let arms = std::iter::successors(Some(Point { x: 0.0, y: -radius }), turn);
    arms.take(to + 1).skip(from).map(|arm| centre + arm).chain([centre]).collect()
}
