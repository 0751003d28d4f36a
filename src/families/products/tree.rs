//! A product's tree: each axis in turn counts through its indexes.

use crate::{Result, Tree, Word, memory};

pub struct ProductTree {
    /// The last index of each axis, `width` words apiece.
    lasts: Vec<Word>,
    width: usize,
    /// The indexes so far, and then zeros.
    digits: Vec<Word>,
    depth: usize,
}

impl ProductTree {
    pub fn new(lasts: &[Word], width: usize) -> Result<Self> {
        let digits = memory::filled(0, lasts.len())?;
        Ok(Self { lasts: memory::copied(lasts)?, width, digits, depth: 0 })
    }

    /// Where the last entry lies among the words.
    #[inline]
    fn last_words(&self) -> std::ops::Range<usize> {
        let end = self.depth * self.width;
        end - self.width..end
    }
}

impl Tree for ProductTree {
    fn depth(&self) -> usize {
        self.depth
    }

    fn prefix(&self) -> &[Word] {
        &self.digits[..self.depth * self.width]
    }

    fn last_entry(&self) -> &[Word] {
        &self.digits[self.last_words()]
    }

    fn is_item(&self) -> bool {
        self.depth * self.width == self.digits.len()
    }

    fn push(&mut self, entry: &[Word]) -> Result<()> {
        self.depth += 1;
        let words = self.last_words();
        self.digits[words].copy_from_slice(entry);
        Ok(())
    }

    #[inline]
    fn push_first(&mut self) -> Result<bool> {
        if self.is_item() {
            return Ok(false);
        }
        self.depth += 1;
        Ok(true)
    }

    #[inline]
    fn push_next(&mut self) -> Result<bool> {
        let words = self.last_words();
        let (digit, last) = (&mut self.digits[words.clone()], &self.lasts[words]);
        if digit.iter().eq(last) {
            digit.fill(0);
            self.depth -= 1;
            return Ok(false);
        }
        increment(digit);
        Ok(true)
    }
}

/// Adds one to a number whose least significant word comes first.
#[inline]
fn increment(number: &mut [Word]) {
    for word in number {
        *word = word.wrapping_add(1);
        if *word != 0 {
            break;
        }
    }
}
