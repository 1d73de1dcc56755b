//! Answering by hand: the task, the score of the viewer's move, and help with it.

mod brushes;
mod help;
mod pieces;

use brushes::Brushes;
use help::Help;
use leptos::prelude::*;
use pieces::Pieces;
use tightknit::answer::{STRONGEST_HINT, Worth};
use tightknit::question::Sense;

use crate::panels::words::sentence;
use crate::state::State;

#[component]
pub fn AttemptPanel(state: State) -> impl IntoView {
    let is_open = Memo::new(move |_| state.is_trying());
    move || is_open.get().then(|| panel(state))
}

fn panel(state: State) -> impl IntoView {
    let trier = state.trier;
    let score = Memo::new(move |_| state.verdict().map(|verdict| verdict.map(|judgement| judgement.score)));
    let worth = Memo::new(move |_| score.read().as_ref()?.as_ref().ok().map(|score| score.worth));
    let task = Memo::new(move |_| match state.verdict() {
        Some(Ok(judgement)) => Some(judgement.task),
        _ => state.description.get().map(|description| description.definition),
    });
    let aim = move || {
        state.description.read().as_ref().map(|description| match description.sense {
            Sense::Minimise => "lower is better",
            Sense::Maximise => "higher is better",
        })
    };
    let badge = move || match worth.get() {
        Some(Worth::Exactly(value)) => format!("Score {value}"),
        Some(Worth::Between(lower, upper)) => format!("Score {lower} to {upper}"),
        Some(Worth::Invalid) => "✗ Not valid yet".into(),
        Some(Worth::Unknown) | None => "No score".into(),
    };
    let words = move || match score.get() {
        Some(Ok(score)) => sentence(&score.sentence).into_any(),
        Some(Err(cause)) => format!("Nothing can be scored: {cause}.").into_any(),
        None => (state.mistake.get())
            .map_or("Scoring…".into(), |mistake| format!("Mend the question first: {}.", mistake.message))
            .into_any(),
    };
    let is_spent = move || trier.hint() == STRONGEST_HINT;
    view! {
        <section class="attempt" aria-labelledby="attempt-heading">
            <div class="heading">
                <h2 id="attempt-heading">"Your answer"</h2>
                <span class="muted time" hidden=move || !matches!(worth.get(), Some(Worth::Exactly(_)))>{aim}</span>
                <span class="badge" class:invalid=move || worth.get() == Some(Worth::Invalid)>{badge}</span>
            </div>
            <p class="task">
                {task} " "
                <span class="bold">{move || state.description.get().map(|description| description.play.prompt)}</span>
            </p>
            <Brushes state />
            <p class="sentence fading" class:stale=move || !state.is_scored() aria-live="polite" aria-atomic="true">
                {words}
            </p>
            <div class="aids">
                <button class="button" aria-disabled=move || is_spent().to_string() on:click=move |_| state.ask_hint()>
                    {move || if trier.hint() == 0 { "Hint" } else { "Stronger hint" }}
                </button>
                <button class="button" on:click=move |_| state.reveal(!untrack(|| trier.is_revealed()))>
                    {move || if trier.is_revealed() { "Hide" } else { "Reveal" }}
                </button>
                <button class="button" on:click=move |_| state.start_again()>"Start again"</button>
            </div>
            <Help state />
            <Pieces state />
        </section>
    }
}
