//! The fortification cuts of Leitner, Ljubić, Monaci, Sinnl and Tanınmış: the harm θ is at least that of any attack,
//! less the losses of its elements that are fortified.

use super::{Element, Harm, Siege};
use crate::search::branch_and_cut::{BranchAndCut, Master};
use crate::search::linear::{LinearProgram, Row};
use crate::search::story::{Phrase, Subject, Telling};
use crate::search::{Context, Search};

struct Cuts<'run, Attacker> {
    siege: &'run mut Attacker,
    costs: &'run [u64],
    budget: u64,
    subject: Subject<'run>,
    /// θ counts from the harm of no attack, in units of the span up to that of the worst.
    floor: Harm,
    span: f64,
    best: Harm,
}

pub fn fortify_by_cuts(
    siege: &mut impl Siege,
    costs: &[u64],
    budget: u64,
    subject: Subject<'_>,
    context: &mut Context<'_>,
) -> Search {
    let floor = siege.harm(&[], context)?;
    siege.prove(floor, context);
    let (best, attack) = context.quietly(|context| siege.worst_attack(&[], context))?;
    siege.offer(best, &[], &attack, context)?;
    let mut program = LinearProgram::default();
    costs.iter().for_each(|&cost| program.add_variable(0.0, 0.0, f64::from(u8::from(cost <= budget))));
    program.add_variable(1.0, 0.0, 1.0);
    let scale = budget.max(1) as f64;
    let terms = (0..).zip(costs).filter(|&(_, &cost)| cost <= budget).map(|(own, &cost)| (own, -(cost as f64) / scale));
    program.add_row(&Row { terms: terms.collect(), least: -(budget as f64) / scale });
    let mut cuts = Cuts { siege, costs, budget, subject, floor, span: (best - floor).max(1) as f64, best };
    let pool = vec![cuts.cut(best, &attack)];
    BranchAndCut { program, weights: vec![1.0; costs.len()], pool }.run(&mut cuts, context)?;
    cuts.siege.prove(cuts.best, context);
    Ok(())
}

impl<Attacker: Siege> Cuts<'_, Attacker> {
    /// No loss need take the cut below the floor.
    fn cut(&self, harm: Harm, attack: &[Element]) -> Row {
        let excess = harm - self.floor;
        let terms = attack.iter().map(|&element| (element, self.siege.loss(element).min(excess) as f64 / self.span));
        Row { terms: terms.chain([(self.costs.len() as u32, 1.0)]).collect(), least: excess as f64 / self.span }
    }

    fn harm_at(&self, bound: f64) -> Harm {
        self.floor + (bound.max(0.0) * self.span).ceil() as Harm
    }
}

impl<Attacker: Siege> Master for Cuts<'_, Attacker> {
    fn is_promising(&self, bound: f64) -> bool {
        self.harm_at(bound) < self.best
    }

    fn raise_bound(&mut self, bound: f64, context: &mut Context<'_>) {
        self.siege.prove(self.harm_at(bound).min(self.best), context);
    }

    fn examine(&mut self, chosen: &[bool], context: &mut Context<'_>) -> Search<Vec<Row>> {
        let fortified: Vec<Element> = (0..chosen.len() as u32).filter(|&element| chosen[element as usize]).collect();
        if fortified.iter().map(|&element| self.costs[element as usize]).sum::<u64>() > self.budget {
            let terms = fortified.iter().map(|&element| (element, -1.0)).collect();
            return Ok(vec![Row { terms, least: 1.0 - fortified.len() as f64 }]);
        }
        let (harm, attack) = context.quietly(|context| self.siege.worst_attack(&fortified, context))?;
        if harm < self.best {
            self.best = harm;
            self.siege.offer(harm, &fortified, &attack, context)?;
        }
        Ok(vec![self.cut(harm, &attack)])
    }

    fn subject(&self) -> Subject<'_> {
        self.subject
    }

    fn tell_bound(&self, bound: f64) -> String {
        format!("every defence here allows an attack that {}, or worse", self.siege.effect(self.harm_at(bound)))
    }

    fn tell_row(&self, row: &Row) -> Telling {
        let attack: Vec<Element> =
            row.terms.iter().map(|term| term.0).filter(|&own| (own as usize) < self.costs.len()).collect();
        let harm = self.floor + (row.least * self.span).round() as Harm;
        let words = format!(
            "This attack {}. A cut says that the result is at least that bad, less what each shielded part of the \
             attack takes off.",
            self.siege.effect(harm)
        );
        self.siege.picture(Phrase::new(words, &[]), &[], &attack)
    }
}
