//! The hybrid of Pinto, Ribeiro, Riveaux and Rosseti (2017): a biased random-key genetic algorithm, whose decoder builds
//! a quasi-clique greedily, destroys part of it, and repairs it with a short run of QClique. The settings are theirs.

use super::super::best::Best;
use super::super::goal::Goal;
use super::super::lists::members::Members;
use super::qclique;
use crate::answer::{Role, StepKind};
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::problems::find::dense::model::{Model, pairs};
use crate::search::story::Telling;
use crate::search::{Context, Search};

const POPULATION: usize = 89;
const ELITE: usize = 14;
const MUTANTS: usize = 10;
/// The chance in a hundred that a key comes from the elite parent.
const INHERITANCE: u8 = 77;
/// The shares in a hundred, of the vertices to add and to remove, among which the keys decide.
const ADDING_SHARE: usize = 1;
const REMOVING_SHARE: usize = 10;
/// The keys decide among at least so many.
const FEWEST_CHOICES: usize = 3;
/// QClique repairs when the last key is above 0.12.
const REPAIRING_KEY: u8 = 31;
const REPAIRING_NODES: u32 = 131;
/// The paper stops at a known size. Here it ends after so many generations without a gain.
const PATIENCE: usize = 20;

struct Individual {
    /// One for adding each vertex, one for removing each, and one for repairing.
    keys: Vec<u8>,
    group: Vec<VertexId>,
}

pub fn evolve(best: &mut Best<'_>, context: &mut Context<'_>) -> Search {
    qclique::bound_by_degrees(best, context);
    let (ranked, mut random) = (best.ranked, fastrand::Rng::with_seed(1));
    let count = ranked.vertex_count();
    let mut decoder = Decoder { group: Members::new(ranked, count as VertexId), model: best.model };
    let (mut population, mut idle, mut generation) = (Vec::<Individual>::new(), 0, 0);
    while idle < PATIENCE && !best.is_proven() {
        let (parents, before) = (population.len(), best.size());
        for child in parents.min(ELITE)..POPULATION {
            context.spend(10 * count)?;
            let mut keys: Vec<u8> = (0..=2 * count).map(|_| random.u8(..)).collect();
            if parents > 0 && child >= ELITE + MUTANTS {
                let elite = &population[random.u32(..ELITE as u32) as usize].keys;
                let other = &population[random.u32(ELITE as u32..parents as u32) as usize].keys;
                for (place, key) in keys.iter_mut().enumerate() {
                    *key = if random.u8(..100) < INHERITANCE { elite[place] } else { other[place] };
                }
            }
            let group = context.quietly(|context| decoder.decode(&keys, context))?;
            best.offer(&group, context)?;
            population.push(Individual { keys, group });
        }
        population.drain(parents.min(ELITE)..parents);
        population.order_by_key(|individual| std::cmp::Reverse(individual.group.len()));
        (idle, generation) = (if best.size() > before { 0 } else { idle + 1 }, generation + 1);
        context.tell(StepKind::Found, || {
            let (fittest, weakest) = (&population[0].group, population[POPULATION - 1].group.len());
            let sentence = format!(
                "Generation {generation}: its {POPULATION} quasi-cliques have from {weakest} to {} members. The best \
                 {ELITE} live on, and are crossed with the others.",
                fittest.len()
            );
            Telling::new(sentence, &[]).mark(Role::Member, "its fittest", &ranked.in_original(fittest.iter().copied()))
        });
    }
    Ok(())
}

struct Decoder<'graph> {
    group: Members<'graph>,
    model: Model,
}

impl Decoder<'_> {
    fn decode(&mut self, keys: &[u8], context: &mut Context<'_>) -> Search<Vec<VertexId>> {
        let (graph, mut kept) = (&self.group.ranked.graph, Vec::new());
        let (adding, removing) = keys.split_at(graph.vertex_count());
        let degrees = graph.vertices().map(|vertex| (graph.degree(vertex) as i64, vertex)).collect();
        context.spend(self.group.truncate(0))?;
        context.spend(self.group.add(pick(degrees, ADDING_SHARE, adding)))?;
        self.build(adding, context)?;
        // The sparser the graph, the more is destroyed.
        let all = pairs(graph.vertex_count());
        let absent = all - graph.edge_count() as u64;
        let destroyed = if absent * 5 > all { absent } else { 2 * absent };
        while self.group.size() > kept.len() && self.is_feasible() {
            kept.clone_from(&self.group.list);
            for _ in 0..(kept.len() as u64 * destroyed / all).min(kept.len() as u64 - 1) {
                let weakness = self.group.list.iter().map(|&member| (-(self.group.inside(member) as i64), member));
                let leaving = pick(weakness.collect(), REMOVING_SHARE, removing);
                context.spend(10 * kept.len() + self.group.remove(leaving))?;
            }
            if keys[keys.len() - 1] >= REPAIRING_KEY && self.is_feasible() {
                let (size, mut repaired) = (self.group.size(), Vec::new());
                let mut note = |members: &[VertexId], _: &mut Context<'_>| {
                    repaired = members[size..].to_vec();
                    Ok(())
                };
                qclique::extend(&mut self.group, self.model, kept.len(), Some(REPAIRING_NODES), &mut note, context)?;
                context.spend(repaired.into_iter().map(|vertex| self.group.add(vertex)).sum())?;
            }
            self.build(adding, context)?;
        }
        Ok(kept)
    }

    fn is_feasible(&self) -> bool {
        self.group.edges >= Goal::new(self.model, self.group.size()).least_edges()
    }

    /// Adds vertices while any fits, preferring those with many edges to the group and to the others that fit.
    fn build(&mut self, keys: &[u8], context: &mut Context<'_>) -> Search {
        loop {
            let (group, graph) = (&self.group, &self.group.ranked.graph);
            let lacking = Goal::new(self.model, group.size() + 1).least_edges().saturating_sub(group.edges);
            let fits = |vertex: &VertexId| !group.has(*vertex) && group.inside(*vertex) as u64 >= lacking;
            let fitting: Vec<VertexId> = graph.vertices().filter(fits).collect();
            context.spend(2 * keys.len() + fitting.iter().map(|&vertex| 3 * graph.degree(vertex)).sum::<usize>())?;
            if fitting.is_empty() {
                return Ok(());
            }
            let promise = |&vertex: &VertexId| {
                let among_fitting = graph.neighbours(vertex).iter().filter(|&end| fits(end)).count() as i64;
                (among_fitting + fitting.len() as i64 * group.inside(vertex) as i64, vertex)
            };
            let vertex = pick(fitting.iter().map(promise).collect(), ADDING_SHARE, keys);
            context.spend(self.group.add(vertex))?;
        }
    }
}

/// Of this share in a hundred of the vertices with the highest scores, the one with the lowest key.
fn pick(mut scored: Vec<(i64, VertexId)>, share: usize, keys: &[u8]) -> VertexId {
    let count = (scored.len() * share / 100).max(FEWEST_CHOICES).min(scored.len());
    scored.select_nth_unstable_by_key(count - 1, |&(score, vertex)| (-score, keys[vertex as usize], vertex));
    let choices = scored[..count].iter().map(|&(_, vertex)| vertex);
    choices.min_by_key(|&vertex| (keys[vertex as usize], vertex)).expect("there is a choice")
}
