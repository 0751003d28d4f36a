//! Selections without repeats: smallest first, and then in lexicographic order of their kinds.

use super::kinds::Kinds;
use super::relabelled_tree::RelabelledTree;
use super::selection_tree::{Roots, SelectionTree};
use crate::counting::{Series, check_table, multiply};
use crate::numbers::lies_in;
use crate::{
    AnyCursor, AnyTree, Bounds, Cursor, Family, Meter, Query, Result, Shape, Word, memory,
};
use num_bigint::BigUint;
use std::sync::{Arc, OnceLock};

pub struct DistinctCombinations {
    kinds: Arc<Kinds>,
    /// The least and the greatest size; `low > high` for no items.
    low: usize,
    high: usize,
    ways: OnceLock<Series>,
}

impl DistinctCombinations {
    pub fn new(labels: &[Word], sizes: &Bounds, meter: &mut Meter) -> Result<Self> {
        let (low, high) = sizes.within(0, labels.len()).unwrap_or((1, 0));
        let kinds = Arc::new(Kinds::new(labels, meter)?);
        Ok(Self { kinds, low: low as usize, high: high as usize, ways: OnceLock::new() })
    }

    fn of_size(&self, k: usize, meter: &mut Meter) -> Result<&BigUint> {
        let ways = &self.ways(meter)?.0[k.min(self.kinds.members.len() - k)];
        meter.weigh(ways).map(|()| ways)
    }

    /// How many items are smaller than this.
    fn below(&self, size: usize, meter: &mut Meter) -> Result<BigUint> {
        (self.low..size).try_fold(BigUint::ZERO, |sum, k| Ok(sum + self.of_size(k, meter)?))
    }

    /// The selections of each size: the product over the kinds of 1 + q + ... + q^size. Taking
    /// and leaving are symmetric, so it goes only as far as the smaller of the two.
    fn ways(&self, meter: &mut Meter) -> Result<&Series> {
        memory::cached(&self.ways, || {
            let n = self.kinds.members.len();
            let degree = self.high.min(n - self.low).min(n / 2) as u64;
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
        let mut ways =
            Series::copy(&self.ways(meter)?.0[..=k.min(self.kinds.members.len() - k)], meter)?;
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

    fn cursor(&self, picks: Vec<Word>) -> AnyCursor {
        Box::new(Combination { kinds: Arc::clone(&self.kinds), picks, high: self.high })
    }
}

impl Family for DistinctCombinations {
    fn shape(&self) -> Shape {
        Shape::Picks
    }

    fn first(&self, _: &mut Meter) -> Result<Option<AnyCursor>> {
        (self.low <= self.high)
            .then(|| Ok(self.cursor(memory::copied(&self.kinds.members[..self.low])?)))
            .transpose()
    }

    fn tree(&self, start: Option<&[Word]>, _: &mut Meter) -> Result<Option<AnyTree>> {
        if self.low > self.high {
            return Ok(None);
        }
        let first = start.map_or(self.low, <[Word]>::len);
        let roots = Roots::BySize { first: first as u64, last: self.high as u64 };
        let kinds = Arc::clone(&self.kinds);
        let equals_of = move |slot| kinds.range_around(slot);
        let slots = SelectionTree::new(self.kinds.members.len() as u64, roots, equals_of);
        let kinds = Arc::clone(&self.kinds);
        let position_of = move |slot| kinds.members[slot as usize];
        Ok(Some(Box::new(RelabelledTree::new(Box::new(slots), position_of))))
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        if (self.low, self.high) == (0, self.kinds.members.len()) {
            return self
                .kinds
                .sizes()
                .try_fold(BigUint::ONE, |all, size| multiply(&all, &(size + 1).into(), meter));
        }
        self.below(self.high + 1, meter)
    }

    fn seek(&self, mut position: BigUint, _: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let mut k = self.low;
        while !lies_in(&mut position, self.of_size(k, meter)?) {
            k += 1;
        }
        let mut picks = memory::list(k)?;
        self.decide(k, meter, |kind, taken, items| {
            let found = lies_in(&mut position, items);
            if found {
                picks.extend_from_slice(&self.kinds.members[self.kinds.range(kind)][..taken]);
            }
            found
        })?;
        Ok(self.cursor(picks))
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        let fits = (self.low..=self.high).contains(&query.item.len())
            && query.item.is_sorted_by_key(|&label| self.kinds.of(label));
        let Some(uses) = self.kinds.uses(query.item)?.filter(|_| fits) else { return Ok(None) };
        let mut rank = self.below(query.item.len(), meter)?;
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
    high: usize,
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
        if self.picks.len() == self.high {
            return Ok(false);
        }
        self.picks = memory::copied(&self.kinds.members[..=self.picks.len()])?;
        Ok(true)
    }
}
