//! The largest γ-quasi-clique: at least the share γ of its pairs of members are joined.

use super::group::Dense;
use super::model::Model;
use crate::graph::Graph;
use crate::number::Number;
use crate::problems::find::club::play;
use crate::problems::{Definition, Posed};
use crate::question::{Arguments, Description, Family, Instance, Kind, Kinship, Most, Parameter, Range, Sense, Slider};

pub const DEFINITION: Definition = Definition { describe, pose };

fn describe() -> Description {
    let slider = Slider { from: Number::new(1, 10), to: Number::whole(1), step: Number::new(1, 20) };
    let shares = Range {
        or_infinity: false,
        whole: false,
        least: Number::whole(0),
        above: true,
        most: Most::Fixed(slider.to),
        slider,
    };
    let help = "At least this share of the pairs of members must be joined by an edge. 1 gives a clique.";
    let density = Parameter::new("gamma", "Density", help, Kind::Number(shares)).symbol("γ").default("0.8");
    let help =
        "Whether the group must be in one piece. Otherwise it may consist of several, with no edge between them.";
    let connected = Parameter::switch("connected", "In one piece", help);
    let method = Parameter::method(&[
        ("auto", "Fastest"),
        ("qclique", "QClique search"),
        ("genetic", "Quick: genetic search"),
        ("star-bound", "Bound only: stars"),
    ]);
    Description {
        id: "quasi-clique".into(),
        family: Family::Find,
        kinship: Some(Kinship::Dense),
        title: "Dense enough".into(),
        term: "γ-quasi-clique".into(),
        definition: "Find the largest group in which at least the share γ of all pairs are joined by an edge.".into(),
        sense: Sense::Maximise,
        parameters: vec![density, connected, method],
        instance: Instance::Network,
        attributes: Vec::new(),
        play: play("Only the total of the edges counts, so a dense core can carry members that have few."),
        method: "Peeling and a tabu search give a first group. Then a branch-and-bound seeks one with a member more. \
                 It bounds by colouring where few edges may be missing, and otherwise by sharing each edge out \
                 between its ends. The papers' methods are an exact search, a genetic search without a proof, and a \
                 bound from a linear program."
            .into(),
        sources: vec![
            "Marinelli, Pizzuti and Rossi, \"LP-based dual bounds for the maximum quasi-clique problem\", 2021".into(),
            "Ribeiro and Riveaux, \"An exact algorithm for the maximum quasi-clique problem\", 2017".into(),
            "Pinto, Ribeiro, Riveaux and Rosseti, \"Improving a biased random-key genetic algorithm for the maximum \
             quasi-clique problem with an exact local search\", 2017"
                .into(),
        ],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    let gamma = arguments.number("gamma").expect("gamma has a default");
    Dense::pose(graph, arguments, Model::Quasi { gamma, connected: arguments.is_on("connected") })
}
