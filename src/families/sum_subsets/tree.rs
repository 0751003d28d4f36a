//! The tree of the matches. Only a whole match proves that a prefix leads to one, so this finds the
//! next match, and then shows it a pick at a time.

use crate::sums::{Search, Sum};
use crate::{Result, Tree, Word};
use std::ops::RangeInclusive;

/// Where the search is, beside the prefix.
#[derive(Clone, Copy, PartialEq)]
enum Lead {
    /// On the first match that begins with the prefix.
    Within,
    /// On its way to a later match.
    Seeking,
    /// On a later match under the same root, which has so many leading picks of the prefix.
    Ahead {
        shared: usize,
    },
    NextRoot,
    Ended,
}

pub struct MatchTree<S> {
    search: Search<S>,
    lead: Lead,
    depth: usize,
    /// Of the matches under the current root.
    sizes: RangeInclusive<usize>,
}

impl<S: Sum> MatchTree<S> {
    /// The search stands on a match.
    pub fn new(search: Search<S>) -> Self {
        Self { sizes: search.sizes(), search, lead: Lead::Within, depth: 0 }
    }

    /// Lets the search go on to the next match, unless it is there. Says whether that match has
    /// just so many picks of the prefix, and if so makes them and its next one the prefix.
    #[inline]
    fn branch_off(&mut self, shared: usize) -> Result<bool> {
        if matches!(self.lead, Lead::Within | Lead::Seeking) {
            self.lead = Lead::Seeking;
            self.lead = match self.search.advance()? {
                false => Lead::Ended,
                true if self.search.sizes() != self.sizes => Lead::NextRoot,
                true => Lead::Ahead { shared: self.search.shared_picks() },
            };
        }
        if self.lead != (Lead::Ahead { shared }) {
            return Ok(false);
        }
        self.lead = Lead::Within;
        self.depth = shared + 1;
        Ok(true)
    }
}

impl<S: Sum> Tree for MatchTree<S> {
    fn depth(&self) -> usize {
        self.depth
    }

    fn prefix(&self) -> &[Word] {
        &self.search.picks()[..self.depth]
    }

    fn last_entry(&self) -> &[Word] {
        &self.prefix()[self.depth - 1..]
    }

    fn is_item(&self) -> bool {
        self.depth == self.search.picks().len()
    }

    fn push(&mut self, _: &[Word]) -> Result<()> {
        self.depth += 1;
        Ok(())
    }

    #[inline]
    fn push_first(&mut self) -> Result<bool> {
        if self.lead == Lead::Within && !self.is_item() {
            self.depth += 1;
            return Ok(true);
        }
        self.branch_off(self.depth)
    }

    #[inline]
    fn push_next(&mut self) -> Result<bool> {
        if self.lead == Lead::Within {
            self.search.skip_branch(self.depth);
        }
        let is_pushed = self.branch_off(self.depth - 1)?;
        if !is_pushed {
            self.depth -= 1;
        }
        Ok(is_pushed)
    }

    fn next_root(&mut self) -> bool {
        if self.lead != Lead::NextRoot {
            return false;
        }
        self.lead = Lead::Within;
        self.sizes = self.search.sizes();
        true
    }

    fn holds(&self, item: &[Word]) -> bool {
        self.sizes.contains(&item.len())
    }
}
