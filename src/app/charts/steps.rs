//! The two bounds over the steps of a story.

use leptos::prelude::*;
use tightknit::number::Number;

use super::bounds::HEADROOM;
use super::plot::{Plot, bottom, top, view_box};

const HEIGHT: f64 = 84.0;

/// Each step has a lower and an upper bound. The axes are those of all the steps, and the lines end at the `current`.
pub fn steps_chart(bounds: &[[Option<Number>; 2]], current: usize) -> impl IntoView + use<> {
    let height = |both: &[Option<Number>; 2]| top(both.iter().flatten().map(|bound| bound.to_f64()));
    let up = bounds.iter().map(height).fold(1.0, f64::max).min(bounds.last().map_or(1.0, height) * HEADROOM);
    let down = bottom(bounds.iter().flatten().flatten().map(|bound| bound.to_f64()));
    let plot = Plot { across: bounds.len() as f64, up, down, height: HEIGHT };
    let line = |side: usize, class: &'static str| {
        let point = |index: usize| Some(((index + 1) as f64, bounds[index][side]?.to_f64()));
        let end = point(current).map(|(across, up)| view! { <circle cx=plot.x(across) cy=plot.y(up) r="3" /> });
        view! { <g class=class><path d=plot.steps((0..=current).filter_map(point)) />{end}</g> }
    };
    view! {
        <svg class="chart" viewBox=view_box(HEIGHT) role="img" aria-label="The upper and lower bound up to this step">
            {plot.axes(5.0, 1.0, |step| if step == 0.0 { "step".into() } else { step.to_string() })}
            {line(0, "line")}
            {line(1, "line upper")}
        </svg>
    }
}
