//! The searches of the path games. In each, the target can be reached while nothing is hit.
//!
//! They hand what they find to an `offer`, which makes a solution of it, and leave the trivial one to the caller.

mod account;
mod attack;
mod chance;
mod delayer;
mod fortify;
mod frontier;
mod router;

pub use attack::interdict;
pub use chance::{CERTAIN, Finding, randomize};
pub use fortify::{Defence, fortify, worst_attack};
pub use frontier::{Point, frontier};

use super::network::Asset;

/// The assets that are hit, each once for every hit.
pub type Hits = Vec<Asset>;
