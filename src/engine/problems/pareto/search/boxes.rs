//! The box method of Holzmann and Smith. What is still unexplored is a union of boxes from the ideal point up to some
//! corners. In a box it seeks the solution that is nearest the ideal, with each objective measured as a share of the
//! box's side. That is a point of the frontier, and splits every box that holds it; or else the box is empty.

use super::super::menu::Point;
use super::stages::{Stages, State};
use super::{Offer, matches, sorted};
use crate::answer::StepKind;
use crate::order::Ordered;
use crate::search::story::Telling;
use crate::search::{Context, Search};

/// It ends rather than hold more corners.
const MOST_CORNERS: usize = 1_000_000;

/// A box, which holds the totals from `ideal` up to but not including `corner`, and the point that was found in it.
pub struct Visit<'run> {
    pub ideal: &'run [i64],
    pub corner: &'run [i64],
    pub found: Option<&'run Point>,
    /// Those found before.
    pub points: &'run [Point],
}

struct Nearest<'run> {
    stages: &'run Stages<'run>,
    ideal: &'run [i64],
    corner: &'run [i64],
    partial: Point,
    best: Option<(Distance, Point)>,
}

/// The largest share of a side, as a fraction; then the sum of the objectives, in place of the paper's small ε.
#[derive(Clone, Copy)]
struct Distance(i128, i128, i64);

impl Distance {
    fn is_below(self, other: Self) -> bool {
        (self.0 * other.1, self.2) < (other.0 * self.1, other.2)
    }
}

pub fn search(
    stages: &Stages<'_>,
    ideal: &[i64],
    offer: Offer<'_>,
    tell: &dyn Fn(&Visit<'_>) -> Telling,
    context: &mut Context<'_>,
) -> Search {
    let highest = |objective: usize| 1 + stages.menu.vectors.iter().map(|vector| vector[objective].max(0)).sum::<i64>();
    let (mut open, mut empty, mut points) =
        (vec![Vec::from_iter((0..ideal.len()).map(highest))], Vec::new(), Vec::new());
    while let Some(corner) = open.last().cloned() {
        let partial = Point { vector: vec![0; ideal.len()], items: Vec::new() };
        let mut nearest = Nearest { stages, ideal, corner: &corner, partial, best: None };
        nearest.extend(0, 0, context)?;
        let found = nearest.best.map(|(_, point)| point);
        let kind = if found.is_some() { StepKind::Found } else { StepKind::Prune };
        context.tell(kind, || tell(&Visit { ideal, corner: &corner, found: found.as_ref(), points: &points }));
        let Some(point) = found else {
            empty.extend(open.pop());
            continue;
        };
        let holds = |corner: &mut Vec<i64>| point.vector.iter().zip(corner).all(|(own, side)| own < side);
        let split: Vec<Vec<i64>> = open.extract_if(.., holds).collect();
        for objective in (0..ideal.len()).filter(|&objective| point.vector[objective] > ideal[objective]) {
            let mut lowered = split.clone();
            lowered.iter_mut().for_each(|corner| corner[objective] = point.vector[objective]);
            lowered.order_by(|first, second| second.cmp(first));
            for corner in lowered {
                context.spend(50 + 3 * (open.len() + empty.len()))?;
                // A box within another needs no search of its own.
                if !open.iter().chain(&empty).any(|other| matches(&corner, other)) {
                    open.push(corner);
                }
            }
        }
        points.push(point);
        points = sorted(points);
        offer(&points, false, context);
        if open.len() + empty.len() > MOST_CORNERS {
            return Ok(());
        }
    }
    offer(&points, true, context);
    Ok(())
}

impl Nearest<'_> {
    fn extend(&mut self, stage: usize, state: State, context: &mut Context<'_>) -> Search {
        let (menu, mut distance) = (self.stages.menu, Distance(0, 1, 0));
        context.spend(100 + 3 * menu.vectors.len() * menu.objectives)?;
        for (objective, (&ideal, &corner)) in self.ideal.iter().zip(self.corner).enumerate() {
            let least = self.stages.least(stage, state, objective).map(|rest| self.partial.vector[objective] + rest);
            let Some(least) = least.filter(|&least| least < corner) else { return Ok(()) };
            let share = Distance((least - ideal).into(), (corner - ideal).into(), distance.2);
            distance = if distance.is_below(share) { share } else { distance };
            distance.2 += least;
        }
        if self.best.as_ref().is_some_and(|&(best, _)| !distance.is_below(best)) {
            return Ok(());
        }
        if stage == self.stages.count() {
            self.best = Some((distance, self.partial.clone()));
            return Ok(());
        }
        for (item, next) in self.stages.options(stage, state) {
            let before = self.partial.clone();
            if let Some(item) = item {
                self.partial.items.push(item);
                self.partial.vector.iter_mut().zip(&menu.vectors[item as usize]).for_each(|(own, added)| *own += added);
            }
            self.extend(stage + 1, next, context)?;
            self.partial = before;
        }
        Ok(())
    }
}
