//! Which members of a set are close enough to each other, given that only the set may connect them.
//!
//! Clubs and connected distance-cliques differ only here. In both, taking members away never brings two closer.

use fastrand::Rng;

use super::super::Part;
use super::super::arena::{Arena, within_hops};
use crate::graph::{NO_VERTEX, VertexId};
use crate::order::Ordered;
use crate::problems::find::dense::check::pieces;
use crate::problems::split::rule::Shape;
use crate::search::bits::{BitMatrix, Bits, full, ones};
use crate::search::{Context, Search};

pub struct Closeness<'arena> {
    pub arena: &'arena Arena,
    pub random: Rng,
    scratch: Vec<VertexId>,
}

/// The members of `all` that a row lacks.
pub fn lacking<'set>(row: &'set [u64], all: &'set [u64]) -> impl Iterator<Item = u32> {
    let words = all.iter().zip(row).zip(0_u32..);
    words.flat_map(|((all, row), index)| ones(all & !row).map(move |bit| 64 * index + bit))
}

impl<'arena> Closeness<'arena> {
    pub fn new(arena: &'arena Arena) -> Self {
        Self { arena, random: Rng::with_seed(1), scratch: vec![NO_VERTEX; arena.size()] }
    }

    /// The most hops between two members inside a part.
    pub fn inner_hops(&self) -> usize {
        if let Shape::Club(s) = self.arena.rule.shape { s } else { self.arena.size() }
    }

    /// By places among the members.
    pub fn measure(&mut self, members: &[VertexId], context: &mut Context<'_>) -> Search<BitMatrix> {
        let (arena, count) = (self.arena, members.len());
        context.spend(100 + members.iter().map(|&member| 4 + 3 * arena.graph.degree(member) / 2).sum::<usize>())?;
        let inside = arena.graph.induced(members, &mut self.scratch);
        if let Shape::Club(s) = arena.rule.shape {
            return within_hops(&inside, s, context);
        }
        let mut close = BitMatrix::new(count);
        for piece in pieces(&inside) {
            for &place in &piece {
                context.spend(2 * piece.len())?;
                let (near, row) = (arena.near.row(members[place as usize]), close.row_mut(place));
                for &other in &piece {
                    row[other as usize / 64] |= u64::from(near.has(members[other as usize])) << (other % 64);
                }
            }
        }
        Ok(close)
    }

    pub fn is_part(&mut self, members: &[VertexId], context: &mut Context<'_>) -> Search<bool> {
        let close = self.measure(members, context)?;
        Ok((0..members.len() as u32).all(|place| close.row(place).size() == members.len()))
    }

    /// Whether the vertex can join this part as it is. A newcomer lengthens no path, so one search tells.
    pub fn admits(&self, members: &[VertexId], vertex: VertexId, context: &mut Context<'_>) -> Search<bool> {
        let (arena, near) = (self.arena, self.arena.near.row(vertex));
        context.spend(10 + members.len())?;
        if !members.iter().all(|&member| near.has(member)) {
            return Ok(false);
        }
        let (mut unreached, mut queue, mut next) = (arena.set_of(members), vec![(vertex, 0)], 0);
        while let Some(&(from, hops)) = queue.get(next).filter(|&&(_, hops)| hops < self.inner_hops()) {
            context.spend(10 + 2 * arena.graph.degree(from))?;
            for &to in arena.graph.neighbours(from) {
                if unreached.has(to) {
                    unreached.discard(to);
                    queue.push((to, hops + 1));
                }
            }
            next += 1;
        }
        Ok(queue.len() > members.len())
    }

    /// Shrinks a set to a part, keeping the root and as much weight as it can.
    #[inline(never)]
    pub fn trim(
        &mut self,
        mut members: Part,
        weight: impl Fn(VertexId) -> i64,
        root: Option<VertexId>,
        context: &mut Context<'_>,
    ) -> Search<Part> {
        loop {
            let (close, count) = (self.measure(&members, context)?, members.len());
            let mut kept = full(count);
            match members.iter().position(|&member| Some(member) == root).map(|place| close.row(place as u32)) {
                Some(row) if row.size() < count => kept.intersect(row),
                _ => self.evict(
                    &close,
                    &Vec::from_iter(members.iter().map(|&member| weight(member))),
                    &mut kept,
                    context,
                )?,
            }
            if kept.size() == count {
                return Ok(members);
            }
            members = kept.members().map(|place| members[place as usize]).collect();
        }
    }

    /// Takes out those that are far from the most weight for their own. The rest must be measured again.
    fn evict(&mut self, close: &BitMatrix, weights: &[i64], kept: &mut [u64], context: &mut Context<'_>) -> Search {
        let mut troubled: Vec<u32> = kept.members().filter(|&place| close.row(place).size() < weights.len()).collect();
        let (mut own, mut far) = (vec![0.0; weights.len()], vec![0.0; weights.len()]);
        let token = weights.iter().fold(1, |most, &weight| weight.max(most)) as f32 / 500.0;
        for &place in &troubled {
            own[place as usize] = weights[place as usize] as f32 + token * (1.0 + self.random.f32());
        }
        for &place in &troubled {
            context.spend(20 + 3 * (weights.len() - close.row(place).size()))?;
            far[place as usize] = lacking(close.row(place), kept).map(|other| own[other as usize]).sum();
        }
        for round in 0..troubled.len() {
            context.spend(20 + 6 * troubled.len())?;
            troubled.retain(|&place| kept.has(place) && (round == 0 || far[place as usize] > token / 2.0));
            let ratio = |place: u32| far[place as usize] / own[place as usize];
            let Some(&worst) = troubled.iter().max_by(|&&first, &&second| ratio(first).total_cmp(&ratio(second)))
            else {
                break;
            };
            kept.discard(worst);
            lacking(close.row(worst), kept).for_each(|other| far[other as usize] -= own[worst as usize]);
        }
        Ok(())
    }

    /// Takes shared vertices out of a cover's parts wherever those stay valid.
    pub fn thin(&mut self, parts: &mut [Part], context: &mut Context<'_>) -> Search {
        let (arena, mut holders) = (self.arena, vec![0; self.arena.size()]);
        parts.iter().flatten().for_each(|&member| holders[member as usize] += 1);
        parts.order_by_key(Vec::len);
        for index in (0..2 * parts.len()).map(|index| index % parts.len()).collect::<Vec<_>>() {
            let mut inside = arena.set_of(&parts[index]);
            let mut shared: Part = inside.members().filter(|&member| holders[member as usize] > 1).collect();
            shared.order_by_key(|&member| arena.joined.row(member).common_size(&inside));
            let mut batches = vec![&shared[..]];
            while let Some(batch) = batches.pop().filter(|batch| !batch.is_empty()) {
                batch.iter().for_each(|&member| inside.discard(member));
                let rest: Part = inside.members().collect();
                if self.is_part(&rest, context)? {
                    batch.iter().for_each(|&member| holders[member as usize] -= 1);
                    parts[index] = rest;
                } else {
                    batch.iter().for_each(|&member| inside.add(member));
                    let (first, second) = batch.split_at(batch.len() / 2);
                    batches.extend([second, first].into_iter().filter(|_| batch.len() > 1));
                }
            }
        }
        Ok(())
    }

    /// Disjoint parts that hold most of what a cover holds.
    pub fn untangle(&mut self, cover: &[Part], context: &mut Context<'_>) -> Search<Vec<Part>> {
        let (mut parts, mut is_taken) = (cover.to_vec(), vec![false; self.arena.size()]);
        let mut holders = vec![0; self.arena.size()];
        cover.iter().flatten().for_each(|&member| holders[member as usize] += 1);
        self.thin(&mut parts, context)?;
        parts.order_by_key(Vec::len);
        for part in &mut parts {
            part.retain(|&member| !is_taken[member as usize]);
            let weight = |member: VertexId| if holders[member as usize] == 1 { 50 } else { 1 };
            *part = self.trim(std::mem::take(part), weight, None, context)?;
            part.iter().for_each(|&member| is_taken[member as usize] = true);
        }
        Ok(parts)
    }
}
