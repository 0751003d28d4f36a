//! A question in its lowest terms, with what the weights' order alone says about it.

use super::words::{Number, Window, gcd};
use crate::{Bounds, Meter, Result, memory};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::ops::RangeInclusive;

/// The subsets of some weights whose sums and sizes lie within bounds.
pub struct Problem {
    /// With their common factor divided out.
    pub(crate) weights: Vec<BigInt>,
    /// The wanted sums, cut down to the possible ones.
    pub(crate) wanted: Window<BigInt>,
    /// The least and the greatest sum of all.
    pub(super) possible: Window<BigInt>,
    /// The allowed sizes, cut down to those whose sums span a wanted one.
    pub(crate) sizes: RangeInclusive<usize>,
    /// Whether the sizes rule out anything that the sums don't.
    pub(super) sized: bool,
    /// The positions, lightest first.
    pub(super) order: Vec<usize>,
    /// The sum of the `k` lightest, for each `k`.
    lightest: Vec<BigInt>,
    /// All the weights are congruent modulo this.
    stride: BigInt,
}

impl Problem {
    /// `None` if the bounds alone rule out every subset.
    pub fn new(
        weights: &[BigInt],
        sums: &Bounds,
        sizes: &Bounds,
        meter: &mut Meter,
    ) -> Result<Option<Self>> {
        let n = weights.len();
        let factor = common_factor(weights.iter().cloned(), meter)?.max(BigInt::one());
        let (mut reduced, mut order) = (memory::list(n)?, memory::list(n)?);
        for (position, weight) in weights.iter().enumerate() {
            meter.charge(weight.cost())?;
            reduced.push(if factor.is_one() { weight.clone() } else { weight / &factor });
            order.push(position);
        }
        let weights = reduced;
        sort(&mut order, &weights, meter)?;
        let mut lightest = memory::list(n + 1)?;
        lightest.push(BigInt::ZERO);
        for (k, &position) in order.iter().enumerate() {
            meter.charge(lightest[k].cost() + weights[position].cost())?;
            lightest.push(&lightest[k] + &weights[position]);
        }
        let low = lightest[order.partition_point(|&at| weights[at].is_negative())].clone();
        let possible = Window { high: &lightest[n] - &low, low };
        let sums = Bounds {
            low: sums.low.as_ref().map(|low| low.div_ceil(&factor)),
            high: sums.high.as_ref().map(|high| high.div_floor(&factor)),
        };
        let Some((low, high)) = sums.clamped(&possible.low, &possible.high) else {
            return Ok(None);
        };
        let wanted = Window { low: low.clone(), high: high.clone() };
        let stride = common_factor(weights.iter().map(|weight| weight - &weights[0]), meter)?;
        let whole =
            Self { weights, wanted, possible, sizes: 0..=n, sized: false, order, lightest, stride };
        whole.within(sizes, meter)
    }

    fn within(self, allowed: &Bounds, meter: &mut Meter) -> Result<Option<Self>> {
        let Some((low, high)) = allowed.within(0, self.len()) else { return Ok(None) };
        let (mut sizes, mut sized) = (None::<RangeInclusive<usize>>, false);
        for size in 0..=self.len() {
            meter.charge(4 * self.possible.high.cost())?;
            if !self.admits(size) {
                continue;
            }
            if (low..=high).contains(&(size as u64)) {
                sizes = Some(sizes.map_or(size, |sizes| *sizes.start())..=size);
            } else {
                sized = true;
            }
        }
        Ok(sizes.map(|sizes| Self { sizes, sized, ..self }))
    }

    pub(crate) fn len(&self) -> usize {
        self.weights.len()
    }

    pub(super) fn lightest(&self, size: usize) -> &BigInt {
        &self.lightest[size]
    }

    pub(super) fn heaviest(&self, size: usize) -> BigInt {
        &self.lightest[self.len()] - &self.lightest[self.len() - size]
    }

    /// Whether a match could have this size, going by the extremes and by the stride. Prices that
    /// all end in 99, for one, allow only every hundredth size.
    pub(super) fn admits(&self, size: usize) -> bool {
        let Window { low, high } = &self.wanted;
        let least = self.lightest(size);
        least <= high
            && self.heaviest(size) >= *low
            && (self.stride <= BigInt::one()
                || (least - low).mod_floor(&self.stride) + low <= *high)
    }

    /// The fewest elements of the lightest and of the heaviest subset with an allowed size.
    pub(super) fn extreme_sizes(&self) -> (usize, usize) {
        let below =
            |test: fn(&BigInt) -> bool| self.order.partition_point(|&at| test(&self.weights[at]));
        let clamp = |size: usize| size.clamp(*self.sizes.start(), *self.sizes.end());
        (
            clamp(below(BigInt::is_negative)),
            clamp(self.len() - below(|weight| !weight.is_positive())),
        )
    }

    /// The least and the greatest sum of the subsets with an allowed size.
    pub(super) fn spread(&self) -> Window<BigInt> {
        let (light, heavy) = self.extreme_sizes();
        Window { low: self.lightest(light).clone(), high: self.heaviest(heavy) }
    }

    /// Whether the lower and the upper end of the wanted sums rule out anything by themselves.
    pub(super) fn binding(&self) -> (bool, bool) {
        let spread = self.sized.then(|| self.spread());
        let all = spread.as_ref().unwrap_or(&self.possible);
        (self.wanted.low > all.low, self.wanted.high < all.high)
    }

    /// The positions by their weights' magnitudes: the two signs, merged.
    pub(super) fn by_magnitude(&self, meter: &mut Meter) -> Result<Vec<usize>> {
        let (weights, mut merged) = (&self.weights, memory::list(self.len())?);
        let (negative, others) =
            self.order.split_at(self.order.partition_point(|&at| weights[at].is_negative()));
        let mut negative = negative.iter().rev().peekable();
        for &at in others {
            meter.charge(4)?;
            merged.extend(std::iter::from_fn(|| {
                negative.next_if(|&&other| weights[other].magnitude() < weights[at].magnitude())
            }));
            merged.push(at);
        }
        merged.extend(negative);
        Ok(merged)
    }

    /// How many bits the distance between any two sums has.
    pub(super) fn sum_bits(&self) -> u64 {
        (&self.possible.high - &self.possible.low).bits()
    }

    pub(super) fn sum(&self, picks: &[usize], meter: &mut Meter) -> Result<BigInt> {
        picks.iter().try_fold(BigInt::ZERO, |sum, &at| {
            meter.charge(sum.cost()).map(|()| sum + &self.weights[at])
        })
    }

    /// The same weights and sizes, with other sums.
    pub(super) fn asking(&self, sums: Bounds, meter: &mut Meter) -> Result<Option<Self>> {
        Self::new(&self.weights, &sums, &Bounds::of(&self.sizes), meter)
    }
}

/// Their greatest common divisor, which is 0 if they all are.
pub(super) fn common_factor(
    numbers: impl Iterator<Item = BigInt>,
    meter: &mut Meter,
) -> Result<BigInt> {
    let mut factor = BigUint::ZERO;
    for number in numbers {
        meter.charge(number.cost().saturating_pow(2).min(1 << 16))?;
        factor =
            if factor.is_zero() { number.into_parts().1 } else { gcd(number.magnitude(), &factor) };
        if factor.is_one() {
            break;
        }
    }
    Ok(factor.into())
}

/// Sorts positions by their keys, in pieces that are short enough to wait for.
pub(super) fn sort(positions: &mut [usize], keys: &[BigInt], meter: &mut Meter) -> Result<()> {
    meter.charge(positions.len().min(1 << 14) as u64 * 16)?;
    if positions.len() <= 1 << 14 {
        positions.sort_unstable_by_key(|&at| &keys[at]);
        return Ok(());
    }
    let (lower, _, upper) =
        positions.select_nth_unstable_by_key(positions.len() / 2, |&at| &keys[at]);
    sort(lower, keys, meter)?;
    sort(upper, keys, meter)
}
