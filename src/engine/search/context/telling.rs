//! The context's side of a story. Solutions and bounds tell themselves; a solver adds the reasoning between them.

use super::Context;
use crate::answer::StepKind;
use crate::number::Number;
use crate::question::Sense;
use crate::search::story::{Bounds, Content, Phrase, Place, Recorder, Telling};

impl Context<'_> {
    #[must_use]
    pub fn recording(self) -> Self {
        Self { recorder: Some(Box::default()), is_heard: true, ..self }
    }

    pub fn take_recorder(&mut self) -> Option<Box<Recorder>> {
        self.is_heard = false;
        self.recorder.take()
    }

    /// What must be gathered ahead of a step, only to tell it. `None` if no such step would be kept.
    #[inline]
    pub fn gather<Notes>(&self, notes: impl FnOnce() -> Notes) -> Option<Notes> {
        (self.is_heard && self.recorder.as_ref().is_some_and(|recorder| recorder.has_room())).then(notes)
    }

    /// `telling` is called only if the step is kept.
    #[inline]
    pub fn tell(&mut self, kind: StepKind, telling: impl FnOnce() -> Telling) {
        if self.is_heard {
            let mut telling = Some(telling);
            self.record(kind, self.told_bounds(), &mut || telling.take().map(|telling| telling()).unwrap_or_default());
        }
    }

    /// Tells of a better solution in the solver's own words, ahead of the offer.
    #[inline]
    pub fn tell_solution(&mut self, value: Number, telling: impl FnOnce() -> Telling) {
        if let Some(recorder) = self.recorder.as_mut().filter(|_| self.is_heard) {
            let kind = recorder.solution_kind();
            recorder.best = Some(value);
            self.tell(kind, telling);
        }
    }

    /// Tells of a bound ahead of its proof, unless it is no news.
    pub fn tell_bound(&mut self, bound: Number, telling: impl Fn() -> Telling) {
        if self.is_heard && self.bound().is_none_or(|known| self.is_better(known, bound)) {
            let (lower, upper) = self.told_bounds();
            let bounds = if self.sense == Sense::Minimise { (Some(bound), upper) } else { (lower, Some(bound)) };
            self.record(StepKind::Bound, bounds, &mut || telling());
        }
    }

    /// Tells one step for so many new cuts.
    #[inline]
    pub fn tell_cuts(&mut self, count: usize, telling: impl FnOnce() -> Telling) {
        if let Some(recorder) = self.recorder.as_mut().filter(|_| self.is_heard && count > 0) {
            recorder.cuts += count as u64;
            self.tell(StepKind::Cut, telling);
        }
    }

    /// The node of the search tree that steps belong to.
    #[inline]
    pub fn place(&self) -> Place {
        self.recorder.as_ref().map_or_else(Place::default, |recorder| recorder.place)
    }

    /// Goes on in a new child of `parent`.
    #[inline]
    pub fn descend(&mut self, parent: Place, label: impl FnOnce() -> Phrase) -> Place {
        match &mut self.recorder {
            Some(recorder) if self.is_heard => recorder.descend(parent, label),
            _ => parent,
        }
    }

    /// Goes on in a node that was left.
    #[inline]
    pub fn resume(&mut self, place: Place) {
        if let Some(recorder) = self.recorder.as_mut().filter(|_| self.is_heard) {
            recorder.place = place;
        }
    }

    /// Runs a task whose steps are not the story's, such as a search within the search. Its solutions are still told.
    pub fn quietly<Found>(&mut self, task: impl FnOnce(&mut Self) -> Found) -> Found {
        let was_heard = std::mem::take(&mut self.is_heard);
        let found = task(self);
        self.is_heard = was_heard;
        found
    }

    pub(super) fn record_solution(&mut self, value: Number, is_better: bool) {
        let told = self.recorder.as_ref().and_then(|recorder| recorder.best);
        let is_behind = told.is_some_and(|told| self.is_better(told, value));
        match &mut self.recorder {
            // What comes before any work is trivial, and so no first guess.
            Some(recorder) if self.work == 0 && recorder.entries.is_empty() => {
                recorder.first_bounds = (self.outcome.lower, self.outcome.upper);
            }
            Some(recorder) if !is_behind => recorder.hear_solution(&self.outcome, is_better && told != Some(value)),
            _ => {}
        }
    }

    pub(super) fn record_bound(&mut self) {
        let bounds = self.told_bounds();
        match &mut self.recorder {
            Some(recorder) if self.work == 0 && recorder.entries.is_empty() => recorder.first_bounds = bounds,
            Some(recorder) => recorder.hear_bound(bounds),
            None => {}
        }
    }

    fn told_bounds(&self) -> Bounds {
        if self.outcome.has_frontier() {
            return (self.outcome.lower, self.outcome.upper);
        }
        let best = self.recorder.as_ref().and_then(|recorder| recorder.best).or(self.outcome.value);
        match self.sense {
            Sense::Minimise => (self.outcome.lower, best),
            Sense::Maximise => (best, self.outcome.upper),
        }
    }

    #[cold]
    fn record(&mut self, kind: StepKind, bounds: Bounds, telling: &mut dyn FnMut() -> Telling) {
        if let Some(recorder) = &mut self.recorder
            && recorder.admits(kind)
        {
            recorder.add(kind, Content::Told(telling()), bounds);
        }
    }
}
