//! The named, attributed graph that people edit, and the compact form that solvers use.

mod amounts;
mod attributes;
mod builder;
mod compact;
mod decimal;
mod editing;
mod reach;
mod typing;

use std::sync::{Arc, OnceLock};

pub use amounts::Amounts;
pub use attributes::{Attributes, Value};
pub use builder::{GraphBuilder, Joined};
pub use compact::{Compact, Length, NO_VERTEX};
use petgraph::graph::{DiGraph, NodeIndex};
pub use reach::Reach;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// The most vertices in a file or a link. A browser's memory is smaller.
pub const MOST_VERTICES: u64 = if cfg!(target_family = "wasm") { 2_000_000 } else { 10_000_000 };
pub const MOST_EDGES: u64 = 5 * MOST_VERTICES;

/// A vertex's place in its graph's order, from 0.
pub type VertexId = u32;
/// An edge's place in its graph's order, from 0.
pub type EdgeId = u32;
/// The ends of an edge, or of one that could be built. The lower comes first.
pub type Pair = (VertexId, VertexId);

/// A vertex. Its name is unique in the graph.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Vertex {
    pub name: String,
    pub attributes: Attributes,
}

impl Vertex {
    /// What a picture shows: the `label` attribute, or else the name.
    pub fn label(&self) -> &str {
        match self.attributes.get("label") {
            Some(Value::Text(label)) if !label.is_empty() => label,
            _ => &self.name,
        }
    }
}

/// An edge, or in a directed graph an arc.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge<'graph> {
    pub source: VertexId,
    pub target: VertexId,
    pub attributes: &'graph Attributes,
}

impl<'graph> Edge<'graph> {
    fn stored(edge: &'graph petgraph::graph::Edge<Attributes>) -> Self {
        let (source, target) = (edge.source().index() as VertexId, edge.target().index() as VertexId);
        Self { source, target, attributes: &edge.weight }
    }
}

/// A network with named vertices, and no loops or repeated edges.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Graph {
    directed: bool,
    storage: DiGraph<Vertex, Attributes>,
    #[serde(skip)]
    compact: OnceLock<Arc<Compact>>,
}

impl Graph {
    /// The undirected graph with these edges. Loops and repeats are dropped.
    pub fn from_edges<Name: AsRef<str>>(edges: impl IntoIterator<Item = (Name, Name)>) -> Self {
        let mut builder = GraphBuilder::new(false);
        for (source, target) in edges {
            let (source, target) = (builder.vertex(source.as_ref()), builder.vertex(target.as_ref()));
            builder.join(source, target, Attributes::default());
        }
        builder.finish()
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.storage.node_count()
    }

    /// The number of pairs of vertices that are joined, in either direction.
    pub fn edge_count(&self) -> usize {
        if self.directed { self.compact().edge_count() } else { self.storage.edge_count() }
    }
}

#[doc(hidden)]
impl Graph {
    pub fn is_directed(&self) -> bool {
        self.directed
    }

    pub fn vertex(&self, vertex: VertexId) -> &Vertex {
        &self.storage[NodeIndex::new(vertex as usize)]
    }

    pub fn vertices(&self) -> impl ExactSizeIterator<Item = &Vertex> + Clone {
        self.storage.raw_nodes().iter().map(|node| &node.weight)
    }

    /// Every edge in the order of its arrival. Opposite arcs of a directed graph are two.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = Edge<'_>> + Clone {
        self.storage.raw_edges().iter().map(Edge::stored)
    }

    pub fn vertices_by_name(&self) -> FxHashMap<&str, VertexId> {
        self.vertices().map(|vertex| vertex.name.as_str()).zip(0..).collect()
    }

    /// Finds each vertex in an edited version of the graph: by its name, or if it was renamed by its place.
    pub fn successors(&self, edited: &Self) -> impl Fn(VertexId) -> Option<VertexId> {
        let (old_names, new_names) = (self.vertices_by_name(), edited.vertices_by_name());
        move |vertex| {
            let is_renamed = || {
                self.vertex_count() == edited.vertex_count() && !old_names.contains_key(&*edited.vertex(vertex).name)
            };
            new_names.get(&*self.vertex(vertex).name).copied().or_else(|| is_renamed().then_some(vertex))
        }
    }

    /// The simple undirected graph beneath, built on first use.
    pub fn compact(&self) -> &Arc<Compact> {
        self.compact.get_or_init(|| {
            Arc::new(Compact::from_edges(self.vertex_count(), self.edges().map(|edge| (edge.source, edge.target))))
        })
    }

    /// The names of the edge attributes that hold a number on some edge, in order of appearance.
    pub fn numeric_edge_attributes(&self) -> Vec<&str> {
        let mut seen = rustc_hash::FxHashSet::default();
        let all = self.edges().flat_map(|edge| edge.attributes.iter());
        all.filter(|&(name, value)| value.as_number().is_some() && seen.insert(name)).map(|(name, _)| name).collect()
    }
}

impl PartialEq for Graph {
    fn eq(&self, other: &Self) -> bool {
        self.directed == other.directed && self.vertices().eq(other.vertices()) && self.edges().eq(other.edges())
    }
}
