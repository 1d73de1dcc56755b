//! How a plan of deletions reads and is drawn.

use super::{Goal, Interdiction};
use crate::answer::{Mark, Outcome, Presentation, Role, Sentence, Status, Tradeoff, View, plural};
use crate::number::Number;

/// The staircase reaches this far, or half as far again as the plan if that is more.
const SHORTEST_STAIRCASE: usize = 20;

pub fn present(problem: &Interdiction, outcome: &Outcome, before: Option<&Outcome>) -> Presentation {
    let (Some(solution), Some(value)) = (&outcome.solution, outcome.value) else { return Presentation::default() };
    let (s, deleted, members) = (problem.s, solution.vertices("deleted"), solution.vertices("members"));
    let size = Number::count(problem.goal.size_left(value, deleted.len()).unwrap_or_default());
    let attained = size == Number::count(members.len());
    let former = Former::of(before, members, deleted.is_empty() && attained);

    let deleted_mark = Mark::new(Role::Deleted, "deleted", deleted);
    let label = |largest: bool, rest: &str| match largest {
        true => format!("a largest {s}-club{rest}"),
        false => format!("a large {s}-club{rest}"),
    };
    let mut after = vec![deleted_mark.clone(), Mark::new(Role::Member, label(attained, " left"), members)];
    after.retain(|mark| !mark.vertices.is_empty());
    let mut views = vec![View { name: "After".into(), marks: after }];
    if !former.members.is_empty() {
        let marks = vec![Mark::new(Role::Former, label(former.is_largest, " before"), former.members)];
        views.insert(0, View { name: "Before".into(), marks });
    }
    Presentation {
        sentence: sentence(problem, outcome.status, deleted.len(), &former, size, attained),
        detail: detail(problem.goal, deleted.len(), size, value),
        listed: Some(deleted_mark),
        views,
        tradeoff: (problem.reach.graph.vertex_count() > 0)
            .then(|| tradeoff(problem, outcome.status, deleted.len(), size)),
        ..Presentation::default()
    }
}

/// The largest club known in the untouched graph.
struct Former<'outcome> {
    members: &'outcome [u32],
    is_largest: bool,
}

impl<'outcome> Former<'outcome> {
    /// The club left is a club of the untouched graph too, and may be the larger if the other search was cut short.
    fn of(before: Option<&'outcome Outcome>, left: &'outcome [u32], left_is_largest: bool) -> Self {
        let found =
            before.and_then(|before| before.solution.as_ref()).map_or(&[][..], |found| found.vertices("members"));
        match left_is_largest || left.len() > found.len() {
            true => Self { members: left, is_largest: left_is_largest },
            false => Self { members: found, is_largest: before.is_some_and(|before| before.status == Status::Optimal) },
        }
    }
}

fn sentence(
    problem: &Interdiction,
    status: Status,
    deletions: usize,
    former: &Former<'_>,
    size: Number,
    attained: bool,
) -> Sentence {
    let (s, start) = (problem.s, Sentence::default());
    let (at_most, members) =
        (if attained { "" } else { "at most " }, plural(size.floor() as usize, "member", "members"));
    if problem.reach.graph.vertex_count() == 0 {
        return start.text("The graph is empty, so there is no club to break up.");
    }
    if deletions == 0 {
        let opening = match (status, problem.goal) {
            (_, Goal::Budget(0)) => "With no deletions, the",
            (Status::Optimal, Goal::Penalty(_)) => "No deletion is worth its cost: the",
            (Status::Optimal, Goal::Budget(_)) => "No deletions within the budget help: the",
            _ => "No deletion has been shown to help yet: the",
        };
        return start.text(format!("{opening} largest {s}-club has {at_most}")).bold(size).text(format!(" {members}."));
    }
    let start = start.text("Deleting ").bold(deletions).text(plural(deletions, " vertex", " vertices"));
    if Number::count(former.members.len()) <= size {
        return start.text(format!(" leaves no {s}-club of more than ")).bold(size).text(format!(" {members}."));
    }
    let at_least = if former.is_largest { "" } else { "at least " };
    start
        .text(format!(" shrinks the largest {s}-club from {at_least}"))
        .bold(former.members.len())
        .text(format!(" {} to {at_most}", plural(former.members.len(), "member", "members")))
        .bold(size)
        .text(".")
}

fn detail(goal: Goal, deletions: usize, size: Number, value: Number) -> Sentence {
    match goal {
        Goal::Penalty(alpha) => {
            Sentence::default().text(format!("Total {size} + {alpha} × {deletions} = ")).bold(value)
        }
        Goal::Budget(budget) => Sentence::default().text(format!("Uses {deletions} of a budget of {budget}.")),
    }
}

fn tradeoff(problem: &Interdiction, status: Status, deletions: usize, size: Number) -> Tradeoff {
    let (spent, slope) = match problem.goal {
        Goal::Penalty(alpha) => (deletions, (status == Status::Optimal).then(|| Number::whole(0) - alpha)),
        Goal::Budget(budget) => (budget, None),
    };
    let hint = if slope.is_some() { " α tilts the dashed line." } else { "" };
    Tradeoff {
        title: "Largest club left, by vertices deleted".into(),
        caption: format!("Pick a point to see its plan.{hint}"),
        parameter: "budget".into(),
        last: Number::count(SHORTEST_STAIRCASE.max(spent * 3 / 2).min(problem.reach.graph.vertex_count())),
        floor: size.min(Number::whole(1)),
        ceiling: None,
        point: (Number::count(spent), size),
        slope,
        ..Tradeoff::default()
    }
}
