//! The readers, through `tightknit::read`.

#![expect(clippy::disallowed_methods, reason = "these tests only run natively")]

mod damage;
mod edge_lists;
mod edge_tables;
mod encodings;
mod interactions;
mod items;
mod markup;
mod matrices;
mod nauty;
mod neighbours;
mod node_link;
mod numbered;
mod options;
mod packed;
mod pajek;
mod round_trips;
mod ucinet;
mod unread;
mod writing;

use tightknit::graph::Attributes;
use tightknit::{Error, Imported};

fn read(name: &str, bytes: impl AsRef<[u8]>) -> Imported {
    tightknit::read(name, bytes.as_ref()).unwrap_or_else(|error| panic!("{error}"))
}

fn written(attributes: &Attributes) -> String {
    let pairs: Vec<String> = attributes.iter().map(|(name, value)| format!("{name}={value}")).collect();
    if pairs.is_empty() { String::new() } else { format!("({})", pairs.join(" ")) }
}

/// The edges, like `a-b(weight=2) b-c`, with `>` for arcs.
fn edges(imported: &Imported) -> String {
    let graph = &imported.graph;
    let sign = if graph.is_directed() { '>' } else { '-' };
    let name = |vertex| &graph.vertex(vertex).name;
    let edges = graph
        .edges()
        .map(|edge| format!("{}{sign}{}{}", name(edge.source), name(edge.target), written(edge.attributes)));
    edges.collect::<Vec<_>>().join(" ")
}

fn vertices(imported: &Imported) -> String {
    let vertices = imported.graph.vertices().map(|vertex| format!("{}{}", vertex.name, written(&vertex.attributes)));
    vertices.collect::<Vec<_>>().join(" ")
}

/// Checks the edges, and that each warning holds the matching words.
#[track_caller]
fn assert_reads(name: &str, bytes: impl AsRef<[u8]>, expected: &str, warnings: &[&str]) {
    let imported = read(name, bytes);
    assert_eq!(edges(&imported), expected);
    assert_eq!(imported.warnings.len(), warnings.len(), "{:?}", imported.warnings);
    for (warning, words) in imported.warnings.iter().zip(warnings) {
        assert!(warning.contains(words), "{warning}");
    }
}

#[track_caller]
fn assert_refused(name: &str, bytes: impl AsRef<[u8]>, words: &str) {
    match tightknit::read(name, bytes.as_ref()) {
        Err(Error::Input(message)) => assert!(message.starts_with(name) && message.contains(words), "{message}"),
        other => panic!("expected a refusal with {words:?}, but got {:?}", other.map(|imported| edges(&imported))),
    }
}
