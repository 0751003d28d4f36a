//! Joins two tables in one sweep: as the sums of one fall, the partners in the other rise.

use super::deal::Half;
use super::table::Table;
use crate::counting::multiply;
use crate::sums::Found;
use crate::sums::problem::Problem;
use crate::sums::words::{Bits, Sum, Window};
use crate::{Error, Meter, Result, memory};
use num_bigint::BigUint;
use std::cmp::Ordering;
use std::collections::VecDeque;
use std::ops::Range;

/// The pairs of layers whose sizes add up to an allowed one.
fn pairs<'a, S, N>(
    problem: &'a Problem,
    [outer, inner]: &'a [Table<S, N>; 2],
) -> impl Iterator<Item = [&'a [(S, N)]; 2]> {
    outer.layers.iter().enumerate().flat_map(move |(size, outer)| {
        let fitting = move |&(other, _): &(usize, _)| {
            !problem.sized || problem.sizes.contains(&(size + other))
        };
        inner
            .layers
            .iter()
            .enumerate()
            .filter(fitting)
            .map(move |(_, inner)| [&outer[..], &inner[..]])
    })
}

/// How many leading entries pass the test, given that `known` do. It looks at a few at a time,
/// without a branch for each, since how many more pass is a matter of chance.
#[inline(always)]
fn passing<T>(entries: &[T], mut known: usize, test: impl Fn(&T) -> bool) -> usize {
    const FEW: usize = 4;
    for _ in 0..FEW {
        let Some(few) = entries.get(known..known + FEW) else { break };
        let more = few.iter().map(|entry| usize::from(test(entry))).sum::<usize>();
        known += more;
        if more < FEW {
            return known;
        }
    }
    known + entries[known..].partition_point(test)
}

/// Visits each entry of `outer` with the entries of `inner` that bring its sum within `wanted`.
#[inline(always)]
fn partners<'a, S: Sum, N>(
    [outer, inner]: [&'a [(S, N)]; 2],
    (wanted, entry_cost): (&Window<S>, u64),
    meter: &mut Meter,
    mut visit: impl FnMut(&'a (S, N), Range<usize>, &mut Meter) -> Result<()>,
) -> Result<()> {
    let (mut start, mut end) = (0, 0);
    meter.charge(1)?;
    for entry in outer.iter().rev() {
        meter.charge(entry_cost)?;
        let (low, high) = (wanted.low.minus(&entry.0), wanted.high.minus(&entry.0));
        if inner.get(start).is_none_or(|(sum, _)| *sum < low) {
            start = passing(inner, start, |(sum, _)| *sum < low);
        }
        end = passing(inner, end, |(sum, _)| *sum <= high);
        if start < end {
            visit(entry, start..end, meter)?;
        }
    }
    Ok(())
}

pub fn count<S: Sum, B: Bits>(
    problem: &Problem,
    mut tables: [Table<S, B>; 2],
    meter: &mut Meter,
) -> Result<BigUint> {
    for layer in &mut tables[1].layers {
        let mut running = B::zero();
        for (_, ways) in layer {
            meter.charge(running.cost())?;
            running = running.plus(ways);
            *ways = running.clone();
        }
    }
    // The sum stays in a word for as long as it fits.
    let (mut small, mut big, wanted) = (B::zero(), BigUint::ZERO, problem.wanted.narrow());
    for pair @ [_, totals] in pairs(problem, &tables) {
        partners(pair, (&wanted, tables[0].entry_cost), meter, |(_, ways), range, meter| {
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
    }
    Ok(big + small.into())
}

/// The pair of entries with the greatest score, and of those the lowest mask. A score is additive,
/// so each half can be judged alone.
pub fn best<'a, S: Sum, N, B: Bits + 'a>(
    problem: &'a Problem,
    halves: &[Half; 2],
    tables: &'a [Table<S, N>; 2],
    (score, mask): (impl Fn(&(S, N)) -> S, impl Fn(&'a N) -> &'a B),
    meter: &mut Meter,
) -> Result<Found> {
    let (mut best, wanted) = (None::<(S, [&B; 2])>, problem.wanted.narrow());
    for pair @ [_, inner] in pairs(problem, tables) {
        // The partners that no later partner beats, best first: a sliding-window maximum.
        let (mut leaders, mut entered) = (VecDeque::<(usize, S)>::new(), 0);
        partners(pair, (&wanted, tables[0].entry_cost), meter, |entry, range, meter| {
            for index in entered.max(range.start)..range.end {
                meter.charge(tables[1].entry_cost)?;
                let own = score(&inner[index]);
                let beats = |(last, other): &(usize, S)| {
                    own.cmp(other)
                        .then_with(|| mask(&inner[*last].1).cmp(mask(&inner[index].1)))
                        .is_gt()
                };
                while leaders.back().is_some_and(beats) {
                    leaders.pop_back();
                }
                leaders.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
                leaders.push_back((index, own));
            }
            entered = range.end;
            while leaders.front().is_some_and(|(index, _)| *index < range.start) {
                leaders.pop_front();
            }
            let Some((index, partner)) = leaders.front() else { return Ok(()) };
            let (total, masks) =
                (score(entry).plus(partner), [mask(&entry.1), mask(&inner[*index].1)]);
            if best.as_ref().is_none_or(|(other, others)| {
                total.cmp(other).then_with(|| binary_order(*others, masks, halves)).is_gt()
            }) {
                best = Some((total, masks));
            }
            Ok(())
        })?;
    }
    best.map(|(_, masks)| positions(masks, halves)).transpose()
}

/// Compares two subsets as masks over all the positions.
fn binary_order<B: Bits>(a: [&B; 2], b: [&B; 2], halves: &[Half; 2]) -> Ordering {
    let top = |side: usize| a[side].top_difference(b[side]).map(|bit| halves[side].positions[bit]);
    let side = usize::from(top(1) > top(0));
    a[side].cmp(b[side])
}

fn positions<B: Bits>(masks: [&B; 2], halves: &[Half; 2]) -> Result<Vec<usize>> {
    let mut positions = memory::list((masks[0].ones() + masks[1].ones()) as usize)?;
    for (mask, half) in masks.into_iter().zip(halves) {
        let mask: BigUint = mask.clone().into();
        positions.extend(
            half.positions.iter().zip(0..).filter(|&(_, bit)| mask.bit(bit)).map(|(&at, _)| at),
        );
    }
    positions.sort_unstable();
    Ok(positions)
}
