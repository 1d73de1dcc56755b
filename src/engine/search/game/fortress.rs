//! Fortification: a defender shields some elements, and an attacker then does the most harm with the others.
//!
//! A better defence must shield an element of every attack that does as much harm as the best defence allows. Attacks
//! are kept in a pool, and cut down to the elements that they need.

use super::{Element, Game, Harm, Ladder, Opponent, Position, Purse, Reply, Stage, climb};
use crate::answer::StepKind;
use crate::order::Ordered;
use crate::search::story::Phrase;
use crate::search::{Context, Search};

/// The pool forgets its older half beyond so many attacks.
const LARGEST_POOL: usize = 200_000;

/// The attacker's side of a game. A subset of an attack is an attack, and does no more harm.
pub trait Siege: Opponent {
    fn harm(&mut self, attack: &[Element], context: &mut Context<'_>) -> Search<Harm>;

    /// Any attack that does so much harm without the fortified elements, if there is one.
    fn attack(&mut self, fortified: &[Element], harm: Harm, context: &mut Context<'_>) -> Search<Option<Vec<Element>>>;
}

struct Attack {
    elements: Vec<Element>,
    harm: Harm,
    /// No element can be left out if the harm is to reach this.
    minimal_for: Harm,
}

struct Fortress<'run, Attacker> {
    siege: &'run mut Attacker,
    stage: &'run mut dyn Stage,
    purse: Purse<'run>,
    pool: Vec<Attack>,
    /// For each node from the root down, the pool's attacks that it does not stop, and how many have been looked at.
    threats: Vec<(Vec<u32>, usize)>,
    is_claimed: Vec<bool>,
    lower: Harm,
    upper: Harm,
    level: Harm,
}

pub fn fortify(siege: &mut impl Siege, stage: &mut dyn Stage, purse: Purse<'_>, context: &mut Context<'_>) -> Search {
    let lower = siege.harm(&[], context)?;
    stage.prove(lower, context);
    let Reply { harm: upper, picks, .. } = context.quietly(|context| siege.best_reply(&[], context))?;
    stage.offer(upper, &[], &picks, context);
    let pool = vec![Attack { elements: picks, harm: upper, minimal_for: Harm::MAX }];
    let (threats, is_claimed) = (Vec::new(), vec![false; purse.costs.len()]);
    climb(&mut Fortress { siege, stage, purse, pool, threats, is_claimed, lower, upper, level: upper }, context)
}

impl<Attacker: Siege> Ladder for Fortress<'_, Attacker> {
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

impl<Attacker: Siege> Game for Fortress<'_, Attacker> {
    fn examine(&mut self, position: &Position, context: &mut Context<'_>) -> Search<Option<Element>> {
        while self.lower < self.level {
            let threats = self.threats_to(position, context)?;
            let Some(&first) = threats.first() else {
                self.seek_attack(position, context)?;
                continue;
            };
            if self.shrink(first as usize, context)? {
                continue;
            }
            let (is_lost, attack) = (self.are_too_many(&threats, position), &self.pool[first as usize]);
            let open = attack.elements.iter().copied().filter(|&element| position.is_open(element));
            let shared = |element: &Element| {
                threats.iter().filter(|&&other| self.pool[other as usize].elements.contains(element)).count()
            };
            let chosen = open.filter(|_| !is_lost).max_by_key(shared);
            context.tell(if chosen.is_some() { StepKind::Found } else { StepKind::Prune }, || {
                let verdict = match (chosen, attack.elements.iter().any(|&element| position.is_open(element))) {
                    (Some(_), _) => "A better defence must shield a part of it.",
                    (None, true) => "With the others that are known, it is too much for what is left to shield with.",
                    (None, false) => "This branch can shield no part of it, and so ends.",
                };
                let words = format!("This attack {}. {verdict}", self.stage.effect(attack.harm));
                self.stage.picture(Phrase::new(words, &[]), &position.taken, &attack.elements)
            });
            return Ok(chosen);
        }
        Ok(None)
    }

    fn label(&self, element: Element) -> Phrase {
        self.stage.label(element)
    }
}

impl<Attacker: Siege> Fortress<'_, Attacker> {
    /// The known attacks that this defence must still stop, those with the fewest open elements first.
    #[inline(never)]
    fn threats_to(&mut self, position: &Position, context: &mut Context<'_>) -> Search<Vec<u32>> {
        let depth = position.taken.len();
        self.threats.truncate(depth + usize::from(!position.is_new));
        let inherited = self.threats.last().cloned().unwrap_or_default();
        self.threats.resize(depth + 1, inherited);
        let (threats, seen) = &mut self.threats[depth];
        threats.extend(std::mem::replace(seen, self.pool.len()) as u32..self.pool.len() as u32);
        context.spend(200 + 25 * threats.len())?;
        threats.retain(|&index| {
            let Attack { elements, harm, .. } = &self.pool[index as usize];
            *harm >= self.level && !elements.iter().any(|&element| position.is_taken(element))
        });
        let open =
            |&index: &u32| self.pool[index as usize].elements.iter().filter(|&&own| position.is_open(own)).count();
        let mut sorted = threats.clone();
        sorted.order_by_key(open);
        Ok(sorted)
    }

    /// Whether attacks with no open element in common cost more to stop than is left.
    fn are_too_many(&mut self, threats: &[u32], position: &Position) -> bool {
        let open = |index: u32| self.pool[index as usize].elements.iter().copied().filter(|&own| position.is_open(own));
        let (mut needed, mut claimed) = (0_u64, Vec::new());
        for &index in threats {
            if needed <= position.left && !open(index).any(|element| self.is_claimed[element as usize]) {
                needed =
                    needed.saturating_add(open(index).map(|element| position.cost(element)).min().unwrap_or(u64::MAX));
                open(index).for_each(|element| self.is_claimed[element as usize] = true);
                claimed.extend(open(index));
            }
        }
        claimed.into_iter().for_each(|element| self.is_claimed[element as usize] = false);
        needed > position.left
    }

    /// Adds an attack that reaches the level. If there is none, the defence is a better one, and lowers the level.
    fn seek_attack(&mut self, position: &Position, context: &mut Context<'_>) -> Search {
        let (siege, fortified) = (&mut *self.siege, &position.taken);
        let (harm, elements) = match context.quietly(|context| siege.attack(fortified, self.level, context))? {
            Some(attack) => (siege.harm(&attack, context)?, attack),
            None => {
                let Reply { harm, picks: attack, .. } =
                    context.quietly(|context| siege.best_reply(fortified, context))?;
                self.stage.offer(harm, fortified, &attack, context);
                (self.upper, self.level) = (harm, harm);
                (harm, attack)
            }
        };
        if self.pool.len() >= LARGEST_POOL {
            self.pool.drain(..LARGEST_POOL / 2);
            self.threats.fill(Default::default());
        }
        self.pool.push(Attack { elements, harm, minimal_for: Harm::MAX });
        Ok(())
    }

    /// Adds a copy of the attack without the elements that the level does not need. Returns whether there were any.
    fn shrink(&mut self, index: usize, context: &mut Context<'_>) -> Search<bool> {
        if self.pool[index].minimal_for <= self.level {
            return Ok(false);
        }
        let (mut elements, mut harm) = (self.pool[index].elements.clone(), self.pool[index].harm);
        for place in (0..elements.len()).rev() {
            let rest = [&elements[..place], &elements[place + 1..]].concat();
            let less = self.siege.harm(&rest, context)?;
            if less >= self.level {
                (elements, harm) = (rest, less);
            }
        }
        self.pool[index].minimal_for = self.level;
        let has_shrunk = elements.len() < self.pool[index].elements.len();
        self.pool.extend(has_shrunk.then_some(Attack { elements, harm, minimal_for: self.level }));
        Ok(has_shrunk)
    }
}
