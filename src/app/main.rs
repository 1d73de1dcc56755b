//! The page. Data flows one way: edit -> document -> worker -> report -> scene -> canvas.
//!
//! It links no solver, reader or layout, and knows problems only by the descriptions that a worker sends.

mod canvas;
mod charts;
mod classroom;
mod data;
mod drawing;
mod export;
mod gallery;
mod panels;
mod program;
mod sharing;
mod state;
mod theme;
mod widgets;
mod workers;

use canvas::Viewport;
use classroom::{Explain, LessonPanel};
use data::DataPane;
use leptos::prelude::*;
use panels::{Header, Sidebar, Stage};
use state::State;

fn main() {
    std::panic::set_hook(Box::new(|panic| {
        leptos::logging::error!("{panic}");
        let _ = window().alert_with_message(&format!("Tightknit hit a fault of its own. Please reload.\n\n{panic}"));
    }));
    document().query_selector(".still").into_iter().flatten().for_each(|still| still.remove());
    leptos::mount::mount_to_body(|| {
        let state = State::new();
        state.start();
        let viewport = Viewport::new(state);
        view! {
            <Header state viewport />
            <main>
                <div class="bench">
                    <Stage state viewport />
                    <DataPane state viewport />
                </div>
                <div class="columns">
                    <LessonPanel state />
                    <Sidebar state />
                </div>
                <Explain state />
            </main>
        }
    });
}
