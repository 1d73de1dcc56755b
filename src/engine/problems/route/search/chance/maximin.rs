//! The linear program behind every step: spend some budgets on assets so that the shortest route is longest.
//!
//! It has a row for each route that has been short, and columns only for the assets of those.

use std::collections::BTreeMap;

use super::super::super::network::{Asset, Cost};
use super::super::router::Router;
use crate::order::Ordered;
use crate::search::linear::{LinearProgram, Relaxation, Row};
use crate::search::{Context, Search};

/// The pool forgets the routes that have long been slack once it has so many.
const LARGEST_POOL: usize = 1_500;
/// microlp cannot be stopped, so no program starts with more terms than this.
const MOST_TERMS: usize = 60_000;

const PIVOT_WORK: usize = 80;

/// Up to `width` of one budget can be spent here, and each unit adds `slope` to the length.
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub budget: usize,
    pub width: f64,
    pub slope: Cost,
}

/// An asset's length if nothing is spent on it, and what can be.
#[derive(Clone, Debug)]
pub struct Offer {
    pub base: Cost,
    pub segments: Vec<Segment>,
}

pub struct Spending {
    /// No spending makes the distance more than this.
    pub bound: Cost,
    /// For each asset that has columns: how much it gets of each budget, and its length.
    pub assets: BTreeMap<Asset, (Vec<f64>, Cost)>,
}

pub struct Maximin<'network> {
    pub router: Router<'network>,
    /// Each with the last solve in which it was tight.
    pool: Vec<(Vec<Asset>, u64)>,
    solves: u64,
    /// Those without a hit, between uses.
    lengths: Vec<Cost>,
}

/// The assets with columns: their first variable, and their offer.
type Columns = BTreeMap<Asset, (u32, Offer)>;

impl<'network> Maximin<'network> {
    pub fn new(router: Router<'network>) -> Self {
        let lengths = router.network.assets().map(|asset| router.network.cost(asset, 0, 0)).collect();
        Self { router, pool: Vec::new(), solves: 0, lengths }
    }

    pub fn pool_size(&self) -> usize {
        self.pool.len()
    }

    pub fn distance(
        &mut self,
        changed: impl Iterator<Item = (Asset, Cost)> + Clone,
        context: &mut Context<'_>,
    ) -> Search<Cost> {
        self.with_lengths(changed, |own| Ok(own.shortest(context)?.1))
    }

    /// See [`Router::around`].
    pub fn around(
        &mut self,
        changed: impl Iterator<Item = (Asset, Cost)> + Clone,
        context: &mut Context<'_>,
    ) -> Search<Vec<Cost>> {
        self.with_lengths(changed, |own| own.router.around(&own.lengths, context))
    }

    /// `special` are the assets whose base may be above their length without a hit. It settles for a bound of
    /// `enough` or less. `None` if the arithmetic fails or the program grows too large.
    pub fn solve(
        &mut self,
        budgets: &[f64],
        special: impl Iterator<Item = Asset>,
        mut offer: impl FnMut(Asset, &mut Context<'_>) -> Search<Offer>,
        enough: Cost,
        context: &mut Context<'_>,
    ) -> Search<Option<Spending>> {
        self.solves += 1;
        if self.pool.len() > LARGEST_POOL {
            self.pool.order_by_key(|&(_, tight_at)| std::cmp::Reverse(tight_at));
            self.pool.truncate(LARGEST_POOL / 2);
        }
        if self.pool.is_empty() {
            let (route, _) = self.shortest(context)?;
            self.pool.push((route, self.solves));
        }
        let latest = self.pool.iter().map(|&(_, tight_at)| tight_at).max().unwrap_or_default();
        let mut rows: Vec<usize> = (0..self.pool.len()).filter(|&route| self.pool[route].1 + 2 >= latest).collect();
        let (mut columns, mut wanted, mut last) = (Columns::new(), Vec::from_iter(special), None);
        loop {
            wanted.extend(rows.iter().flat_map(|&route| &self.pool[route].0));
            for asset in wanted.drain(..) {
                if let std::collections::btree_map::Entry::Vacant(entry) = columns.entry(asset) {
                    entry.insert((0, offer(asset, context)?));
                }
            }
            let Some((program, scale)) = self.program(budgets, &mut columns, &rows) else { return Ok(last) };
            // Each row takes about one pivot, over all the columns.
            context.spend(PIVOT_WORK * rows.len() * (rows.len() + columns.len() * budgets.len()))?;
            let mut relaxation = program.solve(context)?;
            while let Relaxation::Solved(optimum) = relaxation {
                let spending =
                    spending(budgets.len(), &columns, &Vec::from_iter(optimum.values()), -optimum.bound() * scale);
                let (bound, before) = (spending.bound, rows.len());
                let lengths = spending.assets.iter().map(|(&asset, &(_, length))| (asset, length));
                self.with_lengths(lengths, |own| {
                    own.add_short_routes(&mut rows, bound - 4e-6 * (scale + bound), context)
                })?;
                if rows.len() == before || bound <= enough {
                    return Ok(Some(spending));
                }
                (last, relaxation) = (Some(spending), Relaxation::Solved(optimum));
                if rows[before..]
                    .iter()
                    .flat_map(|&route| &self.pool[route].0)
                    .any(|asset| !columns.contains_key(asset))
                {
                    break;
                }
                for &route in &rows[before..] {
                    let Relaxation::Solved(optimum) = relaxation else { return Ok(last) };
                    relaxation = optimum.with_row(&self.row(route, &columns, scale), context)?;
                }
            }
            if !matches!(relaxation, Relaxation::Solved(_)) {
                return Ok(last);
            }
        }
    }

    /// The first variable is the distance, in units of the scale that comes with the program.
    fn program(&self, budgets: &[f64], columns: &mut Columns, rows: &[usize]) -> Option<(LinearProgram, Cost)> {
        let (mut program, mut count) = (LinearProgram::default(), 1);
        let mut limits: Vec<Row> =
            budgets.iter().map(|&budget| Row { terms: Vec::new(), least: -budget.max(0.0) }).collect();
        program.add_variable(-1.0, 0.0, f64::INFINITY);
        for (first, offer) in columns.values_mut() {
            *first = count;
            for segment in &offer.segments {
                program.add_variable(0.0, 0.0, segment.width);
                limits[segment.budget].terms.push((count, -1.0));
                count += 1;
            }
        }
        let most = |asset: &Asset| {
            columns[asset].1.segments.iter().fold(columns[asset].1.base, |sum, own| sum + own.width * own.slope)
        };
        let scale =
            rows.iter().map(|&route| self.pool[route].0.iter().map(most).sum()).fold(Cost::MAX, Cost::min).max(1.0)
                / 10.0;
        let rows: Vec<Row> = rows.iter().map(|&route| self.row(route, columns, scale)).chain(limits).collect();
        rows.iter().filter(|row| !row.terms.is_empty()).for_each(|row| program.add_row(row));
        (rows.iter().map(|row| row.terms.len()).sum::<usize>() <= MOST_TERMS).then_some((program, scale))
    }

    fn row(&self, route: usize, columns: &Columns, scale: Cost) -> Row {
        let mut row = Row { terms: vec![(0, -1.0)], least: 0.0 };
        for (first, offer) in self.pool[route].0.iter().map(|asset| &columns[asset]) {
            row.least -= offer.base / scale;
            row.terms
                .extend((*first..).zip(&offer.segments).map(|(variable, segment)| (variable, segment.slope / scale)));
        }
        row
    }

    /// Those of the pool if there are any, and otherwise new ones that share little.
    fn add_short_routes(&mut self, rows: &mut Vec<usize>, limit: Cost, context: &mut Context<'_>) -> Search {
        const AT_ONCE: usize = 6;
        let (mut short, before) = (Vec::new(), rows.len());
        for (index, (route, tight_at)) in self.pool.iter_mut().enumerate() {
            context.spend(10 + 2 * route.len())?;
            let length: Cost = route.iter().map(|&asset| self.lengths[asset as usize]).sum();
            *tight_at = if length < limit * 1.001 { self.solves } else { *tight_at };
            short.extend((length < limit && !rows.contains(&index)).then_some((length, index)));
        }
        short.order_by_key(|own| own.0);
        rows.extend(short.iter().take(2 * AT_ONCE).map(|&(_, index)| index));
        let mut raised = Vec::new();
        let mut found = Ok(());
        while short.is_empty() && rows.len() < before + AT_ONCE {
            let Ok((route, length)) = self.shortest(context).inspect_err(|&stopped| found = Err(stopped)) else {
                break;
            };
            if length >= limit || self.pool.iter().any(|(known, _)| *known == route) {
                break;
            }
            for &asset in &route {
                raised.push((asset, self.lengths[asset as usize]));
                self.lengths[asset as usize] += 1.01 * (limit - length) / route.len() as f64;
            }
            rows.push(self.pool.len());
            self.pool.push((route, self.solves));
        }
        raised.into_iter().rev().for_each(|(asset, length)| self.lengths[asset as usize] = length);
        found
    }

    fn shortest(&mut self, context: &mut Context<'_>) -> Search<(Vec<Asset>, Cost)> {
        let route = self.router.shortest(|asset, _| self.lengths[asset as usize], 0, Cost::INFINITY, context)?;
        Ok(route.map_or((Vec::new(), Cost::INFINITY), |route| {
            (route.steps.iter().map(|step| step.0).collect(), route.length)
        }))
    }

    fn with_lengths<Found>(
        &mut self,
        changed: impl Iterator<Item = (Asset, Cost)> + Clone,
        task: impl FnOnce(&mut Self) -> Found,
    ) -> Found {
        let unhit = |own: &Self, asset| own.router.network.cost(asset, 0, 0);
        changed.clone().for_each(|(asset, length)| self.lengths[asset as usize] = length.max(unhit(self, asset)));
        let found = task(self);
        changed.for_each(|(asset, _)| self.lengths[asset as usize] = unhit(self, asset));
        found
    }
}

fn spending(budgets: usize, columns: &Columns, values: &[f64], bound: Cost) -> Spending {
    let spent = |(&asset, (first, offer)): (&Asset, &(u32, Offer))| {
        let (mut amounts, mut length) = (vec![0.0; budgets], offer.base);
        for (segment, value) in offer.segments.iter().zip(&values[*first as usize..]) {
            amounts[segment.budget] += value.clamp(0.0, segment.width);
            length += value.clamp(0.0, segment.width) * segment.slope;
        }
        (asset, (amounts, length))
    };
    Spending { bound, assets: columns.iter().map(spent).collect() }
}
