//! The known separators as weighted rows, and a choice of relays with what each vertex is worth to it.

use super::network::Network;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::{Context, Search};

/// Past this many entries in the rows that were found, the older half goes, so that memory stays flat.
const MOST_FOUND_ENTRIES: usize = 2_000_000;

#[derive(Clone, Copy)]
struct Tally {
    weight: u64,
    chosen: u32,
    /// The exclusive or of the row's chosen vertices, so the vertex itself when there is one.
    sole: VertexId,
    /// Its place among the missed rows.
    place: usize,
}

/// Rows never hold a forced vertex, and those are always chosen.
#[derive(Default)]
pub struct Cover {
    pub rows: Vec<Vec<VertexId>>,
    pub rows_of: Vec<Vec<u32>>,
    pub relays: Vec<bool>,
    /// The relays that are not forced.
    pub chosen: Vec<VertexId>,
    pub forced_count: usize,
    /// For a relay, the weight of the rows that only it meets; for another vertex, that of its missed rows.
    pub worth: Vec<u64>,
    pub missed: Vec<u32>,
    tallies: Vec<Tally>,
    neighbourhood_count: usize,
    found_entries: usize,
}

impl Cover {
    /// Begins with the neighbourhoods.
    pub fn new(network: &Network<'_>, context: &mut Context<'_>) -> Search<Self> {
        let (relays, count) = (network.forced.clone(), network.forced.len());
        let forced_count = relays.iter().filter(|&&forced| forced).count();
        let (rows_of, worth) = (vec![Vec::new(); count], vec![0; count]);
        let mut cover = Self { relays, forced_count, rows_of, worth, ..Self::default() };
        for vertex in network.graph.vertices() {
            context.spend(100 + 30 * network.graph.degree(vertex))?;
            if !network.useful_neighbours(vertex).any(|neighbour| network.forced[neighbour as usize]) {
                cover.add_row(network.useful_neighbours(vertex).collect());
            }
        }
        Ok(Self { neighbourhood_count: cover.rows.len(), found_entries: 0, ..cover })
    }

    pub fn size(&self) -> usize {
        self.forced_count + self.chosen.len()
    }

    pub fn add_row(&mut self, row: Vec<VertexId>) {
        let (index, mut tally) = (self.rows.len() as u32, Tally { weight: 1, chosen: 0, sole: 0, place: 0 });
        for &vertex in &row {
            self.rows_of[vertex as usize].push(index);
            if self.relays[vertex as usize] {
                (tally.chosen, tally.sole) = (tally.chosen + 1, tally.sole ^ vertex);
            }
        }
        // A row's own fields weigh about as much as eight entries.
        self.found_entries += 8 + row.len();
        self.rows.push(row);
        self.tallies.push(tally);
        match tally.chosen {
            0 => drop(self.miss(index)),
            1 => self.worth[tally.sole as usize] += 1,
            _ => {}
        }
    }

    pub fn flip(&mut self, vertex: VertexId, context: &mut Context<'_>) -> Search {
        let (own, joins) = (vertex as usize, !self.relays[vertex as usize]);
        let (worth, mut work) = (self.worth[own], 20 + self.chosen.len() / 2);
        self.relays[own] = joins;
        if joins {
            self.chosen.push(vertex)
        } else {
            self.chosen.retain(|&other| other != vertex)
        }
        for entry in 0..self.rows_of[own].len() {
            let row = self.rows_of[own][entry];
            let before = self.tallies[row as usize];
            let (chosen, sole) = (if joins { before.chosen + 1 } else { before.chosen - 1 }, before.sole ^ vertex);
            self.tallies[row as usize] = Tally { chosen, sole, ..before };
            work += 6;
            match (before.chosen, chosen) {
                (0, _) => work += self.meet(row),
                (_, 0) => work += self.miss(row),
                (1, _) => self.worth[before.sole as usize] -= before.weight,
                (_, 1) => self.worth[sole as usize] += before.weight,
                _ => {}
            }
        }
        // What a vertex gained by joining is what it would lose by leaving.
        self.worth[own] = worth;
        context.spend(work)
    }

    pub fn choose(&mut self, relays: &[bool], context: &mut Context<'_>) -> Search {
        for (&wanted, vertex) in relays.iter().zip(0..) {
            if wanted != self.relays[vertex as usize] {
                self.flip(vertex, context)?;
            }
        }
        Ok(())
    }

    /// Makes every missed row weigh more.
    pub fn stress_missed(&mut self, context: &mut Context<'_>) -> Search {
        for &row in &self.missed {
            self.tallies[row as usize].weight += 1;
            self.rows[row as usize].iter().for_each(|&vertex| self.worth[vertex as usize] += 1);
            context.spend(5 + 2 * self.rows[row as usize].len())?;
        }
        Ok(())
    }

    /// Rows that share no vertex need a relay each.
    pub fn packing_bound(&self, context: &mut Context<'_>) -> Search<usize> {
        let crowding = |row: &[VertexId]| row.iter().map(|&vertex| self.rows_of[vertex as usize].len()).sum::<usize>();
        let mut rows: Vec<&[VertexId]> = self.rows.iter().map(Vec::as_slice).collect();
        context.spend(100 * rows.len())?;
        rows.order_by_key(|row| crowding(row) as u32);
        let (mut taken, mut bound) = (vec![false; self.relays.len()], self.forced_count);
        for row in rows {
            if row.iter().all(|&vertex| !taken[vertex as usize]) {
                row.iter().for_each(|&vertex| taken[vertex as usize] = true);
                bound += 1;
            }
        }
        Ok(bound)
    }

    pub fn shed_rows(&mut self, context: &mut Context<'_>) -> Search {
        if self.found_entries <= MOST_FOUND_ENTRIES {
            return Ok(());
        }
        let mut rows = std::mem::take(&mut self.rows);
        rows.drain(self.neighbourhood_count..self.neighbourhood_count.midpoint(rows.len()));
        self.rows_of.fill(Vec::new());
        self.worth.fill(0);
        (self.missed, self.tallies, self.found_entries) = (Vec::new(), Vec::new(), 0);
        for row in rows {
            context.spend(20 * row.len())?;
            self.add_row(row);
            if self.rows.len() == self.neighbourhood_count {
                self.found_entries = 0;
            }
        }
        Ok(())
    }

    /// Returns its work, as does [`Self::meet`].
    fn miss(&mut self, row: u32) -> usize {
        let (tally, vertices) = (&mut self.tallies[row as usize], &self.rows[row as usize]);
        tally.place = self.missed.len();
        self.missed.push(row);
        vertices.iter().for_each(|&vertex| self.worth[vertex as usize] += tally.weight);
        2 * vertices.len()
    }

    fn meet(&mut self, row: u32) -> usize {
        let (Tally { weight, place, .. }, vertices) = (self.tallies[row as usize], &self.rows[row as usize]);
        self.missed.swap_remove(place);
        if let Some(&moved) = self.missed.get(place) {
            self.tallies[moved as usize].place = place;
        }
        vertices.iter().for_each(|&vertex| self.worth[vertex as usize] -= weight);
        2 * vertices.len()
    }
}
