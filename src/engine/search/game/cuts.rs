//! Branch-and-cut on the leader's choice: the harm θ is at least that of any reply, less the losses of what is taken.
//!
//! These are the fortification cuts of Leitner, Ljubić, Monaci, Sinnl and Tanınmış, and the interdiction cuts of
//! Tanınmış and Sinnl.

use super::{Element, Harm, Opponent, Purse, Reply, Stage};
use crate::search::branch_and_cut::{BranchAndCut, Master};
use crate::search::linear::{LinearProgram, Row};
use crate::search::story::{Phrase, Subject, Telling};
use crate::search::{Context, Search};

/// The program tells so many steps of θ apart.
const FINEST: f64 = 1e4;

struct Cuts<'run, Replier> {
    opponent: &'run mut Replier,
    stage: &'run mut dyn Stage,
    purse: Purse<'run>,
    subject: Subject<'run>,
    /// θ counts from a harm that every plan allows, in units of the span up to that of no plan.
    floor: Harm,
    span: f64,
    best: Harm,
}

pub fn by_cuts(
    opponent: &mut impl Opponent,
    stage: &mut dyn Stage,
    purse: Purse<'_>,
    floor: Harm,
    subject: Subject<'_>,
    context: &mut Context<'_>,
) -> Search {
    stage.prove(floor, context);
    let (reply, Purse { costs, budget }) = (context.quietly(|context| opponent.best_reply(&[], context))?, purse);
    stage.offer(reply.harm, &[], &reply.picks, context);
    let mut program = LinearProgram::default();
    costs.iter().for_each(|&cost| program.add_variable(0.0, 0.0, f64::from(u8::from(cost <= budget))));
    program.add_variable(1.0, 0.0, 1.0);
    let scale = budget.max(1) as f64;
    let terms = (0..).zip(costs).filter(|&(_, &cost)| cost <= budget).map(|(own, &cost)| (own, -(cost as f64) / scale));
    program.add_row(&Row { terms: terms.collect(), least: -(budget as f64) / scale });
    let span = (reply.harm - floor).max(1) as f64;
    let mut cuts = Cuts { opponent, stage, purse, subject, floor, span, best: reply.harm };
    let pool = vec![cuts.cut(&reply)];
    BranchAndCut { program, weights: vec![1.0; costs.len()], pool }.run(&mut cuts, context)?;
    cuts.stage.prove(cuts.best, context);
    Ok(())
}

impl<Replier: Opponent> Cuts<'_, Replier> {
    /// No loss need take the cut below the floor.
    fn cut(&self, reply: &Reply) -> Row {
        let excess = reply.harm - self.floor;
        let terms = reply.losses.iter().map(|&(element, loss)| (element, loss.min(excess) as f64 / self.span));
        Row { terms: terms.chain([(self.purse.costs.len() as u32, 1.0)]).collect(), least: excess as f64 / self.span }
    }

    fn harm_at(&self, bound: f64) -> Harm {
        self.floor + (bound.max(0.0) * self.span).ceil() as Harm
    }
}

impl<Replier: Opponent> Master for Cuts<'_, Replier> {
    fn is_promising(&self, bound: f64) -> bool {
        self.harm_at(bound) < self.best
    }

    fn raise_bound(&mut self, bound: f64, context: &mut Context<'_>) {
        self.stage.prove(self.harm_at(bound).min(self.best), context);
    }

    fn examine(&mut self, chosen: &[bool], context: &mut Context<'_>) -> Search<Vec<Row>> {
        let taken: Vec<Element> = (0..chosen.len() as u32).filter(|&element| chosen[element as usize]).collect();
        if !self.purse.affords(&taken) {
            let terms = taken.iter().map(|&element| (element, -1.0)).collect();
            return Ok(vec![Row { terms, least: 1.0 - taken.len() as f64 }]);
        }
        let reply = context.quietly(|context| self.opponent.best_reply(&taken, context))?;
        if reply.harm < self.best {
            self.best = reply.harm;
            self.stage.offer(reply.harm, &taken, &reply.picks, context);
        }
        let mut rows = vec![self.cut(&reply)];
        // Where a step of 1 is too fine for the program, a plain row rules out what leaves this reply whole.
        if self.span > FINEST && !reply.losses.is_empty() {
            rows.push(Row { terms: reply.losses.iter().map(|&(element, _)| (element, 1.0)).collect(), least: 1.0 });
        }
        Ok(rows)
    }

    fn subject(&self) -> Subject<'_> {
        self.subject
    }

    fn tell_bound(&self, bound: f64) -> String {
        format!("every plan here allows a reply that {}, or worse", self.stage.effect(self.harm_at(bound)))
    }

    fn tell_row(&self, row: &Row) -> Telling {
        let (elements, theta): (Vec<Element>, Vec<_>) =
            row.terms.iter().map(|term| term.0).partition(|&own| (own as usize) < self.purse.costs.len());
        let effect = self.stage.effect(self.floor + (row.least * self.span).round() as Harm);
        let words = match theta.is_empty() {
            true => "A cut rules out the choice just tried.".into(),
            false => format!(
                "This reply {effect}. A cut says that the result is at least that bad, less what the plan takes off \
                 each part of the reply."
            ),
        };
        self.stage.picture(Phrase::new(words, &[]), &[], &elements)
    }
}
