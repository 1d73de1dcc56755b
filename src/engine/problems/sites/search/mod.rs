//! The search for the items to remove, in coverage and in inference. The trivial answer is the caller's to offer first.

mod exact;
mod follower;
mod picking;

pub use follower::Picker;

use super::model::Sites;
use crate::answer::Role;
use crate::search::game::{self, Finding, Purse, VertexStage};
use crate::search::story::{DELETING, Subject};
use crate::search::{Context, Search};

/// `by_cuts` chooses the paper's method.
pub fn interdict(
    sites: &Sites,
    [budget, picks]: [usize; 2],
    by_cuts: bool,
    offer: &mut dyn FnMut(Finding<'_>, &mut Context<'_>),
    context: &mut Context<'_>,
) -> Search {
    let (mut picker, costs) = (Picker::new(sites, picks), vec![1; sites.reach.len()]);
    let (purse, reply) = (Purse { costs: &costs, budget: budget as u64 }, (Role::Member, "the follower's picks"));
    let mut stage = VertexStage { choice: DELETING, reply, unit: sites.unit, effect: "is worth #", offer };
    picker.find_dominance(context)?;
    match by_cuts {
        true => game::by_cuts(&mut picker, &mut stage, purse, 0, Subject::Vertices(DELETING, None), context),
        false => game::interdict(&mut picker, &mut stage, purse, context),
    }
}
