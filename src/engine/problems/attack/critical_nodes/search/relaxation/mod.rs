//! A proximal bundle. Each group of sources keeps a few minorants, with weights that add up to 1, so their mix is a
//! minorant of all pairs. The bound is what the mix allows the best fractional deletions, and holds for any weights.

mod knapsack;
mod master;

use crate::order::Ordered;
pub use knapsack::Knapsack;
use master::Master;

const MOST_MINORANTS: usize = 16;
/// A minorant goes once it has had no weight at this many passes in a row.
const PATIENCE: u32 = 2;

/// The pairs left are at least `pairs`, less the loads of the deleted vertices.
#[derive(Clone)]
pub struct Minorant {
    pairs: f64,
    /// Rounded up.
    loads: Vec<f32>,
    weight: f64,
    idle: u32,
}

impl Minorant {
    pub fn new(pairs: f64, loads: impl Iterator<Item = f64>) -> Self {
        let rounded_up = |load: f64| if f64::from(load as f32) < load { (load as f32).next_up() } else { load as f32 };
        Self { pairs, loads: loads.map(rounded_up).collect(), weight: 0.0, idle: 0 }
    }

    fn at(&self, point: &[f32]) -> f64 {
        self.pairs - f64::from(master::dot(&self.loads, point))
    }

    fn merged(&self, other: &Self) -> Self {
        let weight = self.weight + other.weight;
        let share = if weight > 0.0 { self.weight / weight } else { 1.0 };
        let mix = |own: f64, others: f64| share * own + (1.0 - share) * others;
        let loads = self.loads.iter().zip(&other.loads).map(|(&own, &others)| mix(own.into(), others.into()));
        Self { weight, ..Self::new(mix(self.pairs, other.pairs), loads) }
    }
}

/// Everything here is by a node's free vertices, in its order.
#[derive(Clone)]
pub struct Bundle {
    groups: Vec<Vec<Minorant>>,
    /// The best point so far, and its value if that is known.
    pub centre: Vec<f32>,
    pub centre_value: Option<f64>,
    /// Where the next pass is made.
    pub point: Vec<f32>,
    /// How far the point may stray from the centre, for each load of a vertex that is just worth deleting.
    daring: f64,
    /// The mix.
    pub pairs: f64,
    pub loads: Vec<f64>,
    /// The load of a vertex that is just worth deleting.
    typical_load: f64,
}

impl Bundle {
    /// `loads` are a first guess at which vertices matter.
    pub fn new(loads: Vec<f64>, typical_load: f64) -> Self {
        let (centre, point) = (vec![0.0; loads.len()], vec![0.0; loads.len()]);
        Self { groups: Vec::new(), centre, centre_value: None, point, daring: 1.0, pairs: 0.0, loads, typical_load }
    }

    pub fn is_empty(&self) -> bool {
        self.groups.is_empty()
    }

    /// How many loads it holds.
    pub fn size(&self) -> usize {
        (4 + self.groups.iter().map(Vec::len).sum::<usize>()) * (self.loads.len() + 16)
    }

    /// From 0 to 1, how near each vertex is to being worth deleting.
    pub fn demand(&self) -> impl Iterator<Item = f32> {
        self.loads.iter().map(|load| (load / self.typical_load).clamp(0.0, 1.0) as f32)
    }

    /// Takes in a pass at the point, and moves the centre there if it is better.
    pub fn add(&mut self, minorants: Vec<Minorant>) {
        if self.groups.is_empty() {
            self.groups = minorants.into_iter().map(|minorant| vec![Minorant { weight: 1.0, ..minorant }]).collect();
            self.mix();
            return;
        }
        let (value, foreseen) = (minorants.iter().map(|own| own.at(&self.point)).sum(), self.model(&self.point));
        for (group, minorant) in self.groups.iter_mut().zip(minorants) {
            group.iter_mut().for_each(|own| own.idle = if own.weight > 0.0 { 0 } else { own.idle + 1 });
            group.retain(|own| own.idle <= PATIENCE);
            if group.len() >= MOST_MINORANTS {
                group.order_by_key(|own| std::cmp::Reverse(own.weight));
                let lightest = group.split_off(group.len() - 2);
                group.push(lightest[0].merged(&lightest[1]));
            }
            group.push(minorant);
        }
        // A pass may miss paths, so the centre may prove worse than it seemed.
        let known = self.centre_value.map(|known| known.max(self.model(&self.centre)));
        match known {
            Some(known) if known - value > 0.5 * (known - foreseen) => self.daring *= 1.5,
            Some(known) if value - known > known - foreseen => self.daring *= 0.8,
            _ => {}
        }
        self.daring = self.daring.clamp(0.2, 20.0);
        self.centre_value = known.filter(|&known| known <= value).or_else(|| {
            self.centre.copy_from_slice(&self.point);
            Some(value)
        });
    }

    /// Chooses the weights and the next point. Returns the best deletions under the new mix, and the work done.
    pub fn optimise(&mut self, costs: &[u64], budget: u64) -> (Knapsack, usize) {
        self.typical_load = Knapsack::fill(&self.loads, costs, budget).typical_load();
        let work = Master::solve(self, costs, budget);
        self.mix();
        (Knapsack::fill(&self.loads, costs, budget), work + 2 * self.size() + 20 * costs.len())
    }

    /// Leaves only the vertices at the places `free`, and counts those at `deleted` as gone.
    pub fn narrow(&mut self, free: &[usize], deleted: &[usize]) {
        for minorant in self.groups.iter_mut().flatten() {
            minorant.pairs -= deleted.iter().map(|&place| f64::from(minorant.loads[place])).sum::<f64>();
            keep_places(&mut minorant.loads, free);
        }
        self.pairs -= deleted.iter().map(|&place| self.loads[place]).sum::<f64>();
        let is_moved = deleted.iter().any(|&place| self.centre[place] < 0.99)
            || self.centre.iter().sum::<f32>() - free.iter().map(|&place| self.centre[place]).sum::<f32>()
                > deleted.len() as f32 + 0.01;
        self.centre_value.take_if(|_| is_moved);
        keep_places(&mut self.loads, free);
        keep_places(&mut self.centre, free);
        keep_places(&mut self.point, free);
    }

    pub fn shed_idle(&mut self) {
        self.groups.iter_mut().for_each(|group| group.retain(|minorant| minorant.weight > 0.0));
    }

    fn model(&self, point: &[f32]) -> f64 {
        self.groups.iter().map(|group| group.iter().map(|own| own.at(point)).fold(f64::MIN, f64::max)).sum()
    }

    fn mix(&mut self) {
        self.pairs = 0.0;
        self.loads.fill(0.0);
        for minorant in self.groups.iter().flatten().filter(|minorant| minorant.weight > 0.0) {
            self.pairs += minorant.weight * minorant.pairs;
            let loads = self.loads.iter_mut().zip(&minorant.loads);
            loads.for_each(|(sum, &load)| *sum += minorant.weight * f64::from(load));
        }
    }
}

/// `places` must rise.
pub fn keep_places<Item: Copy>(items: &mut Vec<Item>, places: &[usize]) {
    for (place, &former) in places.iter().enumerate() {
        items[place] = items[former];
    }
    items.truncate(places.len());
    if items.capacity() > 2 * items.len() {
        items.shrink_to_fit();
    }
}
