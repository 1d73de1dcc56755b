//! The follower's shortest paths, by Dijkstra's method and from the definition. The searches share none of this.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use super::network::{Asset, Cost, Network};
use crate::answer::{CERTAIN, Lottery};
use crate::graph::{Pair, VertexId};
use crate::order::Ordered;

/// A network, with the ways out of each vertex and into it.
pub struct Roads {
    pub network: Network,
    /// Forwards and backwards: the near end, the far end and the asset, in rising order.
    ways: [Vec<(VertexId, VertexId, Asset)>; 2],
    starts: [Vec<u32>; 2],
}

/// A best route. It is empty, and infinitely long, if the target is cut off.
pub struct Reply {
    pub length: Cost,
    pub path: Vec<VertexId>,
    /// Each asset on the way, with the improvements that it gets.
    pub steps: Vec<(Asset, usize)>,
}

/// For each state, which is a vertex and a number of improvements made: its distance, and the state before it.
pub struct Tree {
    pub distances: Vec<Cost>,
    parents: Vec<u32>,
    /// The state that was settled last.
    pub last: usize,
}

/// How often an asset is among some that are in rising order.
pub fn count(assets: &[Asset], asset: Asset) -> usize {
    assets.partition_point(|&own| own <= asset) - assets.partition_point(|&own| own < asset)
}

impl Roads {
    pub fn new(network: Network) -> Self {
        let ways = [false, true].map(|is_backwards| {
            let mut ways = Vec::new();
            for (&(tail, head), asset) in network.ends.iter().zip(0..) {
                ways.extend((network.is_two_way || !is_backwards).then_some((tail, head, asset)));
                ways.extend((network.is_two_way || is_backwards).then_some((head, tail, asset)));
            }
            ways.sort_unstable();
            ways
        });
        let starts = ways.each_ref().map(|ways| {
            let vertices = 0..=network.vertex_count as VertexId;
            vertices.map(|vertex| ways.partition_point(|way| way.0 < vertex) as u32).collect()
        });
        Self { network, ways, starts }
    }

    /// Every way to step along an asset.
    pub fn ways(&self) -> &[(VertexId, VertexId, Asset)] {
        &self.ways[0]
    }

    /// The asset that leads from one vertex to another.
    pub fn asset(&self, arc: Pair) -> Option<Asset> {
        self.ways[0].binary_search_by_key(&arc, |way| (way.0, way.1)).ok().map(|place| self.ways[0][place].2)
    }

    /// In rising order.
    pub fn assets(&self, arcs: &[Pair]) -> Result<Vec<Asset>, String> {
        let mut assets: Vec<Asset> =
            arcs.iter().map(|&arc| self.asset(arc).ok_or("an arc is unknown")).collect::<Result<_, _>>()?;
        assets.sort_unstable();
        Ok(assets)
    }

    /// In rising order.
    pub fn arcs(&self, assets: &[Asset]) -> Vec<Pair> {
        let mut arcs: Vec<Pair> = assets.iter().map(|&asset| self.network.ends[asset as usize]).collect();
        arcs.sort_unstable();
        arcs
    }

    /// Roughly the work of one shortest path.
    pub fn work(&self, improvements: usize) -> usize {
        (60 * self.network.vertex_count + 20 * self.ways[0].len()).saturating_mul(improvements + 1)
    }

    /// Settles states from the nearest on, until one is the goal.
    pub fn explore(
        &self,
        start: VertexId,
        is_backwards: bool,
        layers: usize,
        cost: impl Fn(Asset, usize) -> Cost,
        is_goal: impl Fn(VertexId, usize) -> bool,
    ) -> Tree {
        let (ways, starts) = (&self.ways[usize::from(is_backwards)], &self.starts[usize::from(is_backwards)]);
        let (states, first) = (self.network.vertex_count * layers, start as usize * layers);
        let mut tree = Tree { distances: vec![Cost::INFINITY; states], parents: vec![u32::MAX; states], last: first };
        let mut fewest_spent = vec![layers; self.network.vertex_count];
        // The bits of numbers that are not negative are in the numbers' order.
        let mut open = BinaryHeap::from([Reverse((0, 0, start))]);
        tree.distances[first] = 0.0;
        while let Some(Reverse((bits, spent, vertex))) = open.pop() {
            // A visit that came no later and spent no more is as good, so no route passes a vertex twice.
            if spent >= fewest_spent[vertex as usize] {
                continue;
            }
            (fewest_spent[vertex as usize], tree.last) = (spent, vertex as usize * layers + spent);
            if is_goal(vertex, spent) {
                break;
            }
            for &(_, next, asset) in &ways[starts[vertex as usize] as usize..starts[vertex as usize + 1] as usize] {
                for total in spent..fewest_spent[next as usize].min(spent + self.network.most_improvements(asset) + 1) {
                    let (state, distance) =
                        (next as usize * layers + total, Cost::from_bits(bits) + cost(asset, total - spent));
                    if distance < tree.distances[state] {
                        (tree.distances[state], tree.parents[state]) = (distance, tree.last as u32);
                        open.push(Reverse((distance.to_bits(), total, next)));
                    }
                }
            }
        }
        tree
    }

    pub fn reply(&self, hits: &[Asset], improvements: usize) -> Reply {
        self.shortest(improvements, self.costs_after(hits))
    }

    pub fn shortest(&self, improvements: usize, cost: impl Fn(Asset, usize) -> Cost) -> Reply {
        let (Network { source, target, .. }, layers) = (&self.network, improvements + 1);
        let tree = self.explore(*source, false, layers, cost, |vertex, _| vertex == *target);
        if tree.last / layers != *target as usize {
            return Reply { length: Cost::INFINITY, path: Vec::new(), steps: Vec::new() };
        }
        let parent = |&state: &usize| {
            Some(tree.parents[state]).filter(|&parent| parent != u32::MAX).map(|parent| parent as usize)
        };
        let mut states: Vec<usize> = std::iter::successors(Some(tree.last), parent).collect();
        states.reverse();
        let vertex = |state: usize| (state / layers) as VertexId;
        let step = |pair: &[usize]| {
            Some((self.asset((vertex(pair[0]), vertex(pair[1])))?, pair[1] % layers - pair[0] % layers))
        };
        let steps = states.windows(2).filter_map(step).collect();
        Reply { length: tree.distances[tree.last], path: states.into_iter().map(vertex).collect(), steps }
    }

    /// The distance with at most 0, 1, … improvements.
    pub fn vector(&self, hits: &[Asset], improvements: usize) -> Vec<Cost> {
        let (Network { source, target, .. }, layers) = (&self.network, improvements + 1);
        let tree = self
            .explore(*source, false, layers, self.costs_after(hits), |vertex, spent| (vertex, spent) == (*target, 0));
        let mut vector = tree.distances[*target as usize * layers..][..layers].to_vec();
        (1..layers).for_each(|spent| vector[spent] = vector[spent].min(vector[spent - 1]));
        vector
    }

    /// An asset's cost by its improvements.
    pub fn costs_after(&self, hits: &[Asset]) -> impl Fn(Asset, usize) -> Cost {
        let mut hits = hits.to_vec();
        hits.sort_unstable();
        move |asset, spent| self.network.cost(asset, count(&hits, asset), spent)
    }

    /// Each asset's expected length, when every lottery is drawn on its own.
    pub fn expected_lengths(&self, policy: &[Lottery]) -> Result<Vec<Cost>, String> {
        let mut odds: BTreeMap<Asset, Vec<f64>> = BTreeMap::new();
        for lottery in policy {
            let assets = self.assets(&lottery.iter().map(|entry| entry.0).collect::<Vec<_>>())?;
            let total: u64 = lottery.iter().map(|entry| u64::from(entry.1)).sum();
            if total != u64::from(CERTAIN) || !assets.is_sorted_by(|first, second| first < second) {
                return Err("a hit's probabilities repeat an arc, or do not add up to 1".into());
            }
            for (asset, chance) in lottery.iter().filter_map(|&(arc, chance)| Some((self.asset(arc)?, chance))) {
                let (by_hits, chance) =
                    (odds.entry(asset).or_insert_with(|| vec![1.0]), f64::from(chance) / f64::from(CERTAIN));
                by_hits.push(0.0);
                for hits in (0..by_hits.len()).rev() {
                    by_hits[hits] =
                        (1.0 - chance) * by_hits[hits] + if hits > 0 { chance * by_hits[hits - 1] } else { 0.0 };
                }
            }
        }
        let expected = |asset| match odds.get(&asset) {
            Some(by_hits) => {
                by_hits.iter().enumerate().map(|(hits, chance)| chance * self.network.cost(asset, hits, 0)).sum()
            }
            None => self.network.cost(asset, 0, 0),
        };
        Ok(self.network.assets().map(expected).collect())
    }

    /// The most that hits on so many of these assets can add, one hit to each.
    pub fn greatest_delay(&self, assets: impl Iterator<Item = Asset>, hits: usize) -> Cost {
        let mut delays: Vec<Cost> =
            assets.map(|asset| self.network.cost(asset, 1, 0) - self.network.cost(asset, 0, 0)).collect();
        delays.order_by(|first, second| second.total_cmp(first));
        delays.iter().take(hits).sum()
    }
}
