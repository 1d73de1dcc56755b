//! Whom each vertex listens to, with what chance, and the scenarios that are drawn from that.

use fastrand::Rng;

use super::sample::Sample;
use crate::answer::Piece;
use crate::error::Error;
use crate::graph::{Graph, NO_VERTEX, Value, VertexId};
use crate::order::Ordered;
use crate::search::chance::Chance;

/// A sum this near to 1 is 1, but for rounding.
const SLACK: f64 = 1e-9;

/// For each vertex, the tails of its arcs, each with the sum of the influences up to its own.
pub struct Influences(Vec<Vec<(VertexId, f64)>>);

impl Influences {
    pub fn read(graph: &Graph) -> Result<Self, Error> {
        let mut arriving = vec![Vec::new(); graph.vertex_count()];
        for edge in graph.edges() {
            let influence = match edge.attributes.get("influence") {
                None => None,
                Some(&Value::Number(share)) if (0.0..=1.0).contains(&share) => Some(share),
                Some(value) => {
                    let name = Piece::Arc((edge.source, edge.target), 0).label(graph);
                    let cause = "but an influence must be a number from 0 to 1";
                    return Err(Error::Input(format!("the edge {name} has the influence \"{value}\", {cause}")));
                }
            };
            arriving[edge.target as usize].push((edge.source, influence));
            if !graph.is_directed() {
                arriving[edge.source as usize].push((edge.target, influence));
            }
        }
        let mut all = Vec::with_capacity(arriving.len());
        for (mut arcs, vertex) in arriving.into_iter().zip(graph.vertices()) {
            // The draws must not depend on the order of the edges.
            arcs.order_by_key(|arc| arc.0);
            let (usual, mut sum) = (1.0 / arcs.len() as f64, 0.0);
            let running = |(tail, influence): (VertexId, Option<f64>)| {
                sum += influence.unwrap_or(usual);
                (tail, if sum > 1.0 - SLACK { f64::INFINITY } else { sum })
            };
            all.push(arcs.into_iter().map(running).collect());
            if sum > 1.0 + SLACK {
                let (name, sum) = (&vertex.name, (sum * 1e9).round() / 1e9);
                return Err(Error::Input(format!(
                    "the influences on the vertex \"{name}\" add up to {sum}, but their sum must be at most 1"
                )));
            }
        }
        Ok(Self(all))
    }

    /// A Latin hypercube: each vertex draws once from each of `count` equal strata, in a shuffled order.
    pub fn draw(&self, count: usize, seed: u64) -> Sample {
        let (mut random, mut strata) = (Rng::with_seed(seed), Vec::from_iter(0..count));
        let mut parents = vec![vec![NO_VERTEX; self.0.len()]; count];
        for (vertex, arcs) in self.0.iter().enumerate() {
            random.mix(&mut strata);
            for (scenario, &stratum) in parents.iter_mut().zip(&strata) {
                scenario[vertex] = speaker(arcs, (stratum as f64 + uniform(&mut random)) / count as f64);
            }
        }
        Sample { vertex_count: self.0.len(), parents }
    }

    /// One scenario, independent of all others.
    pub fn draw_one(&self, random: &mut Rng) -> Vec<VertexId> {
        self.0.iter().map(|arcs| speaker(arcs, uniform(random))).collect()
    }
}

fn uniform(random: &mut Rng) -> f64 {
    (f64::from(random.u32(..)) + 0.5) / (1_u64 << 32) as f64
}

fn speaker(arcs: &[(VertexId, f64)], draw: f64) -> VertexId {
    arcs.get(arcs.partition_point(|arc| arc.1 <= draw)).map_or(NO_VERTEX, |arc| arc.0)
}
