//! The `size:` or `parts:` that a caller allows.

use crate::numbers::saturate;
use num_bigint::{BigInt, BigUint};

/// An inclusive range of Integers, either end open.
#[derive(Clone, Debug, Default)]
pub struct Bounds {
    pub low: Option<BigInt>,
    pub high: Option<BigInt>,
}

impl Bounds {
    #[cfg(test)]
    pub(crate) fn of(counts: &std::ops::RangeInclusive<usize>) -> Self {
        Self { low: Some((*counts.start()).into()), high: Some((*counts.end()).into()) }
    }

    /// These bounds, with nothing below `least`.
    pub fn at_least(self, least: u64) -> Self {
        Self { low: self.low.max(Some(least.into())), ..self }
    }

    /// The allowed counts within `least..=most`, or `None` if there are none. Counts past a word
    /// saturate: no item that long can be built.
    pub(crate) fn within(&self, least: u64, most: impl Into<BigUint>) -> Option<(u64, u64)> {
        let (least, most) = (BigInt::from(least), BigInt::from(most.into()));
        let (low, high) = self.clamped(&least, &most)?;
        Some((saturate(low.magnitude()), saturate(high.magnitude())))
    }

    /// The lowest and highest allowed Integers within `least..=most`, if there are any.
    pub(crate) fn clamped<'a>(
        &'a self,
        least: &'a BigInt,
        most: &'a BigInt,
    ) -> Option<(&'a BigInt, &'a BigInt)> {
        let low = self.low.as_ref().map_or(least, |low| low.max(least));
        let high = self.high.as_ref().map_or(most, |high| high.min(most));
        (low <= high).then_some((low, high))
    }

    /// The one count allowed, if there is exactly one.
    pub(crate) fn exact(&self) -> Option<&BigInt> {
        self.low.as_ref().filter(|_| self.low == self.high)
    }
}
