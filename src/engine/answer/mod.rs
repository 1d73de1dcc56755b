//! Answers as plain data: what a solver found, how it reads, and the report that holds both.

mod mark;
mod outcome;
mod piece;
mod presentation;
mod probe;
mod report;
mod score;
mod story;

pub use mark::{Form, Mark, Plotted, Role};
pub use outcome::{CERTAIN, Field, FrontierPoint, Lottery, Outcome, Solution, Status};
pub use piece::{Piece, part_name};
pub use presentation::{FrontierPlot, Presentation, Sentence, Span, Tradeoff, View, grouped, plural};
pub use probe::{Aside, Probe};
pub use report::{CurvePoint, Moment, Report};
pub use score::{Judgement, STRONGEST_HINT, Score, Standing, Turn, Worth};
pub use story::{Counts, Node, Step, StepKind, Story, Variant};
