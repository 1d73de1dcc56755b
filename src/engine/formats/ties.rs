//! Edges that wait until the whole file is read, because only then are the names and the directions known.

use std::sync::Arc;

use super::assembler::{Assembler, Event, Place, check_declared};
use super::naming::labels_are_names;
use super::source::{Fault, quoted};
use crate::graph::MOST_EDGES;
use crate::graph::{Attributes, Value, VertexId};

/// A relation's name is copied to each of its edges, so a long one would multiply the size of the file.
pub const LONGEST_RELATION: usize = 200;

const DOUBLED: Event = Event(
    "undirected edge among arcs became two opposite arcs",
    "undirected edges among arcs became two opposite arcs each",
);

pub struct Tie {
    pub ends: [VertexId; 2],
    /// Of its line, or its place in a list.
    pub number: u32,
    pub is_arc: bool,
    pub attributes: Attributes,
}

#[derive(Default)]
pub struct Ties(pub Vec<Tie>);

impl Ties {
    pub fn add(&mut self, ends: [VertexId; 2], is_arc: bool, attributes: Attributes, at: usize) -> Result<(), Fault> {
        if self.0.len() as u64 >= MOST_EDGES {
            check_declared(0, u64::MAX, at)?;
        }
        self.0.push(Tie { ends, number: at as u32, is_arc, attributes });
        Ok(())
    }

    /// Takes the ties from `start` on as one matrix: a symmetric one is undirected, and a binary one has no weights.
    pub fn settle_matrix(&mut self, start: usize) {
        let cells = &mut self.0[start..];
        if cells.iter().all(|cell| cell.attributes.get("weight") == Some(&Value::Number(1.0))) {
            cells.iter_mut().for_each(|cell| cell.attributes.remove("weight"));
        }
        cells.sort_unstable_by_key(|cell| cell.ends);
        let has_mirror = |cell: &Tie| {
            let mirror = cells.binary_search_by_key(&[cell.ends[1], cell.ends[0]], |other| other.ends);
            cell.is_arc && mirror.is_ok_and(|at| cells[at].attributes == cell.attributes)
        };
        if cells.iter().all(has_mirror) {
            let upper = self.0.split_off(start).into_iter().filter(|cell| cell.ends[0] <= cell.ends[1]);
            self.0.extend(upper.map(|cell| Tie { is_arc: false, ..cell }));
        }
    }

    pub fn has_arcs(&self) -> bool {
        self.0.iter().any(|tie| tie.is_arc)
    }

    /// Hands the ties to an assembler, which must be directed if any of them is an arc.
    pub fn pour(self, assembler: &mut Assembler, place: fn(u32) -> Place) -> Result<(), Fault> {
        let has_arcs = self.has_arcs();
        assembler.reserve_edges(self.0.len());
        for Tie { ends: [from, to], number, is_arc, attributes } in self.0 {
            let mirror = (has_arcs && !is_arc && from != to).then(|| attributes.clone());
            assembler.edge(from, to, attributes, place(number))?;
            if let Some(attributes) = mirror {
                assembler.count(DOUBLED, |graph| {
                    let [from, to] = [from, to].map(|end| quoted(&graph.vertex(end).name));
                    format!("{from} to {to} {}", place(number))
                });
                assembler.edge(to, from, attributes, place(number))?;
            }
        }
        Ok(())
    }

    /// The graph on vertices that are numbered from 1, and named by their labels if those allow. "" is no label.
    pub fn assemble(self, count: VertexId, labels: &[&str]) -> Result<Assembler, Fault> {
        let mut assembler = Assembler::new(self.has_arcs());
        let label = |vertex: VertexId| labels.get(vertex as usize).copied().filter(|label| !label.is_empty());
        let (are_names, key) = (labels_are_names((0..count).map(label)), Arc::<str>::from("label"));
        for vertex in 0..count {
            match label(vertex) {
                Some(label) if are_names => _ = assembler.vertex(label)?,
                label => {
                    assembler.vertex(&(vertex + 1).to_string())?;
                    if let Some(label) = label {
                        assembler.attributes_mut(vertex).set(key.clone(), Value::Text(label.into()));
                    }
                }
            }
        }
        self.pour(&mut assembler, Place::Line)?;
        Ok(assembler)
    }
}

/// Gives the first `rows` vertices the `mode` 1, and the next `columns` the `mode` 2.
pub fn mark_modes(assembler: &mut Assembler, rows: VertexId, columns: VertexId) {
    let key: Arc<str> = "mode".into();
    for vertex in 0..rows + columns {
        assembler.attributes_mut(vertex).set(key.clone(), Value::Number(if vertex < rows { 1.0 } else { 2.0 }));
    }
    assembler.note(format!(
        "The graph is two-mode: the first {rows} of its {} vertices have the \"mode\" 1, and the others 2.",
        rows + columns
    ));
}
