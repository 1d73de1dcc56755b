//! The network that a path game is played on.

use crate::graph::VertexId;
use crate::number::Number;

/// What is hit, improved or fortified as one: an arc, or an edge that can be used both ways.
pub type Asset = u32;

/// A length in the network's unit. It is a whole number or infinite, and no path's finite length reaches 2^52, so
/// sums are exact. Only expected lengths have fractions.
pub type Cost = f64;

#[derive(Clone, Debug)]
pub struct Network {
    pub vertex_count: usize,
    pub source: VertexId,
    pub target: VertexId,
    /// Each asset's tail and head.
    pub ends: Vec<(VertexId, VertexId)>,
    /// Whether every asset also leads from its head to its tail.
    pub is_two_way: bool,
    /// What a cost of 1 is to the user.
    pub unit: Number,
    tables: Vec<Table>,
    costs: Vec<Cost>,
}

/// Where an asset's costs are, and its last row and column. Those repeat for ever.
#[derive(Clone, Copy, Debug)]
struct Table {
    start: u32,
    last_row: u32,
    last_column: u32,
}

impl Network {
    pub fn new(vertex_count: usize, [source, target]: [VertexId; 2], is_two_way: bool, unit: Number) -> Self {
        Self { vertex_count, source, target, ends: Vec::new(), is_two_way, unit, tables: Vec::new(), costs: Vec::new() }
    }

    /// `costs` has a row of `columns` for each number of hits. They never fall with hits, nor rise with improvements.
    pub fn add_asset(&mut self, ends: (VertexId, VertexId), mut costs: &[Cost], columns: usize) {
        while costs.len() > columns && costs.ends_with(&costs[costs.len() - 2 * columns..costs.len() - columns]) {
            costs = &costs[..costs.len() - columns];
        }
        let (start, last_row) = (self.costs.len() as u32, (costs.len() / columns - 1) as u32);
        self.ends.push(ends);
        self.tables.push(Table { start, last_row, last_column: columns as u32 - 1 });
        self.costs.extend(costs);
    }

    pub fn assets(&self) -> std::ops::Range<Asset> {
        0..self.ends.len() as Asset
    }

    #[inline]
    pub fn cost(&self, asset: Asset, hits: usize, improvements: usize) -> Cost {
        let Table { start, last_row, last_column } = self.tables[asset as usize];
        let (row, column) = (hits.min(last_row as usize), improvements.min(last_column as usize));
        self.costs[start as usize + row * (last_column as usize + 1) + column]
    }

    /// Further hits change nothing.
    #[inline]
    pub fn most_hits(&self, asset: Asset) -> usize {
        self.tables[asset as usize].last_row as usize
    }

    /// Further improvements change nothing.
    #[inline]
    pub fn most_improvements(&self, asset: Asset) -> usize {
        self.tables[asset as usize].last_column as usize
    }

    /// A whole or infinite cost, as the user knows it.
    pub fn number(&self, cost: Cost) -> Number {
        if cost.is_finite() { Number::whole(cost as i64) * self.unit } else { Number::INFINITY }
    }
}
