//! The largest s-bundle: its vertex connectivity falls short of its size by at most s.

use super::group::Dense;
use super::model::Model;
use super::slack_parameter;
use crate::graph::Graph;
use crate::problems::find::club::play;
use crate::problems::{Definition, Posed};
use crate::question::{Arguments, Description, Family, Instance, Kinship, Sense};

pub const DEFINITION: Definition = Definition { describe, pose };

fn describe() -> Description {
    let help = "Whoever drops out, the rest stays connected while more than this many are left. 1 gives a clique.";
    Description {
        id: "bundle".into(),
        family: Family::Find,
        kinship: Some(Kinship::Dense),
        title: "Hard to split".into(),
        term: "maximum s-bundle".into(),
        definition: "Find the largest group that stays connected whoever drops out, as long as more than s members \
                     are left."
            .into(),
        sense: Sense::Maximise,
        parameters: vec![slack_parameter(help, "3")],
        instance: Instance::Network,
        attributes: Vec::new(),
        play: play("Two members without an edge need many separate paths, and each shared neighbour is one."),
        method: "Every bundle is a plex, so it is the search of the plexes: peeling, a tabu search, and a \
                 branch-and-bound on bitsets. It also refuses two sets of members with no edge between them that \
                 hold more than s together. The answer is checked by flows."
            .into(),
        sources: vec![
            "Zhou, Lin, Hao, Xiao and Jin, \"An effective branch-and-bound algorithm for the maximum s-bundle \
             problem\", 2022"
                .into(),
        ],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    Dense::pose(graph, arguments, Model::Bundle(arguments.count("s").expect("s has a default")))
}
