//! All scenarios side by side, as who hears from whom. A copy of a vertex is that vertex in one scenario.

use super::super::sample::Sample;
use crate::graph::{NO_VERTEX, VertexId};
use crate::search::game::{Harm, Reply};
use crate::search::{Context, Search};

pub struct Forest<'sample> {
    sample: &'sample Sample,
    /// The listeners of each copy.
    starts: Vec<u32>,
    listeners: Vec<VertexId>,
    /// The vertices that a rumour does not pass into: deleted ones, and seeds.
    is_closed: Vec<bool>,
    /// What one scenario has reached, each with the place of the one that told it, and how many it tells in turn.
    reached: Vec<(VertexId, u32, u32)>,
    losses: Vec<Harm>,
}

impl<'sample> Forest<'sample> {
    pub fn new(sample: &'sample Sample, context: &mut Context<'_>) -> Search<Self> {
        let count = sample.vertex_count;
        let (mut starts, mut listeners) = (vec![0], Vec::new());
        for parents in &sample.parents {
            context.spend(40 * count)?;
            let mut arcs: Vec<(VertexId, VertexId)> =
                parents.iter().copied().zip(0..).filter(|arc| arc.0 != NO_VERTEX).collect();
            arcs.sort_unstable();
            let mut arcs = arcs.into_iter().peekable();
            for vertex in 0..count as VertexId {
                listeners.extend(std::iter::from_fn(|| arcs.next_if(|arc| arc.0 == vertex)).map(|arc| arc.1));
                starts.push(listeners.len() as u32);
            }
        }
        Ok(Self {
            sample,
            starts,
            listeners,
            is_closed: vec![false; count],
            reached: Vec::new(),
            losses: vec![0; count],
        })
    }

    /// How many copies the seeds reach. A vertex's loss is the copies that hear through it from their nearest seed.
    #[inline(never)]
    pub fn spread(&mut self, deleted: &[VertexId], seeds: &[VertexId], context: &mut Context<'_>) -> Search<Reply> {
        let (mut reply, mut touched) = (Reply { picks: seeds.to_vec(), ..Reply::default() }, Vec::new());
        self.close(deleted, seeds, true);
        for scenario in 0..self.sample.parents.len() {
            self.walk(scenario, seeds);
            reply.harm += self.reached.len() as Harm;
            while let Some((vertex, teller, told)) = self.reached.pop() {
                touched.extend((self.losses[vertex as usize] == 0).then_some(vertex));
                self.losses[vertex as usize] += Harm::from(told);
                self.reached.get_mut(teller as usize).into_iter().for_each(|teller| teller.2 += told);
            }
        }
        self.close(deleted, seeds, false);
        reply.losses =
            touched.into_iter().map(|vertex| (vertex, std::mem::take(&mut self.losses[vertex as usize]))).collect();
        context.spend(100 + 14 * reply.harm as usize).map(|()| reply)
    }

    /// What each vertex would add to these seeds, or 0 if it is one, or deleted.
    ///
    /// A scenario is trees that hang from roots or cycles. Peeling leaves adds each copy to the one that it listens to.
    #[inline(never)]
    pub fn gains(&mut self, deleted: &[VertexId], seeds: &[VertexId], context: &mut Context<'_>) -> Search<Vec<Harm>> {
        let count = self.sample.vertex_count;
        let (mut gains, mut sizes, mut waiting) = (vec![0; count], vec![0_u32; count], vec![0_u32; count]);
        for (scenario, parents) in self.sample.parents.iter().enumerate() {
            context.spend(50 + 12 * count)?;
            self.close(deleted, seeds, true);
            self.walk(scenario, seeds);
            self.close(deleted, seeds, false);
            sizes.fill(1);
            let gone = deleted.iter().copied().chain(self.reached.drain(..).map(|own| own.0));
            gone.for_each(|vertex| sizes[vertex as usize] = 0);
            let parent = |vertex: usize, sizes: &[u32]| {
                Some(parents[vertex] as usize)
                    .filter(|&parent| sizes[vertex] > 0 && sizes.get(parent).is_some_and(|&size| size > 0))
            };
            waiting.fill(0);
            (0..count).filter_map(|vertex| parent(vertex, &sizes)).for_each(|parent| waiting[parent] += 1);
            for leaf in 0..count {
                let mut vertex = leaf;
                while waiting[vertex] == 0 {
                    waiting[vertex] = u32::MAX;
                    gains[vertex] += Harm::from(sizes[vertex]);
                    let Some(above) = parent(vertex, &sizes) else { break };
                    (sizes[above], waiting[above]) = (sizes[above] + sizes[vertex], waiting[above] - 1);
                    vertex = above;
                }
            }
            for first in 0..count {
                if waiting[first] != u32::MAX {
                    let cycle = std::iter::successors(Some(first), |&vertex| {
                        Some(parents[vertex] as usize).filter(|&next| next != first)
                    });
                    let total: u32 = cycle.clone().map(|vertex| sizes[vertex]).sum();
                    cycle.for_each(|vertex| {
                        (waiting[vertex], gains[vertex]) = (u32::MAX, gains[vertex] + Harm::from(total))
                    });
                }
            }
        }
        Ok(gains)
    }

    fn close(&mut self, deleted: &[VertexId], seeds: &[VertexId], is_closed: bool) {
        deleted.iter().chain(seeds).for_each(|&vertex| self.is_closed[vertex as usize] = is_closed);
    }

    #[inline]
    fn walk(&mut self, scenario: usize, seeds: &[VertexId]) {
        let (starts, mut next) = (&self.starts[scenario * self.sample.vertex_count..], 0);
        self.reached.extend(seeds.iter().map(|&seed| (seed, u32::MAX, 1)));
        while let Some(&(vertex, ..)) = self.reached.get(next) {
            for &listener in &self.listeners[starts[vertex as usize] as usize..starts[vertex as usize + 1] as usize] {
                if !self.is_closed[listener as usize] {
                    self.reached.push((listener, next as u32, 1));
                }
            }
            next += 1;
        }
    }
}
