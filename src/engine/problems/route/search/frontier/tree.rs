//! One game tree for all objectives. The follower's routes bound what a branch can reach, and it ends once a known
//! point matches those bounds.

use super::super::super::network::{Asset, Cost};
use super::super::account::{HITTING, label, pairs, with_route};
use super::super::router::{Route, longest};
use super::{Archive, lengths, matches};
use crate::answer::{StepKind, plural};
use crate::search::game::{Game, Position, Purse};
use crate::search::story::{Phrase, Telling};
use crate::search::{Context, Search};

/// The replies to so many plans above a node bound it too.
const REMEMBERED: usize = 8;

struct Tree<'search, 'run> {
    archive: &'search mut Archive<'run>,
    /// To each plan from the root down.
    replies: Vec<Vec<Option<Route>>>,
}

pub fn search(archive: &mut Archive<'_>, budget: usize, context: &mut Context<'_>) -> Search {
    let position = Position::new(Purse { costs: &vec![1; archive.router.network.ends.len()], budget: budget as u64 });
    position.explore(&mut Tree { archive, replies: Vec::new() }, context)
}

impl Game for Tree<'_, '_> {
    fn examine(&mut self, position: &Position, context: &mut Context<'_>) -> Search<Option<Asset>> {
        let (network, depth) = (self.archive.router.network, position.taken.len());
        self.replies.truncate(depth + usize::from(!position.is_new));
        if position.is_new && (depth == 0 || !self.is_matched(&self.bounds(position, context)?)) {
            self.replies.push(self.archive.try_plan(&position.taken, &position.counts, context)?);
        }
        let bounds = self.bounds(position, context)?;
        let picture = |words: String| {
            Telling::new(words, &[]).pairs(HITTING.role, HITTING.taken, &pairs(network, &position.taken))
        };
        if self.is_matched(&bounds) {
            let words = "Whatever else this branch hits, a known plan does as well against every follower. So it ends.";
            context.tell(StepKind::Prune, || picture(words.into()));
            return Ok(None);
        }
        // A new point must pass the one that comes nearest to matching the bounds, in one of few places.
        let (replies, vector) = (&self.replies[depth], lengths(&self.replies[depth]));
        let passed = |point: &[Cost]| -> Vec<usize> {
            (0..bounds.len()).filter(|&place| bounds[place] > point[place]).collect()
        };
        context.spend(self.archive.points.len() * (10 + bounds.len()))?;
        let rivals = self.archive.points.iter().filter(|point| matches(&point.vector, &vector));
        let places = rivals.map(|point| passed(&point.vector)).min_by_key(Vec::len).unwrap_or_default();
        let is_useful = |&&(asset, spent): &&(Asset, u32)| gain(position, network, asset, spent) > 0.0;
        let routes = places.into_iter().filter_map(|place| Some((place, replies[place].as_ref()?)));
        let Some((improvements, route)) = routes.min_by_key(|(_, route)| route.steps.iter().filter(is_useful).count())
        else {
            return Ok(None);
        };
        context.tell(StepKind::Found, || {
            let (noun, length) = (plural(improvements, "improvement", "improvements"), network.number(route.length));
            let words =
                format!("With {improvements} {noun} the follower takes this route, {length} long. Try each hit on it.");
            with_route(picture(words), network, &route.steps)
        });
        let gains =
            route.steps.iter().filter(is_useful).map(|&(asset, spent)| (gain(position, network, asset, spent), asset));
        Ok(gains.max_by(|first, second| first.0.total_cmp(&second.0)).map(|(_, asset)| asset))
    }

    fn label(&self, asset: Asset) -> Phrase {
        label(self.archive.router.network, HITTING.take, asset)
    }
}

/// What all the hits that are left would add. One that gains nothing may enable the next.
fn gain(position: &Position, network: &super::Network, asset: Asset, spent: u32) -> Cost {
    let (hits, more) =
        (position.counts[asset as usize] as usize, if position.is_open(asset) { position.left as usize } else { 0 });
    network.cost(asset, hits + more, spent as usize) - network.cost(asset, hits, spent as usize)
}

impl Tree<'_, '_> {
    fn is_matched(&self, bounds: &[Cost]) -> bool {
        self.archive.points.iter().any(|point| matches(&point.vector, bounds))
    }

    fn bounds(&self, position: &Position, context: &mut Context<'_>) -> Search<Vec<Cost>> {
        let (network, left) = (self.archive.router.network, position.left as usize);
        let (mut bounds, mut least) = (Vec::new(), Cost::INFINITY);
        for improvements in 0..=self.archive.router.improvements {
            for route in self.replies.iter().rev().take(REMEMBERED).filter_map(|replies| replies[improvements].as_ref())
            {
                context.spend(40 + route.steps.len() * (10 + 4 * left.min(route.steps.len())))?;
                least =
                    least.min(longest(network, &route.steps, &position.counts, left, |asset| position.is_open(asset)));
            }
            bounds.push(least);
        }
        Ok(bounds)
    }
}
