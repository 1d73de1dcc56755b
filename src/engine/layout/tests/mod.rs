mod choices;

use super::point::bounding_box;
use super::*;
use crate::examples::{IDS, example};
use crate::graph::{Attributes, GraphBuilder};

fn graph(count: u32, edges: impl IntoIterator<Item = (u32, u32)>) -> Graph {
    let mut builder = GraphBuilder::new(false);
    for vertex in 0..count {
        builder.vertex(&vertex.to_string());
    }
    for (source, target) in edges {
        builder.join(source, target, Attributes::default());
    }
    builder.finish()
}

fn path(count: u32) -> Graph {
    graph(count, (1..count).map(|vertex| (vertex - 1, vertex)))
}

fn lattice(columns: u32, rows: u32) -> Graph {
    let count = columns * rows;
    let across = (0..count).filter(|vertex| vertex % columns > 0).map(|vertex| (vertex - 1, vertex));
    graph(count, across.chain((columns..count).map(|vertex| (vertex - columns, vertex))))
}

fn random_graph(count: u32, edge_count: u32, seed: u64) -> Graph {
    let mut random = Rng::with_seed(seed);
    graph(count, (0..edge_count).map(|_| (random.u32(..count), random.u32(..count))))
}

fn segments(graph: &Graph, positions: &[Point]) -> Vec<[Point; 2]> {
    graph.edges().map(|edge| [edge.source, edge.target].map(|end| positions[end as usize])).collect()
}

fn assert_discs_are_apart(positions: &[Point]) {
    assert!(positions.iter().all(|point| point.x.is_finite() && point.y.is_finite()));
    let mut sorted = positions.to_vec();
    sorted.sort_unstable_by(|first, second| first.x.total_cmp(&second.x));
    for (place, &point) in sorted.iter().enumerate() {
        for &other in sorted[place + 1..].iter().take_while(|other| other.x - point.x < EDGE_LENGTH) {
            assert!((other - point).norm() > 0.4 * EDGE_LENGTH, "{point:?} touches {other:?}");
        }
    }
}

fn assert_edges_are_even(graph: &Graph, positions: &[Point], tolerance: f32) {
    let lengths: Vec<_> = segments(graph, positions).iter().map(|&[from, to]| (to - from).norm()).collect();
    let mean = lengths.iter().sum::<f32>() / lengths.len() as f32;
    assert!((0.9..1.5).contains(&(mean / EDGE_LENGTH)), "edges are {mean} long");
    for length in lengths {
        assert!((length / mean - 1.0).abs() < tolerance, "an edge of {length} among edges of {mean}");
    }
}

#[test]
fn small_graphs_of_any_density_give_each_vertex_a_place_of_its_own() {
    assert_eq!(arrange(&Graph::default()), []);
    for count in 1..25 {
        for edge_count in [0, count / 2, count, 3 * count, 100 * count] {
            let positions = arrange(&random_graph(count, edge_count, edge_count.into()));
            assert_eq!(positions.len(), count as usize);
            assert_discs_are_apart(&positions);
        }
    }
}

#[test]
fn crowds_of_vertices_with_the_same_neighbours_spread_out_evenly() {
    for hubs in [1, 2] {
        let positions = arrange(&graph(4000, (hubs..4000).flat_map(|leaf| (0..hubs).map(move |hub| (hub, leaf)))));
        assert_discs_are_apart(&positions);
        let size = bounding_box(&positions).1;
        assert!(size.x.max(size.y) < 2.0 * 4000_f32.sqrt() * EDGE_LENGTH, "{size:?}");
    }
}

#[test]
fn a_path_runs_from_left_to_right() {
    for count in [2, 3, 30, 3000] {
        let positions = arrange(&path(count));
        assert!(positions.is_sorted_by(|first, second| first.x < second.x), "{count} vertices");
        let size = bounding_box(&positions).1;
        assert!(size.y < size.x / 8.0, "{size:?}");
        assert_edges_are_even(&path(count), &positions, 0.25);
    }
}

#[test]
fn a_cycle_is_round() {
    let positions = arrange(&graph(40, (0..40).map(|vertex| (vertex, (vertex + 1) % 40))));
    let centre = bounding_box(&positions).1 * 0.5;
    assert!(positions.iter().all(|&point| ((point - centre).norm() / centre.x - 1.0).abs() < 0.03));
}

#[test]
fn a_lattice_lies_flat_on_its_long_side_by_full_and_by_sparse_stress() {
    for (columns, rows) in [(5, 9), (40, 70)] {
        let graph = lattice(columns, rows);
        let positions = arrange(&graph);
        assert_edges_are_even(&graph, &positions, 0.5);
        let size = bounding_box(&positions).1;
        assert!(size.x > 1.4 * size.y, "{size:?}");
        // A fold would turn some squares over.
        let is_clockwise = |corner: u32| {
            let [here, across, down] = [corner, corner + 1, corner + columns].map(|vertex| positions[vertex as usize]);
            (across - here).turned(Point { x: 0.0, y: 1.0 }).dot(down - here) > 0.0
        };
        let mut corners = (0..columns * (rows - 1)).filter(|corner| (corner + 1) % columns > 0);
        assert!(corners.all(|corner| is_clockwise(corner) == is_clockwise(0)));
    }
}

#[test]
fn components_keep_apart_in_a_tight_landscape_box() {
    let graph = random_graph(500, 200, 7);
    let positions = arrange(&graph);
    let box_of = |members: &Vec<u32>| {
        bounding_box(&members.iter().map(|&vertex| positions[vertex as usize]).collect::<Vec<_>>())
    };
    let boxes: Vec<_> = hops::components(graph.compact()).iter().map(box_of).collect();
    for (place, &(corner, size)) in boxes.iter().enumerate() {
        for &(other_corner, other_size) in &boxes[..place] {
            let gaps = [other_corner - (corner + size), corner - (other_corner + other_size)];
            assert!(gaps.iter().any(|gap| gap.x.max(gap.y) > 0.99 * EDGE_LENGTH));
        }
    }
    let size = bounding_box(&positions).1;
    let used: f32 = boxes.iter().map(|(_, size)| (size.x + EDGE_LENGTH) * (size.y + EDGE_LENGTH)).sum();
    assert!((1.0..2.5).contains(&(size.x / size.y)) && used > 0.7 * size.x * size.y, "{size:?} for {used}");
}

#[test]
fn the_stress_layout_puts_vertices_without_edges_in_a_block_in_reading_order() {
    let block = (0..24).map(|place| Point { x: (place % 6) as f32, y: (place / 6) as f32 } * EDGE_LENGTH);
    assert_eq!(by_stress(graph(24, []).compact()), block.collect::<Vec<_>>());
}

#[test]
fn the_same_graph_gets_the_same_picture() {
    assert_eq!(arrange(&random_graph(200, 300, 3)), arrange(&random_graph(200, 300, 3)));
}

#[test]
fn in_the_examples_no_disc_touches_another_or_hides_an_edge() {
    for example in IDS.iter().filter_map(|id| example(id)) {
        assert_eq!(example.positions.len(), example.graph.vertex_count());
        assert_discs_are_apart(&example.positions);
        // More edges than a planar graph can have leave less room.
        let clearance = if example.graph.edge_count() > 3 * example.graph.vertex_count() { 0.1 } else { 0.2 };
        for [from, to] in segments(&example.graph, &example.positions) {
            for &point in example.positions.iter().filter(|&&point| point != from && point != to) {
                let along = ((point - from).dot(to - from) / (to - from).dot(to - from)).clamp(0.0, 1.0);
                assert!(
                    (point - from - (to - from) * along).norm() > clearance * EDGE_LENGTH,
                    "{point:?} hides an edge"
                );
            }
        }
    }
}

#[test]
fn a_few_vertices_without_edges_have_no_three_in_a_line() {
    let positions = arrange(&graph(20, []));
    for (first, second, third) in
        (0..20).flat_map(|last| (0..last).flat_map(move |middle| (0..middle).map(move |low| (last, middle, low))))
    {
        let (one, other) = (positions[second] - positions[first], positions[third] - positions[first]);
        assert!((one.x * other.y - one.y * other.x).abs() > 100.0);
    }
}
