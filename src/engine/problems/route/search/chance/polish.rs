//! Local search on a policy: linear programs on its tangent, within a region that shrinks whenever a step fails.

use super::super::super::network::Asset;
use super::curve::{expected, slope};
use super::maximin::{Offer, Segment};
use super::{Chances, Lottery};
use crate::search::{Context, Search};

const MOST_STEPS: usize = 40;
const SMALLEST_REGION: f64 = 1e-4;

impl Lottery<'_> {
    pub(super) fn polish(&mut self, mut chances: Chances, context: &mut Context<'_>) -> Search {
        let (mut distance, mut region) = (self.distance(&chances, context)?, 0.3);
        // With the other hits fixed the tangent is exact, so each hit first gets its best lottery.
        let each_alone = (0..2 * self.budget).map(|hit| Some(hit % self.budget));
        for alone in each_alone.chain(std::iter::repeat_n(None, MOST_STEPS)).collect::<Vec<_>>() {
            let regions: Vec<f64> =
                (0..self.budget).map(|hit| alone.map_or(region, |alone| f64::from(u8::from(hit == alone)))).collect();
            let Some((moved, hoped)) = self.step(&chances, &regions, context)? else { break };
            let reached = self.distance(&moved, context)?;
            if alone.is_none() {
                region *= if reached - distance > 0.5 * (hoped - distance) { 1.5 } else { 0.4 };
            }
            let is_done = alone.is_none() && (hoped - distance < self.tolerance / 20.0 || region < SMALLEST_REGION);
            if reached > distance {
                (chances, distance) = (moved, reached);
            }
            if is_done || self.is_close(self.bound) {
                break;
            }
        }
        self.keep(&chances, context).map(drop)
    }

    /// The best chances on the tangent, if each hit's may move so far, and what the tangent makes of them.
    fn step(
        &mut self,
        chances: &Chances,
        regions: &[f64],
        context: &mut Context<'_>,
    ) -> Search<Option<(Chances, f64)>> {
        let (network, none) = (self.network, vec![0.0; self.budget]);
        let low = |asset: Asset, hit: usize| (chances.get(&asset).unwrap_or(&none)[hit] - regions[hit]).max(0.0);
        let budgets: Vec<f64> =
            (0..self.budget).map(|hit| 1.0 - chances.keys().map(|&asset| low(asset, hit)).sum::<f64>()).collect();
        let offer = |asset: Asset, context: &mut Context<'_>| {
            let own = chances.get(&asset).unwrap_or(&none);
            context.spend(own.len() * (80 + 2 * own.len() * own.len()))?;
            let mut offer = Offer { base: expected(network, asset, own), segments: Vec::new() };
            for hit in (0..own.len()).filter(|&hit| regions[hit] > 0.0) {
                let (slope, low) = (slope(network, asset, own, hit), low(asset, hit));
                offer.base -= slope * (own[hit] - low);
                offer.segments.push(Segment { budget: hit, width: (own[hit] + regions[hit]).min(1.0) - low, slope });
            }
            Ok(offer)
        };
        let Some(spending) = self.maximin.solve(&budgets, chances.keys().copied(), offer, 0.0, context)? else {
            return Ok(None);
        };
        let moved = spending.assets.into_iter().map(|(asset, (amounts, _))| {
            (
                asset,
                Vec::from_iter(
                    amounts.into_iter().enumerate().map(|(hit, amount)| (low(asset, hit) + amount).min(1.0)),
                ),
            )
        });
        Ok(Some((moved.filter(|(_, own)| own.iter().any(|&chance| chance > 1e-9)).collect(), spending.bound)))
    }
}
