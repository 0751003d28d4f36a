//! Counts and jumps for arrangements that leave out two or more elements.

use super::walk::Arrangement;
use crate::counting::{Series, binomial, check_table, multiply, zeros};
use crate::families::kinds::Kinds;
use crate::{Meter, Result, memory};
use num_bigint::BigUint;
use std::collections::btree_map::{BTreeMap, Entry};

/// The arrangements of each length up to `k`, adding one kind at a time.
pub fn count_by_length(kinds: &Kinds, k: usize, meter: &mut Meter) -> Result<Series> {
    // The largest kind goes first, where it costs least.
    let (first, largest) =
        kinds.sizes().enumerate().max_by_key(|&(_, size)| size).unwrap_or_default();
    let others = || {
        kinds.sizes().enumerate().filter(|&(kind, _)| kind != first).map(|(_, size)| size as usize)
    };
    check_table(others().map(|size| size.min(k) as u64).sum(), k as u64)?;
    let (mut ways, mut known) = (zeros(k as u64 + 1, meter)?, k.min(largest as usize) + 1);
    ways[..known].fill(BigUint::ONE);
    for size in others() {
        for length in (1..=k.min(known - 1 + size)).rev() {
            let with = interleavings(&ways[..known], length, size, meter)?;
            ways[length] += with;
        }
        known = (known + size).min(k + 1);
    }
    Ok(Series(ways))
}

/// Fills the slots in turn. `ways` counts the arrangements of each shorter length. `accept` is
/// offered each slot and kind that is left, with how many items go on with it.
pub fn arrange(
    mut arrangement: Arrangement,
    ways: &[BigUint],
    meter: &mut Meter,
    mut accept: impl FnMut(usize, usize, &BigUint) -> bool,
) -> Result<Arrangement> {
    let mut counter = Counter(Series::copy(ways, meter)?);
    for slot in 0..ways.len() {
        let pool = arrangement.kinds().members.len() - slot;
        // Kinds with equally many members left lead to equally many items.
        let mut known = BTreeMap::new();
        for kind in 0..arrangement.kinds().len() {
            meter.charge(1)?;
            let left = arrangement.left(kind);
            if left == 0 {
                continue;
            }
            let items = match known.entry(left) {
                Entry::Occupied(entry) => entry.into_mut(),
                Entry::Vacant(entry) => entry.insert(counter.items_with(left, pool, meter)?),
            };
            meter.weigh(items)?;
            if accept(slot, kind, items) {
                counter.take(left, pool, meter)?;
                arrangement.take(kind);
                break;
            }
        }
    }
    Ok(arrangement)
}

/// The arrangements of `length` that mix one to `size` members of one more kind into those that
/// `ways` counts by length.
fn interleavings(
    ways: &[BigUint],
    length: usize,
    size: usize,
    meter: &mut Meter,
) -> Result<BigUint> {
    let (mut total, fewest) = (BigUint::ZERO, (length + 1).saturating_sub(ways.len()).max(1));
    let mut placings = binomial(&length.into(), fewest as u64, meter)?;
    for used in fewest..=size.min(length) {
        total += multiply(&placings, &ways[length - used], meter)?;
        placings = placings * (length - used) / (used + 1);
    }
    Ok(total)
}

/// Counts the ways to fill the remaining slots from a pool of elements. It holds the arrangements
/// of each length short of those slots.
struct Counter(Series);

impl Counter {
    /// How many go on with a kind that has `left` members in the pool.
    fn items_with(&self, left: usize, pool: usize, meter: &mut Meter) -> Result<BigUint> {
        let Self(Series(ways)) = self;
        let length = ways.len() - 1;
        let others = without(ways, left, pool, meter)?;
        Ok(&ways[length] - exhausting(&others, length, left, meter)?)
    }

    fn take(&mut self, left: usize, pool: usize, meter: &mut Meter) -> Result<()> {
        let Self(Series(ways)) = self;
        ways.pop();
        let others = without(ways, left, pool, meter)?;
        for (length, arrangements) in ways.iter_mut().enumerate().skip(left) {
            *arrangements -= exhausting(&others, length, left, meter)?;
        }
        Ok(())
    }
}

/// Takes a kind of `size` members back out of `ways`, for the lengths that [`exhausting`] needs.
fn without(ways: &[BigUint], size: usize, pool: usize, meter: &mut Meter) -> Result<Vec<BigUint>> {
    let needed = ways.len().saturating_sub(size).min(pool - size + 1);
    let mut others = memory::list(needed)?;
    for (length, all) in ways[..needed].iter().enumerate() {
        others.push(all - interleavings(&others, length, size, meter)?);
    }
    Ok(others)
}

/// The arrangements of `length` that use up a kind of `size` members, given those without it.
fn exhausting(
    others: &[BigUint],
    length: usize,
    size: usize,
    meter: &mut Meter,
) -> Result<BigUint> {
    match length.checked_sub(size).and_then(|rest| others.get(rest)) {
        Some(rest) => multiply(&binomial(&length.into(), size as u64, meter)?, rest, meter),
        None => Ok(BigUint::ZERO),
    }
}
