//! An inclusive range of sums or of sizes.

use super::numbers::Sum;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window<T> {
    pub low: T,
    pub high: T,
}

/// Numbers of elements. They are signed, since picks are subtracted from them.
pub type Sizes = Window<i64>;

impl<S: Sum> Window<S> {
    pub fn exactly(only: S) -> Self {
        Self { low: only.clone(), high: only }
    }

    #[inline]
    pub fn holds(&self, number: &S) -> bool {
        self.low <= *number && *number <= self.high
    }

    pub fn covers(&self, other: &Self) -> bool {
        self.low <= other.low && other.high <= self.high
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.low > self.high
    }

    #[inline]
    pub fn is_exact(&self) -> bool {
        self.low == self.high
    }

    pub fn width(&self) -> S {
        self.high.minus(&self.low)
    }

    /// What is still wanted once `taken` is had.
    #[inline]
    pub fn less(&self, taken: &S) -> Self {
        Self { low: self.low.minus(taken), high: self.high.minus(taken) }
    }

    #[inline]
    pub fn plus(&self, amount: &S) -> Self {
        Self { low: self.low.plus(amount), high: self.high.plus(amount) }
    }

    /// What is left of `total` without a number in this window.
    pub fn taken_from(&self, total: &S) -> Self {
        Self { low: total.minus(&self.high), high: total.minus(&self.low) }
    }

    #[inline]
    pub fn meet(&self, other: &Self) -> Self {
        Self {
            low: (&self.low).max(&other.low).clone(),
            high: (&self.high).min(&other.high).clone(),
        }
    }

    /// The multiples of `factor` within it, divided by that.
    pub fn divided(&self, factor: &S) -> Self {
        Self { low: self.low.div_ceil(factor), high: self.high.div_floor(factor) }
    }
}

impl Sizes {
    pub fn up_to(most: usize) -> Self {
        Self { low: 0, high: most as i64 }
    }

    pub fn iter(self) -> std::ops::RangeInclusive<i64> {
        self.low..=self.high
    }

    /// The size within it that is nearest to this one. It is not empty, nor is any size negative.
    #[inline]
    pub fn nearest(self, size: usize) -> usize {
        (size as i64).clamp(self.low, self.high) as usize
    }
}
