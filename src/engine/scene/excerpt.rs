//! The part of a huge graph that is worth drawing: the answer, or else the hubs, and their surroundings.

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::sync::Arc;

use super::Figure;
use crate::answer::{Form, Mark, Role, View, grouped};
use crate::graph::{Compact, Graph, GraphBuilder, NO_VERTEX, VertexId};
use crate::layout::Point;
use crate::order::Ordered;

const MOST_VERTICES_DRAWN_WHOLE: usize = 20_000;
const MOST_EDGES_DRAWN_WHOLE: usize = 200_000;
/// A larger answer is shown in part.
const MOST_MARKED: usize = 2_000;
const HUBS: usize = 6;
/// How many vertices are shown around the marked ones or the hubs.
const SURROUNDINGS: usize = 160;

/// Whether the whole graph would be a hairball.
pub fn is_too_large(graph: &Graph) -> bool {
    graph.vertex_count() > MOST_VERTICES_DRAWN_WHOLE
        || (graph.edges().len() > MOST_EDGES_DRAWN_WHOLE && graph.vertex_count() > MOST_MARKED)
}

#[derive(Clone, Debug)]
pub struct Excerpt {
    /// Its vertices as the whole graph numbers them, in rising order.
    pub vertices: Vec<VertexId>,
    /// Those vertices in that order, and every edge between them.
    pub graph: Arc<Graph>,
    whole_count: usize,
}

impl Excerpt {
    /// It serves all the views, so that switching between them keeps the picture. The `sought` vertices are shown too.
    pub fn cut(graph: &Graph, views: &[View], sought: &[VertexId]) -> Self {
        let compact = graph.compact();
        let by_degree = |mut vertices: Vec<VertexId>| {
            vertices.order_by_key(|&vertex| Reverse(compact.degree(vertex)));
            vertices
        };
        // Small marks come first, so that a huge group does not crowd a few deletions out.
        let mut marks: Vec<&Mark> = views.iter().flat_map(|view| &view.marks).collect();
        marks.retain(|mark| !mark.role.is_background());
        marks.order_by_key(|mark| mark.vertices.len());
        let mut centres: Vec<VertexId> = marks.iter().flat_map(|mark| by_degree(mark.vertices.clone())).collect();
        if centres.is_empty() {
            centres = by_degree(compact.vertices().collect());
            centres.truncate(HUBS);
        }
        let sought = sought.iter().copied().filter(|&vertex| (vertex as usize) < graph.vertex_count());
        let vertices = surround(compact, sought.take(SURROUNDINGS).chain(centres));
        Self { graph: Arc::new(induced(graph, &vertices)), vertices, whole_count: graph.vertex_count() }
    }

    /// The excerpt's number for a vertex of the whole graph.
    pub fn place(&self, vertex: VertexId) -> Option<VertexId> {
        self.vertices.binary_search(&vertex).ok().map(|place| place as VertexId)
    }

    /// The excerpt at these positions, under marks that were made on the whole graph.
    pub fn figure(&self, positions: Arc<Vec<Point>>, marks: &[Mark]) -> Figure {
        let (graph, caption) = (self.graph.clone(), Some(self.caption(marks)));
        Figure { graph, positions, marks: self.marks(marks), caption, ..Figure::default() }
    }

    /// A pair or a path is shown whole or not at all, as what is left of it would join the wrong vertices.
    pub(super) fn marks(&self, marks: &[Mark]) -> Vec<Mark> {
        let within = |mark: &Mark| {
            let together = match mark.role.form() {
                Form::Set => 1,
                Form::Pairs => 2,
                Form::Path => mark.vertices.len().max(1),
            };
            let places =
                |piece: &[VertexId]| piece.iter().map(|&vertex| self.place(vertex)).collect::<Option<Vec<_>>>();
            let pieces = mark.vertices.chunks(together).map(places);
            let values = pieces.clone().zip(&mark.values).filter_map(|(piece, &value)| piece.map(|_| value)).collect();
            let notes =
                pieces.clone().zip(&mark.notes).filter_map(|(piece, note)| piece.map(|_| note.clone())).collect();
            Mark { vertices: pieces.flatten().flatten().collect(), values, notes, label: mark.label.clone(), ..*mark }
        };
        marks.iter().map(within).collect()
    }

    /// Says how much of the graph, and of these marks on it, is shown.
    pub fn caption(&self, marks: &[Mark]) -> String {
        let is_asked = |role: Role| role.is_background() || matches!(role, Role::Required | Role::Allowed);
        let answered = marks.iter().filter(|mark| !is_asked(mark.role));
        let mut marked = answered.flat_map(|mark| &mark.vertices).peekable();
        let subject = if marked.peek().is_none() {
            "the hubs and their"
        } else if marked.all(|&vertex| self.place(vertex).is_some()) {
            "the answer and its"
        } else {
            "part of the answer and its"
        };
        let (shown, all) = (grouped(self.vertices.len()), grouped(self.whole_count));
        format!("Showing {shown} of {all} vertices: {subject} surroundings")
    }
}

/// The centres take turns to bring in a neighbour, so that none uses up the room; then those neighbours do the same.
fn surround(graph: &Compact, centres: impl Iterator<Item = VertexId>) -> Vec<VertexId> {
    let mut is_shown = vec![false; graph.vertex_count()];
    let mut admit = |vertex: &VertexId| !std::mem::replace(&mut is_shown[*vertex as usize], true);
    let mut shown: Vec<VertexId> = centres.filter(&mut admit).take(MOST_MARKED).collect();
    let (most, mut next_ring, mut turns) = (shown.len() + SURROUNDINGS, 0, VecDeque::new());
    while shown.len() < most {
        if turns.is_empty() {
            turns.extend(shown[next_ring..].iter().map(|&vertex| graph.neighbours(vertex).iter().copied()));
            next_ring = shown.len();
        }
        let Some(mut neighbours) = turns.pop_front() else { break };
        if let Some(neighbour) = neighbours.find(&mut admit) {
            shown.push(neighbour);
            turns.push_back(neighbours);
        }
    }
    graph.vertices().filter(|&vertex| is_shown[vertex as usize]).collect()
}

fn induced(graph: &Graph, vertices: &[VertexId]) -> Graph {
    let (mut builder, mut places) = (GraphBuilder::new(graph.is_directed()), vec![NO_VERTEX; graph.vertex_count()]);
    for &vertex in vertices {
        let place = builder.vertex(&graph.vertex(vertex).name);
        builder.attributes_mut(place).clone_from(&graph.vertex(vertex).attributes);
        places[vertex as usize] = place;
    }
    for edge in graph.edges() {
        let (source, target) = (places[edge.source as usize], places[edge.target as usize]);
        if source != NO_VERTEX && target != NO_VERTEX {
            builder.join(source, target, edge.attributes.clone());
        }
    }
    builder.finish()
}
