//! The field in which a program is typed. A copy of the text lies beneath it, and carries the marks of its mistakes.

use leptos::prelude::*;
use tightknit::algebra::{Mistake, PARAMETER};

use crate::state::State;

const MOST_LISTED: usize = 5;

pub fn editor(state: State, text: Memo<String>, mistakes: Memo<Vec<Mistake>>) -> impl IntoView {
    let copy = move || {
        let mistakes = mistakes.read();
        let line = |(line, number): (&str, usize)| {
            let found = mistakes.iter().find(|mistake| mistake.line == number).map(|mistake| mistake.span.clone());
            let span = found.filter(|span| line.get(span.clone()).is_some());
            let (start, end) = span.as_ref().map_or((0, 0), |span| (span.start, span.end));
            let marked = span.map(|span| view! { <mark>{line[span].to_owned()}</mark> });
            (line[..start].to_owned(), marked, format!("{}\n", &line[end..]))
        };
        text.read().split('\n').zip(1..).map(line).collect_view()
    };
    let causes = move || {
        let cause = |mistake: &Mistake| view! { <li>{format!("Line {}: {}.", mistake.line, mistake.cause)}</li> };
        mistakes.read().iter().take(MOST_LISTED).map(cause).collect_view()
    };
    view! {
        <div class="program-editor">
            <div class="program-sheet">
                <div>
                    <pre aria-hidden="true">{copy}</pre>
                    <textarea
                        aria-label="Program"
                        aria-describedby="program-mistakes"
                        aria-invalid=move || (!mistakes.read().is_empty()).to_string()
                        data-testid="param-program"
                        autocapitalize="off"
                        spellcheck="false"
                        prop:value=text
                        on:input=move |event| state.set_parameter(PARAMETER, Some(event_target_value(&event)))
                    ></textarea>
                </div>
            </div>
            <ul id="program-mistakes">{causes}</ul>
        </div>
    }
}
