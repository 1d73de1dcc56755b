//! The disjunctive cuts of Gaar, Lee, Ljubić, Sinnl and Tanınmış, by linear programs alone.
//!
//! The deepest cut whose terms add up to 1 in size is found by turns: one program proposes a cut that holds at the
//! corners met so far, and one for each piece finds the corner where it holds least. The piece in which y is as good as
//! the reply is curved, and stands as the tangents that contain it.

use super::super::program::{Program, Row};
use super::measures::dot;
use super::region::{Lowest, Plane, Region, real};
use crate::search::linear::{self, LinearProgram, Relaxation};
use crate::search::{Context, Search};

const MOST_ROUNDS: usize = 60;
/// A cut must part the point from the pieces by this much.
const LEAST_DEPTH: f64 = 1e-3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strength {
    /// The curved piece is only its tangent at the point.
    OneTangent,
    Hull,
    /// Pieces that plainly hold no whole point are dropped.
    WholePieces,
}

/// For each of the follower's rows, the x that make this reply break it.
pub fn pieces(program: &Program, reply: &[i64]) -> Vec<Row> {
    let piece = |row: &Row| {
        let (leader, own) = row.terms.split_at(program.leaders);
        let terms = leader.iter().map(|term| -term).chain(own.iter().map(|_| 0)).collect();
        Row { terms, least: 1 - row.least + dot(own, reply) }
    };
    program.follower_rows.iter().map(piece).collect()
}

/// Those of the [`pieces`] that a cut of this strength must spare.
pub fn kept_pieces(
    program: &Program,
    region: &Region,
    reply: &[i64],
    strength: Strength,
    context: &mut Context<'_>,
) -> Search<Vec<Row>> {
    let mut kept = Vec::new();
    for row in pieces(program, reply) {
        let can_hold = super::measures::range(&row.terms, &region.bounds)[1] >= row.least;
        if can_hold && (strength != Strength::WholePieces || with(region, row.clone()).tighten(context)?) {
            kept.push(row);
        }
    }
    Ok(kept)
}

fn with(region: &Region, row: Row) -> Region {
    let mut part = region.clone();
    part.rows.push(row);
    part
}

/// A cut that holds for every solution in the region and not at the point, where the follower prefers the reply.
pub fn disjunctive_cut(
    program: &Program,
    region: &Region,
    point: &[f64],
    reply: &[i64],
    strength: Strength,
    context: &mut Context<'_>,
) -> Search<Option<Plane>> {
    let (cap, leaders, mut parts) = (program.pain(reply), program.leaders, vec![region.clone()]);
    parts[0].planes.push(Plane::tangent(program, &point[leaders..], cap));
    parts[0].planes.extend((strength != Strength::OneTangent).then(|| Plane::tangent(program, &real(reply), cap)));
    parts.extend(kept_pieces(program, region, reply, strength, context)?.into_iter().map(|row| with(region, row)));
    let (mut corners, mut proposal, mut best) =
        (Vec::new(), Plane { terms: real(&program.costs), least: f64::INFINITY }, None::<Plane>);
    for _ in 0..MOST_ROUNDS {
        let (mut least, before) = (f64::INFINITY, corners.len());
        for (index, part) in parts.iter_mut().enumerate() {
            match part.lowest(&proposal.terms, context)? {
                Lowest::At(corner, lowest) => {
                    least = least.min(lowest);
                    let tangent = (index == 0 && strength != Strength::OneTangent)
                        .then(|| Plane::tangent(program, &corner[leaders..], cap));
                    part.planes.extend(tangent.filter(|tangent| tangent.violation(&corner) > 1e-4));
                    corners.extend((proposal.slack(&corner) < -1e-7).then_some(corner));
                }
                Lowest::Empty => {}
                Lowest::Unknown => return Ok(None),
            }
        }
        let cut = Plane { least, ..proposal };
        if before > 0
            && least.is_finite()
            && -cut.slack(point) > best.as_ref().map_or(LEAST_DEPTH, |best| -best.slack(point))
        {
            best = Some(cut);
        }
        let Some(next) = (corners.len() > before).then(|| propose(point, &corners, context)).transpose()?.flatten()
        else {
            break;
        };
        proposal = next;
    }
    Ok(best)
}

/// The variables are the depth of the cut, and the positive and negative part of each term.
fn propose(point: &[f64], corners: &[Vec<f64>], context: &mut Context<'_>) -> Search<Option<Plane>> {
    let (mut program, count) = (LinearProgram::default(), 2 * point.len() as u32);
    program.add_variable(-1.0, 0.0, f64::INFINITY);
    (0..count).for_each(|_| program.add_variable(0.0, 0.0, 1.0));
    program.add_row(&linear::Row { terms: (1..=count).map(|variable| (variable, -1.0)).collect(), least: -1.0 });
    for corner in corners {
        let offsets = corner.iter().zip(point).flat_map(|(own, point)| [own - point, point - own]);
        let terms = (1..).zip(offsets).filter(|term| term.1.abs() > 1e-9).chain([(0, -1.0)]).collect();
        program.add_row(&linear::Row { terms, least: 0.0 });
    }
    let Relaxation::Solved(optimum) = program.solve(context)? else { return Ok(None) };
    let values: Vec<f64> = optimum.values().collect();
    let mut plane = Plane { terms: values[1..].chunks_exact(2).map(|parts| parts[0] - parts[1]).collect(), least: 0.0 };
    plane.least = plane.slack(point) + values[0];
    Ok((values[0] > LEAST_DEPTH).then_some(plane))
}
