//! The vertices or edges of the move, each with a way out, and the viewer's best move so far.

use leptos::html;
use leptos::prelude::*;
use tightknit::answer::Piece;
use tightknit::scene::role_name;

use crate::panels::words::counted;
use crate::state::State;

/// The rest of a larger move is changed in the picture.
const MOST_CHIPS: usize = 60;

#[component]
pub fn Pieces(state: State) -> impl IntoView {
    let (mark, list) = (Memo::new(move |_| state.played_mark()), NodeRef::<html::Ul>::new());
    let chip = move |&piece: &Piece| {
        let name = piece.label(&state.graph.read());
        let label = state.description.read().as_ref().map(|description| format!("{} {name}", description.play.take));
        let take = move |_| {
            state.toggle_played(&[piece]);
            // The button is about to go, and the keyboard must not lose its place.
            let _ = list.get_untracked().map(|list| list.focus());
        };
        view! { <li><button aria-label=label on:click=take>{name} " ×"</button></li> }
    };
    let chips = move || {
        // A program's move is typed in its own view.
        let played = if state.has_program() { Vec::new() } else { state.played() };
        let rest = played.len().checked_sub(MOST_CHIPS).filter(|&rest| rest > 0);
        let rest = rest.map(|rest| view! { <li>"and " {counted(rest, "more", "more")}</li> });
        (played.iter().take(MOST_CHIPS).map(chip).collect_view(), rest)
    };
    // An empty move is where everyone starts, and no achievement.
    let best = Memo::new(move |_| state.trier.best().filter(|(_, pieces)| !pieces.is_empty()));
    let is_at_best = move || best.read().as_ref().is_none_or(|(_, pieces)| *pieces == state.played());
    let go_back = move |_| best.get_untracked().into_iter().for_each(|(_, pieces)| state.play(pieces));
    view! {
        <ul
            class="chips played"
            node_ref=list
            tabindex="-1"
            data-role=move || mark.get().map(|mark| role_name(mark.role))
            aria-label=move || mark.get().map(|mark| mark.label)
        >
            {chips}
        </ul>
        <p class="best muted" hidden=move || best.read().is_none()>
            "Your best so far: " <span class="bold">{move || best.get().map(|(value, _)| value.to_string())}</span>
            <button class="link" hidden=is_at_best on:click=go_back>"Go back to it"</button>
        </p>
    }
}
