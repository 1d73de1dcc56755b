//! A text and a graph that follow each other.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::grammar::{Link, quote};
use super::line::{self, Line, TypedEdge};
use super::memory::Memory;
use crate::graph::{Attributes, Graph, GraphBuilder, Value, VertexId};
use crate::layout::{self, Point};
use crate::order::Ordered;

/// What is wrong with a line, counted from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remark {
    pub line: usize,
    pub cause: String,
}

#[derive(Clone, Debug)]
pub struct Draft {
    lines: Vec<Line>,
    /// The edge attribute that a typed number sets.
    attribute: Arc<str>,
    memory: Memory,
    /// The line that was last typed on, and the vertices that it has brought in and nobody has moved since.
    typing: usize,
    newcomers: FxHashSet<String>,
}

impl Draft {
    pub fn new(graph: &Graph, attribute: &str) -> Self {
        let (lines, memory, newcomers) = Default::default();
        let mut draft = Self { lines, attribute: attribute.into(), memory, typing: 0, newcomers };
        draft.follow(graph);
        draft
    }

    pub fn attribute(&self) -> &str {
        &self.attribute
    }

    pub fn text(&self) -> String {
        self.lines.iter().map(|line| &*line.text).collect::<Vec<_>>().join("\n")
    }

    /// The lines that cannot be read, and those that give an edge a second number.
    pub fn remarks(&self) -> Vec<Remark> {
        let (directed, mut first, mut remarks) = (self.is_directed(), FxHashMap::default(), Vec::new());
        for (place, line) in self.lines.iter().enumerate() {
            let mut cause = line.fault.as_ref().map(ToString::to_string);
            for edge @ (source, target, number) in line.edges(directed) {
                let (earlier, counted) = *first.entry(pair(edge, directed)).or_insert((place + 1, number));
                if counted != number && cause.is_none() {
                    cause =
                        Some(format!("line {earlier} joins “{source}” and “{target}” already, and that one counts"));
                }
            }
            remarks.extend(cause.map(|cause| Remark { line: place, cause }));
        }
        remarks
    }

    /// Brings the text up to a graph that was changed by other means. Lines that still hold stay as they were typed.
    pub fn follow(&mut self, graph: &Graph) {
        let (directed, was_directed) = (graph.is_directed(), self.is_directed());
        self.memory.learn(graph);
        self.newcomers.clear();
        let name = |vertex: VertexId| &*graph.vertex(vertex).name;
        let number = |attributes: &Attributes| attributes.get(&self.attribute).and_then(Value::as_number);
        let edges: Vec<TypedEdge<'_>> =
            graph.edges().map(|edge| (name(edge.source), name(edge.target), number(edge.attributes))).collect();
        let places: FxHashMap<_, usize> = edges.iter().map(|&edge| pair(edge, directed)).zip(0..).collect();
        let (vertices, mut written) = (graph.vertices_by_name(), vec![false; edges.len()]);
        let mut lines = Vec::new();
        for line in &self.lines {
            let (mut holds, mut left) = (line.names().all(|name| vertices.contains_key(name)), Vec::new());
            for edge in line.edges(was_directed) {
                let place = places.get(&pair(edge, directed)).copied();
                holds &= directed == was_directed && place.is_some_and(|place| edges[place].2 == edge.2);
                left.extend(place.filter(|&place| !std::mem::replace(&mut written[place], true)));
            }
            if holds {
                lines.push(line.clone());
            } else {
                lines.extend(left.into_iter().map(|place| Line::of_edge(edges[place], directed)));
            }
        }
        lines.pop_if(|line| line.text.is_empty());
        let unwritten = edges.iter().zip(written).filter(|&(_, written)| !written);
        lines.extend(unwritten.map(|(&edge, _)| Line::of_edge(edge, directed)));
        let named: FxHashSet<&str> = lines.iter().flat_map(Line::names).collect();
        let alone = graph.vertices().filter(|vertex| !named.contains(&*vertex.name));
        let alone: Vec<Line> = alone.map(|vertex| Line::new(&quote(&vertex.name))).collect();
        lines.extend(alone.into_iter().chain([Line::new("")]));
        self.lines = lines;
        if self.is_directed() != directed {
            // The last arrow has gone, and the dashes that are left would read as an undirected graph.
            self.lines.retain(|line| line.items.is_empty());
            self.follow(graph);
        }
    }

    /// The graph and the positions that a changed text stands for, given those that are on show.
    pub fn retype(&mut self, text: &str, shown: &Graph, positions: &[Point]) -> (Graph, Vec<Point>) {
        let typing = line::retype(&mut self.lines, text);
        if std::mem::replace(&mut self.typing, typing) != typing {
            self.newcomers.clear();
        }
        for (vertex, &position) in shown.vertices().zip(positions) {
            if self.memory.vertex(&vertex.name).position.replace(position) != Some(position) {
                self.newcomers.remove(&vertex.name);
            }
        }
        let graph = self.graph();
        let known = self.known_positions(&graph, shown, positions);
        let positions = layout::place_new(&graph, &known);
        for (vertex, &position) in graph.vertices().zip(&positions) {
            self.memory.vertex(&vertex.name).position = Some(position);
        }
        (graph, positions)
    }

    /// An arrow makes a graph directed, and dashes alone make it undirected.
    fn is_directed(&self) -> bool {
        let links = || self.lines.iter().flat_map(|line| &line.items).flat_map(|item| &item.links);
        links().any(|link| !matches!(link, Link::Space | Link::Dash))
            || (self.memory.is_directed() && links().all(|&link| link == Link::Space))
    }

    fn graph(&mut self) -> Graph {
        let directed = self.is_directed();
        let mut builder = GraphBuilder::new(directed);
        let names = self.lines.iter().flat_map(Line::names);
        let mut ranked: Vec<_> = names.map(|name| (self.memory.vertex(name).data.rank, name)).collect();
        ranked.order_by_key(|&(rank, _)| rank);
        ranked.dedup();
        for (_, name) in ranked {
            let vertex = builder.vertex(name);
            *builder.attributes_mut(vertex) = self.memory.vertex(name).data.attributes.clone();
        }
        let mut edges = Vec::new();
        for (source, target, number) in self.lines.iter().flat_map(|line| line.edges(directed)) {
            let is_turned = !directed && !self.memory.has_edge(source, target) && self.memory.has_edge(target, source);
            let (source, target) = if is_turned { (target, source) } else { (source, target) };
            let mut edge = self.memory.edge(source, target, directed);
            match number {
                Some(number) => edge.attributes.set(self.attribute.clone(), Value::Number(number)),
                None if edge.attributes.get(&self.attribute).and_then(Value::as_number).is_some() => {
                    edge.attributes.remove(&self.attribute);
                }
                // A value that is no number was never in the text.
                None => {}
            }
            edges.push((builder.vertex(source), builder.vertex(target), edge));
        }
        edges.order_by_key(|(_, _, edge)| edge.rank);
        for (source, target, edge) in edges {
            builder.join(source, target, edge.attributes);
        }
        builder.finish()
    }

    fn known_positions(&mut self, graph: &Graph, shown: &Graph, positions: &[Point]) -> Vec<Option<Point>> {
        let (before, after) = (shown.vertices_by_name(), graph.vertices_by_name());
        let gone: Vec<_> = shown.vertices().zip(positions).filter(|(old, _)| !after.contains_key(&*old.name)).collect();
        let arrivals = graph.vertices().filter(|vertex| !before.contains_key(&*vertex.name)).count();
        let mut known = Vec::new();
        for vertex in graph.vertices() {
            let remembered = self.memory.vertex(&vertex.name);
            known.push(match gone[..] {
                _ if remembered.established || before.contains_key(&*vertex.name) => remembered.position,
                // One name for another: it is being spelt.
                [(old, &position)] if arrivals == 1 => {
                    if self.newcomers.contains(&old.name) {
                        self.newcomers.insert(vertex.name.clone());
                    }
                    Some(position)
                }
                _ => {
                    let is_on_this_line = |line: &Line| line.names().any(|name| name == vertex.name);
                    if remembered.position.is_none()
                        && arrivals <= 2
                        && self.lines.get(self.typing).is_some_and(is_on_this_line)
                    {
                        self.newcomers.insert(vertex.name.clone());
                    }
                    remembered.position
                }
            });
        }
        if let ([(old, _)], 1) = (&gone[..], arrivals) {
            // The start of one name is often the start of the next, which belongs elsewhere.
            let passed = self.memory.vertex(&old.name);
            passed.position = passed.position.filter(|_| passed.established);
        }
        // The first name of a line is placed before its neighbour is known, so it goes to a neighbour that turns up.
        for name in &self.newcomers {
            let (Some(&old), Some(&new)) = (before.get(&**name), after.get(&**name)) else { continue };
            let is_news = |&neighbour: &VertexId| {
                let name = &graph.vertex(neighbour).name;
                let was_apart = |neighbour| !shown.compact().neighbours(old).contains(neighbour);
                !self.newcomers.contains(name) && before.get(&**name).is_some_and(was_apart)
            };
            if graph.compact().neighbours(new).iter().any(is_news) {
                known[new as usize] = None;
            }
        }
        known
    }
}

/// The same for all edges that repeat each other.
fn pair((source, target, _): TypedEdge<'_>, directed: bool) -> (&str, &str) {
    if directed || source < target { (source, target) } else { (target, source) }
}
