//! Asks a worker about what is picked in the answer's picture, and keeps what it says.

use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;
use tightknit::answer::{Aside, Form, Probe};
use tightknit::graph::VertexId;
use tightknit::link::Mode;
use tightknit::protocol::{Reply, Request};

use super::trying::toggled;
use super::{Answer, Phase, State};
use crate::workers::{Job, Lane};

/// A probe, with the answer that it is about.
type Asked = (Arc<Answer>, Probe);

#[derive(Clone, Copy)]
pub struct Prober {
    /// The vertex on which the mouse rests.
    pub pointed: RwSignal<Option<VertexId>>,
    /// A vertex that is kept as the first of a pair while another is chosen, for those who have no Shift key and mouse.
    pub anchor: RwSignal<Option<VertexId>>,
    /// The members that are knocked out, in rising order, while the viewer is at that.
    pub knocked: RwSignal<Option<Vec<VertexId>>>,
    /// The point and the objective that are picked on a frontier.
    pub point: RwSignal<Option<(usize, usize)>>,
    /// The last reply, which stands until the next one comes.
    heard: RwSignal<Option<(Asked, Option<Aside>)>>,
    /// Probes take turns: to supersede one would end its worker, and the graph would have to be sent again.
    is_waiting: RwSignal<bool>,
    lane: StoredValue<Rc<Lane>, LocalStorage>,
}

impl Prober {
    pub(super) fn new() -> Self {
        let (pointed, anchor, knocked, point, heard, is_waiting) = Default::default();
        Self { pointed, anchor, knocked, point, heard, is_waiting, lane: StoredValue::new_local(Rc::default()) }
    }

    /// Ids mean nothing in another version of the graph.
    pub(super) fn forget(self) {
        self.pointed.set(None);
        self.anchor.set(None);
        self.knocked.set(None);
        self.heard.set(None);
    }
}

impl State {
    /// What the answer on screen offers to show on request.
    pub fn invitation(self) -> Option<String> {
        self.probed_answer()?.report.presentation.as_ref()?.invitation.clone()
    }

    /// What the answer on screen says to a viewer who would knock its members out, if that can be done.
    pub fn knockout(self) -> Option<String> {
        self.probed_answer()?.report.presentation.as_ref()?.knockout.clone()
    }

    /// Knocks out the members among these vertices, or lets them back in. Tells which, unless there are none.
    pub fn toggle_knocked(self, vertices: &mut Vec<VertexId>) -> Option<bool> {
        let answer = untrack(|| self.probed_answer())?;
        let targets = targets(&answer);
        vertices.retain(|vertex| targets.contains(vertex));
        let (knocked, is_added) = toggled(self.prober.knocked.get_untracked()?, vertices);
        self.prober.knocked.set(Some(knocked));
        (!vertices.is_empty()).then_some(is_added)
    }

    /// What there is to say about the picked vertices, if it is about the very answer that is drawn.
    pub fn aside(self) -> Option<Aside> {
        let ((answer, _), heard) = (self.asked()?, self.prober.heard.read());
        heard.as_ref().filter(|((about, _), _)| is_same(about, &answer))?.1.clone()
    }

    /// Keeps the one selected vertex as the first of a pair, or lets go of the one that is kept.
    pub fn toggle_anchor(self) {
        let is_free = self.prober.anchor.get_untracked().is_none() && untrack(|| self.invitation()).is_some();
        self.prober.anchor.set(self.selected.get_untracked().last().copied().filter(|_| is_free));
    }

    pub(super) fn follow_probes(self) {
        let prober = self.prober;
        let setting = Memo::new(move |_| (self.mode.get(), self.question.read().problem.clone()));
        Effect::watch(move || setting.get(), move |_, _, _| prober.knocked.set(None), false);
        Effect::new(move || {
            if self.selected.read().is_empty() && prober.anchor.get_untracked().is_some() {
                prober.anchor.set(None);
            }
        });
        Effect::new(move || {
            let is_heard = |(answer, probe): &Asked| {
                prober
                    .heard
                    .read_untracked()
                    .as_ref()
                    .is_some_and(|((about, own), _)| own == probe && is_same(about, answer))
            };
            match self.asked() {
                None => prober.heard.set(None),
                Some(asked) if !prober.is_waiting.get() && !is_heard(&asked) => self.send_probe(asked),
                Some(_) => {}
            }
        });
    }

    fn probed_answer(self) -> Option<Arc<Answer>> {
        let is_at_rest = self.solver.phase.get() != Phase::Running || self.solver.settling.get();
        let is_drawn =
            self.mode.get() == Mode::Answer && self.solver.picked.read().is_none() && self.picking.read().is_none();
        let invites = |answer: &Arc<Answer>| answer.report.presentation.iter().any(|told| told.invitation.is_some());
        self.answer().filter(|answer| is_at_rest && is_drawn && invites(answer))
    }

    fn asked(self) -> Option<Asked> {
        let (answer, anchor) = (self.probed_answer()?, self.prober.anchor.get());
        if let Some((point, objective)) = self.prober.point.get().filter(|_| answer.report.outcome.has_frontier()) {
            return Some((answer, Probe::Point { point, objective }));
        }
        if let Some(removed) = self.prober.knocked.get() {
            let group = targets(&answer);
            return removed
                .iter()
                .any(|vertex| group.contains(vertex))
                .then_some((answer, Probe::Without { group, removed }));
        }
        let mut vertices: Vec<VertexId> = anchor.into_iter().collect();
        vertices.extend(self.selected.read().iter().filter(|&&vertex| Some(vertex) != anchor));
        if vertices.len() < 2 {
            vertices.extend(self.prober.pointed.get().filter(|vertex| !vertices.contains(vertex)));
        }
        (!vertices.is_empty()).then_some((answer, Probe::Look(vertices)))
    }

    fn send_probe(self, asked: Asked) {
        let (prober, (answer, probe)) = (self.prober, asked.clone());
        let (graph, question) = (Some(answer.subject.graph.clone()), answer.subject.question.clone());
        let request = Request::Probe { graph, question, outcome: answer.report.outcome.clone(), probe };
        prober.is_waiting.set(true);
        let give_up = move |cause: String| {
            self.error.set(Some(format!("The answer stands, but nothing more can be shown of it: {cause}.")));
        };
        prober.lane.get_value().run(Job::new(request, move |reply| {
            let hear = |aside: Option<Aside>| prober.heard.set(Some((asked.clone(), aside)));
            match reply {
                Reply::Aside(aside) => return hear(aside),
                Reply::Failed(error) => {
                    hear(None);
                    return give_up(error.to_string());
                }
                Reply::Crashed(cause) => {
                    hear(None);
                    give_up(cause);
                }
                _ => {}
            }
            prober.is_waiting.set(false);
        }));
    }
}

/// The vertices that can be knocked out.
fn targets(answer: &Answer) -> Vec<VertexId> {
    match answer.report.presentation.as_ref().and_then(|told| told.listed.as_ref()) {
        Some(mark) if mark.role.form() != Form::Pairs => mark.vertices.clone(),
        _ => answer.subject.graph.compact().vertices().collect(),
    }
}

/// An answer comes again when its presentation is refined.
fn is_same(first: &Answer, second: &Answer) -> bool {
    first.subject == second.subject && first.report.outcome == second.report.outcome
}
