//! An answer's first and last view side by side, and its bars.

use leptos::html;
use leptos::prelude::*;
use tightknit::answer::{BarChart, View};
use tightknit::number::Number;
use tightknit::scene::{self, Camera, Figure, Lettering, Shapes, Size};

use crate::canvas::Painting;
use crate::state::State;

const FRAME: Size = Size { width: 230.0, height: 180.0 };
/// A small picture of more says nothing.
const MOST_EDGES: usize = 3_000;

#[component]
pub fn Contrast(state: State) -> impl IntoView {
    let views = Memo::new(move |_| {
        let (shown, graph) = (state.shown()?, state.graph.read());
        let is_small = graph.vertex_count().max(graph.edges().len()) <= MOST_EDGES;
        let [first, .., last] = &shown.views[..] else { return None };
        (shown.contrasts && is_small).then(|| [first.clone(), last.clone()])
    });
    let chart = Memo::new(move |_| state.shown()?.bars);
    let pictures = move || {
        let pictures = views.get()?.map(|view| picture(state, view));
        Some(view! { <section class="contrast" aria-label="Before and after">{pictures}</section> })
    };
    (pictures, move || chart.get().map(bars))
}

fn picture(state: State, View { name, marks }: View) -> impl IntoView {
    let (canvas, name) = (NodeRef::<html::Canvas>::new(), StoredValue::new(name));
    Effect::new(move || {
        crate::theme::track();
        let (Some(canvas), document) = (canvas.get(), state.document().get()) else { return };
        // The graph may have changed a moment before these marks are dropped.
        if untrack(|| state.answer()).is_none() {
            return;
        }
        let (camera, spacing) = (Camera::fit(&document.positions, FRAME, 0.0), scene::spacing(&document.positions));
        let figure =
            Figure { graph: document.graph, positions: document.positions, marks: marks.clone(), ..Figure::default() };
        let mut scene = figure.scene(spacing * 0.7, camera, FRAME);
        scene.retain(|shapes| !matches!(shapes, Shapes::Texts { lettering: Lettering::Beside, .. }));
        Painting::for_screen(&canvas, scene, FRAME, 1.0, false).iter_mut().for_each(Painting::finish);
    });
    view! {
        <button aria-label=format!("Enlarge {}", name.get_value()) on:click=move |_| state.chosen_view.set(Some(name.get_value()))>
            <canvas node_ref=canvas aria-hidden="true"></canvas>
            {name.get_value()}
        </button>
    }
}

fn bars(BarChart { title, caption, rows }: BarChart) -> impl IntoView {
    let most = rows.iter().map(|(_, [whole, _])| whole.to_f64()).fold(f64::MIN_POSITIVE, f64::max);
    let row = |(name, [whole, part]): (String, [Number; 2])| {
        let width = |value: Number| format!("{}%", 100.0 * value.to_f64() / most);
        view! {
            <dt>{name}</dt>
            <dd class="bar"><span style=("width", width(whole))></span><span style=("width", width(part))></span></dd>
            <dd>{format!("{} of {}", part.brief(), whole.brief())}</dd>
        }
    };
    view! {
        <section class="bars" aria-label=title.clone()>
            <div class="heading"><h2>{title.clone()}</h2></div>
            <dl>{rows.into_iter().map(row).collect_view()}</dl>
            <p class="caption">{caption}</p>
        </section>
    }
}
