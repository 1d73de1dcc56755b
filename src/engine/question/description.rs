//! A problem as people meet it.

use serde::{Deserialize, Serialize};

use super::{Instance, Kind, Parameter, Play, Question, VertexAttribute, lengths, vectors};
use crate::answer::{Mark, Role, Sense};
use crate::graph::Graph;

/// What a problem does to groups; the page's tabs and the groups of its list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Family {
    Find,
    Split,
    Attack,
    Defend,
    Programs,
}

impl Family {
    pub fn title(self) -> &'static str {
        match self {
            Self::Find => "Find",
            Self::Split => "Split",
            Self::Attack => "Attack",
            Self::Defend => "Defend",
            Self::Programs => "Programs",
        }
    }
}

/// What makes a group, in a problem that asks for the largest one. Such problems are the group models.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kinship {
    /// Few of its edges are missing.
    Dense,
    /// Short paths join its members.
    Close,
}

impl Kinship {
    /// The stricter first.
    pub const ALL: [Self; 2] = [Self::Dense, Self::Close];
}

/// Everything that forms, flags and help are made from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Description {
    pub id: String,
    pub family: Family,
    pub kinship: Option<Kinship>,
    /// In plain words: "Break up the clubs".
    pub title: String,
    /// The field's term: "s-club interdiction".
    pub term: String,
    /// The question in a sentence or two.
    pub definition: String,
    pub sense: Sense,
    pub parameters: Vec<Parameter>,
    pub instance: Instance,
    pub attributes: Vec<VertexAttribute>,
    pub play: Play,
    /// How it is solved, in a paragraph.
    pub method: String,
    /// Papers, by author, title and year.
    pub sources: Vec<String>,
}

impl Description {
    pub fn parameter(&self, name: &str) -> Option<&Parameter> {
        self.parameters.iter().find(|parameter| parameter.name == name)
    }

    /// How the picture shows what a question reads and names, whatever the answer.
    pub fn marks(&self, question: &Question, graph: &Graph) -> Vec<Mark> {
        let named = |parameter: &Parameter| parameter.mark(question.parameters.get(&parameter.name)?, graph);
        let lengths = self.length_attribute(question, graph).and_then(|name| lengths::mark(name, graph));
        let read = self.attributes.iter().filter_map(|attribute| attribute.mark(graph));
        let costs = (self.instance == Instance::Sides).then(|| vectors::edge_mark(graph)).flatten();
        self.parameters.iter().filter_map(named).chain(read).chain(lengths).chain(costs).collect()
    }

    /// The attribute that gives an edge's plain length, if the problem reads [`lengths`].
    pub fn length_attribute<'name>(&self, question: &'name Question, graph: &Graph) -> Option<&'name str> {
        let parameter = self.parameters.iter().find(|parameter| parameter.role == Some(Role::Lengths))?;
        Some(question.parameters.get(&parameter.name).map_or_else(|| lengths::usual_attribute(graph), String::as_str))
    }

    /// The parameters that cannot be given together with this one.
    pub fn rivals<'all>(&'all self, name: &'all str) -> impl Iterator<Item = &'all Parameter> {
        let replaced = self.parameter(name).and_then(|parameter| parameter.replaces.as_deref());
        let is_rival =
            move |other: &&Parameter| other.replaces.as_deref() == Some(name) || replaced == Some(other.name.as_str());
        self.parameters.iter().filter(is_rival)
    }

    /// This problem, with those parameters of a question about another one that mean the same in both.
    pub fn inherit(&self, question: &Question, its_description: &Self) -> Question {
        let mut parameters = question.parameters.clone();
        parameters.retain(|name, _| {
            let both = self.parameter(name).zip(its_description.parameter(name));
            both.is_some_and(|(own, its)| own.within(question).meaning == its.within(question).meaning)
        });
        Question { problem: self.id.clone(), parameters }
    }

    /// The question with this parameter set, and its rivals and what it leaves over taken out.
    pub fn set(&self, question: &Question, name: &str, value: impl ToString) -> Question {
        let mut question = question.clone().with(name, value);
        for rival in self.rivals(name) {
            question.parameters.remove(&rival.name);
        }
        self.drop_leftovers(&mut question, &|other| other == name);
        question
    }

    /// Takes out the values that have no place under a choice that is new, unless they are new themselves.
    pub fn drop_leftovers(&self, question: &mut Question, is_new: &dyn Fn(&str) -> bool) {
        for parameter in self.parameters.iter().filter(|parameter| !is_new(&parameter.name)) {
            let is_affected = parameter.cases.as_ref().is_some_and(|cases| is_new(&cases.choice));
            let has_place = |value: &String| match parameter.case(question).map(|case| &case.kind) {
                Some(Kind::Choice(choices)) => choices.iter().any(|choice| choice.id == *value),
                kind => kind.is_some(),
            };
            if is_affected && !question.parameters.get(&parameter.name).is_some_and(has_place) {
                question.parameters.remove(&parameter.name);
            }
        }
    }
}
