//! How a club takes in a vertex that is left out.

use super::super::Part;
use super::super::arena::Arena;
use super::super::shifting::{Change, Shifter, State};
use super::closeness::Closeness;
use crate::graph::VertexId;
use crate::search::bits::Bits;
use crate::search::chance::Chance;
use crate::search::{Context, Search};

/// How many paths a part of a partition tries to borrow.
const BORROWINGS: usize = 2;

impl Shifter for Closeness<'_> {
    fn propose(
        &mut self,
        state: &State,
        part: u32,
        vertex: VertexId,
        context: &mut Context<'_>,
    ) -> Search<Vec<Change>> {
        let near = self.arena.near.row(vertex);
        let own = state.parts[part as usize].iter().filter(|&&member| state.owner(member) == Some(part));
        let wanted: Part = own.chain(state.left_out.items()).copied().filter(|&other| near.has(other)).collect();
        context.spend(100 + 4 * (state.parts[part as usize].len() + state.left_out.items().len()))?;
        match state.overlaps {
            true => self.propose_overlapping(state, part, vertex, &wanted, context),
            false => self.propose_disjoint(state, part, vertex, &wanted, context),
        }
    }

    fn fits(&mut self, members: &[VertexId], vertex: VertexId, context: &mut Context<'_>) -> Search<bool> {
        self.admits(members, vertex, context)
    }

    fn friends<'arena>(&self, arena: &'arena Arena, vertex: VertexId) -> &'arena [u64] {
        arena.near.row(vertex)
    }

    fn keeps_only_friends(&self) -> bool {
        true
    }
}

impl Closeness<'_> {
    /// Keeps the heaviest that are near each other, and lets in all that might connect them.
    fn propose_overlapping(
        &mut self,
        state: &State,
        part: u32,
        vertex: VertexId,
        wanted: &[VertexId],
        context: &mut Context<'_>,
    ) -> Search<Vec<Change>> {
        context.spend(wanted.len() * (30 + self.arena.width() / 2))?;
        let rank = |&other: &VertexId| {
            (!state.left_out.has(other), state.weights[other as usize] * self.random.i64(128..192), other)
        };
        let mut order: Vec<_> = wanted.iter().map(rank).collect();
        order.sort_unstable();
        let (mut possible, mut kept) = (self.arena.near.row(vertex).to_vec(), 0);
        for &(_, _, other) in order.iter().rev() {
            if possible.has(other) {
                possible.intersect(self.arena.near.row(other));
                kept += state.weights[other as usize];
            }
        }
        let weight = |member: VertexId| state.weight_for(part, member);
        if kept + state.weights[vertex as usize] < state.parts[part as usize].iter().map(|&member| weight(member)).sum()
        {
            return Ok(Vec::new());
        }
        Ok(vec![vec![(part, self.trim(possible.members().collect(), weight, Some(vertex), context)?)]])
    }

    /// Where the newcomer costs the part a member, it may also borrow a short path to that one from other parts.
    fn propose_disjoint(
        &mut self,
        state: &State,
        part: u32,
        vertex: VertexId,
        wanted: &[VertexId],
        context: &mut Context<'_>,
    ) -> Search<Vec<Change>> {
        let weight = |member: VertexId| state.weights[member as usize];
        let plain = self.trim(wanted.to_vec(), weight, Some(vertex), context)?;
        let kept = self.arena.set_of(&plain);
        let is_lost = |&member: &VertexId| !kept.has(member) && !state.left_out.has(member);
        let (lost, mut changes) = (Vec::from_iter(wanted.iter().copied().filter(is_lost)), vec![vec![(part, plain)]]);
        for _ in (0..BORROWINGS).filter(|_| !lost.is_empty()) {
            let (mut members, target) = (self.arena.set_of(wanted), self.random.pick(&lost));
            let borrowed = self.borrow_path(&mut members, vertex, target, context)?;
            if borrowed.is_empty() {
                continue;
            }
            let grown = self.trim(members.members().collect(), weight, Some(vertex), context)?;
            let (taken, mut change) = (self.arena.set_of(&grown), Vec::new());
            for lender in borrowed.iter().filter(|&&other| taken.has(other)).filter_map(|&other| state.owner(other)) {
                if lender != part && change.iter().all(|&(earlier, _)| earlier != lender) {
                    let rest = state.parts[lender as usize].iter().copied().filter(|&other| !taken.has(other));
                    change.push((lender, self.trim(rest.collect(), weight, None, context)?));
                }
            }
            change.push((part, grown));
            changes.push(change);
        }
        Ok(changes)
    }

    /// Adds a random short path to `members`, and returns the vertices that are new.
    fn borrow_path(
        &mut self,
        members: &mut [u64],
        mut from: VertexId,
        to: VertexId,
        context: &mut Context<'_>,
    ) -> Search<Part> {
        let (arena, mut balls) = (self.arena, vec![self.arena.set_of(&[to])]);
        for _ in 1..arena.rule.span().unwrap_or(1).min(arena.size()) {
            let (inner, mut ball) = (&balls[balls.len() - 1], balls[balls.len() - 1].clone());
            context.spend(40 + inner.size() * (4 + arena.width() / 2))?;
            inner.members().for_each(|vertex| ball.unite(arena.joined.row(vertex)));
            balls.push(ball);
        }
        let mut borrowed = Vec::new();
        while let Some(ball) = balls.pop().filter(|_| !arena.are_joined(from, to)) {
            let steps: Part = arena.graph.neighbours(from).iter().copied().filter(|&next| ball.has(next)).collect();
            let own: Part = steps.iter().copied().filter(|&next| members.has(next)).collect();
            let choices = if own.is_empty() || self.random.below(4) == 0 { steps } else { own };
            from = self.random.pick(&choices);
            borrowed.extend((!members.has(from)).then_some(from));
            members.add(from);
        }
        Ok(borrowed)
    }
}
