use super::*;

/// A recipe is written as "gnp n=10 p=0.5".
fn try_making(recipe: &str) -> Result<Generated, Error> {
    let mut words = recipe.split(' ');
    let generator = words.next().unwrap().into();
    let parameters = words.map(|word| word.split_once('=').unwrap()).map(|(name, value)| (name.into(), value.into()));
    generate(&Recipe { generator, parameters: parameters.collect() })
}

fn make(recipe: &str) -> Graph {
    try_making(recipe).unwrap().graph
}

fn attribute(graph: &Graph, vertex: u32, name: &str) -> f64 {
    graph.vertex(vertex).attributes.get(name).unwrap().as_number().unwrap()
}

fn degrees(graph: &Graph) -> Vec<usize> {
    let mut degrees: Vec<_> = graph.compact().vertices().map(|vertex| graph.compact().degree(vertex)).collect();
    degrees.sort_unstable();
    degrees
}

#[test]
fn a_seed_gives_the_graph_that_it_always_gave() {
    let fingerprint = |generator: &Generator| {
        let graph = make(&format!("{} seed=7", generator.id));
        let ends = graph.edges().flat_map(|edge| [edge.source, edge.target]);
        (graph.edge_count(), ends.fold(0_u32, |sum, end| sum.wrapping_mul(31).wrapping_add(end)))
    };
    let frozen = [
        (81, 2761202564),
        (116, 2314616734),
        (80, 2837444549),
        (175, 1983463036),
        (58, 17403330),
        (147, 3354214176),
        (129, 2958902958),
        (46, 1489596463),
        (0, 0),
        (57, 4122981588),
        (23, 697747284),
        (43, 2804170674),
        (23, 697747284),
        (23, 697747284),
        (23, 697747284),
        (80, 3416039776),
        (142, 4144151260),
        (75, 3525180460),
        (0, 0),
        (0, 0),
        (0, 0),
        (25, 1693285821),
    ];
    assert_eq!(generators().iter().map(fingerprint).collect::<Vec<_>>(), frozen);
}

#[test]
fn another_seed_gives_another_graph_wherever_a_seed_is_offered() {
    for Generator { id, is_random, .. } in generators() {
        let made = |recipe: &str| try_making(recipe).map(|made| (made.graph, made.question)).unwrap();
        assert_eq!(made(&id) != made(&format!("{id} seed=4294967295")), is_random, "{id}");
    }
}

#[test]
fn extreme_parameters_give_the_exact_number_of_edges() {
    for (recipe, vertices, edges) in [
        ("gnp n=1", 1, 0),
        ("gnp n=30 p=0", 30, 0),
        ("gnp n=30 p=1", 30, 435),
        ("gnp n=30 p=1e-10", 30, 0),
        ("gendreau n=30 a=1 b=1", 30, 435),
        ("gendreau n=30 a=0 b=0", 30, 0),
        ("planted groups=3 size=5 p=1 q=0", 15, 30),
        ("planted groups=3 size=5 p=0 q=1", 15, 75),
        ("barabasi-albert n=100 m=3", 100, 291),
        ("barabasi-albert n=30 m=28", 30, 56),
        ("watts-strogatz n=50 k=6 p=1", 50, 150),
        ("watts-strogatz n=7 k=6 p=1", 7, 21),
        ("geometric n=30 radius=2", 30, 435),
        ("geometric n=1 radius=0", 1, 0),
        ("grid rows=1 columns=1", 1, 0),
        ("grid rows=3 columns=4", 12, 17),
    ] {
        let graph = make(recipe);
        assert_eq!((graph.vertex_count(), graph.edge_count()), (vertices, edges), "{recipe}");
    }
}

#[test]
fn large_sparse_graphs_have_about_the_expected_number_of_edges() {
    for (recipe, expected) in [
        ("gnp n=100000 p=0.00001", 50_000.0),
        ("gendreau n=100000 a=0 b=0.00002", 50_000.0),
        ("planted groups=10000 size=10 p=0.1 q=0.000001", 50_000.0),
        ("geometric n=100000 radius=0.002", 62_725.0),
    ] {
        assert!((make(recipe).edge_count() as f64 / expected - 1.0).abs() < 0.02, "{recipe}");
    }
}

#[test]
fn geometric_joins_exactly_the_pairs_within_the_radius() {
    for radius in [0.03, 0.1, 0.25, 0.7] {
        let graph = make(&format!("geometric n=200 radius={radius}"));
        for (first, second) in (0..200).flat_map(|first| (0..first).map(move |second| (first, second))) {
            let [across, up] = ["x", "y"].map(|axis| attribute(&graph, first, axis) - attribute(&graph, second, axis));
            assert_eq!(graph.compact().neighbours(first).contains(&second), across.hypot(up) <= radius);
        }
    }
}

#[test]
fn each_model_has_its_kind_of_degrees_and_groups() {
    assert_eq!(degrees(&make("watts-strogatz n=20 k=6 p=0")), [6; 20]);
    assert!(degrees(&make("barabasi-albert n=5000 m=2"))[4999] > 80);
    let spread = |recipe| {
        let degrees = degrees(&make(recipe));
        degrees[360] - degrees[40]
    };
    assert!(spread("gendreau n=400 a=0 b=0.6") > 3 * spread("gendreau n=400 a=0.3 b=0.3"));
    let graph = make("planted q=0");
    assert!(
        graph.edges().all(|edge| attribute(&graph, edge.source, "group") == attribute(&graph, edge.target, "group"))
    );
}

#[test]
fn the_title_tells_how_to_make_the_graph_again() {
    assert_eq!(try_making("gnp p=1/4").unwrap().title, "G(n,p): n = 40, p = 0.25, seed = 1");
    assert_eq!(try_making("grid").unwrap().title, "Grid: rows = 5, columns = 7");
}

#[test]
fn a_bad_or_oversized_recipe_is_refused_with_the_cause() {
    for (recipe, cause) in [
        ("dice", "choose one of gnp, "),
        ("gnp k=2", "gnp has no parameter \"k\"; it takes n, p, seed"),
        ("gnp p=1.5", "p must be a number from 0 to 1, not \"1.5\""),
        ("gnp n=0", "n must be a whole number from 1 to 1000000"),
        ("gnp seed=-1", "seed must be"),
        ("gnp n=1000000 p=1", "499999500000 edges; the limit is 5000000"),
        ("grid rows=1000000 columns=1000000", "1000000000000 vertices; the limit is 1000000"),
        ("geometric n=1000000", "edges; the limit"),
        ("barabasi-albert n=5 m=5", "m must be less than n"),
        ("watts-strogatz k=3", "k must be even"),
        ("watts-strogatz n=4 k=4", "k must be less than n"),
        ("gendreau a=0.5 b=0.1", "a must be at most b"),
    ] {
        let message = try_making(recipe).err().unwrap().to_string();
        assert!(message.contains(cause), "{recipe}: {message}");
    }
}
