//! Gathers the lines of a text into a program, with every number scaled to a whole one.

use std::collections::BTreeMap;

use super::Mistake;
use super::expression::{Expression, Fraction, Linear, TOO_LARGE, fitting};
use super::lines::{Section, Statement, statements};
use super::program::{Program, Row, Units};
use super::squares::{as_squares, roots};
use super::tokens::{Kind, Variable, tokens};
use crate::number::Number;
use crate::order::Ordered;

/// No sum may reach this within the bounds.
const LARGEST_SUM: f64 = (1_u64 << 52) as f64;
const OVERFLOWS: &str = "within the bounds this can pass 4·10^15, which is too large to work with exactly";
const MOST_ROWS: usize = 5_000;

struct Reader<'text> {
    lines: Vec<&'text str>,
    /// The leader's, then the follower's.
    counts: [usize; 2],
    bounds: Vec<[i64; 2]>,
}

/// Each line that is wrong gives one mistake.
pub fn read(text: &str) -> Result<Program, Vec<Mistake>> {
    let mut reader = Reader { lines: text.lines().collect(), counts: [0; 2], bounds: Vec::new() };
    let (mut said, mut mistakes, mut section) = (Vec::new(), Vec::new(), None);
    for (line, text) in reader.lines.iter().enumerate() {
        for statement in statements(text)
            .map_err(|(span, cause)| mistakes.push(Mistake { line: line + 1, span, cause }))
            .into_iter()
            .flatten()
        {
            match (statement, section) {
                (Statement::Heading(heading), _) => section = Some(heading),
                (statement, Some(section)) => said.push((line, section, statement)),
                _ => mistakes
                    .push(reader.mistake(line, "a line with the word leader, follower or bounds must come first")),
            }
        }
    }
    if said.len() > MOST_ROWS {
        mistakes
            .push(reader.mistake(said[MOST_ROWS].0, format!("a program can have at most {MOST_ROWS} rows and bounds")));
    }
    if mistakes.is_empty() {
        reader.read_bounds(&said, &mut mistakes);
    }
    let program = if mistakes.is_empty() { reader.program(&said, &mut mistakes) } else { Program::default() };
    mistakes.order_by_key(|mistake| mistake.line);
    mistakes.dedup_by_key(|mistake| mistake.line);
    if mistakes.is_empty() { Ok(program) } else { Err(mistakes) }
}

/// The least factor that makes all of them whole.
fn common_denominator(mut fractions: impl Iterator<Item = Fraction>) -> Option<Fraction> {
    fractions.try_fold(Fraction::from(1), |common, fraction| fitting(common * (common * fraction).denom()))
}

fn number(fraction: Fraction) -> Option<Number> {
    fitting(fraction).map(|fraction| Number::new(*fraction.numer() as i64, *fraction.denom() as i64))
}

impl Reader<'_> {
    fn mistake(&self, line: usize, cause: impl Into<String>) -> Mistake {
        let text = self.lines.get(line).copied().unwrap_or_default();
        Mistake { line: line + 1, span: text.len() - text.trim_start().len()..text.len(), cause: cause.into() }
    }

    fn read_bounds(&mut self, said: &[(usize, Section, Statement)], mistakes: &mut Vec<Mistake>) {
        let mut known: BTreeMap<Variable, [Option<i128>; 2]> = BTreeMap::new();
        for (line, _, statement) in said.iter().filter(|own| own.1 == Section::Bounds) {
            let Some((row, (&variable, &term))) = (if let Statement::Row(row) = statement { Some(row) } else { None })
                .filter(|row| row.terms.len() == 1)
                .and_then(|row| Some((row, row.terms.first_key_value()?)))
            else {
                mistakes.push(
                    self.mistake(
                        *line,
                        "a bound compares one variable with a number; put rows under leader or follower",
                    ),
                );
                continue;
            };
            let ([least, most], limit) = (known.entry(variable).or_default(), -row.constant / term);
            match *term.numer() > 0 {
                true => *least = Some(limit.ceil().to_integer()).max(*least),
                false => *most = Some(limit.floor().to_integer().min(most.unwrap_or(i128::MAX))),
            }
        }
        let mut mentions = BTreeMap::new();
        for (line, text) in self.lines.iter().enumerate() {
            for token in tokens(text) {
                let Kind::Variable(variable) = token.kind else { continue };
                mentions.entry(variable).or_insert((line, token.span));
                let count = &mut self.counts[usize::from(variable.is_followers)];
                *count = (variable.index + 1).max(*count);
            }
        }
        for (is_followers, letter, count) in [(false, 'x', self.counts[0]), (true, 'y', self.counts[1])] {
            if count == 0 {
                mistakes.push(self.mistake(0, format!("the program has no variable {letter}; each player needs one")));
            }
            for variable in (0..count).map(|index| Variable { is_followers, index }) {
                let name = if count == 1 { letter.to_string() } else { format!("{letter}{}", variable.index + 1) };
                let cause = match known.get(&variable).copied().unwrap_or_default() {
                    [Some(least), Some(most)] if least > most => {
                        format!("the bounds of {name} leave it no whole value")
                    }
                    [Some(least), Some(most)] if (-least).max(most) as f64 >= LARGEST_SUM => {
                        format!("the bounds of {name} are too large")
                    }
                    [Some(least), Some(most)] => {
                        self.bounds.push([least as i64, most as i64]);
                        continue;
                    }
                    [least, _] => {
                        let end = if least.is_some() { "upper" } else { "lower" };
                        format!("{name} has no {end} bound; under bounds, write a line such as 0 <= {name} <= 10")
                    }
                };
                let mention = mentions.range(variable..).next().map(|(_, mention)| mention.clone());
                mistakes.extend(mention.map(|(line, span)| Mistake { line: line + 1, span, cause }));
            }
        }
    }

    fn program(&self, said: &[(usize, Section, Statement)], mistakes: &mut Vec<Mistake>) -> Program {
        let (costs, linear) = (vec![0; self.bounds.len()], vec![0; self.counts[1]]);
        let mut program =
            Program { leaders: self.counts[0], bounds: self.bounds.clone(), costs, linear, ..Program::default() };
        let mut has_objective = [false; 2];
        for (line, section, statement) in said.iter().filter(|own| own.1 != Section::Bounds) {
            let is_followers = *section == Section::Follower;
            let outcome = match statement {
                Statement::Objective(_) if std::mem::replace(&mut has_objective[usize::from(is_followers)], true) => {
                    Err("this player has an objective already")
                }
                Statement::Objective(objective) if is_followers => {
                    self.set_followers_objective(objective, &mut program)
                }
                Statement::Objective(objective) => self.set_leaders_objective(objective, &mut program),
                Statement::Cone(_) if is_followers => Err("only the leader can have a cone"),
                Statement::Cone(rows) => self.rows(rows).map(|(rows, _)| program.cones.push(rows)),
                Statement::Row(row) => {
                    let all = if is_followers { &mut program.follower_rows } else { &mut program.leader_rows };
                    self.rows(std::slice::from_ref(row)).map(|(rows, _)| all.extend(rows))
                }
                Statement::Heading(_) => Ok(()),
            };
            mistakes.extend(outcome.err().map(|cause| self.mistake(*line, cause)));
        }
        for (player, _) in ["leader", "follower"].into_iter().zip(has_objective).filter(|own| !own.1) {
            let heading = self.lines.iter().position(|line| line.trim_start().to_lowercase().starts_with(player));
            mistakes.push(self.mistake(
                heading.unwrap_or(0),
                format!("the {player} has no objective; add a line that begins with minimise"),
            ));
        }
        program
    }

    /// All scaled by the same factor, which comes with them.
    fn rows(&self, sums: &[Linear]) -> Result<(Vec<Row>, Fraction), &'static str> {
        let fractions = sums.iter().flat_map(|sum| sum.terms.values().chain([&sum.constant])).copied();
        let scale = common_denominator(fractions).ok_or(TOO_LARGE)?;
        let whole = |fraction: Fraction| fitting(fraction * scale).map(|whole| *whole.numer() as i64).ok_or(TOO_LARGE);
        let mut rows = Vec::new();
        for sum in sums {
            let mut row = Row { terms: vec![0; self.bounds.len()], least: -whole(sum.constant)? };
            for (variable, &term) in &sum.terms {
                row.terms[variable.index + if variable.is_followers { self.counts[0] } else { 0 }] = whole(term)?;
            }
            if self.size(&row.terms) + row.least.abs() as f64 >= LARGEST_SUM {
                return Err(OVERFLOWS);
            }
            rows.push(row);
        }
        Ok((rows, scale))
    }

    /// The most that the terms of the last so many variables can add up to.
    fn size(&self, terms: &[i64]) -> f64 {
        let sizes = self.bounds.iter().rev().map(|[least, most]| least.abs().max(most.abs()).max(1) as f64);
        terms.iter().rev().zip(sizes).map(|(term, size)| term.abs() as f64 * size).sum()
    }

    fn set_leaders_objective(&self, objective: &Expression, program: &mut Program) -> Result<(), &'static str> {
        if !objective.products.is_empty() || *objective.linear.constant.numer() != 0 {
            return Err("the leader's objective must be linear, and without a constant");
        }
        let (mut rows, scale) = self.rows(std::slice::from_ref(&objective.linear))?;
        (program.costs, program.units.leader) = (rows.remove(0).terms, number(scale.recip()).ok_or(TOO_LARGE)?);
        Ok(())
    }

    fn set_followers_objective(&self, objective: &Expression, program: &mut Program) -> Result<(), &'static str> {
        let sums = objective.products.iter().flat_map(|(_, first, second)| [first, second]).chain([&objective.linear]);
        if sums.flat_map(|sum| sum.terms.keys()).any(|variable| !variable.is_followers) {
            return Err("the follower's objective can hold only its own variables, the y");
        }
        let mut squares = Vec::new();
        for (factor, root) in as_squares(&objective.products)? {
            let (mut rows, scale) = self.rows(&[root])?;
            let factor = fitting(factor / scale).and_then(|factor| fitting(factor / scale)).ok_or(TOO_LARGE)?;
            squares.push((factor, rows.remove(0).terms.split_off(self.counts[0])));
        }
        let fractions = squares.iter().map(|square| square.0).chain(objective.linear.terms.values().copied());
        let (scale, mut linear) = (common_denominator(fractions).ok_or(TOO_LARGE)?, Linear::default());
        linear.add(scale, &Linear { constant: 0.into(), ..objective.linear.clone() }).ok_or(TOO_LARGE)?;
        program.linear = self.rows(&[linear])?.0.remove(0).terms.split_off(self.counts[0]);
        let mut size = self.size(&program.linear);
        for (factor, terms) in squares {
            let factor = *fitting(factor * scale).ok_or(TOO_LARGE)?.numer() as i64;
            size += factor as f64 * self.size(&terms) * self.size(&terms);
            if size >= LARGEST_SUM {
                return Err(OVERFLOWS);
            }
            program.squares.extend(roots(factor).map(|root| terms.iter().map(|term| root * term).collect()));
        }
        let (follower, constant) = number(scale.recip()).zip(number(objective.linear.constant)).ok_or(TOO_LARGE)?;
        program.units = Units { follower, constant, ..program.units };
        Ok(())
    }
}
