//! Programs as JSON, in the letters of Gaar and others. A row means `x`·x + `y`·y ≥ `rhs`, and a part left out is 0.

use serde_json::{Value, json};

use super::program::{Program, Row};
use super::tokens::MOST_VARIABLES;

const KEYS: [&str; 9] = ["x_bounds", "y_bounds", "c", "d", "V", "g", "follower_rows", "leader_rows", "leader_cones"];

/// Whether this is meant as a program and not as a graph.
pub fn is_program(json: &Value) -> bool {
    json.get("x_bounds").is_some() || json.get("y_bounds").is_some()
}

/// The follower's objective is written in whole numbers, and without its constant, which changes no reply.
pub fn write(program: &Program) -> Value {
    let row =
        |row: &Row| json!({"x": row.terms[..program.leaders], "y": row.terms[program.leaders..], "rhs": row.least});
    let rows = |rows: &[Row]| rows.iter().map(row).collect::<Value>();
    let costs: Vec<Value> = program.costs.iter().map(|&cost| program.number(cost).to_json()).collect();
    json!({
        "x_bounds": program.bounds[..program.leaders],
        "y_bounds": program.bounds[program.leaders..],
        "c": costs[..program.leaders],
        "d": costs[program.leaders..],
        "V": program.squares,
        "g": program.linear,
        "follower_rows": rows(&program.follower_rows),
        "leader_rows": rows(&program.leader_rows),
        "leader_cones": program.cones.iter().map(|cone| rows(cone)).collect::<Value>(),
    })
}

/// The program as it would be typed. A refusal names the item.
pub fn to_text(json: &Value) -> Result<String, String> {
    if let Some(key) =
        json.as_object().into_iter().flat_map(|object| object.keys()).find(|key| !KEYS.contains(&key.as_str()))
    {
        return Err(format!("a program has no \"{key}\"; it takes {}", KEYS.join(", ")));
    }
    let (mut names, mut bounds) = ([Vec::new(), Vec::new()], Vec::new());
    for (names, letter) in names.iter_mut().zip(['x', 'y']) {
        let (key, mut groups) = (format!("{letter}_bounds"), Vec::<([f64; 2], Vec<String>)>::new());
        let all = list(&json[&key], &key)?;
        if !(1..=MOST_VARIABLES).contains(&all.len()) {
            return Err(format!("{key} must hold the bounds of 1 to {MOST_VARIABLES} variables"));
        }
        for (place, pair) in all.iter().enumerate() {
            let name = if all.len() == 1 { letter.to_string() } else { format!("{letter}{}", place + 1) };
            let ends = pair
                .as_array()
                .filter(|pair| pair.len() == 2)
                .and_then(|pair| Some([pair[0].as_f64()?, pair[1].as_f64()?]));
            let ends =
                ends.ok_or_else(|| format!("{name} is unbounded: {key}[{place}] must be two numbers, not {pair}"))?;
            match groups.last_mut().filter(|group| group.0 == ends) {
                Some(group) => group.1.push(name.clone()),
                None => groups.push((ends, vec![name.clone()])),
            }
            names.push(name);
        }
        bounds.extend(
            groups.into_iter().map(|([least, most], names)| format!("{least} <= {} <= {most}", names.join(", "))),
        );
    }
    let [x, y] = &names;
    let mut leader =
        vec![format!("minimise {}", sum([terms(&json["c"], "c", x)?, terms(&json["d"], "d", y)?].concat()))];
    let mut objective = Vec::new();
    for (place, row) in list(&json["V"], "V")?.iter().enumerate() {
        let root = sum(terms(row, &format!("V[{place}]"), y)?);
        objective.push((1.0, if y.contains(&root) { format!("{root}^2") } else { format!("({root})^2") }));
    }
    let mut follower = vec![format!("minimise {}", sum([objective, terms(&json["g"], "g", y)?].concat()))];
    for (key, lines) in [("leader_rows", &mut leader), ("follower_rows", &mut follower)] {
        lines.extend(
            rows(&json[key], key, &names)?.into_iter().map(|(terms, least)| format!("{} >= {least}", sum(terms))),
        );
    }
    for (place, cone) in list(&json["leader_cones"], "leader_cones")?.iter().enumerate() {
        let slack = |(terms, least): (Terms, f64)| sum([terms, vec![(-least, String::new())]].concat());
        let slacks: Vec<String> =
            rows(cone, &format!("leader_cones[{place}]"), &names)?.into_iter().map(slack).collect();
        let inner =
            |others: &[String]| if others.is_empty() { "0".into() } else { format!("norm({})", others.join(", ")) };
        leader.extend(slacks.split_first().map(|(first, others)| format!("{first} >= {}", inner(others))));
    }
    let section = |(heading, lines): (&str, Vec<String>)| format!("{heading}\n  {}\n", lines.join("\n  "));
    Ok([("leader", leader), ("follower", follower), ("bounds", bounds)].map(section).concat())
}

/// Factors, each with what it multiplies.
type Terms = Vec<(f64, String)>;

fn list<'json>(json: &'json Value, place: &str) -> Result<&'json [Value], String> {
    match json {
        Value::Null => Ok(&[]),
        Value::Array(items) => Ok(items),
        _ => Err(format!("{place} must be a list")),
    }
}

fn terms(json: &Value, place: &str, names: &[String]) -> Result<Terms, String> {
    let items = list(json, place)?;
    if !items.is_empty() && items.len() != names.len() {
        return Err(format!(
            "{place} has the length {}, but must have {}, one number for each variable",
            items.len(),
            names.len()
        ));
    }
    let term = |(item, name): (&Value, &String)| {
        item.as_f64()
            .map(|factor| (factor, name.clone()))
            .ok_or_else(|| format!("{place} holds {item}, which is no number"))
    };
    items.iter().zip(names).map(term).collect()
}

fn rows(json: &Value, place: &str, [x, y]: &[Vec<String>; 2]) -> Result<Vec<(Terms, f64)>, String> {
    let row = |(index, row): (usize, &Value)| {
        let is_known = |key: &String| ["x", "y", "rhs"].contains(&key.as_str());
        if !row.as_object().is_some_and(|row| row.keys().all(is_known)) {
            return Err(format!("{place}[{index}] must be an object with x, y and rhs"));
        }
        let both = [
            terms(&row["x"], &format!("{place}[{index}].x"), x)?,
            terms(&row["y"], &format!("{place}[{index}].y"), y)?,
        ];
        let least = if row["rhs"].is_null() { Some(0.0) } else { row["rhs"].as_f64() };
        Ok((both.concat(), least.ok_or_else(|| format!("{place}[{index}].rhs must be a number"))?))
    };
    list(json, place)?.iter().enumerate().map(row).collect()
}

/// "25x - y + 3"
pub fn sum(terms: Terms) -> String {
    let mut text = String::new();
    for (factor, name) in terms.into_iter().filter(|term| term.0 != 0.0) {
        text += [["", "-"], [" + ", " - "]][usize::from(!text.is_empty())][usize::from(factor < 0.0)];
        if factor.abs() != 1.0 || name.is_empty() {
            text += &factor.abs().to_string();
        }
        text += &name;
    }
    if text.is_empty() { "0".into() } else { text }
}
