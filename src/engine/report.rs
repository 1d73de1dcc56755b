//! The checked answer to a question.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::answer::{Outcome, Presentation, Status, names_json};
use crate::graph::Graph;
use crate::number::Number;
use crate::question::{Argument, Arguments};

/// The checked answer to a question.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    #[doc(hidden)]
    pub problem: String,
    #[doc(hidden)]
    pub arguments: Arguments,
    #[doc(hidden)]
    pub outcome: Outcome,
    #[doc(hidden)]
    pub seconds: f64,
    /// What the solver counted, which unlike the seconds is the same on every machine.
    #[doc(hidden)]
    pub work: u64,
    /// Whether the solver ran to its end. A heuristic does so without a proof.
    #[doc(hidden)]
    pub finished: bool,
    /// The bounds over time.
    #[doc(hidden)]
    pub history: Vec<Moment>,
    /// Present if the run was asked to explain itself.
    #[doc(hidden)]
    pub presentation: Option<Presentation>,
}

/// The bounds at one time.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    pub seconds: f64,
    pub lower: Option<Number>,
    pub upper: Option<Number>,
}

/// The answer at one value of a swept parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurvePoint {
    pub parameter: Number,
    pub outcome: Outcome,
    pub presentation: Option<Presentation>,
}

impl Report {
    /// Whether the answer is proven.
    pub fn status(&self) -> Status {
        self.outcome.status
    }

    /// What the solution is proven to guarantee, if there is one.
    pub fn value(&self) -> Option<f64> {
        self.outcome.value.map(Number::to_f64)
    }

    /// A proven lower bound on the optimum.
    pub fn lower(&self) -> Option<f64> {
        self.outcome.lower.map(Number::to_f64)
    }

    /// A proven upper bound on the optimum.
    pub fn upper(&self) -> Option<f64> {
        self.outcome.upper.map(Number::to_f64)
    }

    /// What `tightknit solve --json` prints, solution included. `graph` must be the one that was solved.
    pub fn to_json(&self, graph: &Graph) -> Value {
        let parameters = self.arguments.settings().map(|(name, argument)| match argument {
            Argument::Number(number) => (name, number.to_json()),
            Argument::Word(word) => (name, word.as_str().into()),
            Argument::Switch(is_on) => (name, (*is_on).into()),
            Argument::Vertex(vertex) => (name, graph.vertex(*vertex).name.as_str().into()),
            Argument::Vertices(vertices) => (name, names_json(vertices, graph)),
            Argument::Edges(edges) => {
                let end = |vertex| &graph.vertex(vertex).name;
                (name, edges.iter().map(|&((from, to), price)| json!([end(from), end(to), price.to_json()])).collect())
            }
        });
        json!({
            "problem": self.problem,
            "parameters": parameters.collect::<Value>(),
            "status": self.outcome.status.id(),
            "value": self.outcome.value.map(Number::to_json),
            "lower": self.outcome.lower.map(Number::to_json),
            "upper": self.outcome.upper.map(Number::to_json),
            "seconds": (self.seconds * 1e6).round() / 1e6,
            "solution": self.outcome.solution.as_ref().map(|solution| solution.to_json(graph)),
        })
    }
}

impl CurvePoint {
    pub fn to_json(&self, graph: &Graph) -> Value {
        json!({
            "parameter": self.parameter.to_json(),
            "lower": self.outcome.lower.map(Number::to_json),
            "upper": self.outcome.upper.map(Number::to_json),
            "solution": self.outcome.solution.as_ref().map(|solution| solution.to_json(graph)),
        })
    }
}
