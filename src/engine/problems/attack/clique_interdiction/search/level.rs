//! One size t: can the budget leave no larger clique? The covering search decides, and greedy cuts try to be quicker.

use super::kernel::Kernel;
use super::turan::{Grower, Row};
use super::{account, greedy};
use crate::answer::StepKind;
use crate::graph::{Pair, VertexId};
use crate::order::Ordered;
use crate::search::chance::Chance;
use crate::search::covering::{Cover, CoveringProgram, Effort, Entry, MARGIN, Moment, Progress, Proof};
use crate::search::story::{Phrase, Telling};
use crate::search::{Context, Search};

/// One round grows sets from at most so many seeds, and adds the rows of so many.
const MOST_SEEDS: usize = 60;
const MOST_ROWS: usize = 25;
/// The greedy cuts get one part in so many of the work.
const GUESSING_SHARE: u64 = 4;
/// Cliques of more members count as large.
const MOST_SMALL: usize = 30;

pub enum Finding {
    Nothing,
    Cuts(Vec<Pair>),
    Impossible,
}

pub struct Level {
    threshold: Threshold,
    proof: Proof,
    program: CoveringProgram,
    proving_work: u64,
    guessing_work: u64,
}

struct Threshold {
    kernel: Kernel,
    budget: usize,
    grower: Grower,
    point: Vec<f64>,
    random: fastrand::Rng,
}

impl Level {
    pub fn new(kernel: Kernel, budget: usize) -> Self {
        let (grower, point) = (Grower::new(&kernel), vec![0.0; kernel.edges.len()]);
        let threshold = Threshold { kernel, budget, grower, point, random: fastrand::Rng::with_seed(1) };
        // Among large cliques rows are long and colours do well, so the guesses go first.
        let proving_work = u64::from(threshold.kernel.size > MOST_SMALL);
        Self { threshold, proof: Proof::default(), program: CoveringProgram::default(), proving_work, guessing_work: 0 }
    }

    pub fn size(&self) -> usize {
        self.threshold.kernel.size
    }

    pub fn work(&mut self, patience: u64, context: &mut Context<'_>) -> Search<Finding> {
        let until = context.work().saturating_add(patience);
        while context.work() < until {
            let (before, is_guessing) = (context.work(), self.guessing_work * GUESSING_SHARE < self.proving_work);
            let finding = match is_guessing {
                true => context.limited(patience, |context| self.guess(context))?,
                false => context.limited(patience, |context| self.advance(context))?,
            };
            *if is_guessing { &mut self.guessing_work } else { &mut self.proving_work } += 1 + context.work() - before;
            if let Some(finding @ (Finding::Cuts(_) | Finding::Impossible)) = finding {
                return Ok(finding);
            }
        }
        Ok(Finding::Nothing)
    }

    fn advance(&mut self, context: &mut Context<'_>) -> Search<Finding> {
        Ok(match self.proof.advance(&mut self.program, &mut self.threshold, context)? {
            Progress::Open => Finding::Nothing,
            Progress::Exhausted => Finding::Impossible,
            // The point may hold cuts that it does not need.
            Progress::Covered => self.cut_in_order(&self.threshold.point, 0.5, context)?,
        })
    }

    /// By colours, or by the last point.
    fn guess(&mut self, context: &mut Context<'_>) -> Search<Finding> {
        let Threshold { kernel, point, random, .. } = &mut self.threshold;
        // In the second way every edge is tested, which is slow among large cliques.
        let (doubt, safe) = match kernel.size > MOST_SMALL || random.u8(..3) > 0 {
            true => (greedy::doubt_by_colours(kernel, random, context)?, 1.0),
            false => (point.iter().map(|share| share + 0.2 * random.f64()).collect(), 0.0),
        };
        self.cut_in_order(&doubt, safe, context)
    }

    fn cut_in_order(&self, doubt: &[f64], safe: f64, context: &mut Context<'_>) -> Search<Finding> {
        let Threshold { kernel, budget, .. } = &self.threshold;
        let cuts = greedy::cut_in_order(kernel, doubt, safe, *budget, context)?;
        Ok(cuts.map_or(Finding::Nothing, |cuts| {
            Finding::Cuts(cuts.iter().map(|&edge| kernel.pairs[edge as usize]).collect())
        }))
    }
}

impl Threshold {
    /// Returns whether any seed gave a row.
    fn add_rows(
        &mut self,
        seeds: &[Vec<VertexId>],
        program: &mut CoveringProgram,
        context: &mut Context<'_>,
    ) -> Search<bool> {
        let mut rows: Vec<Row> = Vec::new();
        for seed in seeds {
            rows.extend(self.grower.grow(seed, &self.kernel, &self.point, context)?);
        }
        rows.order_by(|first, second| first.members.cmp(&second.members));
        rows.dedup_by(|first, second| first.members == second.members);
        rows.order_by_key(|own| std::cmp::Reverse(own.depth));
        rows.truncate(MOST_ROWS);
        context.tell_cuts(rows.len(), || account::cut(&self.kernel, &rows[0], rows.len() - 1));
        rows.iter().for_each(|row| program.add_row(row.edges.iter().map(|&edge| (edge, 1.0 / row.cuts as f64))));
        context.spend(rows.iter().map(|row| 100 + 20 * row.edges.len()).sum()).map(|()| !rows.is_empty())
    }
}

impl Cover for Threshold {
    fn allowed(&self) -> u64 {
        self.budget as u64
    }

    fn raise_bound(&mut self, _least: u64, _context: &mut Context<'_>) {}

    fn set_point(&mut self, program: &CoveringProgram, _effort: Effort) {
        self.point.fill(0.0);
        program
            .support()
            .for_each(|(edge, value)| self.point[edge as usize] = if value > 1.0 - MARGIN { 1.0 } else { value });
    }

    fn separate(&mut self, program: &mut CoveringProgram, _effort: Effort, context: &mut Context<'_>) -> Search<bool> {
        let edges = &self.kernel.edges;
        let drawn = (0..edges.len().min(MOST_SEEDS)).map(|_| self.random.below(edges.len()));
        let seeds: Vec<_> =
            drawn.filter(|&edge| self.point[edge] < 1.0).map(|edge| vec![edges[edge].0, edges[edge].1]).collect();
        self.add_rows(&seeds, program, context)
    }

    fn glance(&mut self, program: &mut CoveringProgram, context: &mut Context<'_>) -> Search<bool> {
        let cliques = self.kernel.survivors(&self.point, 0.2 * self.random.f64(), MOST_SEEDS, context)?;
        self.add_rows(&cliques, program, context)
    }

    fn inspect(&mut self, program: &mut CoveringProgram, context: &mut Context<'_>) -> Search<bool> {
        let cliques = self.kernel.survivors(&self.point, 0.5, MOST_SEEDS, context)?;
        context.tell(StepKind::Found, || {
            account::inspection(&self.kernel, &program.support().collect::<Vec<_>>(), cliques.first())
        });
        self.add_rows(&cliques, program, context).map(|_| cliques.is_empty())
    }

    /// An edge matters by how much of their edges the point leaves its ends.
    fn urgency(&self, edge: u32, value: f64, context: &mut Context<'_>) -> Search<f64> {
        let (first, second) = self.kernel.edges[edge as usize];
        let [first, second] = [first, second].map(|end| &self.kernel.links[end as usize]);
        context.spend(10 + 2 * (first.len() + second.len()))?;
        Ok(value * first.iter().chain(second).map(|&(_, edge)| 1.0 - self.point[edge as usize]).sum::<f64>())
    }

    fn label(&self, decision: Option<(u32, bool)>) -> Phrase {
        account::label(&self.kernel, decision)
    }

    fn tell(&self, moment: Moment, point: Vec<Entry>, fixed: Vec<u32>) -> Telling {
        account::moment(&self.kernel, self.budget, moment, &point, fixed.is_empty())
    }
}
