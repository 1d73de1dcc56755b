//! What is shown, whatever the surface and the camera.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::plane::TypedProgram;
use super::{Bars, Camera, Picture, Scene, Size};
use crate::answer::Mark;
use crate::graph::Graph;
use crate::layout::Point;
use crate::question::{Arguments, Description, Kind};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Figure {
    /// A whole graph, or an excerpt's.
    pub graph: Arc<Graph>,
    pub positions: Arc<Vec<Point>>,
    pub marks: Vec<Mark>,
    /// The attribute whose values are written on the edges.
    pub edge_attribute: Option<String>,
    /// Says how much is shown, if that is not everything.
    pub caption: Option<String>,
    /// Whether the vertices are items, which are drawn as [`Bars`] and have those for their positions.
    pub has_bars: bool,
    /// Its plane is drawn in place of the graph, on a sheet.
    pub program: Option<TypedProgram>,
}

impl Figure {
    pub fn of_items(graph: Arc<Graph>, marks: Vec<Mark>) -> Self {
        Self { positions: Arc::new(Bars::of(&graph).positions()), graph, marks, has_bars: true, ..Self::default() }
    }

    pub fn scene(&self, spacing: f32, camera: Camera, frame: Size) -> Scene {
        let Self { graph, positions, marks, .. } = self;
        if self.has_bars {
            return Bars::of(graph).scene(graph, marks, camera, frame);
        }
        Picture { graph, positions, spacing, marks, edge_attribute: self.edge_attribute.as_deref(), camera, frame }
            .scene()
    }
}

/// The edge attribute that a question reads.
pub fn edge_attribute(description: &Description, arguments: &Arguments) -> Option<String> {
    let naming = description.parameters.iter().filter(|parameter| matches!(parameter.kind, Kind::EdgeAttribute));
    // A mark writes those that have a role.
    let naming = naming.filter(|parameter| parameter.role.is_none());
    naming.filter_map(|parameter| arguments.word(&parameter.name)).map(str::to_owned).next()
}
