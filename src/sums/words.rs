//! The number types that the sum queries run on: machine words where they fit, else big numbers.

use crate::{Meter, Result};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{CheckedAdd, CheckedMul, One, ToPrimitive, Zero};

/// An inclusive range of sums.
pub struct Window<S> {
    pub low: S,
    pub high: S,
}

impl<S: Ord> Window<S> {
    #[inline]
    pub fn holds(&self, sum: &S) -> bool {
        self.low <= *sum && *sum <= self.high
    }
}

impl Window<BigInt> {
    pub fn narrow<S: Sum>(&self) -> Window<S> {
        Window { low: S::narrow(&self.low), high: S::narrow(&self.high) }
    }
}

/// The distance from the least sum to the greatest.
pub fn reach(weights: &[BigInt], meter: &mut Meter) -> Result<BigUint> {
    weights.iter().try_fold(BigUint::ZERO, |reach, weight| {
        meter.weigh(&reach).map(|()| reach + weight.magnitude())
    })
}

/// `small` is not zero. One division first spares the binary method a long number.
pub fn gcd(number: &BigUint, small: &BigUint) -> BigUint {
    small.gcd(&(number % small))
}

pub trait Number: Clone + Ord + Zero + One {
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    /// The words of work, or of memory, that one operation takes.
    fn cost(&self) -> u64;
}

/// A sum of weights.
pub trait Sum: Number + From<i64> + Send + 'static {
    /// From a number known to fit.
    fn narrow(number: &BigInt) -> Self;
}

/// A count of subsets of one half, or a mask over it.
pub trait Bits: Number + CheckedAdd + CheckedMul + Into<BigUint> {
    fn with_bit(&self, bit: usize) -> Self;
    fn ones(&self) -> i64;
    /// The highest bit in which two masks differ.
    fn top_difference(&self, other: &Self) -> Option<usize>;
}

macro_rules! number {
    ($($type:ty: $cost:expr),*) => {$(
        impl Number for $type {
            #[inline(always)]
            fn plus(&self, other: &Self) -> Self {
                self + other
            }

            #[inline(always)]
            fn minus(&self, other: &Self) -> Self {
                self - other
            }

            #[inline(always)]
            fn cost(&self) -> u64 {
                $cost(self)
            }
        }
    )*};
}

number!(
    i64: |_| 1, i128: |_| 2, u64: |_| 1, u128: |_| 2,
    BigInt: |number: &BigInt| number.bits() / 64 + 8,
    BigUint: |number: &BigUint| number.bits() / 64 + 8
);

impl Sum for i64 {
    fn narrow(number: &BigInt) -> Self {
        number.to_i64().expect("the type was chosen to fit")
    }
}

impl Sum for i128 {
    fn narrow(number: &BigInt) -> Self {
        number.to_i128().expect("the type was chosen to fit")
    }
}

impl Sum for BigInt {
    fn narrow(number: &BigInt) -> Self {
        number.clone()
    }
}

macro_rules! word_bits {
    ($($type:ty),*) => {$(
        impl Bits for $type {
            #[inline(always)]
            fn with_bit(&self, bit: usize) -> Self {
                self | 1 << bit
            }

            #[inline(always)]
            fn ones(&self) -> i64 {
                self.count_ones().into()
            }

            fn top_difference(&self, other: &Self) -> Option<usize> {
                (self ^ other).checked_ilog2().map(|bit| bit as usize)
            }
        }
    )*};
}

word_bits!(u64, u128);

impl Bits for BigUint {
    fn with_bit(&self, bit: usize) -> Self {
        let mut mask = self.clone();
        mask.set_bit(bit as u64, true);
        mask
    }

    fn ones(&self) -> i64 {
        self.count_ones() as i64
    }

    fn top_difference(&self, other: &Self) -> Option<usize> {
        ((self ^ other).bits() as usize).checked_sub(1)
    }
}
