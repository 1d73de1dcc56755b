//! Every plan that no other matches against all numbers of improvements.

mod recursion;
mod shape;
mod tree;

use super::super::network::{Cost, Network};
use super::Hits;
use super::router::{Route, Router};
use crate::order::Ordered;
use crate::search::{Context, Search};

/// A plan, and its distance against each number of improvements from 0.
#[derive(Clone, Debug)]
pub struct Point {
    pub vector: Vec<Cost>,
    pub hits: Hits,
}

/// The points so far of which none matches another.
struct Archive<'run> {
    points: Vec<Point>,
    router: Router<'run>,
    offer: &'run mut dyn FnMut(&[Point], &mut Context<'_>),
    is_offered: bool,
    next_offer: u64,
}

/// `offer` gets the points so far, now and then. If the search ends, the last that it got are the whole frontier.
pub fn frontier(
    network: &Network,
    budget: usize,
    improvements: usize,
    offer: &mut dyn FnMut(&[Point], &mut Context<'_>),
    context: &mut Context<'_>,
) -> Search {
    let router = Router::new(network, improvements, context)?;
    let mut archive = Archive { points: Vec::new(), router, offer, is_offered: true, next_offer: 0 };
    let searched = search(&mut archive, budget, context);
    archive.publish(context);
    searched
}

fn search(archive: &mut Archive<'_>, budget: usize, context: &mut Context<'_>) -> Search {
    match shape::series_parallel(archive.router.network, context)? {
        Some(shape) if recursion::search(&shape, archive, budget, context)? => Ok(()),
        _ => tree::search(archive, budget, context),
    }
}

#[inline]
fn matches(vector: &[Cost], other: &[Cost]) -> bool {
    vector.iter().zip(other).all(|(own, other)| own >= other)
}

impl Archive<'_> {
    /// Keeps the plan if no point matches it. Returns the reply to it for each number of improvements, where there is one.
    fn try_plan(&mut self, hits: &[u32], counts: &[u32], context: &mut Context<'_>) -> Search<Vec<Option<Route>>> {
        let mut replies: Vec<Option<Route>> = Vec::new();
        for improvements in 0..=self.router.improvements {
            let earlier = replies.last().cloned().flatten();
            let limit = earlier.as_ref().map_or(Cost::INFINITY, |route| route.length);
            replies.push(self.router.after(counts, improvements, limit, context)?.or(earlier));
        }
        let vector = lengths(&replies);
        context.spend(self.points.len() * 8)?;
        if !self.points.iter().any(|point| matches(&point.vector, &vector)) {
            self.points.retain(|point| !matches(&vector, &point.vector));
            self.points.push(Point { vector, hits: hits.to_vec() });
            self.is_offered = false;
        }
        if context.work() >= self.next_offer {
            self.publish(context);
        }
        Ok(replies)
    }

    fn publish(&mut self, context: &mut Context<'_>) {
        if !std::mem::replace(&mut self.is_offered, true) {
            self.points.order_by(|first, second| {
                second.vector.partial_cmp(&first.vector).unwrap_or(std::cmp::Ordering::Equal)
            });
            (self.offer)(&self.points, context);
            self.next_offer = context.work() + 1_000 * self.points.len().saturating_sub(20) as u64;
        }
    }
}

fn lengths(replies: &[Option<Route>]) -> Vec<Cost> {
    replies.iter().map(|reply| reply.as_ref().map_or(Cost::INFINITY, |route| route.length)).collect()
}
