//! The tools, undo and redo, and a line that says what to do or what was done.

use leptos::prelude::*;
use tightknit::question::Pieces;

use super::shortcuts::Shortcuts;
use super::{Editor, Tool};

#[component]
pub fn Tools(editor: Editor) -> impl IntoView {
    let (state, shows_more) = (editor.state, RwSignal::new(false));
    let tool = move |(tool, key): (Tool, &'static str)| {
        let own = move || if tool == Tool::Move { editor.usual_tool() } else { tool };
        let is_chosen = move || (editor.tool.get() == own()).to_string();
        let choose = move |_| {
            editor.choose(tool);
            editor.focus();
        };
        let title = move || format!("{} ({key})", own().name());
        view! { <button title=title aria-pressed=is_chosen on:click=choose>{move || own().name()}</button> }
    };
    let travel = move |id: &'static str, label: &'static str, path: &'static str, is_back: bool| {
        let is_possible = move || {
            (state.is_trying() && state.trier.can_travel(is_back))
                || if is_back { state.undo.can_undo() } else { state.undo.can_redo() }
        };
        let go = move |_| if is_back { editor.undo() } else { editor.redo() };
        view! {
            <button data-testid=id aria-label=label title=label disabled=move || !is_possible() on:click=go>
                <svg viewBox="0 0 16 16" aria-hidden="true"><path d=path /></svg>
            </button>
        }
    };
    let hint = move || match editor.tool.get() {
        _ if editor.paired() == Some(Pieces::Hits) => {
            "Click an edge to hit it. Once it can take no more, a click clears it."
        }
        _ if editor.paired() == Some(Pieces::Shields) && !state.graph.read().is_directed() => {
            "Click an edge near the end that the route leaves from, or click both ends in turn."
        }
        _ if matches!(editor.paired(), Some(Pieces::Edges | Pieces::Shields | Pieces::Pairings)) => {
            "Click an edge, or its two ends, to choose it or take it back."
        }
        _ if editor.paired().is_some() => {
            "Drag from one vertex to another, or click both. Click a line to take it back."
        }
        Tool::Move => "Drag a vertex to move it, or the background to pan. Shift-drag selects many.",
        Tool::Draw => "Click for a vertex, drag for an edge. Double-click renames.",
        Tool::Erase => "Click or swipe over vertices and edges to erase them.",
        Tool::Pick => "Click or box vertices to pick them, or step with . and press Enter. Esc ends it.",
        Tool::Choose if state.paints() => "Click a vertex to paint it, Shift-drag for many. B takes the next letter.",
        Tool::Choose => "Click a vertex to choose it, and again to take it back. Shift-drag chooses many.",
    };
    view! {
        <div class="tools">
            <div class="toolbar" role="group" aria-label="Tools">
                {[(Tool::Move, "V"), (Tool::Draw, "D"), (Tool::Erase, "E")].map(tool)}
                {[
                    travel("undo", "Undo", "M6 3 2.5 6.5 6 10M2.5 6.5H10a3.5 3.5 0 0 1 0 7H8", true),
                    travel("redo", "Redo", "M10 3l3.5 3.5L10 10M13.5 6.5H6a3.5 3.5 0 0 0 0 7H8", false),
                ]}
                <button
                    class="unfold"
                    aria-label="More tools"
                    aria-expanded=move || shows_more.get().to_string()
                    on:click=move |_| shows_more.update(|shows| *shows = !*shows)
                >
                    "…"
                </button>
            </div>
            <div class="toolbar extras" class:unfolded=shows_more role="group" aria-label="Whole graph">
                <button
                    aria-pressed=move || state.graph.read().is_directed().to_string()
                    on:click=move |_| editor.switch_direction()
                >
                    "Directed"
                </button>
                <button on:click=move |_| editor.start_afresh()>"New graph"</button>
                <button aria-label="Shortcuts" title="Shortcuts (?)" on:click=move |_| editor.shows_shortcuts.set(true)>
                    "?"
                </button>
            </div>
        </div>
        <p class="tool-hint">
            <span hidden=move || !editor.note.read().is_empty()>{hint}</span>
            <span class="note" aria-live="polite" aria-atomic="true">{editor.note}</span>
        </p>
        <Shortcuts open=editor.shows_shortcuts />
    }
}
