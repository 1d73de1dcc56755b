//! Finds the tightly knit groups in a network and works out how to break them up, with a proof or an honest gap.
//!
//! Build or read a [`Graph`], ask a [`Question`], and [`solve`] gives a [`Report`]:
//!
//! ```
//! use tightknit::{Graph, Question, Status, solve};
//!
//! let graph = Graph::from_edges([("hub", "a"), ("hub", "b"), ("hub", "c"), ("c", "d")]);
//! let question = Question::new("club-interdiction").with("s", 2).with("budget", 1);
//! let report = solve(&graph, &question, None)?;
//! assert_eq!(report.status(), Status::Optimal);
//! assert_eq!(report.value(), Some(2.0));
//! assert_eq!(report.to_json(&graph)["solution"]["deleted"][0], "hub");
//! # Ok::<(), tightknit::Error>(())
//! ```
//!
//! What is documented here stays compatible. Hidden items serve Tightknit's own programs and may change.

#[doc(hidden)]
pub mod algebra;
#[doc(hidden)]
pub mod answer;
#[doc(hidden)]
pub mod catalogue;
#[doc(hidden)]
pub mod document;
#[doc(hidden)]
pub mod error;
#[doc(hidden)]
pub mod examples;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod generate;
#[doc(hidden)]
pub mod graph;
#[doc(hidden)]
pub mod layout;
#[doc(hidden)]
pub mod link;
#[doc(hidden)]
pub mod number;
#[doc(hidden)]
pub mod order;
#[doc(hidden)]
pub mod problems;
#[doc(hidden)]
pub mod protocol;
#[doc(hidden)]
pub mod question;
#[doc(hidden)]
pub mod report;
#[doc(hidden)]
pub mod run;
#[doc(hidden)]
pub mod saved;
#[doc(hidden)]
pub mod scene;
#[doc(hidden)]
pub mod search;
#[doc(hidden)]
pub mod sheet;
#[doc(hidden)]
pub mod summary;
#[doc(hidden)]
pub mod teaching;
#[doc(hidden)]
pub mod typed;

#[doc(inline)]
pub use {
    answer::Status,
    error::Error,
    formats::{Imported, read},
    graph::Graph,
    question::Question,
    report::Report,
    run::solve,
};
