//! Holzmann's recursion for series-parallel networks: each piece has the frontier of its own plans, by their cost.
//!
//! It starts with no asset, and adds those of the follower's true replies to the plans that come out, until the replies
//! hold no surprise. A piece's lengths are capped where a route through it can no longer be the shortest.

use super::super::super::network::{Asset, Cost, Network};
use super::super::Hits;
use super::super::account::pairs;
use super::shape::{Piece, Shape};
use super::{Archive, lengths};
use crate::answer::{Role, StepKind};
use crate::search::story::Telling;
use crate::search::{Context, Search};

/// It gives up when its frontiers hold more lengths than this.
const MOST_LENGTHS: usize = 12_000_000;

#[derive(Clone)]
struct Plan {
    cost: usize,
    vector: Vec<Cost>,
    total: Cost,
    /// The places of the two plans that it is made of. A piece that is absent has none.
    halves: [u32; 2],
}

struct Recursion<'run> {
    network: &'run Network,
    shape: &'run Shape,
    budget: usize,
    layers: usize,
    /// For each piece. Empty while it has no route.
    plans: Vec<Vec<Plan>>,
    is_present: Vec<bool>,
    is_stale: Vec<bool>,
    /// No plan passes these.
    ceiling: Vec<Cost>,
    /// For each piece, the lengths while nothing is hit.
    unhit: Vec<Vec<Cost>>,
}

/// Returns whether it got to the end.
pub fn search(shape: &Shape, archive: &mut Archive<'_>, budget: usize, context: &mut Context<'_>) -> Search<bool> {
    let (network, count, layers) = (archive.router.network, shape.pieces.len(), archive.router.improvements + 1);
    if count * layers > MOST_LENGTHS / 4 {
        return Ok(false);
    }
    let mut recursion = Recursion {
        network,
        shape,
        budget,
        layers,
        plans: vec![Vec::new(); count],
        is_present: vec![false; network.ends.len()],
        is_stale: vec![false; count],
        ceiling: vec![Cost::INFINITY; layers],
        unhit: Vec::new(),
    };
    recursion.measure_unhit(context)?;
    let mut candidates: Vec<(Hits, Vec<Cost>)> = vec![(Vec::new(), Vec::new())];
    loop {
        let mut added = Vec::new();
        for (hits, hoped) in candidates {
            let mut counts = vec![0; network.ends.len()];
            hits.iter().for_each(|&asset| counts[asset as usize] += 1);
            let replies = archive.try_plan(&hits, &counts, context)?;
            let is_surprise =
                |&place: &usize| hoped.get(place).is_none_or(|&hoped| lengths(&replies[place..=place])[0] < hoped);
            for route in (0..layers).filter(is_surprise).filter_map(|place| replies[place].as_ref()) {
                let assets = route.steps.iter().map(|&(asset, _)| asset);
                added.extend(
                    assets.filter(|&asset| !std::mem::replace(&mut recursion.is_present[asset as usize], true)),
                );
            }
        }
        if added.is_empty() {
            return Ok(true);
        }
        context.tell(StepKind::Found, || {
            let words = "The network is series-parallel, so frontiers can be put together piece by piece. The follower's \
                         replies use these further edges, and the pieces around them are worked out again.";
            Telling::new(words, &[]).pairs(Role::FocusPairs, "newly taken into account", &pairs(network, &added))
        });
        added.iter().for_each(|&asset| recursion.is_stale[asset as usize] = true);
        if !recursion.refresh(context)? {
            return Ok(false);
        }
        let plans = &recursion.plans[shape.root];
        candidates = (0..plans.len()).map(|place| (recursion.hits_of(place), plans[place].vector.clone())).collect();
        recursion.ceiling =
            (0..layers).map(|place| plans.iter().map(|plan| plan.vector[place]).fold(0.0, Cost::max)).collect();
    }
}

impl Recursion<'_> {
    fn measure_unhit(&mut self, context: &mut Context<'_>) -> Search {
        for &piece in &self.shape.pieces {
            context.spend(50 + self.layers * self.layers / 2)?;
            let mut vector = vec![Cost::INFINITY; self.layers];
            match piece {
                Piece::Asset(asset) => vector = self.vector_of(asset, 0),
                Piece::Series(first, second) => {
                    in_series(&self.unhit[first as usize], &self.unhit[second as usize], &mut vector)
                }
                Piece::Parallel(first, second) => {
                    side_by_side(&self.unhit[first as usize], &self.unhit[second as usize], &mut vector)
                }
            }
            self.unhit.push(vector);
        }
        Ok(())
    }

    fn vector_of(&self, asset: Asset, hits: usize) -> Vec<Cost> {
        (0..self.layers).map(|spent| self.network.cost(asset, hits, spent)).collect()
    }

    /// For each piece, the lengths beyond which it does not matter how long it is.
    fn caps(&self, context: &mut Context<'_>) -> Search<Vec<Vec<Cost>>> {
        let mut caps = vec![Vec::new(); self.shape.pieces.len()];
        caps[self.shape.root].clone_from(&self.ceiling);
        for index in (0..=self.shape.root).rev().filter(|&index| self.is_stale[index]) {
            context.spend(50 + self.layers * self.layers)?;
            let own = caps[index].clone();
            // Each half's cap counts on the other being no shorter than unhit, so no cap may be below that.
            let beside = |half: u32, other: u32| -> Vec<Cost> {
                let rest = |(&cap, &unhit): (&Cost, &Cost)| if unhit.is_finite() { cap - unhit } else { 0.0 };
                let rests = |place: usize| own[place..].iter().zip(&self.unhit[other as usize]).map(rest);
                (0..own.len()).map(|place| rests(place).fold(self.unhit[half as usize][place], Cost::max)).collect()
            };
            match self.shape.pieces[index] {
                Piece::Series(first, second) => {
                    (caps[first as usize], caps[second as usize]) = (beside(first, second), beside(second, first))
                }
                Piece::Parallel(first, second) => (caps[first as usize], caps[second as usize]) = (own.clone(), own),
                Piece::Asset(_) => {}
            }
        }
        Ok(caps)
    }

    /// Works out the pieces that hold a new asset. False if they grow too large.
    fn refresh(&mut self, context: &mut Context<'_>) -> Search<bool> {
        for (index, &piece) in self.shape.pieces.iter().enumerate() {
            if let Piece::Series(first, second) | Piece::Parallel(first, second) = piece {
                self.is_stale[index] = self.is_stale[first as usize] || self.is_stale[second as usize];
            }
        }
        let (caps, mut held) = (self.caps(context)?, self.plans.iter().map(Vec::len).sum::<usize>());
        for (index, cap) in caps.iter().enumerate() {
            if std::mem::take(&mut self.is_stale[index]) && !cap.is_empty() {
                held -= self.plans[index].len();
                let room = (MOST_LENGTHS / (self.layers + 6)).saturating_sub(held);
                let Some(plans) = self.combine(index, cap, room, context)? else { return Ok(false) };
                held += plans.len();
                self.plans[index] = plans;
            }
        }
        Ok(true)
    }

    fn combine(&self, index: usize, cap: &[Cost], room: usize, context: &mut Context<'_>) -> Search<Option<Vec<Plan>>> {
        let (mut front, mut vector) = (Front::default(), vec![0.0; self.layers]);
        let (piece, is_root) = (self.shape.pieces[index], index == self.shape.root);
        let (first, second) = match piece {
            Piece::Series(first, second) | Piece::Parallel(first, second) => {
                (&self.plans[first as usize], &self.plans[second as usize])
            }
            Piece::Asset(asset) => {
                for hits in 0..=self.network.most_hits(asset).min(self.budget) {
                    side_by_side(&self.vector_of(asset, hits), cap, &mut vector);
                    context.spend(front.consider(hits, &vector, [0; 2], is_root))?;
                }
                return Ok(Some(front.plans));
            }
        };
        if let Piece::Parallel(..) = piece
            && (first.is_empty() || second.is_empty())
        {
            for (plan, place) in first.iter().chain(second).zip(0..) {
                side_by_side(&plan.vector, cap, &mut vector);
                context.spend(front.consider(plan.cost, &vector, [place; 2], is_root))?;
            }
            return Ok(Some(front.plans));
        }
        let most =
            first.last().zip(second.last()).map_or(0, |(first, second)| self.budget.min(first.cost + second.cost));
        for cost in 0..=most {
            for (one, one_place) in first.iter().zip(0..).take_while(|(one, _)| one.cost <= cost) {
                let start = second.partition_point(|other| one.cost + other.cost < cost);
                for (other, other_place) in
                    second[start..].iter().zip(start as u32..).take_while(|(other, _)| one.cost + other.cost == cost)
                {
                    vector.copy_from_slice(cap);
                    let work = if let Piece::Series(..) = piece {
                        in_series(&one.vector, &other.vector, &mut vector);
                        self.layers * self.layers / 4
                    } else {
                        vector
                            .iter_mut()
                            .zip(one.vector.iter().zip(&other.vector))
                            .for_each(|(own, (&one, &other))| *own = less(*own, less(one, other)));
                        self.layers
                    };
                    context.spend(work + front.consider(cost, &vector, [one_place, other_place], is_root))?;
                }
                if front.plans.len() > room {
                    return Ok(None);
                }
            }
        }
        Ok(Some(front.plans))
    }

    fn hits_of(&self, place: usize) -> Hits {
        let (mut hits, mut open) = (Vec::new(), vec![(self.shape.root as u32, place as u32)]);
        while let Some((piece, place)) = open.pop() {
            let Some(plan) = self.plans[piece as usize].get(place as usize).filter(|plan| plan.cost > 0) else {
                continue;
            };
            match self.shape.pieces[piece as usize] {
                Piece::Asset(asset) => hits.extend(std::iter::repeat_n(asset, plan.cost)),
                Piece::Series(first, second) | Piece::Parallel(first, second) => {
                    open.extend([first, second].into_iter().zip(plan.halves))
                }
            }
        }
        hits
    }
}

/// Plans that come in the order of their cost, of which none is matched by one that costs no more.
#[derive(Default)]
struct Front {
    plans: Vec<Plan>,
    /// The places of the plans that no other matches, whatever it costs. The last to match a newcomer is tried first.
    tops: Vec<u32>,
}

impl Front {
    /// At the root, cost no longer counts. Returns the work done.
    #[inline(never)]
    fn consider(&mut self, cost: usize, vector: &[Cost], halves: [u32; 2], is_root: bool) -> usize {
        let total: Cost = vector.iter().sum();
        let beats = |&top: &u32| {
            self.plans[top as usize].total >= total && super::matches(&self.plans[top as usize].vector, vector)
        };
        if let Some(place) = self.tops.iter().position(beats) {
            self.tops.swap(place, place / 2);
            return 20 + 2 * vector.len() + 6 * place;
        }
        let is_beaten = |plan: &Plan| total >= plan.total && super::matches(vector, &plan.vector);
        let mut gone: Vec<u32> = self.tops.extract_if(.., |top| is_beaten(&self.plans[*top as usize])).collect();
        gone.retain(|&top| is_root || self.plans[top as usize].cost == cost);
        gone.sort_unstable();
        // Those that go are of the last cost, so filling a gap from the end keeps the order.
        for &place in gone.iter().rev() {
            self.plans.swap_remove(place as usize);
            let moved = self.plans.len() as u32;
            self.tops.iter_mut().filter(|top| **top == moved).for_each(|top| *top = place);
        }
        self.tops.push(self.plans.len() as u32);
        self.plans.push(Plan { cost, vector: vector.to_vec(), total, halves });
        100 + 12 * self.tops.len()
    }
}

/// Unlike `min`, it needs no test for NaN, and so vectorises.
#[inline]
fn less(first: Cost, second: Cost) -> Cost {
    if first < second { first } else { second }
}

fn side_by_side(first: &[Cost], second: &[Cost], vector: &mut [Cost]) {
    vector.iter_mut().zip(first.iter().zip(second)).for_each(|(own, (&first, &second))| *own = less(first, second));
}

/// Lowers `vector` to the best split of each number of improvements. One that gains nothing is better spent on the other.
#[inline(never)]
fn in_series(first: &[Cost], second: &[Cost], vector: &mut [Cost]) {
    for (spent, &length) in first.iter().enumerate() {
        if spent == 0 || length < first[spent - 1] {
            vector[spent..].iter_mut().zip(second).for_each(|(own, &other)| *own = less(*own, length + other));
        }
    }
}
