//! A program in place of a graph: its text, the same set as mathematics, and its plane or its values.

mod editor;
mod mathematics;
mod plane;
mod values;

use leptos::prelude::*;
pub use plane::thumbnail;
use tightknit::algebra;
use tightknit::scene::plane::Plane;

use crate::state::State;

#[component]
pub fn ProgramView(state: State) -> impl IntoView {
    let is_open = Memo::new(move |_| state.has_program());
    move || is_open.get().then(|| panel(state))
}

fn panel(state: State) -> impl IntoView {
    let text = Memo::new(move |_| state.program_text());
    let read = Memo::new(move |_| algebra::read(&text.read()));
    // While a line is half typed, the picture keeps the last program that made sense.
    let program = Memo::new(move |last: Option<&Option<_>>| read.get().ok().or_else(|| last?.clone()));
    let mistakes = Memo::new(move |_| read.get().err().unwrap_or_default());
    let marks = Memo::new(move |_| {
        let is_outdated = state.shown().is_some() && state.current_answer().is_none();
        if is_outdated || !mistakes.read().is_empty() { Vec::new() } else { state.marks() }
    });
    let picture = move || {
        let program = program.get()?;
        let plane = Plane::of(program.clone()).map(|plane| plane::plane(state, plane, marks));
        Some((plane, values::values(state, program, marks)))
    };
    view! {
        <div class="program">
            <div class="program-text">
                {editor::editor(state, text, mistakes)}
                <div class="mathematics" role="group" aria-label="The program as mathematics" tabindex="0">
                    {move || mathematics::set(&text.read())}
                </div>
            </div>
            <div class="program-picture fading" class:stale=move || !mistakes.read().is_empty()>{picture}</div>
        </div>
    }
}
