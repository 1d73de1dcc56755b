//! A document outside the page: packed into a link, kept in the browser's storage, or saved as a file.
//!
//! These formats are released for good; docs/sharing.md defines them. Each is written out field by field, so that
//! no change to a type of the engine changes what is written.

mod attributes;
pub mod entry;
mod fields;
pub mod file;
pub mod packed;
mod sections;
mod wire;

use serde::{Deserialize, Serialize};

use crate::answer::Solution;
use crate::document::Document;
use crate::layout::Point;
use crate::number::Number;
use crate::question::INFINITY;

/// No coordinate is farther from the origin.
const FARTHEST: f32 = 1e9;
const UNREADABLE_CLAIM: &str = "The solution that came with this graph cannot be read, so it was dropped.";

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Saved {
    /// It has no positions if the graph was never laid out.
    pub document: Document,
    pub claim: Option<Claim>,
}

/// What an earlier run found, to be checked before it is shown. No bound travels with it, as none could be trusted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    pub value: Number,
    pub solution: Solution,
}

/// `7`, `22/3` or `infinity`.
fn number_text(number: Number) -> String {
    if number.is_whole() { number.to_string() } else { format!("{}/{}", number.numerator(), number.denominator()) }
}

fn parse_number(text: &str) -> Option<Number> {
    if text == INFINITY {
        return Some(Number::INFINITY);
    }
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    let (numerator, denominator) = (numerator.parse().ok()?, denominator.parse().ok()?);
    (numerator > i64::MIN && numerator < i64::MAX && denominator > 0).then(|| Number::new(numerator, denominator))
}

fn is_within_reach(point: &Point) -> bool {
    point.x.abs() <= FARTHEST && point.y.abs() <= FARTHEST
}
