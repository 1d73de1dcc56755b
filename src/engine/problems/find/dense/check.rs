//! Checks dense groups from their definitions.

use super::fans::{Separation, separation};
use super::model::Model;
use crate::graph::{Compact, VertexId};
use crate::problems::checking::{check_vertex_set, mention};
use crate::problems::within_work;
use crate::search::{Context, Search};

/// Why a graph as a whole does not fit a model.
pub enum Flaw {
    /// More pairs than the model allows have no edge.
    Sparse,
    /// This vertex misses too many of the others.
    Lonely(VertexId),
    /// Too few vertices split the rest.
    Weak(Separation),
    Scattered,
}

pub fn check_group(graph: &Compact, model: Model, members: &[VertexId]) -> Result<(), String> {
    check_vertex_set(members, graph.vertex_count())?;
    let named = |inner: VertexId| mention(members[inner as usize]);
    match within_work(u64::MAX, |context| flaw(&graph.subgraph(members), model, context)).flatten() {
        None => Ok(()),
        Some(Flaw::Sparse) => Err("too many pairs of members have no edge".into()),
        Some(Flaw::Lonely(member)) => Err(format!("the member {} misses too many others", named(member))),
        Some(Flaw::Weak(Separation { pair, .. })) => {
            let [first, second] = pair.map(named);
            Err(format!("the members {first} and {second} have too few separate paths"))
        }
        Some(Flaw::Scattered) => Err("the group is not connected".into()),
    }
}

/// `inside` holds the members and the edges between them.
pub fn flaw(inside: &Compact, model: Model, context: &mut Context<'_>) -> Search<Option<Flaw>> {
    let (size, edges, missing) = (inside.vertex_count(), inside.edge_count() as i128, missing_pairs(inside));
    context.spend(4 * (size + inside.edge_count()))?;
    Ok(match model {
        Model::Clique => (missing > 0).then_some(Flaw::Sparse),
        Model::Defective(k) => (missing > k as u64).then_some(Flaw::Sparse),
        Model::Plex(s) => {
            let loneliest = inside.vertices().min_by_key(|&member| inside.degree(member));
            loneliest.filter(|&member| size - inside.degree(member) > s).map(Flaw::Lonely)
        }
        Model::Bundle(s) => separation(inside, size.saturating_sub(s), context)?.map(Flaw::Weak),
        Model::Quasi { gamma, connected } => {
            let (above, below) = (i128::from(gamma.numerator()), i128::from(gamma.denominator()));
            match edges * below < (edges + i128::from(missing)) * above {
                true => Some(Flaw::Sparse),
                false => (connected && pieces(inside).len() > 1).then_some(Flaw::Scattered),
            }
        }
    })
}

/// How many pairs of vertices have no edge.
pub fn missing_pairs(graph: &Compact) -> u64 {
    graph.vertices().map(|vertex| (graph.vertex_count() - 1 - graph.degree(vertex)) as u64).sum::<u64>() / 2
}

/// The connected components, in the order of their first vertices.
pub fn pieces(graph: &Compact) -> Vec<Vec<VertexId>> {
    let (mut pieces, mut is_seen) = (Vec::new(), vec![false; graph.vertex_count()]);
    let mut is_new = |vertex: &VertexId| !std::mem::replace(&mut is_seen[*vertex as usize], true);
    for first in graph.vertices() {
        if is_new(&first) {
            let (mut piece, mut next) = (vec![first], 0);
            while let Some(&vertex) = piece.get(next) {
                piece.extend(graph.neighbours(vertex).iter().copied().filter(&mut is_new));
                next += 1;
            }
            pieces.push(piece);
        }
    }
    pieces
}
