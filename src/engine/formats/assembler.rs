//! What every reader feeds: it builds the graph, holds the limits, and keeps count of what was dropped or assumed.

use std::fmt;

use super::source::{Fault, Line, quoted};
use crate::answer::plural;
use crate::graph::{Attributes, Graph, GraphBuilder, Joined, MOST_EDGES, MOST_VERTICES, VertexId};

/// Something that can happen many times in one file, in words for one time and for many.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Event(pub &'static str, pub &'static str);

const LOOP: Event = Event("loop was dropped", "loops were dropped");
const REPEAT: Event = Event("repeated edge was merged into the first", "repeated edges were merged into their first");
pub const CREATED: Event =
    Event("vertex that the file does not declare was created", "vertices that the file does not declare were created");

/// Where in a file something stands.
#[derive(Clone, Copy)]
pub enum Place {
    Line(u32),
    /// In a list of edges, from 1.
    Edge(u32),
}

impl Place {
    /// The limit on a file's size keeps the number within 32 bits.
    pub fn line(number: usize) -> Self {
        Self::Line(number as u32)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(formatter, "on line {line}"),
            Self::Edge(edge) => write!(formatter, "in edge {edge}"),
        }
    }
}

struct Tally {
    event: Event,
    count: usize,
    example: String,
}

pub struct Assembler {
    builder: GraphBuilder,
    /// The edges that wait to be joined all at once. Attributes stop after the last edge that has any.
    ends: Vec<(VertexId, VertexId)>,
    places: Vec<Place>,
    attributes: Vec<Attributes>,
    notes: Vec<String>,
    tallies: Vec<Tally>,
}

impl Assembler {
    pub fn new(directed: bool) -> Self {
        let (ends, places, attributes, notes, tallies) = Default::default();
        Self { builder: GraphBuilder::new(directed), ends, places, attributes, notes, tallies }
    }

    /// Starts with the vertices "1" to `vertices`, as a header declares them.
    pub fn numbered(
        directed: bool,
        vertices: u64,
        edges: u64,
        header: Line<'_>,
        file_size: usize,
    ) -> Result<Self, Fault> {
        check_declared(vertices, edges, header.number)?;
        let mut assembler = Self { builder: GraphBuilder::numbered(directed, vertices as u32), ..Self::new(directed) };
        // A header may lie, but no edge takes less than four bytes.
        assembler.reserve_edges((edges as usize).min(file_size / 4));
        Ok(assembler)
    }

    pub fn reserve_edges(&mut self, count: usize) {
        self.ends.reserve(count);
        self.places.reserve(count);
    }

    /// The graph so far. Readers ask for it only after their last edge, as the first batch of edges is the quick one.
    pub fn graph(&mut self) -> &Graph {
        let (ends, places) = (std::mem::take(&mut self.ends), std::mem::take(&mut self.places));
        let attributes =
            std::mem::take(&mut self.attributes).into_iter().chain(std::iter::repeat_with(Attributes::default));
        for (index, fate) in self.builder.join_all(&ends, attributes).into_iter().enumerate() {
            if fate != Joined::Added {
                self.count(if fate == Joined::Loop { LOOP } else { REPEAT }, |graph| {
                    let [source, target] = <[_; 2]>::from(ends[index]).map(|end| quoted(&graph.vertex(end).name));
                    format!("{source} to {target} {}", places[index])
                });
            }
        }
        self.builder.graph()
    }

    pub fn is_directed(&self) -> bool {
        self.builder.graph().is_directed()
    }

    pub fn set_directed(&mut self, directed: bool) {
        self.builder.set_directed(directed);
    }

    pub fn find(&self, name: &str) -> Option<VertexId> {
        self.builder.find(name)
    }

    /// The vertex of this name, created if it is new.
    pub fn vertex(&mut self, name: &str) -> Result<VertexId, Fault> {
        let vertex = self.builder.vertex(name);
        if u64::from(vertex) < MOST_VERTICES {
            Ok(vertex)
        } else {
            Err(Fault::whole(too_many("vertices", MOST_VERTICES)))
        }
    }

    /// The vertex that a word names, in a file that numbers them from 1.
    pub fn numbered_vertex(&self, word: Option<&str>, line: Line<'_>) -> Result<VertexId, Fault> {
        let count = self.builder.graph().vertex_count();
        match word.map(str::parse::<u32>) {
            Some(Ok(number)) if number >= 1 && number as usize <= count => Ok(number - 1),
            _ => Err(line.expected(format_args!("a vertex from 1 to {count}"), word)),
        }
    }

    pub fn attributes_mut(&mut self, vertex: VertexId) -> &mut Attributes {
        self.builder.attributes_mut(vertex)
    }

    /// Adds an edge. A loop or a repeat will be counted and left out.
    pub fn edge(
        &mut self,
        source: VertexId,
        target: VertexId,
        attributes: Attributes,
        place: Place,
    ) -> Result<(), Fault> {
        if self.ends.len() as u64 >= MOST_EDGES {
            return Err(Fault::whole(too_many("edges", MOST_EDGES)));
        }
        if !attributes.is_empty() {
            self.attributes.resize_with(self.ends.len(), Attributes::default);
            self.attributes.push(attributes);
        }
        self.ends.push((source, target));
        self.places.push(place);
        Ok(())
    }

    /// Counts an event. Only its first example is kept.
    pub fn count(&mut self, event: Event, example: impl FnOnce(&Graph) -> String) {
        match self.tallies.iter_mut().find(|tally| tally.event == event) {
            Some(tally) => tally.count += 1,
            None => self.tallies.push(Tally { event, count: 1, example: example(self.builder.graph()) }),
        }
    }

    /// Tells the user something, in a sentence.
    pub fn note(&mut self, sentence: String) {
        self.notes.push(sentence);
    }

    /// Warns if a file lists another number of things than it declares.
    pub fn compare(&mut self, things: &str, declared: u64, found: u64) {
        if declared != found {
            let guess = if found < declared { " It may be cut short." } else { "" };
            self.note(format!("The file gives the number of {things} as {declared}, but holds {found}.{guess}"));
        }
    }

    pub fn finish(mut self) -> (Graph, Vec<String>) {
        self.graph();
        let mut warnings = self.notes;
        warnings.extend(self.tallies.into_iter().map(|Tally { event: Event(one, many), count, example }| {
            format!("{count} {}{} {example}.", plural(count, one, many), plural(count, ":", ", such as"))
        }));
        let graph = self.builder.finish();
        if graph.vertex_count() == 0 {
            warnings.push("The file holds no vertices or edges.".into());
        }
        if graph.is_directed() && graph.edges().len() > 0 {
            let (arcs, edges) = (graph.edges().len(), graph.edge_count());
            warnings.push(format!(
                "The graph is directed. Where directions are ignored, its {arcs} {} {edges} {}.",
                plural(arcs, "arc is", "arcs are"),
                plural(edges, "edge", "edges"),
            ));
        }
        (graph, warnings)
    }
}

/// Refuses a header's counts before anything is allocated for them.
pub fn check_declared(vertices: u64, edges: u64, line: usize) -> Result<(), Fault> {
    let counts = [("vertices", vertices, MOST_VERTICES), ("edges", edges, MOST_EDGES)];
    let excess = counts.into_iter().find(|(_, count, most)| count > most);
    excess.map_or(Ok(()), |(things, _, most)| Err(Fault::at(line, too_many(things, most))))
}

fn too_many(things: &str, most: u64) -> String {
    format!("the graph has too many {things}; the limit is {most}")
}
