//! Weights or values over a common denominator, so that all else works on Integers.

use super::floats::{MONEY_DECIMALS, Precision, Reading, may_be_zero};
use super::fractions::Fraction;
use crate::counting::multiply;
use crate::sums::model::{Sum, gcd};
use crate::{Meter, Result, memory};
use num_bigint::{BigInt, BigUint};
use num_traits::{One, ToPrimitive, Zero};

/// The work of reading a Float, and again of making it a fraction.
const FLOAT_WORK: u64 = 128;

pub enum Number {
    Exact(Fraction),
    /// It is finite.
    Float(f64),
}

/// One kind of error, over all the Floats in a list.
#[derive(Default)]
pub(super) struct Errors {
    pub total: f64,
    /// The greatest, relative to its Float.
    pub rate: f64,
}

impl Errors {
    fn note(&mut self, error: f64, float: f64) {
        if error > 0.0 {
            self.total += error;
            self.rate = self.rate.max(error / float.abs());
        }
    }
}

/// Numbers as multiples of one over `denominator`.
#[derive(Default)]
pub struct Scaled {
    pub numerators: Vec<BigInt>,
    pub denominator: BigUint,
    pub(super) has_floats: bool,
    /// These two are as a [`Reading`] has them.
    pub(super) drift: Errors,
    pub(super) doubt: Errors,
}

impl Scaled {
    pub fn new(numbers: Vec<Number>, meter: &mut Meter) -> Result<Self> {
        let mut scaled = Self { denominator: BigUint::ONE, ..Self::default() };
        let mut fractions = memory::list(numbers.len())?;
        let (mut readings, mut leftovers) = (Vec::new(), Vec::new());
        let mut precision = Precision::default();
        for (position, number) in numbers.into_iter().enumerate() {
            let fraction = match number {
                Number::Exact(fraction) => {
                    precision.note_exact(&fraction.denominator);
                    fraction
                }
                Number::Float(float) if may_be_zero(float) => {
                    memory::push(&mut leftovers, (position, float))?;
                    Fraction::whole(0)
                }
                Number::Float(float) => {
                    meter.charge(FLOAT_WORK)?;
                    let reading = Reading::of(float);
                    precision.note_float(&reading);
                    memory::push(&mut readings, (position, reading))?;
                    Fraction::whole(0)
                }
            };
            scaled.admit(&fraction.denominator, meter)?;
            fractions.push(fraction);
        }
        for (position, reading) in readings {
            fractions[position] = scaled.note(precision.settle(reading), meter)?;
        }
        let are_zero = !leftovers.is_empty() && scaled.is_money(&fractions);
        let read = if are_zero { Reading::zero } else { Reading::of };
        for (position, float) in leftovers {
            fractions[position] = scaled.note(read(float), meter)?;
        }
        scaled.numerators = memory::list(fractions.len())?;
        for fraction in fractions {
            let numerator = scaled.numerator_of(fraction, meter)?;
            scaled.numerators.push(numerator);
        }
        Ok(scaled)
    }

    fn note(&mut self, reading: Reading, meter: &mut Meter) -> Result<Fraction> {
        meter.charge(FLOAT_WORK)?;
        self.has_floats = true;
        self.drift.note(reading.drift, reading.float);
        self.doubt.note(reading.doubt, reading.float);
        let fraction = reading.decimal.fraction();
        self.admit(&fraction.denominator, meter)?;
        Ok(fraction)
    }

    /// Whether the numbers so far have a few decimals, and are not all binary fractions.
    fn is_money(&self, fractions: &[Fraction]) -> bool {
        let divides = |it: u32| 10u32.pow(MONEY_DECIMALS as u32) % it == 0;
        let is_binary = |it: &Fraction| {
            ((it.numerator.magnitude() << MONEY_DECIMALS) % &it.denominator).is_zero()
        };
        self.denominator.to_u32().is_some_and(divides) && !fractions.iter().all(is_binary)
    }

    /// Makes the common denominator a multiple of this one.
    fn admit(&mut self, denominator: &BigUint, meter: &mut Meter) -> Result<()> {
        meter.charge(4)?;
        if !denominator.is_one() {
            meter.weigh(&self.denominator)?;
            let missing = denominator / gcd(&self.denominator, denominator);
            self.denominator = multiply(&self.denominator, &missing, meter)?;
        }
        Ok(())
    }

    fn numerator_of(&self, fraction: Fraction, meter: &mut Meter) -> Result<BigInt> {
        let Fraction { numerator, denominator } = fraction;
        meter.charge(numerator.cost() / 4)?;
        if denominator == self.denominator {
            return Ok(numerator);
        }
        let magnitude = multiply(numerator.magnitude(), &(&self.denominator / denominator), meter)?;
        Ok(BigInt::from_biguint(numerator.sign(), magnitude))
    }
}
