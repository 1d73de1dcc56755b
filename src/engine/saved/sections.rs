//! A packed document before it is deflated: numbered sections, each with its length.
//!
//! A reader skips an unknown odd section, and knows by an unknown even one that it is too old for the document.

use std::collections::BTreeMap;

use super::wire::{Flaw, Read, Reader, Writer, require};
use super::{Claim, FARTHEST, Saved, UNREADABLE_CLAIM, attributes, fields, is_within_reach, number_text, parse_number};
use crate::document::Document;
use crate::graph::{Attributes, Graph, GraphBuilder, Joined, MOST_EDGES, MOST_VERTICES};
use crate::layout::Point;
use crate::question::Question;

const TITLE: usize = 1;
const QUESTION: usize = 2;
const CREDIT: usize = 3;
const GRAPH: usize = 4;
const POSITIONS: usize = 5;
const VERTEX_ATTRIBUTES: usize = 6;
const CLAIM: usize = 7;
const EDGE_ATTRIBUTES: usize = 8;

/// Coordinates are rounded to whole units, or finer until a picture is this many steps across.
const FEWEST_STEPS: f32 = 512.0;
const MOST_HALVINGS: usize = 20;

pub fn write(Saved { document, claim }: &Saved) -> Writer {
    let (mut all, graph) = (Writer::default(), &*document.graph);
    let mut section = |number: usize, is_needed: bool, write: &dyn Fn(&mut Writer)| {
        if is_needed {
            all.count(number);
            all.part(write);
        }
    };
    let of_vertices = || graph.vertices().map(|vertex| &vertex.attributes);
    let of_edges = || graph.edges().map(|edge| edge.attributes);
    section(TITLE, !document.title.is_empty(), &|writer| writer.text(&document.title));
    section(QUESTION, true, &|writer| write_question(writer, &document.question));
    section(CREDIT, document.credit.is_some(), &|writer| document.credit.iter().for_each(|text| writer.text(text)));
    section(GRAPH, true, &|writer| write_graph(writer, graph));
    section(POSITIONS, !document.positions.is_empty(), &|writer| write_positions(writer, &document.positions));
    section(VERTEX_ATTRIBUTES, !of_vertices().all(Attributes::is_empty), &|to| attributes::write(to, of_vertices()));
    section(CLAIM, claim.is_some(), &|writer| claim.iter().for_each(|claim| write_claim(writer, claim)));
    section(EDGE_ATTRIBUTES, !of_edges().all(Attributes::is_empty), &|to| attributes::write(to, of_edges()));
    all
}

pub fn read(mut all: Reader<'_>) -> Read<(Saved, Vec<String>)> {
    let mut sections = BTreeMap::new();
    while !all.rest.is_empty() {
        match (all.count()?, all.part()?) {
            (number @ TITLE..=EDGE_ATTRIBUTES, part) => {
                require(sections.insert(number, part).is_none(), "a section is repeated")?;
            }
            (number, _) if number % 2 == 0 => return Err(Flaw::Newer),
            _ => {}
        }
    }
    let mut section = |number: usize| sections.remove(&number);
    let question = read_question(section(QUESTION).ok_or(Flaw::Damaged("it asks no question"))?)?;
    let structure = section(GRAPH).ok_or(Flaw::Damaged("it holds no graph"))?;
    let graph = read_graph(structure, section(VERTEX_ATTRIBUTES), section(EDGE_ATTRIBUTES))?;
    let positions = section(POSITIONS).map(|reader| read_positions(reader, graph.vertex_count())).transpose()?;
    let claim = section(CLAIM).map(|reader| read_claim(reader, graph.vertex_count()).ok());
    let warnings = matches!(claim, Some(None)).then(|| UNREADABLE_CLAIM.into()).into_iter().collect();
    let mut text = |number: usize| section(number).map(|mut reader| reader.text()).transpose();
    let mut document = Document::new(text(TITLE)?.unwrap_or(""), graph, positions.unwrap_or_default(), question);
    document.credit = text(CREDIT)?.map(String::from);
    Ok((Saved { document, claim: claim.flatten() }, warnings))
}

fn write_question(writer: &mut Writer, question: &Question) {
    writer.text(&question.problem);
    writer.count(question.parameters.len());
    question.parameters.iter().flat_map(|(name, value)| [name, value]).for_each(|text| writer.text(text));
}

fn read_question(mut reader: Reader<'_>) -> Read<Question> {
    let problem = reader.text()?.into();
    let parameters = reader.list(|reader| Ok((reader.text()?.into(), reader.text()?.into())))?;
    Ok(Question { problem, parameters: parameters.into_iter().collect() })
}

fn write_graph(writer: &mut Writer, graph: &Graph) {
    let number = |name: &str| name.parse::<i32>().ok().filter(|number| number.to_string() == name).map(i64::from);
    let numbers: Option<Vec<i64>> = graph.vertices().map(|vertex| number(&vertex.name)).collect();
    writer.count(usize::from(graph.is_directed()) + 2 * usize::from(numbers.is_some()));
    writer.count(graph.vertex_count());
    writer.count(graph.edges().len());
    match numbers {
        Some(numbers) => writer.column(numbers),
        None => graph.vertices().for_each(|vertex| writer.text(&vertex.name)),
    }
    writer.column(graph.edges().map(|edge| edge.source.into()));
    writer.column(graph.edges().map(|edge| edge.target.into()));
}

fn read_graph(mut reader: Reader<'_>, of_vertices: Option<Reader<'_>>, of_edges: Option<Reader<'_>>) -> Read<Graph> {
    let (flags, vertex_count, edge_count) = (reader.count()?, reader.count()?, reader.count()?);
    if flags > 3 {
        return Err(Flaw::Newer);
    }
    if vertex_count as u64 > MOST_VERTICES || edge_count as u64 > MOST_EDGES {
        return Err(Flaw::Explosive);
    }
    let names: Vec<String> = match flags & 2 {
        0 => (0..vertex_count).map(|_| reader.text().map(String::from)).collect::<Read<_>>()?,
        _ => reader.column(vertex_count)?.iter().map(i64::to_string).collect(),
    };
    let (sources, targets) = (reader.places(edge_count, vertex_count)?, reader.places(edge_count, vertex_count)?);
    let attributes = |reader: Option<Reader<'_>>, count: usize| -> Read<_> {
        let given = reader.map(|mut reader| attributes::read(&mut reader, count)).transpose()?;
        Ok(given.into_iter().flatten().chain(std::iter::repeat_with(Attributes::default)))
    };
    let mut builder = GraphBuilder::new(flags & 1 == 1);
    for ((name, attributes), vertex) in names.iter().zip(attributes(of_vertices, vertex_count)?).zip(0..) {
        require(builder.vertex(name) == vertex, "two vertices have the same name")?;
        *builder.attributes_mut(vertex) = attributes;
    }
    let ends: Vec<_> = sources.into_iter().zip(targets).collect();
    let fates = builder.join_all(&ends, attributes(of_edges, edge_count)?);
    require(fates.iter().all(|&fate| fate == Joined::Added), "an edge is a loop or is repeated")?;
    Ok(builder.finish())
}

fn write_positions(writer: &mut Writer, positions: &[Point]) {
    let axes: [fn(&Point) -> f32; 2] = [|point| point.x, |point| point.y];
    let along = |axis: fn(&Point) -> f32| positions.iter().map(move |point| axis(point).clamp(-FARTHEST, FARTHEST));
    let [width, height] = axes.map(|axis| along(axis).fold(f32::MIN, f32::max) - along(axis).fold(f32::MAX, f32::min));
    let scale = |halvings: usize| (1 << halvings) as f32;
    let is_fine = |&halvings: &usize| width.max(height) * scale(halvings) >= FEWEST_STEPS;
    let halvings = (0..MOST_HALVINGS).find(is_fine).unwrap_or(MOST_HALVINGS);
    writer.count(halvings);
    for axis in axes {
        writer.column(along(axis).map(|coordinate| (coordinate * scale(halvings)).round() as i64));
    }
}

fn read_positions(mut reader: Reader<'_>, count: usize) -> Read<Vec<Point>> {
    let halvings = reader.count()?;
    require(halvings <= MOST_HALVINGS, "its positions have no scale")?;
    let coordinate = |steps: i64| steps as f32 / (1 << halvings) as f32;
    let pairs = reader.column(count)?.into_iter().zip(reader.column(count)?);
    let positions: Vec<_> = pairs.map(|(x, y)| Point { x: coordinate(x), y: coordinate(y) }).collect();
    require(positions.iter().all(is_within_reach), "a position is out of range").map(|()| positions)
}

fn write_claim(writer: &mut Writer, claim: &Claim) {
    writer.text(&number_text(claim.value));
    fields::write(writer, &claim.solution);
}

fn read_claim(mut reader: Reader<'_>, vertex_count: usize) -> Read<Claim> {
    let value = parse_number(reader.text()?).ok_or(Flaw::Newer)?;
    Ok(Claim { value, solution: fields::read(&mut reader, vertex_count, false)? })
}
