//! The follower who seeds a rumour: from memory, greedily, and only then exactly.

use super::super::sample::Sample;
use super::forest::Forest;
use super::memory::Memory;
use crate::graph::VertexId;
use crate::search::game::{Follower, Harm, Opponent, Position, Reply};
use crate::search::{Context, Search};

pub struct Spreader<'sample> {
    forest: Forest<'sample>,
    count: usize,
    copies: Harm,
    memory: Memory,
}

/// The search for seeds against one plan.
struct Seeding<'run> {
    deleted: &'run [VertexId],
    seeds: Vec<VertexId>,
    enough: Harm,
    best: (Harm, Vec<VertexId>),
}

impl<'sample> Spreader<'sample> {
    pub fn new(sample: &'sample Sample, count: usize, context: &mut Context<'_>) -> Search<Self> {
        let copies = sample.vertex_count as Harm * sample.parents.len() as Harm;
        Ok(Self { forest: Forest::new(sample, context)?, count, copies, memory: Memory::new(sample.vertex_count) })
    }

    /// Seeds by the most gain times its factor. Also returns what no seeds pass.
    fn greedy(
        &mut self,
        deleted: &[VertexId],
        factor: impl Fn(VertexId) -> Harm,
        context: &mut Context<'_>,
    ) -> Search<(Vec<VertexId>, Harm)> {
        let (mut seeds, mut reached, mut ceiling) = (Vec::new(), 0, self.copies);
        while seeds.len() < self.count {
            let gains = self.forest.gains(deleted, &seeds, context)?;
            let mut largest = gains.clone();
            largest.sort_unstable();
            ceiling = ceiling.min(reached + largest.iter().rev().take(self.count).sum::<Harm>());
            let best = (0..gains.len() as VertexId).max_by_key(|&vertex| gains[vertex as usize] * factor(vertex));
            let Some(seed) = best.filter(|&seed| gains[seed as usize] > 0) else { break };
            reached += gains[seed as usize];
            seeds.push(seed);
        }
        Ok((seeds, ceiling))
    }

    /// The best seeds, or any that reach `enough`.
    fn search(&mut self, deleted: &[VertexId], enough: Harm, context: &mut Context<'_>) -> Search<Reply> {
        let mut seeding = Seeding { deleted, seeds: Vec::new(), enough, best: (0, Vec::new()) };
        self.extend(&mut seeding, 0, None, context)?;
        self.forest.spread(deleted, &seeding.best.1, context)
    }

    /// Gains only fall as seeds are added, so the largest few bound what is to come.
    fn extend(
        &mut self,
        seeding: &mut Seeding<'_>,
        reached: Harm,
        open: Option<&[(Harm, VertexId)]>,
        context: &mut Context<'_>,
    ) -> Search {
        if reached > seeding.best.0 {
            seeding.best = (reached, seeding.seeds.clone());
        }
        let room = self.count - seeding.seeds.len();
        if room == 0 {
            return Ok(());
        }
        let gains = self.forest.gains(seeding.deleted, &seeding.seeds, context)?;
        let mut open: Vec<(Harm, VertexId)> = match open {
            Some(open) => open.iter().map(|&(_, vertex)| (gains[vertex as usize], vertex)).collect(),
            None => gains.into_iter().zip(0..).collect(),
        };
        open.retain(|own| own.0 > 0);
        open.sort_unstable();
        while seeding.best.0 < seeding.enough.min(reached + open.iter().rev().take(room).map(|own| own.0).sum::<Harm>())
            && let Some((gain, vertex)) = open.pop()
        {
            seeding.seeds.push(vertex);
            self.extend(seeding, reached + gain, Some(&open), context)?;
            seeding.seeds.pop();
        }
        Ok(())
    }
}

impl Opponent for Spreader<'_> {
    fn best_reply(&mut self, deleted: &[VertexId], context: &mut Context<'_>) -> Search<Reply> {
        self.search(deleted, self.copies, context)
    }
}

impl Follower for Spreader<'_> {
    fn rough_reply(&mut self, deleted: &[VertexId], context: &mut Context<'_>) -> Search<(Reply, Harm)> {
        let (seeds, ceiling) = self.greedy(deleted, |_| 1, context)?;
        Ok((self.forest.spread(deleted, &seeds, context)?, ceiling))
    }

    fn reply(&mut self, position: &Position, level: Harm, context: &mut Context<'_>) -> Search<Reply> {
        let (deleted, known) = (&position.taken, self.memory.sturdiest(position, level, context)?);
        let left = |reply: &Reply| reply.harm - position.most_loss(&position.targets(reply));
        let mut reply = match known {
            Some(known) if left(&known) >= level => return Ok(known),
            Some(known) => self.forest.spread(deleted, &known.picks, context)?,
            None => Reply::default(),
        };
        // A new plan is worth a new look for seeds that end its branch.
        if reply.harm < level || (position.is_new && left(&reply) < level) {
            let (seeds, _) = self.greedy(deleted, |vertex| if position.is_open(vertex) { 3 } else { 5 }, context)?;
            let mut fresh = self.forest.spread(deleted, &seeds, context)?;
            if fresh.harm.max(reply.harm) < level {
                fresh = self.search(deleted, level, context)?;
            }
            self.memory.add(self.forest.spread(&[], &fresh.picks, context)?);
            if reply.harm < level || (fresh.harm >= level && left(&fresh) > left(&reply)) {
                reply = fresh;
            }
        }
        Ok(reply)
    }
}
