//! Closes the gap that the weights leave. If `count` parts are to carry the total weight, none can be much lighter
//! than the heaviest. So those are listed, and a search branches on the vertex that is in the fewest of them.

use super::super::Part;
use super::super::board::Board;
use super::{Columns, Haul, UNIT, ask};
use crate::answer::StepKind;
use crate::order::Ordered;
use crate::search::story::Telling;
use crate::search::{Context, Search};

/// The rows of each listed part, and which are still to be covered.
struct Exhaustion<'list> {
    sets: &'list [Vec<u32>],
    overlaps: bool,
    weights: Vec<i64>,
    is_left: Vec<bool>,
    chosen: Vec<u32>,
}

impl Columns<'_> {
    /// Raises the board's bound to `goal`, or finds as few parts as that bound. It gives up if the list is too long.
    pub fn close(&mut self, goal: usize, board: &mut Board, context: &mut Context<'_>) -> Search<Option<Vec<Part>>> {
        while !self.is_optimal && self.lower < goal {
            self.solve(context)?;
            if !(self.guess_smoothly(context)? || self.guess(8, context)?) {
                self.search(UNIT, u64::MAX, context)?;
            }
            self.report(board, context);
        }
        while board.lower() < goal && board.lower() != self.unlistable && !self.proof.0.is_empty() {
            let (count, (weights, heaviest)) = (board.lower(), &self.proof);
            let mut haul = Haul::all_above(weights.iter().sum::<i64>() - (count as i64 - 1) * heaviest - 1);
            ask(&self.program, weights, 1, |prices| self.pricer.search(prices, &mut haul, context))?;
            if haul.is_full() {
                self.unlistable = count;
                break;
            }
            let mut listed: Vec<_> = haul.parts.into_iter().map(|part| (self.program.rows_of(&part), part)).collect();
            if self.program.overlaps {
                listed = maximal(listed, self.program.rows.len(), context)?;
            }
            let (sets, parts): (Vec<Vec<u32>>, Vec<Part>) = listed.into_iter().unzip();
            board.tell(StepKind::Found, context, |_| {
                let words = "parts are to carry the weights, each must be nearly as heavy as the heaviest. Such parts";
                Telling::new(
                    format!("If {count} {words} are listed, {} in all, and tried in every way.", sets.len()),
                    &[],
                )
            });
            let mut search = Exhaustion {
                sets: &sets,
                overlaps: self.program.overlaps,
                weights: self.program.rows.iter().map(|&vertex| weights[vertex as usize]).collect(),
                is_left: vec![true; self.program.rows.len()],
                chosen: Vec::new(),
            };
            if search.finish(&mut Vec::from_iter(0..sets.len() as u32), count, context)? {
                return Ok(Some(search.chosen.iter().map(|&set| parts[set as usize].clone()).collect()));
            }
            board.prove(count + 1, context, |board| {
                let words =
                    format!("No {count} of them will do, so {} takes at least {} parts.", board.scope(), count + 1);
                Telling::new(words, &[])
            });
        }
        Ok(None)
    }
}

impl Exhaustion<'_> {
    /// Whether `count` of the `open` sets cover what is left. It only reorders those, so that no copy is needed.
    fn finish(&mut self, open: &mut [u32], count: usize, context: &mut Context<'_>) -> Search<bool> {
        if !self.is_left.contains(&true) {
            return Ok(true);
        }
        let (useful, branches) = self.sift(open, count, context)?;
        let mut open = &mut open[..useful];
        for set in branches {
            // Later branches do without this set.
            open.swap(0, open.iter().position(|&other| other == set).unwrap_or_default());
            open = &mut open[1..];
            let mut newly = self.sets[set as usize].clone();
            newly.retain(|&row| std::mem::take(&mut self.is_left[row as usize]));
            self.chosen.push(set);
            if self.finish(open, count - 1, context)? {
                return Ok(true);
            }
            self.chosen.pop();
            newly.iter().for_each(|&row| self.is_left[row as usize] = true);
        }
        Ok(false)
    }

    /// Moves the sets that can still be used to the front, and counts them. Also lists those of the vertex that has
    /// the fewest, the heaviest first.
    #[inline(never)]
    fn sift(&self, open: &mut [u32], count: usize, context: &mut Context<'_>) -> Search<(usize, Vec<u32>)> {
        let left = || (0..self.weights.len()).filter(|&row| self.is_left[row]);
        let weight = |set: u32| {
            let rows = &self.sets[set as usize];
            let (held, weight) = rows.iter().fold((0, 0), |(held, weight), &row| {
                let is_left = self.is_left[row as usize];
                (held + usize::from(is_left), weight + i64::from(is_left) * self.weights[row as usize])
            });
            (held > 0 && (self.overlaps || held == rows.len())).then_some(weight)
        };
        context.spend(100 + 4 * self.weights.len() + open.len() * 40)?;
        let weights: Vec<Option<i64>> = open.iter().map(|&set| weight(set)).collect();
        let heaviest = weights.iter().flatten().fold(0, |most, &weight| weight.max(most));
        let least = left().map(|row| self.weights[row]).sum::<i64>() - (count as i64 - 1) * heaviest;
        let (mut useful, mut holders) = (0, vec![0_u32; self.weights.len()]);
        for place in (0..open.len()).filter(|&place| count > 0 && weights[place].is_some_and(|weight| weight >= least))
        {
            self.sets[open[place] as usize].iter().for_each(|&row| holders[row as usize] += 1);
            open.swap(useful, place);
            useful += 1;
        }
        let rarest = left().min_by_key(|&row| holders[row]).unwrap_or_default() as u32;
        let holds = |&set: &u32| self.sets[set as usize].binary_search(&rarest).is_ok();
        let mut branches: Vec<u32> = open[..useful].iter().copied().filter(holds).collect();
        branches.order_by_key(|&set| std::cmp::Reverse(weight(set)));
        Ok((useful, branches))
    }
}

/// Those whose rows lie within no other's.
fn maximal(
    mut listed: Vec<(Vec<u32>, Part)>,
    row_count: usize,
    context: &mut Context<'_>,
) -> Search<Vec<(Vec<u32>, Part)>> {
    listed.order_by_key(|(rows, _)| std::cmp::Reverse(rows.len()));
    let (mut kept, mut holders) = (Vec::<(Vec<u32>, Part)>::new(), vec![Vec::<(u64, u32)>::new(); row_count]);
    for (rows, part) in listed {
        let sketch = rows.iter().fold(0, |sketch, row| sketch | 1 << (row % 64));
        let Some(rivals) = rows.iter().map(|&row| &holders[row as usize]).min_by_key(|rivals| rivals.len()) else {
            continue;
        };
        context.spend(100 + 10 * rows.len() + rivals.len())?;
        let holds = |&(other, index): &(u64, u32)| {
            sketch & !other == 0 && rows.iter().all(|row| kept[index as usize].0.binary_search(row).is_ok())
        };
        if !rivals.iter().any(holds) {
            rows.iter().for_each(|&row| holders[row as usize].push((sketch, kept.len() as u32)));
            kept.push((rows, part));
        }
    }
    Ok(kept)
}
