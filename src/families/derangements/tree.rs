//! The derangements' tree: each slot takes the unused values in turn, but for its own.

use crate::families::free_list::FreeList;
use crate::{Result, Tree, Word, memory};

pub struct DerangementTree {
    n: usize,
    values: Vec<Word>,
    unused: FreeList,
}

impl DerangementTree {
    pub fn new(n: usize) -> Result<Self> {
        Ok(Self { n, values: memory::list(n)?, unused: FreeList::new(n)? })
    }

    /// Whether the next slot may take this unused value. Two or more slots can always be filled, so
    /// the one dead end is to leave the last slot its own value.
    #[inline]
    fn may_take(&self, value: usize) -> bool {
        let slot = self.values.len();
        let strands_last = slot + 2 == self.n && self.unused.after(value) == Some(self.n - 1);
        value != slot && !strands_last
    }

    /// Takes the first value that it may, from this one on.
    #[inline]
    fn take_from(&mut self, mut candidate: Option<usize>) -> bool {
        while let Some(value) = candidate {
            if self.may_take(value) {
                self.take(value);
                return true;
            }
            candidate = self.unused.after(value);
        }
        false
    }

    #[inline]
    fn take(&mut self, value: usize) {
        self.unused.remove(value);
        self.values.push(value as Word);
    }
}

impl Tree for DerangementTree {
    fn depth(&self) -> usize {
        self.values.len()
    }

    fn prefix(&self) -> &[Word] {
        &self.values
    }

    fn last_entry(&self) -> &[Word] {
        &self.values[self.depth() - 1..]
    }

    fn is_item(&self) -> bool {
        self.values.len() == self.n
    }

    fn push(&mut self, entry: &[Word]) -> Result<()> {
        self.take(entry[0] as usize);
        Ok(())
    }

    #[inline]
    fn push_first(&mut self) -> Result<bool> {
        Ok(self.take_from(self.unused.first()))
    }

    #[inline]
    fn push_next(&mut self) -> Result<bool> {
        let Some(value) = self.values.pop() else { return Ok(false) };
        self.unused.restore(value as usize);
        Ok(self.take_from(self.unused.after(value as usize)))
    }
}
