//! What a problem reads from a document: its kind of instance, and the numbers on the vertices.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::{VALUES, vectors};
use crate::answer::{Mark, Role};
use crate::graph::{Graph, Value, Vertex};
use crate::number::Number;

/// Random whole numbers go up to this, and random probabilities are multiples of 1 over it.
const STEPS: u32 = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Instance {
    Network,
    /// The vertices are items with a `profit` and a `weight`, and edges play no part. They are drawn as bars.
    Items,
    /// A graph with two sides, whose edges have lists of `values`.
    Sides,
    /// The text of a program, in a parameter. The graph plays no part.
    Program,
}

impl Instance {
    /// What a graph looks like.
    pub fn of(graph: &Graph) -> Self {
        let has = |name| graph.vertices().any(|vertex| vertex.attributes.get(name).is_some());
        if graph.edges().len() == 0 && has("profit") && has("weight") { Self::Items } else { Self::Network }
    }
}

/// A number that a problem reads from each vertex.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VertexAttribute {
    pub name: String,
    /// How the picture shows it, if by a mark.
    pub role: Option<Role>,
    /// Whether it is at most 1.
    is_probability: bool,
    /// The `role` of the vertices that need none.
    unread_role: Option<String>,
}

impl VertexAttribute {
    pub const USUAL_PROBABILITY: f64 = 0.5;

    pub fn new(name: &str, role: Option<Role>) -> Self {
        Self { name: name.into(), role, is_probability: false, unread_role: None }
    }

    pub fn weight() -> Self {
        Self::new("weight", Some(Role::Shade))
    }

    pub fn cost() -> Self {
        Self::new("cost", Some(Role::Size))
    }

    pub fn values() -> Self {
        Self::new(VALUES, None)
    }

    /// Whether it is a list of numbers, for which nothing stands in.
    pub fn is_list(&self) -> bool {
        self.name == VALUES
    }

    pub fn probability() -> Self {
        Self { is_probability: true, ..Self::new("probability", Some(Role::Size)) }
    }

    #[must_use]
    pub fn unless_role(self, role: &str) -> Self {
        Self { unread_role: Some(role.into()), ..self }
    }

    pub fn is_read_from(&self, vertex: &Vertex) -> bool {
        let roles = self.unread_role.as_ref().zip(vertex.attributes.get("role"));
        roles.is_none_or(|(unread, own)| !own.to_string().eq_ignore_ascii_case(unread))
    }

    /// What a vertex without it counts.
    pub fn usual(&self) -> f64 {
        if self.is_probability { Self::USUAL_PROBABILITY } else { 1.0 }
    }

    fn accepts(&self, value: &Value) -> bool {
        if self.is_list() {
            return vectors::length(Some(value)).is_some();
        }
        value.as_number().is_some_and(|number| number >= 0.0 && (number <= 1.0 || !self.is_probability))
    }

    /// Draws a value for each vertex that has no usable one. A missing `attack_cost` or the like is left at 1, as
    /// budgets count on that.
    pub fn fill(&self, graph: &mut Graph, random: &mut Rng) {
        if self.is_list() {
            for (vertex, list) in vectors::missing(graph.vertices().map(|vertex| vertex.attributes.get(VALUES)), random)
            {
                graph.vertex_mut(vertex).attributes.set(VALUES.into(), list);
            }
            return;
        }
        for vertex in 0..graph.vertex_count() as u32 {
            let attributes = &mut graph.vertex_mut(vertex).attributes;
            if self.wants_filling(attributes.get(&self.name)) {
                let drawn = f64::from(random.u32(1..=STEPS)) / if self.is_probability { STEPS.into() } else { 1.0 };
                attributes.set(self.name.as_str().into(), Value::Number(drawn));
            }
        }
    }

    pub fn wants_filling(&self, value: Option<&Value>) -> bool {
        value.map_or(!self.is_price(), |value| !self.accepts(value))
    }

    /// Whether it is what a player pays for an item.
    fn is_price(&self) -> bool {
        self.name.ends_with("_cost")
    }

    /// There is none if all vertices are alike, or a value cannot be used.
    pub(super) fn mark(&self, graph: &Graph) -> Option<Mark> {
        if self.is_list() {
            return vectors::vertex_mark(graph);
        }
        // The picture needs no more places than these.
        let (role, millionths) = (self.role?, |value: f64| Number::new((value * 1e6).round() as i64, 1_000_000));
        let read = graph.vertices().map(|vertex| match vertex.attributes.get(&self.name) {
            Some(value) => value.as_number().filter(|_| self.accepts(value)).map(millionths),
            None => Some(millionths(self.usual())),
        });
        let values = read.collect::<Option<Vec<_>>>()?;
        let (least, most) = (*values.iter().min()?, *values.iter().max()?);
        let (label, all) = (format!("{}, {least} to {most}", self.name), Vec::from_iter(graph.compact().vertices()));
        (least < most).then(|| Mark { values, ..Mark::new(role, label, &all) })
    }
}
