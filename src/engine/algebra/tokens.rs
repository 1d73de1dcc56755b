//! Cuts a line into words, numbers and signs, for reading it and for setting it as mathematics.

use std::ops::Range;

/// The highest number of a variable.
pub const MOST_VARIABLES: usize = 500;

/// The leader's come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Variable {
    pub is_followers: bool,
    /// From 0. Both `x` and `x1` are the first.
    pub index: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    Variable(Variable),
    Word,
    /// One of `+ − · / ^ ² ( ) , ≥ ≤ =`, however it was typed.
    Sign(char),
    /// From `#` to the end of the line.
    Comment,
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: Kind,
    pub span: Range<usize>,
}

pub fn tokens(line: &str) -> Vec<Token> {
    let (mut tokens, mut start) = (Vec::new(), 0);
    while let Some(first) = line[start..].chars().next() {
        let (kind, length) = token(&line[start..], first);
        tokens.extend((!first.is_whitespace()).then_some(Token { kind, span: start..start + length }));
        start += length;
    }
    tokens
}

fn token(rest: &str, first: char) -> (Kind, usize) {
    let run =
        |from: usize, takes: fn(char) -> bool| from + rest[from..].find(|own| !takes(own)).unwrap_or(rest.len() - from);
    let sign = |sign: char| (Kind::Sign(sign), first.len_utf8());
    match first {
        '#' => (Kind::Comment, rest.len()),
        '0'..='9' | '.' => (Kind::Number, run(0, |own| own.is_ascii_digit() || own == '.')),
        'x' | 'y' => {
            let from = 1 + usize::from(rest[1..].starts_with('_'));
            let end = run(from, |own| own.is_ascii_digit());
            let number = if end == 1 { Some(1) } else { rest[from..end].parse().ok() };
            let variable = |number: usize| Kind::Variable(Variable { is_followers: first == 'y', index: number - 1 });
            (number.filter(|number| (1..=MOST_VARIABLES).contains(number)).map_or(Kind::Unknown, variable), end)
        }
        '>' if rest.starts_with(">=") => (Kind::Sign('≥'), 2),
        '<' if rest.starts_with("<=") => (Kind::Sign('≤'), 2),
        '=' if rest.starts_with("==") => (Kind::Sign('='), 2),
        '-' | '−' | '–' => sign('−'),
        '*' | '·' | '×' => sign('·'),
        '+' | '/' | '^' | '²' | '(' | ')' | ',' | '≥' | '≤' | '=' => sign(first),
        _ if first.is_alphabetic() => (Kind::Word, run(0, char::is_alphabetic)),
        _ => (Kind::Unknown, first.len_utf8()),
    }
}
