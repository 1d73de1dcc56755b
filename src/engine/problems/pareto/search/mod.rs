//! The search for every total that no other matches.

mod boxes;
mod layers;
mod stages;
mod supported;

pub use boxes::Visit;
use stages::Stages;

use super::menu::{Menu, Point};
use crate::answer::StepKind;
use crate::order::Ordered;
use crate::search::story::Telling;
use crate::search::{Context, Search};

/// Gets the points so far, and whether they are the whole frontier.
pub type Offer<'run> = &'run mut dyn FnMut(&[Point], bool, &mut Context<'_>);

/// It may end without the whole frontier, if that does not fit the memory.
pub fn by_layers(menu: &Menu, offer: Offer<'_>, context: &mut Context<'_>) -> Search {
    let mut points = Vec::new();
    if !supported::add_points(menu, &mut points, offer, context)? {
        offer(&[], true, context);
        return Ok(());
    }
    context.tell(StepKind::Found, || {
        let words = "Weighted sums of the objectives give some first points. To miss none, it now decides one item after \
                     another, and keeps every partial total that no other with the same room left matches.";
        Telling::new(words, &[])
    });
    if let Some(all) = Stages::new(menu).map(|stages| layers::search(&stages, context)).transpose()?.flatten() {
        offer(&sorted(all), true, context);
    }
    Ok(())
}

/// Holzmann's weighted Tchebycheff search. `tell` puts a box into words and marks.
pub fn by_boxes(
    menu: &Menu,
    offer: Offer<'_>,
    tell: &dyn Fn(&Visit<'_>) -> Telling,
    context: &mut Context<'_>,
) -> Search {
    let ideal = (0..menu.objectives).map(|objective| {
        let weights: Vec<i64> = (0..menu.objectives).map(|other| i64::from(other == objective)).collect();
        Ok(supported::best(menu, &weights, context)?.map(|point| point.vector[objective]))
    });
    match (ideal.collect::<Search<Option<Vec<i64>>>>()?, Stages::new(menu)) {
        (None, _) => offer(&[], true, context),
        (Some(ideal), Some(stages)) => boxes::search(&stages, &ideal, offer, tell, context)?,
        (Some(_), None) => _ = supported::add_points(menu, &mut Vec::new(), offer, context)?,
    }
    Ok(())
}

#[inline]
fn matches(vector: &[i64], other: &[i64]) -> bool {
    vector.iter().zip(other).all(|(own, other)| own <= other)
}

fn sorted(mut points: Vec<Point>) -> Vec<Point> {
    points.order_by(|first, second| first.vector.cmp(&second.vector));
    points
}
