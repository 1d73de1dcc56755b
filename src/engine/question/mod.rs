//! What can be asked: problems' descriptions as plain data, and questions checked against them.
//!
//! Nothing here knows a solver, so the page builds its forms and checks their input without linking one.

pub mod aims;
mod arguments;
mod data;
mod description;
pub mod lengths;
pub mod names;
pub mod pairs;
mod parameter;
mod play;
pub mod vectors;

use std::collections::BTreeMap;

pub use aims::Aim;
pub use arguments::{Argument, Arguments, Mistake};
pub use data::{Instance, VertexAttribute};
pub use description::{Description, Family, Kinship};
pub use parameter::{Cases, Choice, INFINITY, Kind, Most, Parameter, Range, Slider};
pub use play::{Pieces, Play};
use serde::{Deserialize, Serialize};
pub use vectors::VALUES;

use crate::algebra;
pub use crate::answer::Sense;

/// A problem's id and its parameters, as `tightknit problems` lists them. Those left out take their defaults.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Question {
    #[doc(hidden)]
    pub problem: String,
    /// Each value as it was typed.
    #[doc(hidden)]
    pub parameters: BTreeMap<String, String>,
}

impl Question {
    /// Asks the problem with this id, such as `club-interdiction`.
    pub fn new(problem: &str) -> Self {
        Self { problem: problem.to_owned(), parameters: BTreeMap::new() }
    }

    #[doc(hidden)]
    pub fn of_program(text: &str) -> Self {
        Self::new(algebra::PROBLEM).with(algebra::PARAMETER, text)
    }

    /// Sets a parameter, written as on the command line.
    #[must_use]
    pub fn with(mut self, parameter: &str, value: impl ToString) -> Self {
        self.parameters.insert(parameter.to_owned(), value.to_string());
        self
    }
}
