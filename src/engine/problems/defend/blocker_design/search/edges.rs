//! The covering search on the candidates. Take an attack, and admit edges for as long as it still wins: one of those
//! that were refused must be built. Admitting first what the relaxation builds gives the rows that it violates.

use super::account;
use super::arena::Arena;
use crate::answer::StepKind;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::covering::{Cover, CoveringProgram, Effort, Entry, Gains, MARGIN, Moment, Proof};
use crate::search::heavy::Sketch;
use crate::search::story::{Phrase, Telling};
use crate::search::{Context, Search};

const LEAST_VIOLATION: f64 = 0.02;
/// One round adds at most so many known rows, or else rounds the point so many times for new ones.
const MOST_ROWS: usize = 50;
const ROOT_ROUNDINGS: usize = 30;
const NODE_ROUNDINGS: usize = 15;
/// At the root one rounding in so many gets the cheapest attack.
const CHEAPEST_ONE_IN: usize = 10;
/// An attack on a rounded point is given up after this much work, and this much more for each edge.
const ROUNDING_WORK: u64 = 100_000;
const ROUNDING_WORK_FOR_AN_EDGE: u64 = 3_000;
/// The older half of the known rows goes when they hold more edges.
const MOST_KNOWN: usize = 150_000;

pub struct Edges<'design> {
    proof: Proof,
    program: CoveringProgram,
    rows: Rows<'design>,
}

/// The attack wins unless some of these edges are built. Each has the share of the attacker's spare budget that its
/// cheaper end costs, and the shares built must add up to 1.
pub struct Row {
    pub attack: Vec<VertexId>,
    pub edges: Vec<Entry>,
}

struct Rows<'design> {
    sketch: Sketch<'design>,
    gains: Gains,
    known: Vec<Row>,
    known_edges: usize,
    point: Vec<f64>,
    /// The candidates: those in the point, then the others, the cheapest first. So a row holds dear edges.
    order: Vec<u32>,
    by_price: Vec<u32>,
}

struct Covering<'turn, 'design> {
    rows: &'turn mut Rows<'design>,
    arena: &'turn mut Arena<'design>,
}

impl<'design> Edges<'design> {
    pub fn new(arena: &Arena<'design>) -> Self {
        let (blocking, count) = (&arena.design.blocking, arena.prices.len());
        let mut by_price: Vec<u32> = (0..count as u32).collect();
        by_price.order_by_key(|&edge| arena.prices[edge as usize]);
        let sketch = Sketch::new(&blocking.graph, &blocking.weights, blocking.eta);
        Self {
            proof: Proof::default(),
            program: CoveringProgram::with_costs(arena.prices.clone(), arena.price / arena.best.len().max(1) as u64),
            rows: Rows {
                sketch,
                gains: Gains::new(arena.prices.iter().map(|&price| ((1 + price) as f64).sqrt()).collect()),
                known: Vec::new(),
                known_edges: 0,
                point: vec![0.0; count],
                order: Vec::new(),
                by_price,
            },
        }
    }

    /// How far the last relaxation builds each candidate.
    pub fn point(&self) -> &[f64] {
        &self.rows.point
    }

    /// One node.
    pub fn step(&mut self, arena: &mut Arena<'design>, context: &mut Context<'_>) -> Search {
        self.proof.advance(&mut self.program, &mut Covering { rows: &mut self.rows, arena }, context).map(drop)
    }
}

impl Covering<'_, '_> {
    /// Adds the row of an attack that wins against the graph as it is, if the point violates it.
    fn learn(&mut self, attack: Vec<VertexId>, context: &mut Context<'_>) -> Search {
        let blocking = &self.arena.design.blocking;
        let spare = self.arena.design.beta - blocking.cost(&attack);
        let (rows, mut edges, mut met) = (&mut *self.rows, Vec::new(), 0.0);
        rows.sketch.begin(&attack, context)?;
        context.spend(3 * rows.order.len())?;
        for &edge in &rows.order {
            let (first, second) = self.arena.pairs[edge as usize];
            if !rows.sketch.admit((first, second), context)? {
                let end = blocking.costs[first as usize].min(blocking.costs[second as usize]);
                let share = end.min(spare) as f64 / spare as f64;
                edges.extend((end > 0).then_some((edge, share)));
                met += share * rows.point[edge as usize];
                if met >= 1.0 - LEAST_VIOLATION {
                    return Ok(());
                }
            }
        }
        edges.order_by_key(|&(edge, _)| edge);
        rows.known_edges += edges.len();
        rows.known.push(Row { attack, edges });
        Ok(())
    }

    /// Adds the deepest of the known rows from `first` on, and returns whether the point violates any.
    fn add_known(&mut self, first: usize, program: &mut CoveringProgram, context: &mut Context<'_>) -> Search<bool> {
        let rows = &*self.rows;
        let rated =
            rows.known[first..].iter().map(|row| (1.0 - rows.met(row), row)).filter(|rated| rated.0 >= LEAST_VIOLATION);
        let mut violated: Vec<(f64, &Row)> =
            rated.map(|(violation, row)| (violation * violation / row.edges.len() as f64, row)).collect();
        violated.order_by(|first, second| {
            second
                .0
                .total_cmp(&first.0)
                .then_with(|| first.1.edges.partial_cmp(&second.1.edges).unwrap_or(std::cmp::Ordering::Equal))
        });
        violated.dedup_by(|first, second| first.1.edges == second.1.edges);
        violated.truncate(MOST_ROWS);
        context.tell_cuts(violated.len(), || account::cut(self.arena, violated[0].1, violated.len() - 1));
        violated.iter().for_each(|(_, row)| program.add_row(row.edges.iter().copied()));
        let scanned = if first == 0 { rows.known_edges } else { 0 };
        context
            .spend(scanned + violated.iter().map(|(_, row)| 100 + 20 * row.edges.len()).sum::<usize>())
            .map(|()| !violated.is_empty())
    }
}

impl Rows<'_> {
    fn met(&self, row: &Row) -> f64 {
        row.edges.iter().map(|&(edge, share)| share * self.point[edge as usize]).sum()
    }

    fn support(&self) -> impl Iterator<Item = u32> {
        self.order.iter().copied().take_while(|&edge| self.point[edge as usize] > 0.0)
    }
}

impl Cover for Covering<'_, '_> {
    fn allowed(&self) -> u64 {
        self.arena.price.saturating_sub(1)
    }

    fn raise_bound(&mut self, least: u64, context: &mut Context<'_>) {
        self.arena.raise_bound(least, context);
    }

    fn set_point(&mut self, program: &CoveringProgram, _effort: Effort) {
        let Rows { point, order, by_price, known, known_edges, .. } = &mut *self.rows;
        point.fill(0.0);
        program
            .support()
            .for_each(|(edge, value)| point[edge as usize] = if value > 1.0 - MARGIN { 1.0 } else { value });
        order.clear();
        order.extend(by_price.iter().filter(|&&edge| point[edge as usize] > 0.0));
        order.order_by(|&first, &second| point[second as usize].total_cmp(&point[first as usize]));
        order.extend(by_price.iter().filter(|&&edge| point[edge as usize] == 0.0));
        if *known_edges > MOST_KNOWN {
            *known_edges -= known.drain(..known.len().div_ceil(2)).map(|row| row.edges.len()).sum::<usize>();
        }
    }

    fn separate(&mut self, program: &mut CoveringProgram, effort: Effort, context: &mut Context<'_>) -> Search<bool> {
        if self.add_known(0, program, context)? {
            return Ok(true);
        }
        let (first, roundings) =
            (self.rows.known.len(), if effort == Effort::Node { NODE_ROUNDINGS } else { ROOT_ROUNDINGS });
        let edges = self.arena.design.blocking.graph.edge_count() as u64;
        for rounding in 0..roundings {
            let (rows, random) = (&*self.rows, &mut self.arena.random);
            let (floor, spread) = (0.6 * random.f64(), 0.5 * random.f64());
            let built: Vec<u32> =
                rows.support().filter(|&edge| rows.point[edge as usize] > floor + spread * random.f64()).collect();
            let work = ROUNDING_WORK + ROUNDING_WORK_FOR_AN_EDGE * edges;
            // A cheap attack has budget to spare, and so its row asks for many edges at once.
            if effort != Effort::Node && rounding % CHEAPEST_ONE_IN == 0 {
                if let Some(Some(attack)) =
                    context.limited(10 * work, |context| self.arena.cheapest_attack(&built, context))?
                {
                    self.learn(attack, context)?;
                }
            } else if let Some(Some(mut attack)) =
                context.limited(work, |context| self.arena.attack(&built, context))?
            {
                self.arena.pad(&mut attack, context)?;
                self.learn(attack, context)?;
            }
        }
        self.add_known(first, program, context)
    }

    fn inspect(&mut self, program: &mut CoveringProgram, context: &mut Context<'_>) -> Search<bool> {
        let (built, first) = (self.rows.support().collect::<Vec<_>>(), self.rows.known.len());
        let attack = self.arena.attack(&built, context)?;
        context.tell(StepKind::Found, || account::attacked(self.arena, &built, attack.as_deref()));
        let Some(mut attack) = attack else {
            self.arena.keep(built, context);
            return Ok(true);
        };
        self.arena.pad(&mut attack, context)?;
        self.learn(attack, context)?;
        self.add_known(first, program, context).map(|_| false)
    }

    fn urgency(&self, edge: u32, value: f64, _context: &mut Context<'_>) -> Search<f64> {
        Ok(self.rows.gains.urgency(edge, value) * value.sqrt())
    }

    fn note_gain(&mut self, decision: (u32, bool), distance: f64, gain: f64) {
        self.rows.gains.note(decision, distance, gain);
    }

    /// A round finds few rows, so the root goes on for as long as there are any.
    fn is_gaining(&self, effort: Effort, bounds: &[f64], cutoff: f64) -> bool {
        let (rounds, bound) = (bounds.len(), bounds[bounds.len() - 1]);
        let (last, share) = if effort == Effort::Node { (2, 0.1) } else { (30, 0.002) };
        rounds <= last || bound - bounds[rounds - 1 - last] > share * (cutoff - bound)
    }

    fn label(&self, decision: Option<(u32, bool)>) -> Phrase {
        account::label(self.arena, decision)
    }

    fn tell(&self, moment: Moment, point: Vec<Entry>, fixed: Vec<u32>) -> Telling {
        account::moment(self.arena, moment, &point, fixed.is_empty())
    }
}
