//! Plane geometry for pictures.

use crate::layout::{EDGE_LENGTH, Point};
use crate::order::Ordered;

/// So many vertices are enough to tell how crowded a layout is.
const SPACING_SAMPLES: usize = 48;

pub fn distance(first: Point, second: Point) -> f32 {
    squared_distance(first, second).sqrt()
}

fn squared_distance(first: Point, second: Point) -> f32 {
    let (across, down) = (first.x - second.x, first.y - second.y);
    across * across + down * down
}

pub fn shifted(point: Point, right: f32, down: f32) -> Point {
    Point { x: point.x + right, y: point.y + down }
}

/// The usual distance from a vertex to the nearest other one, which decides how large vertices can be drawn.
pub fn spacing(positions: &[Point]) -> f32 {
    let nearest = |&point: &Point| {
        let others = positions.iter().map(|&other| squared_distance(point, other));
        others
            .fold(EDGE_LENGTH * EDGE_LENGTH, |least, apart| if apart > 0.0 && apart < least { apart } else { least })
            .sqrt()
    };
    let step = positions.len().div_ceil(SPACING_SAMPLES).max(1);
    let mut samples: Vec<f32> = positions.iter().step_by(step).map(nearest).collect();
    samples.order_by(f32::total_cmp);
    samples.get(samples.len() / 2).copied().unwrap_or(EDGE_LENGTH)
}

/// The step of length 1 along a line, and the one at right angles to it.
pub fn directions([from, to]: [Point; 2]) -> (Point, Point) {
    let along = (to - from) * (1.0 / distance(from, to).max(f32::EPSILON));
    (along, Point { x: -along.y, y: along.x })
}

pub fn distance_to_line(point: Point, [from, to]: [Point; 2]) -> f32 {
    let (along, offset) = (to - from, point - from);
    let share = (offset.x * along.x + offset.y * along.y) / squared_distance(from, to).max(f32::EPSILON);
    distance(point, from + along * share.clamp(0.0, 1.0))
}

/// Whether a polygon holds a point, by the even-odd rule.
pub fn encloses(corners: &[Point], point: Point) -> bool {
    let passes_right = |(from, to): &(&Point, &Point)| {
        (from.y > point.y) != (to.y > point.y)
            && point.x < from.x + (point.y - from.y) / (to.y - from.y) * (to.x - from.x)
    };
    corners.iter().zip(corners.iter().cycle().skip(1)).filter(passes_right).count() % 2 == 1
}

/// A number from 0 to 4 that grows with a step's angle. Unlike an arc tangent it is the same on every machine.
pub fn bearing(step: Point) -> f32 {
    let share = step.x / (step.x.abs() + step.y.abs()).max(f32::EPSILON);
    if step.y < 0.0 { 3.0 + share } else { 1.0 - share }
}
