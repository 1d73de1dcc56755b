//! The branch-and-cut of Daemi, Borrero and Balasundaram: one integer program, with a binary x for each deletion and
//! theta for the largest club left. A club S whose backbone D keeps the rest H together gives the row
//! `theta >= |S| - x(H) - |S| x(D)`.

use super::cuts::backbone;
use super::goal::Goal;
use super::plans::Plan;
use crate::answer::{Role, StepKind};
use crate::graph::{Compact, Reach, VertexId};
use crate::number::Number;
use crate::order::Ordered;
use crate::problems::find::club::search::{Best, ClubSearch};
use crate::search::branch_and_cut::{BranchAndCut, Master};
use crate::search::linear::{LinearProgram, Row};
use crate::search::story::{DELETING, Phrase, Subject, Telling, decimal};
use crate::search::{Context, Search};

/// Edge stars are quadratic in the degrees. Past this many terms the rest are left to be found when violated.
const MOST_STARTING_TERMS: usize = 4_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cuts {
    /// The paper's Method 3.
    Hereditary,
    /// Its Method 1, in which all of a club is its backbone.
    Naive,
}

pub fn solve(reach: &Reach, goal: Goal, cuts: Cuts, context: &mut Context<'_>) -> Search {
    let vertex_count = reach.graph.vertex_count();
    let mut program = LinearProgram::default();
    let price = if let Goal::Penalty(alpha) = goal { alpha.to_f64() } else { 0.0 };
    (0..vertex_count).for_each(|_| program.add_variable(price, 0.0, 1.0));
    program.add_variable(1.0, 0.0, vertex_count as f64);
    if let Goal::Budget(budget) = goal {
        program.add_row(&Row {
            terms: reach.graph.vertices().map(|vertex| (vertex, -1.0)).collect(),
            least: -(budget as f64),
        });
    }
    let mut attacker = Attacker { reach, goal, cuts, search: ClubSearch::new(reach), best_cost: i64::MAX };
    context.tell(StepKind::Start, || method(goal));
    let pool = attacker.starting_rows(context)?;
    let weights =
        reach.graph.vertices().map(|vertex| (1 + reach.graph.degree(vertex)) as f64).map(|star| star * star).collect();
    BranchAndCut { program, weights, pool }.run(&mut attacker, context)?;
    context.prove(Number::whole(attacker.best_cost) * goal.unit());
    Ok(())
}

fn method(goal: Goal) -> Telling {
    let aim = match goal {
        Goal::Penalty(alpha) => format!("θ + {alpha} × deletions"),
        Goal::Budget(_) => "θ within the budget".into(),
    };
    let sentence = format!(
        "Each vertex has a number x: 1 if it is deleted, 0 if not. θ stands for the largest club left, and the aim is \
         the lowest {aim}. The relaxation is an easier version: it allows fractions, and knows only the clubs that it \
         has been told of."
    );
    Telling::new(sentence, &[])
}

struct Attacker<'reach> {
    reach: &'reach Reach,
    goal: Goal,
    cuts: Cuts,
    search: ClubSearch,
    best_cost: i64,
}

impl Attacker<'_> {
    /// For s = 2 the stars of the top fifth of degrees; from s = 3 on, all stars and edge stars.
    fn starting_rows(&self, context: &mut Context<'_>) -> Search<Vec<Row>> {
        let (graph, hops): (&Compact, _) = (&self.reach.graph, self.reach.limit);
        let mut centres: Vec<VertexId> = graph.vertices().filter(|_| hops >= 2).collect();
        centres.order_by_key(|&centre| std::cmp::Reverse(graph.degree(centre)));
        centres.truncate(if hops == 2 { centres.len().div_ceil(5) } else { centres.len() });
        let stars = centres.iter().map(|&centre| vec![centre]);
        let edges_at = |&centre: &VertexId| {
            graph
                .neighbours(centre)
                .iter()
                .filter(move |&&other| hops >= 3 && centre < other)
                .map(move |&other| vec![centre, other])
        };
        let (mut rows, mut terms) = (Vec::new(), 0);
        for centre in stars.chain(centres.iter().flat_map(edges_at)) {
            let mut club: Vec<VertexId> =
                centre.iter().flat_map(|&end| graph.neighbours(end)).chain(&centre).copied().collect();
            club.sort_unstable();
            club.dedup();
            context.spend(20 * club.len())?;
            terms += club.len();
            if terms > MOST_STARTING_TERMS {
                break;
            }
            rows.push(self.row(&club, &centre));
        }
        Ok(rows)
    }

    fn row(&self, club: &[VertexId], backbone: &[VertexId]) -> Row {
        let size = club.len() as f64;
        let weight = |member: &VertexId| if self.cuts == Cuts::Naive || backbone.contains(member) { size } else { 1.0 };
        let theta = (self.reach.graph.vertex_count() as u32, 1.0);
        Row { terms: club.iter().map(|member| (*member, weight(member))).chain([theta]).collect(), least: size }
    }

    /// For s = 2 a member next to all others, or else the whole club, as in the paper's Algorithm 2. For other s the
    /// paper solves for a smallest backbone; a minimal one is used here.
    fn backbone(&self, club: &[VertexId], context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        let inside = self.reach.graph.subgraph(club);
        let places = match inside.vertices().find(|&member| inside.degree(member) + 1 == club.len()) {
            _ if self.cuts == Cuts::Naive => return Ok(club.to_vec()),
            Some(centre) if self.reach.limit == 2 => vec![centre],
            None if self.reach.limit == 2 => return Ok(club.to_vec()),
            _ => backbone(&inside, self.reach.limit as usize, |member| inside.degree(member) as f64, context)?,
        };
        Ok(places.into_iter().map(|place| club[place as usize]).collect())
    }

    /// The least cost that a bound of the relaxation allows.
    fn cost_from(&self, bound: f64) -> i64 {
        (bound / self.goal.unit().to_f64()).ceil().max(0.0) as i64
    }
}

impl Master for Attacker<'_> {
    fn is_promising(&self, bound: f64) -> bool {
        self.cost_from(bound) < self.best_cost
    }

    fn raise_bound(&mut self, bound: f64, context: &mut Context<'_>) {
        context.prove(Number::whole(self.cost_from(bound).min(self.best_cost)) * self.goal.unit());
    }

    fn examine(&mut self, chosen: &[bool], context: &mut Context<'_>) -> Search<Vec<Row>> {
        let club = self.search.maximise(chosen, Best::default(), &mut |_, _, _| {}, context)?.members;
        let deleted = self.reach.graph.vertices().filter(|&vertex| chosen[vertex as usize]).collect();
        let plan = Plan { size: club.len(), deleted, members: club };
        context.tell(StepKind::Found, || {
            let opening = match plan.deleted.is_empty() {
                true => Phrase::new("With nothing deleted, ", &[]),
                false => Phrase::new("With @ deleted, ", &[&plan.deleted]),
            };
            Telling::from(
                opening.and(format!("a search shows that the largest club really has size {}.", plan.size), &[]),
            )
            .mark(Role::Deleted, "deleted", &plan.deleted)
            .mark(Role::Member, "a largest club left", &plan.members)
        });
        if plan.cost(self.goal) < self.best_cost {
            self.best_cost = plan.cost(self.goal);
            plan.offer(self.goal, context);
        }
        Ok(vec![self.row(&plan.members, &self.backbone(&plan.members, context)?)])
    }

    fn subject(&self) -> Subject<'_> {
        Subject::Vertices(DELETING, None)
    }

    fn tell_bound(&self, bound: f64) -> String {
        let least = Number::whole(self.cost_from(bound)) * self.goal.unit();
        match decimal(bound) {
            value if value == decimal(least.to_f64()) => format!("no plan here does better than {least}"),
            value => format!("no plan here does better than {value}, which rounds up to {least}"),
        }
    }

    fn tell_row(&self, row: &Row) -> Telling {
        let (size, terms) = (row.least, &row.terms[..row.terms.len() - 1]);
        let part = |is_backbone: bool| -> Vec<VertexId> {
            terms.iter().filter(|term| (term.1 == size) == is_backbone).map(|term| term.0).collect()
        };
        let (backbone, rest) = (part(true), part(false));
        let opening = Phrase::new(format!("A cut tells the relaxation of this club of {size}. "), &[]);
        let sentence = match (backbone.is_empty(), rest.is_empty()) {
            (_, true) => opening.and(format!("If none of its members is deleted, θ is at least {size}."), &[]),
            (true, _) => opening.and("Deleting a member shrinks it by just one.", &[]),
            _ => opening
                .and("While its backbone, @, stays, deleting another member shrinks it by just one.", &[&backbone]),
        };
        let mut formula = Phrase::new(format!("θ ≥ {size}"), &[]);
        for (words, part) in [(format!(" − {size}·@"), &backbone), (" − @".into(), &rest)] {
            formula = if part.is_empty() { formula } else { formula.and(words, &[part]) };
        }
        let telling = Telling::from(sentence).formula(formula);
        let telling = telling.mark(Role::Member, "the club", &[&backbone[..], &rest].concat());
        telling.mark(Role::Backbone, "its backbone", if rest.is_empty() { &[] } else { &backbone })
    }
}
