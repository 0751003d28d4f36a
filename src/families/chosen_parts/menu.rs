//! The parts to choose from, and what arithmetic alone says about where they lead.

use crate::families::span::Span;
use crate::numbers::Natural;
use crate::{Bounds, Meter, Result, memory};
use num_bigint::BigUint;
use num_integer::Integer;

pub enum Choices {
    /// With no negative part.
    Range(Bounds),
    /// Ascending, with no repeats.
    List(Vec<BigUint>),
}

pub struct Menu<T> {
    pub total: T,
    /// The parts that are no greater than the total. `low > high` if there are none.
    pub span: Span<T>,
    /// Each part with the common factor of those up to it, unless the parts are the whole span.
    pub list: Option<Vec<(T, T)>>,
    /// The common factor of the parts, and that of their differences.
    pub unit: T,
    stride: T,
    /// The fewest and most parts; the first is the greater for no items.
    pub counts: (u64, u64),
    /// Whether these are partitions.
    pub descending: bool,
}

impl<T: Natural> Menu<T> {
    pub fn new(
        total: T,
        from: Choices,
        parts: &Bounds,
        descending: bool,
        meter: &mut Meter,
    ) -> Result<Self> {
        let whole: BigUint = total.clone().into();
        let (mut unit, mut stride, mut list) = (BigUint::ZERO, BigUint::ZERO, Vec::new());
        let ends = match &from {
            Choices::Range(range) => range
                .clamped(&0.into(), &whole.clone().into())
                .map(|(low, high)| (low.magnitude().clone(), high.magnitude().clone())),
            Choices::List(all) => {
                let all = &all[..all.partition_point(|part| *part <= whole)];
                for part in all {
                    meter.admit(64 * part.bits().min(1 << 20))?;
                    (unit, stride) = (unit.gcd(part), stride.gcd(&(part - &all[0])));
                    memory::push(&mut list, (T::narrow(part.clone()), T::narrow(unit.clone())))?;
                }
                all.first().cloned().zip(all.last().cloned())
            }
        };
        let (low, high) = ends.unwrap_or((2u8.into(), BigUint::ONE));
        let gapless = list.is_empty() || &low + list.len() > high;
        if gapless {
            (unit, stride) = (
                if low == high { low.clone() } else { BigUint::ONE },
                u8::from(low != high).into(),
            );
        }
        let span = Span { low: T::narrow(low), high: T::narrow(high) };
        let most = if span.low > span.high { 0 } else { span.most_in(&total) };
        Ok(Self {
            counts: parts.within(u64::from(!total.is_zero()), most).unwrap_or((1, 0)),
            total,
            span,
            list: (!gapless).then_some(list),
            unit: T::narrow(unit.max(BigUint::ONE)),
            stride: T::narrow(stride),
            descending,
        })
    }

    /// Whether every part from the least up is allowed.
    pub fn is_all_from_least(&self) -> bool {
        self.list.is_none() && self.span.low <= self.span.high && self.span.high == self.total
    }

    pub fn offers(&self, part: &T) -> bool {
        match &self.list {
            Some(list) => list.binary_search_by(|(listed, _)| listed.cmp(part)).is_ok(),
            None => self.span.low <= *part && *part <= self.span.high,
        }
    }

    pub fn may_have_items(&self) -> bool {
        self.counts.0 <= self.counts.1
            && self.divides(&self.total, &self.unit, self.counts)
            && (self.total.is_zero()
                || self.next_part(&self.total, 0, &self.first_bound(None)).is_some())
    }

    /// Where the choice of a part starts, after this one.
    pub fn first_bound(&self, before: Option<&T>) -> T {
        if self.descending { before.unwrap_or(&self.span.high) } else { &self.span.low }.clone()
    }

    /// Whether `rest` has the remainder that so many parts with this common factor must leave.
    fn divides(&self, rest: &T, factor: &T, (fewest, most): (u64, u64)) -> bool {
        let by_stride = || {
            let (least, stride) =
                (BigUint::from(most) * self.span.low.clone().into(), self.stride.clone().into());
            least % &stride == rest.clone().into() % &stride
        };
        (factor.is_zero() || (rest.clone() % factor).is_zero())
            && (fewest < most || self.stride <= T::one() || by_stride())
    }

    /// The first part from `bound` on that may lead to an item, after `done` parts. For a range it does.
    #[inline]
    pub fn next_part(&self, rest: &T, done: u64, bound: &T) -> Option<T> {
        let counts = (self.counts.0.saturating_sub(done + 1), self.counts.1.checked_sub(done + 1)?);
        let in_span = |bound: &T| {
            if self.descending {
                self.span.greatest_part(rest, bound, counts)
            } else {
                self.span.least_part(rest, bound, counts)
            }
        };
        let mut part = in_span(bound)?;
        let Some(list) = &self.list else { return Some(part) };
        loop {
            let at = list.partition_point(|(listed, _)| *listed < part);
            let (listed, factor) = &list[at];
            let factor = if self.descending { factor } else { &self.unit };
            let next = match (*listed == part, self.descending) {
                (true, _) if self.divides(&(rest.clone() - &part), factor, counts) => {
                    return Some(part);
                }
                (_, true) => at.checked_sub(1)?,
                (met, false) => at + usize::from(met),
            };
            part = in_span(&list.get(next)?.0)?;
        }
    }
}
