//! The heaviest quasi-clique, size by size.
//!
//! The demand for edges is priced into the weights: with a price for each end of an edge, no set beats the candidates
//! whose weight plus the most ends that they can bring is highest. It branches on the candidate of highest degree,
//! where that bound is furthest from the truth.

use super::super::Part;
use super::super::arena::Arena;
use super::super::weights::{Haul, Prices, UNIT};
use super::draft::least_edges;
use crate::graph::VertexId;
use crate::problems::find::dense::model::Model;
use crate::search::bits::Bits;
use crate::search::{Context, Search};

/// How many prices a node tries.
const TRIES: usize = 6;
/// It keeps sums within 64 bits.
const HIGHEST_PRICE: i64 = 1_000 * UNIT;

struct Quasi<'run> {
    arena: &'run Arena,
    weights: &'run [i64],
    size: usize,
    needed: i64,
    members: Part,
    /// For each vertex, its edges to members, and to candidates.
    to_members: Vec<i32>,
    to_candidates: Vec<i32>,
    /// The candidates that are ruled in or out, to be put back.
    gone: Part,
    /// Each candidate's worth at a price, with the ends that it can bring in the lowest bits.
    ranked: Vec<i64>,
}

/// At the best price found: by how much the bound passes the threshold, and the worth of the last candidate in it.
struct Bound {
    price: i64,
    slack: i64,
    last: i64,
}

const END_BITS: u32 = 13;

pub fn search(arena: &Arena, model: Model, prices: &Prices<'_>, haul: &mut Haul, context: &mut Context<'_>) -> Search {
    let candidates: Part = prices.allowed.members().collect();
    let degree = |vertex: VertexId| arena.joined.row(vertex).common_size(prices.allowed) as i32;
    let mut quasi = Quasi {
        arena,
        weights: prices.weights,
        size: 0,
        needed: 0,
        members: Vec::new(),
        to_members: vec![0; arena.size()],
        to_candidates: arena.graph.vertices().map(degree).collect(),
        gone: Vec::new(),
        ranked: Vec::new(),
    };
    for size in 1..=candidates.len() {
        (quasi.size, quasi.needed) = (size, least_edges(model, size));
        if quasi.needed <= arena.graph.edge_count() as i64 {
            quasi.extend(candidates.clone(), (0, 0), UNIT / 20, haul, context)?;
        }
    }
    Ok(())
}

impl Quasi<'_> {
    fn extend(
        &mut self,
        mut candidates: Part,
        (weight, edges): (i64, i64),
        mut price: i64,
        haul: &mut Haul,
        context: &mut Context<'_>,
    ) -> Search {
        if self.members.len() == self.size {
            if edges >= self.needed
                && haul.wants(weight)
                && (!self.arena.rule.connected || self.arena.is_connected(&self.members))
            {
                haul.take(&self.members, weight);
            }
            return Ok(());
        }
        let mark = self.gone.len();
        while let Some(vertex) = self.choose(&mut candidates, haul.threshold() - weight, edges, &mut price, context)? {
            let (neighbours, links) =
                (self.arena.graph.neighbours(vertex), i64::from(self.to_members[vertex as usize]));
            neighbours.iter().for_each(|&next| self.to_members[next as usize] += 1);
            self.members.push(vertex);
            self.extend(
                candidates.clone(),
                (weight + self.weights[vertex as usize], edges + links),
                price,
                haul,
                context,
            )?;
            self.members.pop();
            neighbours.iter().for_each(|&next| self.to_members[next as usize] -= 1);
            if !haul.is_listing() {
                self.drop_lesser(vertex, &mut candidates);
            }
        }
        for vertex in self.gone.drain(mark..) {
            self.arena.graph.neighbours(vertex).iter().for_each(|&next| self.to_candidates[next as usize] += 1);
        }
        Ok(())
    }

    /// The most ends of edges that a candidate can bring.
    #[inline]
    fn ends(&self, vertex: VertexId) -> i64 {
        let others = (self.size - self.members.len() - 1) as i32;
        i64::from(2 * self.to_members[vertex as usize] + self.to_candidates[vertex as usize].min(others))
    }

    /// Drops the candidates that cannot bring more than `enough`, and takes out the one to branch on.
    #[inline(never)]
    fn choose(
        &mut self,
        candidates: &mut Part,
        enough: i64,
        edges: i64,
        price: &mut i64,
        context: &mut Context<'_>,
    ) -> Search<Option<VertexId>> {
        let room = self.size - self.members.len();
        while candidates.len() >= room {
            let Some(bound) = self.bound(candidates, enough, 2 * (self.needed - edges), *price, context)? else {
                break;
            };
            let (worth, before) = (
                |own: &Self, vertex: VertexId| own.weights[vertex as usize] + bound.price * own.ends(vertex),
                candidates.len(),
            );
            *price = bound.price;
            self.drop_where(candidates, |own, vertex| {
                let is_cut_off = own.to_members[vertex as usize] + own.to_candidates[vertex as usize] == 0;
                bound.last - worth(own, vertex) >= bound.slack
                    || (is_cut_off && own.arena.rule.connected && own.size > 1)
            });
            if candidates.len() >= room && 4 * (before - candidates.len()) <= candidates.len() {
                let merit = |&&vertex: &&VertexId| {
                    (self.to_candidates[vertex as usize] * i32::from(room > 1), worth(self, vertex))
                };
                let chosen = candidates.iter().max_by_key(merit).copied();
                self.drop_where(candidates, |_, vertex| Some(vertex) == chosen);
                return Ok(chosen);
            }
        }
        Ok(None)
    }

    /// The bound is convex in the price. Each try gives a tangent, and the next is where two of them cross.
    fn bound(
        &mut self,
        candidates: &[VertexId],
        enough: i64,
        demand: i64,
        mut price: i64,
        context: &mut Context<'_>,
    ) -> Search<Option<Bound>> {
        let room = self.size - self.members.len();
        let (mut falling, mut rising, mut best) = (None::<(i64, i64)>, None::<(i64, i64)>, None::<Bound>);
        for _ in 0..TRIES {
            context.spend(60 + 12 * candidates.len())?;
            let mut ranked = std::mem::take(&mut self.ranked);
            ranked.clear();
            ranked.extend(candidates.iter().map(|&vertex| {
                let ends = self.ends(vertex);
                (self.weights[vertex as usize] + price * ends) << END_BITS | ends
            }));
            let first = ranked.len() - room;
            ranked.select_nth_unstable(first);
            let slack = ranked[first..].iter().map(|key| key >> END_BITS).sum::<i64>() - price * demand - enough;
            let slope = ranked[first..].iter().map(|key| key & ((1 << END_BITS) - 1)).sum::<i64>() - demand;
            let last = ranked[first] >> END_BITS;
            self.ranked = ranked;
            if slack <= 0 {
                return Ok(None);
            }
            let least = best.as_ref().map_or(slack, |best| best.slack.min(slack));
            if slack == least {
                best = Some(Bound { price, slack, last });
            }
            *(if slope < 0 { &mut falling } else { &mut rising }) = Some((slack - slope * price, slope));
            price = match (falling, rising) {
                (Some((left, down)), Some((right, up))) => {
                    let crossing = ((left - right) / (up - down)).max(0);
                    if left + down * crossing > least - least / 7 {
                        break;
                    }
                    crossing
                }
                (Some(_), None) => price * 5 / 2 + UNIT / 100,
                _ if slope == 0 || price == 0 => break,
                _ if price < UNIT / 300 => 0,
                _ => price * 2 / 5,
            }
            .min(HIGHEST_PRICE);
        }
        Ok(best)
    }

    /// All sets with `vertex` have been tried. So a candidate goes if `vertex` could replace it at no loss.
    #[inline(never)]
    fn drop_lesser(&mut self, vertex: VertexId, candidates: &mut Part) {
        let (arena, others) = (self.arena, self.size - self.members.len() - 1);
        let mut strangers = arena.set_of(candidates);
        self.members.iter().filter(|_| arena.rule.connected).for_each(|&member| strangers.add(member));
        strangers.subtract(arena.joined.row(vertex));
        self.drop_where(candidates, |own, other| {
            let lead = own.to_members[vertex as usize] - own.to_members[other as usize];
            lead >= 0 && own.weights[other as usize] <= own.weights[vertex as usize] && {
                let extra = strangers.common_size(arena.joined.row(other));
                if arena.rule.connected { extra == 0 } else { extra.min(others) <= lead as usize }
            }
        });
    }

    #[inline]
    fn drop_where(&mut self, candidates: &mut Part, goes: impl Fn(&Self, VertexId) -> bool) {
        let (mut gone, graph) = (std::mem::take(&mut self.gone), &self.arena.graph);
        let mark = gone.len();
        gone.extend(candidates.extract_if(.., |&mut vertex| goes(self, vertex)));
        for &vertex in &gone[mark..] {
            graph.neighbours(vertex).iter().for_each(|&next| self.to_candidates[next as usize] -= 1);
        }
        self.gone = gone;
    }
}
