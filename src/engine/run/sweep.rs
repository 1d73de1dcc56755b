//! Solves one question over the range of a parameter.
//!
//! Points are visited in rounds of growing effort, so a hard one shows as a range and does not hold up the rest.

use super::{Observer, Run, derived};
use crate::answer::{Outcome, Status, Tradeoff};
use crate::error::Error;
use crate::number::Number;
use crate::question::{Arguments, Kind, Range, Sense};
use crate::report::CurvePoint;

const FIRST_ROUND_WORK: u64 = 20_000_000;
const ROUND_GROWTH: u64 = 4;
/// The page's staircase comes unasked, so it gives up after this many rounds and leaves ranges.
const TRADEOFF_ROUNDS: u32 = 4;

/// Which points to visit.
pub struct Sweep {
    parameter: String,
    values: Vec<Number>,
    /// The staircase that it fills in, which may end it early.
    tradeoff: Option<Tradeoff>,
    rounds: u32,
}

impl Run<'_> {
    /// The sweep over a parameter's whole range, until every point is proved.
    pub fn whole_sweep(&self, parameter: &str) -> Result<Sweep, Error> {
        let values = self.range(parameter)?.sweep_values(self.graph);
        Ok(Sweep { parameter: parameter.to_owned(), values, tradeoff: None, rounds: u32::MAX })
    }

    /// The sweep that fills a presentation's staircase in.
    pub fn tradeoff_sweep(&self, tradeoff: &Tradeoff) -> Result<Sweep, Error> {
        let parameter = tradeoff.parameter.clone();
        let mut range = self.range(&parameter)?;
        range.slider.step = tradeoff.step.unwrap_or(range.slider.step);
        let values = range.values_up_to(tradeoff.last, self.graph);
        Ok(Sweep { parameter, values, tradeoff: Some(tradeoff.clone()), rounds: TRADEOFF_ROUNDS })
    }

    fn range(&self, parameter: &str) -> Result<Range, Error> {
        let applying = self.description.parameters.iter().filter(|found| found.case(&self.question).is_some());
        let found = applying.clone().find(|found| found.name == parameter);
        if let Some(Kind::Number(range)) = found.map(|found| &found.within(&self.question).kind) {
            return Ok(*range);
        }
        let numeric = applying.filter(|found| matches!(found.kind, Kind::Number(_)));
        let advice = match numeric.map(|found| found.name.as_str()).collect::<Vec<_>>()[..] {
            [] => format!("{} has no parameter that is a number", self.description.id),
            ref names => format!("choose one of {}", names.join(", ")),
        };
        Err(Error::Question(format!("cannot sweep \"{parameter}\"; {advice}")))
    }

    /// The points that were reached, in rising order. `on_point` hears of each, and again when it improves.
    pub fn sweep(
        &mut self,
        sweep: &Sweep,
        observer: &mut dyn Observer,
        on_point: &mut dyn FnMut(&CurvePoint),
    ) -> Result<Vec<CurvePoint>, Error> {
        let mut curve: Vec<CurvePoint> = Vec::new();
        let mut work = FIRST_ROUND_WORK;
        for _ in 0..sweep.rounds {
            let mut unfinished = false;
            for (index, &value) in sweep.values.iter().enumerate() {
                if observer.should_stop() {
                    return Ok(curve);
                }
                if curve.get(index).is_none_or(|point| point.outcome.status == Status::Stopped) {
                    let earlier = curve.get(index).map(|point| &point.outcome);
                    let (point, finished) = self.visit(&sweep.parameter, value, earlier, work, observer)?;
                    unfinished |= !finished;
                    on_point(&point);
                    match curve.get_mut(index) {
                        Some(earlier) => *earlier = point,
                        None => curve.push(point),
                    }
                }
                if sweep.tradeoff.as_ref().is_some_and(|tradeoff| tradeoff.ends_with(&curve[index].outcome)) {
                    break;
                }
            }
            if !unfinished {
                break;
            }
            work = work.saturating_mul(ROUND_GROWTH);
        }
        Ok(curve)
    }

    /// The point at one value, and whether its solver ran to the end.
    fn visit(
        &mut self,
        parameter: &str,
        value: Number,
        earlier: Option<&Outcome>,
        work: u64,
        observer: &mut dyn Observer,
    ) -> Result<(CurvePoint, bool), Error> {
        let question = self.description.set(&self.question, parameter, value);
        let mut arguments = Arguments::resolve(&self.description, &question, self.graph)?;
        // The other parameters hold still, and working their defaults out again would be slow.
        arguments.settle(&self.description, derived(&*self.problem));
        let problem = (self.definition.pose)(self.graph, &arguments)?;
        let memory = self.memory.take();
        let attempt = self.attempt(&*problem, work, memory, &mut |_: &Outcome, _: bool| observer.should_stop());
        self.memory = attempt.memory;
        let outcome = match earlier {
            Some(earlier) if !attempt.finished => best_of(earlier, attempt.outcome, self.description.sense),
            _ => attempt.outcome,
        };
        self.check(&*problem, &outcome)?;
        let presentation = self.present(&*problem, &outcome);
        Ok((CurvePoint { parameter: value, outcome, presentation }, attempt.finished))
    }
}

/// Joins two unfinished attempts; the later may have been stopped before it caught up.
fn best_of(earlier: &Outcome, later: Outcome, sense: Sense) -> Outcome {
    if later.has_frontier() {
        return later;
    }
    let lower = earlier.lower.max(later.lower);
    let upper = earlier.upper.into_iter().chain(later.upper).min();
    let value = if sense == Sense::Minimise { upper } else { lower };
    let solution = if later.value == value { later.solution } else { earlier.solution.clone() };
    Outcome { status: Status::Stopped, value, lower, upper, solution }
}
