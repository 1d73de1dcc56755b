//! The marks of each move in a path game.

use std::collections::BTreeMap;

use super::Game;
use super::follower::{Reply, count};
use super::network::{Asset, Cost};
use crate::answer::{CERTAIN, Lottery, Mark, Role};
use crate::graph::Pair;
use crate::number::Number;

/// Routes whose expected lengths differ by less than this share count as tied.
const TIE: f64 = 1e-4;

impl Game {
    /// The marks that are not empty, and then the route's ends.
    pub(super) fn with_ends(&self, marks: impl IntoIterator<Item = Mark>) -> Vec<Mark> {
        let network = self.network();
        let ends = [
            Mark::new(Role::Source, "source", &[network.source]),
            Mark::new(Role::Target, "target", &[network.target]),
        ];
        marks.into_iter().filter(|mark| !mark.vertices.is_empty()).chain(ends).collect()
    }

    /// A length in few digits.
    pub(super) fn brief(&self, cost: Cost) -> String {
        match cost * self.network().unit.to_f64() {
            length if (0.1..1e9).contains(&length) => ((length * 1e3).round() / 1e3).to_string(),
            _ => self.network().number(cost.round()).to_string(),
        }
    }

    pub(super) fn shield_mark(&self, fortified: &[Asset]) -> Mark {
        Mark::of_pairs(Role::Shield, "fortified", &self.roads.arcs(fortified))
    }

    /// The hits are in rising order.
    pub(super) fn hit_mark(&self, hits: &[Asset]) -> Mark {
        let (network, arcs) = (self.network(), self.roads.arcs(hits));
        let note = |asset: Asset| {
            let [before, after] = [0, count(hits, asset)].map(|hits| self.brief(network.cost(asset, hits, 0)));
            format!("{before} → {after}")
        };
        let notes = arcs.iter().filter_map(|&arc| self.roads.asset(arc)).map(note).collect();
        Mark { notes, ..Mark::of_pairs(Role::Hit, "hits", &arcs) }
    }

    /// The route, and the arcs on it that are improved.
    pub(super) fn route_marks(&self, reply: &Reply, hits: &[Asset], label: &str) -> [Mark; 2] {
        let (network, mut improved, mut notes) = (self.network(), Vec::new(), Vec::new());
        for &(asset, spent) in reply.steps.iter().filter(|step| step.1 > 0) {
            let [before, after] = [0, spent].map(|spent| self.brief(network.cost(asset, count(hits, asset), spent)));
            improved.push(network.ends[asset as usize]);
            notes.push(format!("{before} ↓ {after}{}", if spent > 1 { format!(" ({spent}×)") } else { String::new() }));
        }
        let route = Mark::new(Role::Path, format!("{label}, {}", self.brief(reply.length)), &reply.path);
        [Mark { notes, ..Mark::of_pairs(Role::SecondPairs, "improved", &improved) }, route]
    }

    /// The steps of the first route that the reply has given up.
    pub(super) fn former_route(&self, first: &Reply, reply: &Reply) -> Mark {
        let mut kept: Vec<Asset> = reply.steps.iter().map(|step| step.0).collect();
        kept.sort_unstable();
        let left: Vec<Asset> =
            first.steps.iter().map(|step| step.0).filter(|&asset| count(&kept, asset) == 0).collect();
        Mark::of_pairs(Role::Detour, "route before", &self.roads.arcs(&left))
    }

    /// The expected hits of these lotteries on each arc. With `lengths`, what they make of it too.
    pub(super) fn risk_mark(&self, policy: &[Lottery], lengths: Option<&[Cost]>) -> Mark {
        let mut totals: BTreeMap<Pair, i64> = BTreeMap::new();
        policy.iter().flatten().for_each(|&(arc, chance)| *totals.entry(arc).or_default() += i64::from(chance));
        let values: Vec<Number> = totals.values().map(|&total| Number::new(total, CERTAIN.into())).collect();
        let arcs: Vec<Pair> = totals.into_keys().collect();
        let note = |(&arc, hits): (&Pair, &Number)| match lengths.zip(self.roads.asset(arc)) {
            Some((lengths, asset)) => {
                let before = self.brief(self.network().cost(asset, 0, 0));
                format!("{:.2}×: {before} → {}", hits.to_f64(), self.brief(lengths[asset as usize]))
            }
            None => format!("{:.1}%", 100.0 * hits.to_f64()),
        };
        let label = if lengths.is_some() { "expected hits: wider is more" } else { "where this hit may land" };
        Mark { notes: arcs.iter().zip(&values).map(note).collect(), values, ..Mark::of_pairs(Role::Risk, label, &arcs) }
    }

    /// Every arc that lies on a shortest route by these lengths.
    pub(super) fn tied_routes(&self, lengths: &[Cost]) -> Mark {
        let (network, cost) = (self.network(), |asset: Asset, _| lengths[asset as usize]);
        let [from, to] = [(network.source, false), (network.target, true)]
            .map(|(end, is_backwards)| self.roads.explore(end, is_backwards, 1, cost, |_, _| false).distances);
        let most = from[network.target as usize] * (1.0 + TIE);
        let tied =
            self.roads.ways().iter().filter(|way| from[way.0 as usize] + cost(way.2, 0) + to[way.1 as usize] <= most);
        Mark::of_pairs(Role::Detour, "routes tied for shortest", &tied.map(|way| (way.0, way.1)).collect::<Vec<_>>())
    }
}
