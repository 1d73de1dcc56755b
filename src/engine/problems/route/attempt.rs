//! Lets a person lead a path game, and replies to the move.

use super::follower::{Reply, count};
use super::network::Asset;
use super::present::{counted, ends};
use super::{Game, Rules, search, solving};
use crate::answer::{Aside, Mark, Outcome, Role, Score, Sentence, Solution, Worth};
use crate::graph::{Graph, Pair};
use crate::question::Sense;
use crate::search::{Context, Search};

/// Work for the attacker's reply. It is below the limit on scoring, so that a range can still be given.
const ATTACK_WORK: u64 = 300_000_000;
/// Work for the best plan without chance.
const CONTEST_WORK: u64 = 200_000_000;

pub fn task(game: &Game) -> String {
    let (hits, improvements) = (counted(game.budget, "hit"), counted(game.improvements, "improvement"));
    let aim = format!("Place at most {hits} to make the shortest route from S to T as long as you can.");
    match game.rules {
        Rules::Interdiction if game.improvements == 0 => aim,
        Rules::Interdiction => format!("{aim} The traveller then makes up to {improvements}."),
        Rules::Frontier => format!("{aim} Your score is that against the strongest traveller, who has {improvements}."),
        Rules::Randomized { .. } => {
            format!("{aim} You play against plans without chance; Reveal tells what chance adds.")
        }
        Rules::Fortification { shields, .. } => {
            format!(
                "Fortify at most {}, to keep the route from S to T short after the worst {hits}.",
                counted(shields, "arc")
            )
        }
    }
}

pub fn score(game: &Game, graph: &Graph, played: &[Pair], context: &mut Context<'_>) -> Search<Score> {
    context.spend(game.roads.work(game.improvements))?;
    let (most, noun) =
        if let Rules::Fortification { shields, .. } = game.rules { (shields, "shield") } else { (game.budget, "hit") };
    let Some(assets) = game.roads.assets(played).ok().filter(|assets| assets.len() <= most) else {
        let sentence = Sentence::default().text("You have placed ").bold(counted(played.len(), noun));
        return Ok(Score::invalid(
            Aside::new(sentence.text(format!(", and the budget is {most}.")), game.with_ends([])),
            &[],
        ));
    };
    let mut score = match game.rules {
        Rules::Fortification { .. } => defence(game, graph, &assets, context)?,
        _ => attack(game, graph, &assets),
    };
    score.sentence = score.sentence.text(format!(" You have used {} of {}.", assets.len(), counted(most, noun)));
    Ok(score)
}

fn route_in_words(game: &Game, graph: &Graph, reply: &Reply, opening: Sentence) -> Sentence {
    match game.network().number(reply.length) {
        length if length.is_infinite() => opening.text(format!("No route is left {}.", ends(game, graph))),
        length => opening.text(format!("The shortest route {} has length ", ends(game, graph))).bold(length).text("."),
    }
}

fn attack(game: &Game, graph: &Graph, hits: &[Asset]) -> Score {
    let (network, reply) = (game.network(), game.roads.reply(hits, game.improvements));
    let mut sentence = route_in_words(game, graph, &reply, Sentence::default());
    if game.rules == Rules::Frontier {
        let vector: Vec<_> =
            game.roads.vector(hits, game.improvements).iter().map(|&own| network.number(own).to_string()).collect();
        sentence =
            sentence.text(format!(" Against 0 to {} improvements it is {}.", game.improvements, vector.join(", ")));
    }
    // The move has its own mark, so only the new lengths are added.
    let lengths = Mark { role: Role::Lengths, label: "→ after your hits".into(), ..game.hit_mark(hits) };
    Score {
        worth: Worth::Exactly(network.number(reply.length)),
        sentence,
        marks: game.with_ends(game.route_marks(&reply, hits, "shortest route").into_iter().chain([lengths])),
        solution: (game.rules == Rules::Interdiction).then(|| game.solution(Solution::default(), hits)),
        suspects: reply.path,
    }
}

fn defence(game: &Game, graph: &Graph, fortified: &[Asset], context: &mut Context<'_>) -> Search<Score> {
    let (network, first) = (game.network(), game.roads.reply(&[], 0));
    let open = first.steps.iter().map(|step| step.0).filter(|&asset| count(fortified, asset) == 0);
    let ceiling = first.length + game.roads.greatest_delay(open, game.budget);
    let attack = match ceiling > first.length {
        true => context
            .limited(ATTACK_WORK, |context| search::worst_attack(network, fortified, game.useful_budget(), context))?,
        false => Some((first.length, Vec::new())),
    };
    let Some((harm, mut hits)) = attack else {
        let sentence = Sentence::default().text("The search for the worst attack was cut short.");
        let worth = Worth::Between(network.number(first.length), network.number(ceiling));
        return Ok(Score { marks: game.with_ends([]), ..Score::valid(worth, game.defence(fortified, &[]), sentence) });
    };
    hits.sort_unstable();
    let (hit, reply) = (game.hit_mark(&hits), game.roads.reply(&hits, 0));
    let opening = match hits.is_empty() {
        true => Sentence::default().text("No attack does any harm. "),
        false => Sentence::default().text("The attacker hits ").pieces(&hit.pieces(), graph).text(". "),
    };
    let score = Score::valid(
        Worth::Exactly(network.number(harm)),
        game.defence(fortified, &hits),
        route_in_words(game, graph, &reply, opening),
    );
    let suspects = hit.vertices.clone();
    Ok(Score {
        suspects,
        marks: game.with_ends([hit].into_iter().chain(game.route_marks(&reply, &hits, "shortest route"))),
        ..score
    })
}

/// A person places plain hits, and so competes with the best plan of that kind.
pub fn contest(game: &Game, known: &Outcome) -> Option<Outcome> {
    match game.rules {
        Rules::Frontier => {
            let points = known.solution.as_ref()?.frontier()?;
            let best = points.iter().rev().max_by_key(|point| point.vector.last())?;
            let value = best.vector.last().copied();
            Some(Outcome {
                value,
                lower: value,
                upper: known.upper.and(value),
                solution: Some(best.solution.clone()),
                ..*known
            })
        }
        Rules::Randomized { .. } => {
            let mut never = |_: &Outcome, _: bool| false;
            let mut context = Context::new(Sense::Maximise, &mut never);
            let ending = context.limited(CONTEST_WORK, |context| solving::solve(&game.without_chance(), context));
            Some(context.conclude(ending == Ok(Some(()))))
        }
        Rules::Interdiction | Rules::Fortification { .. } => None,
    }
}
