//! Exact fractions, so that `0.1` is a tenth and comparisons never round.

use std::fmt;
use std::str::FromStr;

use num_rational::Ratio;
use serde::{Deserialize, Serialize};

/// A typed number's numerator and denominator stay below this, so their products with vertex counts fit 64 bits.
const LARGEST_PART: i128 = 100_000_000_000;

/// An exact fraction, or [`Self::INFINITY`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Number(Ratio<i64>);

/// Why a text is no [`Number`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NumberError {
    #[error("is not a number")]
    Malformed,
    #[error("has more than 11 digits")]
    TooManyDigits,
}

impl Number {
    /// Above every other number. A sum, product or gap with it is infinite too, but its gap to itself is 0.
    pub const INFINITY: Self = Self(Ratio::new_raw(i64::MAX, 1));

    pub fn is_infinite(self) -> bool {
        self.numerator() == i64::MAX
    }

    pub fn new(numerator: i64, denominator: i64) -> Self {
        Self(Ratio::new(numerator, denominator))
    }

    pub fn whole(value: i64) -> Self {
        Self(Ratio::from_integer(value))
    }

    pub fn count(value: usize) -> Self {
        Self::whole(value as i64)
    }

    pub fn numerator(self) -> i64 {
        *self.0.numer()
    }

    pub fn denominator(self) -> i64 {
        *self.0.denom()
    }

    pub fn is_whole(self) -> bool {
        self.0.is_integer()
    }

    pub fn floor(self) -> i64 {
        self.0.floor().to_integer()
    }

    pub fn to_f64(self) -> f64 {
        if self.is_infinite() { f64::INFINITY } else { self.numerator() as f64 / self.denominator() as f64 }
    }

    /// To three places, unless that would leave little of it.
    pub fn brief(self) -> String {
        match self.to_f64() {
            real if self.is_whole() || real < 0.01 => self.to_string(),
            real => ((real * 1e3).round() / 1e3).to_string(),
        }
    }

    pub fn to_json(self) -> serde_json::Value {
        if self.is_infinite() {
            self.to_string().into()
        } else if self.is_whole() {
            self.numerator().into()
        } else {
            self.to_f64().into()
        }
    }

    /// Numbers that [`Self::to_json`] writes like this, the likeliest first: a decimal as weights have them, the
    /// simplest fraction, and one whose denominator is `scale` times a power of ten.
    pub fn readings(json: &serde_json::Value, scale: i64) -> Vec<Self> {
        if let Some(whole) = json.as_i64().or((json == "infinity").then_some(i64::MAX)) {
            return Vec::from_iter((whole > i64::MIN).then(|| Self::whole(whole)));
        }
        let Some(real) = json.as_f64() else { return Vec::new() };
        let over = |denominator: i64| {
            let numerator = (real * denominator as f64).round();
            let near = [0, -1, 1].map(|step| (numerator as i64).saturating_add(step));
            let near = near.into_iter().filter(move |_| numerator.abs() < 4e18);
            near.map(move |own| Self::new(own, denominator)).find(|own| own.to_f64() == real)
        };
        let decimal =
            |scale: i64, most: u32| (0..=most).find_map(|places| over(scale.checked_mul(10_i64.pow(places))?));
        // The denominators of the continued fraction's convergents.
        let convergents = std::iter::successors(Some((0_i64, 1_i64, real.abs().fract())), |&(before, last, rest)| {
            let next = last.checked_mul((1.0 / rest) as i64)?.checked_add(before)?;
            (rest > 0.0).then_some((last, next, (1.0 / rest).fract()))
        });
        let simplest = convergents.take(64).find_map(|(_, denominator, _)| over(denominator));
        [decimal(1, 12), simplest, decimal(scale, 18)].into_iter().flatten().collect()
    }
}

macro_rules! arithmetic {
    ($($operation:ident $method:ident $of_two_infinities:expr),*) => {$(
        impl std::ops::$operation for Number {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                match (self.is_infinite(), other.is_infinite()) {
                    (false, false) => Self(self.0.$method(other.0)),
                    (true, true) => $of_two_infinities,
                    _ => Self::INFINITY,
                }
            }
        }
    )*};
}

arithmetic!(Add add Self::INFINITY, Sub sub Self::whole(0), Mul mul Self::INFINITY);

/// Reads `2`, `0.25`, `1e-3` or `1/3`.
impl FromStr for Number {
    type Err = NumberError;

    fn from_str(text: &str) -> Result<Self, NumberError> {
        let (above, below) = text.split_once('/').unwrap_or((text, "1"));
        let (above, below) = (decimal(above.trim())?, decimal(below.trim())?);
        if *below.numer() == 0 {
            return Err(NumberError::Malformed);
        }
        let value = within_limits(above / below)?;
        Ok(Self::new(*value.numer() as i64, *value.denom() as i64))
    }
}

fn decimal(text: &str) -> Result<Ratio<i128>, NumberError> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent: i16 = exponent.parse().map_err(|_| NumberError::Malformed)?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{}{fraction}", whole.strip_prefix(['-', '+']).unwrap_or(whole));
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(NumberError::Malformed);
    }
    let shift = i32::from(exponent) - fraction.len().min(100) as i32;
    let (Ok(digits), ..=18) = (digits.parse::<i64>(), shift.abs()) else {
        return Err(NumberError::TooManyDigits);
    };
    let sign = if whole.starts_with('-') { -1 } else { 1 };
    within_limits(Ratio::from_integer(i128::from(sign * digits)) * Ratio::from_integer(10).pow(shift))
}

fn within_limits(value: Ratio<i128>) -> Result<Ratio<i128>, NumberError> {
    let fits = value.numer().abs() < LARGEST_PART && *value.denom() < LARGEST_PART;
    if fits { Ok(value) } else { Err(NumberError::TooManyDigits) }
}

/// Writes a decimal where that is exact, and otherwise a fraction.
impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (numerator, denominator) = (i128::from(self.numerator()), i128::from(self.denominator()));
        match (0..=12).find(|&places| 10_i128.pow(places) % denominator == 0) {
            _ if self.is_infinite() => formatter.write_str("infinity"),
            Some(0) => write!(formatter, "{numerator}"),
            Some(places) => {
                let (sign, magnitude) = (if numerator < 0 { "-" } else { "" }, numerator.abs());
                let fraction = magnitude % denominator * 10_i128.pow(places) / denominator;
                write!(formatter, "{sign}{}.{fraction:0width$}", magnitude / denominator, width = places as usize)
            }
            None => write!(formatter, "{numerator}/{denominator}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn infinity_is_above_all_and_absorbs_arithmetic() {
        let (infinity, third) = (Number::INFINITY, Number::new(1, 3));
        assert!(third < infinity && Number::whole(1 << 62) < infinity);
        assert_eq!([infinity + third, infinity - third, third * infinity], [infinity; 3]);
        assert_eq!(infinity - Number::INFINITY, Number::whole(0));
        assert_eq!((infinity.to_string(), infinity.to_json()), ("infinity".into(), "infinity".into()));
    }

    #[test]
    fn decimals_and_fractions_are_read_exactly_and_written_back() {
        for (text, numerator, denominator, written) in [
            ("0.1", 1, 10, "0.1"),
            (" 1 / 3 ", 1, 3, "1/3"),
            ("-.05", -1, 20, "-0.05"),
            ("2.50", 5, 2, "2.5"),
            ("1e3", 1000, 1, "1000"),
            ("+25E-3", 1, 40, "0.025"),
        ] {
            assert_eq!(text.parse(), Ok(Number::new(numerator, denominator)));
            assert_eq!(Number::new(numerator, denominator).to_string(), written);
        }
    }

    #[test]
    fn a_number_is_among_the_readings_of_its_json() {
        for (numerator, denominator, scale) in
            [(7, 1, 1), (-22, 3, 1), (1, 10, 1), (123_456_789_012_345, 1_000_000, 1), (370_370_367_037, 3_000_000, 3)]
        {
            let number = Number::new(numerator, denominator);
            assert!(Number::readings(&number.to_json(), scale).contains(&number), "{number}");
        }
        assert_eq!(Number::readings(&"infinity".into(), 1), [Number::INFINITY]);
        assert_eq!(Number::readings(&1e300.into(), 1), []);
    }

    #[test]
    fn other_texts_are_refused_with_the_cause() {
        for text in ["", ".", "abc", "1/0", "--1", "1.-5", "NaN", "inf", "1e"] {
            assert_eq!(text.parse::<Number>(), Err(NumberError::Malformed), "{text}");
        }
        for text in ["1e300", "0.3333333333333333", "123456789012", "99999999999999999999999"] {
            assert_eq!(text.parse::<Number>(), Err(NumberError::TooManyDigits), "{text}");
        }
    }
}
