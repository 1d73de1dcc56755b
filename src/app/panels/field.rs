//! The form's row for one parameter, made from its description.

use leptos::prelude::*;
use tightknit::answer::Role;
use tightknit::document::Selection;
use tightknit::link::Mode;
use tightknit::number::Number;
use tightknit::question::{Choice, INFINITY, Kind, Parameter};
use web_sys::{Event, KeyboardEvent};

use super::words::counted;
use crate::state::State;

#[component]
pub fn Field(state: State, declared: Parameter) -> impl IntoView {
    let (kind, is_alternative) = (declared.kind.clone(), declared.replaces.is_some());
    let holds_names = matches!(kind, Kind::Vertex | Kind::Vertices | Kind::NewEdges);
    let is_endless = matches!(kind, Kind::Number(range) if range.or_infinity);
    let binding = Binding::new(state, declared);
    let controls = match kind {
        Kind::Number(_) => {
            (slider(binding), is_endless.then(|| no_limit(binding)), typed(binding, "decimal")).into_any()
        }
        Kind::Choice(choices) => choice(binding, choices).into_any(),
        Kind::Switch => switch(binding).into_any(),
        Kind::Program => unreachable!("a program is typed in its own view"),
        Kind::EdgeAttribute => (attribute_buttons(binding), typed(binding, "text")).into_any(),
        Kind::Vertex => (typed(binding, "text"), pick_button(binding, "")).into_any(),
        Kind::Vertices | Kind::NewEdges => (typed(binding, "text"), picker(binding, kind == Kind::NewEdges)).into_any(),
    };
    let parameter = binding.parameter;
    let label = move || match parameter.get().label {
        label if is_alternative => format!("or {}", label.to_ascii_lowercase()),
        label => label,
    };
    view! {
        <div
            class="field"
            class:names=holds_names
            class:endless=is_endless
            class:dimmed=move || !binding.in_force.get()
            title=move || parameter.get().help
        >
            <label for=binding.id() data-short=move || parameter.get().symbol.unwrap_or(binding.name.get_value())>
                {label}
                {move || parameter.get().symbol.map(|symbol| (", ", view! { <i>{symbol}</i> }))}
            </label>
            {controls}
        </div>
    }
}

/// Ties controls to one parameter of the question.
#[derive(Clone, Copy)]
struct Binding {
    state: State,
    name: StoredValue<String>,
    /// The form that it takes in this question.
    parameter: Memo<Parameter>,
    /// Not while a rival is given in its place.
    in_force: Memo<bool>,
    /// Out of force, it keeps the last value that it had, as far as the graph allows.
    text: Memo<String>,
}

impl Binding {
    fn new(state: State, declared: Parameter) -> Self {
        let name = StoredValue::new(declared.name.clone());
        let parameter = Memo::new(move |_| declared.within(&state.question.read()).clone());
        let in_force = Memo::new(move |_| {
            let (question, name) = (state.question.read(), name.get_value());
            let is_given = |parameter: &Parameter| question.parameters.contains_key(&parameter.name);
            let has_rival = state.description.read().as_ref().is_some_and(|all| all.rivals(&name).any(is_given));
            is_given(&parameter.read()) || (parameter.read().replaces.is_none() && !has_rival)
        });
        let text = Memo::new(move |last: Option<&String>| {
            let given = state.question.read().parameters.get(&name.get_value()).cloned();
            let kept =
                last.filter(|_| !in_force.get()).map(|last| parameter.read().cut_down(last, &state.graph.read()));
            given.or(kept).or_else(|| parameter.read().default_for(&state.graph.read())).unwrap_or_default()
        });
        Self { state, name, parameter, in_force, text }
    }

    fn id(self) -> String {
        format!("param-{}", self.name.get_value())
    }

    fn set(self, text: String) {
        if matches!(self.parameter.read_untracked().kind, Kind::Vertex | Kind::Vertices | Kind::NewEdges) {
            return self.state.set_list(&self.name.get_value(), text);
        }
        let is_off = text.is_empty() && self.parameter.read_untracked().default.is_none();
        self.state.set_parameter(&self.name.get_value(), (!is_off).then_some(text));
    }

    /// What an empty field stands for.
    fn placeholder(self) -> Option<String> {
        let parameter = self.parameter.read();
        // A link can give an empty list.
        let is_given = self.state.question.read().parameters.contains_key(&parameter.name);
        let word = match parameter.role {
            _ if parameter.default.is_some() => return None,
            Some(Role::Allowed | Role::Candidate) if !is_given => "all",
            Some(Role::Source | Role::Target | Role::Lengths) => {
                return self.state.settled_name(&parameter.name).or(Some("auto".into()));
            }
            None if parameter.derived.is_some() => "auto",
            _ => "none",
        };
        Some(self.state.settled(&parameter.name).map_or(word.into(), |value| value.to_string()))
    }

    fn take_input(self, event: &Event) {
        self.set(event_target_value(event));
    }

    fn touch(self) {
        if !self.in_force.get_untracked() {
            self.set(self.text.get_untracked());
        }
    }
}

fn typed(binding: Binding, keyboard: &'static str) -> impl IntoView {
    let state = binding.state;
    let is_wrong = move || state.mistake.get().is_some_and(|mistake| mistake.parameter == binding.name.get_value());
    let solve_on_enter = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            binding.touch();
            if state.mode.get_untracked() == Mode::Story {
                state.mode.set(Mode::Answer);
            }
            state.solve();
        }
    };
    view! {
        <input
            type="text"
            id=binding.id()
            data-testid=binding.id()
            inputmode=keyboard
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            placeholder=move || binding.placeholder()
            aria-invalid=move || is_wrong().to_string()
            prop:value=binding.text
            on:input=move |event| binding.take_input(&event)
            on:click=move |_| binding.touch()
            on:keydown=solve_on_enter
        />
    }
}

fn slider(binding: Binding) -> impl IntoView {
    let range = Memo::new(move |_| match binding.parameter.read().kind {
        Kind::Number(range) => Some(range.slider_for(&binding.state.graph.read())),
        _ => None,
    });
    // A slider clamps its value to the range that it has at the time, so a new range gets a new slider.
    move || {
        let range = range.get()?;
        let value = move || {
            match binding.text.read().as_str() {
                INFINITY => range.to,
                text => {
                    text.parse().ok().or_else(|| binding.state.settled(&binding.name.get_value())).unwrap_or(range.from)
                }
            }
            .to_f64()
        };
        let [from, to, step] = [range.from, range.to, range.step].map(Number::to_f64);
        Some(view! {
            <input
                type="range"
                aria-label=move || format!("{} (slider)", binding.parameter.read().label)
                min=from
                max=to
                step=step
                prop:value=value
                on:input=move |event| binding.take_input(&event)
                on:click=move |_| binding.touch()
            />
        })
    }
}

/// Switches between infinity and the value that was there before.
fn no_limit(binding: Binding) -> impl IntoView {
    let (is_on, earlier) = (move || *binding.text.read() == INFINITY, StoredValue::new(None));
    let toggle = move |_| {
        let name = binding.name.get_value();
        let value = if untrack(is_on) { earlier.get_value() } else { Some(INFINITY.into()) };
        earlier
            .set_value(binding.state.question.get_untracked().parameters.remove(&name).filter(|own| own != INFINITY));
        binding.state.set_parameter(&name, value);
    };
    view! {
        <button aria-label="No limit" title="No limit" aria-pressed=move || is_on().to_string() on:click=toggle>"∞"</button>
    }
}

fn choice(binding: Binding, choices: Vec<Choice>) -> impl IntoView {
    let option = move |Choice { id, label }: Choice| {
        let value = id.clone();
        view! { <option value=value prop:selected=move || *binding.text.read() == id>{label}</option> }
    };
    view! {
        <select id=binding.id() data-testid=binding.id() on:change=move |event| binding.take_input(&event)>
            {choices.into_iter().map(option).collect_view()}
        </select>
    }
}

fn switch(binding: Binding) -> impl IntoView {
    view! {
        <input
            type="checkbox"
            id=binding.id()
            data-testid=binding.id()
            prop:checked=move || *binding.text.read() == "true"
            on:change=move |event| binding.set(event_target_checked(&event).to_string())
        />
    }
}

/// Switches picking in the picture on and off.
fn pick_button(binding: Binding, noun: &'static str) -> impl IntoView {
    let (picking, name) = (binding.state.picking, move || binding.name.get_value());
    let is_on = move || picking.get() == Some(name());
    view! {
        <button
            aria-label=format!("Pick {}{noun}", name())
            aria-pressed=move || is_on().to_string()
            on:click=move |_| picking.set((!untrack(is_on)).then(name))
        >
            "Pick"
        </button>
    }
}

/// Picks a list, and says how it stands.
fn picker(binding: Binding, takes_edges: bool) -> impl IntoView {
    let (state, name) = (binding.state, move || binding.name.get_value());
    let is_on = Memo::new(move |_| state.picking.get() == Some(name()));
    let (one, many) = if takes_edges { ("edge", "edges") } else { ("vertex", "vertices") };
    let count = move || is_on.get().then(|| counted(state.named(&name()).len(), one, many));
    let price = takes_edges.then(|| {
        view! {
            <input
                type="text"
                inputmode="decimal"
                aria-label="Price of the next edge"
                title="Price of the next edge"
                placeholder="price 1"
                prop:value=state.price
                on:input=move |event| state.price.set(event_target_value(&event))
            />
        }
    });
    let use_selection = move |_| {
        state.set_vertices(&name(), &state.selected.get_untracked());
        state.select(Selection::default());
    };
    view! {
        {pick_button(binding, if takes_edges { "" } else { " vertices" })}
        <div class="picking" hidden=move || !is_on.get()>
            <span>{count}</span>
            {price}
            <button class="link" hidden=move || takes_edges || state.selected.read().is_empty() on:click=use_selection>
                "Use the selection"
            </button>
            <button class="link" on:click=move |_| binding.set(String::new())>"Clear"</button>
            <button class="link" on:click=move |_| state.picking.set(None)>"Done"</button>
        </div>
    }
}

/// The graph's numeric edge attributes, each a switch.
fn attribute_buttons(binding: Binding) -> impl IntoView {
    let button = move |name: &str| {
        let own = StoredValue::new(name.to_owned());
        let is_chosen = move || *binding.text.read() == own.get_value();
        let toggle = move |_| binding.set(if untrack(is_chosen) { String::new() } else { own.get_value() });
        view! { <button aria-pressed=move || is_chosen().to_string() on:click=toggle>{name.to_owned()}</button> }
    };
    let buttons = move || binding.state.graph.get().numeric_edge_attributes().into_iter().map(button).collect_view();
    view! { <div class="suggestions">{buttons}</div> }
}
