//! Which pairs have enough disjoint short paths for a fault-tolerant club.
//!
//! Each end of such a pair has that many neighbours within s - 1 of the other (Lu and others, Lemma 2). That is counted
//! for whole rows at once, and is exact for s = 2. For s = 3 and 4 the pairs that pass are then tested one by one.

use super::disjoint::{PathCounter, Rings};
use super::near::{count_spread, near_pairs, spread};
use super::nearness::Earlier;
use super::quick::{Balls, Quick};
use super::shape::ball;
use crate::graph::{Compact, Length, NO_VERTEX, VertexId};
use crate::problems::find::club::group::Cohesion;
use crate::search::bits::{BitMatrix, Bits};
use crate::search::{Context, Search};

/// Sectors cost about as much as testing this share of a row's pairs one by one.
const PAIRS_PER_ROW: usize = 24;

pub struct Tolerance {
    hops: usize,
    cohesion: Cohesion,
    /// The closed balls by radius, from 1 up, in the graph that [`Self::likely_pairs`] saw last.
    balls: Vec<BitMatrix>,
    quick: Quick,
    counter: PathCounter,
}

impl Tolerance {
    pub fn new(hops: usize, cohesion: Cohesion) -> Self {
        Self {
            hops: hops.max(2),
            cohesion,
            balls: Vec::new(),
            quick: Quick::default(),
            counter: PathCounter::default(),
        }
    }

    /// The pairs that pass the count. With `known`, pairs outside it are far, and no path runs through such a pair.
    pub fn likely_pairs(
        &mut self,
        graph: &Compact,
        known: Option<BitMatrix>,
        context: &mut Context<'_>,
    ) -> Search<BitMatrix> {
        self.balls = vec![near_pairs(graph, 1, context)?];
        let (mut reached, mut near) = (self.balls[0].clone(), BitMatrix::new(graph.vertex_count()));
        for radius in 1..self.hops {
            if radius > 1 {
                spread(graph, &reached, &mut near, context)?;
                std::mem::swap(&mut reached, &mut near);
            }
            known.iter().for_each(|known| reached.intersect(known));
            context.spend(near.size() * near.width())?;
        }
        count_spread(graph, &reached, self.cohesion.paths(), &mut near, context)?;
        near.keep_mutual(context)?;
        for vertex in graph.vertices() {
            match self.cohesion.edge_suffices() {
                true => near.row_mut(vertex).unite(self.balls[0].row(vertex)),
                false => near.row_mut(vertex).add(vertex),
            }
        }
        known.iter().for_each(|known| near.intersect(known));
        Ok(near)
    }

    /// Takes the pairs of candidates that lack paths out of the likely ones, and drops candidates that are then near
    /// no more than `size`. Returns whether anything changed.
    pub fn sharpen(
        &mut self,
        graph: &Compact,
        near: &mut BitMatrix,
        candidates: &mut [u64],
        size: usize,
        earlier: Option<&Earlier>,
        context: &mut Context<'_>,
    ) -> Search<bool> {
        if self.hops == 2 {
            return Ok(false);
        }
        for radius in 1..self.hops - 1 {
            let mut further = BitMatrix::new(graph.vertex_count());
            spread(graph, &self.balls[radius - 1], &mut further, context)?;
            self.balls.push(further);
        }
        let mut doubtful = match earlier.filter(|earlier| earlier.is_exact) {
            Some(earlier) => self.disturbed(earlier, context)?,
            None => near.clone(),
        };
        let (mut open, mut changed) = (candidates.to_vec(), false);
        // The remote vertices come last, and are the likeliest to go.
        for first in graph.vertices().rev() {
            if !candidates.has(first) {
                continue;
            }
            let spare = near.row(first).common_size(candidates).saturating_sub(size);
            open.copy_from_slice(doubtful.row(first));
            open.intersect(candidates);
            open.intersect(near.row(first));
            open.discard(first);
            open.members().for_each(|second| doubtful.row_mut(second).discard(first));
            let failed = self.failures(graph, first, &mut open, spare, context)?;
            for &second in &failed {
                near.row_mut(first).discard(second);
                near.row_mut(second).discard(first);
            }
            if failed.len() == spare {
                candidates.discard(first);
            }
            changed |= spare == 0 || !failed.is_empty();
        }
        Ok(changed)
    }

    /// Up to `most` of the `open` vertices that lack paths to `first`, by ever dearer tests.
    fn failures(
        &mut self,
        graph: &Compact,
        first: VertexId,
        open: &mut [u64],
        most: usize,
        context: &mut Context<'_>,
    ) -> Search<Vec<VertexId>> {
        let (balls, needed, mut failed) = (Balls { graph, rows: &self.balls }, self.cohesion.paths(), Vec::new());
        if self.cohesion.edge_suffices() {
            open.subtract(self.balls[0].row(first));
        }
        context.spend(20 + 3 * open.len() + 2 * open.size())?;
        if most > 0 && open.size() * PAIRS_PER_ROW > graph.vertex_count() {
            context.spend(2 * self.quick.clear_row(balls, first, needed, open))?;
        }
        for second in open.members() {
            if failed.len() == most {
                break;
            }
            let (source, target) =
                if graph.degree(first) < graph.degree(second) { (first, second) } else { (second, first) };
            let ring = |radius: usize| self.balls[radius - 1].row(target);
            let rings = Rings { ends: ring(1), after_start: ring(self.hops - 2), starts: ring(self.hops - 1) };
            if !self.quick.packs(balls, source, target, needed) && !self.counter.has_paths(graph, source, rings, needed)
            {
                failed.push(second);
            }
            context.spend(needed * (30 + 2 * open.len()) + 2 * std::mem::take(&mut self.counter.work))?;
        }
        Ok(failed)
    }

    /// The pairs that may have had a short path through a vertex that has left since `earlier`, in at least one of
    /// their two rows.
    fn disturbed(&self, earlier: &Earlier, context: &mut Context<'_>) -> Search<BitMatrix> {
        let (graph, size) = (&earlier.shape.graph, earlier.places.len());
        let mut now = vec![NO_VERTEX; graph.vertex_count()];
        earlier.places.iter().zip(0..).for_each(|(&before, place)| now[before as usize] = place);
        let staying = |vertex: VertexId| {
            graph.neighbours(vertex).iter().map(|&other| now[other as usize]).filter(|&place| place != NO_VERTEX)
        };
        let mut disturbed = BitMatrix::new(size);
        let mut beyond = vec![0; disturbed.width()];
        for lost in graph.vertices().filter(|&vertex| now[vertex as usize] == NO_VERTEX) {
            let neighbours = graph.neighbours(lost);
            for &entry in neighbours {
                // `beyond` is one step on from where a path may leave. A path that leaves by a neighbour of its entry
                // never needed the lost vertex, unless those two are its ends.
                let place = now[entry as usize];
                beyond.fill(0);
                for &exit in neighbours.iter().filter(|&&exit| exit != entry) {
                    match now[exit as usize] {
                        NO_VERTEX => staying(exit).for_each(|further| beyond.add(further)),
                        exit if place != NO_VERTEX && self.balls[0].row(place).has(exit) => {
                            disturbed.row_mut(place).add(exit)
                        }
                        exit => beyond.unite(self.balls[0].row(exit)),
                    }
                }
                if self.hops == 4 {
                    staying(entry).for_each(|before| disturbed.row_mut(before).unite(&beyond));
                    beyond.fill(u64::MAX);
                }
                if place != NO_VERTEX {
                    disturbed.row_mut(place).unite(&beyond);
                }
                context.spend((neighbours.len() + graph.degree(entry)) * (4 + beyond.len() / 2))?;
            }
        }
        Ok(disturbed)
    }

    /// Takes those out of `row` that lack paths to `target`, with no matrix.
    pub fn sharpen_row(
        &mut self,
        graph: &Compact,
        target: VertexId,
        row: &mut [u64],
        context: &mut Context<'_>,
    ) -> Search {
        let (mut gone, mut reached) = (vec![false; graph.vertex_count()], Vec::new());
        let mut balls = vec![vec![0; row.len()]; self.hops];
        for (radius, members) in balls.iter_mut().enumerate() {
            context.spend(ball(graph, target, radius as Length, &mut gone, &mut reached))?;
            reached.iter().for_each(|&vertex| members.add(vertex));
        }
        let rings = Rings { ends: &balls[1], after_start: &balls[self.hops - 2], starts: &balls[self.hops - 1] };
        for source in row.to_vec().members() {
            let is_exempt = balls[usize::from(self.cohesion.edge_suffices())].has(source);
            if !is_exempt && !self.counter.has_paths(graph, source, rings, self.cohesion.paths()) {
                row.discard(source);
            }
            context.spend(2 * std::mem::take(&mut self.counter.work))?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use super::*;
    use crate::problems::find::club::search::shape::Shape;
    use crate::problems::find::club::tolerance::linkage;
    use crate::problems::within_work;

    #[test]
    fn testing_only_the_disturbed_pairs_keeps_no_pair_that_has_lost_its_paths() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let (size, hops, needed) = (random.u32(8..24), random.u8(3..5).into(), random.u8(2..5).into());
            let edges: Vec<_> =
                (0..size * random.u32(2..4)).map(|_| (random.u32(..size), random.u32(..size))).collect();
            let graph = Compact::from_edges(size as usize, edges.into_iter());
            let mut shape = Rc::new(Shape { ids: graph.vertices().collect(), graph });
            let (mut tolerance, mut earlier) = (Tolerance::new(hops, Cohesion::Robust(needed)), None::<Earlier>);
            for _ in 0..3 {
                let (graph, mut everyone) = (&shape.graph, crate::search::bits::full(shape.size()));
                let near = within_work(u64::MAX, |context| {
                    let mut near = tolerance.likely_pairs(graph, None, context)?;
                    if let Some(earlier) = &earlier {
                        near.intersect(&earlier.near.induced(&earlier.places, context)?);
                    }
                    tolerance.sharpen(graph, &mut near, &mut everyone, 0, earlier.as_ref(), context).map(|_| near)
                });
                let near = Rc::new(near.unwrap());
                for (first, second) in graph.vertices().flat_map(|first| (0..first).map(move |second| (first, second)))
                {
                    assert_eq!(near.row(first).has(second), linkage(graph, first, second, hops).paths.len() >= needed);
                }
                let places: Vec<VertexId> = graph.vertices().filter(|_| random.u32(..8) > 0).collect();
                let smaller = Rc::new(shape.part(&places, &mut vec![NO_VERTEX; shape.size()]));
                earlier = Some(Earlier { shape: std::mem::replace(&mut shape, smaller), near, is_exact: true, places });
            }
        }
    }
}
