//! The two runs side by side.

use leptos::prelude::*;
use tightknit::question::{Argument, Arguments, Description, Kind};
use tightknit::scene::role_name;
use tightknit::{Question, Status};

use crate::charts::duration;
use crate::panels::words::{counted, tally};
use crate::state::{Progress, SIDES, State, Told};

#[component]
pub fn Table(state: State) -> impl IntoView {
    let row = move |name: &'static str, cell: fn(State, usize) -> Option<String>| {
        let cell = |side| view! { <td>{move || cell(state, side).unwrap_or_else(|| "–".into())}</td> };
        view! { <tr><th scope="row">{name}</th>{[0, 1].map(cell)}</tr> }
    };
    let head = move |side: usize| {
        let role = move || Some(role_name(state.side_mark(side)?.role));
        view! { <th scope="col"><span class="swatch" data-role=role></span>{SIDES[side]}</th> }
    };
    let is_any = move |wanted: fn(Progress) -> bool| (0..2).any(|side| state.side_progress(side).is_some_and(wanted));
    let is_busy = move || is_any(|progress| progress == Progress::Waiting);
    let is_cut_short = |progress| matches!(progress, Progress::Stopped | Progress::Failed(_));
    let act = move |_| {
        let stops = untrack(is_busy);
        for (side, recording) in state.comparer.recordings.into_iter().enumerate() {
            if stops {
                recording.stop();
            } else if untrack(|| state.side_progress(side)).is_some_and(is_cut_short) {
                recording.forget();
            }
        }
    };
    let swap = move |_| state.swap_sides();
    view! {
        <table aria-label="The two runs" aria-busy=move || is_busy().to_string()>
            <thead>
                <tr>
                    <td><button class="link" aria-label="Swap A and B" on:click=swap>"Swap"</button></td>
                    {[0, 1].map(head)}
                </tr>
            </thead>
            <tbody>
                {row("Question", question)}
                {row("Answer", answer)}
                {row("Value", |state, side| Some(state.side_told(side)?.report.outcome.value?.to_string()))}
                {row("Status", status)}
                {row("Time", time)}
                {row("Nodes", |state, side| state.side_told(side).map(|told| count(&told, told.story.counts.nodes)))}
                {row("Cuts", |state, side| state.side_told(side).map(|told| count(&told, told.story.counts.cuts)))}
            </tbody>
        </table>
        <button class="button" hidden=move || !is_busy() && !is_any(is_cut_short) on:click=act>
            {move || if is_busy() { "Stop comparing" } else { "Run again" }}
        </button>
    }
}

fn answer(state: State, side: usize) -> Option<String> {
    Some(state.side_told(side)?.report.presentation.as_ref()?.sentence.to_string())
}

fn time(state: State, side: usize) -> Option<String> {
    state.side_told(side).map(|told| so_far(&told, duration(told.report.seconds)))
}

fn count(told: &Told, count: u64) -> String {
    so_far(told, tally(count, "", "").trim_end().into())
}

fn so_far(told: &Told, amount: String) -> String {
    if told.report.finished { amount } else { format!("at least {amount}") }
}

fn status(state: State, side: usize) -> Option<String> {
    let told = state.side_told(side);
    let outcome = told.as_ref().map(|told| &told.report.outcome);
    let word = match (state.side_progress(side)?, outcome.map(|outcome| outcome.status)) {
        (Progress::Failed(cause), _) => return Some(format!("Failed. {cause}")),
        (_, Some(Status::Optimal)) => return Some("✓ Proven optimal".into()),
        (_, Some(Status::Infeasible)) => return Some("Proven impossible".into()),
        (Progress::Waiting, _) => "Solving…",
        (Progress::Stopped, _) => "Stopped, unfinished",
        _ if told.as_ref()?.report.finished => "Not proved",
        _ => "Unfinished: too long a run",
    };
    Some(match outcome.and_then(|outcome| outcome.lower.zip(outcome.upper)) {
        Some((lower, upper)) => format!("{word} (optimum {lower} to {upper})"),
        None => word.into(),
    })
}

fn question(state: State, side: usize) -> Option<String> {
    let (description, question) =
        if side == 0 { (state.description.get()?, state.question.get()) } else { state.second_question().ok()? };
    Some([vec![description.term.clone()], settings(&description, &question, state)].concat().join(", "))
}

/// "s = 2", "α = 1". A choice is named only if it is not the usual one, and a switch only if it is on.
pub fn settings(description: &Description, question: &Question, state: State) -> Vec<String> {
    let arguments = Arguments::resolve(description, question, &state.graph.read()).unwrap_or_default();
    let mut parts = Vec::new();
    for parameter in &description.parameters {
        let name = parameter.symbol.as_ref().unwrap_or(&parameter.name);
        parts.extend(arguments.get(&parameter.name).and_then(|argument| match (argument, &parameter.kind) {
            (Argument::Word(id), Kind::Choice(choices)) => {
                let is_usual = parameter.default.as_ref() == Some(id);
                choices.iter().find(|choice| choice.id == *id && !is_usual).map(|choice| choice.label.clone())
            }
            (_, Kind::Program) => None,
            (Argument::Word(word), _) => Some(format!("{name} = {word}")),
            (Argument::Switch(is_on), _) => is_on.then(|| parameter.setting(true)),
            (Argument::Number(number), _) => Some(format!("{name}\u{a0}=\u{a0}{number}")),
            (Argument::Vertex(vertex), _) => Some(format!("{name} = {}", state.graph.read().vertex(*vertex).label())),
            (Argument::Vertices(vertices), _) => {
                Some(format!("{name}: {}", counted(vertices.len(), "vertex", "vertices")))
            }
            (Argument::Edges(edges), _) => Some(format!("{name}: {}", counted(edges.len(), "edge", "edges"))),
        }));
    }
    parts
}
