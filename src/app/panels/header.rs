//! The bar that names the document and opens another.

use leptos::prelude::*;
use web_sys::HtmlInputElement;

use super::announcer::Announcer;
use super::title::Title;
use super::words::counted;
use crate::canvas::Viewport;
use crate::classroom::{Lessons, PresentButton, WayOut};
use crate::export::Export;
use crate::gallery::Examples;
use crate::sharing::{OpenMenu, SaveState, Share, address};
use crate::state::State;
use crate::theme::{Theme, ThemeSwitch};

#[component]
pub fn Header(state: State, viewport: Viewport) -> impl IntoView {
    let (vertices, edges) = (move || state.graph.read().vertex_count(), move || state.graph.read().edge_count());
    let size = move || match state.has_items() {
        true => counted(vertices(), "item", "items"),
        false => format!("{}, {}", counted(vertices(), "vertex", "vertices"), counted(edges(), "edge", "edges")),
    };
    let choose = move |event| {
        let input: HtmlInputElement = event_target(&event);
        input.files().iter().for_each(|files| state.open_files(files));
        // Choosing the same file again must count as a change.
        input.set_value("");
    };
    let theme = Theme::apply();
    let actions = match address::is_embedded() {
        true => view! { <WayOut state /> }.into_any(),
        false => view! {
            <div class="header-actions">
                <Lessons state />
                <Examples state />
                <label class="button">
                    "Open a file"
                    <input type="file" multiple class="covering" data-testid="file" on:change=choose />
                </label>
                <OpenMenu state />
                <Export state viewport />
                <ThemeSwitch theme />
                <PresentButton state />
            </div>
            <Share state />
        }
        .into_any(),
    };
    view! {
        <header>
            <h1>"Tightknit"</h1>
            <div class="document">
                <Title state />
                <span class="muted" hidden=move || state.has_program() data-testid="graph-size" data-vertices=vertices data-edges=edges>
                    {size}
                </span>
                <SaveState state />
            </div>
            {actions}
            <Announcer state />
        </header>
    }
}
