//! The largest k-defective clique: at most k pairs of members are not joined.

use super::group::Dense;
use super::model::{Model, pairs};
use crate::error::Error;
use crate::graph::Graph;
use crate::number::Number;
use crate::problems::find::club::play;
use crate::problems::{Definition, Posed};
use crate::question::{Arguments, Description, Family, Instance, Kind, Kinship, Parameter, Range, Sense};

pub const DEFINITION: Definition = Definition { describe, pose };

fn describe() -> Description {
    let help = "So many pairs of members, in all, may lack their edge. 0 gives a clique.";
    let missing = Parameter::new("k", "Missing edges", help, Kind::Number(Range::whole(0, 8))).symbol("k").default("1");
    Description {
        id: "defective-clique".into(),
        family: Family::Find,
        kinship: Some(Kinship::Dense),
        title: "A few edges short".into(),
        term: "k-defective clique".into(),
        definition: "Find the largest group that is at most k edges short of a clique, in which every two members are \
                     joined."
            .into(),
        sense: Sense::Maximise,
        parameters: vec![missing],
        instance: Instance::Network,
        attributes: Vec::new(),
        play: play("Start from a large clique, and add whoever is joined to most of it."),
        method: "Peeling and a tabu search give a first group, and rule out the vertices with too few neighbours to \
                 beat it. Each vertex that is left is the root of a branch-and-bound on bitsets, which colours the \
                 candidates: every two of one colour cost a missing edge."
            .into(),
        sources: vec![
            "Chen, Zhou, Hao and Xiao, \"Computing maximum k-defective cliques in massive graphs\", 2020".into(),
        ],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    let (typed, k) = arguments.number("k").zip(arguments.count("k")).expect("k has a default");
    // The count saturates, which changes the question only if the graph has more pairs than that.
    if Number::count(k) < typed && (k as u64) < pairs(graph.vertex_count()) {
        return Err(Error::Question(format!("k must be at most {k} on a graph of this size, not \"{typed}\"")));
    }
    Dense::pose(graph, arguments, Model::Defective(k))
}
