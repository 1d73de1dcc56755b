//! A question's parameters, checked and typed.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Cases, Description, INFINITY, Kind, Parameter, Question, names, pairs};
use crate::algebra;
use crate::error::Error;
use crate::graph::{Graph, VertexId};
use crate::number::{Number, NumberError};
use crate::order::Ordered;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Argument {
    Number(Number),
    Word(String),
    Switch(bool),
    Vertex(VertexId),
    /// In rising order, each once.
    Vertices(Vec<VertexId>),
    /// Likewise.
    Edges(Vec<pairs::Priced>),
}

/// The parameters in force, defaults included, in the description's order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Arguments(Vec<(String, Argument)>);

/// What is wrong with one parameter. The message names it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    pub parameter: String,
    pub message: String,
}

impl From<Mistake> for Error {
    fn from(mistake: Mistake) -> Self {
        Self::Question(mistake.message)
    }
}

impl Arguments {
    pub fn resolve(description: &Description, question: &Question, graph: &Graph) -> Result<Self, Mistake> {
        check_names(&description.id, &description.parameters, &question.parameters)?;
        let mut arguments = Vec::new();
        for declared in &description.parameters {
            let (name, parameter) = (&declared.name, declared.within(question));
            if let Some(cases) = &declared.cases {
                let (given, case) = (question.parameters.get(name), declared.case(question));
                given
                    .map_or(Ok(()), |text| check_case(name, text, cases, question))
                    .map_err(|why| mistake(name, why))?;
                if case.is_none() {
                    continue;
                }
            }
            let rival = description.rivals(name).find(|rival| question.parameters.contains_key(&rival.name));
            let text = match (question.parameters.get(name), rival) {
                (Some(_), Some(rival)) => {
                    return Err(mistake(name, format!("give {name} or {}, not both", rival.name)));
                }
                (Some(text), None) => Some(text.clone()),
                (None, None) if declared.replaces.is_none() => parameter.default_for(graph),
                (None, _) => None,
            };
            if let Some(text) = text {
                let argument = parse(parameter, &text, graph).map_err(|message| mistake(name, message))?;
                arguments.push((name.clone(), argument));
            }
        }
        Ok(Self(arguments))
    }

    /// For parameters that depend neither on a graph nor on each other. Messages call their owner `id`.
    pub fn without_graph(id: &str, declared: &[Parameter], given: &BTreeMap<String, String>) -> Result<Self, Mistake> {
        check_names(id, declared, given)?;
        let mut arguments = Vec::new();
        for parameter @ Parameter { name, default, .. } in declared {
            if let Some(text) = given.get(name).or(default.as_ref()) {
                let argument = parse(parameter, text, &Graph::default()).map_err(|message| mistake(name, message))?;
                arguments.push((name.clone(), argument));
            }
        }
        Ok(Self(arguments))
    }

    /// Puts in the defaults that a problem has worked out, for those parameters that have no value.
    pub fn settle(&mut self, description: &Description, derived: Vec<(&str, Argument)>) {
        for (name, value) in derived {
            if self.get(name).is_none() {
                self.0.push((name.into(), value));
            }
        }
        self.0.order_by_key(|(name, _)| description.parameters.iter().position(|declared| declared.name == *name));
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &Argument)> {
        self.0.iter().map(|(name, argument)| (name.as_str(), argument))
    }

    /// All but the text of a program, which is the instance and no setting.
    pub fn settings(&self) -> impl Iterator<Item = (&str, &Argument)> {
        self.iter().filter(|&(name, _)| name != algebra::PARAMETER)
    }

    pub fn get(&self, name: &str) -> Option<&Argument> {
        self.iter().find(|&(own, _)| own == name).map(|(_, argument)| argument)
    }

    pub fn number(&self, name: &str) -> Option<Number> {
        match self.get(name)? {
            Argument::Number(number) => Some(*number),
            _ => None,
        }
    }

    /// A whole parameter. It saturates at 2^31 - 1, beyond any graph's size, so that 32 and 64 bits agree.
    pub fn count(&self, name: &str) -> Option<usize> {
        Some(self.number(name)?.floor().clamp(0, i32::MAX.into()) as usize)
    }

    pub fn word(&self, name: &str) -> Option<&str> {
        match self.get(name)? {
            Argument::Word(word) => Some(word),
            _ => None,
        }
    }

    pub fn is_on(&self, name: &str) -> bool {
        self.get(name) == Some(&Argument::Switch(true))
    }

    pub fn vertex(&self, name: &str) -> Option<VertexId> {
        match self.get(name)? {
            Argument::Vertex(vertex) => Some(*vertex),
            _ => None,
        }
    }

    pub fn vertices(&self, name: &str) -> Option<&[VertexId]> {
        match self.get(name)? {
            Argument::Vertices(vertices) => Some(vertices),
            _ => None,
        }
    }

    pub fn edges(&self, name: &str) -> Option<&[pairs::Priced]> {
        match self.get(name)? {
            Argument::Edges(edges) => Some(edges),
            _ => None,
        }
    }
}

fn mistake(parameter: &str, message: String) -> Mistake {
    Mistake { parameter: parameter.to_owned(), message }
}

fn check_names(id: &str, declared: &[Parameter], given: &BTreeMap<String, String>) -> Result<(), Mistake> {
    let known: Vec<&str> = declared.iter().map(|parameter| parameter.name.as_str()).collect();
    let takes = if known.is_empty() { "none".into() } else { known.join(", ") };
    match given.keys().find(|name| !known.contains(&name.as_str())) {
        Some(name) => Err(mistake(name, format!("{id} has no parameter \"{name}\"; it takes {takes}"))),
        None => Ok(()),
    }
}

/// Fails if the value belongs to other cases than the question's. Any other fault is left to [`parse`].
fn check_case(name: &str, text: &str, cases: &Cases, question: &Question) -> Result<(), String> {
    let (chosen, offers) = (cases.chosen(question), |form: &Parameter| match &form.kind {
        Kind::Choice(choices) => choices.iter().any(|choice| choice.id == text),
        _ => true,
    });
    let mut homes = cases.forms.iter().filter(|(_, form)| offers(form)).peekable();
    match homes.peek().is_none() || homes.any(|(value, _)| value == chosen) {
        true => Ok(()),
        false => Err(format!("{name} {text} is only for {}, not {chosen}", cases.in_words(offers))),
    }
}

fn parse(parameter: &Parameter, text: &str, graph: &Graph) -> Result<Argument, String> {
    let name = &parameter.name;
    match &parameter.kind {
        Kind::Number(range) if range.or_infinity && text.trim() == INFINITY => Ok(Argument::Word(INFINITY.into())),
        Kind::Number(range) => match text.parse::<Number>() {
            Ok(number) if range.accepts(number, graph) => Ok(Argument::Number(number)),
            Err(cause @ NumberError::TooManyDigits) => {
                Err(format!("{name} \"{text}\" {cause}; round it, or write a fraction such as 1/3"))
            }
            _ => Err(format!("{name} must be {}, not \"{text}\"", range.in_words(Some(graph)))),
        },
        Kind::Choice(choices) => {
            let ids: Vec<&str> = choices.iter().map(|choice| choice.id.as_str()).collect();
            match ids.contains(&text) {
                true => Ok(Argument::Word(text.to_owned())),
                false => Err(format!("{name} must be one of {}, not \"{text}\"", ids.join(", "))),
            }
        }
        Kind::Switch => {
            text.parse().map(Argument::Switch).map_err(|_| format!("{name} must be true or false, not \"{text}\""))
        }
        Kind::EdgeAttribute => Ok(Argument::Word(text.to_owned())),
        Kind::Program => algebra::read(text).map(|_| Argument::Word(text.to_owned())).map_err(|all| all[0].to_string()),
        Kind::Vertex => match graph.vertices().position(|vertex| vertex.name == text) {
            Some(vertex) => Ok(Argument::Vertex(vertex as VertexId)),
            None => match names::resolve(name, text, graph)?[..] {
                [vertex] => Ok(Argument::Vertex(vertex)),
                _ => Err(format!("{name} must be one vertex, not \"{text}\"")),
            },
        },
        Kind::Vertices => names::resolve(name, text, graph).map(Argument::Vertices),
        Kind::NewEdges => pairs::resolve(name, text, false, graph).map(Argument::Edges),
    }
}
