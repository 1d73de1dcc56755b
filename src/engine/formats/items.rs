//! Knapsack items, as vertices without edges: from a .ki file, or from a table with a row for each.

use std::sync::Arc;

use super::assembler::{Assembler, Event};
use super::columns::{self, plain};
use super::rows::{self, Row};
use super::source::{Fault, Line, Source, is_digits, quoted};
use super::{edge_rows, values};
use crate::graph::Value;

const NAMES: &[&str] = &["id", "name", "item", "label"];
const NUMBERS: &[&str] = &["profit", "weight", "attack_cost", "fortify_cost", "capacity", "budget"];

const TOTAL: Event = Event("row of totals was left out", "rows of totals were left out");
const MISSING: Event = Event("number of an item is missing", "numbers of items are missing");

/// Three lone numbers and three lists as long as the first says. In METIS the first line has two.
pub fn is_ki(source: &Source<'_>) -> bool {
    let lines: Vec<Line<'_>> = source.sample().iter().copied().take(6).collect();
    let count = lines.first().and_then(|line| line.text.trim().parse::<usize>().ok()).filter(|&count| count > 2);
    let fits = |(place, line): (usize, &Line<'_>)| {
        line.words().all(is_digits) && Some(line.words().count()) == if place < 3 { Some(1) } else { count }
    };
    lines.len() == 6 && lines.iter().enumerate().all(fits)
}

pub fn read_ki(source: &Source<'_>) -> Result<Assembler, Fault> {
    let mut lines = source.lines().filter(Line::has_content);
    let mut next =
        |what: &str| lines.next().ok_or_else(|| Fault::whole(format!("the file ends before the line with {what}")));
    let header = next("the number of items")?;
    let count = header.count(header.words().next(), "the number of items")?;
    header.end(header.words().nth(1))?;
    let mut columns = Vec::new();
    for (name, what, length) in [
        ("capacity", "the capacity", 1),
        ("budget", "the budget", 1),
        ("weight", "the weights", count),
        ("attack_cost", "the attack costs", count),
        ("profit", "the profits", count),
    ] {
        if length == 0 {
            break;
        }
        let line = next(what)?;
        let numbers = line.words().map(|word| line.number(Some(word), &format!("a number for {what}")));
        let numbers = numbers.collect::<Result<Vec<f64>, _>>()?;
        if numbers.len() as u64 != length {
            return Err(line.fault(format!("the line with {what} has {} numbers, not {length}", numbers.len())));
        }
        columns.push((Arc::<str>::from(name), numbers));
    }
    let mut assembler = Assembler::numbered(false, count, 0, header, 0)?;
    for (name, numbers) in columns.iter().rev() {
        for (item, &number) in (0..count as u32).zip(numbers.iter().cycle()) {
            assembler.attributes_mut(item).set(name.clone(), Value::Number(number));
        }
    }
    Ok(assembler)
}

/// A row that names a profit and a weight.
pub fn header(rows: &[Row]) -> Option<&Row> {
    rows.iter().find(|row| ["profit", "weight"].iter().all(|name| row.filled().any(|cell| plain(cell) == *name)))
}

/// Without a header the columns are the profit, the weight and the two costs, after a name if the first is no number.
pub fn read_table(source: &Source<'_>) -> Result<Assembler, Fault> {
    let (sample, mut assembler) = (rows::sample(source), Assembler::new(false));
    let (mut names, start) = match header(&sample) {
        Some(header) => (columns::names(header)?, header.line),
        None => {
            let is_named = sample.iter().any(|row| !values::is_numeric(row.cell(0)));
            assembler
                .note("With no header, the numbers were read as profit, weight, attack_cost and fortify_cost.".into());
            (is_named.then_some(&"name").into_iter().chain(&NUMBERS[..4]).map(|&name| name.into()).collect(), 0)
        }
    };
    for name in &mut names {
        if let Some(&known) = NUMBERS.iter().find(|known| plain(known) == plain(name)) {
            *name = known.into();
        }
    }
    let key = names.iter().position(|name| NAMES.contains(&plain(name).as_str()));
    let mut count = 0_u32;
    rows::each(source, &mut |line, cells| {
        if line <= start || cells.iter().all(|cell| cell.is_empty()) {
            return Ok(true);
        }
        if cells.len() > names.len() {
            return Err(edge_rows::too_wide(line, cells.len(), names.len()));
        }
        count += 1;
        let name = key.and_then(|key| cells.get(key)).filter(|name| !name.is_empty());
        let name = name.map_or_else(|| count.to_string(), |&name| name.into());
        if ["total", "totals", "sum", "grandtotal"].contains(&plain(&name).as_str()) {
            assembler.count(TOTAL, |_| format!("line {line}"));
            return Ok(true);
        }
        for (_, column) in names.iter().enumerate().filter(|&(at, name)| {
            NUMBERS[..2].contains(&&**name) && cells.get(at).is_none_or(|cell| values::is_missing(cell))
        }) {
            assembler.count(MISSING, |_| format!("the {column} on line {line}"));
        }
        if assembler.find(&name).is_some() {
            return Err(Fault::at(line, format!("there is already an item {}", quoted(&name))));
        }
        let item = assembler.vertex(&name)?;
        for (column, &cell) in
            cells.iter().enumerate().filter(|&(at, cell)| Some(at) != key && !values::is_missing(cell))
        {
            let value = match edge_rows::number(&mut assembler, line, cell) {
                Some(number) => Value::Number(number),
                None if NUMBERS.contains(&&*names[column]) => {
                    return Err(Fault::at(
                        line,
                        format!("the {} of an item must be a number, not {}", names[column], quoted(cell)),
                    ));
                }
                None => Value::Text(cell.into()),
            };
            assembler.attributes_mut(item).set(names[column].clone(), value);
        }
        Ok(true)
    })?;
    Ok(assembler)
}
