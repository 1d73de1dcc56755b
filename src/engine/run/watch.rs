//! Stands between a running solver and its observer: keeps the history of the bounds, and paces the reports.

use std::time::Duration;

use web_time::Instant;

use super::{Observer, Run};
use crate::answer::Outcome;
use crate::error::Error;
use crate::report::Moment;
use crate::search::Watcher;

const REPORT_PAUSE: Duration = Duration::from_millis(50);
/// A longer history is thinned, so that a long run's memory stays flat.
const LONGEST_HISTORY: usize = 400;

pub(super) struct Watch<'run> {
    run: &'run Run<'run>,
    observer: &'run mut dyn Observer,
    started: Instant,
    history: Vec<Moment>,
    unreported: bool,
    next_report: Instant,
    fault: Option<Error>,
}

impl<'run> Watch<'run> {
    pub(super) fn new(run: &'run Run<'run>, observer: &'run mut dyn Observer, started: Instant) -> Self {
        // A run that ends within the first pause shows only its final answer, so sliders do not flicker.
        let next_report = started + REPORT_PAUSE;
        Self { run, observer, started, history: Vec::new(), unreported: false, next_report, fault: None }
    }

    pub(super) fn finish(mut self, outcome: &Outcome) -> Result<Vec<Moment>, Error> {
        self.record(outcome);
        self.fault.map_or(Ok(self.history), Err)
    }

    fn record(&mut self, outcome: &Outcome) {
        if self.history.len() >= LONGEST_HISTORY {
            self.history = self.history.iter().copied().step_by(2).collect();
        }
        let seconds = self.started.elapsed().as_secs_f64();
        self.history.push(Moment { seconds, lower: outcome.lower, upper: outcome.upper });
    }

    fn report(&mut self, outcome: &Outcome) {
        let begun = Instant::now();
        match self.run.report(outcome.clone(), self.history.clone(), self.started) {
            Ok(report) => self.observer.progress(report),
            Err(fault) => self.fault = Some(fault),
        }
        self.unreported = false;
        // Checking a very large solution is slow; reports get at most a tenth of the time.
        self.next_report = Instant::now() + REPORT_PAUSE.max(begun.elapsed() * 9);
    }
}

impl Watcher for Watch<'_> {
    fn should_stop(&mut self, outcome: &Outcome, changed: bool) -> bool {
        if changed {
            self.record(outcome);
            self.unreported = true;
        }
        if self.unreported && self.observer.wants_progress() && Instant::now() >= self.next_report {
            self.report(outcome);
        }
        self.fault.is_some() || self.observer.should_stop()
    }
}
