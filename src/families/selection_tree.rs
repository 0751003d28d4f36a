//! The tree of ascending selections from `0..n`.

use crate::{Result, Tree, Word, memory};
use std::ops::RangeInclusive;

/// The sizes of the selections, and which of them share a root.
pub(crate) enum Roots {
    /// One root for all.
    Together(RangeInclusive<u64>),
    /// A root for each size, from `first` up or down to `last`.
    BySize { first: u64, last: u64 },
}

pub(crate) struct SelectionTree<F> {
    n: u64,
    /// The sibling that follows a pick: the next position, or the first of the next kind.
    successor: F,
    /// The least and the greatest size under the current root.
    low: u64,
    high: u64,
    /// The least size under the last root.
    last_low: u64,
    picks: Vec<Word>,
}

impl<F: Fn(Word) -> Word> SelectionTree<F> {
    pub fn new(n: u64, roots: Roots, successor: F) -> Self {
        let (low, high, last_low) = match roots {
            Roots::Together(sizes) => (*sizes.start(), *sizes.end(), *sizes.start()),
            Roots::BySize { first, last } => (first, first, last),
        };
        Self { n, successor, low, high, last_low, picks: Vec::new() }
    }

    /// Whether enough positions are left, from this one on, for it to be pick number `nth` from 1.
    #[inline]
    fn has_room(&self, pick: Word, nth: usize) -> bool {
        pick + self.low.saturating_sub(nth as u64) < self.n
    }
}

impl<F: Fn(Word) -> Word + Send> Tree for SelectionTree<F> {
    fn depth(&self) -> usize {
        self.picks.len()
    }

    fn prefix(&self) -> &[Word] {
        &self.picks
    }

    fn last_entry(&self) -> &[Word] {
        &self.picks[self.picks.len() - 1..]
    }

    fn is_item(&self) -> bool {
        self.picks.len() as u64 >= self.low
    }

    fn push(&mut self, entry: &[Word]) -> Result<()> {
        memory::push(&mut self.picks, entry[0])
    }

    #[inline]
    fn push_first(&mut self) -> Result<bool> {
        let pick = self.picks.last().map_or(0, |last| last + 1);
        if self.depth() as u64 == self.high || !self.has_room(pick, self.depth() + 1) {
            return Ok(false);
        }
        self.push(&[pick])?;
        Ok(true)
    }

    #[inline]
    fn push_next(&mut self) -> Result<bool> {
        let depth = self.depth();
        let pick = (self.successor)(self.picks[depth - 1]);
        if !self.has_room(pick, depth) {
            self.picks.pop();
            return Ok(false);
        }
        self.picks[depth - 1] = pick;
        Ok(true)
    }

    fn next_root(&mut self) -> bool {
        if self.low == self.last_low {
            return false;
        }
        self.low = if self.low < self.last_low { self.low + 1 } else { self.low - 1 };
        self.high = self.low;
        true
    }

    fn holds(&self, item: &[Word]) -> bool {
        (self.low..=self.high).contains(&(item.len() as u64))
    }
}
