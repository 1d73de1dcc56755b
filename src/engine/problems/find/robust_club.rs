//! The largest r-robust s-club: every two members are joined inside it by r short paths that share no inner vertex.

use super::club::group::{Cohesion, Group};
use super::club::{LU_AND_OTHERS, few_steps_parameter, method_parameter, play};
use crate::graph::Graph;
use crate::problems::{Definition, Posed};
use crate::question::{Arguments, Description, Family, Instance, Kind, Kinship, Parameter, Range, Sense};

pub const DEFINITION: Definition = Definition { describe, pose };

fn describe() -> Description {
    let help = "Every two members need this many short paths that share no inner vertex. An edge counts as one.";
    let paths = Parameter::new("r", "Separate paths", help, Kind::Number(Range::whole(1, 6))).symbol("r").default("2");
    Description {
        id: "robust-club".into(),
        family: Family::Find,
        kinship: Some(Kinship::Close),
        title: "A group with spare paths".into(),
        term: "r-robust s-club".into(),
        definition: "Find the largest group in which every two members are joined by r separate paths of at most s \
                     steps, all inside the group."
            .into(),
        sense: Sense::Maximise,
        parameters: vec![few_steps_parameter(), paths, method_parameter(&[])],
        instance: Instance::Network,
        attributes: Vec::new(),
        play: play("Look for vertices that share many neighbours: each shared one is a separate short path."),
        method: "The branch-and-bound of the clubs, in which a pair is near only while it has r disjoint short paths. \
                 Counting neighbours rules out most pairs at once; augmenting paths decide the rest."
            .into(),
        sources: vec![LU_AND_OTHERS.into()],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    Ok(Box::new(Group::pose(graph, arguments, Cohesion::Robust(arguments.count("r").expect("r has a default")))?))
}
