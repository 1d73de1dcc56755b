//! Grows heavy parts greedily, for the models that hold for every subset.

use fastrand::Rng;

use super::super::Part;
use super::super::arena::Arena;
use super::super::shifting::{Change, Shifter, State};
use super::super::weights::{Haul, Pricer, Prices};
use super::draft::Draft;
use super::flips::Flips;
use crate::graph::VertexId;
use crate::problems::find::dense::model::Model;
use crate::search::bits::Bits;
use crate::search::chance::Chance;
use crate::search::{Context, Search};

pub struct Grower<'arena> {
    pub arena: &'arena Arena,
    pub model: Model,
    pub draft: Draft<'arena>,
    pub random: Rng,
}

impl<'arena> Grower<'arena> {
    pub fn new(arena: &'arena Arena, model: Model) -> Self {
        Self { arena, model, draft: Draft::new(&arena.graph, model), random: Rng::with_seed(1) }
    }

    /// Adds outsiders to the draft while any fits, favouring those with weight and with edges into it.
    #[inline(never)]
    fn grow(&mut self, mut outsiders: Part, weight: impl Fn(VertexId) -> i64, context: &mut Context<'_>) -> Search {
        loop {
            let (draft, mut best) = (&mut self.draft, None);
            let before = outsiders.len();
            outsiders.retain(|&outsider| draft.admits(outsider));
            context.spend(40 + 3 * before + outsiders.len() * (10 + draft.effort()))?;
            for (place, &outsider) in outsiders.iter().enumerate() {
                let pull = 0.3 + draft.links(outsider) as f32;
                let merit = (weight(outsider) as f32 + 0.01) * pull * pull * (1.0 + 0.6 * self.random.f32());
                if (pull > 1.0 || !self.arena.rule.connected) && best.is_none_or(|(most, _)| merit > most) {
                    best = Some((merit, place));
                }
            }
            let Some((_, place)) = best else { return Ok(()) };
            context.spend(3 * self.arena.graph.degree(outsiders[place]))?;
            draft.add(outsiders.swap_remove(place));
        }
    }

    /// Takes shared vertices out of a cover's parts wherever those stay valid.
    pub fn thin(&mut self, parts: &mut [Part], context: &mut Context<'_>) -> Search {
        let mut holders = vec![0; self.arena.size()];
        parts.iter().flatten().for_each(|&member| holders[member as usize] += 1);
        for part in parts {
            for member in part.clone() {
                let rest: Part = part.iter().copied().filter(|&other| other != member).collect();
                if holders[member as usize] > 1 && self.is_part(&rest, context)? {
                    holders[member as usize] -= 1;
                    *part = rest;
                }
            }
        }
        Ok(())
    }

    pub fn is_part(&mut self, members: &[VertexId], context: &mut Context<'_>) -> Search<bool> {
        if let Model::Plex(_) | Model::Bundle(_) = self.model {
            self.draft.clear();
            for &member in members {
                context.spend(self.draft.effort() + 3 * self.arena.graph.degree(member))?;
                if !self.draft.admits(member) {
                    return Ok(false);
                }
                self.draft.add(member);
            }
        } else {
            context.spend(self.draft.load(members))?;
        }
        let has_edges = self.draft.edges() >= super::draft::least_edges(self.model, members.len());
        Ok(has_edges && (!self.arena.rule.connected || self.arena.is_connected(members)))
    }
}

impl Shifter for Grower<'_> {
    fn propose(
        &mut self,
        state: &State,
        part: u32,
        vertex: VertexId,
        context: &mut Context<'_>,
    ) -> Search<Vec<Change>> {
        let members = &state.parts[part as usize];
        let grown = if self.fits(members, vertex, context)? { [members, &[vertex][..]].concat() } else { vec![vertex] };
        context.spend(self.draft.load(&grown))?;
        let beside = self.arena.graph.neighbours(vertex).iter().filter(|_| state.overlaps && self.arena.rule.connected);
        let mut outsiders: Part = members.iter().chain(state.left_out.items()).chain(beside).copied().collect();
        outsiders.sort_unstable();
        outsiders.dedup();
        outsiders.retain(|outsider| !grown.contains(outsider));
        self.grow(outsiders, |outsider| state.weight_for(part, outsider), context)?;
        Ok(vec![vec![(part, self.draft.members().to_vec())]])
    }

    fn fits(&mut self, members: &[VertexId], vertex: VertexId, context: &mut Context<'_>) -> Search<bool> {
        context.spend(self.draft.load(members) + self.draft.effort())?;
        Ok(self.draft.admits(vertex)
            && (!self.arena.rule.connected || members.is_empty() || self.draft.links(vertex) > 0))
    }

    fn friends<'arena>(&self, arena: &'arena Arena, vertex: VertexId) -> &'arena [u64] {
        arena.joined.row(vertex)
    }
}

impl Pricer for Grower<'_> {
    fn guess(&mut self, prices: &Prices<'_>, context: &mut Context<'_>) -> Search<Vec<Part>> {
        if let Model::Quasi { .. } = self.model {
            return Flips::new(self.arena, self.model, prices).run(&mut self.random, context);
        }
        let (mut roots, mut found) = (prices.heavy(), Vec::new());
        let (heavy, outsiders) = (self.arena.set_of(&roots), roots.clone());
        self.random.mix(&mut roots);
        for &root in roots.iter().cycle().take(roots.len() * prices.effort.min(3)) {
            let part = if self.model == Model::Clique {
                let mut clique = super::heavy_clique(self.arena, prices, &heavy, root, &mut self.random, context)?;
                clique.intersect(&heavy);
                clique.members().collect()
            } else {
                context.spend(self.draft.load(&[root]))?;
                let near = self.arena.near.row(root);
                let outsiders = outsiders.iter().copied().filter(|&other| other != root && near.has(other)).collect();
                self.grow(outsiders, |outsider| prices.weights[outsider as usize], context)?;
                self.draft.members().to_vec()
            };
            found.extend(prices.is_heavy(&part).then_some(part));
            if found.len() >= prices.wanted {
                break;
            }
        }
        Ok(found)
    }

    fn search(&mut self, prices: &Prices<'_>, haul: &mut Haul, context: &mut Context<'_>) -> Search {
        match self.model {
            Model::Quasi { .. } => super::quasi::search(self.arena, self.model, prices, haul, context),
            Model::Clique if !haul.is_listing() => super::heaviest::search(self.arena, prices, haul, context),
            _ => self.search_hereditary(prices, haul, context),
        }
    }

    fn enlarge(&mut self, part: &mut Part, context: &mut Context<'_>) -> Search {
        let mut beside = self.arena.joined.row(part[0]).to_vec();
        context.spend(part.len() * self.arena.width())?;
        if self.model == Model::Clique {
            part.iter().for_each(|&member| beside.intersect(self.arena.joined.row(member)));
            while beside.size() > 0 {
                let next = beside.members().nth(self.random.below(beside.size())).unwrap_or_default();
                beside.intersect(self.arena.joined.row(next));
                part.push(next);
            }
            return Ok(());
        }
        part.iter().for_each(|&member| beside.unite(self.arena.joined.row(member)));
        part.iter().for_each(|&member| beside.discard(member));
        context.spend(self.draft.load(part))?;
        self.grow(beside.members().collect(), |_| 1, context)?;
        self.draft.members().clone_into(part);
        Ok(())
    }
}
