//! Cuts a graph into pieces that can be solved apart.

use std::sync::Arc;

use super::arena::within_hops;
use super::board::{Board, Piece, prove_by_packing};
use super::kernel::Kernel;
use super::start::Start;
use super::{is_clique_like, is_hereditary};
use crate::answer::{Role, StepKind};
use crate::graph::{Compact, NO_VERTEX, VertexId};
use crate::number::Number;
use crate::order::Ordered;
use crate::problems::find::dense::check::pieces;
use crate::problems::split::rule::{Method, Rule, Split};
use crate::search::story::Telling;
use crate::search::{Context, Search};

/// The searches hold a few bits for each pair of vertices. A larger piece keeps its greedy answer.
const LARGEST_PIECE: usize = 20_000;

pub fn cut_up(split: &Split, rule: Rule, start: &Start, context: &mut Context<'_>) -> Search<Board> {
    let graph = &*split.graph;
    context.spend(10 * (graph.vertex_count() + graph.edge_count()))?;
    let components = if rule.span().is_some() { pieces(graph) } else { vec![graph.vertices().collect()] };
    let (mut all, mut followers, mut scratch) = (Vec::new(), Vec::new(), vec![NO_VERTEX; graph.vertex_count()]);
    for mut names in components {
        context.spend(200 + 50 * names.len())?;
        names.sort_unstable();
        let mut whole = piece(names, None, start);
        if whole.lower < whole.parts.len() && whole.names.len() <= LARGEST_PIECE {
            let inside = graph.induced(&whole.names, &mut scratch);
            if is_clique_like(rule) && split.method != Method::Tabu {
                let near = within_hops(&inside, rule.span().unwrap_or(1), context)?;
                let (kernel, name) = (Kernel::new(&near, context)?, |vertex: VertexId| whole.names[vertex as usize]);
                followers.extend(kernel.followers.iter().map(|&(follower, leader)| (name(follower), name(leader))));
                for core in kernel.cores {
                    all.push(piece(core.vertices.into_iter().map(name).collect(), core.graph, start));
                }
                all.extend(kernel.loners.iter().map(|&loner| piece(vec![name(loner)], None, start)));
                continue;
            }
            whole.graph = Some(Arc::new(inside));
        }
        all.push(whole);
    }
    if rule.span().is_some() {
        all.iter_mut().filter(|piece| piece.apart.is_empty()).for_each(|piece| piece.apart.push(0));
    }
    let dropped: Vec<VertexId> = followers.iter().map(|&(follower, _)| follower).collect();
    if !dropped.is_empty() {
        let words = "Set @ aside. Each is close to all that some other vertex is close to, so it can join that one's \
                     part at the end.";
        context
            .tell(StepKind::Reduction, || Telling::new(words, &[&dropped]).mark(Role::Second, "set aside", &dropped));
    }
    let mut board = Board::new(all, followers, is_hereditary(rule));
    board.publish(context);
    let (bound, apart) = (board.total_lower(), board.all_apart());
    if apart.len() > 1 {
        prove_by_packing(bound, &apart, context);
    }
    context.prove(Number::count(bound));
    Ok(board)
}

/// With what the start has found for these vertices.
fn piece(names: Vec<VertexId>, graph: Option<Arc<Compact>>, start: &Start) -> Piece {
    let owner = |&place: &VertexId| start.owners[names[place as usize] as usize];
    let mut places: Vec<VertexId> = (0..names.len() as VertexId).collect();
    let apart = Vec::from_iter(places.iter().copied().filter(|&place| start.is_apart[names[place as usize] as usize]));
    places.order_by_key(owner);
    let parts = places.chunk_by(|first, second| owner(first) == owner(second)).map(<[_]>::to_vec).collect();
    Piece { lower: apart.len().max(start.bound_by_size(&names)).max(1), names, graph, parts, apart }
}
