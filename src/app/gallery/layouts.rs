//! The menu that lays the graph out afresh.

use std::sync::Arc;

use leptos::prelude::*;
use tightknit::document::Edit;
use tightknit::layout::{Arrangement, Layout};
use tightknit::protocol::arranging::{Reply, Request};

use super::errand::Errand;
use crate::canvas::Viewport;
use crate::state::State;
use crate::widgets::Menu;

#[component]
pub fn LayoutMenu(state: State, viewport: Viewport) -> impl IntoView {
    let errand = Errand::new();
    Effect::watch(move || drop(state.graph.read()), move |(), _, _| errand.cancel(), false);
    // The parts that are on screen: the viewer's own while they try.
    let parts = Memo::new(move |_| {
        let field = match state.hides_answer() {
            true => state.pieces()?.field(&state.played()),
            false => state.current_answer()?.report.outcome.solution.as_ref()?.field("parts")?.clone(),
        };
        Some(field.parts().to_vec()).filter(|parts| !parts.is_empty())
    });
    // Without a layout, it goes by those parts.
    let lay_out = move |layout: Option<Layout>| {
        let graph = state.graph.get_untracked();
        let request = match layout {
            Some(layout) => Request::LayOut(graph.clone(), layout),
            None => Request::LayOutByPart(graph.clone(), parts.get_untracked().unwrap_or_default()),
        };
        errand.run(request, move |reply| {
            if let Reply::LaidOut(Arrangement { positions, note }) = reply
                && Arc::ptr_eq(&graph, &state.graph.get_untracked())
            {
                // The layout is of the whole graph, and would make no sense on an excerpt.
                viewport.sight.wants_all.set(true);
                state.edit(Edit::Arrange(Arc::new(positions)));
                viewport.fit();
                errand.remark.set(note);
            }
        });
    };
    let choices = move || {
        let offered = Layout::ALL.into_iter().filter(|layout| layout.suits(&state.graph.read()));
        offered
            .map(|layout| view! { <button on:click=move |_| lay_out(Some(layout))>{layout.title()}</button> })
            .collect_view()
    };
    let has_parts = Memo::new(move |_| parts.read().is_some());
    let notice = move || {
        let is_running = errand.is_running.get();
        let (text, action) =
            if is_running { ("Laying out…".into(), "Cancel") } else { (errand.remark.get()?, "Dismiss") };
        Some(view! {
            <div class="toolbar">
                <span class="spinner" hidden=!is_running></span>
                <span>{text}</span>
                <button class="link" on:click=move |_| errand.cancel()>{action}</button>
            </div>
        })
    };
    view! {
        <div class="layouts">
            <Menu label="Layout" upwards=true>
                {choices}
                {move || has_parts.get().then(|| view! { <button on:click=move |_| lay_out(None)>"By part"</button> })}
            </Menu>
            <div class="layout-notice" aria-live="polite">{notice}</div>
        </div>
    }
}
