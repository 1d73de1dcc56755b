//! What the question takes from the graph: the defaults that depend on it, and the attributes that it reads.

use std::collections::BTreeMap;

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

/// Attributes that are all there share a sentence, and so do those that are nowhere and count alike.
fn attributes(state: State) -> Vec<String> {
    let (graph, mut read) = (state.graph.read(), state.vertex_attributes());
    read.retain(|attribute| !attribute.is_list());
    let (one, many) = if state.has_items() { ("item", "items") } else { ("vertex", "vertices") };
    let (mut present, mut absent, mut partial) = (Vec::new(), BTreeMap::<String, Vec<&str>>::new(), Vec::new());
    for attribute in &read {
        let (usual, name) = (attribute.usual(), attribute.name.as_str());
        let holders = graph.vertices().filter(|vertex| attribute.is_read_from(vertex));
        match (holders.clone().filter(|vertex| vertex.attributes.get(name).is_none()).count(), holders.count()) {
            (missing, all) if missing == all => absent.entry(usual.to_string()).or_default().push(name),
            (0, _) => present.push(name),
            (missing, all) => {
                let (missing, all) = (grouped(missing), counted(all, one, many));
                partial.push(format!("The {name} is missing on {missing} of {all}, and counts {usual} there."));
            }
        }
    }
    let present = (!present.is_empty()).then(|| format!("Each {one} counts with its {}.", present.join(" and ")));
    let absent = absent.into_iter().map(|(usual, names)| {
        let article = if names[0].starts_with('a') { "an" } else { "a" };
        format!("No {one} has {article} {}, so each counts {usual}.", names.join(" or "))
    });
    present.into_iter().chain(absent).chain(partial).collect()
}
