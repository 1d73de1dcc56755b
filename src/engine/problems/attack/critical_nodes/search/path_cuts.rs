//! The thin formulation of Salemi and Buchanan: a binary y for each deletion, an x for each close pair, and for each
//! short path P between a pair the row `x + y(P) >= 1`. Rows come from the shortest paths that a plan leaves.

use std::collections::BTreeMap;

use super::Attack;
use super::account::pairs;
use crate::answer::{Role, Solution, StepKind};
use crate::graph::{Compact, VertexId};
use crate::number::Number;
use crate::problems::distances::{Distances, UNREACHED};
use crate::search::branch_and_cut::{BranchAndCut, Master};
use crate::search::linear::{LinearProgram, Row};
use crate::search::story::{DELETING, Phrase, Subject, Telling, decimal};
use crate::search::{Context, Search};

/// Further pairs get no variable, and further terms no row. That weakens the bound, but plans are still counted in full.
const MOST_PAIRS: usize = 50_000;
const MOST_TERMS: usize = 2_000_000;

pub fn path_cuts(attack: &Attack, context: &mut Context<'_>) -> Search {
    attack.offer_nothing(context);
    context.tell(StepKind::Start, method);
    let graph = &attack.reach.graph;
    let mut attacker = Attacker { attack, variables: BTreeMap::new(), terms: 0, best: u64::MAX };
    let pool = attacker.examine(&vec![false; graph.vertex_count()], context)?;
    if attacker.best > 0 {
        let mut program = LinearProgram::default();
        attack.costs.iter().for_each(|&cost| program.add_variable(0.0, 0.0, f64::from(cost <= attack.budget)));
        attacker.variables.iter().for_each(|_| program.add_variable(1.0, 0.0, 1.0));
        let share = |cost: u64| -(cost.min(attack.budget) as f64) / attack.budget.max(1) as f64;
        program.add_row(&Row { terms: (0..).zip(attack.costs.iter().copied().map(share)).collect(), least: -1.0 });
        let weights = graph.vertices().map(|vertex| (1 + graph.degree(vertex)) as f64).collect();
        BranchAndCut { program, weights, pool }.run(&mut attacker, context)?;
    }
    context.prove(Number::whole(attacker.best as i64));
    Ok(())
}

fn method() -> Telling {
    let sentence = "Each vertex has a number x: 1 if it is deleted, 0 if not. Each close pair has a number too, 1 if it \
                    stays close, and the aim is their lowest sum. The relaxation is an easier version: it allows \
                    fractions, and knows only the paths that it has been told of.";
    Telling::new(sentence, &[])
}

struct Attacker<'attack> {
    attack: &'attack Attack,
    /// Each pair's variable. The first plan, which deletes nothing, makes them.
    variables: BTreeMap<(VertexId, VertexId), u32>,
    terms: usize,
    best: u64,
}

impl Master for Attacker<'_> {
    fn is_promising(&self, bound: f64) -> bool {
        (bound.ceil() as u64) < self.best
    }

    fn raise_bound(&mut self, bound: f64, context: &mut Context<'_>) {
        context.prove(Number::whole((bound.ceil() as u64).min(self.best) as i64));
    }

    fn examine(&mut self, chosen: &[bool], context: &mut Context<'_>) -> Search<Vec<Row>> {
        let Attack { reach, costs, budget } = self.attack;
        let (deleted, left): (Vec<VertexId>, Vec<VertexId>) =
            reach.graph.vertices().partition(|&vertex| chosen[vertex as usize]);
        // The relaxation keeps the budget only up to its tolerance.
        if deleted.iter().map(|&vertex| costs[vertex as usize]).sum::<u64>() > *budget {
            return Ok(vec![Row {
                terms: deleted.iter().map(|&vertex| (vertex, -1.0)).collect(),
                least: 1.0 - deleted.len() as f64,
            }]);
        }
        let (graph, mut close, mut rows): (Compact, u64, _) = (reach.graph.subgraph(&left), 0, Vec::new());
        for source in graph.vertices() {
            context.spend(30 * (graph.vertex_count() + graph.edge_count()))?;
            let distances = Distances::from(&graph, source, reach.limit);
            for target in (0..source).filter(|&target| distances.to[target as usize] != UNREACHED) {
                close += 1;
                let pair = (left[source as usize], left[target as usize]);
                if self.best == u64::MAX && self.variables.len() < MOST_PAIRS {
                    self.variables.insert(pair, (chosen.len() + self.variables.len()) as u32);
                }
                if let Some(&variable) = self.variables.get(&pair).filter(|_| self.terms < MOST_TERMS) {
                    let path = distances.path_to(target).into_iter().map(|place| left[place as usize]);
                    let terms: Vec<(u32, f64)> = path.chain([variable]).map(|variable| (variable, 1.0)).collect();
                    self.terms += terms.len();
                    rows.push(Row { terms, least: 1.0 });
                }
            }
        }
        self.terms = 0;
        context.tell(StepKind::Found, || {
            let opening = match deleted.is_empty() {
                true => Phrase::new("With nothing deleted, ", &[]),
                false => Phrase::new("With @ deleted, ", &[&deleted]),
            };
            let sentence = opening.and(format!("a search from each vertex finds {}.", pairs(close)), &[]);
            Telling::from(sentence).mark(Role::Deleted, "deleted", &deleted)
        });
        if close < self.best {
            self.best = close;
            context.offer(Number::whole(close as i64), Solution::default().with_vertices("deleted", &deleted));
        }
        Ok(rows)
    }

    fn subject(&self) -> Subject<'_> {
        Subject::Vertices(DELETING, None)
    }

    fn tell_bound(&self, bound: f64) -> String {
        let least = bound.ceil() as u64;
        match decimal(bound.max(0.0)) {
            value if value == least.to_string() => format!("no plan here leaves fewer than {}", pairs(least)),
            value => format!("no plan here leaves fewer than {value} close pairs, which rounds up to {least}"),
        }
    }

    fn tell_row(&self, row: &Row) -> Telling {
        let variables: Vec<VertexId> = row.terms.iter().map(|term| term.0).collect();
        if row.terms[0].1 < 0.0 {
            return Telling::new("The budget cannot pay for @, so a cut rules that out.", &[&variables]);
        }
        let path = &variables[..variables.len() - 1];
        let ends = [path[0], path[path.len() - 1]];
        Telling::new(
            "A cut tells the relaxation of this short path: @ stay close unless a vertex on it is deleted.",
            &[&ends],
        )
        .formula(Phrase::new("close + @ ≥ 1", &[path]))
        .mark(Role::Path, "a short path", path)
        .mark(Role::Focus, "a close pair", &ends)
    }
}
