//! A closer look at a design: how a vertex stands in it, and what survives the viewer's own attack.

use super::Resilience;
use super::present::built_mark;
use crate::answer::{Aside, Mark, Outcome, Probe, Role, Status};
use crate::graph::{Graph, Pair, VertexId};
use crate::problems::attack::clique_blocker::closer::look;
use crate::problems::attack::clique_blocker::search::heaviest_clique;
use crate::problems::attack::clique_blocker::weighted::Weighted;
use crate::problems::checking::check_vertex_set;
use crate::search::story::Phrase;
use crate::search::{Context, Search};

pub fn respond(
    problem: &Resilience,
    graph: &Graph,
    outcome: &Outcome,
    probe: &Probe,
    context: &mut Context<'_>,
) -> Search<Option<Aside>> {
    let Some(edges) = problem.built(outcome) else { return Ok(None) };
    let built = problem.weighted.with(edges);
    let aside = match probe {
        Probe::Look(picked) => look(&built, graph, &[], picked, context)?,
        Probe::Without { removed, .. } if check_vertex_set(removed, graph.vertex_count()).is_ok() => {
            Some(attack(problem, &built, graph, removed, context)?)
        }
        Probe::Without { .. } | Probe::Point { .. } => None,
    };
    Ok(aside.map(|aside| with_edges(aside, edges, outcome.status == Status::Infeasible)))
}

/// Adds the new edges, which the view beneath may lack. Of all the candidates, only those in the clique are drawn.
fn with_edges(mut aside: Aside, edges: &[Pair], are_all_candidates: bool) -> Aside {
    let clique = aside.marks.iter().find(|mark| mark.role == Role::Member).map_or(&[][..], |mark| &mark.vertices);
    let mut shown = edges.to_vec();
    shown.retain(|(first, second)| !are_all_candidates || (clique.contains(first) && clique.contains(second)));
    aside.marks.extend((!shown.is_empty()).then(|| built_mark(&shown)));
    if are_all_candidates && !edges.is_empty() {
        aside.sentence = aside.sentence.text(" This is with every candidate built.");
    }
    aside
}

fn attack(
    problem: &Resilience,
    built: &Weighted,
    graph: &Graph,
    removed: &[VertexId],
    context: &mut Context<'_>,
) -> Search<Aside> {
    let (cost, beta) = (built.costs.of(removed), problem.beta);
    let paid = format!("Your attack costs {cost}, which is {}less than {beta}", if cost < beta { "" } else { "not " });
    let clique = heaviest_clique(&built.graph, &built.weights.each, removed, context)?;
    let mut marks = vec![Mark::new(Role::Deleted, "your attack", removed)];
    let phrase = if built.weights.of(&clique) > built.eta {
        marks.push(Mark::new(Role::Member, "a heavy clique that survives", &clique));
        Phrase::new(format!("{paid}. The clique of @ survives, and {}.", built.measure(&clique)), &[&clique])
    } else {
        Phrase::new(format!("{paid}. It leaves no {}.", built.noun()), &[])
    };
    Ok(Aside::new(phrase.to_sentence(graph), marks))
}
