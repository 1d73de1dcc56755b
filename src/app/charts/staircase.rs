//! The optimum against a parameter. Pointing at it or using the arrow keys picks a point.

use leptos::prelude::*;
use leptos::svg;
use tightknit::Status;
use tightknit::answer::Tradeoff;
use tightknit::number::Number;
use tightknit::report::CurvePoint;
use web_sys::{KeyboardEvent, MouseEvent};

use super::plot::{Plot, USUAL_HEIGHT, WIDTH, infinity_sign, top, view_box};
use crate::state::State;

/// A point as it is drawn.
#[derive(Clone, Copy, PartialEq)]
struct Step {
    parameter: Number,
    lower: f64,
    upper: f64,
    /// The height that its solution attains.
    value: f64,
    proved: bool,
}

impl Step {
    fn of(CurvePoint { parameter, outcome, .. }: &CurvePoint) -> Option<Self> {
        let value = outcome.value?.to_f64();
        let (lower, upper) = (outcome.lower.map_or(0.0, Number::to_f64), outcome.upper.map_or(value, Number::to_f64));
        Some(Self { parameter: *parameter, lower, upper, value, proved: outcome.status == Status::Optimal })
    }

    fn in_words(self) -> String {
        match self.proved {
            true => format!("{}: {}", self.parameter, self.value),
            false => format!("{}: between {} and {}", self.parameter, self.lower, self.upper),
        }
        .replace("inf", "infinity")
    }
}

#[component]
pub fn StaircaseChart(state: State, tradeoff: Memo<Option<Tradeoff>>) -> impl IntoView {
    let (picked, chart) = (state.solver.picked, NodeRef::<svg::Svg>::new());
    let steps =
        Memo::new(move |_| state.solver.staircase.read().points.iter().filter_map(Step::of).collect::<Vec<_>>());
    let plot = Memo::new(move |_| {
        Some(extent(tradeoff.read().as_ref()?, &state.solver.staircase.read().points, &steps.read()))
    });
    let axes = move |plot: Plot| plot.axes(8.0, if are_whole(&steps.read()) { 1.0 } else { 10.0 }, |it| it.to_string());
    let own = move || tradeoff.get().map(|tradeoff| tradeoff.point.0);
    let current = move || steps.get().into_iter().find(|step| Some(step.parameter) == picked.get().or_else(own));
    // The answer's own point leads back to the answer.
    let pick = move |step: Option<&Step>| {
        if let Some(step) = step {
            picked.set(Some(step.parameter).filter(|&parameter| Some(parameter) != untrack(own)));
        }
    };
    let point_at = move |event: &MouseEvent| {
        let (Some(chart), Some(plot)) = (chart.get_untracked(), plot.get_untracked()) else { return };
        let bounds = chart.get_bounding_client_rect();
        let x = (f64::from(event.client_x()) - bounds.left()) * WIDTH / bounds.width();
        pick(steps.get_untracked().iter().min_by_key(|step| (plot.x(step.parameter.to_f64()) - x).abs() as u32));
    };
    let key = move |event: KeyboardEvent| {
        let (steps, at) = (steps.get_untracked(), picked.get_untracked().or_else(|| untrack(own)));
        match event.key().as_str() {
            "ArrowLeft" | "ArrowDown" => pick(steps.iter().rfind(|step| Some(step.parameter) < at)),
            "ArrowRight" | "ArrowUp" => pick(steps.iter().find(|step| Some(step.parameter) > at)),
            "Home" => pick(steps.first()),
            "End" => pick(steps.last()),
            "Escape" => picked.set(None),
            _ => return,
        }
        event.prevent_default();
    };
    view! {
        <svg
            class="chart staircase"
            node_ref=chart
            viewBox=view_box(USUAL_HEIGHT)
            tabindex="0"
            role="slider"
            aria-label=move || tradeoff.get().map(|tradeoff| tradeoff.title)
            aria-valuemin=move || steps.read().first().map(|step| step.parameter.to_f64())
            aria-valuemax=move || steps.read().last().map(|step| step.parameter.to_f64())
            aria-valuenow=move || picked.get().or_else(own).map(Number::to_f64)
            aria-valuetext=move || current().map(Step::in_words)
            on:click=move |event| point_at(&event)
            on:pointermove=move |event| if event.buttons() == 1 && event.pointer_type() == "mouse" { point_at(&event) }
            on:keydown=key
        >
            <g>{move || plot.get().map(axes)}</g>
            <g>{move || plot.get().map(|plot| yardsticks(plot, &state.solver.staircase.read().points))}</g>
            <g>{move || plot.get().map(|plot| stairs(plot, &steps.read()))}</g>
            <g>{move || plot.get().zip(tradeoff.get()).map(|(plot, tradeoff)| answer_point(plot, &tradeoff))}</g>
            {move || {
                let (plot, step) = (plot.get()?, picked.get().and(current())?);
                let x = plot.x(step.parameter.to_f64());
                Some(view! { <circle class="picked-point" cx=x cy=plot.y(step.value) r="6" /> })
            }}
        </svg>
    }
}

fn are_whole(steps: &[Step]) -> bool {
    steps.iter().all(|step| step.parameter.is_whole())
}

/// Room for the whole sweep from its start, so that the axes hold still while it fills in.
fn extent(tradeoff: &Tradeoff, points: &[CurvePoint], steps: &[Step]) -> Plot {
    let end = match points.last() {
        Some(last) if tradeoff.ends_with(&last.outcome) => last.parameter,
        last => last.map_or(tradeoff.last, |last| last.parameter.max(tradeoff.last)),
    };
    let others = points.iter().flat_map(yardsticks_at).map(|(_, height)| height.to_f64());
    let up =
        top(steps.iter().flat_map(|step| [step.lower, step.upper]).chain(others).chain([tradeoff.point.1.to_f64()]));
    Plot { across: end.max(tradeoff.point.0).to_f64().max(1.0), up, down: 0.0, height: USUAL_HEIGHT }
}

fn yardsticks_at(point: &CurvePoint) -> &[(String, Number)] {
    point.presentation.as_ref().and_then(|told| told.tradeoff.as_ref()).map_or(&[], |tradeoff| &tradeoff.yardsticks)
}

/// A thin line for each simpler way. Each has dashes of its own, which the key beneath the chart repeats.
fn yardsticks(plot: Plot, points: &[CurvePoint]) -> impl IntoView + use<> {
    let line = |place: usize| {
        let corner = |point: &CurvePoint| Some((point.parameter.to_f64(), yardsticks_at(point).get(place)?.1.to_f64()));
        view! { <path class="yardstick" data-place=place d=plot.steps(points.iter().filter_map(corner)) /> }
    };
    (0..points.iter().map(|point| yardsticks_at(point).len()).max().unwrap_or(0)).map(line).collect_view()
}

fn stairs(plot: Plot, steps: &[Step]) -> impl IntoView + use<> {
    let radius = (120.0 / plot.across).clamp(1.0, 3.0);
    let dot = |step: &Step| {
        let x = plot.x(step.parameter.to_f64());
        let (bottom, top) = (plot.y(step.lower), plot.y(step.upper));
        let range = view! { <line class="range" x1=x x2=x y1=bottom y2=top stroke-width=radius * 2.0 /> };
        (range, view! { <circle class="point" class:unproved=!step.proved cx=x cy=plot.y(step.value) r=radius /> })
    };
    let mut corners: Vec<_> = steps.iter().map(|step| (step.parameter.to_f64(), step.value)).collect();
    // Between two fractions the optimum may step anywhere, so the line keeps to the lower height there.
    if !are_whole(steps) && steps.first().zip(steps.last()).is_some_and(|(first, last)| first.value > last.value) {
        corners.reverse();
    }
    let line = plot.steps(corners);
    (
        view! { <path class="line" d=line /> },
        steps.iter().map(dot).collect_view(),
        infinity_sign(steps.iter().any(|step| step.upper.is_infinite())),
    )
}

/// The answer's ring, on the line of equal totals as far as that stays within the axes.
fn answer_point(plot: Plot, tradeoff: &Tradeoff) -> impl IntoView + use<> {
    let (across, up) = (tradeoff.point.0.to_f64(), tradeoff.point.1.to_f64());
    let line = tradeoff.slope.map(Number::to_f64).filter(|&slope| slope != 0.0).map(|slope| {
        let [(x1, y1), (x2, y2)] = [0.0, plot.up].map(|height| {
            let end = (across + (height - up) / slope).clamp(0.0, plot.across);
            (plot.x(end), plot.y(up + (end - across) * slope))
        });
        view! { <line class="slope" x1=x1 y1=y1 x2=x2 y2=y2 /> }
    });
    (line, view! { <circle class="answer-point" cx=plot.x(across) cy=plot.y(up) r="5.5" /> })
}
