//! Branch-and-cut on a covering program whose rows come as they are needed: a depth-first search for a cheap cover.

use super::{CoveringProgram, MARGIN};
use crate::answer::StepKind;
use crate::search::story::{Phrase, Place, Telling};
use crate::search::{Context, Search};

/// A problem as the search sees it.
pub trait Cover {
    /// Only a cover that costs at most this is wanted. It may fall during a search, and never rises.
    fn allowed(&self) -> u64;

    /// It is proven that no cover costs less.
    fn raise_bound(&mut self, least: u64, context: &mut Context<'_>);

    /// Takes in the program's solution. The calls that follow are about that point.
    fn set_point(&mut self, program: &CoveringProgram, effort: Effort);

    /// Whether another round of cuts is worth its cost, given the node's bound after each round so far.
    fn is_gaining(&self, effort: Effort, bounds: &[f64], cutoff: f64) -> bool {
        let (rounds, bound) = (bounds.len(), bounds[bounds.len() - 1]);
        let gain_over = |last: usize| bound - bounds[rounds - 1 - last];
        match effort {
            Effort::Rough => rounds < 2 || gain_over(1) > 0.06 * bound,
            Effort::Root => rounds < 4 || (rounds < 300 && gain_over(3) > (0.1 * (cutoff - bound)).max(0.005)),
            Effort::Node => rounds < 3 || (rounds < 30 && gain_over(1) > 0.25 * (cutoff - bound)),
        }
    }

    /// Adds rows that the point violates, and returns whether it found any. It may miss some.
    fn separate(&mut self, program: &mut CoveringProgram, effort: Effort, context: &mut Context<'_>) -> Search<bool>;

    /// As [`Self::separate`] by dearer means, once for a node whose point is fractional and whose bound still rises.
    fn glance(&mut self, _program: &mut CoveringProgram, _context: &mut Context<'_>) -> Search<bool> {
        Ok(false)
    }

    /// The point is whole and allowed. Either keeps it as a cover and returns true, or adds a row that it violates.
    fn inspect(&mut self, program: &mut CoveringProgram, context: &mut Context<'_>) -> Search<bool>;

    /// How much there is to learn from splitting on a variable that has this fractional value.
    fn urgency(&self, variable: u32, value: f64, context: &mut Context<'_>) -> Search<f64>;

    /// A branch that moved a variable this far has raised the bound by `gain`.
    fn note_gain(&mut self, _decision: (u32, bool), _distance: f64, _gain: f64) {}

    /// Names a node by its last decision, or else the root.
    fn label(&self, decision: Option<(u32, bool)>) -> Phrase;

    /// `point` has the variables above 0, and `fixed` those that the branch decides.
    fn tell(&self, moment: Moment, point: Vec<(u32, f64)>, fixed: Vec<u32>) -> Telling;
}

#[derive(Clone, Copy, Debug)]
pub enum Moment {
    /// The program has this value, in costs.
    Relaxation(f64),
    Branch(u32),
    /// The node's bound is more than is allowed.
    Refutation,
    /// The last branch has ended.
    Exhaustion,
}

/// How long a node goes on adding cuts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    Rough,
    Root,
    Node,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Open,
    /// A cover was kept. If less is allowed now, the search can go on.
    Covered,
    /// No cover is as cheap as is allowed.
    Exhausted,
}

/// It can be left and resumed between nodes.
#[derive(Default)]
pub struct Proof {
    trail: Vec<Decision>,
    /// The present node's place in the story, once it has been entered.
    place: Option<Place>,
}

struct Decision {
    variable: u32,
    is_chosen: bool,
    /// Whether the other choice is still to be searched.
    has_sibling: bool,
    origin: Origin,
}

/// The node that made a decision.
#[derive(Clone, Copy)]
struct Origin {
    place: Place,
    /// Its bound, or a higher one from above it.
    bound: f64,
    /// That of the variable that it split on.
    value: f64,
}

/// With the node's bound, up to the cutoff.
enum Verdict {
    Refuted(f64),
    Covered,
    Fractional(f64),
}

impl Proof {
    /// A search in which these variables stay at 0.
    pub fn without(variables: impl Iterator<Item = u32>) -> Self {
        let origin = Origin { place: Place::default(), bound: 0.0, value: 0.0 };
        let decide = |variable| Decision { variable, is_chosen: false, has_sibling: false, origin };
        Self { trail: variables.map(decide).collect(), place: None }
    }

    /// Raises the bound by a few rounds of cheap cuts.
    pub fn bound_roughly(program: &mut CoveringProgram, cover: &mut impl Cover, context: &mut Context<'_>) -> Search {
        program.fix_only([]);
        Self::default().examine(program, cover, Effort::Rough, context).map(drop)
    }

    /// Works on the present node. If that is interrupted, the next call takes the same node up again.
    pub fn advance(
        &mut self,
        program: &mut CoveringProgram,
        cover: &mut impl Cover,
        context: &mut Context<'_>,
    ) -> Search<Progress> {
        program.fix_only(self.trail.iter().map(|decision| (decision.variable, decision.is_chosen)));
        let effort = if self.trail.is_empty() { Effort::Root } else { Effort::Node };
        let place = self.enter(cover, context);
        let verdict = self.examine(program, cover, effort, context)?;
        let inherited = self.trail.last().map_or(0.0, |last| last.origin.bound);
        if let (Some(last), Verdict::Refuted(bound) | Verdict::Fractional(bound)) = (self.trail.last(), &verdict) {
            let distance = if last.is_chosen { 1.0 - last.origin.value } else { last.origin.value };
            cover.note_gain((last.variable, last.is_chosen), distance, (bound - inherited).max(0.0));
        }
        let is_open = match verdict {
            Verdict::Covered => return Ok(Progress::Covered),
            Verdict::Fractional(bound) => self.branch(program, cover, place, bound.max(inherited), context)?,
            Verdict::Refuted(_) => false,
        };
        self.place = None;
        if is_open || self.backtrack() {
            let highest = self.trail.iter().find(|decision| decision.has_sibling).or(self.trail.last());
            cover.raise_bound(
                highest.map_or(0, |decision| program.least_cost(decision.origin.bound)).min(cover.allowed() + 1),
                context,
            );
            return Ok(Progress::Open);
        }
        if effort == Effort::Node {
            context.tell(StepKind::Prune, || cover.tell(Moment::Exhaustion, Vec::new(), Vec::new()));
        }
        cover.raise_bound(cover.allowed() + 1, context);
        Ok(Progress::Exhausted)
    }

    fn enter(&mut self, cover: &impl Cover, context: &mut Context<'_>) -> Place {
        let place = self.place.unwrap_or_else(|| match self.trail.last() {
            Some(last) => context.descend(last.origin.place, || cover.label(Some((last.variable, last.is_chosen)))),
            None => context.descend(Place::default(), || cover.label(None)),
        });
        context.resume(place);
        *self.place.insert(place)
    }

    /// Moves to the next open node. False if there is none.
    fn backtrack(&mut self) -> bool {
        while let Some(decision) = self.trail.pop() {
            if decision.has_sibling {
                self.trail.push(Decision { is_chosen: !decision.is_chosen, has_sibling: false, ..decision });
                return true;
            }
        }
        false
    }

    /// Splits the node, choosing first. False if the point holds no free variable, so that the node has nothing cheaper.
    fn branch(
        &mut self,
        program: &CoveringProgram,
        cover: &impl Cover,
        place: Place,
        bound: f64,
        context: &mut Context<'_>,
    ) -> Search<bool> {
        let mut best: Option<(f64, u32, f64)> = None;
        for (variable, value) in program.support().filter(|&(variable, _)| program.is_free(variable)) {
            let urgency = if value > 1.0 - MARGIN { -1.0 } else { cover.urgency(variable, value, context)? };
            best = best.filter(|best| best.0 > urgency).or(Some((urgency, variable, value)));
        }
        let Some((_, variable, value)) = best else { return Ok(false) };
        context
            .tell(StepKind::Branch, || cover.tell(Moment::Branch(variable), program.support().collect(), self.fixed()));
        let origin = Origin { place, bound, value };
        let decide = |(variable, is_chosen)| Decision { variable, is_chosen, has_sibling: false, origin };
        let implied = program.implied(cover.allowed() as f64 / program.unit());
        self.trail.extend(implied.filter(|&(other, _)| other != variable).map(decide));
        self.trail.push(Decision { has_sibling: true, ..decide((variable, true)) });
        Ok(true)
    }

    fn examine(
        &self,
        program: &mut CoveringProgram,
        cover: &mut impl Cover,
        effort: Effort,
        context: &mut Context<'_>,
    ) -> Search<Verdict> {
        let (mut bounds, mut glanced) = (Vec::new(), false);
        let chosen = self.trail.iter().filter(|decision| decision.is_chosen);
        let paid: u64 = chosen.map(|decision| program.cost(decision.variable)).sum();
        loop {
            if bounds.len() % 4 == 0 {
                program.review_rows();
            }
            let cutoff = cover.allowed() as f64 / program.unit() + MARGIN;
            // Whole numbers decide what is too fine for the program.
            let bound = if paid > cover.allowed() { f64::INFINITY } else { program.solve(cutoff, context)? };
            if effort != Effort::Node {
                cover.raise_bound(program.least_cost(bound), context);
            }
            if bound > cutoff {
                context.tell(StepKind::Prune, || {
                    let values = self.trail.iter().map(|own| (own.variable, f64::from(u8::from(own.is_chosen))));
                    cover.tell(Moment::Refutation, values.collect(), self.fixed())
                });
                return Ok(Verdict::Refuted(cutoff));
            }
            if bound > MARGIN {
                let moment = Moment::Relaxation(bound * program.unit());
                context.tell(StepKind::Relaxation, || cover.tell(moment, program.support().collect(), self.fixed()));
            }
            bounds.push(bound);
            cover.set_point(program, effort);
            let (is_whole, is_gaining) = (program.is_whole(), cover.is_gaining(effort, &bounds, cutoff));
            if (is_gaining || (is_whole && effort != Effort::Rough)) && cover.separate(program, effort, context)? {
                continue;
            }
            if effort == Effort::Rough {
                return Ok(Verdict::Fractional(bound));
            }
            if is_whole && program.support().map(|(variable, _)| program.cost(variable)).sum::<u64>() <= cover.allowed()
            {
                if cover.inspect(program, context)? {
                    return Ok(Verdict::Covered);
                }
            } else if !is_gaining || std::mem::replace(&mut glanced, true) || !cover.glance(program, context)? {
                return Ok(Verdict::Fractional(bound));
            }
        }
    }

    fn fixed(&self) -> Vec<u32> {
        self.trail.iter().map(|decision| decision.variable).collect()
    }
}
