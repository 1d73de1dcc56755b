//! Items that reach targets. Everything is by vertex, and one that is no item reaches nothing.

use crate::graph::VertexId;
use crate::number::Number;

#[derive(Clone, Debug)]
pub struct Sites {
    /// The targets of each item, each once.
    pub reach: Vec<Vec<VertexId>>,
    /// The chance that an item wins each of its targets. In coverage all are 1.
    pub chances: Vec<f64>,
    /// What a target is worth, in whole units. They add up to less than 2^50.
    pub profits: Vec<f64>,
    /// What a unit is to the user. With chances, a value is rounded to the nearest unit, so that should be tiny.
    pub unit: Number,
}
