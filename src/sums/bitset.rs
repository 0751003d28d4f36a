//! The reachable sums as a set of bits, 64 to a step: for the greatest or the least sum in a range.

use super::upright::Upright;
use super::{Found, Goal};
use crate::{Meter, Result, memory};

const NEVER: u32 = u32::MAX;

pub fn cost(upright: &Upright, goal: Goal) -> Option<f64> {
    let words = upright.steps.len() as f64 * upright.high as f64 / 128.0;
    matches!(goal, Goal::MaxSum | Goal::MinSum | Goal::Any)
        .then_some(words / 2.0 + upright.high as f64)
}

pub fn best(upright: &Upright, goal: Goal, meter: &mut Meter) -> Result<Found> {
    let Upright { steps, low, high, downward } = upright;
    let highest = (goal == Goal::MinSum) == *downward;
    let needs = reach(upright, if highest { *high } else { *low }, meter)?;
    let mut totals = (*low..=*high).filter(|&total| needs[total] != NEVER);
    let Some(mut total) = (if highest { totals.next_back() } else { totals.next() }) else {
        return Ok(None);
    };
    // Leaving an element out makes the lower mask, so it is left out whenever the rest can do without.
    let picks = upright.picks(|at| {
        let (step, flipped) = steps[at];
        let can = |total: usize| needs[total] as usize <= at;
        let takes = if flipped { total >= step && can(total - step) } else { !can(total) };
        total -= if takes { step } else { 0 };
        takes
    })?;
    Ok(Some(picks))
}

/// For each total, how many leading elements it takes to make it. It stops once `ideal` is made,
/// unless a flipped element is to come, whose step a lower mask might take.
fn reach(upright: &Upright, ideal: usize, meter: &mut Meter) -> Result<Vec<u32>> {
    let words = upright.high / 64 + 1;
    let (mut needs, mut bits) =
        (memory::row(NEVER, words * 64, meter)?, memory::row(0u64, words, meter)?);
    (needs[0], bits[0]) = (0, 1);
    let last_flipped = upright.steps.iter().rposition(|&(_, flipped)| flipped);
    // Nothing lies above `top`, and the words in `full` have nothing more to gain.
    let (mut top, mut full) = (0, 0..0);
    for (at, &(step, _)) in upright.steps.iter().enumerate() {
        if needs[ideal] != NEVER && last_flipped < Some(at) {
            break;
        }
        top = upright.high.min(top + step);
        let (skip, shift) = (step / 64, step % 64);
        for stretch in [skip.max(full.end)..top / 64 + 1, skip..full.start] {
            meter.charge(stretch.len() as u64 / 4 + 1)?;
            for word in stretch.rev() {
                let below = (word - skip).checked_sub(1).map_or(0, |below| bits[below]);
                let mut new =
                    (bits[word - skip] << shift | below >> 1 >> (63 - shift)) & !bits[word];
                bits[word] |= new;
                while new != 0 {
                    needs[word * 64 + new.trailing_zeros() as usize] = at as u32 + 1;
                    new &= new - 1;
                }
            }
        }
        if full.is_empty() {
            full = top / 128..top / 128;
        }
        full.end += bits[full.end..].iter().take_while(|&&word| word == u64::MAX).count();
        full.start -= bits[..full.start].iter().rev().take_while(|&&word| word == u64::MAX).count();
    }
    Ok(needs)
}
