//! The bound of Marinelli, Pizzuti and Rossi: a linear program over partial stars, in its form with a row for each vertex.
//!
//! They generate columns. microlp gives no duals, so this solves the dual program, in which each star is a row:
//!
//! ```text
//! minimise   Σ σ[i] + μ
//! such that  σ[i] + δ + Σ (θ[i] − θ[j] − ψ/2) ≥ 1    for each vertex i, summed over the ends j of any star of i
//!            μ + needed(k)·ψ − k·δ ≥ 0               for each size k that is still possible
//! ```
//!
//! Any δ, ψ ≥ 0 and θ give a bound once σ and μ are made large enough. So every round gives one, and none rests on the
//! accuracy of the solver.

use super::super::best::Best;
use super::super::goal::Goal;
use super::qclique;
use crate::answer::Role;
use crate::graph::VertexId;
use crate::order::Ordered;
use crate::search::linear::{LinearProgram, Relaxation, Row};
use crate::search::story::Telling;
use crate::search::{Context, Search};

const TOLERANCE: f64 = 1e-6;
/// Limits on the free variables. They keep the first rounds bounded, and cannot make a bound false.
const FAR: f64 = 1e3;
/// One pivot cannot be stopped, and grows with the program. A larger graph keeps the bound by degrees.
const MOST_VERTICES: usize = 20_000;

/// The places of δ, ψ and μ. Then come σ and θ for each vertex.
const DELTA: u32 = 0;
const PSI: u32 = 1;
const MU: u32 = 2;

fn sigma(vertex: VertexId) -> u32 {
    3 + 2 * vertex
}

fn theta(vertex: VertexId) -> u32 {
    4 + 2 * vertex
}

pub fn bound(best: &mut Best<'_>, context: &mut Context<'_>) -> Search {
    qclique::bound_by_degrees(best, context);
    let (ranked, graph) = (best.ranked, &best.ranked.graph);
    if best.is_proven() || graph.vertex_count() > MOST_VERTICES {
        return Ok(());
    }
    let mut program = LinearProgram::default();
    [(0.0, 0.0), (0.0, 0.0), (1.0, -FAR * FAR * FAR)].into_iter().for_each(|(cost, lowest)| {
        program.add_variable(cost, lowest, if cost == 0.0 { FAR } else { f64::INFINITY });
    });
    for _ in graph.vertices() {
        program.add_variable(1.0, 0.0, f64::INFINITY);
        program.add_variable(0.0, -FAR, FAR);
    }
    let size_row = |size: usize| {
        let edges = Goal::new(best.model, size).least_edges() as f64;
        Row { terms: vec![(MU, 1.0), (PSI, edges), (DELTA, -(size as f64))], least: 0.0 }
    };
    let (sizes, most_ends): (Vec<Row>, _) = ((best.size()..=best.upper).map(size_row).collect(), best.upper - 1);
    sizes.iter().for_each(|row| program.add_row(row));
    let mut relaxation = program.solve(context)?;
    while let Relaxation::Solved(optimum) = &relaxation {
        let mut point: Vec<f64> = optimum.values().collect();
        point[..MU as usize].iter_mut().for_each(|value| *value = value.max(0.0));
        let stars: Vec<(Row, Vec<VertexId>)> =
            graph.vertices().map(|centre| best_star(centre, graph.neighbours(centre), most_ends, &point)).collect();
        context.spend(100 * (graph.vertex_count() + graph.edge_count()))?;
        let raised = |variable: u32, row: &Row| point[variable as usize] + row.shortfall(&point);
        let value = sizes.iter().map(|row| raised(MU, row)).fold(f64::MIN, f64::max)
            + stars.iter().map(|(row, star)| raised(sigma(star[0]), row).max(0.0)).sum::<f64>();
        let whole = best.size().max((value * (1.0 + TOLERANCE) + 1e-3) as usize);
        let words = format!("These prices on the stars show that no quasi-clique has more than {whole} members.");
        best.prove(whole, || Telling::new(&*words, &[]), context);
        // The program's value only rises from here, so the bound cannot fall below it.
        let is_final = best.is_proven() || optimum.bound() >= best.upper as f64;
        let mut underpriced: Vec<_> = stars.iter().filter(|(row, _)| row.shortfall(&point) > TOLERANCE).collect();
        underpriced.order_by(|first, second| second.0.shortfall(&point).total_cmp(&first.0.shortfall(&point)));
        let Some((_, star)) = underpriced.first().filter(|_| !is_final) else { break };
        context.tell_cuts(underpriced.len(), || {
            let (count, star) = (underpriced.len(), ranked.in_original(star.iter().copied()));
            let sentence = format!(
                "A star is a vertex with some of its edges, and a group is made of one star for each member. The linear \
                 program takes in the best star of each vertex that promises a gain, {count} in all. The best is @'s."
            );
            let telling = Telling::new(sentence, &[&star[..1]]).mark(Role::Member, "the best new star", &star);
            telling.mark(Role::Focus, "its centre", &star[..1])
        });
        for (row, _) in underpriced {
            let Relaxation::Solved(optimum) = relaxation else { break };
            relaxation = optimum.with_row(row, context)?;
        }
    }
    Ok(())
}

/// The row of the centre's most violated star, and that star with its centre first.
fn best_star(centre: VertexId, neighbours: &[VertexId], most_ends: usize, point: &[f64]) -> (Row, Vec<VertexId>) {
    let at = |variable: u32| point[variable as usize];
    let gain = |end: VertexId| at(PSI) / 2.0 - at(theta(centre)) + at(theta(end));
    let mut ends: Vec<VertexId> = neighbours.iter().copied().filter(|&end| gain(end) > 0.0).collect();
    ends.order_by(|&first, &second| gain(second).total_cmp(&gain(first)));
    ends.truncate(most_ends);
    let count = ends.len() as f64;
    let mut terms = vec![(sigma(centre), 1.0), (DELTA, 1.0), (PSI, -count / 2.0), (theta(centre), count)];
    terms.extend(ends.iter().map(|&end| (theta(end), -1.0)));
    terms.retain(|&(_, factor)| factor != 0.0);
    ends.insert(0, centre);
    (Row { terms, least: 1.0 }, ends)
}
