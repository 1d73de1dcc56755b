//! Settles where a route begins and ends.

use super::follower::Roads;
use super::network::Cost;
use crate::error::Error;
use crate::graph::{Graph, Pair, VertexId};

/// Every vertex is tried as the source if that takes no more work than this.
const EXACT_WORK: usize = 60_000_000;
/// Otherwise the search goes there and back so many times.
const ROUND_TRIPS: usize = 2;

/// What is not given is as far as can be from the other end. The target can be reached.
pub fn choose(roads: &Roads, given: [Option<VertexId>; 2], may_coincide: bool, graph: &Graph) -> Result<Pair, Error> {
    let name = |vertex| &graph.vertex(vertex).name;
    match given {
        [Some(source), Some(target)] if source == target && !may_coincide => {
            Err(Error::Question(format!("source and target are both \"{}\", but must differ", name(source))))
        }
        [Some(source), Some(target)] => {
            let cost = |asset, _| roads.network.cost(asset, 0, 0);
            let is_reached =
                roads.explore(source, false, 1, cost, |vertex, _| vertex == target).last == target as usize;
            let remark = if graph.is_directed() { " along the arcs' directions" } else { "" };
            is_reached.then_some((source, target)).ok_or_else(|| {
                Error::Input(format!(
                    "the target \"{}\" cannot be reached from the source \"{}\"{remark}, even before any hit",
                    name(target),
                    name(source)
                ))
            })
        }
        [Some(source), None] => farthest(roads, source, false)
            .map(|(_, pair)| pair)
            .ok_or_else(|| Error::Input(format!("no route leaves the source \"{}\"", name(source)))),
        [None, Some(target)] => farthest(roads, target, true)
            .map(|(_, pair)| pair)
            .ok_or_else(|| Error::Input(format!("no route reaches the target \"{}\"", name(target)))),
        [None, None] => farthest_pair(roads)
            .ok_or_else(|| Error::Input("the graph has no route to play on; join two vertices by an edge".into())),
    }
}

/// The longest of the shortest routes that leave a vertex, or else that reach it.
fn farthest(roads: &Roads, start: VertexId, is_backwards: bool) -> Option<(Cost, Pair)> {
    let tree = roads.explore(start, is_backwards, 1, |asset, _| roads.network.cost(asset, 0, 0), |_, _| false);
    let end = tree.last as VertexId;
    (end != start).then(|| (tree.distances[tree.last], if is_backwards { (end, start) } else { (start, end) }))
}

fn farthest_pair(roads: &Roads) -> Option<Pair> {
    let count = roads.network.vertex_count;
    if roads.work(0).saturating_mul(count) <= EXACT_WORK {
        let routes = (0..count as VertexId).rev().filter_map(|source| farthest(roads, source, false));
        return routes.max_by(|first, second| first.0.total_cmp(&second.0)).map(|(_, pair)| pair);
    }
    // A hub is seldom in a small component.
    let usable = |ways: &[(VertexId, VertexId, u32)]| {
        ways.iter().filter(|way| roads.network.cost(way.2, 0, 0).is_finite()).count()
    };
    let hub = roads.ways().chunk_by(|first, second| first.0 == second.0).max_by_key(|ways| usable(ways))?[0].0;
    let first = farthest(roads, hub, false)?.1;
    (1..2 * ROUND_TRIPS).try_fold(first, |(source, target), turn| {
        let is_backwards = turn % 2 == 1;
        Some(farthest(roads, if is_backwards { target } else { source }, is_backwards)?.1)
    })
}
