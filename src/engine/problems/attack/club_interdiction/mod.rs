//! s-club interdiction: delete vertices so that the largest s-club left is small.

mod attempt;
mod cuts;
mod goal;
mod paper;
mod plans;
mod present;
mod thresholds;

use goal::Goal;
use paper::Cuts;
use plans::Plan;

use crate::answer::{Aside, Field, Outcome, Presentation, Probe, Score, Solution, Status};
use crate::graph::{Graph, Reach, VertexId};
use crate::number::Number;
use crate::problems::checking::check_vertex_set;
use crate::problems::find::club::check::{check_club, has_larger_club};
use crate::problems::find::club::group::Group;
use crate::problems::find::club::search::{Best, ClubSearch};
use crate::problems::find::club::{SALEMI_BUCHANAN, steps_parameter};
use crate::problems::find::latency_cds::DAEMI_BORRERO_BALASUNDARAM;
use crate::problems::{Definition, Posed, Problem};
use crate::question::{Arguments, Description, Family, Instance, Kind, Most, Parameter, Play, Range, Sense};
use crate::search::{Context, Search};

pub const DEFINITION: Definition = Definition { describe, pose };

fn describe() -> Description {
    let alpha = Kind::Number(Range { above: true, ..Range::fraction(Number::new(1, 4), 4) });
    let alpha_help = "Minimise the size of the largest club left plus this much for each deleted vertex.";
    let budget = Kind::Number(Range { most: Most::VertexCount, ..Range::whole(0, 30) });
    let budget_help = "Delete at most this many vertices, at no cost.";
    Description {
        id: "club-interdiction".into(),
        family: Family::Attack,
        kinship: None,
        title: "Break up the clubs".into(),
        term: "s-club interdiction".into(),
        definition: "Delete vertices so that the largest group in which everyone is within s steps of everyone else \
                     is small. Each deletion costs α, or there is a budget."
            .into(),
        sense: Sense::Minimise,
        parameters: vec![
            steps_parameter(),
            Parameter::new("alpha", "Cost of a deletion", alpha_help, alpha).symbol("α").default("1"),
            Parameter::new("budget", "Deletions allowed", budget_help, budget).default("5").replaces("alpha"),
            Parameter::method(&[
                ("auto", "Fastest"),
                ("hereditary-cuts", "The paper's hereditary cuts"),
                ("naive-cuts", "The paper's naive cuts"),
            ]),
        ],
        instance: Instance::Network,
        attributes: Vec::new(),
        play: Play::deletions("A club falls apart when it loses the vertices that its short paths run through."),
        method: "For a size t, the fewest deletions that leave no club larger than t form a covering problem: every \
                 larger club must lose enough members, or one that holds it together. Branch-and-cut solves it, and \
                 a search for clubs supplies the cuts. The most promising t is always taken next, until no t can \
                 beat the best plan. The paper's methods solve one integer program for all sizes instead."
            .into(),
        sources: vec![DAEMI_BORRERO_BALASUNDARAM.into(), SALEMI_BUCHANAN.into()],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    let s = arguments.count("s").expect("s has a default");
    let goal = match arguments.count("budget") {
        Some(budget) => Goal::Budget(budget),
        None => Goal::Penalty(arguments.number("alpha").expect("alpha has a default")),
    };
    let method = match arguments.word("method") {
        Some("hereditary-cuts") => Some(Cuts::Hereditary),
        Some("naive-cuts") => Some(Cuts::Naive),
        _ => None,
    };
    Ok(Box::new(Interdiction { reach: Reach::in_hops(graph, s), s, goal, method }))
}

#[derive(Clone)]
struct Interdiction {
    reach: Reach,
    /// As it was asked; the reach's limit stops at the graph's size.
    s: usize,
    goal: Goal,
    /// One of the paper's methods, or else ours.
    method: Option<Cuts>,
}

impl Interdiction {
    /// This is the largest club itself, with the bounds changing places.
    fn solve_without_deletions(&self, context: &mut Context<'_>) -> Search {
        let mut tell = |best: &Best, bound: usize, context: &mut Context<'_>| {
            Plan { size: bound, deleted: Vec::new(), members: best.members.clone() }.offer(self.goal, context);
            context.prove(Number::count(best.size));
        };
        let nobody = vec![false; self.reach.graph.vertex_count()];
        ClubSearch::new(&self.reach).maximise(&nobody, Best::default(), &mut tell, context).map(drop)
    }
}

impl Problem for Interdiction {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        let vertex_count = self.reach.graph.vertex_count();
        Plan { size: vertex_count, deleted: Vec::new(), members: self.reach.graph.vertices().take(1).collect() }
            .offer(self.goal, context);
        context.prove(Number::whole(0));
        match self.method {
            _ if vertex_count == 0 => Ok(()),
            Some(cuts) => paper::solve(&self.reach, self.goal, cuts, context),
            None if self.goal == Goal::Budget(0) => self.solve_without_deletions(context),
            None => thresholds::solve(&self.reach, self.goal, context),
        }
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        let (deleted, members) = (solution.vertices("deleted"), solution.vertices("members"));
        check_vertex_set(deleted, self.reach.graph.vertex_count())?;
        if self.goal.value(0, deleted.len()).is_none() {
            return Err("the deletions exceed the budget".into());
        }
        if members.iter().any(|member| deleted.binary_search(member).is_ok()) {
            return Err("the club left holds a deleted vertex".into());
        }
        if self.goal.size_left(value, deleted.len()).is_none_or(|size| size < members.len()) {
            return Err(format!("the value {value} does not fit a club of {} members", members.len()));
        }
        check_club(&self.reach, members)
    }

    fn check_deeply(&self, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
        let (Some(solution), Some(value)) = (&outcome.solution, outcome.value) else { return Ok(Ok(())) };
        let deleted = solution.vertices("deleted");
        let size = self.goal.size_left(value, deleted.len()).unwrap_or_default();
        if outcome.status == Status::Optimal && size != solution.vertices("members").len() {
            return Ok(Err(format!("the value {value} is optimal only if a club of {size} members is left")));
        }
        let left: Vec<VertexId> =
            self.reach.graph.vertices().filter(|vertex| deleted.binary_search(vertex).is_err()).collect();
        Ok(match has_larger_club(&self.reach, &left, size, context)? {
            true => Err(format!("a club of more than {size} members is left")),
            false => Ok(()),
        })
    }

    fn companion(&self) -> Option<Box<dyn Problem>> {
        Some(Box::new(Self { goal: Goal::Budget(0), method: None, ..self.clone() }))
    }

    fn present(&self, _graph: &Graph, outcome: &Outcome, before: Option<&Outcome>) -> Presentation {
        present::present(self, outcome, before)
    }

    fn task(&self) -> String {
        attempt::task(self)
    }

    fn score(&self, _graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        Ok(attempt::score(self, played.vertices(), context))
    }

    fn respond(
        &self,
        graph: &Graph,
        outcome: &Outcome,
        probe: &Probe,
        context: &mut Context<'_>,
    ) -> Search<Option<Aside>> {
        match probe {
            Probe::Without { .. } => Group::of_clubs(&self.reach, self.s).respond(graph, outcome, probe, context),
            Probe::Look(_) | Probe::Point { .. } => Ok(None),
        }
    }
}
