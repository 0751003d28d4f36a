//! A Float in writing.

use super::fractions::Fraction;
use num_bigint::{BigInt, BigUint};
use num_traits::Pow;

/// Significant digits up to which a Float was typed for certain, and up to which it may have been.
pub const SURELY_TYPED: u32 = 12;
pub const PERHAPS_TYPED: u32 = 15;

/// `digits` times ten to the `exponent`, with no zero at the end of `digits`.
pub struct Decimal {
    digits: i64,
    pub exponent: i32,
}

impl Decimal {
    /// The shortest that reads back as this Float.
    pub fn printed(float: f64) -> Self {
        Self::parse(&format!("{float:e}"))
    }

    pub fn rounded(float: f64, significant: u32) -> Self {
        Self::parse(&format!("{float:.*e}", significant as usize - 1))
    }

    fn parse(scientific: &str) -> Self {
        let (mantissa, exponent) = scientific.split_once('e').expect("it is finite");
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let fraction = fraction.trim_end_matches('0');
        let digits = format!("{whole}{fraction}").parse().expect("it has 17 digits at most");
        let exponent = exponent.parse::<i32>().expect("it is finite") - fraction.len() as i32;
        Self { digits, exponent }
    }

    pub fn length(&self) -> u32 {
        self.digits.unsigned_abs().checked_ilog10().map_or(1, |log| log + 1)
    }

    pub fn is_surely_typed(&self) -> bool {
        let is_in_cents = self.exponent >= -2;
        self.length() <= if is_in_cents { PERHAPS_TYPED } else { SURELY_TYPED }
    }

    pub fn last_place(&self) -> f64 {
        scientific(1, self.exponent)
    }

    pub fn distance(&self, float: f64) -> f64 {
        (scientific(self.digits, self.exponent) - float).abs()
    }

    pub fn fraction(&self) -> Fraction {
        let power: BigUint = BigUint::from(10u8).pow(self.exponent.unsigned_abs());
        if self.exponent >= 0 {
            return Fraction::whole(BigInt::from(power) * self.digits);
        }
        Fraction { numerator: self.digits.into(), denominator: power }
    }
}

/// The nearest Float, which `powi` may miss.
fn scientific(digits: i64, exponent: i32) -> f64 {
    format!("{digits}e{exponent}").parse().expect("it is a number")
}
