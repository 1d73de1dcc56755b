//! The name and attributes of the selected vertex or edge, and what can be done with any selection.

use leptos::html;
use leptos::prelude::*;
use tightknit::document::Item;
use tightknit::graph::{Attributes, Value};
use web_sys::{Event, HtmlInputElement, SubmitEvent};

use super::{Editor, Tool};

/// In a smaller picture the inspector starts folded.
const SMALLEST_ROOMY_SIDE: f32 = 480.0;

#[component]
pub fn Inspector(editor: Editor) -> impl IntoView {
    let state = editor.state;
    let selection = Memo::new(move |_| state.selection());
    let item = Memo::new(move |_| selection.read().only());
    let attributes = Memo::new(move |_| match item.get() {
        Some(Item::Vertex(vertex)) => state.graph.read().vertex(vertex).attributes.clone(),
        Some(Item::Edge(edge)) => state.graph.read().edge(edge).map(|edge| edge.attributes.clone()).unwrap_or_default(),
        None => Attributes::default(),
    });
    // Apart from the values, so that a row keeps the focus while its value changes.
    let names = Memo::new(move |_| {
        let mut names = match item.get() {
            Some(Item::Edge(_)) if !state.edge_entries().is_empty() => state.edge_entries(),
            Some(Item::Edge(_)) => state.edge_attributes_read(),
            Some(Item::Vertex(_)) => state.vertex_attributes().into_iter().map(|attribute| attribute.name).collect(),
            None => Vec::new(),
        };
        let read = names.clone();
        names.extend(attributes.read().iter().map(|(name, _)| name.to_owned()).filter(|name| !read.contains(name)));
        names
    });
    let heading = move || {
        state.graph.track();
        editor.describe(&selection.read())
    };
    let vertex = move || item.get()?.vertex();
    let name = move || vertex().map(|vertex| state.graph.read().vertex(vertex).name.clone()).unwrap_or_default();
    let rename = move |event: Event| {
        let field: HtmlInputElement = event_target(&event);
        if untrack(vertex).is_some_and(|vertex| !editor.rename(vertex, &field.value())) {
            field.set_value(&untrack(name));
        }
    };
    let is_roomy = Memo::new(move |_| {
        let frame = editor.viewport.frame.get();
        frame.width.min(frame.height) >= SMALLEST_ROOMY_SIDE
    });
    let is_pair = move || selection.read().vertices.len() == 2;
    let is_hidden = move || selection.read().is_empty() || matches!(editor.tool.get(), Tool::Pick | Tool::Choose);
    view! {
        <details class="inspector" aria-label="Selection" open=is_roomy hidden=is_hidden>
            <summary>{heading}</summary>
            <label class="attribute" hidden=move || vertex().is_none()>
                <span>"Name"</span>
                <input autocomplete="off" spellcheck="false" prop:value=name on:change=rename />
            </label>
            {move || names.get().into_iter().map(|name| row(editor, item, attributes, name)).collect_view()}
            {new_attribute(editor, item)}
            <div class="deeds">
                <button hidden=move || !is_pair() on:click=move |_| editor.join_selected()>"Join"</button>
                <button on:click=move |_| editor.duplicate()>"Duplicate"</button>
                <button on:click=move |_| editor.erase_selected()>"Delete"</button>
            </div>
        </details>
    }
}

fn row(editor: Editor, item: Memo<Option<Item>>, attributes: Memo<Attributes>, name: String) -> impl IntoView {
    let own = StoredValue::new(name.clone());
    let value = move || attributes.read().get(&own.get_value()).map(Value::to_typed).unwrap_or_default();
    let set = move |typed: &str| {
        let value = (!typed.trim().is_empty()).then(|| Value::from_typed(typed));
        item.get_untracked().into_iter().for_each(|item| editor.set_attribute(item, &own.get_value(), value.clone()));
    };
    let read = move || editor.state.vertex_attributes().into_iter().find(|read| read.name == own.get_value());
    let placeholder = move || {
        item.get()
            .and_then(Item::vertex)
            .and_then(|_| read().filter(|read| !read.is_list()))
            .map_or("not set".into(), |read| format!("{}, as not set", read.usual()))
    };
    let remove = move |_| {
        set("");
        editor.focus();
    };
    view! {
        <div class="attribute">
            <span title=name.clone()>{name.clone()}</span>
            <input
                aria-label=name.clone()
                autocomplete="off"
                spellcheck="false"
                placeholder=placeholder
                prop:value=value
                on:change=move |event| set(&event_target_value(&event))
            />
            <button aria-label=format!("Remove {name}") on:click=remove>"×"</button>
        </div>
    }
}

fn new_attribute(editor: Editor, item: Memo<Option<Item>>) -> impl IntoView {
    let (name, value) = (NodeRef::<html::Input>::new(), NodeRef::<html::Input>::new());
    let add = move |event: SubmitEvent| {
        event.prevent_default();
        let (Some(item), Some(name), Some(value)) = (item.get_untracked(), name.get_untracked(), value.get_untracked())
        else {
            return;
        };
        if let Some(blank) = [&name, &value].into_iter().find(|field| field.value().trim().is_empty()) {
            let _ = blank.focus();
            return editor.say("Give a name and a value, such as 2.5, some text, true or [1, 2].");
        }
        editor.set_attribute(item, name.value().trim(), Some(Value::from_typed(&value.value())));
        name.set_value("");
        value.set_value("");
        let _ = name.focus();
    };
    let field = |field: NodeRef<html::Input>, label: &'static str, example: &'static str| {
        view! { <input node_ref=field aria-label=label placeholder=example autocomplete="off" autocapitalize="off" /> }
    };
    view! {
        <form class="attribute" hidden=move || item.read().is_none() on:submit=add>
            {[field(name, "New attribute", "attribute"), field(value, "Its content", "value")]}
            <button aria-label="Add the attribute">"+"</button>
        </form>
    }
}
