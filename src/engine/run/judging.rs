//! Scores a person's move, and says how close it came to the solver's answer.

use super::Run;
use super::repainting::relettered;
use crate::answer::{
    Aside, Field, Judgement, Mark, Outcome, Piece, Role, Score, Sentence, Standing, Status, Turn, Worth,
};
use crate::error::Error;
use crate::number::Number;
use crate::problems::within_work;
use crate::question::Sense;

/// The solver's best move.
pub(super) struct Rival {
    pub pieces: Vec<Piece>,
    pub value: Number,
    pub is_proven: bool,
}

impl Rival {
    /// What a hint leads towards.
    pub fn goal(&self) -> &'static str {
        if self.is_proven { "a best answer" } else { "the best score found so far" }
    }
}

impl Run<'_> {
    /// Scores a move with at most so much work. A valid move has passed the problem's checker.
    pub fn score(&self, played: &Field, work: u64) -> Result<Score, Error> {
        let (pieces, kind) = (played.pieces(), self.description.play.pieces);
        if !pieces.is_sorted_by(|first, second| first < second)
            || pieces.iter().any(|&own| !kind.admit(own, self.graph))
        {
            return Err(Error::Input("a vertex or an edge is repeated or unknown".into()));
        }
        let Some(score) = within_work(work, |context| self.problem.score(self.graph, played, context)) else {
            let excuse = Aside::new(Sentence::default().text("This would take too long to score."), Vec::new());
            return Ok(Score { worth: Worth::Unknown, ..Score::invalid(excuse, &[]) });
        };
        if let Some((solution, value)) = score.solution.as_ref().zip(score.worth.assured(self.description.sense)) {
            self.problem.check(solution, value).map_err(Error::Internal)?;
        }
        Ok(score)
    }

    /// Adds the help that a turn asks for to the score of its move.
    pub fn judge(&self, turn: &Turn, score: Score) -> Judgement {
        let contest = turn.known.as_ref().and_then(|known| self.problem.contest(known));
        let (played, known) = (&turn.played.pieces(), contest.as_ref().or(turn.known.as_ref()));
        // The solver may have proved more of this very move than there was time for here.
        let same = known.and_then(|known| self.rival(known, played)).filter(|rival| rival.pieces == *played);
        let worth = match (same, score.worth) {
            (Some(rival), Worth::Between(..) | Worth::Unknown) if rival.is_proven => Worth::Exactly(rival.value),
            (_, worth) => worth,
        };
        let hint = |known| self.hint(played, worth, &score.suspects, known, turn.hint);
        Judgement {
            task: self.problem.task(),
            hint: known.filter(|_| turn.hint > 0).map(hint),
            revealed: known.filter(|_| turn.reveals).map(|known| self.reveal(played, worth, known)),
            score,
        }
    }

    /// A solution whose value is only claimed is none.
    pub(super) fn rival(&self, known: &Outcome, played: &[Piece]) -> Option<Rival> {
        let (value, bound) = self.description.sense.worse_first(known.lower, known.upper);
        let pieces =
            known.solution.as_ref()?.field(&self.description.play.field).map(Field::pieces).unwrap_or_default();
        let pieces = if self.paints() { relettered(&pieces, played) } else { pieces };
        Some(Rival { pieces, value: value?, is_proven: value == bound })
    }

    pub(super) fn paints(&self) -> bool {
        self.description.play.pieces.role() == Role::Parts
    }

    fn reveal(&self, played: &[Piece], worth: Worth, known: &Outcome) -> Aside {
        let (sense, start) = (self.description.sense, Sentence::default());
        let Some(rival) = self.rival(known, played) else {
            let words = match known.status {
                Status::Infeasible => "It cannot be done: it is proven that no valid answer exists.",
                _ => "The solver has found no answer so far, and has not proved that there is none.",
            };
            return Aside::new(start.text(words), Vec::new());
        };
        let sentence = match worth.standing(sense, Some(known)) {
            Standing::Optimal(value) => {
                let is_tie = rival.is_proven && rival.pieces != played;
                let tie = if is_tie { " The solver chose differently, and did no better." } else { "" };
                start.text("Your answer is optimal: it is proven that nothing beats ").bold(value).text(".").text(tie)
            }
            _ if rival.is_proven => {
                closeness(start.text("The optimum is ").bold(rival.value).text(". "), worth, rival.value, sense)
            }
            _ => {
                let limit = match sense.worse_first(known.lower, known.upper).1 {
                    Some(bound) => format!(", and nothing can beat {bound}. "),
                    None => ", which is not proved to be the optimum. ".into(),
                };
                closeness(
                    start.text("The best found so far is ").bold(rival.value).text(limit),
                    worth,
                    rival.value,
                    sense,
                )
            }
        };
        let label = if rival.is_proven { "an optimal answer" } else { "the solver's best so far" };
        let (role, label) =
            if self.paints() { (Role::Parts, format!("shaded: {label}")) } else { (Role::Second, label.into()) };
        let mark = Some(Mark::of_pieces(role, label, &rival.pieces)).filter(|mark| !mark.vertices.is_empty());
        Aside::new(sentence, Vec::from_iter(mark))
    }
}

/// Continues a sentence that has just given the value `best`.
fn closeness(opening: Sentence, worth: Worth, best: Number, sense: Sense) -> Sentence {
    match worth {
        Worth::Invalid => opening.text("Your answer is not valid yet."),
        Worth::Unknown => opening.text("Yours could not be scored."),
        Worth::Between(lower, upper) => opening.text(format!("Yours is between {lower} and {upper}.")),
        Worth::Exactly(value) if value == best => opening.text("Yours is just as good."),
        Worth::Exactly(value) if sense.prefers(value, best) => {
            opening.text("Yours beats it, with ").bold(value).text(".")
        }
        Worth::Exactly(value) if value.max(best).is_infinite() => opening.text("Yours is ").bold(value).text("."),
        Worth::Exactly(value) => {
            let gap =
                if value > best { format!("{} too high", value - best) } else { format!("{} short", best - value) };
            opening.text("Yours is ").bold(value).text(format!(", which is {gap}."))
        }
    }
}
