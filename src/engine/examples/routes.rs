//! Small networks for attacking and defending a route from s to t.

use super::Drawing;
use crate::graph::{Attributes, GraphBuilder, Value};
use crate::layout::Point;

pub fn supply_lines() -> Drawing {
    network(
        "s 0 2;a 2 0;b 2 2;c 2 4;d 4 0;e 4 2;f 4 4;g 6 0;h 6 2;i 6 4;t 8 2",
        "s a 4 3;s b 2 2;s c 3 5;a d 2 6;b e 3 7;c f 4 2;d g 3 2;e h 2 5;f i 2 6;g t 3 4;h t 2 3;i t 4 2;\
         a b 2 1;b c 2 3;d e 1 4;e f 2 2;g h 2 2;h i 1 3",
        &["length", "delay"],
        false,
    )
}

/// Example 3.1 of the dissertation.
pub fn shortcuts() -> Drawing {
    network(
        "s 0 3;a1 1 0;b1 4 1;c1 7 0;t 8 3;a2 1 6;b2 4 5;c2 7 6",
        "s a1 [[10],[15]];a1 b1 [[10],[11]];b1 c1 [[10],[11]];c1 t [[10],[20]];s a2 [[20],[42]];a2 b2 [[20],[40]];\
         b2 c2 [[1],[25]];c2 t [[1]];s b1 [[100,10]];b1 t [[100,2]];b2 t [[100,1]]",
        &["table"],
        true,
    )
}

/// Example 4.1 of the dissertation.
pub fn patrols() -> Drawing {
    network(
        "s 0 2;a 3 0;b 3 4;t 6 2",
        "s a [2.5,3.5,5];s b [3.3,4.9,5.7];s t [3.9,4.8,11.1];a t [2,3.5,5.2];b t [2.4,3.2,5.6]",
        &["cost"],
        true,
    )
}

pub fn three_roads() -> Drawing {
    let arcs = "s a 1 6;a t 2 5;s b 3 4;b t 2 2;a b 1 3;s c 4 3;c t 5 3";
    network("s 0 2;a 3 0;b 3 2;c 3 4;t 6 2", arcs, &["length", "delay"], true)
}

/// A vertex is `name x y`, and an edge is its ends and then a value for each attribute.
pub(super) fn network(vertices: &str, edges: &str, attributes: &[&str], is_directed: bool) -> Drawing {
    let (mut builder, mut positions) = (GraphBuilder::new(is_directed), Vec::new());
    for vertex in vertices.split(';') {
        let words: Vec<&str> = vertex.split(' ').collect();
        let [x, y] = [1, 2].map(|place| 90.0 * f32::from(words[place].parse::<u8>().expect("places are small")));
        builder.vertex(words[0]);
        positions.push(Point { x, y });
    }
    for edge in edges.split_terminator(';') {
        let (words, mut data): (Vec<&str>, _) = (edge.split(' ').collect(), Attributes::default());
        attributes.iter().zip(&words[2..]).for_each(|(&name, value)| data.set(name.into(), Value::from_typed(value)));
        let (tail, head) = (builder.vertex(words[0]), builder.vertex(words[1]));
        builder.join(tail, head, data);
    }
    (builder.finish(), positions)
}
