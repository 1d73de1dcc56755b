//! QClique, of Ribeiro and Riveaux (2017): it builds every quasi-clique once, a vertex at a time, and prunes by degrees.

use super::super::account::{self, Account};
use super::super::best::Best;
use super::super::goal::Goal;
use super::super::lists::members::Members;
use crate::answer::StepKind;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::problems::find::dense::model::{Model, pairs};
use crate::search::story::{Place, Telling};
use crate::search::{Context, Search};

/// Runs until the best group, connected or not, is proven.
pub fn solve(best: &mut Best<'_>, context: &mut Context<'_>) -> Search {
    bound_by_degrees(best, context);
    let mut group = Members::new(best.ranked, best.ranked.vertex_count() as VertexId);
    let found = best.size();
    extend(&mut group, best.model, found, None, &mut |members, context| best.offer(members, context), context)?;
    context.resume(Place::default());
    let goal = best.goal();
    best.prove(goal.size - 1, || account::refuted(goal.model, goal.size), context);
    Ok(())
}

/// The highest degrees, each cut down to the number of other members, must add up to twice the edges.
pub fn bound_by_degrees(best: &mut Best<'_>, context: &mut Context<'_>) {
    let graph = &best.ranked.graph;
    let mut degrees: Vec<u64> = graph.vertices().map(|vertex| graph.degree(vertex) as u64).collect();
    degrees.order_by(|first, second| second.cmp(first));
    let mut sums = vec![0];
    degrees.iter().enumerate().for_each(|(place, degree)| sums.push(sums[place] + degree));
    let is_possible = |&size: &usize| {
        let capped = degrees[..size].partition_point(|&degree| degree >= size as u64);
        capped as u64 * (size as u64 - 1) + sums[size] - sums[capped] >= 2 * Goal::new(best.model, size).least_edges()
    };
    let bound = (1..=degrees.len()).take_while(is_possible).count();
    let words = format!("Even the {} vertices with the most neighbours have too few to be a quasi-clique.", bound + 1);
    best.prove(bound, || Telling::new(&*words, &[]), context);
}

/// Hands every quasi-clique that extends the group, and beats `found` and the last one, to `on_better`.
///
/// With a limit on the nodes it is the genetic method's repair, which lets any vertex come that does not raise the
/// density. Otherwise the vertex that comes must be the one that would peel first.
pub fn extend(
    group: &mut Members<'_>,
    model: Model,
    mut found: usize,
    mut nodes_left: Option<u32>,
    on_better: &mut dyn FnMut(&[VertexId], &mut Context<'_>) -> Search,
    context: &mut Context<'_>,
) -> Search {
    let (ranked, start) = (group.ranked, group.size());
    let (mut choices, mut place) = (Vec::<(Vec<VertexId>, Place)>::new(), context.place());
    while nodes_left != Some(0) {
        nodes_left = nodes_left.map(|left| left - 1);
        if group.size() > found {
            found = group.size();
            on_better(&group.list, context)?;
        }
        let account = Account { ranked, goal: Goal::new(model, found + 1) };
        context.spend(ranked.vertex_count() * (20 + group.size()))?;
        let next =
            if could_reach(group, account.goal) { followers(group, model, nodes_left.is_some()) } else { vec![] };
        match next.is_empty() {
            true => context.tell(StepKind::Prune, || account.dead_end(&group.list)),
            false => context.tell(StepKind::Branch, || account.growing(&group.list, &next)),
        }
        choices.push((next, place));
        while choices.pop_if(|(next, _)| next.is_empty()).is_some() {}
        let Some((vertex, parent)) = choices.last_mut().and_then(|(next, place)| Some((next.pop()?, *place))) else {
            break;
        };
        context.spend(group.truncate(start + choices.len() - 1) + group.add(vertex))?;
        place = context.descend(parent, || account.with(vertex));
    }
    context.spend(group.truncate(start))
}

/// The paper's inequality: the edges to the group, and at most half of what else the best degrees give.
fn could_reach(group: &Members<'_>, goal: Goal) -> bool {
    let wanted = goal.size - group.size();
    let highest = |score: &dyn Fn(VertexId) -> usize| {
        let mut scores: Vec<usize> = (0..group.limit).filter(|&vertex| !group.has(vertex)).map(score).collect();
        let place = scores.len().checked_sub(wanted)?;
        scores.select_nth_unstable(place);
        Some(scores[place..].iter().map(|&score| score as u64).sum::<u64>())
    };
    let sums = highest(&|vertex| group.inside(vertex)).zip(highest(&|vertex| group.ranked.graph.degree(vertex)));
    sums.is_some_and(|(inward, all)| {
        group.edges + inward + ((all - inward) / 2).min(pairs(wanted)) >= goal.least_edges()
    })
}

/// The vertices that may come next, those with the most edges to the group last.
fn followers(group: &Members<'_>, model: Model, is_repair: bool) -> Vec<VertexId> {
    let (ranked, size) = (group.ranked, group.size());
    let least_edges = Goal::new(model, size + 1).least_edges();
    let may_follow = |&vertex: &VertexId| {
        let degree = group.inside(vertex);
        let peels_later = |&member: &VertexId| {
            (group.inside(member) + usize::from(ranked.are_joined(member, vertex)), vertex) > (degree, member)
        };
        !group.has(vertex)
            && group.edges + degree as u64 >= least_edges
            && match is_repair {
                true => degree as u64 * size.saturating_sub(1) as u64 <= 2 * group.edges,
                false => group.list.iter().all(peels_later),
            }
    };
    let mut next: Vec<VertexId> = (0..group.limit).rev().filter(may_follow).collect();
    next.order_by_key(|&vertex| (group.inside(vertex), ranked.graph.degree(vertex) as u32));
    next
}
