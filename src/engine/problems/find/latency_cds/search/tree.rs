//! Depth-first branch-and-cut on the separators, a round of cuts at a time.

use super::Shared;
use super::account::{self, RELAYING};
use crate::answer::StepKind;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::covering::{CoveringProgram, MARGIN};
use crate::search::story::{Place, Standing};
use crate::search::{Context, Search};

const VIOLATED: f64 = 1e-3;
const ROWS_AT_A_TIME: usize = 60;
const PAIRS_AT_A_TIME: usize = 16;
/// Searches for new separators at a fractional point, before branching.
const SEARCHES_AT_THE_ROOT: u32 = 60;
const SEARCHES_BELOW: u32 = 2;
/// Rounds of any kind at a fractional point.
const MOST_ROUNDS: u32 = 1_000;
/// The relaxation holds a dense inverse. One that outgrows this many bytes is left, with the bound that it reached.
const LARGEST_FOOTPRINT: usize = 120_000_000;

#[derive(Clone, Default)]
struct Node {
    fixings: Vec<(VertexId, bool)>,
    bound: usize,
    rounds: u32,
    searches: u32,
    /// Its place in the story, or its parent's before its first round.
    place: Place,
}

/// Its relaxation counts the relays that are not forced.
pub struct Tree {
    program: CoveringProgram,
    open: Vec<Node>,
}

impl Default for Tree {
    fn default() -> Self {
        Self { program: CoveringProgram::default(), open: vec![Node::default()] }
    }
}

impl Tree {
    pub fn fits_in_memory(&self) -> bool {
        self.program.footprint() <= LARGEST_FOOTPRINT
    }

    pub fn step(&mut self, shared: &mut Shared<'_, '_>, context: &mut Context<'_>) -> Search {
        if let Some(mut node) = self.open.pop() {
            match node.fixings.last().filter(|_| node.rounds == 0) {
                Some(&(vertex, chosen)) => node.place = context.descend(node.place, || RELAYING.turn(vertex, chosen)),
                None => context.resume(node.place),
            }
            if node.bound >= shared.best || !self.work_on(&mut node, shared, context)? {
                context.tell(StepKind::Prune, || account::outdone(&node.fixings, shared.best));
            }
        }
        shared.prove(self.open.iter().map(|node| node.bound).min().unwrap_or(usize::MAX), context);
        Ok(())
    }

    /// Puts the node back with more rows, or puts back its children. False if it holds nothing better.
    fn work_on(&mut self, node: &mut Node, shared: &mut Shared<'_, '_>, context: &mut Context<'_>) -> Search<bool> {
        let forced = shared.cover.forced_count;
        let cutoff = shared.best as f64 - forced as f64 - 1.0 + MARGIN;
        self.program.fix_only(node.fixings.iter().copied());
        let bound = self.program.solve(cutoff, context)?;
        if bound > cutoff {
            return Ok(false);
        }
        node.bound = node.bound.max(forced + (bound - MARGIN).ceil() as usize);
        let mut point: Vec<(VertexId, f64)> = self.program.support().collect();
        point.order_by_key(|own| std::cmp::Reverse(own.1));
        context
            .tell(StepKind::Relaxation, || account::relaxation(&node.standing(&point, shared), forced as f64 + bound));
        let is_whole = point.iter().all(|&(_, value)| !is_fractional(value));
        node.rounds += 1;
        let mut is_cut = (is_whole || node.rounds < MOST_ROUNDS) && self.add_violated(&point, shared, context)?;
        let most_searches = if node.fixings.is_empty() { SEARCHES_AT_THE_ROOT } else { SEARCHES_BELOW };
        if !is_cut && (is_whole || node.searches < most_searches) {
            node.searches += 1;
            self.program.review_rows();
            is_cut = self.find_violated(&point, shared, context)?;
        }
        if is_cut {
            self.open.push(std::mem::take(node));
        } else if node.bound < shared.best {
            self.branch(node, &point, shared, context);
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// Adds the known separators that the point violates most. Returns whether there are any.
    fn add_violated(
        &mut self,
        point: &[(VertexId, f64)],
        shared: &Shared<'_, '_>,
        context: &mut Context<'_>,
    ) -> Search<bool> {
        let cover = &shared.cover;
        let mut loads = vec![0.0; cover.rows.len()];
        for &(vertex, value) in point {
            context.spend(10 + 2 * cover.rows_of[vertex as usize].len())?;
            cover.rows_of[vertex as usize].iter().for_each(|&row| loads[row as usize] += value);
        }
        let short = cover.rows.iter().zip(loads).filter(|&(_, load)| load < 1.0 - VIOLATED);
        let mut violated: Vec<_> = short.map(|(row, load)| (row.len() as f64 / (1.0 - load), row)).collect();
        context.spend(100 + 3 * cover.rows.len() + 60 * violated.len())?;
        violated.order_by_key(|own| own.0);
        let count = violated.len().min(ROWS_AT_A_TIME);
        context.tell_cuts(count, || account::cut(violated[0].1, count - 1));
        for (_, row) in violated.iter().take(ROWS_AT_A_TIME) {
            self.program.add_row(row.iter().map(|&vertex| (vertex, 1.0)));
        }
        Ok(!violated.is_empty())
    }

    /// Rounds the point at rising thresholds. A rounding is a solution, or has far pairs whose separators may cut.
    fn find_violated(
        &mut self,
        point: &[(VertexId, f64)],
        shared: &mut Shared<'_, '_>,
        context: &mut Context<'_>,
    ) -> Search<bool> {
        let support: Vec<VertexId> = point.iter().map(|&(vertex, _)| vertex).collect();
        let mut counts = [VIOLATED, 0.3, 0.6].map(|least| point.partition_point(|entry| entry.1 > least)).to_vec();
        counts.dedup();
        for count in counts {
            let mut relays = shared.network.forced.clone();
            support[..count].iter().for_each(|&vertex| relays[vertex as usize] = true);
            if !shared.separate(&relays, &support[count..], PAIRS_AT_A_TIME, context)? {
                shared.record(&relays, context)?;
            } else if self.add_violated(point, shared, context)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// On a large fraction at a high degree, "in" first. Should rounding leave a whole point open, on any free vertex.
    fn branch(&mut self, node: &Node, point: &[(VertexId, f64)], shared: &Shared<'_, '_>, context: &mut Context<'_>) {
        let network = &shared.network;
        let merit = |&(vertex, value): &(VertexId, f64)| value.min(0.5) * network.graph.degree(vertex) as f64;
        let fractions = point.iter().filter(|&&(_, value)| is_fractional(value));
        let fraction = fractions.max_by(|first, second| merit(first).total_cmp(&merit(second))).map(|entry| entry.0);
        let is_free = |&vertex: &VertexId| !network.forced[vertex as usize] && self.program.is_free(vertex);
        let Some(vertex) = fraction.or_else(|| network.central.iter().copied().find(is_free)) else { return };
        context.tell(StepKind::Branch, || node.standing(point, shared).branch(vertex));
        for chosen in [false, true] {
            let fixings = [&node.fixings[..], &[(vertex, chosen)]].concat();
            self.open.push(Node { fixings, bound: node.bound, place: node.place, ..Node::default() });
        }
    }
}

impl Node {
    fn standing(&self, point: &[(VertexId, f64)], shared: &Shared<'_, '_>) -> Standing {
        let forced = shared.network.graph.vertices().filter(|&vertex| shared.network.forced[vertex as usize]);
        let point = forced.map(|vertex| (vertex, 1.0)).chain(point.iter().copied()).collect();
        Standing { choice: RELAYING, point, fixed: self.fixings.iter().map(|fixing| fixing.0).collect() }
    }
}

fn is_fractional(value: f64) -> bool {
    value > MARGIN && value < 1.0 - MARGIN
}
