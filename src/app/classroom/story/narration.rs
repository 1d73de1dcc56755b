//! What is said of the step on screen, and of the steps that are passed over.

use leptos::prelude::*;
use tightknit::answer::{Counts, StepKind, Variant};

use crate::panels::words::{counted, grouped, sentence, tally};
use crate::state::{Move, Progress, State};

#[component]
pub fn Narration(state: State) -> impl IntoView {
    let words = move || match (told_step(state), state.story_progress()) {
        (Some(step), _) => step.into_any(),
        (None, Some(Progress::Failed(cause))) => view! {
            <p class="mistake">"The run could not be recorded. " {cause}</p>
            <button class="button" on:click=move |_| state.teller.recording.forget()>"Try again"</button>
        }
        .into_any(),
        (None, Some(_)) => {
            view! { <p class="muted waiting"><span class="spinner"></span>" Recording the solver's run…"</p> }
                .into_any()
        }
        (None, None) => view! { <p class="muted">"Correct the question to see how it is solved."</p> }.into_any(),
    };
    let knockout = move || match state.step_aside() {
        Some(aside) => sentence(&aside.sentence).into_any(),
        None => state.shows_backbone().then_some("Select members to knock them out, bold or pale.").into_any(),
    };
    view! {
        <div class="narration" aria-live="polite">
            <div aria-atomic="true">{words}</div>
            <p class="knockout caption" class:offered=move || state.shows_backbone()>{knockout}</p>
        </div>
    }
}

fn told_step(state: State) -> Option<impl IntoView> {
    let (told, place) = state.story()?;
    let (step, walk) = (&told.story.steps[place.index], place.walk(&told.story));
    let number = walk.partition_point(|&index| index <= place.index);
    Some(view! {
        <p class="heading">
            <span class="badge" data-kind=step.kind.id()>{title(step.kind)}</span>
            <span class="muted">{format!("Step {} of {}", grouped(number), grouped(walk.len()))}</span>
        </p>
        <p class="sentence" data-testid="step-text">{sentence(&step.sentence)}</p>
        {step.formula.as_deref().filter(|_| step.variants.is_empty()).map(formula)}
        {(!step.variants.is_empty()).then(|| variants(state, &step.variants))}
    })
}

fn variants(state: State, variants: &[Variant]) -> impl IntoView + use<> {
    let button = |variant: &Variant| {
        let name = StoredValue::new(variant.name.clone());
        let is_shown = move || state.step_variant().is_some_and(|shown| shown.name == name.get_value()).to_string();
        let choose = move |_| state.chosen_view.set(Some(name.get_value()));
        view! { <button class="button" aria-pressed=is_shown on:click=choose>{name.get_value()}</button> }
    };
    let shown = move || {
        let variant = state.step_variant()?;
        Some((formula(&variant.formula), view! { <p class="caption">{variant.words}</p> }))
    };
    view! {
        <div class="variants" role="group" aria-label="Ways to take this step">
            {variants.iter().map(button).collect_view()}
        </div>
        {shown}
    }
}

fn title(kind: StepKind) -> &'static str {
    match kind {
        StepKind::Start => "Start",
        StepKind::Guess => "First guess",
        StepKind::Reduction => "Reduction",
        StepKind::Relaxation => "Relaxation",
        StepKind::Found => "Found",
        StepKind::Cut => "Cut",
        StepKind::Branch => "Branch",
        StepKind::Prune => "Prune",
        StepKind::Bound => "Bound",
        StepKind::Better => "Better answer",
        StepKind::End => "End",
    }
}

/// Sets each `x[name]` as a variable with a subscript. A name with such signs of its own may be split, but stays text.
fn formula(text: &str) -> impl IntoView + use<> {
    let mut pieces = text.split("x[");
    let opening = pieces.next().unwrap_or_default().to_owned();
    let term = |piece: &str| {
        let (name, rest) = piece.rsplit_once(']').unwrap_or((piece, ""));
        view! { <var>"x"<sub>{name.to_owned()}</sub></var>{rest.to_owned()} }
    };
    view! { <p class="formula" role="math" aria-label=text.to_owned()>{opening}{pieces.map(term).collect_view()}</p> }
}

/// Says what lies between the last step and this one, and whether the recording is whole.
#[component]
pub fn Gap(state: State) -> impl IntoView {
    let passed = move || {
        let (told, place) = state.story()?;
        let before = place.walk(&told.story).into_iter().rfind(|&index| index < place.index)?;
        let details = place.index - before - 1;
        let skipped: u64 = told.story.steps[before + 1..=place.index].iter().map(|step| step.skipped).sum();
        let enter = move |_| _ = state.move_in_story(Move::To(before + 1));
        let details = (details > 0).then(|| {
            view! {
                {format!("{} in between this one and the last. ", counted(details, "step", "steps"))}
                <button class="link" on:click=enter>{if details == 1 { "Show it" } else { "Show them" }}</button>
            }
        });
        let skipped = (skipped > 0).then(|| format!("{} went unrecorded here. ", tally(skipped, "step", "steps")));
        Some((skipped, details))
    };
    let capped = Memo::new(move |_| {
        let (told, _) = state.story()?;
        let (Counts { nodes, cuts }, skipped) = (told.story.counts, told.story.skipped());
        let counts = format!("{} and {}", tally(nodes, "node", "nodes"), tally(cuts, "cut", "cuts"));
        let kept = counted(told.story.steps.len(), "step is", "steps are");
        match told.report.finished {
            true => (skipped > 0).then(|| format!("A long run: only {kept} recorded. In all it took {counts}.")),
            false => Some(format!("A long run: only {kept} recorded. It was left unfinished after {counts}.")),
        }
    });
    view! {
        <p class="gap caption">{passed}</p>
        <p class="capped" hidden=move || capped.read().is_none()>{capped}</p>
    }
}
