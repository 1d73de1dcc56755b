//! `tightknit completions`: the script that makes a shell complete commands, problems and flags.

use clap::{Arg, ArgMatches, Command, value_parser};
use clap_complete::Shell;

pub fn command() -> Command {
    Command::new("completions")
        .about("Print a shell's script for completing commands, problems and flags")
        .arg(Arg::new("shell").value_name("SHELL").required(true).value_parser(value_parser!(Shell)))
}

pub fn script(matches: &ArgMatches, mut command: Command) -> String {
    let (shell, mut script) = (*matches.get_one::<Shell>("shell").expect("the shell is required"), Vec::new());
    clap_complete::generate(shell, &mut command, "tightknit", &mut script);
    String::from_utf8_lossy(&script).into_owned()
}
