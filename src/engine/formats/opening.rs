//! From files to a graph: which text is the graph, which are vertex tables, and what the options change.

use std::cell::RefCell;

use super::assembler::Assembler;
use super::options::{File, Options, Reading};
use super::part::Part;
use super::source::{Fault, Source, quoted};
use super::vertex_table::{self, Likeness};
use super::{Imported, inflate, node_link, plain, program, rows, table, unread};
use crate::algebra;
use crate::error::Error;
use crate::graph::{Graph, GraphBuilder};
use crate::order::Ordered;
use crate::question::Question;
use crate::saved::file::Heading;

/// Formats in which an undirected edge has no first end.
const SYMMETRIC_FORMATS: &[&str] = &["metis", "matrix-market", "dimacs", "graph6", "ucinet"];

pub fn read(files: &[File<'_>], options: &Options, reading: &RefCell<Reading>) -> Result<Imported, Error> {
    if !(1..=2).contains(&files.len()) {
        return Err(Error::Input(format!(
            "{} files were given; open one graph, with at most one table of its vertices",
            files.len()
        )));
    }
    let mut contents = Vec::new();
    for file in files {
        contents.push(inflate::gunzip(file.bytes).map_err(|fault| fault.in_file(file.name))?);
    }
    let mut opened = Vec::new();
    for (file, bytes) in files.iter().zip(&contents) {
        opened.push((file.name, Part::all(file.name, bytes).map_err(|fault| fault.in_file(file.name))?));
    }
    if let [(first, first_parts), (second, second_parts)] = &opened[..] {
        match first_parts.iter().map(likeness).min().cmp(&second_parts.iter().map(likeness).min()) {
            std::cmp::Ordering::Less => {}
            std::cmp::Ordering::Greater => opened.swap(0, 1),
            std::cmp::Ordering::Equal => {
                return Err(Error::Input(format!(
                    "{first} and {second}: two files open together only if one is a graph and the other a table of \
                     its vertices, with a header and a column called id or name"
                )));
            }
        }
    }
    let (name, parts) = &opened[0];
    let (graphs, vertex_sheets) = sort_sheets(parts);
    let titles = graphs.iter().filter_map(|part| part.sheet.clone()).collect::<Vec<_>>();
    let (chosen, choice) = match titles.is_empty() {
        true => (0, None),
        false => graphs[0].source(options, reading).choose_graph(titles).map_err(|fault| fault.in_file(name))?,
    };
    let part = graphs[chosen];
    let options = Options { graph: options.graph.filter(|_| part.sheet.is_none()), ..options.clone() };
    let source = part.source(&options, reading);
    if let Some(text) = program::find(&source).map_err(|fault| fault.in_file(&part.place))? {
        let heading = Some(Heading::asking(name.rsplit('/').next().unwrap_or(name), Question::of_program(&text)));
        return Ok(Imported { graph: Graph::default(), warnings: Vec::new(), format: "Bilevel program", heading });
    }
    let (mut assembler, format, heading) = read_graph(&source).map_err(|fault| fault.in_file(&part.place))?;
    choice.into_iter().for_each(|choice| assembler.note(choice));
    let was_directed = assembler.is_directed();
    let is_mirrored = options.directed == Some(true) && !was_directed && SYMMETRIC_FORMATS.contains(&format.id);
    if let Some(directed) = options.directed.filter(|_| !is_mirrored) {
        assembler.set_directed(directed);
    }
    for sheet in vertex_sheets {
        let fate = match add_vertices(sheet, &mut assembler)? {
            true => "was read as a table of the vertices",
            false => "names none of the graph's vertices, and was left out",
        };
        assembler.note(format!("The sheet {} {fate}.", quoted(sheet.sheet.as_deref().unwrap_or_default())));
    }
    for table in opened.iter().skip(1).flat_map(|(_, parts)| parts) {
        if !add_vertices(table, &mut assembler)? {
            let cause = format!("this is no table of the vertices of {name}: no column below a header names them");
            return Err(Fault::whole(cause).in_file(&table.place));
        }
    }
    let (mut graph, mut warnings) = assembler.finish();
    if is_mirrored {
        graph = mirrored(&graph);
        warnings.push("The file is undirected, so each edge became an arc each way.".into());
    } else if options.directed == Some(false) && was_directed {
        warnings.push("The file's directions were ignored.".into());
    }
    if graph.vertex_count() == 0 && heading.as_ref().is_some_and(|own| own.question().problem == algebra::PROBLEM) {
        // A program needs no graph, so there is none to miss.
        warnings.clear();
    }
    warnings.splice(..0, part.assumption.clone());
    Ok(Imported { graph, warnings, format: format.name, heading })
}

fn likeness(part: &Part<'_>) -> Likeness {
    vertex_table::likeness(&part.source(&Options::default(), &RefCell::default()))
}

/// The parts that may be graphs, of which there is at least one, and the tables of vertices beside them.
fn sort_sheets<'part>(parts: &'part [Part<'part>]) -> (Vec<&'part Part<'part>>, Vec<&'part Part<'part>>) {
    let (tables, mut graphs): (Vec<_>, Vec<_>) =
        parts.iter().partition(|part| parts.len() > 1 && likeness(part) == Likeness::Clear);
    if graphs.is_empty() {
        return (tables, graphs);
    }
    if graphs.len() > 1 {
        // A sheet of notes has one column, and should not be the first choice.
        graphs.order_by_key(|part| {
            rows::sample(&part.source(&Options::default(), &RefCell::default())).iter().all(|row| row.cells.len() < 2)
        });
    }
    (graphs, tables)
}

fn add_vertices(table: &Part<'_>, assembler: &mut Assembler) -> Result<bool, Error> {
    table.assumption.iter().for_each(|assumption| assembler.note(format!("{}: {assumption}", table.place)));
    vertex_table::add(&table.source(&Options::default(), &RefCell::default()), assembler)
        .map_err(|fault| fault.in_file(&table.place))
}

fn read_graph(source: &Source<'_>) -> Result<(Assembler, &'static table::Format, Option<Heading>), Fault> {
    let options = source.options;
    let (format, is_doubtful) = table::choose(source)?;
    {
        let mut reading = source.reading.borrow_mut();
        (reading.format, reading.alternatives) = (format.id.into(), plain::alternatives(source, format));
        reading.is_doubtful |= is_doubtful;
    }
    let read = format.read.ok_or_else(|| unread::refusal(format.name))?;
    let heading = if node_link::recognises(source) { Heading::find(source.text).map_err(Fault::whole)? } else { None };
    let mut assembler = read(source)?;
    if source.reading.borrow().graphs.is_empty() {
        source.choose_graph(vec![String::new()])?;
    }
    if is_doubtful {
        assembler.note(format!("The rows could be in several formats, and were read as: {}.", format.name));
    }
    let has_ends = source.reading.borrow().table.as_ref().map(|table| table.ends.is_some());
    if (options.header.is_some() && has_ends.is_none()) || (options.ends.is_some() && has_ends != Some(true)) {
        assembler.note("The file is no table of edges, so the choice of its header or ends was ignored.".into());
    }
    Ok((assembler, format, heading))
}

/// The directed graph with an arc each way for each edge.
fn mirrored(graph: &Graph) -> Graph {
    let mut builder = GraphBuilder::new(true);
    for vertex in graph.vertices() {
        let id = builder.vertex(&vertex.name);
        builder.attributes_mut(id).clone_from(&vertex.attributes);
    }
    for edge in graph.edges() {
        builder.join(edge.source, edge.target, edge.attributes.clone());
        builder.join(edge.target, edge.source, edge.attributes.clone());
    }
    builder.finish()
}
