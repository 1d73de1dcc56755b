//! Branch-and-cut with lazy rows, as the papers run it in a commercial solver: depth first on a fractional
//! variable, asking the problem for a violated row whenever the relaxation comes out whole.
//!
//! Rows wait in a pool and join a relaxation only when it violates them, which keeps each one small.

use super::linear::{LinearProgram, Optimum, Relaxation, Row};
use super::story::{Phrase, Place, Subject, Telling};
use super::{Context, Search};
use crate::answer::StepKind;

const WHOLE: f64 = 1e-6;
const VIOLATED: f64 = 1e-5;

/// The problem behind an integer program.
pub trait Master {
    /// Whether a node with this lower bound can still hold something better than the best solution.
    fn is_promising(&self, bound: f64) -> bool;

    /// Hears that nothing left to search is better than this.
    fn raise_bound(&mut self, bound: f64, context: &mut Context<'_>);

    /// Looks at a choice of the binary variables. It must keep the best solution with exactly that choice, if there is
    /// one, and return rows that make the relaxation's value there exact or rule the choice out.
    fn examine(&mut self, chosen: &[bool], context: &mut Context<'_>) -> Search<Vec<Row>>;

    fn subject(&self) -> Subject<'_>;

    /// What a relaxation's bound says of a branch: "no plan here costs less than 13".
    fn tell_bound(&self, bound: f64) -> String;

    fn tell_row(&self, row: &Row) -> Telling;
}

pub struct BranchAndCut {
    /// Its first variables are the binary ones.
    pub program: LinearProgram,
    /// How much each binary variable matters, for the choice of one to branch on.
    pub weights: Vec<f64>,
    pub pool: Vec<Row>,
}

struct Node {
    fixings: Vec<(u32, bool)>,
    /// The parent's relaxation, which lacks the last fixing.
    parent: Option<Box<Optimum>>,
    bound: f64,
    /// Its parent's place in the story.
    origin: Place,
}

impl BranchAndCut {
    pub fn run(&mut self, master: &mut dyn Master, context: &mut Context<'_>) -> Search {
        let mut open =
            vec![Node { fixings: Vec::new(), parent: None, bound: f64::NEG_INFINITY, origin: context.place() }];
        while let Some(mut node) = open.pop() {
            if let Some(&(variable, chosen)) = node.fixings.last() {
                context.descend(node.origin, || master.subject().turn(variable, chosen));
            }
            if !master.is_promising(node.bound) {
                node.tell_outdone(master, context);
                continue;
            }
            let elsewhere = open.first().map_or(f64::INFINITY, |oldest| oldest.bound);
            let Some(variable) = self.cut(&mut node, elsewhere, master, context)? else { continue };
            context.tell(StepKind::Branch, || {
                let point: Vec<f64> = node.parent.iter().flat_map(|optimum| optimum.values()).collect();
                master.subject().branch(&point[..point.len().min(self.weights.len())], &node.fixings, variable)
            });
            for chosen in [false, true] {
                let fixings = [&node.fixings[..], &[(variable, chosen)]].concat();
                open.push(Node { fixings, parent: node.parent.clone(), bound: node.bound, origin: context.place() });
            }
        }
        Ok(())
    }

    /// Adds rows until none is violated, leaving the relaxation in the node. Returns the variable to branch on, if any.
    fn cut(
        &mut self,
        node: &mut Node,
        elsewhere: f64,
        master: &mut dyn Master,
        context: &mut Context<'_>,
    ) -> Search<Option<u32>> {
        let mut relaxation = self.relax(node, context)?;
        loop {
            let optimum = match relaxation {
                Relaxation::Solved(optimum) => optimum,
                Relaxation::Infeasible => {
                    node.tell_end(
                        || "The choices on this branch cannot all be met, so it ends.".into(),
                        master,
                        context,
                    );
                    return Ok(None);
                }
                Relaxation::Failed => return self.branch_blindly(node, master, context),
            };
            node.bound = node.bound.max(optimum.bound());
            let point: Vec<f64> = optimum.values().collect();
            context.tell(StepKind::Relaxation, || {
                let meaning = format!("So {}.", master.tell_bound(node.bound));
                master.subject().relaxation(&point[..self.weights.len()], &node.fixings, &meaning)
            });
            master.raise_bound(node.bound.min(elsewhere), context);
            if !master.is_promising(node.bound) {
                node.tell_outdone(master, context);
                return Ok(None);
            }
            let fractional = branching_variable(&point[..self.weights.len()], &self.weights);
            let mut violated = self.most_violated(&point, context)?;
            if violated.is_none() && fractional.is_none() {
                let chosen: Vec<bool> = point[..self.weights.len()].iter().map(|&value| value > 0.5).collect();
                let rows = master.examine(&chosen, context)?;
                self.pool.extend(rows.into_iter().filter(|row| row.shortfall(&point) > VIOLATED));
                violated = self.most_violated(&point, context)?;
            }
            let Some(row) = violated else {
                node.parent = Some(optimum);
                // A whole point settles its node, unless its value is within the margin of the best one.
                return match fractional {
                    None if master.is_promising(node.bound) => self.branch_blindly(node, master, context),
                    None => {
                        node.tell_outdone(master, context);
                        Ok(None)
                    }
                    Some(_) => Ok(fractional),
                };
            };
            context.tell_cuts(1, || master.tell_row(&self.pool[row]));
            relaxation = optimum.with_row(&self.pool[row], context)?;
        }
    }

    fn relax(&self, node: &mut Node, context: &mut Context<'_>) -> Search<Relaxation> {
        let (mut relaxation, known) = match node.parent.take() {
            Some(parent) => (Relaxation::Solved(parent), node.fixings.len() - 1),
            None => (self.program.solve(context)?, 0),
        };
        for &(variable, chosen) in &node.fixings[known..] {
            let Relaxation::Solved(optimum) = relaxation else { break };
            relaxation = optimum.with_value(variable, f64::from(u8::from(chosen)), context)?;
        }
        Ok(relaxation)
    }

    fn most_violated(&self, point: &[f64], context: &mut Context<'_>) -> Search<Option<usize>> {
        let (mut worst, mut violated) = (VIOLATED, None);
        for (index, row) in self.pool.iter().enumerate() {
            context.spend(4 + row.terms.len())?;
            let shortfall = row.shortfall(point);
            if shortfall > worst {
                (worst, violated) = (shortfall, Some(index));
            }
        }
        Ok(violated)
    }

    /// Where the relaxation gives no guidance: any free variable, or with none left the problem's own verdict.
    fn branch_blindly(&self, node: &Node, master: &mut dyn Master, context: &mut Context<'_>) -> Search<Option<u32>> {
        let mut values = vec![None; self.weights.len()];
        node.fixings.iter().for_each(|&(variable, chosen)| values[variable as usize] = Some(chosen));
        match values.iter().position(Option::is_none) {
            Some(free) => Ok(Some(free as u32)),
            None => master.examine(&values.into_iter().flatten().collect::<Vec<_>>(), context).map(|_| None),
        }
    }
}

impl Node {
    fn tell_outdone(&self, master: &dyn Master, context: &mut Context<'_>) {
        let reason = || format!("This branch ends: {}, so the best so far stands.", master.tell_bound(self.bound));
        self.tell_end(reason, master, context);
    }

    fn tell_end(&self, reason: impl FnOnce() -> String, master: &dyn Master, context: &mut Context<'_>) {
        context.tell(StepKind::Prune, || master.subject().ending(&self.fixings, Phrase::new(reason(), &[])));
    }
}

fn branching_variable(values: &[f64], weights: &[f64]) -> Option<u32> {
    let fractions =
        values.iter().map(|value| value.min(1.0 - value)).zip(0..).filter(|&(fraction, _)| fraction > WHOLE);
    let weighted = fractions.map(|(fraction, variable)| (fraction * weights[variable as usize], variable));
    weighted.max_by(|first, second| first.0.total_cmp(&second.0)).map(|(_, variable)| variable)
}
