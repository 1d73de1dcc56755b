//! Reads the edges' lengths, delays, lists and tables into whole costs, and refuses those that make no sense.

use super::Rules;
use super::network::Network;
use crate::error::Error;
use crate::graph::{Attributes, Edge, Graph, Value};
use crate::number::Number;
use crate::question::INFINITY;
use crate::question::lengths::{COST, DELAY, TABLE, list};

/// All arcs together stay below this many units, so that sums are exact.
const LARGEST_SUM: f64 = (1_u64 << 51) as f64;
/// As many as a [`Number`] writes as a decimal.
const MOST_PLACES: u32 = 12;

/// One edge's data, in the user's units.
#[derive(Default)]
struct Lengths {
    /// Row by row.
    entries: Vec<f64>,
    columns: usize,
    /// Whether the second entry is what a hit adds to the first.
    is_delay: bool,
    is_table: bool,
}

/// Also gives the decimal places that lengths were rounded to, if any were. The terminals are left to the caller.
pub fn read(
    graph: &Graph,
    attribute: &str,
    rules: Rules,
    budget: usize,
    improvements: usize,
) -> Result<(Network, Option<u32>), Error> {
    let (mut own, mut needed, mut total) = (Lengths::default(), 0, 0.0);
    let refusal = |edge: Edge<'_>, cause: String| {
        let [tail, head] = [edge.source, edge.target].map(|end| &graph.vertex(end).name);
        Error::Input(format!("the edge from \"{tail}\" to \"{head}\" {cause}"))
    };
    for edge in graph.edges() {
        own.read(edge.attributes, attribute).map_err(|cause| refusal(edge, cause))?;
        if matches!(rules, Rules::Randomized { .. }) && own.entries.contains(&f64::INFINITY) {
            return Err(refusal(edge, "can become infinitely long, which leaves it no expected length".into()));
        }
        let finite = own.entries.iter().copied().filter(|entry| entry.is_finite());
        for entry in finite.clone() {
            while needed <= MOST_PLACES && (entry * power(needed)).round() / power(needed) != entry {
                needed += 1;
            }
        }
        total += if own.is_delay { finite.sum() } else { finite.fold(0.0, f64::max) };
    }
    let is_fortified = matches!(rules, Rules::Fortification { .. });
    let is_doubled = is_fortified && !graph.is_directed();
    total *= if is_doubled { 2.0 } else { 1.0 };
    let places = (0..=needed.min(MOST_PLACES)).rfind(|&places| total * power(places) < LARGEST_SUM);
    let places = places.ok_or_else(|| {
        Error::Input("the lengths are too large to add exactly; use a larger unit, or \"infinity\"".into())
    })?;

    let (unit, is_two_way) = (Number::new(1, 10_i64.pow(places)), !graph.is_directed() && !is_doubled);
    let (mut network, mut costs) = (Network::new(graph.vertex_count(), [0, 0], is_two_way, unit), Vec::new());
    let most_hits = if is_fortified { budget.min(1) } else { budget };
    for edge in graph.edges() {
        own.read(edge.attributes, attribute).map_err(|cause| refusal(edge, cause))?;
        let columns = own.scale(power(places), most_hits, improvements, &mut costs);
        let (tail, head) = (edge.source, edge.target);
        network.add_asset(if is_two_way { (tail.min(head), tail.max(head)) } else { (tail, head) }, &costs, columns);
        if is_doubled {
            network.add_asset((head, tail), &costs, columns);
        }
    }
    Ok((network, (places < needed).then_some(places)))
}

fn power(places: u32) -> f64 {
    10_i64.pow(places) as f64
}

fn length(name: &str, value: &Value) -> Result<f64, String> {
    match value {
        &Value::Number(number) if number >= 0.0 => Ok(number.abs()),
        Value::Text(text) if text.eq_ignore_ascii_case(INFINITY) => Ok(f64::INFINITY),
        _ => Err(format!("has \"{value}\" for its {name}, but needs a number, 0 or more, or \"{INFINITY}\"")),
    }
}

impl Lengths {
    fn read(&mut self, edge: &Attributes, attribute: &str) -> Result<(), String> {
        self.entries.clear();
        (self.columns, self.is_delay, self.is_table) = (1, false, edge.get(TABLE).is_some());
        // A single number under "cost" is some other datum, which `length` may name.
        let (name, value) = match (edge.get(TABLE), edge.get(COST).filter(|cost| cost.as_number().is_none())) {
            (Some(table), _) => (TABLE, table),
            (None, Some(costs)) => (COST, costs),
            (None, None) => {
                self.is_delay = true;
                for name in [attribute, DELAY] {
                    self.entries.push(edge.get(name).map_or(Ok(1.0), |value| length(name, value))?);
                }
                return Ok(());
            }
        };
        let model = if self.is_table { "[[4, 2], [7, 5]]" } else { "[4, 7, 9]" };
        let misshapen = || format!("has \"{value}\" for its {name}, but needs a list such as {model}");
        let items = list(value).filter(|items| !items.is_empty()).ok_or_else(misshapen)?;
        if self.is_table {
            let rows: Option<Vec<_>> = items.iter().map(|row| list(row).filter(|row| !row.is_empty())).collect();
            let rows = rows.ok_or_else(misshapen)?;
            self.columns = rows.iter().map(|row| row.len()).max().unwrap_or(1);
            for (row, column) in rows.iter().flat_map(|row| (0..self.columns).map(move |column| (row, column))) {
                self.entries.push(length(name, &row[column.min(row.len() - 1)])?);
            }
        } else {
            for item in items.iter() {
                self.entries.push(length(name, item)?);
            }
        }
        if let Some((before, after)) =
            self.entries.iter().zip(&self.entries[self.columns..]).find(|(before, after)| after < before)
        {
            return Err(format!("has a {name} that falls from {before} to {after} with a hit"));
        }
        match self.entries.chunks(self.columns).flat_map(|row| row.windows(2)).find(|pair| pair[1] > pair[0]) {
            Some(pair) => Err(format!("has a {name} that rises from {} to {} with an improvement", pair[0], pair[1])),
            None => Ok(()),
        }
    }

    /// Fills in the whole costs that the budgets can reach, and gives the length of their rows.
    fn scale(&mut self, one: f64, hits: usize, improvements: usize, costs: &mut Vec<f64>) -> usize {
        self.entries.iter_mut().for_each(|entry| *entry = (*entry * one).round());
        if self.is_delay {
            self.entries[1] += self.entries[0];
        }
        let columns = if self.is_table { self.columns } else { 2 }.min(improvements + 1);
        costs.clear();
        for row in self.entries.chunks(self.columns).take(hits.saturating_add(1)) {
            let short_form = [row[0], (row[0] - one).max(0.0)];
            costs.extend(&if self.is_table { row } else { &short_form }[..columns]);
        }
        columns
    }
}
