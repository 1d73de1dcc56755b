//! The best items to remove, of those that are not fortified.

use super::duel::Duel;
use super::packer::Packer;
use super::table::Table;
use crate::graph::VertexId;
use crate::search::game::{self, Harm, Opponent, Position, Purse, Reply, Siege, Stage};
use crate::search::story::{Phrase, Telling};
use crate::search::{Context, Search};

/// The cells of a first table, and of the one that a hard game gets.
const TABLES: [u64; 2] = [2_000_000, 120_000_000];
/// Work for the search on the first table.
const FIRST_WORK: u64 = 30_000_000;
/// With more packings than this along a branch, the plain game tree takes the place of the table's.
const MOST_PACKINGS: f64 = 12e6;

pub struct Attacker<'items> {
    pub packer: Packer<'items>,
    pub budget: u64,
}

impl Attacker<'_> {
    /// Offers and proves as it goes.
    pub fn interdict(&mut self, stage: &mut dyn Stage, context: &mut Context<'_>) -> Search {
        let purse = Purse { costs: &self.packer.items.attack_costs, budget: self.budget };
        if !self.suits_table() {
            return game::interdict(&mut self.packer, stage, purse, context);
        }
        let mut level = game::first_plan(&mut self.packer, stage, purse, context)? + 1;
        for (cells, work) in TABLES.into_iter().zip([FIRST_WORK, u64::MAX]) {
            let table = self.table(&[], cells, context)?;
            stage.prove(table.bound(0, self.budget, self.packer.capacity, &[(0, 0)]), context);
            let improve = |context: &mut Context<'_>| {
                // Each better plan is offered, and the search starts again below it.
                while let Some(removed) = self.duel(&table, &[], level, Some(&*stage), context)? {
                    let reply = self.packer.best_reply(&removed, context)?;
                    level = reply.harm;
                    stage.offer(level, &removed, &reply.picks, context);
                }
                Ok(())
            };
            if context.limited(work, improve)?.is_some() {
                break;
            }
        }
        stage.prove(level, context);
        Ok(())
    }

    fn suits_table(&self) -> bool {
        let (order, capacity) = (&self.packer.order, self.packer.capacity as f64);
        let most = capacity.min(order.iter().map(|&item| self.packer.profit(item) as f64).sum()) + 1.0;
        // Few items have few good packings, however large their numbers, unless the data are made to that end.
        order.len() <= 22 || order.len() as f64 * most <= MOST_PACKINGS
    }

    fn table(&self, fortified: &[VertexId], cells: u64, context: &mut Context<'_>) -> Search<Table> {
        let cost = |item: &VertexId| {
            Some(self.packer.items.attack_costs[*item as usize])
                .filter(|&cost| cost <= self.budget && !fortified.contains(item))
        };
        Table::new(&self.packer, &Vec::from_iter(self.packer.order.iter().map(cost)), self.budget, cells, context)
    }

    /// A plan that holds the follower below the level, if there is one.
    fn duel(
        &self,
        table: &Table,
        fortified: &[VertexId],
        level: Harm,
        stage: Option<&dyn Stage>,
        context: &mut Context<'_>,
    ) -> Search<Option<Vec<VertexId>>> {
        let start = || {
            let mut position = Position::new(Purse { costs: &self.packer.items.attack_costs, budget: self.budget });
            fortified.iter().for_each(|&item| position.bar(item));
            position
        };
        if table.bound(0, self.budget, self.packer.capacity, &[(0, 0)]) >= level {
            return Ok(None);
        }
        let mut duel = Duel::new(&self.packer, table, stage, level);
        duel.follow_table(start(), context)?;
        start().explore(&mut duel, context)?;
        Ok(duel.found)
    }

    /// As [`Self::duel`], by whichever means suits. With `improves` it goes on to the best plan.
    fn below(
        &mut self,
        fortified: &[VertexId],
        mut level: Harm,
        improves: bool,
        context: &mut Context<'_>,
    ) -> Search<Option<Vec<VertexId>>> {
        if !self.suits_table() {
            let (mut costs, mut best) = (self.packer.items.attack_costs.clone(), Unseen(None));
            fortified.iter().for_each(|&item| costs[item as usize] = self.budget + 1);
            game::interdict(&mut self.packer, &mut best, Purse { costs: &costs, budget: self.budget }, context)?;
            return Ok(best.0.filter(|best| best.0 < level).map(|best| best.1));
        }
        let mut found = None;
        for (cells, work) in TABLES.into_iter().zip([FIRST_WORK, u64::MAX]) {
            let table = self.table(fortified, cells, context)?;
            let search = |context: &mut Context<'_>| {
                while (improves || found.is_none())
                    && let Some(removed) = self.duel(&table, fortified, level, None, context)?
                {
                    level = if improves { self.packer.best_reply(&removed, context)?.harm } else { level };
                    found = Some(removed);
                }
                Ok(())
            };
            if context.limited(work, search)?.is_some() {
                break;
            }
        }
        Ok(found)
    }
}

/// Against a defender, the harm is the profit with a minus sign.
impl Opponent for Attacker<'_> {
    fn best_reply(&mut self, fortified: &[VertexId], context: &mut Context<'_>) -> Search<Reply> {
        let picks = self.below(fortified, Harm::MAX, true, context)?.unwrap_or_default();
        let losses = picks.iter().map(|&item| (item, self.packer.profit(item))).collect();
        Ok(Reply { harm: self.harm(&picks, context)?, picks, losses })
    }
}

impl Siege for Attacker<'_> {
    fn harm(&mut self, attack: &[VertexId], context: &mut Context<'_>) -> Search<Harm> {
        Ok(-self.packer.best_reply(attack, context)?.harm)
    }

    fn attack(
        &mut self,
        fortified: &[VertexId],
        harm: Harm,
        context: &mut Context<'_>,
    ) -> Search<Option<Vec<VertexId>>> {
        self.below(fortified, 1 - harm, false, context)
    }
}

/// The stage of a search within a search, which only keeps the best plan.
struct Unseen(Option<(Harm, Vec<VertexId>)>);

impl Stage for Unseen {
    fn offer(&mut self, guarantee: Harm, taken: &[VertexId], _: &[VertexId], _: &mut Context<'_>) {
        self.0 = Some((guarantee, taken.to_vec()));
    }

    fn prove(&self, _: Harm, _: &mut Context<'_>) {}

    fn label(&self, _: VertexId) -> Phrase {
        Phrase::default()
    }

    fn picture(&self, words: Phrase, _: &[VertexId], _: &[VertexId]) -> Telling {
        words.into()
    }

    fn effect(&self, _: Harm) -> String {
        String::new()
    }
}
