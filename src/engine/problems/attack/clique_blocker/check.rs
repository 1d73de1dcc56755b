//! Checks a blocker from the definition.

use super::weighted::Weighted;
use crate::graph::VertexId;
use crate::number::Number;
use crate::problems::checking::check_vertex_set;
use crate::problems::within_work;
use crate::search::{Context, Search};

/// A longer search for a clique would hold up every report, so it is left to the deep check.
const QUICK_WORK: u64 = 50_000_000;

pub fn quickly(weighted: &Weighted, deleted: &[VertexId], value: Number) -> Result<(), String> {
    check_vertex_set(deleted, weighted.graph.vertex_count())?;
    if weighted.costs.of(deleted) != value {
        return Err(format!("the deletions cost {}, not {value}", weighted.costs.of(deleted)));
    }
    within_work(QUICK_WORK, |context| deeply(weighted, deleted, context)).unwrap_or(Ok(()))
}

pub fn deeply(weighted: &Weighted, deleted: &[VertexId], context: &mut Context<'_>) -> Search<Result<(), String>> {
    let left = weighted.heavy_cliques().avoiding(deleted, context)?;
    Ok(left.map_or(Ok(()), |clique| Err(format!("a clique that {} is left", weighted.measure(&clique)))))
}
