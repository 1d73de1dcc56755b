//! The graph as the search reads it. Sources are followed many at a time, so those near each other get numbers in a row.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::graph::{Compact, Length, Reach, VertexId};
use crate::order::Ordered;
use crate::search::{Context, Search};

/// How many sources share one sweep over the graph, with 32 bits each.
pub const LANES: usize = 16;
/// Longer limits are scaled down, so that a sum of two lengths fits a lane.
const LONGEST_LIMIT: Length = 1 << 30;

/// A number for each source of a batch, on one cache line. Loops over plain arrays do not vectorise in WebAssembly.
pub type Lanes = wide::u32x16;

pub struct Network {
    pub graph: Compact,
    pub limit: Length,
    /// Each vertex's number in the user's graph.
    pub original: Vec<VertexId>,
    /// `None` when distances count hops.
    pub roads: Option<Roads>,
}

/// The lengths in 32 bits.
pub struct Roads {
    starts: Vec<u32>,
    arcs: Vec<(VertexId, u32)>,
    pub limit: u32,
    /// If not, the lengths are rounded up: a path that is short here is truly short, but some may be missed.
    pub is_exact: bool,
}

impl Network {
    pub fn new(reach: &Reach, context: &mut Context<'_>) -> Search<Self> {
        let given = &*reach.graph;
        let mut original = along_hubs(given, context)?;
        if given.has_lengths() {
            original = in_patches(given, &original, context)?;
        }
        let mut place = vec![0; original.len()];
        original.iter().zip(0..).for_each(|(&vertex, own)| place[vertex as usize] = own);
        let place = &place;
        let edges = given.vertices().flat_map(|from| {
            let onward = given.neighbours(from).iter().filter(move |&&to| from < to);
            onward.map(move |&to| (place[from as usize], place[to as usize]))
        });
        let graph = if given.has_lengths() {
            let lengths = given.vertices().flat_map(|from| given.steps(from).filter(move |&(to, _)| from < to));
            let edges: Vec<_> = edges.zip(lengths).map(|((from, to), (_, length))| (from, to, length)).collect();
            Compact::from_measured_edges(original.len(), &edges)
        } else {
            Compact::from_edges(original.len(), edges)
        };
        context.spend(40 * graph.edge_count())?;
        let roads = graph.has_lengths().then(|| Roads::new(&graph, reach.limit));
        Ok(Self { graph, limit: reach.limit, original, roads })
    }

    pub fn size(&self) -> usize {
        self.original.len()
    }

    /// Whether every path is short.
    pub fn is_unlimited(&self) -> bool {
        self.roads.is_none() && self.limit + 1 >= self.size() as Length
    }

    pub fn originals(&self, vertices: &[VertexId]) -> Vec<VertexId> {
        vertices.iter().map(|&vertex| self.original[vertex as usize]).collect()
    }
}

impl Roads {
    fn new(graph: &Compact, limit: Length) -> Self {
        let unit = limit / LONGEST_LIMIT + 1;
        let (mut starts, mut arcs) = (vec![0], Vec::with_capacity(2 * graph.edge_count()));
        for vertex in graph.vertices() {
            arcs.extend(graph.steps(vertex).map(|(to, length)| (to, length.div_ceil(unit) as u32)));
            starts.push(arcs.len() as u32);
        }
        Self { starts, arcs, limit: (limit / unit) as u32, is_exact: unit == 1 }
    }

    #[inline]
    pub fn from(&self, vertex: VertexId) -> &[(VertexId, u32)] {
        &self.arcs[self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize]
    }
}

/// Hangs each vertex on the largest hub that reaches it, and walks that forest, so that a hub's followers are together.
fn along_hubs(graph: &Compact, context: &mut Context<'_>) -> Search<Vec<VertexId>> {
    let mut roots: Vec<VertexId> = graph.vertices().collect();
    roots.order_by_key(|&vertex| Reverse(graph.degree(vertex)));
    let (mut is_hung, mut spans) = (vec![false; roots.len()], vec![0..0; roots.len()]);
    let (mut followers, mut order, mut hubs, mut stack) = (Vec::new(), Vec::new(), BinaryHeap::new(), Vec::new());
    for root in roots {
        if std::mem::replace(&mut is_hung[root as usize], true) {
            continue;
        }
        hubs.push((0, root));
        while let Some((_, hub)) = hubs.pop() {
            context.spend(150 + 3 * graph.degree(hub))?;
            let first = followers.len();
            let loose = |other: &&VertexId| !std::mem::replace(&mut is_hung[**other as usize], true);
            followers.extend(graph.neighbours(hub).iter().filter(loose));
            followers[first..].order_by_key(|&follower| Reverse(graph.degree(follower)));
            hubs.extend(followers[first..].iter().map(|&follower| (graph.degree(follower), follower)));
            spans[hub as usize] = first..followers.len();
        }
        stack.push(root);
        while let Some(vertex) = stack.pop() {
            order.push(vertex);
            stack.extend(&followers[spans[vertex as usize].clone()]);
        }
    }
    Ok(order)
}

/// Fills each batch with the vertices nearest to its first.
fn in_patches(graph: &Compact, seeds: &[VertexId], context: &mut Context<'_>) -> Search<Vec<VertexId>> {
    let (mut is_placed, mut seen_from) = (vec![false; seeds.len()], vec![None; seeds.len()]);
    let (mut order, mut nearest) = (Vec::new(), BinaryHeap::new());
    for &seed in seeds {
        nearest.clear();
        nearest.extend((!is_placed[seed as usize]).then_some(Reverse((0, seed))));
        // A seed that is walled in by placed vertices gives up.
        let mut patience = 20 * LANES;
        while let Some(Reverse((distance, vertex))) = nearest.pop().filter(|_| patience > 0) {
            if seen_from[vertex as usize].replace(seed) == Some(seed) {
                continue;
            }
            if !std::mem::replace(&mut is_placed[vertex as usize], true) {
                order.push(vertex);
                if order.len().is_multiple_of(LANES) {
                    break;
                }
            }
            patience -= 1;
            context.spend(40 * (1 + graph.degree(vertex).min(4 * LANES)))?;
            let steps = graph.steps(vertex).take(4 * LANES);
            nearest.extend(steps.map(|(to, length)| Reverse((length.saturating_add(distance), to))));
        }
    }
    Ok(order)
}
