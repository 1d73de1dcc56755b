//! Answers from the linear program: take the parts that it uses most, and solve it again for what is left.

use super::super::Part;
use super::Columns;
use super::UNIT;
use crate::search::bits::Bits;
use crate::search::chance::Chance;
use crate::search::{Context, Search};

/// Work for the exact search at each step, after the quick one has found nothing.
const STEP_WORK: u64 = 100_000;

impl Columns<'_> {
    /// Fewer than `upper` parts, if it is lucky. Each step takes one of the `breadth` parts that are used most.
    pub fn dive(&mut self, upper: usize, breadth: usize, context: &mut Context<'_>) -> Search<Option<Vec<Part>>> {
        self.solve(context)?;
        context.spend(self.program.simplex.footprint() / 20)?;
        let root = self.program.simplex.clone();
        let found = self.descend(upper, breadth, context);
        self.program.reopen(root);
        found
    }

    fn descend(&mut self, upper: usize, breadth: usize, context: &mut Context<'_>) -> Search<Option<Vec<Part>>> {
        let mut parts = Vec::new();
        loop {
            let used = self.program.used();
            let whole = used.iter().take_while(|&&(share, _)| share > 0.99).count();
            let split = (whole < used.len()).then(|| used[whole + self.random.below(breadth.min(used.len() - whole))]);
            let before = parts.len();
            for &(_, index) in used[..whole].iter().chain(&split) {
                if self.program.is_open(&self.program.pool[index]) {
                    parts.push(self.program.pool[index].members.clone());
                    self.program.choose(index);
                }
            }
            if parts.len() == before {
                let left = self.program.rows.iter().zip(0..).filter(|&(_, row)| !self.program.done.has(row));
                parts.extend(left.map(|(&vertex, _)| vec![vertex]));
                return Ok((parts.len() < upper).then_some(parts));
            }
            let room = (upper as i64 - 1 - parts.len() as i64) * UNIT + super::ROUNDING;
            // While what is left fits, more parts would only cost time.
            while self.program.solve(context)? > room {
                if room < 0 || !(self.guess(2, context)? || self.glance(context)?) {
                    return Ok(None);
                }
            }
        }
    }

    /// An exact search that proves nothing, as some vertices are gone.
    fn glance(&mut self, context: &mut Context<'_>) -> Search<bool> {
        let (mut haul, program) = (super::Haul::heaviest_above(UNIT), &self.program);
        let search = |context: &mut Context<'_>| {
            super::ask(program, &program.weights, 1, |prices| self.pricer.search(prices, &mut haul, context))
        };
        context.limited(STEP_WORK, search)?;
        self.add_all(&haul.parts, context)
    }
}
