//! The `tightknit` command, run as a user runs it.
#![cfg(feature = "cli")]

mod attacks;
mod checking;
mod converting;
mod dense;
mod describing;
mod drawing;
mod generating;
mod linking;
mod reading;
mod solving;
mod splitting;

use std::io::Write;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

struct Ended {
    code: Option<i32>,
    output: String,
    errors: String,
}

impl Ended {
    #[track_caller]
    fn json(&self) -> Value {
        assert_eq!(self.code, Some(0), "{}", self.errors);
        serde_json::from_str(&self.output).unwrap()
    }

    #[track_caller]
    fn assert_failed(&self, code: i32, words: &str) {
        assert_eq!((self.code, self.output.as_str()), (Some(code), ""), "{}", self.errors);
        assert!(self.errors.contains(words), "{}", self.errors);
    }
}

fn program(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tightknit"));
    command.args(arguments.split_whitespace()).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.env_remove("CLICOLOR_FORCE");
    command
}

fn start(arguments: &str) -> Child {
    program(arguments).spawn().unwrap()
}

fn feed(child: &mut Child, input: &str) {
    // A command that refuses its arguments ends without reading.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
}

fn wait(child: Child) -> Ended {
    let ended = child.wait_with_output().unwrap();
    let [output, errors] = [ended.stdout, ended.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Ended { code: ended.status.code(), output, errors }
}

fn run(arguments: &str, input: &str) -> Ended {
    let mut child = start(arguments);
    feed(&mut child, input);
    wait(child)
}
