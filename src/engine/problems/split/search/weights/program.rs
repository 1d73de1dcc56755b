//! The linear program over the parts found so far, solved as its dual: the most total weight such that no part weighs
//! more than 1. With `scale · z = 1 − weight` for each vertex, that is a [`CoveringProgram`] with a row for each part.

use rustc_hash::FxHashSet;

use super::super::Part;
use super::UNIT;
use super::haul::is_heavy;
use crate::graph::{NO_VERTEX, VertexId};
use crate::order::Ordered;
use crate::search::bits::{Bits, full};
use crate::search::covering::CoveringProgram;
use crate::search::{Context, Search};

/// In a partition a weight may fall to 1 less this. Any weights give a true bound.
const LARGEST_SCALE: usize = 64;
/// The pool is emptied of unused parts once they have so many members in all.
const MOST_MEMBERS: usize = 3_000_000;

pub struct Column {
    pub members: Part,
    /// Its members' rows, in rising order.
    pub rows: Vec<u32>,
}

/// The program before some choices. The pool keeps what they add to it.
pub struct Saved(CoveringProgram, Vec<u64>, Vec<u64>);

pub struct Program {
    pub rows: Vec<VertexId>,
    pub overlaps: bool,
    pub pool: Vec<Column>,
    /// By vertex.
    pub weights: Vec<i64>,
    /// The vertices that new parts may use, and the rows that are covered already.
    pub allowed: Vec<u64>,
    pub done: Vec<u64>,
    simplex: CoveringProgram,
    row_of: Vec<u32>,
    known: FxHashSet<Vec<u32>>,
    members: usize,
    scale: f64,
}

impl Program {
    pub fn new(vertex_count: usize, rows: Vec<VertexId>, overlaps: bool) -> Self {
        let (mut row_of, mut simplex) = (vec![NO_VERTEX; vertex_count], CoveringProgram::default());
        rows.iter().zip(0..).for_each(|(&vertex, row)| row_of[vertex as usize] = row);
        simplex.wake_all(rows.len());
        Self {
            overlaps,
            pool: Vec::new(),
            weights: vec![0; vertex_count],
            allowed: full(vertex_count),
            done: vec![0; rows.len().div_ceil(64)],
            simplex,
            row_of,
            known: FxHashSet::default(),
            members: 0,
            scale: if overlaps { 1.0 } else { rows.len().min(LARGEST_SCALE) as f64 },
            rows,
        }
    }

    pub fn rows_of(&self, members: &[VertexId]) -> Vec<u32> {
        let rows = members.iter().map(|&member| self.row_of[member as usize]);
        let mut rows: Vec<u32> = rows.filter(|&row| row != NO_VERTEX).collect();
        rows.sort_unstable();
        rows
    }

    /// Returns whether it is new, and heavy at the present weights.
    pub fn add(&mut self, members: Part) -> bool {
        let rows = self.rows_of(&members);
        if rows.len() < 2 || self.members > 2 * MOST_MEMBERS || !self.known.insert(rows.clone()) {
            return false;
        }
        self.members += 10 + members.len();
        let weight = members.iter().map(|&member| self.weights[member as usize]).sum();
        self.pool.push(Column { members, rows });
        is_heavy(weight)
    }

    /// Keeps the memory flat. Parts are numbered anew.
    pub fn shed(&mut self) {
        if self.members > MOST_MEMBERS {
            let used: Vec<Part> = self.used().into_iter().map(|(_, index)| self.pool[index].members.clone()).collect();
            *self = Self::new(self.weights.len(), std::mem::take(&mut self.rows), self.overlaps);
            used.into_iter().for_each(|members| _ = self.add(members));
        }
    }

    /// Solves it over the whole pool, and returns the total weight.
    #[inline(never)]
    pub fn solve(&mut self, context: &mut Context<'_>) -> Search<i64> {
        let (mut by_row, mut last) = (vec![0; self.rows.len()], Vec::new());
        loop {
            self.simplex.solve(f64::INFINITY, context)?;
            for (row, value) in self.simplex.values() {
                let weight = (1.0 - self.scale * value.clamp(0.0, 1.0)) * UNIT as f64;
                by_row[row as usize] = if self.done.has(row) { 0 } else { weight as i64 };
                self.weights[self.rows[row as usize] as usize] = by_row[row as usize];
            }
            context.spend(20 * self.rows.len() + self.members / 2)?;
            let mut heavy: Vec<(i64, u32)> = Vec::new();
            for (column, index) in self.pool.iter().zip(0..) {
                let weight = column.rows.iter().map(|&row| by_row[row as usize]).sum();
                if is_heavy(weight) && self.is_open(column) {
                    heavy.push(((UNIT - weight) / (column.rows.len() as i64 * 64).isqrt(), index));
                }
            }
            // Rounding can keep a part heavy though it is in the program.
            if heavy.is_empty() || by_row == last {
                return Ok(by_row.iter().sum());
            }
            last.clone_from(&by_row);
            let most = 20 + self.rows.len();
            if heavy.len() > most {
                heavy.select_nth_unstable(most);
                heavy.truncate(most);
            }
            heavy.sort_unstable();
            self.simplex.review_rows();
            for (_, index) in heavy {
                let rows = &self.pool[index as usize].rows;
                let coefficient = self.scale / (rows.len() - 1) as f64;
                self.simplex.add_tagged_row(index, rows.iter().map(|&row| (row, coefficient)));
            }
        }
    }

    /// How much of each part of the pool the solution uses, the most first.
    pub fn used(&self) -> Vec<(f64, usize)> {
        let share = |(index, price): (u32, f64)| {
            (price * self.scale / (self.pool[index as usize].rows.len() - 1) as f64, index as usize)
        };
        let is_used = |&(share, index): &(f64, usize)| share > 1e-3 && self.is_open(&self.pool[index]);
        let mut used: Vec<_> = self.simplex.prices().map(share).filter(is_used).collect();
        used.order_by_key(|own| std::cmp::Reverse(own.0));
        used
    }

    /// Whether it may still be chosen, and would help.
    pub fn is_open(&self, column: &Column) -> bool {
        let is_left = |&row: &u32| !self.done.has(row);
        if self.overlaps { column.rows.iter().any(is_left) } else { column.rows.iter().all(is_left) }
    }

    /// Takes a part of the pool for good. The least weight on its members makes their rows idle.
    pub fn choose(&mut self, index: usize) {
        for &row in &self.pool[index].rows {
            self.done.add(row);
            if !self.overlaps {
                self.allowed.discard(self.rows[row as usize]);
            }
        }
        self.simplex.fix_only(self.done.members().map(|row| (row, true)));
    }

    pub fn save(&self, context: &mut Context<'_>) -> Search<Saved> {
        context.spend(self.simplex.footprint() / 16)?;
        Ok(Saved(self.simplex.clone(), self.done.clone(), self.allowed.clone()))
    }

    pub fn restore(&mut self, Saved(simplex, done, allowed): Saved) {
        (self.simplex, self.done, self.allowed) = (simplex, done, allowed);
    }
}
