//! Hints for a move that paints parts. Which part has which letter does not matter, so the solver's parts first take
//! the letters of the person's.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::Run;
use super::judging::Rival;
use crate::answer::{Aside, Mark, Piece, Role, STRONGEST_HINT, Sentence, part_name};
use crate::graph::VertexId;
use crate::order::Ordered;

/// The second hint hides its vertex among so many others.
const DECOYS: usize = 2;

/// The solver's pieces in rising order, each part under the letter of the played one that it shares the most with.
pub(super) fn relettered(solved: &[Piece], played: &[Piece]) -> Vec<Piece> {
    let memberships = |pieces: &[Piece]| pieces.iter().filter_map(|piece| piece.painted()).collect::<Vec<_>>();
    let (solved, mut played) = (memberships(solved), memberships(played));
    played.order_by_key(|&(part, vertex)| (vertex, part));
    let mut shared = BTreeMap::new();
    for &(part, vertex) in &solved {
        let own = played[played.partition_point(|&(_, other)| other < vertex)..].iter();
        for &(letter, _) in own.take_while(|&&(_, other)| other == vertex) {
            *shared.entry((part, letter)).or_insert(0_u32) += 1;
        }
    }
    let mut matches = Vec::from_iter(shared);
    matches.order_by_key(|&(_, count)| Reverse(count));
    let (mut letters, mut owners) = (BTreeMap::new(), BTreeMap::new());
    for ((part, letter), _) in matches {
        if !letters.contains_key(&part) && !owners.contains_key(&letter) {
            letters.insert(part, letter);
            owners.insert(letter, part);
        }
    }
    let mut free = (0..u32::MAX).filter(|letter| !owners.contains_key(letter));
    let mut letter_of = |part| *letters.entry(part).or_insert_with(|| free.next().unwrap_or_default());
    let mut pieces: Vec<Piece> = solved.iter().map(|&(part, vertex)| Piece::Painted(letter_of(part), vertex)).collect();
    pieces.sort_unstable();
    pieces
}

impl Run<'_> {
    /// Strays leave their parts first. A vertex that the rival leaves alone needs no paint.
    pub(super) fn hint_at_paint(
        &self,
        played: &[Piece],
        suspects: &[VertexId],
        rival: &Rival,
        strength: u8,
    ) -> Option<Aside> {
        let (graph, target) = (self.graph.compact(), &rival.pieces);
        let lacking = |pieces: &[Piece], others: &[Piece]| -> Vec<(u32, VertexId)> {
            pieces.iter().filter(|piece| others.binary_search(piece).is_err()).filter_map(|own| own.painted()).collect()
        };
        let letter = |piece: &Piece| piece.painted().map(|(part, _)| part);
        let parts = target.chunk_by(|first, second| letter(first) == letter(second));
        let wanted: Vec<Piece> = parts.filter(|part| part.len() > 1).flatten().copied().collect();
        let stray = lacking(played, target).into_iter().min_by_key(|(_, vertex)| !suspects.contains(vertex));
        // A part that grows along its edges is more often valid on the way.
        let ties = |&(part, vertex): &(u32, VertexId)| {
            let is_member = |other: &&VertexId| played.binary_search(&Piece::Painted(part, **other)).is_ok();
            Reverse((graph.neighbours(vertex).iter().filter(is_member).count(), graph.degree(vertex)))
        };
        let (part, vertex) = stray.or_else(|| lacking(&wanted, played).into_iter().min_by_key(ties))?;
        let (goal, name) = (rival.goal(), part_name(part));
        if strength == 1 {
            let words = match stray {
                Some(_) => format!("For a step towards {goal}, take a vertex out of part {name}."),
                None => format!("For a step towards {goal}, paint another vertex. {}", self.description.play.advice),
            };
            return Some(Aside::new(Sentence::default().text(words), Vec::new()));
        }
        let is_member = |other: VertexId| played.binary_search(&Piece::Painted(part, other)).is_ok();
        let mut named: Vec<VertexId> = graph.vertices().filter(|&other| is_member(other) == stray.is_some()).collect();
        named.order_by_key(|&other| (other != vertex, graph.degree(other).abs_diff(graph.degree(vertex))));
        named.truncate(if strength < STRONGEST_HINT { 1 + DECOYS } else { 1 });
        named.sort_unstable();
        let (verb, place) = if stray.is_some() { ("Take", "out of") } else { ("Paint", "into") };
        let pieces: Vec<Piece> = named.iter().copied().map(Piece::Vertex).collect();
        let opening = Sentence::default().text(format!("{verb} {}", if named.len() > 1 { "one of " } else { "" }));
        let ending = format!(" {place} part {name}: that is a step towards {goal}.");
        let sentence = opening.pieces(&pieces, self.graph).text(ending);
        Some(Aside::new(sentence, vec![Mark::new(Role::Focus, "the hint", &named)]))
    }
}
