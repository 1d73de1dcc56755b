//! Solutions as JSON, in which vertices go by their names.
//!
//! They are written as a stream. A rumour's scenarios can hold millions of arcs, which as a tree would take gigabytes.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use serde_json::Value;

use super::{CERTAIN, Field, FrontierPoint, Lottery, Solution};
use crate::graph::{Graph, Pair, VertexId};

/// Part of a solution, with the graph that names its vertices.
pub struct Named<'own, Item: ?Sized>(pub &'own Item, pub &'own Graph);

impl<Item: ?Sized> Named<'_, Item>
where
    Self: Serialize,
{
    pub fn to_json(&self) -> Value {
        serde_json::to_value(self).expect("every key is a text")
    }
}

impl Serialize for Named<'_, VertexId> {
    fn serialize<Out: Serializer>(&self, out: Out) -> Result<Out::Ok, Out::Error> {
        out.serialize_str(&self.1.vertex(*self.0).name)
    }
}

impl Serialize for Named<'_, Pair> {
    fn serialize<Out: Serializer>(&self, out: Out) -> Result<Out::Ok, Out::Error> {
        out.collect_seq([&self.0.0, &self.0.1].map(|end| Named(end, self.1)))
    }
}

impl<'own, Item> Serialize for Named<'own, Vec<Item>>
where
    Named<'own, Item>: Serialize,
{
    fn serialize<Out: Serializer>(&self, out: Out) -> Result<Out::Ok, Out::Error> {
        out.collect_seq(self.0.iter().map(|item| Named(item, self.1)))
    }
}

impl Serialize for Named<'_, Field> {
    fn serialize<Out: Serializer>(&self, out: Out) -> Result<Out::Ok, Out::Error> {
        let graph = self.1;
        let odds = |lottery: &Lottery| {
            let name = |vertex: VertexId| graph.vertex(vertex).name.as_str();
            let entry = |&((tail, head), chance): &(Pair, u32)| {
                (name(tail), name(head), f64::from(chance) / f64::from(CERTAIN))
            };
            Vec::from_iter(lottery.iter().map(entry))
        };
        match self.0 {
            Field::Vertices(vertices) | Field::Path(vertices) => Named::<Vec<VertexId>>(vertices, graph).serialize(out),
            Field::Edges(pairs) | Field::Arcs(pairs) => Named::<Vec<Pair>>(pairs, graph).serialize(out),
            Field::Parts(parts) => Named::<Vec<Vec<VertexId>>>(parts, graph).serialize(out),
            Field::Scenarios(scenarios) => Named::<Vec<Vec<Pair>>>(scenarios, graph).serialize(out),
            Field::Frontier(points) => Named::<Vec<FrontierPoint>>(points, graph).serialize(out),
            Field::Policy(policy) => out.collect_seq(policy.iter().map(odds)),
            Field::Integers(values) => values.serialize(out),
        }
    }
}

impl Serialize for Named<'_, FrontierPoint> {
    fn serialize<Out: Serializer>(&self, out: Out) -> Result<Out::Ok, Out::Error> {
        let mut fields = out.serialize_map(None)?;
        fields.serialize_entry("vector", &self.0.vector.iter().map(|value| value.to_json()).collect::<Value>())?;
        for (name, field) in &self.0.solution.0 {
            fields.serialize_entry(name, &Named(field, self.1))?;
        }
        fields.end()
    }
}

impl Serialize for Named<'_, Solution> {
    fn serialize<Out: Serializer>(&self, out: Out) -> Result<Out::Ok, Out::Error> {
        out.collect_map(self.0.0.iter().map(|(name, field)| (name, Named(field, self.1))))
    }
}
