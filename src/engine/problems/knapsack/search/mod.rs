//! The searches of the knapsack games. The trivial answer is the caller's to offer first.

mod attacker;
mod duel;
mod packer;
mod table;

pub use attacker::Attacker;
pub use packer::Packer;

use super::items::Items;
use crate::answer::Role;
use crate::number::Number;
use crate::search::game::{self, Finding, Purse, Siege, VertexStage};
use crate::search::story::{Choice, Subject};
use crate::search::{Context, Search};

const REMOVING: Choice =
    Choice { role: Role::Deleted, take: "remove", takes: "removes", taken: "removed", leave: "keep" };
const FORTIFYING: Choice =
    Choice { role: Role::Fortified, take: "fortify", takes: "fortifies", taken: "fortified", leave: "leave" };

/// A finding's picks are the packing. `by_blockers` chooses the paper's method.
pub fn interdict(
    items: &Items,
    budget: u64,
    by_blockers: bool,
    offer: &mut dyn FnMut(Finding<'_>, &mut Context<'_>),
    context: &mut Context<'_>,
) -> Search {
    let (reply, mut packer) = ((Role::Member, "the packing"), Packer::new(items));
    let mut stage = VertexStage { choice: REMOVING, reply, unit: items.unit, effect: "is worth #", offer };
    match by_blockers {
        true => game::by_blockers(&mut packer, &mut stage, Purse { costs: &items.attack_costs, budget }, context),
        false => Attacker { packer, budget }.interdict(&mut stage, context),
    }
}

/// A finding's picks are a worst attack, and the packing after it is the caller's to add. `by_cuts` chooses the paper's
/// method.
pub fn fortify(
    items: &Items,
    [shields, budget]: [u64; 2],
    by_cuts: bool,
    offer: &mut dyn FnMut(Finding<'_>, &mut Context<'_>),
    context: &mut Context<'_>,
) -> Search {
    let (mut attacker, purse) =
        (Attacker { packer: Packer::new(items), budget }, Purse { costs: &items.fortify_costs, budget: shields });
    let (reply, unit) = ((Role::Deleted, "the attack"), Number::whole(-1) * items.unit);
    let mut stage = VertexStage { choice: FORTIFYING, reply, unit, effect: "leaves a packing worth only #", offer };
    if by_cuts {
        let floor = attacker.harm(&[], context)?;
        return game::by_cuts(&mut attacker, &mut stage, purse, floor, Subject::Vertices(FORTIFYING, None), context);
    }
    game::fortify(&mut attacker, &mut stage, purse, context)
}
