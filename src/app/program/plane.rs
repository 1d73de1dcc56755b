//! The plane of one x and one y. A click picks a column: as the move in an attempt, and otherwise to see the reply.

use leptos::prelude::*;
use leptos::svg;
use tightknit::algebra;
use tightknit::algebra::plane::Dot;
use tightknit::answer::{Field, Mark};
use tightknit::layout::Point;
use tightknit::scene::Colour;
use tightknit::scene::plane::{Layer, Outline, Plane, legend};
use web_sys::{KeyboardEvent, MouseEvent};

use crate::state::State;

fn view_box() -> String {
    format!("0 0 {} {}", Plane::SIZE.width, Plane::SIZE.height)
}

fn path(layer: Layer) -> impl IntoView {
    let outline: String = match &layer.outline {
        Outline::Discs(centres, radius) => centres
            .iter()
            .map(|Point { x, y }| format!("M{} {y}a{radius} {radius} 0 1 0 0 -.01z", x - radius))
            .collect(),
        Outline::Polygons(polygons) => {
            let closed = |corners: &Vec<Point>| {
                format!("M{}z", corners.iter().map(|Point { x, y }| format!("{x} {y} ")).collect::<String>())
            };
            polygons.iter().filter(|corners| !corners.is_empty()).map(closed).collect()
        }
    };
    let paint = |colour: Colour| format!("var(--{})", colour.name());
    view! {
        <path
            class=layer.name
            d=outline
            fill=layer.fill.map_or("none".into(), paint)
            stroke=paint(layer.stroke.colour)
            stroke-width=layer.stroke.width
            stroke-dasharray=layer.stroke.dashed.then_some("4 5")
        />
    }
}

/// A small picture of a program's text, if it has a plane.
pub fn thumbnail(text: &str) -> Option<impl IntoView + use<>> {
    let layers = Plane::of(algebra::read(text).ok()?)?.layers(&[], true, None);
    let paths = layers.into_iter().map(path).collect_view();
    Some(view! { <svg class="thumbnail of-plane" viewBox=view_box() aria-hidden="true">{paths}</svg> })
}

fn reply_in_words(dots: &[Dot], x: i64) -> String {
    let replies = Vec::from_iter(dots.iter().filter(|dot| dot.place[0] == x && dot.is_best_reply));
    let all = replies.iter().map(|dot| dot.place[1].to_string()).collect::<Vec<_>>().join(" or ");
    match replies.iter().any(|dot| dot.suits_leader) {
        _ if replies.is_empty() => format!("At x = {x} the follower has no reply."),
        true => format!("At x = {x} the follower picks y = {all}."),
        false => format!("At x = {x} the follower picks y = {all}, which the leader's rows forbid."),
    }
}

pub fn plane(state: State, plane: Plane, marks: Memo<Vec<Mark>>) -> impl IntoView {
    let ([least, most], looked_at, chart) = (plane.columns(), RwSignal::new(None), NodeRef::<svg::Svg>::new());
    let words =
        plane.words().into_iter().map(|(at, words)| view! { <text x=at.x y=at.y>{words}</text> }).collect_view();
    let plane = StoredValue::new(plane);
    let column = move || if state.is_trying() { state.played().first()?.value() } else { looked_at.get() };
    let pick = move |x: i64| match untrack(|| state.is_trying()) {
        true => state.play(Field::Integers(vec![x.clamp(least, most)]).pieces()),
        false => looked_at.set(Some(x.clamp(least, most))),
    };
    let click = move |event: MouseEvent| {
        let Some(bounds) = chart.get_untracked().map(|chart| chart.get_bounding_client_rect()) else { return };
        let share = (f64::from(event.client_x()) - bounds.left()) / bounds.width();
        pick(plane.read_value().column_at(share as f32 * Plane::SIZE.width));
    };
    let key = move |event: KeyboardEvent| {
        let step = match event.key().as_str() {
            "ArrowLeft" => -1,
            "ArrowRight" => 1,
            _ => return,
        };
        event.prevent_default();
        event.stop_propagation();
        pick(untrack(column).map_or(least, |x| x.saturating_add(step)));
    };
    let layers = move || plane.read_value().layers(&marks.read(), !state.hides_answer(), column());
    let lines = move || {
        let line = |(layer, label): (&Layer, String)| {
            let swatch = path(layer.swatch(Point { x: 8.0, y: 8.0 }, 6.5));
            view! { <li><svg viewBox="0 0 16 16" aria-hidden="true">{swatch}</svg>{label}</li> }
        };
        legend(&layers()).into_iter().map(line).collect_view()
    };
    let caption = move || {
        let plane = plane.read_value();
        let dots = plane.dots.as_ref().filter(|_| !state.is_trying())?;
        Some(column().map_or("Click a column to see the follower's reply.".into(), |x| reply_in_words(dots, x)))
    };
    view! {
        <svg
            class="plane"
            node_ref=chart
            viewBox=view_box()
            tabindex="0"
            role="slider"
            aria-label="The plane, with x to pick"
            aria-valuemin=least
            aria-valuemax=most
            aria-valuenow=move || column().unwrap_or(least)
            on:click=click
            on:keydown=key
        >
            {move || layers().into_iter().map(path).collect_view()}
            {words}
        </svg>
        <ul class="plane-legend" aria-label="Legend of the plane">{lines}</ul>
        <p class="caption" aria-live="polite">{caption}</p>
    }
}
