//! What the games on vertices share in scoring a move and in showing an answer.

use crate::answer::{Aside, Mark, Role, Score, Sentence, Solution, Tradeoff, View, Worth, plural};
use crate::graph::VertexId;
use crate::number::Number;
use crate::search::game::{Follower, Harm, Reply};
use crate::search::{Context, Search};

pub const TANINMIS_ARAS_AND_ALTINEL: &str = "Tanınmış, Aras and Altınel, \"Improved x-space algorithm for min-max \
    bilevel problems with an application to misinformation spread in social networks\", 2021";
pub const GAME_TREE: &str = "A game tree branches on an element of any reply that is too good, and ends a branch when \
    the largest losses cannot spoil that reply. The follower is greedy first, and exact only when that fails.";
/// Work for the opponent's reply to a person. It is below the limit on scoring, so that a range can still be given.
pub const REPLY_WORK: u64 = 300_000_000;
/// The staircase reaches this far, or two beyond the budget if that is more.
const SHORTEST_STAIRCASE: f64 = 5.0;

/// The best reply that there is time for, and what no reply passes.
pub fn reply_in_time(
    follower: &mut impl Follower,
    taken: &[VertexId],
    context: &mut Context<'_>,
) -> Search<(Reply, Harm)> {
    let rough = follower.rough_reply(taken, context)?;
    let best = context.limited(REPLY_WORK, |context| follower.best_reply(taken, context))?;
    Ok(best.map_or(rough, |reply| {
        let harm = reply.harm;
        (reply, harm)
    }))
}

/// A valid move whose value lies in this range. `opening` leads up to the number.
pub fn scored([least, most]: [Number; 2], solution: Solution, opening: &str, marks: Vec<Mark>) -> Score {
    let (worth, sentence) = match least == most {
        true => (Worth::Exactly(most), Sentence::default().text(format!("{opening} ")).bold(most.brief())),
        false => {
            let start = Sentence::default().text(format!("The search was cut short. {opening} between "));
            (Worth::Between(least, most), start.bold(least.brief()).text(" and ").bold(most.brief()))
        }
    };
    let replies = marks.iter().filter(|mark| matches!(mark.role, Role::Member | Role::Deleted));
    let suspects = replies.flat_map(|mark| mark.vertices.clone()).collect();
    Score { suspects, marks: shown(marks), ..Score::valid(worth, solution, sentence.text(".")) }
}

pub fn refused(words: String, played: &[VertexId]) -> Score {
    Score::invalid(Aside::new(Sentence::default().text(words), Vec::new()), played)
}

pub fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", plural(count, one, many))
}

/// Those that mark something, so that the legend names nothing that is not there.
pub fn shown(marks: impl IntoIterator<Item = Mark>) -> Vec<Mark> {
    marks.into_iter().filter(|mark| !mark.vertices.is_empty()).collect()
}

pub fn view(name: &str, marks: impl IntoIterator<Item = Mark>) -> View {
    View { name: name.into(), marks: shown(marks) }
}

/// Shades every vertex by its chance. The label gives the range, as shades are relative to it.
pub fn shading(label: &str, chances: &[f64]) -> Mark {
    let values: Vec<Number> = chances.iter().map(|chance| Number::new((chance * 100.0).round() as i64, 100)).collect();
    let [least, most] = [values.iter().min(), values.iter().max()].map(|end| end.copied().unwrap_or_default());
    let range = if least < most { format!("{least} to {most}") } else { most.to_string() };
    Mark {
        values,
        ..Mark::new(Role::Shade, format!("{label}, {range}"), &Vec::from_iter(0..chances.len() as VertexId))
    }
}

pub fn staircase(title: &str, parameter: &str, point: (Number, Number)) -> Tradeoff {
    Tradeoff {
        title: title.into(),
        caption: "Pick a point to see its moves.".into(),
        parameter: parameter.into(),
        point,
        ..Tradeoff::spanning(SHORTEST_STAIRCASE.max(point.0.to_f64() + 2.0), Number::whole(1))
    }
}
