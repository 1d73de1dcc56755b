//! `tightknit problems`: the catalogue, and the words for what a parameter accepts.

use clap::ArgMatches;
use serde_json::{Value, json};
use tightknit::number::Number;
use tightknit::question::{Description, Kind, Parameter, Sense, aims};
use tightknit::{Error, catalogue};

use crate::terminal::{self, bold, labelled};

pub fn run(matches: &ArgMatches, descriptions: &[Description]) -> Result<String, Error> {
    let query = Vec::from_iter(matches.get_many::<String>("words").into_iter().flatten().cloned()).join(" ");
    let aims = catalogue::aims();
    let aims::Found { groups: found, has_every_word } = aims::search(&query, &aims, descriptions);
    if !has_every_word && !found.is_empty() {
        terminal::remark("warning", "No problem matches every word. These come nearest.");
    }
    if matches.get_flag("json") {
        let is_found = |own: &&Description| found.iter().any(|(_, problems)| problems.contains(own));
        return Ok(format!("{:#}\n", descriptions.iter().filter(is_found).map(problem_json).collect::<Value>()));
    }
    if found.is_empty() {
        return Err(Error::Question(format!("no problem matches \"{query}\"; without words, all are listed")));
    }
    let section = |(aim, problems): &(&str, Vec<&Description>)| {
        let texts = problems.iter().map(|own| problem_text(own));
        format!("{}\n\n{}", bold(&aim.to_uppercase()), texts.collect::<Vec<_>>().join("\n"))
    };
    Ok(found.iter().map(section).collect::<Vec<_>>().join("\n"))
}

/// What stands for a value in the help.
pub fn placeholder(kind: &Kind) -> &'static str {
    match kind {
        Kind::Number(_) => "NUMBER",
        Kind::Choice(_) => "CHOICE",
        Kind::Switch => "true|false",
        Kind::EdgeAttribute => "ATTRIBUTE",
        Kind::Vertex => "NAME",
        Kind::Vertices => "NAMES",
        Kind::NewEdges => "EDGES",
        Kind::Program => "TEXT",
    }
}

/// "a whole number, 1 or more; default 2".
pub fn accepted(parameter: &Parameter) -> String {
    let values = match &parameter.cases {
        Some(cases) if matches!(parameter.kind, Kind::Number(_)) => {
            format!("{}; with --{}", values(&parameter.kind), cases.in_words(|_| true))
        }
        _ => values(&parameter.kind),
    };
    match (&parameter.replaces, &parameter.default) {
        (Some(other), _) => format!("{values}; in place of --{other}"),
        (None, _) if parameter.kind == Kind::Program => format!("{values}; default the file's"),
        (None, Some(default)) => format!("{values}; default {default}"),
        (None, None) if let Some(words) = &parameter.derived => format!("{values}; default {words}"),
        (None, None) => values,
    }
}

/// An unchecked value as JSON: a number or a truth value if it reads as one.
pub fn typed(text: &str) -> Value {
    text.parse().map(Number::to_json).or_else(|_| text.parse().map(Value::Bool)).unwrap_or_else(|_| text.into())
}

fn values(kind: &Kind) -> String {
    match kind {
        Kind::Number(range) => range.in_words(None),
        Kind::Choice(choices) => {
            format!("one of {}", choices.iter().map(|choice| choice.id.as_str()).collect::<Vec<_>>().join(", "))
        }
        Kind::Switch => "true or false".into(),
        Kind::EdgeAttribute => "the name of a numeric edge attribute".into(),
        Kind::Vertex => "a vertex's name".into(),
        Kind::Vertices => "vertex names separated by commas".into(),
        Kind::Program => "lines under leader, follower and bounds".into(),
        Kind::NewEdges => "edges with optional prices, as in a-b:3,c-d".into(),
    }
}

fn problem_text(description: &Description) -> String {
    let mut text = format!("{}: {} ({})\n", bold(&description.id), description.title, description.term);
    text += &labelled("", 2, &description.definition);
    let column = description.parameters.iter().map(|parameter| parameter.name.len() + 6).max().unwrap_or(0);
    for parameter in &description.parameters {
        text += &labelled(
            &format!("  --{}", parameter.name),
            column,
            &format!("{}: {}", parameter.label, accepted(parameter)),
        );
    }
    for attribute in &description.attributes {
        let rest = if attribute.is_list() { "a list of numbers" } else { "and takes 1 where there is none" };
        text += &labelled("", 2, &format!("Reads each vertex's {}, {rest}.", attribute.name));
    }
    text
}

fn problem_json(description: &Description) -> Value {
    json!({
        "id": description.id,
        "title": description.title,
        "term": description.term,
        "definition": description.definition,
        "sense": if description.sense == Sense::Minimise { "minimise" } else { "maximise" },
        "parameters": description.parameters.iter().map(parameter_json).collect::<Value>(),
    })
}

fn parameter_json(parameter: &Parameter) -> Value {
    // A parameter that replaces another is off unless given; its default only starts a form off.
    let default = parameter.default.as_deref().filter(|_| parameter.replaces.is_none());
    json!({
        "name": parameter.name,
        "help": parameter.help,
        "accepts": values(&parameter.kind),
        "default": default.map(typed),
        "replaces": parameter.replaces,
    })
}
