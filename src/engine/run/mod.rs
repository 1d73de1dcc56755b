//! Answers questions: poses the problem, runs its solver, and checks every solution before anyone sees it.

mod auditing;
mod carried;
mod hinting;
mod judging;
mod outline;
mod repainting;
mod sweep;
mod telling;
mod watch;

use std::time::Duration;

pub use auditing::{Audit, question_of};
pub use sweep::Sweep;
use watch::Watch;
use web_time::Instant;

use crate::answer::{Aside, Outcome, Presentation, Probe, Sentence, Status};
use crate::catalogue;
use crate::error::Error;
use crate::graph::Graph;
use crate::problems::{Definition, Problem, within_work};
use crate::question::{Argument, Arguments, Description, Question};
use crate::report::{Moment, Report};
use crate::search::{Context, Memory, Watcher};

/// Work for the companion problem ahead of the answer, which it must not hold up.
const COMPANION_WORK: u64 = 40_000_000;
/// Work for a response to a probe, which the viewer is waiting for.
const PROBE_WORK: u64 = 500_000_000;
/// Work for the deep check.
const DEEP_CHECK_WORK: u64 = 5_000_000_000;

/// Answers a question about a graph. With a time limit, the best answer so far comes back when it runs out.
pub fn solve(graph: &Graph, question: &Question, time_limit: Option<Duration>) -> Result<Report, Error> {
    Run::new(graph, question)?.solve(&mut Deadline(time_limit.and_then(|limit| Instant::now().checked_add(limit))))
}

/// Whoever waits for a run: the command line or the worker.
pub trait Observer {
    /// Asked several times a millisecond.
    fn should_stop(&mut self) -> bool;

    /// Whether to build reports for [`Self::progress`], which costs a check of each solution.
    fn wants_progress(&self) -> bool {
        false
    }

    /// The checked answer so far, as it would stand if the run stopped now. At most about 20 come in a second.
    fn progress(&mut self, _report: Report) {}
}

/// Stops a run at a time, if there is one.
pub struct Deadline(pub Option<Instant>);

impl Observer for Deadline {
    fn should_stop(&mut self) -> bool {
        self.0.is_some_and(|deadline| Instant::now() >= deadline)
    }
}

/// All the defaults that a problem has worked out.
fn derived(problem: &dyn Problem) -> Vec<(&'static str, Argument)> {
    let numbers = problem.derived().into_iter().map(|(name, value)| (name, Argument::Number(value)));
    numbers.chain(problem.derived_names()).collect()
}

/// What one call of a solver left.
struct Attempt {
    outcome: Outcome,
    memory: Memory,
    finished: bool,
    work: u64,
}

/// A question that has been found to make sense on a graph.
pub struct Run<'graph> {
    graph: &'graph Graph,
    question: Question,
    definition: Definition,
    description: Description,
    arguments: Arguments,
    problem: Box<dyn Problem>,
    explained: bool,
    companion: Option<Outcome>,
    memory: Memory,
}

impl<'graph> Run<'graph> {
    pub fn new(graph: &'graph Graph, question: &Question) -> Result<Self, Error> {
        let (definition, description) = catalogue::find(&question.problem)?;
        let mut arguments = Arguments::resolve(&description, question, graph)?;
        let problem = (definition.pose)(graph, &arguments)?;
        arguments.settle(&description, derived(&*problem));
        let question = question.clone();
        Ok(Self {
            graph,
            question,
            definition,
            description,
            arguments,
            problem,
            explained: false,
            companion: None,
            memory: None,
        })
    }

    /// Makes reports carry a presentation. The solution and its bounds are the same either way.
    #[must_use]
    pub fn explained(self) -> Self {
        Self { explained: true, ..self }
    }

    pub fn solve(&mut self, observer: &mut dyn Observer) -> Result<Report, Error> {
        self.solve_within(u64::MAX, observer)
    }

    /// As [`Self::solve`], for at most so much work.
    pub fn solve_within(&mut self, work: u64, observer: &mut dyn Observer) -> Result<Report, Error> {
        let started = Instant::now();
        if self.explained {
            self.solve_companion(COMPANION_WORK, observer)?;
        }
        let mut watch = Watch::new(self, observer, started);
        let Attempt { outcome, memory, work, finished } = self.attempt(&*self.problem, work, None, &mut watch);
        let history = watch.finish(&outcome)?;
        self.memory = memory;
        Ok(Report { work, finished, ..self.report(outcome, history, started)? })
    }

    /// Spends more work on a companion problem that [`Self::solve`] left unproved. Returns whether the report changed.
    pub fn refine(&mut self, report: &mut Report, work: u64, observer: &mut dyn Observer) -> Result<bool, Error> {
        if self.companion.as_ref().is_none_or(|companion| companion.status != Status::Stopped) {
            return Ok(false);
        }
        self.solve_companion(work, observer)?;
        report.presentation = self.present(&*self.problem, &report.outcome);
        Ok(true)
    }

    /// Runs the deep check. `false` means that it ran out of work or was stopped, having found nothing wrong.
    pub fn check_deeply(&self, outcome: &Outcome, observer: &mut dyn Observer) -> Result<bool, Error> {
        let mut watcher = |_: &Outcome, _: bool| observer.should_stop();
        let mut context = Context::new(self.description.sense, &mut watcher);
        match context.limited(DEEP_CHECK_WORK, |context| self.problem.check_deeply(outcome, context)) {
            Ok(Some(verdict)) => verdict.map(|()| true).map_err(Error::Internal),
            _ => Ok(false),
        }
    }

    /// What the problem says to a viewer who probes this outcome of it.
    pub fn respond(&self, outcome: &Outcome, probe: &Probe) -> Option<Aside> {
        let response = within_work(PROBE_WORK, |context| self.problem.respond(self.graph, outcome, probe, context));
        let too_long = || Aside::new(Sentence::default().text("This would take too long to work out."), Vec::new());
        response.unwrap_or_else(|| Some(too_long()))
    }

    fn solve_companion(&mut self, work: u64, observer: &mut dyn Observer) -> Result<(), Error> {
        if let Some(problem) = self.problem.companion() {
            let mut watcher = |_: &Outcome, _: bool| observer.should_stop();
            let companion = self.attempt(&*problem, work, None, &mut watcher).outcome;
            self.check(&*problem, &companion)?;
            self.companion = Some(companion);
        }
        Ok(())
    }

    fn attempt(&self, problem: &dyn Problem, work: u64, memory: Memory, watcher: &mut dyn Watcher) -> Attempt {
        let mut context = Context::new(self.description.sense, watcher);
        context.memory = memory;
        let finished = context.limited(work, |context| problem.solve(context)) == Ok(Some(()));
        Attempt { memory: context.memory.take(), work: context.work(), outcome: context.conclude(finished), finished }
    }

    fn check(&self, problem: &dyn Problem, outcome: &Outcome) -> Result<(), Error> {
        if let (Some(lower), Some(upper)) = (outcome.lower, outcome.upper)
            && lower > upper
        {
            return Err(Error::Internal(format!("the bounds {lower} and {upper} cross")));
        }
        match (&outcome.solution, outcome.value) {
            (Some(solution), Some(value)) => problem.check(solution, value).map_err(Error::Internal),
            _ => Ok(()),
        }
    }

    fn present(&self, problem: &dyn Problem, outcome: &Outcome) -> Option<Presentation> {
        self.explained.then(|| problem.present(self.graph, outcome, self.companion.as_ref()))
    }

    fn report(&self, outcome: Outcome, history: Vec<Moment>, started: Instant) -> Result<Report, Error> {
        self.check(&*self.problem, &outcome)?;
        Ok(Report {
            problem: self.description.id.clone(),
            arguments: self.arguments.clone(),
            presentation: self.present(&*self.problem, &outcome),
            outcome,
            work: 0,
            finished: false,
            history,
            seconds: started.elapsed().as_secs_f64(),
        })
    }
}
