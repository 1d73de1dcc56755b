//! Bilevel programs, as JSON or as they are typed. One opens as an empty graph whose question holds the text.

use super::source::{Fault, Line, Source, quoted};
use crate::algebra::{self, json};

/// The text of the program, if the file is meant as one.
pub fn find(source: &Source<'_>) -> Result<Option<String>, Fault> {
    if source.options.format.is_some() {
        return Ok(None);
    }
    if is_typed(source) {
        return match algebra::read(source.text) {
            Ok(_) => Ok(Some(source.text.into())),
            Err(mistakes) => Err(Fault::at(mistakes[0].line, &*mistakes[0].cause)),
        };
    }
    let may_be = source.text.trim_start().starts_with('{') && source.text.contains("_bounds\"");
    let Some(json) = may_be.then(|| serde_json::from_str(source.text).ok()).flatten().filter(json::is_program) else {
        return Ok(None);
    };
    let text = json::to_text(&json).map_err(Fault::whole)?;
    if let Err(mistakes) = algebra::read(&text) {
        let item = text.lines().nth(mistakes[0].line - 1).unwrap_or_default();
        return Err(Fault::whole(format!("in {}, {}", quoted(item.trim()), mistakes[0].cause)));
    }
    Ok(Some(text))
}

/// An edge list may well begin with the word leader, so an objective must follow.
fn is_typed(source: &Source<'_>) -> bool {
    let mut lines = source.lines().filter(Line::has_content).peekable();
    let is_heading = |word: &str| ["leader", "follower", "bounds"].contains(&word.trim_end_matches(':'));
    let is_objective = |word: &str| ["minimise", "minimize", "min", "maximise", "maximize", "max"].contains(&word);
    lines.peek().and_then(|line| line.words().next()).is_some_and(is_heading)
        && source.text.contains(['=', '≤', '≥'])
        && lines.any(|line| line.words().any(is_objective))
}
