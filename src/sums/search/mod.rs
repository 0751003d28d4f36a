//! A depth-first search for the matches, in order, which enters no branch that it knows is dead.

mod extremes;
mod layer;
mod lookahead;

use super::problem::Problem;
use super::words::{Sum, Window};
use super::{Found, Goal};
use crate::meter::QUANTUM;
use crate::{Bounds, Error, Meter, Result, Word, memory};
use lookahead::Lookahead;
use num_bigint::{BigInt, BigUint};

/// The matches in lexicographic order of their positions, or in binary order.
pub trait Matches: Send {
    /// Begins anew with the matches of one size.
    fn restart(&mut self, size: usize);

    /// Stands on the match with these positions, as if it had come to it.
    fn resume(&mut self, picks: &[Word]);

    /// As [`Cursor::cut`](crate::Cursor::cut), in lexicographic order.
    fn cut(&mut self, entries: usize);

    /// Moves to the next match. After [`Error::Paused`] it may be called again.
    fn advance(&mut self) -> Result<bool>;

    /// The positions, ascending.
    fn picks(&self) -> &[Word];

    /// The work that the last pause was for.
    fn paused_for(&self) -> u64;

    /// [`Self::advance`] for a caller that has a meter.
    fn run(&mut self, meter: &mut Meter) -> Result<bool> {
        loop {
            match self.advance() {
                Err(Error::Paused) => (0..self.paused_for().div_ceil(QUANTUM))
                    .try_for_each(|_| meter.charge(QUANTUM))?,
                moved => return moved,
            }
        }
    }
}

/// It stands before the first match.
pub fn matches(problem: &Problem, binary: bool, meter: &mut Meter) -> Result<Box<dyn Matches>> {
    Ok(match problem.sum_bits() {
        ..61 => Box::new(Search::<i64>::new(problem, binary, meter)?),
        61..125 => Box::new(Search::<i128>::new(problem, binary, meter)?),
        _ => Box::new(Search::<BigInt>::new(problem, binary, meter)?),
    })
}

pub fn count(problem: &Problem, meter: &mut Meter) -> Result<BigUint> {
    let (mut search, mut count) = (matches(problem, false, meter)?, 0u64);
    while search.run(meter)? {
        count += 1;
    }
    Ok(count.into())
}

/// The first match in binary order is the lowest mask. For a greatest or a least sum it tries only
/// the end of the range, and gives up if nothing makes that.
pub fn best(problem: &Problem, goal: Goal, meter: &mut Meter) -> Result<Found> {
    let first = |search: &mut dyn Matches, meter: &mut Meter| {
        Ok(search.run(meter)?.then(|| search.picks().iter().map(|&pick| pick as usize).collect()))
    };
    match goal {
        Goal::Any => first(&mut *matches(problem, false, meter)?, meter),
        Goal::Most | Goal::Fewest => {
            let (mut search, mut sizes) = (matches(problem, true, meter)?, problem.sizes.clone());
            while let Some(size) = if goal == Goal::Most { sizes.next_back() } else { sizes.next() }
            {
                search.restart(size);
                if let Some(picks) = first(&mut *search, meter)? {
                    return Ok(Some(picks));
                }
            }
            Ok(None)
        }
        Goal::MaxSum | Goal::MinSum => {
            let end =
                Some(if goal == Goal::MaxSum { &problem.wanted.high } else { &problem.wanted.low });
            let ideal = problem.asking(Bounds { low: end.cloned(), high: end.cloned() }, meter)?;
            let found = first(&mut *matches(&ideal.ok_or(Error::GaveUp)?, true, meter)?, meter)?;
            found.ok_or(Error::GaveUp).map(Some)
        }
        Goal::Value(_) => Err(Error::GaveUp),
    }
}

/// What a search does next.
#[derive(Clone, Copy)]
enum Next {
    /// See whether the empty subset matches.
    Root,
    /// Look below the picks.
    Descend,
    Take(usize),
    /// Put the last pick back, and try its successor.
    Retreat,
}

/// Binary order is a search over the mirrored positions that tries the last candidate first.
struct Search<S> {
    lookahead: Lookahead<S>,
    binary: bool,
    /// The sums that are still wanted, given the picks.
    wanted: Window<S>,
    picks: Vec<Word>,
    /// In binary order, the picks as the caller numbers them.
    mirrored: Vec<Word>,
    next: Next,
    sizes: (usize, usize),
    any_size: bool,
    /// For each size up to the last, whether a match could have it.
    admitted: Vec<bool>,
    paused_for: u64,
}

impl<S: Sum> Search<S> {
    fn new(problem: &Problem, binary: bool, meter: &mut Meter) -> Result<Self> {
        let (sizes, wanted) = (problem.sizes.clone().into_inner(), problem.wanted.narrow::<S>());
        let mut admitted = memory::list(sizes.1 + 1)?;
        for size in 0..=sizes.1 {
            meter.charge(32 * wanted.high.cost())?;
            admitted.push(size >= sizes.0 && problem.admits(size));
        }
        Ok(Self {
            lookahead: Lookahead::new(problem, binary, meter)?,
            binary,
            wanted,
            picks: memory::list(sizes.1)?,
            mirrored: memory::list(if binary { sizes.1 } else { 0 })?,
            next: Next::Root,
            sizes,
            any_size: !problem.sized,
            admitted,
            paused_for: 0,
        })
    }

    #[inline]
    fn push(&mut self, position: usize) {
        let (weight, Window { low, high }) = (&self.lookahead.weights[position], &self.wanted);
        self.wanted = Window { low: low.minus(weight), high: high.minus(weight) };
        self.picks.push(position as Word);
    }

    #[inline]
    fn pop(&mut self) -> Option<usize> {
        let position = self.picks.pop()? as usize;
        let (weight, Window { low, high }) = (&self.lookahead.weights[position], &self.wanted);
        self.wanted = Window { low: low.plus(weight), high: high.plus(weight) };
        Some(position)
    }

    #[inline]
    fn after_picks(&self) -> usize {
        self.picks.last().map_or(0, |&last| last as usize + 1)
    }

    /// How many more picks a longer match has.
    #[inline]
    fn more(&self) -> (usize, usize) {
        (self.sizes.0.saturating_sub(self.picks.len()).max(1), self.sizes.1 - self.picks.len())
    }

    /// Takes `candidate` if a match could go on from `from`.
    #[inline]
    fn take_if_alive(&mut self, from: usize, candidate: usize) -> Next {
        let alive = self.lookahead.allows(from, self.more(), self.any_size, &self.wanted);
        if alive { Next::Take(candidate) } else { Next::Retreat }
    }

    /// Where binary order starts: at the end, unless a table rules out all that it covers.
    #[inline]
    fn last_candidate(&mut self, from: usize) -> usize {
        let (last, cut) =
            (self.lookahead.weights.len() - self.more().0, self.lookahead.cut(self.more()));
        let dead =
            from < cut && cut <= last && matches!(self.take_if_alive(cut, cut), Next::Retreat);
        if dead { cut - 1 } else { last }
    }

    #[inline]
    fn mirror(&mut self) {
        if !self.binary {
            return;
        }
        let last = self.lookahead.weights.len().saturating_sub(1) as Word;
        self.mirrored.clear();
        self.mirrored.extend(self.picks.iter().rev().map(|pick| last - pick));
    }

    /// Lets the tables grow, and pauses before that or the search has taken long.
    #[inline]
    fn rest(&mut self) -> Result<()> {
        let pending = self.lookahead.pending();
        if self.lookahead.spent + pending.unwrap_or(0) >= QUANTUM && self.lookahead.spent > 0 {
            self.paused_for = std::mem::take(&mut self.lookahead.spent);
            return Err(Error::Paused);
        }
        if pending.is_some() {
            self.lookahead.grow();
        }
        self.lookahead.spent += 2;
        Ok(())
    }
}

impl<S: Sum> Matches for Search<S> {
    fn restart(&mut self, size: usize) {
        while self.pop().is_some() {}
        self.lookahead.focus(size);
        (self.sizes, self.any_size) = ((size, size), false);
        self.next = if self.admitted[size] { Next::Root } else { Next::Retreat };
    }

    fn resume(&mut self, picks: &[Word]) {
        let n = self.lookahead.weights.len();
        for index in 0..picks.len() {
            self.push(if self.binary {
                n - 1 - picks[picks.len() - 1 - index] as usize
            } else {
                picks[index] as usize
            });
        }
        self.mirror();
        self.next = Next::Descend;
    }

    fn cut(&mut self, entries: usize) {
        while self.picks.len() > entries && self.pop().is_some() {}
        self.next = Next::Retreat;
    }

    fn advance(&mut self) -> Result<bool> {
        loop {
            self.rest()?;
            self.next = match self.next {
                Next::Root => Next::Descend,
                Next::Take(position) => {
                    self.push(position);
                    Next::Descend
                }
                Next::Descend => {
                    let from = self.after_picks();
                    self.next = self.take_if_alive(from, from);
                    if self.binary && matches!(self.next, Next::Take(_)) {
                        self.next = Next::Take(self.last_candidate(from));
                    }
                    continue;
                }
                Next::Retreat => {
                    let Some(position) = self.pop() else { return Ok(false) };
                    self.next = match self.binary {
                        true if position > self.after_picks() => Next::Take(position - 1),
                        true => Next::Retreat,
                        false => self.take_if_alive(position + 1, position + 1),
                    };
                    continue;
                }
            };
            if self.picks.len() >= self.sizes.0 && self.wanted.holds(&S::zero()) {
                self.mirror();
                return Ok(true);
            }
        }
    }

    fn picks(&self) -> &[Word] {
        if self.binary { &self.mirrored } else { &self.picks }
    }

    fn paused_for(&self) -> u64 {
        self.paused_for
    }
}
