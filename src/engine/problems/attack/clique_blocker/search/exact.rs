//! A part, as the covering search takes it.

use super::account;
use super::demand::{Demand, Part};
use super::unlisted::Unlisted;
use crate::answer::StepKind;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::covering::{Cover, CoveringProgram, Effort, Entry, Gains, MARGIN, Moment};
use crate::search::story::{DELETING, Phrase, Telling};
use crate::search::{Context, Search};

/// One round adds this many rows, and one more for so many vertices.
const FEWEST_ROWS: usize = 30;
const VERTICES_FOR_A_ROW: usize = 8;

pub struct Exact<'blocking> {
    pub part: Part,
    /// Where the part's demands come from, if it has no list of them.
    pub unlisted: Option<Unlisted<'blocking>>,
    /// The best cover, its cost, and a cost that no cover is below.
    pub best: Vec<VertexId>,
    pub cost: u64,
    pub least: u64,
    pub point: Vec<f64>,
    pub gains: Gains,
}

impl Exact<'_> {
    pub fn keep(&mut self, cover: Vec<VertexId>) {
        if self.part.cost(&cover) < self.cost {
            (self.cost, self.best) = (self.part.cost(&cover), cover);
        }
    }

    /// Adds the deepest rows of these demands, few for any one vertex. Returns whether there were any.
    fn add_rows(&self, demands: &[Demand], program: &mut CoveringProgram, context: &mut Context<'_>) -> Search<bool> {
        let (weights, mut violated) = (&self.part.weights, Vec::new());
        for demand in demands {
            context.spend(10 + 5 * demand.members.len())?;
            let deepest = demand.deepest(weights, &self.point);
            violated.extend(deepest.map(|(violation, form)| {
                let norm: f64 = form.terms(weights).map(|term| term.1 * term.1).sum();
                (violation * violation / norm, form)
            }));
        }
        context.spend(200 * violated.len())?;
        violated.order_by_key(|own| std::cmp::Reverse(own.0));
        let (mut uses, most) = (vec![0_u8; self.part.size()], FEWEST_ROWS + self.part.size() / VERTICES_FOR_A_ROW);
        let is_varied = |demand: &Demand| {
            let is_new = demand.members.iter().map(|&member| usize::from(uses[member as usize])).sum::<usize>()
                < 2 * demand.members.len();
            demand
                .members
                .iter()
                .for_each(|&member| uses[member as usize] = uses[member as usize].saturating_add(is_new.into()));
            is_new
        };
        let rows: Vec<Demand> = violated.into_iter().map(|(_, demand)| demand).filter(is_varied).take(most).collect();
        context.tell_cuts(rows.len(), || account::cut(&self.part, &rows[0], rows.len() - 1));
        rows.iter().for_each(|row| program.add_row(row.terms(weights)));
        Ok(!rows.is_empty())
    }
}

impl Cover for Exact<'_> {
    fn allowed(&self) -> u64 {
        self.cost.saturating_sub(1)
    }

    fn raise_bound(&mut self, least: u64, _context: &mut Context<'_>) {
        self.least = self.least.max(least.min(self.cost));
    }

    fn set_point(&mut self, program: &CoveringProgram, _effort: Effort) {
        self.point.fill(0.0);
        program
            .support()
            .for_each(|(vertex, value)| self.point[vertex as usize] = if value > 1.0 - MARGIN { 1.0 } else { value });
    }

    fn separate(&mut self, program: &mut CoveringProgram, _effort: Effort, context: &mut Context<'_>) -> Search<bool> {
        let grown = self.unlisted.as_mut().map(|unlisted| unlisted.grow(&self.point, context)).transpose()?;
        self.add_rows(grown.as_ref().unwrap_or(&self.part.demands), program, context)
    }

    fn inspect(&mut self, program: &mut CoveringProgram, context: &mut Context<'_>) -> Search<bool> {
        let found = self.unlisted.as_mut().map(|unlisted| unlisted.survivors(&self.point, context)).transpose()?;
        if self.add_rows(found.as_ref().unwrap_or(&self.part.demands), program, context)? {
            return Ok(false);
        }
        self.keep(program.support().map(|(vertex, _)| vertex).collect());
        context.tell(StepKind::Found, || account::covered(&self.part, &self.best));
        Ok(true)
    }

    fn urgency(&self, vertex: VertexId, value: f64, _context: &mut Context<'_>) -> Search<f64> {
        Ok(self.gains.urgency(vertex, value))
    }

    fn note_gain(&mut self, decision: (VertexId, bool), distance: f64, gain: f64) {
        self.gains.note(decision, distance, gain);
    }

    fn label(&self, decision: Option<(VertexId, bool)>) -> Phrase {
        match decision {
            Some((vertex, is_deleted)) => DELETING.turn(self.part.original[vertex as usize], is_deleted),
            None => Phrase::new(format!("a part of {} vertices", self.part.size()), &[]),
        }
    }

    fn tell(&self, moment: Moment, point: Vec<Entry>, fixed: Vec<VertexId>) -> Telling {
        account::moment(&self.part, self.cost, moment, &point, &fixed)
    }
}
