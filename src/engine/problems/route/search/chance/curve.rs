//! The expected length of one asset.

use super::super::super::network::{Asset, Cost, Network};
use crate::order::Ordered;

/// Expected hits, and a length.
pub type Point = (f64, Cost);

pub fn is_convex(network: &Network, asset: Asset, budget: usize) -> bool {
    let cost = |hits| network.cost(asset, hits, 0);
    (1..budget).all(|hits| cost(hits + 1) - cost(hits) >= cost(hits) - cost(hits - 1))
}

/// If each hit lands with its own chance.
pub fn expected(network: &Network, asset: Asset, chances: &[f64]) -> Cost {
    let mut lengths: Vec<Cost> = (0..=chances.len()).map(|hits| network.cost(asset, hits, 0)).collect();
    for (done, chance) in chances.iter().enumerate() {
        (0..chances.len() - done).for_each(|hits| lengths[hits] += chance * (lengths[hits + 1] - lengths[hits]));
    }
    lengths[0]
}

/// How fast the expected length grows with one hit's chance.
pub fn slope(network: &Network, asset: Asset, chances: &[f64], hit: usize) -> Cost {
    let mut chances = chances.to_vec();
    let [without, with] = [0.0, 1.0].map(|chance| {
        chances[hit] = chance;
        expected(network, asset, &chances)
    });
    with - without
}

/// The most that an asset's expected length can be for its expected hits.
///
/// By a theorem of Hoeffding (1956) that is reached when some hits are certain and some others have equal chances. Each
/// such pattern gives a Bézier curve, whose control points are the costs. With convex costs, all equal is best.
pub struct Curve<'network> {
    pub network: &'network Network,
    pub budget: usize,
    pub is_convex: bool,
}

impl Curve<'_> {
    /// How many hits are certain, and how many share the rest.
    fn patterns(&self, asset: Asset) -> impl Iterator<Item = (usize, usize)> {
        let (budget, is_convex, most) = (self.budget, self.is_convex, self.network.most_hits(asset));
        // Concave costs are best served by a single uncertain hit.
        let cost = move |hits| self.network.cost(asset, hits, 0);
        let is_concave =
            !is_convex && (1..most.min(budget)).all(|hits| 2.0 * cost(hits) >= cost(hits - 1) + cost(hits + 1));
        (0..if is_convex { 1 } else { budget }).flat_map(move |certain| {
            let (fewest, most) =
                if is_convex { (budget, budget) } else { (1, if is_concave { 1 } else { budget - certain }) };
            (fewest..=most).map(move |sharing| (certain, sharing))
        })
    }

    pub fn work(&self) -> usize {
        60 * self.budget * if self.is_convex { 1 } else { self.budget * self.budget }
    }

    pub fn at(&self, asset: Asset, hits: f64) -> Cost {
        let fitting = self
            .patterns(asset)
            .filter(|&(certain, sharing)| certain as f64 <= hits && hits <= (certain + sharing) as f64);
        let length = |(certain, sharing): (usize, usize)| {
            let mut points: Vec<Cost> =
                (certain..=certain + sharing).map(|hits| self.network.cost(asset, hits, 0)).collect();
            cut_before(&mut points, (hits - certain as f64) / sharing as f64);
            points[0]
        };
        fitting.map(length).fold(self.network.cost(asset, 0, 0), Cost::max)
    }

    /// The corners of a concave function that is nowhere below the curve between these hits.
    pub fn hull(&self, asset: Asset, [low, high]: [f64; 2]) -> Vec<Point> {
        let mut points = vec![(low, self.at(asset, low)), (high, self.at(asset, high))];
        for (certain, sharing) in self.patterns(asset).filter(|_| !self.is_convex) {
            let (from, to) = (low.max(certain as f64), high.min((certain + sharing) as f64));
            if from < to {
                let mut control: Vec<Cost> =
                    (certain..=certain + sharing).map(|hits| self.network.cost(asset, hits, 0)).collect();
                cut_before(&mut control, (from - certain as f64) / sharing as f64);
                control.reverse();
                cut_before(&mut control, 1.0 - (to - from) / ((certain + sharing) as f64 - from));
                let place = |step: usize| (from + (to - from) * step as f64 / sharing as f64).min(to);
                points.extend(control.into_iter().rev().enumerate().map(|(step, length)| (place(step), length)));
            }
        }
        points.order_by(|first, second| first.0.total_cmp(&second.0).then(second.1.total_cmp(&first.1)));
        points.dedup_by(|later, earlier| {
            let is_same = later.0 - earlier.0 < 1e-7;
            earlier.1 = if is_same { earlier.1.max(later.1) } else { earlier.1 };
            is_same
        });
        let mut hull: Vec<Point> = Vec::new();
        for point in points {
            while let [.., first, second] = hull[..]
                && (second.1 - first.1) * (point.0 - first.0) <= (point.1 - first.1) * (second.0 - first.0)
            {
                hull.pop();
            }
            hull.push(point);
        }
        hull
    }

    /// Hits at which the curve has reached this length, and hardly more than it takes; or else `high`.
    pub fn reaching(&self, asset: Asset, length: Cost, [mut low, mut high]: [f64; 2]) -> f64 {
        if self.at(asset, low) >= length {
            return low;
        }
        for _ in (0..12).filter({
            let is_reached = self.at(asset, high) >= length;
            move |_| is_reached
        }) {
            let middle = low.midpoint(high);
            *(if self.at(asset, middle) >= length { &mut high } else { &mut low }) = middle;
        }
        high
    }
}

/// De Casteljau's steps leave the control points of the part of a curve from this share on.
fn cut_before(points: &mut [Cost], share: f64) {
    for count in (1..points.len()).rev() {
        (0..count).for_each(|place| points[place] += share * (points[place + 1] - points[place]));
    }
}
