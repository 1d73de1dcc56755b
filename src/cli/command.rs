//! The commands and their flags. Each problem's flags and help come from its description.

use std::time::Duration;

use clap::{Arg, ArgAction, Command};
use tightknit::question::{Description, Kind, Parameter};

use crate::problems::{accepted, placeholder};
use crate::switches;

const EXAMPLES: &str = "Examples:
  tightknit solve club-interdiction example:karate --s 2 --alpha 1
  tightknit info network.csv";

pub fn build(descriptions: &[Description]) -> Command {
    let asking = |name: &'static str, about: &'static str| {
        Command::new(name)
            .about(about)
            .subcommand_value_name("PROBLEM")
            .subcommand_help_heading("Problems")
            .subcommand_required(true)
            .arg_required_else_help(true)
            .disable_help_subcommand(true)
            // An unknown problem gets the catalogue's message, which lists the known ones.
            .allow_external_subcommands(true)
            .subcommands(descriptions.iter().map(problem))
    };
    let solve = asking("solve", "Answer a question about a graph")
        .args(run_options().map(|option| option.global(true).help_heading("Run options")));
    Command::new("tightknit")
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .version(env!("CARGO_PKG_VERSION"))
        .after_help(EXAMPLES)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommand(solve)
        .subcommand(crate::check::command())
        .subcommand(asking("link", "Print the end of a link that opens a graph and a question in the page"))
        .subcommand(
            Command::new("info")
                .about("Say what a file holds, and what was dropped or merged")
                .args(crate::input::arguments())
                .arg(json()),
        )
        .subcommand(crate::convert::command())
        .subcommand(crate::generate::command())
        .subcommand(
            Command::new("problems")
                .about("List the problems, with their parameters and defaults")
                .arg(Arg::new("words").value_name("WORDS").num_args(1..).help("Only those that match: key players"))
                .arg(json()),
        )
        .subcommand(crate::completions::command())
}

fn problem(description: &Description) -> Command {
    let title = format!("{} ({})", description.title, description.term);
    let sources: String = description.sources.iter().map(|source| format!("\n  {source}")).collect();
    Command::new(&description.id)
        .long_about(format!("{title}\n\n{}", description.definition))
        .about(title)
        .after_long_help(format!("Method:\n  {}\n\nSources:{sources}", description.method))
        .args(crate::input::arguments())
        .args(description.parameters.iter().map(flag))
}

/// Values stay text: the engine checks them, so that the page and the command give the same messages.
pub fn flag(parameter: &Parameter) -> Arg {
    let mut help = format!("{} [{}]", parameter.help, accepted(parameter));
    if let Some((other, variant)) = &parameter.variant {
        help += &format!("\nWith --{other}: {} [{}]", variant.help, accepted(variant));
    }
    let flag = valued(&parameter.name, placeholder(&parameter.kind)).help(help).help_heading("Parameters");
    if parameter.kind == Kind::Switch { switches::with_optional_value(flag.allow_hyphen_values(false)) } else { flag }
}

fn run_options() -> [Arg; 5] {
    [
        valued("time-limit", "SECONDS")
            .value_parser(seconds)
            .help("Stop after this long, reading included, with the best answer so far"),
        valued("sweep", "PARAMETER").help("Also solve over this parameter's whole range"),
        crate::draw::option(),
        switch("verify").help("Check the answer again by plain, independent code"),
        json(),
    ]
}

fn json() -> Arg {
    switch("json").help("Print JSON")
}

fn switch(name: &'static str) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue)
}

fn valued(name: &str, placeholder: &'static str) -> Arg {
    Arg::new(name.to_owned()).long(name.to_owned()).value_name(placeholder).allow_hyphen_values(true)
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds >= 0.0 => Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)),
        _ => Err("it must be a number of seconds, 0 or more"),
    }
}
