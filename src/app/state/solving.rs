//! The life of a run: solving, exploring around the answer, stopping and failing.

use std::rc::Rc;
use std::sync::Arc;

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use tightknit::answer::Tradeoff;
use tightknit::document::Subject;
use tightknit::number::Number;
use tightknit::protocol::{Reply, Request};
use tightknit::question::Description;
use tightknit::report::CurvePoint;
use tightknit::{Graph, Report, Status};

use super::staircase::Staircase;
use crate::workers::{Job, Lane};

/// A question that was answered this fast is solved again as it changes.
const QUICK_SECONDS: f64 = 0.3;
/// So is one that took this little work: if it was slow, the engine was still warming up or the machine was busy.
const QUICK_WORK: u64 = 30_000_000;
/// Exploring waits for this much quiet, so that it does not get in a moving slider's way.
const QUIET_MILLISECONDS: u32 = 120;
/// For this long a quick question's last answer stays in place, rather than flicker through the steps to the next.
const SETTLING_MILLISECONDS: u32 = 300;

/// How the question on screen stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Idle,
    Running,
    Ended(Status),
    Failed,
}

impl Phase {
    pub fn id(self) -> &'static str {
        match self {
            Self::Idle => "idle",
            Self::Running => "running",
            Self::Ended(status) => status.id(),
            Self::Failed => "failed",
        }
    }
}

/// A report, tied to what it answers.
pub struct Answer {
    pub subject: Subject,
    pub report: Report,
}

impl Answer {
    pub fn tradeoff(&self) -> Option<&Tradeoff> {
        self.report.presentation.as_ref()?.tradeoff.as_ref()
    }
}

/// What the solver knew about a version of the document.
pub struct Memory {
    answer: Option<Arc<Answer>>,
    quick: bool,
}

#[derive(Clone, Copy)]
pub struct Solver {
    pub phase: RwSignal<Phase>,
    /// Whether work goes on after the answer.
    pub exploring: RwSignal<bool>,
    /// Whether a run has only just begun, and is expected to end before anyone would notice it.
    pub settling: RwSignal<bool>,
    /// The latest progress of such a run.
    withheld: StoredValue<Option<Answer>>,
    graph: Memo<Arc<Graph>>,
    /// When the last run began, by `Date.now()`.
    pub started: StoredValue<f64>,
    pub staircase: RwSignal<Staircase>,
    /// The parameter of the staircase's point that is shown in place of the answer.
    pub picked: RwSignal<Option<Number>>,
    pub(super) answer: RwSignal<Option<Arc<Answer>>>,
    error: RwSignal<Option<String>>,
    description: Memo<Option<Description>>,
    quick: StoredValue<bool>,
    lane: StoredValue<Rc<Lane>, LocalStorage>,
    quiet: StoredValue<Option<Timeout>, LocalStorage>,
}

impl Solver {
    pub(super) fn new(
        error: RwSignal<Option<String>>,
        description: Memo<Option<Description>>,
        graph: Memo<Arc<Graph>>,
    ) -> Self {
        let lane = Lane::disposable();
        lane.wake();
        Self {
            phase: RwSignal::new(Phase::Idle),
            exploring: RwSignal::new(false),
            settling: RwSignal::new(false),
            withheld: StoredValue::new(None),
            graph,
            started: StoredValue::new(0.0),
            staircase: RwSignal::default(),
            picked: RwSignal::new(None),
            answer: RwSignal::new(None),
            error,
            description,
            quick: StoredValue::new(false),
            lane: StoredValue::new_local(lane),
            quiet: StoredValue::new_local(None),
        }
    }

    pub fn is_busy(self) -> bool {
        self.phase.get() == Phase::Running || self.exploring.get()
    }

    pub fn picked_point(self) -> Option<CurvePoint> {
        let picked = self.picked.get().filter(|_| self.staircase.read().is_about(&self.graph.read()))?;
        self.staircase.read().points.iter().find(|point| point.parameter == picked).cloned()
    }

    /// Ends the work and keeps what it has found.
    pub fn stop(self) {
        self.lane.get_value().cancel();
        self.show_progress();
        self.end_exploring();
        if self.phase.get_untracked() == Phase::Running {
            self.quick.set_value(false);
            self.phase.set(Phase::Ended(Status::Stopped));
        }
    }

    /// Whether a changed question is solved unasked: it is quick, or someone is waiting for an answer anyway.
    pub(super) fn follows(self) -> bool {
        self.quick.get_value() || self.phase.get_untracked() == Phase::Running
    }

    /// The question has changed, and is not being solved.
    pub(super) fn rest(self) {
        self.lane.get_value().cancel();
        self.enter(Phase::Idle);
    }

    /// Forgets all about the last document.
    pub(super) fn reset(self) {
        self.rest();
        self.quick.set_value(false);
        self.answer.set(None);
        self.staircase.set(Staircase::default());
    }

    pub(super) fn expect_quick(self) {
        self.quick.set_value(true);
    }

    pub(super) fn memory(self) -> Memory {
        Memory { answer: self.answer.get_untracked(), quick: self.quick.get_value() }
    }

    /// Shows the remembered answer again, unless the last one fits the subject better.
    pub(super) fn recall(self, memory: Memory, subject: &Subject) {
        let fit = |answer: &Option<Arc<Answer>>| {
            let own = answer.as_ref().map(|answer| &answer.subject);
            (own == Some(subject), own.is_some_and(|own| Arc::ptr_eq(&own.graph, &subject.graph)))
        };
        let last = self.answer.get_untracked();
        let answer = if fit(&last) > fit(&memory.answer) { last } else { memory.answer };
        self.quick.set_value(memory.quick);
        match answer {
            Some(answer) => {
                if answer.subject == *subject {
                    self.phase.set(Phase::Ended(answer.report.status()));
                }
                self.accept(&answer.subject, answer.report.clone());
            }
            None => self.answer.set(None),
        }
    }

    /// Shows a checked solution that came with the document.
    pub(super) fn adopt(self, subject: &Subject, report: Report) {
        self.enter(Phase::Ended(report.status()));
        self.accept(subject, report);
    }

    pub(super) fn solve(self, subject: Subject) {
        self.enter(Phase::Running);
        if self.quick.get_value() && self.answer.read_untracked().is_some() {
            self.settling.set(true);
            self.quiet.set_value(Some(Timeout::new(SETTLING_MILLISECONDS, move || self.show_progress())));
        }
        self.error.set(None);
        self.started.set_value(js_sys::Date::now());
        let request = Request::Solve { graph: Some(subject.graph.clone()), question: subject.question.clone() };
        self.lane.get_value().run(Job::new(request, move |reply| match reply {
            Reply::Progress(report) if self.settling.get_untracked() => {
                self.withheld.set_value(Some(Answer { subject: subject.clone(), report }));
            }
            Reply::Progress(report) => self.accept(&subject, report),
            Reply::Answer(report) => {
                self.quick.set_value(report.seconds <= QUICK_SECONDS || report.work <= QUICK_WORK);
                self.enter(Phase::Ended(report.status()));
                self.accept(&subject, report);
                let subject = subject.clone();
                self.quiet.set_value(Some(Timeout::new(QUIET_MILLISECONDS, move || self.explore(subject))));
            }
            Reply::Failed(error) => self.fail(error.to_string()),
            Reply::Crashed(cause) => {
                self.quick.set_value(false);
                self.fail(format!("The solver crashed: {cause}. Your graph is safe, and you can solve again."));
            }
            _ => {}
        }));
    }

    fn explore(self, subject: Subject) {
        let Some(answer) = self.answer.get_untracked() else { return };
        // The very first answer can come before the catalogue.
        self.accept(&subject, answer.report.clone());
        let wanted = answer.tradeoff().cloned().filter(|tradeoff| !self.staircase.read_untracked().covers(tradeoff));
        self.exploring.set(wanted.is_some() || !self.quick.get_value());
        let request = Request::Explore { staircase: wanted.is_some() };
        let give_up = move |cause: String| {
            self.end_exploring();
            self.error.set(Some(format!("The answer stands, but the work after it failed: {cause}.")));
        };
        self.lane.get_value().run(Job::new(request, move |reply| match reply {
            Reply::Answer(report) => self.accept(&subject, report),
            Reply::Point(point) => self.staircase.update(|staircase| staircase.add(point)),
            Reply::Failed(error) => give_up(error.to_string()),
            Reply::Crashed(cause) => give_up(cause),
            Reply::Done if self.exploring.get_untracked() => {
                self.staircase.update(|staircase| wanted.iter().for_each(|tradeoff| staircase.finish(tradeoff)));
                self.end_exploring();
            }
            _ => {}
        }));
    }

    fn accept(self, subject: &Subject, report: Report) {
        let answer = Answer { subject: subject.clone(), report };
        self.staircase.update(|staircase| staircase.follow(&answer, self.description.read_untracked().as_ref()));
        self.answer.set(Some(Arc::new(answer)));
    }

    fn show_progress(self) {
        self.settling.set(false);
        if let Some(Answer { subject, report }) = self.withheld.try_update_value(Option::take).flatten() {
            self.accept(&subject, report);
        }
    }

    fn fail(self, message: String) {
        self.enter(Phase::Failed);
        self.error.set(Some(message));
    }

    fn enter(self, phase: Phase) {
        self.end_exploring();
        self.settling.set(false);
        self.withheld.set_value(None);
        self.picked.set(None);
        self.phase.set(phase);
    }

    fn end_exploring(self) {
        self.quiet.set_value(None);
        self.exploring.set(false);
    }
}
