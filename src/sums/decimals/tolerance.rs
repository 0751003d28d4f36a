//! The totals that an end of `sum:` stands for.
//!
//! A Float has the error that adding up the weights could have left. Where Floats can tell the
//! possible totals apart, it stands for the nearest within that error, and elsewhere for all of
//! them. Every fraction here is in units of one over the weights' denominator.

use super::decimal::{Decimal, PERHAPS_TYPED};
use super::floats::{BALANCE_ERROR, LARGEST_WHOLE, MONEY_DECIMALS, ROUNDOFF, lowest_bit, spacing};
use super::fractions::Fraction;
use super::scaled::{Errors, Number, Scaled};
use crate::sums::model::{Sum, Window, common_factor};
use crate::{Bounds, Meter, Result};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// The roundings that a total may have had besides those of adding up the weights.
const SPARE_ROUNDINGS: f64 = 8.0;

/// Roundings cancel, so those of k additions stay within this many times the root of k.
const DEVIATIONS: f64 = 8.0;

/// What `sum:` asks for. An end that is `None` is open.
pub struct Wanted {
    pub low: Option<Number>,
    pub high: Option<Number>,
    pub excludes_high: bool,
    /// Whether it is one total, and no Range.
    pub is_single: bool,
}

impl Wanted {
    /// The numerators of the wanted sums.
    pub fn bounds(&self, weights: &Scaled, meter: &mut Meter) -> Result<Bounds> {
        let mut stands_for = |end: &Option<Number>| {
            end.as_ref().map(|end| self.totals_at(end, weights, meter)).transpose()
        };
        let low = stands_for(&self.low)?;
        let high = if self.is_single { low.clone() } else { stands_for(&self.high)? };
        Ok(Bounds {
            low: low.map(|end| end.low.ceil()),
            high: high
                .map(|end| if self.excludes_high { end.low.ceil() - 1 } else { end.high.floor() }),
        })
    }

    fn totals_at(
        &self,
        end: &Number,
        weights: &Scaled,
        meter: &mut Meter,
    ) -> Result<Window<Fraction>> {
        match end {
            Number::Exact(number) if weights.doubt.total == 0.0 => Ok(only(scale(number, weights))),
            Number::Exact(number) => {
                let total = Total::new(number, weights, meter)?;
                Ok(total.give_or_take(&total.share_of(&weights.doubt)))
            }
            Number::Float(float) => self.totals_at_float(*float, weights, meter),
        }
    }

    fn totals_at_float(
        &self,
        float: f64,
        weights: &Scaled,
        meter: &mut Meter,
    ) -> Result<Window<Fraction>> {
        let printed = Decimal::printed(float);
        let total = Total::new(&printed.fraction(), weights, meter)?;
        let unit = common_factor(weights.numerators.iter().cloned(), meter)?.max(BigInt::one());
        if printed.is_surely_typed() && total.is_exact(float, &unit) {
            return Ok(only(total.value));
        }
        let mut error = total.error_of_adding();
        if !total.is_told_apart(&printed, &unit) {
            return Ok(total.give_or_take(&error));
        }
        let is_money = &unit * 10u32.pow(MONEY_DECIMALS as u32) >= denominator(weights);
        if is_money && !printed.is_surely_typed() {
            error = error.plus(&scale(&Fraction::binary(self.balance_error(float)), weights));
        }
        Ok(only(total.nearest_multiple(&unit, &error)))
    }

    /// An end of a Range may miss a total on purpose, as in `..limit - 1e-9`. A difference of
    /// balances is told from that by its low bits, which are all 0.
    fn balance_error(&self, float: f64) -> f64 {
        if self.is_single { BALANCE_ERROR } else { BALANCE_ERROR.min(4.0 * lowest_bit(float)) }
    }
}

fn denominator(weights: &Scaled) -> BigInt {
    weights.denominator.clone().into()
}

fn scale(number: &Fraction, weights: &Scaled) -> Fraction {
    number.times(&Fraction::whole(denominator(weights)))
}

fn only(total: Fraction) -> Window<Fraction> {
    Window { low: total.clone(), high: total }
}

/// One end of `sum:`, beside the weights.
struct Total<'a> {
    value: Fraction,
    /// A bound on the sum of the magnitudes in a subset with this total.
    magnitudes: Fraction,
    weights: &'a Scaled,
}

impl<'a> Total<'a> {
    fn new(number: &Fraction, weights: &'a Scaled, meter: &mut Meter) -> Result<Self> {
        let (mut negative, mut positive) = (BigInt::ZERO, BigInt::ZERO);
        for weight in &weights.numerators {
            meter.charge(weight.cost())?;
            if weight.is_negative() {
                negative -= weight;
            } else {
                positive += weight;
            }
        }
        let value = scale(number, weights);
        let magnitudes = value.abs().plus(&Fraction::whole(negative.min(positive) * 2));
        Ok(Self { value, magnitudes, weights })
    }

    /// How much of the weights' errors one subset with this total can have, with room to spare.
    fn share_of(&self, errors: &Errors) -> Fraction {
        let all = scale(&Fraction::binary(errors.total), self.weights);
        all.min(Fraction::binary(2.0 * errors.rate).times(&self.magnitudes))
    }

    /// How far so many roundings, and the weights' drift, can take a sum of the Floats.
    fn error_after(&self, roundings: f64) -> Fraction {
        let rounded = Fraction::binary(roundings * ROUNDOFF).times(&self.magnitudes);
        rounded.plus(&self.share_of(&self.weights.drift))
    }

    fn error_of_adding(&self) -> Fraction {
        self.error_after(self.weights.numerators.len() as f64 + SPARE_ROUNDINGS)
    }

    /// Whether a typed total is what it prints, however large the other weights are: they are all
    /// typed too, it is a possible total, and the next Float is no more than a `unit` away.
    fn is_exact(&self, float: f64, unit: &BigInt) -> bool {
        let are_typed = self.weights.drift.total == 0.0 && self.weights.doubt.total == 0.0;
        let spacing = scale(&Fraction::binary(spacing(float)), self.weights);
        are_typed && self.is_possible(unit) && !spacing.exceeds(&Fraction::whole(unit.clone()))
    }

    fn is_possible(&self, unit: &BigInt) -> bool {
        self.value.minus(&self.nearest(unit)).numerator.is_zero()
    }

    /// Whether a Float tells this total from the next possible one, which is a `unit` away.
    fn is_told_apart(&self, printed: &Decimal, unit: &BigInt) -> bool {
        let are_whole = self.weights.denominator.is_one() && self.weights.drift.total == 0.0;
        let add_exactly = are_whole && Fraction::binary(LARGEST_WHOLE).exceeds(&self.magnitudes);
        if add_exactly || !self.weights.has_floats {
            return true;
        }
        // A sum that is off hardly ever lands on another possible total, to the last bit.
        let roundings = if self.is_possible(unit) && printed.length() <= PERHAPS_TYPED {
            SPARE_ROUNDINGS / 2.0
        } else {
            let additions = self.weights.numerators.len() as f64 - 1.0;
            // The weights and the total were each rounded once, too.
            additions.min(DEVIATIONS * additions.sqrt()) + 2.0
        };
        Fraction::whole(unit.clone())
            .exceeds(&self.error_after(roundings).times(&Fraction::whole(2)))
    }

    fn nearest(&self, unit: &BigInt) -> Fraction {
        let doubled = self.value.times(&Fraction::whole(2)).floor();
        Fraction::whole((doubled + unit).div_floor(&(unit * 2)) * unit)
    }

    /// The nearest multiple of the unit, if the error can explain the distance.
    fn nearest_multiple(&self, unit: &BigInt, error: &Fraction) -> Fraction {
        let nearest = self.nearest(unit);
        if nearest.minus(&self.value).abs().exceeds(error) { self.value.clone() } else { nearest }
    }

    fn give_or_take(&self, error: &Fraction) -> Window<Fraction> {
        Window { low: self.value.minus(error), high: self.value.plus(error) }
    }
}
