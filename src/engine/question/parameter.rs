//! One parameter of a problem: its type, range, default and words.

use serde::{Deserialize, Serialize};

use super::{Question, names, pairs};
use crate::answer::{Mark, Role};
use crate::graph::Graph;
use crate::number::Number;

/// The value of a number that sets no limit.
pub const INFINITY: &str = "infinity";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Parameter {
    /// The flag, the link parameter and the end of the test id.
    pub name: String,
    /// In plain words: "Cost of a deletion".
    pub label: String,
    /// The letter that the definition uses, if any: "α".
    pub symbol: Option<String>,
    pub help: String,
    pub kind: Kind,
    /// `None` for an option that is off unless given. A number is cut down to what the graph allows.
    pub default: Option<String>,
    /// In words, a default that the problem works out from the graph: "one more than the cheapest attack".
    pub derived: Option<String>,
    /// The parameter in whose place this one may be given. The default then only starts the form off.
    pub replaces: Option<String>,
    /// What this parameter becomes while the named one is given.
    pub variant: Option<(String, Box<Parameter>)>,
    /// The choice that it depends on.
    pub cases: Option<Cases>,
    /// Whether a form may fold it away.
    pub advanced: bool,
    /// How the picture shows the vertices or edges that it names.
    pub role: Option<Role>,
    /// Tells it from its namesakes in other problems. A value carries over only between those of the same meaning.
    pub meaning: Option<String>,
}

/// What a parameter is for each value of a choice. For any other value it does not apply.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cases {
    /// The name of an earlier parameter.
    pub choice: String,
    /// That one's default.
    pub usual: String,
    pub forms: Vec<(String, Parameter)>,
}

impl Cases {
    pub fn chosen<'text>(&'text self, question: &'text Question) -> &'text str {
        question.parameters.get(&self.choice).unwrap_or(&self.usual)
    }

    /// "model club or plex"
    pub fn in_words(&self, is_meant: impl Fn(&Parameter) -> bool) -> String {
        let values = self.forms.iter().filter(|(_, form)| is_meant(form)).map(|(value, _)| value.as_str());
        format!("{} {}", self.choice, values.collect::<Vec<_>>().join(" or "))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Kind {
    Number(Range),
    Choice(Vec<Choice>),
    /// `true` or `false`.
    Switch,
    /// The name of a numeric edge attribute.
    EdgeAttribute,
    /// The name of one vertex.
    Vertex,
    /// A set of vertices, as a list of [`super::names`]. An empty list is the empty set, unlike a list left out.
    Vertices,
    /// Edges that the graph lacks, each with a price, as a list of [`super::pairs`]. It may be empty likewise.
    NewEdges,
    /// The text of a program, as [`crate::algebra`] reads it.
    Program,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    pub id: String,
    pub label: String,
}

/// The numbers that a parameter accepts.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Range {
    pub whole: bool,
    pub least: Number,
    /// Whether `least` itself is excluded.
    pub above: bool,
    pub most: Most,
    /// Whether [`INFINITY`] is accepted too.
    pub or_infinity: bool,
    pub slider: Slider,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Most {
    Unlimited,
    VertexCount,
    Fixed(Number),
}

/// The usual values: what a slider offers, and what a sweep visits where the range has no end.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slider {
    pub from: Number,
    pub to: Number,
    pub step: Number,
}

impl Parameter {
    pub fn new(name: &str, label: &str, help: &str, kind: Kind) -> Self {
        Self {
            name: name.into(),
            label: label.into(),
            symbol: None,
            help: help.into(),
            kind,
            default: None,
            derived: None,
            replaces: None,
            variant: None,
            cases: None,
            advanced: false,
            role: None,
            meaning: None,
        }
    }

    /// The choice of `method` among these ids and labels; the first is the default.
    pub fn method(choices: &[(&str, &str)]) -> Self {
        let kind =
            Kind::Choice(choices.iter().map(|&(id, label)| Choice { id: id.into(), label: label.into() }).collect());
        let help = "How to solve it. The papers' own methods are for teaching and comparing on small graphs.";
        Self::new("method", "Method", help, kind).default(choices[0].0).advanced()
    }

    /// A switch that is off by default.
    pub fn switch(name: &str, label: &str, help: &str) -> Self {
        Self::new(name, label, help, Kind::Switch).default("false")
    }

    pub fn meaning(self, meaning: &str) -> Self {
        Self { meaning: Some(meaning.into()), ..self }
    }

    pub fn symbol(self, symbol: &str) -> Self {
        Self { symbol: Some(symbol.into()), ..self }
    }

    pub fn default(self, default: &str) -> Self {
        Self { default: Some(default.into()), ..self }
    }

    pub fn derived(self, words: &str) -> Self {
        Self { derived: Some(words.into()), ..self }
    }

    pub fn replaces(self, other: &str) -> Self {
        Self { replaces: Some(other.into()), ..self }
    }

    pub fn when_given(self, other: &str, variant: Parameter) -> Self {
        Self { variant: Some((other.into(), Box::new(variant))), ..self }
    }

    /// It applies only while the choice has one of these values, and then takes the form beside that value.
    pub fn depending_on(self, choice: &Parameter, forms: Vec<(&str, Parameter)>) -> Self {
        let forms = forms.into_iter().map(|(value, form)| (value.into(), form)).collect();
        let usual = choice.default.clone().unwrap_or_default();
        Self { cases: Some(Cases { choice: choice.name.clone(), usual, forms }), ..self }
    }

    pub fn advanced(self) -> Self {
        Self { advanced: true, ..self }
    }

    pub fn marked(self, role: Role) -> Self {
        Self { role: Some(role), ..self }
    }

    /// The mark for what a list names, even while it is half typed.
    pub fn mark(&self, list: &str, graph: &Graph) -> Option<Mark> {
        let (role, label) = (self.role.filter(|&role| role != Role::Lengths)?, &*self.name);
        let mark = if self.kind == Kind::NewEdges {
            let (pairs, mut values): (Vec<_>, Vec<_>) = pairs::known(list, graph).into_iter().unzip();
            if values.iter().all(|&price| price == Number::whole(1)) {
                values.clear();
            }
            Mark { values, ..Mark::of_pairs(role, label, &pairs) }
        } else {
            Mark::new(role, label, &names::known(list, graph))
        };
        (!mark.vertices.is_empty()).then_some(mark)
    }

    /// For a switch: "connected" or "not connected".
    pub fn setting(&self, is_on: bool) -> String {
        format!("{}{}", if is_on { "" } else { "not " }, self.name)
    }

    /// The form that the question's choices give this parameter, unless they leave it no place.
    pub fn case(&self, question: &Question) -> Option<&Parameter> {
        let Some(cases) = &self.cases else { return Some(self) };
        cases.forms.iter().find(|(value, _)| value == cases.chosen(question)).map(|(_, form)| form)
    }

    /// The form that this parameter takes in the question.
    pub fn within(&self, question: &Question) -> &Parameter {
        match &self.variant {
            Some((other, variant)) if question.parameters.contains_key(other) => variant,
            _ => self.case(question).unwrap_or(self),
        }
    }

    pub fn default_for(&self, graph: &Graph) -> Option<String> {
        self.default.as_ref().map(|default| self.cut_down(default, graph))
    }

    /// The value, or the most that the graph allows if it is a larger number.
    pub fn cut_down(&self, value: &str, graph: &Graph) -> String {
        match (&self.kind, value.parse::<Number>()) {
            (Kind::Number(range), Ok(number)) if range.cut_down(number, graph) < number => {
                range.cut_down(number, graph).to_string()
            }
            _ => value.to_owned(),
        }
    }
}

impl Range {
    /// Whole numbers from `least` up, with a slider that ends at `usual_most`.
    pub fn whole(least: i64, usual_most: i64) -> Self {
        let slider = Slider { from: Number::whole(least), to: Number::whole(usual_most), step: Number::whole(1) };
        Self { whole: true, least: slider.from, above: false, most: Most::Unlimited, or_infinity: false, slider }
    }

    /// Any number from 0 up, with a slider from `step` to `usual_most`.
    pub fn fraction(step: Number, usual_most: i64) -> Self {
        let slider = Slider { from: step, to: Number::whole(usual_most), step };
        Self { whole: false, least: Number::whole(0), above: false, most: Most::Unlimited, or_infinity: false, slider }
    }

    pub fn most_for(&self, graph: &Graph) -> Option<Number> {
        match self.most {
            Most::Unlimited => None,
            Most::Fixed(most) => Some(most),
            Most::VertexCount => Some(Number::count(graph.vertex_count())),
        }
    }

    pub fn slider_for(&self, graph: &Graph) -> Slider {
        Slider { to: self.cut_down(self.slider.to, graph), ..self.slider }
    }

    /// The values that a sweep visits.
    pub fn sweep_values(&self, graph: &Graph) -> Vec<Number> {
        self.values_up_to(self.most_for(graph).unwrap_or(self.slider.to), graph)
    }

    /// The slider's values, carried on or cut short so as to end at `last`.
    pub fn values_up_to(&self, last: Number, graph: &Graph) -> Vec<Number> {
        let (Slider { from, step, .. }, last) = (self.slider, self.cut_down(last, graph));
        std::iter::successors(Some(from), |&value| Some(value + step)).take_while(|&value| value <= last).collect()
    }

    /// A round value a little above this one: the next whole number, or in a range of shares the slider's next step.
    pub fn next_after(&self, value: Number) -> Number {
        match self.most {
            Most::Fixed(most) if most <= Number::whole(1) => value + self.slider.step,
            _ => Number::whole(value.floor() + 1),
        }
    }

    pub fn accepts(&self, value: Number, graph: &Graph) -> bool {
        (value.is_whole() || !self.whole)
            && (value > self.least || (value == self.least && !self.above))
            && self.cut_down(value, graph) == value
    }

    /// "a whole number, 1 or more". Without a graph, its vertex count is named and not given.
    pub fn in_words(&self, graph: Option<&Graph>) -> String {
        let (noun, least) = (if self.whole { "a whole number" } else { "a number" }, self.least);
        let words = match (self.most, graph) {
            (Most::Unlimited, _) if self.above => format!("{noun} above {least}"),
            (Most::Unlimited, _) => format!("{noun}, {least} or more"),
            (Most::Fixed(most), _) if self.above => format!("{noun} above {least} and at most {most}"),
            (Most::Fixed(most), _) => format!("{noun} from {least} to {most}"),
            (Most::VertexCount, None) => format!("{noun} from {least} to the number of vertices"),
            (Most::VertexCount, Some(graph)) => {
                format!("{noun} from {least} to {} (the number of vertices)", graph.vertex_count())
            }
        };
        if self.or_infinity { format!("{words}, or {INFINITY}") } else { words }
    }

    fn cut_down(&self, value: Number, graph: &Graph) -> Number {
        self.most_for(graph).map_or(value, |most| value.min(most))
    }
}
