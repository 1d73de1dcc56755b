//! Lists of edges by their ends' names, such as `a-b:3,c-"Jean-Luc"`. A price may follow the colon, and is otherwise 1.

use std::collections::BTreeMap;

use super::names::{self, split_outside_quotes, unquote};
use crate::graph::{Graph, Pair, VertexId};
use crate::number::Number;

/// An edge that may be built, and its price.
pub type Priced = (Pair, Number);

/// One item of a list, as it was typed.
struct Item<'list> {
    text: &'list str,
    ends: Vec<String>,
    price: Option<&'list str>,
}

impl Item<'_> {
    fn pair(&self, find: impl Fn(&str) -> Option<VertexId>) -> Option<Pair> {
        let [first, second] = &self.ends[..] else { return None };
        let (first, second) = (find(first)?, find(second)?);
        (first != second).then_some((first.min(second), first.max(second)))
    }
}

fn items(list: &str) -> impl Iterator<Item = Item<'_>> {
    split_outside_quotes(list, ',').filter(|text| !text.is_empty()).map(|text| {
        let ends = split_outside_quotes(text, ':').next().unwrap_or_default();
        let price = text[ends.len()..].trim_start().strip_prefix(':').map(str::trim);
        Item { text, ends: split_outside_quotes(ends, '-').map(unquote).collect(), price }
    })
}

/// One item.
pub fn item((first, second): Pair, price: Option<&str>, graph: &Graph) -> String {
    let [first, second] = [first, second].map(|end| names::protect(&graph.vertex(end).name, &[',', '-', ':']));
    format!("{first}-{second}{}", price.map(|price| format!(":{price}")).unwrap_or_default())
}

pub fn of(pairs: impl IntoIterator<Item = Pair>, graph: &Graph) -> String {
    pairs.into_iter().map(|pair| item(pair, None, graph)).collect::<Vec<_>>().join(",")
}

/// The pairs that a list names, even while it is half typed, in rising order and each once.
pub fn known(list: &str, graph: &Graph) -> Vec<Priced> {
    let ids = graph.vertices_by_name();
    let priced = |item: Item<'_>| {
        let price = item.price.and_then(|price| price.parse().ok()).unwrap_or(Number::whole(1));
        Some((item.pair(|name| ids.get(name).copied())?, price))
    };
    let mut known = BTreeMap::new();
    known.extend(items(list).filter_map(priced));
    known.into_iter().collect()
}

/// Each item's ends in the order of writing, if the graph has both.
pub fn arcs(list: &str, graph: &Graph) -> Vec<Option<Pair>> {
    let ids = graph.vertices_by_name();
    let arc = |item: Item<'_>| {
        let [tail, head] = &item.ends[..] else { return None };
        Some((*ids.get(tail.as_str())?, *ids.get(head.as_str())?))
    };
    items(list).map(arc).collect()
}

/// The list with these pairs added at this price, or taken out if it has them all; and whether they were added.
pub fn toggled(list: &str, pairs: &[Pair], price: Option<&str>, graph: &Graph) -> (String, bool) {
    let ids = graph.vertices_by_name();
    let listed: Vec<_> = items(list).map(|item| (item.pair(|name| ids.get(name).copied()), item.text)).collect();
    let missing = pairs.iter().filter(|&&pair| listed.iter().all(|&(own, _)| own != Some(pair)));
    let added: Vec<String> = missing.map(|&pair| item(pair, price, graph)).collect();
    let kept = listed.iter().filter(|(own, _)| !added.is_empty() || own.is_none_or(|own| !pairs.contains(&own)));
    let all: Vec<&str> = kept.map(|&(_, text)| text).chain(added.iter().map(String::as_str)).collect();
    (all.join(","), !added.is_empty())
}

/// The list after an edit of the graph, if that has renamed or deleted any of its vertices, or joined one of its pairs.
pub fn after_edit(list: &str, old: &Graph, new: &Graph) -> Option<String> {
    let (ids, successor) = (old.vertices_by_name(), old.successors(new));
    let carry = |own: Item<'_>| {
        let Some((first, second)) = own.pair(|name| ids.get(name).copied()) else { return Some(own.text.to_owned()) };
        let pair = successor(first).zip(successor(second)).filter(|&pair| !new.compact().has_pair(pair))?;
        let is_renamed = [pair.0, pair.1].iter().any(|&end| !own.ends.contains(&new.vertex(end).name));
        Some(if is_renamed { item(pair, own.price, new) } else { own.text.to_owned() })
    };
    let carried: Vec<String> = items(list).filter_map(carry).collect();
    (!items(list).map(|item| item.text).eq(&carried)).then(|| carried.join(","))
}

/// The pairs that a parameter's list names, in rising order. All must be edges of the graph, or else none.
pub fn resolve(parameter: &str, list: &str, are_edges: bool, graph: &Graph) -> Result<Vec<Priced>, String> {
    names::read(list).ok_or_else(|| format!("a quote in {parameter} is never closed"))?;
    let (ids, mut resolved) = (graph.vertices_by_name(), BTreeMap::new());
    for item in items(list) {
        let refusal = |cause: &str| format!("\"{}\" in {parameter} {cause}", item.text);
        if item.ends.len() != 2 || item.ends.iter().any(String::is_empty) {
            return Err(refusal("is not written a-b or a-b:price; put a name that holds - : or , in double quotes"));
        }
        if let Some(name) = item.ends.iter().find(|name| !ids.contains_key(name.as_str())) {
            return Err(names::unknown(parameter, name, list, graph));
        }
        let pair = item.pair(|name| ids.get(name).copied()).ok_or_else(|| refusal("joins a vertex to itself"))?;
        if graph.compact().has_pair(pair) != are_edges {
            return Err(refusal(if are_edges { "is no edge" } else { "is an edge already" }));
        }
        let price = match item.price.unwrap_or("1").parse::<Number>() {
            Ok(price) if price >= Number::whole(0) => price,
            Ok(_) => return Err(refusal("has a negative price")),
            Err(cause) => return Err(refusal(&format!("has a price that {cause}"))),
        };
        if resolved.insert(pair, price).is_some() {
            return Err(refusal("is listed twice"));
        }
    }
    Ok(resolved.into_iter().collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn graph() -> Graph {
        Graph::from_edges([("a", "b"), ("Jean-Luc", "x:\"y\", z")])
    }

    #[test]
    fn any_names_and_their_prices_come_back_from_their_list() {
        let list = format!("{} , b - \"Jean-Luc\" : 1/3,", of([(0, 3)], &graph()));
        let expected = vec![((0, 3), Number::whole(1)), ((1, 2), Number::new(1, 3))];
        assert_eq!(known(&list, &graph()), expected);
        assert_eq!(resolve("candidates", &list, false, &graph()), Ok(expected));
    }

    #[test]
    fn picking_adds_at_the_price_or_else_takes_out_and_keeps_what_was_typed() {
        assert_eq!(toggled("typo", &[(0, 2)], Some("2"), &graph()), ("typo,a-\"Jean-Luc\":2".into(), true));
        assert_eq!(toggled("\"Jean-Luc\"-a:2,typo", &[(0, 2)], None, &graph()), ("typo".into(), false));
    }

    #[test]
    fn a_list_follows_a_renaming_a_deletion_and_a_new_edge() {
        let old = Graph::from_edges([("a", "b"), ("c", "d")]);
        let edited = |edges: &[(&str, &str)]| after_edit("c-a:3, b-d", &old, &Graph::from_edges(edges.to_vec()));
        assert_eq!(edited(&[("a", "b"), ("c", "d")]), None);
        assert_eq!(edited(&[("a-1", "b"), ("c", "d")]).unwrap(), "\"a-1\"-c:3,b-d");
        assert_eq!(edited(&[("b", "c"), ("c", "d")]).unwrap(), "b-d");
        assert_eq!(edited(&[("a", "b"), ("c", "d"), ("d", "b")]).unwrap(), "c-a:3");
    }

    #[test]
    fn a_bad_list_is_refused_with_the_item_and_the_cause() {
        for (list, cause) in [
            ("a-Jean-Luc", "\"a-Jean-Luc\" in candidates is not written a-b"),
            ("a-c", "candidates names \"c\", but the graph has no such vertex"),
            ("a-a", "to itself"),
            ("b-a", "\"b-a\" in candidates is an edge already"),
            ("a-\"Jean-Luc\":-2", "has a negative price"),
            ("a-\"Jean-Luc\":much", "has a price that is not a number"),
            ("a-\"Jean-Luc\",\"Jean-Luc\"-a", "listed twice"),
            ("a-\"b", "never closed"),
        ] {
            let message = resolve("candidates", list, false, &graph()).unwrap_err();
            assert!(message.contains(cause), "{list}: {message}");
        }
    }
}
