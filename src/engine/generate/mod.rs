//! Seeded random graphs. A generator is defined once, as data from which its form and its flags follow.
//!
//! A seed gives the same graph on every machine: no number is drawn as `usize`, and logarithms come from `libm`.

mod draft;
mod games;
mod independent;
mod priced;
mod programs;
mod rewired;
mod routes;
mod spatial;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use draft::Draft;
use fastrand::Rng;
use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::graph::Graph;
use crate::number::Number;
use crate::question::{Arguments, Kind, Most, Parameter, Question, Range};

pub const MOST_VERTICES: u32 = 1_000_000;
/// For a random number of edges, the limit is on its mean.
pub const MOST_EDGES: u32 = 5_000_000;
pub const SEED: &str = "seed";

const DEFINITIONS: &[fn() -> Definition] = &[
    independent::gnp,
    rewired::barabasi_albert,
    rewired::watts_strogatz,
    spatial::geometric,
    spatial::grid,
    independent::planted,
    independent::gendreau,
    priced::weighted,
    priced::design,
    routes::layered_grid,
    routes::random_tables,
    routes::series_parallel,
    routes::convex_costs,
    routes::concave_costs,
    routes::general_costs,
    games::influences,
    games::discs,
    games::two_sides,
    games::items,
    programs::covering,
    programs::selection,
    programs::assignment,
];

/// A generator as people meet it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Generator {
    pub id: String,
    pub title: String,
    /// What it makes, in a sentence or two.
    pub definition: String,
    /// All are numbers with defaults. The last is the seed.
    pub parameters: Vec<Parameter>,
    /// Whether the seed matters.
    pub is_random: bool,
}

/// A generator's id and its parameters as they were typed. Those left out take their defaults.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recipe {
    pub generator: String,
    pub parameters: BTreeMap<String, String>,
}

pub struct Generated {
    /// Names the generator and every parameter, so that the graph can be made again.
    pub title: String,
    pub graph: Graph,
    /// The question that belongs to the graph, if it was drawn with it.
    pub question: Option<Question>,
}

struct Definition {
    generator: Generator,
    /// Checks the parameters against each other, and foresees the size without allocating.
    size: fn(&Values) -> Result<Size, String>,
    build: fn(&Values, &mut Draft),
}

struct Size {
    vertices: f64,
    edges: f64,
}

/// A generator's checked parameters.
struct Values(Arguments);

pub fn generators() -> Vec<Generator> {
    DEFINITIONS.iter().map(|define| define().generator).collect()
}

pub fn generate(recipe: &Recipe) -> Result<Generated, Error> {
    let found = DEFINITIONS.iter().map(|define| define()).find(|found| found.generator.id == recipe.generator);
    let Definition { generator, size, build } = found.ok_or_else(|| {
        let known: Vec<_> = generators().into_iter().map(|generator| generator.id).collect();
        Error::Question(format!("there is no generator \"{}\"; choose one of {}", recipe.generator, known.join(", ")))
    })?;
    let values = Values(Arguments::without_graph(&generator.id, &generator.parameters, &recipe.parameters)?);
    let Size { vertices, edges } = size(&values).map_err(Error::Question)?;
    for (count, most, things) in [(vertices, MOST_VERTICES, "vertices"), (edges, MOST_EDGES, "edges")] {
        if count > most.into() {
            let count = count.ceil() as u64;
            return Err(Error::Question(format!("that would make about {count} {things}; the limit is {most}")));
        }
    }
    let mut draft = Draft::new(vertices as u32, Rng::with_seed(values.whole(SEED).into()));
    build(&values, &mut draft);
    let names = generator.shown_parameters().map(|parameter| &parameter.name);
    let settings: Vec<_> = names.map(|name| format!("{name} = {}", values.number(name))).collect();
    let title = format!("{}: {}", generator.title, settings.join(", "));
    Ok(Generated { title, question: draft.question.take(), graph: draft.finish() })
}

impl Generator {
    fn new(id: &str, title: &str, definition: &str, mut parameters: Vec<Parameter>) -> Self {
        let help = "The same seed gives the same graph, on every machine.";
        parameters.push(Parameter::new(SEED, "Seed", help, up_to(u32::MAX, Range::whole(0, 100))).default("1"));
        Self { id: id.into(), title: title.into(), definition: definition.into(), parameters, is_random: true }
    }

    /// The parameters that make a difference.
    pub fn shown_parameters(&self) -> impl Iterator<Item = &Parameter> {
        self.parameters.iter().filter(|parameter| self.is_random || parameter.name != SEED)
    }
}

impl Values {
    fn number(&self, name: &str) -> Number {
        self.0.number(name).expect("a generator reads only the parameters that it declares")
    }

    fn whole(&self, name: &str) -> u32 {
        self.number(name).floor() as u32
    }

    fn real(&self, name: &str) -> f64 {
        self.number(name).to_f64()
    }
}

fn up_to(most: u32, range: Range) -> Kind {
    Kind::Number(Range { most: Most::Fixed(Number::whole(most.into())), ..range })
}

fn count(name: &str, label: &str, help: &str, default: &str) -> Parameter {
    Parameter::new(name, label, help, up_to(MOST_VERTICES, Range::whole(1, 100))).default(default)
}

fn vertex_count(default: &str) -> Parameter {
    count("n", "Vertices", "The number of vertices.", default).symbol("n")
}

fn chance(name: &str, label: &str, help: &str, default: &str) -> Parameter {
    Parameter::new(name, label, help, up_to(1, Range::fraction(Number::new(1, 100), 1))).symbol(name).default(default)
}

fn pairs_among(count: f64) -> f64 {
    count * (count - 1.0) / 2.0
}
