//! The random networks of the papers on path games. Each leads from its first vertex to its last.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Definition, Draft, Generator, Size, Values, chance, count, up_to};
use crate::graph::{Attributes, Pair, Value};
use crate::order::Ordered;
use crate::question::lengths::{COST, DELAY, TABLE};
use crate::question::{Parameter, Question, Range};

/// In all the lists or tables together.
const MOST_ENTRIES: f64 = 10_000_000.0;
/// After so many digraphs without a route, the last one gets an arc from the source to the target.
const MOST_DRAWS: usize = 50;

pub fn layered_grid() -> Definition {
    let definition = "Arcs lead across a grid from a source to a target, each with a random length and delay.";
    let parameters = vec![
        count("rows", "Rows", "The vertices in each layer.", "4"),
        count("columns", "Columns", "The number of layers.", "5"),
        count("most-length", "Most length", "Lengths are whole numbers from 1 to this.", "10"),
        count("most-delay", "Most delay", "Delays are whole numbers from 1 to this.", "10"),
    ];
    Definition {
        generator: Generator::new("layered-grid", "Layered grid", definition, parameters),
        size: |values| {
            let cells = values.real("rows") * values.real("columns");
            Ok(Size { vertices: cells + 2.0, edges: 5.0 * cells })
        },
        build: build_grid,
    }
}

fn build_grid(values: &Values, draft: &mut Draft) {
    let (rows, columns, target) = (values.whole("rows"), values.whole("columns"), draft.count - 1);
    let (names, most): ([Arc<str>; 2], _) =
        (["length".into(), DELAY.into()], ["most-length", "most-delay"].map(|name| values.whole(name)));
    let join = |draft: &mut Draft, arc: Pair| {
        let mut data = Attributes::default();
        for (name, most) in names.iter().zip(most) {
            let drawn = if arc.0 == 0 || arc.1 == target { 0 } else { draft.random.u32(1..=most) };
            data.set(name.clone(), Value::Number(drawn.into()));
        }
        draft.add_arc(arc, data);
    };
    let cell = |row: u32, column: u32| 1 + column * rows + row;
    (0..rows).for_each(|row| join(draft, (0, cell(row, 0))));
    for (column, row) in (0..columns - 1).flat_map(|column| (0..rows).map(move |row| (column, row))) {
        for near in row.saturating_sub(1)..rows.min(row + 2) {
            join(draft, (cell(row, column), cell(near, column + 1)));
            if near != row && column > 0 {
                join(draft, (cell(row, column), cell(near, column)));
            }
        }
    }
    (0..rows).for_each(|row| join(draft, (cell(row, columns - 1), target)));
    draft.attribute("x", |vertex| vertex.div_ceil(rows).into());
    let is_end = |vertex| vertex == 0 || vertex == target;
    draft
        .attribute("y", |vertex| if is_end(vertex) { f64::from(rows - 1) / 2.0 } else { ((vertex - 1) % rows).into() });
    draft.question = Some(Question::new("path-fortification").with("source", 1).with("target", draft.count));
}

pub fn random_tables() -> Definition {
    let definition = "Random arcs, each with a random table of lengths by hits and improvements.";
    Definition {
        generator: Generator::new(
            "random-tables",
            "Digraph with tables",
            definition,
            vec![vertices(), density(), budget(), improvements()],
        ),
        size: |values| size(values, arc_count(values), values.real("improvements")),
        build: |values, draft| {
            for arc in random_arcs(values, draft) {
                let data = table(values, draft);
                draft.add_arc(arc, data);
            }
            ask_for_frontier(values, draft);
        },
    }
}

pub fn series_parallel() -> Definition {
    let definition = "From one arc, a random arc is split or doubled until there are n vertices. Arcs have tables, and \
                      a doubled one passes through a further vertex.";
    Definition {
        generator: Generator::new(
            "series-parallel",
            "Series-parallel with tables",
            definition,
            vec![vertices(), budget(), improvements()],
        ),
        size: |values| size(values, 2.0 * values.real("n"), values.real("improvements")),
        build: build_series_parallel,
    }
}

fn build_series_parallel(values: &Values, draft: &mut Draft) {
    ask_for_frontier(values, draft);
    let (mut arcs, mut next) = (vec![(0, draft.count - 1)], 1);
    while next < draft.count - 1 {
        let place = draft.random.u32(..arcs.len() as u32) as usize;
        let (tail, head) = arcs[place];
        if draft.random.bool() {
            arcs[place].1 = next;
            arcs.push((next, head));
            next += 1;
        } else {
            arcs.push((tail, head));
        }
    }
    let mut seen = BTreeSet::new();
    for (tail, head) in arcs {
        let data = table(values, draft);
        if seen.insert((tail, head)) {
            draft.add_arc((tail, head), data);
        } else {
            let midpoint = draft.add_vertex();
            draft.add_arc((tail, midpoint), data);
            draft.add_arc((midpoint, head), carrying(TABLE, Value::List(vec![list(&[0])])));
        }
    }
}

pub fn convex_costs() -> Definition {
    let definition = "Random arcs, on which each hit adds at least as much as the last.";
    with_costs("convex-costs", "Digraph with convex costs", definition, |values, draft| {
        build_costs(values, draft, accumulate)
    })
}

pub fn concave_costs() -> Definition {
    let definition = "Random arcs, on which each hit adds at most as much as the last.";
    with_costs("concave-costs", "Digraph with concave costs", definition, |values, draft| {
        build_costs(values, draft, |costs| {
            costs.reverse();
            accumulate(costs);
        });
    })
}

pub fn general_costs() -> Definition {
    let definition = "Random arcs, each with a random rising list of lengths by hits.";
    with_costs("general-costs", "Digraph with general costs", definition, |values, draft| {
        build_costs(values, draft, |_| {})
    })
}

fn with_costs(id: &str, title: &str, definition: &str, build: fn(&Values, &mut Draft)) -> Definition {
    let generator = Generator::new(id, title, definition, vec![vertices(), density(), budget()]);
    Definition { generator, size: |values| size(values, arc_count(values), 0.0), build }
}

/// `shape` makes an arc's costs of draws in rising order.
fn build_costs(values: &Values, draft: &mut Draft, shape: fn(&mut [u32])) {
    let budget = values.whole("budget");
    for arc in random_arcs(values, draft) {
        let mut costs: Vec<u32> = (0..=budget).map(|_| draft.random.u32(..=10 * budget)).collect();
        costs.sort_unstable();
        shape(&mut costs);
        draft.add_arc(arc, carrying(COST, list(&costs)));
    }
    draft.question = Some(question("randomized-path-interdiction", values));
}

fn accumulate(costs: &mut [u32]) {
    (1..costs.len()).for_each(|hits| costs[hits] += costs[hits - 1]);
}

fn vertices() -> Parameter {
    Parameter::new("n", "Vertices", "The number of vertices.", up_to(2_000, Range::whole(2, 100)))
        .symbol("n")
        .default("10")
}

fn density() -> Parameter {
    Parameter { symbol: None, ..chance("density", "Density", "The share of all ordered pairs that are arcs.", "0.3") }
}

fn budget() -> Parameter {
    Parameter::new("budget", "Hits", "The most hits that the lengths tell apart.", up_to(30, Range::whole(1, 10)))
        .default("4")
}

fn improvements() -> Parameter {
    let help = "The most improvements that the lengths tell apart.";
    Parameter::new("improvements", "Improvements", help, up_to(100, Range::whole(0, 10))).default("2")
}

fn arc_count(values: &Values) -> f64 {
    (values.real("density") * values.real("n") * (values.real("n") - 1.0)).round()
}

fn size(values: &Values, edges: f64, improvements: f64) -> Result<Size, String> {
    match edges * (values.real("budget") + 1.0) * (improvements + 1.0) {
        entries if entries > MOST_ENTRIES => {
            Err(format!("that would make about {entries} lengths; the limit is {MOST_ENTRIES}"))
        }
        _ => Ok(Size { vertices: values.real("n"), edges }),
    }
}

fn question(problem: &str, values: &Values) -> Question {
    Question::new(problem).with("source", 1).with("target", values.whole("n")).with("budget", values.whole("budget"))
}

fn ask_for_frontier(values: &Values, draft: &mut Draft) {
    draft.question =
        Some(question("path-interdiction-frontier", values).with("improvements", values.whole("improvements")));
}

fn random_arcs(values: &Values, draft: &mut Draft) -> Vec<Pair> {
    let (count, mut arcs) = (draft.count, Vec::new());
    for _ in 0..MOST_DRAWS {
        let (mut wanted, mut left) = (arc_count(values) as u32, count * (count - 1));
        let all = (0..count).flat_map(|tail| (0..count).map(move |head| (tail, head))).filter(|arc| arc.0 != arc.1);
        let is_drawn = |_: &Pair| {
            let is_drawn = draft.random.u32(..left) < wanted;
            (wanted, left) = (wanted - u32::from(is_drawn), left - 1);
            is_drawn
        };
        arcs = all.filter(is_drawn).collect();
        if has_route(&arcs, count) {
            return arcs;
        }
    }
    arcs.push((0, count - 1));
    arcs
}

/// The arcs are in rising order.
fn has_route(arcs: &[Pair], count: u32) -> bool {
    let (mut reached, mut open) = (BTreeSet::from([0]), vec![0]);
    while let Some(tail) = open.pop() {
        let own = arcs[arcs.partition_point(|arc| arc.0 < tail)..].iter().take_while(|arc| arc.0 == tail);
        open.extend(own.map(|arc| arc.1).filter(|&head| reached.insert(head)));
    }
    reached.contains(&(count - 1))
}

/// Sorting the columns keeps the rows sorted.
fn table(values: &Values, draft: &mut Draft) -> Attributes {
    let (budget, improvements) = (values.whole("budget"), values.whole("improvements"));
    let row = |_| {
        let mut row: Vec<u32> =
            (0..=improvements).map(|_| draft.random.u32(..=10 * budget.max(improvements))).collect();
        row.order_by(|first, second| second.cmp(first));
        row
    };
    let mut rows: Vec<Vec<u32>> = (0..=budget).map(row).collect();
    for place in 0..=improvements as usize {
        let mut column: Vec<u32> = rows.iter().map(|row| row[place]).collect();
        column.sort_unstable();
        rows.iter_mut().zip(column).for_each(|(row, length)| row[place] = length);
    }
    carrying(TABLE, Value::List(rows.iter().map(|row| list(row)).collect()))
}

fn list(lengths: &[u32]) -> Value {
    Value::List(lengths.iter().map(|&length| Value::Number(length.into())).collect())
}

fn carrying(name: &str, value: Value) -> Attributes {
    let mut data = Attributes::default();
    data.set(name.into(), value);
    data
}
