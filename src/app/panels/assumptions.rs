//! What the question takes from the graph: the defaults that depend on it, and the attributes that it reads.

use leptos::prelude::*;
use tightknit::question::lengths;

use super::words::{counted, grouped};
use crate::state::State;

#[component]
pub fn Assumptions(state: State) -> impl IntoView {
    let text = Memo::new(move |_| [defaults(state), attributes(state), measure(state)].concat().join(" "));
    view! { <p class="caption assumptions" hidden=move || text.read().is_empty()>{text}</p> }
}

fn defaults(state: State) -> Vec<String> {
    let (description, question) = (state.description.read(), state.question.read());
    let parameters = description.iter().flat_map(|description| &description.parameters);
    let left_out = parameters.filter(|parameter| !question.parameters.contains_key(&parameter.name));
    let words = left_out.map(|parameter| parameter.within(&question)).filter_map(|parameter| {
        let name = parameter.symbol.as_ref().unwrap_or(&parameter.label);
        Some(format!("{name}: {}.", parameter.derived.as_ref()?))
    });
    words.collect()
}

fn measure(state: State) -> Vec<String> {
    Vec::from_iter(state.length_attribute().map(|name| lengths::in_words(&name, &state.graph.read())))
}

fn attributes(state: State) -> Vec<String> {
    let graph = state.graph.read();
    let (one, many) = if state.has_items() { ("item", "items") } else { ("vertex", "vertices") };
    let words = state.vertex_attributes().into_iter().filter(|attribute| !attribute.is_list()).map(|attribute| {
        let (usual, name) = (attribute.usual(), attribute.name);
        let article = if name.starts_with('a') { "an" } else { "a" };
        match graph.vertices().filter(|vertex| vertex.attributes.get(&name).is_none()).count() {
            missing if missing == graph.vertex_count() => {
                format!("No {one} has {article} {name}, so each counts {usual}.")
            }
            0 => format!("Each {one} counts with its {name}."),
            missing => {
                let all = counted(graph.vertex_count(), one, many);
                format!("The {name} is missing on {} of {all}, and counts {usual} there.", grouped(missing))
            }
        }
    });
    words.collect()
}
