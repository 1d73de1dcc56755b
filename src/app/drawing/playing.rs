//! Chooses vertices in the picture: those of the viewer's own answer, or the members to knock out.

use leptos::prelude::*;
use tightknit::answer::{Piece, part_name};
use tightknit::document::Selection;
use tightknit::graph::VertexId;

use super::{Editor, Tool};

impl Editor {
    /// The tool that the others give way to.
    pub(super) fn usual_tool(self) -> Tool {
        if self.state.is_trying() || self.state.prober.knocked.read().is_some() { Tool::Choose } else { Tool::Move }
    }

    pub(super) fn follow_playing(self) {
        let usual = Memo::new(move |_| self.usual_tool());
        Effect::new(move || {
            if usual.get() == Tool::Choose || self.tool.get_untracked() == Tool::Choose {
                self.state.select(Selection::default());
                untrack(|| self.choose(Tool::Move));
            }
        });
        let is_knocking = Memo::new(move |_| self.state.prober.knocked.read().is_some());
        Effect::new(move || {
            if is_knocking.get() {
                self.focus();
            }
        });
    }

    /// Whether keys and the clipboard must leave the graph alone. If so, it says why.
    pub(super) fn refuses_edit(self) -> bool {
        let refuses = self.tool.get_untracked() == Tool::Choose;
        if refuses {
            self.say("The graph stays as it is while you choose. Take Draw or Erase to change it.");
        }
        refuses
    }

    /// Chooses these vertices, or lets go of them if all are chosen already.
    pub(super) fn play(self, mut vertices: Vec<VertexId>) {
        if vertices.is_empty() {
            return self.say("Click a vertex, or step to one with . or , and press Enter.");
        }
        let pieces: Vec<Piece> = untrack(|| vertices.iter().map(|&vertex| self.state.piece_of(vertex)).collect());
        let part = pieces[0].painted().map(|(part, _)| format!(" for part {}", part_name(part))).unwrap_or_default();
        let deed = match untrack(|| self.state.is_trying()) {
            true if self.state.toggle_played(&pieces) => "Chose",
            true => "Took back",
            false => match self.state.toggle_knocked(&mut vertices) {
                Some(true) => "Knocked out",
                Some(false) => "Put back",
                None => return self.say("Only members of the group can be knocked out."),
            },
        };
        self.say(format!("{deed} {}{part}.", self.describe(&Selection::of_vertices(vertices))));
    }

    /// Takes the next part to paint with, or the one before.
    pub(super) fn step_brush(self, is_forward: bool) {
        let (brush, count) = (self.state.trier.brush, untrack(|| self.state.brush_count()));
        brush.set((brush.get_untracked() + if is_forward { 1 } else { count - 1 }) % count);
        self.say(format!("Painting part {}.", part_name(brush.get_untracked())));
    }

    pub(super) fn is_chosen(self, vertex: VertexId) -> bool {
        untrack(|| match self.state.is_trying() {
            true => self.state.played().contains(&self.state.piece_of(vertex)),
            false => self.state.prober.knocked.read().iter().any(|knocked| knocked.contains(&vertex)),
        })
    }
}
