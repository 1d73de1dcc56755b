//! Sums and products of at most the second degree, in exact fractions.

use std::collections::BTreeMap;
use std::ops::Range;

use super::Slip;
use super::tokens::{Kind, Token, Variable};
use crate::number::Number;

pub type Fraction = num_rational::Ratio<i128>;

pub const TOO_LARGE: &str = "the numbers here are too large or too fine to work with exactly";
const DEEPEST: usize = 40;

/// With both parts of every fraction below this, no single step overflows.
const LARGEST_PART: u128 = 1 << 62;

pub fn fitting(fraction: Fraction) -> Option<Fraction> {
    (fraction.numer().unsigned_abs().max(fraction.denom().unsigned_abs()) < LARGEST_PART).then_some(fraction)
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Linear {
    /// None is 0.
    pub terms: BTreeMap<Variable, Fraction>,
    pub constant: Fraction,
}

#[derive(Clone, Debug, Default)]
pub struct Expression {
    pub linear: Linear,
    /// Each a factor and two sums without a constant. They stay as they were typed, so that a square is known as one.
    pub products: Vec<(Fraction, Linear, Linear)>,
}

impl Linear {
    pub fn add(&mut self, factor: Fraction, other: &Self) -> Option<()> {
        for (&variable, &term) in &other.terms {
            let own = self.terms.entry(variable).or_default();
            *own = fitting(*own + fitting(factor * term)?)?;
        }
        self.terms.retain(|_, term| *term.numer() != 0);
        self.constant = fitting(self.constant + fitting(factor * other.constant)?)?;
        Some(())
    }
}

impl Expression {
    fn add(&mut self, factor: Fraction, other: &Self) -> Option<()> {
        for (own, first, second) in other.products.iter().filter(|_| *factor.numer() != 0) {
            self.products.push((fitting(factor * own)?, first.clone(), second.clone()));
        }
        self.linear.add(factor, &other.linear)
    }

    fn as_constant(&self) -> Option<Fraction> {
        (self.linear.terms.is_empty() && self.products.is_empty()).then_some(self.linear.constant)
    }

    fn times(&self, other: &Self) -> Result<Self, &'static str> {
        let mut product = Self::default();
        let added = match (self.as_constant(), other.as_constant()) {
            (Some(factor), _) => product.add(factor, other),
            (_, Some(factor)) => product.add(factor, self),
            _ if self.products.len() + other.products.len() > 0 => return Err("this is of a degree above 2"),
            _ => {
                let [first, second] =
                    [self, other].map(|own| Linear { terms: own.linear.terms.clone(), ..Linear::default() });
                let added = product
                    .linear
                    .add(self.linear.constant, &other.linear)
                    .and(product.linear.add(other.linear.constant, &first));
                product.products.push((1.into(), first, second));
                added
            }
        };
        added.map(|()| product).ok_or(TOO_LARGE)
    }
}

pub struct Parser<'line> {
    pub line: &'line str,
    pub tokens: &'line [Token],
    pub next: usize,
    pub depth: usize,
}

impl Parser<'_> {
    pub fn peek(&self) -> Option<Kind> {
        self.tokens.get(self.next).map(|token| token.kind)
    }

    pub fn takes(&mut self, sign: char) -> bool {
        let is_next = self.peek() == Some(Kind::Sign(sign));
        self.next += usize::from(is_next);
        is_next
    }

    /// Reads the next token if it is one of these words, in any case.
    pub fn takes_word(&mut self, words: &[&str]) -> bool {
        let text = self.tokens.get(self.next).map(|token| &self.line[token.span.clone()]);
        let is_next = text.is_some_and(|text| words.iter().any(|word| word.eq_ignore_ascii_case(text)));
        self.next += usize::from(is_next);
        is_next
    }

    /// From this token to the last that was read.
    pub fn since(&self, first: usize) -> Range<usize> {
        let last = self.tokens.len() - 1;
        self.tokens[first.min(last)].span.start..self.tokens[self.next.saturating_sub(1).max(first).min(last)].span.end
    }

    pub fn unexpected(&self, wanted: &str) -> Slip {
        let span = self.since(self.next);
        let cause = match (self.peek(), &self.line[span.clone()]) {
            (None, text) => format!("{wanted} must follow \"{text}\""),
            (_, text @ ("<" | ">")) => {
                format!("write {text}= in place of {text}; between whole numbers, a > b is a >= b + 1")
            }
            (Some(Kind::Word), text) => format!("\"{text}\" is no variable; those are x, x1, x2 … and y, y1, y2 …"),
            (_, text) => format!("{wanted} should stand where \"{text}\" is"),
        };
        (span, cause)
    }

    pub fn sum(&mut self) -> Result<Expression, Slip> {
        let (mut sum, first) = (Expression::default(), self.next);
        loop {
            let (mut sign, before) = (1, self.next);
            while let Some(taken) = ['+', '−'].into_iter().find(|&own| self.takes(own)) {
                sign = if taken == '+' { sign } else { -sign };
            }
            if self.next == before && before > first {
                return Ok(sum);
            }
            let term = self.product()?;
            sum.add(sign.into(), &term).ok_or_else(|| (self.since(first), TOO_LARGE.to_owned()))?;
        }
    }

    fn product(&mut self) -> Result<Expression, Slip> {
        let (first, mut product) = (self.next, self.power()?);
        loop {
            let factor = if self.takes('/') {
                let divisor = self.power()?.as_constant().filter(|divisor| *divisor.numer() != 0);
                constant(
                    divisor
                        .ok_or_else(|| (self.since(first), "only a number other than 0 can divide".to_owned()))?
                        .recip(),
                )
            } else if self.takes('·') || matches!(self.peek(), Some(Kind::Variable(_) | Kind::Sign('('))) {
                self.power()?
            } else {
                return Ok(product);
            };
            product = product.times(&factor).map_err(|cause| (self.since(first), cause.to_owned()))?;
        }
    }

    fn power(&mut self) -> Result<Expression, Slip> {
        let (first, base) = (self.next, self.atom()?);
        if self.takes('^') {
            if !self.takes_word(&["2"]) {
                return Err(self.unexpected("the power 2"));
            }
        } else if !self.takes('²') {
            return Ok(base);
        }
        base.times(&base).map_err(|cause| (self.since(first), cause.to_owned()))
    }

    fn atom(&mut self) -> Result<Expression, Slip> {
        let span = self.since(self.next);
        let atom = match self.peek() {
            Some(Kind::Number) => {
                let text = &self.line[span.clone()];
                let number: Number = text.parse().map_err(|cause| (span, format!("\"{text}\" {cause}")))?;
                constant(Fraction::new(number.numerator().into(), number.denominator().into()))
            }
            Some(Kind::Variable(variable)) => Expression {
                linear: Linear { terms: [(variable, 1.into())].into(), ..Linear::default() },
                products: Vec::new(),
            },
            Some(Kind::Sign('(')) if self.depth == DEEPEST => {
                return Err((span, "the brackets are nested too deeply".into()));
            }
            Some(Kind::Sign('(')) => {
                (self.next, self.depth) = (self.next + 1, self.depth + 1);
                let inner = self.sum()?;
                self.depth -= 1;
                return if self.takes(')') { Ok(inner) } else { Err(self.unexpected("a closing bracket")) };
            }
            _ => return Err(self.unexpected("a number or a variable")),
        };
        self.next += 1;
        Ok(atom)
    }
}

fn constant(constant: Fraction) -> Expression {
    Expression { linear: Linear { constant, ..Linear::default() }, products: Vec::new() }
}
