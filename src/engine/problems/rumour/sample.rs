//! The scenarios that a rumour spreads in.

use crate::graph::VertexId;

#[derive(Clone, Debug)]
pub struct Sample {
    pub vertex_count: usize,
    /// For each scenario and vertex, the one vertex that it listens to, or `NO_VERTEX`.
    pub parents: Vec<Vec<VertexId>>,
}
