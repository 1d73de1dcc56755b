//! The words for a branch-and-cut, whether its variables choose vertices or edges.

use super::{Choice, EdgeChoice, Phrase, Standing, Telling};
use crate::graph::{Pair, VertexId};
use crate::search::covering::Entry;

#[derive(Clone, Copy)]
pub enum Subject<'names> {
    /// With each variable's vertex, unless that has the variable's own number.
    Vertices(Choice, Option<&'names [VertexId]>),
    Edges(Choice, &'names [Pair]),
}

impl Subject<'_> {
    pub fn turn(self, variable: u32, is_chosen: bool) -> Phrase {
        match self {
            Self::Vertices(choice, _) => choice.turn(self.vertex(variable), is_chosen),
            Self::Edges(choice, pairs) => EdgeChoice { choice, pairs }.turn(variable, is_chosen),
        }
    }

    pub fn relaxation(self, point: &[f64], fixings: &[(u32, bool)], meaning: &str) -> Telling {
        match self {
            Self::Vertices(choice, _) => self.standing(choice, point, fixings).relaxation(meaning),
            Self::Edges(choice, pairs) => EdgeChoice { choice, pairs }.relaxation(&entries(point), meaning),
        }
    }

    pub fn branch(self, point: &[f64], fixings: &[(u32, bool)], variable: u32) -> Telling {
        match self {
            Self::Vertices(choice, _) => self.standing(choice, point, fixings).branch(self.vertex(variable)),
            Self::Edges(choice, pairs) => EdgeChoice { choice, pairs }.branch(&entries(point), variable),
        }
    }

    /// These words, over the choices of a branch.
    pub fn ending(self, fixings: &[(u32, bool)], words: Phrase) -> Telling {
        match self {
            Self::Vertices(choice, _) => {
                let fixings = fixings.iter().map(|&(variable, is_chosen)| (self.vertex(variable), is_chosen));
                Standing::of_fixings(choice, fixings).picture(words)
            }
            Self::Edges(choice, pairs) => {
                let chosen = fixings.iter().filter(|fixing| fixing.1).map(|&(variable, _)| (variable, 1.0));
                EdgeChoice { choice, pairs }.picture(&Vec::from_iter(chosen), words)
            }
        }
    }

    fn vertex(self, variable: u32) -> VertexId {
        if let Self::Vertices(_, Some(vertices)) = self { vertices[variable as usize] } else { variable }
    }

    fn standing(self, choice: Choice, point: &[f64], fixings: &[(u32, bool)]) -> Standing {
        Standing {
            choice,
            point: point.iter().zip(0..).map(|(&value, variable)| (self.vertex(variable), value)).collect(),
            fixed: fixings.iter().map(|&(variable, _)| self.vertex(variable)).collect(),
        }
    }
}

fn entries(point: &[f64]) -> Vec<Entry> {
    (0..).zip(point.iter().copied()).collect()
}
