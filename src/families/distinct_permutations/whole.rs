//! Counts and jumps for arrangements of all the elements, or of all but one.
//!
//! The orders of a pool begin equally often with each of its members. So the next slot splits them
//! into as many equal shares as the pool has members, and each kind has one share for each of its own.

use super::walk::Arrangement;
use crate::counting::{binomial, multiply};
use crate::families::kinds::Kinds;
use crate::numbers::saturate;
use crate::{Meter, Result, Word};
use num_bigint::BigUint;
use num_integer::Integer;

/// The multinomial coefficient of the kinds' sizes.
pub fn count(kinds: &Kinds, meter: &mut Meter) -> Result<BigUint> {
    let log_factorial =
        |n: u64| n as f64 * ((n as f64).ln().max(1.0) - 1.0) / std::f64::consts::LN_2;
    let ceiling = |n: u64| log_factorial(n) + (n as f64).log2() + 2.0;
    let bits = log_factorial(kinds.members.len() as u64) - kinds.sizes().map(ceiling).sum::<f64>();
    meter.admit(bits as u64)?;
    let mut placed = 0;
    kinds.sizes().try_fold(BigUint::ONE, |orders, size| {
        placed += size;
        multiply(&orders, &binomial(&placed.into(), size, meter)?, meter)
    })
}

/// The elements that are not yet in a slot.
pub struct Pool {
    arrangement: Arrangement,
    size: usize,
    /// In how many distinct orders they can follow.
    orders: BigUint,
}

impl Pool {
    /// No slot is filled yet, and there are `count` ways to fill them.
    pub fn new(arrangement: Arrangement, count: BigUint) -> Self {
        Self { size: arrangement.kinds().members.len(), arrangement, orders: count }
    }

    pub fn seek(mut self, mut position: BigUint, meter: &mut Meter) -> Result<Arrangement> {
        while !self.arrangement.is_filled() {
            let share = self.share_at(&position);
            position -= self.take(self.kind_with_share(share), meter)?;
        }
        Ok(self.arrangement)
    }

    /// The labels are those of an item.
    pub fn rank(mut self, labels: &[Word], meter: &mut Meter) -> Result<BigUint> {
        let mut rank = BigUint::ZERO;
        for &label in labels {
            let kind = self.arrangement.kinds().of(label).unwrap_or_default();
            rank += self.take(kind, meter)?;
        }
        Ok(rank)
    }

    /// Which share holds this position. The leading bits nearly always tell, and spare a long division.
    fn share_at(&self, position: &BigUint) -> usize {
        let dropped = self.orders.bits().saturating_sub(u64::BITS.into());
        let leading = |number: &BigUint| u128::from(saturate(&(number >> dropped)));
        let (part, whole, size) = (leading(position), leading(&self.orders), self.size as u128);
        let doubt = u128::from(dropped > 0);
        let least = part * size / (whole + doubt);
        if least == (part + doubt) * size / whole {
            return least as usize;
        }
        saturate(&(position * self.size / &self.orders)) as usize
    }

    fn kind_with_share(&self, mut share: usize) -> usize {
        let mut kind = 0;
        while share >= self.arrangement.left(kind) {
            share -= self.arrangement.left(kind);
            kind += 1;
        }
        kind
    }

    /// Fills the next slot with this kind, and says how many orders began with an earlier one.
    fn take(&mut self, kind: usize, meter: &mut Meter) -> Result<BigUint> {
        meter.charge(kind as u64)?;
        meter.weigh(&self.orders)?;
        let earlier: usize = (0..kind).map(|earlier| self.arrangement.left(earlier)).sum();
        // A share need not be whole. One long division serves both counts, since it is the slow part.
        let (share, remainder) = self.orders.div_rem(&self.size.into());
        let orders_in = |shares: usize| &share * shares + &remainder * shares / self.size;
        let passed = orders_in(earlier);
        self.orders = orders_in(self.arrangement.left(kind));
        self.size -= 1;
        self.arrangement.take(kind);
        Ok(passed)
    }
}
