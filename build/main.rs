//! Turns the lessons and the problems' pages from Markdown into the Rust that `src/engine/teaching` includes, so that
//! no parser of Markdown or TeX travels to the browser.

mod explanation;
mod lesson;
mod prose;

use std::path::{Path, PathBuf};
use std::{env, fs};

use prose::Prose;

/// Gives a Rust expression for a file's id and text.
type Compiler = fn(&str, &str, &mut Prose) -> Result<String, String>;

fn main() {
    let mut figures = Vec::new();
    let lessons = compile("lessons", lesson::compile, &mut figures);
    let explanations = compile("docs/problems", explanation::compile, &mut figures);
    let library = format!("Library {{ lessons: vec![{lessons}], explanations: vec![{explanations}] }}");
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it"));
    for (name, code) in [("library.rs", library), ("figures.rs", format!("&[{}]", figures.join(",\n")))] {
        fs::write(folder.join(name), code).expect("the folder is Cargo's own");
    }
}

fn compile(folder: &str, compiler: Compiler, figures: &mut Vec<String>) -> String {
    println!("cargo::rerun-if-changed={folder}");
    let entries = fs::read_dir(folder).unwrap_or_else(|cause| panic!("{folder}: {cause}"));
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    // Lesson 10 comes after lesson 9.
    paths.sort_unstable_by_key(|path| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        (name.split('-').next().and_then(|number| number.parse::<u32>().ok()), name)
    });
    let compile = |path: &PathBuf| {
        let mut prose = Prose::new(path.display().to_string());
        let text = fs::read_to_string(path).map_err(|cause| cause.to_string());
        let code = text.and_then(|text| compiler(id(path), &text.replace('\r', ""), &mut prose));
        figures.append(&mut prose.figures);
        code.inspect_err(|cause| println!("cargo::error={}: {cause}", prose.place)).ok()
    };
    paths.iter().filter_map(compile).collect::<Vec<_>>().join(",\n")
}

/// A number in front of a file's name only gives its place, so links outlast a new order.
fn id(path: &Path) -> &str {
    let stem = path.file_stem().and_then(|stem| stem.to_str()).unwrap_or_default();
    stem.trim_start_matches(|sign: char| sign.is_ascii_digit()).trim_start_matches('-')
}

/// The first line of a text, and the rest.
fn headed(text: &str) -> (&str, &str) {
    text.split_once('\n').map_or((text.trim(), ""), |(head, rest)| (head.trim(), rest.trim()))
}
