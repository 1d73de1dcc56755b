//! What makes a part, and what is asked of the parts together.

use std::sync::Arc;

use crate::graph::Compact;
use crate::problems::find::dense::model::Model;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Paths of at most so many edges inside the part join its members.
    Club(usize),
    /// Likewise, by paths anywhere in the graph.
    DistanceClique(usize),
    /// A quasi-clique's own `connected` is always off here, as [`Rule`] has that switch for every shape.
    Dense(Model),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rule {
    pub shape: Shape,
    /// Whether each part must be in one piece.
    pub connected: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    #[default]
    Auto,
    /// For clubs.
    BallCover,
    /// For cliques.
    Tabu,
}

/// A graph to be split into the fewest parts.
#[derive(Clone, Debug)]
pub struct Split {
    pub graph: Arc<Compact>,
    pub rule: Rule,
    /// A cover, not a partition.
    pub may_overlap: bool,
    pub method: Method,
}

impl Rule {
    /// "2-club", "connected 2-plex"
    pub fn noun(self) -> String {
        let connected = if self.connected { "connected " } else { "" };
        match self.shape {
            Shape::Club(s) => format!("{s}-club"),
            Shape::Dense(Model::Clique) => Model::Clique.noun(),
            Shape::DistanceClique(s) => format!("{connected}distance-{s} clique"),
            Shape::Dense(model) => format!("{connected}{}", model.noun()),
        }
    }

    /// No two members of a part are more hops apart in the graph than this. `None` if they need no path at all.
    pub fn span(self) -> Option<usize> {
        match self.shape {
            Shape::Club(s) | Shape::DistanceClique(s) => Some(s),
            Shape::Dense(Model::Clique | Model::Plex(1) | Model::Bundle(1) | Model::Defective(0)) => Some(1),
            Shape::Dense(Model::Quasi { gamma, .. }) if gamma.is_whole() => Some(1),
            Shape::Dense(_) if !self.connected => None,
            // The end of a shortest path of d edges misses d - 1 of its vertices, and d(d - 1)/2 edges are missing.
            Shape::Dense(Model::Plex(s) | Model::Bundle(s)) => Some(s),
            Shape::Dense(Model::Defective(k)) => Some((1 + 8 * k as u64).isqrt().div_ceil(2) as usize),
            Shape::Dense(Model::Quasi { .. }) => Some(i32::MAX as usize),
        }
    }
}
