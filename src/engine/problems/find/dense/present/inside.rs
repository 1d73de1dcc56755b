//! A set of vertices with the edges between them, and the marks that it can carry.

use std::cmp::Reverse;

use super::super::check::{missing_pairs, pieces};
use super::super::fans::is_joined;
use super::super::group::Dense;
use crate::answer::{Aside, Mark, Role};
use crate::graph::{Compact, Graph, VertexId};
use crate::order::Ordered;
use crate::search::story::Phrase;

/// More dashes would bury the group.
const MOST_DASHES: u64 = 400;
/// There are no more colours.
const MOST_PIECES: usize = 6;
/// A larger number does not fit a badge.
const LARGEST_BADGE: usize = 99;

/// Its own vertices are places in `members`. Marks and phrases hold those of the whole graph.
pub struct Inside<'source> {
    pub dense: &'source Dense,
    named: &'source Graph,
    members: &'source [VertexId],
    pub graph: Compact,
}

impl<'source> Inside<'source> {
    /// `members` are in rising order.
    pub fn new(dense: &'source Dense, named: &'source Graph, members: &'source [VertexId]) -> Self {
        Self { dense, named, members, graph: dense.graph.subgraph(members) }
    }

    pub fn size(&self) -> usize {
        self.members.len()
    }

    pub fn place(&self, member: VertexId) -> VertexId {
        self.members.partition_point(|&other| other < member) as VertexId
    }

    pub fn in_whole(&self, places: &[VertexId]) -> Vec<VertexId> {
        places.iter().map(|&place| self.members[place as usize]).collect()
    }

    pub fn misses(&self, place: VertexId) -> usize {
        self.size() - 1 - self.graph.degree(place)
    }

    /// The others to which this member has no edge.
    pub fn strangers(&self, place: VertexId) -> impl Iterator<Item = VertexId> {
        self.graph.vertices().filter(move |&other| other != place && !is_joined(&self.graph, place, other))
    }

    /// Words that go on, in which each `@` stands for a list of places.
    pub fn and(&self, opening: Phrase, words: impl Into<String>, lists: &[&[VertexId]]) -> Phrase {
        let lists: Vec<Vec<VertexId>> = lists.iter().map(|list| self.in_whole(list)).collect();
        opening.and(words, &lists.iter().map(Vec::as_slice).collect::<Vec<_>>())
    }

    pub fn aside(&self, phrase: &Phrase, marks: impl IntoIterator<Item = Mark>) -> Aside {
        Aside::new(phrase.to_sentence(self.named), marks.into_iter().collect())
    }

    /// There is no mark without vertices, as it would only fill the legend.
    pub fn mark(&self, role: Role, label: impl Into<String>, places: &[VertexId]) -> Option<Mark> {
        (!places.is_empty()).then(|| Mark::new(role, label, &self.in_whole(places)))
    }

    pub fn has_too_many_dashes(&self) -> bool {
        missing_pairs(&self.graph) > MOST_DASHES
    }

    /// Every pair without an edge, unless they are too many.
    pub fn dashes(&self) -> Option<Mark> {
        let of =
            |place| self.strangers(place).filter(move |&other| other > place).flat_map(move |other| [place, other]);
        let ends = (!self.has_too_many_dashes()).then(|| self.graph.vertices().flat_map(of).collect::<Vec<_>>())?;
        self.mark(Role::Missing, "missing edge", &ends)
    }

    /// As [`Self::dashes`], for one member.
    pub fn dashes_of(&self, place: VertexId) -> Option<Mark> {
        let ends: Vec<VertexId> = self.strangers(place).flat_map(|other| [place, other]).collect();
        self.mark(Role::Missing, "its missing edges", &ends).filter(|_| self.misses(place) as u64 <= MOST_DASHES)
    }

    /// On each member, how many it misses.
    pub fn badges(&self, label: &str) -> Vec<Mark> {
        let mut places: Vec<VertexId> = self.graph.vertices().collect();
        places.order_by_key(|&place| Reverse(self.misses(place)));
        if places.first().is_some_and(|&place| self.misses(place) > LARGEST_BADGE) {
            return Vec::new();
        }
        let alike = places.chunk_by(|&first, &second| self.misses(first) == self.misses(second));
        alike.filter_map(|alike| self.mark(Role::Count(self.misses(alike[0]) as u8), label, alike)).collect()
    }

    /// The number of components, and a mark for each if there are several. The smallest share the last mark.
    pub fn pieces(&self) -> (usize, Vec<Mark>) {
        let mut pieces = pieces(&self.graph);
        let count = pieces.len();
        pieces.order_by_key(|piece| Reverse(piece.len()));
        let rest = pieces.split_off(count.min(MOST_PIECES - 1)).concat();
        let mark = |(piece, number): (&Vec<VertexId>, u8)| match usize::from(number) {
            MOST_PIECES if count > MOST_PIECES => self.mark(Role::Ring(number), "the other pieces", piece),
            _ => self.mark(Role::Ring(number), format!("piece {number}"), piece),
        };
        (count, pieces.iter().chain([&rest]).zip(1..).filter(|_| count > 1).filter_map(mark).collect())
    }
}
