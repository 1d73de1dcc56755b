//! The words and the parameters of a bilevel program.

use crate::algebra::{PARAMETER, PROBLEM};
use crate::question::{Description, Family, Instance, Kind, Parameter, Pieces, Play, Sense};

/// Links that leave the program out mean this one, for ever.
const WORKED_EXAMPLE: &str = "\
leader
  minimise x - y
follower
  minimise y^2
  25x - 20y >= -30
  -x - 2y >= -10
  -2x + y >= -4
  2x + 10y >= 15
bounds
  0 <= x, y <= 5
";

pub fn describe() -> Description {
    let help = "The objectives, rows and bounds, typed as mathematics. A file can hold them instead.";
    Description {
        id: PROBLEM.into(),
        family: Family::Programs,
        kinship: None,
        title: "Lead a follower".into(),
        term: "integer bilevel program".into(),
        definition:
            "A leader picks whole numbers x. A follower answers with the y that is best for itself. Find the x \
            that costs the leader least."
                .into(),
        sense: Sense::Minimise,
        parameters: vec![
            Parameter::new(PARAMETER, "Program", help, Kind::Program).default(WORKED_EXAMPLE),
            Parameter::method(&[("auto", "Fastest"), ("disjunctive-cuts", "The paper's disjunctive cuts")]),
        ],
        instance: Instance::Program,
        attributes: Vec::new(),
        play: Play {
            pieces: Pieces::Values,
            field: "x".into(),
            label: "your x".into(),
            prompt: "Type x beside the program, or click a column of its plane.".into(),
            put: "Set".into(),
            take: "Unset".into(),
            advice: "Ask what the follower would do at each x, and not what you would like it to do.".into(),
        },
        method:
            "Where the variables can be run through, a table keeps the few replies that the follower could ever want. \
            Otherwise branch-and-bound lets the leader choose y too, and branches where the follower would not agree. \
            The paper's method cuts such points off."
                .into(),
        sources: vec![
            "Gaar, Lee, Ljubić, Sinnl and Tanınmış, \"On SOCP-based disjunctive cuts for solving a class of integer \
             bilevel nonlinear programs\", 2023"
                .into(),
        ],
    }
}
