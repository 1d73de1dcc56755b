//! What stands in place of `<file>`: a path, standard input, an example or a link.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::{Arg, ArgMatches, value_parser};
use tightknit::document::Document;
use tightknit::examples::Example;
use tightknit::formats::{self, MOST_BYTES};
use tightknit::layout::Point;
use tightknit::link::{Link, Source};
use tightknit::saved::{Claim, Saved, packed};
use tightknit::{Error, Graph, Imported, Question, examples, link};

use crate::reading;

const EXAMPLE: &str = "example:";

#[derive(Default)]
pub struct Input {
    pub graph: Graph,
    pub format: &'static str,
    pub warnings: Vec<String>,
    /// What a link or a saved file asks.
    pub question: Option<Question>,
    pub title: String,
    pub credit: Option<String>,
    /// Empty unless the graph came laid out.
    pub positions: Vec<Point>,
    pub claim: Option<Claim>,
}

impl Input {
    fn saved(Saved { document, claim }: Saved, format: &'static str, warnings: Vec<String>) -> Self {
        let Document { title, credit, graph, positions, question, .. } = document;
        let (graph, positions) = (Arc::unwrap_or_clone(graph), Arc::unwrap_or_clone(positions));
        Self { graph, format, warnings, question: Some(question), title, credit, positions, claim }
    }

    fn example(example: Example, format: &'static str, question: Option<Question>) -> Self {
        let document = Document::from_example(example, Question::new(link::DEFAULT_PROBLEM));
        Self { question, ..Self::saved(Saved { document, claim: None }, format, Vec::new()) }
    }
}

/// The file and the flags that say how to read it, for every command that calls [`load`].
pub fn arguments() -> Vec<Arg> {
    let help = format!("A graph file, - for standard input, a link, or example:{}", examples::IDS.join(", example:"));
    let file = Arg::new("file").value_name("FILE").required(true).value_parser(value_parser!(PathBuf)).help(help);
    [file].into_iter().chain(reading::flags()).collect()
}

pub fn is_example(matches: &ArgMatches) -> bool {
    matches.get_one::<PathBuf>("file").is_some_and(|path| path.to_string_lossy().starts_with(EXAMPLE))
}

pub fn load(matches: &ArgMatches) -> Result<Input, Error> {
    let path = matches.get_one::<PathBuf>("file").expect("the file is required");
    let name = path.to_string_lossy();
    let is_address = (name.starts_with('#') || name.contains("://")) && !path.exists();
    if let Some(flag) = reading::any_flag(matches).filter(|_| is_address || is_example(matches)) {
        return Err(Error::Question(format!("--{flag} applies to files, not to examples or links")));
    }
    if let Some(id) = name.strip_prefix(EXAMPLE) {
        let unknown =
            || Error::Input(format!("there is no example \"{id}\"; choose one of {}", examples::IDS.join(", ")));
        let entry = examples::ENTRIES.iter().find(|entry| entry.id == id).ok_or_else(unknown)?;
        // The gallery's parameters are only a suggestion, so here the defaults hold.
        return Ok(Input::example(entry.example(), "example", Some(Question::new(&entry.question().problem))));
    }
    if is_address {
        if !name.contains('=') || !name.contains('#') {
            return Err(Error::Input(format!(
                "{name}: this is neither a file nor a Tightknit link; nothing is downloaded"
            )));
        }
        return follow(&name);
    }
    let (name, bytes) = fetch(path)?;
    // A long link does not fit on a command line.
    if let Some(fragment) = str::from_utf8(&bytes).ok().and_then(packed_fragment) {
        return follow(fragment);
    }
    let vertices = matches.get_one::<PathBuf>("vertices").map(|path| fetch(path)).transpose()?;
    let mut files = vec![formats::File { name: &name, bytes: &bytes }];
    files.extend(vertices.iter().map(|(name, bytes)| formats::File { name, bytes }));
    let Imported { graph, format, mut warnings, heading, .. } = reading::read(&files, matches)?;
    if let Some(heading) = heading {
        return Ok(Input::saved(heading.complete(graph, &mut warnings), "Tightknit file", warnings));
    }
    let title = Path::new(&name).file_name().unwrap_or_default().to_string_lossy().into();
    Ok(Input { graph, format, warnings, title, ..Input::default() })
}

/// What messages call a file or standard input, and its bytes.
pub fn fetch(path: &Path) -> Result<(String, Vec<u8>), Error> {
    let (name, bytes) = match path.to_string_lossy() {
        name if name == "-" => ("standard input".into(), read_all(io::stdin(), 0)),
        name => (name.into_owned(), read_file(path)),
    };
    let bytes = bytes.map_err(|cause| Error::Input(format!("{name}: {}", in_words(&cause))))?;
    Ok((name, bytes))
}

/// The text, if it is a packed link and nothing else.
fn packed_fragment(text: &str) -> Option<&str> {
    let is_link = text.starts_with("#v1=") || (text.starts_with("http") && text.contains("#v1="));
    Some(text.trim_end()).filter(|text| is_link && !text.contains(char::is_whitespace))
}

fn follow(address: &str) -> Result<Input, Error> {
    let Link { source, question, .. } = link::parse(address)?;
    match source {
        Source::Example(example) => Ok(Input::example(example, "link", Some(question))),
        Source::Edges(graph) => Ok(Input { graph, format: "link", question: Some(question), ..Input::default() }),
        Source::Hosted(file) => Err(link::refusal(format!("nothing is downloaded; fetch {file} and give that file"))),
        Source::Lesson(..) => Err(link::refusal("a lesson opens only in the page".into())),
        Source::Packed(text) => {
            let (saved, warnings) = packed::unpack(&text).map_err(|flaw| link::refusal(format!("it {flaw}")))?;
            Ok(Input::saved(saved, "link", warnings))
        }
    }
}

fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    match file.metadata()?.len() {
        size if size > MOST_BYTES as u64 => Err(io::ErrorKind::FileTooLarge.into()),
        size => read_all(file, size as usize),
    }
}

/// Stops just past the limit, so that an endless stream is refused too.
fn read_all(stream: impl Read, expected: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(expected);
    stream.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn in_words(cause: &io::Error) -> String {
    match cause.kind() {
        io::ErrorKind::NotFound => "there is no such file".into(),
        io::ErrorKind::IsADirectory => "this is a folder, not a file".into(),
        io::ErrorKind::FileTooLarge => format!("the file is too large; the limit is {} MB", MOST_BYTES >> 20),
        _ => format!("the file cannot be read: {cause}"),
    }
}
