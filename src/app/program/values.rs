//! The variables and both objectives at the point on screen. In an attempt the leader's can be typed.

use leptos::prelude::*;
use tightknit::algebra::program::Program;
use tightknit::answer::{Field, Mark, Piece, Plotted, Role};
use tightknit::link::Mode;

use crate::state::State;

pub fn values(state: State, program: Program, marks: Memo<Vec<Mark>>) -> impl IntoView {
    let (leaders, count) = (program.leaders, program.bounds.len());
    let value = move |place: usize| {
        let marks = marks.read();
        let point = marks.iter().find(|mark| mark.role == Role::Plotted(Plotted::Point));
        point.and_then(|point| point.values.get(place)).map_or("–".into(), ToString::to_string)
    };
    let lowest = StoredValue::new(Vec::from_iter(program.bounds[..leaders].iter().map(|bounds| bounds[0])));
    let played = move |place: usize| state.played().get(place).copied().and_then(Piece::value);
    let choose = move |place: usize, typed: String| {
        let Ok(value) = typed.parse::<i64>() else { return };
        let mut x = lowest.get_value();
        x.iter_mut().enumerate().for_each(|(other, own)| *own = untrack(|| played(other)).unwrap_or(*own));
        x[place] = value;
        state.play(Field::Integers(x).pieces());
    };
    let cell = |place: usize| {
        let (name, is_typed) = (program.name(place), move || place < leaders && state.is_trying());
        let field = (place < leaders).then(|| {
            view! {
                <input
                    type="number"
                    aria-label=name.clone()
                    min=program.bounds[place][0]
                    max=program.bounds[place][1]
                    hidden=move || !is_typed()
                    prop:value=move || played(place).map(|value| value.to_string()).unwrap_or_default()
                    on:input=move |event| choose(place, event_target_value(&event))
                />
            }
        });
        view! { <div><dt><i>{name}</i></dt><dd><span hidden=is_typed>{move || value(place)}</span>{field}</dd></div> }
    };
    let player = |name: &'static str, variables: std::ops::Range<usize>, cost: usize| {
        view! {
            <dl aria-label=name>
                <div class="cost"><dt>{name} "'s cost"</dt><dd>{move || value(cost)}</dd></div>
                {variables.map(cell).collect_view()}
            </dl>
        }
    };
    let is_blank = move || state.mode.get() == Mode::Story && value(0) == "–";
    view! {
        <div class="program-values" hidden=is_blank>{player("Leader", 0..leaders, count)} {player("Follower", leaders..count, count + 1)}</div>
    }
}
