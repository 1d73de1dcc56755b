//! The formats of plain rows, which have no signature, and how they are told apart.

use super::source::Source;
use super::table::Format;
use super::{adjacency_list, columns, drawn, edge_list, edge_table, items, matrix, matrix_shape, rows};

const EDGE_LIST: Format = Format::plain("edge-list", "edge list", edge_list::read);
const EDGE_TABLE: Format = Format::plain("edge-table", "edge table", edge_table::read);
const ADJACENCY_LIST: Format = Format::plain("adjacency-list", "adjacency list", adjacency_list::read);
const MATRIX: Format = Format::plain("matrix", "matrix", matrix::read);
const DRAWN: Format = Format::plain("typed", "list of dashes and arrows", drawn::read);
const ITEMS: Format = Format::plain("items", "table of items", items::read_table);

pub const FORMATS: &[Format] = &[EDGE_LIST, EDGE_TABLE, ADJACENCY_LIST, MATRIX, DRAWN, ITEMS];

/// The likeliest format, and whether another is plausible too.
pub fn guess(source: &Source<'_>) -> (&'static Format, bool) {
    let edges = edge_format(source);
    if source.options.ends.is_some() || source.sample().is_empty() {
        return (edges, false);
    }
    if matches!(source.extension.as_str(), "adjlist") || adjacency_list::has_colons(source) {
        return (&ADJACENCY_LIST, false);
    }
    if let Some(is_doubtful) = drawn::doubt(source) {
        return (&DRAWN, is_doubtful);
    }
    let (rows, header) = (rows::sample(source), source.options.header);
    if columns::find_header(&rows, source.text).is_some() || edge_list::declares_edges(source) {
        return (edges, false);
    }
    if items::header(&rows).is_some() {
        return (&ITEMS, false);
    }
    let is_vertex_table = columns::lists_vertices(&rows);
    if let Some(shape) = matrix_shape::guess(&rows, header).filter(|shape| !shape.is_doubtful || !is_vertex_table) {
        return (&MATRIX, shape.is_doubtful);
    }
    match adjacency_list::doubt(&rows).filter(|_| header != Some(true) && !is_vertex_table) {
        Some(is_doubtful) if !edge_list::has_counts(source) => (&ADJACENCY_LIST, is_doubtful),
        _ => (edges, false),
    }
}

fn edge_format(source: &Source<'_>) -> &'static Format {
    if edge_table::separator(source).is_some() { &EDGE_TABLE } else { &EDGE_LIST }
}

/// The ids and names of the formats to offer in place of this one, itself included.
pub fn alternatives(source: &Source<'_>, format: &Format) -> Vec<(String, String)> {
    if FORMATS.iter().all(|plain| plain.id != format.id) && format.id != "metis" {
        return Vec::new();
    }
    let mut formats = vec![edge_format(source), &ADJACENCY_LIST, &MATRIX];
    let has_dashes = source.sample().iter().any(|line| line.text.contains(['-', '–', '→']));
    formats.extend(has_dashes.then_some(&DRAWN));
    if formats.iter().all(|other| other.id != format.id) {
        formats.push(format);
    }
    formats.into_iter().map(|format| (format.id.into(), format.name.into())).collect()
}
