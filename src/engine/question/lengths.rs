//! Where the lengths of a path game are among an edge's attributes, and how the picture and the form tell of them.

use std::borrow::Cow;

use crate::answer::{Mark, Role, grouped};
use crate::graph::{Attributes, Graph, Value};

/// What one hit adds to the plain length.
pub const DELAY: &str = "delay";
/// A list of the lengths after 0, 1, … hits. It overrides the plain length and the delay.
pub const COST: &str = "cost";
/// A list by hits of lists by improvements. It overrides all else.
pub const TABLE: &str = "table";
/// Among more edges nobody could tell whose length is whose.
pub(super) const MOST_WRITTEN: usize = 1_500;

/// The attribute of the plain length, unless the question names one.
pub fn usual_attribute(graph: &Graph) -> &'static str {
    let has = |name: &str| graph.edges().any(|edge| edge.attributes.get(name).is_some());
    if !has("length") && has("weight") { "weight" } else { "length" }
}

/// Formats that have no lists hold them as text.
pub fn list(value: &Value) -> Option<Cow<'_, [Value]>> {
    match value {
        Value::List(items) => Some(items.into()),
        Value::Text(text) if let Value::List(items) = Value::from_typed(text) => Some(items.into()),
        _ => None,
    }
}

/// An item for each number of hits, if the edge has a table or a list of costs.
pub fn rows(edge: &Attributes) -> Option<Cow<'_, [Value]>> {
    edge.get(TABLE).or_else(|| edge.get(COST)).and_then(list)
}

/// Writes `2 +5` for a length and a delay, `2/7/9` by hits, and `9↓4` for what improvements make of a length.
pub fn mark(attribute: &str, graph: &Graph) -> Option<Mark> {
    if graph.edges().len() > MOST_WRITTEN {
        return None;
    }
    let (mut pairs, mut notes, mut has) = (Vec::new(), Vec::new(), [false; 4]);
    let brief = |value: &Value| match value.as_number() {
        Some(number) if number >= 0.01 => ((number * 1e3).round() / 1e3).to_string(),
        _ => value.to_string(),
    };
    let row =
        |row: &Value| list(row).map_or_else(|| brief(row), |row| row.iter().map(brief).collect::<Vec<_>>().join("↓"));
    for edge in graph.edges() {
        let (kind, note) = match (rows(edge.attributes), edge.attributes.get(attribute), edge.attributes.get(DELAY)) {
            (Some(rows), ..) => (2, rows.iter().map(row).collect::<Vec<_>>().join("/")),
            (None, length, Some(delay)) => (1, format!("{} +{}", length.map_or("1".into(), brief), brief(delay))),
            (None, Some(length), None) => (0, brief(length)),
            (None, None, None) => continue,
        };
        (has[kind], has[3]) = (true, has[3] || note.contains('↓'));
        pairs.push((edge.source, edge.target));
        notes.push(note);
    }
    has[0] &= !has[1];
    let forms = [attribute, &format!("{attribute} +delay"), "length after 0/1/… hits", "↓ if improved"];
    let forms: Vec<&str> = forms.into_iter().zip(has).filter_map(|(form, is_used)| is_used.then_some(form)).collect();
    let label = format!("on edges: {}", forms.join(", "));
    (!pairs.is_empty()).then(|| Mark { notes, ..Mark::of_pairs(Role::Lengths, label, &pairs) })
}

/// Says which data are used, and what stands in for those that are missing.
pub fn in_words(attribute: &str, graph: &Graph) -> String {
    let (mut listed, mut lacking) = (0, [0; 2]);
    for edge in graph.edges() {
        match rows(edge.attributes) {
            Some(_) => listed += 1,
            None => {
                for (count, name) in lacking.iter_mut().zip([attribute, DELAY]) {
                    *count += usize::from(edge.attributes.get(name).is_none());
                }
            }
        }
    }
    let all = graph.edges().len();
    let mut words = match listed {
        0 => String::new(),
        _ if listed == all => return "Each edge has its own list or table of lengths.".into(),
        _ => format!("A list or table gives the lengths of {} of {} edges. ", grouped(listed), grouped(all)),
    };
    if lacking == [all; 2] {
        return format!("No edge has a {attribute} or a delay, so both are 1.");
    }
    if lacking == [0; 2] {
        return format!("{words}An edge counts with its {attribute}, and a hit adds its delay.");
    }
    for (count, name) in lacking.into_iter().zip([attribute, DELAY]) {
        words += &match count {
            0 => format!("Edges count with their {name}. "),
            _ if count == all => format!("No edge has a {name}, so it is 1. "),
            _ => format!("The {name} is missing on {} of {} edges, and is 1 there. ", grouped(count), grouped(all)),
        };
    }
    words.trim_end().into()
}
