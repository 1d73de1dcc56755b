//! The ways to choose the second question: a suggestion, or a form that is made from its problem's description.

use leptos::prelude::*;
use tightknit::Question;
use tightknit::link::Versus;
use tightknit::question::{Description, Kind, Parameter};
use web_sys::Event;

use crate::state::State;

#[component]
pub fn Suggestions(state: State) -> impl IntoView {
    let suggestions = Memo::new(move |_| state.suggestions());
    let button = move |(name, versus): (String, Versus)| {
        let own = versus.clone();
        let is_chosen = move || (state.versus().as_ref() == Ok(&own)).to_string();
        view! { <button aria-pressed=is_chosen on:click=move |_| state.choose_versus(versus.clone())>{name}</button> }
    };
    view! {
        <div class="choices" role="group" aria-label="Compare with">
            <h2>"Compare with"</h2>
            {move || suggestions.get().into_iter().map(button).collect_view()}
        </div>
    }
}

#[component]
pub fn Form(state: State) -> impl IntoView {
    let description = Memo::new(move |_| state.second_question().ok().map(|(description, _)| description));
    let problems = move || {
        let named = |found: Description| (found.id, format!("{} · {}", found.title, found.term));
        let chosen = Signal::derive(move || description.get().map(|found| found.id).unwrap_or_default());
        options(state.catalogue.get().into_iter().map(named).collect(), chosen)
    };
    let choose = move |event: Event| match event_target_value(&event) {
        id if id == state.question.read_untracked().problem => state.choose_versus(Versus::default()),
        id => state.choose_versus(Versus::of("problem", id)),
    };
    let fields = move || {
        let parameters = description.get().into_iter().flat_map(|description| description.parameters);
        let asked = Signal::derive(move || state.second_question().ok());
        let row = |parameter: Parameter| {
            let name = parameter.name.clone();
            let set = move |value: String| {
                if let Some((description, question)) = asked.get_untracked() {
                    state.ask_second(&Versus::of(&name, value).apply(question, &description));
                }
            };
            let set = Callback::new(set);
            let case = Memo::new(move |_| parameter.case(&asked.read().as_ref()?.1).cloned());
            move || case.get().map(|case| field(case, "B: ", asked, set))
        };
        parameters.filter(|parameter| parameter.kind != Kind::Program).map(row).collect_view()
    };
    view! {
        <details class="second">
            <summary>"Another question for B"</summary>
            <select aria-label="Problem of B" on:change=choose>{problems}</select>
            {fields}
        </details>
    }
}

/// An empty field is not given, and shows what holds then. `owner` tells screen readers whose field it is.
pub fn field(
    declared: Parameter,
    owner: &'static str,
    asked: Signal<Option<(Description, Question)>>,
    set: Callback<String>,
) -> impl IntoView {
    let (kind, declared) = (declared.kind.clone(), StoredValue::new(declared));
    let read = move |part: fn(&Parameter, &Description, &Question) -> Option<String>| {
        let value = move || {
            let (description, question) = asked.get()?;
            part(declared.read_value().within(&question), &description, &question)
        };
        Signal::derive(move || value().unwrap_or_default())
    };
    let given = read(|parameter, _, question| question.parameters.get(&parameter.name).cloned());
    let usual = read(|parameter, description, question| {
        let has_rival = description.rivals(&parameter.name).any(|rival| question.parameters.contains_key(&rival.name));
        parameter.default.clone().filter(|_| parameter.replaces.is_none() && !has_rival)
    });
    let label = read(|Parameter { label, symbol, .. }, _, _| {
        Some(symbol.as_ref().map_or(label.clone(), |symbol| format!("{label}, {symbol}")))
    });
    let chosen = Signal::derive(move || if given.read().is_empty() { usual.get() } else { given.get() });
    let take = move |event: Event| set.run(event_target_value(&event));
    let control = match kind {
        Kind::Choice(choices) => {
            let choices = choices.into_iter().map(|choice| (choice.id, choice.label)).collect();
            view! { <select on:change=take>{options(choices, chosen)}</select> }.into_any()
        }
        Kind::Switch => {
            let flip = move |event: Event| set.run(event_target_checked(&event).to_string());
            view! { <input type="checkbox" prop:checked=move || *chosen.read() == "true" on:change=flip /> }.into_any()
        }
        _ => view! {
            <input
                type="text"
                autocomplete="off"
                autocapitalize="off"
                placeholder=usual
                prop:value=given
                on:input=take
            />
        }
        .into_any(),
    };
    view! { <label title=declared.read_value().help.clone()><span class="unseen">{owner}</span>{label}{control}</label> }
}

/// Each is an id and its words.
fn options(all: Vec<(String, String)>, chosen: Signal<String>) -> impl IntoView {
    let option = |(id, words): (String, String)| {
        let value = id.clone();
        view! { <option value=value prop:selected=move || *chosen.read() == id>{words}</option> }
    };
    all.into_iter().map(option).collect_view()
}
