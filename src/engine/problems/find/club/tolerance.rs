//! Disjoint paths of at most four edges, for checkers and drawings. The search has code of its own for them.

use std::collections::BTreeMap;

use petgraph::Direction::{Incoming, Outgoing};
use petgraph::algo::ford_fulkerson;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;

use crate::graph::{Compact, NO_VERTEX, VertexId};
use crate::order::Ordered;

/// As many short paths between two vertices as can share no inner vertex, and the proof that no more can.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Linkage {
    /// Each from the first vertex to the second, the shortest first. An edge between the two is one of them.
    pub paths: Vec<Vec<VertexId>>,
    /// One inner vertex of each path but the edge. Every other short path meets one of these.
    pub separator: Vec<VertexId>,
}

/// Beside the edge and the common neighbours, the paths are a flow from the first's neighbours to the second's,
/// directly or through one more vertex (Lovász, Neumann-Lara and Plummer, "Mengerian theorems for paths of bounded
/// length", 1978). `hops` is 2, 3 or 4.
pub fn linkage(graph: &Compact, first: VertexId, second: VertexId, hops: usize) -> Linkage {
    let around = |end: VertexId| {
        let mut around = graph.neighbours(end).to_vec();
        around.sort_unstable();
        move |vertex: VertexId| vertex == end || around.binary_search(&vertex).is_ok()
    };
    let (by_first, by_second) = (around(first), around(second));
    let mut network = Network::new(first, second);
    for &start in graph.neighbours(first).iter().filter(|&&start| start != second) {
        if by_second(start) {
            network.add_path(&[start]);
            continue;
        }
        for &next in graph.neighbours(start).iter().filter(|&&next| hops >= 3 && !by_first(next)) {
            if by_second(next) {
                network.add_path(&[start, next]);
            } else if hops >= 4 {
                let ends = graph.neighbours(next).iter().filter(|&&end| by_second(end) && !by_first(end));
                ends.for_each(|&end| network.add_path(&[start, next, end]));
            }
        }
    }
    let mut found = network.solve();
    found.paths.extend(by_first(second).then(|| vec![first, second]));
    found.paths.order_by_key(Vec::len);
    found
}

/// Each inner vertex is an arc that carries one unit; the arcs between them are never the bottleneck.
struct Network {
    arcs: DiGraph<VertexId, u32>,
    entries: BTreeMap<VertexId, NodeIndex>,
    source: NodeIndex,
    sink: NodeIndex,
}

impl Network {
    fn new(first: VertexId, second: VertexId) -> Self {
        let mut arcs = DiGraph::new();
        let (source, sink) = (arcs.add_node(first), arcs.add_node(second));
        Self { arcs, entries: BTreeMap::new(), source, sink }
    }

    fn add_path(&mut self, inner: &[VertexId]) {
        let mut last = self.source;
        for &vertex in inner {
            let entry = *self.entries.entry(vertex).or_insert_with(|| {
                let (entry, exit) = (self.arcs.add_node(vertex), self.arcs.add_node(vertex));
                self.arcs.add_edge(entry, exit, 1);
                entry
            });
            self.arcs.update_edge(last, entry, 2);
            last = exit_of(entry);
        }
        self.arcs.update_edge(last, self.sink, 2);
    }

    fn solve(&self) -> Linkage {
        let (_, flows) = ford_fulkerson(&self.arcs, self.source, self.sink);
        let onward =
            |node: NodeIndex| self.arcs.edges(node).filter(|arc| flows[arc.id().index()] > 0).map(|arc| arc.target());
        let path_from = |start: NodeIndex| {
            let nodes = std::iter::successors(Some(start), |&node| onward(node).next());
            let mut path: Vec<VertexId> = [self.source].into_iter().chain(nodes).map(|node| self.arcs[node]).collect();
            path.dedup();
            path
        };
        let (mut reached, mut open) = (vec![false; self.arcs.node_count()], vec![self.source]);
        while let Some(node) = open.pop() {
            if !std::mem::replace(&mut reached[node.index()], true) {
                let roomy =
                    self.arcs.edges_directed(node, Outgoing).filter(|arc| flows[arc.id().index()] < *arc.weight());
                let used = self.arcs.edges_directed(node, Incoming).filter(|arc| flows[arc.id().index()] > 0);
                open.extend(roomy.map(|arc| arc.target()).chain(used.map(|arc| arc.source())));
            }
        }
        let cut = self.entries.iter().filter(|&(_, &entry)| reached[entry.index()] && !reached[exit_of(entry).index()]);
        Linkage {
            paths: onward(self.source).map(path_from).collect(),
            separator: cut.map(|(&vertex, _)| vertex).collect(),
        }
    }
}

fn exit_of(entry: NodeIndex) -> NodeIndex {
    NodeIndex::new(entry.index() + 1)
}

/// Two vertices with fewer than `needed` disjoint paths of at most `hops` edges, if there are any.
pub fn weak_pair(graph: &Compact, hops: usize, needed: usize, edge_suffices: bool) -> Option<(VertexId, VertexId)> {
    let mut order: Vec<VertexId> = graph.vertices().collect();
    order.order_by_key(|&vertex| std::cmp::Reverse(graph.degree(vertex)));
    let mut packer = Packer { graph, distances: Vec::new(), branches: Vec::new(), seen: Vec::new(), taken: Vec::new() };
    // Paths are quickest to find from the end of lower degree.
    order.iter().enumerate().find_map(|(place, &target)| {
        packer.aim_at(target, hops);
        let is_weak = |&&source: &&VertexId| {
            !(edge_suffices && packer.distances[source as usize] == 1
                || packer.touches_branches(source, needed)
                || packer.packs(source, hops as u8, needed)
                || linkage(graph, source, target, hops).paths.len() >= needed)
        };
        order[place + 1..].iter().find(is_weak).map(|&source| (source, target))
    })
}

/// Takes short paths to one target greedily, which is enough for nearly every pair.
struct Packer<'graph> {
    graph: &'graph Compact,
    /// To the target; [`BLOCKED`] for vertices that are too far or on a path already.
    distances: Vec<u8>,
    /// The target's neighbour by which one shortest path from each vertex arrives. Paths of different branches are disjoint.
    branches: Vec<VertexId>,
    seen: Vec<VertexId>,
    taken: Vec<(VertexId, u8)>,
}

const BLOCKED: u8 = u8::MAX;

impl Packer<'_> {
    fn aim_at(&mut self, target: VertexId, hops: usize) {
        let graph = self.graph;
        self.distances = vec![BLOCKED; graph.vertex_count()];
        self.branches = vec![NO_VERTEX; graph.vertex_count()];
        for &vertex in graph.neighbours(target).iter().chain([&target]) {
            (self.distances[vertex as usize], self.branches[vertex as usize]) = (u8::from(vertex != target), vertex);
        }
        // Scrambled choices keep any one branch from taking all.
        let scrambled = |branch: VertexId, vertex: VertexId| (branch ^ vertex).wrapping_mul(0x9e37_79b9);
        for &branch in graph.neighbours(target).iter().filter(|_| hops > 2) {
            for &vertex in graph.neighbours(branch) {
                let (distance, own) = (&mut self.distances[vertex as usize], &mut self.branches[vertex as usize]);
                let wins =
                    (*distance == BLOCKED) | (*distance == 2) & (scrambled(branch, vertex) < scrambled(*own, vertex));
                (*distance, *own) = ((*distance).min(2), if wins { branch } else { *own });
            }
        }
        for vertex in graph.vertices().filter(|_| hops > 3) {
            if self.distances[vertex as usize] == BLOCKED
                && let Some(&next) = graph.neighbours(vertex).iter().find(|&&next| self.distances[next as usize] == 2)
            {
                (self.distances[vertex as usize], self.branches[vertex as usize]) = (3, self.branches[next as usize]);
            }
        }
    }

    /// Whether the source has neighbours in enough branches. The target is a branch of its own, for the edge.
    fn touches_branches(&mut self, source: VertexId, needed: usize) -> bool {
        self.seen.clear();
        for &neighbour in self.graph.neighbours(source) {
            let branch = self.branches[neighbour as usize];
            if branch != NO_VERTEX && branch != source && !self.seen.contains(&branch) {
                self.seen.push(branch);
                if self.seen.len() == needed {
                    return true;
                }
            }
        }
        false
    }

    fn packs(&mut self, source: VertexId, hops: u8, needed: usize) -> bool {
        self.take(source);
        let graph = self.graph;
        let found =
            graph.neighbours(source).iter().filter(|&&start| self.leads_home(start, hops - 1)).take(needed).count();
        self.taken.drain(..).for_each(|(vertex, distance)| self.distances[vertex as usize] = distance);
        found == needed
    }

    /// Takes a free path of at most `hops` edges from the vertex to the target, if it finds one.
    fn leads_home(&mut self, vertex: VertexId, hops: u8) -> bool {
        let distance = self.distances[vertex as usize];
        if distance > hops || distance == 0 {
            return distance == 0;
        }
        self.take(vertex);
        let graph = self.graph;
        let found = distance == 1 || graph.neighbours(vertex).iter().any(|&next| self.leads_home(next, hops - 1));
        if !found {
            self.taken.pop();
            self.distances[vertex as usize] = distance;
        }
        found
    }

    fn take(&mut self, vertex: VertexId) {
        self.taken.push((vertex, std::mem::replace(&mut self.distances[vertex as usize], BLOCKED)));
    }
}
