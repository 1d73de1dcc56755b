//! Bilevel programs as people type them:
//!
//! ```text
//! leader
//!   minimise x - y
//! follower
//!   minimise y^2
//!   25x - 20y >= -30
//! bounds
//!   0 <= x, y <= 5
//! ```
//!
//! The text is what is kept and shared. JSON is turned into it, so both are checked in one place.

mod expression;
pub mod json;
mod lines;
pub mod plane;
pub mod program;
mod reading;
mod squares;
#[cfg(test)]
mod tests;
pub mod tokens;

use std::fmt;
use std::ops::Range;

pub use reading::read;

pub const PROBLEM: &str = "bilevel-program";
/// The parameter that holds the text.
pub const PARAMETER: &str = "program";

/// Whether the text is a program with one x and one y, which can be drawn.
pub fn has_plane(text: &str) -> bool {
    read(text).is_ok_and(|program| program.bounds.len() == 2)
}

/// A program's text in the form of [`json`].
pub fn to_json(text: &str) -> Result<String, crate::Error> {
    let program = read(text).map_err(|mistakes| crate::Error::Input(mistakes[0].to_string()))?;
    Ok(format!("{}\n", json::write(&program)))
}

/// What is wrong with a text, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    /// From 1.
    pub line: usize,
    /// The bytes of that line.
    pub span: Range<usize>,
    pub cause: String,
}

impl fmt::Display for Mistake {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "line {} of the program: {}", self.line, self.cause)
    }
}

/// A mistake within a line.
type Slip = (Range<usize>, String);
