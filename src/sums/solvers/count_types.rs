//! The numbers that count subsets in a table, and how long they can get.

use crate::Word;
use crate::numbers::Natural;
use crate::sums::model::{Steps, Sum};
use num_bigint::BigUint;
use std::ops::{AddAssign, SubAssign};

/// A count. Arithmetic on a fixed width wraps, which leaves right any result that fits.
pub trait Count:
    Clone
    + PartialEq
    + Into<BigUint>
    + for<'a> AddAssign<&'a Self>
    + for<'a> SubAssign<&'a Self>
    + 'static
{
    const ZERO: Self;

    fn from_big(number: &BigUint) -> Self;
    fn product(&self, other: &Self) -> Self;

    /// The work of an addition, if counts have up to this many words.
    fn cost(words: usize) -> u64;
}

/// `N` words, least significant first.
#[derive(Clone, Copy, PartialEq)]
pub struct Fixed<const N: usize>([Word; N]);

impl<const N: usize> From<Fixed<N>> for BigUint {
    fn from(count: Fixed<N>) -> Self {
        Self::read(&count.0)
    }
}

impl<const N: usize> AddAssign<&Self> for Fixed<N> {
    #[inline(always)]
    fn add_assign(&mut self, other: &Self) {
        let mut carry = 0;
        for (word, &term) in self.0.iter_mut().zip(&other.0) {
            carry += u128::from(*word) + u128::from(term);
            *word = carry as Word;
            carry >>= 64;
        }
    }
}

impl<const N: usize> SubAssign<&Self> for Fixed<N> {
    #[inline(always)]
    fn sub_assign(&mut self, other: &Self) {
        let mut carry = 1;
        for (word, &term) in self.0.iter_mut().zip(&other.0) {
            carry += u128::from(*word) + u128::from(!term);
            *word = carry as Word;
            carry >>= 64;
        }
    }
}

impl<const N: usize> Count for Fixed<N> {
    const ZERO: Self = Self([0; N]);

    fn from_big(number: &BigUint) -> Self {
        let mut words = [0; N];
        number.write(&mut words);
        Self(words)
    }

    #[inline(always)]
    fn product(&self, other: &Self) -> Self {
        let mut words = [0; N];
        for (shift, &factor) in other.0.iter().enumerate().filter(|&(_, &it)| N == 1 || it != 0) {
            let mut carry = 0;
            for (word, &own) in words[shift..].iter_mut().zip(&self.0) {
                carry += u128::from(*word) + u128::from(own) * u128::from(factor);
                *word = carry as Word;
                carry >>= 64;
            }
        }
        Self(words)
    }

    fn cost(_: usize) -> u64 {
        N as u64
    }
}

impl Count for BigUint {
    const ZERO: Self = BigUint::ZERO;

    fn from_big(number: &BigUint) -> Self {
        number.clone()
    }

    fn product(&self, other: &Self) -> Self {
        self * other
    }

    fn cost(words: usize) -> u64 {
        words as u64 + 16
    }
}

/// Evaluates `$body` with `$count` as the narrowest type for counts of so many words.
macro_rules! with_count_type {
    ($words:expr, $count:ident => $body:expr) => {
        match $words {
            1 => with_count_type!(@ $count = $crate::sums::solvers::count_types::Fixed<1>, $body),
            2 => with_count_type!(@ $count = $crate::sums::solvers::count_types::Fixed<2>, $body),
            3..=6 => with_count_type!(@ $count = $crate::sums::solvers::count_types::Fixed<6>, $body),
            _ => with_count_type!(@ $count = num_bigint::BigUint, $body),
        }
    };
    (@ $count:ident = $type:ty, $body:expr) => {{
        type $count = $type;
        $body
    }};
}

pub(crate) use with_count_type;

/// How many words hold the number of matches.
pub fn words<S: Sum>(steps: &Steps<S>) -> usize {
    let n = steps.len();
    if n < 64 {
        return 1;
    }
    let mut bits = (n as f64).min(subsets_log2(n, steps.most_picks)).min(chernoff_log2(steps));
    if steps.distinct {
        bits = bits.min(steps.list.iter().map(|step| (step.copies as f64 + 1.0).log2()).sum());
    }
    // The margin covers any error of rounding.
    (bits * 1.000_001 + 1.0) as usize / 64 + 1
}

/// The logarithm of how many subsets of `n` elements have `most` at most.
pub fn subsets_log2(n: usize, most: usize) -> f64 {
    if 2 * most >= n {
        return n as f64;
    }
    let (mut largest, mut all_over_largest) = (0.0, 1.0);
    for size in 1..=most {
        let growth = (n + 1 - size) as f64 / size as f64;
        largest += growth.log2();
        all_over_largest = all_over_largest / growth + 1.0;
    }
    largest + f64::log2(all_over_largest)
}

/// Chernoff's bound: for any x up to 1, no more subsets stay within a total than the product of
/// all (1 + x**length), over x**total.
fn chernoff_log2<S: Sum>(steps: &Steps<S>) -> f64 {
    let total = steps.goal.totals.high.roughly().max(1.0);
    let bound = |exponent: f64| {
        let factor = |length: &S| (1.0 + (-exponent * (length.roughly() / total)).exp2()).log2();
        let terms = steps.list.iter().map(|step| step.copies as f64 * factor(&step.length));
        exponent + terms.sum::<f64>()
    };
    let mut least = f64::INFINITY;
    // The bound is convex in the exponent.
    for exponent in (3..32).map(|power| f64::from(power).exp2()).filter(|_| total.is_finite()) {
        let bits = bound(exponent);
        if bits >= least {
            break;
        }
        least = bits;
    }
    least
}
