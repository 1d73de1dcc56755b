//! Branch-and-bound on the relaxation in which the leader chooses y too.
//!
//! At a whole point where the follower has a better reply u, every true solution either makes u break a row, or has a y
//! that is as good as u. The search branches on those pieces, or first cuts the point off from their hull.

use super::super::program::Row;
use super::cuts::{Strength, disjunctive_cut, pieces};
use super::follower::best_reply;
use super::measures::{dot, range};
use super::region::{Lowest, Plane, Region, fractional, real, rounded};
use super::{Incumbent, Sight};
use crate::answer::StepKind;
use crate::search::story::{Phrase, Place, Telling};
use crate::search::{Context, Search};

const TANGENT_ROUNDS: usize = 12;
const MOST_PLANES: usize = 60;
/// The paper's method makes so many cuts on one branch, and then branches on the pieces.
const MOST_CUTS: usize = 30;

#[derive(Clone)]
struct Node {
    region: Region,
    /// The follower's objective is at most this.
    cap: Option<i64>,
    bound: i64,
    cuts: usize,
    /// Its parent's place in the story, and the choice that leads here.
    turn: Option<(Place, String)>,
}

struct Tree<'search, 'run, 'listener> {
    best: &'search mut Incumbent<'run, 'listener>,
    by_cuts: bool,
    open: Vec<Node>,
}

pub fn search(best: &mut Incumbent<'_, '_>, by_cuts: bool, context: &mut Context<'_>) -> Search {
    let (root, place) =
        (Node { region: Region::of(best.program), cap: None, bound: i64::MIN, cuts: 0, turn: None }, context.place());
    let mut tree = Tree { best, by_cuts, open: vec![root] };
    while let Some(mut node) = tree.open.pop() {
        if let Some((parent, label)) = node.turn.take() {
            context.descend(parent, || Phrase::new(label, &[]));
        }
        tree.visit(node, context)?;
        let least = tree.open.iter().map(|node| node.bound).chain(tree.best.cost).min();
        least.into_iter().for_each(|least| context.prove(tree.best.program.number(least)));
    }
    context.resume(place);
    Ok(())
}

/// "(2, 3.5)", or only the first few.
fn written(point: &[f64]) -> String {
    let values: Vec<String> =
        point.iter().take(8).map(|value| ((value * 100.0).round() / 100.0 + 0.0).to_string()).collect();
    let rest = if point.len() > values.len() { ", …" } else { "" };
    if point.len() == 1 { values.concat() } else { format!("({}{rest})", values.join(", ")) }
}

impl Tree<'_, '_, '_> {
    fn visit(&mut self, mut node: Node, context: &mut Context<'_>) -> Search {
        let (program, leaders) = (self.best.program, self.best.program.leaders);
        let Some(point) = self.relax(&mut node, context)? else {
            let sight = Sight { region: &node.region, point: None, reply: None, cut: None };
            self.best.tell(StepKind::Prune, sight, context, || {
                "No point is left here that could be better, so this branch ends.".into()
            });
            return Ok(());
        };
        let sight = Sight { region: &node.region, point: Some(&point), reply: None, cut: None };
        self.best.tell(StepKind::Relaxation, sight, context, || {
            let (x, y) = (written(&point[..leaders]), written(&point[leaders..]));
            format!("If the leader could choose y too, and fractions, it would take x = {x} and y = {y}. Nothing here costs less than {}.", program.number(node.bound))
        });
        let least = self.open.iter().map(|open| open.bound).chain(self.best.cost).fold(node.bound, i64::min);
        context.prove(program.number(least));
        let is_free = |&(variable, _): &(usize, i64)| node.region.bounds[variable][0] < node.region.bounds[variable][1];
        if let Some(split) = fractional(&point).filter(is_free) {
            self.split(&node, Some(split), &point, context);
            return Ok(());
        }
        let whole = rounded(&point, &node.region.bounds);
        let (leader, wish) = whole.split_at(leaders);
        if node.region.rows.iter().any(|row| row.slack(&whole) < 0)
            || node.cap.is_some_and(|cap| program.pain(wish) > cap)
        {
            self.split(&node, node.region.widest(), &point, context);
            return Ok(());
        }
        let reply = best_reply(program, leader, Some(wish), context)?.unwrap_or_else(|| wish.to_vec());
        if reply == wish {
            self.best.consider(&whole, context);
            if self.best.is_beaten_by(node.bound) {
                self.split(&node, node.region.widest(), &point, context);
            }
            return Ok(());
        }
        let (sight, answer) = (Sight { reply: Some(&reply), ..sight }, [leader, &reply].concat());
        self.best.tell(StepKind::Found, sight, context, || {
            format!(
                "But there the follower would rather have y = {}, which costs the leader {}.",
                written(&real(&reply)),
                program.number(dot(&program.costs, &answer))
            )
        });
        self.best.consider(&answer, context);
        let wants_cut = self.by_cuts && node.cuts < MOST_CUTS;
        if let Some(cut) = wants_cut
            .then(|| disjunctive_cut(program, &node.region, &point, &reply, Strength::Hull, context))
            .transpose()?
            .flatten()
        {
            context.tell_cuts(1, || {
                let words = "Every solution has a y that the follower likes as much as that reply, or an x that forbids the \
                             reply. A cut parts the leader's wish from all of those pieces.";
                (self.best.listener.draw)(Telling::new(words, &[]), Sight { cut: Some(&cut), ..sight })
            });
            node.region.planes.push(cut);
            self.open.push(Node { cuts: node.cuts + 1, ..node });
        } else {
            self.best.tell(StepKind::Branch, sight, context, || {
                "So either x forbids that reply by one of the follower's rows, or y must be as good as it.".into()
            });
            self.branch_on_pieces(node, &reply, context.place());
        }
        Ok(())
    }

    /// A point to look at, unless the node holds nothing better.
    fn relax(&mut self, node: &mut Node, context: &mut Context<'_>) -> Search<Option<Vec<f64>>> {
        let (program, leaders) = (self.best.program, self.best.program.leaders);
        // The paper's method keeps the region as it is drawn, and tightens only a copy.
        let mut tight = node.region.clone();
        if !tight.tighten(context)?
            || !program.may_meet_cones(&tight.bounds)
            || node.cap.is_some_and(|cap| program.least_pain(&tight.bounds[leaders..]) > cap)
        {
            return Ok(None);
        }
        if !self.by_cuts {
            node.region = tight;
        }
        node.bound = node.bound.max(range(&program.costs, &node.region.bounds)[0]);
        let (costs, mut round) = (real(&program.costs), 0);
        while self.best.is_beaten_by(node.bound) {
            let (point, bound) = match node.region.lowest(&costs, context)? {
                Lowest::At(point, bound) => (point, bound.ceil() as i64),
                Lowest::Empty => break,
                Lowest::Unknown => {
                    let corner =
                        node.region.bounds.iter().zip(&costs).map(|(ends, &cost)| ends[usize::from(cost < 0.0)] as f64);
                    return Ok(Some(corner.collect()));
                }
            };
            (node.bound, round) = (node.bound.max(bound), round + 1);
            let tangent = node.cap.map(|cap| Plane::tangent(program, &point[leaders..], cap));
            let sides = program.cones.iter().filter_map(|cone| Plane::facing(cone, &point)).chain(tangent);
            let violated: Vec<Plane> = sides.filter(|plane| plane.violation(&point) > 1e-4).collect();
            if violated.is_empty() || round > TANGENT_ROUNDS {
                return Ok(self.best.is_beaten_by(node.bound).then_some(point));
            }
            node.region.planes.drain(..node.region.planes.len().saturating_sub(MOST_PLANES));
            node.region.planes.extend(violated);
        }
        Ok(None)
    }

    fn split(&mut self, node: &Node, split: Option<(usize, i64)>, point: &[f64], context: &mut Context<'_>) {
        let Some((variable, value)) = split else { return };
        let (name, place) = (self.best.program.name(variable), context.place());
        let [low, high] = node.region.split(variable, value);
        let labels =
            [format!("{name} ≤ {}", low.bounds[variable][1]), format!("{name} ≥ {}", high.bounds[variable][0])];
        let sight = Sight { region: &node.region, point: Some(point), reply: None, cut: None };
        self.best.tell(StepKind::Branch, sight, context, || {
            format!("That settles nothing, so the search splits into {} and {}.", labels[0], labels[1])
        });
        let mut halves: Vec<_> = [low, high].into_iter().zip(labels).collect();
        if point[variable] < value as f64 + 0.5 {
            halves.reverse();
        }
        let (cap, bound, cuts) = (node.cap, node.bound, node.cuts);
        self.open.extend(halves.into_iter().map(|(region, label)| Node {
            region,
            cap,
            bound,
            cuts,
            turn: Some((place, label)),
        }));
    }

    /// Each piece also says that the reply meets the rows before its own, so that no two overlap.
    fn branch_on_pieces(&mut self, mut node: Node, reply: &[i64], place: Place) {
        let program = self.best.program;
        for (row, number) in pieces(program, reply).into_iter().zip(1..) {
            let mut piece = Node { turn: Some((place, format!("row {number} forbids it"))), ..node.clone() };
            let opposite = Row { terms: row.terms.iter().map(|term| -term).collect(), least: 1 - row.least };
            for (region, row) in [(&mut piece.region, row), (&mut node.region, opposite)] {
                match region.rows.iter_mut().find(|own| own.terms == row.terms) {
                    Some(own) => own.least = own.least.max(row.least),
                    None => region.rows.push(row),
                }
            }
            self.open.push(piece);
        }
        let cap = node.cap.map_or(program.pain(reply), |cap| cap.min(program.pain(reply)));
        node.region.planes.push(Plane::tangent(program, &real(reply), cap));
        self.open.push(Node { cap: Some(cap), turn: Some((place, "y is as good".into())), ..node });
    }
}
