//! The search for the vertices to delete. The trivial answer is the caller's to offer first.

mod forest;
mod memory;
mod spreader;

pub use spreader::Spreader;

use super::sample::Sample;
use crate::answer::Role;
use crate::number::Number;
use crate::search::game::{self, Finding, Purse, VertexStage};
use crate::search::story::DELETING;
use crate::search::{Context, Search};

/// `by_blockers` chooses the paper's method.
pub fn interdict(
    sample: &Sample,
    [budget, seeds]: [usize; 2],
    by_blockers: bool,
    offer: &mut dyn FnMut(Finding<'_>, &mut Context<'_>),
    context: &mut Context<'_>,
) -> Search {
    let (mut spreader, costs) = (Spreader::new(sample, seeds, context)?, vec![1; sample.vertex_count]);
    let (purse, unit) = (Purse { costs: &costs, budget: budget as u64 }, Number::new(1, sample.parents.len() as i64));
    let mut stage = VertexStage {
        choice: DELETING,
        reply: (Role::Member, "the seeds"),
        unit,
        effect: "reaches # or more on average",
        offer,
    };
    match by_blockers {
        true => game::by_blockers(&mut spreader, &mut stage, purse, context),
        false => game::interdict(&mut spreader, &mut stage, purse, context),
    }
}
