//! The edits that pointers, keys and buttons share. Each is one step to undo, and says what it did.

use std::sync::Arc;

use leptos::prelude::*;
use tightknit::document::{Edit, Item, Selection, Sketch};
use tightknit::graph::{Attributes, Value, VertexId};
use tightknit::layout::Point;

use super::{Editor, Tool};
use crate::panels::words::counted;

/// One end of a new edge.
#[derive(Clone, Copy, PartialEq)]
pub enum End {
    Old(VertexId),
    New(Point),
}

impl Editor {
    pub(super) fn sketch(self) -> Sketch {
        self.state.document().read_untracked().sketch()
    }

    pub(super) fn commit(self, sketch: Sketch) {
        self.viewport.hold();
        self.state.edit_step(sketch.into(), false);
    }

    pub(super) fn add_vertex(self, at: Point) -> VertexId {
        let mut sketch = self.sketch();
        let vertex = sketch.add_vertex(at);
        self.commit_addition(sketch, Item::Vertex(vertex));
        vertex
    }

    /// Gives the target, if an edge was made.
    pub(super) fn join(self, source: End, target: End) -> Option<VertexId> {
        if source == target {
            return None;
        }
        let mut sketch = self.sketch();
        let [source, target] = [source, target].map(|end| match end {
            End::Old(vertex) => vertex,
            End::New(at) => sketch.add_vertex(at),
        });
        let Some(edge) = sketch.graph.add_edge(source, target, self.new_edge_attributes()) else {
            self.say("These two are joined already.");
            return None;
        };
        self.commit_addition(sketch, Item::Edge(edge));
        Some(target)
    }

    fn commit_addition(self, sketch: Sketch, item: Item) {
        self.commit(sketch);
        self.state.select(Selection::default());
        self.say(format!("Added {}.", self.describe(&item.into())));
    }

    /// A new edge counts 1 in whatever the question measures by.
    pub(super) fn new_edge_attributes(self) -> Attributes {
        let mut attributes = Attributes::default();
        for name in untrack(|| self.state.edge_attributes_read()) {
            attributes.set(name.into(), Value::Number(1.0));
        }
        attributes
    }

    pub(super) fn erase(self, selection: &Selection) {
        if !selection.is_empty() {
            self.say(format!("Erased {}.", self.describe(selection)));
            let rest = self.state.document().read_untracked().without(selection);
            self.commit(rest);
        }
    }

    /// Puts these vertices at an offset from their `origins`.
    pub(super) fn shift(self, vertices: &[VertexId], origins: &[Point], offset: Point, joins: bool) {
        if self.viewport.sight.bars.read_untracked().is_some() {
            return self.say("Items stand in the order of their profit per weight.");
        }
        let mut positions = origins.to_vec();
        vertices.iter().for_each(|&vertex| positions[vertex as usize] += offset);
        self.viewport.hold();
        self.state.edit_step(Edit::Arrange(Arc::new(positions)), joins);
    }

    /// Says why and gives false, if the name cannot be used.
    pub(super) fn rename(self, vertex: VertexId, name: &str) -> bool {
        let mut sketch = self.sketch();
        if sketch.graph.vertex(vertex).name == name.trim() {
            return true;
        }
        let outcome = sketch.rename(vertex, name);
        match &outcome {
            Ok(()) => {
                self.commit(sketch);
                self.say(format!("Renamed to {}.", name.trim()));
            }
            Err(cause) => self.say(cause),
        }
        outcome.is_ok()
    }

    /// `None` removes the attribute.
    pub(super) fn set_attribute(self, item: Item, name: &str, value: Option<Value>) {
        let mut sketch = self.sketch();
        let attributes = match item {
            Item::Vertex(vertex) => &mut sketch.graph.vertex_mut(vertex).attributes,
            Item::Edge(edge) => sketch.graph.edge_attributes_mut(edge),
        };
        if attributes.get(name) == value.as_ref() {
            return;
        }
        self.say(value.as_ref().map_or(format!("Removed {name}."), |value| format!("Set {name} to {value}.")));
        match value {
            Some(value) => attributes.set(name.into(), value),
            None => attributes.remove(name),
        }
        self.commit(sketch);
    }

    pub(super) fn select_all(self) {
        let count = self.state.graph.read_untracked().vertex_count();
        self.state.select(Selection::of_vertices(0..count as VertexId));
        self.ready_for_selection();
        self.announce_selection();
    }

    pub(super) fn announce_selection(self) {
        self.say(format!("Selected {}.", self.describe(&self.selection())));
    }

    pub(super) fn switch_direction(self) {
        let document = self.state.document().get_untracked();
        let graph = document.graph.with_direction(!document.graph.is_directed());
        self.say(match document.graph.edges().len() - graph.edges().len() {
            _ if graph.is_directed() => "Each edge now points the way it was drawn.".into(),
            0 => "Edges have no direction now.".into(),
            merged => {
                format!(
                    "Merged {} of opposite arcs, keeping the earlier arc's values.",
                    counted(merged, "pair", "pairs")
                )
            }
        });
        self.commit(Sketch { graph, positions: document.positions.to_vec() });
    }

    pub(super) fn start_afresh(self) {
        self.state.start_afresh();
        self.choose(Tool::Draw);
        self.focus();
    }

    pub(super) fn undo(self) {
        let state = self.state;
        let has_moved = if untrack(|| state.is_trying()) { state.travel_in_attempt(true) } else { state.undo() };
        self.report_travel(has_moved, "Undone.", "Nothing to undo.");
    }

    pub(super) fn redo(self) {
        let state = self.state;
        let has_moved = if untrack(|| state.is_trying()) { state.travel_in_attempt(false) } else { state.redo() };
        self.report_travel(has_moved, "Redone.", "Nothing to redo.");
    }

    fn report_travel(self, has_moved: bool, success: &str, failure: &str) {
        self.say(if has_moved { success } else { failure });
        let positions = self.state.document().read_untracked().positions.clone();
        if has_moved && !positions.is_empty() && !positions.iter().any(|&position| self.viewport.shows(position)) {
            self.viewport.fit();
        }
    }
}
