//! The points of a trade-off curve. They outlast an answer for as long as they stay true.

use std::sync::Arc;

use tightknit::answer::Tradeoff;
use tightknit::document::Subject;
use tightknit::number::Number;
use tightknit::question::Description;
use tightknit::report::CurvePoint;
use tightknit::{Graph, Status};

use super::Answer;

#[derive(Default)]
pub struct Staircase {
    /// The question less the swept parameter and its rivals, on which the points do not depend.
    subject: Option<Subject>,
    /// In rising order of the parameter.
    pub points: Vec<CurvePoint>,
    /// The last value and the floor of a sweep that ran to its end.
    swept: Option<(Number, Number)>,
}

impl Staircase {
    /// Starts afresh, unless this answer's staircase is the same one.
    pub(super) fn follow(&mut self, answer: &Answer, description: Option<&Description>) {
        let subject = answer.tradeoff().zip(description).map(|(tradeoff, description)| Subject {
            graph: answer.subject.graph.clone(),
            question: description.set(&answer.subject.question, &tradeoff.parameter, ""),
        });
        if subject.is_none() || subject != self.subject {
            *self = Self { subject, ..Self::default() };
        }
    }

    pub(super) fn is_about(&self, graph: &Arc<Graph>) -> bool {
        self.subject.as_ref().is_some_and(|subject| Arc::ptr_eq(&subject.graph, graph))
    }

    /// A sweep that starts again must not widen what an earlier one had narrowed.
    pub(super) fn add(&mut self, point: CurvePoint) {
        let doubt = |point: &CurvePoint| {
            let gap = point.outcome.upper.zip(point.outcome.lower).map(|(upper, lower)| upper - lower);
            (point.outcome.status == Status::Stopped, gap.is_none(), gap)
        };
        match self.points.binary_search_by_key(&point.parameter, |known| known.parameter) {
            Ok(index) if doubt(&point) <= doubt(&self.points[index]) => self.points[index] = point,
            Ok(_) => {}
            Err(index) => self.points.insert(index, point),
        }
    }

    pub(super) fn finish(&mut self, tradeoff: &Tradeoff) {
        self.swept = Some((tradeoff.last, tradeoff.floor));
    }

    pub(super) fn covers(&self, tradeoff: &Tradeoff) -> bool {
        self.swept.is_some_and(|(last, floor)| last >= tradeoff.last && floor <= tradeoff.floor)
    }
}
