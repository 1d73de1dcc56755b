//! The decimal that a floating-point number was written as.

/// `digits` times ten to the `exponent`.
#[derive(Clone, Copy)]
pub(super) struct Decimal {
    pub digits: i64,
    pub exponent: i32,
}

impl Decimal {
    /// The shortest decimal that reads back as this number, which is the one in the file if it had under 16 digits.
    /// The number must be finite, and have no sign.
    pub fn of(number: f64) -> Self {
        let written = format!("{number:e}");
        let (mantissa, exponent) = written.split_once('e').expect("scientific notation has an exponent");
        let digits = mantissa.replace('.', "");
        let exponent: i32 = exponent.parse().expect("an exponent is a small whole number");
        Self { digits: digits.parse().expect("17 digits fit"), exponent: exponent + 1 - digits.len() as i32 }
    }
}
