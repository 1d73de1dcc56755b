//! The graph renumbered by peeling: a vertex of least degree is taken away until none is left, and the last is 0.

use super::{Context, Search};
use crate::graph::{Compact, VertexId};
use crate::order::Ordered;

pub struct Ranked {
    pub graph: Compact,
    /// Each vertex's number in the graph that was asked about.
    pub original: Vec<VertexId>,
    /// How many neighbours each vertex had left when it was peeled.
    earlier: Vec<u32>,
    /// The core numbers, which never rise.
    cores: Vec<u32>,
}

impl Ranked {
    pub fn new(graph: &Compact, context: &mut Context<'_>) -> Search<Self> {
        let mut original = peeling_order(graph, context)?;
        original.reverse();
        let mut ranks = vec![0; original.len()];
        original.iter().zip(0..).for_each(|(&vertex, rank)| ranks[vertex as usize] = rank);
        let mut edges = Vec::with_capacity(graph.edge_count());
        let mut earlier = Vec::with_capacity(original.len());
        for (&vertex, rank) in original.iter().zip(0..) {
            context.spend(20 + 10 * graph.degree(vertex))?;
            let (before, ends) = (edges.len(), graph.neighbours(vertex).iter().map(|&end| ranks[end as usize]));
            edges.extend(ends.filter(|&end| end < rank).map(|end| (rank, end)));
            earlier.push((edges.len() - before) as u32);
        }
        let mut cores = earlier.clone();
        (1..cores.len()).rev().for_each(|rank| cores[rank - 1] = cores[rank - 1].max(cores[rank]));
        Ok(Self { graph: Compact::from_edges(original.len(), edges.iter().copied()), original, earlier, cores })
    }

    pub fn vertex_count(&self) -> usize {
        self.original.len()
    }

    /// The neighbours with lower numbers. There are at most as many as the vertex's core number.
    #[inline]
    pub fn earlier(&self, vertex: VertexId) -> &[VertexId] {
        &self.graph.neighbours(vertex)[..self.earlier[vertex as usize] as usize]
    }

    #[inline]
    pub fn neighbours_below(&self, vertex: VertexId, limit: VertexId) -> &[VertexId] {
        let all = self.graph.neighbours(vertex);
        if all.last().is_none_or(|&last| last < limit) { all } else { &all[..all.partition_point(|&end| end < limit)] }
    }

    #[inline]
    pub fn are_joined(&self, first: VertexId, second: VertexId) -> bool {
        self.earlier(first.max(second)).binary_search(&first.min(second)).is_ok()
    }

    #[inline]
    pub fn core(&self, vertex: VertexId) -> usize {
        self.cores[vertex as usize] as usize
    }

    /// Any set in which each member has so many neighbours lies among the vertices below this number.
    pub fn core_size(&self, degree: usize) -> VertexId {
        self.cores.partition_point(|&core| core as usize >= degree) as VertexId
    }

    pub fn in_original(&self, vertices: impl IntoIterator<Item = VertexId>) -> Vec<VertexId> {
        vertices.into_iter().map(|vertex| self.original[vertex as usize]).collect()
    }
}

/// The vertices stay sorted by their remaining degrees: one that loses a neighbour swaps to the front of its bucket,
/// which then begins one place later.
fn peeling_order(graph: &Compact, context: &mut Context<'_>) -> Search<Vec<VertexId>> {
    let mut degrees: Vec<u32> = graph.vertices().map(|vertex| graph.degree(vertex) as u32).collect();
    let mut order: Vec<VertexId> = graph.vertices().collect();
    order.order_by_key(|&vertex| degrees[vertex as usize]);
    let mut places = vec![0; order.len()];
    order.iter().zip(0..).for_each(|(&vertex, place)| places[vertex as usize] = place);
    let start_of = |degree: u32| order.partition_point(|&vertex| degrees[vertex as usize] < degree) as u32;
    let mut starts: Vec<u32> = (0..=degrees.iter().copied().max().unwrap_or(0)).map(start_of).collect();
    for done in 0..order.len() as u32 {
        let vertex = order[done as usize];
        context.spend(30 + 15 * graph.degree(vertex))?;
        for &neighbour in graph.neighbours(vertex) {
            let place: u32 = places[neighbour as usize];
            if place > done {
                let start = &mut starts[degrees[neighbour as usize] as usize];
                let front = (*start).max(done + 1);
                *start = front + 1;
                places[order[front as usize] as usize] = place;
                places[neighbour as usize] = front;
                order.swap(front as usize, place as usize);
                degrees[neighbour as usize] -= 1;
            }
        }
    }
    Ok(order)
}
