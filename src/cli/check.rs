//! `tightknit check`: rechecks a saved answer from the definition, and says what that cannot reach.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, Command, value_parser};
use serde_json::Value;
use tightknit::run::{Audit, Run, question_of};
use tightknit::{Error, Graph, Question, link};

use crate::answer;
use crate::input::{self, Input};
use crate::terminal::{self, bold, labelled};

pub fn command() -> Command {
    let help = "What solve --json printed, or - for standard input. A saved file or a link may hold its own";
    Command::new("check")
        .about("Recheck an answer against its graph, from the definition alone")
        .args(input::arguments())
        .arg(Arg::new("answer").value_name("ANSWER").value_parser(value_parser!(PathBuf)).help(help))
}

pub fn run(matches: &ArgMatches) -> Result<String, Error> {
    let input = input::load(matches).map_err(|error| match error {
        Error::Input(cause) if cause.contains("node-link") => {
            Error::Input(format!("{cause}; the graph comes before the answer"))
        }
        other => other,
    })?;
    input.warnings.iter().for_each(|warning| terminal::remark("warning", warning));
    let (run, audit) = match (matches.get_one::<PathBuf>("answer"), &input.question, &input.claim) {
        (Some(path), ..) => audit_file(path, &input)?,
        (None, Some(question), Some(claim)) => {
            let run = Run::new(&input.graph, question)?;
            let audit = run.audit_claim(claim.clone())?;
            (run, audit)
        }
        _ => return Err(Error::Question("no answer came with this graph; give what solve --json printed too".into())),
    };
    let opening = labelled("", 0, &format!("The question: {}", in_words(&run, &input.graph)));
    let sections = [
        ("Confirmed from the definition", audit.confirmed),
        ("Not confirmed, as plain code would take too long", audit.unfinished),
        ("Rests on the solver's proof", audit.trusted),
    ];
    let mut text = String::new();
    for (heading, clauses) in sections.into_iter().filter(|(_, clauses)| !clauses.is_empty()) {
        text += &format!("{}:\n", bold(heading));
        text.extend(clauses.iter().map(|clause| labelled("  -", 4, clause)));
    }
    Ok(opening
        + if text.is_empty() {
            "The answer has no solution and no bound, so there is nothing to check.\n"
        } else {
            &text
        })
}

fn in_words(run: &Run<'_>, graph: &Graph) -> String {
    let (problem, arguments) = run.asked();
    format!("{problem} {}", answer::settings(arguments, graph)).trim_end().into()
}

fn audit_file<'input>(path: &Path, input: &'input Input) -> Result<(Run<'input>, Audit), Error> {
    let (name, bytes) = input::fetch(path)?;
    let audit = || {
        // Some shells begin a redirected file with a byte order mark.
        let (text, ..) = encoding_rs::UTF_8.decode(&bytes);
        let answer: Value =
            serde_json::from_str(&text).map_err(|cause| Error::Input(format!("this is no answer in JSON: {cause}")))?;
        let run = Run::new(&input.graph, &question_of(&answer, &input.graph, input.question.as_ref())?)?;
        warn_of_other_question(&run, input);
        if !answer["curve"].is_null() {
            terminal::remark("warning", "The curve is not checked.");
        }
        run.audit(&answer).map(|audit| (run, audit))
    };
    // A bad parameter here is a fault of the file, and no wrong usage.
    audit().map_err(|error: Error| Error::Input(format!("{name}: {error}")))
}

/// An answer to an easier question than the link's would otherwise pass for the link's own.
fn warn_of_other_question(run: &Run<'_>, input: &Input) {
    let is_asked =
        |question: &&Question| **question != Question::new(link::DEFAULT_PROBLEM) && input.format != "example";
    let beside = input.question.as_ref().filter(is_asked).and_then(|question| Run::new(&input.graph, question).ok());
    if let Some(beside) = beside.filter(|beside| beside.asked() != run.asked()) {
        let other = in_words(&beside, &input.graph);
        terminal::remark(
            "warning",
            &format!("The answer is not to the question that came with the graph, which is {other}."),
        );
    }
}
