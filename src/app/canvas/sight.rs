//! What of the graph is drawn, and where: all of it, or an excerpt of a huge one.

use std::rc::Rc;
use std::sync::Arc;

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use tightknit::answer::{Mark, Role, View};
use tightknit::document::Document;
use tightknit::graph::{Graph, VertexId};
use tightknit::layout::Point;
use tightknit::link::Mode;
use tightknit::protocol::{Reply, Request, exporting};
use tightknit::question::Arguments;
use tightknit::scene::plane::TypedProgram;
use tightknit::scene::{self, Bars, Excerpt, Figure};

use crate::state::{Phase, State};
use crate::workers::{Job, Lane};

/// An excerpt follows a running solver only this often, so that there is time to look at it.
const PROGRESS_MILLISECONDS: u32 = 2_000;
/// The place of a vertex that is not drawn. It is near to nothing and inside nothing.
const NOWHERE: Point = Point { x: f32::NAN, y: f32::NAN };

/// An excerpt that has been laid out.
struct Cut {
    whole: Arc<Graph>,
    excerpt: Excerpt,
    /// From each vertex's place in the document to its place here, so that it can still be dragged.
    offsets: Vec<Point>,
}

#[derive(Clone, Copy)]
pub struct Sight {
    state: State,
    /// Whether a huge graph is drawn whole all the same.
    pub wants_all: RwSignal<bool>,
    pub is_partial: Memo<bool>,
    /// Present while the vertices are items.
    pub bars: Memo<Option<Bars>>,
    /// The positions of the vertices that are drawn.
    pub positions: Memo<Arc<Vec<Point>>>,
    pub edge_attribute: Memo<Option<String>>,
    pub marks: Memo<Vec<Mark>>,
    cut: RwSignal<Option<Arc<Cut>>>,
}

impl Sight {
    pub fn new(state: State) -> Self {
        let (wants_all, cut) = (RwSignal::new(false), RwSignal::new(None::<Arc<Cut>>));
        let bars = Memo::new(move |_| state.has_items().then(|| Bars::of(&state.graph.read())));
        let is_partial =
            Memo::new(move |_| scene::is_too_large(&state.graph.read()) && !wants_all.get() && bars.read().is_none());
        let positions = move |_: Option<&_>| {
            if let Some(bars) = &*bars.read() {
                return Arc::new(bars.positions());
            }
            let document = state.document().get();
            if !is_partial.get() {
                return document.positions;
            }
            let Some(cut) = cut.get().filter(|cut| Arc::ptr_eq(&cut.whole, &document.graph)) else {
                return Arc::default();
            };
            let placed = cut.excerpt.vertices.iter().zip(&cut.offsets);
            Arc::new(placed.map(|(&vertex, &offset)| document.positions[vertex as usize] + offset).collect())
        };
        let positions = Memo::new_with_compare(positions, |old, new| old.map(Arc::as_ptr) != new.map(Arc::as_ptr));
        let edge_attribute = Memo::new(move |_| {
            let description = state.description.get()?;
            let arguments = Arguments::resolve(&description, &state.question.read(), &state.graph.read()).ok()?;
            scene::edge_attribute(&description, &arguments)
        });
        let marks = Memo::new(move |_| state.marks());
        let sight = Self { state, wants_all, is_partial, bars, positions, edge_attribute, marks, cut };
        sight.follow();
        sight
    }

    /// What the canvas and the exports paint.
    pub fn figure(self) -> Figure {
        let (marks, positions) = (self.marks.get(), self.positions.get());
        let figure = match self.current_cut() {
            Some(cut) => cut.excerpt.figure(positions, &marks),
            None if self.is_partial.get() => Figure::default(),
            None => Figure { graph: self.state.graph.get(), positions, marks, ..Figure::default() },
        };
        let state = self.state;
        let typed = || TypedProgram { text: state.program_text(), shows_replies: !state.hides_answer() };
        let (program, has_bars) = (state.has_program().then(typed), self.bars.read().is_some());
        Figure { edge_attribute: self.edge_attribute.get(), has_bars, program, ..figure }
    }

    /// The document with each vertex where it is drawn, and NaN for those that are not. Pointers go by this.
    pub fn drawn(self) -> Document {
        let mut document = self.state.document().get();
        if self.is_partial.get() {
            let mut positions = vec![NOWHERE; document.positions.len()];
            if let Some(cut) = self.current_cut() {
                for (&vertex, &position) in cut.excerpt.vertices.iter().zip(self.positions.get().iter()) {
                    positions[vertex as usize] = position;
                }
            }
            document.positions = Arc::new(positions);
        } else {
            document.positions = self.positions.get();
        }
        document
    }

    /// Where a vertex is drawn, if it is.
    pub fn place(self, vertex: VertexId) -> Option<Point> {
        let index = if self.is_partial.get() { self.current_cut()?.excerpt.place(vertex)? } else { vertex };
        self.positions.read().get(index as usize).copied()
    }

    /// Runs the calling effect again once other vertices are drawn.
    pub fn track(self) {
        drop(self.current_cut());
    }

    fn current_cut(self) -> Option<Arc<Cut>> {
        let cut = self.is_partial.get().then(|| self.cut.get())??;
        Arc::ptr_eq(&cut.whole, &self.state.document().read_untracked().graph).then_some(cut)
    }

    fn follow(self) {
        let state = self.state;
        let (lane, wait) = (StoredValue::new_local(Rc::<Lane>::default()), StoredValue::new_local(None::<Timeout>));
        let recut = move || {
            wait.set_value(None);
            untrack(|| self.recut(&lane.get_value()));
        };
        Effect::watch(move || state.edition.get(), move |_, _, _| self.wants_all.set(false), false);
        Effect::new(move || {
            if !self.is_partial.get() {
                return self.cut.set(None);
            }
            drop((state.graph.get(), state.asked_marks.get()));
            let is_running = state.mode.get() == Mode::Answer && {
                drop(state.shown());
                state.solver.phase.get() == Phase::Running
            };
            if !is_running || untrack(|| self.current_cut()).is_none() {
                recut();
            } else if wait.with_value(Option::is_none) {
                wait.set_value(Some(Timeout::new(PROGRESS_MILLISECONDS, recut)));
            }
        });
        // An attempt keeps its picture for as long as it can, or else every click would move all the vertices.
        Effect::new(move || {
            let mode = state.mode.get();
            if self.is_partial.get() && mode != Mode::Answer {
                let marks = self.marks.get();
                let mut marked = marks.iter().filter(|mark| !mark.role.is_background()).flat_map(|mark| &mark.vertices);
                if mode != Mode::Try || untrack(|| marked.any(|&vertex| self.place(vertex).is_none())) {
                    recut();
                }
            }
        });
        // A vertex that a search finds must come into the picture.
        Effect::new(move || {
            if let [vertex] = state.selected.get()[..]
                && untrack(|| self.place(vertex)).is_none()
            {
                recut();
            }
        });
    }

    /// What an excerpt must show. The vertices that remain in a search are the background, and often nearly all.
    fn views(self) -> Vec<View> {
        if self.state.mode.get() == Mode::Answer {
            return self.state.shown().map(|shown| shown.views).unwrap_or_default();
        }
        let mut marks = self.marks.get();
        marks.retain(|mark| !matches!(mark.role, Role::Remaining | Role::Allowed));
        vec![View { name: String::new(), marks }]
    }

    fn recut(self, lane: &Rc<Lane>) {
        if !self.is_partial.get() {
            return;
        }
        let (whole, views) = (self.state.graph.get(), self.views());
        let mut sought = self.state.selected.get();
        let required = self.state.asked_marks.get().into_iter().filter(|mark| mark.role == Role::Required);
        sought.extend(required.flat_map(|mark| mark.vertices));
        let excerpt = Excerpt::cut(&whole, &views, &sought);
        if self.current_cut().is_some_and(|cut| cut.excerpt.vertices == excerpt.vertices) {
            return lane.cancel();
        }
        let request = Request::Exporting(exporting::Request::Arrange(excerpt.graph.clone()));
        lane.run(Job::new(request, move |reply| match (reply, self.state.document().get_untracked()) {
            (Reply::Exporting(exporting::Reply::Positions(places)), document)
                if Arc::ptr_eq(&whole, &document.graph) =>
            {
                let placed = excerpt.vertices.iter().zip(places);
                let offsets = placed.map(|(&vertex, place)| place - document.positions[vertex as usize]).collect();
                self.cut.set(Some(Arc::new(Cut { whole: whole.clone(), excerpt: excerpt.clone(), offsets })));
            }
            (Reply::Crashed(cause), _) => {
                self.state.error.set(Some(format!("The picture could not be laid out: {cause}.")))
            }
            _ => {}
        }));
    }
}

/// Says how much of a huge graph is shown, and offers the rest.
#[component]
pub fn Extent(sight: Sight) -> impl IntoView {
    let is_huge = Memo::new(move |_| scene::is_too_large(&sight.state.graph.read()) && sight.bars.read().is_none());
    let caption = move || match sight.is_partial.get() {
        true => sight.figure().caption.unwrap_or_else(|| "Choosing what to show…".into()),
        false => "Showing the whole graph".into(),
    };
    let switch = move || if sight.wants_all.get() { "Show less" } else { "Show all" };
    move || {
        is_huge.get().then(|| {
            view! {
                <div class="toolbar caveat">
                    {caption}
                    <button class="link" on:click=move |_| sight.wants_all.update(|all| *all = !*all)>{switch}</button>
                </div>
            }
        })
    }
}
