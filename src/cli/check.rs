//! `tightknit check`: rechecks a saved answer from the definition, and says what that cannot reach.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, Command, value_parser};
use serde_json::Value;
use tightknit::Error;
use tightknit::run::{Audit, Run, question_of};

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
    let input = input::load(matches)?;
    input.warnings.iter().for_each(|warning| terminal::remark("warning", warning));
    let audit = match (matches.get_one::<PathBuf>("answer"), &input.question, &input.claim) {
        (Some(path), ..) => audit_file(path, &input)?,
        (None, Some(question), Some(claim)) => Run::new(&input.graph, question)?.audit_claim(claim.clone())?,
        _ => return Err(Error::Question("no answer came with this graph; give what solve --json printed too".into())),
    };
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
    Ok(if text.is_empty() {
        "The answer has no solution and no bound, so there is nothing to check.\n".into()
    } else {
        text
    })
}

fn audit_file(path: &Path, input: &Input) -> Result<Audit, Error> {
    let (name, bytes) = input::fetch(path)?;
    let audit = || {
        // Some shells begin a redirected file with a byte order mark.
        let (text, ..) = encoding_rs::UTF_8.decode(&bytes);
        let answer: Value =
            serde_json::from_str(&text).map_err(|cause| Error::Input(format!("this is no answer in JSON: {cause}")))?;
        Run::new(&input.graph, &question_of(&answer, &input.graph, input.question.as_ref())?)?.audit(&answer)
    };
    // A bad parameter here is a fault of the file, and no wrong usage.
    audit().map_err(|error| Error::Input(format!("{name}: {error}")))
}
