//! The graph, and the controls that float over it.

use leptos::prelude::*;
use tightknit::link::Mode;

use super::answer::steady;
use super::legend::Legend;
use super::notices::{DropTarget, Notices};
use crate::canvas::{Canvas, Extent, Viewport, ZOOM_STEP};
use crate::classroom::PresentBar;
use crate::data::DataButtons;
use crate::drawing::{Editor, Inspector, RenameField, Tool, Tools};
use crate::gallery::LayoutMenu;
use crate::program::ProgramView;
use crate::sharing::address;
use crate::state::{Phase, State};

/// Of vertices, names and marks in a lecture, on top of the larger type of the whole page.
const PRESENTED_SIZE: f32 = 1.1;

#[component]
pub fn Stage(state: State, viewport: Viewport) -> impl IntoView {
    let editor = Editor::new(state, viewport);
    // Where the tools are out of sight, a click must not draw or erase.
    Effect::new(move || {
        let has_no_tools = state.learner.is_presenting.get() || state.learner.is_in_lesson() || address::is_embedded();
        if has_no_tools && matches!(editor.tool.get(), Tool::Draw | Tool::Erase) {
            editor.tool.set(Tool::Move);
        }
    });
    Effect::new(move || {
        viewport.magnification.set(if state.learner.is_presenting.get() { PRESENTED_SIZE } else { 1.0 })
    });
    let is_empty = move || state.graph.read().vertex_count() == 0 && !state.document().read().title.is_empty();
    view! {
        <section class="stage" aria-label="Picture">
            <Canvas state viewport editor />
            <RenameField editor />
            <p class="empty" hidden=move || !is_empty()>
                "This graph has no vertices. With Draw, click anywhere to add one."
            </p>
            <div class="stage-row top">
                <div class="editing">
                    <Tools editor />
                    <Caveat state />
                    <Extent sight=viewport.sight />
                    <Inspector editor />
                </div>
                <ViewSwitch state />
            </div>
            <div class="stage-row bottom">
                <Legend state marks=viewport.sight.marks />
                <div class="toolbar" role="group" aria-label="Look at the graph">
                    <DataButtons />
                    <LayoutMenu state viewport />
                    <button class="camera" aria-label="Zoom out" on:click=move |_| viewport.zoom(1.0 / ZOOM_STEP)>
                        "−"
                    </button>
                    <button class="camera" aria-label="Zoom in" on:click=move |_| viewport.zoom(ZOOM_STEP)>"+"</button>
                    <button class="camera" on:click=move |_| viewport.fit()>"Fit"</button>
                </div>
            </div>
            <ProgramView state />
            <PresentBar state />
            <Notices state viewport />
            <DropTarget state />
        </section>
    }
}

/// Says so when the picture is not the answer to the question on screen, and offers the way there.
#[component]
fn Caveat(state: State) -> impl IntoView {
    let solver = state.solver;
    move || {
        if state.mode.get() != Mode::Answer {
            return None;
        }
        if let Some(picked) = solver.picked.get() {
            let parameter = state.answer()?.tradeoff()?.parameter.clone();
            let back =
                view! { <button class="link" on:click=move |_| solver.picked.set(None)>"Back to the answer"</button> };
            return Some(
                view! { <div class="toolbar caveat">{format!("Showing {parameter} {picked}")} {back}</div> }.into_any(),
            );
        }
        let is_stale = state.last_answer().is_some() && state.current_answer().is_none();
        let caveat = match state.answer() {
            Some(_) => "Showing the answer to an earlier question",
            None => "The answer was for an earlier graph",
        };
        (is_stale && solver.phase.get() != Phase::Running)
            .then(|| view! { <div class="toolbar caveat">{caveat}</div> }.into_any())
    }
}

#[component]
fn ViewSwitch(state: State) -> impl IntoView {
    // These would blink between an edit and its answer.
    let shown = steady(move || state.awaits_answer(), move || state.view().map(|view| view.name));
    let names = steady(
        move || state.awaits_answer(),
        move || state.shown().into_iter().flat_map(|shown| shown.views).map(|view| view.name).collect::<Vec<_>>(),
    );
    let button = move |name: String| {
        let own = StoredValue::new(name.clone());
        let is_shown = move || (shown.get() == Some(own.get_value())).to_string();
        let choose = move |_| state.chosen_view.set(Some(own.get_value()));
        view! { <button aria-pressed=is_shown on:click=choose>{name}</button> }
    };
    view! {
        <div class="toolbar views" role="group" aria-label="View" hidden=move || names.read().len() < 2>
            {move || names.get().into_iter().map(button).collect_view()}
        </div>
    }
}
