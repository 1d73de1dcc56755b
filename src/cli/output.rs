//! A file to write a graph to, in the format that its name asks for.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::write::GzEncoder;
use tightknit::formats::write::{self, TARGETS, Written};
use tightknit::saved::{Saved, file};
use tightknit::{Error, Graph, algebra};

use crate::terminal;

pub struct Output {
    path: PathBuf,
    target_id: &'static str,
    is_compressed: bool,
}

/// The extensions that tell a format, in words.
pub fn endings() -> String {
    let formats = TARGETS.iter().map(|target| format!(".{} ({})", target.extensions.join(" ."), target.name));
    format!("one of {}; add .gz to compress", formats.collect::<Vec<_>>().join(", "))
}

impl Output {
    pub fn new(path: &Path) -> Result<Self, Error> {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let unpacked = name.strip_suffix(".gz");
        let extension = unpacked.unwrap_or(&name).rsplit_once('.').map_or("", |(_, extension)| extension);
        let target = TARGETS.iter().find(|target| target.extensions.contains(&extension)).ok_or_else(|| {
            Error::Question(format!("{}: the name tells no format to write; end it in {}", path.display(), endings()))
        })?;
        Ok(Self { path: path.into(), target_id: target.id, is_compressed: unpacked.is_some() })
    }

    pub fn json(path: &Path) -> Self {
        Self { path: path.into(), target_id: "json", is_compressed: false }
    }

    /// Writes the graph, and says on standard error what the format could not carry.
    pub fn write(&self, graph: &Graph) -> Result<(), Error> {
        let refusal = |cause: String| Error::Input(format!("{}: {cause}", self.path.display()));
        let Written { bytes, losses } =
            write::write(graph, self.target_id).map_err(|cause| refusal(cause.to_string()))?;
        self.store(&bytes).map_err(|cause| refusal(format!("the file cannot be written: {cause}")))?;
        losses.iter().for_each(|loss| terminal::remark("warning", loss));
        Ok(())
    }

    /// Only JSON has room for the question, as a saved file.
    pub fn write_with_question(&self, saved: &Saved) -> Result<(), Error> {
        if self.target_id != "json" {
            terminal::remark("warning", "The question that belongs to this graph is left out; write JSON to keep it.");
            return self.write(&saved.document.graph);
        }
        let refusal = |cause| Error::Input(format!("{}: the file cannot be written: {cause}", self.path.display()));
        self.store(file::write(saved).as_bytes()).map_err(refusal)
    }

    pub fn write_program(&self, text: &str) -> Result<(), Error> {
        if self.target_id != "json" {
            return Err(Error::Question(format!("{}: a program can only be written as .json", self.path.display())));
        }
        let refusal = |cause| Error::Input(format!("{}: the file cannot be written: {cause}", self.path.display()));
        self.store(algebra::to_json(text)?.as_bytes()).map_err(refusal)
    }

    /// Writes beside the file and then renames, so that a failure leaves an existing file as it was.
    fn store(&self, bytes: &[u8]) -> io::Result<()> {
        // A symbolic link stays one.
        let path = fs::canonicalize(&self.path).unwrap_or_else(|_| self.path.clone());
        // Opening it refuses a file that is read-only, which renaming would not.
        let permissions = match OpenOptions::new().append(true).open(&path) {
            Ok(existing) if existing.metadata()?.is_file() => Some(existing.metadata()?.permissions()),
            Ok(pipe) => return self.fill(&pipe, bytes),
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => None,
            Err(cause) => return Err(cause),
        };
        let draft_path = path.with_file_name(format!(".tightknit-{:x}.part", std::process::id()));
        let draft = File::create_new(&draft_path)?;
        let stored = permissions
            .map_or(Ok(()), |permissions| draft.set_permissions(permissions))
            .and_then(|()| self.fill(&draft, bytes))
            .and_then(|()| draft.sync_all())
            .and_then(|()| fs::rename(&draft_path, &path));
        stored.inspect_err(|_| _ = fs::remove_file(&draft_path))
    }

    fn fill(&self, mut file: &File, bytes: &[u8]) -> io::Result<()> {
        if !self.is_compressed {
            return file.write_all(bytes);
        }
        let mut encoder = GzEncoder::new(file, Compression::default());
        encoder.write_all(bytes)?;
        encoder.try_finish()
    }
}
