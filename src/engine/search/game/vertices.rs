//! The stage of a game whose elements are vertices.

use super::{Element, Harm, Stage};
use crate::answer::Role;
use crate::number::Number;
use crate::search::Context;
use crate::search::story::{Choice, Phrase, Telling};

/// A plan, what it guarantees, and the reply that is known. That is a best one if it reaches the guarantee.
pub struct Finding<'run> {
    pub guarantee: Number,
    pub taken: &'run [Element],
    pub picks: &'run [Element],
}

pub struct VertexStage<'run> {
    /// What the leader does to a vertex.
    pub choice: Choice,
    /// How the reply is drawn, and its words in the legend.
    pub reply: (Role, &'static str),
    /// What a harm of 1 is to the user. It is negative if the leader maximises.
    pub unit: Number,
    /// What a reply does, with `#` for the number: "reaches # on average".
    pub effect: &'static str,
    pub offer: &'run mut dyn FnMut(Finding<'_>, &mut Context<'_>),
}

impl Stage for VertexStage<'_> {
    fn offer(&mut self, guarantee: Harm, taken: &[Element], picks: &[Element], context: &mut Context<'_>) {
        (self.offer)(Finding { guarantee: Number::whole(guarantee) * self.unit, taken, picks }, context);
    }

    fn prove(&self, harm: Harm, context: &mut Context<'_>) {
        context.prove(Number::whole(harm) * self.unit);
    }

    fn label(&self, element: Element) -> Phrase {
        self.choice.turn(element, true)
    }

    fn picture(&self, words: Phrase, taken: &[Element], picks: &[Element]) -> Telling {
        Telling::from(words).mark(self.choice.role, self.choice.taken, taken).mark(self.reply.0, self.reply.1, picks)
    }

    fn effect(&self, harm: Harm) -> String {
        self.effect.replace('#', &((harm as f64 * self.unit.to_f64() * 1e3).round() / 1e3 + 0.0).to_string())
    }
}
