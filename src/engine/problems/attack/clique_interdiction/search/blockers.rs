//! The x-space method on cliques: a reply is a largest clique, and cutting any of its edges spoils it.

use crate::answer::{Role, Solution};
use crate::graph::{Compact, Pair, VertexId};
use crate::number::Number;
use crate::search::game::{self, Element, Harm, Opponent, Purse, Reply, Stage};
use crate::search::heavy::Cliques;
use crate::search::story::{Phrase, Telling};
use crate::search::{Context, Search};

/// The elements are places among the edges, which are in rising order.
#[derive(Clone, Copy)]
struct Cutting<'run> {
    size: usize,
    edges: &'run [Pair],
}

pub fn by_blockers(graph: &Compact, budget: usize, context: &mut Context<'_>) -> Search {
    let edges: Vec<Pair> = graph.pairs().collect();
    let [mut opponent, mut stage] = [Cutting { size: graph.vertex_count(), edges: &edges }; 2];
    game::by_blockers(&mut opponent, &mut stage, Purse { costs: &vec![1; edges.len()], budget: budget as u64 }, context)
}

impl Cutting<'_> {
    fn pairs(self, cut: &[Element]) -> Vec<Pair> {
        cut.iter().map(|&edge| self.edges[edge as usize]).collect()
    }
}

impl Opponent for Cutting<'_> {
    fn best_reply(&mut self, cut: &[Element], context: &mut Context<'_>) -> Search<Reply> {
        context.spend((60 + cut.len()) * self.edges.len())?;
        let left = (0..).zip(self.edges).filter(|(edge, _)| !cut.contains(edge)).map(|(_, &pair)| pair);
        let mut cliques = Cliques::new(&Compact::from_edges(self.size, left), &vec![1; self.size], context)?;
        let picks = cliques.heaviest(&vec![false; self.size], context)?;
        let inside = picks.iter().flat_map(|&first| picks.iter().map(move |&second| (first, second)));
        let losses = inside.filter_map(|pair| self.edges.binary_search(&pair).ok()).map(|edge| (edge as Element, 1));
        Ok(Reply { harm: picks.len() as Harm, losses: losses.collect(), picks })
    }
}

impl Stage for Cutting<'_> {
    fn offer(&mut self, size: Harm, cut: &[Element], members: &[VertexId], context: &mut Context<'_>) {
        let solution = Solution::default().with_edges("deleted_edges", &self.pairs(cut));
        context.offer(Number::whole(size), solution.with_vertices("members", members));
    }

    fn prove(&self, size: Harm, context: &mut Context<'_>) {
        context.prove(Number::whole(size));
    }

    fn label(&self, edge: Element) -> Phrase {
        let (first, second) = self.edges[edge as usize];
        Phrase::new("cut @–@", &[&[first], &[second]])
    }

    fn picture(&self, words: Phrase, cut: &[Element], members: &[VertexId]) -> Telling {
        Telling::from(words).pairs(Role::Cut, "cut", &self.pairs(cut)).mark(
            Role::Member,
            "a largest clique left",
            members,
        )
    }

    fn effect(&self, size: Harm) -> String {
        format!("is a clique of {size}")
    }
}
