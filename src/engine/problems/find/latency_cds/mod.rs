//! The smallest latency-s connected dominating set: relays through which every two vertices are within s hops.

mod attempt;
mod check;
mod present;
mod search;

use std::cell::{Cell, RefCell};

use check::Flaw;

use crate::answer::{Field, Outcome, Presentation, Score, Solution};
use crate::graph::{Graph, Reach, VertexId};
use crate::number::Number;
use crate::problems::checking::{check_vertex_set, mention};
use crate::problems::{Definition, Posed, Problem, within_work};
use crate::question::{Arguments, Description, Family, Instance, Kind, Parameter, Play, Range, Sense};
use crate::search::{Context, Search};

pub const DEFINITION: Definition = Definition { describe, pose };

pub const DAEMI_BORRERO_BALASUNDARAM: &str = "Daemi, Borrero and Balasundaram, \"Interdicting low-diameter cohesive \
                                              subgroups in large-scale social networks\", 2022";

/// Even the first solution needs a test of the diameter. This much of it is done before the run can be stopped.
const UNSTOPPABLE_WORK: u64 = 20_000_000;

fn describe() -> Description {
    let help = "Every two vertices must be joined by a path of at most this many edges with only relays inside it.";
    let steps = Parameter::new("s", "Steps between any two", help, Kind::Number(Range::whole(1, 10)));
    Description {
        id: "latency-cds".into(),
        family: Family::Find,
        kinship: None,
        title: "The fewest relays".into(),
        term: "latency-s CDS".into(),
        definition: "Choose the fewest relays so that everyone can reach everyone else within s steps, when only \
                     relays pass a message on."
            .into(),
        sense: Sense::Minimise,
        parameters: vec![steps.symbol("s").default("3")],
        instance: Instance::Network,
        attributes: Vec::new(),
        play: Play::members(
            "your relays",
            "Click vertices to make them relays.",
            "A good relay has many neighbours that no other relay serves.",
        ),
        method: "A set of vertices that cuts all short paths between some pair must hold a relay. Branch-and-cut \
                 chooses the fewest vertices that meet all such sets, and finds the sets as it needs them. In turns \
                 with it, a local search swaps relays to do with one fewer."
            .into(),
        sources: vec![DAEMI_BORRERO_BALASUNDARAM.into()],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    let s = arguments.count("s").expect("s has a default");
    let reach = Reach::in_hops(graph, s);
    Ok(Box::new(LatencyCds { reach, s, passed: RefCell::default(), far_pair: Cell::default() }))
}

struct LatencyCds {
    reach: Reach,
    /// As it was asked; the reach's limit stops at the graph's size.
    s: usize,
    /// The last set that the checker passed. A check looks at all pairs and can take seconds, so each solution is
    /// checked before it is offered, while the run can still be stopped, and not again after the time is up.
    passed: RefCell<Option<Vec<VertexId>>>,
    /// Why there is no solution, once that is known.
    far_pair: Cell<Option<(VertexId, VertexId)>>,
}

impl LatencyCds {
    fn flaw(&self, members: &[VertexId], context: &mut Context<'_>) -> Search<Option<Flaw>> {
        if self.passed.borrow().as_deref() == Some(members) {
            return Ok(None);
        }
        let flaw = check::flaw(&self.reach, members, context)?;
        if flaw.is_none() {
            self.passed.replace(Some(members.to_vec()));
        }
        Ok(flaw)
    }

    fn flaw_within(&self, members: &[VertexId], work: u64) -> Option<Option<Flaw>> {
        within_work(work, |context| self.flaw(members, context))
    }

    /// A flawed set is offered too: the run's own check then reports the fault.
    fn offer(&self, members: &[VertexId], context: &mut Context<'_>) -> Search {
        self.flaw(members, context)?;
        context.offer(Number::count(members.len()), Solution::default().with_vertices("members", members));
        Ok(())
    }
}

impl Problem for LatencyCds {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        let everyone: Vec<VertexId> = self.reach.graph.vertices().collect();
        context.prove(Number::count(everyone.len().min(1)));
        let flaw = self.flaw_within(&everyone, UNSTOPPABLE_WORK).map_or_else(|| self.flaw(&everyone, context), Ok)?;
        if let Some(Flaw::FarPair(first, second)) = flaw {
            self.far_pair.set(Some((first, second)));
            context.prove_infeasible();
            return Ok(());
        }
        self.offer(&everyone, context)?;
        search::minimise(&self.reach, &mut |members, context| self.offer(members, context), context)
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        let members = solution.vertices("members");
        check_vertex_set(members, self.reach.graph.vertex_count())?;
        if value != Number::count(members.len()) {
            return Err(format!("there are {} relays, not {value}", members.len()));
        }
        match self.flaw_within(members, u64::MAX).expect("the work has no limit") {
            Some(Flaw::Undominated(vertex)) => Err(format!("{} is next to no relay", mention(vertex))),
            Some(Flaw::FarPair(first, second)) => {
                Err(format!("{} and {} are too far apart", mention(first), mention(second)))
            }
            None => Ok(()),
        }
    }

    fn present(&self, graph: &Graph, outcome: &Outcome, _before: Option<&Outcome>) -> Presentation {
        present::present(self, graph, outcome)
    }

    fn task(&self) -> String {
        attempt::task(self)
    }

    fn score(&self, graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        attempt::score(self, graph, played.vertices(), context)
    }
}
