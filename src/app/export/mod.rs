//! Downloads of the picture, the answer and the graph.

mod command;
mod graph;

use std::rc::Rc;

pub use command::note_file;
use command::{Command, CommandDialog};
use gloo::timers::callback::Timeout;
use graph::GraphDialog;
use leptos::prelude::*;
use tightknit::export::Drawing;
use tightknit::protocol::exporting::{Reply, Request};
use tightknit::{Report, algebra, protocol};
use wasm_bindgen::prelude::*;
use web_sys::Blob;

use crate::canvas::{Painting, Sight, Viewport};
use crate::state::State;
use crate::widgets::{Menu, download, download_blob};
use crate::workers::{Job, Lane};

/// A PNG's longer side in pixels, which is over 300 to the inch across a page.
const PNG_SIDE: f32 = 2_400.0;
const MOST_PNG_RATIO: f32 = 6.0;

#[derive(Clone, Copy)]
enum Format {
    Svg,
    Png,
    Tikz,
    Csv,
    Json,
    Program,
}

#[component]
pub fn Export(state: State, viewport: Viewport) -> impl IntoView {
    let shows_formats = RwSignal::new(false);
    let exporter = Exporter { state, sight: viewport.sight, idle: StoredValue::new_local(None), shows_formats };
    let command = Command::default();
    let item = move |label: &'static str, format: Format| {
        let is_disabled = move || match format {
            Format::Svg | Format::Png | Format::Tikz if state.has_program() => {
                !algebra::has_plane(&state.program_text())
            }
            Format::Svg | Format::Png | Format::Tikz => viewport.sight.positions.read().is_empty(),
            Format::Program => state.mistake.read().is_some(),
            Format::Csv | Format::Json if state.hides_answer() => true,
            Format::Csv => state.current_answer().is_none_or(|answer| answer.report.outcome.solution.is_none()),
            Format::Json => state.current_answer().is_none(),
        };
        view! { <button disabled=is_disabled on:click=move |_| untrack(|| exporter.export(format))>{label}</button> }
    };
    view! {
        <Menu label="Export">
            {item("Picture as SVG", Format::Svg)}
            {item("Picture as PNG", Format::Png)}
            {item("Picture as TikZ", Format::Tikz)}
            <hr />
            {item("Answer as CSV", Format::Csv)}
            {item("Answer as JSON", Format::Json)}
            <hr />
            {move || state.has_program().then(|| item("Program as JSON", Format::Program))}
            <button hidden=move || state.has_program() on:click=move |_| shows_formats.set(true)>"Graph as…"</button>
            <button on:click=move |_| command.write(exporter)>"Copy as command"</button>
        </Menu>
        <CommandDialog command />
        <GraphDialog exporter />
    }
}

#[derive(Clone, Copy)]
struct Exporter {
    state: State,
    sight: Sight,
    /// A lane runs only its latest job, so an export that finds none idle gets one of its own.
    idle: StoredValue<Option<Rc<Lane>>, LocalStorage>,
    shows_formats: RwSignal<bool>,
}

impl Exporter {
    fn export(self, format: Format) {
        let answer = |request: fn(_, Box<Report>) -> Request| {
            let answer = self.state.current_answer()?;
            Some(request(answer.subject.graph.clone(), Box::new(answer.report.clone())))
        };
        let (request, extension, media_type) = match format {
            Format::Png => return self.export_png(),
            Format::Svg => (Some(Request::Draw(self.sight.figure(), Drawing::Svg)), "svg", "image/svg+xml"),
            Format::Tikz => (Some(Request::Draw(self.sight.figure(), Drawing::Tikz)), "tex", "application/x-tex"),
            Format::Program => (Some(Request::Program(self.state.program_text())), "program.json", "application/json"),
            Format::Csv => (answer(Request::Csv), "csv", "text/csv"),
            Format::Json => (answer(Request::Json), "json", "application/json"),
        };
        let (Some(request), name) = (request, self.file_name(extension)) else { return };
        self.ask(request, move |reply| {
            if let Reply::Text(text) = reply {
                self.save(&name, media_type, text.as_bytes());
            }
        });
    }

    /// False if the browser refused.
    fn save(self, name: &str, media_type: &str, bytes: &[u8]) -> bool {
        download(name, media_type, bytes).inspect_err(|_| self.fail("the browser refused the download")).is_ok()
    }

    fn export_png(self) {
        let sheet = self.sight.figure().sheet();
        let ratio = (PNG_SIDE / sheet.size.width.max(sheet.size.height)).min(MOST_PNG_RATIO);
        match Painting::for_paper(sheet, ratio.into()) {
            Some(painting) => self.paint_png(painting, self.file_name("png")),
            None => self.fail("the browser gave no canvas to paint on"),
        }
    }

    fn paint_png(self, mut painting: Painting, name: String) {
        if !painting.advance() {
            return drop(Timeout::new(0, move || self.paint_png(painting, name)).forget());
        }
        let save = Closure::once_into_js(move |blob: Option<Blob>| {
            if blob.is_none_or(|blob| download_blob(&name, &blob).is_err()) {
                self.fail("the browser could not make the PNG");
            }
        });
        if painting.canvas.to_blob(save.unchecked_ref()).is_err() {
            self.fail("the browser does not let the page read its picture");
        }
    }

    fn ask(self, request: Request, on_reply: impl Fn(Reply) + 'static) {
        let lane = self.idle.try_update_value(Option::take).flatten().unwrap_or_default();
        lane.clone().run(Job::new(protocol::Request::Exporting(request), move |reply| match reply {
            protocol::Reply::Exporting(reply) => on_reply(reply),
            protocol::Reply::Failed(error) => self.fail(&error.to_string()),
            protocol::Reply::Crashed(cause) => self.fail(&cause),
            protocol::Reply::Done => self.idle.set_value(Some(lane.clone())),
            _ => {}
        }));
    }

    /// The problem is part of it, so that an answer's CSV never takes the name of the graph's own file.
    fn file_name(self, extension: &str) -> String {
        self.titled(&self.state.question.read().problem, extension)
    }

    fn titled(self, last_word: &str, extension: &str) -> String {
        let document = self.state.document().get();
        let words = document.title.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty());
        format!("{}.{extension}", words.chain([last_word]).collect::<Vec<_>>().join("-"))
    }

    fn fail(self, cause: &str) {
        // The dialog would cover the message.
        self.shows_formats.set(false);
        self.state.error.set(Some(format!("Nothing was exported: {cause}.")));
    }
}
