//! The largest s-plex: each member misses fewer than s of the others.

use super::group::Dense;
use super::model::Model;
use super::{ZHOU_HAO, slack_parameter};
use crate::graph::Graph;
use crate::problems::find::club::play;
use crate::problems::{Definition, Posed};
use crate::question::{Arguments, Description, Family, Instance, Kinship, Parameter, Sense};

pub const DEFINITION: Definition = Definition { describe, pose };

fn describe() -> Description {
    let slack = slack_parameter("Each member may lack an edge to fewer than this many others. 1 gives a clique.", "2");
    Description {
        id: "plex".into(),
        family: Family::Find,
        kinship: Some(Kinship::Dense),
        title: "Each may miss a few".into(),
        term: "maximum s-plex".into(),
        definition: "Find the largest group in which each member is joined to all the others, but for at most s − 1."
            .into(),
        sense: Sense::Maximise,
        parameters: vec![slack, Parameter::method(&[("auto", "Fastest"), ("tabu", "Quick: tabu search")])],
        instance: Instance::Network,
        attributes: Vec::new(),
        play: play("A newcomer must be joined to every member that already misses all it may."),
        method: "Peeling and a tabu search give a first plex, and rule out the vertices with too few neighbours to \
                 beat it. Each vertex that is left is the root of a branch-and-bound on bitsets, which bounds by how \
                 many more each member may miss. The quick method is the tabu search alone, and seeks no proof."
            .into(),
        sources: vec![ZHOU_HAO.into()],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    Dense::pose(graph, arguments, Model::Plex(arguments.count("s").expect("s has a default")))
}
