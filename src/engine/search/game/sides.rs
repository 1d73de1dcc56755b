//! The two things that every search of a game needs: an opponent who replies, and a stage that shows what is found.

use super::Element;
use crate::search::story::{Phrase, Telling};
use crate::search::{Context, Search};

/// What the opponent maximises and the leader minimises.
pub type Harm = i64;

#[derive(Clone, Debug, Default)]
pub struct Reply {
    pub harm: Harm,
    pub picks: Vec<Element>,
    /// If the leader takes some more of these elements, the opponent can still do the harm less their losses.
    pub losses: Vec<(Element, Harm)>,
}

pub trait Opponent {
    fn best_reply(&mut self, taken: &[Element], context: &mut Context<'_>) -> Search<Reply>;
}

pub trait Stage {
    /// No reply to this plan does more harm than `guarantee`. The picks are a best reply if they reach it.
    fn offer(&mut self, guarantee: Harm, taken: &[Element], picks: &[Element], context: &mut Context<'_>);

    /// No plan allows less harm.
    fn prove(&self, harm: Harm, context: &mut Context<'_>);

    /// "fortify a–b"
    fn label(&self, element: Element) -> Phrase;

    /// These words over a picture of both moves.
    fn picture(&self, words: Phrase, taken: &[Element], picks: &[Element]) -> Telling;

    /// What a reply does: "makes the route 12 long".
    fn effect(&self, harm: Harm) -> String;
}

/// What the leader can pay for.
#[derive(Clone, Copy)]
pub struct Purse<'costs> {
    pub costs: &'costs [u64],
    pub budget: u64,
}

impl Purse<'_> {
    pub fn affords(self, elements: &[Element]) -> bool {
        elements.iter().map(|&element| self.costs[element as usize]).sum::<u64>() <= self.budget
    }
}
