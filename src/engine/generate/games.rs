//! The random classes of the papers on rumours, coverage, inference and knapsacks. Each comes with its question.

use super::{Definition, Draft, Generator, Size, Values, chance, count, rewired, spatial};
use crate::graph::{Attributes, Value};
use crate::question::{Parameter, Question};

/// Influences and probabilities are whole multiples of 1 over this.
const STEPS: u32 = 1_000;
/// Of profits and weights.
const GREATEST: u32 = 100;

pub fn influences() -> Definition {
    let Definition { generator, size, .. } = rewired::watts_strogatz();
    let definition = "A Watts-Strogatz graph with an arc each way. Influences are random, and are scaled down where those \
                      on one vertex would add up to more than 1.";
    Definition {
        generator: Generator {
            id: "influences".into(),
            title: "Influences".into(),
            definition: definition.into(),
            ..generator
        },
        size,
        build: |values, draft| {
            (rewired::watts_strogatz().build)(values, draft);
            let arcs = std::mem::take(&mut draft.edges)
                .into_iter()
                .flat_map(|(first, second)| [(first, second), (second, first)]);
            let drawn: Vec<_> = arcs.map(|arc| (arc, u64::from(draft.random.u32(..=STEPS)))).collect();
            let mut sums = vec![0; draft.count as usize];
            drawn.iter().for_each(|&((_, head), share)| sums[head as usize] += share);
            for (arc, share) in drawn {
                let (mut data, steps) = (Attributes::default(), u64::from(STEPS));
                data.set(
                    "influence".into(),
                    Value::Number((share * steps / sums[arc.1 as usize].max(steps)) as f64 / steps as f64),
                );
                draft.add_arc(arc, data);
            }
            draft.question = Some(Question::new("misinformation").with("budget", 3).with("seeds", 3));
        },
    }
}

pub fn discs() -> Definition {
    let Definition { mut generator, size, .. } = spatial::geometric();
    generator.parameters[1].default = Some("0.2".into());
    let definition = "A geometric graph whose points are both sites and targets, with profits from 1 to 100.";
    Definition {
        generator: Generator {
            id: "discs".into(),
            title: "Discs with profits".into(),
            definition: definition.into(),
            ..generator
        },
        size,
        build: |values, draft| {
            (spatial::geometric().build)(values, draft);
            draw_whole(draft, "profit");
            draft.question = Some(Question::new("coverage-interdiction"));
        },
    }
}

pub fn two_sides() -> Definition {
    let definition = "Sites with random probabilities on one side, and targets on the other.";
    let parameters = vec![
        count("sites", "Sites", "The number of sites.", "20"),
        count("targets", "Targets", "The number of targets.", "40"),
        chance("p", "Chance of an edge", "The chance that a site reaches a target.", "0.1"),
    ];
    Definition {
        generator: Generator::new("two-sides", "Sites and targets", definition, parameters),
        size: |values| {
            let (sites, targets) = (values.real("sites"), values.real("targets"));
            Ok(Size { vertices: sites + targets, edges: sites * targets * values.real("p") })
        },
        build: |values, draft| {
            let sites = values.whole("sites");
            for vertex in 0..draft.count {
                draft.set(vertex, "role", Value::Text(if vertex < sites { "item" } else { "target" }.into()));
            }
            for site in 0..sites {
                let probability = f64::from(draft.random.u32(..=STEPS)) / f64::from(STEPS);
                draft.set(site, "probability", Value::Number(probability));
                draft.join_some(site, sites..draft.count, values.real("p"));
            }
            draft.question =
                Some(Question::new("inference-interdiction").with("budget", sites.min(5)).with("picks", sites.min(5)));
        },
    }
}

pub fn items() -> Definition {
    let definition = "Items with profits and weights from 1 to 100. The capacity is half of what the items that outlast \
                      the attack weigh on average.";
    let share = chance("share", "Share removed", "The attack budget as a share of the items.", "0.25");
    let parameters =
        vec![count("n", "Items", "The number of items.", "20").symbol("n"), Parameter { symbol: None, ..share }];
    Definition {
        generator: Generator::new("items", "Knapsack items", definition, parameters),
        size: |values| Ok(Size { vertices: values.real("n"), edges: 0.0 }),
        build: build_items,
    }
}

fn build_items(values: &Values, draft: &mut Draft) {
    draw_whole(draft, "profit");
    let (weight, count, share) = (draw_whole(draft, "weight"), u64::from(draft.count), values.number("share"));
    let budget = (count * share.numerator() as u64).div_ceil(share.denominator() as u64);
    let capacity = ((count - budget) * weight).div_ceil(2 * count);
    draft.question = Some(Question::new("knapsack-interdiction").with("capacity", capacity).with("budget", budget));
}

/// Gives every vertex a number, and returns their sum.
fn draw_whole(draft: &mut Draft, name: &str) -> u64 {
    let drawn: Vec<u32> = (0..draft.count).map(|_| draft.random.u32(1..=GREATEST)).collect();
    draft.attribute(name, |vertex| drawn[vertex as usize].into());
    drawn.into_iter().map(u64::from).sum()
}
