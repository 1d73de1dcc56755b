//! Files to graphs: bytes become text once, the table of formats picks a reader, and one assembler builds the graph.

mod adjacency_list;
mod assembler;
mod columns;
mod dimacs;
mod drawn;
mod edge_list;
mod edge_rows;
mod edge_table;
mod graph6;
mod inflate;
mod items;
mod json;
mod markup;
mod matrix;
mod matrix_market;
mod matrix_shape;
mod metis;
mod naming;
mod node_link;
mod opening;
mod options;
mod pajek;
mod part;
mod plain;
mod program;
mod rows;
mod sif;
mod source;
mod table;
mod text;
mod ties;
mod ucinet;
mod unread;
mod values;
mod vertex_table;
mod words;
mod workbook;
pub mod write;

use std::cell::RefCell;

pub use options::{File, Options, Preview, Reading};
#[doc(hidden)]
pub use table::ids;
pub use text::MOST_BYTES;

use crate::error::Error;
use crate::graph::Graph;
use crate::saved::file::Heading;

/// A graph that was read, and what was dropped, merged or assumed on the way.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// The graph.
    pub graph: Graph,
    /// What the user should know, in sentences.
    pub warnings: Vec<String>,
    /// The name of the format that the file was read as.
    #[doc(hidden)]
    pub format: &'static str,
    /// The rest of the document, if the file is one that Tightknit saved.
    #[doc(hidden)]
    pub heading: Option<Heading>,
}

/// Reads a graph from a file's bytes. The content and the name tell the format.
pub fn read(file_name: &str, bytes: &[u8]) -> Result<Imported, Error> {
    read_with(&[File { name: file_name, bytes }], &Options::default()).0
}

/// Reads a graph's file as the options say, and adds the attributes of any vertex table beside it.
#[doc(hidden)]
pub fn read_with(files: &[File<'_>], options: &Options) -> (Result<Imported, Error>, Reading) {
    let reading = RefCell::default();
    (opening::read(files, options, &reading), reading.into_inner())
}
