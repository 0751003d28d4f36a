//! Where a walk turns to the solvers: for its first match, and whenever it has stalled.

use super::{BySize, Next, Search};
use crate::sums::model::aim::Aim;
use crate::sums::model::numbers::Sum;
use crate::sums::model::question::Question;
use crate::sums::model::target::Target;
use crate::sums::model::window::Sizes;
use crate::sums::order::ties::{self, Preference};
use crate::sums::turns::{LAST_RESORT, attempt, first_allowance};
use crate::{Meter, Result};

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
    visited: usize,
}

impl Patience {
    pub fn new<S: Sum>(question: &Question<S>) -> Self {
        let limit = 16 * first_allowance(question);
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
    /// Moves to the first match. If the solvers cannot tell, it searches for as long as it takes.
    pub fn start(&mut self, meter: &mut Meter) -> Result<bool> {
        if let Some(found) = meter.within(self.patience.limit / 2, |meter| self.run(meter))? {
            return Ok(found);
        }
        let aim = match self.by_size {
            BySize::No => Aim::Any,
            BySize::Ascending => Aim::Fewest,
            BySize::Descending => Aim::Most,
        };
        // The two take turns, since the search may still be about to meet a match.
        for allowance in [LAST_RESORT / 16, 4 * LAST_RESORT] {
            match attempt(allowance, meter, |meter| self.ask(0, self.target.clone(), aim, meter))? {
                Some(Some(picks)) => {
                    self.stand_on(picks.into_iter());
                    return Ok(true);
                }
                Some(None) => return Ok(false),
                None => {}
            }
            if let Some(found) = meter.within(allowance / 4, |meter| self.run(meter))? {
                return Ok(found);
            }
        }
        self.run(meter)
    }

    /// For a caller that has asked the solvers already.
    pub fn stop_asking(&mut self) {
        self.patience.first_limit = u64::MAX;
        self.patience.limit = u64::MAX;
    }

    fn ask(
        &self,
        from: usize,
        target: Target<S>,
        aim: Aim,
        meter: &mut Meter,
    ) -> Result<Option<Vec<usize>>> {
        let preference = if self.binary { Preference::Leave } else { Preference::Take };
        ties::first((&self.elements, from), target, (aim, preference), meter)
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
        let kept = self.patience.visited + usize::from(self.binary);
        let from = candidate as usize + usize::from(self.binary);
        let fewest = self.sizes.0.max(self.patience.visited + 1);
        let sizes = Sizes { low: fewest as i64, high: self.sizes.1 as i64 };
        let mut target = self.target.with_sizes(Some(sizes));
        for &pick in &self.picks[..kept] {
            target = target.less(&self.elements.weights[pick as usize], 1);
        }
        let found = self.ask(from, target, Aim::Any, meter)?;
        self.keep(kept);
        self.next = if found.is_some() { Next::Check } else { Next::Retreat };
        found.into_iter().flatten().for_each(|position| self.push(position));
        self.patience.limit = self.patience.first_limit;
        Ok(())
    }
}
