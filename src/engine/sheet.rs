//! A graph and an answer as rows and columns. Cells are worked out when asked for, so size costs only when sorting.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::answer::{Form, Mark, Piece, Presentation, Role, part_name};
use crate::graph::{Edge, Graph, Pair, Value, VertexId};
use crate::order::Ordered;
use crate::question::VertexAttribute;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rows {
    Vertices,
    Edges,
}

pub struct Sheet {
    pub graph: Arc<Graph>,
    pub rows: Rows,
    pub columns: Vec<Column>,
}

pub struct Column {
    pub title: String,
    content: Content,
}

impl Column {
    pub fn is_entry(&self) -> bool {
        matches!(self.content, Content::Entry)
    }
}

enum Content {
    /// The name of the row's vertex, or of one end of its edge.
    Name(usize),
    Degree,
    Attribute,
    /// An attribute that is edited in place.
    Entry,
    /// How often a mark lists each arc.
    Arcs(FxHashMap<Pair, u32>),
    /// The attribute of this name as the question reads it.
    Read(VertexAttribute),
    /// A value for each vertex.
    Values(Vec<f64>),
    /// The parts of each vertex, in rising order.
    Parts(Vec<Vec<u32>>),
    /// The edges of a mark.
    Edges(FxHashSet<Piece>),
    /// Each vertex's place in the mark from 1, or 0.
    Mark(Role, Vec<u32>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cell<'sheet> {
    Number(f64),
    Text(Cow<'sheet, str>),
    Empty,
}

impl<'sheet> Cell<'sheet> {
    fn of(value: &'sheet Value) -> Self {
        match value {
            &Value::Number(number) => Self::Number(number),
            Value::Text(text) => Self::Text(text.into()),
            other => Self::Text(other.to_string().into()),
        }
    }
}

impl fmt::Display for Cell<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(formatter, "{number}"),
            Self::Text(text) => formatter.write_str(text),
            Self::Empty => Ok(()),
        }
    }
}

/// The column to sort by. Empty cells come last either way, and ties stay in the graph's order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Order {
    pub column: usize,
    pub descending: bool,
}

impl Sheet {
    /// `read` are the attributes that the question reads.
    pub fn new(graph: Arc<Graph>, rows: Rows, answer: Option<&Presentation>, read: &[VertexAttribute]) -> Self {
        let column = |title: &str, content| Column { title: title.into(), content };
        let mut columns = match (rows, graph.is_directed()) {
            (Rows::Vertices, _) => vec![column("Name", Content::Name(0)), column("Degree", Content::Degree)],
            (Rows::Edges, true) => vec![column("From", Content::Name(0)), column("To", Content::Name(1))],
            (Rows::Edges, false) => vec![column("One end", Content::Name(0)), column("Other end", Content::Name(1))],
        };
        let mut marks: Vec<&Mark> = Vec::new();
        for mark in answer.iter().flat_map(|answer| answer.views.iter().rev()).flat_map(|view| &view.marks) {
            let is_seen = marks.iter().any(|seen| (&seen.label, &seen.vertices) == (&mark.label, &mark.vertices));
            if is_seen {
                continue;
            }
            marks.push(mark);
            match (mark.role, rows) {
                (Role::Cut, Rows::Edges) => {
                    columns.push(column(&mark.label, Content::Edges(mark.pieces().into_iter().collect())));
                }
                (Role::Hit | Role::Shield, Rows::Edges) => {
                    let mut counts = FxHashMap::default();
                    mark.pairs().into_iter().for_each(|arc| *counts.entry(arc).or_default() += 1);
                    columns.push(column(&mark.label, Content::Arcs(counts)));
                }
                (Role::Source | Role::Target | Role::Disc, _) => {}
                (Role::Shade, Rows::Vertices) => {
                    let mut values = vec![0.0; graph.vertex_count()];
                    mark.vertices
                        .iter()
                        .zip(&mark.values)
                        .for_each(|(&own, value)| values[own as usize] = value.to_f64());
                    columns.push(column(&mark.label, Content::Values(values)));
                }
                (Role::Parts, _) => {
                    let mut parts = vec![Vec::new(); graph.vertex_count()];
                    mark.memberships().for_each(|(part, vertex)| parts[vertex as usize].push(part));
                    columns.push(column("part", Content::Parts(parts)));
                }
                // A vertex may be in many pairs or hulls, which one cell cannot tell.
                (role, _) if role.form() == Form::Pairs || matches!(role, Role::Shade | Role::Hull) => {}
                (role, _) => {
                    let mut places = vec![0; graph.vertex_count()];
                    mark.vertices.iter().zip(1..).for_each(|(&vertex, place)| places[vertex as usize] = place);
                    columns.push(column(&mark.label, Content::Mark(role, places)));
                }
            }
        }
        let all: Vec<_> = match rows {
            Rows::Vertices => graph.vertices().map(|vertex| &vertex.attributes).collect(),
            Rows::Edges => graph.edges().map(|edge| edge.attributes).collect(),
        };
        let mut seen = FxHashSet::default();
        for attribute @ VertexAttribute { name, .. } in read.iter().filter(|_| rows == Rows::Vertices) {
            let remark = if all.iter().all(|own| own.get(name).is_some()) {
                String::new()
            } else {
                format!(" ({} if not set)", attribute.usual())
            };
            columns.push(column(&format!("{name}{remark}"), Content::Read(attribute.clone())));
            seen.insert(name.as_str());
        }
        let names = all.into_iter().flat_map(|attributes| attributes.iter()).filter(|&(name, _)| seen.insert(name));
        columns.extend(names.map(|(name, _)| column(name, Content::Attribute)));
        Self { graph, rows, columns }
    }

    /// Gives these attributes of the edges columns to edit, whether any edge has them or not.
    #[must_use]
    pub fn with_entries(mut self, names: Vec<String>) -> Self {
        if self.rows == Rows::Edges {
            self.columns
                .retain(|column| !matches!(column.content, Content::Attribute) || !names.contains(&column.title));
            self.columns.splice(2..2, names.into_iter().map(|title| Column { title, content: Content::Entry }));
        }
        self
    }

    /// For items: what the question reads comes first and is edited in place, and there is no degree.
    #[must_use]
    pub fn of_items(mut self) -> Self {
        if self.rows == Rows::Vertices {
            let entry = |column: &Column| match &column.content {
                Content::Read(read) => Some(Column { title: read.name.clone(), content: Content::Entry }),
                _ => None,
            };
            let entries: Vec<Column> = self.columns.iter().filter_map(entry).collect();
            self.columns.retain(|column| !matches!(column.content, Content::Read(_)));
            self.columns.splice(1..2, entries);
        }
        self
    }

    pub fn row_count(&self) -> usize {
        match self.rows {
            Rows::Vertices => self.graph.vertex_count(),
            Rows::Edges => self.graph.edges().len(),
        }
    }

    /// The rows at these places of the order. Only they are sorted, so a page of a huge sheet takes linear time.
    pub fn page(&self, order: Option<&Order>, places: Range<usize>) -> Vec<Row<'_>> {
        let mut rows = self.all_rows();
        let places = places.start.min(rows.len())..places.end.min(rows.len());
        let order = order.and_then(|order| Some((self.columns.get(order.column)?, order.descending)));
        let Some((column, descending)) = order.filter(|_| !places.is_empty()) else {
            return rows.drain(places).collect();
        };
        let cells: Vec<Cell<'_>> = rows.iter().map(|row| self.cell(row, column)).collect();
        let compare = |&first: &usize, &second: &usize| {
            let order = match (&cells[first], &cells[second]) {
                (first @ Cell::Empty, second) | (first, second @ Cell::Empty) => compare_cells(first, second),
                (first, second) if descending => compare_cells(second, first),
                (first, second) => compare_cells(first, second),
            };
            order.then(first.cmp(&second))
        };
        let mut sorted: Vec<usize> = (0..rows.len()).collect();
        sorted.select_nth_unstable_by(places.end - 1, compare);
        sorted[..places.end].select_nth_unstable_by(places.start, compare);
        sorted[places.clone()].order_by(compare);
        sorted[places].iter().map(|&row| rows[row]).collect()
    }

    pub fn cell<'sheet>(&'sheet self, Row(row): &Row<'sheet>, column: &Column) -> Cell<'sheet> {
        let ends = [row.source, row.target];
        match &column.content {
            Content::Name(end) => Cell::Text(self.graph.vertex(ends[*end]).name.as_str().into()),
            Content::Degree => Cell::Number(self.graph.compact().degree(row.source) as f64),
            Content::Arcs(counts) => {
                let back = counts.get(&(row.target, row.source)).filter(|_| !self.graph.is_directed());
                let count: u32 = counts.get(&(row.source, row.target)).into_iter().chain(back).sum();
                if count == 0 { Cell::Empty } else { Cell::Number(count.into()) }
            }
            Content::Attribute | Content::Entry => row.attributes.get(&column.title).map_or(Cell::Empty, Cell::of),
            Content::Read(read) => row.attributes.get(&read.name).map_or(Cell::Number(read.usual()), Cell::of),
            Content::Values(values) => Cell::Number(values[row.source as usize]),
            Content::Edges(edges) if edges.contains(&Piece::between(row.source, row.target)) => {
                Cell::Text("yes".into())
            }
            Content::Edges(_) => Cell::Empty,
            Content::Parts(parts) => {
                let [first, second] = ends.map(|end| &parts[end as usize]);
                let shared = first.iter().filter(|part| second.binary_search(part).is_ok());
                let names: Vec<String> = shared.map(|&part| part_name(part)).collect();
                if names.is_empty() { Cell::Empty } else { Cell::Text(names.join(" ").into()) }
            }
            Content::Mark(role, places) => match (role, ends.map(|end| places[end as usize])) {
                (_, [0, 0]) => Cell::Empty,
                // An edge goes with either end, but belongs to a group only with both.
                (Role::Deleted, _) => Cell::Text("yes".into()),
                (_, [0, _] | [_, 0]) => Cell::Empty,
                (Role::Path | Role::Route(_), [first, second]) if first.abs_diff(second) > 1 => Cell::Empty,
                (Role::Path | Role::Route(_), [first, second]) => Cell::Number(first.min(second).into()),
                _ => Cell::Text("yes".into()),
            },
        }
    }

    fn all_rows(&self) -> Vec<Row<'_>> {
        match self.rows {
            Rows::Edges => self.graph.edges().map(Row).collect(),
            Rows::Vertices => (self.graph.vertices().zip(0..))
                .map(|(vertex, id)| Row(Edge { source: id, target: id, attributes: &vertex.attributes }))
                .collect(),
        }
    }
}

/// An edge, or a vertex as an edge from itself to itself.
#[derive(Clone, Copy, Debug)]
pub struct Row<'sheet>(Edge<'sheet>);

impl Row<'_> {
    pub fn vertices(&self) -> Vec<VertexId> {
        let Edge { source, target, .. } = self.0;
        if source == target { vec![source] } else { vec![source, target] }
    }
}

fn compare_cells(first: &Cell<'_>, second: &Cell<'_>) -> Ordering {
    match (first, second) {
        (Cell::Number(first), Cell::Number(second)) => first.total_cmp(second),
        (Cell::Text(first), Cell::Text(second)) => compare_naturally(first.as_bytes(), second.as_bytes()),
        (Cell::Empty, Cell::Empty) => Ordering::Equal,
        (Cell::Number(_), _) | (_, Cell::Empty) => Ordering::Less,
        _ => Ordering::Greater,
    }
}

/// Runs of digits count as numbers, so "v2" comes before "v10", and capitals count as small letters.
fn compare_naturally(mut first: &[u8], mut second: &[u8]) -> Ordering {
    while let ([one, first_rest @ ..], [other, second_rest @ ..]) = (first, second) {
        let order = if one.is_ascii_digit() && other.is_ascii_digit() {
            let (one, other) = (take_number(&mut first), take_number(&mut second));
            one.len().cmp(&other.len()).then_with(|| one.cmp(other))
        } else {
            (first, second) = (first_rest, second_rest);
            one.to_ascii_lowercase().cmp(&other.to_ascii_lowercase())
        };
        if order.is_ne() {
            return order;
        }
    }
    first.len().cmp(&second.len())
}

/// The digits at the start of a text, without leading zeros.
fn take_number<'text>(text: &mut &'text [u8]) -> &'text [u8] {
    let (digits, rest) = text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count());
    *text = rest;
    &digits[digits.iter().take_while(|&&digit| digit == b'0').count()..]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::answer::View;

    /// The rows as texts, fetched two at a time.
    fn read(sheet: &Sheet, column: usize, descending: bool) -> Vec<String> {
        let rows = (0..9).flat_map(|page| sheet.page(Some(&Order { column, descending }), 2 * page..2 * page + 2));
        rows.map(|row| sheet.columns.iter().map(|column| format!("{} ", sheet.cell(&row, column))).collect()).collect()
    }

    #[test]
    fn numbered_names_sort_naturally_across_pages() {
        let graph = Graph::from_edges([("v10", "V2"), ("10", "9"), ("v009", "v10")]);
        let sheet = Sheet::new(Arc::new(graph), Rows::Vertices, None, &[]);
        assert_eq!(read(&sheet, 0, false), ["9 1 ", "10 1 ", "V2 1 ", "v009 1 ", "v10 2 "]);
        assert_eq!(read(&sheet, 1, true), ["v10 2 ", "V2 1 ", "10 1 ", "9 1 ", "v009 1 "]);
    }

    #[test]
    fn cut_edges_shades_and_what_the_question_reads_have_columns() {
        let shade = Mark { values: vec![crate::number::Number::whole(4)], ..Mark::new(Role::Shade, "lost", &[1]) };
        let marks = vec![Mark::of_pairs(Role::Cut, "cut", &[(1, 2)]), shade];
        let answer = Presentation { views: vec![View { name: "After".into(), marks }], ..Presentation::default() };
        let graph = Arc::new(Graph::from_edges([("a", "b"), ("c", "b")]));
        let sheet = |rows| Sheet::new(graph.clone(), rows, Some(&answer), &[VertexAttribute::cost()]);
        assert_eq!(read(&sheet(Rows::Edges), 0, false), ["a b  ", "c b yes "]);
        assert_eq!(read(&sheet(Rows::Vertices), 0, false), ["a 1 0 1 ", "b 2 4 1 ", "c 1 0 1 "]);
    }

    #[test]
    fn marks_become_columns_once_and_empty_cells_come_last_either_way() {
        let marks = vec![Mark::new(Role::Deleted, "deleted", &[0]), Mark::new(Role::Member, "club", &[2, 3])];
        let answer = Presentation { views: vec![View { name: "After".into(), marks }; 2], ..Presentation::default() };
        let graph = Graph::from_edges([("a", "b"), ("b", "c"), ("c", "d")]);
        let sheet = Sheet::new(Arc::new(graph), Rows::Edges, Some(&answer), &[]);
        for descending in [false, true] {
            assert_eq!(read(&sheet, 3, descending), ["c d  yes ", "a b yes  ", "b c   "]);
        }
    }
}
