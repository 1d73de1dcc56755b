//! The sentence and the marks for a set of parts, and how its bound is known.

use super::rule::Split;
use crate::answer::{Field, Mark, Outcome, Presentation, Role, Sentence, Status, View, grouped, plural};
use crate::graph::VertexId;
use crate::number::Number;

/// Of more parts only the largest and the smallest size are given.
const MOST_SIZES: usize = 6;

pub fn present(split: &Split, outcome: &Outcome) -> Presentation {
    let Some(solution) = &outcome.solution else {
        return Presentation {
            sentence: Sentence::default().text("No parts have been found yet."),
            ..Default::default()
        };
    };
    let (parts, apart) = (solution.parts("parts"), solution.vertices("apart"));
    let (count, noun, start) = (parts.len(), split.rule.noun(), Sentence::default());
    let sentence = match count {
        0 => start.text("An empty graph needs ").bold(0).text(" parts."),
        1 => start.text("The whole graph is ").bold(1).text(format!(" part, as it is a {noun}.")),
        _ => {
            let verb = if split.may_overlap { "is covered by" } else { "splits into" };
            let ending = if outcome.status == Status::Optimal { ", and no fewer will do" } else { "" };
            start
                .text(format!("The graph {verb} "))
                .bold(grouped(count))
                .text(format!(" parts, each a {noun}{ending}."))
        }
    };
    let pieces = solution.field("parts").map(Field::pieces).unwrap_or_default();
    let pies = if pieces.len() > split.graph.vertex_count() { "; a pie is in several" } else { "" };
    let label = format!("{} {}, each a {noun}{pies}", grouped(count), plural(count, "part", "parts"));
    let mut marks = Vec::from_iter((count > 0).then(|| Mark::of_pieces(Role::Parts, label, &pieces)));
    marks.extend(
        (apart.len() > 1).then(|| Mark::new(Role::Focus, "apart: no two can share a part", apart).giving_way()),
    );
    let remarks = [sizes(parts), sharing(split, parts), proof(split, apart.len(), outcome.lower)];
    let detail = remarks.into_iter().flatten().collect::<Vec<_>>().join(" ");
    Presentation {
        sentence,
        detail: if detail.is_empty() { Sentence::default() } else { Sentence::default().text(detail) },
        views: vec![View { name: "Parts".into(), marks }],
        invitation: (count > 0).then(|| "Point at a vertex or select it, to see what makes its part tight.".into()),
        ..Presentation::default()
    }
}

fn sizes(parts: &[Vec<VertexId>]) -> Option<String> {
    let sizes = parts.iter().map(Vec::len);
    let (least, most) = (sizes.clone().min()?, sizes.clone().max().filter(|_| parts.len() > 1)?);
    Some(if least == most {
        format!("Each has {} {}.", grouped(most), plural(most, "member", "members"))
    } else if parts.len() > MOST_SIZES {
        format!("They have {} to {} members.", grouped(least), grouped(most))
    } else {
        let mut sizes: Vec<String> = sizes.map(grouped).collect();
        let last = sizes.pop()?;
        format!("They have {} and {last} members.", sizes.join(", "))
    })
}

fn sharing(split: &Split, parts: &[Vec<VertexId>]) -> Option<String> {
    let mut counts = vec![0_u32; split.graph.vertex_count()];
    parts.iter().flatten().for_each(|&member| counts[member as usize] += 1);
    let shared = counts.into_iter().filter(|&count| count > 1).count();
    (shared > 0).then(|| format!("{} {} in several.", grouped(shared), plural(shared, "vertex is", "vertices are")))
}

fn proof(split: &Split, apart: usize, lower: Option<Number>) -> Option<String> {
    let by_search = lower.filter(|&lower| lower > Number::count(apart.max(1)));
    if apart < 2 {
        return by_search.map(|lower| format!("The search proves that at least {lower} are needed."));
    }
    let distance = match split.rule.span()? {
        1 => "joined by an edge".into(),
        span if span >= split.graph.vertex_count() => "joined by a path".into(),
        span => format!("within {span} steps of each other"),
    };
    let rest = by_search.map(|lower| format!(" The search raises that bound to {lower}.")).unwrap_or_default();
    let opening = match apart {
        2 => "The 2 vertices marked as apart are not".into(),
        _ => format!("No two of the {} vertices marked as apart are", grouped(apart)),
    };
    Some(format!("{opening} {distance}, so each needs a part of its own.{rest}"))
}
