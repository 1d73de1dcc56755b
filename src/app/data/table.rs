//! Vertices or edges with their attributes and their part in the answer, a page at a time.

use leptos::prelude::*;
use tightknit::answer::Piece;
use tightknit::graph::{Pair, Value};
use tightknit::sheet::{Column, Order, Row, Rows, Sheet};

use super::select;
use crate::canvas::Viewport;
use crate::panels::words::{counted, grouped};
use crate::state::{Phase, State};

const ROWS_ON_A_PAGE: usize = 100;
/// A page has fewer rows if it would have more cells than this.
const MOST_CELLS: usize = 1_500;
/// A longer table waits for the final answer, and leaves the page free for Stop meanwhile.
const MOST_EDGES_FOR_PROGRESS: usize = 10_000;

#[component]
pub fn Table(state: State, viewport: Viewport) -> impl IntoView {
    let (rows, page) = (RwSignal::new(Rows::Vertices), RwSignal::new(0));
    // By title, as the answer's columns come and go; the place tells namesakes apart.
    let sorting = RwSignal::new(None::<(String, Order)>);
    let shown = Memo::new(move |_| {
        let waits =
            state.solver.phase.get() == Phase::Running && state.graph.read().edges().len() > MOST_EDGES_FOR_PROGRESS;
        state.shown().filter(|_| !waits)
    });
    let sheet = move || {
        let read = state.vertex_attributes();
        let sheet = Sheet::new(state.graph.get(), rows.get(), shown.read().as_ref(), &read);
        if state.has_items() || read.iter().any(|attribute| attribute.is_list()) {
            sheet.of_items()
        } else {
            sheet.with_entries(state.edge_entries())
        }
    };
    let sheet = Memo::new_with_compare(move |_| sheet(), |_, _| true);
    let order = Memo::new(move |_| {
        let ((title, order), sheet) = (sorting.get()?, sheet.read());
        let namesakes = (0..sheet.columns.len()).filter(|&place| sheet.columns[place].title == title);
        Some(Order { column: namesakes.min_by_key(|place| place.abs_diff(order.column))?, ..order })
    });
    let titles = Memo::new(move |_| sheet.read().columns.iter().map(|column| column.title.clone()).collect::<Vec<_>>());
    let length = move || (MOST_CELLS / titles.read().len()).clamp(1, ROWS_ON_A_PAGE);
    let last_page = move || sheet.read().row_count().saturating_sub(1) / length();
    let current = Memo::new(move |_| page.get().min(last_page()));
    let places = move || current.get() * length()..sheet.read().row_count().min((current.get() + 1) * length());

    let heading = move |(column, title): (usize, String)| {
        let descending = move || order.get().filter(|order| order.column == column).map(|order| order.descending);
        let own = title.clone();
        let sort = move |_| {
            sorting.set(Some((own.clone(), Order { column, descending: descending() == Some(false) })));
            page.set(0);
        };
        let direction = move || descending().map(|descending| if descending { "descending" } else { "ascending" });
        view! { <th scope="col" aria-sort=direction><button on:click=sort>{title}</button></th> }
    };
    let body = move || {
        let sheet = sheet.read();
        sheet.page(order.get().as_ref(), places()).iter().map(|row| line(state, viewport, &sheet, row)).collect_view()
    };
    let kind = move |(label, kind): (&'static str, Rows)| {
        let choose = move |_| {
            rows.set(kind);
            page.set(0);
            sorting.set(None);
        };
        view! { <button aria-pressed=move || (rows.get() == kind).to_string() on:click=choose>{label}</button> }
    };
    let step = move |(label, sign, pages): (&'static str, &'static str, isize)| {
        let target = move || current.get().saturating_add_signed(pages).min(last_page());
        let is_idle = move || (target() == current.get()).to_string();
        view! { <button aria-label=label aria-disabled=is_idle on:click=move |_| page.set(target())>{sign}</button> }
    };
    let steps = [
        ("First page", "«", isize::MIN),
        ("Previous page", "‹", -1),
        ("Next page", "›", 1),
        ("Last page", "»", isize::MAX),
    ];
    let extent = move || match (places(), counted(sheet.read().row_count(), "row", "rows")) {
        (_, all) if last_page() == 0 => all,
        (places, all) => format!("{}–{} of {all}", grouped(places.start + 1), grouped(places.end)),
    };
    let scroller = NodeRef::<leptos::html::Div>::new();
    Effect::new(move || {
        let _ = (page.get(), scroller.get().map(|scroller| scroller.set_scroll_top(0)));
    });
    view! {
        <div class="table-bar">
            {[("Vertices", Rows::Vertices), ("Edges", Rows::Edges)].map(kind)}
            <span class="muted">{extent}</span>
            <div hidden=move || last_page() == 0>{steps.map(step)}</div>
        </div>
        <div class="sheet" node_ref=scroller>
            <table aria-label=move || if rows.get() == Rows::Edges { "Edges" } else { "Vertices" }>
                <thead>
                    <tr>{move || titles.get().into_iter().enumerate().map(heading).collect_view()}</tr>
                </thead>
                <tbody>{body}</tbody>
            </table>
        </div>
    }
}

/// A click anywhere selects the row. The button in its first cell is for the keyboard.
fn line(state: State, viewport: Viewport, sheet: &Sheet, row: &Row<'_>) -> impl IntoView + use<> {
    let mut cells = sheet.columns.iter().map(|column| (column, sheet.cell(row, column).to_string()));
    let (name, vertices, own) = (cells.next().map(|(_, name)| name), row.vertices(), row.vertices());
    let ends = (own[0], own[own.len() - 1]);
    let cell = |(column, text): (&Column, String)| match column.is_entry() {
        true => entry(state, ends, column.title.clone(), text).into_any(),
        false => view! { <td>{text}</td> }.into_any(),
    };
    let is_selected = move || own.iter().all(|vertex| state.selected.read().contains(vertex)).to_string();
    view! {
        <tr on:click=move |_| select(state, viewport, vertices.clone())>
            <th scope="row"><button aria-pressed=is_selected>{name}</button></th>
            {cells.map(cell).collect_view()}
        </tr>
    }
}

/// A cell that changes one attribute of an edge, or of a vertex that is both ends. Emptied, it removes the attribute.
fn entry(state: State, (tail, head): Pair, name: String, text: String) -> impl IntoView {
    let piece = if tail == head { Piece::Vertex(tail) } else { Piece::Arc((tail, head), 0) };
    let label = format!("{name} of {}", piece.label(&state.graph.read_untracked()));
    let change = move |event| {
        let (typed, mut sketch) = (event_target_value(&event), state.document().read_untracked().sketch());
        let attributes = match sketch.graph.find_edge(tail, head) {
            Some(edge) => sketch.graph.edge_attributes_mut(edge),
            None if tail == head && (tail as usize) < sketch.positions.len() => {
                &mut sketch.graph.vertex_mut(tail).attributes
            }
            None => return,
        };
        match typed.trim() {
            "" => attributes.remove(&name),
            typed => attributes.set(name.as_str().into(), Value::from_typed(typed)),
        }
        state.edit_step(sketch.into(), false);
    };
    let size = text.len().clamp(4, 30);
    view! { <td class="entry"><input aria-label=label autocomplete="off" size=size prop:value=text on:change=change /></td> }
}
