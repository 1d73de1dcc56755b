//! Sets the lines of a program as mathematics.

use leptos::prelude::*;
use tightknit::algebra::tokens::{Kind, tokens};

/// The rest of a longer program is only in the editor.
const MOST_TOKENS: usize = 3_000;

pub fn set(text: &str) -> impl IntoView + use<> {
    let (mut lines, mut count) = (Vec::new(), 0);
    for line in text.lines() {
        let (mut signs, mut before) = (Vec::new(), None);
        for token in tokens(line).into_iter().take(MOST_TOKENS - count) {
            let written = &line[token.span];
            let follows_term = matches!(before, Some(Kind::Number | Kind::Variable(_) | Kind::Sign(')' | '²')));
            let mut put = |class: &'static str, text: String| signs.push(view! { <span class=class>{text}</span> });
            match token.kind {
                Kind::Sign('^') | Kind::Comment => {}
                _ if before == Some(Kind::Sign('^')) => put("power", written.into()),
                Kind::Variable(_) => {
                    put("variable", written[..1].into());
                    put("index", written[1..].replace('_', ""));
                }
                Kind::Word if ["leader", "follower", "bounds"].contains(&written) => put("player", written.into()),
                Kind::Word if written != "norm" => put("word", written.into()),
                Kind::Sign(sign @ ('+' | '−')) if follows_term => put("", format!(" {sign} ")),
                Kind::Sign(sign @ ('≥' | '≤' | '=')) => put("", format!(" {sign} ")),
                Kind::Sign(',') => put("", ", ".into()),
                Kind::Sign(sign) => put("", sign.into()),
                _ => put("", written.into()),
            }
            (before, count) = (Some(token.kind), count + 1);
        }
        lines.extend((!signs.is_empty()).then(|| view! { <p>{signs}</p> }));
    }
    (lines, (count == MOST_TOKENS).then_some("…"))
}
