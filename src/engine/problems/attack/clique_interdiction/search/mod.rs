//! The search for cuts. For a size t, whether the budget can leave no larger clique is a covering problem on the edges.
//! The size just below the best plan is tried next. While that is slow, lower sizes are refuted to raise the bound.

mod account;
mod blockers;
mod greedy;
mod kernel;
mod level;
mod turan;

use kernel::Kernel;
use level::{Finding, Level};

use crate::answer::{Solution, StepKind};
use crate::graph::{Compact, Pair};
use crate::number::Number;
use crate::search::heavy::Cliques;
use crate::search::{Context, Search};

/// A size's first turn, with more among large cliques. A turn that decides nothing makes the next twice as long.
const FIRST_PATIENCE: u64 = 10_000_000;

struct Attack<'graph> {
    graph: &'graph Compact,
    budget: usize,
    cliques: Cliques,
    /// The optimum lies from one to the other.
    lower: usize,
    upper: usize,
}

/// `by_blockers` chooses the paper's method.
pub fn solve(graph: &Compact, budget: usize, by_blockers: bool, context: &mut Context<'_>) -> Search {
    let size = graph.vertex_count();
    let lower = if graph.edge_count() > budget { 2 } else { size.min(1) };
    context
        .offer(Number::count(size), Solution::default().with_edges("deleted_edges", &[]).with_vertices("members", &[]));
    context.prove(Number::count(lower));
    if by_blockers {
        return blockers::by_blockers(graph, budget, context);
    }
    context.tell(StepKind::Start, || account::method(budget));
    let mut attack =
        Attack { graph, budget, cliques: Cliques::new(graph, &vec![1; size], context)?, lower, upper: size };
    attack.appraise(Vec::new(), context)?;
    if lower == 1 {
        attack.appraise(graph.pairs().collect(), context)?;
    }
    attack.search(context)
}

impl Attack<'_> {
    fn search(&mut self, context: &mut Context<'_>) -> Search {
        let (mut patience, mut top, mut successes) = (FIRST_PATIENCE + 4 * (self.upper as u64).pow(3), None, 0_u32);
        while self.lower < self.upper {
            // While plans come easily, the steps down grow.
            let (upper, stride) = (self.upper, 1 << successes.saturating_sub(2));
            let mut size = upper.saturating_sub(stride).max(self.lower);
            let mut level = match top.take().filter(|level: &Level| level.size() == size) {
                Some(level) => level,
                None => self.level(size, context)?,
            };
            let mut is_decided = self.try_size(&mut level, patience, context)?;
            top = Some(level);
            successes = if self.upper < upper { successes + 1 } else { 0 };
            while !is_decided && stride == 1 && size > self.lower {
                size = size.midpoint(self.lower);
                let mut level = self.level(size, context)?;
                is_decided = self.try_size(&mut level, patience / 4, context)?;
            }
            patience = patience.saturating_mul(if is_decided || stride > 1 { 1 } else { 2 });
        }
        Ok(())
    }

    fn level(&mut self, size: usize, context: &mut Context<'_>) -> Search<Level> {
        Ok(Level::new(Kernel::new(self.graph, &mut self.cliques, size, context)?, self.budget))
    }

    /// Returns whether a bound has moved.
    fn try_size(&mut self, level: &mut Level, patience: u64, context: &mut Context<'_>) -> Search<bool> {
        match level.work(patience, context)? {
            Finding::Nothing => return Ok(false),
            Finding::Cuts(cuts) => self.appraise(cuts, context)?,
            Finding::Impossible => {
                self.lower = level.size() + 1;
                context.prove(Number::count(self.lower));
            }
        }
        Ok(true)
    }

    /// Offers cuts that are no worse than the best, with a largest clique that they leave.
    fn appraise(&mut self, mut cuts: Vec<Pair>, context: &mut Context<'_>) -> Search {
        cuts.sort_unstable();
        let size = self.graph.vertex_count();
        context.spend(60 * self.graph.edge_count())?;
        let left = Compact::from_edges(size, self.graph.pairs().filter(|pair| cuts.binary_search(pair).is_err()));
        let members = Cliques::new(&left, &vec![1; size], context)?.heaviest(&vec![false; size], context)?;
        self.upper = members.len();
        context.offer(
            Number::count(self.upper),
            Solution::default().with_edges("deleted_edges", &cuts).with_vertices("members", &members),
        );
        Ok(())
    }
}
