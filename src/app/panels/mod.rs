//! The parts of the page around the canvas.

mod announcer;
mod answer;
mod aside;
mod assumptions;
mod contrast;
mod field;
mod finder;
mod header;
mod legend;
mod notices;
mod preview;
mod question;
mod remedies;
mod stage;
mod title;
mod tradeoff;
pub mod words;

use answer::AnswerPanel;
pub use answer::account;
use aside::AsidePanel;
use contrast::Contrast;
pub use header::Header;
use leptos::prelude::*;
pub use preview::preview_button;
use question::{Fields, QuestionPanel};
pub use stage::Stage;
use tightknit::link::Mode;
use tradeoff::TradeoffPanel;

use crate::charts::{BoundsChart, FrontierChart};
use crate::classroom::{AttemptPanel, ComparePanel, ModeTabs, StoryPanel};
use crate::state::{Phase, State};

/// The column that asks and answers.
#[component]
pub fn Sidebar(state: State) -> impl IntoView {
    // While the optimum is in doubt, the bounds are the news.
    let in_doubt = Memo::new(move |was: Option<&bool>| match state.answer() {
        Some(answer) => was == Some(&true) || answer.report.seconds > 1.0,
        None => false,
    });
    let credit = Memo::new(move |_| state.document().read().credit.clone());
    let is_elsewhere = move || state.mode.get() != Mode::Answer;
    let is_awaited = move || {
        let is_unasked = state.solver.phase.get() == Phase::Idle && state.last_answer().is_none();
        state.learner.is_in_lesson() && !is_elsewhere() && is_unasked
    };
    let has_sequel = move || state.learner.place.get().is_some_and(|place| place.step().sequel.is_some());
    view! {
        <div class="sidebar" data-mode=move || state.mode.get().id()>
            <QuestionPanel state />
            <ModeTabs state />
            <p class="awaited muted" hidden=move || !is_awaited()>
                {move || has_sequel().then_some("Once you have answered, the solver's result appears here.")}
            </p>
            <div class="answered" hidden=is_elsewhere>
                <AnswerPanel state />
                <FrontierChart state />
                <AsidePanel state />
            </div>
            <AttemptPanel state />
            <StoryPanel state />
            <ComparePanel state />
            <div class="answered" hidden=is_elsewhere>
                <Contrast state />
                <TradeoffPanel state />
            </div>
            <section class="more" aria-label="How it is solved">
                <details open=in_doubt hidden=is_elsewhere>
                    <summary>"Bounds over time"</summary>
                    <BoundsChart state />
                </details>
                <Fields state advanced=true />
                {move || credit.get().map(|credit| view! { <p class="caption">"Data: " {credit}</p> })}
            </section>
        </div>
    }
}
