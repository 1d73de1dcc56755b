//! Good cuts without a proof: the edges are taken back in some order, and those that complete a large clique are cut.

use super::kernel::Kernel;
use crate::graph::Compact;
use crate::order::Ordered;
use crate::search::chance::Chance;
use crate::search::heavy::Sketch;
use crate::search::{Context, Search};

/// A colouring is improved for so many steps for each vertex.
const STEPS_FOR_A_VERTEX: usize = 20;

/// The edges come in the order of `doubt`, the lowest first. Those below `safe` are known to hold no large clique.
/// `None` if more than the budget are cut.
pub fn cut_in_order(
    kernel: &Kernel,
    doubt: &[f64],
    safe: f64,
    budget: usize,
    context: &mut Context<'_>,
) -> Search<Option<Vec<u32>>> {
    context.spend(80 * doubt.len())?;
    let (kept, mut order): (Vec<u32>, Vec<u32>) =
        (0..doubt.len() as u32).partition(|&edge| doubt[edge as usize] < safe);
    order.order_by(|&first, &second| doubt[first as usize].total_cmp(&doubt[second as usize]));
    let weights = vec![1; kernel.original.len()];
    let base = Compact::from_edges(weights.len(), kept.iter().map(|&edge| kernel.edges[edge as usize]));
    let (mut sketch, mut cuts) = (Sketch::new(&base, &weights, kernel.size as u64), Vec::new());
    sketch.begin(&[], context)?;
    for edge in order {
        if !sketch.admit(kernel.edges[edge as usize], context)? {
            cuts.push(edge);
        }
        if cuts.len() > budget {
            return Ok(None);
        }
    }
    Ok(Some(cuts))
}

/// With as many colours as a clique may have members, the edges between colours are safe. Returns a doubt for each
/// edge, which is 1 or more within a colour, after a local search for few of those.
pub fn doubt_by_colours(kernel: &Kernel, random: &mut fastrand::Rng, context: &mut Context<'_>) -> Search<Vec<f64>> {
    let count = kernel.original.len();
    let mut colours: Vec<usize> = (0..count).map(|_| random.below(kernel.size)).collect();
    let mut clashes = vec![0_u32; kernel.size];
    for step in 0..STEPS_FOR_A_VERTEX * count {
        let vertex = step % count;
        context.spend(20 + 3 * kernel.links[vertex].len() + 4 * kernel.size)?;
        // The noise dies away, so that the last rounds only descend.
        let noise = 1 + (STEPS_FOR_A_VERTEX * count - step) * 32 / (STEPS_FOR_A_VERTEX * count);
        clashes.iter_mut().for_each(|own| *own = random.u32(..noise as u32 + 8));
        kernel.links[vertex].iter().for_each(|&(other, _)| clashes[colours[other as usize]] += 16);
        colours[vertex] = (0..kernel.size).min_by_key(|&colour| clashes[colour]).unwrap_or(0);
    }
    let doubt = |&(first, second): &(u32, u32)| {
        f64::from(u8::from(colours[first as usize] == colours[second as usize])) + random.f64()
    };
    Ok(kernel.edges.iter().map(doubt).collect())
}
