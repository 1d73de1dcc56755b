//! An answer and a sweep as people read them.

use tightknit::answer::{CERTAIN, Field, FrontierPoint, Lottery, Outcome, part_name};
use tightknit::graph::VertexId;
use tightknit::question::{Argument, Arguments, names, pairs};
use tightknit::report::CurvePoint;
use tightknit::{Graph, Report, Status};

use crate::terminal::{bold, harmless, labelled};

/// Longer lists are cut; `--json` has them whole.
const MOST_LISTED: usize = 100;
const MOST_LISTED_IN_A_ROW: usize = 8;

/// `stop` says what ended the run, in case it has no proof.
pub fn report(report: &Report, graph: &Graph, stop: &str) -> String {
    let mut text = String::new();
    if let Some(presentation) = &report.presentation {
        text += &bold(&labelled("", 0, &presentation.sentence.to_string()));
        if !presentation.detail.0.is_empty() {
            text += &labelled("", 0, &presentation.detail.to_string());
        }
        text.push('\n');
    }
    let outcome = &report.outcome;
    let verdict = match (outcome.status, outcome.value) {
        (Status::Optimal, Some(value)) if outcome.has_frontier() => format!("{value}, proven to be the whole frontier"),
        (_, Some(value)) if outcome.has_frontier() => {
            format!("{value} so far. {stop}: points may be missing or beaten.")
        }
        (Status::Optimal, Some(value)) if outcome.lower != outcome.upper => {
            format!("{value}, proven optimal within the tolerance: the optimum is {}.", bounds(outcome))
        }
        (Status::Optimal, Some(value)) => format!("{value}, proven optimal"),
        (Status::Infeasible, _) => "none: it is proven that no solution exists".into(),
        (_, Some(value)) => {
            format!("{value}, not proven optimal. {stop}: the optimum is {}{}.", bounds(outcome), gap(outcome))
        }
        (_, None) => format!("none yet. {stop}: the optimum is {}.", bounds(outcome)),
    };
    let mut rows = vec![("Value".to_owned(), verdict)];
    for (name, field) in outcome.solution.iter().flat_map(|solution| &solution.0) {
        if let Field::Policy(_) | Field::Frontier(_) = field {
            let (items, noun) = (items(field, graph), if outcome.has_frontier() { "Point" } else { "Unit" });
            let more = items.len().saturating_sub(MOST_LISTED);
            rows.extend(items.into_iter().zip(1..=MOST_LISTED).map(|(item, place)| (format!("{noun} {place}"), item)));
            rows.extend((more > 0).then(|| (String::new(), format!("and {more} more (--json lists all)"))));
            continue;
        }
        let Field::Parts(parts) = field else {
            let heading = if let Field::Integers(_) = field { name.clone() } else { heading(name) };
            rows.push(row(&heading, &items(field, graph)));
            continue;
        };
        let listed = parts.iter().take(MOST_LISTED).zip(0..);
        rows.extend(listed.map(|(members, part)| row(&format!("Part {}", part_name(part)), &named(members, graph))));
        if parts.len() > MOST_LISTED {
            rows.push((String::new(), format!("and {} more parts (--json lists all)", parts.len() - MOST_LISTED)));
        }
    }
    let arguments = settings(&report.arguments, graph);
    rows.extend((!arguments.is_empty()).then(|| ("Parameters".into(), arguments)));
    rows.push(("Time".into(), format!("{:.3} s", report.seconds)));
    let column = rows.iter().map(|(label, _)| label.len() + 2).max().unwrap_or(0);
    text.extend(rows.iter().map(|(label, row)| labelled(label, column, row)));
    text
}

/// "s=2, alpha=1"
pub fn settings(arguments: &Arguments, graph: &Graph) -> String {
    let settings = arguments.settings().map(|(name, argument)| match argument {
        Argument::Number(number) => format!("{name}={number}"),
        Argument::Word(word) => format!("{name}={word}"),
        Argument::Switch(is_on) => format!("{name}={is_on}"),
        Argument::Vertex(vertex) => format!("{name}={}", names::of(&[*vertex], graph)),
        Argument::Vertices(vertices) if vertices.is_empty() => format!("{name}={{}}"),
        Argument::Vertices(vertices) => format!("{name}={{{}}}", list(&named(vertices, graph), MOST_LISTED_IN_A_ROW)),
        Argument::Edges(edges) => {
            let items = edges.iter().map(|(edge, price)| pairs::item(*edge, Some(&price.to_string()), graph));
            format!("{name}={{{}}}", list(&items.collect::<Vec<_>>(), MOST_LISTED_IN_A_ROW))
        }
    });
    settings.collect::<Vec<_>>().join(", ")
}

/// A table with a row for each point, and the first part of its solution.
pub fn curve(parameter: &str, curve: &[CurvePoint], graph: &Graph) -> String {
    if curve.is_empty() {
        return format!("\nThe run stopped before the sweep of {parameter} began.\n");
    }
    let first_part = |point: &CurvePoint| point.outcome.solution.as_ref()?.0.first().cloned();
    let part_name = curve.iter().find_map(first_part).map(|(name, _)| name).unwrap_or_default();
    let mut rows = vec![[parameter.to_owned(), "optimum".to_owned(), part_name]];
    rows.extend(curve.iter().map(|point| {
        let part = first_part(point).map(|(_, field)| list(&items(&field, graph), MOST_LISTED_IN_A_ROW));
        [point.parameter.to_string(), bounds(&point.outcome), harmless(&part.unwrap_or_default())]
    }));
    let [first, second] = [0, 1].map(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0));
    let lines = rows.iter().map(|[value, optimum, part]| format!("{value:>first$}  {optimum:>second$}  {part}\n"));
    "\n".to_owned() + &lines.collect::<String>()
}

/// What is proven of the optimum: "7", "between 5 and 9" or "at most 9".
pub fn bounds(outcome: &Outcome) -> String {
    match (outcome.lower, outcome.upper) {
        _ if outcome.status == Status::Infeasible => "infeasible".into(),
        (Some(lower), Some(upper)) if lower == upper => lower.to_string(),
        (Some(lower), Some(upper)) => format!("between {lower} and {upper}"),
        (Some(lower), None) => format!("at least {lower}"),
        (None, Some(upper)) => format!("at most {upper}"),
        (None, None) => "not yet bounded".into(),
    }
}

fn gap(outcome: &Outcome) -> String {
    outcome.lower.zip(outcome.upper).map(|(lower, upper)| format!(", a gap of {}", upper - lower)).unwrap_or_default()
}

fn row(heading: &str, items: &[String]) -> (String, String) {
    let more = if items.len() > MOST_LISTED { " (--json lists all)" } else { "" };
    (format!("{heading} ({})", items.len()), list(items, MOST_LISTED) + more)
}

/// "added_edges" becomes "Added edges".
fn heading(name: &str) -> String {
    let (first, rest) = name.split_at(name.ceil_char_boundary(1));
    first.to_uppercase() + &rest.replace('_', " ")
}

fn items(field: &Field, graph: &Graph) -> Vec<String> {
    match field {
        Field::Policy(policy) => policy.iter().map(|lottery| odds(lottery, graph)).collect(),
        Field::Scenarios(scenarios) => scenarios.iter().map(|live| format!("{} live", live.len())).collect(),
        Field::Integers(values) => values.iter().map(i64::to_string).collect(),
        Field::Frontier(points) => points.iter().map(|own| point(own, graph)).collect(),
        Field::Vertices(vertices) | Field::Path(vertices) => named(vertices, graph),
        Field::Edges(edges) | Field::Arcs(edges) => edges.iter().map(|&edge| pairs::item(edge, None, graph)).collect(),
        Field::Parts(parts) => {
            parts.iter().map(|part| format!("{{{}}}", list(&named(part, graph), MOST_LISTED_IN_A_ROW))).collect()
        }
    }
}

fn odds(lottery: &Lottery, graph: &Graph) -> String {
    let percent = |chance: u32| 100.0 * f64::from(chance) / f64::from(CERTAIN);
    let entries =
        lottery.iter().map(|&(arc, chance)| format!("{} {:.2}%", pairs::item(arc, None, graph), percent(chance)));
    list(&entries.collect::<Vec<_>>(), MOST_LISTED)
}

fn point(FrontierPoint { vector, solution }: &FrontierPoint, graph: &Graph) -> String {
    let values: Vec<_> = vector.iter().map(ToString::to_string).collect();
    let fields = solution.0.iter().map(|(name, field)| format!(" {name}: {}", list(&items(field, graph), MOST_LISTED)));
    format!("({}){}", values.join(", "), fields.collect::<String>())
}

fn named(vertices: &[VertexId], graph: &Graph) -> Vec<String> {
    vertices.iter().map(|&vertex| names::of(&[vertex], graph)).collect()
}

fn list(items: &[String], most: usize) -> String {
    match items.len() {
        0 => "none".into(),
        count if count <= most => items.join(", "),
        count => format!("{} and {} more", items[..most].join(", "), count - most),
    }
}
