//! Checks clubs from the definition.

use super::group::{Cohesion, Group};
use super::tolerance::weak_pair;
use crate::graph::{Reach, VertexId};
use crate::problems::checking::{check_vertex_set, mention};
use crate::problems::distances::{Distances, UNREACHED, far_pair};
use crate::search::{Context, Search};

/// Fails unless every two members are near by a path through members.
pub fn check_club(reach: &Reach, members: &[VertexId]) -> Result<(), String> {
    check_vertex_set(members, reach.graph.vertex_count())?;
    let inside = reach.graph.subgraph(members);
    let far = far_pair(&inside, &inside.vertices().collect::<Vec<_>>(), reach.limit);
    reject(far.map(|(first, second)| (members[first as usize], members[second as usize])), "are too far apart")
}

/// Fails unless the members are a group of this kind, with all that is required and only what is allowed.
pub fn check_group(group: &Group, members: &[VertexId]) -> Result<(), String> {
    let Group { reach, cohesion, .. } = group;
    check_vertex_set(members, reach.graph.vertex_count())?;
    if group.required.iter().any(|vertex| members.binary_search(vertex).is_err()) {
        return Err("a required vertex is missing".into());
    }
    if members.iter().any(|&member| group.gone[member as usize]) {
        return Err("a member is not allowed".into());
    }
    match cohesion {
        Cohesion::DistanceClique => reject(far_pair(&reach.graph, members, reach.limit), "are too far apart"),
        _ if cohesion.paths() == 1 => check_club(reach, members),
        _ => {
            let inside = reach.graph.subgraph(members);
            let weak = weak_pair(&inside, reach.limit as usize, cohesion.paths(), cohesion.edge_suffices());
            let weak = weak.map(|(first, second)| (members[first as usize], members[second as usize]));
            reject(weak, "have too few short paths")
        }
    }
}

fn reject(pair: Option<(VertexId, VertexId)>, fault: &str) -> Result<(), String> {
    match pair {
        Some((first, second)) => Err(format!("the members {} and {} {fault}", mention(first), mention(second))),
        None => Ok(()),
    }
}

/// Whether `allowed` holds a club of more than `size` members, by the plainest search: one of a far pair must go.
pub fn has_larger_club(reach: &Reach, allowed: &[VertexId], size: usize, context: &mut Context<'_>) -> Search<bool> {
    let mut open = vec![allowed.to_vec()];
    while let Some(candidates) = open.pop() {
        if candidates.len() <= size {
            continue;
        }
        let inside = reach.graph.subgraph(&candidates);
        let near = |vertex: VertexId| -> Vec<VertexId> {
            let distances = Distances::from(&inside, vertex, reach.limit).to;
            candidates.iter().zip(distances).filter(|&(_, far)| far != UNREACHED).map(|(&near, _)| near).collect()
        };
        let mut near_counts = Vec::new();
        for vertex in inside.vertices() {
            context.spend(8 * (inside.vertex_count() + inside.edge_count()))?;
            near_counts.push(near(vertex).len());
        }
        let Some(loneliest) = inside.vertices().min_by_key(|&vertex| near_counts[vertex as usize]) else { continue };
        let fewest = near_counts[loneliest as usize];
        if fewest == candidates.len() {
            return Ok(true);
        }
        let stays = |vertex: &VertexId| *vertex != loneliest && near_counts[*vertex as usize] > size;
        open.push(inside.vertices().filter(stays).map(|vertex| candidates[vertex as usize]).collect());
        open.push(near(loneliest));
    }
    Ok(false)
}
