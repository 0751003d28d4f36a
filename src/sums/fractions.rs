//! Weights and wanted sums, brought to a common denominator so that all else works on Integers.

use super::floats::{self, Rounding};
use super::numbers::{Sum, gcd};
use crate::counting::multiply;
use crate::{Bounds, Meter, Result, memory};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed};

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

    pub(super) fn floor(&self) -> BigInt {
        self.numerator.div_floor(&self.divisor())
    }

    pub(super) fn ceil(&self) -> BigInt {
        self.numerator.div_ceil(&self.divisor())
    }
}

pub enum Number {
    Exact(Fraction),
    /// It is finite.
    Float(f64),
}

/// What `sum:` asks for. An end that is `None` is open.
pub struct Wanted {
    pub low: Option<Number>,
    pub high: Option<Number>,
    pub excludes_high: bool,
    /// Whether it is one total, and no Range.
    pub is_single: bool,
}

/// Numbers as multiples of one over `denominator`.
pub struct Scaled {
    pub numerators: Vec<BigInt>,
    pub denominator: BigUint,
    pub(super) rounding: Rounding,
}

impl Scaled {
    pub fn new(numbers: Vec<Number>, meter: &mut Meter) -> Result<Self> {
        let (mut fractions, mut rounding) = (memory::list(numbers.len())?, Rounding::default());
        let mut common = BigUint::ONE;
        for (position, number) in numbers.into_iter().enumerate() {
            meter.charge(if let Number::Float(_) = number { 256 } else { 4 })?;
            let fraction = match number {
                Number::Exact(fraction) => fraction,
                Number::Float(float) => rounding.read_weight(float, position)?,
            };
            if !fraction.denominator.is_one() {
                meter.weigh(&common)?;
                let missing = &fraction.denominator / gcd(&common, &fraction.denominator);
                common = multiply(&common, &missing, meter)?;
            }
            fractions.push(fraction);
        }
        let mut numerators = memory::list(fractions.len())?;
        for Fraction { numerator, denominator } in fractions {
            meter.charge(numerator.cost() / 4)?;
            numerators.push(if denominator == common {
                numerator
            } else {
                let scaled = multiply(numerator.magnitude(), &(&common / denominator), meter)?;
                BigInt::from_biguint(numerator.sign(), scaled)
            });
        }
        Ok(Self { numerators, denominator: common, rounding })
    }

    /// The numerators of the wanted sums.
    pub fn bounds(&self, wanted: &Wanted, meter: &mut Meter) -> Result<Bounds> {
        let mut stands_for = |end: &Option<Number>| {
            end.as_ref()
                .map(|end| floats::totals_at(end, wanted.is_single, self, meter))
                .transpose()
        };
        let (low, high) = (stands_for(&wanted.low)?, stands_for(&wanted.high)?);
        Ok(Bounds {
            low: low.map(|end| end.low.ceil()),
            high: high.map(|end| {
                if wanted.excludes_high { end.low.ceil() - 1 } else { end.high.floor() }
            }),
        })
    }
}
