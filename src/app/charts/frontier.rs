//! A frontier as a line for each point across the objectives. Pointing at it or using the arrow keys picks a place.

use leptos::prelude::*;
use leptos::svg;
use web_sys::{KeyboardEvent, MouseEvent};

use super::plot::{Plot, USUAL_HEIGHT, WIDTH, infinity_sign, top, view_box};
use super::scales::{self, Scales};
use crate::state::State;

#[component]
pub fn FrontierChart(state: State) -> impl IntoView {
    let told = Memo::new(move |_| state.answer()?.report.presentation.as_ref()?.frontier.clone());
    let lines = Memo::new(move |_| {
        let answer = state.answer();
        let points = answer.iter().filter_map(|answer| answer.report.outcome.solution.as_ref()?.frontier()).flatten();
        points.map(|point| point.vector.iter().map(|value| value.to_f64()).collect()).collect::<Vec<Vec<f64>>>()
    });
    let (picked, chart) = (state.prober.point, NodeRef::<svg::Svg>::new());
    Effect::watch(move || lines.track(), move |(), _, _| picked.set(None), false);
    let last = move || (lines.read().len().saturating_sub(1), lines.read().first().map_or(0, |line| line.len() - 1));
    let plot = Memo::new(move |_| Plot {
        across: last().1.max(1) as f64,
        up: top(lines.read().iter().flatten().copied()),
        down: 0.0,
        height: USUAL_HEIGHT,
    });
    let scales = Memo::new(move |_| told.read().as_ref()?.has_own_scales.then(|| Scales::of(&lines.read())));
    let height = move || if scales.read().is_some() { scales::HEIGHT } else { USUAL_HEIGHT };
    let current = move || picked.get().unwrap_or_default();
    let point_at = move |event: MouseEvent| {
        let (Some(chart), plot, lines) = (chart.get_untracked(), plot.get_untracked(), lines.read_untracked()) else {
            return;
        };
        let bounds = chart.get_bounding_client_rect();
        let [x, y] = [f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top()]
            .map(|offset| offset * WIDTH / bounds.width());
        if let Some(scales) = scales.get_untracked() {
            return picked.set(scales.nearest(&lines, [x, y]).map(|point| (point, 0)));
        }
        let objective = (0..=untrack(last).1).min_by_key(|&place| (plot.x(place as f64) - x).abs() as u32).unwrap_or(0);
        let point = (0..lines.len()).min_by_key(|&place| (10.0 * (plot.y(lines[place][objective]) - y).abs()) as u32);
        picked.set(point.map(|point| (point, objective)));
    };
    let key = move |event: KeyboardEvent| {
        let ((point, objective), last) = (untrack(current), untrack(last));
        picked.set(match event.key().as_str() {
            "ArrowLeft" if scales.read_untracked().is_some() => Some((point.saturating_sub(1), 0)),
            "ArrowRight" if scales.read_untracked().is_some() => Some((last.0.min(point + 1), 0)),
            "ArrowLeft" => Some((point, objective.saturating_sub(1))),
            "ArrowRight" => Some((point, last.1.min(objective + 1))),
            "ArrowUp" => Some((point.saturating_sub(1), objective)),
            "ArrowDown" => Some((last.0.min(point + 1), objective)),
            "Escape" => None,
            _ => return,
        });
        event.prevent_default();
    };
    let drawing = move || {
        let (plot, lines, (point, objective)) = (plot.get(), lines.read(), current());
        let own = lines.get(point).filter(|_| scales.read().is_none())?;
        let (x, y) = (plot.x(objective as f64), plot.y(*own.get(objective)?));
        Some(view! {
            {plot.axes(8.0, 1.0, |place| place.to_string())}
            {infinity_sign(lines.iter().flatten().any(|value| value.is_infinite()))}
            <path class="plans" d=path(plot, &lines, 'L') />
            <path class="plans dots" d=path(plot, &lines, 'M') />
            <path class="line" d=path(plot, std::slice::from_ref(own), 'L') />
            <circle class="picked-point" cx=x cy=y r="6" />
        })
    };
    let title = move || told.get().map(|told| told.title);
    view! {
        <section class="frontier" aria-label=title hidden=move || told.read().is_none()>
            <div class="heading"><h2>{title}</h2></div>
            <svg
                class="chart pickable"
                node_ref=chart
                viewBox=move || view_box(height())
                tabindex="0"
                role="slider"
                aria-label=title
                aria-valuemin="1"
                aria-valuemax=move || last().0 + 1
                aria-valuenow=move || current().0 + 1
                on:click=point_at
                on:keydown=key
            >
                {drawing}
                {move || scales.get().map(|scales| scales.drawing(&lines.read(), current().0))}
            </svg>
            <p class="caption">{move || told.get().map(|told| told.caption)}</p>
        </section>
    }
}

/// With the command `L` the lines, and with `M` only their corners.
fn path(plot: Plot, lines: &[Vec<f64>], command: char) -> String {
    let corner = |(place, &value): (usize, &f64)| {
        format!("{}{} {}h0", if place == 0 { 'M' } else { command }, plot.x(place as f64), plot.y(value))
    };
    lines.iter().flat_map(|line| line.iter().enumerate().map(corner)).collect()
}
