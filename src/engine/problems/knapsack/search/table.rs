//! The bound of Weninger and Fukasawa: what the follower gets if the two players decide item by item, in turn.
//!
//! Where the table would be too large, it counts in coarser units, always rounded against the follower.

use super::packer::Packer;
use crate::search::game::Harm;
use crate::search::{Context, Search};

/// The cells that play can reach before one item, by budget and room. More of either than the last changes nothing.
struct Layer {
    budgets: [usize; 2],
    rooms: [usize; 2],
    cells: Vec<u16>,
}

pub struct Table {
    layers: Vec<Layer>,
    /// Of costs, weights and profits.
    units: [u64; 3],
}

/// What is left of a total before each item, and after the last.
fn bands(total: u64, amounts: &[u64]) -> Vec<[usize; 2]> {
    let (mut before, mut after) = (0, amounts.iter().sum::<u64>());
    let band = |amount: u64| {
        let band = [total.saturating_sub(before).min(after), total.min(after)];
        (before, after) = (before + amount, after - amount);
        band.map(|end| end.min(u32::MAX.into()) as usize)
    };
    amounts.iter().copied().chain([0]).map(band).collect()
}

impl Layer {
    fn row(&self, budget: usize) -> &[u16] {
        let width = self.rooms[1] - self.rooms[0] + 1;
        &self.cells[(budget.clamp(self.budgets[0], self.budgets[1]) - self.budgets[0]) * width..][..width]
    }

    /// The row for this budget, from `first` room on.
    fn copy_row(&self, budget: usize, first: usize, into: &mut [u16]) {
        let row = self.row(budget);
        let known = row.get(first - first.min(self.rooms[0])..).unwrap_or_default();
        let shared = known.len().min(into.len());
        into[..shared].copy_from_slice(&known[..shared]);
        into[shared..].fill(row[row.len() - 1]);
    }
}

impl Table {
    /// `costs` are in the packer's order, and `None` for an item that cannot be removed.
    pub fn new(
        packer: &Packer<'_>,
        costs: &[Option<u64>],
        budget: u64,
        most_cells: u64,
        context: &mut Context<'_>,
    ) -> Search<Self> {
        // Few items have few plans, which a large table would cost more than.
        let most_cells = most_cells.min(64 << costs.len().min(30));
        let total: Harm = packer.order.iter().map(|&item| packer.profit(item)).sum();
        let mut units = [1, 1, (total as u64).div_ceil(u16::MAX.into()).max(1)];
        let (weights, budgets, rooms) = loop {
            context.spend(100 + 30 * costs.len())?;
            let weights: Vec<u64> = packer.order.iter().map(|&item| packer.weight(item).div_ceil(units[1])).collect();
            let coarse: Vec<u64> = costs.iter().map(|cost| cost.unwrap_or(0) / units[0]).collect();
            let (budgets, rooms) = (bands(budget / units[0], &coarse), bands(packer.capacity / units[1], &weights));
            let width = |band: &[usize; 2]| (band[1] - band[0] + 1) as f64;
            let cells: f64 = budgets.iter().zip(&rooms).map(|(budgets, rooms)| width(budgets) * width(rooms)).sum();
            let (coarse_budget, coarse_room) = (budget / units[0], packer.capacity / units[1]);
            if cells <= most_cells.max(budgets.len() as u64) as f64 && coarse_budget.max(coarse_room) < u32::MAX.into()
            {
                break (weights, budgets, rooms);
            }
            let side = usize::from(coarse_room >= coarse_budget);
            units[side] += units[side].div_ceil(2);
        };
        let mut layers = vec![Layer { budgets: [0; 2], rooms: [0; 2], cells: vec![0] }];
        for place in (0..costs.len()).rev() {
            let (next, budgets, rooms) = (&layers[layers.len() - 1], budgets[place], rooms[place]);
            let (width, weight) = (rooms[1] - rooms[0] + 1, weights[place] as usize);
            let profit = (packer.profit(packer.order[place]) as u64 / units[2]) as u16;
            let (mut cells, mut other) = (vec![0; (budgets[1] - budgets[0] + 1) * width], vec![0; width]);
            for (row, budget) in cells.chunks_exact_mut(width).zip(budgets[0]..) {
                context.spend(60 + width / 2)?;
                next.copy_row(budget, rooms[0], row);
                let fits_from = weight.max(rooms[0]);
                if fits_from <= rooms[1] {
                    next.copy_row(budget, fits_from - weight, &mut other);
                    row[fits_from - rooms[0]..]
                        .iter_mut()
                        .zip(&other)
                        .for_each(|(own, &rest)| *own = (rest + profit).max(*own));
                }
                if let Some(rest) = costs[place].and_then(|cost| (budget as u64).checked_sub(cost / units[0])) {
                    next.copy_row(rest as usize, rooms[0], &mut other);
                    row.iter_mut().zip(&other).for_each(|(own, &removed)| *own = removed.min(*own));
                }
            }
            layers.push(Layer { budgets, rooms, cells });
        }
        layers.reverse();
        Ok(Self { layers, units })
    }

    /// The most that any of these packings, by weight and profit, can grow to with the items from `place` on.
    #[inline]
    pub fn bound(&self, place: usize, budget: u64, capacity: u64, packings: &[(u64, Harm)]) -> Harm {
        let layer = &self.layers[place];
        let row = layer.row((budget / self.units[0]) as usize);
        let grown = |&(weight, profit): &(u64, Harm)| {
            let room =
                if self.units[1] == 1 { capacity - weight } else { (capacity - weight) / self.units[1] } as usize;
            profit + Harm::from(row[room.min(layer.rooms[1]) - layer.rooms[0]]) * self.units[2] as Harm
        };
        packings.iter().map(grown).max().unwrap_or(0)
    }
}
