//! Accounts for work, so that long computations can be stopped and never abort.

use crate::{Error, MAX_BITS, Result, memory};
use num_bigint::BigUint;

/// Words of work between two polls: well under a millisecond.
pub(crate) const QUANTUM: u64 = 1 << 16;

/// Big-number arithmetic cannot report a failed allocation. Work bounds allocation, so each poll
/// proves that this many bytes per word of coming work are to be had.
const HEADROOM: u64 = 32;

/// Counts work in units of about two nanoseconds. It never reads a clock, so results repeat.
pub struct Meter<'a> {
    spent: u64,
    next_poll: u64,
    /// Where the innermost allowance ends.
    deadline: u64,
    /// The earlier of those two.
    next_check: u64,
    max_bits: u64,
    poll: &'a dyn Fn() -> bool,
}

const NO_DEADLINE: u64 = u64::MAX;

impl<'a> Meter<'a> {
    /// `poll` is called at short intervals, and returns whether to go on.
    pub fn new(poll: &'a dyn Fn() -> bool) -> Self {
        Self {
            spent: 0,
            next_poll: QUANTUM,
            deadline: NO_DEADLINE,
            next_check: QUANTUM,
            max_bits: MAX_BITS,
            poll,
        }
    }

    pub(crate) fn spent(&self) -> u64 {
        self.spent
    }

    /// Runs `work`, which ends with [`Error::TooManyBits`] once any number passes `max_bits`.
    pub(crate) fn capped<T>(&mut self, max_bits: u64, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.max_bits, max_bits);
        let result = work(self);
        self.max_bits = outer;
        result
    }

    /// Runs `work`, or gives `None` if that takes more than the allowance. Allowances nest.
    pub(crate) fn within<T>(
        &mut self,
        allowance: u64,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<Option<T>> {
        let outer = self.deadline;
        self.set_deadline(self.spent.saturating_add(allowance).min(outer).min(NO_DEADLINE - 1));
        let result = work(self);
        self.set_deadline(outer);
        match result {
            Err(Error::GaveUp) if self.spent < outer => Ok(None),
            result => result.map(Some),
        }
    }

    pub(crate) fn is_on_allowance(&self) -> bool {
        self.deadline != NO_DEADLINE
    }

    /// Gives up at once if this much work is to come, and the allowance would not cover it.
    pub(crate) fn foresee(&self, words: u64) -> Result<()> {
        if self.spent.saturating_add(words) > self.deadline { Err(Error::GaveUp) } else { Ok(()) }
    }

    fn set_deadline(&mut self, deadline: u64) {
        self.deadline = deadline;
        self.next_check = deadline.min(self.next_poll);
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
        if self.spent < self.next_check { Ok(()) } else { self.pause(words) }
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
        if self.is_on_allowance() && self.spent >= self.deadline {
            self.spent = self.deadline;
            return Err(Error::GaveUp);
        }
        self.next_poll = self.spent.saturating_add(QUANTUM);
        self.set_deadline(self.deadline);
        if !(self.poll)() {
            return Err(Error::Interrupted);
        }
        memory::probe(words.max(QUANTUM).saturating_mul(HEADROOM))
    }
}

impl Meter<'static> {
    /// A meter that never lets the host in.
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
    fn an_allowance_ends_its_own_work_alone() {
        let meter = &mut Meter::unlimited();
        assert_eq!(meter.within(10, |meter| meter.charge(9)), Ok(Some(())));
        assert_eq!(meter.within(99, |meter| meter.within(9, |it| it.charge(50))), Ok(Some(None)));
        assert_eq!(meter.within(9, |meter| meter.within(99, |it| it.charge(50))), Ok(None));
        assert_eq!(meter.charge(QUANTUM), Ok(()));
    }

    #[test]
    fn impossible_work_is_refused() {
        assert_eq!(Meter::unlimited().admit(MAX_BITS + 1), Err(Error::TooManyBits));
        assert_eq!(Meter::unlimited().charge(u64::MAX), Err(Error::OutOfMemory));
    }
}
