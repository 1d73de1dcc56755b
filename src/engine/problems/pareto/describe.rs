//! The words and the parameters of the Pareto problems.

use crate::question::{
    Description, Family, Instance, Kind, Most, Parameter, Pieces, Play, Range, Sense, VertexAttribute,
};

pub fn selection() -> Description {
    let sizes = Kind::Number(Range { most: Most::VertexCount, ..Range::whole(0, 10) });
    let size = Parameter::new("size", "Most chosen", "Choose at most this many vertices.", sizes)
        .derived("half of them")
        .meaning("selection");
    Description {
        id: "pareto-selection".into(),
        family: Family::Programs,
        kinship: None,
        title: "Choose under several aims".into(),
        term: "Pareto selection".into(),
        definition:
            "Each vertex has a value for every aim, and more is better. List every total that a limited choice \
                     can reach and that no other beats in all aims."
                .into(),
        sense: Sense::Maximise,
        parameters: vec![size, method()],
        instance: Instance::Network,
        attributes: vec![VertexAttribute::values()],
        play: Play::members(
            "your choice",
            "Click vertices to choose them.",
            "Look for one whose values add up to much.",
        ),
        method:
            "Dynamic programming decides one item after another, and keeps the partial totals that no other with as \
                 much room left matches. The paper's method searches box by box for the solution nearest the ideal."
                .into(),
        sources: vec!["Holzmann, \"Network interdiction under uncertainty\", 2019".into()],
    }
}

pub fn assignment() -> Description {
    Description {
        id: "pareto-assignment".into(),
        title: "Pair up under several aims".into(),
        term: "Pareto assignment".into(),
        definition:
            "Each edge between two sides has a cost for every aim. List every total that pairing all vertices up \
                     can reach and that no other beats in all aims."
                .into(),
        sense: Sense::Minimise,
        parameters: vec![method()],
        instance: Instance::Sides,
        attributes: Vec::new(),
        play: Play {
            pieces: Pieces::Pairings,
            field: "edges".into(),
            label: "your pairs".into(),
            prompt: "Click edges to pair their ends.".into(),
            put: "Pair".into(),
            take: "Unpair".into(),
            advice: "Start with a vertex that has only one cheap edge.".into(),
        },
        ..selection()
    }
}

fn method() -> Parameter {
    Parameter::method(&[("auto", "Fastest"), ("boxes", "Box by box")])
}
