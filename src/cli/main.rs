//! The `tightknit` command.

mod answer;
mod check;
mod command;
mod completions;
mod convert;
mod draw;
mod fallback;
mod generate;
mod info;
mod input;
mod link;
mod output;
mod problems;
mod reading;
mod solve;
mod switches;
mod terminal;
mod waiter;

use std::process::ExitCode;
use std::time::Instant;

use tightknit::{Error, catalogue};

/// The exit code for a fault in the program itself, as in `sysexits.h`.
const SOFTWARE_FAULT: u8 = 70;

fn main() -> ExitCode {
    let started = Instant::now();
    let descriptions = catalogue::descriptions();
    let command = command::build(&descriptions);
    let arguments = switches::join(&command, std::env::args_os());
    let matches = command.get_matches_from(arguments);
    let output = match matches.subcommand() {
        Some(("solve", matches)) => solve::run(matches, started),
        Some(("generate", matches)) => generate::run(matches),
        Some(("convert", matches)) => convert::run(matches),
        Some(("link", matches)) => link::run(matches),
        Some(("info", matches)) => info::run(matches),
        Some(("check", matches)) => check::run(matches),
        Some(("completions", matches)) => Ok(completions::script(matches, command::build(&descriptions))),
        Some(("problems", matches)) => problems::run(matches, &descriptions),
        _ => unreachable!("one of the commands is required"),
    };
    ExitCode::from(conclude(output))
}

/// Prints the output or the error, and gives the exit code.
fn conclude(output: Result<String, Error>) -> u8 {
    let Err(error) = output.and_then(|output| terminal::print(&output)) else { return 0 };
    terminal::remark("error", &error.to_string());
    match error {
        Error::Input(_) => 1,
        Error::Question(_) => 2,
        _ => SOFTWARE_FAULT,
    }
}
