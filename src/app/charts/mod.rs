//! Small charts in SVG.

mod bounds;
mod frontier;
mod plot;
mod scales;
mod staircase;
mod steps;

pub use bounds::BoundsChart;
pub use frontier::FrontierChart;
use gloo::timers::callback::Interval;
use leptos::prelude::*;
pub use staircase::StaircaseChart;
pub use steps::steps_chart;

use crate::state::{Phase, State};

const TICK_MILLISECONDS: u32 = 250;

/// How long the run has lasted, once that is long enough to notice. `None` while nothing runs.
pub fn running_seconds(state: State) -> ReadSignal<Option<f64>> {
    let (seconds, set_seconds) = signal(None);
    let tick = move || set_seconds.set(Some((js_sys::Date::now() - state.solver.started.get_value()) / 1000.0));
    // The effect holds the interval until it runs again.
    Effect::new(move |_: Option<Option<Interval>>| {
        set_seconds.set(None);
        (state.solver.phase.get() == Phase::Running).then(|| Interval::new(TICK_MILLISECONDS, tick))
    });
    seconds
}

pub fn duration(seconds: f64) -> String {
    match (seconds * 1000.0).ceil() as u64 {
        milliseconds @ ..1000 => format!("{} ms", milliseconds.max(1)),
        milliseconds @ ..60_000 => format!("{}.{} s", milliseconds / 1000, milliseconds % 1000 / 100),
        milliseconds => format!("{} min {} s", milliseconds / 60_000, milliseconds % 60_000 / 1000),
    }
}
