//! Writing pictures, answers and graphs for other programs, and laying out the excerpt of a huge graph.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::export::Drawing;
use crate::graph::Graph;
use crate::layout::Point;
use crate::question::Question;
use crate::report::Report;
use crate::scene::Figure;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Request {
    /// The text of a program, for its JSON.
    Program(String),
    Draw(Figure, Drawing),
    Csv(Arc<Graph>, Box<Report>),
    Json(Arc<Graph>, Box<Report>),
    /// The graph in the format with this id, with the positions as `x` and `y`.
    Graph {
        graph: Arc<Graph>,
        positions: Arc<Vec<Point>>,
        target: String,
    },
    /// The command reads the named file, unless the graph is an example.
    Command {
        graph: Arc<Graph>,
        question: Question,
        file_name: String,
    },
    Arrange(Arc<Graph>),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    Text(String),
    Graph { bytes: Vec<u8>, losses: Vec<String> },
    Command { line: String, reads_file: bool },
    Positions(Vec<Point>),
}
