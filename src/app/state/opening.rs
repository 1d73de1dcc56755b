//! Opens links and kept work. Whatever cannot be opened leaves the document as it was.

use std::rc::Rc;
use std::sync::Arc;

use gloo::events::EventListener;
use leptos::prelude::*;
use tightknit::document::{Document, Edit};
use tightknit::link::{self, Cue, Link, Source};
use tightknit::protocol::sharing::{self, Restored};
use tightknit::protocol::{Opened, Reply, Request};
use tightknit::question::Arguments;
use tightknit::saved::entry::Entry;
use tightknit::saved::{Claim, Saved};
use tightknit::{Graph, Question};

use super::importing::Importer;
use super::{Phase, State};
use crate::sharing::storage::{self, Shelf};
use crate::sharing::{Hosted, Keeper, Origin, address};
use crate::workers::{Job, Lane};

/// The link that a first visit follows, and the key by which the tab's history remembers that.
const WELCOME: &str = "run=1";
const KEPT_NAME: &str = "A graph kept in this browser";
const LINKED_TITLE: &str = "Graph from a link";

#[derive(Clone, Copy)]
pub struct Opener {
    /// The name of what is being read or laid out.
    pub pending: RwSignal<Option<String>>,
    /// What was dropped, merged or assumed in reading the document.
    pub warnings: RwSignal<Vec<String>>,
    /// A file on another site, which waits for the viewer's consent.
    pub request: RwSignal<Option<Hosted>>,
    pub keeper: Keeper,
    pub importer: Importer,
    lane: StoredValue<Rc<Lane>, LocalStorage>,
    /// Counts openings, so that a slow one can tell that it has been superseded.
    turn: StoredValue<u32>,
    /// A link cannot be checked until the catalogue has come.
    early_link: StoredValue<Option<Link>>,
    /// Why the page is still blank, to be told once it shows something else.
    refusals: StoredValue<Vec<String>>,
    has_tried_last: StoredValue<bool>,
    /// Whether the next document's problem is to be explained.
    explains: StoredValue<bool>,
    /// The fragment at the last refusal, which does not tell what is on screen.
    refused: StoredValue<String>,
}

impl Opener {
    pub(super) fn new() -> Self {
        let warnings = RwSignal::new(Vec::new());
        Self {
            pending: RwSignal::new(None),
            warnings,
            request: RwSignal::new(None),
            keeper: Keeper::new(warnings),
            importer: Importer::new(),
            lane: StoredValue::new_local(Rc::default()),
            turn: StoredValue::new(0),
            early_link: StoredValue::new(None),
            refusals: StoredValue::new(Vec::new()),
            has_tried_last: StoredValue::new(false),
            explains: StoredValue::new(false),
            refused: StoredValue::default(),
        }
    }

    /// Gives up whatever is being opened.
    pub fn cancel(self) {
        self.turn.update_value(|turn| *turn += 1);
        self.early_link.set_value(None);
        self.pending.set(None);
        self.request.set(None);
        self.importer.wanted.set(None);
        self.lane.get_value().cancel();
        self.wake();
    }

    /// Starts on something in place of whatever is being opened, and gives its turn.
    pub(super) fn begin(self, name: &str) -> u32 {
        self.cancel();
        self.pending.set(Some(name.into()));
        self.turn.get_value()
    }

    pub(super) fn is_past(self, turn: u32) -> bool {
        self.turn.get_value() != turn
    }

    /// Whether the tab's present entry stands for the document on screen.
    pub(super) fn is_at_address(self) -> bool {
        let is_waiting = self.pending.read_untracked().is_some() || self.request.read_untracked().is_some();
        let is_refused = self.refused.with_value(|refused| !refused.is_empty() && *refused == address::fragment());
        !is_waiting && !is_refused && self.early_link.with_value(Option::is_none)
    }

    pub(super) fn run(self, job: Job) {
        self.lane.get_value().run(job);
    }

    pub(super) fn wake(self) {
        self.lane.get_value().wake();
    }
}

impl State {
    /// Fetches the catalogue, and follows the address from now on.
    pub fn start(self) {
        self.opener.lane.set_value(Lane::lasting(Job::new(Request::Describe, move |reply| match reply {
            Reply::Catalogue(catalogue, aims) if self.catalogue.read_untracked().is_empty() => {
                self.aims.set(aims);
                self.catalogue.set(catalogue);
                if let Some(link) = self.opener.early_link.try_update_value(Option::take).flatten() {
                    self.open_link(link);
                }
            }
            Reply::Crashed(cause) => self.error.set(Some(format!("Tightknit could not start: {cause}."))),
            _ => {}
        })));
        self.opener.keeper.start(self);
        self.follow_address();
        self.keep_place();
        EventListener::new(&window(), "popstate", move |_| self.follow_address()).forget();
    }

    /// The document as it travels. A quick question is solved again on arrival, so only another's solution goes along.
    pub fn saved(self) -> Saved {
        let is_quick = self.solver.follows() && self.solver.phase.get_untracked() != Phase::Running;
        let claim = untrack(|| self.current_answer()).filter(|_| !is_quick).and_then(|answer| {
            Some(Claim { value: answer.report.outcome.value?, solution: answer.report.outcome.solution.clone()? })
        });
        Saved { document: self.document.get_untracked(), claim }
    }

    pub fn open_recent(self, key: String) {
        self.opener.cancel();
        self.open_kept(key, Cue::default());
    }

    /// Opens a link of the page's own, as if it had been clicked.
    pub fn follow_link(self, fragment: &str) {
        address::push_link(fragment);
        self.open_fragment(fragment);
    }

    pub fn give_up_opening(self) {
        self.opener.explains.set_value(false);
        self.opener.cancel();
        self.fill_blank();
    }

    /// Shows an example or a generated graph, which is kept once it is changed.
    pub fn show(self, document: Document, warnings: Vec<String>, run: bool) {
        self.arrive(Restored { document, report: None, warnings }, run, Origin::Page, Cue::default());
    }

    pub(super) fn follow_address(self) {
        let fragment = address::fragment();
        if link::embeds(&fragment) != address::is_embedded() {
            return drop(window().location().reload());
        }
        if !fragment.is_empty() {
            return self.open_fragment(&fragment);
        }
        self.opener.cancel();
        let (key, cue) = (address::key().or_else(storage::last_key).unwrap_or_else(|| WELCOME.into()), address::cue());
        address::replace(&key);
        if key == WELCOME { self.welcome(cue) } else { self.open_kept(key, cue) }
    }

    fn open_fragment(self, fragment: &str) {
        self.opener.cancel();
        self.opener.refused.set_value(String::new());
        match link::parse(fragment) {
            Ok(link) => self.open_link(link),
            Err(error) => self.refuse(error.to_string()),
        }
    }

    fn welcome(self, cue: Cue) {
        if let Ok(link) = link::parse(WELCOME) {
            self.open_link(Link { cue, ..link });
        }
    }

    fn open_kept(self, key: String, cue: Cue) {
        if let Some((document, origin)) = self.opener.keeper.held(&key) {
            return self.arrive(Restored { document, report: None, warnings: Vec::new() }, true, origin, cue);
        }
        let found = [Shelf::Lasting, Shelf::Passing].into_iter().find_map(|shelf| Some((shelf, shelf.get(&key)?)));
        let Some((shelf, text)) = found else { return self.refuse("That graph is not kept in this browser.".into()) };
        let packed = match Entry::parse(&text) {
            Ok(entry) => entry.packed.into(),
            Err(flaw) => return self.refuse(format!("{KEPT_NAME} cannot be opened: it {flaw}.")),
        };
        self.opener.pending.set(Some("your graph".into()));
        self.unpack(KEPT_NAME, packed, cue, move || Origin::Kept(key.clone(), shelf, Some(text.clone())));
    }

    fn unpack(self, name: &str, packed: String, cue: Cue, origin: impl Fn() -> Origin + 'static) {
        let request = Request::Sharing(sharing::Request::Unpack { name: name.into(), packed });
        let listener =
            self.opening_listener(name.into(), move |restored| self.arrive(restored, true, origin(), cue.clone()));
        self.opener.run(Job::new(request, listener));
    }

    /// What is wrong with a link's question, as far as can be told yet.
    pub(super) fn objection(self, question: &Question, graph: Option<&Graph>) -> Option<String> {
        let cause = match self.describe(&question.problem) {
            Some(description) => Arguments::resolve(&description, question, graph?).err()?.message,
            None if self.catalogue.read_untracked().is_empty() => return None,
            None => format!("there is no problem \"{}\"", question.problem),
        };
        Some(link::refusal(cause).to_string())
    }

    fn open_link(self, link: Link) {
        if link.presents {
            self.learner.is_presenting.set(true);
        }
        let is_plain = link.question == Question::new(link::DEFAULT_PROBLEM) && link.cue == Cue::default();
        if self.catalogue.read_untracked().is_empty() && (!is_plain || matches!(link.source, Source::Lesson(..))) {
            return self.opener.early_link.set_value(Some(link));
        }
        if let Some(objection) = self.objection(&link.question, link.source.graph()) {
            return self.refuse(objection);
        }
        self.opener.explains.set_value(link.explains && !matches!(link.source, Source::Lesson(..)));
        let (question, run, cue) = (link.question.clone(), link.run, link.cue.clone());
        match link.source {
            Source::Example(example) => {
                let document = Document::from_example(example, question);
                self.arrive(Restored { document, report: None, warnings: Vec::new() }, run, Origin::Address, cue);
            }
            Source::Edges(graph) => {
                self.opener.pending.set(Some("the link".into()));
                let listener = self.opening_listener("The link".into(), move |mut restored| {
                    (restored.document.title, restored.document.question) = (LINKED_TITLE.into(), question.clone());
                    self.arrive(restored, run, Origin::Address, cue.clone());
                });
                self.opener.run(Job::new(Request::Arrange(Arc::new(graph)), listener));
            }
            Source::Packed(packed) => {
                self.opener.pending.set(Some("the link".into()));
                self.unpack("The link", packed, cue, || Origin::Address);
            }
            Source::Lesson(id, step) => self.open_lesson(id, step),
            Source::Hosted(ref file) => match Hosted::new(file, link.clone()) {
                Ok(hosted) if hosted.stranger.is_some() => self.opener.request.set(Some(hosted)),
                Ok(hosted) => self.open_hosted(hosted),
                Err(cause) => self.refuse(link::refusal(cause).to_string()),
            },
        }
    }

    /// A bare graph takes `name` for its title, and as much of the question on screen as suits it.
    pub(super) fn opening_listener(self, name: String, on_opened: impl Fn(Restored) + 'static) -> impl Fn(Reply) {
        move |reply| match reply {
            Reply::Opened(Opened { graph, positions, warnings }) => {
                let question = self.question_for_file(&graph);
                on_opened(Restored {
                    document: Document::new(&name, graph, positions, question),
                    report: None,
                    warnings,
                });
            }
            Reply::Sharing(sharing::Reply::Restored(restored)) => on_opened(*restored),
            Reply::Failed(error) => self.refuse(error.to_string()),
            Reply::Crashed(cause) => {
                self.refuse(format!("{name} could not be opened, as the reader crashed: {cause}."))
            }
            _ => {}
        }
    }

    pub(super) fn arrive(self, Restored { document, report, warnings }: Restored, run: bool, origin: Origin, cue: Cue) {
        let (subject, keeper) = (document.subject(), self.opener.keeper);
        self.close_lesson();
        keeper.observe(self, Origin::Page);
        self.opener.pending.set(None);
        self.opener.warnings.set(warnings);
        self.edit(Edit::Replace(document));
        match report {
            Some(report) => self.solver.adopt(&subject, report),
            None if run => self.solve(),
            None => {}
        }
        keeper.observe(self, origin);
        self.take_cue(cue);
        let explains = self.opener.explains.try_update_value(std::mem::take) == Some(true);
        self.learner.explained.set(explains.then_some(subject.question.problem));
        if let Some(refusals) = self.opener.refusals.try_update_value(std::mem::take).filter(|all| !all.is_empty()) {
            self.error.set(Some(refusals.join(" ")));
        }
    }

    pub(super) fn refuse(self, message: String) {
        self.opener.pending.set(None);
        self.opener.explains.set_value(false);
        self.opener.refused.set_value(address::fragment());
        self.error.set(Some(message.clone()));
        if self.edition.get_untracked() == 0 {
            self.opener.refusals.update_value(|all| all.extend((!all.contains(&message)).then_some(message)));
            self.fill_blank();
        }
    }

    /// While the page is blank, the last work or else the example stands in for what could not be opened.
    fn fill_blank(self) {
        if self.edition.get_untracked() == 0 {
            let has_tried = self.opener.has_tried_last.try_update_value(|tried| std::mem::replace(tried, true));
            match storage::last_key().filter(|_| has_tried == Some(false)) {
                Some(key) => self.open_kept(key, Cue::default()),
                None => self.welcome(Cue::default()),
            }
        }
    }
}
