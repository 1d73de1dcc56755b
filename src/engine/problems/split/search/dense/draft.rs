//! A dense part that grows and shrinks a vertex at a time, on a graph of any size.

use crate::graph::{Compact, VertexId};
use crate::problems::find::dense::model::{Model, needed_edges, pairs};
use crate::problems::find::dense::search::biclique::Sides;

pub struct Draft<'graph> {
    graph: &'graph Compact,
    model: Model,
    members: Vec<VertexId>,
    /// For each vertex, its edges to members.
    links: Vec<u32>,
    edges: i64,
    sides: Sides,
}

/// The fewest edges that a part of this size may have. It can be below 0, and says nothing of plexes and bundles.
pub fn least_edges(model: Model, size: usize) -> i64 {
    match model {
        Model::Clique => pairs(size) as i64,
        Model::Defective(k) => pairs(size) as i64 - k as i64,
        Model::Quasi { gamma, .. } => needed_edges(gamma, size) as i64,
        Model::Plex(_) | Model::Bundle(_) => 0,
    }
}

impl<'graph> Draft<'graph> {
    pub fn new(graph: &'graph Compact, model: Model) -> Self {
        let links = vec![0; graph.vertex_count()];
        Self { graph, model, members: Vec::new(), links, edges: 0, sides: Sides::default() }
    }

    pub fn members(&self) -> &[VertexId] {
        &self.members
    }

    #[inline]
    pub fn links(&self, vertex: VertexId) -> usize {
        self.links[vertex as usize] as usize
    }

    pub fn edges(&self) -> i64 {
        self.edges
    }

    /// About the work of [`Self::admits`], when it is not plain at once.
    pub fn effort(&self) -> usize {
        match self.model {
            Model::Plex(_) => 4 * self.members.len(),
            Model::Bundle(s) => 10 * s.min(self.members.len()) * self.members.len(),
            _ => 4,
        }
    }

    pub fn add(&mut self, vertex: VertexId) {
        self.edges += i64::from(self.links[vertex as usize]);
        self.members.push(vertex);
        self.graph.neighbours(vertex).iter().for_each(|&next| self.links[next as usize] += 1);
    }

    pub fn remove_last(&mut self) {
        if let Some(vertex) = self.members.pop() {
            self.edges -= i64::from(self.links[vertex as usize]);
            self.graph.neighbours(vertex).iter().for_each(|&next| self.links[next as usize] -= 1);
        }
    }

    pub fn clear(&mut self) {
        (0..self.members.len()).for_each(|_| self.remove_last());
    }

    /// Makes it these members. Returns the work done.
    pub fn load(&mut self, members: &[VertexId]) -> usize {
        self.clear();
        members.iter().for_each(|&member| self.add(member));
        members.iter().map(|&member| 8 + 2 * self.graph.degree(member)).sum()
    }

    /// Whether it would fit the model with this outsider, given that it does now. It need not be connected.
    #[inline]
    pub fn admits(&mut self, vertex: VertexId) -> bool {
        let size = self.members.len();
        match self.model {
            Model::Plex(s) | Model::Bundle(s) => {
                size < s || (size - self.links(vertex) < s && self.has_room(vertex, s))
            }
            model => self.edges + self.links(vertex) as i64 >= least_edges(model, size + 1),
        }
    }

    fn has_room(&mut self, vertex: VertexId, s: usize) -> bool {
        let Self { graph, members, links, .. } = self;
        let are_strangers = |first: VertexId, second: VertexId| first != second && !graph.has_pair((first, second));
        let is_full = |member: VertexId| members.len() - links[member as usize] as usize >= s;
        let strangers = |of: VertexId| members.iter().copied().filter(move |&member| are_strangers(member, of));
        if links[vertex as usize] as usize == members.len() {
            return true;
        }
        let is_bundle = matches!(self.model, Model::Bundle(_));
        !(members.iter().any(|&member| is_full(member) && are_strangers(member, vertex))
            || (is_bundle && self.sides.would_split(s, strangers(vertex), strangers, are_strangers)))
    }
}
