//! Solves a question with a recorder listening, and makes a story of what it heard.

use web_time::Instant;

use super::outline::mark_details;
use super::{COMPANION_WORK, Observer, Run};
use crate::answer::{Mark, Node, Outcome, Sentence, Status, Step, StepKind, Story};
use crate::error::Error;
use crate::number::Number;
use crate::question::Sense;
use crate::report::Report;
use crate::search::Context;
use crate::search::story::{Content, Entry, Recorder};

impl Run<'_> {
    /// As [`Self::solve`], for at most so much work.
    pub fn tell(&mut self, work: u64, observer: &mut dyn Observer) -> Result<(Report, Story), Error> {
        self.solve_companion(COMPANION_WORK, observer)?;
        let started = Instant::now();
        let mut watcher = |_: &Outcome, _: bool| observer.should_stop();
        let mut context = Context::new(self.description.sense, &mut watcher).recording();
        let finished = context.limited(work, |context| self.problem.solve(context)) == Ok(Some(()));
        let (recorder, work) = (context.take_recorder().unwrap_or_default(), context.work());
        let report = Report { work, finished, ..self.report(context.conclude(finished), Vec::new(), started)? };
        let story = self.story(*recorder, &report)?;
        Ok((report, story))
    }

    fn story(&self, recorder: Recorder, report: &Report) -> Result<Story, Error> {
        let counts = recorder.counts();
        let mut steps = vec![self.start(recorder.first_bounds, report.outcome.has_frontier())];
        for entry in recorder.entries {
            steps.push(self.step(entry)?);
        }
        steps.push(Step { skipped: recorder.skipped, ..self.end(report) });
        mark_details(&mut steps);
        let root = Node { parent: None, label: "start".into(), first_step: 0 };
        let others = recorder.turns.iter().map(|turn| Node {
            parent: Some(turn.parent.0),
            label: turn.label.to_sentence(self.graph).to_string(),
            first_step: turn.first_entry as u32 + 1,
        });
        Ok(Story { steps, nodes: [root].into_iter().chain(others).collect(), counts })
    }

    fn start(&self, (lower, upper): (Option<Number>, Option<Number>), has_frontier: bool) -> Step {
        if has_frontier {
            let words =
                "The solver keeps each answer that no other matches in every objective, until none can be missing.";
            return plain_step(StepKind::Start, Sentence::default().text(words), Vec::new());
        }
        let (best, worse) = match self.description.sense {
            Sense::Minimise => ("upper", "lower"),
            Sense::Maximise => ("lower", "upper"),
        };
        let sentence = Sentence::default().text(format!(
            "The solver closes in from two sides. The best answer so far gives the {best} bound, and reasoning gives \
             the {worse} bound, which no answer can beat. When the two meet, the answer is proven."
        ));
        Step { lower, upper, ..plain_step(StepKind::Start, sentence, Vec::new()) }
    }

    fn step(&self, Entry { kind, content, place, bounds: (lower, upper), skipped }: Entry) -> Result<Step, Error> {
        let step = match content {
            Content::Told(telling) => Step {
                formula: telling.formula.map(|formula| formula.to_formula(self.graph)),
                variants: telling.variants,
                ..plain_step(kind, telling.sentence.to_sentence(self.graph), telling.marks)
            },
            Content::Solution(outcome) => {
                self.check(&*self.problem, &outcome)?;
                let rank = if kind == StepKind::Guess { "first" } else { "better" };
                let value = outcome.value.map(|value| value.to_string()).unwrap_or_default();
                self.show(kind, &format!("A {rank} answer, whose value is {value}."), &outcome)
            }
        };
        Ok(Step { node: place.0, lower, upper, skipped, ..step })
    }

    fn end(&self, Report { outcome, finished, .. }: &Report) -> Step {
        let opening = match (outcome.status, outcome.value) {
            (Status::Optimal, _) if outcome.has_frontier() => "No point is missing from the frontier.".into(),
            (Status::Optimal, _) if outcome.lower != outcome.upper => "The bounds are within the tolerance.".into(),
            (Status::Optimal, Some(value)) => format!("The bounds meet at {value}, so no answer is better."),
            (Status::Infeasible, _) => "It is proven that there is no answer.".into(),
            _ if *finished => "This quick method ends here, without a proof.".into(),
            _ => "The run goes on from here, but it is too long to follow to its end.".into(),
        };
        Step { lower: outcome.lower, upper: outcome.upper, ..self.show(StepKind::End, &opening, outcome) }
    }

    /// An outcome as its problem presents it, but with no number in bold: in a story that is kept for names.
    fn show(&self, kind: StepKind, opening: &str, outcome: &Outcome) -> Step {
        let mut shown = self.problem.present(self.graph, outcome, self.companion.as_ref());
        let mut marks = shown.views.pop().map(|view| view.marks).unwrap_or_default();
        marks.retain(|mark| !mark.gives_way);
        plain_step(kind, Sentence::default().text(format!("{opening} {}", shown.sentence).trim_end()), marks)
    }
}

fn plain_step(kind: StepKind, sentence: Sentence, marks: Vec<Mark>) -> Step {
    let (formula, variants, lower, upper) = Default::default();
    Step { kind, is_detail: false, sentence, formula, marks, variants, node: 0, lower, upper, skipped: 0 }
}
