//! What each line of a program says.

use super::Slip;
use super::expression::{Expression, Linear, Parser, TOO_LARGE};
use super::tokens::{Kind, tokens};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Leader,
    Follower,
    Bounds,
}

pub enum Statement {
    Heading(Section),
    Objective(Expression),
    /// This is 0 or more.
    Row(Linear),
    /// The first is at least the length of the others.
    Cone(Vec<Linear>),
}

/// One side of a comparison.
enum Side {
    List(Vec<Linear>),
    Norm(Vec<Linear>),
}

pub fn statements(line: &str) -> Result<Vec<Statement>, Slip> {
    let mut tokens = tokens(line);
    tokens.retain(|token| token.kind != Kind::Comment);
    let (mut parser, mut statements) = (Parser { line, tokens: &tokens, next: 0, depth: 0 }, Vec::new());
    for (word, section) in [("leader", Section::Leader), ("follower", Section::Follower), ("bounds", Section::Bounds)] {
        if statements.is_empty() && parser.takes_word(&[word]) {
            parser.takes_word(&[":"]);
            statements.push(Statement::Heading(section));
        }
    }
    if parser.takes_word(&["maximise", "maximize", "max"]) {
        return Err((
            parser.since(parser.next - 1),
            "both players minimise; write minimise, and turn the signs".into(),
        ));
    } else if parser.takes_word(&["minimise", "minimize", "min"]) {
        statements.push(Statement::Objective(parser.sum()?));
    } else if parser.peek().is_some() {
        comparisons(&mut parser, &mut statements)?;
    }
    if parser.peek().is_some() { Err(parser.unexpected("+, - or the end of the line")) } else { Ok(statements) }
}

/// A chain such as `0 <= x1, x2 <= 1` compares each of one side with each of the next.
fn comparisons(parser: &mut Parser<'_>, statements: &mut Vec<Statement>) -> Result<(), Slip> {
    let (first, before, mut left) = (parser.next, statements.len(), side(parser)?);
    while let Some(sign) = ['≥', '≤', '='].into_iter().find(|&sign| parser.takes(sign)) {
        let right = side(parser)?;
        let orders = [(&left, &right, '≤'), (&right, &left, '≥')];
        for (larger, smaller, _) in orders.into_iter().filter(|order| order.2 != sign) {
            let slip = |cause: &str| (parser.since(first), cause.to_owned());
            let Side::List(larger) = larger else {
                return Err(slip("a norm can only be the smaller side of >= or <="));
            };
            for larger in larger {
                match smaller {
                    Side::Norm(inner) => {
                        statements.push(Statement::Cone([std::slice::from_ref(larger), inner].concat()))
                    }
                    Side::List(list) => {
                        for smaller in list {
                            let mut row = larger.clone();
                            row.add((-1).into(), smaller).ok_or_else(|| slip(TOO_LARGE))?;
                            statements.push(Statement::Row(row));
                        }
                    }
                }
            }
        }
        left = right;
    }
    if statements.len() == before { Err(parser.unexpected(">=, <= or =")) } else { Ok(()) }
}

fn side(parser: &mut Parser<'_>) -> Result<Side, Slip> {
    let (is_norm, mut list) = (parser.takes_word(&["norm"]), Vec::new());
    if is_norm && !parser.takes('(') {
        return Err(parser.unexpected("an opening bracket"));
    }
    while list.is_empty() || parser.takes(',') {
        let (first, sum) = (parser.next, parser.sum()?);
        if !sum.products.is_empty() {
            return Err((parser.since(first), "a row must be linear; for a cone, write a >= norm(b, c)".into()));
        }
        list.push(sum.linear);
    }
    match is_norm {
        true if parser.takes(')') => Ok(Side::Norm(list)),
        true => Err(parser.unexpected("a closing bracket")),
        false => Ok(Side::List(list)),
    }
}
