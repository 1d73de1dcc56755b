//! Every solver against brute force, run to its end and stopped at arbitrary points.

#![expect(clippy::disallowed_methods, reason = "these tests only run natively")]

mod attacks_showing;
mod attempts;
mod blockers;
mod club;
mod club_family;
mod club_interdiction;
mod club_methods;
mod critical_nodes;
mod dense;
mod dense_showing;
mod games;
mod games_showing;
mod harness;
mod latency_cds;
mod programs;
mod programs_showing;
mod routes;
mod routes_showing;
mod split;
mod split_showing;
mod stories;
mod weighted;
