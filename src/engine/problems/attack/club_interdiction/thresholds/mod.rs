//! Our method. Let f(t) be the fewest deletions that leave no club larger than t. It never rises with t, and the
//! optimum of either form is the best of the plans (t, f(t)).
//!
//! Fixing t makes the problem pure covering, whose cuts are much tighter than those of one program for all t. The
//! threshold with the best bound is always taken next: its bound is the global one, so a plan found there is optimal,
//! and a refutation raises the bound. A share of the work goes into finding good plans early, in case of a stop.

mod account;
mod draft;
mod improver;
mod inspector;
mod level;
mod openings;
mod walk;
mod workshop;

use std::collections::BTreeMap;

use improver::Improver;
use level::{Level, Proof};
use workshop::Workshop;

use super::goal::{Goal, OVER_BUDGET};
use crate::answer::StepKind;
use crate::graph::Reach;
use crate::number::Number;
use crate::order::Ordered;
use crate::search::covering::CoveringProgram;
use crate::search::story::{Phrase, Place};
use crate::search::{Context, Search};

/// One node may take this long before the improver gets a turn. It doubles whenever it was not enough.
const FIRST_PATIENCE: u64 = 300_000_000;
/// Beyond this many bytes, the programs furthest from the present threshold are dropped. Their bounds stay.
const MOST_PROGRAM_BYTES: usize = 120_000_000;

/// All that is known about one graph and one s. None of it depends on the goal, so a sweep carries it along.
struct Thresholds {
    workshop: Workshop,
    levels: BTreeMap<usize, Level>,
    proof: Option<Proof>,
    patience: u64,
}

/// The threshold of the lowest bound.
struct Prospect {
    size: usize,
    /// A bound on f there, which may come from a larger threshold.
    least: usize,
    cost: i64,
}

pub fn solve(reach: &Reach, goal: Goal, context: &mut Context<'_>) -> Search {
    context.tell(StepKind::Start, || account::method(goal));
    let remembered = context.memory.take().and_then(|memory| memory.downcast::<Thresholds>().ok());
    let mut thresholds = match remembered.filter(|thresholds| thresholds.workshop.reach.limit == reach.limit) {
        Some(thresholds) => thresholds,
        None => {
            let workshop = Workshop::new(reach, goal, context)?;
            Box::new(Thresholds { workshop, levels: BTreeMap::new(), proof: None, patience: FIRST_PATIENCE })
        }
    };
    thresholds.workshop.goal = goal;
    let searched = thresholds.search(context).and_then(|()| thresholds.workshop.tighten_best(context));
    context.memory = Some(thresholds);
    searched
}

impl Thresholds {
    fn search(&mut self, context: &mut Context<'_>) -> Search {
        let goal = self.workshop.goal;
        let first = self.workshop.plans.best(goal);
        if first.deleted.is_empty() {
            context.tell_solution(Number::count(first.size), || account::idle_guess(first.size));
        }
        first.offer(goal, context);
        if let Some(spared) = context.gather(|| self.workshop.all_spared()).filter(|spared| !spared.is_empty()) {
            context.tell(StepKind::Reduction, || account::spared(&spared));
        }
        let (mut improver, mut proven) = (Improver::new(context), 0);
        loop {
            let (prospect, best_cost) = (self.best_prospect(), self.workshop.best_cost());
            if prospect.cost.min(best_cost) > proven {
                proven = prospect.cost.min(best_cost);
                let bound = Number::whole(proven) * goal.unit();
                if !self.levels.is_empty() {
                    let hope = (prospect.cost < best_cost).then_some((prospect.size, prospect.least));
                    context.tell_bound(bound, || account::bound(goal, bound, hope));
                }
                context.prove(bound);
            }
            if prospect.cost >= best_cost {
                return Ok(());
            }
            context.spend(200 + 20 * self.levels.len())?;
            if improver.is_due(proven, best_cost, context) {
                let (levels, workshop) = (&mut self.levels, &mut self.workshop);
                context.quietly(|context| improver.take_turn(prospect.size, levels, workshop, context))?;
            } else if context.limited(self.patience, |context| self.work_on(&prospect, context))?.is_none() {
                self.patience = self.patience.saturating_mul(2);
            }
        }
    }

    /// Among thresholds that share a bound on f only the lowest can be the best, so few need a look.
    fn best_prospect(&self) -> Prospect {
        let (goal, vertex_count) = (self.workshop.goal, self.workshop.point.len());
        let (mut best, mut least) = (Prospect { size: 0, least: vertex_count, cost: OVER_BUDGET }, 0);
        let mut consider = |size: usize, least: usize| {
            if goal.cost(size, least) < best.cost {
                best = Prospect { size, least, cost: goal.cost(size, least) };
            }
        };
        for (&size, level) in self.levels.iter().rev() {
            consider(size + 1, least);
            least = least.max(level.least);
            consider(size, least);
        }
        consider(1, least);
        consider(0, vertex_count);
        best
    }

    fn work_on(&mut self, prospect: &Prospect, context: &mut Context<'_>) -> Search {
        let allowed = match self.workshop.goal {
            Goal::Budget(budget) => budget,
            Goal::Penalty(_) => prospect.least,
        };
        let Some(level) = self.levels.get_mut(&prospect.size) else { return self.bisect(prospect, allowed, context) };
        self.proof.take_if(|proof| (proof.size, proof.allowed) != (prospect.size, allowed));
        let proof = self.proof.get_or_insert_with(|| Proof::new(prospect.size, allowed));
        if level.advance(proof, &mut self.workshop, context)? {
            self.proof = None;
            self.shed_programs(prospect.size);
        }
        Ok(())
    }

    /// The prospect lies at the foot of a range of thresholds not yet visited: bounds the middle of that range.
    fn bisect(&mut self, prospect: &Prospect, allowed: usize, context: &mut Context<'_>) -> Search {
        let (goal, foot) = (self.workshop.goal, prospect.size);
        let above = self.levels.range(foot..).next().map_or(usize::MAX, |(&size, _)| size);
        let size = foot.midpoint(above.min(self.workshop.separator.largest).max(foot));
        // A bound that makes the foot worse than the most hopeful visited threshold is enough for now.
        let rivals = self.levels.values().map(|level| goal.cost(level.size, level.least));
        let rival = rivals.chain([goal.cost(self.workshop.separator.largest, 0), self.workshop.best_cost()]).min();
        let enough = rival.and_then(|cost| goal.most_deletions(foot, cost + 1)).unwrap_or(0).max(allowed);
        context.descend(Place::default(), || Phrase::new(format!("t = {size}"), &[]));
        let level = Level::among(&mut self.levels, size, &mut self.workshop, context)?;
        level.bound_roughly(enough, &mut self.workshop, context)?;
        self.shed_programs(size);
        Ok(())
    }

    fn shed_programs(&mut self, present: usize) {
        let mut levels: Vec<&mut Level> = self.levels.values_mut().collect();
        levels.order_by_key(|level| level.size.abs_diff(present));
        let mut bytes = 0;
        for level in levels.into_iter().skip(1) {
            bytes += level.program.footprint();
            if bytes > MOST_PROGRAM_BYTES {
                level.program = CoveringProgram::default();
                bytes = MOST_PROGRAM_BYTES;
            }
        }
    }
}
