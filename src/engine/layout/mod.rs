//! Where to draw each vertex.
//!
//! In the stress layout each component goes through independent steps: [`scaling`] sketches it, [`stress`] improves
//! any positions, [`spacing`] makes room, and [`packing`] puts the pieces side by side. The steps measure in edges.
//!
//! A graph gets the same picture on every machine: random numbers are seeded and never drawn as `usize`, sorts
//! break their ties, sines come from `libm`, and all other arithmetic is what IEEE 754 rounds exactly.

mod choice;
mod circle;
mod given;
mod grid;
mod hops;
mod lattice;
mod layers;
mod packing;
mod parts;
mod placing;
mod point;
mod rows;
mod scaling;
mod sides;
mod spacing;
mod stress;
#[cfg(test)]
mod tests;
mod ties;

pub use choice::{Arrangement, Layout};
use fastrand::Rng;
pub use given::if_complete as as_given;
use hops::Pivots;
pub use parts::by_part;
pub use placing::place_new;
pub use point::{Point, bounding_box};
use stress::Stress;

use crate::graph::{Compact, Graph, NO_VERTEX, Value, VertexId};

/// The length that layouts aim to give an edge, in the units of [`Point`]. Crowded graphs get longer ones.
pub const EDGE_LENGTH: f32 = 100.0;

/// How many distances a layout tries to match, in all. Time and memory follow this.
const DISTANCE_BUDGET: usize = 1_500_000;
/// Below this many pivots a picture falls apart, so the largest graphs exceed the budget.
const FEWEST_PIVOTS: usize = 24;
const MOST_PIVOTS: usize = 200;
const MOST_ON_TWO_SIDES: usize = 150;
const MOST_ATTEMPTS: usize = 12;
const BARE_ON_A_CIRCLE: std::ops::RangeInclusive<usize> = 4..=40;

/// A graph's first picture: the one in its attributes `x` and `y` if that is complete, or else the stress layout.
/// A few vertices without edges go on a circle, as edges that are built between rows of them would run through others.
pub fn arrange(graph: &Graph) -> Vec<Point> {
    given::if_complete(graph).unwrap_or_else(|| match graph.compact() {
        bare if bare.edge_count() == 0 && BARE_ON_A_CIRCLE.contains(&bare.vertex_count()) => circle::arrange(bare),
        _ if has_sides(graph) => sides::arrange(graph).0,
        _ if is_assignment(graph)
            && let (positions, None) = sides::arrange(graph) =>
        {
            positions
        }
        compact => by_stress(compact),
    })
}

/// Whether it is a small graph of items and targets, with edges only between the two.
fn has_sides(graph: &Graph) -> bool {
    let role = |vertex: VertexId| match graph.vertex(vertex).attributes.get("role") {
        Some(Value::Text(role)) => role.as_str(),
        _ => "",
    };
    let crosses = |(first, second)| matches!([role(first), role(second)], ["item", "target"] | ["target", "item"]);
    graph.edge_count() > 0 && graph.vertex_count() <= MOST_ON_TWO_SIDES && graph.compact().pairs().all(crosses)
}

/// Whether it is a small graph whose edges all have `values`.
fn is_assignment(graph: &Graph) -> bool {
    let has_values = graph.edges().all(|edge| edge.attributes.get(crate::question::VALUES).is_some());
    graph.edge_count() > 0 && graph.vertex_count() <= MOST_ON_TWO_SIDES && has_values
}

/// A position for each vertex, no two within 0.4 of [`EDGE_LENGTH`].
fn by_stress(graph: &Compact) -> Vec<Point> {
    let joined_count = graph.vertices().filter(|&vertex| graph.degree(vertex) > 0).count();
    let allowance = (DISTANCE_BUDGET / joined_count.max(1)).max(FEWEST_PIVOTS);
    by_component(graph, |component, _| arrange_connected(component, allowance))
}

/// Packs the pictures that `draw` makes, in edges, of each component and the list of its vertices.
fn by_component(graph: &Compact, draw: impl Fn(&Compact, &[VertexId]) -> Vec<Point>) -> Vec<Point> {
    let components = hops::components(graph);
    let mut scratch = vec![NO_VERTEX; graph.vertex_count()];
    let mut pieces: Vec<_> =
        components.iter().map(|members| draw(&graph.induced(members, &mut scratch), members)).collect();
    packing::pack(&mut pieces);
    let mut positions = vec![Point::default(); graph.vertex_count()];
    for (&vertex, &position) in components.iter().flatten().zip(pieces.iter().flatten()) {
        positions[vertex as usize] = position * EDGE_LENGTH;
    }
    positions
}

/// `allowance` is the number of distances that each vertex may cost.
fn arrange_connected(graph: &Compact, allowance: usize) -> Vec<Point> {
    let count = graph.vertex_count();
    if count <= 2 {
        return (0..count).map(|place| Point { x: place as f32, y: 0.0 }).collect();
    }
    let random = &mut Rng::with_seed(1);
    let pivots = Pivots::choose(graph, allowance.min(MOST_PIVOTS).min(count), random);
    let mut stress = if count / 2 <= allowance { Stress::full(graph) } else { Stress::sparse(graph, &pivots) };
    let sketch = scaling::sketch(&pivots, random);
    // Descent ends in a local minimum, and small graphs can afford to try for a better one.
    let attempts = (0..(allowance / (4 * count)).clamp(1, MOST_ATTEMPTS)).map(|_| {
        let mut positions = sketch.clone();
        stress.reduce(&mut positions, random);
        (stress.of(&positions), positions)
    });
    let mut positions = attempts.min_by(|first, second| first.0.total_cmp(&second.0)).expect("there is an attempt").1;
    point::turn_level(&mut positions);
    spacing::make_room(graph, &mut positions, allowance, random);
    positions
}
