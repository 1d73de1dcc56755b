//! Recognises a series-parallel network, by merging assets that lie side by side or one after the other.

use std::collections::BTreeMap;

use super::super::super::network::{Asset, Network};
use crate::graph::VertexId;
use crate::search::{Context, Search};

/// A piece comes after the two that it is made of.
#[derive(Clone, Copy, Debug)]
pub enum Piece {
    Asset(Asset),
    Series(u32, u32),
    Parallel(u32, u32),
}

/// The first pieces are the assets, in order. Dead ends are no part of the root.
pub struct Shape {
    pub pieces: Vec<Piece>,
    pub root: usize,
}

struct Merger {
    pieces: Vec<Piece>,
    /// The piece that leads from each vertex to each neighbour, and to it from each. Both are alike in a two-way network.
    links: [Vec<BTreeMap<VertexId, u32>>; 2],
    is_two_way: bool,
}

pub fn series_parallel(network: &Network, context: &mut Context<'_>) -> Search<Option<Shape>> {
    let (source, target, count) = (network.source, network.target, network.vertex_count);
    // Even with its dead ends, a network with more assets than this is taken not to be one.
    if network.ends.len() > 3 * count || source == target {
        return Ok(None);
    }
    let links = [(); 2].map(|()| vec![BTreeMap::new(); count]);
    let mut merger =
        Merger { pieces: network.assets().map(Piece::Asset).collect(), links, is_two_way: network.is_two_way };
    for (&(tail, head), asset) in network.ends.iter().zip(0..) {
        context.spend(100)?;
        if network.is_two_way || (head != source && tail != target) {
            merger.link(tail, head, asset);
        }
    }
    let mut waiting: Vec<VertexId> = (0..count as VertexId).collect();
    while let Some(vertex) = waiting.pop() {
        context.spend(100)?;
        if vertex != source && vertex != target {
            waiting.extend(merger.dissolve(vertex));
        }
    }
    let left: usize = merger.links[0].iter().map(BTreeMap::len).sum();
    let root = merger.links[0][source as usize].get(&target).filter(|_| left == 1 + usize::from(network.is_two_way));
    Ok(root.map(|&root| root as usize).map(|root| Shape { pieces: merger.pieces, root }))
}

impl Merger {
    fn link(&mut self, tail: VertexId, head: VertexId, mut piece: u32) {
        if let Some(&beside) = self.links[0][tail as usize].get(&head) {
            self.pieces.push(Piece::Parallel(beside, piece));
            piece = self.pieces.len() as u32 - 1;
        }
        for (from, to) in [(tail, head), (head, tail)].into_iter().take(1 + usize::from(self.is_two_way)) {
            self.links[0][from as usize].insert(to, piece);
            self.links[1][to as usize].insert(from, piece);
        }
    }

    /// Takes out a vertex that no route passes, or that routes pass in only one way. Returns its neighbours.
    fn dissolve(&mut self, vertex: VertexId) -> Vec<VertexId> {
        let sizes = [0, 1].map(|side| self.links[side][vertex as usize].len());
        if sizes[0].min(sizes[1]) > 0 && sizes[0].max(sizes[1]) > 1 + usize::from(self.is_two_way) {
            return Vec::new();
        }
        let [leaving, entering] = [0, 1].map(|side| std::mem::take(&mut self.links[side][vertex as usize]));
        leaving.keys().for_each(|&head| _ = self.links[1][head as usize].remove(&vertex));
        entering.keys().for_each(|&tail| _ = self.links[0][tail as usize].remove(&vertex));
        if let Some(((&tail, &first), (&head, &second))) = entering.first_key_value().zip(leaving.last_key_value())
            && tail != head
        {
            self.pieces.push(Piece::Series(first, second));
            self.link(tail, head, self.pieces.len() as u32 - 1);
        }
        leaving.into_keys().chain(entering.into_keys()).collect()
    }
}
