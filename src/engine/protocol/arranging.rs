//! Laying graphs out and generating them.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::generate::{Generator, Recipe};
use crate::graph::{Graph, VertexId};
use crate::layout::{Arrangement, Layout, Point};
use crate::question::Question;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Request {
    LayOut(Arc<Graph>, Layout),
    LayOutByPart(Arc<Graph>, Vec<Vec<VertexId>>),
    ListGenerators,
    Generate(Recipe),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    LaidOut(Arrangement),
    Generators(Vec<Generator>),
    Generated { title: String, graph: Graph, positions: Vec<Point>, question: Option<Question> },
}
