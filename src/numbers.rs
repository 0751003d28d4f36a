//! Numbers of any size, and lists of them kept as words.

use crate::{Result, Word, memory};
use num_bigint::BigUint;
use num_traits::{NumAssignRef, NumRef, ToPrimitive};
use std::marker::PhantomData;

/// The number, or the largest word if it is larger.
#[inline]
pub fn saturate(number: &BigUint) -> u64 {
    number.to_u64().unwrap_or(u64::MAX)
}

/// For a seek that is offered blocks of items in turn: whether `position` lies in this one. If not,
/// it is counted from the next.
pub(crate) fn lies_in(position: &mut BigUint, items: &BigUint) -> bool {
    let is_within = *position < *items;
    if !is_within {
        *position -= items;
    }
    is_within
}

/// How many words hold any number up to `largest`.
pub(crate) fn width(largest: &BigUint) -> usize {
    largest.iter_u64_digits().len().max(1)
}

/// A machine word where the numbers fit one, else a big number.
pub trait Natural:
    NumRef
    + NumAssignRef
    + Ord
    + std::hash::Hash
    + Clone
    + From<u64>
    + Into<BigUint>
    + Send
    + Sync
    + 'static
{
    /// From words, least significant first.
    fn read(words: &[Word]) -> Self;
    /// Into `words`, which are enough to hold it.
    fn write(&self, words: &mut [Word]);
    /// From a number known to fit.
    fn narrow(number: BigUint) -> Self;
    fn saturated(&self) -> u64;
    /// The quotient by a positive number, or the largest word if it is larger.
    fn quotient(&self, divisor: &Self) -> u64;
}

impl Natural for u64 {
    fn read(words: &[Word]) -> Self {
        words[0]
    }

    fn write(&self, words: &mut [Word]) {
        words[0] = *self;
    }

    fn narrow(number: BigUint) -> Self {
        saturate(&number)
    }

    fn saturated(&self) -> u64 {
        *self
    }

    #[inline(always)]
    fn quotient(&self, divisor: &Self) -> u64 {
        self / divisor
    }
}

impl Natural for BigUint {
    fn read(words: &[Word]) -> Self {
        match *words {
            [word] | [word, 0] => word.into(),
            _ => Self::new(
                words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect(),
            ),
        }
    }

    fn write(&self, words: &mut [Word]) {
        let mut digits = self.iter_u64_digits();
        words.fill_with(|| digits.next().unwrap_or(0));
    }

    fn narrow(number: BigUint) -> Self {
        number
    }

    fn saturated(&self) -> u64 {
        saturate(self)
    }

    /// The lengths settle most cases, and any division that is left has a short quotient.
    fn quotient(&self, divisor: &Self) -> u64 {
        match self.bits().checked_sub(divisor.bits()) {
            None => 0,
            Some(0) => u64::from(self >= divisor),
            Some(1..=64) => saturate(&(self / divisor)),
            Some(_) => u64::MAX,
        }
    }
}

/// A stack of numbers, stored as the words of [`Shape::Numbers`](crate::Shape::Numbers).
pub(crate) struct Stack<T> {
    words: Vec<Word>,
    width: usize,
    length: u64,
    numbers: PhantomData<T>,
}

impl<T: Natural> Stack<T> {
    pub fn new(width: usize) -> Self {
        Self { words: Vec::new(), width, length: 0, numbers: PhantomData }
    }

    /// The same numbers, which are known to fit `U`.
    pub fn narrow<U>(self) -> Stack<U> {
        Stack { words: self.words, width: self.width, length: self.length, numbers: PhantomData }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn words(&self) -> &[Word] {
        &self.words
    }

    pub fn len(&self) -> u64 {
        self.length
    }

    #[inline(always)]
    pub fn push(&mut self, number: &T) -> Result<()> {
        if self.width > 1 {
            return self.repeat(number, 1);
        }
        memory::check_entries(self.length + 1, "an item")?;
        memory::push(&mut self.words, number.saturated())?;
        self.length += 1;
        Ok(())
    }

    #[inline(always)]
    pub fn repeat(&mut self, number: &T, times: u64) -> Result<()> {
        memory::check_entries(self.length.saturating_add(times), "an item")?;
        let (start, more) = (self.words.len(), times as usize * self.width);
        memory::grow(&mut self.words, more)?;
        if self.width == 1 {
            self.words.resize(start + more, number.saturated());
        } else {
            self.words.resize(start + more, 0);
            self.words[start..].chunks_mut(self.width).for_each(|words| number.write(words));
        }
        self.length += times;
        Ok(())
    }

    /// The words of the last number, of which there is one.
    #[inline]
    pub fn last_words(&self) -> &[Word] {
        &self.words[self.words.len() - self.width..]
    }

    #[inline]
    pub fn last(&self) -> Option<T> {
        (self.length > 0).then(|| T::read(self.last_words()))
    }

    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        let start = self.words.len().checked_sub(self.width)?;
        let number = T::read(&self.words[start..]);
        self.words.truncate(start);
        self.length -= 1;
        Some(number)
    }
}
