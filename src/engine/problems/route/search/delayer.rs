//! Decides whether some hits can make every route as long as a goal, by branch-and-cut on a covering program.
//!
//! A variable stands for an asset with exactly so many hits, and costs that many. Each route that is too short is a row:
//! the hits on it must make up what it lacks. Rows stay true as the goal rises.

use super::super::network::{Asset, Cost, Network};
use super::Hits;
use super::account::{HITTING, with_route};
use super::router::{Route, Router, Steps, length_after, longest};
use crate::graph::Pair;
use crate::order::Ordered;
use crate::search::covering::{Cover, CoveringProgram, Effort, Entry, Gains, Moment, Progress, Proof};
use crate::search::story::{EdgeChoice, Phrase, Telling};
use crate::search::{Context, Search};

/// A row is added if the point falls this far short of it.
const VIOLATION: f64 = 0.02;
/// Routes that were rows are tried before new ones are sought. They have at most so many steps in all.
const POOL_STEPS: usize = 20_000;

const MOST_DISJOINT: usize = 12;

pub struct Delayer<'network> {
    program: CoveringProgram,
    proof: Proof,
    cuts: Cuts<'network>,
}

struct Cuts<'network> {
    router: Router<'network>,
    budget: usize,
    goal: Cost,
    /// Each asset's first variable, and each variable's asset and ends.
    first: Vec<u32>,
    assets: Vec<Asset>,
    pairs: Vec<Pair>,
    point: Vec<Entry>,
    values: Vec<f64>,
    is_touched: Vec<bool>,
    /// By asset. All 0 between uses.
    hits: Vec<u32>,
    pool: Vec<Route>,
    gains: Gains,
    found: Hits,
}

impl<'network> Delayer<'network> {
    pub fn new(router: Router<'network>, budget: usize) -> Self {
        let network = router.network;
        let (mut first, mut assets) = (vec![0], Vec::new());
        for asset in network.assets() {
            assets.extend(std::iter::repeat_n(asset, network.most_hits(asset).min(budget)));
            first.push(assets.len() as u32);
        }
        let cuts = Cuts {
            router,
            budget,
            goal: Cost::MAX,
            first,
            pairs: assets.iter().map(|&asset| network.ends[asset as usize]).collect(),
            point: Vec::new(),
            values: vec![0.0; assets.len()],
            is_touched: vec![false; network.ends.len()],
            hits: vec![0; network.ends.len()],
            pool: Vec::new(),
            gains: Gains::new(vec![1.0; assets.len()]),
            assets,
            found: Vec::new(),
        };
        Self { program: cuts.empty_program(), proof: Proof::default(), cuts }
    }

    /// Starts a new search, in which these assets are not hit.
    pub fn spare(&mut self, assets: &[Asset]) {
        self.proof = Proof::without(assets.iter().flat_map(|&asset| self.cuts.variables(asset)));
    }

    /// Goes on to hits that reach the goal, which must not fall within a search. It is finite.
    pub fn reach(&mut self, goal: Cost, context: &mut Context<'_>) -> Search<Option<Hits>> {
        if goal < std::mem::replace(&mut self.cuts.goal, goal) {
            context.spend(self.cuts.assets.len())?;
            self.program = self.cuts.empty_program();
        }
        loop {
            match self.proof.advance(&mut self.program, &mut self.cuts, context)? {
                Progress::Open => {}
                Progress::Covered => return Ok(Some(std::mem::take(&mut self.cuts.found))),
                Progress::Exhausted => return Ok(None),
            }
        }
    }

    /// The follower's reply, if the target can be reached.
    pub fn reply(&mut self, hits: &[Asset], context: &mut Context<'_>) -> Search<Option<Route>> {
        self.cuts
            .with_hits(hits, |cuts| cuts.router.after(&cuts.hits, cuts.router.improvements, Cost::INFINITY, context))
    }

    pub fn distance(&mut self, hits: &[Asset], context: &mut Context<'_>) -> Search<Cost> {
        Ok(self.reply(hits, context)?.map_or(Cost::INFINITY, |route| route.length))
    }

    /// Spends the rest of the budget, each time on what gains most on the shortest route. Returns the distance.
    pub fn fill_up(&mut self, hits: &mut Hits, spared: &[Asset], context: &mut Context<'_>) -> Search<Cost> {
        let network = self.cuts.router.network;
        while let Some(route) = self.reply(hits, context)? {
            let mut best = (0.0, 0, 0);
            for &(asset, spent) in route.steps.iter().filter(|step| !spared.contains(&step.0)) {
                context.spend(10 + hits.len())?;
                let so_far = hits.iter().filter(|&&hit| hit == asset).count();
                let cost = |more: usize| network.cost(asset, so_far + more, spent as usize);
                for more in 1..=(network.most_hits(asset).saturating_sub(so_far)).min(self.cuts.budget - hits.len()) {
                    let rate = (cost(more) - cost(0)) / more as f64;
                    best = if rate > best.0 { (rate, asset, more) } else { best };
                }
            }
            if best.2 == 0 {
                return Ok(route.length);
            }
            hits.extend(std::iter::repeat_n(best.1, best.2));
        }
        Ok(Cost::INFINITY)
    }

    /// No hits make the distance more than this. Of some routes that share no asset worth hitting, one gets no more
    /// than its share of the budget.
    pub fn ceiling(&mut self, context: &mut Context<'_>) -> Search<Cost> {
        let (router, budget) = (&mut self.cuts.router, self.cuts.budget);
        let (network, mut is_used) = (router.network, vec![false; self.cuts.hits.len()]);
        let (mut ceiling, mut routes) = (Cost::INFINITY, Vec::<Steps>::new());
        while routes.len() <= budget.min(MOST_DISJOINT) {
            let length = |asset: Asset, spent| {
                if is_used[asset as usize] { Cost::INFINITY } else { network.cost(asset, 0, spent) }
            };
            let Some(Route { steps, .. }) = router.shortest(length, router.improvements, ceiling, context)? else {
                break;
            };
            context.spend((routes.len() + 1) * steps.len() * budget.min(steps.len()))?;
            steps.iter().for_each(|&(asset, _)| is_used[asset as usize] = network.most_hits(asset) > 0);
            routes.push(steps);
            let longest = |steps: &Steps| longest(network, steps, &self.cuts.hits, budget / routes.len(), |_| true);
            ceiling = ceiling.min(routes.iter().map(longest).fold(0.0, Cost::max));
        }
        Ok(ceiling)
    }
}

impl Cuts<'_> {
    fn variables(&self, asset: Asset) -> std::ops::Range<u32> {
        self.first[asset as usize]..self.first[asset as usize + 1]
    }

    fn level(&self, variable: u32) -> usize {
        (variable + 1 - self.first[self.assets[variable as usize] as usize]) as usize
    }

    fn empty_program(&self) -> CoveringProgram {
        CoveringProgram::with_costs(
            (0..self.assets.len() as u32).map(|variable| self.level(variable) as u64).collect(),
            1,
        )
    }

    fn with_hits<Found>(&mut self, hits: &[Asset], task: impl FnOnce(&mut Self) -> Found) -> Found {
        hits.iter().for_each(|&asset| self.hits[asset as usize] += 1);
        let found = task(self);
        hits.iter().for_each(|&asset| self.hits[asset as usize] = 0);
        found
    }

    /// What further hits must add to a route that has the present ones.
    fn row(&self, steps: &Steps) -> Vec<Entry> {
        let network = self.router.network;
        let (lack, mut row) = (self.goal - length_after(network, steps, &self.hits), Vec::new());
        for &(asset, spent) in steps {
            let (so_far, cost) = (self.hits[asset as usize] as usize, |hits| network.cost(asset, hits, spent as usize));
            let share = |variable: u32| (variable, ((cost(self.level(variable)) - cost(so_far)) / lack).min(1.0));
            // A larger coefficient only weakens the row, and a tiny one would upset the simplex.
            let shares = self.variables(asset).map(share).filter(|&(_, share)| share > 0.0);
            row.extend(shares.map(|(variable, share)| (variable, (share * (1.0 + 1e-12)).clamp(1e-5, 1.0))));
        }
        row
    }

    fn coverage(&self, route: &Route) -> f64 {
        let (network, lack) = (self.router.network, self.goal - route.length);
        let touched = route.steps.iter().filter(|step| self.is_touched[step.0 as usize]);
        touched
            .map(|&(asset, spent)| gain(network, &self.values, self.variables(asset), asset, spent as usize, lack))
            .sum::<f64>()
            / lack
    }

    fn add(&mut self, program: &mut CoveringProgram, steps: &Steps, context: &mut Context<'_>) {
        context.tell_cuts(1, || {
            let network = self.router.network;
            let length = network.number(length_after(network, steps, &self.hits));
            let words =
                format!("This route is only {length} long. To beat the best so far, hits on it must make up the rest.");
            with_route(Telling::new(words, &[]), network, steps)
        });
        program.add_row(self.row(steps).into_iter());
    }

    fn words(&self) -> EdgeChoice<'_> {
        EdgeChoice { choice: HITTING, pairs: &self.pairs }
    }
}

/// What a point adds to an asset's length, if no hit counts for more than `cap`.
#[inline]
fn gain(
    network: &Network,
    values: &[f64],
    variables: std::ops::Range<u32>,
    asset: Asset,
    spent: usize,
    cap: Cost,
) -> f64 {
    let base = network.cost(asset, 0, spent);
    variables
        .zip(1..)
        .map(|(variable, hits)| values[variable as usize] * (network.cost(asset, hits, spent) - base).min(cap))
        .sum()
}

impl Cover for Cuts<'_> {
    fn allowed(&self) -> u64 {
        self.budget as u64
    }

    fn raise_bound(&mut self, _: u64, _: &mut Context<'_>) {}

    fn set_point(&mut self, program: &CoveringProgram, _: Effort) {
        for (variable, _) in self.point.drain(..) {
            (self.values[variable as usize], self.is_touched[self.assets[variable as usize] as usize]) = (0.0, false);
        }
        self.point.extend(program.support());
        for &(variable, value) in &self.point {
            (self.values[variable as usize], self.is_touched[self.assets[variable as usize] as usize]) = (value, true);
        }
    }

    fn is_gaining(&self, _: Effort, bounds: &[f64], cutoff: f64) -> bool {
        let (rounds, window) = (bounds.len(), 6);
        rounds <= window
            || bounds[rounds - 1] - bounds[rounds - 1 - window] > 0.05 * (cutoff - bounds[rounds - 1]) + 1e-3
    }

    fn separate(&mut self, program: &mut CoveringProgram, _: Effort, context: &mut Context<'_>) -> Search<bool> {
        context.spend(self.pool.iter().map(|route| 10 + route.steps.len()).sum())?;
        let short = self.pool.iter().enumerate().filter(|(_, route)| route.length < self.goal);
        let mut violated: Vec<_> = short
            .map(|(place, route)| (self.coverage(route), place))
            .filter(|&(coverage, _)| coverage < 1.0 - VIOLATION)
            .collect();
        violated.order_by_key(|own| own.0);
        for &(_, place) in violated.iter().take(3) {
            self.add(program, &self.pool[place].steps.clone(), context);
        }
        if !violated.is_empty() {
            return Ok(true);
        }
        let Self { router, values, is_touched, first, .. } = self;
        let (network, cap) = (router.network, self.goal - router.unhit());
        let length = |asset: Asset, spent: usize| {
            let (base, variables) = (network.cost(asset, 0, spent), first[asset as usize]..first[asset as usize + 1]);
            if is_touched[asset as usize] && base.is_finite() {
                base + gain(network, values, variables, asset, spent, cap)
            } else {
                base
            }
        };
        let Some(Route { steps, .. }) = router.shortest(length, router.improvements, self.goal, context)? else {
            return Ok(false);
        };
        let route = Route { length: length_after(network, &steps, &self.hits), steps };
        // The row itself is asked, as its least coefficients are rounded up.
        let covered: f64 =
            self.row(&route.steps).iter().map(|&(variable, share)| share * self.values[variable as usize]).sum();
        if covered >= 1.0 - VIOLATION {
            return Ok(false);
        }
        self.add(program, &route.steps, context);
        if self.pool.len() * route.steps.len() > POOL_STEPS {
            self.pool.drain(..self.pool.len() / 2);
        }
        self.pool.extend((route.steps.len() < 1_000).then_some(route));
        Ok(true)
    }

    fn inspect(&mut self, program: &mut CoveringProgram, context: &mut Context<'_>) -> Search<bool> {
        let mut chosen: Vec<u32> = self.point.iter().map(|&(variable, _)| variable).collect();
        chosen.sort_unstable();
        let levels = chosen.chunk_by(|&first, &second| self.assets[first as usize] == self.assets[second as usize]);
        let highest = levels.map(|levels| levels[levels.len() - 1]);
        let hits: Hits = highest
            .flat_map(|variable| std::iter::repeat_n(self.assets[variable as usize], self.level(variable)))
            .collect();
        let is_long = self.with_hits(&hits, |cuts| {
            let route = cuts.router.after(&cuts.hits, cuts.router.improvements, cuts.goal, context)?;
            route.iter().for_each(|route| cuts.add(program, &route.steps, context));
            Ok(route.is_none())
        });
        self.found = hits;
        is_long
    }

    fn urgency(&self, variable: u32, value: f64, _: &mut Context<'_>) -> Search<f64> {
        Ok(self.gains.urgency(variable, value))
    }

    fn note_gain(&mut self, decision: (u32, bool), distance: f64, gain: f64) {
        self.gains.note(decision, distance, gain);
    }

    fn label(&self, decision: Option<(u32, bool)>) -> Phrase {
        decision.map_or_else(
            || Phrase::new("beat the best", &[]),
            |(variable, is_chosen)| self.words().turn(variable, is_chosen),
        )
    }

    fn tell(&self, moment: Moment, point: Vec<Entry>, _: Vec<u32>) -> Telling {
        let (words, budget) = (self.words(), self.budget);
        match moment {
            Moment::Relaxation(hits) => words.relaxation(
                &point,
                &format!("It takes at least {hits:.2} of the {budget} hits to beat the best so far."),
            ),
            Moment::Branch(variable) => words.branch(&point, variable),
            Moment::Refutation => {
                let ending = format!("Here the routes that are known cannot all be made longer with {budget} hits.");
                words.picture(&point, Phrase::new(ending, &[]))
            }
            Moment::Exhaustion => Telling::new("Every branch has ended, so no hits beat the best so far.", &[]),
        }
    }
}
