//! The arrangements' tree: each slot takes, in turn, the kinds that have members left.

use super::walk::Arrangement;
use crate::families::free_list::FreeList;
use crate::{Cursor, Result, Tree, Word};

pub struct ArrangementTree {
    arrangement: Arrangement,
    /// The kinds with members left.
    available: FreeList,
}

impl ArrangementTree {
    /// No slot of the arrangement is filled yet.
    pub fn new(arrangement: Arrangement) -> Result<Self> {
        Ok(Self { available: FreeList::new(arrangement.kinds().len())?, arrangement })
    }

    #[inline(always)]
    fn take(&mut self, kind: Option<usize>) -> bool {
        let Some(kind) = kind else { return false };
        if self.arrangement.left(kind) == 1 {
            self.available.remove(kind);
        }
        self.arrangement.take(kind);
        true
    }
}

impl Tree for ArrangementTree {
    fn depth(&self) -> usize {
        self.prefix().len()
    }

    fn prefix(&self) -> &[Word] {
        self.arrangement.item()
    }

    fn last_entry(&self) -> &[Word] {
        &self.prefix()[self.depth() - 1..]
    }

    fn is_item(&self) -> bool {
        self.arrangement.is_filled()
    }

    fn push(&mut self, entry: &[Word]) -> Result<()> {
        self.take(self.arrangement.kinds().of(entry[0]));
        Ok(())
    }

    #[inline(always)]
    fn push_first(&mut self) -> Result<bool> {
        Ok(!self.is_item() && self.take(self.available.first()))
    }

    #[inline(always)]
    fn push_next(&mut self) -> Result<bool> {
        let Some(kind) = self.arrangement.give_back() else { return Ok(false) };
        if self.arrangement.left(kind) == 1 {
            self.available.restore(kind);
        }
        Ok(self.take(self.available.after(kind)))
    }
}
