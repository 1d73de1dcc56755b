//! The problems by what one wants to do, with a search by the field's terms.

use leptos::prelude::*;
use tightknit::question::{Description, aims};
use web_sys::KeyboardEvent;

use crate::state::State;
use crate::widgets::Dialog;

const TITLE: &str = "What do you want to do?";

#[component]
pub fn Finder(state: State) -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <button class="link find" aria-haspopup="dialog" on:click=move |_| open.set(true)>{TITLE}</button>
        <Dialog title=TITLE class="finder" open>{content(state, open)}</Dialog>
    }
}

fn content(state: State, open: RwSignal<bool>) -> impl IntoView {
    let (query, field) = (RwSignal::new(String::new()), NodeRef::<leptos::html::Input>::new());
    // The dialog takes the focus as it opens, which may be after this.
    Effect::new(move |_| field.get().map(|field| request_animation_frame(move || drop(field.focus()))));
    let ask = move |id: &str| {
        open.set(false);
        state.choose_problem(id);
    };
    let row = move |description: &Description| {
        let Description { id, title, term, definition, .. } = description.clone();
        let (label, id) = (format!("Open an example: {title}"), StoredValue::new(id));
        let show_example = move |_| {
            open.set(false);
            state.open_example_of(&id.get_value());
        };
        view! {
            <li>
                <button class="choice" on:click=move |_| ask(&id.get_value())>
                    <b>{title}</b> <i>{term}</i> <span>{definition}</span>
                </button>
                <button class="button" aria-label=label on:click=show_example>"Example"</button>
            </li>
        }
    };
    let groups = move || {
        let (aims, catalogue) = (state.aims.read(), state.catalogue.read());
        let found = aims::search(&query.read(), &aims, &catalogue);
        let note = match found.groups.is_empty() {
            true => Some("No problem matches. Try a word such as club, route or cluster."),
            false => (!found.has_every_word).then_some("No problem matches every word. These come nearest."),
        };
        let group = |(aim, problems): (&str, Vec<&Description>)| {
            view! { <h3>{aim.to_owned()}</h3> <ul>{problems.into_iter().map(row).collect_view()}</ul> }
        };
        (view! { <p class="muted" role="status">{note}</p> }, found.groups.into_iter().map(group).collect_view())
    };
    let ask_first = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() {
            event.prevent_default();
            let (aims, catalogue) = (state.aims.get_untracked(), state.catalogue.get_untracked());
            aims::search(&query.get_untracked(), &aims, &catalogue)
                .groups
                .first()
                .inspect(|(_, found)| ask(&found[0].id));
        }
    };
    view! {
        <input
            type="text"
            node_ref=field
            aria-label="Search the problems"
            placeholder="Search: communities, key players, k-plex, Stackelberg…"
            on:input=move |event| query.set(event_target_value(&event))
            on:keydown=ask_first
        />
        <p class="caption">"Pick a problem to ask it of the graph on screen, or open its example."</p>
        <div class="aims">{groups}</div>
    }
}
