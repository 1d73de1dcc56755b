//! A card for each example, which opens it and answers its question.

use leptos::prelude::*;
use tightknit::algebra;
use tightknit::examples::{ENTRIES, Entry, Example};

use crate::program;
use crate::state::State;
use crate::widgets::thumbnail;

#[component]
pub fn Cards(state: State, open: RwSignal<bool>) -> impl IntoView {
    let card = move |entry: &'static Entry| {
        let choose = move |_| {
            open.set(false);
            state.open_example(entry);
        };
        let Example { graph, positions, .. } = entry.example();
        let problem = move || state.catalogue.read().iter().find(|own| own.id == entry.question().problem).cloned();
        let plane = move || program::thumbnail(problem()?.parameter(algebra::PARAMETER)?.default.as_ref()?);
        view! {
            <button class="example" on:click=choose>
                {(!positions.is_empty()).then(|| thumbnail(&graph, &positions, &[]))}
                {plane}
                <span class="bold">{entry.title}</span>
                <span>{entry.prompt}</span>
                <i class="muted">{move || problem().map(|problem| problem.term)}</i>
                <small class="muted">{entry.credit}</small>
            </button>
        }
    };
    view! { <div class="examples">{ENTRIES.iter().map(card).collect_view()}</div> }
}
