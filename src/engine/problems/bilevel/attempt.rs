//! Lets a person be the leader, and replies as the follower.

use super::present::written;
use super::program::Program;
use super::search::best_reply;
use super::{best_point, check, drawing, solution};
use crate::answer::{Score, Sentence, Worth};
use crate::problems::leading::{counted, refused};
use crate::search::{Context, Search};

pub fn score(program: &Program, x: &[i64], context: &mut Context<'_>) -> Search<Score> {
    if x.len() != program.leaders {
        return Ok(refused(
            format!("Choose {} for x.", counted(program.leaders, "whole number", "whole numbers")),
            &[],
        ));
    }
    let mut fixed = program.clone();
    for (variable, (&value, bounds)) in x.iter().zip(&mut fixed.bounds).enumerate() {
        let [least, most] = std::mem::replace(bounds, [value; 2]);
        if !(least..=most).contains(&value) {
            return Ok(refused(format!("{} must be from {least} to {most}.", program.name(variable)), &[]));
        }
    }
    // Of the follower's best replies, the leader gets the one that suits it most.
    if let Some(point) = best_point(&fixed, context)? {
        let cost = drawing::costs(program, &point)[0];
        let reply = Sentence::default().text("The follower answers y = ").bold(written(&point[x.len()..]));
        let sentence = reply.text(", which costs you ").bold(cost).text(".");
        let marks = vec![drawing::point(program, "your x, and the reply", &point)];
        return Ok(Score { marks, ..Score::valid(Worth::Exactly(cost), solution(program, &point), sentence) });
    }
    let Some(reply) = best_reply(program, x, None, context)? else {
        return Ok(refused("No y meets the follower's rows at this x, so you may not choose it.".into(), &[]));
    };
    let point = [x, &reply].concat();
    let flaw = check::flaw(program, &point).unwrap_or_default();
    let words =
        format!("The follower answers y = {}, and then {flaw}. No other best reply suits you either.", written(&reply));
    Ok(Score { marks: vec![drawing::point(program, "your x, and the reply", &point)], ..refused(words, &[]) })
}
