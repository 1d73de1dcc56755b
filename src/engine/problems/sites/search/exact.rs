//! The best picks, by branch-and-bound on the item of most gain.
//!
//! Gains only fall as items are picked, so the largest few bound what is to come. In coverage a target counts once,
//! which a price on each target says better: the picks earn the prices of their targets, and the rest is given away.

use super::picking::Picking;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::{Context, Search};

/// Rounds of better prices at a node.
const PRICE_ROUNDS: usize = 12;

pub struct Exact<'run, 'sites> {
    pub picking: &'run mut Picking<'sites>,
    pub count: usize,
    pub is_certain: bool,
    /// The search ends at picks worth so much.
    pub enough: f64,
    pub best: (f64, Vec<VertexId>),
}

impl Exact<'_, '_> {
    pub fn run(&mut self, items: Vec<VertexId>, context: &mut Context<'_>) -> Search {
        self.picking.clear();
        self.extend(items, vec![0.7; if self.is_certain { self.picking.unwon.len() } else { 0 }], context)
    }

    /// What no picks among these pass.
    pub fn ceiling(picking: &Picking<'_>, items: &[VertexId], count: usize) -> f64 {
        let mut gains: Vec<f64> = items.iter().map(|&item| picking.gain(item)).collect();
        gains.order_by(|first, second| second.total_cmp(first));
        picking.value + gains.iter().take(count).sum::<f64>().min(picking.unwon.iter().sum())
    }

    /// `shares` are the prices, as shares of the profits.
    fn extend(&mut self, mut items: Vec<VertexId>, mut shares: Vec<f32>, context: &mut Context<'_>) -> Search {
        if self.picking.value > self.best.0 + 0.25 {
            self.best = (self.picking.value, self.picking.picks.clone());
        }
        let room = self.count - self.picking.picks.len();
        context.spend(100 + 30 * items.len() + std::mem::take(&mut self.picking.work))?;
        items.retain(|&item| room > 0 && self.picking.gain(item) > 1e-3);
        items.order_by(|&first, &second| self.picking.gain(first).total_cmp(&self.picking.gain(second)));
        while self.best.0 < self.enough && !items.is_empty() {
            let wanted = self.best.0 + 0.5 - self.picking.value;
            if items.iter().rev().take(room).map(|&item| self.picking.gain(item)).sum::<f64>() < wanted
                || (self.is_certain
                    && room > 1
                    && self.is_priced_out(&mut items, &mut shares, room, wanted, context)?)
            {
                break;
            }
            let Some(item) = items.pop() else { break };
            self.picking.add(item);
            self.extend(if room > 1 { items.clone() } else { Vec::new() }, shares.clone(), context)?;
            self.picking.remove(self.picking.picks.len() - 1);
        }
        Ok(())
    }

    /// Whether the items cannot add so much. It drops those that would make it so.
    #[inline(never)]
    fn is_priced_out(
        &self,
        items: &mut Vec<VertexId>,
        shares: &mut [f32],
        room: usize,
        wanted: f64,
        context: &mut Context<'_>,
    ) -> Search<bool> {
        let (sites, unwon) = (self.picking.sites, &self.picking.unwon);
        let (mut open, mut starts, mut targets) = (Vec::new(), vec![0], Vec::new());
        let mut places = vec![u32::MAX; unwon.len()];
        for &item in items.iter() {
            for &target in sites.reach[item as usize].iter().filter(|&&target| unwon[target as usize] > 0.0) {
                if places[target as usize] == u32::MAX {
                    places[target as usize] = open.len() as u32;
                    open.push(target as usize);
                }
                targets.push(places[target as usize]);
            }
            starts.push(targets.len());
        }
        context
            .spend(unwon.len() / 2 + items.iter().map(|&item| 2 * sites.reach[item as usize].len()).sum::<usize>())?;
        let of = |place: usize| &targets[starts[place]..starts[place + 1]];
        for _ in 0..PRICE_ROUNDS {
            context.spend(200 + targets.len() + 15 * items.len() + 8 * open.len())?;
            // Whole prices keep the sums exact.
            let prices: Vec<f64> =
                open.iter().map(|&target| (unwon[target] * f64::from(shares[target])) as i64 as f64).collect();
            let earned = |place: usize| (of(place).iter().map(|&target| prices[target as usize]).sum::<f64>(), place);
            let mut earnings: Vec<(f64, usize)> = (0..items.len()).map(earned).collect();
            let count = room.min(earnings.len());
            earnings.select_nth_unstable_by(count - 1, |first, second| {
                second.0.total_cmp(&first.0).then(first.1.cmp(&second.1))
            });
            let given: f64 = open.iter().zip(&prices).map(|(&target, price)| unwon[target] - price).sum();
            let slack = given + earnings[..count].iter().map(|own| own.0).sum::<f64>() - wanted;
            if slack < 0.0 {
                return Ok(true);
            }
            let poor = earnings[count..].iter().filter(|own| earnings[count - 1].0 - own.0 > slack);
            let mut is_poor = vec![false; items.len()];
            if poor.inspect(|own| is_poor[own.1] = true).count() > items.len() / 3 {
                let mut flags = is_poor.into_iter();
                items.retain(|_| flags.next() == Some(false));
                return self.is_priced_out(items, shares, room, wanted, context);
            }
            let mut excess = vec![-1.0; open.len()];
            earnings[..count].iter().flat_map(|own| of(own.1)).for_each(|&target| excess[target as usize] += 1.0);
            let is_stuck = |target: usize, excess: f64| shares[target] == if excess > 0.0 { 0.0 } else { 1.0 };
            let moving = open.iter().zip(&excess).filter(|&(&target, &excess)| !is_stuck(target, excess));
            let norm: f64 = moving.map(|(&target, excess)| unwon[target] * excess * excess).sum();
            if norm == 0.0 {
                break;
            }
            let step = (slack + 0.01 * wanted) / norm;
            for (&target, excess) in open.iter().zip(excess) {
                shares[target] = (shares[target] - (step * excess) as f32).clamp(0.0, 1.0);
            }
        }
        Ok(false)
    }
}
