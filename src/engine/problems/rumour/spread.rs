//! Where a rumour gets to, by the definition. The checks and the pictures use this, and the search does not.

use super::sample::Sample;
use crate::graph::{NO_VERTEX, VertexId};

pub const NEVER: u32 = u32::MAX;
const UNKNOWN: u32 = NEVER - 1;

/// The step at which each vertex hears the rumour in one scenario, or [`NEVER`].
pub fn steps(parents: &[VertexId], deleted: &[VertexId], seeds: &[VertexId]) -> Vec<u32> {
    let (mut steps, mut chain) = (vec![UNKNOWN; parents.len()], Vec::new());
    seeds.iter().for_each(|&seed| steps[seed as usize] = 0);
    deleted.iter().for_each(|&vertex| steps[vertex as usize] = NEVER);
    for mut vertex in 0..parents.len() as VertexId {
        while vertex != NO_VERTEX && steps[vertex as usize] == UNKNOWN {
            // A chain that runs into itself has no seed.
            steps[vertex as usize] = NEVER;
            chain.push(vertex);
            vertex = parents[vertex as usize];
        }
        let mut step = if vertex == NO_VERTEX { NEVER } else { steps[vertex as usize] };
        while let Some(listener) = chain.pop() {
            step = step.saturating_add(1);
            steps[listener as usize] = step;
        }
    }
    steps
}

pub fn count(steps: &[u32]) -> usize {
    steps.iter().filter(|&&step| step != NEVER).count()
}

/// In how many scenarios each vertex is reached.
pub fn tallies(sample: &Sample, deleted: &[VertexId], seeds: &[VertexId]) -> Vec<u32> {
    let mut tallies = vec![0; sample.vertex_count];
    for parents in sample.parents.iter().filter(|_| !seeds.is_empty()) {
        tallies
            .iter_mut()
            .zip(steps(parents, deleted, seeds))
            .for_each(|(tally, step)| *tally += u32::from(step != NEVER));
    }
    tallies
}
