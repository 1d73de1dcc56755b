//! What the page and its workers say to each other. Both come from one build, so the bytes carry no version.
//!
//! A worker takes requests one at a time, and ends its replies to each with [`Reply::Done`].

pub mod arranging;
pub mod exporting;
pub mod inspecting;
pub mod sharing;

use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::answer::{Aside, Judgement, Outcome, Probe, Story, Turn};
use crate::document::Document;
use crate::error::Error;
use crate::formats::{Options, Reading};
use crate::graph::Graph;
use crate::layout::Point;
use crate::question::{Aim, Description, Question};
use crate::report::{CurvePoint, Report};
use crate::teaching::Library;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Request {
    Describe,
    /// Reads a graph's file, and any vertex table beside it, and lays it out. Each file has a name and a size.
    /// Their bytes travel beside the message, one file after another, so the page never copies them.
    Read {
        files: Vec<(String, usize)>,
        options: Options,
    },
    /// The table's bytes travel beside the message.
    AddVertexTable {
        document: Document,
        file_name: String,
    },
    Arrange(Arc<Graph>),
    /// Solves something small, so that the browser has optimised the solvers by the time they are needed.
    Warm,
    /// Without a graph, the question is about the last one that this worker was sent.
    Solve {
        graph: Option<Arc<Graph>>,
        question: Question,
    },
    /// Straight after `Solve`: proves what the answer's presentation left open, and may fill its staircase in.
    Explore {
        staircase: bool,
    },
    /// Asks about an outcome of the question. The graph may be left out as in `Solve`.
    Probe {
        graph: Option<Arc<Graph>>,
        question: Question,
        outcome: Outcome,
        probe: Probe,
    },
    /// Scores a person's move. The graph may be left out as in `Solve`.
    Try {
        graph: Option<Arc<Graph>>,
        question: Question,
        turn: Turn,
    },
    /// Solves a question for at most so much work, and records how. The graph may be left out as in `Solve`.
    Tell {
        graph: Option<Arc<Graph>>,
        question: Question,
        work: u64,
    },
    /// As `Tell`, for the answer alone.
    Attempt {
        graph: Option<Arc<Graph>>,
        question: Question,
        work: u64,
    },
    /// Asks for the lessons and explanations.
    Teach,
    Arranging(arranging::Request),
    Exporting(exporting::Request),
    Inspecting(inspecting::Request),
    Sharing(sharing::Request),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    Catalogue(Vec<Description>, Vec<Aim>),
    /// The first reply to `Read`, whether or not the file is refused.
    Reading(Reading),
    Opened(Opened),
    /// The answer so far.
    Progress(Report),
    /// The final answer. It comes again if exploring improves its presentation.
    Answer(Report),
    Point(CurvePoint),
    Aside(Option<Aside>),
    Judged(Box<Judgement>),
    Told(Report, Story),
    Library(Box<Library>),
    Arranging(arranging::Reply),
    Exporting(exporting::Reply),
    Inspecting(inspecting::Reply),
    Sharing(sharing::Reply),

    Failed(Error),
    /// The worker is beyond use, and nothing follows. Holds the cause.
    Crashed(String),
    Done,
}

/// A graph that is ready to be shown.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Opened {
    pub graph: Graph,
    pub positions: Vec<Point>,
    pub warnings: Vec<String>,
}

pub fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_stdvec(message).expect("every message is plain data")
}

pub fn decode<Message: DeserializeOwned>(bytes: &[u8]) -> Result<Message, String> {
    postcard::from_bytes(bytes).map_err(|_| "the page and its engine do not match; reload the page".into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::run::{Deadline, Run};

    #[test]
    fn a_graph_and_its_explained_report_survive_the_journey() {
        let graph = Graph::from_edges([("a", "b"), ("b", "c")]);
        let question = Question::new("club-interdiction").with("alpha", "1/3");
        let report = Run::new(&graph, &question).unwrap().explained().solve(&mut Deadline(None)).unwrap();
        let request = encode(&Request::Arrange(Arc::new(graph.clone())));
        assert!(matches!(decode(&request), Ok(Request::Arrange(sent)) if *sent == graph));
        assert!(matches!(decode(&encode(&Reply::Answer(report.clone()))), Ok(Reply::Answer(sent)) if sent == report));
        assert!(decode::<Request>(&request[..request.len() - 1]).is_err());
    }
}
