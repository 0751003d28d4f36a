//! Some slots filled with elements, and the step from one whole arrangement to the next.

use crate::families::kinds::Kinds;
use crate::{Cursor, Result, Word, memory};
use std::ops::Range;
use std::sync::Arc;

pub struct Arrangement {
    kinds: Arc<Kinds>,
    k: usize,
    picks: Vec<Word>,
    /// For each kind, where its unused members are.
    unused: Vec<Range<usize>>,
    unchanged: usize,
}

impl Arrangement {
    pub fn new(kinds: &Arc<Kinds>, k: usize) -> Result<Self> {
        let mut unused = memory::list(kinds.len())?;
        unused.extend((0..kinds.len()).map(|kind| kinds.range(kind)));
        Ok(Self { kinds: Arc::clone(kinds), k, picks: memory::list(k)?, unused, unchanged: 0 })
    }

    pub fn kinds(&self) -> &Kinds {
        &self.kinds
    }

    pub fn is_filled(&self) -> bool {
        self.picks.len() == self.k
    }

    /// How many members of this kind are unused.
    #[inline]
    pub fn left(&self, kind: usize) -> usize {
        self.unused[kind].end - self.unused[kind].start
    }

    #[inline]
    pub fn take(&mut self, kind: usize) {
        let member = self.unused[kind].start;
        self.unused[kind].start = member + 1;
        self.picks.push(self.kinds.members[member]);
    }

    /// Empties the last slot that is filled, and says which kind it had.
    #[inline]
    pub fn give_back(&mut self) -> Option<usize> {
        let kind = self.kinds.of(self.picks.pop()?)?;
        self.unused[kind].start -= 1;
        Some(kind)
    }

    /// Fills the remaining slots with the lowest kinds left.
    #[inline]
    pub fn fill(&mut self) {
        let mut kind = 0;
        while self.picks.len() < self.k {
            if self.left(kind) == 0 { kind += 1 } else { self.take(kind) }
        }
    }
}

impl Cursor for Arrangement {
    fn item(&self) -> &[Word] {
        &self.picks
    }

    fn unchanged(&self) -> usize {
        self.unchanged
    }

    /// Gives elements back until a slot can take a higher kind.
    #[inline]
    fn advance(&mut self) -> Result<bool> {
        let spare = self.picks.len() < self.kinds.members.len();
        let highest_spare =
            (0..self.kinds.len()).rev().take_while(|_| spare).find(|&kind| self.left(kind) > 0);
        let mut highest = highest_spare.unwrap_or(0);
        while let Some(kind) = self.give_back() {
            if kind < highest {
                self.unchanged = self.picks.len();
                self.take(
                    (kind + 1..highest).find(|&higher| self.left(higher) > 0).unwrap_or(highest),
                );
                self.fill();
                return Ok(true);
            }
            highest = kind;
        }
        Ok(false)
    }
}
