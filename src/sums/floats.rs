//! What a Float stands for, so that rounding error decides no answer.
//!
//! A weight that was typed is the decimal that it prints. One that was computed is the short decimal
//! that it just misses, if there is one. While all weights are short decimals, a computed total moves
//! to the nearest possible one, which keeps totals apart and costs nothing. Otherwise the weights
//! are approximate themselves, and each end of the range takes in its rounding error.

use super::fractions::{Fraction, Number, Scaled};
use super::numbers::{Sum, common_factor};
use super::window::Window;
use crate::{Meter, Result, memory};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Float, One, Pow, Signed};

/// The relative error of one operation, at most.
const ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// Up to here, a Float holds every Integer exactly.
const LARGEST_WHOLE: f64 = (1u64 << 53) as f64;

/// Significant digits up to which a weight, and a total, are taken to be typed.
const TYPED_WEIGHT: u32 = 15;
const TYPED_TOTAL: u32 = 10;

/// A computed weight with more digits than this may lie beside its decimal by chance.
const CERTAIN_WEIGHT: u32 = 12;

/// The error in a difference of two balances of up to ten million, with room to spare.
const BALANCE_ERROR: f64 = 4e-9;

/// That error is allowed for only if totals are at least one in so many apart.
const FINEST_MONEY: u32 = 1_000_000;

/// `digits` times ten to the `exponent`, with no zero at the end of `digits`.
struct Decimal {
    digits: i64,
    exponent: i32,
}

impl Decimal {
    /// The shortest that reads back as this Float.
    fn printed(float: f64) -> Self {
        Self::parse(&format!("{float:e}"))
    }

    fn rounded(float: f64, significant: usize) -> Self {
        Self::parse(&format!("{float:.*e}", significant - 1))
    }

    fn parse(scientific: &str) -> Self {
        let (mantissa, exponent) = scientific.split_once('e').expect("it is finite");
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let fraction = fraction.trim_end_matches('0');
        let digits = format!("{whole}{fraction}").parse().expect("it has 17 digits at most");
        let exponent = exponent.parse::<i32>().expect("it is finite") - fraction.len() as i32;
        Self { digits, exponent }
    }

    fn length(&self) -> u32 {
        self.digits.unsigned_abs().checked_ilog10().map_or(1, |log| log + 1)
    }

    /// Its distance from a Float that is not 0, relative to that.
    fn distance(&self, float: f64) -> f64 {
        let nearest: f64 = format!("{}e{}", self.digits, self.exponent).parse().unwrap_or(f64::NAN);
        ((nearest - float) / float).abs()
    }

    fn fraction(&self) -> Fraction {
        let power: BigUint = BigUint::from(10u8).pow(self.exponent.unsigned_abs());
        if self.exponent >= 0 {
            return Fraction::whole(BigInt::from(power) * self.digits);
        }
        Fraction { numerator: self.digits.into(), denominator: power }
    }
}

/// The short decimal that a computed Float just misses. A product or a sum is off by a few
/// roundings. A difference can be off by far more, which shows only beside a very short decimal.
fn intended(float: f64) -> Option<Decimal> {
    let (coarse, fine) = (Decimal::rounded(float, 12), Decimal::rounded(float, 14));
    if coarse.length() <= 8 && coarse.distance(float).is_finite() {
        return Some(coarse);
    }
    (fine.distance(float) <= 4.0 * ROUNDOFF).then_some(fine)
}

fn is_exact_whole(float: f64) -> bool {
    float.fract() == 0.0 && float.abs() <= LARGEST_WHOLE
}

/// What reading the weights has shown of their errors.
#[derive(Default)]
pub struct Rounding {
    /// The greatest relative distance from a Float to the decimal that stands for it.
    drift: f64,
    /// Whether some weight has no short decimal.
    is_approximate: bool,
    /// The positions of those that may be off themselves.
    inexact: Vec<usize>,
}

impl Rounding {
    pub fn read_weight(&mut self, float: f64, position: usize) -> Result<Fraction> {
        let printed = Decimal::printed(float);
        if printed.length() <= TYPED_WEIGHT {
            return Ok(printed.fraction());
        }
        if is_exact_whole(float) {
            self.is_approximate = true;
            return Ok(printed.fraction());
        }
        let decimal = intended(float).unwrap_or(printed);
        self.drift = self.drift.max(decimal.distance(float));
        if decimal.length() > CERTAIN_WEIGHT {
            self.is_approximate = true;
            memory::push(&mut self.inexact, position)?;
        }
        Ok(decimal.fraction())
    }
}

/// The totals that one end of `sum:` stands for, over the weights' denominator.
pub fn totals_at(
    end: &Number,
    is_single: bool,
    weights: &Scaled,
    meter: &mut Meter,
) -> Result<Window<Fraction>> {
    let denominator = Fraction::whole(weights.denominator.clone());
    let total = match end {
        Number::Exact(fraction) => fraction.times(&denominator),
        Number::Float(float) => Decimal::printed(*float).fraction().times(&denominator),
    };
    if weights.rounding.is_approximate {
        let tolerance = match end {
            Number::Exact(_) => error_of_weights(&total, weights, meter)?,
            Number::Float(_) => error_of_adding(&total, weights, meter)?,
        };
        return Ok(Window { low: total.minus(&tolerance), high: total.plus(&tolerance) });
    }
    let total = match *end {
        Number::Float(float) if looks_computed(float, &total) => {
            nearest_possible(total, balance_error(float, is_single), weights, meter)?
        }
        _ => total,
    };
    Ok(Window { low: total.clone(), high: total })
}

/// A total with many digits may still have been typed, if the weights have as many decimals.
fn looks_computed(float: f64, total: &Fraction) -> bool {
    let has_the_weights_decimals = total.floor() == total.ceil() && float.abs() <= LARGEST_WHOLE;
    Decimal::printed(float).length() > TYPED_TOTAL && !has_the_weights_decimals
}

/// An end of a Range may miss a total on purpose, as in `..100 - 1e-9`. A difference of balances
/// is told from that by its low bits, which are all 0.
fn balance_error(float: f64, is_single: bool) -> f64 {
    let (mantissa, exponent, _) = float.integer_decode();
    let lowest_bit = (f64::from(exponent) + f64::from(mantissa.trailing_zeros())).exp2();
    if is_single { BALANCE_ERROR } else { BALANCE_ERROR.min(4.0 * lowest_bit) }
}

/// The nearest multiple of the weights' common factor, if an error can explain the distance.
fn nearest_possible(
    total: Fraction,
    balance_error: f64,
    weights: &Scaled,
    meter: &mut Meter,
) -> Result<Fraction> {
    let unit = common_factor(weights.numerators.iter().cloned(), meter)?.max(BigInt::one());
    let doubled = total.times(&Fraction::whole(2)).floor();
    let nearest = Fraction::whole((doubled + &unit).div_floor(&(&unit * 2)) * &unit);
    let mut tolerance = error_of_adding(&total, weights, meter)?;
    if unit.magnitude() * FINEST_MONEY >= weights.denominator {
        let denominator = Fraction::whole(weights.denominator.clone());
        tolerance = tolerance.plus(&exactly(balance_error).times(&denominator));
    }
    Ok(if nearest.minus(&total).abs().exceeds(&tolerance) { total } else { nearest })
}

/// How far a sum of the Floats can lie from the sum of their decimals.
fn error_of_adding(total: &Fraction, weights: &Scaled, meter: &mut Meter) -> Result<Fraction> {
    let rate = (weights.numerators.len() as f64 + 8.0) * ROUNDOFF + weights.rounding.drift;
    Ok(exactly(rate).times(&magnitudes(total, weights, meter)?))
}

/// How far a sum of the decimals can lie from the sum of the numbers that were meant.
fn error_of_weights(total: &Fraction, weights: &Scaled, meter: &mut Meter) -> Result<Fraction> {
    let inexact = weights.rounding.inexact.iter().map(|&position| &weights.numerators[position]);
    let inexact = Fraction::whole(sum_of_magnitudes(inexact, meter)?);
    let all = magnitudes(total, weights, meter)?;
    Ok(exactly(8.0 * ROUNDOFF).times(if all.exceeds(&inexact) { &inexact } else { &all }))
}

/// A bound on the sum of the magnitudes in a subset with this total.
fn magnitudes(total: &Fraction, weights: &Scaled, meter: &mut Meter) -> Result<Fraction> {
    let negative =
        sum_of_magnitudes(weights.numerators.iter().filter(|it| it.is_negative()), meter)?;
    let positive =
        sum_of_magnitudes(weights.numerators.iter().filter(|it| it.is_positive()), meter)?;
    Ok(total.abs().plus(&Fraction::whole(negative.min(positive) * 2)))
}

fn sum_of_magnitudes<'a>(
    numbers: impl Iterator<Item = &'a BigInt>,
    meter: &mut Meter,
) -> Result<BigInt> {
    let mut sum = BigInt::ZERO;
    for number in numbers {
        meter.charge(sum.cost())?;
        sum += number.abs();
    }
    Ok(sum)
}

/// The binary value of a Float from 0 up to 1.
fn exactly(float: f64) -> Fraction {
    let (mantissa, exponent, _) = float.integer_decode();
    Fraction { numerator: mantissa.into(), denominator: BigUint::ONE << exponent.unsigned_abs() }
}
