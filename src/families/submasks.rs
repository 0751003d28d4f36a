//! The masks within a mask, ascending: the subsets of its set bits, in binary order.

use super::subsets::{Order, Subsets};
use crate::{
    AnyCursor, AnyTree, Bounds, Cursor, Family, Meter, Query, Result, Shape, Word, bits, memory,
};
use num_bigint::BigUint;
use std::sync::Arc;

pub struct Submasks {
    mask: Arc<Mask>,
    subsets: Subsets,
    any_size: bool,
}

struct Mask {
    words: Vec<Word>,
    /// Where the set bits are.
    places: Vec<u64>,
}

impl Submasks {
    /// From the words of a non-negative Integer.
    pub fn new(mut words: Vec<Word>, sizes: &Bounds, meter: &mut Meter) -> Result<Self> {
        words.truncate(bits::length(&words).div_ceil(64).max(1) as usize);
        let count = bits::count(&words);
        memory::check_entries(count, "the table of set bits")?;
        let mut places = memory::list(count as usize)?;
        bits::set_bits(&words)
            .try_for_each(|place| meter.charge(1).map(|()| places.push(place)))?;
        let subsets = Subsets::new(places.len(), sizes, Order::Binary);
        Ok(Self {
            mask: Arc::new(Mask { words, places }),
            subsets,
            any_size: sizes.within(0, count) == Some((0, count)),
        })
    }

    fn cursor(&self, subset: AnyCursor) -> Result<AnyCursor> {
        let mut cursor = Submask {
            words: memory::filled(0, self.mask.words.len())?,
            mask: Arc::clone(&self.mask),
            subset,
        };
        cursor.write();
        Ok(match (&cursor.words[..], &self.mask.words[..]) {
            (&[submask], &[mask]) if self.any_size => Box::new(InWord { submask: [submask], mask }),
            _ => Box::new(cursor),
        })
    }
}

impl Family for Submasks {
    fn shape(&self) -> Shape {
        Shape::Mask
    }

    fn is_tree(&self) -> bool {
        false
    }

    fn first(&self, meter: &mut Meter) -> Result<Option<AnyCursor>> {
        self.subsets.first(meter)?.map(|subset| self.cursor(subset)).transpose()
    }

    fn tree(&self, _: Option<&[Word]>, _: &mut Meter) -> Result<Option<AnyTree>> {
        Ok(None)
    }

    fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        self.subsets.count(meter)
    }

    fn seek(&self, position: BigUint, count: &BigUint, meter: &mut Meter) -> Result<AnyCursor> {
        self.cursor(self.subsets.seek(position, count, meter)?)
    }

    fn rank(&self, query: Query, meter: &mut Meter) -> Result<Option<BigUint>> {
        let mut picks = Vec::new();
        for place in bits::set_bits(query.item) {
            meter.charge(16)?;
            let Ok(pick) = self.mask.places.binary_search(&place) else { return Ok(None) };
            memory::push(&mut picks, pick as Word)?;
        }
        self.subsets.rank_positions(&picks, meter)
    }
}

struct Submask {
    words: Vec<Word>,
    mask: Arc<Mask>,
    subset: AnyCursor,
}

impl Submask {
    fn write(&mut self) {
        self.words.fill(0);
        for place in self.subset.item().iter().map(|&pick| self.mask.places[pick as usize]) {
            self.words[place as usize / 64] |= 1 << (place % 64);
        }
    }
}

impl Cursor for Submask {
    fn item(&self) -> &[Word] {
        &self.words
    }

    fn advance(&mut self) -> Result<bool> {
        Ok(self.subset.advance()?.then(|| self.write()).is_some())
    }
}

/// The everyday case, where a subtraction carries across the gaps of the mask.
struct InWord {
    submask: [Word; 1],
    mask: Word,
}

impl Cursor for InWord {
    fn item(&self) -> &[Word] {
        &self.submask
    }

    #[inline]
    fn advance(&mut self) -> Result<bool> {
        self.submask[0] = self.submask[0].wrapping_sub(self.mask) & self.mask;
        Ok(self.submask[0] != 0)
    }

    fn sweep(&mut self, lasts: &mut [Word]) -> Option<usize> {
        let ([submask], mask) = (&mut self.submask, self.mask);
        let following = std::iter::from_fn(|| {
            (*submask != mask).then(|| {
                *submask = submask.wrapping_sub(mask) & mask;
                *submask
            })
        });
        Some(lasts.iter_mut().zip(following).map(|(slot, next)| *slot = next).count())
    }
}
