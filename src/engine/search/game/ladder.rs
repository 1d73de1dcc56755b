//! Gives a bound to a search that would have none until its end.
//!
//! To ask whether the best plan can be beaten proves nothing while it is open. To ask whether it can be beaten by far
//! is much easier, and proves a bound or finds a plan. So a long run asks such questions between its attempts.

use crate::search::{Context, Search};

const FIRST_ATTEMPT: u64 = 60_000_000;
const GROWTH: u64 = 4;
/// The questions between two attempts. Each may take a twentieth of an attempt.
const PROBES: usize = 8;

/// A leader who minimises a whole number.
pub trait Ladder {
    /// The proven lower bound, and the value of the best plan.
    fn bounds(&self) -> (i64, i64);

    /// Seeks plans below both `level` and the best one, until it is proven that there is none.
    fn beat(&mut self, level: i64, context: &mut Context<'_>) -> Search;

    /// No plan is below this.
    fn prove(&mut self, bound: i64, context: &mut Context<'_>);
}

/// Each attempt starts afresh, so a ladder should remember the replies that it has met.
pub fn climb(ladder: &mut impl Ladder, context: &mut Context<'_>) -> Search {
    let mut work = FIRST_ATTEMPT;
    while !ask(ladder, i64::MAX, work, context)? {
        let mut too_hard = i64::MAX;
        for _ in 0..PROBES {
            let (lower, upper) = ladder.bounds();
            let level = lower.midpoint(upper.min(too_hard));
            if level > lower && !context.quietly(|context| ask(ladder, level, work / 20, context))? {
                too_hard = level;
            }
        }
        work = work.saturating_mul(GROWTH);
    }
    Ok(())
}

/// Returns whether it got an answer.
fn ask(ladder: &mut impl Ladder, level: i64, work: u64, context: &mut Context<'_>) -> Search<bool> {
    let (lower, upper) = ladder.bounds();
    let is_answered = lower >= upper || context.limited(work, |context| ladder.beat(level, context))?.is_some();
    if is_answered {
        ladder.prove(level.min(ladder.bounds().1), context);
    }
    Ok(is_answered)
}
