use std::path::PathBuf;

use super::{program, run, wait};

#[test]
fn an_answer_is_parted_into_what_is_confirmed_and_what_rests_on_the_proof() {
    let answer = run("solve club-interdiction example:karate --alpha 1/3 --json", "").output;
    let text = run("check example:karate -", &answer).output;
    let (confirmed, trusted) = text.split_once("Rests on the solver's proof").unwrap();
    assert!(confirmed.contains("at most 17/3") && trusted.contains("at least 17/3"), "{text}");
}

#[test]
fn a_partition_with_a_witness_rests_on_no_proof() {
    let answer = run("solve partition #edges=a-b,b-c,c-d --json", "").output;
    let text = run("check #edges=a-b,b-c,c-d -", &answer).output;
    assert!(text.contains("witness shows that the optimum is at least 2") && !text.contains("Rests on"), "{text}");
}

#[test]
fn a_wrong_or_broken_answer_is_refused_with_the_cause() {
    let answer = run("solve club example:karate --json", "").output;
    for (spoiled, cause) in [
        (answer.replace("\"s\":2", "\"s\":1"), "the answer is wrong: the members \""),
        (answer.replace("\"parameters\":", "\"parameters\":1,\"was\":"), "must be an object"),
        (answer.replace("\"34\"", "\"Zed\""), "in \"members\", the graph has no vertex \"Zed\""),
        (answer.replace("\"upper\":18", "\"upper\":19"), "its bounds do not meet"),
        (answer.replace("\"s\":2", "\"s\":0"), "s must be"),
        (answer[..40].into(), "standard input: this is no answer in JSON"),
        ("[]".into(), "names no \"problem\""),
    ] {
        run("check example:karate -", &spoiled).assert_failed(1, cause);
    }
    run("check example:karate", "").assert_failed(2, "no answer came with this graph");
}

#[test]
fn the_question_is_named_and_one_that_differs_from_the_links_is_pointed_out() {
    let answer = run("solve club example:karate --s 3 --json", "").output;
    let ended = run("check #example=karate&problem=club&s=2 -", &answer);
    assert!(ended.output.starts_with("The question: club s=3") && ended.errors.contains("which is club s=2"));
    assert_eq!(run("check #example=karate&problem=club&s=3 -", &answer).errors, "");
}

#[test]
fn a_bound_without_a_solution_is_not_passed_over() {
    let text = run("check example:karate -", r#"{"problem": "clique", "status": "stopped", "lower": 30}"#).output;
    assert!(text.contains("at least 30, though no solution shows it") && !text.contains("Confirmed"), "{text}");
}

#[test]
fn a_program_from_a_flag_travels_with_its_answer() {
    let text = "leader\nminimise -x\nfollower\nminimise y\nbounds\n0 <= x, y <= 5";
    let solving = program("solve bilevel-program example:leader-and-follower --json --program").arg(text).spawn();
    let checked = run("check example:leader-and-follower -", &wait(solving.unwrap()).output);
    assert!(checked.output.contains("at most -5"), "{}", checked.errors);
}

#[test]
fn a_saved_file_has_its_own_answer() {
    let path = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/samples/file-1.tightknit.json");
    let text = run("check -", &std::fs::read_to_string(path).unwrap()).output;
    assert!(text.contains("Confirmed from the definition") && !text.contains("Rests on"), "{text}");
}
