//! Answers as plain data: what a solver found, and how it reads.

mod mark;
mod outcome;
mod piece;
mod presentation;
mod probe;
pub mod reading;
mod score;
mod sense;
mod story;
mod writing;

pub use mark::{Form, Mark, Plotted, Role};
pub use outcome::{CERTAIN, Field, FrontierPoint, Lottery, Outcome, Solution, Status};
pub use piece::{Piece, part_name};
pub use presentation::{BarChart, FrontierPlot, Presentation, Sentence, Span, Tradeoff, View, grouped, plural};
pub use probe::{Aside, Probe};
pub use score::{Judgement, STRONGEST_HINT, Score, Standing, Turn, Worth};
pub use sense::Sense;
pub use story::{Counts, Node, Step, StepKind, Story, Variant};
pub use writing::Named;
