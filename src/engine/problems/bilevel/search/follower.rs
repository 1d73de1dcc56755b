//! The follower's best reply, by branch-and-bound. The objective is convex, so its tangents lie below it.

use super::super::program::{Program, Row};
use super::measures::{dot, volume};
use super::region::{Lowest, Region, fractional, real, rounded};
use crate::search::{Context, Search};

/// A box with fewer points is not worth a linear program.
const SMALL_BOX: f64 = 200.0;
/// Steps of Frank and Wolfe at a node, each of which gives a bound.
const STEPS: usize = 4;

/// `known` is a reply that meets the rows, and stays unless another is better. `None` if there is no reply.
pub fn best_reply(
    program: &Program,
    leader: &[i64],
    known: Option<&[i64]>,
    context: &mut Context<'_>,
) -> Search<Option<Vec<i64>>> {
    let own =
        |row: &Row| Row { terms: row.terms[program.leaders..].to_vec(), least: row.least - dot(&row.terms, leader) };
    let root = Region {
        bounds: program.bounds[program.leaders..].to_vec(),
        rows: program.follower_rows.iter().map(own).collect(),
        planes: Vec::new(),
    };
    let start = known.map_or_else(|| vec![0.0; root.bounds.len()], real);
    let (mut best, mut open) =
        ((known.map_or(i64::MAX, |known| program.pain(known)), known.map(<[_]>::to_vec)), vec![(root, start)]);
    'nodes: while let Some((mut region, mut point)) = open.pop() {
        context.spend(200 + 6 * program.squares.len() * point.len())?;
        if !region.tighten(context)? || program.least_pain(&region.bounds) >= best.0 {
            continue;
        }
        point
            .iter_mut()
            .zip(&region.bounds)
            .for_each(|(value, &[least, most])| *value = value.clamp(least as f64, most as f64));
        for step in (0..STEPS).filter(|_| volume(&region.bounds) > SMALL_BOX) {
            let (value, gradient) = program.tangent(&point);
            let (vertex, lowest) = match region.lowest(&gradient, context)? {
                Lowest::At(vertex, lowest) => (vertex, lowest),
                Lowest::Empty => continue 'nodes,
                Lowest::Unknown => break,
            };
            let here: f64 = gradient.iter().zip(&point).map(|(slope, own)| slope * own).sum();
            if value + lowest - here - 1e-9 * (value.abs() + here.abs()) > (best.0 - 1) as f64 {
                continue 'nodes;
            }
            // Along the way to the vertex the objective is a parabola. The first point may be outside the rows.
            let (there, fall) = (program.tangent(&vertex).0, here - lowest);
            let is_inside = step > 0 || region.rows.iter().all(|row| super::Plane::from(row).slack(&point) >= -1e-6);
            let share = if is_inside { (fall / (2.0 * (there - value + fall)).max(1e-9)).clamp(0.0, 1.0) } else { 1.0 };
            point.iter_mut().zip(vertex).for_each(|(own, vertex)| *own += share * (vertex - *own));
        }
        let reply = rounded(&point, &region.bounds);
        if program.pain(&reply) < best.0 && region.rows.iter().all(|row| row.slack(&reply) >= 0) {
            best = (program.pain(&reply), Some(reply));
        }
        let is_free = |&(variable, _): &(usize, i64)| region.bounds[variable][0] < region.bounds[variable][1];
        if let Some((variable, value)) = fractional(&point).filter(is_free).or_else(|| region.widest()) {
            let mut halves = region.split(variable, value);
            if point[variable] < value as f64 + 0.5 {
                halves.reverse();
            }
            open.extend(halves.map(|half| (half, point.clone())));
        }
    }
    Ok(best.1)
}
