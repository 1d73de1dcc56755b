//! Checks a point from the definition. The deep check solves the follower again, by halving its box.

use super::program::{Program, Row};
use crate::search::{Context, Search};

fn times(terms: &[i64], values: &[i64]) -> i128 {
    terms.iter().zip(values).map(|(&term, &value)| i128::from(term) * i128::from(value)).sum()
}

fn slack(row: &Row, point: &[i64]) -> i128 {
    times(&row.terms, point) - i128::from(row.least)
}

/// The first thing that a point breaks.
pub fn flaw(program: &Program, point: &[i64]) -> Option<String> {
    if point.len() != program.bounds.len() {
        return Some("x or y has the wrong length".into());
    }
    if let Some(variable) =
        point.iter().zip(&program.bounds).position(|(value, [least, most])| value < least || value > most)
    {
        return Some(format!("{} is outside its bounds", program.name(variable)));
    }
    let broken = |rows: &[Row]| rows.iter().position(|row| slack(row, point) < 0);
    let is_outside = |cone: &Vec<Row>| {
        let mut slacks = cone.iter().map(|row| slack(row, point));
        slacks.next().is_some_and(|first| first < 0 || first * first < slacks.map(|other| other * other).sum())
    };
    let flaws = [
        ("the follower's row", broken(&program.follower_rows)),
        ("the leader's row", broken(&program.leader_rows)),
        ("the leader's cone", program.cones.iter().position(is_outside)),
    ];
    flaws.into_iter().find_map(|(item, place)| Some(format!("{item} {} does not hold", place? + 1)))
}

pub fn leaders_cost(program: &Program, point: &[i64]) -> i64 {
    times(&program.costs, point) as i64
}

pub fn followers_cost(program: &Program, reply: &[i64]) -> i64 {
    (program.squares.iter().map(|terms| times(terms, reply).pow(2)).sum::<i128>() + times(&program.linear, reply))
        as i64
}

/// A y that the follower would rather have than the point's.
pub fn better_reply(program: &Program, point: &[i64], context: &mut Context<'_>) -> Search<Option<Vec<i64>>> {
    let (leader, reply) = point.split_at(program.leaders);
    let (cost, mut open) =
        (i128::from(followers_cost(program, reply)), vec![program.bounds[program.leaders..].to_vec()]);
    while let Some(bounds) = open.pop() {
        context.spend(50 + 4 * bounds.len() * (1 + program.squares.len() + program.follower_rows.len()))?;
        let ends = |terms: &[i64]| {
            let products =
                terms.iter().zip(&bounds).map(|(&term, bounds)| bounds.map(|end| i128::from(term) * i128::from(end)));
            products.fold((0, 0), |(least, most), [one, other]| (least + one.min(other), most + one.max(other)))
        };
        let can_hold = |row: &Row| times(&row.terms, leader) + ends(&row.terms[leader.len()..]).1 >= row.least.into();
        let squares =
            program.squares.iter().map(|terms| ends(terms)).map(|(least, most)| least.max(-most).max(0).pow(2));
        if !program.follower_rows.iter().all(can_hold) || squares.sum::<i128>() + ends(&program.linear).0 >= cost {
            continue;
        }
        let Some(variable) = (0..bounds.len())
            .filter(|&own| bounds[own][0] < bounds[own][1])
            .max_by_key(|&own| bounds[own][1] - bounds[own][0])
        else {
            return Ok(Some(bounds.iter().map(|bounds| bounds[0]).collect()));
        };
        let ([least, most], middle) = (bounds[variable], (bounds[variable][0] + bounds[variable][1]).div_euclid(2));
        open.extend(
            [[middle + 1, most], [least, middle]]
                .map(|half| [&bounds[..variable], &[half], &bounds[variable + 1..]].concat()),
        );
    }
    Ok(None)
}
