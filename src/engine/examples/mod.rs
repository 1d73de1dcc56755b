//! Small networks that ship with Tightknit, already laid out, so that the page can draw one at once, without
//! the code of the readers or the layout.

mod classics;
mod contrasts;
mod games;
mod listed;
mod loosened;
mod programs;
mod routes;
mod table;
mod targets;
#[cfg(test)]
mod tests;

pub use table::ENTRIES;

use crate::graph::Graph;
use crate::layout::Point;
use crate::question::Question;

#[derive(Clone, Debug)]
pub struct Example {
    pub title: &'static str,
    pub credit: &'static str,
    pub graph: Graph,
    pub positions: Vec<Point>,
}

/// An example's row in the gallery.
pub struct Entry {
    /// Links hold it, so it names the same graph for ever.
    pub id: &'static str,
    pub title: &'static str,
    pub credit: &'static str,
    /// A question worth asking, in words.
    pub prompt: &'static str,
    /// The same question as a problem's id and its parameters.
    asks: (&'static str, &'static [(&'static str, &'static str)]),
    draw: fn() -> Drawing,
}

type Drawing = (Graph, Vec<Point>);

/// The ids that [`example`] knows.
pub const IDS: &[&str] = &{
    let (mut ids, mut index) = ([""; ENTRIES.len()], 0);
    while index < ids.len() {
        ids[index] = ENTRIES[index].id;
        index += 1;
    }
    ids
};

pub fn example(id: &str) -> Option<Example> {
    ENTRIES.iter().find(|entry| entry.id == id).map(Entry::example)
}

impl Entry {
    pub fn example(&self) -> Example {
        let (graph, positions) = (self.draw)();
        Example { title: self.title, credit: self.credit, graph, positions }
    }

    pub fn question(&self) -> Question {
        let (problem, parameters) = self.asks;
        parameters.iter().fold(Question::new(problem), |question, (name, value)| question.with(name, value))
    }
}
