//! How closed sites and the rival's picks read and are drawn.

use super::Denial;
use crate::answer::{Aside, BarChart, Mark, Outcome, Presentation, Role, Sentence, Solution, Status};
use crate::graph::{Graph, Pair, VertexId};
use crate::number::Number;
use crate::order::Ordered;
use crate::problems::leading::{counted, shading, shown, staircase, view};
use crate::search::story::Phrase;

/// Only so many picks get a bar.
const MOST_BARS: usize = 12;

pub fn present(denial: &Denial, graph: &Graph, outcome: &Outcome, before: Option<&Outcome>) -> Option<Presentation> {
    let (solution, value) = (outcome.solution.as_ref()?, outcome.value?);
    let [deleted, picks] = ["deleted", "picks"].map(|name| solution.vertices(name));
    let start = match deleted.len() {
        0 => Sentence::default().text("With no site closed"),
        count => Sentence::default().text("With ").bold(counted(count, "site", "sites")).text(" closed"),
    };
    let limit = if outcome.status == Status::Optimal { "" } else { "at most " };
    let (verb, noun) = if denial.has_chances { ("wins", " targets on average") } else { ("covers a profit of", "") };
    let start = start.text(format!(", a rival with {} {verb} {limit}", counted(denial.picks, "pick", "picks")));
    let mut sentence = start.bold(value.brief()).text(noun);
    if let Some(former) =
        before.filter(|own| own.status == Status::Optimal).and_then(|own| own.value).filter(|&own| own > value)
    {
        sentence = sentence.text(", down from ").bold(former.brief());
    }
    let (alone, together) = (picks.iter().map(|&pick| Number::whole(alone(denial, pick))), denial.units(picks));
    let overlap = alone.fold(Number::whole(0), |sum, own| sum + own) * denial.sites.unit;
    let detail = (picks.len() > 1).then(|| {
        format!("One by one the picks are worth {}, and together {}.", overlap.brief(), denial.number(together).brief())
    });
    let (listed, mut views) = (Mark::new(Role::Deleted, "closed", deleted), Vec::new());
    if let Some(first) = before.and_then(|own| own.solution.as_ref()).filter(|_| !deleted.is_empty()) {
        views.push(view("Before", reach(denial, first.vertices("picks"))));
    }
    views.push(view("After", reach(denial, picks).into_iter().chain([listed.clone()])));
    Some(Presentation {
        sentence: sentence.text("."),
        detail: detail.into_iter().fold(Sentence::default(), Sentence::text),
        listed: Some(listed),
        views,
        contrasts: true,
        bars: (picks.len() > 1).then(|| returns(denial, graph, picks)),
        tradeoff: Some(staircase("The rival's best, by sites closed", "budget", (Number::count(denial.budget), value))),
        invitation: (!picks.is_empty()).then(|| "Point at or select a site to see what it adds to the picks.".into()),
        ..Presentation::default()
    })
}

/// The picks from the best alone downwards, each with what it adds to those before it.
fn returns(denial: &Denial, graph: &Graph, picks: &[VertexId]) -> BarChart {
    let mut order = picks.to_vec();
    order.order_by_key(|&pick| -alone(denial, pick));
    let row = |count: usize| {
        let (pick, gain) = (order[count], denial.units(&order[..=count]) - denial.units(&order[..count]));
        (graph.vertex(pick).label().to_owned(), [alone(denial, pick), gain].map(|units| denial.number(units)))
    };
    let rest = if picks.len() > MOST_BARS { format!(" These are the first {MOST_BARS}.") } else { String::new() };
    BarChart {
        title: "Diminishing returns".into(),
        caption: format!("A bar is a pick's worth alone, and is filled by what it adds to those above.{rest}"),
        rows: (0..picks.len().min(MOST_BARS)).map(row).collect(),
    }
}

/// What a site is worth by itself, in units.
fn alone(denial: &Denial, site: VertexId) -> i64 {
    let profit: f64 =
        denial.sites.reach[site as usize].iter().map(|&target| denial.sites.profits[target as usize]).sum();
    (profit * denial.sites.chances[site as usize]).round() as i64
}

/// The picks, what they reach, and what they win.
pub fn reach(denial: &Denial, picks: &[VertexId]) -> Vec<Mark> {
    let mut won = shading("chance of being won", &denial.chances(picks));
    if !denial.has_chances {
        won.label = "covered".into();
    }
    vec![Mark::new(Role::Member, "the rival's picks", picks), extent(denial, picks, "their reach").giving_way(), won]
}

fn extent(denial: &Denial, sites: &[VertexId], label: &str) -> Mark {
    if denial.has_discs {
        return Mark::new(Role::Disc, label, sites);
    }
    let arcs =
        sites.iter().flat_map(|&site| denial.sites.reach[site as usize].iter().map(move |&target| (site, target)));
    Mark::of_pairs(Role::SecondPairs, label, &arcs.filter(|(site, target)| site != target).collect::<Vec<Pair>>())
}

/// Diminishing returns: a site's worth alone, against its gain beside the other picks.
pub fn look(denial: &Denial, graph: &Graph, solution: &Solution, picked: &[VertexId]) -> Option<Aside> {
    let &[site] = picked else { return None };
    if !*denial.is_item.get(site as usize)? {
        return None;
    }
    let mut others = solution.vertices("picks").to_vec();
    others.retain(|&other| other != site);
    let gain = denial.units(&[&others, picked].concat()) - denial.units(&others);
    let [alone, gain] = [alone(denial, site), gain].map(|units| denial.number(units).brief());
    let words = format!("Alone, @ is worth {alone}. Beside the rival's other picks it adds {gain}.");
    let marks = shown([Mark::new(Role::Focus, "this site", picked), extent(denial, picked, "its reach")]);
    Some(Aside::new(Phrase::new(words, &[picked]).to_sentence(graph), marks))
}
