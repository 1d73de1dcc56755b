//! Which vertices may still be in which part, and what follows from that. Every change can be taken back.

use super::super::Part;
use super::super::arena::Arena;
use super::closeness::lacking;
use crate::graph::VertexId;
use crate::problems::split::rule::Shape;
use crate::search::bits::{Bits, full};
use crate::search::{Context, Search};

/// The vertex that has no part left, or cannot stay in its own.
pub type Conflict = VertexId;

enum Change {
    Seated(u32),
    Barred(u32, VertexId),
}

pub struct Seating<'arena> {
    arena: &'arena Arena,
    overlaps: bool,
    pub possible: Vec<Vec<u64>>,
    pub seated: Vec<Part>,
    /// How many parts each vertex may be in, and the exclusive or of their numbers.
    pub options: Vec<(u32, u32)>,
    /// How many parts each vertex is seated in.
    pub seats: Vec<u32>,
    trail: Vec<Change>,
    cornered: Vec<VertexId>,
    /// The parts whose paths must be checked again.
    doubtful: Vec<u32>,
    /// For each vertex, a bit for each seated one that has reached it; those of the last hop; and those of this one.
    reached: Vec<[u64; 3]>,
}

impl<'arena> Seating<'arena> {
    /// No two of the seeds may share a part. [`Self::settle`] comes next.
    pub fn new(arena: &'arena Arena, overlaps: bool, count: usize, seeds: &[VertexId]) -> Self {
        let mut others = full(arena.size());
        seeds.iter().filter(|_| !overlaps).for_each(|&seed| others.discard(seed));
        let mut possible: Vec<Vec<u64>> = seeds.iter().map(|&seed| arena.near.row(seed).to_vec()).collect();
        possible.resize(count, others);
        let (mut options, mut seats) = (vec![(0, 0); arena.size()], vec![0; arena.size()]);
        for (set, part) in possible.iter().zip(0..) {
            for vertex in set.members() {
                options[vertex as usize] = (options[vertex as usize].0 + 1, options[vertex as usize].1 ^ part);
            }
        }
        seeds.iter().for_each(|&seed| seats[seed as usize] = 1);
        Self {
            arena,
            overlaps,
            possible,
            seated: (0..count).map(|part| Vec::from_iter(seeds.get(part).copied())).collect(),
            cornered: arena.graph.vertices().filter(|&vertex| options[vertex as usize].0 <= 1).collect(),
            options,
            seats,
            trail: Vec::new(),
            doubtful: (0..seeds.len() as u32).collect(),
            reached: vec![[0; 3]; arena.size()],
        }
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn go_back(&mut self, mark: usize) {
        self.cornered.clear();
        self.doubtful.clear();
        for change in self.trail.drain(mark..) {
            match change {
                Change::Seated(part) => {
                    self.seated[part as usize].pop().into_iter().for_each(|vertex| self.seats[vertex as usize] -= 1);
                }
                Change::Barred(part, vertex) => {
                    let (count, all) = self.options[vertex as usize];
                    self.options[vertex as usize] = (count + 1, all ^ part);
                    self.possible[part as usize].add(vertex);
                }
            }
        }
    }

    pub fn seat(&mut self, part: u32, vertex: VertexId) {
        self.seated[part as usize].push(vertex);
        self.seats[vertex as usize] += 1;
        self.trail.push(Change::Seated(part));
        self.doubt(part);
        let far: Part = lacking(self.arena.near.row(vertex), &self.possible[part as usize]).collect();
        far.into_iter().for_each(|other| self.bar(part, other));
        for other in 0..if self.overlaps { 0 } else { self.possible.len() as u32 } {
            if other != part && self.possible[other as usize].has(vertex) {
                self.bar(other, vertex);
            }
        }
    }

    /// The vertex must be possible there, and not seated.
    pub fn bar(&mut self, part: u32, vertex: VertexId) {
        let (count, all) = self.options[vertex as usize];
        self.options[vertex as usize] = (count - 1, all ^ part);
        self.possible[part as usize].discard(vertex);
        self.trail.push(Change::Barred(part, vertex));
        self.cornered.extend((count <= 2).then_some(vertex));
        self.doubt(part);
    }

    /// Seats every vertex that has one part left, and bars all that a part's seated members cannot reach inside it.
    #[inline(never)]
    pub fn settle(&mut self, context: &mut Context<'_>) -> Search<Option<Conflict>> {
        loop {
            while let Some(vertex) = self.cornered.pop() {
                context.spend(30)?;
                match self.options[vertex as usize] {
                    (0, _) => return Ok(Some(vertex)),
                    (_, part) if self.seats[vertex as usize] == 0 => self.seat(part, vertex),
                    _ => {}
                }
            }
            if self.doubtful.is_empty() {
                return Ok(None);
            }
            let part = self.doubtful.remove(0);
            if let Some(conflict) = self.check_paths(part, context)? {
                return Ok(Some(conflict));
            }
        }
    }

    fn doubt(&mut self, part: u32) {
        if !self.seated[part as usize].is_empty() && !self.doubtful.contains(&part) {
            self.doubtful.push(part);
        }
    }

    fn check_paths(&mut self, part: u32, context: &mut Context<'_>) -> Search<Option<Conflict>> {
        let (graph, seated) = (&self.arena.graph, &self.seated[part as usize]);
        let (sources, hops) =
            if let Shape::Club(s) = self.arena.rule.shape { (&seated[..], s) } else { (&seated[..1], usize::MAX) };
        let (members, mut lost): (Part, Part) = (self.possible[part as usize].members().collect(), Vec::new());
        for sources in sources.chunks(64) {
            let (all, mut work) = (u64::MAX >> (64 - sources.len()), 100 + self.arena.width());
            sources.iter().zip(0..).for_each(|(&source, bit)| self.reached[source as usize] = [1 << bit, 1 << bit, 0]);
            for _ in 0..hops {
                for &member in &members {
                    if self.reached[member as usize][0] != all {
                        let heard = graph.neighbours(member).iter().map(|&next| self.reached[next as usize][1]);
                        self.reached[member as usize][2] = heard.fold(0, |all, bits| all | bits);
                        work += 4 + graph.degree(member);
                    }
                }
                let mut news = 0;
                for &member in &members {
                    let [known, _, heard] = self.reached[member as usize];
                    self.reached[member as usize] = [known | heard, heard & !known, 0];
                    news |= heard & !known;
                }
                work += 2 * members.len();
                if news == 0 {
                    break;
                }
            }
            lost.extend(members.iter().filter(|&&member| std::mem::take(&mut self.reached[member as usize])[0] != all));
            context.spend(work)?;
        }
        if let Some(&conflict) = lost.iter().find(|vertex| seated.contains(vertex)) {
            return Ok(Some(conflict));
        }
        for vertex in lost {
            if self.possible[part as usize].has(vertex) {
                self.bar(part, vertex);
            }
        }
        Ok(None)
    }
}
