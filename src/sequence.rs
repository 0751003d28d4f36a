//! The jumps, written once over what a [`Family`] provides.

use crate::listing::{self, Length};
use crate::numbers::saturate;
use crate::stretch::Stretch;
use crate::{AnyCursor, Descent, Error, Family, Meter, Query, Result, Shape, Walk, memory};
use num_bigint::{BigInt, BigUint};
use num_traits::{CheckedSub, Signed, Zero};
use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

/// Words that a backward pass buffers at a time, unless one item is longer.
const BLOCK_WORDS: usize = 1 << 16;

#[derive(Debug, PartialEq)]
pub enum Place {
    At(BigUint),
    /// Before this stretch. With equal elements, it may come again within it.
    Earlier {
        may_recur: bool,
    },
    Nowhere,
}

/// A family, and its count once that is known.
struct Counted {
    family: Box<dyn Family>,
    count: OnceLock<BigUint>,
}

/// All of a family's items, or a stretch of them.
pub struct Sequence {
    whole: Arc<Counted>,
    start: BigUint,
    /// `None` for the whole family, which is walked without being counted.
    length: Option<BigUint>,
}

impl Sequence {
    pub fn new(family: Box<dyn Family>) -> Self {
        let whole = Counted { family, count: OnceLock::new() };
        Self { whole: Arc::new(whole), start: BigUint::ZERO, length: None }
    }

    pub fn shape(&self) -> Shape {
        self.whole.family.shape()
    }

    /// The start and length within the whole family, if this is a stretch.
    pub fn bounds(&self) -> Option<(&BigUint, &BigUint)> {
        Some((&self.start, self.length.as_ref()?))
    }

    pub fn size(&self, meter: &mut Meter) -> Result<&BigUint> {
        let size = match &self.length {
            Some(length) => length,
            None => self.whole_count(meter)?,
        };
        meter.weigh(size)?;
        Ok(size)
    }

    /// The size, if a list may be that long.
    pub fn list_size(&self, meter: &mut Meter) -> Result<usize> {
        Ok(self.length_after(&BigUint::ZERO, meter)?.items)
    }

    fn length_after(&self, skipped: &BigUint, meter: &mut Meter) -> Result<Length> {
        let count = |meter: &mut Meter| self.size(meter).cloned();
        let walk = |meter: &mut Meter| self.walk(meter);
        listing::length(count, (walk, self.whole.family.may_outwalk_count()), skipped, meter)
    }

    /// A walk over all but the first `skipped` items, and their number, if a list may be that long.
    pub fn rest(&self, skipped: &BigUint, meter: &mut Meter) -> Result<(Walk, usize)> {
        let Length { items, is_counted } = self.length_after(skipped, meter)?;
        if is_counted {
            return Ok((self.stretch(skipped.clone(), items.into()).walk(meter)?, items));
        }
        let mut walk = self.walk(meter)?;
        walk.pass_over(saturate(skipped), meter).map(|_| (walk, items))
    }

    /// It counts nothing. An item too long to build is still an item.
    pub fn is_empty(&self, meter: &mut Meter) -> Result<bool> {
        if let Some(length) = &self.length {
            return Ok(length.is_zero());
        }
        match self.whole.family.is_empty(meter) {
            Err(Error::TooManyEntries(_)) => Ok(false),
            empty => empty,
        }
    }

    pub fn is_tree(&self) -> bool {
        self.whole.family.is_tree()
    }

    /// A cursor on the first item.
    fn cursor(&self, meter: &mut Meter) -> Result<Option<AnyCursor>> {
        if self.length.as_ref().is_some_and(Zero::is_zero) {
            return Ok(None);
        }
        if self.start.is_zero() {
            self.whole.family.first(meter)
        } else {
            self.seek(self.start.clone(), meter).map(Some)
        }
    }

    fn seek(&self, position: BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        let count = self.whole_count(meter)?;
        meter.weigh(count)?;
        self.whole.family.seek(position, count, meter)
    }

    pub fn walk(&self, meter: &mut Meter) -> Result<Walk> {
        Ok(Walk::new(self.cursor(meter)?).limited(self.length.as_ref().map_or(u64::MAX, saturate)))
    }

    /// A search of the items, if this is a tree.
    pub fn descend(&self, meter: &mut Meter) -> Result<Descent> {
        let family = &self.whole.family;
        let Some(length) = &self.length else {
            return Ok(Descent::new(family.tree(None, meter)?, None));
        };
        // A search loses count of positions, so the first and last items mark a stretch's ends.
        let Some(first) = self.cursor(meter)? else { return Ok(Descent::new(None, None)) };
        let first = memory::copied(first.item())?;
        let last = memory::copied(self.seek(&self.start + length - 1u8, meter)?.item())?;
        let tree = family.tree(Some(&first), meter)?;
        let stretch = tree.as_deref().map(|tree| Stretch::new(tree, self.shape(), first, last));
        Ok(Descent::new(tree, stretch))
    }

    /// A walk over the one item at `index`, or over nothing if it lies outside.
    pub fn at(&self, index: &BigInt, meter: &mut Meter) -> Result<Walk> {
        match self.slice(index, &BigInt::from(1), meter)? {
            Some(stretch) => stretch.walk(meter),
            None => Ok(Walk::default()),
        }
    }

    /// `length` items from `start`, with the bounds of `Array#[]`.
    pub fn slice(
        &self,
        start: &BigInt,
        length: &BigInt,
        meter: &mut Meter,
    ) -> Result<Option<Self>> {
        let size = self.size(meter)?;
        let start = from_end(start, size).to_biguint().filter(|start| start <= size);
        Ok(start.zip(length.to_biguint()).map(|(start, length)| {
            let length = length.min(size - &start);
            self.stretch(start, length)
        }))
    }

    /// The items from `first` to `last`, with the bounds of `Array#[]` given a Range.
    pub fn span(
        &self,
        (first, last): (&BigInt, &BigInt),
        exclusive: bool,
        meter: &mut Meter,
    ) -> Result<Option<Self>> {
        let size = self.size(meter)?;
        let length: BigInt = from_end(last, size) - from_end(first, size) + u8::from(!exclusive);
        self.slice(first, &length.max(BigInt::ZERO), meter)
    }

    /// The last `length` items at most.
    pub fn tail(&self, length: &BigUint, meter: &mut Meter) -> Result<Self> {
        let size = self.size(meter)?;
        let length = length.min(size);
        Ok(self.stretch(size - length, length.clone()))
    }

    /// One of `shards` nearly equal stretches. `index` is less than `shards`.
    pub fn shard(&self, index: &BigUint, shards: &BigUint, meter: &mut Meter) -> Result<Self> {
        let size = self.size(meter)?;
        meter.admit(size.bits() + shards.bits())?;
        let start = size * index / shards;
        let length = size * (index + 1u8) / shards - &start;
        Ok(self.stretch(start, length))
    }

    /// Where the family first has the item.
    pub fn place(&self, query: Query, meter: &mut Meter) -> Result<Place> {
        let Some(rank) = self.whole.family.rank(query, meter)? else { return Ok(Place::Nowhere) };
        let repeats = || self.whole.family.repeats() && query.require_distinct().is_err();
        Ok(match rank.checked_sub(&self.start) {
            Some(rank) if self.length.as_ref().is_none_or(|length| rank < *length) => {
                Place::At(rank)
            }
            Some(_) => Place::Nowhere,
            None => Place::Earlier { may_recur: repeats() },
        })
    }

    /// The next block of a backward pass that has given `done` items: up to `wanted` more, and
    /// how many to ask for next time. It seeks once and replays what it walks, so no family has to
    /// step backward. Blocks start small, for callers that leave early.
    pub fn block_backward(
        &self,
        (done, wanted): (u64, u64),
        meter: &mut Meter,
    ) -> Result<Option<(Walk, u64)>> {
        let size = self.size(meter)?;
        let Some(end) = size.checked_sub(&done.into()).filter(|end| !end.is_zero()) else {
            return Ok(None);
        };
        let length = wanted.min(saturate(&end));
        let (walk, words) =
            self.stretch(end - length, length.into()).walk(meter)?.reversed(meter)?;
        let fitting = length * BLOCK_WORDS as u64 / words.max(1) as u64;
        Ok(Some((walk, fitting.clamp(1, 4 * length))))
    }

    /// Turns draws into distinct positions, by a Fisher-Yates shuffle that stores only what it
    /// moves. Draw `i` is uniform below `size - i`.
    pub fn shuffle(draws: &mut [BigUint], meter: &mut Meter) -> Result<()> {
        // Many small maps, so that no single rehash is long enough to hold up a poll.
        let shards = draws.len() / 4096 + 1;
        let shard = |place: &BigUint| place.iter_u64_digits().next().unwrap_or(0) as usize % shards;
        let mut moved = memory::filled(HashMap::<BigUint, BigUint>::new(), shards)?;
        for (index, draw) in draws.iter_mut().enumerate() {
            meter.weigh(draw)?;
            let (here, there) = (BigUint::from(index), &*draw + index);
            let displaced = moved[shard(&here)].remove(&here).unwrap_or(here);
            *draw = if draw.is_zero() {
                displaced
            } else {
                let map = &mut moved[shard(&there)];
                map.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
                map.insert(there.clone(), displaced).unwrap_or(there)
            };
        }
        Ok(())
    }

    fn stretch(&self, start: BigUint, length: BigUint) -> Self {
        Self { whole: Arc::clone(&self.whole), start: start + &self.start, length: Some(length) }
    }

    fn whole_count(&self, meter: &mut Meter) -> Result<&BigUint> {
        memory::cached(&self.whole.count, || self.whole.family.count(meter))
    }
}

fn from_end(index: &BigInt, size: &BigUint) -> BigInt {
    if index.is_negative() { index + BigInt::from(size.clone()) } else { index.clone() }
}
