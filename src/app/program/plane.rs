//! The plane of one x and one y. A click picks a column: as the move in an attempt, and otherwise to see the reply.

use leptos::prelude::*;
use leptos::svg;
use tightknit::algebra::plane::{Corner, Dot, dots, parabola, polygon};
use tightknit::algebra::program::Program;
use tightknit::answer::{Field, Mark, Plotted, Role};
use web_sys::{KeyboardEvent, MouseEvent};

use crate::state::State;

const WIDTH: f64 = 520.0;
const HEIGHT: f64 = 380.0;
/// The box of the bounds: left and right, then bottom and top. The players' arrows are to its right.
const FRAME: [[f64; 2]; 2] = [[56.0, 410.0], [340.0, 20.0]];
const MOST_TICKS: i64 = 10;
const ARROW: f64 = 26.0;

#[derive(Clone, Copy)]
struct Scale([[i64; 2]; 2]);

impl Scale {
    fn along(self, axis: usize, value: f64) -> f64 {
        let ([least, most], [from, to]) = (self.0[axis], FRAME[axis]);
        from + (to - from) * if least == most { 0.5 } else { (value - least as f64) / (most - least) as f64 }
    }

    fn place(self, [x, y]: Corner) -> Corner {
        [self.along(0, x), self.along(1, y)]
    }

    fn outline(self, corners: impl IntoIterator<Item = Corner>) -> String {
        let step = |(index, [x, y]): (usize, Corner)| format!("{}{x} {y}", if index == 0 { 'M' } else { 'L' });
        let path: String = corners.into_iter().map(|corner| self.place(corner)).enumerate().map(step).collect();
        if path.is_empty() { path } else { path + "z" }
    }

    fn ticks(self, axis: usize) -> impl Iterator<Item = i64> {
        let [least, most] = self.0[axis];
        let step = 1 + (most - least - 1) / MOST_TICKS;
        (0..=(most - least) / step).map(move |index| least + index * step)
    }

    fn mark(self, mark: &Mark) -> Option<(&'static str, String)> {
        let Role::Plotted(kind) = mark.role else { return None };
        let corners = Vec::from_iter(mark.values.chunks_exact(2).map(|pair| [pair[0].to_f64(), pair[1].to_f64()]));
        let path = match kind {
            Plotted::Point | Plotted::Wish => ring(self.place(*corners.first()?), 10.0),
            Plotted::Reply => arrow(self.place(*corners.first()?), self.place(*corners.last()?)),
            Plotted::Region | Plotted::Piece | Plotted::CutOff => self.outline(corners),
        };
        Some((kind.name(), path))
    }
}

fn ring([x, y]: Corner, radius: f64) -> String {
    format!("M{} {y}a{radius} {radius} 0 1 0 0 -.01z", x - radius)
}

fn arrow([x, y]: Corner, [to_x, to_y]: Corner) -> String {
    let length = ((to_x - x) * (to_x - x) + (to_y - y) * (to_y - y)).sqrt().max(1e-9) / 5.0;
    let (across, down) = ((x - to_x) / length, (y - to_y) / length);
    let barb = |side: f64| format!("M{to_x} {to_y}l{} {}", 2.0 * across + side * down, 2.0 * down - side * across);
    format!("M{x} {y}L{to_x} {to_y}{}{}", barb(1.0), barb(-1.0))
}

fn path((class, outline): (&'static str, String)) -> impl IntoView {
    view! { <path class=class d=outline /> }
}

fn text([x, y]: Corner, words: String) -> impl IntoView {
    view! { <text x=x y=y>{words}</text> }
}

/// The grid, the polygon and the ways in which the players would go.
fn ground(program: &Program, scale: Scale) -> impl IntoView + use<> {
    let ([[left, right], [bottom, top]], mut grid) = (FRAME, String::new());
    let mut words = vec![([right + 22.0, bottom + 26.0], "x".to_owned()), ([12.0, top + 4.0], "y".to_owned())];
    for tick in scale.ticks(0) {
        grid += &format!("M{} {bottom}V{top}", scale.along(0, tick as f64));
        words.push(([scale.along(0, tick as f64), bottom + 26.0], tick.to_string()));
    }
    for tick in scale.ticks(1) {
        grid += &format!("M{left} {}H{right}", scale.along(1, tick as f64));
        words.push(([left - 24.0, scale.along(1, tick as f64) + 4.0], tick.to_string()));
    }
    let whole = polygon(&program.bounds, program.follower_rows.iter().chain(&program.leader_rows));
    let own = polygon(&program.bounds, &program.follower_rows);
    let mut paths = vec![("grid", grid), ("followers", scale.outline(own)), ("polygon", scale.outline(whole))];
    let [square, linear] = parabola(program);
    let [lowest, highest] = scale.0[1].map(|y| 2.0 * square * y as f64 + linear);
    let leader = [0, 1].map(|axis| {
        program.costs[axis] as f64 * (scale.0[axis][1] - scale.0[axis][0]) as f64 / (FRAME[axis][0] - FRAME[axis][1])
    });
    let x = right + 62.0;
    let mut aim = |class, y: f64, [across, down]: Corner| {
        let length = (across * across + down * down).sqrt() / ARROW;
        paths.extend((length > 0.0).then(|| (class, arrow([x, y], [x + across / length, y + down / length]))));
    };
    aim("wish", 90.0, leader);
    // A follower whose best y lies within the bounds heads for it from both sides.
    aim("reply", 190.0, [0.0, highest.max(0.0)]);
    aim("reply", 250.0, [0.0, lowest.min(0.0)]);
    words.extend([([x, 50.0], "leader".into()), ([x, 176.0], "follower".into())]);
    (
        paths.into_iter().map(path).collect_view(),
        words.into_iter().map(|(place, words)| text(place, words)).collect_view(),
    )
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

pub fn plane(state: State, program: Program, marks: Memo<Vec<Mark>>) -> impl IntoView {
    let (scale, dots) = (Scale([program.bounds[0], program.bounds[1]]), StoredValue::new(dots(&program)));
    let ([least, most], looked_at, chart) = (scale.0[0], RwSignal::new(None), NodeRef::<svg::Svg>::new());
    let column = move || if state.is_trying() { state.played().first()?.value() } else { looked_at.get() };
    let pick = move |x: i64| match untrack(|| state.is_trying()) {
        true => state.play(Field::Integers(vec![x.clamp(least, most)]).pieces()),
        false => looked_at.set(Some(x.clamp(least, most))),
    };
    let click = move |event: MouseEvent| {
        let Some(bounds) = chart.get_untracked().map(|chart| chart.get_bounding_client_rect()) else { return };
        let across = (f64::from(event.client_x()) - bounds.left()) * WIDTH / bounds.width();
        pick(least + ((across - FRAME[0][0]) / (FRAME[0][1] - FRAME[0][0]) * (most - least) as f64).round() as i64);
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
    let shapes = move || {
        let radius = (120.0 / (most - least).max(scale.0[1][1] - scale.0[1][0]).max(1) as f64).clamp(1.5, 5.0);
        let (mut kinds, is_hidden) =
            (["whole", "solution", "refused"].map(|class| (class, String::new())), state.hides_answer());
        for dot in dots.read_value().iter().flatten() {
            let kind = if is_hidden || !dot.is_best_reply { 0 } else { 2 - usize::from(dot.suits_leader) };
            kinds[kind].1 += &ring(scale.place(dot.place.map(|value| value as f64)), radius);
        }
        let band =
            column().map(|x| ("column", format!("M{} {}V{}", scale.along(0, x as f64), FRAME[1][0], FRAME[1][1])));
        let marks = marks.read();
        band.into_iter().chain(marks.iter().filter_map(|mark| scale.mark(mark))).chain(kinds).map(path).collect_view()
    };
    let legend = move || {
        let mut lines = vec![("polygon", "meets all rows".to_owned())];
        if let Some(dots) = dots.read_value().as_ref().filter(|_| !state.hides_answer()) {
            lines.push(("solution", "a best reply".into()));
            let is_refused = |dot: &Dot| dot.is_best_reply && !dot.suits_leader;
            lines.extend(dots.iter().any(is_refused).then(|| ("refused", "one that the leader's rows forbid".into())));
        }
        lines.extend(marks.read().iter().filter_map(|mark| Some((scale.mark(mark)?.0, mark.label.clone()))));
        lines.dedup();
        lines.into_iter().map(|(class, label)| view! { <li class=class>{label}</li> }).collect_view()
    };
    let caption = move || {
        let dots = dots.read_value();
        let dots = dots.as_ref().filter(|_| !state.is_trying())?;
        Some(column().map_or("Click a column to see the follower's reply.".into(), |x| reply_in_words(dots, x)))
    };
    view! {
        <svg
            class="plane"
            node_ref=chart
            viewBox=format!("0 0 {WIDTH} {HEIGHT}")
            tabindex="0"
            role="slider"
            aria-label="The plane, with x to pick"
            aria-valuemin=least
            aria-valuemax=most
            aria-valuenow=move || column().unwrap_or(least)
            on:click=click
            on:keydown=key
        >
            {ground(&program, scale)}
            {shapes}
        </svg>
        <ul class="plane-legend" aria-label="Legend of the plane">{legend}</ul>
        <p class="caption" aria-live="polite">{caption}</p>
    }
}
