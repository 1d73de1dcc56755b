//! The largest clique: every two members are joined by an edge.

use super::ZHOU_HAO;
use super::group::Dense;
use super::model::Model;
use crate::problems::Definition;
use crate::problems::find::club::play;
use crate::question::{Description, Family, Instance, Kinship, Sense};

pub const DEFINITION: Definition =
    Definition { describe, pose: |graph, arguments| Dense::pose(graph, arguments, Model::Clique) };

fn describe() -> Description {
    Description {
        id: "clique".into(),
        family: Family::Find,
        kinship: Some(Kinship::Dense),
        title: "No edge missing".into(),
        term: "maximum clique".into(),
        definition: "Find the largest group in which every two members are joined by an edge.".into(),
        sense: Sense::Maximise,
        parameters: Vec::new(),
        instance: Instance::Network,
        attributes: Vec::new(),
        play: play("Look among the neighbours that all your members share."),
        method: "Peeling and a tabu search give a first clique, and rule out the vertices with too few neighbours to \
                 beat it. Each vertex that is left is the root of a branch-and-bound on bitsets, which colours the \
                 candidates: a clique holds at most one of each colour."
            .into(),
        sources: vec![ZHOU_HAO.into()],
    }
}
