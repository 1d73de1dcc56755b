//! Reads files and pasted text, and keeps the last of them so that it can be read in another way.

use std::cell::Cell;
use std::sync::Arc;

use js_sys::Array;
use leptos::prelude::*;
use tightknit::Question;
use tightknit::document::{Document, Edit};
use tightknit::formats::{Options, Reading};
use tightknit::link::{self, Cue, Link};
use tightknit::protocol::sharing::Restored;
use tightknit::protocol::{Reply, Request};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, FileList};

use super::State;
use crate::sharing::{Hosted, Origin};
use crate::workers::Job;

const PASTED_TITLE: &str = "Pasted cells";
const TOO_MANY: &str = "Open one file at a time, or two: a graph and its vertex table.";

/// What was chosen, dropped, fetched or pasted, and what became of it.
#[derive(Clone)]
pub struct Import {
    /// The name and size of each file. `content` holds them one after another.
    files: Vec<(String, usize)>,
    content: Blob,
    /// The link that names the file, with the question to ask of it.
    link: Option<Link>,
    options: Options,
    pub reading: Reading,
    /// The document that the last good reading gave.
    pub shown: Option<Document>,
    /// Why the last reading failed.
    pub refusal: Option<String>,
    /// The document that it gave, or that was on screen when it was refused.
    edition: u32,
}

impl Import {
    /// Each part is a file, a buffer or a text.
    fn new(parts: &[(String, JsValue)], link: Option<Link>) -> Option<Self> {
        let (mut files, blobs) = (Vec::new(), Array::new());
        for (name, part) in parts {
            let blob = Blob::new_with_blob_sequence(&Array::of1(part)).ok()?;
            files.push((name.clone(), blob.size() as usize));
            blobs.push(&blob);
        }
        let (content, (options, reading)) = (Blob::new_with_blob_sequence(&blobs).ok()?, Default::default());
        Some(Self { files, content, link, options, reading, shown: None, refusal: None, edition: 0 })
    }

    pub fn title(&self) -> String {
        self.files.iter().map(|(name, _)| name.as_str()).collect::<Vec<_>>().join(" and ")
    }
}

#[derive(Clone, Copy)]
pub struct Importer {
    last: RwSignal<Option<Import>, LocalStorage>,
    /// The options of a reading that is still under way.
    pub(super) wanted: RwSignal<Option<Options>>,
    pub shows_preview: RwSignal<bool>,
}

impl Importer {
    pub(super) fn new() -> Self {
        Self { last: RwSignal::new_local(None), wanted: RwSignal::new(None), shows_preview: RwSignal::new(false) }
    }
}

impl State {
    /// Looks at the last import, unless another document has taken its place.
    pub fn with_import<Found>(self, look: impl FnOnce(&Import) -> Option<Found>) -> Option<Found> {
        self.opener.importer.last.read().as_ref().filter(|import| import.edition == self.edition.get()).and_then(look)
    }

    /// What the user has said about how to read the last import.
    pub fn import_options(self) -> Options {
        let wanted = self.opener.importer.wanted.get();
        wanted.or_else(|| self.with_import(|import| Some(import.options.clone()))).unwrap_or_default()
    }

    pub fn open_files(self, list: &FileList) {
        let files = (0..list.length()).filter_map(|index| list.get(index));
        match files.map(|file| (file.name(), file.into())).collect::<Vec<_>>().as_slice() {
            [] => {}
            parts @ ([_] | [_, _]) => self.import(parts, None),
            _ => self.error.set(Some(TOO_MANY.into())),
        }
    }

    pub fn open_pasted(self, text: &str) {
        let Some(mut import) = Import::new(&[(PASTED_TITLE.into(), text.into())], None) else {
            return self.refuse(unreadable(PASTED_TITLE));
        };
        // Bare columns of numbers could as well be edges, so the question decides.
        let is_table = text.lines().find(|line| !line.trim().is_empty()).is_some_and(|line| line.contains('\t'));
        import.options.format = (is_table && untrack(|| self.has_items())).then(|| "items".into());
        self.read(import, false);
    }

    pub fn open_hosted(self, hosted: Hosted) {
        let (name, link) = (hosted.file_name.clone(), hosted.link.clone());
        let turn = self.opener.begin(&name);
        spawn_local(async move {
            match hosted.fetch().await {
                _ if self.opener.is_past(turn) => {}
                Ok(bytes) => self.import(&[(name, bytes.into())], Some(link)),
                Err(message) => self.refuse(message),
            }
        });
    }

    pub fn read_again(self, options: Options) {
        if let Some(import) = untrack(|| self.with_import(|import| Some(import.clone()))) {
            self.read(Import { options: options.clone(), ..import }, true);
            self.opener.importer.wanted.set(Some(options));
        }
    }

    /// Gives the graph on screen the table's attributes, as one step.
    pub fn add_vertex_table(self, file: web_sys::File) {
        let (before, name) = (self.document.get_untracked(), file.name());
        let request = Request::AddVertexTable { document: before.clone(), file_name: name.clone() };
        let changed = format!("{name} was not added, as the graph changed meanwhile.");
        let listener = self.opening_listener(name.clone(), move |Restored { document, warnings, .. }| {
            if !Arc::ptr_eq(&before.graph, &self.graph.get_untracked()) {
                return self.refuse(changed.clone());
            }
            self.opener.pending.set(None);
            self.opener.warnings.set(warnings);
            self.edit_step(Edit::Redraw { graph: document.graph, positions: document.positions }, false);
        });
        self.send(name, &file, Job::new(request, listener));
    }

    fn import(self, parts: &[(String, JsValue)], link: Option<Link>) {
        match Import::new(parts, link) {
            Some(import) => self.read(import, false),
            None => self.refuse(unreadable(&parts[0].0)),
        }
    }

    fn read(self, import: Import, is_again: bool) {
        let (title, content, importer) = (import.title(), import.content.clone(), self.opener.importer);
        let request = Request::Read { files: import.files.clone(), options: import.options.clone() };
        let (source, reading) = (import.clone(), Cell::new(None));
        let on_reply = self.opening_listener(title.clone(), move |restored| match &source.shown {
            Some(shown) if source.edition == self.edition.get_untracked() => self.revise(shown, restored),
            _ => self.receive(&source, restored),
        });
        let listener = move |reply| {
            match reply {
                Reply::Reading(found) => return reading.set(Some(found)),
                Reply::Done => return,
                _ => {}
            }
            let before = self.graph.get_untracked();
            on_reply(reply);
            importer.wanted.set(None);
            let Some(reading) = reading.take() else { return };
            let is_shown = !Arc::ptr_eq(&before, &self.graph.get_untracked());
            self.keep(import.clone(), reading, is_shown, is_again);
        };
        self.send(title, &content, Job::new(request, listener));
    }

    fn send(self, name: String, content: &Blob, job: Job) {
        let (turn, bytes) = (self.opener.begin(&name), JsFuture::from(content.array_buffer()));
        spawn_local(async move {
            match bytes.await {
                _ if self.opener.is_past(turn) => {}
                Ok(bytes) => self.opener.run(job.attach(bytes.unchecked_into())),
                Err(_) => self.refuse(unreadable(&name)),
            }
        });
    }

    fn receive(self, import: &Import, mut restored: Restored) {
        if import.files.len() == 1 && import.options == Options::default() && import.title() != PASTED_TITLE {
            crate::export::note_file(&import.title(), &restored.document);
        }
        let Some(Link { question, run, cue, .. }) = &import.link else {
            return self.arrive(restored, true, Origin::File, Cue::default());
        };
        if *question != Question::new(link::DEFAULT_PROBLEM) && *question != restored.document.question {
            (restored.document.question, restored.report) = (question.clone(), None);
        }
        // The link alone no longer tells a graph that was read in another way.
        let origin = if import.options == Options::default() { Origin::Address } else { Origin::File };
        match self.objection(question, Some(&restored.document.graph)) {
            Some(objection) => self.refuse(objection),
            None => self.arrive(restored, *run, origin, cue.clone()),
        }
    }

    /// Another reading takes the place of the last. It is a step of its own only if work was done in between.
    fn revise(self, shown: &Document, Restored { document, warnings, .. }: Restored) {
        let joins = shown.is_same(&self.document.read_untracked());
        let question = self.carry_over(self.question.get_untracked(), &document.graph);
        self.opener.pending.set(None);
        self.opener.warnings.set(warnings);
        self.edit_step(Edit::Redraw { graph: document.graph, positions: document.positions }, joins);
        self.edit_step(Edit::Ask(question), true);
        self.solve();
    }

    fn keep(self, mut import: Import, mut reading: Reading, is_shown: bool, is_again: bool) {
        let importer = self.opener.importer;
        if !is_again {
            if !is_shown && reading.table.is_none() && reading.alternatives.is_empty() && reading.graphs.is_empty() {
                return;
            }
            importer.shows_preview.set(is_shown && reading.is_doubtful);
        }
        // A reading that fails early must still offer the way back.
        if reading.alternatives.is_empty() && !is_shown {
            reading.alternatives = std::mem::take(&mut import.reading.alternatives);
        }
        if reading.graphs.is_empty() && !is_shown {
            reading.graphs = std::mem::take(&mut import.reading.graphs);
        }
        if is_shown {
            import.shown = Some(self.document.get_untracked());
        } else if is_again && import.edition != self.edition.get_untracked() {
            return;
        }
        let refusal = self.error.get_untracked().filter(|_| !is_shown);
        importer.last.set(Some(Import { reading, refusal, edition: self.edition.get_untracked(), ..import }));
    }
}

fn unreadable(name: &str) -> String {
    format!("{name}: the browser could not read it. Is it a folder, or has it changed since it was chosen?")
}
