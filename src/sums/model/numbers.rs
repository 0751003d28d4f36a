//! The number types that sums run on: machine words where they fit, else big numbers.

use crate::{Meter, Result};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};
use std::cmp::Ordering;

/// A weight, a value, or a sum of them. `Request` chooses a type that cannot overflow.
pub trait Sum:
    Integer + Signed + ToPrimitive + Clone + From<i64> + Into<BigInt> + Send + Sync + 'static
{
    /// From a number known to fit.
    fn narrow(number: &BigInt) -> Self;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;

    /// The words of work, or of memory, that one operation takes.
    fn cost(&self) -> u64;

    /// Compares two products, which need not fit the type.
    fn compare_products(left: [&Self; 2], right: [&Self; 2]) -> Ordering {
        let product = |[a, b]: [&Self; 2]| a.clone().into() * b.clone().into();
        product(left).cmp(&product(right))
    }

    #[inline(always)]
    fn times(&self, count: usize) -> Self {
        self.clone() * Self::from(count as i64)
    }

    #[inline(always)]
    fn negated(&self) -> Self {
        -self.clone()
    }

    /// How many times this weight fits in `room`, up to `most`. Neither is negative.
    #[inline]
    fn fits_in(&self, room: &Self, most: usize) -> usize {
        if self.times(most) <= *room {
            return most;
        }
        room.div_floor(self).to_usize().unwrap_or(most)
    }

    /// For a forecast.
    fn roughly(&self) -> f64 {
        self.to_f64().unwrap_or(f64::INFINITY)
    }
}

macro_rules! arithmetic {
    () => {
        #[inline(always)]
        fn plus(&self, other: &Self) -> Self {
            self + other
        }

        #[inline(always)]
        fn minus(&self, other: &Self) -> Self {
            self - other
        }
    };
}

impl Sum for i64 {
    arithmetic!();

    fn narrow(number: &BigInt) -> Self {
        number.to_i64().expect("the type was chosen to fit")
    }

    #[inline(always)]
    fn cost(&self) -> u64 {
        1
    }

    #[inline(always)]
    fn compare_products(left: [&Self; 2], right: [&Self; 2]) -> Ordering {
        let product = |[a, b]: [&Self; 2]| i128::from(*a) * i128::from(*b);
        product(left).cmp(&product(right))
    }
}

impl Sum for i128 {
    arithmetic!();

    fn narrow(number: &BigInt) -> Self {
        number.to_i128().expect("the type was chosen to fit")
    }

    #[inline(always)]
    fn cost(&self) -> u64 {
        2
    }
}

impl Sum for BigInt {
    arithmetic!();

    fn narrow(number: &BigInt) -> Self {
        number.clone()
    }

    #[inline(always)]
    fn cost(&self) -> u64 {
        self.bits() / 64 + 16
    }
}

/// The distance from the least sum to the greatest.
pub fn reach(weights: &[BigInt], meter: &mut Meter) -> Result<BigUint> {
    let mut reach = BigUint::ZERO;
    for weight in weights {
        meter.weigh(&reach)?;
        reach += weight.magnitude();
    }
    Ok(reach)
}

/// Their greatest common divisor, which is 0 if they all are.
pub fn common_factor<S: Sum>(numbers: impl Iterator<Item = S>, meter: &mut Meter) -> Result<S> {
    let mut factor = S::zero();
    for number in numbers {
        meter.charge(4 + number.cost().saturating_pow(2).min(1 << 16))?;
        factor = gcd(&number, &factor).abs();
        if factor.is_one() {
            break;
        }
    }
    Ok(factor)
}

/// One division first spares the binary method a long number.
pub fn gcd<T: Integer + Clone>(number: &T, small: &T) -> T {
    if small.is_zero() { number.clone() } else { small.gcd(&number.mod_floor(small)) }
}

/// Sorts in pieces that are short enough to wait for. `cost` is that of one comparison.
pub fn sort<T>(
    list: &mut [T],
    cost: u64,
    compare: &impl Fn(&T, &T) -> Ordering,
    meter: &mut Meter,
) -> Result<()> {
    const PIECE: usize = 1 << 14;

    if list.len() <= PIECE {
        meter.charge(list.len() as u64 * 8 * cost)?;
        list.sort_unstable_by(compare);
        return Ok(());
    }
    meter.charge(PIECE as u64 * 8 * cost)?;
    let (lower, _, upper) = list.select_nth_unstable_by(list.len() / 2, compare);
    sort(lower, cost, compare, meter)?;
    sort(upper, cost, compare, meter)
}
