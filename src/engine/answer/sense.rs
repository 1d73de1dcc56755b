//! Whether less or more is better.

use serde::{Deserialize, Serialize};

use crate::number::Number;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Sense {
    Minimise,
    Maximise,
}

impl Sense {
    /// Whether the first value is strictly better.
    pub fn prefers(self, first: Number, second: Number) -> bool {
        match self {
            Self::Minimise => first < second,
            Self::Maximise => first > second,
        }
    }

    /// The two ends of a range, the worse one first.
    pub fn worse_first<End>(self, lower: End, upper: End) -> (End, End) {
        match self {
            Self::Minimise => (upper, lower),
            Self::Maximise => (lower, upper),
        }
    }
}
