//! Branches on which heavy clique answers an attack (after the combinatorial search of Zhong, Mahdavi Pajouh and
//! Prokopyev). A node lists the minimal heavy sets that it can still afford to complete, and the known attacks that it
//! has not answered. It takes the attack with the fewest answers, and ends if that has none.

use super::arena::Arena;
use crate::order::Ordered;
use crate::search::bits::ones;
use crate::search::heavy::Words;
use crate::search::{Context, Search};

/// With more heavy sets below the best price this search sits out, until that price has fallen by a twentieth.
const MOST_SETS: usize = 300_000;
const MOST_SHALLOW_DEPTH: f64 = 6.0;
/// What a pair costs that cannot be built. Sums of a few thousand do not overflow.
const NEVER: u64 = 1 << 53;

/// A minimal heavy set, and the price of its missing edges.
#[derive(Clone, Copy)]
struct Set {
    members: u64,
    price: u64,
    /// An earlier branch has covered all designs that complete it.
    is_barred: bool,
}

#[derive(Clone)]
struct Node {
    /// Who is joined to whom.
    rows: Vec<u64>,
    paid: u64,
    sets: Vec<Set>,
    complete: Vec<u64>,
    /// The known attacks that win here, and how many known ones have been looked at.
    attacks: Vec<u64>,
    seen: usize,
    /// The places of the sets still to be tried, the cheapest last.
    choices: Vec<usize>,
}

#[derive(Default)]
pub struct Sets {
    /// The price of each pair, in rows of 64.
    prices: Vec<u64>,
    known_attacks: Vec<u64>,
    path: Vec<Node>,
    /// A running mean of the path's length.
    depth: f64,
    /// The best price when the sets last proved too many.
    refused_at: Option<u64>,
}

impl Sets {
    /// Whether it is under way, and few cliques make a design.
    pub fn is_shallow(&self) -> bool {
        !self.path.is_empty() && self.depth < MOST_SHALLOW_DEPTH
    }

    /// Makes the root or one further node, unless the graph does not suit this search. It can be interrupted.
    pub fn step(&mut self, arena: &mut Arena<'_>, context: &mut Context<'_>) -> Search {
        match self.path.last() {
            None => {
                if !self.begin(arena, context)? {
                    return Ok(());
                }
            }
            Some(node) => {
                match node.choices.last().filter(|&&place| node.paid + node.sets[place].price < arena.price) {
                    Some(&place) => self.branch(place, arena, context)?,
                    None => drop(self.path.pop()),
                }
            }
        }
        self.depth += 0.01 * (self.path.len() as f64 - self.depth);
        if self.path.is_empty() {
            arena.raise_bound(arena.price, context);
        }
        Ok(())
    }

    fn branch(&mut self, place: usize, arena: &mut Arena<'_>, context: &mut Context<'_>) -> Search {
        let last = self.path.len() - 1;
        let (node, set) = (&self.path[last], self.path[last].sets[place]);
        if last == 0 {
            arena.raise_bound(node.paid + set.price, context);
        }
        let child = match self.completing(node, set.members, arena.price, context)? {
            Some(child) => self.settle(child, arena, context)?,
            None => None,
        };
        self.path[last].choices.pop();
        self.path[last].sets[place].is_barred = true;
        self.path.extend(child);
        Ok(())
    }

    /// Makes the root, in which all that is free is built. False if this search does not apply.
    fn begin(&mut self, arena: &mut Arena<'_>, context: &mut Context<'_>) -> Search<bool> {
        let Some(attacker) =
            arena.attacker.as_ref().filter(|_| self.refused_at.is_none_or(|price| arena.price < price - price / 20))
        else {
            return Ok(false);
        };
        let (mut graph, blocking) = (attacker.base.clone(), &arena.design.blocking);
        self.prices = vec![NEVER; Words::MOST_VERTICES.pow(2)];
        for (first, second, price) in
            blocking.graph.pairs().map(|pair| (pair.0, pair.1, 0)).chain(arena.design.candidates.iter().copied())
        {
            self.prices[(64 * first + second) as usize] = price;
            self.prices[(64 * second + first) as usize] = price;
            if price == 0 {
                graph.join((first, second));
            }
        }
        let mut open: Vec<(u32, u64)> = blocking.graph.vertices().map(|vertex| (vertex, 0)).collect();
        open.order_by_key(|&(vertex, _)| std::cmp::Reverse(blocking.weights[vertex as usize]));
        let (mut sets, empty) = (Vec::new(), Set { members: 0, price: 0, is_barred: false });
        self.list(empty, blocking.eta, &open, arena, &mut sets, context)?;
        if sets.len() > MOST_SETS {
            self.refused_at = Some(arena.price);
            return Ok(false);
        }
        sets.order_by_key(|set| set.price);
        let complete = sets.drain(..sets.partition_point(|set| set.price == 0)).map(|set| set.members).collect();
        let rows = graph.rows[..open.len()].to_vec();
        let root = Node { rows, paid: 0, sets, complete, attacks: Vec::new(), seen: 0, choices: Vec::new() };
        let root = self.settle(root, arena, context)?;
        self.path.extend(root);
        Ok(true)
    }

    /// The sets that add more than `floor` to this one, from `open`: the heaviest first, each with its price of joining.
    fn list(
        &self,
        set: Set,
        floor: u64,
        open: &[(u32, u64)],
        arena: &Arena<'_>,
        sets: &mut Vec<Set>,
        context: &mut Context<'_>,
    ) -> Search {
        let weight = |vertex: u32| arena.design.blocking.weights[vertex as usize];
        let mut left: u64 = open.iter().map(|&(vertex, _)| weight(vertex)).sum();
        for (place, &(vertex, price)) in open.iter().enumerate() {
            if left <= floor || sets.len() > MOST_SETS {
                break;
            }
            left -= weight(vertex);
            let grown = Set { members: set.members | 1 << vertex, price: set.price + price, ..set };
            let Some(floor) = floor.checked_sub(weight(vertex)) else {
                sets.push(grown);
                continue;
            };
            context.spend(60 + 5 * (open.len() - place))?;
            let joining = open[place + 1..]
                .iter()
                .map(|&(other, price)| (other, price + self.prices[(64 * vertex + other) as usize]));
            let onward: Vec<(u32, u64)> = joining.filter(|&(_, price)| grown.price + price < arena.price).collect();
            self.list(grown, floor, &onward, arena, sets, context)?;
        }
        Ok(())
    }

    /// The node with these members made a clique. `None` if that completes a barred set, or costs `limit` or more.
    #[inline(never)]
    fn completing(&self, node: &Node, members: u64, limit: u64, context: &mut Context<'_>) -> Search<Option<Node>> {
        // The new edges, each at its lower end.
        let (mut rows, mut new, mut ends) = (node.rows.clone(), [0_u64; 64], 0_u64);
        for vertex in ones(members) {
            new[vertex as usize] = members & !rows[vertex as usize] & (u64::MAX << vertex << 1);
            ends |= u64::from(new[vertex as usize] != 0) << vertex;
            rows[vertex as usize] |= members & !(1 << vertex);
        }
        let price_within = |set: u64| -> u64 {
            let from = |vertex: u32| {
                ones(new[vertex as usize % 64] & set).map(move |other| self.prices[(64 * vertex + other) as usize])
            };
            ones(set & ends).flat_map(from).sum()
        };
        let paid = node.paid + price_within(members);
        context.spend(300 + node.sets.len() * (5 + 2 * ends.count_ones() as usize))?;
        let (mut sets, mut complete) = (Vec::new(), node.complete.clone());
        for set in &node.sets {
            match set.price - price_within(set.members) {
                0 if set.is_barred => return Ok(None),
                0 => complete.push(set.members),
                price if paid + price < limit => sets.push(Set { price, ..*set }),
                _ => {}
            }
        }
        let fresh = &complete[node.complete.len()..];
        let attacks = node.attacks.iter().copied().filter(|attack| fresh.iter().all(|set| set & attack != 0)).collect();
        Ok((paid < limit).then_some(Node { rows, paid, sets, complete, attacks, seen: node.seen, choices: Vec::new() }))
    }

    /// Builds what all the answers to an attack share, and then chooses what to branch on. `None` if the node ends.
    fn settle(&mut self, mut node: Node, arena: &mut Arena<'_>, context: &mut Context<'_>) -> Search<Option<Node>> {
        loop {
            let unseen = &self.known_attacks[std::mem::replace(&mut node.seen, self.known_attacks.len())..];
            node.attacks.extend(unseen.iter().filter(|&&attack| node.complete.iter().all(|set| set & attack != 0)));
            context.spend(unseen.len() * (5 + node.complete.len() / 4))?;
            if node.attacks.is_empty() {
                let is_built = |&edge: &u32| {
                    node.rows[arena.pairs[edge as usize].0 as usize] >> arena.pairs[edge as usize].1 & 1 == 1
                };
                let built: Vec<u32> = (0..arena.pairs.len() as u32).filter(is_built).collect();
                let Some(mut attack) = arena.attack(&built, context)? else {
                    arena.keep(built, context);
                    return Ok(None);
                };
                arena.pad(&mut attack, context)?;
                self.known_attacks.push(attack.iter().fold(0, |set, vertex| set | 1 << vertex));
                continue;
            }
            let Some(shared) = node.choose(context)? else { return Ok(None) };
            if shared == 0 {
                return Ok(Some(node));
            }
            match self.completing(&node, shared, arena.price, context)? {
                Some(next) => node = next,
                None => return Ok(None),
            }
        }
    }
}

impl Node {
    /// `None` if an attack has no answer. Otherwise either members that must be made a clique, or 0 with the choices set.
    #[inline(never)]
    fn choose(&mut self, context: &mut Context<'_>) -> Search<Option<u64>> {
        let open: Vec<u64> = self.sets.iter().filter(|set| !set.is_barred).map(|set| set.members).collect();
        let (mut fewest, mut shared) = ((usize::MAX, 0), 0);
        for (place, &attack) in self.attacks.iter().enumerate() {
            context.spend(10 + open.len())?;
            let count = open.iter().filter(|&&set| set & attack == 0).count();
            if count == 0 {
                return Ok(None);
            }
            fewest = fewest.min((count, place));
            if shared == 0 && count < 64 {
                let common = open.iter().filter(|&&set| set & attack == 0).fold(u64::MAX, |common, set| common & set);
                shared = if ones(common).any(|vertex| common & !self.rows[vertex as usize] != 1 << vertex) {
                    common
                } else {
                    0
                };
            }
        }
        let attack = self.attacks[fewest.1];
        self.choices = (0..self.sets.len())
            .filter(|&place| !self.sets[place].is_barred && self.sets[place].members & attack == 0)
            .collect();
        self.choices.order_by_key(|&place| std::cmp::Reverse(self.sets[place].price));
        Ok(Some(shared))
    }
}
