//! The searches of bilevel programs and Pareto frontiers, against brute force and the papers' examples.

use proptest::prelude::*;
use tightknit::Status;
use tightknit::algebra::program::{Program, Row};
use tightknit::answer::{Outcome, Solution};
use tightknit::number::Number;
use tightknit::problems::bilevel::search::{self as bilevel, Listener, Region, Strength, disjunctive_cut};
use tightknit::problems::pareto::menu::{Menu, Point, Rule};
use tightknit::problems::pareto::search as pareto;
use tightknit::problems::within_work;
use tightknit::question::Sense;
use tightknit::search::{Context, Search};

use crate::harness::{cases, members_of};

fn stopped_at(last_poll: usize, search: impl FnOnce(&mut Context<'_>) -> Search) -> Outcome {
    let mut polls = 0;
    let mut watcher = |_: &Outcome, _: bool| {
        polls += 1;
        polls > last_poll
    };
    let mut context = Context::new(Sense::Minimise, &mut watcher).polling_always();
    let finished = search(&mut context).is_ok();
    context.conclude(finished)
}

fn dot(terms: &[i64], point: &[i64]) -> i64 {
    terms.iter().zip(point).map(|(term, value)| term * value).sum()
}

fn points(bounds: &[[i64; 2]]) -> Vec<Vec<i64>> {
    let Some(([least, most], rest)) = bounds.split_last() else { return vec![Vec::new()] };
    points(rest).iter().flat_map(|point| (*least..=*most).map(move |value| [point, &[value][..]].concat())).collect()
}

fn solutions(program: &Program) -> Vec<Vec<i64>> {
    let (leader, follower) = program.bounds.split_at(program.leaders);
    let slack = |row: &Row, point: &[i64]| dot(&row.terms, point) - row.least;
    let pain = |point: &Vec<i64>| {
        let reply = &point[program.leaders..];
        dot(&program.linear, reply) + program.squares.iter().map(|terms| dot(terms, reply).pow(2)).sum::<i64>()
    };
    let mut all = Vec::new();
    for choice in points(leader) {
        let mut open: Vec<Vec<i64>> = points(follower).iter().map(|reply| [&choice[..], reply].concat()).collect();
        open.retain(|point| program.follower_rows.iter().all(|row| slack(row, point) >= 0));
        let least = open.iter().map(pain).min();
        all.extend(open.into_iter().filter(|point| Some(pain(point)) == least));
    }
    let in_cone = |cone: &[Row], point: &[i64]| {
        slack(&cone[0], point) >= 0
            && i128::from(slack(&cone[0], point)).pow(2)
                >= cone[1..].iter().map(|row| i128::from(slack(row, point)).pow(2)).sum()
    };
    all.retain(|point| {
        program.leader_rows.iter().all(|row| slack(row, point) >= 0)
            && program.cones.iter().all(|cone| in_cone(cone, point))
    });
    all
}

fn solve(program: &Program, by_cuts: bool, last_poll: usize, mut check: impl FnMut(&[i64])) -> Outcome {
    let offer = &mut |cost, point: &[i64], context: &mut Context<'_>| {
        check(point);
        assert_eq!(cost, dot(&program.costs, point));
        context.offer(Number::whole(cost), Solution::default());
    };
    stopped_at(last_poll, |context| {
        bilevel::solve(program, by_cuts, &mut Listener { offer, draw: &|telling, _| telling }, context)
    })
}

fn random_program(size: i64, seed: u64) -> Program {
    let random = &mut fastrand::Rng::with_seed(seed);
    let (leaders, followers) = (random.usize(1..3), random.usize(1..4));
    let terms = |count: usize, size: i64, random: &mut fastrand::Rng| {
        Vec::from_iter((0..count).map(|_| random.i64(-size..=size)))
    };
    let rows = |most: usize, random: &mut fastrand::Rng| {
        let count = random.usize(..=most);
        Vec::from_iter(
            (0..count)
                .map(|_| Row { terms: terms(leaders + followers, size, random), least: random.i64(-2 * size..size) }),
        )
    };
    Program {
        leaders,
        bounds: (0..leaders + followers).map(|_| [random.i64(-3..=0), random.i64(0..5)]).collect(),
        costs: terms(leaders + followers, size, random),
        squares: (0..random.usize(..4)).map(|_| terms(followers, size.isqrt() + 2, random)).collect(),
        linear: terms(followers, size, random),
        follower_rows: rows(3, random),
        leader_rows: rows(1, random),
        cones: Vec::from_iter(Some(rows(3, random)).filter(|cone| cone.len() == 3)),
        units: Default::default(),
    }
}

/// The vectors, and whether they are all.
fn frontier(menu: &Menu, by_boxes: bool, last_poll: usize) -> (Vec<Vec<i64>>, bool) {
    let mut found = (Vec::new(), false);
    let offer = &mut |points: &[Point], is_whole, _: &mut Context<'_>| {
        assert!(points.iter().all(|point| point.vector == total(menu, point.items.iter().map(|&item| item as usize))));
        found = (points.iter().map(|point| point.vector.clone()).collect(), is_whole);
    };
    stopped_at(last_poll, |context| match by_boxes {
        true => pareto::by_boxes(menu, offer, &|_| Default::default(), context),
        false => pareto::by_layers(menu, offer, context),
    });
    found
}

fn total(menu: &Menu, items: impl Iterator<Item = usize> + Clone) -> Vec<i64> {
    (0..menu.objectives).map(|objective| items.clone().map(|item| menu.vectors[item][objective]).sum()).collect()
}

proptest! {
    #![proptest_config(cases(200))]

    #[test]
    fn programs_agree_with_brute_force_by_every_route(size in prop::sample::select(vec![4_i64, 4, 90, 100_000, 1_000_000_000]), seed: u64) {
        let program = random_program(size, seed);
        let all = solutions(&program);
        let best = all.iter().map(|point| Number::whole(dot(&program.costs, point))).min();
        // A variable with a huge range, which a row pins down, rules the table out.
        let mut wide = program.clone();
        let pin = |sign: i64, least| Row { terms: (0..wide.bounds.len()).map(|variable| sign * i64::from(variable == 0)).collect(), least };
        wide.leader_rows.extend([pin(1, wide.bounds[0][0])]);
        wide.bounds[0][0] = if size < 100 { -200_000_000 } else { wide.bounds[0][0] };
        for (program, by_cuts) in [(&program, false), (&program, true), (&wide, false)] {
            for last_poll in [usize::MAX, 0, 2, 7, 30] {
                let outcome = solve(program, by_cuts, last_poll, |point| assert!(all.iter().any(|own| own == point)));
                if outcome.status == Status::Stopped && last_poll < usize::MAX {
                    prop_assert!(best.is_none_or(|best| outcome.lower <= Some(best)));
                } else {
                    prop_assert_eq!((outcome.status, outcome.value), (best.map_or(Status::Infeasible, |_| Status::Optimal), best));
                }
            }
        }
    }

    #[test]
    fn frontiers_agree_with_brute_force_by_both_methods(
        side in 0..5_u32, objectives in 1..5_usize, most in 0..6_usize, selects: bool, span in prop::sample::select(vec![2_i64, 10, 1 << 40]), seed: u64,
    ) {
        let mut random = fastrand::Rng::with_seed(seed);
        let ends: Vec<_> = (0..side * side).map(|edge| (edge / side, edge % side)).filter(|_| random.u8(..4) > 0).take(12).collect();
        let vectors = ends.iter().map(|_| (0..objectives).map(|_| random.i64(-span..=span)).collect()).collect();
        let is_allowed = |items: &Vec<usize>| {
            let sides = items.iter().fold(0, |sides, &item| sides | 1 << ends[item].0 | 1 << (side + ends[item].1));
            if selects { items.len() <= most } else { items.len() == side as usize && sides + 1 == 1 << (2 * side) }
        };
        let rule = if selects { Rule::AtMost(most) } else { Rule::Matching { side: side as usize, ends: ends.clone() } };
        let menu = Menu { objectives, vectors, rule };
        let mut all: Vec<_> = (0..1 << ends.len()).map(members_of).filter(is_allowed).map(|items| total(&menu, items.into_iter())).collect();
        all.sort();
        let mut best: Vec<Vec<i64>> = Vec::new();
        for vector in all {
            if !best.iter().any(|other| other.iter().zip(&vector).all(|(other, own)| other <= own)) {
                best.push(vector);
            }
        }
        for by_boxes in [false, true] {
            prop_assert_eq!(frontier(&menu, by_boxes, usize::MAX), (best.clone(), true));
            for last_poll in [3, 20, 100] {
                let (found, is_whole) = frontier(&menu, by_boxes, last_poll);
                prop_assert!(found.iter().all(|vector| best.contains(vector)) && (!is_whole || found == best));
            }
        }
    }
}

fn moore_and_bard() -> Program {
    let rows = [([25, -20], -30), ([-1, -2], -10), ([-2, 1], -4), ([2, 10], 15)];
    Program {
        leaders: 1,
        bounds: vec![[0, 5]; 2],
        costs: vec![1, -1],
        squares: vec![vec![1]],
        linear: vec![0],
        follower_rows: rows.map(|(terms, least)| Row { terms: terms.into(), least }).into(),
        leader_rows: Vec::new(),
        cones: Vec::new(),
        units: Default::default(),
    }
}

#[test]
fn the_worked_program_comes_out_and_a_row_matters_by_whose_it_is() {
    let (mut leaders, mut followers, row) = (moore_and_bard(), moore_and_bard(), Row { terms: vec![0, 1], least: 3 });
    leaders.leader_rows.push(row.clone());
    followers.follower_rows.push(row);
    for by_cuts in [false, true] {
        for (program, best) in [(&moore_and_bard(), vec![1, 2]), (&leaders, Vec::new()), (&followers, vec![2, 3])] {
            let mut last = Vec::new();
            let status = solve(program, by_cuts, usize::MAX, |point| last = point.to_vec()).status;
            assert_eq!((status, last), (if best.is_empty() { Status::Infeasible } else { Status::Optimal }, best));
        }
    }
}

#[test]
fn the_four_cuts_of_the_picture_come_out() {
    let program = moore_and_bard();
    for (reply, strength, [x, y, most]) in [
        (2, Strength::Hull, [-1.25, 3.1, 5.7]),
        (3, Strength::Hull, [0.0, 1.0, 3.0]),
        (2, Strength::WholePieces, [0.0, 1.0, 2.0]),
        (2, Strength::OneTangent, [-5.0, 18.0, 41.0]),
    ] {
        let cut = |context: &mut Context<'_>| {
            disjunctive_cut(&program, &Region::of(&program), &[2.0, 4.0], &[reply], strength, context)
        };
        let cut = within_work(u64::MAX, cut).flatten().unwrap();
        let scale = y / cut.terms[1];
        assert!(
            scale < 0.0 && (cut.terms[0] * scale - x).abs() < 1e-4 && (cut.least * scale - most).abs() < 1e-3,
            "{cut:?}"
        );
    }
}

#[test]
fn the_worked_frontiers_come_out() {
    let vectors = [[1, 5], [3, 3], [4, 1], [2, 4], [5, 1], [1, 6], [6, 2], [2, 2], [3, 4]].map(Vec::from).into();
    let assignment = Menu {
        objectives: 2,
        vectors,
        rule: Rule::Matching { side: 3, ends: (0..9).map(|edge| (edge / 3, edge % 3)).collect() },
    };
    let selection = Menu {
        objectives: 2,
        vectors: [[-5, 0], [0, -5], [-2, -2], [-3, -1]].map(Vec::from).into(),
        rule: Rule::AtMost(2),
    };
    for by_boxes in [false, true] {
        assert_eq!(frontier(&assignment, by_boxes, usize::MAX).0, [[4, 13], [8, 7], [15, 4]]);
        assert_eq!(frontier(&selection, by_boxes, usize::MAX).0, [[-8, -1], [-7, -2], [-5, -5], [-3, -6], [-2, -7]]);
    }
}
