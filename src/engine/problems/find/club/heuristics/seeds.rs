//! Clubs that are built directly from neighbourhoods, in hops.

use std::cmp::Reverse;

use super::Ground;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::{Context, Search};

/// Grow starts from edges whose ends have at least these tenths of the highest degree.
const LEAST_TENTHS: [usize; 2] = [7, 5];

impl Ground {
    /// The largest star that holds the required vertices; nobody if none does.
    pub(super) fn largest_star(&self, context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        let centres = self.by_falling_degree(context)?;
        let centre = centres.into_iter().find(|&centre| self.serve(&[centre], &self.required));
        self.around(centre.as_slice(), context)
    }

    /// From the largest star, s - 2 times adds the neighbours of the member that brings most. Each time the diameter
    /// grows by one at most. If no star holds the required vertices, it begins with the star of one of them.
    pub(super) fn constellation(&self, context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        let graph = &self.shape.graph;
        let mut club = self.largest_star(context)?;
        if club.is_empty() {
            let centre = self.required.iter().copied().max_by_key(|&vertex| graph.degree(vertex));
            club = self.around(centre.as_slice(), context)?;
        }
        let mut inside = vec![false; graph.vertex_count()];
        for _ in 2..self.limit {
            club.iter().for_each(|&member| inside[member as usize] = true);
            context.spend(club.iter().map(|&member| 10 + 6 * graph.degree(member)).sum())?;
            let newcomers =
                |member: VertexId| graph.neighbours(member).iter().filter(|&&other| !inside[other as usize]);
            let gain = |&member: &VertexId| {
                let required = newcomers(member).filter(|other| self.required.binary_search(other).is_ok());
                (required.count(), newcomers(member).count())
            };
            let Some(member) = club.iter().copied().max_by_key(gain).filter(|member| gain(member).1 > 0) else { break };
            club.extend(newcomers(member));
        }
        club.sort_unstable();
        Ok(club)
    }

    /// The largest union of the stars at the ends of an edge that holds `wanted`; nobody if none does.
    pub(super) fn largest_backbone(&self, wanted: &[VertexId], context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        let (graph, mut best) = (&self.shape.graph, Vec::new());
        for first in self.by_falling_degree(context)? {
            context.spend(10 + 4 * graph.degree(first))?;
            for &second in graph.neighbours(first) {
                let (high, low) = (graph.degree(first), graph.degree(second));
                if high >= low && high + low > best.len() && self.serve(&[first, second], wanted) {
                    context.spend(20 * low)?;
                    let is_new = |other: &&VertexId| graph.neighbours(first).binary_search(other).is_err();
                    if high + graph.neighbours(second).iter().filter(is_new).count() > best.len() {
                        best = self.around(&[first, second], context)?;
                    }
                }
            }
        }
        Ok(best)
    }

    /// The edges whose ends both have a high degree, the highest sum first.
    pub(super) fn heavy_edges(&self, context: &mut Context<'_>) -> Search<Vec<[VertexId; 2]>> {
        let (graph, order) = (&self.shape.graph, self.by_falling_degree(context)?);
        let highest = order.first().map_or(0, |&hub| graph.degree(hub));
        let rank = |vertex: VertexId| (graph.degree(vertex), vertex);
        let is_heavy = |ends: &[VertexId; 2]| {
            rank(ends[0]) > rank(ends[1])
                && ends.iter().zip(LEAST_TENTHS).all(|(&end, tenths)| 10 * graph.degree(end) >= tenths * highest)
        };
        let edges = order.iter().flat_map(|&first| graph.neighbours(first).iter().map(move |&second| [first, second]));
        let mut heavy: Vec<[VertexId; 2]> = edges.filter(is_heavy).collect();
        context.spend(10 * graph.edge_count() + 40 * heavy.len())?;
        heavy.order_by_key(|ends| Reverse(graph.degree(ends[0]) + graph.degree(ends[1])));
        Ok(heavy)
    }

    pub(super) fn by_falling_degree(&self, context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        let mut vertices: Vec<VertexId> = self.shape.graph.vertices().collect();
        context.spend(50 * vertices.len())?;
        vertices.order_by_key(|&vertex| Reverse(self.shape.graph.degree(vertex)));
        Ok(vertices)
    }

    /// The centres and their neighbours.
    pub(super) fn around(&self, centres: &[VertexId], context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        let neighbours = centres.iter().flat_map(|&centre| self.shape.graph.neighbours(centre));
        let mut club: Vec<VertexId> = neighbours.chain(centres).copied().collect();
        context.spend(20 * club.len())?;
        club.sort_unstable();
        club.dedup();
        Ok(club)
    }

    /// Whether each of `wanted` is a centre or next to one.
    fn serve(&self, centres: &[VertexId], wanted: &[VertexId]) -> bool {
        wanted.iter().all(|vertex| {
            centres
                .iter()
                .any(|centre| centre == vertex || self.shape.graph.neighbours(*centre).binary_search(vertex).is_ok())
        })
    }
}
