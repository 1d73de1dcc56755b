//! What a solver has found and proved.

use serde::{Deserialize, Serialize};

use super::Piece;
use crate::graph::{Graph, Pair, VertexId};
use crate::number::Number;

/// How a run ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Status {
    /// The solution is proven to be the best.
    Optimal,
    /// The run ended without a proof; the optimum lies between the bounds.
    #[default]
    Stopped,
    /// It is proven that no solution exists.
    Infeasible,
}

impl Status {
    #[doc(hidden)]
    pub fn id(self) -> &'static str {
        match self {
            Self::Optimal => "optimal",
            Self::Stopped => "stopped",
            Self::Infeasible => "infeasible",
        }
    }
}

/// One named field of a solution.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Field {
    /// In rising order.
    Vertices(Vec<VertexId>),
    /// In rising order, each with its lower end first.
    Edges(Vec<Pair>),
    /// Sets of vertices, each in rising order. Only a person's move has empty ones.
    Parts(Vec<Vec<VertexId>>),
}

impl Field {
    /// Nothing, if it holds anything else.
    pub fn vertices(&self) -> &[VertexId] {
        if let Self::Vertices(vertices) = self { vertices } else { &[] }
    }

    /// Likewise.
    pub fn edges(&self) -> &[Pair] {
        if let Self::Edges(edges) = self { edges } else { &[] }
    }

    /// Likewise.
    pub fn parts(&self) -> &[Vec<VertexId>] {
        if let Self::Parts(parts) = self { parts } else { &[] }
    }

    pub fn pieces(&self) -> Vec<Piece> {
        let painted =
            self.parts().iter().zip(0..).flat_map(|(members, part)| members.iter().map(move |&own| (part, own)));
        let vertices = self.vertices().iter().copied().map(Piece::Vertex);
        let edges = self.edges().iter().copied().map(Piece::Edge);
        vertices.chain(edges).chain(painted.map(|(part, vertex)| Piece::Painted(part, vertex))).collect()
    }

    /// A list of names, or of lists of names.
    pub fn to_json(&self, graph: &Graph) -> serde_json::Value {
        match self {
            Self::Vertices(vertices) => names_json(vertices, graph),
            Self::Edges(edges) => edges.iter().map(|&(first, second)| names_json(&[first, second], graph)).collect(),
            Self::Parts(parts) => parts.iter().map(|part| names_json(part, graph)).collect(),
        }
    }
}

/// A solution's fields, under the names that JSON gives them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Solution(pub Vec<(String, Field)>);

impl Solution {
    #[must_use]
    pub fn with_vertices(mut self, name: &str, vertices: &[VertexId]) -> Self {
        let mut vertices = vertices.to_vec();
        vertices.sort_unstable();
        self.0.push((name.to_owned(), Field::Vertices(vertices)));
        self
    }

    #[must_use]
    pub fn with_edges(mut self, name: &str, edges: &[Pair]) -> Self {
        let mut edges: Vec<Pair> =
            edges.iter().map(|&(first, second)| (first.min(second), first.max(second))).collect();
        edges.sort_unstable();
        self.0.push((name.to_owned(), Field::Edges(edges)));
        self
    }

    /// The largest part comes first, and of equal ones that with the first vertex.
    #[must_use]
    pub fn with_parts(mut self, name: &str, parts: &[Vec<VertexId>]) -> Self {
        let mut parts = parts.to_vec();
        parts.iter_mut().for_each(|part| part.sort_unstable());
        parts.sort_unstable_by(|first, second| second.len().cmp(&first.len()).then_with(|| first.cmp(second)));
        self.0.push((name.to_owned(), Field::Parts(parts)));
        self
    }

    pub fn field(&self, name: &str) -> Option<&Field> {
        self.0.iter().find(|(own, _)| own == name).map(|(_, field)| field)
    }

    /// The vertices of this name, or nothing.
    pub fn vertices(&self, name: &str) -> &[VertexId] {
        self.field(name).map_or(&[], Field::vertices)
    }

    /// The edges of this name, or nothing.
    pub fn edges(&self, name: &str) -> &[Pair] {
        self.field(name).map_or(&[], Field::edges)
    }

    /// The parts of this name, or nothing.
    pub fn parts(&self, name: &str) -> &[Vec<VertexId>] {
        self.field(name).map_or(&[], Field::parts)
    }

    /// How many items its fields hold together.
    pub fn size(&self) -> usize {
        let in_parts = |field: &Field| field.parts().iter().map(Vec::len).sum::<usize>();
        self.0.iter().map(|(_, field)| field.vertices().len() + field.edges().len() + in_parts(field)).sum()
    }

    pub fn to_json(&self, graph: &Graph) -> serde_json::Value {
        self.0.iter().map(|(name, field)| (name.clone(), field.to_json(graph))).collect()
    }
}

pub(super) fn names_json(vertices: &[VertexId], graph: &Graph) -> serde_json::Value {
    vertices.iter().map(|&vertex| graph.vertex(vertex).name.as_str()).collect()
}

/// The best solution so far, and proven bounds on the optimum.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub status: Status,
    /// What the solution is proven to guarantee, so one of the two bounds. Present exactly when the solution is.
    pub value: Option<Number>,
    pub lower: Option<Number>,
    pub upper: Option<Number>,
    pub solution: Option<Solution>,
}
