//! Lists of vertex names, such as `a,b,"Smith, J."`. Double quotes protect signs, and a quote within is doubled.

use rustc_hash::FxHashSet;

use crate::graph::{Graph, VertexId};

/// The names in a list, in its order. Empty items do not count. `None` if a quote is never closed.
pub fn read(list: &str) -> Option<Vec<String>> {
    list.matches('"').count().is_multiple_of(2).then(|| items(list).collect())
}

/// The list that [`read`] gives these names back from.
pub fn write<Name: AsRef<str>>(names: impl IntoIterator<Item = Name>) -> String {
    names.into_iter().map(|name| protect(name.as_ref(), &[','])).collect::<Vec<_>>().join(",")
}

/// The name as a list with these signs must have it.
pub(super) fn protect(name: &str, signs: &[char]) -> String {
    match name.is_empty() || name.trim() != name || name.contains('"') || name.contains(signs) {
        true => format!("\"{}\"", name.replace('"', "\"\"")),
        false => name.to_owned(),
    }
}

pub fn of(vertices: &[VertexId], graph: &Graph) -> String {
    write(vertices.iter().map(|&vertex| &graph.vertex(vertex).name))
}

/// Lists with semicolons between them: `a,b;c`.
pub fn of_parts(parts: &[Vec<VertexId>], graph: &Graph) -> String {
    let name = |&vertex: &VertexId| protect(&graph.vertex(vertex).name, &[',', ';']);
    parts.iter().map(|part| part.iter().map(name).collect::<Vec<_>>().join(",")).collect::<Vec<_>>().join(";")
}

/// What [`of_parts`] wrote, and why any name had to be left out.
pub fn parts(parameter: &str, lists: &str, graph: &Graph) -> (Vec<Vec<VertexId>>, Option<String>) {
    let (ids, mut parts, mut flaw) = (graph.vertices_by_name(), Vec::new(), None);
    for list in split_outside_quotes(lists, ';') {
        let mut part = Vec::new();
        for name in items(list) {
            match ids.get(name.as_str()) {
                Some(&vertex) => part.push(vertex),
                None => flaw = flaw.or_else(|| Some(unknown(parameter, &name, list, graph))),
            }
        }
        parts.push(in_order(part));
    }
    (parts, flaw)
}

/// The vertices that a list names, even while it is half typed, in rising order and each once.
pub fn known(list: &str, graph: &Graph) -> Vec<VertexId> {
    let ids = graph.vertices_by_name();
    in_order(items(list).filter_map(|name| ids.get(name.as_str()).copied()).collect())
}

/// The list with these vertices added, or taken out if it has them all; and whether they were added.
pub fn toggled(list: &str, vertices: &[VertexId], graph: &Graph) -> (String, bool) {
    let own: Vec<String> = items(list).collect();
    let (own, named) = (own.iter().map(String::as_str), vertices.iter().map(|&vertex| &*graph.vertex(vertex).name));
    let (listed, chosen): (FxHashSet<&str>, FxHashSet<&str>) = (own.clone().collect(), named.clone().collect());
    match chosen.is_subset(&listed) {
        true => (write(own.filter(|name| !chosen.contains(name))), false),
        false => (write(own.chain(named.filter(|name| !listed.contains(name)))), true),
    }
}

/// The list after an edit of the graph, if that has renamed or deleted any of its vertices.
pub fn after_edit(list: &str, old: &Graph, new: &Graph) -> Option<String> {
    let (names, ids, successor) = (read(list)?, old.vertices_by_name(), old.successors(new));
    let carry = |name: &String| match ids.get(name.as_str()) {
        Some(&vertex) => successor(vertex).map(|vertex| new.vertex(vertex).name.clone()),
        None => Some(name.clone()),
    };
    let carried: Vec<String> = names.iter().filter_map(carry).collect();
    (carried != names).then(|| write(carried))
}

/// The vertices that a parameter's list names, in rising order and each once.
pub fn resolve(parameter: &str, list: &str, graph: &Graph) -> Result<Vec<VertexId>, String> {
    let names = read(list).ok_or_else(|| format!("a quote in {parameter} is never closed"))?;
    let known = graph.vertices_by_name();
    let find = |name: &String| known.get(name.as_str()).copied().ok_or_else(|| unknown(parameter, name, list, graph));
    names.iter().map(find).collect::<Result<_, _>>().map(in_order)
}

fn items(list: &str) -> impl Iterator<Item = String> {
    split_outside_quotes(list, ',').filter(|item| !item.is_empty()).map(unquote)
}

fn in_order(mut vertices: Vec<VertexId>) -> Vec<VertexId> {
    vertices.sort_unstable();
    vertices.dedup();
    vertices
}

pub(super) fn unknown(parameter: &str, name: &str, list: &str, graph: &Graph) -> String {
    let advice = if let Some(vertex) = graph.vertices().find(|vertex| vertex.label() == name) {
        format!("; the vertex with that label is named \"{}\"", vertex.name)
    } else if graph.vertices().any(|vertex| vertex.name.contains(',') && list.contains(&vertex.name)) {
        "; put a name that holds a comma in double quotes".into()
    } else if name.contains(' ') && name.split_whitespace().all(|word| graph.vertices().any(|own| own.name == word)) {
        "; separate names by commas".into()
    } else {
        String::new()
    };
    format!("{parameter} names \"{name}\", but the graph has no such vertex{advice}")
}

pub fn split_outside_quotes(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut quoted = false;
    let is_separator = move |sign: char| {
        quoted ^= sign == '"';
        sign == separator && !quoted
    };
    text.split(is_separator).map(str::trim)
}

pub fn unquote(name: &str) -> String {
    match name.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) => inner.replace("\"\"", "\""),
        None => name.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn graph() -> Graph {
        Graph::from_edges([("a", "Jean-Luc"), ("Smith, J.", "x:\"y\""), ("a", "b")])
    }

    proptest! {
        #[test]
        fn any_names_come_back_from_their_list(names in prop::collection::vec("[a ,\"\n:-]{0,4}", 0..4)) {
            prop_assert_eq!(read(&write(&names)), Some(names));
        }
    }

    #[test]
    fn a_list_gives_each_vertex_once_and_in_order() {
        let list = r#" "x:""y""", "Smith, J." ,Jean-Luc,"Jean-Luc",,a, "#;
        assert_eq!(resolve("required", list, &graph()), Ok(vec![0, 1, 2, 3]));
        assert_eq!(resolve("allowed", "", &graph()), Ok(vec![]));
    }

    #[test]
    fn picking_adds_what_is_missing_or_else_takes_out_and_keeps_what_was_typed() {
        assert_eq!(toggled("b, typo", &[4, 2], &graph()), ("b,typo,\"Smith, J.\"".into(), true));
        assert_eq!(toggled("b,typo,a", &[0, 4], &graph()), ("typo".into(), false));
        assert_eq!(known("b,typo,a,\"Smi", &graph()), [0, 4]);
    }

    #[test]
    fn a_list_follows_a_renaming_and_a_deletion_and_is_otherwise_left_as_typed() {
        let mut renamed = graph();
        renamed.vertex_mut(0).name = "a, too".into();
        assert_eq!(after_edit("b, a, typo", &graph(), &renamed).unwrap(), "b,\"a, too\",typo");
        assert_eq!(after_edit("b , Jean-Luc", &graph(), &renamed), None);
        assert_eq!(after_edit("a,b", &graph(), &Graph::from_edges([("c", "b")])).unwrap(), "b");
    }

    #[test]
    fn a_bad_list_is_refused_with_the_name_and_the_cure() {
        for (list, cause) in [
            ("a,c", "required names \"c\", but the graph has no such vertex"),
            ("Smith, J.", "in double quotes"),
            ("a b", "separate names by commas"),
            ("a,\"b", "never closed"),
        ] {
            let message = resolve("required", list, &graph()).unwrap_err();
            assert!(message.contains(cause), "{list}: {message}");
        }
    }
}
