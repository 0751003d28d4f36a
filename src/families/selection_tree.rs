//! The tree of ascending selections from `0..n`.

use super::trail::Trail;
use crate::{Result, Tree, Word};
use std::ops::{Range, RangeInclusive};

/// The sizes of the selections, and which of them share a root.
pub(crate) enum Roots {
    /// One root for all.
    Together(RangeInclusive<u64>),
    /// A root for each size, from `first` up or down to `last`.
    BySize { first: u64, last: u64 },
}

pub(crate) struct SelectionTree<F> {
    n: u64,
    /// The positions that count as equal to a pick, with its own. A selection takes them from the first on.
    equals_of: F,
    /// The least and the greatest size under the current root.
    low: u64,
    high: u64,
    /// The least size under the last root.
    last_low: u64,
    picks: Trail,
}

impl<F: Fn(usize) -> Range<usize>> SelectionTree<F> {
    pub fn new(n: u64, roots: Roots, equals_of: F) -> Self {
        let (low, high, last_low) = match roots {
            Roots::Together(sizes) => (*sizes.start(), *sizes.end(), *sizes.start()),
            Roots::BySize { first, last } => (first, first, last),
        };
        Self { n, equals_of, low, high, last_low, picks: Trail::default() }
    }

    /// Whether enough positions are left, from this one on, for it to be pick number `nth` from 1.
    #[inline]
    fn has_room(&self, pick: Word, nth: usize) -> bool {
        pick + self.low.saturating_sub(nth as u64) < self.n
    }
}

impl<F: Fn(usize) -> Range<usize> + Send> Tree for SelectionTree<F> {
    fn depth(&self) -> usize {
        self.picks.depth()
    }

    fn prefix(&self) -> &[Word] {
        self.picks.prefix()
    }

    fn last_entry(&self) -> &[Word] {
        self.picks.last_entry()
    }

    fn is_item(&self) -> bool {
        self.depth() as u64 >= self.low
    }

    fn push(&mut self, entry: &[Word]) -> Result<()> {
        self.picks.push(entry[0])
    }

    #[inline]
    fn push_first(&mut self) -> Result<bool> {
        let pick = self.prefix().last().map_or(0, |last| last + 1);
        if self.depth() as u64 == self.high || !self.has_room(pick, self.depth() + 1) {
            return Ok(false);
        }
        self.push(&[pick])?;
        Ok(true)
    }

    #[inline]
    fn push_next(&mut self) -> Result<bool> {
        let (depth, pick) = (self.depth(), self.last_entry()[0] as usize);
        let equals = (self.equals_of)(pick);
        let successor = equals.end as Word;
        if !self.has_room(successor, depth) {
            // The equal picks before it have the same successor, and need even more room.
            self.picks.set_depth(depth - (pick + 1 - equals.start));
            return Ok(false);
        }
        self.picks.replace_last(successor);
        Ok(true)
    }

    fn next_root(&mut self, entered: usize) -> bool {
        if self.low == self.last_low {
            return false;
        }
        self.low = if self.low < self.last_low { self.low + 1 } else { self.low - 1 };
        self.high = self.low;
        self.picks.set_depth(self.picks.shared_with(0..self.low, entered));
        true
    }

    fn holds(&self, item: &[Word]) -> bool {
        (self.low..=self.high).contains(&(item.len() as u64))
    }
}
