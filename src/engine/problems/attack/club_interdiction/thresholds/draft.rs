//! A set of deletions under construction, with the greedy steps that repair it and thin it out.

use super::workshop::Workshop;
use crate::graph::{Compact, VertexId};
use crate::order::Ordered;
use crate::problems::attack::club_interdiction::cuts::Separator;
use crate::search::{Context, Search};

/// Where no vertices are singled out, trees are tried around this many hubs, or fewer if that would mean more
/// than so many edges.
const HUBS_TRIED: usize = 30;
const TREE_EDGES: usize = 100_000;
/// What a neighbour outside the club adds to a member's appeal as a victim; one inside adds 1.
const OUTSIDE_WEIGHT: f64 = 0.7;

#[derive(Clone)]
pub struct Draft {
    /// The threshold that it is meant to meet.
    pub size: usize,
    pub deleted: Vec<VertexId>,
    gone: Vec<bool>,
    /// How many neighbours each vertex has left.
    degrees: Vec<u32>,
    /// Scratch space, all false between uses.
    marks: Vec<bool>,
}

/// How a draft is tested for clubs that are too large.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rigour {
    /// Only stars, trees and clubs that were found before, which proves nothing.
    Quick,
    /// The exact search too, for this much work a time.
    Exact(u64),
}

enum Finding {
    Clear,
    Club(Vec<VertexId>),
    Unknown,
}

impl Draft {
    pub fn new(graph: &Compact, size: usize, deleted: &[VertexId]) -> Self {
        let degrees = graph.vertices().map(|vertex| graph.degree(vertex) as u32).collect();
        let nobody = vec![false; graph.vertex_count()];
        let mut draft = Self { size, deleted: Vec::new(), gone: nobody.clone(), degrees, marks: nobody };
        deleted.iter().for_each(|&vertex| draft.delete(graph, vertex));
        draft
    }

    pub fn gone(&self) -> &[bool] {
        &self.gone
    }

    pub fn degree(&self, vertex: VertexId) -> u32 {
        self.degrees[vertex as usize]
    }

    pub fn delete(&mut self, graph: &Compact, vertex: VertexId) {
        self.gone[vertex as usize] = true;
        self.deleted.push(vertex);
        graph.neighbours(vertex).iter().for_each(|&other| self.degrees[other as usize] -= 1);
    }

    pub fn restore(&mut self, graph: &Compact, vertex: VertexId) {
        self.gone[vertex as usize] = false;
        self.deleted.retain(|&other| other != vertex);
        graph.neighbours(vertex).iter().for_each(|&other| self.degrees[other as usize] += 1);
    }

    /// Deletes the member of a club that has most neighbours, give or take `noise`, sparing those just `restored`.
    pub fn strike(
        &mut self,
        club: &[VertexId],
        restored: &[VertexId],
        noise: f64,
        workshop: &mut Workshop,
        context: &mut Context<'_>,
    ) -> Search {
        let (graph, random) = (&workshop.reach.graph, &mut workshop.random);
        club.iter().for_each(|&member| self.marks[member as usize] = true);
        let appeal = |&member: &VertexId| {
            let inside = graph.neighbours(member).iter().filter(|&&other| self.marks[other as usize]).count() as f64;
            let neighbours = inside + OUTSIDE_WEIGHT * (f64::from(self.degrees[member as usize]) - inside);
            let shyness = if restored.contains(&member) { 0.7 } else { 1.0 };
            ((0.1 + neighbours) * (1.0 + noise * random.f64()) * shyness, member)
        };
        let victim = club.iter().map(appeal).max_by(|first, second| first.0.total_cmp(&second.0));
        club.iter().for_each(|&member| self.marks[member as usize] = false);
        victim.into_iter().for_each(|(_, victim)| self.delete(graph, victim));
        context.spend(club.iter().map(|&member| 15 + graph.degree(member)).sum())
    }

    /// Deletes vertices until no club is too large. With `restored`, all such clubs are known to hold one of those.
    /// False if that would take more than `most` deletions, or a test ran out of work.
    pub fn repair(
        &mut self,
        restored: Option<&[VertexId]>,
        most: usize,
        rigour: Rigour,
        workshop: &mut Workshop,
        context: &mut Context<'_>,
    ) -> Search<bool> {
        while self.deleted.len() <= most {
            match self.test(restored, rigour, workshop, context)? {
                Finding::Clear => return Ok(true),
                Finding::Unknown => break,
                Finding::Club(club) => {
                    let noise = if restored.is_some() { 0.6 } else { 0.2 };
                    self.strike(&club, restored.unwrap_or_default(), noise, workshop, context)?;
                }
            }
        }
        Ok(false)
    }

    /// Tries to restore up to `attempts` vertices, the least connected first, keeping the draft as sound as it is.
    pub fn thin_out(
        &mut self,
        attempts: usize,
        rigour: Rigour,
        workshop: &mut Workshop,
        context: &mut Context<'_>,
    ) -> Search {
        let graph = workshop.reach.graph.clone();
        let hopeful = self
            .deleted
            .iter()
            .filter(|&&vertex| workshop.reach.limit < 2 || (self.degrees[vertex as usize] as usize) < self.size);
        let noisy = |&vertex: &VertexId| {
            (f64::from(self.degrees[vertex as usize]) * (1.0 + 0.5 * workshop.random.f64()), vertex)
        };
        let mut order: Vec<(f64, VertexId)> = hopeful.map(noisy).collect();
        order.order_by_key(|own| own.0);
        for (_, vertex) in order.into_iter().take(attempts) {
            context.spend(self.deleted.len() + 3 * graph.degree(vertex))?;
            self.restore(&graph, vertex);
            if !matches!(self.test(Some(&[vertex]), rigour, workshop, context)?, Finding::Clear) {
                self.delete(&graph, vertex);
            }
        }
        Ok(())
    }

    /// The largest star, or tree around one of the `centres` or a hub.
    pub fn quick_club(
        &self,
        centres: Option<&[VertexId]>,
        workshop: &mut Workshop,
        context: &mut Context<'_>,
    ) -> Search<Vec<VertexId>> {
        let mut largest = Vec::new();
        if workshop.reach.limit >= 2 {
            largest = self.largest_star(workshop, context)?;
        }
        if workshop.reach.limit != 2 && (centres.is_none() || largest.len() <= self.size) {
            workshop.set_point(self.deleted.iter().map(|&vertex| (vertex, 1.0)));
            let Separator { hubs, trees, .. } = &mut workshop.separator;
            let left = centres.unwrap_or(hubs).iter().filter(|&&centre| !self.gone[centre as usize]);
            let tried =
                centres.map_or((TREE_EDGES / (1 + workshop.reach.graph.edge_count())).clamp(2, HUBS_TRIED), <[_]>::len);
            let star_centre = largest.last().copied().filter(|_| centres.is_none());
            for centre in left.copied().take(tried).chain(star_centre) {
                let members = trees.grow(centre, &workshop.point, context)?.members();
                if members.len() > largest.len() {
                    largest = members.to_vec();
                }
            }
        }
        Ok(largest)
    }

    fn largest_star(&self, workshop: &Workshop, context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        let (graph, mut best, mut work) = (&workshop.reach.graph, None, 50);
        for &hub in &workshop.separator.hubs {
            let most = best.map(|best: VertexId| self.degrees[best as usize]);
            if most >= Some(graph.degree(hub) as u32) {
                break;
            }
            work += 3;
            if !self.gone[hub as usize] && Some(self.degrees[hub as usize]) > most {
                best = Some(hub);
            }
        }
        let star = best.iter().flat_map(|centre| graph.neighbours(*centre).iter().chain([centre]));
        let star: Vec<VertexId> = star.copied().filter(|&member| !self.gone[member as usize]).collect();
        context.spend(work + 4 * star.len()).map(|()| star)
    }

    fn test(
        &self,
        through: Option<&[VertexId]>,
        rigour: Rigour,
        workshop: &mut Workshop,
        context: &mut Context<'_>,
    ) -> Search<Finding> {
        let club = self.quick_club(through, workshop, context)?;
        if club.len() > self.size {
            return Ok(Finding::Club(club));
        }
        if let Some(club) = workshop.separator.spoiler(&self.gone, self.size, context)? {
            return Ok(Finding::Club(club));
        }
        let Rigour::Exact(work) = rigour else { return Ok(Finding::Clear) };
        let search = &mut workshop.inspector.search;
        let found = context.limited(work, |context| search.exceed(&self.gone, through, self.size, 0, context))?;
        let Some(mut found) = found else { return Ok(Finding::Unknown) };
        let Some(club) = found.clubs.pop() else { return Ok(Finding::Clear) };
        workshop.separator.remember_spoiler(&club, context).map(|()| Finding::Club(club))
    }
}
