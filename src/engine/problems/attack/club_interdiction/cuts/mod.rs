//! Cuts for the question "which deletions leave no club larger than t?", found at a fractional point x.
//!
//! Every cut comes from a [`Scaffold`]. The sources, cheapest first: stars, the pool of earlier scaffolds, trees around
//! a centre, grown clubs, and clubs that the exact search has found.

mod backbone;
mod grown;
mod scaffold;
mod trees;

use std::cmp::Reverse;
use std::collections::VecDeque;

pub use backbone::backbone;
use grown::Grower;
pub use scaffold::Cut;
use scaffold::{Cutter, Scaffold, star_cut};
pub use trees::Trees;

use crate::graph::{NO_VERTEX, Reach, VertexId};
use crate::order::Ordered;
use crate::search::{Context, Search};

/// Trees are tried around this many vertices of the highest degrees.
const CENTRES: usize = 200;
/// At a fractional point, only so many of the most recently useful scaffolds are tried.
const RECENT_SCAFFOLDS: usize = 100;
const MOST_POOLED_VERTICES: usize = 3_000_000;
const MOST_SPOILERS: usize = 300;
/// The backbone of a larger club takes longer than finding the club again.
const LARGEST_SPOILER: usize = 150;
const MOST_STAR_CUTS: usize = 200;
const MOST_OTHER_CUTS: usize = 20;

/// How hard to look.
#[derive(Clone, Copy, Debug)]
pub struct Occasion {
    /// The t of the question.
    pub size: usize,
    pub at_root: bool,
    pub is_whole: bool,
}

impl Occasion {
    fn least_violation(self) -> f64 {
        if self.at_root { 0.003 } else { 0.05 }
    }
}

pub struct Separator {
    reach: Reach,
    /// All vertices, by falling degree.
    pub hubs: Vec<VertexId>,
    pub trees: Trees,
    /// The size of each centre's tree with nothing deleted.
    full_sizes: Vec<usize>,
    next_centre: usize,
    grower: Grower,
    growths: u64,
    fruitful_growths: u64,
    cutter: Cutter,
    pool: VecDeque<Scaffold>,
    /// The clubs that last spoilt a draft. They are apart from the pool, as they rarely give a cut.
    spoilers: VecDeque<Scaffold>,
    pooled_vertices: usize,
    places: Vec<VertexId>,
    random: fastrand::Rng,
    /// The largest club met so far.
    pub largest: usize,
}

impl Separator {
    pub fn new(reach: &Reach, context: &mut Context<'_>) -> Search<Self> {
        let (graph, hops) = (&reach.graph, reach.limit as usize);
        let mut hubs: Vec<VertexId> = graph.vertices().collect();
        hubs.order_by_key(|&vertex| Reverse(graph.degree(vertex)));
        let (mut trees, nothing) = (Trees::new(reach), vec![0.0; graph.vertex_count()]);
        let mut full_sizes = Vec::new();
        for &centre in hubs.iter().take(CENTRES) {
            full_sizes.push(if hops == 2 {
                1 + graph.degree(centre)
            } else {
                trees.grow(centre, &nothing, context)?.members().len()
            });
        }
        Ok(Self {
            reach: reach.clone(),
            hubs,
            trees,
            largest: full_sizes.iter().copied().max().unwrap_or(0),
            full_sizes,
            next_centre: 0,
            grower: Grower::default(),
            growths: 0,
            fruitful_growths: 0,
            cutter: Cutter::new(graph.vertex_count()),
            pool: VecDeque::new(),
            spoilers: VecDeque::new(),
            pooled_vertices: 0,
            places: vec![NO_VERTEX; graph.vertex_count()],
            random: fastrand::Rng::with_seed(1),
        })
    }

    /// The deepest violated cuts that the cheap sources give.
    pub fn separate(&mut self, point: &[f64], occasion: Occasion, context: &mut Context<'_>) -> Search<Vec<Cut>> {
        let mut cuts = self.star_cuts(point, occasion, context)?;
        if self.reach.limit == 2 && !cuts.is_empty() {
            return Ok(deepest(cuts, MOST_STAR_CUTS));
        }
        if cuts.len() < 30 {
            self.pool_cuts(point, occasion, &mut cuts, context)?;
        }
        if cuts.len() < 10 {
            let seeds = self.tree_cuts(point, occasion, &mut cuts, context)?;
            if cuts.len() < 3 && self.should_grow(occasion) {
                self.grown_cuts(seeds, point, occasion, &mut cuts, context)?;
            }
        }
        Ok(deepest(cuts, MOST_OTHER_CUTS))
    }

    /// Pools a club of more than `size` members, and returns its cut if the point violates it.
    pub fn learn(
        &mut self,
        club: &[VertexId],
        point: &[f64],
        size: usize,
        context: &mut Context<'_>,
    ) -> Search<Option<Cut>> {
        self.largest = self.largest.max(club.len());
        let inside = self.reach.graph.induced(club, &mut self.places);
        let value = |place: VertexId| {
            let kept = 1.0 - point[club[place as usize] as usize];
            inside.degree(place) as f64 * kept * kept * kept
        };
        let places = backbone(&inside, self.reach.limit as usize, value, context)?;
        let scaffold = Scaffold::on_backbone(club, &places);
        let cut = self.cutter.cut(&scaffold, point, size, 0.01, context)?;
        self.add_to_pool(scaffold);
        Ok(cut)
    }

    /// A pooled club of at least `size` members that avoids the vertices that are gone.
    pub fn known_club(&self, gone: &[bool], size: usize) -> Option<Vec<VertexId>> {
        self.pool.iter().map(|scaffold| scaffold.survivors(gone)).find(|club| club.len() >= size)
    }

    /// Keeps a club that has spoilt a draft, so that its like need not be searched for again.
    pub fn remember_spoiler(&mut self, club: &[VertexId], context: &mut Context<'_>) -> Search {
        if club.len() <= LARGEST_SPOILER {
            let inside = self.reach.graph.induced(club, &mut self.places);
            let places = backbone(&inside, self.reach.limit as usize, |place| inside.degree(place) as f64, context)?;
            self.spoilers.truncate(MOST_SPOILERS - 1);
            self.spoilers.push_front(Scaffold::on_backbone(club, &places));
        }
        Ok(())
    }

    /// What is left of a remembered spoiler, if that is larger than `size`.
    pub fn spoiler(&self, gone: &[bool], size: usize, context: &mut Context<'_>) -> Search<Option<Vec<VertexId>>> {
        context.spend(30 * self.spoilers.len())?;
        Ok(self.spoilers.iter().map(|scaffold| scaffold.survivors(gone)).find(|club| club.len() > size))
    }

    fn star_cuts(&self, point: &[f64], occasion: Occasion, context: &mut Context<'_>) -> Search<Vec<Cut>> {
        let (graph, mut cuts) = (&self.reach.graph, Vec::new());
        for &centre in self.hubs.iter().take_while(|&&hub| graph.degree(hub) >= occasion.size && self.reach.limit >= 2)
        {
            context.spend(5 + 2 * graph.degree(centre))?;
            cuts.extend(star_cut(centre, graph.neighbours(centre), point, occasion.size, occasion.least_violation()));
            if cuts.len() == 2 * MOST_STAR_CUTS {
                break;
            }
        }
        Ok(cuts)
    }

    fn pool_cuts(
        &mut self,
        point: &[f64],
        occasion: Occasion,
        cuts: &mut Vec<Cut>,
        context: &mut Context<'_>,
    ) -> Search {
        for index in 0..self.pool.len().min(if occasion.is_whole { usize::MAX } else { RECENT_SCAFFOLDS }) {
            if let Some(cut) =
                self.cutter.cut(&self.pool[index], point, occasion.size, occasion.least_violation(), context)?
            {
                cuts.push(cut);
                let used = self.pool.remove(index).expect("the index is in range");
                self.pool.push_front(used);
                if cuts.len() >= 30 {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Also returns each tree's weight and centre, as seeds to grow clubs from.
    fn tree_cuts(
        &mut self,
        point: &[f64],
        occasion: Occasion,
        cuts: &mut Vec<Cut>,
        context: &mut Context<'_>,
    ) -> Search<Vec<(f64, Vec<VertexId>)>> {
        let mut seeds = Vec::new();
        for _ in 0..self.full_sizes.len() {
            self.next_centre = (self.next_centre + 1) % self.full_sizes.len();
            let centre = self.hubs[self.next_centre];
            if point[centre as usize] > 0.9 || 2 * self.full_sizes[self.next_centre] <= occasion.size {
                continue;
            }
            let tree = self.trees.grow(centre, point, context)?;
            seeds.push((tree.weight(), tree.centre().to_vec()));
            if self.reach.limit != 2 && tree.members().len() > occasion.size {
                cuts.extend(self.cutter.cut(
                    tree.scaffold(),
                    point,
                    occasion.size,
                    occasion.least_violation(),
                    context,
                )?);
                if cuts.len() >= 30 {
                    break;
                }
            }
        }
        Ok(seeds)
    }

    /// Growing is slow. It begins once trees have proved not to be enough, and below the root it goes on only while one
    /// try in fifty gives a cut.
    fn should_grow(&mut self, occasion: Occasion) -> bool {
        !self.pool.is_empty()
            && Grower::can_exceed(self.reach.limit as usize, occasion.size)
            && (occasion.at_root || self.growths < 50 * self.fruitful_growths + 20 || self.random.u32(..32) == 0)
    }

    fn grown_cuts(
        &mut self,
        mut seeds: Vec<(f64, Vec<VertexId>)>,
        point: &[f64],
        occasion: Occasion,
        cuts: &mut Vec<Cut>,
        context: &mut Context<'_>,
    ) -> Search {
        seeds.iter_mut().for_each(|(weight, _)| *weight *= 1.0 + 0.4 * self.random.f64());
        seeds.order_by_key(|own| Reverse(own.0));
        let mut failures_left = if occasion.at_root { 12 } else { 4 };
        for (_, seed) in seeds {
            let scaffold = self.grower.grow(&self.reach, &seed, point, &mut self.random, context)?;
            self.growths += 1;
            match self.cutter.cut(&scaffold, point, occasion.size, occasion.least_violation(), context)? {
                Some(cut) => {
                    cuts.push(cut);
                    self.add_to_pool(scaffold);
                    self.fruitful_growths += 1;
                }
                None => failures_left -= 1,
            }
            if failures_left == 0 || cuts.len() >= 10 {
                break;
            }
        }
        Ok(())
    }

    fn add_to_pool(&mut self, scaffold: Scaffold) {
        self.pooled_vertices += scaffold.footprint();
        self.pool.push_front(scaffold);
        while self.pooled_vertices > MOST_POOLED_VERTICES {
            self.pooled_vertices -= self.pool.pop_back().map_or(0, |oldest| oldest.footprint());
        }
    }
}

fn deepest(mut cuts: Vec<Cut>, count: usize) -> Vec<Cut> {
    cuts.order_by_key(|own| Reverse(own.depth));
    // Neighbouring centres often give the very same cut.
    cuts.dedup_by(|first, second| first.depth == second.depth && first.fingerprint() == second.fingerprint());
    cuts.truncate(count);
    cuts
}
