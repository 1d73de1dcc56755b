//! Keeps too few parts, all valid, and shifts them towards the vertices that they leave out. A vertex gains weight
//! for as long as it is left out, until it is worth the loss of others.

use fastrand::Rng;

use super::Part;
use super::arena::Arena;
use super::roster::Roster;
use crate::graph::VertexId;
use crate::search::bits::Bits;
use crate::search::chance::Chance;
use crate::search::{Context, Search};

/// New members for some parts, by their numbers.
pub type Change = Vec<(u32, Part)>;

/// What depends on the kind of part.
pub trait Shifter {
    /// Some ways to take a vertex that is left out into this part.
    fn propose(&mut self, state: &State, part: u32, vertex: VertexId, context: &mut Context<'_>)
    -> Search<Vec<Change>>;

    /// Whether the vertex can join the part as it is.
    fn fits(&mut self, members: &[VertexId], vertex: VertexId, context: &mut Context<'_>) -> Search<bool>;

    /// The vertices that are likely to stay in a part that this one joins.
    fn friends<'arena>(&self, arena: &'arena Arena, vertex: VertexId) -> &'arena [u64];

    fn keeps_only_friends(&self) -> bool {
        false
    }
}

pub struct State {
    pub parts: Vec<Part>,
    pub overlaps: bool,
    pub weights: Vec<i64>,
    pub left_out: Roster,
    /// How many parts hold each vertex, and the exclusive or of their numbers.
    holders: Vec<(u32, u32)>,
    /// The weight of the vertices that each part alone holds.
    worth: Vec<i64>,
}

pub struct Shifting {
    state: State,
    changed_at: Vec<u64>,
    step: u64,
    random: Rng,
}

impl State {
    /// The part that alone holds the vertex.
    #[inline]
    pub fn owner(&self, vertex: VertexId) -> Option<u32> {
        let (count, sole) = self.holders[vertex as usize];
        (count == 1).then_some(sole)
    }

    /// What the vertex adds to this part: nothing, if the others may hold it and do.
    #[inline]
    pub fn weight_for(&self, part: u32, vertex: VertexId) -> i64 {
        let counts = !self.overlaps || self.left_out.has(vertex) || self.owner(vertex) == Some(part);
        if counts { self.weights[vertex as usize] } else { 0 }
    }

    fn gain(&self, change: &Change) -> i64 {
        let gain = |(part, members): &(u32, Part)| {
            members.iter().map(|&member| self.weight_for(*part, member)).sum::<i64>() - self.worth[*part as usize]
        };
        change.iter().map(gain).sum()
    }

    fn hold(&mut self, part: u32, vertex: VertexId) {
        let ((count, sole), weight) = (self.holders[vertex as usize], self.weights[vertex as usize]);
        if count == 0 {
            self.left_out.remove(vertex);
            self.worth[part as usize] += weight;
        } else if count == 1 {
            self.worth[sole as usize] -= weight;
        }
        self.holders[vertex as usize] = (count + 1, sole ^ part);
        self.parts[part as usize].push(vertex);
    }

    fn replace(&mut self, part: u32, members: &[VertexId]) {
        while let Some(vertex) = self.parts[part as usize].pop() {
            let (count, all) = self.holders[vertex as usize];
            if count == 1 {
                self.left_out.add(vertex);
            } else if count == 2 {
                self.worth[(all ^ part) as usize] += self.weights[vertex as usize];
            }
            self.holders[vertex as usize] = (count - 1, all ^ part);
        }
        self.worth[part as usize] = 0;
        members.iter().for_each(|&vertex| self.hold(part, vertex));
    }
}

impl Shifting {
    pub fn new(arena: &Arena, parts: &[Part], overlaps: bool, weights: &[i64]) -> Self {
        let mut state = State {
            parts: vec![Vec::new(); parts.len()],
            overlaps,
            weights: weights.to_vec(),
            left_out: Roster::full(arena.size()),
            holders: vec![(0, 0); arena.size()],
            worth: vec![0; parts.len()],
        };
        parts.iter().zip(0..).for_each(|(members, part)| state.replace(part, members));
        Self { state, changed_at: vec![0; parts.len()], step: 1, random: Rng::with_seed(parts.len() as u64) }
    }

    pub fn weights(&self) -> &[i64] {
        &self.state.weights
    }

    pub fn part_count(&self) -> usize {
        self.state.parts.len()
    }

    /// Goes on until at most `goal` parts, 1 or more, hold every vertex.
    pub fn reach(
        &mut self,
        arena: &Arena,
        shifter: &mut impl Shifter,
        goal: usize,
        context: &mut Context<'_>,
    ) -> Search<Vec<Part>> {
        let state = &mut self.state;
        while state.parts.len() > goal {
            let last = state.parts.len() - 1;
            let (lightest, moved) = ((0..=last).min_by_key(|&part| state.worth[part]), state.parts[last].clone());
            state.replace(lightest.unwrap_or(last) as u32, &moved);
            state.replace(last as u32, &[]);
            state.parts.pop();
        }
        self.absorb(arena, shifter, context)?;
        while !self.state.left_out.items().is_empty() {
            self.shift(arena, shifter, context)?;
        }
        Ok(self.state.parts.iter().filter(|part| !part.is_empty()).cloned().collect())
    }

    #[inline(never)]
    fn shift(&mut self, arena: &Arena, shifter: &mut impl Shifter, context: &mut Context<'_>) -> Search {
        self.step += 1;
        let vertex = self.random.pick(self.state.left_out.items());
        let (weight, mut best) = (self.state.weights[vertex as usize], None::<(i64, Change)>);
        let bearable = if self.state.overlaps { -weight } else { -3 * weight };
        let friends = shifter.friends(arena, vertex);
        let waiting = self.state.left_out.items().iter().filter(|&&other| friends.has(other));
        let prize: i64 = waiting.map(|&other| self.state.weights[other as usize]).sum();
        for (loss, part) in self.likely_parts(arena, friends, vertex, context)? {
            if shifter.keeps_only_friends()
                && prize - loss < best.as_ref().map_or(bearable, |&(gain, _)| bearable.max(gain + 1))
            {
                continue;
            }
            for change in shifter.propose(&self.state, part, vertex, context)? {
                let gain = self.state.gain(&change);
                if best.as_ref().is_none_or(|&(best, _)| gain > best) {
                    best = Some((gain, change));
                }
            }
            if best.as_ref().is_some_and(|&(gain, _)| gain >= weight) {
                break;
            }
        }
        if let Some((gain, change)) = best.filter(|&(gain, _)| gain >= bearable) {
            for (part, members) in change {
                self.state.replace(part, &members);
                if gain < weight {
                    self.changed_at[part as usize] = self.step;
                }
            }
            self.absorb(arena, shifter, context)?;
        }
        self.state.left_out.items().iter().for_each(|&vertex| self.state.weights[vertex as usize] += 1);
        Ok(())
    }

    /// The few parts that seem to lose least by taking the vertex, with the weight of their members that are no friends.
    fn likely_parts(
        &mut self,
        arena: &Arena,
        friends: &[u64],
        vertex: VertexId,
        context: &mut Context<'_>,
    ) -> Search<Vec<(i64, u32)>> {
        let (state, count) = (&self.state, self.state.parts.len());
        context.spend(300 + 12 * count + 4 * friends.size())?;
        let (mut losses, mut is_beside) = (state.worth[..count].to_vec(), vec![state.overlaps; count]);
        for (friend, part) in friends.members().filter_map(|friend| Some((friend, state.owner(friend)?))) {
            losses[part as usize] -= state.weights[friend as usize];
            is_beside[part as usize] |= arena.are_joined(vertex, friend);
        }
        let rested = (0..count).filter(|&part| count < 3 || self.changed_at[part] + 1 < self.step);
        let noisy = |part: usize| {
            let spread = if is_beside[part] { 1 } else { 1 + state.weights[vertex as usize] };
            (256 * losses[part] + spread * i64::from(self.random.u8(..)), part as u32)
        };
        let (mut ranked, most) = (rested.map(noisy).collect::<Vec<_>>(), if state.overlaps { 3 } else { 6 });
        if ranked.len() > most {
            ranked.select_nth_unstable(most);
            ranked.truncate(most);
        }
        ranked.sort_unstable();
        Ok(ranked.into_iter().map(|(_, part)| (losses[part as usize], part)).collect())
    }

    /// Lets every vertex that is left out join a neighbour's part, if it fits as it is.
    fn absorb(&mut self, arena: &Arena, shifter: &mut impl Shifter, context: &mut Context<'_>) -> Search {
        let (mut before, mut beside) = (usize::MAX, Vec::new());
        while !self.state.overlaps && self.state.left_out.items().len() < before {
            let mut waiting = self.state.left_out.items().to_vec();
            self.random.mix(&mut waiting);
            before = waiting.len();
            for vertex in waiting {
                context.spend(40 + 8 * arena.graph.degree(vertex))?;
                beside.clear();
                beside.extend(arena.graph.neighbours(vertex).iter().filter_map(|&next| self.state.owner(next)));
                beside.sort_unstable();
                beside.dedup();
                self.random.mix(&mut beside);
                for &part in &beside {
                    if shifter.fits(&self.state.parts[part as usize], vertex, context)? {
                        self.state.hold(part, vertex);
                        break;
                    }
                }
            }
        }
        Ok(())
    }
}
