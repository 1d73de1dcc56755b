//! A solution in a packed document: each field's name, the number of its kind, and its content.

use super::wire::{Flaw, Read, Reader, Writer};
use super::{number_text, parse_number};
use crate::answer::{CERTAIN, Field, FrontierPoint, Solution};
use crate::graph::Pair;

pub fn write(writer: &mut Writer, solution: &Solution) {
    writer.count(solution.0.len());
    for (name, field) in &solution.0 {
        writer.text(name);
        match field {
            Field::Vertices(vertices) | Field::Path(vertices) => {
                writer.count(if let Field::Path(_) = field { 4 } else { 0 });
                writer.count(vertices.len());
                writer.column(vertices.iter().map(|&vertex| vertex.into()));
            }
            Field::Edges(pairs) | Field::Arcs(pairs) => {
                writer.count(if let Field::Arcs(_) = field { 3 } else { 1 });
                write_pairs(writer, pairs);
            }
            Field::Parts(parts) => {
                writer.count(2);
                writer.count(parts.len());
                writer.column(parts.iter().map(|part| part.len() as i64));
                writer.column(parts.iter().flatten().map(|&vertex| vertex.into()));
            }
            Field::Policy(policy) => {
                writer.count(5);
                writer.count(policy.len());
                for lottery in policy {
                    write_pairs(writer, &lottery.iter().map(|entry| entry.0).collect::<Vec<_>>());
                    writer.column(lottery.iter().map(|entry| entry.1.into()));
                }
            }
            Field::Integers(values) => {
                writer.count(8);
                writer.count(values.len());
                writer.column(values.iter().copied());
            }
            Field::Scenarios(scenarios) => {
                writer.count(7);
                writer.count(scenarios.len());
                scenarios.iter().for_each(|live| write_pairs(writer, live));
            }
            Field::Frontier(points) => {
                writer.count(6);
                writer.count(points.len());
                for FrontierPoint { vector, solution } in points {
                    writer.count(vector.len());
                    vector.iter().for_each(|&value| writer.text(&number_text(value)));
                    write(writer, solution);
                }
            }
        }
    }
}

fn write_pairs(writer: &mut Writer, pairs: &[Pair]) {
    writer.count(pairs.len());
    writer.column(pairs.iter().map(|pair| pair.0.into()));
    writer.column(pairs.iter().map(|pair| pair.1.into()));
}

/// The solution of a point holds no frontier, which bounds the recursion.
pub fn read(reader: &mut Reader<'_>, vertex_count: usize, is_point: bool) -> Read<Solution> {
    reader.list(|reader| Ok((reader.text()?.into(), read_field(reader, vertex_count, is_point)?))).map(Solution)
}

fn read_field(reader: &mut Reader<'_>, vertex_count: usize, is_point: bool) -> Read<Field> {
    let column = |reader: &mut Reader<'_>, limit: usize| reader.count().and_then(|count| reader.places(count, limit));
    let pairs = |reader: &mut Reader<'_>| -> Read<Vec<Pair>> {
        let firsts = column(reader, vertex_count)?;
        let seconds = reader.places(firsts.len(), vertex_count)?;
        Ok(firsts.into_iter().zip(seconds).collect())
    };
    Ok(match reader.count()? {
        0 => Field::Vertices(column(reader, vertex_count)?),
        1 => Field::Edges(pairs(reader)?),
        2 => {
            let sizes = column(reader, vertex_count + 1)?;
            let total = sizes.iter().fold(0_usize, |total, &size| total.saturating_add(size as usize));
            let mut members = reader.places(total, vertex_count)?.into_iter();
            Field::Parts(sizes.iter().map(|&size| members.by_ref().take(size as usize).collect()).collect())
        }
        3 => Field::Arcs(pairs(reader)?),
        4 => Field::Path(column(reader, vertex_count)?),
        5 => Field::Policy(reader.list(|reader| {
            let arcs = pairs(reader)?;
            let chances = reader.places(arcs.len(), CERTAIN as usize + 1)?;
            Ok(arcs.into_iter().zip(chances).collect())
        })?),
        6 if !is_point => Field::Frontier(reader.list(|reader| {
            let vector = reader.list(|reader| parse_number(reader.text()?).ok_or(Flaw::Newer))?;
            Ok(FrontierPoint { vector, solution: read(reader, vertex_count, true)? })
        })?),
        7 => Field::Scenarios(reader.list(pairs)?.into()),
        8 => Field::Integers(reader.count().and_then(|count| reader.column(count))?),
        _ => return Err(Flaw::Newer),
    })
}
