//! What one pointer does between press and release, with each tool.

use std::sync::Arc;

use leptos::prelude::*;
use tightknit::Graph;
use tightknit::answer::Piece;
use tightknit::document::{Item, Selection};
use tightknit::graph::VertexId;
use tightknit::layout::Point;
use tightknit::question::Pieces;
use tightknit::scene::distance;
use web_sys::PointerEvent;

use super::commands::End;
use super::hits::SMALLEST_RADIUS_TO_AIM;
use super::{Editor, Tool};

/// How far a pointer may miss its target, or slip during a click, in pixels.
const MOUSE_MARGIN: f32 = 5.0;
const FINGER_MARGIN: f32 = 12.0;
/// A finger has no Shift key, so it rests this long to draw a box.
const LONG_PRESS_MILLISECONDS: f64 = 450.0;
/// A graph with more vertices and edges is too slow to paint at every move, so only an outline follows the pointer.
const MOST_ITEMS_TO_DRAG_LIVE: usize = 6_000;

#[derive(Clone)]
pub enum Action {
    /// The pointer has not left its place yet.
    Click,
    Pan,
    Carry {
        vertices: Vec<VertexId>,
        origins: Arc<Vec<Point>>,
        is_live: bool,
        has_moved: bool,
    },
    /// Holds what was selected before.
    Box(Selection),
    Join,
    /// Holds what will go on release.
    Erase(Selection),
}

/// Its places are in the layout, so that it survives zooming.
#[derive(Clone)]
pub struct Stroke {
    pub action: Action,
    pub from: Point,
    pub to: Point,
    pub hit: Option<Item>,
    /// The version whose ids it holds.
    pub graph: Arc<Graph>,
    extends: bool,
    is_touch: bool,
    began: f64,
}

fn margin(is_touch: bool) -> f32 {
    if is_touch { FINGER_MARGIN } else { MOUSE_MARGIN }
}

impl Editor {
    pub fn begin_stroke(self, pixel: Point, event: &PointerEvent) {
        let (from, is_touch) = (self.place(pixel), event.pointer_type() == "touch");
        let action = if event.button() != 0 || self.is_panning.get_untracked() { Action::Pan } else { Action::Click };
        let (hit, extends) = (self.item_at(from, margin(is_touch)), event.shift_key());
        let (graph, began) = (self.state.graph.get_untracked(), event.time_stamp());
        self.stroke.set(Some(Stroke { action, from, to: from, hit, graph, extends, is_touch, began }));
    }

    pub fn extend_stroke(self, pixel: Point, event: &PointerEvent) {
        let Some(mut stroke) = self.stroke.get_untracked() else { return };
        let (camera, to) = (self.viewport.camera.get_untracked(), self.place(pixel));
        if matches!(stroke.action, Action::Click) {
            if distance(stroke.from, to) * camera.scale < margin(stroke.is_touch) {
                return;
            }
            stroke.action = self.drag_action(&stroke, event.time_stamp());
        }
        let last = std::mem::replace(&mut stroke.to, to);
        match &mut stroke.action {
            Action::Pan => self.viewport.carry(camera.to_frame(stroke.from), pixel, 1.0),
            Action::Carry { vertices, origins, is_live: true, has_moved } => {
                self.shift(vertices, origins, to - stroke.from, std::mem::replace(has_moved, true));
            }
            Action::Box(kept) => {
                let mut selection = kept.clone();
                selection.add(self.items_within([stroke.from, to]));
                self.state.select(selection);
            }
            Action::Join => self.hovered.set(self.vertex_under(&stroke).map(Item::Vertex)),
            Action::Erase(doomed) => doomed.add(self.items_along([last, to])),
            _ => {}
        }
        self.stroke.set(Some(stroke));
    }

    pub fn end_stroke(self) {
        let Some(stroke) = self.stroke.try_update(Option::take).flatten() else { return };
        let end = |vertex: Option<VertexId>, place: Point| vertex.map_or(End::New(place), End::Old);
        let paired = untrack(|| self.paired());
        match &stroke.action {
            Action::Click if let Some(kind) = paired => {
                self.state.select(Selection::default());
                self.click_pair(kind, stroke.hit, stroke.from, margin(stroke.is_touch));
            }
            Action::Join if let Some(kind) = paired => {
                match stroke.hit.and_then(Item::vertex).zip(self.vertex_under(&stroke)) {
                    Some((first, second)) if first != second => {
                        self.toggle_pairs(kind, vec![Piece::between(first, second)])
                    }
                    _ => self.say("Drag from one vertex to another."),
                }
            }
            Action::Box(_) if let Some(kind) = paired => {
                self.choose_pairs(kind, &self.selection());
                self.state.select(Selection::default());
            }
            Action::Click => self.click(&stroke),
            Action::Carry { vertices, origins, is_live: false, .. } => {
                self.shift(vertices, origins, stroke.to - stroke.from, false);
            }
            Action::Join => {
                let (source, target) = (stroke.hit.and_then(Item::vertex), self.vertex_under(&stroke));
                let room = untrack(|| 2.0 * self.viewport.radius() / self.viewport.camera.get().scale);
                if source.or(target).is_none() && distance(stroke.from, stroke.to) < room {
                    self.add_vertex(stroke.from);
                } else {
                    self.join(end(source, stroke.from), end(target, stroke.to));
                }
            }
            Action::Erase(doomed) => self.erase(doomed),
            Action::Box(_) if self.tool.get_untracked() == Tool::Pick => {
                self.pick(self.selection().vertices);
                self.state.select(Selection::default());
            }
            Action::Box(_) if self.tool.get_untracked() == Tool::Choose => {
                self.play(self.selection().vertices);
                self.state.select(Selection::default());
            }
            Action::Box(_) => self.announce_selection(),
            _ => {}
        }
    }

    pub fn cancel_stroke(self) {
        self.stroke.set(None);
    }

    /// `None` when the pointer has left.
    pub fn hover(self, pixel: Option<Point>) {
        self.pointer.set(pixel);
        let item = pixel.and_then(|pixel| self.item_at(self.place(pixel), MOUSE_MARGIN));
        let takes_edges = self.tool.get_untracked() != Tool::Choose
            || untrack(|| self.paired()).is_some_and(|kind| kind != Pieces::NewEdges);
        let item = item.filter(|item| item.vertex().is_some() || takes_edges);
        if item != self.hovered.get_untracked() {
            self.hovered.set(item);
        }
    }

    pub fn double_click(self, pixel: Point) {
        if matches!(self.tool.get_untracked(), Tool::Move | Tool::Draw) {
            self.renaming.set(self.item_at(self.place(pixel), MOUSE_MARGIN).and_then(Item::vertex));
        }
    }

    pub(super) fn place(self, pixel: Point) -> Point {
        self.viewport.camera.get_untracked().to_layout(pixel)
    }

    fn vertex_under(self, stroke: &Stroke) -> Option<VertexId> {
        self.item_at(stroke.to, margin(stroke.is_touch))?.vertex()
    }

    fn drag_action(self, stroke: &Stroke, now: f64) -> Action {
        let mut selection = self.selection();
        let can_aim = untrack(|| self.viewport.radius()) >= SMALLEST_RADIUS_TO_AIM;
        // Edges run everywhere, so one that is not selected counts as background.
        let grabbed = stroke.hit.filter(|&item| selection.contains(item) || (can_aim && item.vertex().is_some()));
        match (self.tool.get_untracked(), grabbed) {
            (Tool::Draw, _) => Action::Join,
            (Tool::Erase, _) => Action::Erase(stroke.hit.map(Selection::from).unwrap_or_default()),
            (Tool::Choose, _) if stroke.extends => Action::Box(Selection::default()),
            (_, Some(Item::Vertex(_))) if untrack(|| self.paired()) == Some(Pieces::NewEdges) => Action::Join,
            (tool @ (Tool::Move | Tool::Choose), Some(item)) => {
                if !selection.contains(item) {
                    selection = if stroke.extends { selection } else { Selection::default() };
                    selection.toggle(item);
                    self.state.select(if tool == Tool::Move { selection.clone() } else { Selection::default() });
                }
                let document = self.state.document().get_untracked();
                let is_live = document.positions.len() + document.graph.edges().len() <= MOST_ITEMS_TO_DRAG_LIVE;
                let vertices = selection.touched(&document.graph);
                Action::Carry { vertices, origins: document.positions, is_live, has_moved: false }
            }
            (Tool::Pick, _) if !stroke.is_touch => Action::Box(Selection::default()),
            _ if stroke.extends => Action::Box(selection),
            _ if stroke.is_touch && now - stroke.began > LONG_PRESS_MILLISECONDS => Action::Box(Selection::default()),
            _ => Action::Pan,
        }
    }

    fn click(self, stroke: &Stroke) {
        match (self.tool.get_untracked(), stroke.hit) {
            (Tool::Erase, hit) => self.erase(&hit.map(Selection::from).unwrap_or_default()),
            (Tool::Pick, hit) => self.pick(hit.and_then(Item::vertex).into_iter().collect()),
            (Tool::Choose, hit) => {
                self.state.select(Selection::default());
                self.play(hit.and_then(Item::vertex).into_iter().collect());
            }
            (Tool::Draw, None) => _ = self.add_vertex(stroke.from),
            (_, hit) => {
                let mut selection = if stroke.extends { self.selection() } else { Selection::default() };
                hit.into_iter().for_each(|item| selection.toggle(item));
                self.state.select(selection);
            }
        }
    }
}
