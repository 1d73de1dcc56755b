//! What a solver says at one step. Solvers know vertices by number, so the names are filled in afterwards.

use crate::answer::{Mark, Role, Sentence, Variant, grouped};
use crate::graph::{Graph, Pair, VertexId};

/// Longer lists are cut short. The picture still shows every vertex.
const MOST_NAMES: usize = 6;
const MOST_TERMS: usize = 24;

/// The solver's own words, in which each `@` stands for the next list of vertices.
#[derive(Clone, Debug, Default)]
pub struct Phrase {
    words: String,
    lists: Vec<Vec<VertexId>>,
}

impl Phrase {
    pub fn new(words: impl Into<String>, lists: &[&[VertexId]]) -> Self {
        Self::default().and(words, lists)
    }

    #[must_use]
    pub fn and(mut self, words: impl Into<String>, lists: &[&[VertexId]]) -> Self {
        let words = words.into();
        debug_assert_eq!(words.matches('@').count(), lists.len(), "{words}");
        self.words.push_str(&words);
        for list in lists {
            let mut list = list.to_vec();
            list.sort_unstable();
            self.lists.push(list);
        }
        self
    }

    /// Names are bold, and nothing else is, as many graphs have numbers for names.
    pub fn to_sentence(&self, graph: &Graph) -> Sentence {
        self.pieces().fold(Sentence::default(), |sentence, (words, list)| {
            let shown = if list.len() > MOST_NAMES { MOST_NAMES - 1 } else { list.len() };
            let named = list[..shown].iter().enumerate().fold(sentence.text(words), |sentence, (place, &vertex)| {
                let joined = match place {
                    0 => sentence,
                    _ => sentence.text(if place + 1 == list.len() { " and " } else { ", " }),
                };
                joined.bold(graph.vertex(vertex).label())
            });
            if shown < list.len() { named.text(format!(" and {} others", grouped(list.len() - shown))) } else { named }
        })
    }

    /// Each list becomes the sum of its vertices' variables.
    pub fn to_formula(&self, graph: &Graph) -> String {
        let sum = |words: &str, list: &[VertexId]| {
            let variable = |&vertex: &VertexId| format!("x[{}]", graph.vertex(vertex).label());
            let mut terms: Vec<String> = list.iter().take(MOST_TERMS).map(variable).collect();
            terms.extend((list.len() > MOST_TERMS).then(|| format!("… {} more", grouped(list.len() - MOST_TERMS))));
            let needs_brackets = terms.len() > 1 && words.trim_end().ends_with(['·', '−']);
            if needs_brackets { format!("({})", terms.join(" + ")) } else { terms.join(" + ") }
        };
        self.pieces().map(|(words, list)| format!("{words}{}", sum(words, list))).collect()
    }

    pub(super) fn size(&self) -> usize {
        self.lists.iter().map(Vec::len).sum()
    }

    fn pieces(&self) -> impl Iterator<Item = (&str, &[VertexId])> {
        self.words.split('@').zip(self.lists.iter().map(Vec::as_slice).chain([&[][..]]))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Telling {
    pub sentence: Phrase,
    pub formula: Option<Phrase>,
    pub marks: Vec<Mark>,
    pub variants: Vec<Variant>,
}

impl Telling {
    pub fn new(words: impl Into<String>, lists: &[&[VertexId]]) -> Self {
        Self::from(Phrase::new(words, lists))
    }

    /// A mark without vertices is left out, and so is its line in the legend.
    #[must_use]
    pub fn mark(mut self, role: Role, label: impl Into<String>, vertices: &[VertexId]) -> Self {
        self.marks.extend((!vertices.is_empty()).then(|| Mark::new(role, label, vertices)));
        self
    }

    #[must_use]
    pub fn pairs(mut self, role: Role, label: impl Into<String>, pairs: &[Pair]) -> Self {
        self.marks.extend((!pairs.is_empty()).then(|| Mark::of_pairs(role, label, pairs)));
        self
    }

    #[must_use]
    pub fn formula(self, formula: Phrase) -> Self {
        Self { formula: Some(formula), ..self }
    }

    pub(super) fn size(&self) -> usize {
        let marked: usize = self.marks.iter().map(|mark| mark.vertices.len()).sum();
        marked + self.sentence.size() + self.formula.as_ref().map_or(0, Phrase::size)
    }
}

impl From<Phrase> for Telling {
    fn from(sentence: Phrase) -> Self {
        Self { sentence, ..Self::default() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_read_as_names_in_a_sentence_and_as_sums_in_a_formula() {
        let graph = Graph::from_edges([("a", "b@"), ("c", "d"), ("e", "f"), ("g", "h")]);
        let phrase = Phrase::new("Keep @, not @.", &[&[1], &[0, 2, 3]]);
        assert_eq!(phrase.to_sentence(&graph).to_string(), "Keep b@, not a, c and d.");
        let everyone = Phrase::new("@", &[&[0, 1, 2, 3, 4, 5, 6, 7]]);
        assert_eq!(everyone.to_sentence(&graph).to_string(), "a, b@, c, d, e and 3 others");
        assert_eq!(Phrase::new("2·@ ≤ @", &[&[0, 4], &[2, 3]]).to_formula(&graph), "2·(x[a] + x[e]) ≤ x[c] + x[d]");
    }
}
