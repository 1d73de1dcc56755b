//! The question: which problem, its parameters, and the buttons that solve and stop.

use leptos::prelude::*;
use tightknit::link::Mode;
use tightknit::question::{Description, Family, Kind, Parameter};

use super::assumptions::Assumptions;
use super::field::Field;
use super::finder::Finder;
use super::remedies::Remedies;
use crate::classroom::ExplainButton;
use crate::sharing::address;
use crate::state::State;

#[component]
pub fn QuestionPanel(state: State) -> impl IntoView {
    let described = move |read: fn(Description) -> String| move || state.description.get().map(read);
    let mistake = move || {
        // Only one element is the page's error: a notice over the graph, if there is one.
        let test_id = state.error.read().is_none().then_some("error");
        state
            .mistake
            .get()
            .map(|found| view! { <p class="mistake" role="alert" data-testid=test_id>{found.message}</p> })
    };
    // Other modes need the room. A story keeps the controls at hand, as it is only a look behind the answer.
    let is_unfolded = RwSignal::new(false);
    Effect::watch(move || (state.mode.get(), state.edition.get()), move |_, _, _| is_unfolded.set(false), false);
    let is_guided = move || state.learner.is_in_lesson() || state.learner.is_presenting.get() || address::is_embedded();
    let form = move || match state.mode.get() {
        Mode::Answer if !is_guided() => "whole",
        Mode::Story if !is_guided() => "compact",
        _ if is_unfolded.get() => "unfolded",
        _ => "folded",
    };
    let solve = move |_| {
        if matches!(state.mode.get_untracked(), Mode::Try | Mode::Story) {
            state.mode.set(Mode::Answer);
        }
        state.solve();
    };
    view! {
        <section class="question" aria-label="Question" data-form=form>
            <div class="gist">
                <button
                    aria-expanded=move || is_unfolded.get().to_string()
                    on:click=move |_| is_unfolded.set(!is_unfolded.get_untracked())
                >
                    <b>{described(|description| description.title)}</b>
                    " "
                    <span>{move || settings(state)}</span>
                </button>
                <ExplainButton state />
            </div>
            <div class="ways">
                <Finder state />
                <ExplainButton state />
            </div>
            <ProblemPicker state />
            <p class="definition">{described(|description| description.definition)}</p>
            <Fields state advanced=false />
            <Assumptions state />
            <Remedies state />
            {mistake}
            <div class="actions">
                <button class="button primary" data-testid="solve" on:click=solve>"Solve"</button>
                <button
                    class="button"
                    data-testid="stop"
                    disabled=move || !state.solver.is_busy()
                    on:click=move |_| state.solver.stop()
                >
                    "Stop"
                </button>
            </div>
        </section>
    }
}

/// "s = 2, α = 1": the parameters in force, but for advanced ones that were left alone.
fn settings(state: State) -> String {
    let (description, question) = (state.description.read(), state.question.read());
    let Some(description) = description.as_ref() else { return String::new() };
    let given = |parameter: &Parameter| question.parameters.get(&parameter.name);
    let setting = |parameter: &Parameter| {
        let is_usual = !parameter.advanced && parameter.replaces.is_none();
        let applies = is_usual
            && parameter.case(&question).is_some()
            && description.rivals(&parameter.name).all(|rival| given(rival).is_none());
        let usual = || {
            parameter.within(&question).default.clone().or_else(|| Some(state.settled(&parameter.name)?.to_string()))
        };
        let value = given(parameter).cloned().or_else(|| usual().filter(|_| applies))?;
        let name = parameter.symbol.as_ref().unwrap_or(&parameter.name);
        Some(match parameter.kind {
            Kind::Vertices | Kind::NewEdges => format!("{} {name}", state.named(&parameter.name).len()),
            Kind::Choice(_) => value,
            Kind::Program => return None,
            Kind::Switch => (value == "true").then(|| parameter.setting(true))?,
            _ => format!("{name} = {value}"),
        })
    };
    description.parameters.iter().filter_map(setting).collect::<Vec<_>>().join(", ")
}

#[component]
pub fn Fields(state: State, advanced: bool) -> impl IntoView {
    move || {
        let parameters = state.description.get().into_iter().flat_map(|description| description.parameters);
        let parameters =
            parameters.filter(|parameter| parameter.advanced == advanced && parameter.kind != Kind::Program);
        // Each row follows the choices alone, so that the one being changed keeps the focus.
        let row = |parameter: Parameter| {
            let case = Memo::new(move |_| parameter.case(&state.question.read()).cloned());
            move || case.get().map(|declared| view! { <Field state declared /> })
        };
        parameters.map(row).collect_view()
    }
}

/// One list of every problem, and tabs that jump within it.
#[component]
fn ProblemPicker(state: State) -> impl IntoView {
    let tab = move |(family, members): (Family, Vec<Description>)| {
        let is_open = move || state.description.read().as_ref().is_some_and(|open| open.family == family);
        let jump = move |_| {
            if !untrack(is_open) {
                state.choose_problem(&members[0].id);
            }
        };
        view! { <button aria-pressed=move || is_open().to_string() on:click=jump>{family.title()}</button> }
    };
    let option = move |Description { id, title, term, .. }: Description| {
        let (value, text) = (id.clone(), format!("{title} · {term}"));
        view! { <option value=value prop:selected=move || state.question.read().problem == id>{text}</option> }
    };
    let group = move |(family, members): (Family, Vec<Description>)| {
        view! { <optgroup label=family.title()>{members.into_iter().map(option).collect_view()}</optgroup> }
    };
    view! {
        <div class="tabs" role="group" aria-label="Kind of question">
            {move || families(state).into_iter().map(tab).collect_view()}
        </div>
        <select
            class="problem"
            aria-label="Problem"
            data-testid="problem"
            on:change=move |event| state.choose_problem(&event_target_value(&event))
        >
            {move || families(state).into_iter().map(group).collect_view()}
        </select>
    }
}

fn families(state: State) -> Vec<(Family, Vec<Description>)> {
    let mut families: Vec<(Family, Vec<Description>)> = Vec::new();
    for description in state.catalogue.get() {
        match families.iter_mut().find(|(family, _)| *family == description.family) {
            Some((_, members)) => members.push(description),
            None => families.push((description.family, vec![description])),
        }
    }
    families
}
