//! The follower who packs a knapsack.

use super::super::items::Items;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::bits::Bits;
use crate::search::game::{Follower, Harm, Opponent, Position, Reply};
use crate::search::{Context, Search};

/// The table of a packing holds a bit for each item and capacity, and at most so many.
const LARGEST_TABLE: u64 = 800_000_000;
const LARGEST_CAPACITY: u64 = 10_000_000;

pub struct Packer<'items> {
    pub items: &'items Items,
    /// The items that fit and bring something, the most profit for their weight first.
    pub order: Vec<VertexId>,
    pub capacity: u64,
}

impl<'items> Packer<'items> {
    pub fn new(items: &'items Items) -> Self {
        let is_useful =
            |&item: &VertexId| items.profits[item as usize] > 0 && items.weights[item as usize] <= items.capacity;
        let mut order: Vec<VertexId> = (0..items.profits.len() as VertexId).filter(is_useful).collect();
        let product = |first: VertexId, second: VertexId| {
            u128::from(items.profits[first as usize]) * u128::from(items.weights[second as usize])
        };
        order.order_by(|&first, &second| product(second, first).cmp(&product(first, second)));
        let capacity = items.capacity.min(order.iter().map(|&item| items.weights[item as usize]).sum());
        Self { items, order, capacity }
    }

    #[inline]
    pub fn weight(&self, item: VertexId) -> u64 {
        self.items.weights[item as usize]
    }

    #[inline]
    pub fn profit(&self, item: VertexId) -> Harm {
        self.items.profits[item as usize] as Harm
    }

    fn without(&self, removed: &[VertexId], context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        context.spend(100 + 6 * self.items.profits.len())?;
        let mut is_left = vec![true; self.items.profits.len()];
        removed.iter().for_each(|&item| is_left[item as usize] = false);
        Ok(self.order.iter().copied().filter(|&item| is_left[item as usize]).collect())
    }

    fn reply_of(&self, picks: Vec<VertexId>) -> Reply {
        let losses: Vec<_> = picks.iter().map(|&item| (item, self.profit(item))).collect();
        Reply { harm: losses.iter().map(|loss| loss.1).sum(), picks, losses }
    }

    fn greedy(&self, left: &[VertexId]) -> Reply {
        let mut room = self.capacity;
        let fits = |&item: &VertexId| room.checked_sub(self.weight(item)).map(|rest| room = rest).is_some();
        self.reply_of(left.iter().copied().filter(fits).collect())
    }

    /// What the items bring if the last may be packed in part (Dantzig), and how many are packed whole.
    fn fractional(&self, left: &[VertexId], mut room: u64) -> (Harm, usize) {
        let mut profit = 0;
        for (place, &item) in left.iter().enumerate() {
            if self.weight(item) > room {
                return (
                    profit + (self.profit(item) as u128 * u128::from(room) / u128::from(self.weight(item))) as Harm,
                    place,
                );
            }
            (room, profit) = (room - self.weight(item), profit + self.profit(item));
        }
        (profit, left.len())
    }

    /// The best packing, or any worth `enough`. Branching is quick but for odd data, where a table takes over.
    fn pack(&self, left: &[VertexId], enough: Harm, context: &mut Context<'_>) -> Search<Reply> {
        let cells = (self.capacity + 1).saturating_mul(left.len() as u64);
        let work = if cells <= LARGEST_TABLE && self.capacity <= LARGEST_CAPACITY { cells + 1_000 } else { u64::MAX };
        match context.limited(work, |context| self.by_branching(left, enough, context))? {
            Some(reply) => Ok(reply),
            None => self.by_table(left, context),
        }
    }

    fn by_branching(&self, left: &[VertexId], enough: Harm, context: &mut Context<'_>) -> Search<Reply> {
        let (mut best, mut packed) = (self.greedy(left), Vec::<usize>::new());
        let (mut next, mut room, mut profit) = (0, self.capacity, 0);
        while best.harm < enough {
            let (bound, whole) = self.fractional(&left[next..], room);
            context.spend(40 + 4 * whole)?;
            if profit + bound > best.harm {
                for (place, &item) in left.iter().enumerate().skip(next).take(whole) {
                    packed.push(place);
                    (room, profit) = (room - self.weight(item), profit + self.profit(item));
                }
                next = left.len().min(next + whole + 1);
                if profit > best.harm {
                    best = self.reply_of(packed.iter().map(|&place| left[place]).collect());
                }
            } else {
                let Some(place) = packed.pop() else { break };
                (next, room, profit) = (place + 1, room + self.weight(left[place]), profit - self.profit(left[place]));
            }
        }
        Ok(best)
    }

    fn by_table(&self, left: &[VertexId], context: &mut Context<'_>) -> Search<Reply> {
        let (mut room, mut best) = (self.capacity as usize, vec![0; self.capacity as usize + 1]);
        let mut takes = Vec::new();
        for &item in left {
            context.spend(2 * best.len())?;
            let (weight, mut taken) = (self.weight(item) as usize, vec![0_u64; best.len().div_ceil(64)]);
            for room in (weight..best.len()).rev() {
                if best[room - weight] + self.profit(item) > best[room] {
                    best[room] = best[room - weight] + self.profit(item);
                    taken.add(room as u32);
                }
            }
            takes.push(taken);
        }
        let is_packed = |&(&item, taken): &(&VertexId, &Vec<u64>)| {
            let is_packed = taken.has(room as u32);
            room -= if is_packed { self.weight(item) as usize } else { 0 };
            is_packed
        };
        Ok(self.reply_of(left.iter().zip(&takes).rev().filter(is_packed).map(|(&item, _)| item).collect()))
    }
}

impl Opponent for Packer<'_> {
    fn best_reply(&mut self, removed: &[VertexId], context: &mut Context<'_>) -> Search<Reply> {
        self.pack(&self.without(removed, context)?, Harm::MAX, context)
    }
}

impl Follower for Packer<'_> {
    fn rough_reply(&mut self, removed: &[VertexId], context: &mut Context<'_>) -> Search<(Reply, Harm)> {
        let left = self.without(removed, context)?;
        Ok((self.greedy(&left), self.fractional(&left, self.capacity).0))
    }

    fn reply(&mut self, position: &Position, level: Harm, context: &mut Context<'_>) -> Search<Reply> {
        self.pack(&self.without(&position.taken, context)?, level, context)
    }
}
