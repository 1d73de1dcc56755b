//! How a frontier, one of its points and a box of the paper's search read and are drawn.

use super::Pareto;
use super::search::Visit;
use crate::answer::{
    Aside, FrontierPlot, Mark, Outcome, Presentation, Role, Sentence, Solution, Status, View, grouped, plural,
};
use crate::graph::Graph;
use crate::number::Number;
use crate::search::story::Telling;

/// "(4, 13)"
pub fn written(vector: &[Number]) -> String {
    format!("({})", vector.iter().map(Number::to_string).collect::<Vec<_>>().join(", "))
}

pub fn present(pareto: &Pareto, graph: &Graph, outcome: &Outcome) -> Option<Presentation> {
    let (count, start) = (outcome.solution.as_ref()?.frontier()?.len(), Sentence::default());
    let points = start.clone().bold(grouped(count)).text(plural(count, " total", " totals"));
    let sentence = match (outcome.status, count) {
        (Status::Optimal, 0) => start.text("The vertices cannot all be paired up, so the frontier is empty."),
        (Status::Optimal, 1) => points.text(" is best in every aim at once."),
        (Status::Optimal, _) => {
            points.text(" cannot be beaten in all aims at once. Each gives up something for something else.")
        }
        _ => points.text(" so far that nothing beats. Others may be missing."),
    };
    let (aims, better) = (pareto.reading.menu.objectives, if pareto.is_selection() { "More" } else { "Less" });
    let first = point(pareto, graph, outcome, 0).map(|aside| aside.marks).unwrap_or_default();
    Some(Presentation {
        sentence,
        detail: Sentence::default()
            .text(format!("{aims} {}, read from \"values\". {better} is better.", plural(aims, "aim", "aims"))),
        views: vec![View { name: "Point".into(), marks: first.into_iter().map(Mark::giving_way).collect() }],
        frontier: (count > 0).then(|| FrontierPlot {
            title: "The frontier".into(),
            has_own_scales: true,
            caption: "Each point is a total that nothing beats.".into(),
        }),
        invitation: (count > 1)
            .then(|| "The picture shows the first point. Pick another in the chart, or use its arrow keys.".into()),
        ..Presentation::default()
    })
}

pub fn point(pareto: &Pareto, graph: &Graph, outcome: &Outcome, place: usize) -> Option<Aside> {
    let point = outcome.solution.as_ref()?.frontier()?.get(place)?;
    let mark = mark(pareto, &point.solution, format!("chosen, with the totals {}", written(&point.vector)));
    let sentence =
        Sentence::default().text(format!("Point {} has the totals ", place + 1)).bold(written(&point.vector));
    let sentence = match mark.pieces() {
        pieces if pieces.is_empty() => sentence.text(", with nothing chosen"),
        pieces if pieces.len() > 12 => sentence,
        pieces => sentence.text(", from ").pieces(&pieces, graph),
    };
    Some(Aside::new(sentence.text("."), Vec::from_iter(Some(mark).filter(|mark| !mark.vertices.is_empty()))))
}

fn mark(pareto: &Pareto, solution: &Solution, label: String) -> Mark {
    match pareto.is_selection() {
        true => Mark::new(Role::Member, label, solution.vertices(pareto.field())),
        false => Mark::of_pairs(Role::Paired, label, solution.edges(pareto.field())),
    }
}

pub fn tell_box(pareto: &Pareto, visit: &Visit<'_>) -> Telling {
    let (ideal, corner) = (written(&pareto.numbers(visit.ideal)), written(&pareto.numbers(visit.corner)));
    let opening = format!("The next box runs from the ideal {ideal} to just short of {corner}.");
    let Some(point) = visit.found.map(|point| pareto.named(point)) else {
        return Telling::new(format!("{opening} It holds no solution, and is done."), &[]);
    };
    let totals = written(&point.vector);
    let words = format!(
        "{opening} Its solution nearest the ideal has the totals {totals}. That is a point of the frontier, and splits the box."
    );
    let marks = Vec::from_iter(
        Some(mark(pareto, &point.solution, format!("chosen, with the totals {totals}")))
            .filter(|mark| !mark.vertices.is_empty()),
    );
    Telling { marks, ..Telling::new(words, &[]) }
}
