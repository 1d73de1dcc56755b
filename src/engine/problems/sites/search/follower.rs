//! The follower who picks items: greedily, from memory, by swaps, and only then exactly.

use fastrand::Rng;

use super::super::model::Sites;
use super::exact::Exact;
use super::picking::Picking;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::chance::Chance;
use crate::search::game::{Follower, Harm, Opponent, Position, Reply};
use crate::search::{Context, Search};

/// How much an item's gain counts while the leader may still remove it.
const EXPOSED: f64 = 0.6;
const SWAPS_FOR_EACH_PICK: usize = 4;
const MOST_REMEMBERED: usize = 300;
/// Dominance is not sought where it would take more work than this.
const DOMINANCE_WORK: usize = 50_000_000;

pub struct Picker<'sites> {
    picking: Picking<'sites>,
    count: usize,
    is_certain: bool,
    greater: Vec<Vec<VertexId>>,
    lesser: Vec<Vec<VertexId>>,
    /// Picks that were hard to find, with their values. Those that were of use lately come first.
    remembered: Vec<(f64, Vec<VertexId>)>,
    /// For each item, 0 if it is removed.
    factors: Vec<f64>,
    random: Rng,
}

impl<'sites> Picker<'sites> {
    pub fn new(sites: &'sites Sites, count: usize) -> Self {
        let items = sites.reach.len();
        Self {
            picking: Picking::new(sites),
            count: count.min(items),
            is_certain: sites.chances.iter().all(|&chance| chance == 1.0),
            greater: vec![Vec::new(); items],
            lesser: vec![Vec::new(); items],
            remembered: Vec::new(),
            factors: vec![1.0; items],
            random: Rng::with_seed(1),
        }
    }

    /// An item dominates another if it reaches all that that one does, as surely. Of two alike, the earlier does.
    pub fn find_dominance(&mut self, context: &mut Context<'_>) -> Search {
        let (sites, holders, mut work) = (self.picking.sites, &self.picking.holders, 0);
        let rank = |item: VertexId| (sites.reach[item as usize].len(), sites.chances[item as usize], !item);
        let mut pairs = Vec::new();
        for (targets, item) in sites.reach.iter().zip(0..) {
            let rivals = targets.iter().map(|&target| &holders[target as usize]).min_by_key(|rivals| rivals.len());
            let effort = 20 + rivals.map_or(0, Vec::len) * 20 + 2 * targets.len();
            context.spend(effort)?;
            work += effort;
            if work > DOMINANCE_WORK {
                return Ok(());
            }
            for &rival in rivals.into_iter().flatten() {
                if rank(rival) > rank(item)
                    && sites.chances[rival as usize] >= sites.chances[item as usize]
                    && targets.iter().all(|&target| holders[target as usize].binary_search(&rival).is_ok())
                {
                    pairs.push((rival, item));
                }
            }
        }
        for (rival, item) in pairs {
            self.greater[item as usize].push(rival);
            self.lesser[rival as usize].push(item);
        }
        Ok(())
    }

    fn allow_all_but(&mut self, taken: &[VertexId]) {
        self.factors.fill(1.0);
        taken.iter().for_each(|&item| self.factors[item as usize] = 0.0);
    }

    fn fill_up(&mut self, context: &mut Context<'_>) -> Search {
        while self.picking.picks.len() < self.count
            && let Some(item) = self.picking.best(&self.factors)
        {
            self.picking.add(item);
            context.spend(std::mem::take(&mut self.picking.work))?;
        }
        Ok(())
    }

    /// Each loss is the item's gain after those before it. The safe ones come first, as their losses do not count.
    fn reply_of(
        &mut self,
        mut picks: Vec<VertexId>,
        is_safe: impl Fn(VertexId) -> bool,
        context: &mut Context<'_>,
    ) -> Search<Reply> {
        picks.order_by_key(|&item| !is_safe(item));
        self.picking.clear();
        let losses = picks.iter().map(|&item| (item, self.picking.add(item).ceil() as Harm)).collect();
        context.spend(100 + std::mem::take(&mut self.picking.work))?;
        Ok(Reply { harm: self.picking.value.round() as Harm, picks, losses })
    }

    /// Swaps a random pick for the best other, going back if that loses much. Returns the best picks met.
    fn swap(&mut self, enough: f64, context: &mut Context<'_>) -> Search<(f64, Vec<VertexId>)> {
        let mut best = (self.picking.value, self.picking.picks.clone());
        let steps = SWAPS_FOR_EACH_PICK * self.picking.picks.len();
        for step in 0..steps {
            if best.0 >= enough {
                break;
            }
            let (before, is_forced) = (self.picking.value, step >= steps / 2 && self.random.below(3) == 0);
            let item = self.picking.remove(0);
            self.factors[item as usize] = if is_forced { 1e-9 } else { 1.0 - 1e-9 };
            let next = self.picking.best(&self.factors).unwrap_or(item);
            self.factors[item as usize] = 1.0;
            self.picking.add(next);
            context.spend(std::mem::take(&mut self.picking.work))?;
            if self.picking.value > best.0.max(before) + 0.25 {
                best = (self.picking.value, self.picking.picks.clone());
            }
        }
        Ok(best)
    }

    /// The best picks among the allowed items, or any that are worth `enough`.
    fn search(&mut self, enough: f64, context: &mut Context<'_>) -> Search<(f64, Vec<VertexId>)> {
        self.picking.clear();
        self.fill_up(context)?;
        let best = self.swap(enough, context)?;
        let is_allowed = |item: &VertexId| self.factors[*item as usize] > 0.0;
        // With chances, a dominated item is still worth having beside its better.
        let is_outdone = |item: VertexId| self.is_certain && self.greater[item as usize].iter().any(is_allowed);
        let items = (0..self.factors.len() as VertexId).filter(|item| is_allowed(item) && !is_outdone(*item)).collect();
        let mut exact =
            Exact { picking: &mut self.picking, count: self.count, is_certain: self.is_certain, enough, best };
        if exact.best.0 < enough {
            exact.run(items, context)?;
        }
        Ok(exact.best)
    }

    fn recall(&mut self, enough: f64, position: &Position, context: &mut Context<'_>) -> Search<Option<Vec<VertexId>>> {
        let serves = |(value, picks): &(f64, Vec<VertexId>)| {
            *value >= enough && !picks.iter().any(|&item| position.is_taken(item))
        };
        let place = self.remembered.iter().position(serves);
        context.spend(8 * place.unwrap_or(self.remembered.len()))?;
        Ok(place.map(|place| {
            self.remembered.swap(place, place / 2);
            self.remembered[place / 2].1.clone()
        }))
    }
}

impl Opponent for Picker<'_> {
    fn best_reply(&mut self, taken: &[VertexId], context: &mut Context<'_>) -> Search<Reply> {
        self.allow_all_but(taken);
        let (_, picks) = self.search(f64::INFINITY, context)?;
        self.reply_of(picks, |_| false, context)
    }
}

impl Follower for Picker<'_> {
    fn rough_reply(&mut self, taken: &[VertexId], context: &mut Context<'_>) -> Search<(Reply, Harm)> {
        self.allow_all_but(taken);
        let mut items: Vec<VertexId> =
            (0..self.factors.len() as VertexId).filter(|&item| self.factors[item as usize] > 0.0).collect();
        context.spend(100 * items.len())?;
        self.picking.clear();
        let at_first = Exact::ceiling(&self.picking, &items, self.count);
        self.fill_up(context)?;
        self.picking.picks.iter().for_each(|&item| self.factors[item as usize] = 0.0);
        items.retain(|&item| self.factors[item as usize] > 0.0);
        let ceiling = at_first.min(Exact::ceiling(&self.picking, &items, self.count));
        let reply = self.reply_of(self.picking.picks.clone(), |_| false, context)?;
        // With chances, another order of the same picks may round the other way.
        let ceiling = (ceiling.round() as Harm).max(reply.harm) + Harm::from(!self.is_certain);
        Ok((reply, ceiling))
    }

    fn reply(&mut self, position: &Position, level: Harm, context: &mut Context<'_>) -> Search<Reply> {
        let (enough, is_safe) = (level as f64 - 0.5, |item: VertexId| !position.is_open(item));
        for (factor, item) in self.factors.iter_mut().zip(0..) {
            *factor = if position.is_taken(item) {
                0.0
            } else if is_safe(item) {
                1.0
            } else {
                EXPOSED
            };
        }
        self.picking.clear();
        self.fill_up(context)?;
        let greedy = (self.picking.value >= enough).then(|| self.picking.picks.clone());
        let known = if greedy.is_some() { greedy } else { self.recall(enough, position, context)? };
        let picks = match known {
            Some(picks) => picks,
            None => {
                self.allow_all_but(&position.taken);
                let found = self.search(enough, context)?;
                self.remembered.truncate(MOST_REMEMBERED);
                self.remembered.insert(self.remembered.len() / 2, found.clone());
                found.1
            }
        };
        let reply = self.reply_of(picks, is_safe, context)?;
        // Rounding may leave picks that seemed enough just short, and they need not be the best.
        if reply.harm < level && self.picking.value > enough - 1.0 && !self.is_certain {
            return self.best_reply(&position.taken, context);
        }
        Ok(reply)
    }

    fn greater(&self, item: VertexId) -> &[VertexId] {
        &self.greater[item as usize]
    }

    fn lesser(&self, item: VertexId) -> &[VertexId] {
        &self.lesser[item as usize]
    }
}
