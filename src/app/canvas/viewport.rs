//! What part of the graph is in sight. It is no part of the document.

use leptos::prelude::*;
use tightknit::graph::VertexId;
use tightknit::layout::Point;
use tightknit::scene::{self, Camera, Scene, Size};

use super::Sight;
use crate::state::State;

/// The factor of one press of a key or button.
pub const ZOOM_STEP: f32 = 1.4;
/// A vertex with a smaller radius has no room for its name.
const READABLE_RADIUS: f32 = 8.0;
/// With this many pixels between neighbours, vertices have their full size.
const READABLE_SPACING: f32 = 48.0;
/// A fitted graph keeps clear of the controls that float over the top and bottom of the picture.
const CONTROLS_HEIGHT: f32 = 112.0;
/// Magnified vertices take at most this many times their usual share of the room between them.
const MOST_CROWDING: f32 = 1.15;

#[derive(Clone, Copy)]
pub struct Viewport {
    pub sight: Sight,
    pub frame: RwSignal<Size>,
    pub camera: Memo<Camera>,
    pub spacing: Memo<f32>,
    /// How many times as large as usual names, marks and lines are drawn. Vertices grow as far as they have room.
    pub magnification: RwSignal<f32>,
    /// Until someone moves the camera, it keeps the whole graph in the frame.
    chosen: RwSignal<Option<Camera>>,
    /// Once someone draws, vertices keep their size however close they come.
    held_spacing: RwSignal<Option<f32>>,
}

impl Viewport {
    pub fn new(state: State) -> Self {
        let (frame, chosen) = (RwSignal::new(Size::default()), RwSignal::new(None));
        let sight = Sight::new(state);
        let fitted = move || match &*sight.bars.read() {
            Some(bars) => Camera::fit(&bars.corners(), frame.get(), CONTROLS_HEIGHT),
            None => Camera::fit(&sight.positions.read(), frame.get(), CONTROLS_HEIGHT),
        };
        let camera = Memo::new(move |_| chosen.get().unwrap_or_else(fitted));
        let held_spacing = RwSignal::new(None);
        let measured = move || scene::spacing(&sight.positions.read()) * scene::vertex_share(&state.graph.read());
        let spacing = Memo::new(move |_| held_spacing.get().unwrap_or_else(measured));
        let viewport = Self { sight, frame, camera, spacing, magnification: RwSignal::new(1.0), chosen, held_spacing };
        Effect::watch(move || state.edition.get(), move |_, _, _| viewport.fit(), false);
        let has_bars = Memo::new(move |_| sight.bars.read().is_some());
        Effect::watch(move || has_bars.get(), move |_, _, _| viewport.fit(), false);
        Effect::watch(move || sight.track(), move |(), _, _| viewport.fit(), false);
        viewport
    }

    pub fn fit(self) {
        self.chosen.set(None);
        self.held_spacing.set(None);
    }

    /// Keeps the camera and the size of vertices as they are, whatever moves.
    pub fn hold(self) {
        self.chosen.set(Some(self.camera.get_untracked()));
        self.held_spacing.set(Some(self.spacing.get_untracked()));
    }

    /// Carries the pixel `from` to `to`, and zooms around it.
    pub fn carry(self, from: Point, to: Point, factor: f32) {
        self.chosen.set(Some(self.camera.get_untracked().moved(from, to, factor)));
    }

    pub fn zoom(self, factor: f32) {
        let centre = self.frame.get_untracked().centre();
        self.carry(centre, centre, factor);
    }

    /// Centres on a vertex, and zooms in far enough to read its name.
    pub fn reveal(self, vertex: VertexId) {
        let Some(at) = untrack(|| self.sight.place(vertex)) else { return };
        let camera = self.camera.get_untracked();
        let factor = (READABLE_SPACING / (self.spacing.get_untracked() * camera.scale)).max(1.0);
        self.carry(camera.to_frame(at), self.frame.get_untracked().centre(), factor);
    }

    /// Of an unmarked vertex, in pixels.
    pub fn radius(self) -> f32 {
        let magnification = self.magnification.get();
        scene::vertex_radius(self.room(), self.camera.get().in_larger_pixels(magnification)) * magnification
    }

    /// What is in sight, and the size of the frame in that scene's pixels, which are magnified.
    pub fn scene(self) -> (Scene, Size) {
        let (magnification, Size { width, height }) = (self.magnification.get(), self.frame.get());
        let frame = Size { width: width / magnification, height: height / magnification };
        (self.sight.figure().scene(self.room(), self.camera.get().in_larger_pixels(magnification), frame), frame)
    }

    /// The spacing that vertices are sized by.
    fn room(self) -> f32 {
        self.spacing.get() * self.magnification.get().min(MOST_CROWDING)
    }

    pub fn is_readable(self) -> bool {
        self.radius() >= READABLE_RADIUS
    }

    /// Whether a vertex at this place would be wholly in sight.
    pub fn shows(self, place: Point) -> bool {
        untrack(|| self.frame.get().meets([self.camera.get().to_frame(place); 2], -self.radius()))
    }
}
