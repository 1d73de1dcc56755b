//! Answers from the linear program: take the parts that it uses most, and solve it again for what is left.

use super::super::Part;
use super::Columns;
use super::UNIT;
use crate::search::bits::Bits;
use crate::search::chance::Chance;
use crate::search::{Context, Search};

/// Work for the exact search at each step, after the quick one has found nothing.
const STEP_WORK: u64 = 100_000;
const BROADEST: usize = 4;

impl Columns<'_> {
    /// Fewer than `upper` parts, if it is lucky. Dives take turns at being narrow and broad.
    pub fn dive(&mut self, upper: usize, context: &mut Context<'_>) -> Search<Option<Vec<Part>>> {
        self.solve(context)?;
        let root = self.program.save(context)?;
        let found = self.descend(upper, 1 + self.dives % BROADEST, context);
        self.dives += usize::from(found.is_ok());
        self.program.restore(root);
        found
    }

    /// Each step tries up to `breadth` of the parts that are used most.
    fn descend(&mut self, upper: usize, breadth: usize, context: &mut Context<'_>) -> Search<Option<Vec<Part>>> {
        let mut parts = Vec::new();
        'steps: loop {
            let (whole, mut split): (Vec<_>, Vec<_>) =
                self.program.used().into_iter().partition(|&(share, _)| share > 0.99);
            // Taking the whole parts at once is faster, but every dive would then begin alike.
            if breadth == 1 || split.is_empty() {
                whole.into_iter().for_each(|(_, index)| self.take(index, &mut parts));
            }
            if split.is_empty() {
                let left = self.program.rows.iter().zip(0..).filter(|&(_, row)| !self.program.done.has(row));
                parts.extend(left.map(|(&vertex, _)| vec![vertex]));
                return Ok((parts.len() < upper).then_some(parts));
            }
            split.truncate(2 * breadth - 1);
            self.random.mix(&mut split);
            for &(_, index) in split.iter().take(breadth) {
                let (saved, count) = ((breadth > 1).then(|| self.program.save(context)).transpose()?, parts.len());
                self.take(index, &mut parts);
                if self.fits_in(upper as i64 - 1 - parts.len() as i64, context)? {
                    continue 'steps;
                }
                saved.into_iter().for_each(|saved| self.program.restore(saved));
                parts.truncate(count);
            }
            return Ok(None);
        }
    }

    fn take(&mut self, index: usize, parts: &mut Vec<Part>) {
        if self.program.is_open(&self.program.pool[index]) {
            parts.push(self.program.pool[index].members.clone());
            self.program.choose(index);
        }
    }

    /// Whether the program covers what is left with so many parts. It seeks new ones only while it does not.
    fn fits_in(&mut self, count: i64, context: &mut Context<'_>) -> Search<bool> {
        while self.program.solve(context)? > count * UNIT + super::ROUNDING {
            if count <= 0 || !(self.guess(2, context)? || self.glance(context)?) {
                return Ok(false);
            }
        }
        Ok(true)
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
