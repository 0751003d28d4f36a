//! Sums of non-increasing positive parts, in reverse lexicographic order.

use super::parts::{Menu, part_tree};
use super::span::Span;
use crate::counting::{PartitionCounts, check_table, least};
use crate::numbers::{self, Natural, Stack, saturate};
use crate::{
    AnyCursor, AnyTree, Bounds, Cursor, Family, Meter, Query, Result, Shape, Word, memory,
};
use num_bigint::BigUint;
use std::sync::{Arc, OnceLock};

pub struct Partitions<T> {
    total: T,
    /// The fewest and most parts; `low > high` for no items.
    low: u64,
    high: u64,
    width: usize,
    counts: OnceLock<PartitionCounts>,
}

impl<T: Natural> Partitions<T> {
    pub fn new(total: T, parts: &Bounds) -> Self {
        let (low, high) =
            parts.within(u64::from(!total.is_zero()), total.clone()).unwrap_or((1, 0));
        Self {
            width: numbers::width(&total.clone().into()),
            total,
            low,
            high,
            counts: OnceLock::new(),
        }
    }

    /// With two parts at most, the second part is the position. No table stands in the way of a
    /// huge total, which may still have few enough items to list.
    fn is_short(&self) -> bool {
        self.high <= 2
    }

    /// How many 1s end every item. With many parts, leaving them out makes the table small.
    fn forced_ones(&self) -> u64 {
        self.low.saturating_mul(2).saturating_sub(self.total.saturated())
    }

    fn counts(&self, meter: &mut Meter) -> Result<&PartitionCounts> {
        memory::cached(&self.counts, || {
            // A saturated count of parts is not the caller's own, so it must not be computed with.
            check_table(1, if self.total.saturated() == u64::MAX { u64::MAX } else { 0 })?;
            let ones = self.forced_ones();
            let total = self.total.saturated() - ones;
            PartitionCounts::new(total, total, (self.low - ones, self.high - ones), meter)
        })
    }

    /// A copy of the counts, for a jump to narrow down part by part.
    fn counts_to_narrow(&self, meter: &mut Meter) -> Result<PartitionCounts> {
        let ones = self.forced_ones();
        check_table(self.total.saturated() - ones, self.high - ones)?;
        self.counts(meter)?.copy(meter)
    }

    fn empty_cursor(&self) -> Partition<T> {
        Partition { low: self.low, high: self.high, parts: Stack::new(self.width) }
    }
}

impl<T: Natural> Family for Partitions<T> {
    fn shape(&self) -> Shape {
        Shape::Numbers { width: self.width }
    }

    fn first(&self, _: &mut Meter) -> Result<Option<AnyCursor>> {
        if self.low > self.high {
            return Ok(None);
        }
        let mut first = self.empty_cursor();
        first.fill(self.total.clone(), &self.total)?;
        Ok(Some(Box::new(first)))
    }

    fn tree(&self, start: Option<&[Word]>, _: &mut Meter) -> Result<Option<AnyTree>> {
        let span = Span { low: T::one(), high: self.total.clone() };
        let menu = Menu::of_span(self.total.clone(), span, (self.low, self.high), true);
        part_tree(Arc::new(menu), self.width, start)
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        match (self.low, self.high) {
            (low, high) if low > high => Ok(BigUint::ZERO),
            (_, ..=1) => Ok(BigUint::ONE),
            (low, _) if self.is_short() => Ok(self.total.clone().into() / 2u8 + (2 - low)),
            _ => Ok(self.counts(meter)?.total()),
        }
    }

    fn seek(&self, position: BigUint, count: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let mut cursor = self.empty_cursor();
        if self.is_short() {
            let second = T::narrow(position + u8::from(self.low == 2));
            let parts = [self.total.clone() - &second, second];
            parts
                .iter()
                .filter(|part| !part.is_zero())
                .try_for_each(|part| cursor.parts.push(part))?;
            return Ok(Box::new(cursor));
        }
        let mut counts = self.counts_to_narrow(meter)?;
        let mut from_end = count - 1u8 - position;
        while counts.rest() > 0 {
            if counts.is_worth_searching() {
                let part = least(&counts.largest().into(), |part| {
                    Ok(counts.with_largest(saturate(part), meter)?.total() > from_end)
                })?;
                counts.lower_to(saturate(&part), meter)?;
            }
            let mut smaller = counts.below_largest(meter)?;
            while smaller > from_end {
                counts.lower_to(counts.largest() - 1, meter)?;
                smaller = counts.below_largest(meter)?;
            }
            from_end -= smaller;
            cursor.parts.push(&counts.largest().into())?;
            counts.take_largest(meter)?;
        }
        cursor.parts.repeat(&T::one(), self.forced_ones())?;
        Ok(Box::new(cursor))
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        let parts = query.item.chunks_exact(self.width).map(BigUint::read);
        let fits = (self.low..=self.high).contains(&(parts.len() as u64))
            && parts.clone().rev().is_sorted()
            && parts.clone().next_back() != Some(BigUint::ZERO)
            && parts.clone().sum::<BigUint>() == self.total.clone().into();
        if !fits {
            return Ok(None);
        }
        if self.is_short() {
            return Ok(Some(parts.skip(1).sum::<BigUint>() - u8::from(self.low == 2)));
        }
        let mut counts = self.counts_to_narrow(meter)?;
        let mut rank = counts.total() - 1u8;
        for part in parts.clone().take(parts.len() - self.forced_ones() as usize) {
            counts.lower_to(saturate(&part), meter)?;
            rank -= counts.below_largest(meter)?;
            counts.take_largest(meter)?;
        }
        Ok(Some(rank))
    }
}

struct Partition<T> {
    low: u64,
    high: u64,
    parts: Stack<T>,
}

impl<T: Natural> Partition<T> {
    /// Appends the first way to finish `rest`: parts as near `largest` as leaves 1 for each of
    /// those still needed.
    #[inline]
    fn fill(&mut self, mut rest: T, largest: &T) -> Result<()> {
        while !rest.is_zero() {
            let needed = self.low.saturating_sub(self.parts.len() + 1);
            let part = (rest.clone() - T::from(needed)).min(largest.clone());
            if part.is_one() {
                return self.parts.repeat(&part, rest.saturated());
            }
            self.parts.push(&part)?;
            rest -= part;
        }
        Ok(())
    }
}

impl<T: Natural> Cursor for Partition<T> {
    fn item(&self) -> &[Word] {
        self.parts.words()
    }

    /// Lowers the last part that leaves a rest which the remaining parts can hold.
    fn advance(&mut self) -> Result<bool> {
        let mut rest = T::zero();
        while let Some(part) = self.parts.pop() {
            rest += &part;
            let lower = part - T::one();
            let slots = T::from(self.high - self.parts.len());
            if !lower.is_zero() && (rest.clone() - T::one()) / &lower < slots {
                return self.fill(rest, &lower).map(|()| true);
            }
        }
        Ok(false)
    }
}
