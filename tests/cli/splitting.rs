//! Partitions and covers.

use serde_json::json;

use crate::run;

#[test]
fn parts_are_lists_in_json_and_rows_in_text() {
    let answer = run("solve cover example:two-pentagons --json", "").json();
    assert_eq!(answer["solution"]["parts"], json!([["1", "2", "3", "4", "5"], ["1", "6", "7", "8", "9"]]));
    assert_eq!(answer["parameters"], json!({"model": "club", "s": 2, "connected": false, "method": "auto"}));
    let text = run("solve cover example:two-pentagons", "").output;
    assert!(text.lines().any(|row| row.starts_with("Part B (5)") && row.ends_with("1, 6, 7, 8, 9")), "{text}");
}

#[test]
fn another_model_drops_a_links_parameter_and_refuses_a_flag() {
    let link = run("link partition example:two-pentagons --s 3", "").output;
    assert_eq!(run(&format!("solve partition {link} --model clique --json"), "").json()["value"], 5);
    run("solve partition example:karate --model clique --s 3", "").assert_failed(2, "s 3 is only for model club or");
}
