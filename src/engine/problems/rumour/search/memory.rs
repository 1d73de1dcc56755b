//! Seeds that have served before, with their losses while nothing is deleted. Those bound them under any plan at once.

use crate::order::Ordered;
use crate::search::game::{Harm, Position, Reply};
use crate::search::{Context, Search};

const MOST_REPLIES: usize = 400;
/// Fewer are kept of a large graph.
const MOST_LOSSES: usize = 4_000_000;

pub struct Memory {
    vertex_count: usize,
    /// With the losses in falling order, and by vertex. Those that were of use lately come first.
    replies: Vec<(Reply, Vec<Harm>)>,
}

impl Memory {
    pub fn new(vertex_count: usize) -> Self {
        Self { vertex_count, replies: Vec::new() }
    }

    pub fn add(&mut self, mut reply: Reply) {
        reply.picks.sort_unstable();
        if self.replies.iter().all(|known| known.0.picks != reply.picks) {
            let mut by_vertex = vec![0; self.vertex_count];
            reply.losses.iter().for_each(|&(vertex, loss)| by_vertex[vertex as usize] = loss);
            reply.losses.order_by_key(|&(_, loss)| -loss);
            self.replies.truncate(MOST_REPLIES.min(MOST_LOSSES / self.vertex_count.max(1)));
            self.replies.insert(self.replies.len() / 4, (reply, by_vertex));
        }
    }

    /// The seeds that keep the most whatever else is deleted, or any that keep the level. The harm may be too low, and
    /// only the losses that the budget can reach are listed.
    #[inline(never)]
    pub fn sturdiest(&mut self, position: &Position, level: Harm, context: &mut Context<'_>) -> Search<Option<Reply>> {
        let (mut best, mut work) = (None, 60);
        for (place, (reply, by_vertex)) in self.replies.iter().enumerate() {
            work += 25;
            let harm = reply.harm - position.taken.iter().map(|&vertex| by_vertex[vertex as usize]).sum::<Harm>();
            let left = || harm - reachable(reply, position).map(|(_, loss)| loss).sum::<Harm>();
            let merit = (harm >= level, if harm >= level { left() } else { harm });
            if best.is_none_or(|(most, _, _)| merit > most) && !reply.picks.iter().any(|&seed| position.is_taken(seed))
            {
                best = Some((merit, harm, place));
                if merit.1 >= level {
                    break;
                }
            }
        }
        context.spend(work)?;
        Ok(best.map(|(_, harm, place)| {
            self.replies.swap(place, place / 2);
            let reply = &self.replies[place / 2].0;
            Reply { harm, picks: reply.picks.clone(), losses: reachable(reply, position).collect() }
        }))
    }
}

fn reachable<'run>(reply: &'run Reply, position: &'run Position) -> impl Iterator<Item = (u32, Harm)> {
    let open =
        reply.losses.iter().copied().filter(|&(vertex, _)| position.is_open(vertex) && !position.is_taken(vertex));
    open.take(position.left as usize)
}
