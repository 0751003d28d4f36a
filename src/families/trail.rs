//! A prefix of picks that remembers what was popped, so that a new root can take it up again.

use crate::{Result, Word, memory};

#[derive(Default)]
pub(crate) struct Trail {
    /// The prefix, and then what has been popped since the last push.
    picks: Vec<Word>,
    depth: usize,
}

impl Trail {
    #[inline(always)]
    pub fn depth(&self) -> usize {
        self.depth
    }

    #[inline(always)]
    pub fn prefix(&self) -> &[Word] {
        &self.picks[..self.depth]
    }

    /// The last pick, of which there is one.
    #[inline(always)]
    pub fn last_entry(&self) -> &[Word] {
        std::slice::from_ref(&self.picks[self.depth - 1])
    }

    #[inline(always)]
    pub fn push(&mut self, pick: Word) -> Result<()> {
        self.picks.truncate(self.depth);
        memory::push(&mut self.picks, pick)?;
        self.depth += 1;
        Ok(())
    }

    #[inline(always)]
    pub fn replace_last(&mut self, pick: Word) {
        self.picks[self.depth - 1] = pick;
    }

    /// Pops picks, or takes up again those that were popped since the last push.
    #[inline(always)]
    pub fn set_depth(&mut self, depth: usize) {
        self.depth = depth;
    }

    /// How many of the picks, popped ones too, `item` begins with, up to `most`.
    pub fn shared_with(&self, item: impl Iterator<Item = Word>, most: usize) -> usize {
        self.picks[..most].iter().zip(item).take_while(|&(&pick, other)| pick == other).count()
    }
}
