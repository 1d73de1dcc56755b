#![expect(clippy::disallowed_methods, reason = "these tests only run natively")]

use super::*;
use crate::answer::{Mark, View};
use crate::graph::{Attributes, Graph, GraphBuilder, Value};
use crate::number::Number;

const FRAME: Size = Size { width: 400.0, height: 300.0 };

fn point(x: f32, y: f32) -> Point {
    Point { x, y }
}

fn scene(edges: &[(&str, &str)], positions: &[Point], marks: &[Mark]) -> Scene {
    scene_of(&Graph::from_edges(edges.iter().copied()), positions, marks)
}

fn scene_of(graph: &Graph, positions: &[Point], marks: &[Mark]) -> Scene {
    let (camera, edge_attribute) = (Camera { scale: 1.0, origin: Point::default() }, Some("weight"));
    Picture { graph, positions, spacing: 100.0, marks, edge_attribute, camera, frame: FRAME }.scene()
}

fn weighted(directed: bool, count: u32, edges: &[(u32, u32, f64)]) -> GraphBuilder {
    let mut builder = GraphBuilder::numbered(directed, count);
    for &(source, target, weight) in edges {
        let mut attributes = Attributes::default();
        attributes.set("weight".into(), Value::Number(weight));
        builder.join(source, target, attributes);
    }
    builder
}

fn polygons(scene: &Scene) -> Vec<Vec<Point>> {
    let of_batch =
        |shapes: &Shapes| if let Shapes::Polygons { corners, .. } = shapes { corners.clone() } else { vec![] };
    scene.iter().flat_map(of_batch).collect()
}

/// Whether the last shape to cover a point is the members' shade.
fn is_shaded(scene: &Scene, at: Point) -> bool {
    let colour = scene.iter().rev().find_map(|shapes| match shapes {
        Shapes::Polygons { corners, colour } => {
            corners.iter().any(|own| geometry::encloses(own, at)).then_some(*colour)
        }
        Shapes::Lines { ends, stroke } => {
            ends.iter().any(|&line| geometry::distance_to_line(at, line) < stroke.width / 2.0).then_some(stroke.colour)
        }
        Shapes::Discs { centres, radius, fill, .. } => {
            centres.iter().any(|&own| distance(own, at) < *radius).then_some(*fill)
        }
        Shapes::Texts { .. } => None,
    });
    colour == Some(Colour::Pale(Role::Member))
}

fn texts(scene: &Scene) -> Vec<(Point, String)> {
    let of_batch = |shapes: &Shapes| if let Shapes::Texts { texts, .. } = shapes { texts.clone() } else { vec![] };
    scene.iter().flat_map(of_batch).collect()
}

fn lines(scene: &Scene, colour: Colour) -> usize {
    let in_colour = |shapes: &&Shapes| matches!(shapes, Shapes::Lines { stroke, .. } if stroke.colour == colour);
    scene.iter().filter(in_colour).map(Shapes::count).sum()
}

#[test]
fn edges_follow_the_marks_at_their_ends() {
    let positions = [50.0, 150.0, 250.0, 350.0].map(|x| point(x, 100.0));
    let marks = [Mark::new(Role::Deleted, "deleted", &[0]), Mark::new(Role::Member, "club", &[1, 2])];
    let scene = scene(&[("a", "b"), ("b", "c"), ("c", "d"), ("a", "d")], &positions, &marks);
    let colours = [Colour::Soft(Role::Deleted), Colour::Strong(Role::Member), Colour::Edge];
    assert_eq!(colours.map(|colour| lines(&scene, colour)), [2, 1, 1]);
    assert_eq!(lines(&scene, Colour::Paper), 2, "the deleted vertex is crossed");
}

#[test]
fn what_lies_outside_the_frame_is_left_out_but_a_crossing_edge_stays() {
    let positions = [point(-500.0, 100.0), point(900.0, 100.0), point(900.0, 200.0)];
    let scene = scene(&[("a", "b"), ("b", "c")], &positions, &[]);
    assert_eq!((scene.len(), lines(&scene, Colour::Edge)), (1, 1));
}

#[test]
fn a_short_name_goes_inside_and_a_long_one_beside() {
    let positions = [point(100.0, 100.0), point(250.0, 100.0)];
    let texts = texts(&scene(&[("7", "Marguerite")], &positions, &[]));
    assert_eq!(texts[0], (positions[0], "7".into()));
    assert!(texts[1].1 == "Marguerite" && distance(texts[1].0, positions[1]) > 16.0);
}

#[test]
fn names_and_values_never_pile_up_however_the_vertices_lie() {
    for seed in 0..40 {
        let mut random = fastrand::Rng::with_seed(seed);
        let count = random.u32(20..150);
        let edges: Vec<_> = (0..count).map(|_| (random.u32(..count), random.u32(..count), random.f64())).collect();
        let mut builder = weighted(seed % 2 == 0, count, &edges);
        for vertex in (0..count).step_by(3) {
            builder.attributes_mut(vertex).set("label".into(), Value::Text("Wm".repeat(random.usize(1..20))));
        }
        let positions: Vec<_> = (0..count).map(|_| point(random.f32() * 400.0, random.f32() * 300.0)).collect();
        let marks = [Mark::new(Role::Deleted, "", &[0, 1]), Mark::new(Role::Member, "", &[2, 3, 4])];
        let mut boxes: Vec<(Point, f32, f32)> = Vec::new();
        for shapes in scene_of(&builder.finish(), &positions, &marks) {
            let Shapes::Texts { texts, size, .. } = shapes else { continue };
            boxes.extend(texts.iter().map(|(place, text)| (*place, labels::width(text, size) / 2.0, size / 2.0)));
        }
        assert!(boxes.len() >= 10);
        for (index, (place, half_width, half_height)) in boxes.iter().enumerate() {
            for (other, other_width, other_height) in &boxes[..index] {
                let apart = *place - *other;
                assert!(apart.x.abs() >= half_width + other_width || apart.y.abs() >= half_height + other_height);
            }
        }
    }
}

#[test]
fn an_edge_shows_its_value_where_it_fits() {
    let graph = weighted(false, 4, &[(0, 1, 2.5), (1, 2, 9.0), (0, 3, 1.0 / 3.0)]).finish();
    let positions = [point(50.0, 50.0), point(250.0, 50.0), point(288.0, 50.0), point(50.0, 250.0)];
    let texts = texts(&scene_of(&graph, &positions, &[]));
    assert_eq!(texts[4..], [(point(150.0, 50.0), "2.5".into()), (point(50.0, 150.0), "0.333".into())]);
}

#[test]
fn opposite_arcs_each_have_a_head_and_a_value_on_their_own_side() {
    let graph = weighted(true, 2, &[(0, 1, 7.0), (1, 0, 8.0)]).finish();
    let scene = scene_of(&graph, &[point(50.0, 100.0), point(350.0, 100.0)], &[]);
    let (heads, texts) = (polygons(&scene), texts(&scene));
    assert!(heads[0][0].x > 330.0 && heads[0][0].y > 100.0 && texts[2].0.y > 105.0 && texts[2].1 == "7");
    assert!(heads[1][0].x < 70.0 && heads[1][0].y < 100.0 && texts[3].0.y < 95.0 && texts[3].1 == "8");
}

#[test]
fn a_hull_fills_a_cycle_of_members_but_never_takes_an_outsider_in() {
    let edges = [("a", "b"), ("b", "c"), ("c", "d"), ("d", "a"), ("a", "outsider")];
    let marks = [Mark::new(Role::Member, "club", &[0, 1, 2, 3])];
    let with_outsider_at = |place| {
        scene(&edges, &[point(50.0, 50.0), point(250.0, 50.0), point(250.0, 250.0), point(50.0, 250.0), place], &marks)
    };
    assert!(is_shaded(&with_outsider_at(point(350.0, 50.0)), point(150.0, 200.0)));
    let inside = with_outsider_at(point(150.0, 150.0));
    assert!(!is_shaded(&inside, point(150.0, 200.0)) && is_shaded(&inside, point(150.0, 240.0)));
    assert!(!is_shaded(&with_outsider_at(point(150.0, 250.0)), point(150.0, 232.0)));
}

#[test]
fn an_excerpt_holds_the_marks_and_a_bounded_share_of_every_neighbourhood() {
    let edges: Vec<_> = (2..30_000).map(|leaf| (leaf % 2, leaf, f64::from(leaf))).collect();
    let graph = weighted(true, 30_000, &edges).finish();
    let views = |marks: &[Mark]| [View { name: "After".into(), marks: marks.to_vec() }];
    assert!(is_too_large(&graph));
    let hubs = Excerpt::cut(&graph, &[], &[]);
    assert_eq!(hubs.vertices[..2], [0, 1]);
    assert!((100..500).contains(&hubs.vertices.len()));
    assert!(hubs.graph.compact().degree(0).abs_diff(hubs.graph.compact().degree(1)) < 10);
    assert!(hubs.caption(&[]).ends_with("of 30,000 vertices: the hubs and their surroundings"));

    let marks = [Mark::new(Role::Member, "club", &[1, 29_999])];
    assert!(hubs.caption(&marks).contains("part of the answer"));
    let excerpt = Excerpt::cut(&graph, &views(&marks), &[20_000]);
    let leaf = excerpt.marks(&marks)[0].vertices[1];
    assert_eq!(excerpt.graph.vertex(leaf).name, "30000");
    let arc = excerpt.graph.edges().find(|edge| edge.target == leaf).unwrap();
    assert_eq!(arc.attributes.get("weight"), Some(&Value::Number(29_999.0)));
    assert!(excerpt.place(20_000).is_some() && excerpt.caption(&marks).contains(": the answer and"));

    let everything = [Mark::new(Role::Member, "club", &Vec::from_iter(0..30_000))];
    assert!(Excerpt::cut(&graph, &views(&everything), &[]).vertices.len() < 3_000);
}

#[test]
fn vertices_whose_names_stand_beside_them_are_smaller() {
    let share = |first: &str, second: &str| super::vertex_share(&Graph::from_edges([(first, second)]));
    assert_eq!(share("1", "234"), 1.0);
    assert!(share("Valjean", "Javert") < 0.7);
}

#[test]
fn a_fitted_camera_shows_everything_and_zooming_holds_the_pointer_still() {
    for positions in [&[point(-900.0, 40.0), point(3000.0, 7000.0)][..], &[point(5.0, 5.0)], &[]] {
        let (camera, pointer) = (Camera::fit(positions, FRAME, 100.0), point(30.0, 70.0));
        assert!(positions.iter().all(|&position| FRAME.meets([camera.to_frame(position); 2], -16.0)));
        assert!(distance(camera.moved(pointer, pointer, 2.0).to_frame(camera.to_layout(pointer)), pointer) < 0.01);
    }
}

#[test]
fn numbered_marks_carry_their_numbers_and_a_far_pair_is_no_straight_line() {
    let (edges, positions) = ([("a", "b"), ("b", "c")], [point(50.0, 150.0), point(200.0, 150.0), point(350.0, 150.0)]);
    let marks = [
        Mark::new(Role::Route(7), "", &[0, 1]),
        Mark::new(Role::Ring(2), "", &[1, 2]),
        Mark::new(Role::Far, "", &[0, 2]),
    ];
    let (mut numbers, mut highest) = (String::new(), f32::MAX);
    for shapes in scene(&edges, &positions, &marks) {
        match shapes {
            Shapes::Texts { texts, .. } => numbers.extend(texts.into_iter().map(|(_, text)| text)),
            Shapes::Lines { ends, .. } => highest = ends.iter().flatten().map(|end| end.y).fold(highest, f32::min),
            _ => {}
        }
    }
    assert!(numbers.ends_with("722") && highest < 110.0, "{numbers} {highest}");
}

#[test]
fn an_excerpt_never_joins_what_is_left_of_a_path() {
    let graph = Graph::from_edges((0..1_000).map(|vertex| (vertex.to_string(), (vertex + 1).to_string())));
    let excerpt =
        Excerpt::cut(&graph, &[View { name: String::new(), marks: vec![Mark::new(Role::Member, "", &[0])] }], &[]);
    let marks = excerpt.marks(&[Mark::new(Role::Path, "", &[0, 900, 2]), Mark::new(Role::Detour, "", &[0, 900, 1, 2])]);
    assert_eq!((&marks[0].vertices[..], &marks[1].vertices[..]), (&[][..], &[1, 2][..]));
}

/// The colour of the last disc or polygon to cover a point.
fn fill_at(scene: &Scene, at: Point) -> Option<Colour> {
    scene.iter().rev().find_map(|shapes| match shapes {
        Shapes::Polygons { corners, colour } => {
            corners.iter().any(|own| geometry::encloses(own, at)).then_some(*colour)
        }
        Shapes::Discs { centres, radius, fill, .. } => {
            centres.iter().any(|&own| distance(own, at) < *radius).then_some(*fill)
        }
        _ => None,
    })
}

#[test]
fn a_backbone_is_bold_in_a_pale_group_and_what_is_no_longer_considered_fades() {
    let positions = [40.0, 120.0, 200.0, 280.0, 360.0].map(|x| point(x, 100.0));
    let marks = [
        Mark::new(Role::Backbone, "backbone", &[0, 1]),
        Mark::new(Role::Member, "club", &[0, 1, 2]),
        Mark::new(Role::Remaining, "left", &[3]),
    ];
    let scene = scene(&[("a", "b"), ("b", "c"), ("c", "d"), ("d", "e")], &positions, &marks);
    let (bold, pale) = (Colour::Strong(Role::Member), Colour::Soft(Role::Member));
    assert_eq!(positions.map(|at| fill_at(&scene, at).unwrap()), [bold, bold, pale, Colour::Paper, Colour::Paper]);
    assert_eq!([bold, Colour::Half(Role::Member), Colour::Edge, Colour::Faint].map(|own| lines(&scene, own)), [1; 4]);
    assert_eq!(meanings(&marks).iter().map(|meaning| meaning.is_pale).collect::<Vec<_>>(), [false, true, false]);
}

#[test]
fn a_vertex_is_filled_to_its_percentage_even_in_a_group_and_the_legend_says_so_once() {
    let positions = [point(100.0, 100.0), point(300.0, 100.0)];
    let part = |percent, vertex| Mark::new(Role::Partial { percent, is_deleted: true }, "in part", &[vertex]);
    let marks = [part(25, 0), part(75, 1), Mark::new(Role::Member, "club", &[1])];
    let scene = scene(&[("a", "b")], &positions, &marks);
    let quarters = [point(5.0, -5.0), point(5.0, 5.0), point(-5.0, 5.0), point(-5.0, -5.0)];
    let filled = |centre| quarters.map(|step| fill_at(&scene, centre + step) == Some(Colour::Half(Role::Deleted)));
    assert_eq!(positions.map(filled), [[true, false, false, false], [true, true, true, false]]);
    assert_eq!(fill_at(&scene, point(314.5, 100.0)), Some(Colour::Strong(Role::Member)));
    assert_eq!(texts(&scene).into_iter().map(|(_, text)| text).collect::<Vec<_>>(), ["b", "a", "25%", "75%"]);
    assert_eq!(meanings(&marks).len(), 2);
}

#[test]
fn a_cut_edge_gives_way_to_its_mark_and_candidates_show_their_prices() {
    let positions = [point(50.0, 50.0), point(350.0, 50.0), point(200.0, 250.0)];
    let candidate = Mark { values: vec![Number::new(5, 2)], ..Mark::of_pairs(Role::Candidate, "may be", &[(0, 2)]) };
    let marks = [Mark::of_pairs(Role::Cut, "cut", &[(0, 1)]), Mark::of_pairs(Role::Added, "new", &[(0, 2)]), candidate];
    let scene = scene(&[("a", "b"), ("b", "c")], &positions, &marks);
    let colours = [Colour::Edge, Colour::of(Role::Cut), Colour::of(Role::Added), Colour::of(Role::Candidate)];
    assert_eq!(colours.map(|colour| lines(&scene, colour)), [1; 4]);
    assert_eq!(texts(&scene).pop(), Some((point(125.0, 150.0), "2.5".into())));
}

#[test]
fn amounts_show_as_shade_and_size_even_in_a_hull() {
    let positions = [100.0, 200.0, 300.0].map(|x| point(x, 100.0));
    let amounts = |role| Mark { values: [1, 2, 3].map(Number::whole).into(), ..Mark::new(role, "", &[0, 1, 2]) };
    let marks = [amounts(Role::Shade), amounts(Role::Size), Mark::new(Role::Hull, "heavy", &[0, 1, 2])];
    let scene = scene(&[("a", "b"), ("b", "c")], &positions, &marks);
    let fills = |rise: f32| positions.map(|at| fill_at(&scene, at + point(0.0, rise)).unwrap());
    assert_eq!(fills(0.0), [Colour::Paper, Colour::Shade(2), Colour::Shade(4)]);
    assert_eq!(fills(14.5), [Colour::Pale(Role::Former), Colour::Pale(Role::Former), Colour::Shade(4)]);
}

#[test]
fn many_parts_differ_from_their_neighbours_and_share_one_line_of_the_legend() {
    // Taken in turn, the colours of vertices eight apart would be the same.
    let graph = crate::graph::Compact::from_edges(30, (0..22).flat_map(|own| [(own, own + 1), (own, own + 8)]));
    let pieces: Vec<_> = (0..30).map(|own| crate::answer::Piece::Painted(own, own)).collect();
    let marks = [Mark::of_pieces(Role::Parts, "30 parts", &pieces)];
    let parts = parts::Parts::new(&marks[0], &graph);
    assert!(graph.pairs().all(|(first, second)| parts.of(first)[0].1 != parts.of(second)[0].1));
    assert_eq!(meanings(&marks).len(), 1);
}

#[test]
fn a_shared_vertex_is_a_pie_an_edge_between_parts_fades_and_each_part_has_its_letter() {
    let positions = [point(100.0, 100.0), point(200.0, 100.0), point(150.0, 200.0)];
    let pieces = crate::answer::Field::Parts(vec![vec![0, 1], vec![1, 2]]).pieces();
    let scene = scene(&[("a", "b"), ("b", "c"), ("a", "c")], &positions, &[Mark::of_pieces(Role::Parts, "", &pieces)]);
    let halves = [point(208.0, 100.0), point(192.0, 100.0)].map(|at| fill_at(&scene, at));
    assert_eq!(halves, [0, 1].map(|colour| Some(Colour::Part(colour, Tint::Half))));
    let strokes = [Colour::Part(0, Tint::Strong), Colour::Part(1, Tint::Strong), Colour::QuietEdge];
    assert_eq!(strokes.map(|colour| lines(&scene, colour)), [1; 3]);
    let is_lettering = |shapes: &Shapes| matches!(shapes, Shapes::Texts { texts, .. } if texts.iter().map(|text| &text.1).eq(["A", "B"]));
    assert!(scene.iter().any(is_lettering));
}
