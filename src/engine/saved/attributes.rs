//! The attributes of all vertices or all edges, packed name by name, as values of one kind deflate well together.
//!
//! An item's shape is the list of its attributes' names, in order. Most graphs have one shape.

use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::wire::{Flaw, LARGEST_WHOLE, Read, Reader, Writer, require};
use crate::graph::{Attributes, Value};
use crate::order::Ordered;

/// As deep as JSON is read.
const DEEPEST_LIST: usize = 128;

pub fn write<'graph>(writer: &mut Writer, items: impl Iterator<Item = &'graph Attributes>) {
    let (mut names, mut shapes) = (FxHashMap::default(), FxHashMap::default());
    let mut columns: Vec<Vec<&Value>> = Vec::new();
    let mut shape_of = Vec::new();
    for item in items {
        let mut shape = Vec::new();
        for (name, value) in item.iter() {
            let column = place_of(&mut names, name);
            columns.resize_with(names.len(), Vec::new);
            columns[column].push(value);
            shape.push(column);
        }
        shape_of.push(place_of(&mut shapes, shape) as i64);
    }
    writer.count(names.len());
    in_order(names).for_each(|name| writer.text(name));
    writer.count(shapes.len());
    for shape in in_order(shapes) {
        writer.count(shape.len());
        shape.into_iter().for_each(|column| writer.count(column));
    }
    writer.column(shape_of);
    for values in columns {
        let wholes: Option<Vec<i64>> = values.iter().map(|value| whole(value)).collect();
        writer.count(wholes.is_none().into());
        match wholes {
            Some(wholes) => writer.column(wholes),
            None => values.into_iter().for_each(|value| write_value(writer, value)),
        }
    }
}

fn place_of<Key: Hash + Eq>(places: &mut FxHashMap<Key, usize>, key: Key) -> usize {
    let next = places.len();
    *places.entry(key).or_insert(next)
}

fn in_order<Key>(places: FxHashMap<Key, usize>) -> impl Iterator<Item = Key> {
    let mut pairs: Vec<_> = places.into_iter().collect();
    pairs.order_by_key(|&(_, place)| place);
    pairs.into_iter().map(|(key, _)| key)
}

pub fn whole(value: &Value) -> Option<i64> {
    value.as_number().filter(|number| number.fract() == 0.0 && number.abs() <= LARGEST_WHOLE as f64).map(|it| it as i64)
}

fn write_value(writer: &mut Writer, value: &Value) {
    match value {
        Value::Boolean(truth) => writer.count((*truth).into()),
        Value::Number(number) => {
            writer.count(2);
            writer.text(&format!("{number:?}"));
        }
        Value::Text(text) => {
            writer.count(3);
            writer.text(text);
        }
        Value::List(items) => {
            writer.count(4);
            writer.count(items.len());
            items.iter().for_each(|item| write_value(writer, item));
        }
    }
}

pub fn read(reader: &mut Reader<'_>, count: usize) -> Read<Vec<Attributes>> {
    let names: Vec<Arc<str>> = reader.list(|reader| reader.text().map(Arc::from))?;
    let shapes = reader.list(|reader| reader.list(Reader::count))?;
    require(shapes.iter().flatten().all(|&column| column < names.len()), "an attribute has no name")?;
    let shape_of = reader.places(count, shapes.len())?;
    let (mut uses, mut lengths) = (vec![0_usize; shapes.len()], vec![0_usize; names.len()]);
    shape_of.iter().for_each(|&shape| uses[shape as usize] += 1);
    for (shape, uses) in shapes.iter().zip(uses) {
        shape.iter().for_each(|&column| lengths[column] = lengths[column].saturating_add(uses));
    }
    let columns = lengths.into_iter().map(|length| read_column(reader, length).map(Vec::into_iter));
    let mut columns = columns.collect::<Read<Vec<_>>>()?;
    let item = |shape: u32| {
        let mut attributes = Attributes::default();
        for &column in &shapes[shape as usize] {
            attributes.set(names[column].clone(), columns[column].next().expect("each use was counted"));
        }
        attributes
    };
    Ok(shape_of.into_iter().map(item).collect())
}

fn read_column(reader: &mut Reader<'_>, length: usize) -> Read<Vec<Value>> {
    match reader.count()? {
        0 => Ok(reader.column(length)?.into_iter().map(|whole| Value::Number(whole as f64)).collect()),
        1 => (0..length).map(|_| read_value(reader, 0)).collect(),
        _ => Err(Flaw::Newer),
    }
}

fn read_value(reader: &mut Reader<'_>, depth: usize) -> Read<Value> {
    require(depth <= DEEPEST_LIST, "its lists are nested too deeply")?;
    match reader.count()? {
        truth @ (0 | 1) => Ok(Value::Boolean(truth == 1)),
        2 => {
            let number = reader.text()?.parse().ok().filter(|number: &f64| number.is_finite());
            number.map(Value::Number).ok_or(Flaw::Damaged("an attribute's number is malformed"))
        }
        3 => Ok(Value::Text(reader.text()?.into())),
        4 => reader.list(|reader| read_value(reader, depth + 1)).map(Value::List),
        _ => Err(Flaw::Newer),
    }
}
