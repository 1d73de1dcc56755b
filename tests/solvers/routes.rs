//! The path games, against brute force and the papers' examples.

use proptest::prelude::*;
use tightknit::graph::{Attributes, GraphBuilder, Value};
use tightknit::number::Number;
use tightknit::{Graph, Question, Status, solve};

use crate::harness::{assert_sound_whenever_stopped, cases, optimum, run_until};

const NO_WAY: f64 = f64::INFINITY;

/// From vertex 0 to the last. Each arc has a row of lengths for each number of hits.
#[derive(Clone, Debug)]
struct Game {
    count: usize,
    is_directed: bool,
    arcs: Vec<(usize, usize, Vec<Vec<f64>>)>,
}

fn plans(arcs: usize, budget: usize) -> Vec<Vec<usize>> {
    let extend = |hits| plans(arcs - 1, budget - hits).into_iter().map(move |plan| [plan, vec![hits]].concat());
    if arcs == 0 { vec![Vec::new()] } else { (0..=budget).flat_map(extend).collect() }
}

impl Game {
    /// Flat steps, zeros and, if `cuts`, infinite lengths all occur.
    fn random(
        count: usize,
        density: f64,
        is_directed: bool,
        [hits, improvements]: [usize; 2],
        cuts: bool,
        seed: u64,
    ) -> Self {
        let (mut random, mut arcs) = (fastrand::Rng::with_seed(seed), Vec::new());
        for (tail, head) in (0..count).flat_map(|tail| (0..count).map(move |head| (tail, head))) {
            if head == tail + 1 || ((tail < head || is_directed && head < tail) && random.f64() < density) {
                let mut table = vec![vec![0.0_f64; improvements + 1]; hits + 1];
                for (row, column) in
                    (0..=hits).flat_map(|row| (0..=improvements).rev().map(move |column| (row, column)))
                {
                    let above = if row > 0 { table[row - 1][column] } else { 0.0 };
                    let step = if cuts && row > 0 && random.u8(..12) == 0 {
                        NO_WAY
                    } else {
                        f64::from(random.u8(..9).saturating_sub(2))
                    };
                    table[row][column] = table[row].get(column + 1).map_or(above, |&next| above.max(next)) + step;
                }
                arcs.push((tail, head, table));
            }
        }
        Self { count, is_directed, arcs }
    }

    fn of_lists(count: usize, arcs: &[(usize, usize, &[f64])]) -> Self {
        let arcs = arcs.iter().map(|&(tail, head, costs)| (tail, head, costs.iter().map(|&cost| vec![cost]).collect()));
        Self { count, is_directed: true, arcs: arcs.collect() }
    }

    fn graph(&self) -> Graph {
        let mut builder = GraphBuilder::new(self.is_directed);
        (0..self.count).for_each(|vertex| _ = builder.vertex(&vertex.to_string()));
        let cell =
            |&length: &f64| if length == NO_WAY { Value::Text("infinity".into()) } else { Value::Number(length) };
        for (tail, head, table) in &self.arcs {
            let mut attributes = Attributes::default();
            let rows = table.iter().map(|row| Value::List(row.iter().map(cell).collect()));
            attributes.set("table".into(), Value::List(rows.collect()));
            builder.join(*tail as u32, *head as u32, attributes);
        }
        builder.finish()
    }

    fn question(&self, problem: &str, budget: usize) -> Question {
        Question::new(problem).with("source", 0).with("target", self.count - 1).with("budget", budget)
    }

    /// By Bellman and Ford, for each number of improvements.
    fn distances(&self, improvements: usize, length: impl Fn(usize, usize) -> f64) -> Vec<f64> {
        let mut distances = vec![vec![NO_WAY; improvements + 1]; self.count];
        distances[0].fill(0.0);
        for (arc, &(tail, head, _)) in (0..self.count).flat_map(|_| self.arcs.iter().enumerate()) {
            for (from, to) in [(tail, head), (head, tail)].into_iter().take(2 - usize::from(self.is_directed)) {
                for (before, spent) in
                    (0..=improvements).flat_map(|before| (0..=improvements - before).map(move |spent| (before, spent)))
                {
                    distances[to][before + spent] =
                        distances[to][before + spent].min(distances[from][before] + length(arc, spent));
                }
            }
        }
        distances.pop().unwrap()
    }

    fn after(&self, plan: &[usize], improvements: usize) -> Vec<f64> {
        self.distances(improvements, |arc, spent| {
            let row = &self.arcs[arc].2[plan[arc].min(self.arcs[arc].2.len() - 1)];
            row[spent.min(row.len() - 1)]
        })
    }

    fn frontier(&self, budget: usize, improvements: usize) -> Vec<Vec<f64>> {
        let mut vectors: Vec<_> =
            plans(self.arcs.len(), budget).iter().map(|plan| self.after(plan, improvements)).collect();
        vectors.sort_by(|first, second| second.partial_cmp(first).unwrap());
        let mut kept: Vec<Vec<f64>> = Vec::new();
        for vector in vectors {
            if !kept.iter().any(|other| other.iter().zip(&vector).all(|(other, own)| other >= own)) {
                kept.push(vector);
            }
        }
        kept
    }

    /// Under two independent lotteries.
    fn expected(&self, first: &[f64], second: &[f64]) -> f64 {
        self.distances(0, |arc, _| {
            let (one, other, table) = (first[arc], second[arc], &self.arcs[arc].2);
            (1.0 - one) * (1.0 - other) * table[0][0]
                + (one + other - 2.0 * one * other) * table[1][0]
                + one * other * table[2][0]
        })[0]
    }
}

fn number(length: f64) -> Number {
    if length == NO_WAY { Number::INFINITY } else { length.to_string().parse().unwrap() }
}

fn frontier_of(game: &Game, budget: usize, improvements: usize) -> Vec<Vec<f64>> {
    let (graph, question) =
        (game.graph(), game.question("path-interdiction-frontier", budget).with("improvements", improvements));
    let report = solve(&graph, &question, None).unwrap();
    assert_eq!(report.status(), Status::Optimal);
    let vector = |point: &serde_json::Value| {
        point["vector"].as_array().unwrap().iter().map(|own| own.as_f64().unwrap_or(NO_WAY)).collect()
    };
    let mut vectors: Vec<Vec<f64>> =
        report.to_json(&graph)["solution"]["frontier"].as_array().unwrap().iter().map(vector).collect();
    vectors.sort_by(|first, second| second.partial_cmp(first).unwrap());
    vectors
}

/// `[length, delay]` on each arc.
fn delayed(game: &Game) -> Graph {
    let mut builder = GraphBuilder::new(true);
    (0..game.count).for_each(|vertex| _ = builder.vertex(&vertex.to_string()));
    for (tail, head, table) in &game.arcs {
        let (mut attributes, delay) = (Attributes::default(), table[1][0] - table[0][0]);
        attributes.set("length".into(), Value::Number(table[0][0]));
        attributes
            .set("delay".into(), if delay == NO_WAY { Value::Text("infinity".into()) } else { Value::Number(delay) });
        builder.join(*tail as u32, *head as u32, attributes);
    }
    builder.finish()
}

proptest! {
    #![proptest_config(cases(150))]

    #[test]
    fn attacks_and_frontiers_agree_with_brute_force(
        count in 2..7_usize, density in 0.0..0.5, is_directed: bool, budget in 0..4_usize, improvements in 0..3_usize, seed: u64,
    ) {
        let game = Game::random(count, density, is_directed, [1 + seed as usize % 3, improvements], true, seed);
        let (graph, frontier) = (game.graph(), game.frontier(budget, improvements));
        let recourse = game.question("path-interdiction-recourse", budget).with("improvements", improvements);
        for (question, place) in [(game.question("path-interdiction", budget), 0), (recourse, improvements)] {
            let best = number(frontier.iter().map(|vector| vector[place]).fold(0.0, f64::max));
            prop_assert_eq!(optimum(&graph, &question), best);
            for last_poll in [0, 3, 10, 30, 100] {
                let (outcome, _) = run_until(&graph, &question, last_poll);
                prop_assert!(outcome.lower.unwrap() <= best && outcome.upper.is_none_or(|upper| best <= upper));
            }
        }
        prop_assert_eq!(frontier_of(&game, budget, improvements), frontier);
        let question = game.question("path-interdiction-frontier", budget).with("improvements", improvements);
        for last_poll in [0, 10, 50] {
            let (outcome, _) = run_until(&graph, &question, last_poll);
            prop_assert!(outcome.solution.is_some() && (outcome.status == Status::Optimal || outcome.upper.is_none()));
        }
    }

    #[test]
    fn fortification_agrees_with_brute_force_by_both_methods(
        count in 2..6_usize, density in 0.0..0.6, shields in 0..4_u32, budget in 0..4_u32, seed: u64,
    ) {
        let game = Game::random(count, density, true, [1, 0], true, seed);
        let within = |most: u32| (0..1_usize << game.arcs.len()).filter(move |set| set.count_ones() <= most);
        let plan = |set: usize| Vec::from_iter((0..game.arcs.len()).map(|arc| set >> arc & 1));
        let attacks: Vec<(usize, f64)> = within(budget).map(|set| (set, game.after(&plan(set), 0)[0])).collect();
        let worst = |shielded: usize| attacks.iter().filter(|attack| attack.0 & shielded == 0).fold(0.0, |worst, attack| attack.1.max(worst));
        let (graph, best) = (delayed(&game), number(within(shields).map(worst).fold(NO_WAY, f64::min)));
        for method in ["auto", "fortification-cuts"] {
            let question = game.question("path-fortification", budget as usize).with("fortify", shields).with("method", method);
            prop_assert_eq!(optimum(&graph, &question), best);
            assert_sound_whenever_stopped(&graph, &question, best, seed);
        }
    }
}

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn no_lottery_on_a_grid_beats_the_randomized_answer_or_any_of_its_bounds(
        count in 2..5_usize, density in 0.3..0.8, is_convex: bool, seed: u64,
    ) {
        let mut game = Game::random(count, density, false, [2, 0], false, seed);
        for (_, _, table) in game.arcs.iter_mut().filter(|_| is_convex) {
            table[2][0] += table[1][0] - table[0][0];
        }
        let rows: Vec<Vec<f64>> = plans(game.arcs.len(), 4).iter().map(|plan| plan.iter().map(|&share| share as f64 / 4.0).collect()).collect();
        let pairs = rows.iter().enumerate().flat_map(|(place, first)| rows[place..].iter().map(move |second| (first, second)));
        let reached = pairs.map(|(first, second)| game.expected(first, second)).fold(0.0, f64::max);
        let (graph, question) = (game.graph(), game.question("randomized-path-interdiction", 2).with("tolerance", "0.05"));
        let (outcome, polls) = run_until(&graph, &question, usize::MAX);
        prop_assert!(outcome.value.unwrap().to_f64() > reached - 0.05 && (outcome.status == Status::Optimal || !is_convex));
        for last_poll in [0, polls / 4, polls / 2, polls] {
            let upper = run_until(&graph, &question, last_poll).0.upper;
            prop_assert!(upper.is_none_or(|upper| upper.to_f64() >= reached - 1e-9 && Some(upper) >= outcome.value));
        }
    }

    /// Beyond brute force. A way back that no route would take hides the shape from the recursion.
    #[test]
    fn the_recursion_and_the_tree_find_the_same_frontier(count in 6..14_usize, budget in 2..5_usize, seed: u64) {
        let (mut random, mut ends) = (fastrand::Rng::with_seed(seed), vec![(0, count + 1)]);
        for vertex in 1..count {
            let place = random.usize(..ends.len());
            let (tail, head) = if random.bool() { ends[place] } else { ends.swap_remove(place) };
            ends.extend([(tail, vertex), (vertex, head)]);
        }
        let tables = Game::random(ends.len() + 1, 0.0, true, [3, 3], true, seed).arcs;
        let arcs = ends.iter().zip(tables).map(|(&(tail, head), (_, _, table))| (tail, head, table)).collect();
        let mut game = Game { count: count + 2, is_directed: true, arcs };
        let by_recursion = frontier_of(&game, budget, 3);
        game.arcs.extend((1..count).flat_map(|vertex| [(vertex, count), (count, vertex)]).map(|(tail, head)| (tail, head, vec![vec![NO_WAY]])));
        prop_assert_eq!(frontier_of(&game, budget, 3), by_recursion);
    }
}

#[test]
fn two_halves_in_series_that_are_both_capped_keep_their_best_plan() {
    let game = Game::random(3, 0.343_138_432_807_806_3, true, [1, 2], true, 11_976_477_981_738_785_142);
    assert_eq!(frontier_of(&game, 2, 2), [[18.0, 10.0, 8.0]]);
}

#[test]
fn holzmanns_example_of_recourse_comes_out() {
    let lists: [(usize, usize, &[f64]); 8] = [
        (0, 1, &[10.0, 15.0]),
        (1, 2, &[10.0, 11.0]),
        (2, 3, &[10.0, 11.0]),
        (3, 7, &[10.0, 20.0]),
        (0, 4, &[20.0, 42.0]),
        (4, 5, &[20.0, 40.0]),
        (5, 6, &[1.0, 25.0]),
        (6, 7, &[1.0]),
    ];
    let mut game = Game::of_lists(8, &lists);
    game.arcs.extend(
        [(0, 2, 10.0), (2, 7, 2.0), (5, 7, 1.0)]
            .map(|(tail, head, improved)| (tail, head, vec![vec![100.0, improved]])),
    );
    let classic = [0, 1, 2, 3, 4].map(|budget| optimum(&game.graph(), &game.question("path-interdiction", budget)));
    assert_eq!(classic, [40, 42, 50, 55, 56].map(Number::whole));
    assert_eq!(
        optimum(&game.graph(), &game.question("path-interdiction-recourse", 3).with("improvements", 1)),
        Number::whole(28)
    );
    assert_eq!(frontier_of(&game, 3, 1), [[55.0, 27.0], [46.0, 28.0]]);
    assert_eq!(frontier_of(&game, 2, 1), [[50.0, 22.0], [45.0, 27.0], [42.0, 28.0]]);
}

#[test]
fn the_examples_of_lotteries_come_out() {
    let holzmann: [(usize, usize, &[f64]); 5] = [
        (0, 1, &[2.5, 3.5, 5.0]),
        (0, 2, &[3.3, 4.9, 5.7]),
        (0, 3, &[3.9, 4.8, 11.1]),
        (1, 3, &[2.0, 3.5, 5.2]),
        (2, 3, &[2.4, 3.2, 5.6]),
    ];
    let side_by_side = |count: usize, costs: &[f64]| {
        let arcs = (1..=count).flat_map(|middle| [(0, middle, costs), (middle, count + 1, &[0.0][..])]);
        Game::of_lists(count + 2, &Vec::from_iter(arcs))
    };
    for (game, classic, best) in [
        (Game::of_lists(4, &holzmann), 4.8, 5.92575),
        (side_by_side(2, &[0.0, 0.0, 4.0]), 0.0, 1.0),
        (side_by_side(3, &[0.0, 1.0, 1.0]), 0.0, 0.618_034),
    ] {
        assert_eq!(optimum(&game.graph(), &game.question("path-interdiction", 2)), number(classic));
        let report = solve(&game.graph(), &game.question("randomized-path-interdiction", 2), None).unwrap();
        assert_eq!(report.status(), Status::Optimal);
        assert!((best - 0.01..best + 2e-5).contains(&report.value().unwrap()) && report.upper().unwrap() > best - 2e-5);
    }
}

#[test]
fn the_example_of_fortification_comes_out() {
    let lists: [(usize, usize, &[f64]); 7] = [
        (0, 1, &[1.0, 7.0]),
        (1, 4, &[2.0, 7.0]),
        (0, 2, &[3.0, 7.0]),
        (2, 4, &[2.0, 4.0]),
        (1, 2, &[1.0, 4.0]),
        (0, 3, &[4.0, 7.0]),
        (3, 4, &[5.0, 8.0]),
    ];
    let game = Game::of_lists(5, &lists);
    let values = [0, 1, 2]
        .map(|shields| optimum(&delayed(&game), &game.question("path-fortification", 2).with("fortify", shields)));
    assert_eq!(values, [9, 6, 3].map(Number::whole));
}
