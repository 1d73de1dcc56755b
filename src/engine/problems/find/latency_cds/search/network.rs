//! The graph with what is known before any search: who need never be a relay, who must be one, and its middle.

use std::cmp::Reverse;

use super::hops::Hops;
use crate::graph::{Compact, VertexId};
use crate::order::Ordered;
use crate::search::{Context, Search};

/// Searches from the rim that go into finding the middle.
const SWEEPS: usize = 5;

/// No vertex is next to all others, so each needs a relay among its neighbours, even if it is one itself.
pub struct Network<'graph> {
    pub graph: &'graph Compact,
    pub limit: u32,
    /// Some optimum has only these.
    pub useful: Vec<bool>,
    /// A cut vertex, or the only useful neighbour of some vertex.
    pub forced: Vec<bool>,
    /// The useful vertices, from the middle outwards.
    pub central: Vec<VertexId>,
}

impl<'graph> Network<'graph> {
    pub fn new(graph: &'graph Compact, limit: u32, hub: VertexId, context: &mut Context<'_>) -> Search<Self> {
        let useful =
            graph.vertices().map(|vertex| Ok(!has_stand_in(graph, vertex, context)?)).collect::<Search<_>>()?;
        let mut network = Self { graph, limit, useful, forced: Vec::new(), central: Vec::new() };
        let mut forced = cut_vertices(graph, context)?;
        for vertex in graph.vertices() {
            let mut neighbours = network.useful_neighbours(vertex);
            if let (Some(only), None) = (neighbours.next(), neighbours.next()) {
                forced[only as usize] = true;
            }
        }
        network.forced = forced;
        network.central = network.order_from_middle(hub, context)?;
        Ok(network)
    }

    pub fn useful_neighbours(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> {
        self.graph.neighbours(vertex).iter().copied().filter(|&neighbour| self.useful[neighbour as usize])
    }

    pub fn hops(&self, source: VertexId, relays: &[bool], context: &mut Context<'_>) -> Search<Hops<'graph>> {
        Hops::new(self.graph, self.limit, source, relays, context)
    }

    /// The middle is the hub, or the vertex nearest to all of a few on the rim if fewer are over s/2 hops from that.
    fn order_from_middle(&self, hub: VertexId, context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        let mut order: Vec<VertexId> = self.graph.vertices().filter(|&vertex| self.useful[vertex as usize]).collect();
        let fringe = |hops: &Hops<'_>| self.graph.vertices().filter(|&vertex| 2 * hops.to(vertex) > self.limit).count();
        let (mut remoteness, mut middle) = (vec![0; self.useful.len()], hub);
        let mut best = self.hops(hub, &self.useful, context)?;
        for _ in 0..SWEEPS {
            let from_middle = self.hops(middle, &self.useful, context)?;
            let rim = self.graph.vertices().max_by_key(|&vertex| from_middle.to(vertex)).unwrap_or(hub);
            let from_rim = self.hops(rim, &self.useful, context)?;
            remoteness.iter_mut().zip(0..).for_each(|(most, vertex)| *most = from_rim.to(vertex).max(*most));
            middle = order.iter().copied().min_by_key(|&vertex| remoteness[vertex as usize]).unwrap_or(hub);
            if fringe(&from_middle) < fringe(&best) {
                best = from_middle;
            }
        }
        context.spend(50 * order.len())?;
        order.order_by_key(|&vertex| (best.to(vertex), Reverse(self.graph.degree(vertex))));
        Ok(order)
    }

    /// A minimal set of useful vertices that meets all short paths between a pair for which `relays` carry none.
    /// It lies near the pair's first vertex, and avoids the `spared` as far as it can.
    pub fn separator(
        &self,
        (first, second): (VertexId, VertexId),
        relays: &[bool],
        spared: &[VertexId],
        context: &mut Context<'_>,
    ) -> Search<Vec<VertexId>> {
        let mut open = relays.to_vec();
        let mut from_first = self.hops(first, &open, context)?;
        if !spared.is_empty() {
            self.open_harmless(spared, &mut open, &mut from_first, second, context)?;
        }
        context.spend(4 * open.len())?;
        let mut border = Vec::new();
        for &vertex in self.central.iter().rev() {
            if from_first.to(vertex) >= self.limit {
                open[vertex as usize] = true;
            } else if !open[vertex as usize] {
                border.push(vertex);
            }
        }
        self.open_harmless(&border, &mut open, &mut from_first, second, context)?;
        border.retain(|&vertex| !open[vertex as usize]);
        border.sort_unstable();
        Ok(border)
    }

    /// Makes a relay of each vertex in turn, unless that would give the pair a short path.
    fn open_harmless(
        &self,
        vertices: &[VertexId],
        open: &mut [bool],
        from_first: &mut Hops<'_>,
        second: VertexId,
        context: &mut Context<'_>,
    ) -> Search {
        let mut from_second = self.hops(second, open, context)?;
        for &vertex in vertices {
            if !open[vertex as usize] && from_first.to(vertex) + from_second.to(vertex) > self.limit {
                open[vertex as usize] = true;
                from_first.spread(vertex, open, context)?;
                from_second.spread(vertex, open, context)?;
            }
        }
        Ok(())
    }
}

/// Whether a vertex of higher rank is, or is next to, each neighbour of this one, and so can relay in its place.
fn has_stand_in(graph: &Compact, vertex: VertexId, context: &mut Context<'_>) -> Search<bool> {
    let (neighbours, rank) = (graph.neighbours(vertex), |vertex: VertexId| (graph.degree(vertex), vertex));
    let Some(&quietest) = neighbours.iter().min_by_key(|&&neighbour| graph.degree(neighbour)) else { return Ok(false) };
    for &other in [quietest].iter().chain(graph.neighbours(quietest)) {
        let is_served =
            |neighbour: &&VertexId| **neighbour == other || graph.neighbours(other).binary_search(neighbour).is_ok();
        let served = if rank(other) > rank(vertex) { neighbours.iter().take_while(is_served).count() } else { 0 };
        context.spend(20 * (1 + served))?;
        if served == neighbours.len() {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The vertices without which a connected graph falls apart, by the low points of a depth-first search.
fn cut_vertices(graph: &Compact, context: &mut Context<'_>) -> Search<Vec<bool>> {
    let (mut is_cut, mut depths) = (vec![false; graph.vertex_count()], vec![usize::MAX; graph.vertex_count()]);
    // Each vertex on the path, its neighbours yet to visit, and the least depth that its subtree has an edge to.
    let (mut path, mut root_branches) = (vec![(0, graph.neighbours(0).iter(), 0)], 0);
    depths[0] = 0;
    while let Some((_, neighbours, low)) = path.last_mut() {
        context.spend(15)?;
        match neighbours.next() {
            Some(&next) if depths[next as usize] == usize::MAX => {
                depths[next as usize] = path.len();
                root_branches += usize::from(path.len() == 1);
                path.push((next, graph.neighbours(next).iter(), usize::MAX));
            }
            Some(&next) => *low = depths[next as usize].min(*low),
            None => {
                let child_low = *low;
                path.pop();
                if let Some((parent, _, low)) = path.last_mut() {
                    is_cut[*parent as usize] |= child_low >= depths[*parent as usize];
                    *low = child_low.min(*low);
                }
            }
        }
    }
    is_cut[0] = root_branches > 1;
    Ok(is_cut)
}
