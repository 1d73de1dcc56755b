//! Misinformation: delete vertices so that the best seeds of a rumour reach few, over a sample of scenarios.

mod influence;
mod present;
mod sample;
mod search;
mod spread;

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use influence::Influences;
use sample::Sample;

use super::leading::{GAME_TREE, TANINMIS_ARAS_AND_ALTINEL, counted, refused, reply_in_time, scored};
use super::quotas::Quotas;
use crate::answer::{Aside, Field, Outcome, Presentation, Probe, Score, Solution, grouped};
use crate::error::Error;
use crate::graph::{Graph, NO_VERTEX, VertexId};
use crate::number::Number;
use crate::problems::{Definition, Posed, Problem};
use crate::question::{Arguments, Description, Family, Instance, Kind, Parameter, Play, Range, Sense};
use crate::search::game::Finding;
use crate::search::{Context, Search};

pub const DEFINITION: Definition = Definition { describe, pose };

/// The most vertices times scenarios.
const LARGEST_SAMPLE: u64 = 20_000_000;
const MOST_SCENARIOS: u64 = 1_000_000;

fn describe() -> Description {
    let whole =
        |name, label, help, least, usual| Parameter::new(name, label, help, Kind::Number(Range::whole(least, usual)));
    Description {
        id: "misinformation".into(),
        family: Family::Attack,
        kinship: None,
        title: "Stop a rumour".into(),
        term: "misinformation spread".into(),
        definition:
            "Delete a few vertices, so that a rumour reaches few even from its best seeds. An arc passes it on \
                     with the chance of its influence, by default 1 over the arcs into its head."
                .into(),
        sense: Sense::Minimise,
        parameters: vec![
            whole("budget", "Deletions", "Delete at most this many vertices.", 0, 10)
                .default("2")
                .meaning("rumour deletions"),
            whole("seeds", "Seeds", "The rumour starts at this many of the other vertices.", 1, 10).default("2"),
            whole("scenarios", "Scenarios", "How many ways of spreading to draw.", 1, 200).default("50").advanced(),
            whole("random-seed", "Random seed", "The same number draws the same scenarios.", 0, 100)
                .default("1")
                .advanced(),
            Parameter::method(&[("auto", "Fastest"), ("x-space", "x-space search")]),
        ],
        instance: Instance::Network,
        attributes: Vec::new(),
        play: Play::deletions("A better plan must delete a seed, or a vertex that the rumour now passes through."),
        method: format!(
            "{GAME_TREE} The x-space search of the paper seeks deletions that spoil every reply met so far."
        ),
        sources: vec![TANINMIS_ARAS_AND_ALTINEL.into()],
    }
}

fn pose(graph: &Graph, arguments: &Arguments) -> Posed {
    let [budget, seeds, count] =
        ["budget", "seeds", "scenarios"].map(|name| arguments.count(name).expect("it has a default"));
    let most = (LARGEST_SAMPLE / graph.vertex_count().max(1) as u64).min(MOST_SCENARIOS);
    if count as u64 > most {
        let size = grouped(graph.vertex_count());
        return Err(Error::Question(format!("scenarios must be at most {most} on {size} vertices, to fit in memory")));
    }
    let (influences, seed) =
        (Influences::read(graph)?, arguments.number("random-seed").expect("it has a default").floor() as u64);
    let sample = influences.draw(count, seed);
    let live = |parents: &Vec<VertexId>| parents.iter().copied().zip(0..).filter(|arc| arc.0 != NO_VERTEX).collect();
    Ok(Box::new(Rumour {
        scenarios: Field::Scenarios(Arc::new(sample.parents.iter().map(live).collect())),
        influences: Rc::new(influences),
        sample: Rc::new(sample),
        budget,
        seeds,
        seed,
        by_blockers: arguments.word("method") == Some("x-space"),
        last_trial: RefCell::default(),
    }))
}

#[derive(Clone)]
struct Rumour {
    influences: Rc<Influences>,
    sample: Rc<Sample>,
    /// The sample as every solution holds it.
    scenarios: Field,
    budget: usize,
    seeds: usize,
    seed: u64,
    by_blockers: bool,
    /// Most progress reports repeat the last moves.
    last_trial: RefCell<Option<present::Trial>>,
}

impl Rumour {
    fn solution(&self, deleted: &[VertexId], seeds: &[VertexId]) -> Solution {
        Self::moves(deleted, seeds).with("scenarios", self.scenarios.clone())
    }

    /// The mean of a total over the scenarios.
    fn mean(&self, total: i64) -> Number {
        Number::new(total, self.sample.parents.len() as i64)
    }
}

impl Quotas for Rumour {
    const REPLY: &'static str = "seeds";

    fn quotas(&self) -> [usize; 2] {
        [self.budget, self.seeds].map(|most| most.min(self.sample.vertex_count))
    }

    fn choices(&self) -> Vec<bool> {
        vec![true; self.sample.vertex_count]
    }

    fn worth(&self, deleted: &[VertexId], seeds: &[VertexId]) -> [Number; 2] {
        [self.mean(spread::tallies(&self.sample, deleted, seeds).into_iter().map(i64::from).sum()); 2]
    }

    fn work(&self) -> usize {
        (50 + 6 * self.sample.vertex_count) * self.sample.parents.len()
    }
}

impl Problem for Rumour {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        context.offer(Number::count(self.sample.vertex_count), self.solution(&[], &[]));
        context.prove(Number::whole(0));
        if self.sample.vertex_count == 0 {
            return Ok(());
        }
        let mut offer = |found: Finding<'_>, context: &mut Context<'_>| {
            context.offer(found.guarantee, self.solution(found.taken, found.picks));
        };
        search::interdict(&self.sample, self.quotas(), self.by_blockers, &mut offer, context)
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        if solution.field("scenarios") != Some(&self.scenarios) {
            return Err("the scenarios are not those of the random seed".into());
        }
        self.check_moves(solution, value)
    }

    fn check_deeply(&self, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
        self.check_every_reply(outcome, context)
    }

    fn companion(&self) -> Option<Box<dyn Problem>> {
        (self.budget > 0).then(|| Box::new(Self { budget: 0, by_blockers: false, ..self.clone() }) as _)
    }

    fn present(&self, _graph: &Graph, outcome: &Outcome, before: Option<&Outcome>) -> Presentation {
        present::present(self, outcome, before).unwrap_or_default()
    }

    fn task(&self) -> String {
        let (deletions, seeds) = (counted(self.budget, "vertex", "vertices"), counted(self.seeds, "seed", "seeds"));
        format!("Delete at most {deletions}, so that a rumour from the best {seeds} reaches as few as possible.")
    }

    fn score(&self, _graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        let deleted = played.vertices();
        if deleted.len() > self.budget {
            let count = counted(deleted.len(), "vertex", "vertices");
            return Ok(refused(format!("You have deleted {count}, and the budget is {}.", self.budget), deleted));
        }
        let mut spreader = search::Spreader::new(&self.sample, self.quotas()[1], context)?;
        let (reply, ceiling) = reply_in_time(&mut spreader, deleted, context)?;
        let (range, marks) =
            ([reply.harm, ceiling].map(|total| self.mean(total)), present::reach(self, deleted, &reply.picks));
        Ok(scored(range, self.solution(deleted, &reply.picks), "On average the best seeds then reach", marks.into()))
    }

    fn respond(
        &self,
        graph: &Graph,
        outcome: &Outcome,
        probe: &Probe,
        context: &mut Context<'_>,
    ) -> Search<Option<Aside>> {
        let (Probe::Look(picked), Some(solution)) = (probe, &outcome.solution) else { return Ok(None) };
        context.spend(self.work())?;
        Ok(present::look(self, graph, solution, picked))
    }
}
