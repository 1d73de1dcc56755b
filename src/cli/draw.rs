//! `solve --draw`: the picture of the answer, as the page exports it.

use std::fs::{self, OpenOptions};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Arg;
use clap::builder::{PathBufValueParser, TypedValueParser};
use tightknit::export::Drawing;
use tightknit::layout::{self, Point};
use tightknit::question::{Description, Instance};
use tightknit::scene::plane::TypedProgram;
use tightknit::scene::{self, Excerpt, Figure};
use tightknit::{Error, Graph, Question, Report, algebra};

/// A file to draw in, and its format.
#[derive(Clone)]
pub struct Target {
    path: PathBuf,
    drawing: Drawing,
}

pub fn option() -> Arg {
    let target = |path: PathBuf| {
        let drawing = path.extension().and_then(|extension| Drawing::from_extension(extension.to_str()?));
        drawing.map(|drawing| Target { path, drawing }).ok_or("it must end in .svg, or in .tex or .tikz for TikZ")
    };
    Arg::new("draw")
        .long("draw")
        .value_name("FILE")
        .value_parser(PathBufValueParser::new().try_map(target))
        .help("Also draw the answer: FILE.svg, or FILE.tex for TikZ")
}

impl Target {
    /// Finds out before a long run whether the file can be written, and leaves it as it was.
    pub fn check(&self) -> Result<(), Error> {
        let probe = |path: &Path| match OpenOptions::new().write(true).create_new(true).open(path).map(drop) {
            Ok(()) => fs::remove_file(path),
            Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => {
                OpenOptions::new().append(true).open(path).map(drop)
            }
            Err(cause) => Err(cause),
        };
        probe(&self.path).map_err(|cause| self.refusal(&cause))
    }

    /// `positions` are the input's own, if it has any.
    pub fn draw(
        &self,
        graph: &Graph,
        positions: &[Point],
        description: &Description,
        question: &Question,
        report: &Report,
    ) -> Result<(), Error> {
        let views = report.presentation.as_ref().map_or(&[][..], |presentation| &presentation.views);
        let mut marks = views.last().map(|view| view.marks.clone()).unwrap_or_default();
        marks.extend(description.marks(question, graph));
        let mut figure = if let Some(text) = report.arguments.word(algebra::PARAMETER) {
            Figure {
                marks,
                program: Some(TypedProgram { text: text.into(), shows_replies: true }),
                ..Figure::default()
            }
        } else if description.instance == Instance::Items {
            Figure::of_items(Arc::new(graph.clone()), marks)
        } else if scene::is_too_large(graph) {
            let excerpt = Excerpt::cut(graph, views, &[]);
            excerpt.figure(Arc::new(layout::arrange(&excerpt.graph)), &marks)
        } else {
            let positions = Arc::new(if positions.is_empty() { layout::arrange(graph) } else { positions.to_vec() });
            Figure { graph: Arc::new(graph.clone()), positions, marks, ..Figure::default() }
        };
        figure.edge_attribute = scene::edge_attribute(description, &report.arguments);
        fs::write(&self.path, self.drawing.write(&figure)).map_err(|cause| self.refusal(&cause))
    }

    fn refusal(&self, cause: &io::Error) -> Error {
        Error::Input(format!("{}: the picture cannot be written: {cause}", self.path.display()))
    }
}
