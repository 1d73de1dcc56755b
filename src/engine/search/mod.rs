//! What solvers share.

pub mod bits;
pub mod branch_and_cut;
pub mod chance;
mod context;
pub mod covering;
pub mod game;
pub mod heavy;
pub mod linear;
pub mod ranked;
pub mod story;

pub use context::{Context, Memory, Search, Stopped, Watcher};
