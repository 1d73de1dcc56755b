//! The search for groups so small that their members need not be near each other, as in trees and road maps.
//!
//! It grows a group from its root. While a member lacks neighbours, one of that member's must come next.

use std::ops::Range;

use super::super::account::Account;
use super::super::biclique::Sides;
use super::super::goal::{Goal, Prover, Rule, Verdict};
use super::members::Members;
use crate::answer::StepKind;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::problems::find::dense::model::pairs;
use crate::search::ranked::Ranked;
use crate::search::story::Place;
use crate::search::{Context, Search};

/// One of these vertices comes next.
struct Choice {
    listed: Vec<VertexId>,
    /// Any vertex of this range, after those listed.
    others: Range<VertexId>,
    /// The length of the list of barred vertices before this choice.
    barred: usize,
    place: Place,
}

pub struct Scattered<'graph> {
    goal: Goal,
    roots: Range<VertexId>,
    group: Members<'graph>,
    /// The vertices that are in the group, or were tried in a choice that is still open.
    barred: Vec<VertexId>,
    is_barred: Vec<bool>,
    /// One for each member.
    choices: Vec<Choice>,
    sides: Sides,
    place: Option<Place>,
}

impl<'graph> Scattered<'graph> {
    pub fn new(ranked: &'graph Ranked, goal: Goal, roots: Range<VertexId>) -> Self {
        let (group, is_barred) = (Members::new(ranked, roots.end), vec![false; roots.end as usize]);
        let (barred, choices, sides) = Default::default();
        Self { goal, roots, group, barred, is_barred, choices, sides, place: None }
    }

    /// Whether the group could take this vertex, by its rule.
    fn fits(&mut self, vertex: VertexId) -> bool {
        let (group, ranked) = (&self.group, self.group.ranked);
        let strangers = group.size() - group.inside(vertex);
        let s = match self.goal.rule {
            Rule::Missing(most) => return pairs(group.size()) - group.edges + strangers as u64 <= most,
            Rule::Plex(s) | Rule::Bundle(s) => s,
        };
        let are_strangers = move |own: VertexId, other: VertexId| own != other && !ranked.are_joined(own, other);
        let of = |own: VertexId| group.list.iter().copied().filter(move |&other| are_strangers(own, other));
        strangers < s
            && group
                .list
                .iter()
                .all(|&member| group.size() - group.inside(member) < s || !are_strangers(member, vertex))
            && !(self.goal.rule == Rule::Bundle(s) && self.sides.would_split(s, of(vertex), of, are_strangers))
    }

    fn choice(&self, place: Place, context: &mut Context<'_>) -> Search<Choice> {
        let (group, root, least) = (&self.group, self.roots.start, self.goal.least_degree());
        let is_open = |vertex: &&VertexId| !self.is_barred[**vertex as usize] && **vertex < root;
        let lacking = group.list.iter().filter(|&&member| group.inside(member) < least);
        let options =
            lacking.map(|&member| (group.ranked.neighbours_below(member, root), least - group.inside(member)));
        let mut choice = Choice { listed: Vec::new(), others: 0..0, barred: self.barred.len(), place };
        let (source, needed) = options.min_by_key(|(ends, _)| ends.len()).unwrap_or((&group.frontier, 0));
        choice.listed.extend(source.iter().filter(is_open));
        // Once too few are left to serve the member, there is no need to try them.
        choice.listed.order_by_key(|&vertex| group.inside(vertex));
        choice.listed.drain(..needed.saturating_sub(1).min(choice.listed.len()));
        // A further component needs room for a member and its neighbours.
        let is_connected = self.goal.is_close() || matches!(self.goal.rule, Rule::Bundle(s) if self.goal.size > s);
        if needed == 0 && !is_connected && self.goal.size - group.size() > least {
            choice.others = 0..root;
        }
        context.spend(30 * group.size() + 10 * source.len()).map(|()| choice)
    }

    /// The next vertex to try in the innermost choice, which is closed if there is none.
    fn next(&mut self, context: &mut Context<'_>) -> Search<Option<(VertexId, Place)>> {
        let Some(choice) = self.choices.last_mut() else { return Ok(None) };
        if let Some(vertex) = choice.listed.pop().or_else(|| choice.others.find(|&own| !self.is_barred[own as usize])) {
            self.is_barred[vertex as usize] = true;
            self.barred.push(vertex);
            return Ok(Some((vertex, choice.place)));
        }
        self.barred.drain(choice.barred..).for_each(|vertex| self.is_barred[vertex as usize] = false);
        self.choices.pop();
        self.roots.start += VertexId::from(self.choices.is_empty());
        context.spend(self.group.truncate(self.choices.len())).map(|()| None)
    }
}

impl Prover for Scattered<'_> {
    fn advance(&mut self, until: u64, context: &mut Context<'_>) -> Search<Verdict> {
        let account = Account { ranked: self.group.ranked, goal: self.goal };
        let top = *self.place.get_or_insert(context.place());
        while !self.roots.is_empty() {
            if context.work() >= until {
                return Ok(Verdict::Open);
            }
            let next = if self.choices.is_empty() { Some((self.roots.start, top)) } else { self.next(context)? };
            context.spend(20 + 5 * self.group.size())?;
            let Some((vertex, parent)) = next.filter(|&(vertex, _)| self.fits(vertex)) else { continue };
            context.spend(self.group.add(vertex))?;
            if self.group.size() == self.goal.size {
                return Ok(Verdict::Found(self.group.list.clone()));
            }
            let choice = self.choice(context.descend(parent, || account.with(vertex)), context)?;
            match choice.listed.is_empty() && choice.others.is_empty() {
                true => context.tell(StepKind::Prune, || account.dead_end(&self.group.list)),
                false => context.tell(StepKind::Branch, || account.growing(&self.group.list, &choice.listed)),
            }
            self.choices.push(choice);
        }
        Ok(Verdict::Refuted)
    }

    fn cleared(&self) -> VertexId {
        self.roots.start
    }
}
