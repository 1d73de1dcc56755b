//! Hints for any problem whose move is a set of vertices or edges.
//!
//! Each is about one change that brings the move nearer to a best answer, so following them ends at one. Other best
//! answers may differ, so no hint says that a piece must, or cannot, be chosen.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::Run;
use super::judging::Rival;
use crate::answer::{Aside, Mark, Outcome, Piece, Role, STRONGEST_HINT, Sentence, Standing, Status, Worth};
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::problems::within_work;
use crate::question::Pieces;

/// Work for scoring the changes that a hint chooses among.
const HINT_WORK: u64 = 200_000_000;
/// The second hint hides its piece among so many others.
const DECOYS: usize = 2;

/// A piece to put into the move or take out of it, and what the move is then worth.
#[derive(Clone, Copy)]
struct Change {
    piece: Piece,
    worth: Worth,
}

impl Run<'_> {
    pub(super) fn hint(
        &self,
        played: &[Piece],
        worth: Worth,
        suspects: &[VertexId],
        known: &Outcome,
        strength: u8,
    ) -> Aside {
        let (sense, say) = (self.description.sense, |words: &str| Aside::new(Sentence::default().text(words), vec![]));
        if let Standing::Optimal(_) = worth.standing(sense, Some(known)) {
            return say("You need no hint: your answer is optimal.");
        }
        let Some(rival) = self.rival(known, played) else {
            return say(match known.status {
                Status::Infeasible if strength == 1 => "Ask yourself whether any answer at all could be valid.",
                Status::Infeasible => "No valid answer exists. Can you see why? Reveal tells you.",
                _ => "The solver has found no answer so far, so it has no hint to give.",
            });
        };
        let is_behind = worth.assured(sense).is_none_or(|value| sense.prefers(rival.value, value));
        let hint = is_behind.then(|| match self.paints() {
            true => self.hint_at_paint(played, suspects, &rival, strength),
            false if self.description.play.pieces == Pieces::Values => self.hint_at_value(played, &rival, strength),
            false => Some(self.tell_of(self.next_change(played, suspects, &rival)?, played, worth, &rival, strength)),
        });
        hint.flatten().unwrap_or_else(|| {
            say("Yours is at least as good as the best found so far, which is not proved to be the optimum.")
        })
    }

    fn hint_at_value(&self, played: &[Piece], rival: &Rival, strength: u8) -> Option<Aside> {
        let place = rival.pieces.iter().position(|&piece| !holds(played, piece))?;
        let name = if rival.pieces.len() == 1 { "x".into() } else { format!("x{}", place + 1) };
        let (value, own) = (rival.pieces[place].value()?, played.get(place).and_then(|piece| piece.value()));
        let words = match own {
            _ if strength == 1 => self.description.play.advice.clone(),
            Some(own) if strength < STRONGEST_HINT => format!(
                "For a step towards {}, make {name} {}.",
                rival.goal(),
                if own < value { "larger" } else { "smaller" }
            ),
            _ => format!("Set {name} to {value}: that is a step towards {}.", rival.goal()),
        };
        Some(Aside::new(Sentence::default().text(words), Vec::new()))
    }

    /// A change that matches the rival at once, by any set; or else the most rewarding one towards the rival's set.
    fn next_change(&self, played: &[Piece], suspects: &[VertexId], rival: &Rival) -> Option<Change> {
        let (sense, graph) = (self.description.sense, self.graph.compact());
        let suspects: FxHashSet<VertexId> = suspects.iter().copied().collect();
        let differs = |piece: Piece| holds(played, piece) != holds(&rival.pieces, piece);
        let is_suspect = |piece: Piece| piece.vertices().all(|vertex| suspects.contains(&vertex));
        let mut order = self.all_pieces(played);
        order.order_by_key(|&piece| Reverse((differs(piece), is_suspect(piece), self.degree(piece))));
        let mut best = Change { piece: order.first().copied().filter(|&piece| differs(piece))?, worth: Worth::Unknown };
        // When the work runs out, the best change so far stands.
        within_work(HINT_WORK, |context| {
            for piece in order {
                context.spend(20 * (graph.vertex_count() + graph.edge_count()))?;
                let changed = self.description.play.pieces.field(&changed(played, piece));
                let worth = self.problem.score(self.graph, &changed, context)?.worth;
                let Some(value) = worth.assured(sense) else { continue };
                if !sense.prefers(rival.value, value) {
                    best = Change { piece, worth };
                    break;
                }
                if differs(piece) && best.worth.assured(sense).is_none_or(|best| sense.prefers(value, best)) {
                    best = Change { piece, worth };
                }
            }
            Ok(())
        });
        Some(best)
    }

    fn tell_of(&self, change: Change, played: &[Piece], worth: Worth, rival: &Rival, strength: u8) -> Aside {
        let (sense, play, is_taken) = (self.description.sense, &self.description.play, holds(played, change.piece));
        let verb = if is_taken { &play.take } else { &play.put };
        let goal = rival.goal();
        if strength == 1 {
            let is_worse = worth.ends(sense).is_some_and(|(_, at_best)| sense.prefers(rival.value, at_best));
            let opening = if is_worse { "You can do better. " } else { "" };
            let advice = if is_taken { "" } else { &play.advice };
            let noun = if change.piece.pair().is_some() { "an edge" } else { "a vertex" };
            let words = format!("{opening}For a step towards {goal}, {} {noun}. {advice}", verb.to_lowercase());
            return Aside::new(Sentence::default().text(words.trim_end()), Vec::new());
        }
        let named =
            if strength < STRONGEST_HINT { self.among_decoys(change.piece, played) } else { vec![change.piece] };
        let words = match (worth.assured(sense), change.worth.assured(sense)) {
            _ if named.len() > 1 => {
                format!("Look at @. The next step towards {goal} is to {} one of them.", verb.to_lowercase())
            }
            (_, Some(after)) if !sense.prefers(rival.value, after) => format!("{verb} @: that reaches {goal}."),
            (Some(before), Some(after)) if sense.prefers(before, after) => {
                format!("{verb} @: that is a step towards {goal}, though your score gets worse at first.")
            }
            (None, Some(_)) if worth == Worth::Invalid => {
                format!("{verb} @: that makes your answer valid, and is a step towards {goal}.")
            }
            _ => format!("{verb} @: that is a step towards {goal}."),
        };
        let (before, after) = words.split_once('@').unwrap_or_default();
        let sentence = Sentence::default().text(before).pieces(&named, self.graph).text(after);
        Aside::new(sentence, vec![Mark::of_pieces(Role::Focus, "the hint", &named)])
    }

    /// The piece, and others on its side of the move whose degrees are most like its own.
    fn among_decoys(&self, piece: Piece, played: &[Piece]) -> Vec<Piece> {
        let mut named = self.all_pieces(played);
        named.retain(|&other| holds(played, other) == holds(played, piece));
        named.order_by_key(|&other| (other != piece, self.degree(other).abs_diff(self.degree(piece))));
        named.truncate(1 + DECOYS);
        named.sort_unstable();
        named
    }

    /// All that a move may hold, and whatever else this one does.
    fn all_pieces(&self, played: &[Piece]) -> Vec<Piece> {
        let graph = self.graph.compact();
        let mut all: Vec<Piece> = match self.description.play.pieces {
            Pieces::Vertices(_) | Pieces::Parts { .. } => graph.vertices().map(Piece::Vertex).collect(),
            Pieces::Values => Vec::new(),
            Pieces::Edges | Pieces::Pairings => graph.pairs().map(Piece::Edge).collect(),
            Pieces::NewEdges => self.problem.candidates().into_iter().map(Piece::Edge).collect(),
            Pieces::Hits | Pieces::Shields => return self.arcs_to_change(played),
        };
        all.extend(played);
        all.sort_unstable();
        all.dedup();
        all
    }

    /// For each arc, its next repeat and the last one that the move holds.
    fn arcs_to_change(&self, played: &[Piece]) -> Vec<Piece> {
        let (kind, mut all) = (self.description.play.pieces, Vec::new());
        let both_ways = self.graph.compact().pairs().flat_map(|(first, second)| [(first, second), (second, first)]);
        for arc in both_ways {
            let count = (0..).find(|&before| !holds(played, Piece::Arc(arc, before))).unwrap_or_default();
            all.extend((count.max(1) - 1..=count).map(|before| Piece::Arc(arc, before)));
        }
        all.retain(|&piece| kind.admit(piece, self.graph));
        all.sort_unstable();
        all
    }

    fn degree(&self, piece: Piece) -> usize {
        piece.vertices().map(|vertex| self.graph.compact().degree(vertex)).sum()
    }
}

fn holds(pieces: &[Piece], piece: Piece) -> bool {
    pieces.binary_search(&piece).is_ok()
}

fn changed(played: &[Piece], piece: Piece) -> Vec<Piece> {
    let mut pieces = played.to_vec();
    match pieces.binary_search(&piece) {
        Ok(place) => _ = pieces.remove(place),
        Err(place) => pieces.insert(place, piece),
    }
    pieces
}
