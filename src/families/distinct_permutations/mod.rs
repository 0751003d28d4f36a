//! Arrangements of `k` elements without repeats, in lexicographic order of their kinds.

mod partial;
mod tree;
mod walk;
mod whole;

use super::kinds::Kinds;
use crate::counting::Series;
use crate::numbers::lies_in;
use crate::{AnyCursor, AnyTree, Family, Meter, Query, Result, Shape, Word, memory};
use num_bigint::BigUint;
use std::sync::{Arc, OnceLock};
use tree::ArrangementTree;
use walk::Arrangement;
use whole::Pool;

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
    fn is_whole(&self, k: usize) -> bool {
        k + 1 >= self.kinds.members.len()
    }

    /// The number of arrangements of each length up to `k`.
    fn ways(&self, k: usize, meter: &mut Meter) -> Result<&[BigUint]> {
        let ways = memory::cached(&self.ways, || partial::count_by_length(&self.kinds, k, meter))?;
        Ok(&ways.0)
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

    fn tree(&self, _: Option<&[Word]>, _: &mut Meter) -> Result<Option<AnyTree>> {
        let Some(k) = self.k else { return Ok(None) };
        Ok(Some(Box::new(ArrangementTree::new(Arrangement::new(&self.kinds, k)?)?)))
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        match self.k {
            None => Ok(BigUint::ZERO),
            Some(k) if self.is_whole(k) => whole::count(&self.kinds, meter),
            Some(k) => Ok(self.ways(k, meter)?[k].clone()),
        }
    }

    fn seek(&self, mut position: BigUint, count: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let k = self.k.unwrap_or(0);
        let empty = Arrangement::new(&self.kinds, k)?;
        if self.is_whole(k) {
            return Ok(Box::new(Pool::new(empty, count.clone()).seek(position, meter)?));
        }
        let accept = |_, _, items: &BigUint| lies_in(&mut position, items);
        Ok(Box::new(partial::arrange(empty, &self.ways(k, meter)?[..k], meter, accept)?))
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        let k = query.item.len();
        if self.k != Some(k) || self.kinds.uses(query.item)?.is_none() {
            return Ok(None);
        }
        let empty = Arrangement::new(&self.kinds, k)?;
        if self.is_whole(k) {
            return Pool::new(empty, self.count(meter)?).rank(query.item, meter).map(Some);
        }
        let mut rank = BigUint::ZERO;
        partial::arrange(empty, &self.ways(k, meter)?[..k], meter, |slot, kind, items| {
            let found = self.kinds.of(query.item[slot]) == Some(kind);
            if !found {
                rank += items;
            }
            found
        })?;
        Ok(Some(rank))
    }
}
