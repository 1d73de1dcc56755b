//! Covers a graph with balls of diameter s, around a vertex if s is even and around a clique if it is odd.
//!
//! A search from all the chosen centres at once makes a partition of them (Zhang and others).

use super::super::Part;
use super::super::arena::{Arena, within_hops};
use super::super::cliques::maximal_cliques;
use super::super::set_cover::SetCover;
use crate::graph::NO_VERTEX;
use crate::search::bits::{Bits, full};
use crate::search::{Context, Search};

/// The balls together hold at most so many bits, and about so many members.
const MOST_BITS: usize = 400_000_000;
const MOST_MEMBERS: usize = 12_000_000;

pub struct Balls {
    centres: Vec<Part>,
    pub cover: SetCover,
}

impl Balls {
    /// `cliques` is how many centres each vertex may lead.
    pub fn new(arena: &Arena, cliques: usize, context: &mut Context<'_>) -> Search<Self> {
        let (s, count) = (arena.rule.span().unwrap_or(1), arena.size());
        let around = within_hops(&arena.graph, s / 2, context)?;
        let each = cliques.min(MOST_BITS / count / count);
        let mut centres = if s % 2 == 1 { maximal_cliques(arena, each, usize::MAX, context)? } else { Vec::new() };
        let (mut balls, mut uncovered, mut members) = (Vec::new(), full(count), 0);
        for centre in &centres {
            context.spend(50 + centre.len() * arena.width())?;
            let mut ball = vec![0; arena.width()];
            around.unite_rows(centre[0], centre, &mut ball);
            members += ball.size();
            if members > MOST_MEMBERS {
                break;
            }
            uncovered.subtract(&ball);
            balls.push(ball);
        }
        centres.truncate(balls.len());
        for vertex in arena.graph.vertices() {
            if uncovered.has(vertex) || (s % 2 == 0 && members <= MOST_MEMBERS) {
                members += around.row(vertex).size();
                uncovered.subtract(around.row(vertex));
                centres.push(vec![vertex]);
                balls.push(around.row(vertex).to_vec());
            }
        }
        Ok(Self { centres, cover: SetCover::new(count, balls, context)? })
    }

    /// Each vertex goes to the nearest centre of the best cover.
    pub fn partition(&self, arena: &Arena) -> Vec<Part> {
        let (mut owners, mut parts) = (vec![NO_VERTEX; arena.size()], vec![Vec::new(); self.cover.best.len()]);
        let centres = self.cover.best.iter().zip(0..);
        let centres = centres.flat_map(|(&ball, part)| self.centres[ball as usize].iter().map(move |&own| (own, part)));
        let mut queue: std::collections::VecDeque<_> = centres.collect();
        while let Some((vertex, part)) = queue.pop_front() {
            if owners[vertex as usize] == NO_VERTEX {
                owners[vertex as usize] = part;
                parts[part as usize].push(vertex);
                let free = arena.graph.neighbours(vertex).iter().filter(|&&next| owners[next as usize] == NO_VERTEX);
                queue.extend(free.map(|&next| (next, part)));
            }
        }
        parts
    }
}
