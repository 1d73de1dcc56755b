//! The words and the parameters of both problems. Each model's parameter is that of the model's own problem.

use crate::problems::Definition;
use crate::problems::find::club::steps_parameter;
use crate::problems::find::dense::{bundle, defective_clique, plex, quasi_clique};
use crate::question::{Choice, Description, Family, Instance, Kind, Parameter, Pieces, Play, Sense};

const MODELS: [(&str, &str); 7] = [
    ("clique", "Clique"),
    ("club", "Club"),
    ("distance-clique", "Distance clique"),
    ("plex", "Plex"),
    ("defective-clique", "Defective clique"),
    ("bundle", "Bundle"),
    ("quasi-clique", "Quasi-clique"),
];

pub fn partition() -> Description {
    Description {
        id: "partition".into(),
        family: Family::Split,
        kinship: None,
        title: "Split into tight groups".into(),
        term: "partition".into(),
        definition: "Split the graph into the fewest tight groups, so that each vertex is in exactly one.".into(),
        sense: Sense::Minimise,
        parameters: parameters(),
        instance: Instance::Network,
        attributes: Vec::new(),
        play: play(false),
        method: "Components are solved apart where no part can span them. Vertices that are pairwise too far apart \
                 give a first bound. Clubs are found by covering the graph with balls, and by a weighted local search. \
                 A linear program over parts, grown by column generation, gives weights that prove the bound, and \
                 dives on it give answers. A tree search closes what gap is left."
            .into(),
        sources: vec![
            "Gschwind, Irnich, Furini and Wolfler Calvo, \"A branch-and-price framework for decomposing graphs into \
             relaxed cliques\", 2021"
                .into(),
            "Zhang, Silveira, Validi, Smith, Buchanan and Hicks, \"Partitioning a graph into low-diameter clusters\", \
             2025"
                .into(),
            "Melo, Ribeiro and Riveaux, \"The minimum quasi-clique partitioning problem: complexity, formulations, and \
             a computational study\", 2022"
                .into(),
            "Pacheco and Casado, \"A stepped tabu search method for the clique partitioning problem\", 2022".into(),
        ],
    }
}

pub fn cover() -> Description {
    Description {
        id: "cover".into(),
        title: "Cover with tight groups".into(),
        term: "cover".into(),
        definition: "Find the fewest tight groups that hold every vertex. A vertex may be in several.".into(),
        play: play(true),
        ..partition()
    }
}

fn parameters() -> Vec<Parameter> {
    let choices = MODELS.map(|(id, label)| Choice { id: id.into(), label: label.into() }).into();
    let model = Parameter::new("model", "Each part is a", "What makes a group tight.", Kind::Choice(choices));
    let model = model.default("club");
    let own = |problem: Definition| (problem.describe)().parameters.swap_remove(0);
    let only = |id, parameter: Parameter| parameter.clone().depending_on(&model, vec![(id, parameter)]);
    let help = "Every two members must be joined by a path of at most this many edges, which may leave the part.";
    let anywhere = Parameter { label: "Steps between members".into(), help: help.into(), ..steps_parameter() };
    let forms = vec![
        ("club", steps_parameter()),
        ("distance-clique", anywhere),
        ("plex", own(plex::DEFINITION)),
        ("bundle", own(bundle::DEFINITION)),
    ];
    let help = "The most steps between two members of a club or distance clique, or the slack of a plex or bundle.";
    let s = Parameter { label: "Steps or slack".into(), help: help.into(), ..steps_parameter() };
    let help = "Whether each part must be in one piece. Cliques and clubs always are.";
    let (fastest, balls, tabu) =
        (("auto", "Fastest"), ("ball-cover", "Quick: cover by balls"), ("tabu", "Quick: stepped tabu search"));
    let methods = MODELS.map(|(id, _)| match id {
        "club" => (id, Parameter::method(&[fastest, balls])),
        "clique" => (id, Parameter::method(&[fastest, tabu])),
        _ => (id, Parameter::method(&[fastest])),
    });
    let method_help = "How to solve it. The papers' ball-cover is for clubs only, and their tabu for cliques only.";
    vec![
        model.clone(),
        s.depending_on(&model, forms),
        only("defective-clique", own(defective_clique::DEFINITION)),
        only("quasi-clique", own(quasi_clique::DEFINITION)),
        Parameter::switch("connected", "Each in one piece", help),
        Parameter { help: method_help.into(), ..Parameter::method(&[fastest, balls, tabu]) }
            .depending_on(&model, methods.into()),
    ]
}

fn play(may_overlap: bool) -> Play {
    Play {
        pieces: Pieces::Parts { may_overlap },
        field: "parts".into(),
        label: "your parts".into(),
        prompt: "Take a letter, and click vertices to paint them.".into(),
        put: "Paint".into(),
        take: "Take out".into(),
        advice: "Start from the vertices with the fewest edges, as they have the fewest parts to choose from.".into(),
    }
}
