//! Turns the words of an item into Ruby objects.

use crate::integers;
use crate::raw::{self, Jumps, Row};
use combinum_core::{Shape, Word};
use magnus::value::ReprValue;
use magnus::{Integer, RArray, RHash, Ruby, Value, gc};

/// The shape of a product whose indexes fit a word each.
pub const DIGITS: Shape = Shape::Digits { width: 1 };

/// What a family's words refer to.
#[derive(Clone, Copy)]
pub struct View {
    pub shape: Shape,
    /// What positions index. For a product, each axis: its Array, or the Integer it counts from.
    pub elements: RArray,
    pub names: Option<Names>,
}

/// The keys that turn a grid's items into Hashes.
#[derive(Clone, Copy)]
pub struct Names {
    pub keys: RArray,
    /// A Hash with those keys.
    pub template: RHash,
}

/// The objects that a pass refills. A block never sees this record, so it can spoil the objects
/// but not make the pass write into one of its own.
#[derive(Default)]
pub struct Reused {
    array: Option<RArray>,
    parts: Option<RArray>,
    hash: Option<RHash>,
}

impl View {
    pub fn mark(&self, marker: &gc::Marker) {
        marker.mark(self.elements);
        if let Some(names) = self.names {
            marker.mark(names.keys);
            marker.mark(names.template);
        }
    }

    /// The item, short of [`Self::name`]. This allocates, but runs no Ruby code.
    ///
    /// `row` holds the values of the item before, whose first `unchanged` words were the same.
    #[inline(always)]
    pub fn render(
        &self,
        jumps: Jumps,
        words: &[Word],
        (row, unchanged): (&mut Row, usize),
        mut reused: Option<&mut Reused>,
    ) -> Value {
        let (elements, short) = (self.elements, words.len() <= Row::CAPACITY);
        let target = reused.as_ref().and_then(|reused| reused.array);
        let array = match self.shape {
            Shape::Picks if short => {
                row.gather(unchanged, elements, words);
                row.to_array(jumps, target)
            }
            DIGITS if short => {
                row.update(
                    unchanged,
                    words.len(),
                    #[inline(always)]
                    |axis| on_axis(jumps, raw::entry(elements, axis), &words[axis..=axis]),
                );
                row.to_array(jumps, target)
            }
            Shape::Mask => return jumps.unpack(words, false),
            _ => {
                row.clear();
                self.render_afresh(jumps, words, reused.as_deref_mut())
            }
        };
        if let Some(reused) = reused {
            reused.array = Some(array);
        }
        array.as_value()
    }

    /// Whether [`Self::render_swept`] can follow on from an item of this many words.
    #[inline(always)]
    pub fn can_sweep(&self, words: usize) -> bool {
        match self.shape {
            DIGITS => self.names.is_none() && words <= Row::CAPACITY,
            Shape::Mask => words == 1,
            _ => false,
        }
    }

    /// The item before, which was `length` words long, with another last word.
    #[inline(always)]
    pub fn render_swept(
        &self,
        jumps: Jumps,
        (length, last): (usize, Word),
        row: &mut Row,
        reused: Option<&mut Reused>,
    ) -> Value {
        if self.shape == Shape::Mask {
            return jumps.unpack(&[last], false);
        }
        let value = on_axis(jumps, raw::entry(self.elements, length - 1), &[last]);
        row.update(length - 1, length, |_| value);
        let array = row.to_array(jumps, reused.as_ref().and_then(|reused| reused.array));
        if let Some(reused) = reused {
            reused.array = Some(array);
        }
        array.as_value()
    }

    /// Makes a grid's rendered item a Hash. This runs the keys' `hash`.
    #[inline(always)]
    pub fn name(&self, jumps: Jumps, item: Value, reused: Option<&mut Reused>) -> Value {
        match self.names {
            Some(names) => names.apply(jumps, item, reused),
            None => item,
        }
    }

    #[inline(never)]
    fn render_afresh(&self, jumps: Jumps, words: &[Word], reused: Option<&mut Reused>) -> RArray {
        let target = reused.as_ref().and_then(|reused| reused.array);
        let (elements, mut next) = (self.elements, 0);
        let gather = |target, positions: &[Word]| {
            jumps.collect(target, positions.len(), |index| {
                raw::entry(elements, positions[index] as usize)
            })
        };
        match self.shape {
            Shape::Picks | Shape::Mask => gather(target, words),
            Shape::Numbers { width } => jumps.collect(target, words.len() / width, |index| {
                jumps.unpack(&words[index * width..][..width], false)
            }),
            Shape::Digits { width } => jumps.collect(target, words.len() / width, |axis| {
                on_axis(jumps, raw::entry(elements, axis), &words[axis * width..][..width])
            }),
            Shape::Runs => self.nest(jumps, words.len(), reused, |index, target| {
                let (start, length) = (next, words[index] as usize);
                next += length;
                jumps.collect(target, length, |offset| raw::entry(elements, start + offset))
            }),
            Shape::Groups => {
                let starts =
                    std::iter::successors(Some(0), |&at| Some(at + 1 + *words.get(at)? as usize));
                self.nest(jumps, starts.count() - 1, reused, |_, target| {
                    let group = &words[next + 1..][..words[next] as usize];
                    next += 1 + group.len();
                    gather(target, group)
                })
            }
        }
    }

    /// An Array of `count` Arrays, each made in turn by `part` from its index and one to reuse.
    #[inline(always)]
    fn nest(
        &self,
        jumps: Jumps,
        count: usize,
        reused: Option<&mut Reused>,
        mut part: impl FnMut(usize, Option<RArray>) -> RArray,
    ) -> RArray {
        let Some(reused) = reused else {
            return jumps.collect(None, count, |index| part(index, None).as_value());
        };
        let parts = *reused.parts.get_or_insert_with(|| Ruby::get_with(self.elements).ary_new());
        jumps.collect(reused.array, count, |index| {
            let old = RArray::from_value(raw::entry(parts, index));
            let usable = old.filter(|old| !old.is_frozen());
            let new = part(index, usable).as_value();
            if usable.is_none() {
                jumps.set(parts, index, new);
            }
            new
        })
    }
}

/// The value at an index on a product's axis.
#[inline(always)]
fn on_axis(jumps: Jumps, axis: Value, index: &[Word]) -> Value {
    match (RArray::from_value(axis), raw::fixnum(axis), index) {
        (Some(list), _, _) => raw::entry(list, index[0] as usize),
        (_, Some(first), &[offset @ ..0x4000_0000_0000_0000]) => {
            integers::small(&Ruby::get_with(axis), first + offset as i64)
        }
        _ => count_from(jumps, axis, index),
    }
}

#[cold]
fn count_from(jumps: Jumps, first: Value, offset: &[Word]) -> Value {
    let pair = Integer::from_value(first).zip(Integer::from_value(jumps.unpack(offset, false)));
    pair.map_or(first, |(first, offset)| (first + offset).as_value())
}

impl Names {
    #[inline(never)]
    fn apply(self, jumps: Jumps, values: Value, reused: Option<&mut Reused>) -> Value {
        let hash = jumps.hash_like(self.template, reused.as_ref().and_then(|reused| reused.hash));
        if let Some(reused) = reused {
            reused.hash = Some(hash);
        }
        if let Some(values) = RArray::from_value(values) {
            for index in 0..self.keys.len() {
                jumps.store(hash, raw::entry(self.keys, index), raw::entry(values, index));
            }
        }
        hash.as_value()
    }
}
