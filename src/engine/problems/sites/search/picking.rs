//! A set of picked items, with what each other item would add to it.

use super::super::model::Sites;
use crate::graph::VertexId;

pub struct Picking<'sites> {
    pub sites: &'sites Sites,
    /// For each target, the items that reach it.
    pub holders: Vec<Vec<VertexId>>,
    pub picks: Vec<VertexId>,
    pub value: f64,
    /// The profit of each target that is not won yet.
    pub unwon: Vec<f64>,
    /// For each item, the sum of that over its targets.
    within_reach: Vec<f64>,
    at_first: Vec<f64>,
    is_picked: Vec<bool>,
    /// Done since it was last taken.
    pub work: usize,
}

impl<'sites> Picking<'sites> {
    pub fn new(sites: &'sites Sites) -> Self {
        let mut holders = vec![Vec::new(); sites.profits.len()];
        for (targets, item) in sites.reach.iter().zip(0..) {
            targets.iter().for_each(|&target| holders[target as usize].push(item));
        }
        let sum = |targets: &Vec<VertexId>| targets.iter().map(|&target| sites.profits[target as usize]).sum();
        let at_first: Vec<f64> = sites.reach.iter().map(sum).collect();
        Self {
            sites,
            holders,
            picks: Vec::new(),
            value: 0.0,
            unwon: sites.profits.clone(),
            within_reach: at_first.clone(),
            is_picked: vec![false; at_first.len()],
            at_first,
            work: 0,
        }
    }

    /// Starts afresh, which also sheds rounding.
    pub fn clear(&mut self) {
        self.picks.drain(..).for_each(|item| self.is_picked[item as usize] = false);
        self.unwon.copy_from_slice(&self.sites.profits);
        self.within_reach.copy_from_slice(&self.at_first);
        (self.value, self.work) = (0.0, self.work + 20 + (self.unwon.len() + self.at_first.len()) / 4);
    }

    /// Of an item that is not picked.
    #[inline]
    pub fn gain(&self, item: VertexId) -> f64 {
        self.sites.chances[item as usize] * self.within_reach[item as usize]
    }

    /// The item whose gain counts most with these factors, of which a picked one's is ignored.
    #[inline]
    pub fn best(&mut self, factors: &[f64]) -> Option<VertexId> {
        let (mut best, mut most) = (None, 0.0);
        for (((&sum, &factor), &chance), item) in
            self.within_reach.iter().zip(factors).zip(&self.sites.chances).zip(0..)
        {
            if sum * factor * chance > most && sum * chance > 1e-3 && !self.is_picked[item as usize] {
                (best, most) = (Some(item), sum * factor * chance);
            }
        }
        self.work += 10 + factors.len();
        best
    }

    /// Returns its gain.
    #[inline(never)]
    pub fn add(&mut self, item: VertexId) -> f64 {
        let (chance, mut gain) = (self.sites.chances[item as usize], 0.0);
        for &target in &self.sites.reach[item as usize] {
            let won = self.unwon[target as usize] * chance;
            if won > 0.0 {
                gain += won;
                self.shift(target, -won);
            }
        }
        self.picks.push(item);
        self.is_picked[item as usize] = true;
        (self.value, self.work) = (self.value + gain, self.work + 10 + 2 * self.sites.reach[item as usize].len());
        gain
    }

    #[inline(never)]
    pub fn remove(&mut self, place: usize) -> VertexId {
        let (item, sites) = (self.picks.remove(place), self.sites);
        self.is_picked[item as usize] = false;
        for &target in &sites.reach[item as usize] {
            let (holders, chance) = (&self.holders[target as usize], sites.chances[item as usize]);
            let unwon = if chance < 0.99 {
                self.unwon[target as usize] / (1.0 - chance)
            } else {
                self.work += holders.len();
                let picked = holders.iter().filter(|&&other| self.is_picked[other as usize]);
                picked.fold(sites.profits[target as usize], |left, &other| left * (1.0 - sites.chances[other as usize]))
            };
            let lost = unwon - self.unwon[target as usize];
            if lost > 0.0 {
                self.value -= lost;
                self.shift(target, lost);
            }
        }
        item
    }

    #[inline]
    fn shift(&mut self, target: VertexId, change: f64) {
        self.unwon[target as usize] += change;
        self.holders[target as usize].iter().for_each(|&other| self.within_reach[other as usize] += change);
        self.work += 4 + self.holders[target as usize].len();
    }
}
