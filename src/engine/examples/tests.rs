use super::*;
use crate::{Status, catalogue, solve};

#[test]
fn karate_has_its_members_in_order_with_their_known_degrees() {
    let graph = example("karate").unwrap().graph;
    assert!(graph.vertices().map(|vertex| vertex.name.clone()).eq((1..=34).map(|number| number.to_string())));
    let degrees: Vec<_> = (0..34).map(|vertex| graph.compact().degree(vertex)).collect();
    assert_eq!(degrees[..17], [16, 9, 10, 6, 3, 4, 4, 4, 5, 2, 3, 1, 2, 5, 2, 2, 2]);
    assert_eq!(degrees[17..], [2, 2, 3, 2, 2, 2, 5, 3, 3, 2, 4, 3, 4, 4, 6, 12, 17]);
}

#[test]
fn each_released_id_keeps_its_graph_and_the_answer_to_its_question() {
    for (id, vertices, edges, value) in [
        ("karate", 34, 78, 10.0),
        ("les-miserables", 77, 254, 16.0),
        ("florentine-families", 15, 20, 5.0),
        ("southern-women", 32, 89, 24.0),
        ("medici-and-strozzi", 15, 20, 5.0),
        ("fano", 14, 21, 7.0),
        ("hub-and-mesh", 14, 21, 6.0),
        ("twin-hubs", 15, 18, 7.0),
        ("barricade", 77, 254, 10.0),
        ("missing-links", 13, 35, 7.0),
        ("rivals", 13, 35, 8.0),
        ("hourglass-and-wheel", 15, 32, 7.0),
        ("dumbbell", 12, 23, 10.0),
        ("karate-split", 34, 78, 2.0),
        ("two-pentagons", 9, 10, 2.0),
        ("karate-leaders", 34, 78, 286.0),
        ("kite", 10, 18, 22.0),
        ("river-towns", 14, 23, 19.0),
        ("committees", 11, 19, 9.0),
        ("six-and-five", 9, 24, 3.0),
        ("windmill", 7, 9, 6.0),
        ("supply-lines", 11, 18, 14.0),
        ("shortcuts", 8, 11, 28.0),
        ("shortcuts-in-doubt", 8, 11, 3.0),
        ("three-roads", 5, 7, 6.0),
        ("grapevine", 7, 7, 3.0),
        ("three-sites", 7, 7, 15.0),
        ("three-channels", 6, 5, 0.98),
        ("five-items", 5, 0, 13.0),
        ("five-items-guarded", 5, 0, 10.0),
        ("leader-and-follower", 0, 0, -1.0),
        ("four-projects", 4, 0, 5.0),
        ("three-jobs", 6, 9, 3.0),
        ("petersen", 10, 15, 5.0),
        ("wheel", 13, 24, 3.0),
        ("heawood", 14, 21, 4.0),
        ("dodecahedron", 20, 30, 10.0),
        ("tesseract", 16, 32, 8.0),
        ("sensor-grid", 25, 40, 11.0),
    ] {
        let graph = example(id).unwrap().graph;
        assert_eq!((graph.vertex_count(), graph.edge_count()), (vertices, edges), "{id}");
        let report = solve(&graph, &ENTRIES.iter().find(|entry| entry.id == id).unwrap().question(), None).unwrap();
        assert_eq!((report.status(), report.value()), (Status::Optimal, Some(value)), "{id}");
    }
}

#[test]
fn les_miserables_keeps_its_weights() {
    let graph = example("les-miserables").unwrap().graph;
    let weights = graph.edges().map(|edge| edge.attributes.get("weight").unwrap().as_number().unwrap());
    assert_eq!(weights.sum::<f64>(), 820.0);
}

#[test]
fn every_problem_has_an_example() {
    for description in catalogue::descriptions() {
        assert!(ENTRIES.iter().any(|entry| entry.question().problem == description.id), "{}", description.id);
    }
}

#[test]
fn an_id_names_one_example() {
    assert!(ENTRIES.iter().zip(IDS).all(|(entry, id)| example(id).unwrap().title == entry.title));
    assert!(example("judo").is_none());
}
