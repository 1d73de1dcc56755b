//! The letters of the parts, one of which is in hand to paint with.

use leptos::prelude::*;
use tightknit::answer::part_name;
use tightknit::scene::PART_COLOURS;

use crate::state::State;

#[component]
pub fn Brushes(state: State) -> impl IntoView {
    let (brush, count) = (state.trier.brush, Memo::new(move |_| state.brush_count()));
    let button = move |part: u32| {
        // A later part's colour depends on its neighbours.
        let colour =
            if (part as usize) < PART_COLOURS { format!("var(--part-{})", part + 1) } else { "var(--outline)".into() };
        let is_in_hand = move || (brush.get() == part).to_string();
        view! {
            <button style=("--brush", colour) aria-pressed=is_in_hand on:click=move |_| brush.set(part)>
                {part_name(part)}
            </button>
        }
    };
    view! {
        <div class="brushes" role="group" aria-label="Part to paint" hidden=move || !state.paints()>
            {move || (0..count.get()).map(button).collect_view()}
        </div>
    }
}
