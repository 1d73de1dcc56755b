//! Links, saved files and stored documents.

use serde::{Deserialize, Serialize};

use crate::document::Document;
use crate::report::Report;
use crate::saved::Saved;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Request {
    Pack(Saved),
    /// A link to the page at this address: the packed document, if there is one, and then `rest`.
    Link {
        page: String,
        saved: Option<Saved>,
        rest: String,
    },
    WriteFile(Saved),
    /// A refusal begins with `name`, such as "The link".
    Unpack {
        name: String,
        packed: String,
    },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    /// A packed document, or a file's content.
    Text(String),
    Link(String, Option<QrCode>),
    /// Answers `Unpack`, and `Read` where the file is a saved one.
    Restored(Box<Restored>),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Restored {
    pub document: Document,
    /// The solution that came with it, checked.
    pub report: Option<Report>,
    pub warnings: Vec<String>,
}

/// As SVG draws it, with its margin.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct QrCode {
    pub view_box: String,
    pub path: String,
}
