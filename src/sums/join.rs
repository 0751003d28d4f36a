//! Joins two tables in one sweep: as the sums of one fall, the partners in the other rise.

use super::Prefer;
use super::table::{Table, Window};
use super::words::{Bits, Sum};
use crate::counting::multiply;
use crate::{Error, Meter, Result, memory};
use num_bigint::BigUint;
use std::cmp::Ordering;
use std::collections::VecDeque;
use std::ops::Range;

/// Visits each entry of `outer` with the entries of `inner` that bring its sum within `wanted`.
#[inline(always)]
fn partners<'a, S: Sum, B: Bits>(
    [outer, inner]: &'a [Table<S, B>; 2],
    wanted: &Window<S>,
    meter: &mut Meter,
    mut visit: impl FnMut(&'a (S, B), Range<usize>, &mut Meter) -> Result<()>,
) -> Result<()> {
    let (mut start, mut end) = (0, 0);
    for entry in outer.0.iter().rev() {
        let (low, high) = (wanted.low.minus(&entry.0), wanted.high.minus(&entry.0));
        meter.charge(low.cost() + entry.1.cost())?;
        while inner.0.get(start).is_some_and(|(sum, _)| *sum < low) {
            meter.charge(1)?;
            start += 1;
        }
        while inner.0.get(end).is_some_and(|(sum, _)| *sum <= high) {
            meter.charge(1)?;
            end += 1;
        }
        if start < end {
            visit(entry, start..end, meter)?;
        }
    }
    Ok(())
}

pub fn count<S: Sum, B: Bits>(
    mut tables: [Table<S, B>; 2],
    wanted: &Window<S>,
    meter: &mut Meter,
) -> Result<BigUint> {
    let mut running = B::zero();
    for (_, ways) in &mut tables[1].0 {
        meter.charge(running.cost())?;
        running = running.plus(ways);
        *ways = running.clone();
    }
    let totals = &tables[1].0;
    // The sum stays in a word for as long as it fits.
    let (mut small, mut big) = (B::zero(), BigUint::ZERO);
    partners(&tables, wanted, meter, |(_, ways), range, meter| {
        let through = &totals[range.end - 1].1;
        let others = range
            .start
            .checked_sub(1)
            .map_or_else(|| through.clone(), |before| through.minus(&totals[before].1));
        meter.charge(ways.cost() * others.cost() / 64)?;
        match ways.checked_mul(&others).and_then(|product| product.checked_add(&small)) {
            Some(sum) => small = sum,
            None => big += multiply(&ways.clone().into(), &others.into(), meter)?,
        }
        Ok(())
    })?;
    Ok(big + small.into())
}

pub fn best<S: Sum, B: Bits>(
    tables: &[Table<S, B>; 2],
    halves: &[Vec<usize>; 2],
    wanted: &Window<S>,
    prefer: Prefer,
    meter: &mut Meter,
) -> Result<Option<Vec<usize>>> {
    // `Greater` when the first is preferred. It is additive, so each half can be judged alone.
    let compare = |(a_sum, a_score): (&S, i64), (b_sum, b_score): (&S, i64)| match prefer {
        Prefer::MaxSum => a_sum.cmp(b_sum),
        Prefer::MinSum => b_sum.cmp(a_sum),
        Prefer::Most | Prefer::Fewest => a_score.cmp(&b_score),
    };
    let inner = &tables[1].0;
    // The partners that no later partner beats, best first: a sliding-window maximum.
    let (mut leaders, mut entered) = (VecDeque::<(usize, i64)>::new(), 0);
    let mut best: Option<(S, i64, [&B; 2])> = None;
    partners(tables, wanted, meter, |(sum, mask), range, meter| {
        for index in entered.max(range.start)..range.end {
            let ((sum, mask), score) = (&inner[index], prefer.score(&inner[index].1));
            meter.charge(sum.cost() + mask.cost())?;
            while leaders.back().is_some_and(|&(last, last_score)| {
                compare((sum, score), (&inner[last].0, last_score))
                    .then_with(|| inner[last].1.cmp(mask))
                    .is_gt()
            }) {
                leaders.pop_back();
            }
            leaders.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
            leaders.push_back((index, score));
        }
        entered = range.end;
        while leaders.front().is_some_and(|&(index, _)| index < range.start) {
            leaders.pop_front();
        }
        let Some(&(index, score)) = leaders.front() else { return Ok(()) };
        let (total, score, masks) =
            (sum.plus(&inner[index].0), score + prefer.score(mask), [mask, &inner[index].1]);
        let wins = best.as_ref().is_none_or(|(best_total, best_score, best_masks)| {
            compare((&total, score), (best_total, *best_score))
                .then_with(|| binary_order(*best_masks, masks, halves))
                .is_gt()
        });
        if wins {
            best = Some((total, score, masks));
        }
        Ok(())
    })?;
    best.map(|(_, _, masks)| positions(masks, halves)).transpose()
}

/// Compares two subsets as masks over all the positions.
fn binary_order<B: Bits>(a: [&B; 2], b: [&B; 2], halves: &[Vec<usize>; 2]) -> Ordering {
    let top = |side: usize| a[side].top_difference(b[side]).map(|bit| halves[side][bit]);
    let side = usize::from(top(1) > top(0));
    a[side].cmp(b[side])
}

fn positions<B: Bits>(masks: [&B; 2], halves: &[Vec<usize>; 2]) -> Result<Vec<usize>> {
    let mut positions = memory::list((masks[0].ones() + masks[1].ones()) as usize)?;
    for (mask, half) in masks.into_iter().zip(halves) {
        let mask: BigUint = mask.clone().into();
        positions.extend(
            half.iter().zip(0..).filter(|&(_, bit)| mask.bit(bit)).map(|(&position, _)| position),
        );
    }
    positions.sort_unstable();
    Ok(positions)
}
