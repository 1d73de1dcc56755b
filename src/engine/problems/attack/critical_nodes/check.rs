//! Checks a set of critical nodes from the definition.

use super::{CriticalNodes, count};
use crate::answer::{Outcome, Status};
use crate::graph::{Reach, VertexId};
use crate::number::Number;
use crate::problems::checking::check_vertex_set;
use crate::problems::within_work;
use crate::search::{Context, Search};

/// A longer count would hold up every report, so it is left to the deep check.
const QUICK_WORK: u64 = 60_000_000;

/// The value may exceed the count, as that of the first solution is given before anything is counted.
pub fn quickly(problem: &CriticalNodes, deleted: &[VertexId], value: Number) -> Result<(), String> {
    let reach = &problem.attack.reach;
    check_vertex_set(deleted, reach.graph.vertex_count())?;
    if problem.costs.of(deleted) > problem.budget {
        return Err("the deletions exceed the budget".into());
    }
    let all = count::all_pairs(&reach.graph) as i64;
    if !value.is_whole() || !(0..=all).contains(&value.floor()) {
        return Err(format!("the value {value} is no number of pairs"));
    }
    let left = (reach.graph.vertex_count() - deleted.len()) as i64;
    match (value.floor() < left * (left - 1) / 2)
        .then(|| within_work(QUICK_WORK, |context| close_pairs(reach, deleted, context)))
    {
        Some(Some(left)) if left > value => Err(miscount(left, value)),
        _ => Ok(()),
    }
}

pub fn deeply(reach: &Reach, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
    let (Some(solution), Some(value)) = (&outcome.solution, outcome.value) else { return Ok(Ok(())) };
    let left = close_pairs(reach, solution.vertices("deleted"), context)?;
    let fits = if outcome.status == Status::Optimal { left == value } else { left <= value };
    Ok(if fits { Ok(()) } else { Err(miscount(left, value)) })
}

fn close_pairs(reach: &Reach, deleted: &[VertexId], context: &mut Context<'_>) -> Search<Number> {
    Ok(Number::whole(count::pairs(&count::partners(reach, deleted, context)?) as i64))
}

fn miscount(left: Number, value: Number) -> String {
    format!("{left} close pairs are left, not {value}")
}
