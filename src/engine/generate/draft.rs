//! A graph that is being generated, and the random draws that go into it.

use std::ops::Range;
use std::sync::Arc;

use fastrand::Rng;

use crate::graph::{Attributes, Graph, GraphBuilder, Value, VertexId};
use crate::question::Question;

/// A graph whose vertices are named from "1".
pub struct Draft {
    pub count: u32,
    pub edges: Vec<(VertexId, VertexId)>,
    pub random: Rng,
    pub question: Option<Question>,
    /// Empty, or what each edge carries.
    edge_data: Vec<Attributes>,
    has_arcs: bool,
    builder: GraphBuilder,
}

impl Draft {
    pub fn new(count: u32, random: Rng) -> Self {
        Self {
            count,
            edges: Vec::new(),
            random,
            question: None,
            edge_data: Vec::new(),
            has_arcs: false,
            builder: GraphBuilder::numbered(false, count),
        }
    }

    /// A number from 0 up to, but never, 1.
    pub fn uniform(&mut self) -> f64 {
        (self.random.u64(..) >> 11) as f64 / (1_u64 << 53) as f64
    }

    /// Picks each of the candidates with this chance. Drawing the gaps between picks makes the time follow their
    /// number: Batagelj and Brandes, "Efficient generation of large random networks", 2005.
    pub fn pick(&mut self, mut candidates: Range<VertexId>, chance: f64, mut on_pick: impl FnMut(&mut Self, VertexId)) {
        let log_of_miss = libm::log1p(-chance);
        while chance > 0.0 && !candidates.is_empty() {
            let gap = (libm::log(1.0 - self.uniform()) / log_of_miss) as u32;
            if let Some(picked) = candidates.nth(gap as usize) {
                on_pick(self, picked);
            }
        }
    }

    /// Joins the vertex to each of the candidates with this chance.
    pub fn join_some(&mut self, vertex: VertexId, candidates: Range<VertexId>, chance: f64) {
        self.pick(candidates, chance, |draft, other| draft.edges.push((vertex, other)));
    }

    /// Gives every vertex a number under this name.
    pub fn attribute(&mut self, name: &str, number: impl Fn(VertexId) -> f64) {
        let name: Arc<str> = name.into();
        for vertex in 0..self.count {
            self.builder.attributes_mut(vertex).set(name.clone(), Value::Number(number(vertex)));
        }
    }

    pub fn set(&mut self, vertex: VertexId, name: &str, value: Value) {
        self.builder.attributes_mut(vertex).set(name.into(), value);
    }

    /// A graph has either arcs or edges.
    pub fn add_arc(&mut self, arc: (VertexId, VertexId), data: Attributes) {
        self.has_arcs = true;
        self.add_edge(arc, data);
    }

    pub fn add_edge(&mut self, ends: (VertexId, VertexId), data: Attributes) {
        self.edges.push(ends);
        self.edge_data.push(data);
    }

    pub fn add_vertex(&mut self) -> VertexId {
        self.count += 1;
        self.builder.vertex(&self.count.to_string())
    }

    pub fn finish(mut self) -> Graph {
        self.builder.set_directed(self.has_arcs);
        self.builder.join_all(&self.edges, self.edge_data.into_iter().chain(std::iter::repeat(Attributes::default())));
        self.builder.finish()
    }
}
