//! The combinatorial number system, widened from one size to a window of sizes.
//!
//! It numbers the subsets of `0..places` whose size lies in the window, in the order of their
//! masks. Every order of subsets, splits, compositions and submasks is this one or its mirror.

use super::{binomial, binomial_sum, least};
use crate::numbers::{Natural, saturate};
use crate::{Meter, Result, memory};
use num_bigint::BigUint;
use num_traits::Zero;

/// Where a set comes among those that extend it downward.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum EmptySet {
    First,
    Last,
}

/// How many subsets remain to choose from. With the two coefficients at the window's edges at
/// hand, deciding one more place costs a few operations, however wide the window is.
pub(crate) struct Tally {
    places: BigUint,
    low: u64,
    high: u64,
    total: BigUint,
    /// C(places, high).
    top: BigUint,
    /// C(places, low - 1).
    below: BigUint,
}

impl Tally {
    pub fn new(places: BigUint, low: u64, high: u64, meter: &mut Meter) -> Result<Self> {
        let total = binomial_sum(&places, low, high, meter)?;
        let top = if low == high { total.clone() } else { binomial(&places, high, meter)? };
        let below = if low == 0 { BigUint::ZERO } else { binomial(&places, low - 1, meter)? };
        Ok(Self { places, low, high, total, top, below })
    }

    pub fn total(&self) -> &BigUint {
        &self.total
    }

    /// The members of the subset at `rank`, highest first.
    pub fn unrank<T: Natural>(
        mut self,
        mut rank: BigUint,
        empty: EmptySet,
        meter: &mut Meter,
    ) -> Result<Vec<T>> {
        let mut members = Vec::new();
        loop {
            if self.is_plain_binary(empty) {
                memory::check_entries(members.len() as u64 + rank.count_ones(), "an item")?;
                for place in (0..rank.bits()).rev() {
                    meter.charge(1)?;
                    if rank.bit(place) {
                        memory::push(&mut members, place.into())?;
                    }
                }
                return Ok(members);
            }
            if self.low == 0 {
                if empty == EmptySet::Last {
                    rank += 1u8;
                }
                if rank.is_zero() || rank == self.total {
                    return Ok(members);
                }
            }
            let without = self.descend(&rank, meter)?;
            rank -= &without.total;
            memory::push(&mut members, T::narrow(without.places.clone()))?;
            self.take(without);
        }
    }

    /// The rank of the subset with these members, highest first. Its size lies in the window.
    pub fn rank(
        mut self,
        mut members: impl Iterator<Item = BigUint>,
        empty: EmptySet,
        meter: &mut Meter,
    ) -> Result<BigUint> {
        let mut rank = BigUint::ZERO;
        while !self.is_plain_binary(empty) {
            let Some(member) = members.next() else {
                return Ok(if empty == EmptySet::Last { rank + self.total - 1u8 } else { rank });
            };
            let places = member + 1u8;
            if saturate(&(&self.places - &places)) > self.recount_cost() {
                self = Self::new(places.clone(), self.low, self.high, meter)?;
            }
            while self.places > places {
                self = self.skip(meter)?;
            }
            let without = self.skip(meter)?;
            rank += &without.total;
            rank -= u8::from(self.low == 0 && empty == EmptySet::Last);
            self.take(without);
        }
        let mut mask = BigUint::ZERO;
        meter.weigh(&self.total)?;
        members.for_each(|member| mask.set_bit(saturate(&member), true));
        Ok(rank + mask)
    }

    /// Whether a rank is simply a mask.
    fn is_plain_binary(&self, empty: EmptySet) -> bool {
        empty == EmptySet::First && self.low == 0 && self.places <= self.high.into()
    }

    /// Drops places until the highest one is a member of the subset at `rank`, and returns the
    /// tally without it. It steps while that is cheaper than searching, then searches.
    fn descend(&mut self, rank: &BigUint, meter: &mut Meter) -> Result<Self> {
        let mut patience = self.recount_cost().saturating_mul(self.places.bits());
        loop {
            let without = self.skip(meter)?;
            if without.total <= *rank {
                return Ok(without);
            }
            *self = without;
            patience = patience.wrapping_sub(1);
            if patience == 0 {
                let (low, high) = (self.low, self.high);
                let dropped = least(&self.places, |dropped| {
                    Ok(binomial_sum(&(&self.places - dropped), low, high, meter)? <= *rank)
                })?;
                *self = Self::new(&self.places - dropped + 1u8, low, high, meter)?;
            }
        }
    }

    /// About how many steps it takes to count afresh.
    fn recount_cost(&self) -> u64 {
        let places = saturate(&self.places);
        let outside = self.low.saturating_add(places.saturating_sub(self.high));
        self.high.min(places.saturating_sub(self.low)).min(outside) / 2 + 1
    }

    /// The tally of the subsets without the highest place.
    fn skip(&self, meter: &mut Meter) -> Result<Self> {
        meter.weigh(&self.total)?;
        let mut shrink = |edge: &BigUint, size: u64| {
            if edge.is_zero() {
                return Ok(BigUint::ZERO);
            }
            Ok(super::multiply(edge, &(&self.places - size), meter)? / &self.places)
        };
        let top = shrink(&self.top, self.high)?;
        let below = shrink(&self.below, self.low.saturating_sub(1))?;
        // By Pascal's rule, those without outnumber those with by top - below.
        let total = (&self.total + &top - &below) >> 1u8;
        Ok(Self { places: &self.places - 1u8, total, top, below, ..*self })
    }

    /// Narrows to the subsets with the highest place, given the tally of those without.
    fn take(&mut self, without: Self) {
        self.total -= without.total;
        self.top -= without.top;
        self.below -= without.below;
        self.places = without.places;
        self.low = self.low.saturating_sub(1);
        self.high -= 1;
    }
}
