//! The plane of a program with one x and one y: its polygons, and its whole points column by column.

use super::program::{Program, Row};

/// A larger box is drawn without its whole points.
const MOST_POINTS: i64 = 2_500;

pub type Corner = [f64; 2];

/// A whole point that meets the follower's rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dot {
    pub place: [i64; 2],
    pub is_best_reply: bool,
    pub suits_leader: bool,
}

/// The part of a convex polygon where `across`·x + `up`·y ≥ `least`.
pub fn clipped(polygon: Vec<Corner>, [across, up, least]: [f64; 3]) -> Vec<Corner> {
    let (slack, mut kept) = (|[x, y]: Corner| across * x + up * y - least, Vec::new());
    for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        kept.extend((slack(from) >= 0.0).then_some(from));
        if slack(from) * slack(to) < 0.0 {
            let share = slack(from) / (slack(from) - slack(to));
            kept.push([0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis])));
        }
    }
    kept
}

/// The corners of the convex hull, found by wrapping: there are only a few dozen.
pub fn hull(corners: &[Corner]) -> Vec<Corner> {
    let lowest = corners.iter().copied().reduce(|least, own| if own < least { own } else { least });
    let mut hull = Vec::from_iter(lowest);
    while let Some(&[x, y]) = hull.last().filter(|_| hull.len() <= corners.len()) {
        let further_out = |next: Corner, own: Corner| {
            let ([across, up], [own_across, own_up]) = ([next[0] - x, next[1] - y], [own[0] - x, own[1] - y]);
            let turn = across * own_up - up * own_across;
            let is_longer = own_across.abs() + own_up.abs() > across.abs() + up.abs();
            if turn < -1e-9 || turn <= 1e-9 && is_longer { own } else { next }
        };
        let next = corners.iter().copied().fold([x, y], further_out);
        if hull.iter().any(|own| (own[0] - next[0]).abs() + (own[1] - next[1]).abs() < 1e-9) {
            break;
        }
        hull.push(next);
    }
    hull
}

pub fn side(row: &Row) -> [f64; 3] {
    [row.terms[0], row.terms[1], row.least].map(|number| number as f64)
}

pub fn polygon<'row>(bounds: &[[i64; 2]], rows: impl IntoIterator<Item = &'row Row>) -> Vec<Corner> {
    let corners = [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(x, y)| [bounds[0][x] as f64, bounds[1][y] as f64]);
    rows.into_iter().map(side).fold(corners.into(), clipped)
}

/// The follower's objective is the first times y², plus the second times y.
pub fn parabola(program: &Program) -> [f64; 2] {
    [program.squares.iter().map(|terms| terms[0] as f64 * terms[0] as f64).sum(), program.linear[0] as f64]
}

/// `None` if there are too many to draw.
pub fn dots(program: &Program) -> Option<Vec<Dot>> {
    let ([across, up], [square, linear]) = ([program.bounds[0], program.bounds[1]], parabola(program));
    if (across[1] - across[0] + 1).saturating_mul(up[1] - up[0] + 1) > MOST_POINTS {
        return None;
    }
    let (cost, mut dots) = (|y: i64| (square * y as f64 + linear) * y as f64, Vec::new());
    for x in across[0]..=across[1] {
        let slack = |row: &Row, y: i64| i128::from(row.terms[0] * x + row.terms[1] * y - row.least);
        let meets = |rows: &[Row], y| rows.iter().all(|row| slack(row, y) >= 0);
        let is_within = |cone: &[Row], y| {
            let others: i128 = cone[1..].iter().map(|row| slack(row, y).pow(2)).sum();
            meets(&cone[..1], y) && slack(&cone[0], y).pow(2) >= others
        };
        let column = Vec::from_iter((up[0]..=up[1]).filter(|&y| meets(&program.follower_rows, y)));
        let least = column.iter().map(|&y| cost(y)).fold(f64::INFINITY, f64::min);
        dots.extend(column.into_iter().map(|y| Dot {
            place: [x, y],
            is_best_reply: cost(y) == least,
            suits_leader: meets(&program.leader_rows, y) && program.cones.iter().all(|cone| is_within(cone, y)),
        }));
    }
    Some(dots)
}
