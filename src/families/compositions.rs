//! Ordered sums of parts of at least a minimum, in lexicographic order.

use super::parts::{Menu, part_tree};
use super::span::Span;
use crate::counting::{EmptySet, Tally, admit_binomial, binomial, binomial_sum, least, multiply};
use crate::numbers::{self, Natural, Stack, saturate};
use crate::{
    AnyCursor, AnyTree, Bounds, Cursor, Family, Meter, Query, Result, Shape, Word, memory,
};
use num_bigint::BigUint;
use num_traits::{CheckedSub, One, Zero};
use std::sync::Arc;

pub struct Compositions {
    total: BigUint,
    min: BigUint,
    /// The fewest and most parts. `high` is 0 only for the empty sum; `low > high` for no items.
    low: u64,
    high: u64,
    width: usize,
}

impl Compositions {
    /// With a `min` of 0, `parts` allows exactly one count.
    pub fn new(total: BigUint, min: BigUint, parts: &Bounds) -> Self {
        let most = if min.is_zero() {
            parts.exact().and_then(|count| count.to_biguint()).unwrap_or_default()
        } else {
            &total / &min
        };
        let (low, high) = parts.within(u64::from(!total.is_zero()), most).unwrap_or((1, 0));
        Self { width: numbers::width(&total), total, min, low, high }
    }

    /// The total once every part is shifted to a minimum of 1. A composition is then a subset of
    /// the gaps between units. With several counts of parts, only a minimum of 1 allows that.
    fn units(&self) -> Option<BigUint> {
        let shifted = || &self.total + self.low - &self.min * self.low;
        (self.min.is_one() || self.low == self.high).then(shifted)
    }

    fn gaps(&self, units: &BigUint, meter: &mut Meter) -> Result<Tally> {
        Tally::new(units - 1u8, self.low - 1, self.high - 1, meter)
    }

    /// How many ways there are to finish `rest` after `done` parts: a binomial for each count of
    /// parts, derived from the one before where that is the shorter way.
    fn endings(&self, rest: &BigUint, done: u64, meter: &mut Meter) -> Result<BigUint> {
        let (low, high) = (self.low.saturating_sub(done).max(1), self.high - done);
        let (most, shift) = (saturate(&(rest / &self.min)), &self.min - 1u8);
        let high = high.min(most);
        if low > high {
            return Ok(BigUint::ZERO);
        }
        let gaps = |parts: u64| rest - &shift * parts - 1u8;
        let middle = (most / 2).clamp(low, high);
        admit_binomial(&gaps(middle), middle - 1, meter)?;
        let mut term = binomial(&gaps(low), low - 1, meter)?;
        let mut sum = term.clone();
        for parts in low..high {
            if shift < parts.into() {
                let before = gaps(parts);
                term = multiply(&term, &(&before + 1u8 - parts), meter)? / parts;
                for step in 0..saturate(&shift) {
                    term = multiply(&term, &(&before - step - parts), meter)? / (&before - step);
                }
            } else {
                term = binomial(&gaps(parts + 1), parts, meter)?;
            }
            sum += &term;
        }
        Ok(sum)
    }

    /// Those of [`Self::endings`] whose next part is more than `excess` above the minimum.
    fn endings_above(
        &self,
        rest: &BigUint,
        done: u64,
        excess: &BigUint,
        meter: &mut Meter,
    ) -> Result<BigUint> {
        self.endings(&rest.checked_sub(&(excess + 1u8)).unwrap_or_default(), done, meter)
    }

    /// Whether it can step in machine words.
    fn is_small(&self) -> bool {
        self.total.bits() <= 62
    }

    fn tree_of<T: Natural>(&self, start: Option<&[Word]>) -> Result<Option<AnyTree>> {
        let total = T::narrow(self.total.clone());
        let span = Span { low: T::narrow(self.min.clone()), high: total.clone() };
        let menu = Menu::of_span(total, span, (self.low, self.high), false);
        part_tree(Arc::new(menu), self.width, start)
    }

    /// A cursor on `parts`, or with none on the first item.
    fn cursor(&self, parts: Stack<BigUint>) -> Result<AnyCursor> {
        if self.is_small() {
            Composition::<u64>::start(self, parts)
        } else {
            Composition::<BigUint>::start(self, parts)
        }
    }
}

impl Family for Compositions {
    fn shape(&self) -> Shape {
        Shape::Numbers { width: self.width }
    }

    fn first(&self, _: &mut Meter) -> Result<Option<AnyCursor>> {
        (self.low <= self.high).then(|| self.cursor(Stack::new(self.width))).transpose()
    }

    fn tree(&self, start: Option<&[Word]>, _: &mut Meter) -> Result<Option<AnyTree>> {
        if self.is_small() { self.tree_of::<u64>(start) } else { self.tree_of::<BigUint>(start) }
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        if self.high == 0 {
            return Ok(u8::from(self.low == 0).into());
        }
        // A saturated count of parts is not the caller's own, so it must not be computed with.
        if self.low == u64::MAX {
            memory::check_entries(self.low, "an item")?;
        }
        match self.units() {
            Some(units) => binomial_sum(&(units - 1u8), self.low - 1, self.high - 1, meter),
            None => self.endings(&self.total, 0, meter),
        }
    }

    fn seek(&self, position: BigUint, count: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let mut parts = Stack::new(self.width);
        if self.high == 0 {
            return self.cursor(parts);
        }
        memory::check_entries(self.low, "an item")?;
        let min = &self.min;
        let mut from_end = count - 1u8 - position;
        if let Some(mut rest) = self.units() {
            let cuts: Vec<BigUint> =
                self.gaps(&rest, meter)?.unrank(from_end, EmptySet::First, meter)?;
            for after in cuts.into_iter().map(|gap| gap + 1u8).chain([BigUint::ZERO]) {
                meter.weigh(&rest)?;
                parts.push(&(rest - &after + min - 1u8))?;
                rest = after;
            }
            return self.cursor(parts);
        }
        let mut rest = self.total.clone();
        while !rest.is_zero() {
            let mut above =
                |excess: &BigUint| self.endings_above(&rest, parts.len(), excess, meter);
            let excess = least(&(&rest - min), |excess| Ok(above(excess)? <= from_end))?;
            from_end -= above(&excess)?;
            let part = excess + min;
            rest -= &part;
            parts.push(&part)?;
        }
        self.cursor(parts)
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        let parts = query.item.chunks_exact(self.width).map(BigUint::read);
        let Self { min, total, .. } = self;
        let fits = (self.low..=self.high).contains(&(parts.len() as u64));
        if !fits
            || parts.clone().any(|part| part < *min)
            || parts.clone().sum::<BigUint>() != *total
        {
            return Ok(None);
        }
        let last = self.count(meter)? - 1u8;
        let mut from_end = BigUint::ZERO;
        if let Some(mut rest) = self.units().filter(|_| self.high > 0) {
            let (tally, cuts) = (self.gaps(&rest, meter)?, parts.len() - 1);
            let gaps = parts.take(cuts).map(|part| {
                rest -= part + 1u8 - min;
                &rest - 1u8
            });
            from_end = tally.rank(gaps, EmptySet::First, meter)?;
        } else {
            let mut rest = total.clone();
            for (done, part) in (0..).zip(parts) {
                from_end += self.endings_above(&rest, done, &(&part - min), meter)?;
                rest -= part;
            }
        }
        Ok(Some(last - from_end))
    }
}

struct Composition<T> {
    min: T,
    low: u64,
    high: u64,
    parts: Stack<T>,
}

impl<T: Natural> Composition<T> {
    fn start(family: &Compositions, parts: Stack<BigUint>) -> Result<AnyCursor> {
        let &Compositions { low, high, .. } = family;
        let mut cursor =
            Self { min: T::narrow(family.min.clone()), low, high, parts: parts.narrow() };
        if cursor.parts.len() == 0 && high > 0 {
            cursor.fill(T::narrow(family.total.clone()))?;
        }
        Ok(Box::new(cursor))
    }

    /// Appends the first way to finish `rest`: as many least parts as fit, and the remainder.
    #[inline]
    fn fill(&mut self, rest: T) -> Result<()> {
        let (min, mut count) = (&self.min, self.high - self.parts.len());
        if count == 1 {
            return self.parts.push(&rest);
        }
        if !min.is_zero() {
            count = count.min(rest.quotient(min));
        }
        self.parts.repeat(min, count - 1)?;
        self.parts.push(&(rest - T::from(count - 1) * min))
    }
}

impl<T: Natural> Cursor for Composition<T> {
    fn item(&self) -> &[Word] {
        self.parts.words()
    }

    #[inline]
    fn advance(&mut self) -> Result<bool> {
        let mut after = self.parts.pop().unwrap_or_else(T::zero);
        while let Some(part) = self.parts.pop() {
            let needed = self.low.saturating_sub(self.parts.len() + 1);
            if after > T::from(needed.max(1)) * &self.min {
                self.parts.push(&(part + T::one()))?;
                return self.fill(after - T::one()).map(|()| true);
            }
            after += part;
            if needed == 0 {
                return self.parts.push(&after).map(|()| true);
            }
        }
        Ok(false)
    }
}
