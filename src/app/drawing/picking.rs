//! Picks the vertices of a parameter in the picture.

use leptos::prelude::*;
use tightknit::document::Selection;
use tightknit::graph::VertexId;
use tightknit::question::Kind;

use super::{Editor, Tool};

impl Editor {
    /// Picking is a tool that the form takes up. It ends with its parameter or its document.
    pub(super) fn follow_picking(self) {
        let state = self.state;
        Effect::new(move || {
            if state.picking.read().is_some() {
                untrack(|| self.choose(Tool::Pick));
                self.focus();
            } else if self.tool.get_untracked() == Tool::Pick {
                untrack(|| self.choose(Tool::Move));
            }
        });
        let setting = Memo::new(move |_| (state.edition.get(), state.question.read().problem.clone()));
        Effect::watch(move || setting.get(), move |_, _, _| state.picking.set(None), false);
    }

    /// Adds these vertices, or takes them out if all of them are in already.
    pub(super) fn pick(self, vertices: Vec<VertexId>) {
        let Some(name) = self.state.picking.get_untracked() else { return };
        if vertices.is_empty() {
            return self.say("There is no vertex to pick. Click one, or step to one with . or ,");
        }
        let description = self.state.description.get_untracked();
        if description.is_some_and(|own| own.parameter(&name).is_some_and(|own| own.kind == Kind::Vertex)) {
            self.state.set_vertices(&name, &vertices[..1]);
            self.state.picking.set(None);
            return self.say(format!("The {name} is {}.", self.describe(&Selection::of_vertices(vec![vertices[0]]))));
        }
        let verb = if self.state.toggle_vertices(&name, &vertices) { "Added" } else { "Took out" };
        self.say(format!("{verb} {}.", self.describe(&Selection::of_vertices(vertices))));
    }
}
