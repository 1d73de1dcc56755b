//! Randomized interdiction: each hit lands by a lottery of its own, and the follower goes by expected lengths.
//!
//! A search over the expected hits on each asset gives the bound, and with convex costs the optimum. Otherwise its
//! points start local searches, and on a small network a search over the probabilities themselves closes the gap.

mod boxes;
mod curve;
mod maximin;
mod polish;
mod totals;

use std::collections::BTreeMap;

use maximin::Maximin;

use super::super::network::{Asset, Cost, Network};
use super::router::Router;
use crate::answer::Outcome;
use crate::question::Sense;
use crate::search::{Context, Search};

/// The probability 1.
pub const CERTAIN: u32 = 1_000_000_000;
/// Work for the best plan without chance, as a start.
const CLASSIC_WORK: u64 = 50_000_000;

/// For each hit, the assets that it may land on, with probabilities that add up to [`CERTAIN`].
pub type Policy = Vec<Vec<(Asset, u32)>>;

pub enum Finding<'run> {
    /// A better policy, and the distance under its expected lengths.
    Policy(&'run Policy, Cost),
    /// No policy does better than this.
    Bound(Cost),
}

/// For some assets, the chance that each hit lands there.
type Chances = BTreeMap<Asset, Vec<f64>>;

struct Lottery<'run> {
    network: &'run Network,
    budget: usize,
    tolerance: Cost,
    maximin: Maximin<'run>,
    best: (Cost, Chances),
    bound: Cost,
    report: &'run mut dyn FnMut(Finding<'_>, &mut Context<'_>),
}

/// All costs are finite, and `tolerance` is in their unit. It may end with a wider gap than that.
pub fn randomize(
    network: &Network,
    budget: usize,
    tolerance: Cost,
    report: &mut dyn FnMut(Finding<'_>, &mut Context<'_>),
    context: &mut Context<'_>,
) -> Search {
    let maximin = Maximin::new(Router::new(network, 0, context)?);
    let best = (maximin.router.unhit(), Chances::new());
    let mut lottery = Lottery { network, budget, tolerance, maximin, best, bound: Cost::INFINITY, report };
    if budget == 0 || network.source == network.target {
        lottery.prove(lottery.best.0, context);
        return Ok(());
    }
    let is_convex = network.assets().all(|asset| curve::is_convex(network, asset, budget));
    let classic = lottery.classic_plan(context)?;
    lottery.keep(&classic, context)?;
    totals::search(&mut lottery, is_convex, context)?;
    if !is_convex && !lottery.is_close(lottery.bound) {
        lottery.polish(classic, context)?;
        boxes::search(&mut lottery, context)?;
    }
    Ok(())
}

impl Lottery<'_> {
    fn is_close(&self, bound: Cost) -> bool {
        bound <= self.best.0 + self.tolerance
    }

    fn prove(&mut self, bound: Cost, context: &mut Context<'_>) {
        if bound < self.bound {
            self.bound = bound.max(self.best.0);
            (self.report)(Finding::Bound(self.bound), context);
        }
    }

    /// It runs in a context of its own, as its bounds are not this problem's.
    fn classic_plan(&mut self, context: &mut Context<'_>) -> Search<Chances> {
        let (mut hits, mut is_stopped) = (Vec::new(), |_: &Outcome, _: bool| context.spend(200_000).is_err());
        let mut offer = |_, better: &[Asset], _: &mut Context<'_>| better.clone_into(&mut hits);
        let search = |inner: &mut Context<'_>| super::interdict(self.network, self.budget, 0, &mut offer, inner);
        Context::new(Sense::Maximise, &mut is_stopped).limited(CLASSIC_WORK, search)?;
        let mut chances = Chances::new();
        for (hit, &asset) in hits.iter().enumerate() {
            chances.entry(asset).or_insert_with(|| vec![0.0; self.budget])[hit] = 1.0;
        }
        Ok(chances)
    }

    fn distance(&mut self, chances: &Chances, context: &mut Context<'_>) -> Search<Cost> {
        context.spend(chances.len() * (40 + self.budget * self.budget))?;
        let lengths = chances.iter().map(|(&asset, chances)| (asset, curve::expected(self.network, asset, chances)));
        self.maximin.distance(lengths, context)
    }

    /// Rounds the chances to a policy, keeps that if it is better, and returns its distance.
    fn keep(&mut self, chances: &Chances, context: &mut Context<'_>) -> Search<Cost> {
        let distance = self.distance(chances, context)?;
        if distance <= self.best.0 + self.tolerance / 1_000.0 {
            return Ok(distance);
        }
        let policy: Policy = (0..self.budget).map(|hit| rounded(chances, hit)).collect();
        let mut exact = Chances::new();
        for (hit, &(asset, share)) in
            policy.iter().enumerate().flat_map(|(hit, row)| row.iter().map(move |own| (hit, own)))
        {
            exact.entry(asset).or_insert_with(|| vec![0.0; self.budget])[hit] = f64::from(share) / f64::from(CERTAIN);
        }
        let distance = self.distance(&exact, context)?;
        if distance > self.best.0 {
            self.best = (distance, exact);
            (self.report)(Finding::Policy(&policy, distance), context);
        }
        Ok(distance)
    }
}

/// One hit's lottery. What is left over goes to its likeliest asset, as more hits never shorten anything.
fn rounded(chances: &Chances, hit: usize) -> Vec<(Asset, u32)> {
    let total = chances.values().map(|own| own[hit].max(0.0)).sum::<f64>().max(1.0);
    let share = |(&asset, own): (&Asset, &Vec<f64>)| (asset, (own[hit].max(0.0) / total * f64::from(CERTAIN)) as u32);
    let mut row: Vec<(Asset, u32)> = chances.iter().map(share).filter(|&(_, share)| share > 10).collect();
    if row.is_empty() {
        row.push((chances.keys().next().copied().unwrap_or_default(), 0));
    }
    let spare = i64::from(CERTAIN) - row.iter().map(|&(_, share)| i64::from(share)).sum::<i64>();
    row.iter_mut().max_by_key(|own| own.1).into_iter().for_each(|own| own.1 = (i64::from(own.1) + spare) as u32);
    row
}
