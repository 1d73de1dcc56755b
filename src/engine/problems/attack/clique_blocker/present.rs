//! How a blocker reads and is drawn.

use super::Blocker;
use super::search::heaviest_clique;
use super::weighted::Weighted;
use crate::answer::{Mark, Outcome, Presentation, Role, Sentence, Tradeoff, View, plural};
use crate::graph::VertexId;
use crate::number::Number;
use crate::order::Ordered;
use crate::problems::within_work;

/// Work for each search whose result is only shown.
const SHOWING_WORK: u64 = 30_000_000;
/// More could not be told apart.
const MOST_HULLS: usize = 40;

pub fn present(Blocker { weighted, hulls }: &Blocker, outcome: &Outcome) -> Presentation {
    let (Some(solution), Some(value)) = (&outcome.solution, outcome.value) else { return Presentation::default() };
    let (deleted, hulls) = (solution.vertices("deleted"), hulls.get_or_init(|| heavy_hulls(weighted)));
    let heaviest = |deleted: &[VertexId]| {
        within_work(SHOWING_WORK, |context| heaviest_clique(&weighted.graph, &weighted.weights.each, deleted, context))
            .filter(|clique| !clique.is_empty())
    };
    let (listed, left) = (Mark::new(Role::Deleted, "deleted", deleted), heaviest(deleted));
    let (adjective, crossed) = (superlative(weighted), Vec::from_iter((!deleted.is_empty()).then(|| listed.clone())));
    let mut views = Vec::from_iter((!hulls.is_empty()).then(|| View { name: "Before".into(), marks: hulls.clone() }));
    views.extend(left.iter().map(|clique| {
        let survivor = Mark::new(Role::Member, format!("a {adjective} clique left"), clique);
        View { name: "What is left".into(), marks: [&crossed[..], &[survivor]].concat() }
    }));
    let blocked = crossed.into_iter().chain(hulls.iter().cloned().map(Mark::giving_way));
    views.push(View { name: "Answer".into(), marks: blocked.collect() });
    let detail = left.map(|clique| format!("The {adjective} clique left {}.", weighted.measure(&clique)));
    Presentation {
        sentence: sentence(weighted, deleted.len(), value),
        detail: detail.into_iter().fold(Sentence::default(), Sentence::text),
        listed: Some(listed),
        views,
        tradeoff: heaviest(&[]).map(|clique| tradeoff(weighted, weighted.weights.of(&clique), value)),
        invitation: (weighted.graph.vertex_count() > 0)
            .then(|| format!("Point at or select a vertex to see the {adjective} clique that it is in.")),
        ..Presentation::default()
    }
}

pub fn superlative(weighted: &Weighted) -> &'static str {
    if weighted.weights.are_all_one() { "largest" } else { "heaviest" }
}

fn heavy_hulls(weighted: &Weighted) -> Vec<Mark> {
    let mut cliques = Vec::new();
    let ended =
        within_work(SHOWING_WORK, |context| weighted.heavy_cliques().list(&[], MOST_HULLS + 1, &mut cliques, context));
    let label =
        if ended.is_some() && cliques.len() <= MOST_HULLS { "heavy cliques" } else { "some of the heavy cliques" };
    // The smaller ones lie on top, where they still show.
    cliques.order_by_key(|clique| std::cmp::Reverse(clique.len()));
    cliques.iter().take(MOST_HULLS).map(|clique| Mark::new(Role::Hull, label, clique)).collect()
}

fn sentence(weighted: &Weighted, deletions: usize, cost: Number) -> Sentence {
    let (start, noun) = (Sentence::default(), weighted.noun());
    if deletions == 0 {
        return start.text(format!("There is no {noun}, so nothing needs to be deleted."));
    }
    let deleting = start.text("Deleting ").bold(deletions).text(plural(deletions, " vertex", " vertices"));
    let paying =
        if weighted.costs.are_all_one() { deleting } else { deleting.text(", at a cost of ").bold(cost).text(",") };
    paying.text(format!(" leaves no {noun}."))
}

fn tradeoff(weighted: &Weighted, heaviest: Number, cost: Number) -> Tradeoff {
    Tradeoff {
        title: "Cost of blocking, by the limit".into(),
        caption: "Pick a point to see its blocker.".into(),
        parameter: "eta".into(),
        point: (weighted.eta.min(heaviest), cost),
        ..Tradeoff::spanning(heaviest.to_f64(), weighted.weights.unit)
    }
}
