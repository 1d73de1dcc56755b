//! How the path searches draw and name what they speak of.

use super::super::network::{Asset, Network};
use crate::answer::Role;
use crate::graph::{Pair, VertexId};
use crate::search::story::{Choice, Phrase, Telling};

pub const HITTING: Choice = Choice { role: Role::Hit, take: "hit", takes: "hits", taken: "hit", leave: "spare" };

pub fn pairs(network: &Network, assets: &[Asset]) -> Vec<Pair> {
    let mut pairs: Vec<Pair> = assets.iter().map(|&asset| network.ends[asset as usize]).collect();
    pairs.sort_unstable();
    pairs.dedup();
    pairs
}

/// "hit a–b"
pub fn label(network: &Network, verb: &str, asset: Asset) -> Phrase {
    let (tail, head) = network.ends[asset as usize];
    Phrase::new(format!("{verb} @{}@", if network.is_two_way { "–" } else { "→" }), &[&[tail], &[head]])
}

pub fn with_route(telling: Telling, network: &Network, steps: &[(Asset, u32)]) -> Telling {
    let mut path: Vec<VertexId> = vec![network.source];
    for &(asset, _) in steps {
        let (tail, head) = network.ends[asset as usize];
        path.push(tail ^ head ^ path[path.len() - 1]);
    }
    telling.mark(Role::Path, "the route", &path)
}
