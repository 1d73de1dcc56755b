//! What a viewer asks about an answer that is on screen, and what the problem says to that.

use serde::{Deserialize, Serialize};

use super::{Mark, Sentence};
use crate::graph::VertexId;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Probe {
    /// Distinct vertices that are selected or pointed at, in the order of choosing.
    Look(Vec<VertexId>),
    /// Does this group, which need not be the answer's, still hold together once these members are knocked out?
    Without { group: Vec<VertexId>, removed: Vec<VertexId> },
    /// One point of a frontier and one of its objectives, by their places.
    Point { point: usize, objective: usize },
}

/// Words and further marks, shown with the answer for as long as the probe lasts.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Aside {
    pub sentence: Sentence,
    pub marks: Vec<Mark>,
    /// Whether there is more to say about the same vertex together with a second one.
    pub takes_partner: bool,
}

impl Aside {
    pub fn new(sentence: Sentence, marks: Vec<Mark>) -> Self {
        Self { sentence, marks, takes_partner: false }
    }

    /// Adds its marks to a view's, in place of those that give way.
    pub fn lay_over(&self, marks: &mut Vec<Mark>) {
        marks.retain(|mark| !mark.gives_way);
        marks.extend_from_slice(&self.marks);
    }
}
