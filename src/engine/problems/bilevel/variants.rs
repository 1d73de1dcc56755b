//! The other cuts that would part the same point from the solutions: weaker, stronger, and from other replies.

use super::drawing::cut_picture;
use super::program::Program;
use super::search::{Sight, Strength, disjunctive_cut};
use crate::algebra::plane::dots;
use crate::answer::Variant;
use crate::problems::within_work;

/// For each cut. It is not the run's own work, so telling a story changes nothing.
const WORK: u64 = 2_000_000;
const MOST_OTHER_REPLIES: usize = 2;

/// The run's own cut comes first. The program has one x and one y.
pub fn of(program: &Program, sight: Sight<'_>) -> Option<Vec<Variant>> {
    let (point, reply) = (sight.point?, sight.reply?[0]);
    let variant = |name: &str, words: &str, reply: i64, strength: Strength| {
        let reply = &[reply][..];
        let cut =
            within_work(WORK, |context| disjunctive_cut(program, sight.region, point, reply, strength, context))??;
        let (formula, marks) = cut_picture(program, Sight { reply: Some(reply), cut: Some(&cut), ..sight }, strength);
        Some(Variant { name: name.into(), words: words.into(), formula, marks })
    };
    let words = "No cut from this reply is deeper: it touches the hull of the pieces.";
    let mut variants = vec![variant("Deepest", words, reply, Strength::Hull)?];

    let [x, wish] = [point[0], point[1]].map(|value| value.round() as i64);
    let column = dots(program).into_iter().flatten().filter(|dot| dot.place[0] == x).map(|dot| dot.place[1]);
    let others = column.filter(|&y| y != reply && program.pain(&[y]) < program.pain(&[wish]));
    for y in others.take(MOST_OTHER_REPLIES) {
        let words = "Any reply that beats the leader's wish gives a cut, and the best reply's need not imply it.";
        variants.extend(variant(&format!("Reply y = {y}"), words, y, Strength::Hull));
    }
    for (name, words, strength) in [
        ("Whole pieces", "A piece without a whole point can be dropped, and the hull shrinks.", Strength::WholePieces),
        ("One tangent", "The tangent at the wish is a looser piece, so its cut is weaker.", Strength::OneTangent),
    ] {
        let found = variant(name, words, reply, strength).filter(|found| found.formula != variants[0].formula);
        variants.extend(found);
    }
    (variants.len() > 1).then_some(variants)
}
