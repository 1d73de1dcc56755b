//! A graph with its positions while it is being changed, or a piece of one on its way through the clipboard.

use std::sync::Arc;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use rustc_hash::FxHashSet;

use super::selection::flags;
use super::{Document, Edit, Selection};
use crate::graph::{Attributes, Graph, Vertex, VertexId};
use crate::layout::Point;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sketch {
    pub graph: Graph,
    pub positions: Vec<Point>,
}

impl From<Sketch> for Edit {
    fn from(sketch: Sketch) -> Self {
        Self::Redraw { graph: Arc::new(sketch.graph), positions: Arc::new(sketch.positions) }
    }
}

impl Document {
    pub fn sketch(&self) -> Sketch {
        Sketch { graph: Graph::clone(&self.graph), positions: self.positions.to_vec() }
    }

    /// What the selection touches, and every edge within that.
    pub fn piece(&self, selection: &Selection) -> Sketch {
        self.filtered(&flags(self.graph.vertex_count(), &selection.touched(&self.graph), true), &[])
    }

    pub fn without(&self, selection: &Selection) -> Sketch {
        self.filtered(&flags(self.graph.vertex_count(), &selection.vertices, false), &selection.edges)
    }

    fn filtered(&self, is_kept: &[bool], dropped_edges: &[u32]) -> Sketch {
        let graph = self.graph.filtered(is_kept, &flags(self.graph.edges().len(), dropped_edges, false));
        let positions = self.positions.iter().zip(is_kept).filter_map(|(&point, kept)| kept.then_some(point));
        Sketch { graph, positions: positions.collect() }
    }
}

impl Sketch {
    /// Under the next free short name.
    pub fn add_vertex(&mut self, at: Point) -> VertexId {
        let last = self.graph.vertices().last().map_or("", |vertex| &vertex.name);
        let name = Names::of(&self.graph).short_like(last);
        self.positions.push(at);
        self.graph.add_vertex(Vertex { name, attributes: Attributes::default() })
    }

    /// Says why, if the name cannot be used.
    pub fn rename(&mut self, vertex: VertexId, name: &str) -> Result<(), String> {
        let name = name.trim();
        if name.is_empty() {
            return Err("A vertex needs a name.".into());
        }
        if self.graph.vertices().zip(0..).any(|(other, id)| other.name == name && id != vertex) {
            return Err(format!("Another vertex is already named {name}."));
        }
        self.graph.vertex_mut(vertex).name = name.into();
        Ok(())
    }

    /// Adds a shifted copy of a piece, whose edges get the `defaults` that they lack. Only taken names change.
    pub fn insert(&mut self, piece: &Self, shift: Point, defaults: &Attributes) -> Selection {
        let (first, mut names) = (self.positions.len() as VertexId, Names::of(&self.graph));
        let is_free: Vec<bool> = piece.graph.vertices().map(|vertex| names.taken.insert(vertex.name.clone())).collect();
        for ((vertex, &at), is_free) in piece.graph.vertices().zip(&piece.positions).zip(is_free) {
            let name = if is_free { vertex.name.clone() } else { names.for_copy_of(&vertex.name) };
            self.graph.add_vertex(Vertex { name, attributes: vertex.attributes.clone() });
            self.positions.push(at + shift);
        }
        for edge in piece.graph.edges() {
            let mut attributes = edge.attributes.clone();
            attributes.fill_from(defaults);
            self.graph.add_edge(first + edge.source, first + edge.target, attributes);
        }
        Selection::of_vertices(first..self.positions.len() as VertexId)
    }

    pub fn to_clipboard(&self) -> String {
        BASE64_URL_SAFE_NO_PAD.encode(postcard::to_stdvec(&(&self.graph, &self.positions)).expect("it is plain data"))
    }

    pub fn from_clipboard(text: &str) -> Option<Self> {
        let (graph, positions): (Graph, Vec<Point>) =
            postcard::from_bytes(&BASE64_URL_SAFE_NO_PAD.decode(text).ok()?).ok()?;
        let is_placed = positions.iter().all(|point| point.x.is_finite() && point.y.is_finite());
        (is_placed && positions.len() == graph.vertex_count()).then_some(Self { graph, positions })
    }
}

/// Hands out names that are not in use.
struct Names {
    taken: FxHashSet<String>,
    /// No number up to this one is free.
    number: u32,
}

impl Names {
    fn of(graph: &Graph) -> Self {
        Self { taken: graph.vertices().map(|vertex| vertex.name.clone()).collect(), number: 0 }
    }

    /// A letter if the model is one and there is one left, or else a number.
    fn short_like(&mut self, model: &str) -> String {
        let mut letters = match model.as_bytes() {
            [b'a'..=b'z'] => Some('a'..='z'),
            [b'A'..=b'Z'] => Some('A'..='Z'),
            _ => None,
        };
        loop {
            let name = letters.as_mut().and_then(Iterator::next).map(String::from).unwrap_or_else(|| {
                self.number += 1;
                self.number.to_string()
            });
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }

    fn for_copy_of(&mut self, name: &str) -> String {
        if name.len() == 1 || name.bytes().all(|byte| byte.is_ascii_digit()) {
            return self.short_like(name);
        }
        let mut copies = (2..u32::MAX).map(|copy| format!("{name}_{copy}"));
        copies.find(|copy| self.taken.insert(copy.clone())).unwrap_or_default()
    }
}
