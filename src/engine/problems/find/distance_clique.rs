//! The largest s-clique: a set in which every two members are within distance s by any path.

use super::club::group::{Cohesion, Group};
use super::club::{SALEMI_BUCHANAN, distance_parameters, play, steps_parameter};
use crate::graph::Graph;
use crate::problems::{Definition, Posed};
use crate::question::{Arguments, Description, Family, Instance, Kinship, Parameter, Sense};

pub const DEFINITION: Definition = Definition { describe, pose };

fn describe() -> Description {
    let help = "Every two members must be joined by a path of at most this many edges, through anyone.";
    let steps = Parameter { label: "Steps between members".into(), help: help.into(), ..steps_parameter() };
    Description {
        id: "distance-clique".into(),
        family: Family::Find,
        kinship: Some(Kinship::Close),
        title: "Close through outsiders".into(),
        term: "maximum s-clique".into(),
        definition: "Find the largest group in which everyone is within s steps of everyone else. The paths may pass \
                     through outsiders."
            .into(),
        sense: Sense::Maximise,
        parameters: distance_parameters(steps),
        instance: Instance::Network,
        attributes: Vec::new(),
        play: play("A vertex with many neighbours keeps them close to each other, even from outside the group."),
        method: "A maximum clique search among the pairs that are within distance s, by the branch-and-bound of the \
                 clubs. Distances stay those of the whole graph, whoever leaves the group."
            .into(),
        sources: vec![
            "Luce, \"Connectivity and generalized cliques in sociometric group structure\", 1950".into(),
            SALEMI_BUCHANAN.into(),
        ],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    Ok(Box::new(Group::pose(graph, arguments, Cohesion::DistanceClique)?))
}
