//! The decimal that a Float stands for.
//!
//! One that was typed is the decimal that it prints. One that was computed is the decimal that it
//! just misses: by no more than arithmetic explains, and by less than chance would.

use super::decimal::{Decimal, PERHAPS_TYPED, SURELY_TYPED};
use num_bigint::BigUint;
use num_traits::{Float, ToPrimitive};
use std::ops::RangeInclusive;

/// The relative error of one operation, at most.
pub const ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// Up to here, a Float holds every Integer exactly.
pub const LARGEST_WHOLE: f64 = (1u64 << 53) as f64;

/// The digits that a computed Float is read to, at most. The others hold its error.
const COMPUTED: u32 = 14;

/// A price times a rate has so many decimals at most.
pub const MONEY_DECIMALS: i32 = 6;

/// Below this, the computed digits reach down to the cents.
const LARGEST_MONEY: f64 = 1e12;

/// The error in a difference of two balances of up to ten million, with room to spare.
pub const BALANCE_ERROR: f64 = 4e-9;

/// The roundings that a product gathers, and a sum of a hundred amounts.
const PRODUCT_ROUNDINGS: f64 = 4.0;
const SUM_ROUNDINGS: f64 = 64.0;

/// The relative error of a difference that has been multiplied since, which hides its low bits.
const HIDDEN_ERROR: f64 = 5e-12;

/// A miss by more than this share of a decimal's last place, or of a cent, may be chance. It leaves
/// about one random Float in 2,000 misread.
const BEYOND_CHANCE: f64 = 1.0 / 8192.0;

/// A number with so many decimals shows that its list is finer than cents, and was not measured.
const TELLING_DECIMALS: RangeInclusive<i32> = 3..=8;

/// A Float weight or value, as it was read.
pub struct Reading {
    pub float: f64,
    pub decimal: Decimal,
    /// How far the Float lies from the decimal, beyond one rounding.
    pub drift: f64,
    /// How far the decimal may lie from the number that was meant, as it does for `1 / 3.0`.
    pub doubt: f64,
}

impl Reading {
    pub fn of(float: f64) -> Self {
        let printed = Decimal::printed(float);
        let is_whole = float.fract() == 0.0 && float.abs() <= LARGEST_WHOLE;
        if printed.is_surely_typed() || is_whole {
            return Self::typed(printed, float);
        }
        if let Some(short) = short_decimal(float, &printed) {
            return Self::computed(short, float);
        }
        if printed.length() <= PERHAPS_TYPED {
            return Self::typed(printed, float);
        }
        let mut reading = Self::computed(long_decimal(float).unwrap_or(printed), float);
        if reading.decimal.length() > SURELY_TYPED {
            reading.doubt = reading.drift + 2.0 * PRODUCT_ROUNDINGS * ROUNDOFF * float.abs();
        }
        reading
    }

    pub fn zero(float: f64) -> Self {
        Self::computed(Decimal::printed(0.0), float)
    }

    fn typed(decimal: Decimal, float: f64) -> Self {
        // Below the normal Floats, a rounding is no longer relative.
        let drift = if float.is_subnormal() { f64::from_bits(1) } else { 0.0 };
        Self { float, decimal, drift, doubt: 0.0 }
    }

    fn computed(decimal: Decimal, float: f64) -> Self {
        let mut reading = Self::typed(decimal, float);
        reading.drift += reading.decimal.distance(float);
        reading
    }
}

/// The decimals that a list needs. One Float can't say whether it was typed, but its neighbours can.
#[derive(Default)]
pub struct Precision {
    /// The most among the numbers that keep their printed digits.
    kept: Option<i32>,
    /// The most among those of them that are in no doubt.
    certain: Option<i32>,
}

impl Precision {
    pub fn note_exact(&mut self, denominator: &BigUint) {
        let Some(denominator) = denominator.to_u32() else { return };
        let suffice = |&decimals: &i32| 10u32.pow(decimals as u32) % denominator == 0;
        if let Some(decimals) = (0..=*TELLING_DECIMALS.end()).find(suffice) {
            self.note(decimals, true);
        }
    }

    pub fn note_float(&mut self, reading: &Reading) {
        if reading.drift == 0.0 {
            self.note(-reading.decimal.exponent, reading.doubt == 0.0);
        }
    }

    fn note(&mut self, decimals: i32, is_certain: bool) {
        let decimals = TELLING_DECIMALS.contains(&decimals).then_some(decimals);
        self.kept = self.kept.max(decimals);
        self.certain = self.certain.max(decimals.filter(|_| is_certain));
    }

    /// A Float with no more decimals than the list needs is as typed, if a Float of its size can
    /// hold that many. Only a certain neighbour ends a doubt, or thirds of a billion would vouch for
    /// each other.
    pub fn settle(&self, reading: Reading) -> Reading {
        let needed = match (reading.drift > 0.0, reading.doubt > 0.0) {
            (true, _) => self.kept,
            (false, true) => self.certain,
            (false, false) => None,
        };
        let can_hold = |&decimals: &i32| spacing(reading.float) <= 10f64.powi(-decimals);
        let Some(needed) = needed.filter(can_hold) else { return reading };
        let printed = Decimal::printed(reading.float);
        if -printed.exponent <= needed { Reading::typed(printed, reading.float) } else { reading }
    }
}

/// The unit in the last place, or 0 below the normal Floats.
pub fn spacing(float: f64) -> f64 {
    let (_, exponent, _) = float.integer_decode();
    f64::from(exponent).exp2()
}

/// The value of the lowest bit that is set. A subtraction leaves those below its operands' all 0.
pub fn lowest_bit(float: f64) -> f64 {
    let (mantissa, exponent, _) = float.integer_decode();
    (f64::from(exponent) + f64::from(mantissa.trailing_zeros())).exp2()
}

/// Whether it could be all that is left of amounts that cancel, as in `0.1 + 0.2 - 0.3`. So could
/// any tiny power of two, so the rest of the list must tell.
pub fn may_be_zero(float: f64) -> bool {
    let is_tiny = float != 0.0 && float.abs() <= BALANCE_ERROR;
    is_tiny
        && float.abs() <= SUM_ROUNDINGS * lowest_bit(float)
        && !Decimal::printed(float).is_surely_typed()
}

/// A much shorter decimal than the printed one, if rounding explains the miss and chance does not.
fn short_decimal(float: f64, printed: &Decimal) -> Option<Decimal> {
    let hidden = if printed.length() > PERHAPS_TYPED { HIDDEN_ERROR * float.abs() } else { 0.0 };
    let error = (SUM_ROUNDINGS * lowest_bit(float)).max(hidden).min(BEYOND_CHANCE / 100.0);
    // Decimals that end at this place lie too far apart for two to be within the error.
    let place = (2.0 * error).log10().ceil() as i32;
    let significant = printed.exponent + printed.length() as i32 - place;
    let short = Decimal::rounded(float, significant.clamp(1, COMPUTED as i32) as u32);
    let chance = BEYOND_CHANCE * short.last_place();
    (short.distance(float) <= error.min(chance)).then_some(short)
}

/// For a Float that is too long to have been typed: its computed digits, if the rest are an error.
fn long_decimal(float: f64) -> Option<Decimal> {
    let long = Decimal::rounded(float, COMPUTED);
    let is_money = long.exponent >= -MONEY_DECIMALS && float.abs() < LARGEST_MONEY;
    let roundings = if is_money { SUM_ROUNDINGS } else { PRODUCT_ROUNDINGS };
    (long.distance(float) / float.abs() <= roundings * ROUNDOFF).then_some(long)
}
