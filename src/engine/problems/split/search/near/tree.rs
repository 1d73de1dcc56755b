//! Decides whether so many parts will do. It branches on the vertex with the fewest parts for each conflict that it
//! has caused (Boussemart, Hemery, Lecoutre and Sais, 2004), which makes it good at refuting, and poor at finding.

use std::cmp::Reverse;

use super::super::Part;
use super::super::board::Board;
use super::closeness::Closeness;
use super::seating::Seating;
use crate::answer::{Role, StepKind};
use crate::graph::VertexId;
use crate::search::bits::Bits;
use crate::search::story::{Phrase, Telling};
use crate::search::{Context, Search};

pub struct Tree {
    /// One more than the conflicts of each vertex, in all searches so far.
    blame: Vec<u64>,
}

impl Tree {
    pub fn new(vertex_count: usize) -> Self {
        Self { blame: vec![1; vertex_count] }
    }

    /// As many parts as the board's lower bound, or `None` if there are none.
    pub fn decide(
        &mut self,
        closeness: &mut Closeness<'_>,
        overlaps: bool,
        board: &Board,
        context: &mut Context<'_>,
    ) -> Search<Option<Vec<Part>>> {
        let (arena, count, root) = (closeness.arena, board.lower(), context.place());
        context.spend(count * arena.width() + 3 * (count - board.apart().len() + 10) * arena.size())?;
        let mut seating = Seating::new(arena, overlaps, count, board.apart());
        board.tell(StepKind::Branch, context, |board| {
            let words = format!(
                "Will {count} parts do for {}? Give @ a part each, and try where the others can go.",
                board.scope()
            );
            let seeds = board.named(board.apart());
            Telling::new(words, &[&seeds]).mark(Role::Focus, "no two can share a part", &seeds)
        });
        let found = self.search(&mut seating, closeness, board, context);
        context.resume(root);
        found
    }

    fn search(
        &mut self,
        seating: &mut Seating<'_>,
        closeness: &mut Closeness<'_>,
        board: &Board,
        context: &mut Context<'_>,
    ) -> Search<Option<Vec<Part>>> {
        let mut choices = Vec::new();
        loop {
            if let Some(conflict) = seating.settle(context)? {
                self.blame[conflict as usize] += 1;
                board.tell(StepKind::Prune, context, |board| {
                    let stranded = board.named(&[conflict]);
                    Telling::new("Now no part can hold @.", &[&stranded]).mark(Role::Focus, "has no part", &stranded)
                });
                let Some((mark, part, vertex, place)) = choices.pop() else { return Ok(None) };
                seating.go_back(mark);
                context
                    .descend(place, || Phrase::new(format!("@ not in part {}", part + 1), &[&board.named(&[vertex])]));
                // Parts without a member are all alike.
                let alike = |&other: &u32| {
                    other == part || seating.seated[part as usize].len() + seating.seated[other as usize].len() == 0
                };
                let barred: Vec<u32> = (0..seating.seated.len() as u32).filter(alike).collect();
                barred.into_iter().for_each(|part| seating.bar(part, vertex));
                continue;
            }
            let Some((part, vertex)) = self.choose(seating, closeness, context)? else {
                let used = seating.possible.iter().zip(&seating.seated).filter(|(_, seated)| !seated.is_empty());
                return Ok(Some(used.map(|(possible, _)| possible.members().collect()).collect()));
            };
            choices.push((seating.mark(), part, vertex, context.place()));
            context.descend(context.place(), || {
                Phrase::new(format!("@ in part {}", part + 1), &[&board.named(&[vertex])])
            });
            seating.seat(part, vertex);
            board.tell(StepKind::Branch, context, |board| {
                let (newcomer, members) = (board.named(&[vertex]), board.named(&seating.seated[part as usize]));
                let telling = Telling::new(format!("Try @ in part {}.", part + 1), &[&newcomer]);
                telling.mark(Role::Member, "that part so far", &members).mark(Role::Focus, "its newcomer", &newcomer)
            });
        }
    }

    /// `None` once every vertex has a seat, and all that is possible in each part is a part.
    #[inline(never)]
    fn choose(
        &self,
        seating: &Seating<'_>,
        closeness: &mut Closeness<'_>,
        context: &mut Context<'_>,
    ) -> Search<Option<(u32, VertexId)>> {
        let (arena, parts) = (closeness.arena, 0..seating.seated.len() as u32);
        context.spend(100 + 3 * arena.size() / 2 + 4 * parts.len())?;
        let (mut best, mut least) = (None, (1, 0));
        for (vertex, ((&seats, &(options, _)), &blame)) in
            (0..).zip(seating.seats.iter().zip(&seating.options).zip(&self.blame))
        {
            if (seats == 0) & (u64::from(options) * least.1 < least.0 * blame) {
                (best, least) = (Some(vertex), (options.into(), blame));
            }
        }
        if let Some(vertex) = best {
            let welcome = |&part: &u32| {
                let seated = &seating.seated[part as usize];
                (seated.iter().filter(|&&member| arena.are_joined(vertex, member)).count(), !seated.is_empty())
            };
            let part = parts.filter(|&part| seating.possible[part as usize].has(vertex)).max_by_key(welcome);
            return Ok(part.map(|part| (part, vertex)));
        }
        for part in parts.filter(|&part| !seating.seated[part as usize].is_empty()) {
            let members: Part = seating.possible[part as usize].members().collect();
            let close = closeness.measure(&members, context)?;
            let troubled = (0..members.len() as u32).filter(|&place| close.row(place).size() < members.len());
            if let Some(place) = troubled.max_by_key(|&place| Reverse(close.row(place).size())) {
                return Ok(Some((part, members[place as usize])));
            }
        }
        Ok(None)
    }
}
