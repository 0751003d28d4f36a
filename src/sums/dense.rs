//! One cell for every total in a small range, updated for each element: a count, or a best score.
//!
//! A cell says what the elements so far can do to finish, given that total from the later ones. So
//! the answer is in cell 0, and it is read back from the top position down, as ties need.

use super::upright::Upright;
use super::{Found, Goal};
use crate::numbers::Natural;
use crate::{MAX_ENTRIES, Meter, Result, Word, memory};
use num_bigint::BigUint;
use num_traits::{PrimInt, ToPrimitive};

/// Cells between two charges.
const STRETCH: usize = 1 << 14;

fn cells(upright: &Upright) -> u64 {
    upright.bands().map(|band| band.len() as u64 + 64).sum()
}

fn count_words(upright: &Upright) -> usize {
    upright.steps.len() / 64 + 1
}

pub fn count_cost(upright: &Upright) -> Option<f64> {
    let words = count_words(upright) as u64;
    ((upright.high as u64 + 1) * words <= MAX_ENTRIES)
        .then(|| (cells(upright) as f64 / 3.0 + upright.high as f64) * words as f64)
}

pub fn count(upright: &Upright, meter: &mut Meter) -> Result<BigUint> {
    let width = count_words(upright);
    let mut ways = memory::row::<Word>(0, (upright.high + 1) * width, meter)?;
    ways[upright.low * width..].iter_mut().step_by(width).for_each(|cell| *cell = 1);
    for (at, (&(step, _), band)) in upright.steps.iter().zip(upright.bands()).enumerate() {
        // No count has passed 2**(at + 1) yet.
        let used = (at + 1) / 64 + 1;
        for start in band.clone().step_by(STRETCH / used + 1) {
            meter.charge(STRETCH.min(band.len() * used) as u64 / 2 + 1)?;
            for total in start..band.end.min(start + STRETCH / used + 1) {
                let mut carry = 0;
                for word in total * width..total * width + used {
                    carry += u128::from(ways[word]) + u128::from(ways[word + step * width]);
                    ways[word] = carry as Word;
                    carry >>= 64;
                }
            }
        }
    }
    Ok(BigUint::read(&ways[..width]))
}

fn score(goal: Goal, at: usize) -> Option<i64> {
    match goal {
        Goal::Most => Some(1),
        Goal::Fewest => Some(-1),
        Goal::Value(values) => values[at].to_i64(),
        _ => None,
    }
}

/// How many bytes hold any total of the scores, with as much room again below for "no match".
fn score_bytes(upright: &Upright, goal: Goal) -> Option<u32> {
    let reach = (0..upright.steps.len())
        .try_fold(0i64, |sum, at| sum.checked_add(score(goal, at)?.checked_abs()?))?;
    [2, 4, 8].into_iter().find(|bytes| reach < 1 << (8 * bytes - 3))
}

pub fn best_cost(upright: &Upright, goal: Goal) -> Option<f64> {
    let (bytes, cells) = (f64::from(score_bytes(upright, goal)?), cells(upright));
    (cells / 64 <= MAX_ENTRIES).then(|| (cells as f64 / 16.0 + upright.high as f64 / 4.0) * bytes)
}

/// The narrower the cells, the more of them one instruction updates.
pub fn best(upright: &Upright, goal: Goal, meter: &mut Meter) -> Result<Found> {
    match score_bytes(upright, goal) {
        Some(2) => best_in::<i16>(upright, goal, meter),
        Some(4) => best_in::<i32>(upright, goal, meter),
        _ => best_in::<i64>(upright, goal, meter),
    }
}

/// Takes the step in up to 64 cells where that is better by more than `-bias`, and says in which.
#[inline(always)]
fn improve<T: PrimInt>(cells: &mut [T], stepped: &[T; 64], gain: T, bias: T) -> Word {
    let mut better = [0u8; 64];
    for ((cell, &stepped), better) in cells.iter_mut().zip(stepped).zip(&mut better) {
        *better = u8::from(stepped + gain + bias > *cell);
        *cell = (*cell).max(stepped + gain);
    }
    // The product gathers the low bits of eight bytes in its top one.
    let bits = |bytes: &[u8]| {
        Word::from_le_bytes(std::array::from_fn(|at| bytes[at])).wrapping_mul(0x0102_0408_1020_4080)
            >> 56
    };
    better.chunks_exact(8).rev().fold(0, |word, bytes| word << 8 | bits(bytes))
}

fn best_in<T: PrimInt>(upright: &Upright, goal: Goal, meter: &mut Meter) -> Result<Found> {
    let none = T::min_value() >> 1;
    let mut scores = memory::row(none, upright.high + 65, meter)?;
    scores[upright.low..=upright.high].fill(T::zero());
    // One bit for each cell of each band: whether the step is taken there.
    let mut taken = memory::list::<Word>((cells(upright) / 64) as usize)?;
    let mut rows = memory::list(upright.steps.len())?;
    for (at, (&(step, flipped), band)) in upright.steps.iter().zip(upright.bands()).enumerate() {
        let gain = score(goal, at).and_then(|score| T::from(if flipped { -score } else { score }));
        // A tie goes to leaving the element out.
        let (gain, bias) =
            (gain.expect("the type was chosen to fit"), if flipped { T::one() } else { T::zero() });
        rows.push((taken.len(), band.clone()));
        for start in band.clone().step_by(64) {
            meter.charge(4 * size_of::<T>() as u64)?;
            let stepped = *scores[start + step..].first_chunk().expect("the row has spare cells");
            taken.push(match scores[start..band.end].first_chunk_mut::<64>() {
                Some(cells) => improve(cells, &stepped, gain, bias),
                None => improve(&mut scores[start..band.end], &stepped, gain, bias),
            });
        }
    }
    if scores[0] <= none >> 1 {
        return Ok(None);
    }
    let mut total = 0;
    let picks = upright.picks(|at| {
        let (first, band) = &rows[at];
        let bit = |cell: usize| taken[first + cell / 64] >> (cell % 64) & 1 == 1;
        let takes = band.contains(&total) && bit(total - band.start);
        total += if takes { upright.steps[at].0 } else { 0 };
        takes
    })?;
    Ok(Some(picks))
}
