//! A problem restated with small positive weights, for the ways that index an array by the sum.

use super::problem::Problem;
use crate::{MAX_ENTRIES, Meter, Result, memory};
use num_traits::{Signed, ToPrimitive};
use std::ops::Range;

/// Sums are measured from the least of all, or downward from the greatest if that is nearer. An
/// element that the starting subset holds is *flipped*: its step is to leave it out.
pub struct Upright {
    /// Each element's step and whether it is flipped. A step above `high` is never taken.
    pub steps: Vec<(usize, bool)>,
    pub low: usize,
    pub high: usize,
    pub downward: bool,
}

impl Upright {
    /// `None` if sizes matter, or if the range is past the limit.
    pub fn new(problem: &Problem, meter: &mut Meter) -> Result<Option<Self>> {
        let Problem { wanted, possible, .. } = problem;
        let (up, down) = (&wanted.high - &possible.low, &possible.high - &wanted.low);
        let downward = down < up;
        let high = up.min(down).to_usize().filter(|&high| (high as u64) < MAX_ENTRIES);
        let width = (&wanted.high - &wanted.low).to_usize();
        let Some((high, width)) = high.zip(width).filter(|_| !problem.sized) else {
            return Ok(None);
        };
        let mut steps = memory::list(problem.len())?;
        for weight in &problem.weights {
            meter.charge(1)?;
            let step = weight.magnitude().to_usize().map_or(high + 1, |step| step.min(high + 1));
            steps.push((step, if downward { weight.is_positive() } else { weight.is_negative() }));
        }
        Ok(Some(Self { steps, low: high - width, high, downward }))
    }

    /// For each element, the totals of the later ones from which its step can lead to a match.
    pub fn bands(&self) -> impl Iterator<Item = Range<usize>> {
        let usable = |step: usize| if step <= self.high { step as u64 } else { 0 };
        let (mut earlier, mut later) =
            (0, self.steps.iter().map(|&(step, _)| usable(step)).sum::<u64>());
        self.steps.iter().map(move |&(step, _)| {
            (earlier, later) = (earlier + usable(step), later - usable(step));
            let end = (later + 1).min((self.high + 1 - step) as u64);
            (self.low as u64).saturating_sub(earlier).min(end) as usize..end as usize
        })
    }

    /// The subset whose steps `takes` names, given each position from the top down.
    pub fn picks(&self, mut takes: impl FnMut(usize) -> bool) -> Result<Vec<usize>> {
        let mut picks = Vec::new();
        for (at, &(_, flipped)) in self.steps.iter().enumerate().rev() {
            if takes(at) != flipped {
                memory::push(&mut picks, at)?;
            }
        }
        picks.reverse();
        Ok(picks)
    }
}
