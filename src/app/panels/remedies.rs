//! The ways on from a document that cannot serve the chosen problem.

use fastrand::Rng;
use leptos::prelude::*;
use tightknit::question::{Instance, VALUES, vectors};

use crate::state::{Phase, State};

#[component]
pub fn Remedies(state: State) -> impl IntoView {
    let lacks_items = move || {
        let has_profits = || state.graph.read().vertices().any(|item| item.attributes.get("profit").is_some());
        state.has_items() && !has_profits()
    };
    let is_stuck = Memo::new(move |_| state.solver.phase.get() == Phase::Failed || lacks_items());
    let can_fill = move || {
        let (graph, read) = (state.graph.read(), state.vertex_attributes());
        if state.has_instance(Instance::Sides) {
            return is_stuck.get() && graph.edges().any(|edge| vectors::length(edge.attributes.get(VALUES)).is_none());
        }
        is_stuck.get()
            && graph.vertices().any(|vertex| read.iter().any(|own| own.wants_filling(vertex.attributes.get(&own.name))))
    };
    let open_example = move |_| state.open_example_of(&state.question.get_untracked().problem);
    let fill = move |_| {
        let (mut sketch, mut random) =
            (state.document().read_untracked().sketch(), Rng::with_seed(js_sys::Date::now() as u64));
        untrack(|| state.vertex_attributes())
            .iter()
            .for_each(|attribute| attribute.fill(&mut sketch.graph, &mut random));
        if untrack(|| state.has_instance(Instance::Sides)) {
            vectors::fill_edges(&mut sketch.graph, &mut random);
        }
        state.edit_step(sketch.into(), false);
        state.solve();
    };
    view! {
        <div class="remedies" role="group" aria-label="Other data" hidden=move || !is_stuck.get()>
            <p class="caption">"The open data do not suit this problem."</p>
            <button class="button" on:click=open_example>"Open its example"</button>
            <button class="button" hidden=move || !can_fill() on:click=fill>"Fill in random data"</button>
        </div>
    }
}
