//! A walk that has gone a while without a match asks the solvers for the next one.
//!
//! This is the one rule besides [`Turns`](crate::turns::Turns). A cursor has no meter, and must
//! return to its driver at short intervals, so it can neither hold a contest open nor wait for a table.

use super::{Next, Search};
use crate::sums::model::{Aim, Question, Sizes, Sum, Target};
use crate::sums::order::asking::Tie;
use crate::sums::planning::optimum;
use crate::{Meter, Result};

/// A walk first asks once it has stalled for as long as so many easy questions would take.
const FIRST_PATIENCE: u64 = 16;

/// A cursor cannot let interrupts in, so it asks only what takes a few hundredths of a second.
const LONGEST_QUESTION: u64 = 1 << 24;

/// When the search should ask. It spends about as much on asking as on searching.
pub struct Patience {
    /// The work since the last match or question.
    stalled: u64,
    /// The work after which it asks.
    limit: u64,
    first_limit: u64,
    /// How many leading picks are still those of the last match.
    pub visited: usize,
}

impl Patience {
    pub fn new<S: Sum>(question: &Question<S>) -> Self {
        let limit = FIRST_PATIENCE * question.first_allowance();
        Self { stalled: 0, limit, first_limit: limit, visited: 0 }
    }

    #[inline]
    pub fn note_match(&mut self, picks: usize) {
        self.stalled = 0;
        self.limit = self.first_limit;
        self.visited = picks;
    }

    #[inline]
    pub fn note_depth(&mut self, picks: usize) {
        self.visited = self.visited.min(picks);
    }
}

impl<S: Sum> Search<S> {
    /// [`Self::run`] without asking, for a walk that takes turns with the solvers already.
    pub fn run_alone(&mut self, meter: &mut Meter) -> Result<bool> {
        self.patience.limit = u64::MAX;
        let moved = self.run(meter);
        self.patience.stalled = 0;
        self.patience.limit = self.patience.first_limit;
        moved
    }

    /// The first match among the elements from a position on.
    fn ask(&self, from: usize, target: Target<S>, meter: &mut Meter) -> Result<Option<Vec<usize>>> {
        let question = &self.elements.asking_from(from, target, meter)?;
        let Some(witness) = optimum::find(question, Aim::Any, meter)? else { return Ok(None) };
        let preference = self.order.preference();
        let tie = Tie { elements: &self.elements, from, question, preference };
        tie.settle(witness, None, meter).map(Some)
    }

    /// Takes note of some work without a match, and returns the work of any question that it asks.
    #[cold]
    pub(super) fn ask_if_stalled(&mut self, work: u64) -> u64 {
        self.patience.stalled += work;
        if self.patience.stalled < self.patience.limit {
            return 0;
        }
        let allowance = std::mem::take(&mut self.patience.stalled).min(LONGEST_QUESTION);
        let meter = &mut Meter::unlimited();
        if !matches!(meter.within(allowance, |meter| self.skip_ahead(meter)), Ok(Some(()))) {
            self.patience.limit = self.patience.limit.saturating_mul(2);
        }
        meter.spent()
    }

    /// Goes to the next match in the widest branch that holds no earlier one, or else past that
    /// branch. In lexicographic order the branch takes in the later candidates too.
    fn skip_ahead(&mut self, meter: &mut Meter) -> Result<()> {
        let Some(&candidate) = self.picks.get(self.patience.visited) else { return Ok(()) };
        let kept = self.patience.visited + usize::from(self.order.binary);
        let from = candidate as usize + usize::from(self.order.binary);
        let fewest = self.sizes.0.max(self.patience.visited + 1);
        let sizes = Sizes { low: fewest as i64, high: self.sizes.1 as i64 };
        let mut target = self.target.with_sizes(Some(sizes));
        for &pick in &self.picks[..kept] {
            target = target.less(&self.elements.weights[pick as usize], 1);
        }
        let found = self.ask(from, target, meter)?;
        self.keep(kept);
        self.next = if found.is_some() { Next::Check } else { Next::Retreat };
        found.into_iter().flatten().for_each(|position| self.push(position));
        self.patience.limit = self.patience.first_limit;
        Ok(())
    }
}
