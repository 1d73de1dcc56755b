//! A small backbone of a club: members that carry a short path between every two members, so that any of the others
//! can go and a club remains. Daemi, Borrero and Balasundaram call it a latency-s connected dominating set.

use crate::graph::{Compact, VertexId};
use crate::order::Ordered;
use crate::search::bits::{BitMatrix, Bits};
use crate::search::{Context, Search};

/// Shrinking only strengthens a cut, so it ends after this much work, and is not begun on a huge club.
const MOST_WORK: u64 = 100_000_000;
const LARGEST_CLUB: usize = 10_000;

/// A minimal backbone of `club`, in rising order. Members of low `value` are the first to be left out.
pub fn backbone(
    club: &Compact,
    hops: usize,
    value: impl Fn(VertexId) -> f64,
    context: &mut Context<'_>,
) -> Search<Vec<VertexId>> {
    if club.vertex_count() > LARGEST_CLUB {
        return Ok(club.vertices().collect());
    }
    let mut order: Vec<(f64, VertexId)> = club.vertices().map(|member| (value(member), member)).collect();
    order.order_by_key(|own| own.0);
    let mut test = Test::new(club, hops);
    let mut carriers = vec![true; club.vertex_count()];
    // Most members can go, so they are tried in blocks that double on success and halve on failure.
    let (mut rest, mut block, limit) = (&order[..], 1, context.work() + MOST_WORK);
    while !rest.is_empty() && context.work() < limit {
        let (tried, others) = rest.split_at(block.min(rest.len()));
        tried.iter().for_each(|&(_, member)| carriers[member as usize] = false);
        if test.carries_all(&carriers, context)? {
            (rest, block) = (others, 2 * tried.len());
        } else {
            tried.iter().for_each(|&(_, member)| carriers[member as usize] = true);
            (rest, block) = if tried.len() == 1 { (others, 1) } else { (rest, tried.len() / 2) };
        }
    }
    Ok(club.vertices().filter(|&member| carriers[member as usize]).collect())
}

struct Test<'club> {
    club: &'club Compact,
    hops: usize,
    adjacent: BitMatrix,
    near: BitMatrix,
    further: BitMatrix,
    steps: Vec<VertexId>,
}

impl<'club> Test<'club> {
    fn new(club: &'club Compact, hops: usize) -> Self {
        let mut adjacent = BitMatrix::new(club.vertex_count());
        for member in club.vertices() {
            club.neighbours(member).iter().chain([&member]).for_each(|&other| adjacent.row_mut(member).add(other));
        }
        let hops = hops.min(club.vertex_count());
        Self { club, hops, near: adjacent.clone(), further: adjacent.clone(), adjacent, steps: Vec::new() }
    }

    /// Whether every two members have a short path with only carriers inside it.
    fn carries_all(&mut self, carriers: &[bool], context: &mut Context<'_>) -> Search<bool> {
        for hop in 1..self.hops {
            let from = if hop == 1 { &self.adjacent } else { &self.near };
            let mut all_full = true;
            for member in self.club.vertices() {
                self.steps.clear();
                self.steps.extend(self.club.neighbours(member).iter().filter(|&&other| carriers[other as usize]));
                from.unite_rows(member, &self.steps, self.further.row_mut(member));
                context.spend(10 + 2 * self.club.degree(member) + self.steps.len() * from.width() / 4)?;
                all_full = all_full && self.further.row(member).size() == carriers.len();
                if !all_full && hop + 1 == self.hops {
                    return Ok(false);
                }
            }
            if all_full {
                break;
            }
            std::mem::swap(&mut self.near, &mut self.further);
        }
        Ok(true)
    }
}
