//! The tree of the matches. Only a whole match proves that a prefix leads to one, so this finds the
//! next match, and then shows it a pick at a time.

use crate::families::trail::Trail;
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
    shown: Trail,
    /// Of the matches under the current root.
    sizes: RangeInclusive<usize>,
}

impl<S: Sum> MatchTree<S> {
    /// The search stands on a match.
    pub fn new(search: Search<S>) -> Self {
        Self { sizes: search.sizes(), search, lead: Lead::Within, shown: Trail::default() }
    }

    /// Adds the match's next pick to the prefix.
    #[inline]
    fn show_next(&mut self) -> Result<()> {
        self.shown.push(self.search.picks()[self.depth()])
    }

    /// Lets the search go on to the next match, unless it is there.
    #[inline]
    fn seek_match(&mut self) -> Result<()> {
        if matches!(self.lead, Lead::Within | Lead::Seeking) {
            self.lead = Lead::Seeking;
            self.lead = match self.search.advance()? {
                false => Lead::Ended,
                true if self.search.sizes() != self.sizes => Lead::NextRoot,
                true => Lead::Ahead { shared: self.search.shared_picks() },
            };
        }
        Ok(())
    }

    /// Adds the next match's pick, if that match has just the prefix in common with the last.
    #[inline]
    fn branch_off(&mut self) -> Result<bool> {
        if self.lead != (Lead::Ahead { shared: self.depth() }) {
            return Ok(false);
        }
        self.lead = Lead::Within;
        self.show_next()?;
        Ok(true)
    }
}

impl<S: Sum> Tree for MatchTree<S> {
    fn depth(&self) -> usize {
        self.shown.depth()
    }

    fn prefix(&self) -> &[Word] {
        self.shown.prefix()
    }

    fn last_entry(&self) -> &[Word] {
        self.shown.last_entry()
    }

    fn is_item(&self) -> bool {
        self.depth() == self.search.picks().len()
    }

    fn push(&mut self, _: &[Word]) -> Result<()> {
        self.show_next()
    }

    #[inline]
    fn push_first(&mut self) -> Result<bool> {
        if self.lead == Lead::Within && !self.is_item() {
            self.show_next()?;
            return Ok(true);
        }
        self.seek_match()?;
        self.branch_off()
    }

    #[inline]
    fn push_next(&mut self) -> Result<bool> {
        if self.lead == Lead::Within {
            self.search.skip_branch(self.depth());
        }
        self.seek_match()?;
        self.shown.set_depth(self.depth() - 1);
        self.branch_off()
    }

    fn next_root(&mut self, entered: usize) -> bool {
        if self.lead != Lead::NextRoot {
            return false;
        }
        self.lead = Lead::Within;
        self.sizes = self.search.sizes();
        self.shown.set_depth(self.shown.shared_with(self.search.picks().iter().copied(), entered));
        true
    }

    fn holds(&self, item: &[Word]) -> bool {
        self.sizes.contains(&item.len())
    }
}
