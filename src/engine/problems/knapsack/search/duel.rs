//! The game tree of knapsack interdiction. It decides the items in order, keeps the best packings of those that are
//! left in, and bounds the rest by the table.

use super::packer::Packer;
use super::table::Table;
use crate::answer::StepKind;
use crate::graph::VertexId;
use crate::search::game::{Game, Harm, Position, Stage};
use crate::search::story::Phrase;
use crate::search::{Context, Search};

/// By rising weight and profit.
type Packings = Vec<(u64, Harm)>;

pub struct Duel<'run> {
    packer: &'run Packer<'run>,
    table: &'run Table,
    stage: Option<&'run dyn Stage>,
    /// A plan must hold the follower below this.
    level: Harm,
    pub found: Option<Vec<VertexId>>,
    /// For each item that is decided, whether it is removed.
    is_removed: Vec<bool>,
    /// Of no item, and then after each that is left in.
    packings: Vec<Packings>,
}

impl<'run> Duel<'run> {
    pub fn new(packer: &'run Packer<'run>, table: &'run Table, stage: Option<&'run dyn Stage>, level: Harm) -> Self {
        Self { packer, table, stage, level, found: None, is_removed: Vec::new(), packings: vec![vec![(0, 0)]] }
    }

    /// The plan in which each choice is the one that the table favours.
    pub fn follow_table(&mut self, mut position: Position, context: &mut Context<'_>) -> Search {
        for (place, &item) in self.packer.order.iter().enumerate() {
            let (last, capacity) = (&self.packings[self.packings.len() - 1], self.packer.capacity);
            let kept = with_item(last, self.packer, item);
            context.spend(100 + 10 * kept.len())?;
            let bound = |budget: u64, packings: &Packings| self.table.bound(place + 1, budget, capacity, packings);
            if position.is_open(item) && bound(position.left - position.cost(item), last) < bound(position.left, &kept)
            {
                position.take(item);
            } else {
                self.packings.truncate(1);
                self.packings.push(kept);
            }
        }
        self.finish(&position);
        self.packings.truncate(1);
        Ok(())
    }

    fn finish(&mut self, position: &Position) {
        let profit = self.packings.last().and_then(|packings| packings.last()).map_or(0, |packing| packing.1);
        if profit < self.level {
            self.found = Some(position.taken.clone());
        }
    }
}

impl Game for Duel<'_> {
    #[inline(never)]
    fn examine(&mut self, position: &Position, context: &mut Context<'_>) -> Search<Option<VertexId>> {
        if self.found.is_some() {
            return Ok(None);
        }
        let order = &self.packer.order;
        let same = self
            .is_removed
            .iter()
            .zip(order)
            .take_while(|&(&is_removed, &item)| is_removed == position.is_taken(item))
            .count();
        let undone = self.is_removed.drain(same..).filter(|is_removed| !is_removed).count();
        self.packings.truncate(self.packings.len() - undone);
        loop {
            let (place, last) = (self.is_removed.len(), &self.packings[self.packings.len() - 1]);
            context.spend(60 + same + 8 * last.len())?;
            if order.get(place).is_some_and(|&item| position.is_taken(item)) {
                self.is_removed.push(true);
                continue;
            }
            let bound = self.table.bound(place, position.left, self.packer.capacity, last);
            if bound >= self.level {
                self.stage.into_iter().for_each(|stage| context.tell(StepKind::Prune, || {
                    let words = format!(
                        "Even if the rest were decided item by item, the follower would have a packing that {}. So this \
                         branch ends.",
                        stage.effect(bound)
                    );
                    stage.picture(Phrase::new(words, &[]), &position.taken, &[])
                }));
                return Ok(None);
            }
            match order.get(place) {
                Some(&item) if position.is_open(item) => {
                    self.stage.into_iter().for_each(|stage| {
                        context.tell(StepKind::Branch, || {
                            let words =
                                "Of the items still to decide, @ brings the most for its weight. Try first without it.";
                            stage.picture(Phrase::new(words, &[&[item]]), &position.taken, &[])
                        })
                    });
                    return Ok(Some(item));
                }
                Some(&item) => self.packings.push(with_item(last, self.packer, item)),
                None => {
                    self.finish(position);
                    return Ok(None);
                }
            }
            self.is_removed.push(false);
        }
    }

    fn label(&self, item: VertexId) -> Phrase {
        self.stage.map(|stage| stage.label(item)).unwrap_or_default()
    }
}

/// Merges the packings without the item and those with it.
fn with_item(packings: &Packings, packer: &Packer<'_>, item: VertexId) -> Packings {
    let (weight, profit, mut merged) =
        (packer.weight(item), packer.profit(item), Packings::with_capacity(2 * packings.len()));
    let mut with = packings
        .iter()
        .map(|own| (own.0 + weight, own.1 + profit))
        .take_while(|own| own.0 <= packer.capacity)
        .peekable();
    let mut keep = |packing: (u64, Harm)| match merged.last_mut() {
        Some(last) if last.1 >= packing.1 => {}
        Some(last) if last.0 == packing.0 => *last = packing,
        _ => merged.push(packing),
    };
    for &packing in packings {
        std::iter::from_fn(|| with.next_if(|own| own.0 < packing.0)).for_each(&mut keep);
        keep(packing);
    }
    with.for_each(keep);
    merged
}
