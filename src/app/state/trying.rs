//! Answering by hand: the viewer's move, and what the picture and a link show of it.

mod game;
mod judging;

use game::Game;
use judging::Judge;
use leptos::prelude::*;
use tightknit::answer::{Mark, Piece, Role, STRONGEST_HINT};
use tightknit::graph::VertexId;
use tightknit::link::Mode;
use tightknit::number::Number;
use tightknit::order::Ordered;
use tightknit::question::Pieces;

use super::State;

#[derive(Clone, Copy)]
pub struct Trier {
    game: RwSignal<Game>,
    judge: Judge,
    /// The part that a click paints a vertex into.
    pub brush: RwSignal<u32>,
}

impl Trier {
    pub(super) fn new() -> Self {
        Self { game: RwSignal::default(), judge: Judge::new(), brush: RwSignal::new(0) }
    }

    /// How strong a hint is asked for; 0 for none.
    pub fn hint(self) -> u8 {
        self.game.read().hint
    }

    pub fn is_revealed(self) -> bool {
        self.game.read().is_revealed
    }

    /// The viewer's best value on this very question, and the move that reached it.
    pub fn best(self) -> Option<(Number, Vec<Piece>)> {
        self.game.read().best.clone()
    }

    /// Whether a change of the move can be undone, or else redone.
    pub fn can_travel(self, is_back: bool) -> bool {
        self.game.read().can_travel(is_back)
    }
}

impl State {
    pub fn is_trying(self) -> bool {
        self.mode.get() == Mode::Try
    }

    /// Whether nothing may give the solver's answer away.
    pub fn hides_answer(self) -> bool {
        self.is_trying() && !self.trier.is_revealed()
    }

    /// The pieces of the move, in rising order.
    pub fn played(self) -> Vec<Piece> {
        let game = self.trier.game.read();
        if game.is_on(&self.graph.read()) { game.played.clone() } else { Vec::new() }
    }

    /// The move as it is drawn.
    pub fn played_mark(self) -> Option<Mark> {
        let description = self.description.read();
        let play = &description.as_ref()?.play;
        Some(Mark::of_pieces(play.pieces.role(), &*play.label, &self.played()))
    }

    /// What a move is made of.
    pub fn pieces(self) -> Option<Pieces> {
        Some(self.description.read().as_ref()?.play.pieces)
    }

    /// What choosing this vertex puts into the move.
    pub fn piece_of(self, vertex: VertexId) -> Piece {
        if self.paints() { Piece::Painted(self.trier.brush.get(), vertex) } else { Piece::Vertex(vertex) }
    }

    pub fn paints(self) -> bool {
        self.is_trying() && matches!(self.pieces(), Some(Pieces::Parts { .. }))
    }

    /// How many parts there are to paint with: always one more than is in use.
    pub fn brush_count(self) -> u32 {
        let last = self.played().last().and_then(|piece| piece.painted()).map_or(0, |(part, _)| part);
        (last + 2).max(self.trier.brush.get() + 1)
    }

    /// Makes these pieces the move, in one step to undo.
    pub fn play(self, pieces: Vec<Piece>) {
        self.change_game(|game| game.play(pieces, self.document.get_untracked()));
    }

    /// Adds pieces to the move, or takes them out if it has them all. Tells whether they were added.
    pub fn toggle_played(self, pieces: &[Piece]) -> bool {
        let (mut played, is_added) = toggled(untrack(|| self.played()), pieces);
        if is_added && untrack(|| self.pieces()) == Some(Pieces::Parts { may_overlap: false }) {
            // New paint covers the old.
            let brush = self.trier.brush.get_untracked();
            let is_covered = |(part, vertex)| part != brush && pieces.contains(&Piece::Painted(brush, vertex));
            played.retain(|piece| !piece.painted().is_some_and(is_covered));
        }
        if let Some(kind) = untrack(|| self.pieces()).filter(|kind| kind.are_arcs()) {
            // The repeats that are left of an arc close ranks.
            played = kind.field(&played).pieces();
        }
        self.play(played);
        is_added
    }

    /// Chooses each arc once more, or takes it back whole if that would change nothing. Tells whether any was added.
    pub fn repeat_played(self, kind: Pieces, pieces: &[Piece]) -> bool {
        let (mut arcs, mut is_added) = (kind.field(&untrack(|| self.played())).arcs().to_vec(), false);
        for arc in pieces.iter().filter_map(|piece| piece.pair()) {
            if arcs.iter().filter(|&&own| own == arc).count() < kind.most_repeats(arc, &self.graph.read_untracked()) {
                arcs.insert(arcs.partition_point(|&own| own < arc), arc);
                is_added = true;
            } else {
                arcs.retain(|&own| own != arc);
            }
        }
        self.play(Piece::of_arcs(&arcs));
        is_added
    }

    /// Empties the move, and hides the answer again.
    pub fn start_again(self) {
        self.play(Vec::new());
        self.trier.brush.set(0);
        self.change_game(Game::withdraw_help);
    }

    /// Each hint on the same move is stronger than the last. The first one's general advice is given only once.
    pub fn ask_hint(self) {
        self.seek_answer();
        self.change_game(|game| {
            game.hint = (game.hint.max(u8::from(game.has_had_hint)) + 1).min(STRONGEST_HINT);
            game.has_had_hint = true;
        });
    }

    pub fn reveal(self, is_revealed: bool) {
        if is_revealed {
            self.seek_answer();
        }
        self.change_game(|game| (game.is_revealed, game.hint) = (is_revealed, 0));
    }

    /// Undoes or redoes the latest change, be it of the move or of the document. It never goes back beyond the start of
    /// the attempt, which would close the challenge.
    pub fn travel_in_attempt(self, is_back: bool) -> bool {
        let (document, mut has_moved, mut is_at_start) = (self.document.get_untracked(), false, false);
        self.change_game(|game| {
            (has_moved, is_at_start) = (game.travel(is_back, &document), game.starts_at(&document))
        });
        has_moved || if is_back { !is_at_start && self.undo() } else { self.redo() }
    }

    /// Starts the effects of this mode.
    pub(super) fn follow_attempt(self) {
        Effect::new(move || {
            let _ = (self.edition.get(), self.graph.read(), self.question.read());
            self.change_game(|_| {});
        });
        Effect::new(move || {
            self.description.track();
            untrack(|| self.read_attempt());
        });
        let is_trying = Memo::new(move |_| self.is_trying());
        Effect::new(move || {
            if is_trying.get() {
                self.change_game(|game| game.begin_at(self.document.get_untracked()));
            }
        });
        self.follow_judging();
    }

    /// All that the picture marks in this mode.
    pub(super) fn attempt_marks(self) -> Vec<Mark> {
        let mut marks = Vec::from_iter(self.played_mark().filter(|mark| !mark.vertices.is_empty()));
        marks.extend(self.judged_marks());
        // For a moment the reply to the last move may still hold a vertex that has just been deleted.
        marks.order_by_key(|mark| mark.role == Role::Deleted);
        marks.extend(self.asked_marks.get());
        marks
    }

    /// Takes up a link's `attempt`, once the link's document is in place. `None` starts afresh.
    pub(super) fn take_attempt(self, attempt: Option<String>) {
        self.trier.game.set(Game::default());
        self.trier.brush.set(0);
        self.change_game(|game| game.unread = attempt);
        untrack(|| self.read_attempt());
    }

    fn read_attempt(self) {
        let unread = self.trier.game.read().unread.clone();
        let (Some(pieces), Some(list)) = (self.pieces(), unread) else { return };
        let (played, flaw) = pieces.read(&list, &self.graph.read());
        if let Some(cause) = flaw {
            self.error.set(Some(format!("Part of the link's attempt was left out: {cause}.")));
        }
        self.change_game(|game| (game.played, game.unread) = (played, None));
    }

    /// The `attempt` of a link to what is on screen.
    pub(super) fn give_attempt(self) -> Option<String> {
        let played = self.played();
        match self.pieces().filter(|_| !played.is_empty()) {
            Some(pieces) => Some(pieces.write(&played, &self.graph.read())),
            None => self.trier.game.read().unread.clone(),
        }
    }

    /// Brings the game up to the document first, as the effect that does so may not have run yet.
    fn change_game(self, change: impl FnOnce(&mut Game)) {
        let (edition, document) = (self.edition.get_untracked(), self.document.get_untracked());
        self.trier.game.update(|game| {
            game.follow(edition, document);
            change(game);
        });
    }
}

/// A set in rising order with these items added, or taken out if it has them all; and whether they were added.
pub(super) fn toggled<Item: Copy + Ord>(mut set: Vec<Item>, items: &[Item]) -> (Vec<Item>, bool) {
    let mut items = items.to_vec();
    items.sort_unstable();
    let is_added = items.iter().any(|item| set.binary_search(item).is_err());
    set.retain(|item| items.binary_search(item).is_err());
    if is_added {
        set.extend(items);
        set.sort_unstable();
    }
    (set, is_added)
}
