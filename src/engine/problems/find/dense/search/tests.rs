//! Each search and bound alone against brute force. In a run they take turns, and the first hides the others' faults.

#![expect(clippy::disallowed_methods, reason = "these tests only run natively")]

use super::best::Best;
use super::bitsets::dolls::dolls;
use super::bitsets::roots::Roots;
use super::bitsets::tree::tree;
use super::bitsets::whole::{self, Whole};
use super::ceiling::Ceiling;
use super::goal::{Goal, Prover, Rule, Verdict};
use super::lists::growth::Growth;
use super::lists::loads::Loads;
use super::lists::scattered::Scattered;
use super::walk::Walk;
use super::{classes, spectrum};
use crate::answer::Outcome;
use crate::graph::{Compact, VertexId};
use crate::number::Number;
use crate::problems::find::dense::model::{Model, needed_edges, pairs};
use crate::question::Sense;
use crate::search::ranked::Ranked;
use crate::search::story::Place;
use crate::search::{Context, Search};

fn is_connected(rows: &[u64], set: u64) -> bool {
    let step =
        |reached: u64| (0..rows.len()).filter(|own| reached >> own & 1 == 1).fold(reached, |all, own| all | rows[own]);
    (0..set.count_ones()).fold(set & set.wrapping_neg(), |reached, _| step(reached) & set) == set
}

fn is_group(rows: &[u64], set: u64, model: Model) -> bool {
    let size = set.count_ones() as usize;
    let degrees =
        || (0..rows.len()).filter(|own| set >> own & 1 == 1).map(|own| (rows[own] & set).count_ones() as usize);
    let edges = degrees().sum::<usize>() as u64 / 2;
    let mut subsets = std::iter::successors(Some(set), |&subset| subset.checked_sub(1).map(|less| less & set));
    match model {
        Model::Clique => edges == pairs(size),
        Model::Defective(k) => edges + k as u64 >= pairs(size),
        Model::Plex(s) => degrees().all(|degree| degree + s >= size),
        Model::Bundle(s) => {
            is_group(rows, set, Model::Plex(s))
                && subsets.all(|rest| rest.count_ones() as usize <= s || is_connected(rows, rest))
        }
        Model::Quasi { gamma, connected } => {
            edges >= needed_edges(gamma, size) && (!connected || is_connected(rows, set))
        }
    }
}

/// Hands each model on each of so many seeded graphs to `test`, with the ranked graph's rows.
fn for_each_case(
    count: u64,
    sizes: std::ops::Range<u32>,
    mut test: impl FnMut(&Ranked, &[u64], Model, &mut Context<'_>) -> Search,
) {
    for seed in 0..count {
        let mut random = fastrand::Rng::with_seed(seed);
        let (size, density) = (random.u32(sizes.clone()), random.f64());
        let all = (0..size).flat_map(|later| (0..later).map(move |earlier| (later, earlier)));
        let edges: Vec<_> = all.filter(|_| random.f64() < density).collect();
        let quasi = Model::Quasi { gamma: Number::new(random.i64(1..=20), 20), connected: false };
        let (s, k) = (random.usize(2..7), random.usize(1..12));
        for model in [Model::Clique, Model::Plex(s), Model::Bundle(s), Model::Defective(k), quasi] {
            let mut never = |_: &Outcome, _: bool| false;
            let mut context = Context::new(Sense::Maximise, &mut never);
            let ranked = Ranked::new(&Compact::from_edges(size as usize, edges.iter().copied()), &mut context).unwrap();
            let rows: Vec<u64> = (0..size).map(|vertex| set_of(ranked.graph.neighbours(vertex))).collect();
            test(&ranked, &rows, model, &mut context).unwrap();
        }
    }
}

fn set_of(vertices: &[VertexId]) -> u64 {
    vertices.iter().fold(0, |set, vertex| set | 1 << vertex)
}

fn optimum(rows: &[u64], model: Model) -> usize {
    let better = |best: u32, set: u64| {
        if set.count_ones() > best && is_group(rows, set, model) { set.count_ones() } else { best }
    };
    (0..1 << rows.len()).rev().fold(0, better) as usize
}

fn provers(ranked: &Ranked, goal: Goal) -> Vec<Box<dyn Prover + '_>> {
    let (place, limit) = (Place::default(), ranked.core_size(goal.least_degree()));
    let mut provers: Vec<Box<dyn Prover>> =
        vec![Box::new(Roots::new(ranked, goal, 0, place)), Box::new(Scattered::new(ranked, goal, 0..limit))];
    if limit > 0 {
        provers.push(Box::new(Whole::new(ranked, goal)));
    }
    if let Rule::Missing(_) = goal.rule {
        provers.extend::<[Box<dyn Prover>; 2]>([
            Box::new(Loads::new(ranked, goal, false)),
            Box::new(Growth::new(ranked, goal, place)),
        ]);
    }
    provers
}

/// In the shortest turns, so that every place to pause is tried. `None` if that much work did not settle it.
fn settle(prover: &mut dyn Prover, work: u64, context: &mut Context<'_>) -> Search<Option<Option<Vec<VertexId>>>> {
    context.limited(work, |context| {
        loop {
            match prover.advance(context.work() + 1, context)? {
                Verdict::Open => {}
                Verdict::Refuted => return Ok(None),
                Verdict::Found(group) => return Ok(Some(group)),
            }
        }
    })
}

#[test]
fn each_search_finds_the_optimum_and_refutes_one_more() {
    for_each_case(400, 2..13, |ranked, rows, model, context| {
        let optimum = optimum(rows, model);
        for size in optimum.max(2)..=optimum + 1 {
            for (turn, mut prover) in provers(ranked, Goal::new(model, size)).into_iter().enumerate() {
                let found = settle(&mut *prover, u64::MAX, context)?.unwrap().map(|group| set_of(&group));
                let is_right = found.map(|set| set.count_ones() as usize == size && is_group(rows, set, model));
                assert_eq!(
                    is_right,
                    (size <= optimum).then_some(true),
                    "search {turn}, {model:?} of {size} in {rows:?}"
                );
            }
        }
        Ok(())
    });
}

#[test]
fn the_searches_agree_beyond_the_reach_of_brute_force() {
    let mut compared = 0;
    for_each_case(40, 18..40, |ranked, rows, model, context| {
        let mut best = Best::new(ranked, model, context)?;
        Walk::default().advance(&mut best, context.work() + 1_000_000, context)?;
        for size in best.size()..=best.size() + 1 {
            let mut verdicts = Vec::from_iter((size == best.size()).then_some(true));
            for mut prover in provers(ranked, Goal::new(model, size)) {
                verdicts.extend(settle(&mut *prover, 1_000_000, context)?.map(|found| found.is_some()));
            }
            assert!(
                verdicts.windows(2).all(|pair| pair[0] == pair[1]),
                "{verdicts:?}: {model:?} of {size} in {rows:?}"
            );
            compared += verdicts.len().saturating_sub(1);
        }
        Ok(())
    });
    assert!(compared > 600, "{compared}");
}

#[test]
fn each_bound_holds_and_each_walk_gives_groups() {
    let mut lowered = [0; 5];
    for_each_case(300, 2..13, |ranked, rows, model, context| {
        let optimum = optimum(rows, model);
        for (turn, lowered) in lowered.iter_mut().enumerate() {
            let (mut best, until) = (Best::new(ranked, model, context)?, context.work() + 300_000);
            match turn {
                0 => classes::bound(&mut best, context)?,
                1 => spectrum::bound(&mut best, context)?,
                2 => dolls(&best).map_or(Ok(()), |mut nest| nest.advance(&mut best, until, context))?,
                3 => Ceiling::default().advance(&mut best, until, context).map(drop)?,
                _ => {
                    best.bound_by_cores(context);
                    Walk::default().advance(&mut best, until, context)?;
                }
            }
            assert!(
                best.upper >= optimum && is_group(rows, set_of(&best.members), model),
                "{turn}, {model:?}, {rows:?}"
            );
            *lowered += usize::from(best.upper == optimum && optimum < rows.len());
        }
        Ok(())
    });
    assert!(lowered.iter().all(|&count| count > 30), "{lowered:?}");
}

#[test]
fn rows_of_every_width_give_the_same_verdicts() {
    // Vertices without edges widen the rows, and join no group that is larger than its slack.
    for_each_case(6, 9..13, |ranked, rows, model, context| {
        let optimum = optimum(rows, model);
        let edges = ranked.graph.vertices().flat_map(|own| ranked.earlier(own).iter().map(move |&end| (own, end)));
        for count in [100, 200, 400, 600].into_iter().filter(|_| Goal::new(model, optimum).least_degree() > 0) {
            let wide = Ranked::new(&Compact::from_edges(count, edges.clone()), context)?;
            let (ids, matrix): (Vec<VertexId>, _) = ((0..count as u32).collect(), whole::matrix(&wide, count as u32));
            let order: Vec<u32> = ids.iter().rev().copied().collect();
            for goal in [optimum, optimum + 1].map(|size| Goal::new(model, size)) {
                if goal.least_degree() > 0 {
                    let verdict = settle(&mut *tree(&wide, goal, &matrix, &ids, &order, 0), u64::MAX, context)?;
                    assert_eq!(verdict.unwrap().is_some(), goal.size == optimum, "{model:?}, {count}, {rows:?}");
                }
            }
        }
        Ok(())
    });
}
