//! How an answer reads and is drawn, in terms that belong to no one problem.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Mark, Outcome, Piece};
use crate::graph::Graph;
use crate::number::Number;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Presentation {
    pub sentence: Sentence,
    /// A smaller line beneath: the arithmetic, or what was measured by. May be empty.
    pub detail: Sentence,
    /// The vertices or edges to list beside the sentence.
    pub listed: Option<Mark>,
    /// Ways to draw the answer, such as "Before" and "After". The last is shown first.
    pub views: Vec<View>,
    /// Whether the first and the last view are also shown side by side.
    pub contrasts: bool,
    pub bars: Option<BarChart>,
    pub tradeoff: Option<Tradeoff>,
    pub frontier: Option<FrontierPlot>,
    /// Tells the viewer what a [`super::Probe`] would show. Without it none is sent.
    pub invitation: Option<String>,
    /// Invites the viewer to knock out some of the listed vertices, for [`super::Probe::Without`]. If the answer lists
    /// edges or nothing, any vertex can be.
    pub knockout: Option<String>,
}

/// Text with some parts in bold. It is never markup.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sentence(pub Vec<Span>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    pub text: String,
    pub bold: bool,
}

impl Sentence {
    #[must_use]
    pub fn text(mut self, text: impl ToString) -> Self {
        self.0.push(Span { text: text.to_string(), bold: false });
        self
    }

    #[must_use]
    pub fn bold(mut self, text: impl ToString) -> Self {
        self.0.push(Span { text: text.to_string(), bold: true });
        self
    }

    /// "a, b and c", each in bold.
    #[must_use]
    pub fn pieces(self, pieces: &[Piece], graph: &Graph) -> Self {
        pieces.iter().enumerate().fold(self, |sentence, (place, piece)| {
            let joint = if place + 1 == pieces.len() { " and " } else { ", " };
            if place == 0 { sentence } else { sentence.text(joint) }.bold(piece.label(graph))
        })
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|span| formatter.write_str(&span.text))
    }
}

/// The noun that fits a count.
pub fn plural<'word>(count: usize, one: &'word str, many: &'word str) -> &'word str {
    if count == 1 { one } else { many }
}

/// "1,133"
pub fn grouped(count: impl ToString) -> String {
    let mut digits = count.to_string();
    for place in (1..digits.len().saturating_sub(2)).rev().step_by(3) {
        digits.insert(place, ',');
    }
    digits
}

/// One drawing of the answer. Its marks' labels are the legend.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct View {
    pub name: String,
    pub marks: Vec<Mark>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BarChart {
    pub title: String,
    pub caption: String,
    /// Each bar's name, its length, and how much of that is filled.
    pub rows: Vec<(String, [Number; 2])>,
}

/// The solution's frontier as a line for each point. A place on a line can be picked, for [`super::Probe::Point`].
/// Until then the last view draws the first objective of the first point.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FrontierPlot {
    /// Whether the objectives measure different things, so that each has its own axis and only points are picked.
    pub has_own_scales: bool,
    pub title: String,
    pub caption: String,
}

/// A staircase of the optimum against one parameter, which a sweep fills in after the answer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tradeoff {
    pub title: String,
    pub caption: String,
    pub parameter: String,
    /// The sweep ends at this value of the parameter, or once the optimum has fallen to `floor` or risen to `ceiling`.
    pub last: Number,
    pub floor: Number,
    pub ceiling: Option<Number>,
    /// Where the answer itself lies: the parameter, then the height.
    pub point: (Number, Number),
    /// The slope of a line through that point which the staircase never passes below.
    pub slope: Option<Number>,
    /// The distance between its points, if not the slider's.
    pub step: Option<Number>,
    /// The heights that simpler ways reach at the answer's own parameter, each under its name.
    pub yardsticks: Vec<(String, Number)>,
}

impl Tradeoff {
    /// A staircase of at most 25 round steps, none below `finest`, from 0 to `end` or just beyond.
    pub fn spanning(end: f64, finest: Number) -> Self {
        let powers = std::iter::successors(Some(Number::new(1, 1_000_000)), |&power| Some(power * Number::whole(10)));
        let steps = powers.take(15).flat_map(|power| [1, 2, 5].map(|digit| power * Number::whole(digit)));
        let step = steps.clone().find(|&step| step >= finest && step.to_f64() * 25.0 >= end);
        let step = step.or_else(|| steps.last()).unwrap_or(finest);
        let count = ((end / step.to_f64()).ceil() as i64).clamp(1, 25);
        Self { last: step * Number::whole(count), step: Some(step), ..Self::default() }
    }

    /// Whether the staircase is proven to be flat from a point with this outcome on.
    pub fn ends_with(&self, outcome: &Outcome) -> bool {
        outcome.upper.is_some_and(|upper| upper <= self.floor)
            || outcome.lower.zip(self.ceiling).is_some_and(|(lower, ceiling)| lower >= ceiling)
    }
}
