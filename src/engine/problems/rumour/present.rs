//! How a plan against a rumour reads and is drawn.

use fastrand::Rng;

use super::Rumour;
use super::spread::{self, NEVER};
use crate::answer::{Aside, Mark, Outcome, Presentation, Role, Sentence, Solution, Status, grouped};
use crate::graph::{Graph, Pair, VertexId};
use crate::number::Number;
use crate::problems::leading::{counted, shading, shown, staircase, view};
use crate::search::story::Phrase;

/// The fresh sample has this many scenarios, as far as the work allows.
const FRESH_SCENARIOS: usize = 5_000;
/// In vertices times scenarios.
const FRESH_WORK: usize = 1_000_000;
/// Later steps of a scenario get no number.
const MOST_NUMBERED_STEPS: u8 = 9;

/// Both moves, a number of fresh scenarios, and the mean spread in those.
pub type Trial = ((Vec<VertexId>, Vec<VertexId>, usize), Number);

pub fn present(rumour: &Rumour, outcome: &Outcome, before: Option<&Outcome>) -> Option<Presentation> {
    let (solution, value, is_proven) = (outcome.solution.as_ref()?, outcome.value?, outcome.status == Status::Optimal);
    let ([deleted, seeds], count) = (moves(solution), rumour.sample.parents.len());
    let start = match deleted.len() {
        0 => Sentence::default().text("With nothing deleted"),
        size => Sentence::default().text("With ").bold(counted(size, "vertex", "vertices")).text(" deleted"),
    };
    let (origin, limit) = (counted(rumour.seeds, "seed", "seeds"), if is_proven { "" } else { "at most " });
    let mut sentence = start
        .text(format!(", a rumour from the best {origin} reaches {limit}"))
        .bold(value.brief())
        .text(" on average");
    if let Some(former) =
        before.filter(|own| own.status == Status::Optimal).and_then(|own| own.value).filter(|&own| own > value)
    {
        sentence = sentence.text(", down from ").bold(former.brief());
    }
    let claim = if is_proven { "The optimum is" } else { "The bounds are" };
    let mut detail =
        Sentence::default().text(format!("{claim} for a sample of {}.", counted(count, "scenario", "scenarios")));
    if let Some((fresh, mean)) = try_afresh(rumour, deleted, seeds, is_proven) {
        detail = detail
            .text(format!(" On {} fresh ones, the same seeds reach ", grouped(fresh)))
            .bold(mean.brief())
            .text(".");
    }
    let (listed, mut views) = (Mark::new(Role::Deleted, "deleted", deleted), Vec::new());
    if let Some([_, first]) = before.and_then(|own| own.solution.as_ref()).map(moves).filter(|_| !deleted.is_empty()) {
        views.push(view("Before", reach(rumour, &[], first)));
    }
    if !seeds.is_empty() {
        let steps = spread::steps(&rumour.sample.parents[0], deleted, seeds);
        let seeded = Mark::new(Role::Member, "seeds", seeds);
        views.push(view("One scenario", [listed.clone(), seeded].into_iter().chain(scenario(rumour, 0, &steps))));
    }
    views.push(view("After", reach(rumour, deleted, seeds).into_iter().chain([listed.clone()])));
    Some(Presentation {
        sentence: sentence.text("."),
        detail,
        listed: Some(listed),
        contrasts: views.first().is_some_and(|view| view.name == "Before"),
        views,
        tradeoff: Some(staircase("Spread, by deletions", "budget", (Number::count(rumour.budget), value))),
        invitation: (!seeds.is_empty())
            .then(|| "Point at or select a vertex to play a scenario that reaches it.".into()),
        ..Presentation::default()
    })
}

fn moves(solution: &Solution) -> [&[VertexId]; 2] {
    ["deleted", "seeds"].map(|name| solution.vertices(name))
}

/// The seeds, and each vertex's chance of being reached.
pub fn reach(rumour: &Rumour, deleted: &[VertexId], seeds: &[VertexId]) -> [Mark; 2] {
    let share = |tally: u32| f64::from(tally) / rumour.sample.parents.len() as f64;
    let chances: Vec<f64> = spread::tallies(&rumour.sample, deleted, seeds).into_iter().map(share).collect();
    [Mark::new(Role::Member, "seeds", seeds), shading("chance of being reached", &chances).giving_way()]
}

/// The arcs that carry the rumour, and the step at which it arrives.
fn scenario(rumour: &Rumour, place: usize, steps: &[u32]) -> Vec<Mark> {
    let reached = || (0..).zip(steps).filter(|&(_, &step)| step != 0 && step != NEVER);
    let arcs: Vec<Pair> =
        reached().map(|(vertex, _)| (rumour.sample.parents[place][vertex as usize], vertex)).collect();
    let numbered = (1..=MOST_NUMBERED_STEPS).map(|number| {
        let vertices = reached().filter(|&(_, &step)| step == u32::from(number)).map(|(vertex, _)| vertex);
        Mark::new(Role::Count(number), "hears it at this step", &Vec::from_iter(vertices))
    });
    let carried = Mark::of_pairs(Role::FocusPairs, format!("its way in scenario {}", place + 1), &arcs);
    shown([carried].into_iter().chain(numbered).map(Mark::giving_way))
}

/// The number of fresh scenarios, and the spread in them. On a large graph only a final answer is worth the time.
fn try_afresh(rumour: &Rumour, deleted: &[VertexId], seeds: &[VertexId], is_final: bool) -> Option<(usize, Number)> {
    let (least, affordable) = (2 * rumour.sample.parents.len(), FRESH_WORK / rumour.sample.vertex_count.max(1));
    if seeds.is_empty() || (affordable < least && !is_final) {
        return None;
    }
    let count = FRESH_SCENARIOS.min(affordable).max(least);
    let (key, mut last) = ((deleted.to_vec(), seeds.to_vec(), count), rumour.last_trial.borrow_mut());
    last.take_if(|trial| trial.0 != key);
    let trial = last.get_or_insert_with(|| {
        let mut random = Rng::with_seed(!rumour.seed);
        let reached =
            |_| spread::count(&spread::steps(&rumour.influences.draw_one(&mut random), deleted, seeds)) as i64;
        (key, Number::new((0..count).map(reached).sum(), count as i64))
    });
    Some((count, trial.1))
}

/// How often a vertex is reached, with the first scenario in which it is.
pub fn look(rumour: &Rumour, graph: &Graph, solution: &Solution, picked: &[VertexId]) -> Option<Aside> {
    let (&[vertex], [deleted, seeds]) = (picked, moves(solution)) else { return None };
    let tally = *spread::tallies(&rumour.sample, deleted, seeds).get(vertex as usize)?;
    let mut words =
        format!("@ is reached in {tally} of {}.", counted(rumour.sample.parents.len(), "scenario", "scenarios"));
    let mut marks = vec![Mark::new(Role::Focus, "this vertex", picked)];
    let mut played = rumour.sample.parents.iter().map(|parents| spread::steps(parents, deleted, seeds)).enumerate();
    if let Some((place, steps)) = played.find(|(_, steps)| steps[vertex as usize] != NEVER) {
        words += &format!(" In scenario {} the rumour reaches {} in all.", place + 1, spread::count(&steps));
        marks.extend(scenario(rumour, place, &steps));
    }
    Some(Aside::new(Phrase::new(words, &[picked]).to_sentence(graph), marks))
}
