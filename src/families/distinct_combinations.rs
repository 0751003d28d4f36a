//! Selections of `k` elements without repeats, in lexicographic order of their kinds.

use super::kinds::Kinds;
use crate::counting::{Series, check_table};
use crate::{Cursor, Family, Meter, Query, Result, Shape, Word, memory};
use num_bigint::BigUint;
use std::sync::{Arc, OnceLock};

pub struct DistinctCombinations {
    kinds: Arc<Kinds>,
    /// `None` if it selects nothing.
    k: Option<usize>,
    ways: OnceLock<Series>,
}

impl DistinctCombinations {
    pub fn new(labels: &[Word], k: u64, meter: &mut Meter) -> Result<Self> {
        let k = (k <= labels.len() as u64).then_some(k as usize);
        Ok(Self { kinds: Arc::new(Kinds::new(labels, meter)?), k, ways: OnceLock::new() })
    }

    /// The selections of each size: the product over the kinds of 1 + q + ... + q^size. Taking
    /// and leaving are symmetric, so it goes only as far as the smaller of the two.
    fn ways(&self, k: usize, meter: &mut Meter) -> Result<&Series> {
        memory::cached(&self.ways, || {
            let degree = k.min(self.kinds.members.len() - k) as u64;
            check_table(self.kinds.len() as u64, degree)?;
            let mut ways = Series::one(degree, meter)?;
            self.kinds.sizes().try_for_each(|size| ways.scale(size + 1, 1, meter))?;
            Ok(ways)
        })
    }

    /// Goes through the kinds, offering each possible number to take, most first, with how many
    /// items do so. `accept` ends a kind's offers.
    fn decide(
        &self,
        k: usize,
        meter: &mut Meter,
        mut accept: impl FnMut(usize, usize, &BigUint) -> bool,
    ) -> Result<()> {
        let mut ways = Series::copy(&self.ways(k, meter)?.0, meter)?;
        let (mut wanted, mut later) = (k, self.kinds.members.len());
        for (kind, size) in self.kinds.sizes().enumerate() {
            if wanted == 0 {
                break;
            }
            ways.scale(1, size + 1, meter)?;
            later -= size as usize;
            for taken in (wanted.saturating_sub(later)..=wanted.min(size as usize)).rev() {
                let rest = wanted - taken;
                let degree = rest.min(later - rest);
                meter.weigh(&ways.0[degree])?;
                if accept(kind, taken, &ways.0[degree]) {
                    ways.0.truncate(degree + 1);
                    wanted = rest;
                    break;
                }
            }
        }
        Ok(())
    }

    fn cursor(&self, picks: Vec<Word>) -> Box<dyn Cursor> {
        Box::new(Combination { kinds: Arc::clone(&self.kinds), picks })
    }
}

impl Family for DistinctCombinations {
    fn shape(&self) -> Shape {
        Shape::Picks
    }

    fn first(&self, _: &mut Meter) -> Result<Option<Box<dyn Cursor>>> {
        self.k.map(|k| Ok(self.cursor(memory::copied(&self.kinds.members[..k])?))).transpose()
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        let Some(k) = self.k else { return Ok(BigUint::ZERO) };
        Ok(self.ways(k, meter)?.0.last().cloned().unwrap_or_default())
    }

    fn seek(
        &self,
        mut position: BigUint,
        _: &BigUint,
        meter: &mut Meter,
    ) -> Result<Box<dyn Cursor>> {
        let k = self.k.unwrap_or(0);
        let mut picks = memory::list(k)?;
        self.decide(k, meter, |kind, taken, items| {
            let found = position < *items;
            if found {
                picks.extend_from_slice(&self.kinds.members[self.kinds.range(kind)][..taken]);
            } else {
                position -= items;
            }
            found
        })?;
        Ok(self.cursor(picks))
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        let fits = self.k == Some(query.item.len())
            && query.item.is_sorted_by_key(|&label| self.kinds.of(label));
        let Some(uses) = self.kinds.uses(query.item)?.filter(|_| fits) else { return Ok(None) };
        let mut rank = BigUint::ZERO;
        self.decide(query.item.len(), meter, |kind, taken, items| {
            let found = taken as u64 == uses[kind];
            if !found {
                rank += items;
            }
            found
        })?;
        Ok(Some(rank))
    }
}

struct Combination {
    kinds: Arc<Kinds>,
    picks: Vec<Word>,
}

impl Cursor for Combination {
    fn item(&self) -> &[Word] {
        &self.picks
    }

    /// Refills the shortest tail that can start with the next kind.
    fn advance(&mut self) -> Result<bool> {
        for slot in (0..self.picks.len()).rev() {
            let Some(kind) = self.kinds.of(self.picks[slot]) else { break };
            let (tail, later) =
                (&mut self.picks[slot..], &self.kinds.members[self.kinds.range(kind).end..]);
            if let Some(members) = later.get(..tail.len()) {
                tail.copy_from_slice(members);
                return Ok(true);
            }
        }
        Ok(false)
    }
}
