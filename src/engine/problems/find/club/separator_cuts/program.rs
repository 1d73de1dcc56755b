//! The integer program on a kernel. The driver minimises, so each member costs -1.

use super::kernel::Kernel;
use super::paths::{Pair, Paths};
use crate::answer::{Role, StepKind};
use crate::graph::VertexId;
use crate::number::Number;
use crate::problems::find::club::group::offer;
use crate::search::bits::{BitMatrix, Bits, full};
use crate::search::branch_and_cut::{BranchAndCut, Master};
use crate::search::linear::{LinearProgram, Row};
use crate::search::story::{Choice, Phrase, Subject, Telling};
use crate::search::{Context, Search};

/// Conflicts are quadratic in the vertices. In a larger kernel they are left to be found when violated.
const MOST_VERTICES_FOR_CONFLICTS: usize = 1_000;

/// Offers each group that beats the last, beginning above `size`, and returns the final size.
pub fn maximise(kernel: &Kernel<'_>, size: usize, context: &mut Context<'_>) -> Search<usize> {
    let graph = &kernel.shape.graph;
    let mut program = LinearProgram::default();
    graph.vertices().for_each(|vertex| program.add_variable(-1.0, f64::from(kernel.is_required(vertex)), 1.0));
    context.tell(StepKind::Start, || {
        let sentence = "Each candidate now has a number x: 1 if it is taken, 0 if not. The relaxation is an easier \
                        version of the question: it allows fractions, and obeys only the cuts that it has been given.";
        Telling::new(sentence, &[]).mark(Role::Remaining, "still a candidate", &kernel.shape.ids)
    });
    let pool = conflict_rows(kernel, context)?;
    let mut weights = vec![1.0; graph.vertex_count()];
    pool.iter().flat_map(|row| &row.terms).for_each(|&(vertex, _)| weights[vertex as usize] += 1.0);
    let mut separation = Separation { kernel, paths: kernel.paths(), best: size };
    BranchAndCut { program, weights, pool }.run(&mut separation, context)?;
    Ok(separation.best)
}

/// A group holds at most one of two vertices that are not partners. The papers list these pairs and leave it to their
/// solver to merge them; here each is extended greedily to a set in which no two are partners.
fn conflict_rows(kernel: &Kernel<'_>, context: &mut Context<'_>) -> Search<Vec<Row>> {
    let (graph, count) = (&kernel.shape.graph, kernel.shape.size());
    if count > MOST_VERTICES_FOR_CONFLICTS {
        return Ok(Vec::new());
    }
    let (mut paths, mut partners, everyone) = (kernel.paths(), BitMatrix::new(count), full(count));
    for vertex in graph.vertices() {
        paths.partners(vertex, context)?.into_iter().for_each(|partner| partners.row_mut(vertex).add(partner));
    }
    let (mut settled, mut rows) = (partners.clone(), Vec::new());
    for first in graph.vertices() {
        while let Some(second) = everyone.first_outside(settled.row(first)) {
            let (mut set, mut strangers, mut next) = (vec![first], everyone.clone(), Some(second));
            strangers.subtract(partners.row(first));
            while let Some(vertex) = next {
                set.push(vertex);
                strangers.subtract(partners.row(vertex));
                next = strangers.first_outside(settled.row(first)).or_else(|| strangers.members().next());
            }
            context.spend(set.len() * (3 * set.len() + 4 * everyone.len()))?;
            set.iter().for_each(|&one| set.iter().for_each(|&other| settled.row_mut(one).add(other)));
            rows.push(Row { terms: set.into_iter().map(|vertex| (vertex, -1.0)).collect(), least: -1.0 });
        }
    }
    Ok(rows)
}

struct Separation<'kernel> {
    kernel: &'kernel Kernel<'kernel>,
    paths: Paths<'kernel>,
    best: usize,
}

impl Separation<'_> {
    /// The row of a minimal separator that the members hold too little of, if the pair lacks paths among them.
    fn violated_row(&mut self, pair: Pair, context: &mut Context<'_>) -> Search<Option<Row>> {
        let Some(cut) = self.paths.weak_spot(pair, context)? else { return Ok(None) };
        let separator = self.paths.minimal_separator(pair, &cut, context)?;
        // Any weight above the separator's size forbids the pair, and a huge one would upset the simplex.
        let needed = self.paths.needed(pair).min(self.kernel.shape.size()) as f64;
        let terms = separator.into_iter().map(|vertex| (vertex, 1.0)).chain([(pair.0, -needed), (pair.1, -needed)]);
        Ok(Some(Row { terms: terms.collect(), least: -needed }))
    }
}

/// The most members that a bound of the relaxation allows.
fn size_from(bound: f64) -> usize {
    (-bound).floor() as usize
}

impl Master for Separation<'_> {
    fn is_promising(&self, bound: f64) -> bool {
        size_from(bound) > self.best
    }

    fn raise_bound(&mut self, bound: f64, context: &mut Context<'_>) {
        context.prove(Number::count(size_from(bound).min(self.kernel.shape.size()).max(self.best)));
    }

    /// Gives a row for each member that lacks a later one as a partner.
    fn examine(&mut self, chosen: &[bool], context: &mut Context<'_>) -> Search<Vec<Row>> {
        let shape = &self.kernel.shape;
        let members: Vec<VertexId> = shape.graph.vertices().filter(|&vertex| chosen[vertex as usize]).collect();
        self.paths.keep_only(&members);
        let mut rows = Vec::new();
        for (place, &member) in members.iter().enumerate() {
            let partners = self.paths.partners(member, context)?;
            if let Some(&far) = members[place..].iter().find(|other| partners.binary_search(other).is_err()) {
                rows.extend(self.violated_row((member, far), context)?);
            }
        }
        let lacks_required = shape.graph.vertices().any(|at| !chosen[at as usize] && self.kernel.is_required(at));
        if rows.is_empty() && !lacks_required && members.len() > self.best {
            self.best = members.len();
            offer(&shape.in_whole(members.into_iter()), context);
        }
        Ok(rows)
    }

    fn subject(&self) -> Subject<'_> {
        let choice = Choice { role: Role::Member, take: "take", takes: "takes", taken: "taken", leave: "drop" };
        Subject::Vertices(choice, Some(&self.kernel.shape.ids))
    }

    fn tell_bound(&self, bound: f64) -> String {
        format!("no {} here is larger than {}", self.kernel.noun(), size_from(bound))
    }

    fn tell_row(&self, row: &Row) -> Telling {
        let part = |is_separator: bool| -> Vec<VertexId> {
            row.terms
                .iter()
                .filter(|term| (term.1 > 0.0) == is_separator)
                .map(|term| self.kernel.shape.ids[term.0 as usize])
                .collect()
        };
        let (separator, ends, needed) = (part(true), part(false), -row.least);
        if separator.is_empty() {
            let noun = self.kernel.noun();
            let sentence = format!("A cut: a {noun} holds at most one of @, as their links are too long or too few.");
            let telling = Telling::new(sentence, &[&ends]).formula(Phrase::new("@ ≤ 1", &[&ends]));
            return telling.mark(Role::Focus, "at most one of these", &ends);
        }
        let factor = if needed > 1.0 { format!("{needed}·") } else { String::new() };
        let sentence = format!(
            "A cut: every short detour between @ passes through the separator, @. So if both are taken, at least \
             {needed} of the separator must be too."
        );
        Telling::new(sentence, &[&ends, &separator])
            .formula(Phrase::new(format!("{factor}@ − {needed} ≤ @"), &[&ends, &separator]))
            .mark(Role::Focus, "the pair", &ends)
            .mark(Role::Second, "the separator", &separator)
    }
}
