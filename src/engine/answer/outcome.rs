//! What a solver has found and proved.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Named, Piece};
use crate::graph::{Graph, Pair, VertexId};
use crate::number::Number;
use crate::order::Ordered;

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

/// The probability 1 in a [`Lottery`].
pub const CERTAIN: u32 = 1_000_000_000;

/// Arcs, each with its probability.
pub type Lottery = Vec<(Pair, u32)>;

/// A value for each objective, and one solution that attains them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FrontierPoint {
    pub vector: Vec<Number>,
    pub solution: Solution,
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
    /// In rising order, each from its tail to its head, and as often as it is chosen.
    Arcs(Vec<Pair>),
    /// In order along a path.
    Path(Vec<VertexId>),
    /// A lottery for each unit of a budget.
    Policy(Vec<Lottery>),
    /// Points of which none matches another in every objective.
    Frontier(Vec<FrontierPoint>),
    /// The live arcs of each scenario, by rising head. All the solutions of a run share them.
    Scenarios(Arc<Vec<Vec<Pair>>>),
    /// The values of a program's variables, in their order.
    Integers(Vec<i64>),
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

    /// Likewise.
    pub fn arcs(&self) -> &[Pair] {
        if let Self::Arcs(arcs) = self { arcs } else { &[] }
    }

    /// Likewise.
    pub fn integers(&self) -> &[i64] {
        if let Self::Integers(values) = self { values } else { &[] }
    }

    pub fn pieces(&self) -> Vec<Piece> {
        if let Self::Integers(values) = self {
            return (0..).zip(values).map(|(place, &value)| Piece::Value(place, value)).collect();
        }
        if let Self::Arcs(arcs) = self {
            return Piece::of_arcs(arcs);
        }
        let painted =
            self.parts().iter().zip(0..).flat_map(|(members, part)| members.iter().map(move |&own| (part, own)));
        let vertices = self.vertices().iter().copied().map(Piece::Vertex);
        let edges = self.edges().iter().copied().map(Piece::Edge);
        vertices.chain(edges).chain(painted.map(|(part, vertex)| Piece::Painted(part, vertex))).collect()
    }

    pub fn to_json(&self, graph: &Graph) -> Value {
        Named(self, graph).to_json()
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
        parts.order_by(|first, second| second.len().cmp(&first.len()).then_with(|| first.cmp(second)));
        self.0.push((name.to_owned(), Field::Parts(parts)));
        self
    }

    #[must_use]
    pub fn with_arcs(self, name: &str, mut arcs: Vec<Pair>) -> Self {
        arcs.sort_unstable();
        self.with(name, Field::Arcs(arcs))
    }

    #[must_use]
    pub fn with(mut self, name: &str, field: Field) -> Self {
        self.0.push((name.to_owned(), field));
        self
    }

    /// The arcs of this name, or nothing.
    pub fn arcs(&self, name: &str) -> &[Pair] {
        self.field(name).map_or(&[], Field::arcs)
    }

    /// Its points, if it is a frontier.
    pub fn frontier(&self) -> Option<&[FrontierPoint]> {
        if let [(_, Field::Frontier(points))] = &self.0[..] { Some(points) } else { None }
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
        let size = |field: &Field| match field {
            Field::Vertices(vertices) | Field::Path(vertices) => vertices.len(),
            Field::Edges(pairs) | Field::Arcs(pairs) => pairs.len(),
            Field::Parts(parts) => parts.iter().map(Vec::len).sum(),
            Field::Policy(policy) => policy.iter().map(Vec::len).sum(),
            // They are the data of the question, and no choice.
            Field::Scenarios(_) => 0,
            Field::Integers(values) => values.len(),
            Field::Frontier(points) => points.iter().map(|point| point.vector.len() + point.solution.size()).sum(),
        };
        self.0.iter().map(|(_, field)| size(field)).sum()
    }
}

/// The best solution so far, and proven bounds on the optimum.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub status: Status,
    /// What the solution is proven to guarantee, so one of the two bounds. Present exactly when the solution is.
    /// For a frontier it is the number of points, and there are no bounds until the frontier is whole.
    pub value: Option<Number>,
    pub lower: Option<Number>,
    pub upper: Option<Number>,
    pub solution: Option<Solution>,
}

impl Outcome {
    pub fn has_frontier(&self) -> bool {
        self.solution.as_ref().is_some_and(|solution| solution.frontier().is_some())
    }
}
