//! Just the arithmetic on fractions that reading the caller's numbers takes.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Float, Signed};

/// It need not be in lowest terms.
#[derive(Clone)]
pub struct Fraction {
    pub numerator: BigInt,
    /// Not zero.
    pub denominator: BigUint,
}

impl Fraction {
    pub(super) fn whole(number: impl Into<BigInt>) -> Self {
        Self { numerator: number.into(), denominator: BigUint::ONE }
    }

    /// The binary value of a finite Float that is not negative.
    pub(super) fn binary(float: f64) -> Self {
        let (mantissa, exponent, _) = float.integer_decode();
        if mantissa == 0 || exponent >= 0 {
            return Self::whole(BigInt::from(mantissa) << exponent.max(0));
        }
        Self { numerator: mantissa.into(), denominator: BigUint::ONE << exponent.unsigned_abs() }
    }

    fn divisor(&self) -> BigInt {
        self.denominator.clone().into()
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        let numerator = &self.numerator * other.divisor() + &other.numerator * self.divisor();
        Self { numerator, denominator: &self.denominator * &other.denominator }
    }

    pub(super) fn minus(&self, other: &Self) -> Self {
        self.plus(&Self { numerator: -&other.numerator, ..other.clone() })
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let numerator = &self.numerator * &other.numerator;
        Self { numerator, denominator: &self.denominator * &other.denominator }
    }

    pub(super) fn abs(&self) -> Self {
        Self { numerator: self.numerator.abs(), ..self.clone() }
    }

    pub(super) fn exceeds(&self, other: &Self) -> bool {
        self.minus(other).numerator.is_positive()
    }

    pub(super) fn min(self, other: Self) -> Self {
        if self.exceeds(&other) { other } else { self }
    }

    pub(super) fn floor(&self) -> BigInt {
        self.numerator.div_floor(&self.divisor())
    }

    pub(super) fn ceil(&self) -> BigInt {
        self.numerator.div_ceil(&self.divisor())
    }
}
