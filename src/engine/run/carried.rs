//! Presents a solution that came with a link or a file. It is checked, and nothing about it is taken on trust.

use web_time::Instant;

use super::{COMPANION_WORK, Deadline, Run};
use crate::answer::{Outcome, Presentation, Sentence};
use crate::error::Error;
use crate::problems::checking::with_names;
use crate::problems::within_work;
use crate::question::Sense;
use crate::report::Report;
use crate::saved::Claim;

/// Work for the deep check, which holds up the opening of a link.
const CONFIRMING_WORK: u64 = 200_000_000;

impl Run<'_> {
    /// The claim as a stopped run's report. Its value is a bound only if the deep check confirms it in time.
    pub fn carry(self, Claim { value, solution }: Claim) -> Result<Report, Error> {
        let (started, mut run) = (Instant::now(), self.explained());
        let graph = run.graph;
        let refusal = |cause: String| Error::Input(with_names(&cause, graph));
        run.problem.check(&solution, value).map_err(refusal)?;
        let mut outcome = Outcome { value: Some(value), solution: Some(solution), ..Outcome::default() };
        let is_confirmed = run.verdict_within(CONFIRMING_WORK, &outcome).transpose().map_err(refusal)?.is_some();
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

    /// The deep check's verdict, unless it takes more than this work.
    pub(super) fn verdict_within(&self, work: u64, outcome: &Outcome) -> Option<Result<(), String>> {
        within_work(work, |context| self.problem.check_deeply(outcome, context))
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
