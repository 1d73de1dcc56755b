//! Solutions from JSON, in which vertices go by their names.

use rustc_hash::FxHashMap;
use serde_json::Value as Json;

use super::{CERTAIN, Field, FrontierPoint, Solution};
use crate::graph::{Graph, Pair, VertexId};
use crate::number::Number;

/// The kinds of field as a saved file names them, and the fields of each kind in an answer. Any other holds vertices.
pub const KINDS: [(&str, &[&str]); 9] = [
    ("edges", &["edges", "added_edges", "deleted_edges"]),
    ("parts", &["parts"]),
    ("arcs", &["hits", "fortified_edges"]),
    ("path", &["path"]),
    ("policy", &["policy"]),
    ("frontier", &["frontier"]),
    ("scenarios", &["scenarios"]),
    ("integers", &["x", "y"]),
    ("vertices", &[]),
];

type Read<Item> = Result<Item, String>;

pub struct Names<'graph>(FxHashMap<&'graph str, VertexId>);

pub fn each<Item>(list: &Json, read: impl Fn(&Json) -> Read<Item>) -> Read<Vec<Item>> {
    list.as_array().ok_or_else(|| expected("a list", list))?.iter().map(read).collect()
}

fn expected(what: &str, found: &Json) -> String {
    format!("{} stands where {what} belongs", found.to_string().chars().take(60).collect::<String>())
}

/// The likeliest number that JSON would write like this.
pub fn number(json: &Json) -> Read<Number> {
    Number::readings(json, 1).first().copied().ok_or_else(|| expected("a number", json))
}

impl<'graph> Names<'graph> {
    pub fn of(graph: &'graph Graph) -> Self {
        Self(graph.vertices_by_name())
    }

    pub fn vertex(&self, name: &Json) -> Read<VertexId> {
        let text = name.as_str().ok_or_else(|| expected("a vertex's name in quotes", name))?;
        self.0.get(text).copied().ok_or_else(|| format!("the graph has no vertex {name}"))
    }

    pub fn vertices(&self, names: &Json) -> Read<Vec<VertexId>> {
        each(names, |name| self.vertex(name))
    }

    fn pairs(&self, list: &Json) -> Read<Vec<Pair>> {
        each(list, |ends| {
            <[_; 2]>::try_from(self.vertices(ends)?).map(Into::into).map_err(|_| expected("an edge", ends))
        })
    }

    /// Adds a field of any of the [`KINDS`] but a frontier, whose points each format writes in its own way.
    pub fn add(&self, solution: Solution, name: &str, kind: &str, content: &Json) -> Read<Solution> {
        let chance = |entry: &Json| {
            if !entry[3].is_null() {
                return Err(expected("an arc with its probability", entry));
            }
            let share = entry[2].as_f64().filter(|share| (0.0..=1.0).contains(share));
            let share = share.ok_or_else(|| expected("a probability", &entry[2]))?;
            Ok(((self.vertex(&entry[0])?, self.vertex(&entry[1])?), (share * f64::from(CERTAIN)).round() as u32))
        };
        let integer = |value: &Json| value.as_i64().ok_or_else(|| expected("a whole number", value));
        Ok(match kind {
            "edges" => solution.with_edges(name, &self.pairs(content)?),
            "parts" => solution.with_parts(name, &each(content, |part| self.vertices(part))?),
            "arcs" => solution.with_arcs(name, self.pairs(content)?),
            "path" => solution.with(name, Field::Path(self.vertices(content)?)),
            "policy" => solution.with(name, Field::Policy(each(content, |lottery| each(lottery, chance))?)),
            "scenarios" => solution.with(name, Field::Scenarios(each(content, |live| self.pairs(live))?.into())),
            "integers" => solution.with(name, Field::Integers(each(content, integer)?)),
            _ => solution.with_vertices(name, &self.vertices(content)?),
        })
    }

    /// Reads what [`super::Named`] writes.
    pub fn solution(&self, fields: &Json) -> Read<Solution> {
        let point = |point: &Json| {
            Ok(FrontierPoint { vector: each(&point["vector"], number)?, solution: self.solution(point)? })
        };
        let fields = fields.as_object().ok_or_else(|| expected("a solution", fields))?;
        fields.iter().filter(|&(name, _)| name != "vector").try_fold(
            Solution::default(),
            |solution, (name, content)| {
                let kind = KINDS.iter().find(|(_, names)| names.contains(&name.as_str()));
                match kind.map_or("vertices", |&(kind, _)| kind) {
                    "frontier" => each(content, point).map(|points| solution.with(name, Field::Frontier(points))),
                    kind => self.add(solution, name, kind, content),
                }
                .map_err(|cause| format!("in \"{name}\", {cause}"))
            },
        )
    }
}
