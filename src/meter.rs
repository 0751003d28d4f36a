//! Accounts for work, so that long computations can be stopped and never abort.

use crate::{Error, MAX_BITS, Result, memory};
use num_bigint::BigUint;

/// Words of work between two polls: well under a millisecond.
pub(crate) const QUANTUM: u64 = 1 << 16;

/// Big-number arithmetic cannot report a failed allocation. Work bounds allocation, so each poll
/// proves that this many bytes per word of coming work are to be had.
const HEADROOM: u64 = 32;

pub struct Meter<'a> {
    spent: u64,
    max_bits: u64,
    allowance: u64,
    poll: &'a dyn Fn() -> bool,
}

impl<'a> Meter<'a> {
    /// `poll` is called at short intervals, and returns whether to go on.
    pub fn new(poll: &'a dyn Fn() -> bool) -> Self {
        Self { spent: 0, max_bits: MAX_BITS, allowance: u64::MAX, poll }
    }

    /// A meter that gives up with [`Error::TooManyBits`] once any number passes `max_bits`.
    pub(crate) fn capped(&self, max_bits: u64) -> Self {
        Self { max_bits, ..*self }
    }

    /// A meter that gives up with [`Error::GaveUp`] after about this much work.
    pub(crate) fn limited(&self, allowance: u64) -> Self {
        Self { spent: 0, allowance, ..*self }
    }

    /// Gives up at once if this much work is to come, and the allowance would not cover it.
    pub(crate) fn foresee(&self, words: u64) -> Result<()> {
        if words > self.allowance { Err(Error::GaveUp) } else { Ok(()) }
    }

    /// Repeats a cursor's step for as long as it pauses.
    pub(crate) fn patiently<T>(&mut self, mut step: impl FnMut() -> Result<T>) -> Result<T> {
        loop {
            match step() {
                Err(Error::Paused) => self.charge(QUANTUM)?,
                result => return result,
            }
        }
    }

    /// Announces work on about `words` machine words.
    #[inline]
    pub fn charge(&mut self, words: u64) -> Result<()> {
        self.spent = self.spent.saturating_add(words);
        if self.spent < QUANTUM { Ok(()) } else { self.pause(words) }
    }

    /// Announces a few operations on a number of `bits` bits, or refuses it as too large.
    #[inline]
    pub fn admit(&mut self, bits: u64) -> Result<()> {
        if bits > self.max_bits {
            return Err(Error::TooManyBits);
        }
        self.charge(bits / 64 + 8)
    }

    /// Announces a few operations on `number`.
    #[inline]
    pub fn weigh(&mut self, number: &BigUint) -> Result<()> {
        self.admit(number.bits())
    }

    #[cold]
    fn pause(&mut self, words: u64) -> Result<()> {
        let spent = std::mem::take(&mut self.spent);
        self.allowance = self.allowance.checked_sub(spent).ok_or(Error::GaveUp)?;
        if !(self.poll)() {
            return Err(Error::Interrupted);
        }
        memory::probe(words.max(QUANTUM).saturating_mul(HEADROOM))
    }
}

#[cfg(test)]
impl Meter<'static> {
    pub(crate) fn unlimited() -> Self {
        Self::new(&|| true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refusing_poll_stops_the_work() {
        let mut meter = Meter::new(&|| false);
        assert_eq!(meter.charge(QUANTUM - 1), Ok(()));
        assert_eq!(meter.charge(1), Err(Error::Interrupted));
    }

    #[test]
    fn impossible_work_is_refused() {
        assert_eq!(Meter::unlimited().admit(MAX_BITS + 1), Err(Error::TooManyBits));
        assert_eq!(Meter::unlimited().charge(u64::MAX), Err(Error::OutOfMemory));
    }
}
