//! The marks of a program: a point, and where the search stands in the plane of one x and one y.

use super::check::{followers_cost, leaders_cost};
use super::program::Program;
use super::search::{Plane, Region, Sight, Strength, kept_pieces};
use super::variants;
use crate::algebra::json::sum;
use crate::algebra::plane::{Corner, clipped, hull, parabola, polygon, side};
use crate::answer::{Mark, Plotted, Role};
use crate::number::Number;
use crate::problems::within_work;
use crate::search::story::{Phrase, Telling};

/// A longer cut is not written out.
const MOST_TERMS: usize = 12;
const PIECES_WORK: u64 = 10_000_000;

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
    let short_cut = sight.cut.filter(|cut| cut.terms.len() <= MOST_TERMS);
    telling.formula = short_cut.map(|cut| Phrase::new(formula(program, cut), &[]));
    if program.bounds.len() == 2 {
        telling.marks.extend(picture(program, sight, Strength::Hull));
        telling.variants = sight.cut.and_then(|_| variants::of(program, sight)).unwrap_or_default();
    }
    telling
}

/// The formula and the marks of a cut of this strength.
pub fn cut_picture(program: &Program, sight: Sight<'_>, strength: Strength) -> (String, Vec<Mark>) {
    (sight.cut.map(|cut| formula(program, cut)).unwrap_or_default(), picture(program, sight, strength))
}

fn side_of(plane: &Plane) -> [f64; 3] {
    [plane.terms[0], plane.terms[1], plane.least]
}

fn picture(program: &Program, sight: Sight<'_>, strength: Strength) -> Vec<Mark> {
    let region =
        sight.region.planes.iter().map(side_of).fold(polygon(&sight.region.bounds, &sight.region.rows), clipped);
    let mut marks = Vec::from_iter(shape(Plotted::Region, "still searched", &region));
    if let (Some(cut), Some(reply), Some(point)) = (sight.cut, sight.reply, sight.point) {
        let kept = parts(program, sight.region, point, reply, strength);
        let mut pieces = Vec::from_iter(kept.map(|sides| sides.into_iter().fold(region.clone(), clipped)));
        pieces.retain(|piece| !piece.is_empty());
        marks.extend(pieces.iter().filter_map(|piece| shape(Plotted::Piece, "may hold solutions", piece)));
        marks.extend(shape(Plotted::CutOff, "cut off", &clipped(region, side_of(cut).map(|number| -number))));
        marks.extend(shape(Plotted::Hull, "the pieces' hull", &hull(&pieces.concat())));
    }
    if let Some(&[x, y]) = sight.point {
        let arrow = sight.reply.map(|reply| [[x, y], [x, reply[0] as f64]]);
        marks.extend(arrow.and_then(|arrow| shape(Plotted::Reply, "the follower's reply", &arrow)));
        marks.extend(shape(Plotted::Wish, "the leader's wish", &[[x, y]]));
    }
    marks
}

/// The sides of each piece of the disjunction.
fn parts(
    program: &Program,
    region: &Region,
    point: &[f64],
    reply: &[i64],
    strength: Strength,
) -> impl Iterator<Item = Vec<[f64; 3]>> + use<> {
    let as_good = match strength {
        Strength::OneTangent => vec![side_of(&Plane::tangent(program, &point[1..], program.pain(reply)))],
        Strength::Hull | Strength::WholePieces => as_good_as(program, reply[0] as f64),
    };
    let forbidding = within_work(PIECES_WORK, |context| kept_pieces(program, region, reply, strength, context));
    forbidding.into_iter().flatten().map(|row| vec![side(&row)]).chain([as_good])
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
fn formula(program: &Program, cut: &Plane) -> String {
    let largest = cut.terms.iter().fold(f64::MIN_POSITIVE, |most, term| term.abs().max(most));
    let brief = |number: f64| (-number / largest * 1e3).round() / 1e3 + 0.0;
    let terms = cut.terms.iter().enumerate().map(|(variable, &term)| (brief(term), program.name(variable)));
    format!("{} ≤ {}", sum(terms.collect()), brief(cut.least)).replace('-', "−")
}
