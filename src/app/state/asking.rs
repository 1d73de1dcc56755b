//! Changes to the question.

use leptos::prelude::*;
use tightknit::answer::{Mark, Piece};
use tightknit::document::Edit;
use tightknit::graph::{Pair, VertexId};
use tightknit::number::Number;
use tightknit::question::{
    Arguments, Description, Instance, Kind, Most, Range, VALUES, VertexAttribute, lengths, names, pairs,
};
use tightknit::{Graph, Question, algebra, link};

use super::State;

impl State {
    /// Sets a parameter and puts it in force. `None` takes it out.
    pub fn set_parameter(self, name: &str, value: Option<String>) {
        let Some(description) = self.description.get_untracked() else { return };
        let mut question = self.question.get_untracked();
        match value {
            Some(value) => question = description.set(&question, name, value),
            None => drop(question.parameters.remove(name)),
        }
        self.edit(Edit::Ask(question));
    }

    /// The vertices or edges that a parameter names.
    pub fn named(self, name: &str) -> Vec<Piece> {
        self.asked_marks.read().iter().find(|mark| mark.label == name).map(Mark::pieces).unwrap_or_default()
    }

    /// What the last answer to this very question took for a parameter.
    pub fn settled(self, name: &str) -> Option<Number> {
        self.current_answer()?.report.arguments.number(name)
    }

    /// Likewise, for one that names a vertex or an attribute.
    pub fn settled_name(self, name: &str) -> Option<String> {
        let answer = self.current_answer()?;
        let vertex = answer.report.arguments.vertex(name).map(|vertex| &*answer.subject.graph.vertex(vertex).name);
        vertex.or_else(|| answer.report.arguments.word(name)).map(str::to_owned)
    }

    /// The attribute of the plain lengths, if the question is a path game.
    pub fn length_attribute(self) -> Option<String> {
        self.description.read().as_ref()?.length_attribute(&self.question.read(), &self.graph.read()).map(str::to_owned)
    }

    /// The edge attributes that are offered for editing, even where they are missing.
    pub fn edge_entries(self) -> Vec<String> {
        if self.has_instance(Instance::Sides) {
            return vec![VALUES.into()];
        }
        let Some(length) = self.length_attribute() else { return Vec::new() };
        let others = [lengths::DELAY, lengths::COST, lengths::TABLE].into_iter().filter(|&name| name != length);
        std::iter::once(&*length).chain(others).map(str::to_owned).collect()
    }

    /// As [`Self::toggle_vertices`], for edges at the price that is typed.
    pub fn toggle_pairs(self, name: &str, pairs: &[Pair]) -> bool {
        let list = self.question.get_untracked().parameters.remove(name).unwrap_or_default();
        let price = self.price.get_untracked();
        let price = Some(price.trim()).filter(|price| !price.is_empty());
        let (list, is_added) = pairs::toggled(&list, pairs, price, &self.graph.get_untracked());
        self.set_list(name, list);
        is_added
    }

    /// Whether the question takes the vertices for items.
    pub fn has_items(self) -> bool {
        self.has_instance(Instance::Items)
    }

    pub fn has_program(self) -> bool {
        self.has_instance(Instance::Program)
    }

    pub fn program_text(self) -> String {
        let usual = || self.description.read().as_ref()?.parameter(algebra::PARAMETER)?.default.clone();
        self.question.read().parameters.get(algebra::PARAMETER).cloned().or_else(usual).unwrap_or_default()
    }

    pub fn has_instance(self, instance: Instance) -> bool {
        self.description.read().as_ref().is_some_and(|description| description.instance == instance)
    }

    /// The question for a graph that has just been read. Items get a problem about items, and their own limits.
    pub(super) fn question_for_file(self, graph: &Graph) -> Question {
        let mut question = self.question_for_graph(graph);
        if Instance::of(graph) == Instance::Items {
            if !untrack(|| self.has_items())
                && let Some(found) = self.catalogue.read_untracked().iter().find(|own| own.instance == Instance::Items)
            {
                question = Question::new(&found.id);
            }
            question.parameters.retain(|name, _| graph.vertex(0).attributes.get(name).is_none());
        }
        question
    }

    /// As much of the question on screen as suits a new graph, which a program would hide.
    pub fn question_for_graph(self, graph: &Graph) -> Question {
        match untrack(|| self.has_program()) {
            true => Question::new(link::DEFAULT_PROBLEM),
            false => self.carry_over(self.question.get_untracked(), graph),
        }
    }

    pub fn vertex_attributes(self) -> Vec<VertexAttribute> {
        self.description.read().as_ref().map(|description| description.attributes.clone()).unwrap_or_default()
    }

    pub fn set_vertices(self, name: &str, vertices: &[VertexId]) {
        self.set_list(name, names::of(vertices, &self.graph.get_untracked()));
    }

    /// Adds vertices to a parameter, or takes them out if it has them all. Tells whether they were added.
    pub fn toggle_vertices(self, name: &str, vertices: &[VertexId]) -> bool {
        let list = self.question.get_untracked().parameters.remove(name).unwrap_or_default();
        let (list, is_added) = names::toggled(&list, vertices, &self.graph.get_untracked());
        self.set_list(name, list);
        is_added
    }

    /// In the page a list without names is not given.
    pub fn set_list(self, name: &str, list: String) {
        self.set_parameter(name, names::read(&list).is_none_or(|names| !names.is_empty()).then_some(list));
    }

    pub fn choose_problem(self, id: &str) {
        self.edit(Edit::Ask(untrack(|| self.question_for(id, &self.graph.read()))));
    }

    /// As much of the question on screen as suits this problem.
    pub(super) fn question_for(self, problem: &str, graph: &Graph) -> Question {
        let question = self.question.get();
        let inherited = match self.describe(problem).zip(self.describe(&question.problem)) {
            Some((heir, own)) => heir.inherit(&question, &own),
            None => Question { problem: problem.into(), ..question },
        };
        self.carry_over(inherited, graph)
    }

    /// The edge attributes that the question measures by.
    pub fn edge_attributes_read(self) -> Vec<String> {
        let (description, question) = (self.description.read(), self.question.read());
        let parameters = description.iter().flat_map(|description| &description.parameters);
        let read = parameters.filter(|parameter| parameter.kind == Kind::EdgeAttribute);
        read.filter_map(|found| question.parameters.get(&found.name).or(found.default.as_ref()).cloned()).collect()
    }

    /// The question after an edit of its graph: with its vertices' new names, and no number larger than fits.
    pub(super) fn fit_to_edit(self, mut question: Question, old: &Graph, graph: &Graph) -> Question {
        for parameter in self.describe(&question.problem).iter().flat_map(|description| &description.parameters) {
            let Some(value) = question.parameters.get(&parameter.name) else { continue };
            let fitted = match parameter.within(&question).kind {
                Kind::Vertex | Kind::Vertices => names::after_edit(value, old, graph),
                Kind::NewEdges => pairs::after_edit(value, old, graph),
                Kind::Number(Range { most: Most::VertexCount, .. }) => Some(parameter.cut_down(value, graph)),
                _ => None,
            };
            match fitted {
                Some(list) if list.is_empty() && !value.is_empty() => drop(question.parameters.remove(&parameter.name)),
                Some(fitted) => question = question.with(&parameter.name, fitted),
                None => {}
            }
        }
        question
    }

    pub(super) fn describe(self, problem: &str) -> Option<Description> {
        self.catalogue.read_untracked().iter().find(|description| description.id == problem).cloned()
    }

    /// As much of a question as still makes sense for another graph or problem.
    pub fn carry_over(self, mut question: Question, graph: &Graph) -> Question {
        let Some(description) = self.describe(&question.problem) else { return question };
        question.parameters.retain(|name, value| match description.parameter(name).map(|parameter| &parameter.kind) {
            Some(Kind::EdgeAttribute) => graph.numeric_edge_attributes().contains(&value.as_str()),
            kind => kind.is_some(),
        });
        while let Err(mistake) = Arguments::resolve(&description, &question, graph) {
            let Some(unfit) = question.parameters.remove(&mistake.parameter) else { break };
            // A parameter that stands in for another stays in force, at its default.
            let stand_in = description.parameter(&mistake.parameter).filter(|parameter| parameter.replaces.is_some());
            if let Some(default) = stand_in.and_then(|found| found.default_for(graph)).filter(|value| *value != unfit) {
                question.parameters.insert(mistake.parameter, default);
            }
        }
        question
    }
}
