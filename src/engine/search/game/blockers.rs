//! The x-space method of Tanınmış, Aras and Altınel. A better plan must take something that each reply so far depends
//! on. So it seeks a plan that does, asks the follower, and goes on until there is none. It has no bound before then.

use super::{Element, Game, Harm, Opponent, Position, Purse, Stage};
use crate::answer::StepKind;
use crate::search::story::Phrase;
use crate::search::{Context, Search};

/// It ends without a proof rather than hold more elements than this.
const MOST_HELD: usize = 30_000_000;

/// The search for a plan that takes an element of each set.
struct Blocking<'run> {
    sets: &'run [Vec<Element>],
    found: Option<Vec<Element>>,
    demand: Vec<u32>,
}

pub fn by_blockers(
    opponent: &mut impl Opponent,
    stage: &mut dyn Stage,
    purse: Purse<'_>,
    context: &mut Context<'_>,
) -> Search {
    let (mut sets, mut plan, mut best, mut held) = (Vec::new(), Vec::new(), Harm::MAX, 0);
    while held <= MOST_HELD {
        let reply = context.quietly(|context| opponent.best_reply(&plan, context))?;
        if reply.harm < best {
            best = reply.harm;
            stage.offer(best, &plan, &reply.picks, context);
        }
        context.tell_cuts(1, || {
            let words = format!("The best reply {}. Every later plan must spoil it.", stage.effect(reply.harm));
            stage.picture(Phrase::new(words, &[]), &plan, &reply.picks)
        });
        held += 4 + reply.losses.len();
        sets.push(reply.losses.iter().filter(|loss| loss.1 > 0).map(|&(element, _)| element).collect());
        let mut blocking = Blocking { sets: &sets, found: None, demand: vec![0; purse.costs.len()] };
        context.quietly(|context| Position::new(purse).explore(&mut blocking, context))?;
        let Some(next) = blocking.found else {
            let words = "No plan within the budget spoils all the replies so far, so none is better than the best.";
            context.tell(StepKind::Prune, || stage.picture(Phrase::new(words, &[]), &[], &[]));
            stage.prove(best, context);
            break;
        };
        plan = next;
    }
    Ok(())
}

/// Its first dive is the paper's greedy search, and the rest stands in for the integer program.
impl Game for Blocking<'_> {
    fn examine(&mut self, position: &Position, context: &mut Context<'_>) -> Search<Option<Element>> {
        if self.found.is_some() {
            return Ok(None);
        }
        let mut fewest: Option<(usize, &Vec<Element>)> = None;
        self.demand.fill(0);
        context.spend(self.demand.len() / 4)?;
        for set in self.sets.iter().rev() {
            context.spend(10 + 2 * set.len())?;
            if !set.iter().any(|&element| position.is_taken(element)) {
                let open = set.iter().filter(|&&element| position.is_open(element));
                let count = open.inspect(|&&element| self.demand[element as usize] += 1).count();
                if count == 0 {
                    return Ok(None);
                }
                fewest = fewest.filter(|fewest| fewest.0 <= count).or(Some((count, set)));
            }
        }
        self.found = fewest.is_none().then(|| position.taken.clone());
        let open = fewest.into_iter().flat_map(|(_, set)| set).filter(|&&element| position.is_open(element));
        Ok(open.max_by_key(|&&element| self.demand[element as usize]).copied())
    }

    fn label(&self, _: Element) -> Phrase {
        Phrase::default()
    }
}
