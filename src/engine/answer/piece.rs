//! A vertex, an edge or a vertex in a part, as one item of a move, a mark or a solution.

use crate::graph::{Graph, Pair, VertexId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Piece {
    Vertex(VertexId),
    /// It need not be in the graph.
    Edge(Pair),
    /// A part, from 0, and one of its members.
    Painted(u32, VertexId),
    /// From its tail to its head, with how often it was chosen before.
    Arc(Pair, u32),
    /// One of the leader's variables in a program, from 0, and its value.
    Value(u32, i64),
}

/// A, B, …, Z, AA: what a part is called. Numbers would be taken for the names of vertices.
pub fn part_name(part: u32) -> String {
    let letter = char::from(b'A' + (part % 26) as u8);
    if part < 26 { letter.into() } else { format!("{}{letter}", part_name(part / 26 - 1)) }
}

impl Piece {
    pub fn between(first: VertexId, second: VertexId) -> Self {
        Self::Edge((first.min(second), first.max(second)))
    }

    /// The repeats of an arc must be next to each other.
    pub fn of_arcs(arcs: &[Pair]) -> Vec<Self> {
        let repeats = arcs.chunk_by(|first, second| first == second);
        repeats.flat_map(|same| same.iter().zip(0..).map(|(&arc, before)| Self::Arc(arc, before))).collect()
    }

    /// The vertex, or both ends.
    pub fn vertices(self) -> impl Iterator<Item = VertexId> {
        match self {
            Self::Vertex(vertex) | Self::Painted(_, vertex) => [vertex; 2].into_iter().take(1),
            Self::Edge((first, second)) | Self::Arc((first, second), _) => [first, second].into_iter().take(2),
            Self::Value(..) => [0; 2].into_iter().take(0),
        }
    }

    pub fn pair(self) -> Option<Pair> {
        match self {
            Self::Vertex(_) | Self::Painted(..) | Self::Value(..) => None,
            Self::Edge(pair) | Self::Arc(pair, _) => Some(pair),
        }
    }

    pub fn value(self) -> Option<i64> {
        if let Self::Value(_, value) = self { Some(value) } else { None }
    }

    /// The part and its member.
    pub fn painted(self) -> Option<(u32, VertexId)> {
        if let Self::Painted(part, vertex) = self { Some((part, vertex)) } else { None }
    }

    /// "a", "a–b" or "a in C", as the picture has them.
    pub fn label(self, graph: &Graph) -> String {
        let joint = if matches!(self, Self::Arc(..)) && graph.is_directed() { "→" } else { "–" };
        let names = self.vertices().map(|vertex| graph.vertex(vertex).label()).collect::<Vec<_>>().join(joint);
        if let Self::Painted(part, _) = self { format!("{names} in {}", part_name(part)) } else { names }
    }

    /// The same piece under another numbering, if it is all there.
    pub fn carried(self, successor: impl Fn(VertexId) -> Option<VertexId>) -> Option<Self> {
        Some(match self {
            Self::Vertex(vertex) => Self::Vertex(successor(vertex)?),
            Self::Edge((first, second)) => Self::between(successor(first)?, successor(second)?),
            Self::Painted(part, vertex) => Self::Painted(part, successor(vertex)?),
            Self::Arc((tail, head), before) => Self::Arc((successor(tail)?, successor(head)?), before),
            Self::Value(..) => self,
        })
    }
}
