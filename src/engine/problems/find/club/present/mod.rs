//! How a group reads and is drawn.

mod attempt;
mod closer;
mod knockout;
mod scope;
#[cfg(test)]
mod tests;
mod words;

pub use attempt::{score, task};
use scope::Scope;
use words::Words;

use super::group::{Cohesion, Group};
use crate::answer::{Aside, Mark, Outcome, Presentation, Probe, Role, Sentence, Status, View, plural};
use crate::graph::{Graph, VertexId};
use crate::problems::within_work;
use crate::search::{Context, Search};

/// Work for the paths that illustrate a group. Every report of progress spends it, and in a group that needs more
/// they would hardly be seen.
const ILLUSTRATING_WORK: u64 = 30_000_000;
/// Work for saying why there is no group, which is done once.
const EXCUSING_WORK: u64 = 300_000_000;
/// More outsiders than this would bury a distance clique.
const MOST_HELPERS: usize = 24;

/// `club` is the outcome for the plain club, beside which a distance clique is shown.
pub fn present(group: &Group, graph: &Graph, outcome: &Outcome, club: Option<&Outcome>) -> Presentation {
    let words = Words { group, graph };
    let Some(members) = members_of(outcome) else { return without_group(words, outcome.status) };
    let answer = Mark::new(Role::Member, label(group, &words.noun(), outcome.status), members);
    let illustration = within_work(ILLUSTRATING_WORK, |context| illustrate(words, members, context));
    let Aside { sentence: remark, marks, .. } = illustration.unwrap_or_default();
    let seed = outcome.solution.as_ref().map(|solution| solution.vertices("seed")).filter(|seed| !seed.is_empty());
    let seed = seed.map(|seed| Mark::new(Role::Second, "the seed that it grew from", seed));
    let marks = [answer.clone()].into_iter().chain(seed).chain(marks.into_iter().map(Mark::giving_way)).collect();
    let name = if group.cohesion == Cohesion::DistanceClique { "Clique" } else { "Answer" };
    let mut views = vec![View { name: name.into(), marks }];
    let mut detail = Sentence::default().text(match &group.length {
        Some(attribute) => format!("Distances add up \"{attribute}\"."),
        None => "Distances count hops.".into(),
    });
    detail.0.extend(remark.0);
    if let Some((status, inside)) = club.and_then(|club| Some((club.status, members_of(club)?))) {
        let noun = format!("{}-club", group.s);
        let opening = format!(" With paths kept inside, the largest {noun}{} has ", found(status));
        detail = detail.text(opening).bold(inside.len()).text(".");
        let marks = vec![answer.clone(), Mark::new(Role::Second, label(group, &noun, status), inside)];
        views.insert(0, View { name: "Club".into(), marks });
    }
    Presentation {
        sentence: sentence(words, outcome.status, members.len()),
        detail,
        listed: Some(answer),
        views,
        invitation: (!members.is_empty()).then(|| match group.cohesion.paths() {
            1 => "Point at or select a vertex to see its distances, or two to see their path.".into(),
            _ => "Point at or select a vertex, or two, to see their separate paths.".into(),
        }),
        knockout: knockout::invitation(group, members),
        ..Presentation::default()
    }
}

pub fn respond(
    group: &Group,
    graph: &Graph,
    outcome: &Outcome,
    probe: &Probe,
    context: &mut Context<'_>,
) -> Search<Option<Aside>> {
    let words = Words { group, graph };
    match (probe, members_of(outcome)) {
        (Probe::Look(picked), Some(members)) => closer::look(words, members, picked, context),
        (Probe::Look(_), None) | (Probe::Point { .. }, _) => Ok(None),
        (Probe::Without { group, removed }, _) => knockout::without(words, group, removed, context),
    }
}

fn members_of(outcome: &Outcome) -> Option<&[VertexId]> {
    outcome.solution.as_ref().map(|solution| solution.vertices("members"))
}

fn found(status: Status) -> &'static str {
    if status == Status::Optimal { "" } else { " found" }
}

fn label(group: &Group, noun: &str, status: Status) -> String {
    let such = if group.required.is_empty() && !group.gone.contains(&true) { "" } else { "such " };
    format!("{} largest {such}{noun}{}", if status == Status::Optimal { "a" } else { "the" }, found(status))
}

fn sentence(words: Words<'_>, status: Status, size: usize) -> Sentence {
    let mut sentence = Sentence::default().text(format!("The largest {}{}", words.noun(), found(status)));
    if words.group.gone.contains(&true) {
        sentence = sentence.text(" among the allowed vertices");
    }
    sentence = match words.group.required[..] {
        [] => sentence,
        ref few @ ([_] | [_, _]) => words.names(sentence.text(" that includes "), few),
        _ => sentence.text(" that includes the required vertices"),
    };
    sentence.text(" has ").bold(size).text(plural(size, " member.", " members."))
}

/// The paths that tell most about a group before anything is picked, and what to add to the detail.
fn illustrate(words: Words<'_>, members: &[VertexId], context: &mut Context<'_>) -> Search<Aside> {
    let (group, remark) = (words.group, |text: &str| Aside::new(Sentence::default().text(text), Vec::new()));
    if group.cohesion == Cohesion::DistanceClique {
        return Ok(detours(group, members));
    }
    let scope = Scope::of(group, members.iter().copied());
    let path = scope.longest_path(members, context)?;
    let marks = match path[..] {
        [_, _] if group.cohesion.paths() > 1 && group.cohesion.edge_suffices() => {
            return Ok(remark(" Every two members are joined by an edge, so no failure can part them."));
        }
        [first, .., last] if group.cohesion.paths() > 1 => {
            let mut paths = scope.linkage([first, last], context)?.paths;
            paths.truncate(group.cohesion.paths());
            let ends = Mark::new(Role::Focus, "a furthest pair", &[first, last]);
            [ends].into_iter().chain(closer::routes(&paths)).collect()
        }
        [_, _, _, ..] => vec![Mark::new(Role::Path, "its longest shortest path", &path)],
        _ => Vec::new(),
    };
    Ok(Aside::new(Sentence::default(), marks))
}

/// Lets outsiders in until they bring every far pair together, and marks their edges to the group and to each other.
fn detours(group: &Group, members: &[VertexId]) -> Aside {
    let (whole, mut helpers, mut is_complete) = (Scope::of(group, []), Vec::new(), false);
    let is_member = |vertex: &VertexId| members.binary_search(vertex).is_ok();
    // What has been found when the work runs out is still worth drawing.
    within_work(ILLUSTRATING_WORK, |context| {
        while helpers.len() < MOST_HELPERS && !is_complete {
            context.spend(group.reach.graph.vertex_count())?;
            match Scope::among(group, members.iter().chain(&helpers).copied()).far_pair(members, context)? {
                Some(pair) => {
                    let path = whole.path(pair, context)?.into_iter().flat_map(|(_, path)| path);
                    let new: Vec<_> = path.filter(|vertex| !is_member(vertex) && !helpers.contains(vertex)).collect();
                    helpers.extend(new);
                }
                None => is_complete = true,
            }
        }
        Ok(())
    });
    let mut edges = Vec::new();
    for (place, &helper) in helpers.iter().enumerate() {
        let ends =
            group.reach.graph.neighbours(helper).iter().filter(|end| is_member(end) || helpers[..place].contains(end));
        edges.extend(ends.flat_map(|&end| [helper, end]));
    }
    let label = if is_complete { "paths through outsiders" } else { "some paths through outsiders" };
    let needs_none = is_complete && helpers.is_empty() && members.len() > 1;
    let remark = needs_none.then(|| Sentence::default().text(" This one needs no outsider, so it is a club too."));
    let mark = (!edges.is_empty()).then(|| Mark::new(Role::Detour, label, &edges));
    Aside::new(remark.unwrap_or_default(), Vec::from_iter(mark))
}

fn without_group(words: Words<'_>, status: Status) -> Presentation {
    let noun = words.noun();
    if status != Status::Infeasible {
        let sentence = format!("No {noun} that includes the required vertices has been found.");
        return Presentation { sentence: Sentence::default().text(sentence), ..Presentation::default() };
    }
    let Aside { sentence: detail, marks, .. } =
        within_work(EXCUSING_WORK, |context| obstacle(words, context)).unwrap_or_default();
    Presentation {
        sentence: Sentence::default().text(format!("No {noun} includes all the required vertices.")),
        detail,
        views: vec![View { name: "Answer".into(), marks }],
        ..Presentation::default()
    }
}

/// Why no group includes the required vertices.
fn obstacle(words: Words<'_>, context: &mut Context<'_>) -> Search<Aside> {
    let (group, start) = (words.group, Sentence::default());
    let barred: Vec<VertexId> = group.required.iter().copied().filter(|&vertex| group.gone[vertex as usize]).collect();
    if !barred.is_empty() {
        let sentence =
            words.names(start, &barred).text(plural(barred.len(), " is", " are")).text(" required but not allowed.");
        return Ok(Aside::new(sentence, vec![Mark::new(Role::Deleted, "not allowed", &barred)]));
    }
    let scope = Scope::of(group, group.allowed());
    let Some(pair) = scope.far_pair(&group.required, context)? else {
        let text = "Every two of them are close enough, but not all at once: every way to link them has a far pair.";
        return Ok(Aside::new(start.text(text), Vec::new()));
    };
    let is_confined = group.gone.contains(&true) && group.cohesion != Cohesion::DistanceClique;
    let place = if is_confined { " among the allowed vertices" } else { "" };
    Ok(closer::too_far(words, start, pair, scope.path(pair, context)?, place))
}
