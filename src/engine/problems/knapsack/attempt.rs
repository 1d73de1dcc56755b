//! Lets a person remove or fortify items, and replies to the move.

use super::search::{Attacker, Packer};
use super::{Allowance, Knapsack, present};
use crate::answer::{Mark, Role, Score};
use crate::graph::VertexId;
use crate::number::Number;
use crate::problems::leading::{REPLY_WORK, counted, refused, reply_in_time, scored};
use crate::search::game::{Follower, Opponent};
use crate::search::{Context, Search};

fn in_words(allowance: &Allowance) -> String {
    match allowance.costs.are_all_one() {
        true => format!("at most {}", counted(allowance.units() as usize, "item", "items")),
        false => format!("items that cost at most {}", allowance.limit),
    }
}

pub fn task(game: &Knapsack) -> String {
    let (attack, capacity) = (in_words(&game.attack), game.room.limit);
    match &game.defence {
        Some(defence) => format!(
            "Fortify {}, to keep the best packing of weight {capacity} valuable. An attacker then removes {attack}.",
            in_words(defence)
        ),
        None => {
            format!("Remove {attack}, so that the best packing of weight {capacity} is worth as little as possible.")
        }
    }
}

pub fn score(game: &Knapsack, played: &[VertexId], context: &mut Context<'_>) -> Search<Score> {
    let allowance = game.defence.as_ref().unwrap_or(&game.attack);
    if !allowance.allows(played) {
        let words = format!("Your items cost {}, and the budget is {}.", allowance.costs.of(played), allowance.limit);
        return Ok(refused(words, played));
    }
    let mut packer = Packer::new(&game.items);
    if game.defence.is_none() {
        let (reply, ceiling) = reply_in_time(&mut packer, played, context)?;
        let (range, marks) =
            ([reply.harm, ceiling].map(|units| game.number(units as u64)), vec![present::packing(game, &reply.picks)]);
        return Ok(scored(range, game.solution(&[], played, &reply.picks), "The best packing is then worth", marks));
    }
    let mut attacker = Attacker { packer: Packer::new(&game.items), budget: game.attack.units() };
    let Some(attack) = context.limited(REPLY_WORK, |context| attacker.best_reply(played, context))? else {
        // No attack can touch a packing of fortified items.
        let exposed = Vec::from_iter(
            (0..game.items.profits.len() as VertexId).filter(|item| played.binary_search(item).is_err()),
        );
        let (safe, ceiling) = (packer.rough_reply(&exposed, context)?.0.picks, packer.rough_reply(&[], context)?.1);
        let range: [Number; 2] = [game.profit(&safe), game.number(ceiling as u64)];
        return Ok(scored(range, game.solution(played, &[], &safe), "The worst attack leaves", Vec::new()));
    };
    let picks = packer.best_reply(&attack.picks, context)?.picks;
    let marks = vec![Mark::new(Role::Deleted, "a worst attack", &attack.picks), present::packing(game, &picks)];
    Ok(scored(
        [game.profit(&picks); 2],
        game.solution(played, &attack.picks, &picks),
        "The worst attack leaves a packing worth",
        marks,
    ))
}
