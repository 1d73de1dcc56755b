//! The saved file: node-link JSON that any program can read, with the rest of the document under `tightknit`.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::{Map, Value as Json, json};

use super::attributes::whole;
use super::packed::Flaw;
use super::{Claim, Saved, UNREADABLE_CLAIM, is_within_reach, number_text, parse_number};
use crate::answer::reading::{KINDS, Names};
use crate::answer::{Field, FrontierPoint, Solution};
use crate::document::Document;
use crate::graph::{Attributes, Graph, Value};
use crate::layout::Point;
use crate::question::Question;

pub const EXTENSION: &str = "tightknit.json";
const VERSION: u64 = 1;

/// What a saved file holds beside its graph. The names of these fields are part of the format.
#[derive(Clone, Debug, Deserialize)]
pub struct Heading {
    #[serde(default)]
    title: String,
    credit: Option<String>,
    problem: String,
    #[serde(default)]
    parameters: BTreeMap<String, Json>,
    #[serde(default)]
    positions: BTreeMap<String, (f32, f32)>,
    answer: Option<Json>,
}

/// One vertex or edge to a line, so that the file reads well and changes show in a diff.
pub fn write(Saved { document, claim }: &Saved) -> String {
    let graph = &*document.graph;
    let name = |vertex| graph.vertex(vertex).name.as_str();
    let mut heading = vec![field("version", VERSION), field("title", json!(document.title))];
    heading.extend(document.credit.iter().map(|credit| field("credit", json!(credit))));
    heading.push(field("problem", json!(document.question.problem)));
    heading.push(field("parameters", json!(document.question.parameters)));
    let answer = |claim: &Claim| json!({"value": number_text(claim.value), "solution": named(&claim.solution, graph)});
    heading.extend(claim.iter().map(|claim| field("answer", answer(claim))));
    let placed = graph.vertices().zip(&*document.positions).filter(|(_, point)| is_within_reach(point));
    let positions = placed.map(|(vertex, point)| field(&vertex.name, format!("[{}, {}]", point.x, point.y)));
    heading.push(field("positions", block("{}", 2, positions)));
    let nodes = graph.vertices().map(|vertex| item(&[("id", &vertex.name)], &vertex.attributes));
    let edges = graph
        .edges()
        .map(|edge| item(&[("source", name(edge.source)), ("target", name(edge.target))], edge.attributes));
    let top = [
        field("tightknit", block("{}", 1, heading)),
        field("directed", graph.is_directed()),
        field("multigraph", false),
        field("graph", "{}"),
        field("nodes", block("[]", 1, nodes)),
        field("edges", block("[]", 1, edges)),
    ];
    block("{}", 0, top) + "\n"
}

fn field(key: &str, json: impl std::fmt::Display) -> String {
    format!("{}: {json}", Json::from(key))
}

fn block(brackets: &str, depth: usize, lines: impl IntoIterator<Item = String>) -> String {
    let (indent, (open, close)) = ("  ".repeat(depth), brackets.split_at(1));
    let lines: Vec<String> = lines.into_iter().map(|line| format!("\n{indent}  {line}")).collect();
    if lines.is_empty() { brackets.into() } else { format!("{open}{}\n{indent}{close}", lines.join(",")) }
}

/// Attributes stand beside the keys, as networkx has them, unless one has a key's name.
fn item(keys: &[(&str, &str)], attributes: &Attributes) -> String {
    let mut object: Map<_, _> = keys.iter().map(|&(key, name)| (key.to_owned(), name.into())).collect();
    let values = attributes.iter().map(|(name, value)| (name.to_owned(), to_json(value)));
    if keys.iter().any(|(key, _)| attributes.get(key).is_some()) {
        object.insert("attributes".into(), Json::Object(values.collect()));
    } else {
        object.extend(values);
    }
    Json::Object(object).to_string()
}

fn to_json(value: &Value) -> Json {
    match value {
        Value::Number(number) => whole(value).map_or((*number).into(), Json::from),
        Value::Text(text) => text.as_str().into(),
        Value::Boolean(truth) => (*truth).into(),
        Value::List(items) => items.iter().map(to_json).collect(),
    }
}

fn named(solution: &Solution, graph: &Graph) -> Json {
    let part = |(name, field): &(String, Field)| match field {
        Field::Vertices(_) => (name.clone(), json!({"vertices": field.to_json(graph)})),
        Field::Edges(_) => (name.clone(), json!({"edges": field.to_json(graph)})),
        Field::Parts(_) => (name.clone(), json!({"parts": field.to_json(graph)})),
        Field::Arcs(_) => (name.clone(), json!({"arcs": field.to_json(graph)})),
        Field::Path(_) => (name.clone(), json!({"path": field.to_json(graph)})),
        Field::Policy(_) => (name.clone(), json!({"policy": field.to_json(graph)})),
        Field::Scenarios(_) => (name.clone(), json!({"scenarios": field.to_json(graph)})),
        Field::Integers(values) => (name.clone(), json!({"integers": values})),
        Field::Frontier(points) => {
            let point = |point: &FrontierPoint| {
                let vector: Json = point.vector.iter().copied().map(number_text).collect();
                json!({"vector": vector, "solution": named(&point.solution, graph)})
            };
            (name.clone(), json!({"frontier": points.iter().map(point).collect::<Json>()}))
        }
    };
    solution.0.iter().map(part).collect()
}

impl Heading {
    /// For a file of another format that holds a question.
    pub fn asking(title: &str, Question { problem, parameters }: Question) -> Self {
        let parameters = parameters.into_iter().map(|(name, value)| (name, value.into())).collect();
        Self { title: title.into(), credit: None, problem, parameters, positions: BTreeMap::new(), answer: None }
    }

    /// `None` for JSON that is no saved file. Malformed JSON is left to the graph's reader, which names the place.
    pub fn find(text: &str) -> Result<Option<Self>, String> {
        #[derive(Deserialize)]
        struct Top {
            tightknit: Json,
        }
        let top = text.contains("\"tightknit\"").then(|| serde_json::from_str(text).ok()).flatten();
        let Some(Top { tightknit }) = top else { return Ok(None) };
        match tightknit["version"].as_u64() {
            Some(VERSION) => serde_json::from_value(tightknit)
                .map(Some)
                .map_err(|cause| format!("its \"tightknit\" part is damaged: {cause}")),
            Some(2..) => Err(format!("it {}", Flaw::Newer)),
            _ => Err("its \"tightknit\" part names no version".into()),
        }
    }

    /// A person who edits the file may well write a number without quotes.
    pub fn question(&self) -> Question {
        self.parameters.iter().fold(Question::new(&self.problem), |question, (name, value)| match value {
            Json::String(text) => question.with(name, text),
            other => question.with(name, other),
        })
    }

    /// Joins this to the graph that was read from the same file.
    pub fn complete(self, graph: Graph, warnings: &mut Vec<String>) -> Saved {
        let place = |name: &str| self.positions.get(name).map(|&(x, y)| Point { x, y }).filter(is_within_reach);
        let positions: Option<Vec<Point>> = graph.vertices().map(|vertex| place(&vertex.name)).collect();
        if positions.is_none() && !self.positions.is_empty() {
            warnings.push("Some vertices have no usable position, so the saved positions were not used.".into());
        }
        let claim = self.answer.as_ref().and_then(|answer| read_claim(answer, &graph));
        warnings.extend((self.answer.is_some() && claim.is_none()).then(|| UNREADABLE_CLAIM.into()));
        let mut document = Document::new(&self.title, graph, positions.unwrap_or_default(), self.question());
        document.credit = self.credit;
        Saved { document, claim }
    }
}

fn read_claim(answer: &Json, graph: &Graph) -> Option<Claim> {
    let solution = read_solution(&answer["solution"], &Names::of(graph))?;
    Some(Claim { value: parse_number(answer["value"].as_str()?)?, solution })
}

fn read_solution(fields: &Json, names: &Names<'_>) -> Option<Solution> {
    let point = |point: &Json| {
        let vector = point["vector"].as_array()?.iter().map(|value| parse_number(value.as_str()?));
        Some(FrontierPoint {
            vector: vector.collect::<Option<_>>()?,
            solution: read_solution(&point["solution"], names)?,
        })
    };
    fields.as_object()?.iter().try_fold(Solution::default(), |solution, (name, field)| {
        let (kind, content) = KINDS.iter().find_map(|&(kind, _)| Some((kind, field[kind].as_array()?)))?;
        match kind {
            "frontier" => Some(solution.with(name, Field::Frontier(content.iter().map(point).collect::<Option<_>>()?))),
            _ => names.add(solution, name, kind, &field[kind]).ok(),
        }
    })
}
