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

/// How far some leading parts have come.
#[derive(Clone)]
pub struct Point<T> {
    /// What they leave of the total.
    pub rest: T,
    /// How many they are.
    pub done: u64,
}

impl<T: Natural> Point<T> {
    /// The point after so many more of this part.
    #[inline]
    pub fn after(&self, part: &T, times: u64) -> Self {
        Self { rest: self.rest.clone() - T::from(times) * part, done: self.done + times }
    }

    /// The point before this part, which was the last.
    #[inline]
    pub fn before(self, part: &T) -> Self {
        Self { rest: self.rest + part, done: self.done - 1 }
    }
}

/// What some parts have in common.
#[derive(Clone)]
pub struct Factors<T> {
    /// Their greatest common factor.
    pub unit: T,
    /// That of their differences.
    stride: T,
}

impl<T: Natural> Factors<T> {
    fn narrow(unit: &BigUint, stride: &BigUint) -> Self {
        Self { unit: T::narrow(unit.clone()), stride: T::narrow(stride.clone()) }
    }

    /// Whether `rest` has the remainders that so many of these parts must leave. It is enough for
    /// `fewest` of the `least` of them.
    fn divide(&self, rest: &T, least: &T, (fewest, most): (u64, u64)) -> bool {
        let Self { unit, stride } = self;
        let excess = || rest.clone() - T::from(fewest) * least;
        (unit.is_zero() || (rest.clone() % unit).is_zero())
            && (fewest < most || *stride <= T::one() || (excess() % stride).is_zero())
    }
}

/// Which parts can come after a part in an item.
#[derive(Clone, Copy)]
pub enum Followers {
    Any,
    /// None that is tried before it.
    NoEarlier,
}

pub struct Menu<T> {
    pub total: T,
    /// The parts that are no greater than the total. `low > high` if there are none.
    pub span: Span<T>,
    /// Each part with the factors of it and those that are tried after it, unless the parts are the
    /// whole span.
    pub list: Option<Vec<(T, Factors<T>)>>,
    /// Of all the parts.
    pub factors: Factors<T>,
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
                for nth in 0..all.len() {
                    // From the part that is tried last.
                    let at = if descending { nth } else { all.len() - 1 - nth };
                    let part = &all[at];
                    let gap = if descending { part - &all[0] } else { &all[all.len() - 1] - part };
                    meter.admit(64 * part.bits().max(gap.bits()).min(1 << 20))?;
                    (unit, stride) = (unit.gcd(part), stride.gcd(&gap));
                    memory::push(
                        &mut list,
                        (T::narrow(part.clone()), Factors::narrow(&unit, &stride)),
                    )?;
                }
                if !descending {
                    list.reverse();
                }
                all.first().cloned().zip(all.last().cloned())
            }
        };
        let (low, high) = ends.unwrap_or((2u8.into(), BigUint::ONE));
        let gapless = list.is_empty() || &low + list.len() > high;
        let span = Span { low: T::narrow(low), high: T::narrow(high) };
        let most = if span.low > span.high { 0 } else { span.most_in(&total) };
        let counts = parts.within(u64::from(!total.is_zero()), most).unwrap_or((1, 0));
        let menu = Self::of_span(total, span, counts, descending);
        if gapless {
            return Ok(menu);
        }
        Ok(Self { list: Some(list), factors: Factors::narrow(&unit, &stride), ..menu })
    }

    /// Every part in the span is allowed.
    pub fn of_span(total: T, span: Span<T>, counts: (u64, u64), descending: bool) -> Self {
        let unit = if span.low == span.high { span.low.clone().max(T::one()) } else { T::one() };
        let factors = Factors { unit, stride: T::one() };
        Self { total, span, list: None, factors, counts, descending }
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

    /// No item has fewer parts than this.
    pub fn fewest_parts(&self) -> u64 {
        let greatest = self.span.high.clone().max(T::one());
        self.total.quotient(&greatest).max(self.counts.0)
    }

    pub fn may_have_items(&self) -> bool {
        self.counts.0 <= self.counts.1
            && self.factors.divide(&self.total, &self.span.low, self.counts)
            && (self.total.is_zero()
                || self.next_part(&self.total, 0, &self.first_bound(None)).is_some())
    }

    /// Where the choice of a part starts, after this one.
    pub fn first_bound(&self, before: Option<&T>) -> T {
        if self.descending { before.unwrap_or(&self.span.high) } else { &self.span.low }.clone()
    }

    /// Where the choice goes on, once this part has been tried.
    #[inline]
    pub fn next_bound(&self, tried: T) -> T {
        if self.descending { tried - T::one() } else { tried + T::one() }
    }

    /// Whether a partition has come down to the least part, so that all the rest is made of those.
    #[inline]
    pub fn is_floor(&self, part: &T) -> bool {
        self.descending && *part == self.span.low
    }

    /// Whether it is plain that no other part comes after this one in its place. It leaves `rest`.
    #[inline]
    pub fn is_last_choice(&self, part: &T, rest: &T) -> bool {
        if self.descending { self.is_floor(part) } else { rest.is_zero() }
    }

    #[inline]
    pub fn is_item(&self, rest: &T, done: u64) -> bool {
        rest.is_zero() && done >= self.counts.0
    }

    /// The first part from `bound` on that may lead to an item, after `done` parts. For a range it does.
    #[inline(always)]
    pub fn next_part(&self, rest: &T, done: u64, bound: &T) -> Option<T> {
        self.next_followed_by(self.followers(), rest, done, bound)
    }

    /// Which parts the family itself lets follow a part.
    #[inline(always)]
    pub fn followers(&self) -> Followers {
        if self.descending { Followers::NoEarlier } else { Followers::Any }
    }

    /// As [`Self::next_part`], where only these can come after it.
    #[inline(always)]
    pub fn next_followed_by(
        &self,
        followers: Followers,
        rest: &T,
        done: u64,
        bound: &T,
    ) -> Option<T> {
        let counts = (self.counts.0.saturating_sub(done + 1), self.counts.1.checked_sub(done + 1)?);
        let part = self.next_in_span(rest, counts, bound)?;
        match &self.list {
            Some(list) => self.next_in_list(list, followers, rest, counts, part),
            None => Some(part),
        }
    }

    /// As [`Self::next_part`], if every part in the span were allowed. `counts` of them may follow it.
    #[inline(always)]
    fn next_in_span(&self, rest: &T, counts: (u64, u64), bound: &T) -> Option<T> {
        if self.descending {
            self.span.greatest_part(rest, bound, counts)
        } else {
            self.span.least_part(rest, bound, counts)
        }
    }

    /// The first listed part from this one on, which would do in the span.
    fn next_in_list(
        &self,
        list: &[(T, Factors<T>)],
        followers: Followers,
        rest: &T,
        counts: (u64, u64),
        mut part: T,
    ) -> Option<T> {
        let fits_with_fewest = |part: &T| part.is_zero() || rest.quotient(part) > counts.0;
        loop {
            let at = list.partition_point(|(listed, _)| *listed < part);
            let (listed, factors) = &list[at];
            let (factors, least) = match followers {
                Followers::Any => (&self.factors, &self.span.low),
                Followers::NoEarlier if self.descending => (factors, &self.span.low),
                Followers::NoEarlier if fits_with_fewest(listed) => (factors, listed),
                Followers::NoEarlier => return None,
            };
            let next = match (*listed == part, self.descending) {
                (true, _) if factors.divide(&(rest.clone() - &part), least, counts) => {
                    return Some(part);
                }
                (_, true) => at.checked_sub(1)?,
                (met, false) => at + usize::from(met),
            };
            part = self.next_in_span(rest, counts, &list.get(next)?.0)?;
        }
    }
}
