//! What the page knows. Panels read these signals, and change them only through methods.

mod asking;
mod comparing;
mod cues;
mod editing;
mod importing;
mod learning;
mod lineup;
mod opening;
mod probing;
mod solving;
mod staircase;
mod telling;
mod trying;

use std::sync::Arc;

use comparing::Comparer;
pub use comparing::SIDES;
use editing::Undo;
use learning::Learner;
pub use learning::Place;
use leptos::prelude::*;
use lineup::Lineup;
use opening::Opener;
use probing::Prober;
pub use solving::{Answer, Phase, Solver};
use telling::Teller;
pub use telling::{Move, Progress, Told};
use tightknit::answer::{Mark, Presentation, View};
use tightknit::document::{Document, Selection};
use tightknit::examples::{ENTRIES, Entry};
use tightknit::graph::VertexId;
use tightknit::link::Mode;
use tightknit::question::{Aim, Arguments, Description, Mistake};
use tightknit::{Graph, Question, link};
use trying::Trier;

/// One pointer, as nearly every closure of every view holds a copy, and views are built on a small stack.
#[derive(Clone, Copy)]
pub struct State(&'static Signals);

impl std::ops::Deref for State {
    type Target = Signals;

    fn deref(&self) -> &Signals {
        self.0
    }
}

pub struct Signals {
    document: RwSignal<Document>,
    pub graph: Memo<Arc<Graph>>,
    pub question: Memo<Question>,
    /// Empty until a worker has sent it.
    pub catalogue: RwSignal<Vec<Description>>,
    pub aims: RwSignal<Vec<Aim>>,
    pub description: Memo<Option<Description>>,
    /// What is wrong with the question.
    pub mistake: Memo<Option<Mistake>>,
    /// Why the last thing that was tried failed.
    pub error: RwSignal<Option<String>>,
    /// The name of the view that was chosen, which lasts from answer to answer.
    pub chosen_view: RwSignal<Option<String>>,
    /// The parameter whose vertices or edges are being picked in the picture.
    pub picking: RwSignal<Option<String>>,
    /// What an edge that is picked now costs, as it was typed.
    pub price: RwSignal<String>,
    /// The marks of what the question names and reads.
    pub asked_marks: Memo<Vec<Mark>>,
    /// The selected vertices of the graph on screen.
    pub selected: RwSignal<Vec<VertexId>>,
    /// The last selection made in the picture. Its edges count for as long as its vertices are the selected ones.
    marked: RwSignal<Selection>,
    /// Tells opened documents apart: edits keep it, and undoing an opening brings the earlier one back.
    pub edition: RwSignal<u32>,
    pub mode: RwSignal<Mode>,
    pub undo: Undo,
    pub opener: Opener,
    pub solver: Solver,
    pub prober: Prober,
    pub trier: Trier,
    pub teller: Teller,
    pub comparer: Comparer,
    pub lineup: Lineup,
    pub learner: Learner,
}

impl State {
    pub fn new() -> Self {
        let blank = Document::new("", Graph::default(), Vec::new(), Question::new(link::DEFAULT_PROBLEM));
        let (document, catalogue) = (RwSignal::new(blank), RwSignal::new(Vec::<Description>::new()));
        let graph = Memo::new_with_compare(
            move |_| document.read().graph.clone(),
            |old, new| old.map(Arc::as_ptr) != new.map(Arc::as_ptr),
        );
        let question = Memo::new(move |_| document.read().question.clone());
        let description =
            Memo::new(move |_| catalogue.read().iter().find(|found| found.id == question.read().problem).cloned());
        let mistake =
            Memo::new(move |_| Arguments::resolve(description.read().as_ref()?, &question.read(), &graph.read()).err());
        let (error, chosen_view) = (RwSignal::new(None), RwSignal::new(None));
        let (opener, solver) = (Opener::new(), Solver::new(error, description, graph));
        let asked_marks = Memo::new(move |_| {
            description.read().as_ref().map(|own| own.marks(&question.read(), &graph.read())).unwrap_or_default()
        });
        let state = Self(Box::leak(Box::new(Signals {
            document,
            graph,
            question,
            catalogue,
            aims: RwSignal::default(),
            description,
            mistake,
            error,
            chosen_view,
            picking: RwSignal::new(None),
            price: RwSignal::default(),
            asked_marks,
            selected: RwSignal::new(Vec::new()),
            marked: RwSignal::default(),
            edition: RwSignal::new(0),
            mode: RwSignal::default(),
            undo: Undo::new(),
            opener,
            solver,
            prober: Prober::new(),
            trier: Trier::new(),
            teller: Teller::new(),
            comparer: Comparer::new(),
            lineup: Lineup::new(),
            learner: Learner::new(),
        })));
        state.follow_probes();
        state.follow_attempt();
        state.follow_story();
        state.follow_comparison();
        state.follow_lineup();
        state
    }

    pub fn document(self) -> ReadSignal<Document> {
        self.document.read_only()
    }

    pub fn selection(self) -> Selection {
        let (vertices, marked) = (self.selected.get(), self.marked.get());
        if marked.vertices == vertices { marked } else { Selection::of_vertices(vertices) }
    }

    pub fn select(self, selection: Selection) {
        if selection != untrack(|| self.selection()) {
            self.selected.set(selection.vertices.clone());
        }
        self.marked.set(selection);
    }

    /// Opens an empty graph under the same question, whose answer then follows the drawing.
    pub fn start_afresh(self) {
        self.opener.cancel();
        let question = self.question_for_graph(&Graph::default());
        self.show(Document::new("Untitled", Graph::default(), Vec::new(), question), Vec::new(), false);
        self.solver.expect_quick();
    }

    /// Opens an example, and answers its question.
    pub fn open_example(self, entry: &Entry) {
        self.opener.cancel();
        self.show(Document::from_example(entry.example(), entry.question()), Vec::new(), true);
    }

    pub fn open_example_of(self, problem: &str) {
        ENTRIES.iter().find(|entry| entry.question().problem == problem).inspect(|entry| self.open_example(entry));
    }

    pub fn solve(self) {
        // If the engine could not be loaded, this is the second try for the catalogue too.
        self.opener.wake();
        if self.mistake.read_untracked().is_none() {
            self.solver.solve(self.document.read_untracked().subject());
        }
    }

    /// The last answer to the problem on screen. It may be about an earlier graph, so it can be told but not drawn.
    pub fn last_answer(self) -> Option<Arc<Answer>> {
        self.solver.answer.get().filter(|answer| answer.subject.question.problem == self.question.read().problem)
    }

    /// The last answer about the graph and problem on screen. Its parameters may be out of date.
    pub fn answer(self) -> Option<Arc<Answer>> {
        self.last_answer().filter(|answer| Arc::ptr_eq(&answer.subject.graph, &self.graph.read()))
    }

    /// Whether the graph has just changed, and its answer is expected in a moment.
    pub fn awaits_answer(self) -> bool {
        self.solver.settling.get() && self.answer().is_none()
    }

    /// The answer, if it is to the very question on screen.
    pub fn current_answer(self) -> Option<Arc<Answer>> {
        self.answer().filter(|answer| answer.subject.question == *self.question.read())
    }

    /// What the picture shows: the point picked on the staircase, or else the answer.
    pub fn shown(self) -> Option<Presentation> {
        let answer = self.answer().filter(|_| self.mode.get() == Mode::Answer)?;
        self.solver.picked_point().map_or_else(|| answer.report.presentation.clone(), |point| point.presentation)
    }

    pub fn view(self) -> Option<View> {
        let mut views = self.shown()?.views;
        let chosen = views.iter().position(|view| Some(&view.name) == self.chosen_view.read().as_ref());
        chosen.map(|index| views.swap_remove(index)).or_else(|| views.pop())
    }

    /// All that the picture marks.
    pub fn marks(self) -> Vec<Mark> {
        match self.mode.get() {
            Mode::Answer => self.answer_marks(),
            Mode::Try => self.attempt_marks(),
            Mode::Story => self.story_marks(),
            Mode::Compare => self.comparison_marks(),
            Mode::Models => self.lineup_marks(),
        }
    }

    /// The answer, what is said of the picked vertices, and the question's own vertices.
    fn answer_marks(self) -> Vec<Mark> {
        let mut marks = self.view().map(|view| view.marks).unwrap_or_default();
        self.aside().inspect(|aside| aside.lay_over(&mut marks));
        marks.extend(self.asked_marks.get());
        marks
    }
}
