//! The table by weight: one cell for every total, updated for each step. A cell holds a count or the
//! greatest gain. Sizes don't matter here.
//!
//! A cell says what the steps so far can do to finish, given that total from the later ones. So the
//! answer is in cell 0.

use crate::numbers::Natural;
use crate::sums::model::{Steps, Sum};
use crate::sums::solvers::count_types;
use crate::turns::Forecast;
use crate::{MAX_ENTRIES, Meter, Result, Word, memory};
use num_bigint::BigUint;
use num_traits::PrimInt;
use std::ops::Range;

/// Words between two charges.
const STRETCH: usize = 1 << 14;

/// The wanted totals, if a table can index them.
fn totals<S: Sum>(steps: &Steps<S>) -> Option<Range<usize>> {
    let high = steps.goal.totals.high.to_usize().filter(|&high| (high as u64) < MAX_ENTRIES)?;
    (!steps.is_sized()).then_some(steps.goal.totals.low.to_usize()?..high + 1)
}

/// For each step, its length and the totals of the later ones from which it can lead to a match.
fn bands<S: Sum>(
    steps: &Steps<S>,
    wanted: Range<usize>,
) -> impl Iterator<Item = (usize, Range<usize>)> {
    let lengths = steps.list.iter().flat_map(move |step| {
        let length = step.length.to_usize().filter(|&length| length < wanted.end);
        std::iter::repeat_n(length.unwrap_or(wanted.end), step.copies)
    });
    let (mut earlier, mut later) = (0, lengths.clone().map(|length| length as u64).sum::<u64>());
    lengths.map(move |length| {
        earlier += length as u64;
        later -= length as u64;
        let end = (later + 1).min((wanted.end - length) as u64);
        let start = (wanted.start as u64).saturating_sub(earlier).min(end);
        (length, start as usize..end as usize)
    })
}

fn cells<S: Sum>(steps: &Steps<S>, wanted: Range<usize>) -> u64 {
    bands(steps, wanted).map(|(_, band)| band.len() as u64 + 64).sum()
}

pub fn count_forecast<S: Sum>(steps: &Steps<S>) -> Option<Forecast> {
    let wanted = totals(steps)?;
    let (width, length) = (count_types::words(steps) as f64, wanted.end as f64);
    let updates = if steps.distinct {
        3.0 * length * steps.list.len() as f64
    } else {
        cells(steps, wanted) as f64
    };
    let forecast = Forecast { work: (updates / 2.0 + length) * width, bytes: 8.0 * length * width };
    (length * width <= MAX_ENTRIES as f64).then_some(forecast)
}

pub fn count<S: Sum>(steps: &Steps<S>, meter: &mut Meter) -> Result<BigUint> {
    let wanted = totals(steps).expect("there was a forecast");
    let width = count_types::words(steps);
    let mut ways = Ways { words: memory::row(0, wanted.end * width, meter)?, width };
    ways.words[wanted.start * width..].iter_mut().step_by(width).for_each(|cell| *cell = 1);
    if steps.distinct {
        for step in &steps.list {
            let length = step.length.to_usize().unwrap_or(wanted.end);
            ways.allow_up_to(steps.usable(step), length, meter)?;
        }
    } else {
        for (index, (length, band)) in bands(steps, wanted).enumerate() {
            // No count has passed 2**(index + 1) yet.
            let used = width.min((index + 1) / 64 + 1);
            ways.add(band, length, used, meter)?;
        }
    }
    Ok(BigUint::read(&ways.words[..width]))
}

/// Counts of `width` words each. Arithmetic wraps, which leaves right any result that fits.
struct Ways {
    words: Vec<Word>,
    width: usize,
}

impl Ways {
    /// Adds to each of these cells the one `distance` above it, in the low `used` words.
    fn add(
        &mut self,
        cells: Range<usize>,
        distance: usize,
        used: usize,
        meter: &mut Meter,
    ) -> Result<()> {
        let stretch = STRETCH / used + 1;
        for start in cells.clone().step_by(stretch) {
            let end = cells.end.min(start + stretch);
            meter.charge(((end - start) * used) as u64 / 2 + 1)?;
            if self.width == 1 {
                let words = &mut self.words[start..end + distance];
                (0..end - start)
                    .for_each(|at| words[at] = words[at].wrapping_add(words[at + distance]));
            } else {
                (start..end).for_each(|cell| self.combine::<false>(cell, cell + distance, used));
            }
        }
        Ok(())
    }

    /// Lets a step be taken `0..=copies` times, one way each: any number of times, less too many.
    fn allow_up_to(&mut self, copies: usize, length: usize, meter: &mut Meter) -> Result<()> {
        let (cells, width) = (self.words.len() / self.width, self.width);
        if length == 0 {
            return self.scale(copies as Word + 1, meter);
        }
        for cell in (0..cells.saturating_sub(length)).rev() {
            meter.charge(width as u64)?;
            self.combine::<false>(cell, cell + length, width);
        }
        let too_many = length.saturating_mul(copies + 1);
        for cell in 0..cells.saturating_sub(too_many) {
            meter.charge(width as u64)?;
            self.combine::<true>(cell, cell + too_many, width);
        }
        Ok(())
    }

    fn scale(&mut self, factor: Word, meter: &mut Meter) -> Result<()> {
        for cell in self.words.chunks_mut(self.width) {
            meter.charge(self.width as u64)?;
            let mut carry = 0;
            for word in cell {
                carry += u128::from(*word) * u128::from(factor);
                *word = carry as Word;
                carry >>= 64;
            }
        }
        Ok(())
    }

    /// Adds one cell to another, or subtracts it.
    #[inline(always)]
    fn combine<const SUBTRACT: bool>(&mut self, cell: usize, other: usize, used: usize) {
        let mut carry = u128::from(SUBTRACT);
        for word in 0..used {
            let term = self.words[other * self.width + word];
            let slot = &mut self.words[cell * self.width + word];
            carry += u128::from(*slot) + u128::from(if SUBTRACT { !term } else { term });
            *slot = carry as Word;
            carry >>= 64;
        }
    }
}

/// How many bytes hold any total of the gains, with as much room again below for "no match".
fn gain_bytes<S: Sum>(steps: &Steps<S>) -> Option<u32> {
    let mut gains = steps.list.iter().map(|step| step.gain.to_i64()?.checked_abs());
    let reach = gains.try_fold(0i64, |sum, gain| sum.checked_add(gain?))?;
    [2, 4, 8].into_iter().find(|bytes| reach < 1 << (8 * bytes - 3))
}

/// For steps that are each taken once or never.
pub fn gain_forecast<S: Sum>(steps: &Steps<S>) -> Option<Forecast> {
    let (wanted, bytes) = (totals(steps)?, f64::from(gain_bytes(steps)?));
    let (length, cells) = (wanted.end as f64, cells(steps, wanted));
    let work = (cells as f64 / 16.0 + length / 4.0) * bytes;
    (cells / 64 <= MAX_ENTRIES)
        .then_some(Forecast { work, bytes: length * bytes + cells as f64 / 8.0 })
}

/// The indices of the steps to the match with the greatest gain, if there is a match.
pub fn find<S: Sum>(steps: &Steps<S>, meter: &mut Meter) -> Result<Option<Vec<usize>>> {
    // The narrower the cells, the more of them one instruction updates.
    match gain_bytes(steps) {
        Some(2) => find_in::<S, i16>(steps, meter),
        Some(4) => find_in::<S, i32>(steps, meter),
        _ => find_in::<S, i64>(steps, meter),
    }
}

fn find_in<S: Sum, T: PrimInt>(steps: &Steps<S>, meter: &mut Meter) -> Result<Option<Vec<usize>>> {
    let wanted = totals(steps).expect("there was a forecast");
    let no_match = T::min_value() >> 1;
    let mut gains = memory::row(no_match, wanted.end + 64, meter)?;
    gains[wanted.clone()].fill(T::zero());
    // One bit for each cell of each band: whether the step is taken there.
    let mut decisions = memory::list::<Word>((cells(steps, wanted.clone()) / 64) as usize)?;
    let mut rows = memory::list(steps.list.len())?;
    for (step, (length, band)) in steps.list.iter().zip(bands(steps, wanted)) {
        let gain = T::from(step.gain.clone()).expect("the type was chosen to fit");
        rows.push((decisions.len(), length, band.clone()));
        for start in band.clone().step_by(64) {
            meter.charge(4 * size_of::<T>() as u64)?;
            let stepped = *gains[start + length..].first_chunk().expect("the row has spare cells");
            decisions.push(match gains[start..band.end].first_chunk_mut::<64>() {
                Some(cells) => improve(cells, &stepped, gain),
                None => improve(&mut gains[start..band.end], &stepped, gain),
            });
        }
    }
    if gains[0] <= no_match >> 1 {
        return Ok(None);
    }
    let (mut total, mut taken) = (0, memory::list(rows.len())?);
    for (index, (first_word, length, band)) in rows.into_iter().enumerate().rev() {
        let is_set = |cell: usize| decisions[first_word + cell / 64] >> (cell % 64) & 1 == 1;
        if band.contains(&total) && is_set(total - band.start) {
            total += length;
            taken.push(index);
        }
    }
    Ok(Some(taken))
}

/// Takes the step in up to 64 cells where that is better, and says in which.
#[inline(always)]
fn improve<T: PrimInt>(cells: &mut [T], stepped: &[T; 64], gain: T) -> Word {
    let mut better = [0u8; 64];
    for ((cell, &stepped), better) in cells.iter_mut().zip(stepped).zip(&mut better) {
        *better = u8::from(stepped + gain > *cell);
        *cell = (*cell).max(stepped + gain);
    }
    // The product gathers the low bits of eight bytes in its top one.
    let bits = |bytes: &[u8]| {
        let word = Word::from_le_bytes(std::array::from_fn(|at| bytes[at]));
        word.wrapping_mul(0x0102_0408_1020_4080) >> 56
    };
    better.chunks_exact(8).rev().fold(0, |word, bytes| word << 8 | bits(bytes))
}
