//! Every format that Tightknit knows, and how a file's format is told.

use super::assembler::Assembler;
use super::markup::{dot, gexf, gml, graphml};
use super::source::{Fault, Source, quoted};
use super::{dimacs, graph6, items, matrix_market, metis, node_link, pajek, plain, sif, ucinet, unread};

type Reader = fn(&Source<'_>) -> Result<Assembler, Fault>;

pub struct Format {
    /// What `--format` takes, so it never changes.
    pub id: &'static str,
    pub name: &'static str,
    extensions: &'static [&'static str],
    /// Whether the content is in this format, whatever the file is called.
    recognises: fn(&Source<'_>) -> bool,
    /// `None` for a format that is known only so that it is not misread as another.
    pub read: Option<Reader>,
}

/// The first row that recognises the content wins, so formats with a firm signature come first.
const FORMATS: &[Format] = &[
    Format {
        id: "matrix-market",
        name: "Matrix Market",
        extensions: &["mtx"],
        recognises: matrix_market::recognises,
        read: Some(matrix_market::read),
    },
    // A graph6 line may open with a brace or a bracket, as JSON does.
    Format {
        id: "graph6",
        name: "graph6, sparse6 or digraph6",
        extensions: &["g6", "s6", "d6"],
        recognises: graph6::recognises,
        read: Some(graph6::read),
    },
    Format {
        id: "cytoscape",
        name: "Cytoscape JSON",
        extensions: &["cyjs"],
        recognises: node_link::is_cytoscape,
        read: Some(node_link::read),
    },
    Format {
        id: "node-link",
        name: "node-link JSON",
        extensions: &["json"],
        recognises: node_link::recognises,
        read: Some(node_link::read),
    },
    Format {
        id: "dimacs",
        name: "DIMACS",
        extensions: &["clq", "col", "dimacs"],
        recognises: dimacs::recognises,
        read: Some(dimacs::read),
    },
    Format {
        id: "graphml",
        name: "GraphML",
        extensions: &["graphml"],
        recognises: graphml::recognises,
        read: Some(graphml::read),
    },
    Format { id: "gexf", name: "GEXF", extensions: &["gexf"], recognises: gexf::recognises, read: Some(gexf::read) },
    Format { id: "xml", name: "XML or HTML", extensions: &[], recognises: unread::is_markup, read: None },
    Format { id: "gml", name: "GML", extensions: &["gml"], recognises: gml::recognises, read: Some(gml::read) },
    Format { id: "dot", name: "DOT", extensions: &["dot", "gv"], recognises: dot::recognises, read: Some(dot::read) },
    Format { id: "pajek", name: "Pajek", extensions: &["paj"], recognises: pajek::recognises, read: Some(pajek::read) },
    Format {
        id: "ucinet",
        name: "UCINET DL",
        extensions: &["dl"],
        recognises: ucinet::recognises,
        read: Some(ucinet::read),
    },
    Format { id: "gdf", name: "GDF", extensions: &["gdf"], recognises: unread::is_gdf, read: None },
    Format { id: "sif", name: "SIF", extensions: &["sif"], recognises: sif::recognises, read: Some(sif::read) },
    Format { id: "tgf", name: "Trivial Graph Format", extensions: &["tgf"], recognises: |_| false, read: None },
    Format {
        id: "ki",
        name: "knapsack interdiction",
        extensions: &["ki"],
        recognises: items::is_ki,
        read: Some(items::read_ki),
    },
    Format {
        id: "metis",
        name: "METIS",
        extensions: &["metis"],
        recognises: metis::recognises,
        read: Some(metis::read),
    },
];

impl Format {
    pub const fn plain(id: &'static str, name: &'static str, read: Reader) -> Self {
        Self { id, name, extensions: &[], recognises: |_| false, read: Some(read) }
    }
}

fn readable() -> impl Iterator<Item = &'static Format> {
    plain::FORMATS.iter().chain(FORMATS).filter(|format| format.read.is_some())
}

/// The ids of the formats that can be read.
pub fn ids() -> Vec<&'static str> {
    readable().map(|format| format.id).collect()
}

/// The content decides, then the name.
pub fn by_signature(source: &Source<'_>) -> Option<&'static Format> {
    if source.text.trim_start().is_empty() {
        return None;
    }
    let by_content = FORMATS.iter().find(|format| (format.recognises)(source));
    by_content.or_else(|| FORMATS.iter().find(|format| format.extensions.contains(&source.extension.as_str())))
}

/// The format to read, and whether it is a doubtful guess. Plain rows have no signature, so they are what is left.
pub fn choose(source: &Source<'_>) -> Result<(&'static Format, bool), Fault> {
    let Some(id) = &source.options.format else {
        return Ok(by_signature(source).map_or_else(|| plain::guess(source), |format| (format, false)));
    };
    let unknown = || Fault::whole(format!("there is no format {}; choose one of {}", quoted(id), ids().join(", ")));
    Ok((readable().find(|format| format.id == id).ok_or_else(unknown)?, false))
}
