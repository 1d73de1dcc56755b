//! What column generation needs, which solves the dual of its program here: the rows' prices, under the caller's tags.

use super::{CoveringProgram, Entry};

impl CoveringProgram {
    /// For programs in which nearly every variable is above 0.
    pub fn wake_all(&mut self, variable_count: usize) {
        (0..variable_count as u32).for_each(|variable| _ = self.wake(variable));
    }

    pub fn add_tagged_row(&mut self, tag: u32, terms: impl Iterator<Item = Entry>) {
        self.add_row(terms);
        self.rows.last_mut().into_iter().for_each(|row| row.tag = tag);
    }

    /// Every variable that is awake, with its value in the last solution.
    pub fn values(&self) -> impl Iterator<Item = Entry> {
        self.columns.iter().map(|column| (column.variable, column.value))
    }

    /// The tag and the dual value of each tight row.
    pub fn prices(&self) -> impl Iterator<Item = Entry> {
        self.tight.iter().zip(&self.duals).map(|(&row, &dual)| (self.rows[row as usize].tag, dual))
    }
}
