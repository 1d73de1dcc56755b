//! The story of how the question on screen is solved, and the step of it that is shown.

mod knockout;
mod place;
mod recording;

use std::sync::Arc;

use knockout::Knockout;
use leptos::prelude::*;
pub use place::{Move, Place};
pub use recording::{Progress, Recording, Told};
use tightknit::answer::{Mark, Step, Variant};
use tightknit::document::Subject;
use tightknit::link::Mode;

use super::State;

/// A few seconds at most.
const WORK: &[u64] = &[3_000_000_000];

#[derive(Clone, Copy)]
pub struct Teller {
    pub recording: Recording,
    /// In the story that was told last.
    place: RwSignal<Place>,
    /// The moves that were made while a story was awaited, and what it is about.
    early: StoredValue<Option<(Subject, Vec<Move>)>>,
    knockout: Knockout,
}

impl Teller {
    pub(super) fn new() -> Self {
        let (place, early) = Default::default();
        Self { recording: Recording::new(WORK), place, early, knockout: Knockout::new() }
    }
}

impl State {
    /// The story of the very graph and question on screen, and the place in it.
    pub fn story(self) -> Option<(Arc<Told>, Place)> {
        Some((self.teller.recording.told(&self.sound_subject()?)?, self.teller.place.get()))
    }

    /// `None` if the question has a mistake.
    pub fn story_progress(self) -> Option<Progress> {
        Some(self.teller.recording.progress(&self.sound_subject()?))
    }

    /// False at the story's end.
    pub fn step_forward(self) -> bool {
        self.move_in_story(Move::Next)
    }

    /// False at the story's start.
    pub fn step_back(self) -> bool {
        self.move_in_story(Move::Back)
    }

    /// Opens the story and moves in it, as soon as it has come. False if that leads nowhere.
    pub fn move_in_story(self, movement: Move) -> bool {
        if self.mode.get_untracked() != Mode::Story {
            self.mode.set(Mode::Story);
        }
        if let Some((told, _)) = untrack(|| self.story()) {
            return self.make_move(&movement, &told);
        }
        let Some(subject) = untrack(|| self.sound_subject()) else { return false };
        let mut moves = self.early_moves(&subject);
        let leads_on = !moves.is_empty() || !matches!(movement, Move::Back | Move::First);
        moves.extend(leads_on.then_some(movement));
        self.teller.early.set_value(Some((subject, moves)));
        leads_on && untrack(|| self.story_progress()) == Some(Progress::Waiting)
    }

    pub(super) fn follow_story(self) {
        let begin = move |told: &Told| {
            self.teller.place.set(Place::default());
            for movement in self.early_moves(&told.subject) {
                self.make_move(&movement, told);
            }
            self.teller.early.set_value(None);
        };
        Effect::new(move || {
            let subject = (self.mode.get() == Mode::Story).then(|| self.sound_subject()).flatten();
            self.teller.recording.follow(subject, begin);
        });
        self.follow_knockout();
    }

    pub(super) fn story_marks(self) -> Vec<Mark> {
        let marks = self.step_variant().map(|variant| variant.marks);
        let mut marks = marks.or_else(|| self.read_step(|step| step.marks.clone())).unwrap_or_default();
        self.step_aside().inspect(|aside| aside.lay_over(&mut marks));
        marks.extend(self.asked_marks.get());
        marks
    }

    /// The way of taking the step on screen that was chosen, if it has several.
    pub fn step_variant(self) -> Option<Variant> {
        let chosen = self.chosen_view.get();
        self.read_step(|step| {
            step.variants.iter().find(|own| Some(&own.name) == chosen.as_ref()).or(step.variants.first()).cloned()
        })?
    }

    /// Reads the step on screen.
    pub fn read_step<Part>(self, read: impl FnOnce(&Step) -> Part) -> Option<Part> {
        let (told, place) = self.story().filter(|_| self.mode.get() == Mode::Story)?;
        Some(read(&told.story.steps[place.index]))
    }

    /// Takes up a link's `step`, once the link's document is in place. `None` starts afresh.
    pub(super) fn take_step(self, step: Option<String>) {
        self.teller.early.set_value(None);
        self.teller.place.set(Place::default());
        if let Some(step) = step {
            self.move_in_story(Move::Named(step));
        }
    }

    /// The `step` of a link to what is on screen.
    pub(super) fn give_step(self) -> Option<String> {
        match (self.story(), &self.early_moves(&self.sound_subject()?)[..]) {
            (Some((_, place)), _) => Some((place.index + 1).to_string()),
            (None, [Move::Named(name)]) => Some(name.clone()),
            _ => None,
        }
    }

    /// The graph and question on screen, unless there is none yet or it has a mistake.
    pub(super) fn sound_subject(self) -> Option<Subject> {
        let is_sound = self.edition.get() > 0 && self.mistake.read().is_none();
        is_sound.then(|| Subject { graph: self.graph.get(), question: self.question.get() })
    }

    fn early_moves(self, subject: &Subject) -> Vec<Move> {
        self.teller.early.get_value().filter(|(own, _)| own == subject).map(|(_, moves)| moves).unwrap_or_default()
    }

    fn make_move(self, movement: &Move, told: &Told) -> bool {
        let before = self.teller.place.get_untracked();
        match before.after(movement, &told.story) {
            Ok(place) if place != before => {
                self.teller.place.set(place);
                return true;
            }
            Ok(_) => {}
            Err(message) => self.error.set(Some(message)),
        }
        false
    }
}
