//! Finds a largest group of any model.

mod account;
mod best;
pub mod biclique;
mod bitsets;
mod ceiling;
mod classes;
mod connected;
mod goal;
mod lists;
mod papers;
mod race;
mod spectrum;
mod team;
#[cfg(test)]
mod tests;
mod walk;

use crate::search::ranked::Ranked;
use best::Best;

use super::model::{Method, Model};
use crate::graph::{Compact, VertexId};
use crate::number::Number;
use crate::search::{Context, Search};

/// Offers groups as `members`, and proves bounds.
pub fn maximise(graph: &Compact, model: Model, method: Method, context: &mut Context<'_>) -> Search {
    let anyone: Vec<VertexId> = graph.vertices().take(1).collect();
    best::offer(&anyone, context);
    context.prove(Number::count(graph.vertex_count()));
    if graph.vertex_count() <= 1 {
        return Ok(());
    }
    let ranked = Ranked::new(graph, context)?;
    let mut best = Best::new(&ranked, model, context)?;
    match method {
        Method::Auto => {
            best.bound_by_cores(context);
            race::race(&mut best, context)?;
            connected::settle(&mut best, context)
        }
        Method::Tabu => papers::tabu(&mut best, context),
        Method::StarBound => papers::star_bound::bound(&mut best, context),
        Method::QClique => {
            papers::qclique::solve(&mut best, context)?;
            connected::settle(&mut best, context)
        }
        Method::Genetic => papers::genetic::evolve(&mut best, context),
    }
}
