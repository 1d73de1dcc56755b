//! Presents a solution that came with a link or a file. It is checked, and nothing about it is taken on trust.

use web_time::Instant;

use super::{COMPANION_WORK, Deadline, Run};
use crate::answer::{Outcome, Presentation, Report, Sentence};
use crate::error::Error;
use crate::number::Number;
use crate::question::{Argument, Sense};
use crate::saved::Claim;
use crate::search::Context;

/// Work for the deep check, which holds up the opening of a link.
const CONFIRMING_WORK: u64 = 200_000_000;

impl Run<'_> {
    /// The claim as a stopped run's report. Its value is a bound only if the deep check confirms it in time.
    pub fn carry(self, Claim { value, solution }: Claim) -> Result<Report, Error> {
        let (started, mut run) = (Instant::now(), self.explained());
        if !run.problem.checks_any_value() && !run.can_reckon_with(value) {
            return Err(Error::Input(format!("the value {value} is out of range")));
        }
        run.problem.check(&solution, value).map_err(Error::Input)?;
        let mut outcome = Outcome { value: Some(value), solution: Some(solution), ..Outcome::default() };
        let mut watcher = |_: &Outcome, _: bool| false;
        let verdict = Context::new(run.description.sense, &mut watcher)
            .limited(CONFIRMING_WORK, |context| run.problem.check_deeply(&outcome, context));
        let is_confirmed = verdict.ok().flatten().transpose().map_err(Error::Input)?.is_some();
        match run.description.sense {
            _ if outcome.has_frontier() => {}
            Sense::Minimise => outcome.upper = is_confirmed.then_some(value),
            Sense::Maximise => outcome.lower = is_confirmed.then_some(value),
        }
        run.solve_companion(COMPANION_WORK, &mut Deadline(None))?;
        let mut report = run.report(outcome, Vec::new(), started)?;
        report.presentation.iter_mut().for_each(|presentation| qualify(presentation, is_confirmed));
        Ok(report)
    }

    /// Whether a checker can add the value to a parameter's multiples without overflow, as it can a solver's.
    fn can_reckon_with(&self, value: Number) -> bool {
        let fits = |first: i64, second: i64| first.checked_mul(second).is_some_and(|it| it.unsigned_abs() < 1 << 62);
        let items = self.graph.vertex_count() as i64 + 1;
        let suits = |number: Number| {
            let scales = Number::new(value.denominator(), number.denominator());
            fits(value.numerator(), scales.denominator())
                && fits(value.denominator(), scales.denominator())
                && fits(number.numerator().saturating_mul(items), scales.numerator())
        };
        self.arguments.iter().all(|(_, argument)| !matches!(argument, Argument::Number(number) if !suits(*number)))
    }
}

fn qualify(presentation: &mut Presentation, is_confirmed: bool) {
    let (opening, advice) = match is_confirmed {
        true => ("From an earlier run, not proved best. ", " The solution was checked here. Solve to seek a proof."),
        false => ("An earlier run claims, unproved: ", " Its value could not be confirmed here. Solve to find out."),
    };
    presentation.sentence.0.splice(..0, Sentence::default().text(opening).0);
    if !presentation.detail.0.is_empty() && !presentation.detail.to_string().ends_with('.') {
        presentation.detail.0.extend(Sentence::default().text(".").0);
    }
    presentation.detail.0.extend(Sentence::default().text(advice).0);
    presentation.tradeoff = None;
    if !is_confirmed {
        let marks = presentation.views.iter_mut().flat_map(|view| &mut view.marks);
        marks.for_each(|mark| mark.label += " (as claimed)");
    }
}
