//! Reads a graph, and says how small each budget of deletions makes its largest 2-club.
//!
//! `cargo run --release --no-default-features --example interdict -- FILE`

use std::error::Error;
use std::time::Duration;

use tightknit::{Graph, Question, Status};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("name a graph's file")?;
    let imported = tightknit::read(&path, &std::fs::read(&path)?)?;
    for budget in 0..=imported.graph.vertex_count().min(3) {
        println!("{}", attack(&imported.graph, budget)?);
    }
    Ok(())
}

fn attack(graph: &Graph, budget: usize) -> Result<String, tightknit::Error> {
    let question = Question::new("club-interdiction").with("s", 2).with("budget", budget);
    let report = tightknit::solve(graph, &question, Some(Duration::from_secs(10)))?;
    let (json, proof) = (report.to_json(graph), if report.status() == Status::Optimal { "proven" } else { "unproven" });
    Ok(format!("deleting {} leaves {} ({proof})", json["solution"]["deleted"], json["value"]))
}

#[test]
fn a_star_falls_with_its_hub() {
    let star = tightknit::read("star.txt", b"hub a\nhub b\nhub c\n").unwrap().graph;
    assert_eq!(attack(&star, 0).unwrap(), "deleting [] leaves 4 (proven)");
    assert_eq!(attack(&star, 1).unwrap(), r#"deleting ["hub"] leaves 1 (proven)"#);
}
