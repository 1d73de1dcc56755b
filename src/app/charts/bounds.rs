//! The two bounds closing in on the optimum.

use leptos::prelude::*;
use tightknit::number::Number;
use tightknit::report::Moment;

use super::plot::{Plot, USUAL_HEIGHT, bottom, top, view_box};
use super::running_seconds;
use crate::state::State;

/// A first bound is often trivial and huge. The axis ends at this many times the last, so that the rest can be read.
pub const HEADROOM: f64 = 3.0;

#[component]
pub fn BoundsChart(state: State) -> impl IntoView {
    let running = running_seconds(state);
    move || match state.current_answer() {
        Some(answer) => {
            chart(&answer.report.history, answer.report.seconds.max(running.get().unwrap_or_default())).into_any()
        }
        None => view! { <p>"The bounds appear once the question is being solved."</p> }.into_any(),
    }
}

fn chart(history: &[Moment], seconds: f64) -> impl IntoView + use<> {
    let height = |moment: &Moment| top([moment.lower, moment.upper].into_iter().flatten().map(Number::to_f64));
    let ceiling = history.last().map_or(1.0, height) * HEADROOM;
    let plot = Plot {
        across: (seconds * 1e3).max(1.0),
        up: history.iter().map(height).fold(1.0, f64::max).min(ceiling),
        down: bottom(history.iter().flat_map(|moment| [moment.lower, moment.upper]).flatten().map(Number::to_f64)),
        height: USUAL_HEIGHT,
    };
    let line = |read: fn(&Moment) -> Option<Number>| {
        let point = |moment: &Moment| Some((moment.seconds * 1e3, read(moment)?.to_f64().min(plot.up)));
        let end = history.last().and_then(point).map(|(_, up)| (plot.across, up));
        plot.steps(history.iter().filter_map(point).chain(end))
    };
    let time = |ms: f64| {
        if ms == 0.0 {
            "0".into()
        } else if ms < 1e3 {
            format!("{ms} ms")
        } else {
            format!("{} s", ms / 1e3)
        }
    };
    view! {
        <svg class="chart" viewBox=view_box(USUAL_HEIGHT) role="img" aria-label="The upper and lower bound over time">
            {plot.axes(5.0, 1.0, time)}
            <path class="line upper" d=line(|moment| moment.upper) />
            <path class="line" d=line(|moment| moment.lower) />
        </svg>
        <p class="caption">
            "The optimum lies between the dashed upper bound and the solid lower one. Where they meet, it is proved."
        </p>
    }
}
