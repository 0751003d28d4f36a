//! The pairings' tree: the first free element takes each later one in turn.

use crate::families::free_list::FreeList;
use crate::{Result, Tree, Word, memory};

/// A pair's words: its length, and its two elements.
const PAIR: usize = 3;

pub struct PairingTree {
    words: Vec<Word>,
    free: FreeList,
}

impl PairingTree {
    /// `n` is even.
    pub fn new(n: usize) -> Result<Self> {
        Ok(Self { words: memory::list(n / 2 * PAIR)?, free: FreeList::new(n)? })
    }

    #[inline]
    fn pair(&mut self, first: usize, partner: usize) {
        self.free.remove(first);
        self.free.remove(partner);
        self.words.extend([2, first as Word, partner as Word]);
    }
}

impl Tree for PairingTree {
    fn depth(&self) -> usize {
        self.words.len() / PAIR
    }

    fn prefix(&self) -> &[Word] {
        &self.words
    }

    fn last_entry(&self) -> &[Word] {
        &self.words[self.words.len() - PAIR..]
    }

    fn is_item(&self) -> bool {
        self.free.first().is_none()
    }

    fn push(&mut self, entry: &[Word]) -> Result<()> {
        self.pair(entry[1] as usize, entry[2] as usize);
        Ok(())
    }

    #[inline]
    fn push_first(&mut self) -> Result<bool> {
        let Some(first) = self.free.first() else { return Ok(false) };
        self.pair(first, self.free.neighbour(first));
        Ok(true)
    }

    #[inline]
    fn push_next(&mut self) -> Result<bool> {
        let pair = self.last_entry();
        let (first, partner) = (pair[1] as usize, pair[2] as usize);
        self.words.truncate(self.words.len() - PAIR);
        self.free.restore(partner);
        self.free.restore(first);
        let Some(next) = self.free.after(partner) else { return Ok(false) };
        self.pair(first, next);
        Ok(true)
    }
}
