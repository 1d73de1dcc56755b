//! `tightknit convert`: a graph in another format.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, Command, value_parser};
use tightknit::formats::write;
use tightknit::{Error, algebra};

use crate::output::{self, Output};
use crate::{input, terminal};

pub fn command() -> Command {
    let output = Arg::new("output").value_name("OUTPUT").required(true).value_parser(value_parser!(PathBuf));
    Command::new("convert")
        .about("Write a graph in another format, and say what that format cannot carry")
        .args(input::arguments())
        .arg(output.help(format!("The file to write, ending in {}", output::endings())))
}

pub fn run(matches: &ArgMatches) -> Result<String, Error> {
    let output = Output::new(matches.get_one::<PathBuf>("output").expect("the output is required"))?;
    let mut input = input::load(matches)?;
    input.warnings.iter().for_each(|warning| terminal::remark("warning", warning));
    if let Some(text) = input.question.as_ref().and_then(|question| question.parameters.get(algebra::PARAMETER)) {
        return output.write_program(text).map(|()| String::new());
    }
    if let Some(replaced) = write::add_positions(&mut input.graph, &input.positions) {
        terminal::remark("warning", replaced);
    }
    output.write(&input.graph).map(|()| String::new())
}
