//! Rechecks an answer from its problem's definition. No solver runs.

use serde_json::Value as Json;

use super::{DEEP_CHECK_WORK, Run};
use crate::answer::reading::{Names, each, number};
use crate::answer::{Outcome, Status};
use crate::catalogue;
use crate::error::Error;
use crate::graph::Graph;
use crate::number::Number;
use crate::problems::checking::with_names;
use crate::question::{Argument, Arguments, Kind, Question, names, pairs};
use crate::saved::Claim;

/// What an answer says, each part as a clause.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Audit {
    pub confirmed: Vec<String>,
    /// What could be confirmed, but not within the limit on work.
    pub unfinished: Vec<String>,
    /// What rests on the solver's proof.
    pub trusted: Vec<String>,
}

/// The question that an answer in JSON is to. It overrides what came with the graph, which may hold a program.
pub fn question_of(answer: &Json, graph: &Graph, beside: Option<&Question>) -> Result<Question, Error> {
    let id = answer["problem"].as_str().ok_or_else(|| Error::Input("it names no \"problem\"".into()))?;
    let ((_, description), by_name) = (catalogue::find(id)?, Names::of(graph));
    let mut question = beside.filter(|beside| beside.problem == id).cloned().unwrap_or_else(|| Question::new(id));
    question.parameters.retain(|name, _| description.parameter(name).is_some_and(|own| own.kind == Kind::Program));
    let priced = |edge: &Json| {
        let ends = (by_name.vertex(&edge[0])?, by_name.vertex(&edge[1])?);
        Ok(pairs::item(ends, Some(&typed(&edge[2]).unwrap_or_else(|| edge[2].to_string())), graph))
    };
    if !matches!(answer["parameters"], Json::Null | Json::Object(_)) {
        return Err(Error::Input("its \"parameters\" must be an object of names and values".into()));
    }
    for (name, value) in answer["parameters"].as_object().into_iter().flatten() {
        let text = match (value, description.parameter(name).map(|own| &own.kind)) {
            (Json::String(text), _) => Ok(text.clone()),
            (_, Some(Kind::Vertices)) => by_name.vertices(value).map(|vertices| names::of(&vertices, graph)),
            (_, Some(Kind::NewEdges)) => each(value, priced).map(|items| items.join(",")),
            // What nobody could have typed was worked out from the graph, and will be again.
            (Json::Number(_), _) => match typed(value) {
                Some(text) => Ok(text),
                None => continue,
            },
            _ => Ok(value.to_string()),
        };
        question = question.with(name, text.map_err(|cause| Error::Input(format!("in \"{name}\", {cause}")))?);
    }
    Ok(question)
}

/// A parameter's number as it was typed, if it can have been.
fn typed(json: &Json) -> Option<String> {
    let readings = Number::readings(json, 1).into_iter();
    let mut texts = readings.flat_map(|own| [own.to_string(), format!("{}/{}", own.numerator(), own.denominator())]);
    texts.find(|text| text.parse::<Number>().is_ok())
}

fn wrong(cause: impl std::fmt::Display) -> Error {
    Error::Input(format!("the answer is wrong: {cause}"))
}

impl Run<'_> {
    /// The problem's id, and the parameters in force.
    pub fn asked(&self) -> (&str, &Arguments) {
        (&self.description.id, &self.arguments)
    }

    /// For what [`crate::Report::to_json`] writes. An answer that is found wrong is an error.
    pub fn audit(&self, answer: &Json) -> Result<Audit, Error> {
        let statuses = [Status::Optimal, Status::Stopped, Status::Infeasible];
        let status = statuses.into_iter().find(|status| answer["status"] == status.id());
        let status =
            status.ok_or_else(|| Error::Input("its \"status\" is not optimal, stopped or infeasible".into()))?;
        let solution = Some(&answer["solution"]).filter(|solution| !solution.is_null());
        let solution = solution.map(|solution| Names::of(self.graph).solution(solution)).transpose().map_err(wrong)?;

        let is_other = |&(name, argument): &(&str, &Argument)| match (argument, &answer["parameters"][name]) {
            (Argument::Number(own), Json::Number(given)) => own.to_json().as_f64() != given.as_f64(),
            _ => false,
        };
        if let Some((name, _)) = self.arguments.iter().find(is_other) {
            return Err(Error::Input(format!("its {name} has too many digits, and is not the default for this graph")));
        }
        let audit_as = |value: Option<Number>| {
            let read = |name: &str| match &answer[name] {
                Json::Null => Ok(None),
                same if *same == answer["value"] && value.is_some() => Ok(value),
                other => number(other).map(Some).map_err(|cause| Error::Input(format!("in \"{name}\", {cause}"))),
            };
            let (value, lower, upper) = (read("value")?, read("lower")?, read("upper")?);
            self.audit_outcome(&Outcome { status, value, lower, upper, solution: solution.clone() })
        };
        // JSON rounds a fraction, so the value is whichever of its readings the solution bears out.
        let mut readings = Number::readings(&answer["value"], self.common_denominator());
        readings.dedup();
        let mut readings = readings.into_iter();
        let first = audit_as(readings.next());
        readings.fold(first, |audit, value| audit.or_else(|cause| audit_as(Some(value)).map_err(|_| cause)))
    }

    /// For what a link or a saved file carries, which has no bounds.
    pub fn audit_claim(&self, Claim { value, solution }: Claim) -> Result<Audit, Error> {
        self.audit_outcome(&Outcome { value: Some(value), solution: Some(solution), ..Outcome::default() })
    }

    fn audit_outcome(&self, outcome: &Outcome) -> Result<Audit, Error> {
        self.check_coherence(outcome).map_err(wrong)?;
        let wrong = |cause: String| wrong(with_names(&cause, self.graph));
        let (mut audit, sense) = (Audit::default(), self.description.sense);
        let (within, beyond) = sense.worse_first("at least", "at most");
        let mut witnessed = None;
        if let Some((solution, value)) = outcome.solution.as_ref().zip(outcome.value) {
            self.problem.check(solution, value).map_err(wrong)?;
            let is_whole = self.verdict_within(DEEP_CHECK_WORK, outcome).transpose().map_err(wrong)?.is_some();
            let (quick, deep) = match outcome.has_frontier() {
                true => (
                    format!(
                        "the points that are listed, {value} in all, have valid solutions and do not beat each other"
                    ),
                    "each solution has its point's values".to_owned(),
                ),
                false => (
                    format!("the solution fits the graph, and the value {value}"),
                    format!("it meets the whole definition, so the optimum is {within} {value}"),
                ),
            };
            audit.confirmed.push(quick);
            if is_whole { &mut audit.confirmed } else { &mut audit.unfinished }.push(deep);
            witnessed = self.problem.witnessed_bound(solution);
        } else if let Some(bound) = sense.worse_first(outcome.lower, outcome.upper).0 {
            audit.trusted.push(format!("the optimum is {within} {bound}, though no solution shows it"));
        }
        match (outcome.status, sense.worse_first(outcome.lower, outcome.upper).1) {
            (Status::Infeasible, _) => audit.trusted.push("there is no solution".into()),
            (Status::Optimal, _) if outcome.has_frontier() => {
                audit.trusted.push("no other solution beats a point, and no point is missing".into());
            }
            (_, Some(bound)) if witnessed.is_some_and(|witnessed| !sense.prefers(witnessed, bound)) => {
                audit.confirmed.push(format!("the solution's own witness shows that the optimum is {beyond} {bound}"));
            }
            (_, Some(bound)) => audit.trusted.push(format!("the optimum is {beyond} {bound}")),
            (_, None) => {}
        }
        Ok(audit)
    }

    /// Whether the status, the value and the bounds agree with each other.
    fn check_coherence(&self, outcome: &Outcome) -> Result<(), &'static str> {
        let &Outcome { status, value, lower, upper, .. } = outcome;
        let gap = lower.zip(upper).map(|(lower, upper)| match lower == upper {
            true => 0.0,
            false => (upper.to_f64() - lower.to_f64()).max(f64::MIN_POSITIVE),
        });
        let tolerance = self.arguments.number("tolerance").map_or(0.0, |own| own.to_f64() * (1.0 + 1e-6));
        let own_bound = self.description.sense.worse_first(lower, upper).0;
        Err(match status {
            _ if value.is_some() != outcome.solution.is_some() => {
                "it must have both a value and a solution, or neither"
            }
            _ if lower.zip(upper).is_some_and(|(lower, upper)| lower > upper) => "its bounds cross",
            Status::Infeasible if value.or(lower).or(upper).is_some() => "it is infeasible, yet has a value or a bound",
            Status::Optimal if value.is_none() => "it is optimal, yet has no solution",
            Status::Optimal if gap.is_none_or(|gap| gap > tolerance) => "it is optimal, yet its bounds do not meet",
            _ if value.is_some() && own_bound.is_some() && own_bound != value => "its value is not its bound",
            _ => return Ok(()),
        })
    }

    /// A value's denominator often divides this times a power of ten.
    fn common_denominator(&self) -> i64 {
        let denominators = self.arguments.iter().map(|(_, argument)| match argument {
            Argument::Number(number) => number.denominator(),
            _ => 1,
        });
        denominators.fold(1, |product, own| product.checked_mul(own).unwrap_or(product))
    }
}
