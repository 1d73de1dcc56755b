//! How the answers of the knapsack games read, and the views that show their moves in order.

use super::Knapsack;
use super::check::moves;
use crate::answer::{Mark, Outcome, Presentation, Role, Sentence, Status, Tradeoff};
use crate::graph::VertexId;
use crate::number::Number;
use crate::problems::leading::{counted, staircase, view};

pub fn packing(game: &Knapsack, picks: &[VertexId]) -> Mark {
    let label =
        format!("packed: profit {}, weight {} of {}", game.profit(picks), game.room.costs.of(picks), game.room.limit);
    Mark::new(Role::Member, label, picks)
}

pub fn present(game: &Knapsack, outcome: &Outcome, before: Option<&Outcome>) -> Option<Presentation> {
    let ([fortified, deleted, picks], value) = (moves(outcome.solution.as_ref()?), outcome.value?);
    let (shields, removed) =
        (Mark::new(Role::Fortified, "fortified", fortified), Mark::new(Role::Deleted, "removed", deleted));
    let unharmed = before.filter(|own| own.status == Status::Optimal);
    let first = unharmed.and_then(|own| own.solution.as_ref()).map(|own| packing(game, own.vertices("picks")));
    let mut views = Vec::from_iter(first.map(|packed| view("Before", [packed])));
    let (unharmed, is_proven) = (unharmed.and_then(|own| own.value), outcome.status == Status::Optimal);
    let (listed, allowance, sentence, tradeoff) = match &game.defence {
        Some(defence) => {
            views.extend([view("Defend", [shields.clone()]), view("Attack", [shields.clone(), removed.clone()])]);
            let limit = if is_proven { "" } else { "at least " };
            let start = opening(&shields).text(format!(", the worst attack leaves a packing worth {limit}"));
            let steps =
                staircase("Profit after the worst attack, by defence budget", "fortify", (defence.limit, value));
            (
                shields.clone(),
                defence,
                start.bold(value),
                Tradeoff { floor: Number::whole(-1), ceiling: unharmed, ..steps },
            )
        }
        None => {
            let start = opening(&removed)
                .text(format!(", the best packing is worth {}", if is_proven { "" } else { "at most " }));
            let steps = staircase("Best packing, by attack budget", "budget", (game.attack.limit, value));
            (removed.clone(), &game.attack, start.bold(value), steps)
        }
    };
    views.push(view("After", [shields, removed, packing(game, picks)]));
    let former = unharmed.map(|former| format!("Unattacked it is worth {former}. ")).unwrap_or_default();
    let detail = format!("{former}Uses {} of a budget of {}.", allowance.costs.of(&listed.vertices), allowance.limit);
    Some(Presentation {
        sentence: sentence.text("."),
        detail: Sentence::default().text(detail),
        listed: Some(listed),
        views,
        tradeoff: Some(tradeoff),
        ..Presentation::default()
    })
}

fn opening(chosen: &Mark) -> Sentence {
    match chosen.vertices.len() {
        0 => Sentence::default().text("With nothing"),
        count => Sentence::default().text("With ").bold(counted(count, "item", "items")),
    }
    .text(format!(" {}", chosen.label))
}
