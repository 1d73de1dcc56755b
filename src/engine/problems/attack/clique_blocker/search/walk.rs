//! Local search for a cheaper cover of a part. It stays just below the best cost, and a demand that stays unmet counts
//! for more at each step (after Cai, Su, Luo and Sattar, "NuMVC", 2013).

use super::demand::Part;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::chance::Chance;
use crate::search::{Context, Search};

/// The vertex to put back is the best of so many.
const SAMPLE: usize = 50;

/// A set of small numbers, in no order.
struct Bag {
    items: Vec<u32>,
    places: Vec<Option<u32>>,
}

pub struct Walk {
    demands_of: Vec<Vec<u32>>,
    deleted: Bag,
    cost: u64,
    unmet: Bag,
    /// For each demand: the weight that it has lost, and how much each unit that it lacks counts.
    lost: Vec<u64>,
    penalties: Vec<f64>,
    /// For each vertex: how much its deletion takes off the penalties or would, and the step of its last change.
    worth: Vec<f64>,
    changed: Vec<u64>,
    step: u64,
    random: fastrand::Rng,
    work: usize,
}

impl Bag {
    fn new(size: usize) -> Self {
        Self { items: Vec::new(), places: vec![None; size] }
    }

    fn has(&self, item: u32) -> bool {
        self.places[item as usize].is_some()
    }

    fn set(&mut self, item: u32, is_in: bool) {
        match (self.places[item as usize], is_in) {
            (None, true) => {
                self.places[item as usize] = Some(self.items.len() as u32);
                self.items.push(item);
            }
            (Some(place), false) => {
                self.places[self.items[self.items.len() - 1] as usize] = Some(place);
                self.items.swap_remove(place as usize);
                self.places[item as usize] = None;
            }
            _ => {}
        }
    }
}

impl Walk {
    pub fn new(part: &Part, context: &mut Context<'_>) -> Search<Self> {
        let (size, demands) = (part.size(), part.demands.len());
        let mut walk = Self {
            demands_of: vec![Vec::new(); size],
            deleted: Bag::new(size),
            cost: 0,
            unmet: Bag::new(demands),
            lost: vec![0; demands],
            penalties: vec![0.0; demands],
            worth: vec![0.0; size],
            changed: vec![0; size],
            step: 0,
            random: fastrand::Rng::with_seed(1),
            work: 0,
        };
        for (demand, index) in part.demands.iter().zip(0..) {
            context.spend(20 * demand.members.len())?;
            demand.members.iter().for_each(|&member| walk.demands_of[member as usize].push(index));
            walk.unmet.set(index, true);
            walk.press(index, part);
        }
        Ok(walk)
    }

    pub fn is_new(&self) -> bool {
        self.step == 0
    }

    /// Deletes until all demands are met, then puts back what is not needed.
    pub fn complete(&mut self, part: &Part, context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        while !self.unmet.items.is_empty() {
            self.meet_one(part);
            context.spend(std::mem::take(&mut self.work))?;
        }
        let mut dearest = self.deleted.items.clone();
        dearest.order_by_key(|&vertex| std::cmp::Reverse(part.costs[vertex as usize]));
        for vertex in dearest {
            let can_spare = |&index: &u32| {
                self.lost[index as usize] - part.weights[vertex as usize] >= part.demands[index as usize].excess
            };
            if self.demands_of[vertex as usize].iter().all(can_spare) {
                self.flip(vertex, part);
            }
            context.spend(20 + std::mem::take(&mut self.work))?;
        }
        Ok(self.deleted.items.clone())
    }

    /// Takes some steps, and returns a cover if it comes upon one that costs less than `best`, which is above 0.
    pub fn wander(&mut self, best: u64, part: &Part, context: &mut Context<'_>) -> Search<Option<Vec<VertexId>>> {
        for _ in 0..100 {
            context.spend(20 + std::mem::take(&mut self.work))?;
            while self.cost >= best {
                self.put_back_one(part);
            }
            if self.unmet.items.is_empty() {
                return Ok(Some(self.deleted.items.clone()));
            }
            (0..self.unmet.items.len()).for_each(|place| self.press(self.unmet.items[place], part));
            self.step += 1;
            self.meet_one(part);
        }
        Ok(None)
    }

    fn meet_one(&mut self, part: &Part) {
        let demand = &part.demands[self.unmet.items[self.random.below(self.unmet.items.len())] as usize];
        let kept = demand.members.iter().copied().filter(|&member| !self.deleted.has(member));
        let chosen = self.best_of(kept, 1.0, part);
        self.flip(chosen, part);
    }

    fn put_back_one(&mut self, part: &Part) {
        let (all, mut random) = (&self.deleted.items, self.random.fork());
        let sample = (0..all.len().min(SAMPLE))
            .map(|place| all[if all.len() > SAMPLE { random.below(all.len()) } else { place }]);
        let chosen = self.best_of(sample, -1.0, part);
        self.work += 8 * all.len().min(SAMPLE);
        self.flip(chosen, part);
    }

    /// By worth for its cost, times `sign`. One that has just changed comes last, and of equals the stalest first.
    fn best_of(&self, vertices: impl Iterator<Item = VertexId>, sign: f64, part: &Part) -> VertexId {
        let rank = |vertex: VertexId| {
            let (age, cost) = (self.step - self.changed[vertex as usize], part.costs[vertex as usize] as f64 + 1e-9);
            ((age > 1, sign * self.worth[vertex as usize] / cost, age), vertex)
        };
        vertices.map(rank).reduce(|best, next| if next.0 > best.0 { next } else { best }).expect("there is a choice").1
    }

    fn flip(&mut self, vertex: VertexId, part: &Part) {
        let (demands, is_deleted) = (std::mem::take(&mut self.demands_of[vertex as usize]), !self.deleted.has(vertex));
        let change = |total: u64, own: u64| if is_deleted { total + own } else { total - own };
        demands.iter().for_each(|&index| self.credit(index, -self.penalties[index as usize], part));
        self.deleted.set(vertex, is_deleted);
        for &index in &demands {
            self.lost[index as usize] = change(self.lost[index as usize], part.weights[vertex as usize]);
            self.unmet.set(index, self.lost[index as usize] < part.demands[index as usize].excess);
            self.credit(index, self.penalties[index as usize], part);
        }
        self.cost = change(self.cost, part.costs[vertex as usize]);
        (self.demands_of[vertex as usize], self.changed[vertex as usize]) = (demands, self.step);
    }

    fn press(&mut self, index: u32, part: &Part) {
        let demand = &part.demands[index as usize];
        let rise = 1.0 / demand.excess.min(part.weights[demand.members[0] as usize]).max(1) as f64;
        self.penalties[index as usize] += rise;
        self.credit(index, rise, part);
    }

    /// Adds to each member's worth what it does for this demand, times a factor.
    #[inline]
    fn credit(&mut self, index: u32, factor: f64, part: &Part) {
        let (demand, lost) = (&part.demands[index as usize], self.lost[index as usize]);
        for &member in &demand.members {
            let weight = part.weights[member as usize];
            let by_others = if self.deleted.has(member) { lost - weight } else { lost };
            self.worth[member as usize] += factor * demand.excess.saturating_sub(by_others).min(weight) as f64;
        }
        self.work += 10 + 4 * demand.members.len();
    }
}
