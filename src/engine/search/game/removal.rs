//! Interdiction: a leader removes elements, and a follower then does the most with the others.
//!
//! Any reply that is too good will do at a node, so the follower is solved exactly only when quick means find none.
//! The node ends if the largest losses that the leader can still afford leave that reply too good.

use super::{Element, Game, Harm, Ladder, Opponent, Position, Purse, Reply, Stage, climb};
use crate::answer::StepKind;
use crate::order::Ordered;
use crate::search::story::Phrase;
use crate::search::{Context, Search};

/// A first plan takes at most so many elements one at a time, each after a new reply.
const MOST_ROUNDS: usize = 50;

pub trait Follower: Opponent {
    /// A quick reply, and what no reply passes.
    fn rough_reply(&mut self, taken: &[Element], context: &mut Context<'_>) -> Search<(Reply, Harm)>;

    /// A reply that does `level` harm or more, if possible one that is hard to spoil from here. Otherwise a best one.
    fn reply(&mut self, position: &Position, level: Harm, context: &mut Context<'_>) -> Search<Reply>;

    /// The elements that are at least as good to remove as this one, and the converse. Neither has cycles.
    fn greater(&self, _element: Element) -> &[Element] {
        &[]
    }

    fn lesser(&self, _element: Element) -> &[Element] {
        &[]
    }
}

struct Removal<'run, Replier> {
    follower: &'run mut Replier,
    stage: &'run mut dyn Stage,
    purse: Purse<'run>,
    lower: Harm,
    upper: Harm,
    level: Harm,
}

pub fn interdict(
    follower: &mut impl Follower,
    stage: &mut dyn Stage,
    purse: Purse<'_>,
    context: &mut Context<'_>,
) -> Search {
    stage.prove(0, context);
    // One more, so that the search ends with a plan whose best reply is known.
    let upper = first_plan(follower, stage, purse, context)? + 1;
    climb(&mut Removal { follower, stage, purse, lower: 0, upper, level: upper }, context)
}

/// Takes what costs the quick replies most, and returns what that guarantees.
pub fn first_plan(
    follower: &mut impl Follower,
    stage: &mut dyn Stage,
    purse: Purse<'_>,
    context: &mut Context<'_>,
) -> Search<Harm> {
    let (mut position, mut least, mut first) = (Position::new(purse), Harm::MAX, None);
    loop {
        let (reply, ceiling) = follower.rough_reply(&position.taken, context)?;
        if ceiling < least {
            least = ceiling;
            stage.offer(ceiling, &position.taken, &reply.picks, context);
        }
        let (before, targets) = (position.taken.len(), position.targets(&reply));
        for (element, _) in targets.into_iter().take(if before < MOST_ROUNDS { 1 } else { before }) {
            if position.is_open(element) {
                position.take(element);
            }
        }
        let first = first.get_or_insert_with(|| reply.clone());
        if position.taken.len() == before {
            stage.prove(left_of_both(first, &reply, purse), context);
            return Ok(least);
        }
    }
}

/// What no plan gets below: the mean of two replies, less the most that a plan can take off it.
fn left_of_both(first: &Reply, second: &Reply, purse: Purse<'_>) -> Harm {
    let mut losses = vec![0; purse.costs.len()];
    first.losses.iter().chain(&second.losses).for_each(|&(element, loss)| losses[element as usize] += loss);
    let (root, both) = (Position::new(purse), Reply { losses: (0..).zip(losses).collect(), ..Reply::default() });
    // The last unit allows for harms that were rounded.
    ((first.harm + second.harm - root.most_loss(&root.targets(&both))) / 2 - 1).max(0)
}

impl Position {
    /// The open elements that the reply would miss, the most loss for the cost first.
    pub fn targets(&self, reply: &Reply) -> Vec<(Element, Harm)> {
        let mut targets = reply.losses.clone();
        targets.retain(|&(element, loss)| loss > 0 && self.is_open(element));
        let rate = |&(element, loss): &(Element, Harm)| loss as f64 / self.cost(element) as f64;
        targets.order_by(|first, second| rate(second).total_cmp(&rate(first)));
        targets
    }

    /// The most that what is left can take off, if a part of an element costs its part.
    pub fn most_loss(&self, targets: &[(Element, Harm)]) -> Harm {
        let (mut left, mut total) = (self.left, 0);
        for &(element, loss) in targets {
            let cost = self.cost(element);
            if cost > left {
                return total + (loss as u128 * u128::from(left) / u128::from(cost)) as Harm + 1
                    - Harm::from(left == 0);
            }
            (left, total) = (left - cost, total + loss);
        }
        total
    }
}

impl<Replier: Follower> Ladder for Removal<'_, Replier> {
    fn bounds(&self) -> (Harm, Harm) {
        (self.lower, self.upper)
    }

    fn beat(&mut self, level: Harm, context: &mut Context<'_>) -> Search {
        self.level = level.min(self.upper);
        Position::new(self.purse).explore(self, context)
    }

    fn prove(&mut self, bound: Harm, context: &mut Context<'_>) {
        self.lower = self.lower.max(bound);
        self.stage.prove(self.lower, context);
    }
}

impl<Replier: Follower> Game for Removal<'_, Replier> {
    fn examine(&mut self, position: &Position, context: &mut Context<'_>) -> Search<Option<Element>> {
        if self.level <= self.lower {
            return Ok(None);
        }
        let reply = self.follower.reply(position, self.level, context)?;
        if reply.harm < self.level {
            (self.upper, self.level) = (reply.harm, reply.harm);
            self.stage.offer(reply.harm, &position.taken, &reply.picks, context);
        }
        context.spend(100 + 20 * reply.losses.len())?;
        let targets = position.targets(&reply);
        let has_ended = reply.harm - position.most_loss(&targets) >= self.level;
        context.tell(if has_ended { StepKind::Prune } else { StepKind::Found }, || {
            let verdict = match has_ended {
                false => "A better plan must spoil it.",
                true => "What this branch may still remove cannot spoil it enough, so the branch ends.",
            };
            let words = format!("The follower has a reply that {}. {verdict}", self.stage.effect(reply.harm));
            self.stage.picture(Phrase::new(words, &[]), &position.taken, &reply.picks)
        });
        let mut chosen = targets.first().map(|&(element, _)| element).filter(|_| !has_ended);
        let is_left = |&&other: &&Element| !position.is_taken(other) && position.is_open(other);
        while let Some(&greater) = chosen.and_then(|element| self.follower.greater(element).iter().find(is_left)) {
            chosen = Some(greater);
        }
        Ok(chosen)
    }

    fn label(&self, element: Element) -> Phrase {
        self.stage.label(element)
    }

    fn lesser(&self, element: Element) -> &[Element] {
        self.follower.lesser(element)
    }
}
