//! Checks a frontier from the definition. That no point is missing rests on the search.

use super::Pareto;
use super::menu::Rule;
use crate::answer::{Field, FrontierPoint, Solution};
use crate::number::Number;
use crate::problems::checking::check_vertex_set;
use crate::search::{Context, Search};

/// The quick check compares each point with so many others. The deep one compares all.
const NEIGHBOURS: usize = 50;

/// The items of a set of vertices or edges, or why it is no solution.
pub fn items_of(pareto: &Pareto, field: &Field) -> Result<Vec<usize>, String> {
    match (&pareto.reading.menu.rule, field) {
        (&Rule::AtMost(most), Field::Vertices(members)) => {
            check_vertex_set(members, pareto.vertex_count)?;
            let items = members.iter().map(|&member| member as usize).collect();
            if members.len() <= most {
                Ok(items)
            } else {
                Err(format!("{} are chosen, and only {most} may be", members.len()))
            }
        }
        (Rule::Matching { .. }, Field::Edges(edges)) => {
            let items = edges.iter().map(|edge| pareto.reading.edges.binary_search(edge)).collect::<Result<_, _>>();
            let items = items.map_err(|_| "an edge is not in the graph")?;
            let mut partners = vec![0; pareto.vertex_count];
            edges.iter().flat_map(|&(first, second)| [first, second]).for_each(|end| partners[end as usize] += 1);
            match (partners.iter().any(|&count| count > 1), partners.iter().filter(|&&count| count == 0).count()) {
                (true, _) => Err("a vertex has more than one partner".into()),
                (false, 0) => Ok(items),
                (false, 1) => Err("1 vertex has no partner".into()),
                (false, lonely) => Err(format!("{lonely} vertices have no partner")),
            }
        }
        _ => Err("a point holds the wrong kind of solution".into()),
    }
}

pub fn totals(pareto: &Pareto, items: &[usize]) -> Vec<Number> {
    let total =
        |objective: usize| Number::whole(items.iter().map(|&item| pareto.reading.menu.vectors[item][objective]).sum());
    pareto.reading.units.iter().enumerate().map(|(objective, &unit)| total(objective) * unit).collect()
}

/// Whether the first is at least as good in every objective.
pub fn matches(pareto: &Pareto, first: &[Number], second: &[Number]) -> bool {
    first.iter().zip(second).all(|(&first, &second)| !pareto.sense().prefers(second, first))
}

pub fn quickly(pareto: &Pareto, solution: &Solution, value: Number) -> Result<(), String> {
    let points = solution
        .frontier()
        .filter(|points| Number::count(points.len()) == value)
        .ok_or("the value is not the number of points")?;
    for (place, FrontierPoint { vector, solution }) in points.iter().enumerate() {
        let field = solution.field(pareto.field()).ok_or("a point has no solution")?;
        if totals(pareto, &items_of(pareto, field)?) != *vector {
            return Err(format!("point {} does not have the totals that it claims", place + 1));
        }
        stands_out(pareto, vector, &points[place.saturating_sub(NEIGHBOURS)..place])?;
    }
    Ok(())
}

pub fn deeply(pareto: &Pareto, points: &[FrontierPoint], context: &mut Context<'_>) -> Search<Result<(), String>> {
    for (place, point) in points.iter().enumerate() {
        context.spend(30 * place)?;
        if let Err(flaw) = stands_out(pareto, &point.vector, &points[..place]) {
            return Ok(Err(flaw));
        }
    }
    Ok(Ok(()))
}

fn stands_out(pareto: &Pareto, vector: &[Number], others: &[FrontierPoint]) -> Result<(), String> {
    let is_comparable =
        |other: &FrontierPoint| matches(pareto, &other.vector, vector) || matches(pareto, vector, &other.vector);
    if others.iter().any(is_comparable) {
        Err("one point is at least as good as another in every objective".into())
    } else {
        Ok(())
    }
}
