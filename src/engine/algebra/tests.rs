use serde_json::json;

use super::program::Row;
use super::*;

const EXAMPLE: &str =
    "leader\n  minimise x - y\nfollower\n  minimise y^2\n  25x - 20y >= -30\nbounds\n  0 <= x <= 5\n  0 <= y <= 5\n";

fn with_follower(lines: &str) -> String {
    format!("leader: min 0.5x\nfollower\n{lines}\nbounds\n-3 <= x, y1, y2 <= 3.5 # all alike")
}

#[test]
fn text_and_json_give_the_same_program() {
    let json = json!({
        "x_bounds": [[0, 5]], "y_bounds": [[0, 5]], "c": [1], "d": [-1], "V": [[1]], "g": [0],
        "follower_rows": [{"x": [25], "y": [-20], "rhs": -30}], "leader_rows": [], "leader_cones": [],
    });
    assert_eq!(json::to_text(&json).as_deref(), Ok(EXAMPLE));
    assert_eq!(json::write(&read(EXAMPLE).unwrap()), json);
    let program = read(&with_follower("min (2y1 - y2)² - y2\nx/2 = y1 + 1\nleader\nnorm(x, y1 - 1) ≤ y2 + 4")).unwrap();
    assert_eq!(
        program.follower_rows,
        [Row { terms: vec![1, -2, 0], least: 2 }, Row { terms: vec![-1, 2, 0], least: -2 }]
    );
    assert_eq!((program.bounds[2], program.cones[0].len(), program.number(3).to_string()), ([-3, 3], 3, "1.5".into()));
    assert_eq!(read(&json::to_text(&json::write(&program)).unwrap()), Ok(program));
}

#[test]
fn a_convex_objective_keeps_its_values_however_it_is_typed() {
    type Objective = fn(f64, f64) -> f64;
    let objectives: [(&str, Objective); 3] = [
        ("3y1^2 + 2 y1 y2 + y2^2 - y1", |one, other| 3.0 * one * one + 2.0 * one * other + other * other - one),
        ("7(y1 - 0.5)^2 + 4", |one, _| 7.0 * (one - 0.5) * (one - 0.5) + 4.0),
        ("(y1 + y2)^2 - y2*y2 - 2y1y2", |one, _| one * one),
    ];
    for (typed, value) in objectives {
        let program = read(&with_follower(&format!("min {typed}"))).unwrap();
        for [one, other] in [[0, 0], [1, -2], [3, 1], [-2, -3]] {
            let times = |terms: &Vec<i64>| terms[0] * one + terms[1] * other;
            let whole = program.squares.iter().map(|terms| times(terms).pow(2)).sum::<i64>() + times(&program.linear);
            let own = whole as f64 * program.units.follower.to_f64() + program.units.constant.to_f64();
            assert!((own - value(one as f64, other as f64)).abs() < 1e-9, "{typed}");
        }
    }
}

#[test]
fn a_mistake_is_marked_where_it_is() {
    for (lines, marked, cause) in [
        ("min y1 y2", "min y1 y2", "not convex"),
        ("min -y1^2", "min -y1^2", "not convex"),
        ("min y1^3", "3", "the power 2"),
        ("min y1 y1 y2", "y1 y1 y2", "degree above 2"),
        ("min x + y1", "min x + y1", "only its own"),
        ("min y1\ny1 + z >= 2", "z", "no variable"),
        ("min y1\ny1 > 2", ">", "write >="),
        ("min y1\ny1 +", "+", "must follow"),
        ("min y1\ny1 + 2", "2", ">=, <= or = must follow"),
        ("min y1\ny1^2 <= 4", "y1^2", "must be linear"),
        ("min y1\ny1 + y3 >= 0", "y3", "y3 has no lower bound"),
        ("min (99999999999 y1)^2", "min (99999999999 y1)^2", "too large"),
        ("y1 >= 0", "follower", "no objective"),
    ] {
        let text = with_follower(lines);
        let mistake = &read(&text).unwrap_err()[0];
        let line = text.lines().nth(mistake.line - 1).unwrap();
        assert!(&line[mistake.span.clone()] == marked && mistake.cause.contains(cause), "{lines}: {mistake:?}");
    }
}

#[test]
fn bad_json_is_refused_by_its_item() {
    for (key, value, cause) in [
        ("follower_rows", json!([{"y": [1, 2]}]), "follower_rows[0].y has the length 2, but must have 1"),
        ("y_bounds", json!([[0, null]]), "y is unbounded"),
        ("c", json!(["a"]), "c holds \"a\""),
        ("Q", json!([]), "no \"Q\""),
    ] {
        let mut json = json::write(&read(EXAMPLE).unwrap());
        json[key] = value;
        assert!(json::to_text(&json).unwrap_err().contains(cause), "{cause}");
    }
}

#[test]
fn no_damage_to_a_text_makes_it_panic() {
    let pieces =
        ["(", ")", "^2", "²", "99999999999", "/", "0", ".", "x_", "y7", ",", "norm(", "=", "\n", "-", "é", "#", "min "];
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..3_000 {
        let mut text: Vec<String> = EXAMPLE.chars().map(String::from).collect();
        for _ in 0..random.u8(1..6) {
            let place = random.u32(..text.len() as u32) as usize;
            text[place] = pieces[usize::from(random.u8(..pieces.len() as u8))].into();
        }
        let text = text.concat();
        for mistake in read(&text).err().into_iter().flatten() {
            assert!(text.lines().nth(mistake.line - 1).unwrap().get(mistake.span).is_some(), "{text}");
        }
    }
}
