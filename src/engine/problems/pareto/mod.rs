//! Pareto frontiers: every total that no other beats in all objectives, of a selection or of an assignment.

mod attempt;
mod check;
mod describe;
pub mod menu;
mod present;
mod reading;
pub mod search;

use menu::{Point, Rule};
use reading::Reading;

use crate::answer::{Aside, Field, FrontierPoint, Outcome, Presentation, Probe, Score, Solution};
use crate::graph::Graph;
use crate::number::Number;
use crate::problems::{Definition, Posed, Problem};
use crate::question::{Arguments, Sense};
use crate::search::{Context, Search};

pub const SELECTION: Definition = Definition {
    describe: describe::selection,
    pose: |graph, arguments| {
        let size = arguments.count("size").unwrap_or(graph.vertex_count() / 2);
        pose(reading::selection(graph, size)?, graph, arguments)
    },
};
pub const ASSIGNMENT: Definition = Definition {
    describe: describe::assignment,
    pose: |graph, arguments| pose(reading::assignment(graph)?, graph, arguments),
};

fn pose(reading: Reading, graph: &Graph, arguments: &Arguments) -> Posed {
    Ok(Box::new(Pareto {
        reading,
        vertex_count: graph.vertex_count(),
        by_boxes: arguments.word("method") == Some("boxes"),
    }))
}

struct Pareto {
    reading: Reading,
    vertex_count: usize,
    by_boxes: bool,
}

impl Pareto {
    fn is_selection(&self) -> bool {
        matches!(self.reading.menu.rule, Rule::AtMost(_))
    }

    fn sense(&self) -> Sense {
        if self.is_selection() { Sense::Maximise } else { Sense::Minimise }
    }

    /// The name of a point's solution.
    fn field(&self) -> &'static str {
        if self.is_selection() { "members" } else { "edges" }
    }

    /// As the user knows them.
    fn numbers(&self, vector: &[i64]) -> Vec<Number> {
        vector.iter().zip(&self.reading.units).map(|(&own, &unit)| Number::whole(own) * unit).collect()
    }

    fn named(&self, Point { vector, items }: &Point) -> FrontierPoint {
        let edges = || Vec::from_iter(items.iter().map(|&item| self.reading.edges[item as usize]));
        let solution = match self.is_selection() {
            true => Solution::default().with_vertices(self.field(), items),
            false => Solution::default().with_edges(self.field(), &edges()),
        };
        FrontierPoint { vector: self.numbers(vector), solution }
    }
}

impl Problem for Pareto {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        let offer = &mut |points: &[Point], is_whole: bool, context: &mut Context<'_>| {
            let points = points.iter().map(|point| self.named(point)).collect();
            context.offer_frontier(Solution::default().with("frontier", Field::Frontier(points)));
            if is_whole {
                context.prove_frontier();
            }
        };
        offer(&[], false, context);
        match self.by_boxes {
            true => search::by_boxes(&self.reading.menu, offer, &|visit| present::tell_box(self, visit), context),
            false => search::by_layers(&self.reading.menu, offer, context),
        }
    }

    fn derived(&self) -> Vec<(&'static str, Number)> {
        if let Rule::AtMost(size) = self.reading.menu.rule { vec![("size", Number::count(size))] } else { Vec::new() }
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        check::quickly(self, solution, value)
    }

    fn check_deeply(&self, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
        check::deeply(self, outcome.solution.as_ref().and_then(Solution::frontier).unwrap_or_default(), context)
    }

    fn present(&self, graph: &Graph, outcome: &Outcome, _: Option<&Outcome>) -> Presentation {
        present::present(self, graph, outcome).unwrap_or_default()
    }

    fn task(&self) -> String {
        attempt::task(self)
    }

    fn score(&self, _: &Graph, played: &Field, _: &mut Context<'_>) -> Search<Score> {
        Ok(attempt::score(self, played))
    }

    fn contest(&self, known: &Outcome) -> Option<Outcome> {
        attempt::contest(self, known)
    }

    fn respond(&self, graph: &Graph, outcome: &Outcome, probe: &Probe, _: &mut Context<'_>) -> Search<Option<Aside>> {
        Ok(if let &Probe::Point { point, .. } = probe { present::point(self, graph, outcome, point) } else { None })
    }
}
