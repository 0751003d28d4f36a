//! Groupings of `0..n` with limits on the groups' sizes, in lexicographic order of the groups.

mod counts;
mod grouping;

use super::span::Span;
use crate::counting::{least, multiply};
use crate::numbers::saturate;
use crate::{AnyCursor, AnyTree, Bounds, Family, Meter, Query, Result, Shape, Word, memory};
use counts::Counts;
use grouping::Grouping;
use num_bigint::BigUint;
use std::sync::OnceLock;

#[derive(Clone, Copy)]
struct Limits {
    n: usize,
    sizes: Span<u64>,
    /// The fewest and most groups; the first is the greater for no items.
    groups: (u64, u64),
}

pub struct LexGroups {
    limits: Limits,
    counts: OnceLock<Counts>,
}

impl LexGroups {
    pub fn new(n: usize, parts: &Bounds, sizes: &Bounds) -> Self {
        let (low, high) = sizes.within(1, n).unwrap_or((n as u64 + 1, n as u64 + 1));
        let groups = parts.within((n as u64).div_ceil(high), n as u64 / low).unwrap_or((1, 0));
        Self { limits: Limits { n, sizes: Span { low, high }, groups }, counts: OnceLock::new() }
    }

    fn counts(&self, meter: &mut Meter) -> Result<&Counts> {
        memory::cached(&self.counts, || Counts::new(self.limits, meter))
    }

    /// Builds the groups member by member. `choose` gets a group so far and the later free elements,
    /// and gives an index among them, or `None` to close the group.
    fn arrange(
        &self,
        meter: &mut Meter,
        mut choose: impl FnMut(&Open, &[Word], &mut Meter) -> Result<Option<usize>>,
    ) -> Result<Grouping> {
        let (counts, Span { low, high }) = (self.counts(meter)?, self.limits.sizes);
        let (mut grouping, mut free) =
            (Grouping::new(self.limits)?, memory::positions(self.limits.n)?);
        for done in 1.. {
            if free.is_empty() {
                break;
            }
            let mut endings = memory::list(free.len().min(high as usize))?;
            for size in 1..=free.len().min(high as usize) {
                endings.push(if size < low as usize {
                    BigUint::ZERO
                } else {
                    counts.endings(free.len() - size, done, meter)?
                });
            }
            let (mut next, mut start, mut size) = (Some(0), 0, 0);
            grouping.open();
            while let Some(index) = next {
                meter.charge(free.len() as u64 / 8)?;
                start += index;
                grouping.place(free.remove(start) as usize, free.len() - start);
                next = choose(&Open(&endings[size..]), &free[start..], meter)?;
                size += 1;
            }
        }
        Ok(grouping)
    }
}

/// For an open group, the ways to finish once it has taken 0, 1, 2... more members.
struct Open<'a>(&'a [BigUint]);

impl Open<'_> {
    /// The items in which the group takes its further members, if any, from so many candidates.
    fn items(&self, candidates: usize, meter: &mut Meter) -> Result<BigUint> {
        let (mut items, mut choices) = (BigUint::ZERO, BigUint::ONE);
        for (more, endings) in self.0.iter().enumerate().take(candidates + 1) {
            items += multiply(&choices, endings, meter)?;
            choices = choices * (candidates - more) / (more + 1);
        }
        Ok(items)
    }
}

impl Family for LexGroups {
    fn shape(&self) -> Shape {
        Shape::Groups
    }

    fn may_outwalk_count(&self) -> bool {
        true
    }

    fn first(&self, _: &mut Meter) -> Result<Option<AnyCursor>> {
        if self.limits.groups.0 > self.limits.groups.1 {
            return Ok(None);
        }
        let mut first = Grouping::new(self.limits)?;
        first.fill();
        Ok(Some(Box::new(first)))
    }

    fn tree(&self, _: Option<&[Word]>, _: &mut Meter) -> Result<Option<AnyTree>> {
        if self.limits.groups.0 > self.limits.groups.1 {
            return Ok(None);
        }
        Ok(Some(Box::new(Grouping::new(self.limits)?)))
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        if self.limits.groups.0 > self.limits.groups.1 {
            return Ok(BigUint::ZERO);
        }
        self.counts(meter)?.endings(self.limits.n, 0, meter)
    }

    fn seek(&self, mut position: BigUint, _: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let grouping = self.arrange(meter, |open, later, meter| {
            if position < open.0[0] {
                return Ok(None);
            }
            // The items that pass over the first few candidates come after all that don't.
            let (all, closed) = (open.items(later.len(), meter)?, &open.0[0]);
            let mut before =
                |index: usize| Ok(&all + closed - open.items(later.len() - index, meter)?);
            let index = least(&(later.len() - 1).into(), |index| {
                Ok(before(saturate(index) as usize + 1)? > position)
            })?;
            position -= before(saturate(&index) as usize)?;
            Ok(Some(saturate(&index) as usize))
        })?;
        Ok(Box::new(grouping))
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        query.require_distinct()?;
        let Limits { sizes, groups, .. } = self.limits;
        let fits = query.group_numbers()?.is_some()
            && (groups.0..=groups.1).contains(&(query.groups().count() as u64))
            && query.groups().all(|group| (sizes.low..=sizes.high).contains(&(group.len() as u64)));
        if !fits {
            return Ok(None);
        }
        let mut wanted = query.groups().flat_map(|group| group[1..].iter().map(Some).chain([None]));
        let mut rank = BigUint::ZERO;
        self.arrange(meter, |open, later, meter| {
            let Some(member) = wanted.next().flatten() else { return Ok(None) };
            let index = later.partition_point(|element| element < member);
            rank += open.items(later.len(), meter)? + &open.0[0]
                - open.items(later.len() - index, meter)?;
            Ok(Some(index))
        })?;
        Ok(Some(rank))
    }
}
