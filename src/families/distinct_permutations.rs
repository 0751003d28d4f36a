//! Arrangements of `k` elements without repeats, in lexicographic order of their kinds.

use super::kinds::Kinds;
use crate::counting::{Series, binomial, check_table, multiply, zeros};
use crate::numbers::lies_in;
use crate::{AnyCursor, Cursor, Family, Meter, Query, Result, Shape, Word, memory};
use num_bigint::BigUint;
use std::collections::btree_map::{BTreeMap, Entry};
use std::sync::{Arc, OnceLock};

pub struct DistinctPermutations {
    kinds: Arc<Kinds>,
    /// `None` if it selects nothing.
    k: Option<usize>,
    ways: OnceLock<Series>,
}

impl DistinctPermutations {
    pub fn new(labels: &[Word], k: u64, meter: &mut Meter) -> Result<Self> {
        let k = (k <= labels.len() as u64).then_some(k as usize);
        Ok(Self { kinds: Arc::new(Kinds::new(labels, meter)?), k, ways: OnceLock::new() })
    }

    /// Whether the count is a multinomial: with one element left over, the rest decide which.
    fn is_full(&self, k: usize) -> bool {
        k + 1 >= self.kinds.members.len()
    }

    /// The arrangements of each length up to `k`, adding one kind at a time.
    fn ways(&self, k: usize, meter: &mut Meter) -> Result<&Series> {
        memory::cached(&self.ways, || {
            // The largest kind goes first, where it costs least.
            let (first, largest) =
                self.kinds.sizes().enumerate().max_by_key(|&(_, size)| size).unwrap_or_default();
            let others = || {
                self.kinds
                    .sizes()
                    .enumerate()
                    .filter(|&(kind, _)| kind != first)
                    .map(|(_, size)| size as usize)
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
        })
    }

    /// Fills the slots in turn. `accept` is offered each kind that is left, with how many items go
    /// on with it.
    fn arrange(
        &self,
        k: usize,
        count: &BigUint,
        meter: &mut Meter,
        mut accept: impl FnMut(usize, usize, &BigUint) -> bool,
    ) -> Result<Arrangement> {
        let mut arrangement = Arrangement::new(&self.kinds, k)?;
        let mut counter = if self.is_full(k) {
            Counter::Full(count.clone())
        } else {
            Counter::Partial(Series::copy(&self.ways(k, meter)?.0[..k], meter)?)
        };
        for slot in 0..k {
            let pool = self.kinds.members.len() - slot;
            // Kinds with equally many members left lead to equally many items.
            let mut known = BTreeMap::new();
            for kind in 0..self.kinds.len() {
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

/// Counts the ways to fill the remaining slots from a pool of elements.
enum Counter {
    /// The orders of the whole pool.
    Full(BigUint),
    /// The arrangements of each length short of the remaining slots.
    Partial(Series),
}

impl Counter {
    /// How many go on with a kind that has `left` members in the pool.
    fn items_with(&self, left: usize, pool: usize, meter: &mut Meter) -> Result<BigUint> {
        match self {
            Self::Full(orders) => meter.weigh(orders).map(|()| orders * left / pool),
            Self::Partial(ways) => {
                let (length, others) = (ways.0.len() - 1, without(&ways.0, left, pool, meter)?);
                Ok(&ways.0[length] - exhausting(&others, length, left, meter)?)
            }
        }
    }

    fn take(&mut self, left: usize, pool: usize, meter: &mut Meter) -> Result<()> {
        match self {
            Self::Full(orders) => *orders = &*orders * left / pool,
            Self::Partial(ways) => {
                ways.0.pop();
                let others = without(&ways.0, left, pool, meter)?;
                for length in left..ways.0.len() {
                    ways.0[length] -= exhausting(&others, length, left, meter)?;
                }
            }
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

impl Family for DistinctPermutations {
    fn shape(&self) -> Shape {
        Shape::Picks
    }

    fn first(&self, _: &mut Meter) -> Result<Option<AnyCursor>> {
        let Some(k) = self.k else { return Ok(None) };
        let mut first = Arrangement::new(&self.kinds, k)?;
        first.fill();
        Ok(Some(Box::new(first)))
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        let Some(k) = self.k else { return Ok(BigUint::ZERO) };
        if !self.is_full(k) {
            return Ok(self.ways(k, meter)?.0[k].clone());
        }
        let log_factorial =
            |n: u64| n as f64 * ((n as f64).ln().max(1.0) - 1.0) / std::f64::consts::LN_2;
        let ceiling = |n: u64| log_factorial(n) + (n as f64).log2() + 2.0;
        meter.admit(
            (log_factorial(self.kinds.members.len() as u64)
                - self.kinds.sizes().map(ceiling).sum::<f64>()) as u64,
        )?;
        let mut placed = 0;
        self.kinds.sizes().try_fold(BigUint::ONE, |orders, size| {
            placed += size;
            multiply(&orders, &binomial(&placed.into(), size, meter)?, meter)
        })
    }

    fn seek(&self, mut position: BigUint, count: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let accept = |_, _, items: &BigUint| lies_in(&mut position, items);
        let arrangement = self.arrange(self.k.unwrap_or(0), count, meter, accept)?;
        Ok(Box::new(arrangement))
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        if self.k != Some(query.item.len()) || self.kinds.uses(query.item)?.is_none() {
            return Ok(None);
        }
        let mut rank = BigUint::ZERO;
        self.arrange(query.item.len(), &self.count(meter)?, meter, |slot, kind, items| {
            let found = self.kinds.of(query.item[slot]) == Some(kind);
            if !found {
                rank += items;
            }
            found
        })?;
        Ok(Some(rank))
    }
}

struct Arrangement {
    kinds: Arc<Kinds>,
    k: usize,
    picks: Vec<Word>,
    /// For each kind, where its first unused member is.
    next: Vec<usize>,
    unchanged: usize,
}

impl Arrangement {
    fn new(kinds: &Arc<Kinds>, k: usize) -> Result<Self> {
        let mut next = memory::list(kinds.len())?;
        next.extend((0..kinds.len()).map(|kind| kinds.range(kind).start));
        Ok(Self { kinds: Arc::clone(kinds), k, picks: memory::list(k)?, next, unchanged: 0 })
    }

    #[inline]
    fn left(&self, kind: usize) -> usize {
        self.kinds.range(kind).end - self.next[kind]
    }

    #[inline]
    fn take(&mut self, kind: usize) {
        self.picks.push(self.kinds.members[self.next[kind]]);
        self.next[kind] += 1;
    }

    /// Fills the remaining slots with the lowest kinds left.
    #[inline]
    fn fill(&mut self) {
        let mut kind = 0;
        while self.picks.len() < self.k {
            if self.left(kind) == 0 { kind += 1 } else { self.take(kind) }
        }
    }
}

impl Cursor for Arrangement {
    fn item(&self) -> &[Word] {
        &self.picks
    }

    fn cut(&mut self, entries: usize) -> Result<()> {
        for kind in self.picks.drain(entries..).filter_map(|pick| self.kinds.of(pick)) {
            self.next[kind] -= 1;
        }
        Ok(())
    }

    fn unchanged(&self) -> usize {
        self.unchanged
    }

    /// Gives elements back until a slot can take a higher kind.
    #[inline]
    fn advance(&mut self) -> Result<bool> {
        let spare = self.picks.len() < self.kinds.members.len();
        let highest_spare =
            (0..self.kinds.len()).rev().take_while(|_| spare).find(|&kind| self.left(kind) > 0);
        let mut highest = highest_spare.unwrap_or(0);
        while let Some(kind) = self.picks.pop().and_then(|pick| self.kinds.of(pick)) {
            self.next[kind] -= 1;
            if kind < highest {
                self.unchanged = self.picks.len();
                self.take(
                    (kind + 1..highest).find(|&higher| self.left(higher) > 0).unwrap_or(highest),
                );
                self.fill();
                return Ok(true);
            }
            highest = kind;
        }
        Ok(false)
    }
}
