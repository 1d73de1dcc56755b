//! The largest t-hereditary s-club: a set that is still an s-club after any t - 1 of its members have failed.

use super::club::group::{Cohesion, Group};
use super::club::{LU_AND_OTHERS, few_steps_parameter, method_parameter, play};
use crate::graph::Graph;
use crate::problems::{Definition, Posed};
use crate::question::{Arguments, Description, Family, Instance, Kind, Kinship, Parameter, Range, Sense};

pub const DEFINITION: Definition = Definition { describe, pose };

fn describe() -> Description {
    let help = "The group must stay a club when fewer than this many members fail: at 2, it survives any one failure.";
    let failures = Parameter::new("t", "Failures needed to break it", help, Kind::Number(Range::whole(1, 6)));
    Description {
        id: "hereditary-club".into(),
        family: Family::Find,
        kinship: Some(Kinship::Close),
        title: "A failure-proof group".into(),
        term: "t-hereditary s-club".into(),
        definition: "Find the largest group in which everyone is within s steps of everyone else inside the group, \
                     and stays so when fewer than t members drop out."
            .into(),
        sense: Sense::Maximise,
        parameters: vec![few_steps_parameter(), failures.symbol("t").default("2"), method_parameter(&[])],
        instance: Instance::Network,
        attributes: Vec::new(),
        play: play("Look for vertices that share many neighbours: each shared one is a separate short path."),
        method: "The branch-and-bound of the clubs, in which a pair is near only while it has an edge or t disjoint \
                 short paths. For paths of up to four edges, that is the same as surviving t - 1 failures."
            .into(),
        sources: vec![LU_AND_OTHERS.into()],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    Ok(Box::new(Group::pose(graph, arguments, Cohesion::Hereditary(arguments.count("t").expect("t has a default")))?))
}
