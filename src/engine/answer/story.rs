//! How a run went, step by step, in a vocabulary that all solvers share.

use serde::{Deserialize, Serialize};

use super::{Mark, Sentence};
use crate::number::Number;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Story {
    /// The first is a [`StepKind::Start`] and the last a [`StepKind::End`].
    pub steps: Vec<Step>,
    /// The search tree as far as it was recorded. The root comes first, and a parent before its children.
    pub nodes: Vec<Node>,
    /// Of the whole run, recorded or not.
    pub counts: Counts,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub kind: StepKind,
    /// Whether the story's top level passes over it.
    pub is_detail: bool,
    pub sentence: Sentence,
    /// An inequality in the vertices' names, as plain text.
    pub formula: Option<String>,
    /// The whole picture: no step's marks depend on another's.
    pub marks: Vec<Mark>,
    /// None, or what the solver did and then what it could have done instead.
    pub variants: Vec<Variant>,
    /// Its place in [`Story::nodes`].
    pub node: u32,
    /// The bounds on the optimum once this step is done.
    pub lower: Option<Number>,
    pub upper: Option<Number>,
    /// How many steps just before this one went unrecorded, as the run was too long.
    pub skipped: u64,
}

/// One way to take a step. Its formula and marks stand in for the step's own.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Variant {
    pub name: String,
    pub words: String,
    pub formula: String,
    pub marks: Vec<Mark>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum StepKind {
    Start,
    /// The first solution.
    Guess,
    /// Vertices are ruled in or out without any search.
    Reduction,
    /// A linear program is solved, in which a vertex may be chosen in part.
    Relaxation,
    /// Something turns up that the present choice does not cope with, such as a club that is left.
    Found,
    Cut,
    Branch,
    Prune,
    /// The proven bound moves.
    Bound,
    /// A solution that beats the last one.
    Better,
    End,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Node {
    pub parent: Option<u32>,
    /// The choice that leads here from the parent: "delete 34".
    pub label: String,
    /// The step at which it appears.
    pub first_step: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counts {
    pub nodes: u64,
    pub cuts: u64,
}

impl StepKind {
    /// As links name it.
    pub fn id(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Guess => "guess",
            Self::Reduction => "reduction",
            Self::Relaxation => "relaxation",
            Self::Found => "found",
            Self::Cut => "cut",
            Self::Branch => "branch",
            Self::Prune => "prune",
            Self::Bound => "bound",
            Self::Better => "better",
            Self::End => "end",
        }
    }
}

impl Story {
    /// The step that a link means: by its number, from 1, or the first of a kind.
    pub fn find(&self, name: &str) -> Option<usize> {
        match name.parse::<usize>() {
            Ok(number) => number.checked_sub(1).filter(|&index| index < self.steps.len()),
            Err(_) => self.steps.iter().position(|step| step.kind.id() == name),
        }
    }

    /// How many steps went unrecorded in all.
    pub fn skipped(&self) -> u64 {
        self.steps.iter().map(|step| step.skipped).sum()
    }
}
