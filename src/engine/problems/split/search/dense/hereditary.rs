//! The heaviest plex, bundle or defective clique, connected or not, by branch-and-bound.

use super::super::Part;
use super::super::weights::{Haul, Prices};
use super::draft::least_edges;
use super::growing::Grower;
use crate::graph::VertexId;
use crate::problems::find::dense::model::Model;
use crate::search::bits::Bits;
use crate::search::{Context, Search};

impl Grower<'_> {
    pub fn search_hereditary(&mut self, prices: &Prices<'_>, haul: &mut Haul, context: &mut Context<'_>) -> Search {
        // A vertex without weight helps only to connect others.
        let takes_all = self.arena.rule.connected || haul.is_listing();
        let candidates = if takes_all { prices.allowed.members().collect() } else { prices.heavy() };
        self.draft.clear();
        self.extend(prices.weights, 0, prices.by_weight(candidates), haul, context)
    }

    /// Each of the candidates, which come heaviest first, fits the draft.
    fn extend(
        &mut self,
        weights: &[i64],
        weight: i64,
        mut candidates: Part,
        haul: &mut Haul,
        context: &mut Context<'_>,
    ) -> Search {
        let is_first = self.draft.members().is_empty();
        let grows = self.next(&candidates).is_some();
        if !(is_first || grows && haul.is_listing() && self.arena.overlaps) {
            haul.take(self.draft.members(), weight);
        }
        while let Some(place) = self.next(&candidates) {
            context.spend(40 + 12 * candidates.len())?;
            if haul.is_full() || !is_first && !haul.wants(weight + self.most_gain(weights, &candidates)) {
                break;
            }
            let vertex = candidates.remove(place);
            self.draft.add(vertex);
            let near = self.arena.near.row(vertex);
            let fitting: Part =
                candidates.iter().copied().filter(|&other| near.has(other) && self.draft.admits(other)).collect();
            context.spend(3 * self.arena.graph.degree(vertex) + fitting.len() * self.draft.effort())?;
            self.extend(weights, weight + weights[vertex as usize], fitting, haul, context)?;
            self.draft.remove_last();
        }
        Ok(())
    }

    /// Neighbours come first. Once they are all ruled out, little is left to gain.
    fn next(&self, candidates: &[VertexId]) -> Option<usize> {
        let may_jump = self.draft.members().is_empty() || !self.arena.rule.connected;
        let beside = candidates.iter().position(|&candidate| self.draft.links(candidate) > 0);
        beside.or((may_jump && !candidates.is_empty()).then_some(0))
    }

    #[inline(never)]
    fn most_gain(&self, weights: &[i64], candidates: &[VertexId]) -> i64 {
        let (arena, size) = (self.arena, self.draft.members().len());
        let mut rest: Part = candidates.iter().copied().take_while(|&other| weights[other as usize] > 0).collect();
        let mut colours = Colours { blocked: Vec::new(), sizes: Vec::new(), grower: self };
        let mut gain = 0;
        if let Model::Plex(s) | Model::Bundle(s) = self.model {
            // Each member may miss only a few more, and a set without edges holds at most s members.
            for &member in self.draft.members() {
                let mut room = s - (size - self.draft.links(member));
                rest.retain(|&other| {
                    let is_joined = arena.are_joined(member, other);
                    if !is_joined && room > 0 {
                        (room, gain) = (room - 1, gain + weights[other as usize]);
                    }
                    is_joined
                });
            }
            return gain
                + rest
                    .iter()
                    .filter(|&&other| colours.add(other) <= s)
                    .map(|&other| weights[other as usize])
                    .sum::<i64>();
        }
        // A candidate costs a missing edge unless it is joined to every member, and the first of its colour.
        let mut spare = self.draft.edges() - least_edges(self.model, size);
        for other in rest {
            let is_free = self.draft.links(other) == size && colours.add(other) == 1;
            if is_free || spare > 0 {
                (spare, gain) = (spare - i64::from(!is_free), gain + weights[other as usize]);
            }
        }
        gain
    }
}

/// Sets of vertices without an edge.
struct Colours<'run> {
    grower: &'run Grower<'run>,
    blocked: Vec<u64>,
    sizes: Vec<usize>,
}

impl Colours<'_> {
    /// Returns the size of the first colour that can take the vertex, with it.
    fn add(&mut self, vertex: VertexId) -> usize {
        let row = self.grower.arena.joined.row(vertex);
        for (blocked, size) in self.blocked.chunks_exact_mut(row.len()).zip(&mut self.sizes) {
            if !blocked.has(vertex) {
                blocked.unite(row);
                *size += 1;
                return *size;
            }
        }
        self.blocked.extend(row);
        self.sizes.push(1);
        1
    }
}
