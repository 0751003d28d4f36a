//! Which next part leaves a rest that parts from a range can make, in closed form.

use crate::numbers::Natural;

/// The least and the greatest part. With `k` of them, every total from `k * low` to `k * high` can
/// be made.
#[derive(Clone, Copy)]
pub(crate) struct Span<T> {
    pub low: T,
    pub high: T,
}

impl<T: Natural> Span<T> {
    /// How many parts fit in `total` at most.
    #[inline]
    pub fn most_in(&self, total: &T) -> u64 {
        if self.low.is_zero() { u64::MAX } else { total.quotient(&self.low) }
    }

    /// The least part from `from` up that leaves a rest of `fewest..=most` parts.
    #[inline]
    pub fn least_part(&self, total: &T, from: &T, (fewest, most): (u64, u64)) -> Option<T> {
        let from = from.max(&self.low);
        if most == 0 {
            return (fewest == 0 && from <= total && *total <= self.high).then(|| total.clone());
        }
        let mut rest = (from <= total && *from <= self.high).then(|| total.clone() - from)?;
        let count = Some(self.most_in(&rest).min(most)).filter(|&count| count >= fewest)?;
        if self.high.is_zero() || rest.quotient(&self.high) >= count {
            rest = T::from(count) * &self.high;
        }
        Some(total.clone() - rest).filter(|part| *part <= self.high)
    }

    /// The greatest part up to `to` that leaves a rest of `fewest..=most` parts, none of them greater.
    #[inline]
    pub fn greatest_part(&self, total: &T, to: &T, (fewest, most): (u64, u64)) -> Option<T> {
        let to = Some(to.min(&self.high)).filter(|&to| *to >= self.low && *total >= self.low)?;
        let count = (total.clone() - T::one()).quotient(to).max(fewest);
        (count <= most && count < self.most_in(total))
            .then(|| (total.clone() - T::from(count) * &self.low).min(to.clone()))
    }
}
