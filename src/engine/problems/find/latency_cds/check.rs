//! Checks a set of relays from the definition: it dominates the graph, and joins every pair by a short path.
//!
//! A vertex is doubtful until it is known to be near all other doubtful ones. A search from it settles that, and so
//! does a relay that is near enough to them all, which spares most of the searches on a large graph.

use std::cmp::Reverse;

use crate::graph::{Compact, Reach, VertexId};
use crate::order::Ordered;
use crate::search::{Context, Search};

pub const UNREACHED: u32 = u32::MAX / 2;

/// One bit for each of the sources that are followed at once.
type Sources = [u64; 4];
const MOST_SOURCES: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Undominated(VertexId),
    FarPair(VertexId, VertexId),
}

/// A graph in which only some vertices pass a message on.
pub struct Relayed<'graph> {
    graph: &'graph Compact,
    relays: Vec<bool>,
}

pub fn flaw(reach: &Reach, members: &[VertexId], context: &mut Context<'_>) -> Search<Option<Flaw>> {
    let (graph, relayed) = (&reach.graph, Relayed::new(&reach.graph, members));
    let is_relay = |vertex: &VertexId| relayed.relays[*vertex as usize];
    match graph.vertices().find(|vertex| !is_relay(vertex) && !graph.neighbours(*vertex).iter().any(is_relay)) {
        Some(vertex) => Ok(Some(Flaw::Undominated(vertex))),
        None => relayed.far_pair(members, reach.limit as u32, context),
    }
}

impl<'graph> Relayed<'graph> {
    pub fn new(graph: &'graph Compact, members: &[VertexId]) -> Self {
        let mut relays = vec![false; graph.vertex_count()];
        members.iter().for_each(|&member| relays[member as usize] = true);
        Self { graph, relays }
    }

    /// The work of one search.
    pub fn pass_work(&self) -> usize {
        12 * (self.graph.vertex_count() + self.graph.edge_count())
    }

    /// The hops to every vertex by paths with only relays inside.
    pub fn hops_from(&self, source: VertexId) -> Vec<u32> {
        let (mut hops, mut senders, mut sent) = (vec![UNREACHED; self.relays.len()], vec![source], 0);
        hops[source as usize] = 0;
        while let Some(&sender) = senders.get(sent) {
            sent += 1;
            for &hearer in self.graph.neighbours(sender) {
                if hops[hearer as usize] == UNREACHED {
                    hops[hearer as usize] = hops[sender as usize] + 1;
                    senders.extend(self.relays[hearer as usize].then_some(hearer));
                }
            }
        }
        hops
    }

    /// A shortest relayed path, from `source` to `target`; empty if there is none.
    pub fn path(&self, source: VertexId, target: VertexId) -> Vec<VertexId> {
        let hops = self.hops_from(target);
        let onward = |&vertex: &VertexId| {
            let mut closer = self.graph.neighbours(vertex).iter().copied();
            closer.find(|&next| {
                hops[next as usize] + 1 == hops[vertex as usize] && (next == target || self.relays[next as usize])
            })
        };
        std::iter::successors((hops[source as usize] != UNREACHED).then_some(source), onward).collect()
    }

    fn far_pair(&self, members: &[VertexId], limit: u32, context: &mut Context<'_>) -> Search<Option<Flaw>> {
        let mut doubtful: Vec<VertexId> = self.graph.vertices().collect();
        // The most hops seen to each vertex, which is least in the middle of the graph.
        let mut remoteness = vec![0; doubtful.len()];
        let mut from_centre: Vec<u32> = Vec::new();
        while !doubtful.is_empty() {
            // These single searches cost about as much as the joint one below.
            for turn in 0..limit.max(2) {
                let central = |&member: &VertexId| (remoteness[member as usize], Reverse(self.graph.degree(member)));
                let source = match turn % 2 {
                    0 => members.iter().copied().min_by_key(central),
                    _ => doubtful.iter().copied().max_by_key(|&vertex| from_centre[vertex as usize]),
                };
                let Some(source) = source else { break };
                context.spend(self.pass_work())?;
                let hops = self.hops_from(source);
                if let Some(far) = self.graph.vertices().max_by_key(|&other| hops[other as usize])
                    && hops[far as usize] > limit
                {
                    return Ok(Some(Flaw::FarPair(source.min(far), source.max(far))));
                }
                remoteness.iter_mut().zip(&hops).for_each(|(most, &hops)| *most = hops.max(*most));
                remoteness[source as usize] = UNREACHED;
                doubtful.retain(|&vertex| vertex != source);
                if self.relays[source as usize] {
                    settle_through(&hops, limit, &mut doubtful);
                }
                let fringe = |hops: &[u32]| doubtful.iter().filter(|&&other| 2 * hops[other as usize] > limit).count();
                if turn % 2 == 0 && (from_centre.is_empty() || fringe(&hops) < fringe(&from_centre)) {
                    from_centre = hops;
                }
                settle_through(&from_centre, limit, &mut doubtful);
            }
            doubtful.order_by_key(|&vertex| from_centre[vertex as usize]);
            let sources = doubtful.split_off(doubtful.len().saturating_sub(MOST_SOURCES));
            if let Some(flaw) = self.far_from_any(&sources, limit, context)? {
                return Ok(Some(flaw));
            }
            settle_through(&from_centre, limit, &mut doubtful);
        }
        Ok(None)
    }

    /// Follows all the sources at once, a hop at a time.
    fn far_from_any(&self, sources: &[VertexId], limit: u32, context: &mut Context<'_>) -> Search<Option<Flaw>> {
        let (mut heard, mut all) = (vec![Sources::default(); self.relays.len()], Sources::default());
        for (bit, &source) in sources.iter().enumerate() {
            [&mut heard[source as usize], &mut all].into_iter().for_each(|set| set[bit / 64] |= 1 << (bit % 64));
        }
        let mut senders = sources.to_vec();
        for _ in 0..limit {
            if senders.is_empty() {
                break;
            }
            context.spend(self.pass_work())?;
            let before = heard.clone();
            for &sender in &senders {
                for &hearer in self.graph.neighbours(sender) {
                    heard[hearer as usize].iter_mut().zip(before[sender as usize]).for_each(|(own, new)| *own |= new);
                }
            }
            let has_news = |vertex: usize| self.relays[vertex] && heard[vertex] != before[vertex];
            senders = self.graph.vertices().filter(|&vertex| has_news(vertex as usize)).collect();
        }
        Ok(self.graph.vertices().find(|&vertex| heard[vertex as usize] != all).and_then(|target| {
            let unheard = (0..sources.len()).find(|bit| heard[target as usize][bit / 64] >> (bit % 64) & 1 == 0)?;
            Some(Flaw::FarPair(target.min(sources[unheard]), target.max(sources[unheard])))
        }))
    }
}

/// Drops the vertices that reach all doubtful ones by way of the relay that `hops` counts from.
fn settle_through(hops: &[u32], limit: u32, doubtful: &mut Vec<VertexId>) {
    let radius = doubtful.iter().map(|&vertex| hops[vertex as usize]).max().unwrap_or(0);
    doubtful.retain(|&vertex| hops[vertex as usize] + radius > limit);
}
