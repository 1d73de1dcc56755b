//! A solver's line to the outside: it counts its work here, learns when to stop, and hands in what it finds.
//!
//! Solvers schedule by work and never by the clock, so a finished run is the same on every machine.

mod telling;

use std::any::Any;

use super::story::Recorder;
use crate::answer::{Outcome, Solution, Status};
use crate::number::Number;
use crate::question::Sense;

/// Work between two polls. A unit of work is meant to take about a nanosecond.
const POLL_INTERVAL: u64 = 200_000;

/// The search must unwind: it was told to stop, or it used up a limit on its work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

/// The result of anything that can be interrupted.
pub type Search<Found = ()> = Result<Found, Stopped>;

/// What a solver keeps from one point of a sweep to the next. The graph stays the same; any parameter may not.
pub type Memory = Option<Box<dyn Any>>;

/// Whoever waits for a solver.
pub trait Watcher {
    /// Called often, with the state so far and whether it changed since the last call. Returns whether to stop.
    fn should_stop(&mut self, outcome: &Outcome, changed: bool) -> bool;
}

impl<Poll: FnMut(&Outcome, bool) -> bool> Watcher for Poll {
    fn should_stop(&mut self, outcome: &Outcome, changed: bool) -> bool {
        self(outcome, changed)
    }
}

pub struct Context<'run> {
    watcher: &'run mut dyn Watcher,
    sense: Sense,
    outcome: Outcome,
    /// Bounds this close count as meeting.
    tolerance: Number,
    changed: bool,
    stopped: bool,
    work: u64,
    work_limit: u64,
    next_poll: u64,
    poll_interval: u64,
    recorder: Option<Box<Recorder>>,
    /// Whether there is a recorder, and the present task is not a quiet one.
    is_heard: bool,
    pub memory: Memory,
}

impl<'run> Context<'run> {
    pub fn new(sense: Sense, watcher: &'run mut dyn Watcher) -> Self {
        Self {
            watcher,
            sense,
            outcome: Outcome::default(),
            tolerance: Number::whole(0),
            changed: false,
            stopped: false,
            work: 0,
            work_limit: u64::MAX,
            next_poll: 0,
            poll_interval: POLL_INTERVAL,
            recorder: None,
            is_heard: false,
            memory: None,
        }
    }

    /// Polls at every step, so that tests can stop a small search anywhere.
    #[must_use]
    pub fn polling_always(self) -> Self {
        Self { poll_interval: 0, ..self }
    }

    pub fn work(&self) -> u64 {
        self.work
    }

    /// Counts work, and fails if the search must stop.
    #[inline]
    pub fn spend(&mut self, work: usize) -> Search {
        self.work += work as u64;
        if self.work >= self.next_poll {
            self.poll();
        }
        if self.stopped || self.work > self.work_limit { Err(Stopped) } else { Ok(()) }
    }

    /// Runs a task for at most so much work. `None` means that the work ran out, and the caller may go on.
    pub fn limited<Found>(
        &mut self,
        work: u64,
        task: impl FnOnce(&mut Self) -> Search<Found>,
    ) -> Search<Option<Found>> {
        let outer = self.work_limit;
        self.work_limit = outer.min(self.work.saturating_add(work));
        let result = task(self);
        self.work_limit = outer;
        match result {
            Ok(found) => Ok(Some(found)),
            Err(Stopped) => self.spend(0).map(|()| None),
        }
    }

    /// Hands in a solution that is proven to guarantee `value`. It is kept unless the last one was better.
    pub fn offer(&mut self, value: Number, solution: Solution) {
        if self.outcome.value.is_some_and(|best| self.is_better(best, value)) {
            return;
        }
        let is_better = self.outcome.value != Some(value);
        match self.sense {
            Sense::Minimise => self.outcome.upper = Some(value),
            Sense::Maximise => self.outcome.lower = Some(value),
        }
        self.outcome.value = Some(value);
        self.outcome.solution = Some(solution);
        self.changed = true;
        self.record_solution(value, is_better);
    }

    /// Hands in the points of a frontier so far, in place of the last ones. Their number bounds nothing, as one new point
    /// may beat many.
    pub fn offer_frontier(&mut self, solution: Solution) {
        self.outcome.value = solution.frontier().map(|points| Number::count(points.len()));
        self.outcome.solution = Some(solution);
        self.changed = true;
    }

    /// Records that the last frontier is whole.
    pub fn prove_frontier(&mut self) {
        (self.outcome.lower, self.outcome.upper) = (self.outcome.value, self.outcome.value);
        self.changed = true;
    }

    /// Lets a finished run count as optimal if its bounds are at most this far apart.
    pub fn tolerate(&mut self, gap: Number) {
        self.tolerance = gap;
    }

    /// Records that no solution is better than `bound`.
    pub fn prove(&mut self, bound: Number) {
        if self.bound().is_none_or(|known| self.is_better(known, bound)) {
            match self.sense {
                Sense::Minimise => self.outcome.lower = Some(bound),
                Sense::Maximise => self.outcome.upper = Some(bound),
            }
            self.changed = true;
            self.record_bound();
        }
    }

    /// Records that there is no solution.
    pub fn prove_infeasible(&mut self) {
        self.outcome = Outcome { status: Status::Infeasible, ..Outcome::default() };
    }

    /// The final state. Bounds that meet count as optimal only if the solver ran to its end, because only then is
    /// the follower's part of the solution known to be a best reply.
    pub fn conclude(mut self, finished: bool) -> Outcome {
        let Outcome { value, lower, upper, .. } = self.outcome;
        let meet =
            |(lower, upper)| lower == upper || (self.tolerance > Number::whole(0) && upper - lower <= self.tolerance);
        if finished && value.is_some() && lower.zip(upper).is_some_and(meet) {
            self.outcome.status = Status::Optimal;
        }
        self.outcome
    }

    fn bound(&self) -> Option<Number> {
        match self.sense {
            Sense::Minimise => self.outcome.lower,
            Sense::Maximise => self.outcome.upper,
        }
    }

    fn is_better(&self, first: Number, second: Number) -> bool {
        match self.sense {
            Sense::Minimise => first < second,
            Sense::Maximise => first > second,
        }
    }

    #[cold]
    fn poll(&mut self) {
        self.next_poll = self.work + self.poll_interval;
        self.stopped = self.stopped || self.watcher.should_stop(&self.outcome, std::mem::take(&mut self.changed));
    }
}
