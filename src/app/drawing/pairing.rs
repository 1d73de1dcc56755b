//! Chooses edges in the picture, be they there or not: those of the viewer's own answer, or those of a parameter.

use leptos::prelude::*;
use tightknit::answer::Piece;
use tightknit::document::{Item, Selection};
use tightknit::graph::VertexId;
use tightknit::layout::Point;
use tightknit::order::Ordered;
use tightknit::question::{Kind, Pieces};
use tightknit::scene::{distance, distance_to_line};

use super::{Editor, Tool};
use crate::panels::words::counted;

/// More vertices than this have too many pairs to have been meant.
const MOST_PAIRED: usize = 60;

impl Editor {
    /// The kind of edges that the tool in hand chooses, unless it chooses vertices or nothing.
    pub(super) fn paired(self) -> Option<Pieces> {
        match self.tool.get() {
            Tool::Choose if self.state.is_trying() => self
                .state
                .pieces()
                .filter(|pieces| !matches!(pieces, Pieces::Vertices(_) | Pieces::Parts { .. } | Pieces::Values)),
            Tool::Pick => {
                let (name, description) = (self.state.picking.get()?, self.state.description.read());
                (description.as_ref()?.parameter(&name)?.kind == Kind::NewEdges).then_some(Pieces::NewEdges)
            }
            _ => None,
        }
    }

    /// A vertex is one end, and a line is its edge, though it be only a mark.
    pub(super) fn click_pair(self, kind: Pieces, hit: Option<Item>, place: Point, margin: f32) {
        let graph = self.state.graph.get_untracked();
        if let (Pieces::Shields, false, Some(Item::Edge(edge))) = (kind, graph.is_directed(), hit)
            && let Some(edge) = graph.edge(edge)
        {
            // Each direction has its shield near its tail, and is chosen there.
            let (positions, mut ends) = (untrack(|| self.viewport.sight.drawn()).positions, [edge.source, edge.target]);
            ends.order_by_key(|&end| distance(place, positions[end as usize]).to_bits());
            return self.toggle_pairs(kind, vec![kind.joining(ends.into(), &graph)]);
        }
        let is_on_vertex = hit.and_then(Item::vertex).is_some();
        match self.marked_pair_at(place, margin).filter(|_| !is_on_vertex && kind == Pieces::NewEdges) {
            Some(pair) => self.toggle_pairs(kind, vec![pair]),
            None => self.choose_pairs(kind, &hit.map(Selection::from).unwrap_or_default()),
        }
    }

    /// Takes the selected edges, or all among the selected vertices. A single vertex waits for a second.
    pub(super) fn choose_pairs(self, kind: Pieces, selection: &Selection) {
        let graph = self.state.graph.get_untracked();
        let edges = selection.edges.iter().filter_map(|&edge| graph.edge(edge));
        match (&selection.vertices[..], self.joining.try_update(Option::take).flatten()) {
            ([], _) if selection.edges.is_empty() => self.say("Click an edge, or its two ends one after the other."),
            ([], _) => {
                self.toggle_pairs(kind, edges.map(|edge| kind.joining((edge.source, edge.target), &graph)).collect())
            }
            (&[second], Some(first)) if first == second => self.say("Let go of that end."),
            (&[second], Some(first)) => self.toggle_pairs(kind, vec![kind.joining((first, second), &graph)]),
            (&[first], None) => {
                self.joining.set(Some(first));
                self.say(format!("One end is {}. Now choose the other.", graph.vertex(first).label()));
            }
            (vertices, _) if vertices.len() > MOST_PAIRED => self.say(format!("Take at most {MOST_PAIRED} vertices.")),
            (vertices, _) if kind.are_arcs() => {
                let all = vertices.iter().flat_map(|&tail| vertices.iter().map(move |&head| (tail, head)));
                self.toggle_pairs(kind, all.map(|arc| kind.joining(arc, &graph)).collect());
            }
            (vertices, _) => self.toggle_pairs(kind, self.pairs_among(vertices)),
        }
    }

    pub(super) fn toggle_pairs(self, kind: Pieces, mut pieces: Vec<Piece>) {
        let graph = self.state.graph.get_untracked();
        self.joining.set(None);
        pieces.retain(|&piece| kind.admit(piece, &graph));
        pieces.sort_unstable();
        pieces.dedup();
        let named = match pieces[..] {
            [] if kind.are_arcs() && graph.is_directed() => return self.say("No arc leads that way."),
            [] if kind != Pieces::NewEdges => return self.say("There is no edge there."),
            [] => return self.say("There is an edge there already."),
            [piece] => format!("edge {}", piece.label(&graph)),
            _ => counted(pieces.len(), "edge", "edges"),
        };
        let deed = match self.state.picking.get_untracked() {
            Some(name) if self.state.toggle_pairs(&name, kind.field(&pieces).edges()) => "Added",
            Some(_) => "Took out",
            None if kind.are_arcs() && self.state.repeat_played(kind, &pieces) => "Chose",
            None if !kind.are_arcs() && self.state.toggle_played(&pieces) => "Chose",
            None => "Took back",
        };
        self.say(format!("{deed} {named}."));
    }

    /// A move keeps to the candidates, if the question lists any.
    fn pairs_among(self, vertices: &[VertexId]) -> Vec<Piece> {
        let later = |(place, &first): (usize, &VertexId)| {
            vertices[..place].iter().map(move |&second| Piece::between(first, second))
        };
        let listed = if self.tool.get_untracked() == Tool::Choose { self.listed_pairs() } else { Vec::new() };
        vertices.iter().enumerate().flat_map(later).filter(|pair| listed.is_empty() || listed.contains(pair)).collect()
    }

    fn listed_pairs(self) -> Vec<Piece> {
        let marks = self.state.asked_marks.read_untracked();
        marks.iter().flat_map(|mark| mark.pieces()).filter(|piece| piece.pair().is_some()).collect()
    }

    /// The nearest line within the margin among those that are drawn, but are no edge of the graph.
    fn marked_pair_at(self, place: Point, margin: f32) -> Option<Piece> {
        let positions = untrack(|| self.viewport.sight.drawn()).positions;
        let reach = margin / self.viewport.camera.get_untracked().scale;
        let marked =
            self.viewport.sight.marks.read_untracked().iter().flat_map(|mark| mark.pieces()).collect::<Vec<_>>();
        let measured = marked.into_iter().filter_map(|piece| {
            let (first, second) = piece.pair()?;
            Some((distance_to_line(place, [first, second].map(|end| positions[end as usize])), piece))
        });
        let near = measured.filter(|&(distance, _)| distance <= reach);
        near.min_by(|first, second| first.0.total_cmp(&second.0)).map(|(_, piece)| piece)
    }
}
