//! The tree of the games in which a leader takes some elements within a budget and a follower replies.
//!
//! A plan that is to beat the best one must spoil every reply that is too good. So a node takes an element of such a
//! reply, and once that branch is done, bars the element and looks again.

mod blockers;
mod cuts;
mod fortress;
mod ladder;
mod removal;
mod sides;
mod vertices;

pub use blockers::by_blockers;
pub use cuts::by_cuts;
pub use fortress::{Siege, fortify};
pub use ladder::{Ladder, climb};
pub use removal::{Follower, first_plan, interdict};
pub use sides::{Harm, Opponent, Purse, Reply, Stage};
pub use vertices::{Finding, VertexStage};

use super::story::Phrase;
use super::{Context, Search};

pub type Element = u32;

pub trait Game {
    /// Keeps the position's plan if it is a better one. Returns an open element to branch on, or `None` if no plan
    /// that adds open elements can be better.
    fn examine(&mut self, position: &Position, context: &mut Context<'_>) -> Search<Option<Element>>;

    /// Names the branch that takes the element.
    fn label(&self, element: Element) -> Phrase;

    /// Elements that no plan need take once it does without this one.
    fn lesser(&self, _element: Element) -> &[Element] {
        &[]
    }
}

pub struct Position {
    /// In the order of taking. An element may be taken again, if the game says so.
    pub taken: Vec<Element>,
    /// How often each element is taken.
    pub counts: Vec<u32>,
    /// What is left of the budget.
    pub left: u64,
    /// Whether the plan is a new one, and not one that is examined again with more barred.
    pub is_new: bool,
    costs: Vec<u64>,
    is_barred: Vec<bool>,
}

impl Position {
    pub fn new(Purse { costs, budget }: Purse<'_>) -> Self {
        let (counts, is_barred) = (vec![0; costs.len()], vec![false; costs.len()]);
        Self { taken: Vec::new(), counts, left: budget, is_new: true, costs: costs.to_vec(), is_barred }
    }

    /// Whether plans below this node may take it.
    #[inline]
    pub fn is_open(&self, element: Element) -> bool {
        !self.is_barred[element as usize] && self.cost(element) <= self.left
    }

    #[inline]
    pub fn is_taken(&self, element: Element) -> bool {
        self.counts[element as usize] > 0
    }

    #[inline]
    pub fn cost(&self, element: Element) -> u64 {
        self.costs[element as usize]
    }

    pub fn take(&mut self, element: Element) {
        self.taken.push(element);
        self.counts[element as usize] += 1;
        (self.left, self.is_new) = (self.left - self.cost(element), true);
    }

    pub fn bar(&mut self, element: Element) {
        self.is_barred[element as usize] = true;
    }

    /// Searches all plans that begin with this one, depth first.
    pub fn explore(mut self, game: &mut impl Game, context: &mut Context<'_>) -> Search {
        let (root, mut barred, mut above) = (context.place(), Vec::new(), Vec::new());
        let explored = loop {
            match game.examine(&self, context) {
                Ok(Some(element)) => {
                    above.push((element, barred.len(), context.place()));
                    context.descend(context.place(), || game.label(element));
                    self.take(element);
                }
                Ok(None) => {
                    let Some((element, mark, place)) = above.pop() else { break Ok(()) };
                    context.resume(place);
                    self.taken.pop();
                    self.counts[element as usize] -= 1;
                    (self.left, self.is_new) = (self.left + self.cost(element), false);
                    barred.drain(mark..).for_each(|other: Element| self.is_barred[other as usize] = false);
                    let all = game.lesser(element).iter().chain([&element]);
                    barred.extend(all.filter(|&&other| !std::mem::replace(&mut self.is_barred[other as usize], true)));
                }
                Err(stopped) => break Err(stopped),
            }
        };
        context.resume(root);
        explored
    }
}
