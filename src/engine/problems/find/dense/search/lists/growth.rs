//! Seeks a set with enough edges by building each candidate once, in the reverse of the order in which it peels.
//!
//! Each vertex then has the least degree when it comes. So every stage is dense too, and a vertex comes with at most one
//! edge more than the one before. This suits small groups in large sparse graphs.

use super::super::account::Account;
use super::super::goal::{Goal, Prover, Verdict};
use super::members::Members;
use crate::answer::StepKind;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::problems::find::dense::model::pairs;
use crate::search::ranked::Ranked;
use crate::search::story::Place;
use crate::search::{Context, Search};

pub struct Growth<'graph> {
    goal: Goal,
    /// For each size, the fewest edges that a stage of that size has.
    least_edges: Vec<u64>,
    group: Members<'graph>,
    /// For each stage so far, the vertices that are still to be tried next.
    choices: Vec<(Vec<VertexId>, Place)>,
    weak: Vec<VertexId>,
}

impl<'graph> Growth<'graph> {
    pub fn new(ranked: &'graph Ranked, goal: Goal, place: Place) -> Self {
        let mut least_edges = vec![goal.least_edges(); goal.size + 1];
        for size in (1..=goal.size).rev() {
            least_edges[size - 1] = least_edges[size].saturating_sub(2 * least_edges[size] / size as u64);
        }
        let group = Members::new(ranked, ranked.core_size(goal.least_degree()));
        let mut growth = Self { goal, least_edges, group, choices: Vec::new(), weak: Vec::new() };
        let (first, _) = growth.followers();
        growth.choices.push((first, place));
        growth
    }

    /// The vertices that may come next, the most promising last, and the work that it took.
    fn followers(&mut self) -> (Vec<VertexId>, usize) {
        let (group, ranked) = (&self.group, self.group.ranked);
        let (size, wanted) = (group.size(), (self.goal.size - group.size()) as u64);
        let lacking = self.goal.least_edges().saturating_sub(group.edges);
        // Some later vertex comes with at least the average of what is lacking, and then all have that degree.
        let limit = ranked.core_size(lacking.div_ceil(wanted) as usize).min(group.limit);
        let Some(top) = group.list.iter().max().map_or(Some(0), |&top| (top < limit).then_some(top)) else {
            return (Vec::new(), 30);
        };
        let most_edges = |degree: u64| {
            let rising = (ranked.core(top) as u64).saturating_sub(degree).min(wanted);
            rising * degree + pairs(rising as usize) + (wanted - rising) * ranked.core(top) as u64
        };
        let lowest = group.list.iter().map(|&member| group.inside(member)).min().unwrap_or(0);
        let least = self.least_edges[size + 1].saturating_sub(group.edges);
        let Some(least) = (least..=lowest as u64 + 1).find(|&degree| limit > 0 && most_edges(degree) >= lacking) else {
            return (Vec::new(), 30 + 2 * size);
        };
        self.weak.clear();
        self.weak.extend(group.list.iter().filter(|&&member| group.inside(member) <= lowest + 1));
        // Of several with the least degree, the one with the highest number peels first.
        let peels_first = |vertex: VertexId, degree: usize| {
            self.weak.iter().all(|&member| match group.inside(member) {
                own if (own, vertex) > (degree, member) => true,
                own => (own + 1, vertex) > (degree, member) && ranked.are_joined(member, vertex),
            })
        };
        let mut work = 60 + 4 * size;
        let mut may_follow = |&vertex: &VertexId| {
            let degree = group.inside(vertex);
            let is_possible = degree as u64 >= least && degree <= lowest + 1 && vertex < limit && !group.has(vertex);
            work += if is_possible { 30 } else { 2 };
            is_possible && peels_first(vertex, degree)
        };
        let mut followers: Vec<VertexId> = match least {
            0 => (0..limit).rev().filter(may_follow).collect(),
            _ => group.frontier.iter().copied().filter(&mut may_follow).collect(),
        };
        if let Some(&next_edges) = self.least_edges.get(size + 2) {
            // Most followers have none of their own, and seeing that costs less than adding them.
            let outside = group.frontier.iter().filter(|&&vertex| !group.has(vertex));
            let most_inside = outside.map(|&vertex| group.inside(vertex) as u64).max().unwrap_or(0);
            followers.retain(|&vertex| {
                let needed = next_edges.saturating_sub(group.edges + group.inside(vertex) as u64);
                let ends = if needed == most_inside + 1 { ranked.neighbours_below(vertex, limit) } else { &[] };
                work += 5 + 2 * ends.len();
                needed <= most_inside
                    || ends.iter().any(|&end| group.inside(end) as u64 >= most_inside && !group.has(end))
            });
        }
        followers.order_by_key(|&vertex| group.inside(vertex));
        (followers, work)
    }
}

impl Prover for Growth<'_> {
    fn advance(&mut self, until: u64, context: &mut Context<'_>) -> Search<Verdict> {
        let account = Account { ranked: self.group.ranked, goal: self.goal };
        while let Some((followers, place)) = self.choices.last_mut() {
            if context.work() >= until {
                return Ok(Verdict::Open);
            }
            let (next, place) = (followers.pop(), *place);
            context.spend(self.group.truncate(self.choices.len() - 1))?;
            let Some(vertex) = next else {
                self.choices.pop();
                continue;
            };
            context.spend(self.group.add(vertex))?;
            if self.group.size() == self.goal.size {
                return Ok(Verdict::Found(self.group.list.clone()));
            }
            let (place, (followers, work)) = (context.descend(place, || account.with(vertex)), self.followers());
            match followers.is_empty() {
                true => context.tell(StepKind::Prune, || account.dead_end(&self.group.list)),
                false => context.tell(StepKind::Branch, || account.growing(&self.group.list, &followers)),
            }
            self.choices.push((followers, place));
            context.spend(work)?;
        }
        Ok(Verdict::Refuted)
    }
}
