//! What a search for heavy parts is given, and what it brings back.

use super::super::Part;
use super::UNIT;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::bits::Bits;
use crate::search::{Context, Search};

/// A part must pass [`UNIT`] by this much to be worth adding, as the program's own tolerance is nearly that.
const WORTH_ADDING: i64 = UNIT / 200_000;
/// A search for the heaviest part ends once it has so many that are heavy enough.
const MOST_FINDS: usize = 40;
/// A list holds at most so many parts, and members.
const LONGEST_LIST: usize = 400_000;
const MOST_MEMBERS: usize = 8_000_000;

/// What depends on the kind of part.
pub trait Pricer {
    /// Some heavy parts, by a quick search.
    fn guess(&mut self, prices: &Prices<'_>, context: &mut Context<'_>) -> Search<Vec<Part>>;

    /// Hands in every part that the haul wants. Where parts may overlap, one that holds it will do instead.
    fn search(&mut self, prices: &Prices<'_>, haul: &mut Haul, context: &mut Context<'_>) -> Search;

    /// Adds what else fits to a part that may overlap others. The program then needs fewer parts to settle.
    fn enlarge(&mut self, _part: &mut Part, _context: &mut Context<'_>) -> Search {
        Ok(())
    }
}

pub struct Prices<'run> {
    /// For each vertex, in units of which [`UNIT`] make 1.
    pub weights: &'run [i64],
    pub allowed: &'run [u64],
    /// The vertices that must be covered.
    pub rows: &'run [VertexId],
    /// The parts that the program now uses.
    pub used: &'run [&'run [VertexId]],
    /// How many guesses are enough, and how hard to try, from 1.
    pub wanted: usize,
    pub effort: usize,
}

impl Prices<'_> {
    pub fn weight(&self, members: &[VertexId]) -> i64 {
        members.iter().map(|&member| self.weights[member as usize]).sum()
    }

    pub fn is_heavy(&self, members: &[VertexId]) -> bool {
        is_heavy(self.weight(members))
    }

    /// The allowed vertices of positive weight.
    pub fn heavy(&self) -> Vec<VertexId> {
        self.allowed.members().filter(|&vertex| self.weights[vertex as usize] > 0).collect()
    }

    /// The heaviest first.
    pub fn by_weight(&self, mut vertices: Vec<VertexId>) -> Vec<VertexId> {
        vertices.order_by_key(|&vertex| -self.weights[vertex as usize]);
        vertices
    }
}

#[inline]
pub fn is_heavy(weight: i64) -> bool {
    weight > UNIT + WORTH_ADDING
}

pub struct Haul {
    /// Only heavier parts are wanted. Unless all are listed, it rises with each find.
    threshold: i64,
    is_listing: bool,
    members: usize,
    pub parts: Vec<Part>,
}

impl Haul {
    pub fn heaviest_above(threshold: i64) -> Self {
        Self { threshold, is_listing: false, members: 0, parts: Vec::new() }
    }

    pub fn all_above(threshold: i64) -> Self {
        Self { is_listing: true, ..Self::heaviest_above(threshold) }
    }

    pub fn is_listing(&self) -> bool {
        self.is_listing
    }

    #[inline]
    pub fn threshold(&self) -> i64 {
        self.threshold
    }

    #[inline]
    pub fn wants(&self, weight: i64) -> bool {
        weight > self.threshold
    }

    /// Once it is full it wants nothing, so that the search soon ends, and proves nothing.
    pub fn is_full(&self) -> bool {
        self.threshold == i64::MAX / 4
    }

    pub fn take(&mut self, members: &[VertexId], weight: i64) {
        if self.wants(weight) {
            self.parts.push(members.to_vec());
            self.members += members.len();
            if self.members > MOST_MEMBERS
                || self.parts.len() >= if self.is_listing { LONGEST_LIST } else { MOST_FINDS }
            {
                self.threshold = i64::MAX / 4;
            } else if !self.is_listing {
                self.threshold = weight;
            }
        }
    }
}
