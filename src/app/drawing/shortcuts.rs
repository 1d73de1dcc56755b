//! The list of keys and gestures.

use leptos::prelude::*;

use crate::widgets::Dialog;

const GROUPS: [(&str, &[(&str, &str)]); 4] = [
    (
        "Tools",
        &[
            ("Move", "V or 1"),
            ("Draw", "D or 2"),
            ("Erase", "E or 3"),
            ("Undo", "Ctrl+Z"),
            ("Redo", "Ctrl+Shift+Z or Ctrl+Y"),
            ("Find a vertex", "/"),
            ("This list", "?"),
        ],
    ),
    (
        "Selection",
        &[
            ("Add or take out", "Shift+click"),
            ("Select a box", "Shift+drag, or hold a finger and drag"),
            ("Select all, or nothing", "Ctrl+A, Esc"),
            ("Copy, cut, paste", "Ctrl+C, Ctrl+X, Ctrl+V"),
            ("Duplicate", "Ctrl+D"),
            ("Rename", "F2, Enter or double-click"),
            ("Delete", "Delete or Backspace"),
        ],
    ),
    (
        "Without a pointer",
        &[
            ("Next vertex", ". (full stop)"),
            ("Previous vertex", ", (comma)"),
            ("Select that one as well", "> or <"),
            ("Next edge of the vertex", "L"),
            ("New vertex", "N"),
            ("New neighbour", "Shift+N"),
            ("Join two vertices", "J on one, J on the other"),
            ("Pair the vertex with another", "P, then step to the other"),
            ("While picking: add or take out", "Enter; Esc ends it"),
            ("While trying: choose or take back", "Enter"),
            ("The same for an edge", "Enter on each end, or L and Enter"),
            ("While painting: next or previous part", "B or Shift+B"),
            ("Nudge the selection", "Arrows; further with Shift"),
        ],
    ),
    (
        "View",
        &[
            ("Pan with any tool", "Space+drag, middle button or two fingers"),
            ("Pan, with nothing selected", "Arrows"),
            ("Zoom", "+ and −, wheel or pinch"),
            ("Fit the graph", "0"),
        ],
    ),
];

#[component]
pub fn Shortcuts(open: RwSignal<bool>) -> impl IntoView {
    let row = |&(action, keys): &(&'static str, &'static str)| view! { <div><dt>{action}</dt><dd>{keys}</dd></div> };
    let group = move |(title, rows): (&'static str, &[(&'static str, &'static str)])| {
        view! { <div><h3>{title}</h3><dl>{rows.iter().map(row).collect_view()}</dl></div> }
    };
    view! {
        <Dialog title="Shortcuts" class="shortcuts" open>
            <div class="groups">{GROUPS.map(group)}</div>
            <p class="muted">"On a Mac, ⌘ stands for Ctrl. No shortcut acts while you type in a field."</p>
        </Dialog>
    }
}
