//! The marks of a program: a point, and where the search stands in the plane of one x and one y.

use super::check::{followers_cost, leaders_cost};
use super::program::Program;
use super::search::{Plane, Sight, pieces};
use crate::algebra::json::sum;
use crate::algebra::plane::{Corner, clipped, parabola, polygon, side};
use crate::answer::{Mark, Plotted, Role};
use crate::number::Number;
use crate::search::story::{Phrase, Telling};

/// A longer cut is not written out.
const MOST_TERMS: usize = 12;

/// The leader's, then the follower's.
pub fn costs(program: &Program, point: &[i64]) -> [Number; 2] {
    let follower = Number::whole(followers_cost(program, &point[program.leaders..])) * program.units.follower;
    [program.number(leaders_cost(program, point)), follower + program.units.constant]
}

pub fn point(program: &Program, label: &str, point: &[i64]) -> Mark {
    let values = point.iter().copied().map(Number::whole).chain(costs(program, point)).collect();
    Mark { values, ..Mark::new(Role::Plotted(Plotted::Point), label, &[]) }
}

fn shape(kind: Plotted, label: &str, corners: &[Corner]) -> Option<Mark> {
    let number = |&real: &f64| match real.abs() {
        ..1e9 => Number::new((real * 1e3).round() as i64, 1_000),
        _ => Number::whole(real as i64),
    };
    let values = corners.iter().flatten().map(number).collect();
    (!corners.is_empty()).then(|| Mark { values, ..Mark::new(Role::Plotted(kind), label, &[]) })
}

pub fn step(program: &Program, mut telling: Telling, sight: Sight<'_>) -> Telling {
    telling.formula = sight.cut.filter(|cut| cut.terms.len() <= MOST_TERMS).map(|cut| formula(program, cut));
    if program.bounds.len() != 2 {
        return telling;
    }
    let of_plane = |plane: &Plane| [plane.terms[0], plane.terms[1], plane.least];
    let region =
        sight.region.planes.iter().map(of_plane).fold(polygon(&sight.region.bounds, &sight.region.rows), clipped);
    let marks = &mut telling.marks;
    marks.extend(shape(Plotted::Region, "still searched", &region));
    if let Some((cut, reply)) = sight.cut.zip(sight.reply) {
        let forbidding = pieces(program, reply).into_iter().map(|row| clipped(region.clone(), side(&row)));
        let as_good = as_good_as(program, reply[0] as f64).into_iter().fold(region.clone(), clipped);
        marks.extend(
            forbidding.chain([as_good]).filter_map(|piece| shape(Plotted::Piece, "may hold solutions", &piece)),
        );
        marks.extend(shape(Plotted::CutOff, "cut off", &clipped(region, of_plane(cut).map(|number| -number))));
    }
    if let Some(&[x, y]) = sight.point {
        let arrow = sight.reply.map(|reply| [[x, y], [x, reply[0] as f64]]);
        marks.extend(arrow.and_then(|arrow| shape(Plotted::Reply, "the follower's reply", &arrow)));
        marks.extend(shape(Plotted::Wish, "the leader's wish", &[[x, y]]));
    }
    telling
}

/// The sides of the band of y that cost the follower no more than this one.
fn as_good_as(program: &Program, reply: f64) -> Vec<[f64; 3]> {
    let [square, linear] = parabola(program);
    if square == 0.0 {
        return vec![[0.0, -linear, -linear * reply]];
    }
    let mirrored = -linear / square - reply;
    vec![[0.0, 1.0, reply.min(mirrored)], [0.0, -1.0, -reply.max(mirrored)]]
}

/// Scaled so that its largest factor is 1.
fn formula(program: &Program, cut: &Plane) -> Phrase {
    let largest = cut.terms.iter().fold(f64::MIN_POSITIVE, |most, term| term.abs().max(most));
    let brief = |number: f64| (-number / largest * 1e3).round() / 1e3 + 0.0;
    let terms = cut.terms.iter().enumerate().map(|(variable, &term)| (brief(term), program.name(variable)));
    Phrase::new(format!("{} ≤ {}", sum(terms.collect()), brief(cut.least)).replace('-', "−"), &[])
}
