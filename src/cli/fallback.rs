//! The answer of a run that is stopped before it has its graph.
//!
//! Reading cannot be asked to stop, and a stalled pipe never returns. So another thread answers and ends the program.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use serde_json::Value;
use tightknit::{Graph, Question, Report};

use crate::problems::typed;
use crate::{answer, terminal};

/// Reading may pass the limit by this much. The rest of the 0.2 s allowed is for the system to take the memory back.
const GRACE: Duration = Duration::from_millis(50);
/// Reading gets this long under any limit, so that a small graph has its trivial solution even at a limit of 0.
const LEAST_READING_TIME: Duration = Duration::from_millis(160);

/// Whoever empties this is the one to answer.
static ARMED: Mutex<Option<Fallback>> = Mutex::new(None);

/// What stopped a run.
#[derive(Clone, Copy)]
pub enum Stop {
    TimeLimit,
    Interrupt,
}

impl Stop {
    pub fn words(self) -> &'static str {
        match self {
            Self::TimeLimit => "Stopped at the time limit",
            Self::Interrupt => "Stopped by Ctrl-C",
        }
    }
}

pub struct Fallback {
    /// As the flags give it: defaults may depend on the graph.
    pub question: Question,
    pub as_json: bool,
    pub is_swept: bool,
    pub started: Instant,
}

impl Fallback {
    /// Stands ready to answer until [`disarm`].
    pub fn arm(self, limit: Option<Duration>) {
        let spent = self.started.elapsed();
        *armed() = Some(self);
        let Some(limit) = limit else { return };
        let patience = limit.saturating_add(GRACE).saturating_sub(spent).max(LEAST_READING_TIME);
        // Without this thread the run is only late.
        let _ = std::thread::Builder::new().spawn(move || {
            std::thread::sleep(patience);
            fire(Stop::TimeLimit);
        });
    }

    fn output(&self, stop: Stop) -> String {
        let graph = Graph::default();
        let report = Report {
            work: 0,
            finished: false,
            problem: self.question.problem.clone(),
            arguments: Default::default(),
            outcome: Default::default(),
            seconds: self.started.elapsed().as_secs_f64(),
            history: Vec::new(),
            presentation: None,
        };
        if !self.as_json {
            return answer::report(&report, &graph, stop.words());
        }
        let mut json = report.written(&graph);
        json.parameters = self.question.parameters.iter().map(|(name, text)| (name, typed(text))).collect::<Value>();
        json.curve = self.is_swept.then(Vec::new);
        json.to_line()
    }
}

/// Prints the answer and ends the program, unless the run has its graph by now.
pub fn fire(stop: Stop) {
    // The lock is held to the end, so that the main thread cannot go on to answer as well.
    let armed = armed();
    let Some(fallback) = &*armed else { return };
    let cause = match stop {
        Stop::TimeLimit => "The time limit ran out",
        Stop::Interrupt => "Ctrl-C stopped the run",
    };
    terminal::remark("warning", &format!("{cause} while reading the graph, so there is no solution."));
    std::process::exit(crate::conclude(Ok(fallback.output(stop))).into());
}

pub fn disarm() {
    *armed() = None;
}

fn armed() -> MutexGuard<'static, Option<Fallback>> {
    ARMED.lock().unwrap_or_else(PoisonError::into_inner)
}
