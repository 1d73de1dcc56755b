//! How a person answers a problem by hand.

use serde::{Deserialize, Serialize};

use super::{lengths, names, pairs};
use crate::answer::{Field, Piece, Plotted, Role};
use crate::graph::{Graph, Pair};

/// The kind of move that a person makes, and its words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Play {
    pub pieces: Pieces,
    /// The part of a solution that a move stands for: "deleted".
    pub field: String,
    /// For the legend: "your deletions".
    pub label: String,
    /// "Click vertices to delete them."
    pub prompt: String,
    /// The verb for making a piece part of the move: "Delete".
    pub put: String,
    /// The verb for the opposite: "Put back".
    pub take: String,
    /// Where to look for a piece, for the first hint. It must hold whatever the parameters are.
    pub advice: String,
}

/// What a move is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Pieces {
    /// A set of vertices, drawn in this role.
    Vertices(Role),
    /// Edges of the graph, to be cut.
    Edges,
    /// Edges that the graph lacks, to be built.
    NewEdges,
    /// Vertices, each painted in the colour of a part, or of several.
    Parts { may_overlap: bool },
    /// Arcs of the graph, each as often as it is hit. An undirected edge has its lower end first.
    Hits,
    /// Arcs of the graph, to be protected. An undirected edge is two.
    Shields,
    /// Edges of the graph, to pair their ends.
    Pairings,
    /// A whole number for each of the leader's variables in a program.
    Values,
}

impl Pieces {
    pub fn role(self) -> Role {
        match self {
            Self::Vertices(role) => role,
            Self::Edges => Role::Cut,
            Self::NewEdges => Role::Added,
            Self::Parts { .. } => Role::Parts,
            Self::Hits => Role::Hit,
            Self::Shields => Role::Shield,
            Self::Pairings => Role::Paired,
            Self::Values => Role::Plotted(Plotted::Point),
        }
    }

    pub fn are_arcs(self) -> bool {
        matches!(self, Self::Hits | Self::Shields)
    }

    /// The piece that leads from one vertex to another.
    pub fn joining(self, (from, to): Pair, graph: &Graph) -> Piece {
        match self {
            Self::Hits if !graph.is_directed() => Piece::Arc((from.min(to), from.max(to)), 0),
            Self::Hits | Self::Shields => Piece::Arc((from, to), 0),
            _ => Piece::between(from, to),
        }
    }

    /// How often it makes sense to choose an arc.
    pub fn most_repeats(self, (tail, head): Pair, graph: &Graph) -> usize {
        let edge = graph.find_edge(tail, head).and_then(|edge| graph.edge(edge)).filter(|_| self == Self::Hits);
        edge.and_then(|edge| lengths::rows(edge.attributes)).map_or(1, |rows| rows.len().max(2) - 1)
    }

    /// Whether the piece is of this kind in this graph.
    pub fn admit(self, piece: Piece, graph: &Graph) -> bool {
        let is_there = piece.vertices().all(|vertex| (vertex as usize) < graph.vertex_count());
        is_there
            && match (self, piece) {
                (Self::Vertices(_), _) => matches!(piece, Piece::Vertex(_)),
                (Self::Parts { .. }, _) => piece.painted().is_some(),
                (Self::Hits | Self::Shields, Piece::Arc(arc, before)) => {
                    graph.find_edge(arc.0, arc.1).is_some()
                        && self.joining(arc, graph) == Piece::Arc(arc, 0)
                        && (before == 0 || self == Self::Hits)
                }
                (Self::Values, _) => piece.value().is_some(),
                (Self::Edges | Self::NewEdges | Self::Pairings, Piece::Edge(pair)) => {
                    pair.0 < pair.1 && graph.compact().has_pair(pair) == (self != Self::NewEdges)
                }
                _ => false,
            }
    }

    /// A move as it travels.
    pub fn field(self, pieces: &[Piece]) -> Field {
        match self {
            Self::Vertices(_) => Field::Vertices(pieces.iter().flat_map(|piece| piece.vertices()).collect()),
            Self::Values => Field::Integers(pieces.iter().filter_map(|piece| piece.value()).collect()),
            Self::Edges | Self::NewEdges | Self::Pairings => {
                Field::Edges(pieces.iter().filter_map(|piece| piece.pair()).collect())
            }
            Self::Hits | Self::Shields => Field::Arcs(pieces.iter().filter_map(|piece| piece.pair()).collect()),
            Self::Parts { .. } => {
                let mut parts = Vec::new();
                for (part, vertex) in pieces.iter().filter_map(|piece| piece.painted()) {
                    parts.resize(parts.len().max(part as usize + 1), Vec::new());
                    parts[part as usize].push(vertex);
                }
                Field::Parts(parts)
            }
        }
    }

    /// A move as a link's `attempt` has it.
    pub fn write(self, pieces: &[Piece], graph: &Graph) -> String {
        match self.field(pieces) {
            Field::Vertices(vertices) => names::of(&vertices, graph),
            Field::Edges(edges) | Field::Arcs(edges) => pairs::of(edges, graph),
            Field::Parts(parts) => names::of_parts(&parts, graph),
            Field::Integers(values) => values.iter().map(i64::to_string).collect::<Vec<_>>().join(","),
            Field::Path(_) | Field::Policy(_) | Field::Frontier(_) | Field::Scenarios(_) => {
                unreachable!("no move is of this kind")
            }
        }
    }

    /// The pieces of a link's `attempt` in rising order, and why any had to be left out.
    pub fn read(self, list: &str, graph: &Graph) -> (Vec<Piece>, Option<String>) {
        if let Self::Vertices(_) = self {
            return (Field::Vertices(names::known(list, graph)).pieces(), names::resolve("attempt", list, graph).err());
        }
        if let Self::Parts { .. } = self {
            let (parts, flaw) = names::parts("attempt", list, graph);
            return (Field::Parts(parts).pieces(), flaw);
        }
        if self == Self::Values {
            return match list.split_terminator(',').map(|value| value.trim().parse()).collect() {
                Ok(values) => (Field::Integers(values).pieces(), None),
                Err(_) => (Vec::new(), Some("it must list whole numbers".into())),
            };
        }
        if self.are_arcs() {
            let listed = pairs::arcs(list, graph);
            let mut arcs: Vec<Pair> = listed.iter().filter_map(|&arc| self.joining(arc?, graph).pair()).collect();
            arcs.sort_unstable();
            let mut pieces = Piece::of_arcs(&arcs);
            pieces.retain(|&piece| self.admit(piece, graph));
            let flaw = (pieces.len() < listed.len()).then(|| "an item is repeated, or is no arc of the graph".into());
            return (pieces, flaw);
        }
        let known = pairs::known(list, graph).into_iter().map(|(pair, _)| Piece::Edge(pair));
        let flaw = pairs::resolve("attempt", list, self != Self::NewEdges, graph).err();
        (known.filter(|&piece| self.admit(piece, graph)).collect(), flaw)
    }
}

impl Play {
    /// A set of vertices that a solution calls its `members`.
    pub fn members(label: &str, prompt: &str, advice: &str) -> Self {
        Self {
            pieces: Pieces::Vertices(Role::Member),
            field: "members".into(),
            label: label.into(),
            prompt: prompt.into(),
            put: "Add".into(),
            take: "Take out".into(),
            advice: advice.into(),
        }
    }

    /// A set of vertices that a solution calls `deleted`.
    pub fn deletions(advice: &str) -> Self {
        Self {
            pieces: Pieces::Vertices(Role::Deleted),
            field: "deleted".into(),
            label: "your deletions".into(),
            prompt: "Click vertices to delete them.".into(),
            put: "Delete".into(),
            take: "Put back".into(),
            advice: advice.into(),
        }
    }
}
