//! The form that generates a graph, made from the descriptions that the worker sends.

use leptos::prelude::*;
use tightknit::document::Document;
use tightknit::generate::{Generator, Recipe};
use tightknit::protocol::arranging::{Reply, Request};
use tightknit::question::Parameter;
use web_sys::SubmitEvent;

use super::errand::Errand;
use crate::state::State;

/// It outlives the dialog, so that another seed is quick to try.
#[derive(Clone, Copy)]
pub struct Generating {
    state: State,
    open: RwSignal<bool>,
    errand: Errand,
    generators: RwSignal<Vec<Generator>>,
    /// One for each generator.
    recipes: StoredValue<Vec<Recipe>>,
    chosen: RwSignal<usize>,
}

impl Generating {
    pub fn new(state: State, open: RwSignal<bool>) -> Self {
        let errand = Errand::new();
        // A graph must not arrive after its dialog was closed.
        Effect::watch(
            move || open.get(),
            move |&is_open, _, _| {
                if !is_open {
                    errand.cancel()
                }
            },
            false,
        );
        let (generators, recipes) = (RwSignal::new(Vec::new()), StoredValue::new(Vec::new()));
        Self { state, open, errand, generators, recipes, chosen: RwSignal::new(0) }
    }

    pub fn view(self) -> impl IntoView {
        if self.generators.read_untracked().is_empty() {
            self.errand.run(Request::ListGenerators, move |reply| self.hear(reply));
        }
        let choice = move |(index, generator): (usize, &Generator)| {
            let choose = move |_| {
                self.errand.cancel();
                self.chosen.set(index);
            };
            let is_chosen = move || (self.chosen.get() == index).to_string();
            view! { <button aria-pressed=is_chosen on:click=choose>{generator.title.clone()}</button> }
        };
        let details = move || {
            let generator = self.generators.read().get(self.chosen.get())?.clone();
            let fields = generator.shown_parameters().map(|parameter| self.field(parameter)).collect_view();
            Some(view! {
                <p class="muted">{generator.definition}</p>
                {fields}
                <button class="button primary">"Generate"</button>
            })
        };
        let status =
            move || self.errand.is_running.get().then(|| (view! { <span class="spinner"></span> }, " Working…"));
        let submit = move |event: SubmitEvent| {
            event.prevent_default();
            let recipe = self.recipes.read_value()[self.chosen.get_untracked()].clone();
            self.errand.run(Request::Generate(recipe), move |reply| self.hear(reply));
        };
        view! {
            <div class="generating">
                <div class="generators" role="group" aria-label="Generator">
                    {move || self.generators.read().iter().enumerate().map(choice).collect_view()}
                </div>
                <form on:submit=submit>
                    {details}
                    <p role="status">{status}</p>
                    <p role="alert">{self.errand.remark}</p>
                </form>
            </div>
        }
    }

    fn field(self, parameter: &Parameter) -> impl IntoView + use<> {
        let Parameter { name, label, symbol, help, default, .. } = parameter.clone();
        let index = self.chosen.get_untracked();
        let text = self.recipes.read_value()[index].parameters.get(&name).cloned().or(default);
        let keep = move |event| {
            self.recipes.write_value()[index].parameters.insert(name.clone(), event_target_value(&event));
        };
        view! {
            <label title=help>
                <span>{label} {symbol.map(|symbol| (", ", view! { <i>{symbol}</i> }))}</span>
                <input type="text" inputmode="decimal" autocomplete="off" value=text on:input=keep />
            </label>
        }
    }

    fn hear(self, reply: Reply) {
        match reply {
            Reply::Generators(generators) => {
                let blank = |generator: &Generator| Recipe { generator: generator.id.clone(), ..Recipe::default() };
                self.recipes.set_value(generators.iter().map(blank).collect());
                self.generators.set(generators);
            }
            Reply::Generated { title, graph, positions, question } => {
                let question = question.unwrap_or_else(|| self.state.question_for_graph(&graph));
                self.open.set(false);
                self.state.opener.cancel();
                self.state.show(Document::new(&title, graph, positions, question), Vec::new(), true);
            }
            Reply::LaidOut(_) => {}
        }
    }
}
