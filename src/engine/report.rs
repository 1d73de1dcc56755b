//! The checked answer to a question.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::answer::{Named, Outcome, Presentation, Solution, Status};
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
        serde_json::to_value(self.written(graph)).expect("every key is a text")
    }

    #[doc(hidden)]
    pub fn written<'own>(&'own self, graph: &'own Graph) -> Written<'own> {
        let parameters = self.arguments.settings().map(|(name, argument)| match argument {
            Argument::Number(number) => (name, number.to_json()),
            Argument::Word(word) => (name, word.as_str().into()),
            Argument::Switch(is_on) => (name, (*is_on).into()),
            Argument::Vertex(vertex) => (name, graph.vertex(*vertex).name.as_str().into()),
            Argument::Vertices(vertices) => (name, Named(vertices, graph).to_json()),
            Argument::Edges(edges) => {
                let end = |vertex| &graph.vertex(vertex).name;
                (name, edges.iter().map(|&((from, to), price)| json!([end(from), end(to), price.to_json()])).collect())
            }
        });
        let outcome = &self.outcome;
        Written {
            problem: &self.problem,
            parameters: parameters.collect(),
            status: outcome.status.id(),
            value: outcome.value.map(Number::to_json),
            lower: outcome.lower.map(Number::to_json),
            upper: outcome.upper.map(Number::to_json),
            seconds: (self.seconds * 1e6).round() / 1e6,
            solution: outcome.solution.as_ref().map(|solution| Named(solution, graph)),
            curve: None,
        }
    }
}

/// A report in the form of JSON. The names of the fields are released.
#[derive(Serialize)]
pub struct Written<'own> {
    problem: &'own str,
    pub parameters: Value,
    status: &'static str,
    value: Option<Value>,
    lower: Option<Value>,
    upper: Option<Value>,
    seconds: f64,
    solution: Option<Named<'own, Solution>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub curve: Option<Vec<WrittenPoint<'own>>>,
}

#[derive(Serialize)]
pub struct WrittenPoint<'own> {
    parameter: Value,
    lower: Option<Value>,
    upper: Option<Value>,
    solution: Option<Named<'own, Solution>>,
}

impl Written<'_> {
    pub fn to_line(&self) -> String {
        serde_json::to_string(self).expect("every key is a text") + "\n"
    }
}

impl CurvePoint {
    pub fn written<'own>(&'own self, graph: &'own Graph) -> WrittenPoint<'own> {
        WrittenPoint {
            parameter: self.parameter.to_json(),
            lower: self.outcome.lower.map(Number::to_json),
            upper: self.outcome.upper.map(Number::to_json),
            solution: self.outcome.solution.as_ref().map(|solution| Named(solution, graph)),
        }
    }
}
