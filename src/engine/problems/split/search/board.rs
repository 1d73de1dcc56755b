//! The best parts and bounds of every piece, and the answer that they add up to.

use std::sync::Arc;

use super::Part;
use crate::answer::{Role, Solution, StepKind};
use crate::graph::{Compact, VertexId};
use crate::number::Number;
use crate::search::story::Telling;
use crate::search::{Context, Search};

/// Putting an answer together may take about a tenth of the time.
const PAUSE_PER_VERTEX: u64 = 200;
/// In a smaller graph every answer is handed in at once.
const ALWAYS_PUBLISHED: usize = 2_000;

/// Vertices that share no part with any others. They are numbered by their places in `names`.
pub struct Piece {
    pub names: Vec<VertexId>,
    /// `None` if there is nothing to search for, or the piece is too large.
    pub graph: Option<Arc<Compact>>,
    pub parts: Vec<Part>,
    pub lower: usize,
    pub apart: Vec<VertexId>,
}

pub struct Board {
    pieces: Vec<Piece>,
    /// A vertex of no piece, and one whose part it joins. That one is in a piece, or later in this list.
    followers: Vec<(VertexId, VertexId)>,
    vertex_count: usize,
    trims: bool,
    current: usize,
    lower: usize,
    next_publishing: u64,
    is_published: bool,
}

pub fn offer(parts: &[Part], apart: &[VertexId], context: &mut Context<'_>) {
    let solution = Solution::default().with_parts("parts", parts).with_vertices("apart", apart);
    context.offer(Number::count(parts.len()), solution);
}

pub fn prove_by_packing(bound: usize, apart: &[VertexId], context: &mut Context<'_>) {
    context.tell_bound(Number::count(bound), || {
        let rest = if bound > apart.len() { "With what is known of the rest, it" } else { "So it" };
        let words = format!("No two of @ are close enough to share a part. {rest} takes at least {bound} parts.");
        Telling::new(words, &[apart]).mark(Role::Focus, "no two can share a part", apart)
    });
    context.prove(Number::count(bound));
}

impl Board {
    /// With `trims`, a vertex stays only in the first of its parts.
    pub fn new(pieces: Vec<Piece>, followers: Vec<(VertexId, VertexId)>, trims: bool) -> Self {
        let vertex_count = followers.len() + pieces.iter().map(|piece| piece.names.len()).sum::<usize>();
        let lower = pieces.iter().map(|piece| piece.lower).sum();
        Self { pieces, followers, vertex_count, trims, current: 0, lower, next_publishing: 0, is_published: false }
    }

    pub fn open_pieces(&self) -> Vec<usize> {
        let is_open = |piece: &Piece| piece.graph.is_some() && piece.lower < piece.parts.len();
        (0..self.pieces.len()).filter(|&piece| is_open(&self.pieces[piece])).collect()
    }

    /// Makes an open piece the one that the other methods are about.
    pub fn turn_to(&mut self, piece: usize) -> Arc<Compact> {
        self.current = piece;
        self.piece().graph.clone().expect("an open piece has a graph")
    }

    pub fn parts(&self) -> &[Part] {
        &self.piece().parts
    }

    pub fn apart(&self) -> &[VertexId] {
        &self.piece().apart
    }

    pub fn upper(&self) -> usize {
        self.parts().len()
    }

    pub fn lower(&self) -> usize {
        self.piece().lower
    }

    pub fn total_lower(&self) -> usize {
        self.lower
    }

    pub fn is_closed(&self) -> bool {
        self.lower() >= self.upper()
    }

    /// As the whole graph numbers them.
    pub fn named(&self, vertices: &[VertexId]) -> Vec<VertexId> {
        self.piece().named(vertices)
    }

    /// For words: what the piece is.
    pub fn scope(&self) -> &'static str {
        if self.piece().names.len() == self.vertex_count { "the graph" } else { "this piece of the graph" }
    }

    /// Runs a task for at most so much work, unless the piece is solved.
    pub fn give_turn(
        &mut self,
        work: u64,
        context: &mut Context<'_>,
        task: impl FnOnce(&mut Self, &mut Context<'_>) -> Search,
    ) -> Search {
        if !self.is_closed() {
            context.limited(work, |context| task(self, context))?;
            self.publish_if_due(context);
        }
        Ok(())
    }

    pub fn offer(&mut self, mut parts: Vec<Part>, context: &mut Context<'_>) {
        if self.trims {
            let mut is_placed = vec![false; self.piece().names.len()];
            let mut is_new = |vertex: &VertexId| !std::mem::replace(&mut is_placed[*vertex as usize], true);
            parts.iter_mut().for_each(|part| part.retain(&mut is_new));
        }
        parts.retain(|part| !part.is_empty());
        if parts.len() < self.upper() {
            self.replace(parts, context);
        }
    }

    /// Takes as many parts as there are, in a tidier form.
    pub fn replace(&mut self, parts: Vec<Part>, context: &mut Context<'_>) {
        self.pieces[self.current].parts = parts;
        self.is_published = false;
        self.publish_if_due(context);
    }

    /// `reason` ends in a sentence about the piece.
    pub fn prove(&mut self, bound: usize, context: &mut Context<'_>, reason: impl Fn(&Self) -> Telling) {
        if self.raise(bound) {
            context.tell_bound(Number::count(self.lower), || {
                let mut telling = reason(self);
                if self.lower > bound {
                    telling.sentence = telling.sentence.and(format!(" With the rest, that makes {}.", self.lower), &[]);
                }
                telling
            });
            context.prove(Number::count(self.lower));
        }
    }

    pub fn offer_packing(&mut self, apart: &[VertexId], context: &mut Context<'_>) {
        if apart.len() > self.apart().len() {
            self.pieces[self.current].apart = apart.to_vec();
            self.is_published = false;
            if self.raise(apart.len()) {
                let all = context.gather(|| self.all_apart()).unwrap_or_default();
                prove_by_packing(self.lower, &all, context);
            }
        }
    }

    pub fn tell(&self, kind: StepKind, context: &mut Context<'_>, telling: impl FnOnce(&Self) -> Telling) {
        context.tell(kind, || telling(self));
    }

    pub fn publish(&mut self, context: &mut Context<'_>) {
        if std::mem::replace(&mut self.is_published, true) {
            return;
        }
        let named = self.pieces.iter().flat_map(|piece| piece.parts.iter().map(|part| piece.named(part)));
        let (mut parts, mut owners): (Vec<Part>, _) = (named.collect(), vec![0; self.vertex_count]);
        for (index, part) in parts.iter().enumerate() {
            part.iter().for_each(|&member| owners[member as usize] = index);
        }
        for &(follower, leader) in self.followers.iter().rev() {
            owners[follower as usize] = owners[leader as usize];
            parts[owners[leader as usize]].push(follower);
        }
        offer(&parts, &self.all_apart(), context);
        self.next_publishing = context.work() + PAUSE_PER_VERTEX * self.vertex_count as u64;
    }

    pub fn all_apart(&self) -> Vec<VertexId> {
        self.pieces.iter().flat_map(|piece| piece.named(&piece.apart)).collect()
    }

    fn publish_if_due(&mut self, context: &mut Context<'_>) {
        if self.vertex_count <= ALWAYS_PUBLISHED || context.work() >= self.next_publishing {
            self.publish(context);
        }
    }

    fn raise(&mut self, bound: usize) -> bool {
        let gain = bound.saturating_sub(self.lower());
        self.pieces[self.current].lower += gain;
        self.lower += gain;
        gain > 0
    }

    fn piece(&self) -> &Piece {
        &self.pieces[self.current]
    }
}

impl Piece {
    fn named(&self, vertices: &[VertexId]) -> Vec<VertexId> {
        vertices.iter().map(|&vertex| self.names[vertex as usize]).collect()
    }
}
