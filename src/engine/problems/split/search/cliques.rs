//! Lists maximal cliques on bitsets, by the method of Bron and Kerbosch.

use super::Part;
use super::arena::Arena;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::bits::{Bits, full};
use crate::search::{Context, Search};

/// At most `each` for each vertex, in which that is the member of least degree, and `most` in all.
pub fn maximal_cliques(arena: &Arena, each: usize, most: usize, context: &mut Context<'_>) -> Search<Vec<Part>> {
    let mut order: Vec<VertexId> = arena.graph.vertices().collect();
    order.order_by_key(|&vertex| arena.graph.degree(vertex));
    let (mut open, mut tried, mut found) = (full(arena.size()), vec![0; arena.width()], Vec::new());
    for first in order {
        let limit = most.min(found.len().saturating_add(each));
        extend(arena, &mut vec![first], [&open, &tried], limit, &mut found, context)?;
        open.discard(first);
        tried.add(first);
    }
    Ok(found)
}

/// The sets are as they were before the last member came.
fn extend(
    arena: &Arena,
    members: &mut Part,
    sets: [&[u64]; 2],
    limit: usize,
    found: &mut Vec<Part>,
    context: &mut Context<'_>,
) -> Search {
    let [mut open, mut tried] = sets.map(<[u64]>::to_vec);
    let newest = arena.joined.row(members[members.len() - 1]);
    open.intersect(newest);
    tried.intersect(newest);
    context.spend(100 + (open.size() + tried.size()) * (3 + arena.width()))?;
    let pivot = open.members().chain(tried.members()).max_by_key(|&pivot| open.common_size(arena.joined.row(pivot)));
    let Some(pivot) = pivot else {
        found.extend((found.len() < limit).then(|| members.clone()));
        return Ok(());
    };
    while let Some(next) = open.first_outside(arena.joined.row(pivot)).filter(|_| found.len() < limit) {
        members.push(next);
        extend(arena, members, [&open, &tried], limit, found, context)?;
        members.pop();
        open.discard(next);
        tried.add(next);
    }
    Ok(())
}
