use serde_json::json;

use crate::{feed, run, start, wait};

#[test]
fn info_says_what_was_read_and_dropped() {
    let info = run("info - --json", "a b 2\nb c 3\nc c 4\n").json();
    assert_eq!((&info["vertices"], &info["edges"]), (&json!(3), &json!(2)));
    assert_eq!(info["edge_attributes"], json!(["weight"]));
    assert_eq!(info["warnings"], json!(["1 loop was dropped: \"c\" to \"c\" on line 3."]));
    assert!(run("info example:karate", "").output.contains("Edges              78\n"));
}

#[test]
fn a_file_is_read_by_its_path() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("pair.graph");
    std::fs::write(&path, "3 1\n2\n1\n\n").unwrap();
    let output = std::process::Command::new(env!("CARGO_BIN_EXE_tightknit")).arg("info").arg(path).output().unwrap();
    assert!(String::from_utf8(output.stdout).unwrap().starts_with("Format             METIS\nVertices           3\n"));
}

#[test]
fn input_that_cannot_be_used_exits_with_1() {
    run("info -", "a b\nc d e\n").assert_failed(1, "standard input, line 2: expected a number");
    run("info absent.txt", "").assert_failed(1, "absent.txt: there is no such file");
    run("info .", "").assert_failed(1, "error: .: ");
    run("solve club example:judo", "").assert_failed(1, "karate");
}

#[test]
fn a_name_cannot_steer_the_terminal() {
    let input = "a \x1b[2J\n\x1b[2J \x1b[2J\n";
    for ended in [run("info -", input), run("solve club -", input)] {
        let shown = ended.output + &ended.errors;
        assert!(shown.contains("\\u{1b}[2J") && !shown.contains('\x1b'), "{shown}");
    }
}

#[test]
fn every_problem_is_listed_and_has_help_for_each_parameter() {
    let (listed, text) = (run("problems --json", "").json(), run("problems", "").output);
    let descriptions = tightknit::catalogue::descriptions();
    assert_eq!(listed.as_array().unwrap().len(), descriptions.len());
    for (index, description) in descriptions.iter().enumerate() {
        assert_eq!(listed[index]["id"], description.id);
        assert!(text.contains(&description.title));
        let help = run(&format!("solve {} --help", description.id), "").output;
        assert!(
            description
                .parameters
                .iter()
                .all(|parameter| [" ", "["].iter().any(|next| help.contains(&format!("--{}{next}", parameter.name))))
        );
    }
}

#[test]
fn a_closed_pipe_is_no_fault() {
    let mut child = start("info -");
    drop(child.stdout.take());
    feed(&mut child, "a b\n");
    let ended = wait(child);
    assert_eq!((ended.code, ended.errors.as_str()), (Some(0), ""));
}

#[test]
fn problems_are_searched_by_words() {
    assert_eq!(run("problems fake news --json", "").json().as_array().unwrap()[..].len(), 1);
    assert!(run("problems key players", "").output.contains("critical-nodes"));
    run("problems zebra", "").assert_failed(2, "no problem matches");
}

#[test]
fn each_shell_completes_problems_and_their_flags() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = run(&format!("completions {shell}"), "").output;
        assert!(script.contains("club-interdiction") && script.contains("alpha"), "{shell}");
    }
}
