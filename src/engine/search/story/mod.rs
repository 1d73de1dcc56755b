//! How a solver tells of its run: it hands [`Telling`]s to its context, which drops them unless a [`Recorder`] listens.
//!
//! Telling counts no work and draws no random number, so a run is the same with and without it.

mod choice;
mod edges;
mod recorder;
mod subject;
mod telling;

pub use choice::{Choice, DELETING, Standing, decimal};
pub use edges::{EdgeChoice, edges};
pub use recorder::{Bounds, Content, Entry, Place, Recorder, Turn};
pub use subject::Subject;
pub use telling::{Phrase, Telling};
