//! Groups that are cliques but for some missing edges.
//!
//! The five problems differ only in their [`model::Model`], and share the checker, the search and the presentation.

pub mod bundle;
pub mod check;
pub mod clique;
pub mod defective_clique;
mod fans;
pub mod group;
pub mod model;
pub mod plex;
pub mod present;
pub mod quasi_clique;
pub mod search;

use crate::question::{Kind, Parameter, Range};

const ZHOU_HAO: &str = "Zhou and Hao, \"Frequency-driven tabu search for the maximum s-plex problem\", 2017";

/// The parameter `s` of plexes and bundles, which unlike that of clubs counts no steps.
fn slack_parameter(help: &str, default: &str) -> Parameter {
    let slack = Parameter::new("s", "Slack", help, Kind::Number(Range::whole(1, 6)));
    slack.symbol("s").default(default).meaning("slack")
}
