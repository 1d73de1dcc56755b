//! The largest s-club: a set in which every two members are within distance s by a path through members.
//!
//! Distance cliques and the fault-tolerant clubs share its [`Group`], checker and search.

pub mod check;
pub mod group;
mod heuristics;
mod present;
pub mod search;
mod separator_cuts;
pub mod tolerance;

use group::{Cohesion, Group};
use heuristics::{ALMEIDA_CARVALHO, Heuristic};

use crate::answer::Role;
use crate::number::Number;
use crate::problems::Definition;
use crate::question::{Description, Family, Instance, Kind, Kinship, Most, Parameter, Play, Range, Sense};

pub const DEFINITION: Definition =
    Definition { describe, pose: |graph, arguments| Ok(Box::new(Group::pose(graph, arguments, Cohesion::Club)?)) };

pub const SALEMI_BUCHANAN: &str = "Salemi and Buchanan, \"Parsimonious formulations for low-diameter clusters\", 2019";
pub const LU_AND_OTHERS: &str =
    "Lu, Salemi, Balasundaram and Buchanan, \"On fault-tolerant low-diameter clusters in graphs\", 2022";

/// The parameter `s`, in hops.
pub fn steps_parameter() -> Parameter {
    let help = "Every two members must be joined by a path of at most this many edges inside the group.";
    Parameter::new("s", "Steps within a club", help, Kind::Number(Range::whole(1, 6))).symbol("s").default("2")
}

/// The parameter `s` where short paths must be disjoint. Beyond 4 hops, even counting those is NP-hard.
pub fn few_steps_parameter() -> Parameter {
    let kind = Kind::Number(Range { most: Most::Fixed(Number::whole(4)), ..Range::whole(2, 4) });
    Parameter { kind, help: "A path counts as short if it has at most this many edges.".into(), ..steps_parameter() }
}

/// `s` in hops or by `length`, and the vertices that are `required` and `allowed`.
pub fn distance_parameters(steps: Parameter) -> Vec<Parameter> {
    let distance_help = "The longest allowed path between two members, in the unit of the edge lengths.";
    let distance = Kind::Number(Range::fraction(Number::new(1, 2), 20));
    let distance = Parameter::new("s", "Distance between members", distance_help, distance).symbol("s").default("2");
    let length_help = "The edge attribute to measure paths by. Without it, distances count hops.";
    vec![
        steps.when_given("length", distance),
        Parameter::new("length", "Measure by", length_help, Kind::EdgeAttribute),
        Parameter::new("required", "Must include", "Vertices that the group must hold.", Kind::Vertices)
            .marked(Role::Required),
        Parameter::new("allowed", "Choose only among", "The only vertices that the group may hold.", Kind::Vertices)
            .marked(Role::Allowed),
    ]
}

/// The parameter `method`: the exact methods, and then these.
pub fn method_parameter(quick: &[(&str, &str)]) -> Parameter {
    Parameter::method(&[&[("auto", "Fastest"), separator_cuts::METHOD], quick].concat())
}

/// A group is built member by member.
pub fn play(advice: &str) -> Play {
    Play::members("your group", "Click vertices to put them in your group.", advice)
}

fn describe() -> Description {
    let method = method_parameter(&Heuristic::ALL.map(Heuristic::choice));
    Description {
        id: "club".into(),
        family: Family::Find,
        kinship: Some(Kinship::Close),
        title: "The largest close group".into(),
        term: "maximum s-club".into(),
        definition: "Find the largest group in which everyone is within s steps of everyone else, by paths that stay \
                     inside the group."
            .into(),
        sense: Sense::Maximise,
        parameters: [distance_parameters(steps_parameter()), vec![method]].concat(),
        instance: Instance::Network,
        attributes: Vec::new(),
        play: play("A member with many neighbours keeps them close to each other."),
        method: "Branch-and-bound on bitsets. Vertices that are near too few others are peeled away. What is left is \
                 covered by sets of mutually far vertices, of which a club holds at most one each. Then the most \
                 remote vertex is tried in the club and out of it. The paper's method solves an integer program \
                 instead, and the quick methods seek a large club without a proof."
            .into(),
        sources: vec![SALEMI_BUCHANAN.into(), ALMEIDA_CARVALHO.into()],
    }
}
