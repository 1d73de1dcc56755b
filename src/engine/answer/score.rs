//! A person's own move, and what is said of it.

use serde::{Deserialize, Serialize};

use super::{Aside, Field, Mark, Outcome, Sense, Sentence, Solution};
use crate::graph::VertexId;
use crate::number::Number;

/// The hint that names a vertex or an edge.
pub const STRONGEST_HINT: u8 = 3;

/// A move, and the help that is wanted with it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    pub played: Field,
    /// What the solver has found and proved. Without it there is no hint, and nothing to reveal.
    pub known: Option<Outcome>,
    /// From 0, for none, to [`STRONGEST_HINT`].
    pub hint: u8,
    pub reveals: bool,
}

/// The reply to a [`Turn`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Judgement {
    pub task: String,
    pub score: Score,
    pub hint: Option<Aside>,
    /// How close the move came, with the best answer marked.
    pub revealed: Option<Aside>,
}

/// What a problem makes of a move. It never depends on the optimum, and so gives nothing away.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Score {
    pub worth: Worth,
    pub sentence: Sentence,
    /// The flaw or the opponent's reply, to be drawn with the move's own mark.
    pub marks: Vec<Mark>,
    /// The vertices that bear on that flaw or reply, which a hint tries first.
    pub suspects: Vec<VertexId>,
    /// A valid move as a whole solution, for the checker.
    pub solution: Option<Solution>,
}

impl Score {
    pub fn valid(worth: Worth, solution: Solution, sentence: Sentence) -> Self {
        Self { worth, sentence, marks: Vec::new(), suspects: Vec::new(), solution: Some(solution) }
    }

    pub fn invalid(Aside { sentence, marks, .. }: Aside, suspects: &[VertexId]) -> Self {
        Self { worth: Worth::Invalid, sentence, marks, suspects: suspects.to_vec(), solution: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Worth {
    Invalid,
    Exactly(Number),
    /// The search for the opponent's best reply was cut short. The lower end comes first.
    Between(Number, Number),
    /// Even the test of validity was cut short.
    Unknown,
}

impl Worth {
    /// The worst that the move's value can be, and the best.
    pub fn ends(self, sense: Sense) -> Option<(Number, Number)> {
        match self {
            Self::Exactly(value) => Some((value, value)),
            Self::Between(lower, upper) => Some(sense.worse_first(lower, upper)),
            Self::Invalid | Self::Unknown => None,
        }
    }

    /// The value that the move is proven to reach.
    pub fn assured(self, sense: Sense) -> Option<Number> {
        self.ends(sense).map(|(worst, _)| worst)
    }

    pub fn standing(self, sense: Sense, known: Option<&Outcome>) -> Standing {
        let bound = known.and_then(|known| sense.worse_first(known.lower, known.upper).1);
        match self.assured(sense) {
            Some(value) if Some(value) == bound => Standing::Optimal(value),
            Some(value) => Standing::Reaches(value),
            None if self == Self::Invalid => Standing::Invalid,
            None => Standing::Unscored,
        }
    }
}

/// How a move stands to the optimum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Unscored,
    Invalid,
    /// It is valid, and not known to be optimal.
    Reaches(Number),
    /// It is proven that no move is better.
    Optimal(Number),
}
