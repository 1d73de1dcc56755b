//! Small instances of the games on rumours, sites and knapsacks.

use super::Drawing;
use super::routes::network;
use crate::graph::Value;

pub fn grapevine() -> Drawing {
    network("1 0 2;2 2 0;3 2 4;4 4 2;5 6 0;6 6 4;7 8 4", "1 2;1 3;2 4;3 4;4 5;4 6;6 7", &[], true)
}

/// Example 2 of Tanınmış and Sinnl.
pub fn three_sites() -> Drawing {
    let drawing = network("1 0 3;2 0 1;3 0 5;a 5 2;b 5 0;c 5 4;d 5 6", "1 a;1 c;2 a;2 b;3 a;3 c;3 d", &[], false);
    with(with(drawing, "role", 0, "item item item target target target target"), "profit", 3, "5 9 6 4")
}

/// Their example 1.
pub fn three_channels() -> Drawing {
    let drawing = network("1 0 2;2 0 0;3 0 4;a 4 2;b 4 0;c 4 4", "1 a;2 a;2 b;3 a;3 c", &[], false);
    with(with(drawing, "role", 0, "item item item target target target"), "probability", 0, "0.3 0.5 0.4")
}

pub fn five_items() -> Drawing {
    let drawing = network("tent 0 0;stove 2 0;rope 4 0;lamp 1 2;map 3 2", "", &[], false);
    with(with(drawing, "profit", 0, "10 7 6 5 3"), "weight", 0, "5 4 3 2 1")
}

/// Gives the vertices from `first` on these values.
pub(super) fn with((mut graph, positions): Drawing, name: &str, first: u32, values: &str) -> Drawing {
    for (value, vertex) in values.split(' ').zip(first..) {
        graph.vertex_mut(vertex).attributes.set(name.into(), Value::from_typed(value));
    }
    (graph, positions)
}
