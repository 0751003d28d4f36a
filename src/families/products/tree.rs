//! A product's tree: each axis in turn counts through its indexes.

use crate::{Result, Tree, Word, memory};
use std::ops::Range;

pub struct ProductTree {
    /// The last index of each axis, `width` words apiece, least significant first.
    lasts: Vec<Word>,
    width: usize,
    /// The indexes so far, and then zeros.
    digits: Vec<Word>,
    depth: usize,
    /// The words of the last of those indexes.
    entry: Range<usize>,
}

impl ProductTree {
    pub fn new(lasts: &[Word], width: usize) -> Result<Self> {
        let digits = memory::filled(0, lasts.len())?;
        Ok(Self { lasts: memory::copied(lasts)?, width, digits, depth: 0, entry: 0..0 })
    }

    #[inline]
    fn set_depth(&mut self, depth: usize) {
        self.depth = depth;
        self.entry = depth.saturating_sub(1) * self.width..depth * self.width;
    }

    /// As `push_next`, by all of the entry's words.
    #[inline(never)]
    fn carry_or_pop(&mut self) -> bool {
        let digit = &mut self.digits[self.entry.clone()];
        if digit.iter().ne(&self.lasts[self.entry.clone()]) {
            increment(digit);
            return true;
        }
        digit.fill(0);
        self.set_depth(self.depth - 1);
        false
    }
}

impl Tree for ProductTree {
    fn depth(&self) -> usize {
        self.depth
    }

    fn prefix(&self) -> &[Word] {
        &self.digits[..self.entry.end]
    }

    fn last_entry(&self) -> &[Word] {
        &self.digits[self.entry.clone()]
    }

    fn is_item(&self) -> bool {
        self.entry.end == self.digits.len()
    }

    fn push(&mut self, entry: &[Word]) -> Result<()> {
        self.set_depth(self.depth + 1);
        self.digits[self.entry.clone()].copy_from_slice(entry);
        Ok(())
    }

    #[inline]
    fn push_first(&mut self) -> Result<bool> {
        if self.is_item() {
            return Ok(false);
        }
        self.set_depth(self.depth + 1);
        Ok(true)
    }

    #[inline]
    fn push_next(&mut self) -> Result<bool> {
        let lowest = self.entry.start;
        if self.digits[lowest] >= self.lasts[lowest] {
            return Ok(self.carry_or_pop());
        }
        self.digits[lowest] += 1;
        Ok(true)
    }
}

fn increment(number: &mut [Word]) {
    for word in number {
        *word = word.wrapping_add(1);
        if *word != 0 {
            break;
        }
    }
}
