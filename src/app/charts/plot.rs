//! Axes that hold zero, and the places of values between them.

use leptos::prelude::*;

pub const WIDTH: f64 = 340.0;
pub const USUAL_HEIGHT: f64 = 140.0;
const LEFT: f64 = 34.0;
const RIGHT: f64 = 328.0;
const TOP: f64 = 9.0;
/// Room for the numbers beneath the plot.
const FOOT: f64 = 22.0;

/// The largest value on each axis, and the chart's height in its own pixels.
#[derive(Clone, Copy, PartialEq)]
pub struct Plot {
    pub across: f64,
    pub up: f64,
    /// The least height, which is 0 or below.
    pub down: f64,
    pub height: f64,
}

impl Plot {
    pub fn x(self, value: f64) -> f64 {
        LEFT + (RIGHT - LEFT) * value / self.across
    }

    /// Infinity lies on the top edge.
    pub fn y(self, value: f64) -> f64 {
        self.height
            - FOOT
            - (self.height - FOOT - TOP) * (value.clamp(self.down, self.up) - self.down) / (self.up - self.down)
    }

    /// A path that holds each height until the next point.
    pub fn steps(self, points: impl IntoIterator<Item = (f64, f64)>) -> String {
        let step = |(index, (across, up))| match index {
            0 => format!("M{} {}", self.x(across), self.y(up)),
            _ => format!("H{}V{}", self.x(across), self.y(up)),
        };
        points.into_iter().enumerate().map(step).collect()
    }

    /// Ticks fall on whole values, or across on so many `parts` of one; `name` words those across.
    pub fn axes(self, most_across: f64, parts: f64, name: fn(f64) -> String) -> impl IntoView {
        let level = |value: f64| {
            let y = self.y(value);
            view! {
                <line class="grid" x1=LEFT x2=RIGHT y1=y y2=y />
                <text x=LEFT - 8.0 y=y + 4.0 text-anchor="end">{in_brief(value)}</text>
            }
        };
        let mark =
            |value: f64| view! { <text x=self.x(value) y=self.height - 4.0 text-anchor="middle">{name(value)}</text> };
        (
            ticks(self.down, self.up, self.height / 35.0).map(level).collect_view(),
            ticks(0.0, self.across * parts, most_across).map(|tick| mark(tick / parts)).collect_view(),
        )
    }
}

/// The top of an axis for these heights. Infinity gets room of its own above the others.
pub fn top(heights: impl Iterator<Item = f64>) -> f64 {
    let (mut highest, mut room) = (1.0_f64, 1.0);
    heights.for_each(|height| if height.is_finite() { highest = highest.max(height) } else { room = 1.3 });
    highest * room
}

/// The bottom of an axis for these heights.
pub fn bottom(heights: impl Iterator<Item = f64>) -> f64 {
    heights.filter(|height| height.is_finite()).fold(0.0, f64::min)
}

/// Names the top edge, where that stands for infinity.
pub fn infinity_sign(is_needed: bool) -> impl IntoView {
    is_needed.then(|| view! { <text x=RIGHT + 4.0 y=TOP + 4.0>"∞"</text> })
}

/// Large numbers would not fit beside the axis.
fn in_brief(value: f64) -> String {
    match value.abs() {
        1e6.. => format!("{}M", value / 1e6),
        1e4.. => format!("{}k", value / 1e3),
        _ => value.to_string(),
    }
}

pub fn view_box(height: f64) -> String {
    format!("0 0 {WIDTH} {height}")
}

/// Round whole numbers from `start` to `end`, in at most so many steps.
fn ticks(start: f64, end: f64, most_steps: f64) -> impl Iterator<Item = f64> {
    let round_steps = (0..18).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10_f64.powi(power)));
    let step = round_steps.into_iter().find(|step| (end - start) / step <= most_steps).unwrap_or(end);
    ((start / step) as i32..=(end / step) as i32).map(move |index| f64::from(index) * step)
}
