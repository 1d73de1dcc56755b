//! What all checkers share. They know vertices by number, so the names in a cause are filled in afterwards.

use crate::graph::{Graph, VertexId};

/// Fails unless these are distinct vertices of a graph of this size, in rising order.
pub fn check_vertex_set(vertices: &[VertexId], vertex_count: usize) -> Result<(), String> {
    let distinct = vertices.is_sorted_by(|first, second| first < second);
    match distinct && vertices.last().is_none_or(|&last| (last as usize) < vertex_count) {
        true => Ok(()),
        false => Err("a vertex is repeated or unknown".into()),
    }
}

/// Stands for a vertex in a cause.
pub fn mention(vertex: VertexId) -> String {
    format!("⟦{vertex}⟧")
}

pub fn with_names(cause: &str, graph: &Graph) -> String {
    let named = |piece: &str| {
        let (number, rest) = piece.split_once('⟧')?;
        let vertex = number.parse::<VertexId>().ok().filter(|&vertex| (vertex as usize) < graph.vertex_count())?;
        Some(format!("\"{}\"{rest}", graph.vertex(vertex).name))
    };
    let mut pieces = cause.split('⟦');
    let opening = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(opening, |text, piece| text + &named(piece).unwrap_or_else(|| format!("⟦{piece}")))
}
