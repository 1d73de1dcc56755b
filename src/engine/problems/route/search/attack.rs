//! The hits that make the shortest route longest, against a follower who may improve assets.

use super::super::network::{Asset, Cost, Network};
use super::Hits;
use super::delayer::Delayer;
use super::router::Router;
use crate::search::game::{Ladder, climb};
use crate::search::story::Telling;
use crate::search::{Context, Search};

/// Lengths as whole numbers, with one for infinity just above all that a route can have.
#[derive(Clone, Copy)]
pub struct Scale {
    pub cut_off: i64,
}

impl Scale {
    pub fn new(network: &Network) -> Self {
        let most = |asset: Asset| {
            let rows = (0..=network.most_hits(asset)).rev();
            let costs = rows.flat_map(|hits| {
                (0..=network.most_improvements(asset)).map(move |spent| network.cost(asset, hits, spent))
            });
            costs.filter(|cost| cost.is_finite()).fold(0.0, Cost::max)
        };
        Self { cut_off: network.assets().map(most).sum::<Cost>().min((1_i64 << 52) as Cost) as i64 + 1 }
    }

    pub fn whole(self, cost: Cost) -> i64 {
        (cost as i64).min(self.cut_off)
    }

    pub fn cost(self, whole: i64) -> Cost {
        if whole >= self.cut_off { Cost::INFINITY } else { whole as Cost }
    }
}

struct Attack<'run> {
    network: &'run Network,
    delayer: Delayer<'run>,
    scale: Scale,
    best: i64,
    ceiling: i64,
    offer: &'run mut dyn FnMut(Cost, &[Asset], &mut Context<'_>),
}

/// `offer` gets each better plan with its distance. The plan without a hit is the caller's to offer first.
pub fn interdict(
    network: &Network,
    budget: usize,
    improvements: usize,
    offer: &mut dyn FnMut(Cost, &[Asset], &mut Context<'_>),
    context: &mut Context<'_>,
) -> Search {
    let (router, scale) = (Router::new(network, improvements, context)?, Scale::new(network));
    let (best, mut delayer) = (scale.whole(router.unhit()), Delayer::new(router, budget));
    let ceiling = delayer.ceiling(context)?;
    let mut attack = Attack { network, delayer, scale, best, ceiling: scale.whole(ceiling), offer };
    attack.keep(Vec::new(), context)?;
    if ceiling.is_finite() {
        let bound = network.number(ceiling);
        let words =
            "Some routes share no edge, so one of them gets only its share of the hits. None is then longer than";
        context.tell_bound(bound, || Telling::new(format!("{words} {bound}."), &[]));
    }
    context.prove(network.number(ceiling));
    climb(&mut attack, context)
}

/// Takes out the hits that the distance does not need.
pub fn without_waste(delayer: &mut Delayer<'_>, hits: &mut Hits, distance: Cost, context: &mut Context<'_>) -> Search {
    const MOST_TRIED: usize = 100;
    for place in (0..hits.len()).rev().take(MOST_TRIED) {
        let rest = [&hits[..place], &hits[place + 1..]].concat();
        if delayer.distance(&rest, context)? >= distance {
            *hits = rest;
        }
    }
    Ok(())
}

impl Attack<'_> {
    fn keep(&mut self, mut hits: Hits, context: &mut Context<'_>) -> Search {
        let distance = self.delayer.fill_up(&mut hits, &[], context)?;
        if self.scale.whole(distance) > self.best {
            without_waste(&mut self.delayer, &mut hits, distance, context)?;
            self.best = self.scale.whole(distance);
            (self.offer)(distance, &hits, context);
        }
        Ok(())
    }
}

/// The ladder minimises, so it sees lengths with a minus sign.
impl Ladder for Attack<'_> {
    fn bounds(&self) -> (i64, i64) {
        (-self.ceiling, -self.best)
    }

    fn beat(&mut self, level: i64, context: &mut Context<'_>) -> Search {
        self.delayer.spare(&[]);
        while self.best < self.ceiling {
            let Some(hits) = self.delayer.reach((self.best.max(-level) + 1) as Cost, context)? else { break };
            self.keep(hits, context)?;
        }
        Ok(())
    }

    fn prove(&mut self, bound: i64, context: &mut Context<'_>) {
        self.ceiling = self.ceiling.min(-bound);
        context.prove(self.network.number(self.scale.cost(self.ceiling)));
    }
}
