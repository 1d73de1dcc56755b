//! The answer as a sentence, and how sure it is.

use std::sync::Arc;

use leptos::prelude::*;
use tightknit::answer::{Outcome, Presentation};
use tightknit::number::Number;
use tightknit::{Graph, Status};

use super::words::{chips, sentence};
use crate::charts::{duration, running_seconds};
use crate::state::{Phase, State};

#[component]
pub fn AnswerPanel(state: State) -> impl IntoView {
    let phase = state.solver.phase;
    let is_stale = move || state.last_answer().is_some() && state.current_answer().is_none();
    let is_outdated = move || is_stale() && phase.get() == Phase::Idle && state.mistake.read().is_none();
    let verdict = steady(move || state.solver.settling.get(), move || verdict(state));
    let running = running_seconds(state);
    let time = move || running.get().or_else(|| Some(state.current_answer()?.report.seconds)).map(duration);
    let time = steady(move || state.solver.settling.get(), time);
    // The names come from the answer's own graph, which may no longer be the one on screen.
    let told = Memo::new_with_compare(
        move |_| {
            state
                .last_answer()
                .and_then(|answer| Some((answer.report.presentation.clone()?, answer.subject.graph.clone())))
        },
        |old, new| match (old, new) {
            (Some(Some(old)), Some(Some(new))) => old.0 != new.0 || !Arc::ptr_eq(&old.1, &new.1),
            _ => true,
        },
    );
    let words = move || match told.get().filter(|(told, _)| !told.sentence.0.is_empty()) {
        Some((told, graph)) => account(&told, &graph).into_any(),
        None => view! { <p class="sentence muted">{move || without_answer(phase.get())}</p> }.into_any(),
    };
    view! {
        <section class="answer" aria-labelledby="answer-heading">
            <div class="heading">
                <h2 id="answer-heading">"Answer"</h2>
                <span class="muted time">{time}</span>
                <span class="badge" data-testid="status" data-status=move || phase.get().id()>
                    {verdict}
                </span>
            </div>
            <p class="outdated" hidden=move || !is_outdated()>
                {move || if state.answer().is_some() { "The question" } else { "The graph" }}
                " has changed since this answer. Press Solve for a new one."
            </p>
            <div class="fading" class:stale=is_stale>
                <div>{words}</div>
                <dl class="figures">
                    <Figure state id="value" label="Value" read=|outcome| outcome.value />
                    <Figure state id="lower" label="Lower bound" read=|outcome| outcome.lower />
                    <Figure state id="upper" label="Upper bound" read=|outcome| outcome.upper />
                </dl>
            </div>
        </section>
    }
}

/// Follows `read`, but keeps its last value while `waits`.
pub fn steady<Value: Clone + PartialEq + Send + Sync + 'static>(
    waits: impl Fn() -> bool + Send + Sync + 'static,
    read: impl Fn() -> Value + Send + Sync + 'static,
) -> Memo<Value> {
    Memo::new(move |last: Option<&Value>| last.filter(|_| waits()).cloned().unwrap_or_else(&read))
}

/// A presentation in words: its sentence, the vertices that it lists, and its detail.
pub fn account(told: &Presentation, graph: &Graph) -> impl IntoView + use<> {
    let listed = told.listed.as_ref().filter(|mark| !mark.vertices.is_empty());
    view! {
        <p class="sentence">{sentence(&told.sentence)}</p>
        <div class="detail">
            {listed.map(|mark| chips(mark, graph))}
            <p class="muted">{sentence(&told.detail)}</p>
        </div>
    }
}

#[component]
fn Figure(state: State, id: &'static str, label: &'static str, read: fn(&Outcome) -> Option<Number>) -> impl IntoView {
    let current = move || read(&state.current_answer()?.report.outcome).map(plain);
    let shown = move || state.last_answer().and_then(|answer| read(&answer.report.outcome));
    view! {
        <div>
            <dt>{label}</dt>
            <dd data-testid=id data-value=current>
                {move || shown().map_or("–".into(), |number| number.to_string())}
            </dd>
        </div>
    }
}

/// Never a fraction.
fn plain(number: Number) -> String {
    if number.is_infinite() { number.to_string() } else { number.to_f64().to_string() }
}

pub fn verdict(state: State) -> String {
    let with_gap = |word: &str| {
        let bounds =
            state.current_answer().and_then(|answer| answer.report.outcome.upper.zip(answer.report.outcome.lower));
        bounds.map_or(word.into(), |(upper, lower)| format!("{word} · gap {}", upper - lower))
    };
    let holds = |test: fn(&Outcome) -> bool| state.current_answer().is_some_and(|answer| test(&answer.report.outcome));
    match state.solver.phase.get() {
        Phase::Idle if state.last_answer().is_some() && state.current_answer().is_none() => "Out of date".into(),
        Phase::Idle if state.answer().is_some() => "From an earlier run".into(),
        Phase::Idle => "Not solved yet".into(),
        Phase::Running => with_gap("Solving"),
        Phase::Ended(Status::Optimal) if holds(|outcome| outcome.has_frontier()) => "✓ Proven complete".into(),
        Phase::Ended(Status::Optimal) if holds(|outcome| outcome.lower != outcome.upper) => "✓ Within tolerance".into(),
        Phase::Ended(Status::Optimal) => "✓ Proven optimal".into(),
        Phase::Ended(Status::Infeasible) => "Proven impossible".into(),
        Phase::Ended(_) if state.current_answer().is_some_and(|it| it.report.finished) => with_gap("Not proved"),
        Phase::Ended(_) => with_gap("Stopped"),
        Phase::Failed => "Failed".into(),
    }
}

pub fn without_answer(phase: Phase) -> &'static str {
    match phase {
        Phase::Idle => "Press Solve to get an answer.",
        Phase::Running => "Looking for a first solution…",
        Phase::Ended(Status::Infeasible) => "No solution exists.",
        Phase::Ended(_) => "Stopped before a solution was found.",
        Phase::Failed => "There is no answer.",
    }
}
