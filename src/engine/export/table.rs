//! A solution as CSV: a row for each vertex and each edge that it names, and a column for each of its fields.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use csv::{QuoteStyle, Writer, WriterBuilder};

use crate::answer::{CERTAIN, Field, FrontierPoint, Piece, Solution, part_name};
use crate::graph::Graph;

/// Without it, spreadsheets read other letters than ASCII in a legacy encoding.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub fn table(graph: &Graph, solution: &Solution) -> String {
    if let Some(points) = solution.frontier() {
        return frontier_table(graph, points);
    }
    if let [(_, Field::Integers(_)), ..] = solution.0[..] {
        return variables_table(solution);
    }
    let has_labels = graph.vertices().any(|vertex| vertex.label() != vertex.name);
    let mut writer = WriterBuilder::new().quote_style(QuoteStyle::NonNumeric).from_writer(Vec::new());
    let mut write = |row: Vec<&str>| {
        writer.write_record(row.into_iter().map(|cell| inert(cell).into_owned())).expect("rows are of one length");
    };
    // Scenarios are no property of a vertex or an edge, and are left to JSON.
    let solution =
        Solution(solution.0.iter().filter(|(_, field)| !matches!(field, Field::Scenarios(_))).cloned().collect());
    let has_edges =
        solution.0.iter().any(|(_, field)| matches!(field, Field::Edges(_) | Field::Arcs(_) | Field::Policy(_)));
    // Gephi joins a table to its vertices by a column of this name.
    let key = if solution.0.iter().any(|(_, field)| matches!(field, Field::Parts(_))) { "id" } else { "vertex" };
    let headings = std::iter::once(key).chain(has_labels.then_some("label")).chain(has_edges.then_some("other_end"));
    write(headings.chain(solution.0.iter().map(|(name, _)| name.as_str())).collect());
    let columns: Vec<_> = solution.0.iter().map(|(_, field)| cells(field)).collect();
    let edges: BTreeSet<Piece> =
        columns.iter().flat_map(BTreeMap::keys).copied().filter(|piece| piece.pair().is_some()).collect();
    for piece in graph.compact().vertices().map(Piece::Vertex).chain(edges) {
        let ends: Vec<_> = piece.vertices().map(|vertex| graph.vertex(vertex)).collect();
        let other_end = has_edges.then(|| ends.get(1).map_or("", |end| &end.name));
        let names = std::iter::once(&*ends[0].name).chain(has_labels.then(|| ends[0].label())).chain(other_end);
        write(names.chain(columns.iter().map(|cells| cells.get(&piece).map_or("0", String::as_str))).collect());
    }
    for_spreadsheets(writer)
}

/// A row for each variable of a program.
fn variables_table(solution: &Solution) -> String {
    let mut text = String::from("variable,value\n");
    for (name, field) in &solution.0 {
        let letter = if name == "x" { 'x' } else { 'y' };
        text.extend(field.integers().iter().zip(1_u32..).map(|(value, number)| format!("{letter}{number},{value}\n")));
    }
    text
}

/// A row for each point: its objectives, then each field's items.
fn frontier_table(graph: &Graph, points: &[FrontierPoint]) -> String {
    let mut writer = WriterBuilder::new().quote_style(QuoteStyle::NonNumeric).flexible(true).from_writer(Vec::new());
    for (FrontierPoint { vector, solution }, place) in points.iter().zip(0..) {
        if place == 0 {
            let objectives = (0..vector.len()).map(|objective| format!("vector_{objective}"));
            let names = solution.0.iter().map(|(name, _)| inert(name).into_owned());
            writer.write_record(objectives.chain(names)).expect("memory takes every write");
        }
        let items = solution.0.iter().map(|(_, field)| field.to_json(graph).to_string());
        writer.write_record(vector.iter().map(ToString::to_string).chain(items)).expect("memory takes every write");
    }
    for_spreadsheets(writer)
}

/// For each piece that the field holds: how often, the letters of its parts, its place on a path or its chances.
fn cells(field: &Field) -> BTreeMap<Piece, String> {
    let mut cells: BTreeMap<Piece, String> = BTreeMap::new();
    match field {
        Field::Path(path) => {
            cells.extend(path.iter().zip(1_u32..).map(|(&vertex, place)| (Piece::Vertex(vertex), place.to_string())))
        }
        Field::Arcs(arcs) => {
            let repeats = arcs.chunk_by(|first, second| first == second);
            cells.extend(repeats.map(|same| (Piece::Arc(same[0], 0), same.len().to_string())));
        }
        Field::Policy(policy) => {
            for &(arc, _) in policy.iter().flatten() {
                let chances =
                    policy.iter().map(|lottery| lottery.iter().find(|entry| entry.0 == arc).map_or(0, |entry| entry.1));
                let chances: Vec<_> =
                    chances.map(|chance| (f64::from(chance) / f64::from(CERTAIN)).to_string()).collect();
                cells.insert(Piece::Arc(arc, 0), chances.join(" "));
            }
        }
        _ => {
            for piece in field.pieces() {
                let (key, text) =
                    piece.painted().map_or((piece, "1".into()), |(part, own)| (Piece::Vertex(own), part_name(part)));
                cells.entry(key).and_modify(|cell| *cell += &format!(" {text}")).or_insert(text);
            }
        }
    }
    cells
}

/// What was written, marked as UTF-8 if that matters.
pub fn for_spreadsheets(writer: Writer<Vec<u8>>) -> String {
    let text = String::from_utf8(writer.into_inner().expect("memory takes every write")).expect("cells are text");
    if text.is_ascii() { text } else { BYTE_ORDER_MARK.to_owned() + &text }
}

/// An apostrophe keeps a spreadsheet from running a cell as a formula. A negative number is none.
pub fn inert(cell: &str) -> Cow<'_, str> {
    let is_negative = cell.starts_with('-') && cell.parse::<f64>().is_ok_and(f64::is_finite);
    let opening = cell.trim_start_matches(|sign: char| sign.is_whitespace() || sign.is_control());
    let is_formula =
        cell.starts_with(['\t', '\r']) || opening.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula && !is_negative { format!("'{cell}").into() } else { cell.into() }
}
