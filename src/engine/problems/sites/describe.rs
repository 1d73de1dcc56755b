//! The words and the parameters of coverage and inference interdiction.

use crate::answer::Role;
use crate::problems::leading::GAME_TREE;
use crate::question::{Description, Family, Instance, Kind, Parameter, Play, Range, Sense, VertexAttribute};

pub fn coverage() -> Description {
    let whole = |name, label, help, least| {
        Parameter::new(name, label, help, Kind::Number(Range::whole(least, 10)))
            .derived("a tenth of the sites")
            .meaning("sites")
    };
    Description {
        id: "coverage-interdiction".into(),
        family: Family::Attack,
        kinship: None,
        title: "Deny coverage".into(),
        term: "coverage interdiction".into(),
        definition:
            "Close a few sites, so that a rival's best picks among the others cover little profit. A site covers \
                     itself and its neighbours, as far as they are targets."
                .into(),
        sense: Sense::Minimise,
        parameters: vec![
            whole("budget", "Sites to close", "Close at most this many sites. They still count as targets.", 0),
            whole("picks", "Rival's picks", "The rival picks at most this many of the other sites.", 1),
            Parameter::method(&[("auto", "Fastest"), ("interdiction-cuts", "The paper's interdiction cuts")]),
        ],
        instance: Instance::Network,
        attributes: vec![VertexAttribute::new("profit", Some(Role::Size)).unless_role("item")],
        play: Play {
            label: "your closures".into(),
            prompt: "Click sites to close them.".into(),
            put: "Close".into(),
            take: "Reopen".into(),
            ..Play::deletions("A better plan must close one of the rival's picks. The best has no good substitute.")
        },
        method: format!("{GAME_TREE} The paper's method is a branch-and-cut with a cut for each reply."),
        sources: vec![
            "Tanınmış and Sinnl, \"A branch-and-cut algorithm for submodular interdiction games\", 2022".into(),
        ],
    }
}

pub fn inference() -> Description {
    Description {
        id: "inference-interdiction".into(),
        title: "Deny influence".into(),
        term: "inference interdiction".into(),
        definition:
            "Close a few sites, so that a rival's best picks among the others win few targets. A site wins each \
                     target in its reach with its probability."
                .into(),
        attributes: vec![VertexAttribute::probability().unless_role("target")],
        ..coverage()
    }
}
