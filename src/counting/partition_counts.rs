//! Counts of integer partitions with a bound on the largest part and a window on their number.
//!
//! The partitions that fit a box of `largest` by `most` parts have the Gaussian binomial
//! coefficient as their series, and shrinking the box by a row or a column is one rescaling. The
//! window is the difference of two such boxes.

use super::{Series, check_table};
use crate::{Meter, Result};
use num_bigint::BigUint;

/// The partitions into `most` parts at most.
struct Boxed {
    most: u64,
    series: Series,
}

pub(crate) struct PartitionCounts {
    rest: u64,
    largest: u64,
    allowed: Boxed,
    /// Those with too few parts, if there is a lower bound.
    too_few: Option<Boxed>,
}

impl Boxed {
    fn new(rest: u64, largest: u64, most: u64, meter: &mut Meter) -> Result<Self> {
        let (short, long) = (largest.min(most).min(rest), largest.max(most));
        // Euler's recurrence reads about two terms for each unit of the square root.
        check_table(rest, if short == rest { 2 * rest.isqrt() } else { short })?;
        let mut series = Series::one(if short == 0 && rest > 0 { 0 } else { rest }, meter)?;
        if short == rest {
            fill_unbounded(&mut series.0, meter)?;
        } else {
            (1..=short).try_for_each(|row| series.scale(long.saturating_add(row), row, meter))?;
        }
        Ok(Self { most, series })
    }

    fn at(&self, total: u64) -> &BigUint {
        self.series.0.get(total as usize).unwrap_or(&BigUint::ZERO)
    }

    /// What `at(rest)` would be with `largest` lowered by one.
    fn below(&self, rest: u64, largest: u64, meter: &mut Meter) -> Result<BigUint> {
        let mut strided = |top: u64| {
            let mut totals = (0..=top).rev().step_by(largest.saturating_add(self.most) as usize);
            totals.try_fold(BigUint::ZERO, |sum, total| {
                meter.weigh(&sum).map(|()| sum + self.at(total))
            })
        };
        Ok(strided(rest)? - strided(rest - largest)?)
    }
}

/// The partition numbers, by Euler's pentagonal number theorem.
fn fill_unbounded(counts: &mut [BigUint], meter: &mut Meter) -> Result<()> {
    for total in 1..counts.len() {
        let mut sums = [BigUint::ZERO, BigUint::ZERO];
        let offsets =
            (1..).flat_map(|k: usize| [(k, k * (3 * k - 1) / 2), (k, k * (3 * k + 1) / 2)]);
        for (k, offset) in offsets.take_while(|&(_, offset)| offset <= total) {
            meter.weigh(&counts[total - offset])?;
            sums[k % 2] += &counts[total - offset];
        }
        let [even, odd] = sums;
        counts[total] = odd - even;
    }
    Ok(())
}

impl PartitionCounts {
    /// For the partitions of `rest` into `low..=high` parts, none above `largest`.
    pub fn new(
        rest: u64,
        largest: u64,
        (low, high): (u64, u64),
        meter: &mut Meter,
    ) -> Result<Self> {
        let allowed = Boxed::new(rest, largest, high, meter)?;
        let too_few =
            low.checked_sub(1).map(|most| Boxed::new(rest, largest, most, meter)).transpose()?;
        Ok(Self { rest, largest, allowed, too_few })
    }

    pub fn copy(&self, meter: &mut Meter) -> Result<Self> {
        let mut copy =
            |boxed: &Boxed| Ok(Boxed { series: Series::copy(&boxed.series.0, meter)?, ..*boxed });
        Ok(Self {
            allowed: copy(&self.allowed)?,
            too_few: self.too_few.as_ref().map(copy).transpose()?,
            ..*self
        })
    }

    /// Counted afresh with another bound on the parts.
    pub fn with_largest(&self, largest: u64, meter: &mut Meter) -> Result<Self> {
        let low = self.too_few.as_ref().map_or(0, |boxed| boxed.most + 1);
        Self::new(self.rest, largest, (low, self.allowed.most), meter)
    }

    pub fn rest(&self) -> u64 {
        self.rest
    }

    pub fn largest(&self) -> u64 {
        self.largest
    }

    pub fn total(&self) -> BigUint {
        self.allowed.at(self.rest)
            - self.too_few.as_ref().map_or(&BigUint::ZERO, |boxed| boxed.at(self.rest))
    }

    /// How many have no part as large as `largest`.
    pub fn below_largest(&self, meter: &mut Meter) -> Result<BigUint> {
        let mut below = |boxed: &Boxed| boxed.below(self.rest, self.largest, meter);
        Ok(below(&self.allowed)?
            - self.too_few.as_ref().map(below).transpose()?.unwrap_or_default())
    }

    /// Whether parts are so few, and so far apart, that counting afresh beats lowering by ones.
    pub fn is_worth_searching(&self) -> bool {
        self.allowed.most.saturating_pow(2).saturating_mul(64) < self.largest
    }

    pub fn lower_to(&mut self, largest: u64, meter: &mut Meter) -> Result<()> {
        if self.largest - largest > self.allowed.most {
            *self = self.with_largest(largest, meter)?;
        }
        for old in (largest + 1..=self.largest).rev() {
            self.boxes().try_for_each(|boxed| boxed.series.scale(old, old + boxed.most, meter))?;
        }
        self.largest = largest;
        Ok(())
    }

    /// Goes on to what follows one part of size `largest`.
    pub fn take_largest(&mut self, meter: &mut Meter) -> Result<()> {
        self.rest -= self.largest;
        self.too_few.take_if(|boxed| boxed.most == 0);
        let (rest, largest) = (self.rest, self.largest);
        for boxed in self.boxes() {
            boxed.series.0.truncate(rest as usize + 1);
            boxed.series.scale(boxed.most, boxed.most + largest, meter)?;
            boxed.most -= 1;
        }
        // A bound above the rest shows in no coefficient that is kept.
        self.largest = largest.min(rest);
        Ok(())
    }

    fn boxes(&mut self) -> impl Iterator<Item = &mut Boxed> {
        std::iter::once(&mut self.allowed).chain(&mut self.too_few)
    }
}
