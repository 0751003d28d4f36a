//! Turns the words of an item into Ruby objects.

use crate::Result;
use crate::converters::{elements, integers};
use crate::raw::{self, Jumps, Ractor, Row, id};
use combinum_core::{Shape, Word};
use magnus::value::ReprValue;
use magnus::{Integer, RArray, RHash, Ruby, Value, gc};

/// The shape of a product whose indexes fit a word each.
pub const DIGITS: Shape = Shape::Digits { width: 1 };

/// Up to so many keys a Hash has no table, and is quicker to make than to copy.
const SMALL_HASH: usize = 8;

/// What a family's words refer to.
#[derive(Clone, Copy)]
pub struct View {
    pub shape: Shape,
    /// What positions index. For a product, each axis: its Array, or the Integer it counts from.
    pub elements: RArray,
    pub names: Option<Names>,
    pub nested: Option<Nested>,
    /// The one Ractor that may slice `elements`.
    slicer: Ractor,
}

/// The Sequences among a product's axes. Such an axis counts from 0, and its Sequence is asked for
/// the item at that index.
#[derive(Clone, Copy)]
pub struct Nested {
    /// For each axis, its Sequence or nil.
    pub sequences: RArray,
    /// For each axis: the index that a pass asked for last, its item, and a Sequence of those after it.
    pub steps: RArray,
}

/// The keys that turn a grid's items into Hashes.
#[derive(Clone, Copy)]
pub struct Names {
    pub keys: RArray,
    /// A Hash with those keys.
    pub template: RHash,
    pub by_identity: bool,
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
    #[inline(always)]
    pub fn new(shape: Shape, elements: RArray) -> Self {
        Self { shape, elements, names: None, nested: None, slicer: Ractor::MAIN }
    }

    /// Whether an item is finished once it is rendered.
    #[inline(always)]
    pub fn is_plain(&self) -> bool {
        self.names.is_none() && self.nested.is_none()
    }

    /// This view, with steps of its own.
    #[inline(always)]
    pub fn for_pass(mut self, ruby: &Ruby) -> Result<Self> {
        if let Some(nested) = &mut self.nested {
            nested.steps = ruby.ary_new();
        }
        self.fit_to_slice()
    }

    /// This view, with elements that the current Ractor may slice: a copy, if they were another's.
    /// A Sequence keeps its copy, or each item of a jump would keep one alive.
    #[inline(always)]
    pub fn fit_to_slice(mut self) -> Result<Self> {
        if self.shape != Shape::Runs || raw::length(self.elements) <= raw::SHORT_RUN {
            return Ok(self);
        }
        let current = Ractor::current()?;
        if current != self.slicer {
            self.elements = elements::frozen(raw::guarded(|jumps| jumps.copy(self.elements))?);
            self.slicer = current;
        }
        Ok(self)
    }

    /// Raises if the elements, or those of an axis, were moved to another Ractor.
    pub fn check_intact(&self, jumps: Jumps) {
        jumps.check_intact(self.elements);
        if let Shape::Digits { .. } = self.shape {
            let is_list = |&axis: &Value| Integer::from_value(axis).is_none();
            for axis in raw::entries(self.elements).filter(is_list) {
                jumps.check_intact(raw::array(axis).unwrap_or_else(|| jumps.refuse_moved()));
            }
        }
    }

    pub fn sequence_on(&self, axis: usize) -> Option<Value> {
        self.nested
            .map(|nested| raw::entry(nested.sequences, axis))
            .filter(|sequence| !sequence.is_nil())
    }

    /// An entry that is neither a group nor a run, short of [`Self::finish_entry`].
    #[inline(always)]
    pub fn value(&self, jumps: Jumps, index: usize, words: &[Word]) -> Value {
        match self.shape {
            Shape::Digits { .. } => on_axis(jumps, raw::entry(self.elements, index), words),
            Shape::Numbers { .. } => jumps.unpack(words, false),
            _ => jumps.element(self.elements, words[0] as usize),
        }
    }

    /// As [`Self::finish`], for one entry. A grid's is a frozen pair.
    #[inline(always)]
    pub fn finish_entry(&self, jumps: Jumps, index: usize, value: Value) -> Value {
        let value = self.nested.map_or(value, |nested| nested.item(jumps, index, value));
        let Some(names) = self.names else { return value };
        let pair = [raw::entry(names.keys, index), value];
        elements::frozen(jumps.collect(None, 2, |at| pair[at])).as_value()
    }

    pub fn mark(&self, marker: &gc::Marker) {
        if let Some(nested) = self.nested {
            marker.mark(nested.sequences);
            marker.mark(nested.steps);
        }
        marker.mark(self.elements);
        if let Some(names) = self.names {
            marker.mark(names.keys);
            marker.mark(names.template);
        }
    }

    /// The item, short of [`Self::finish`]. This allocates, but runs no Ruby code.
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
                row.gather(jumps, unchanged, elements, words);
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
            DIGITS | Shape::Picks => self.is_plain() && words <= Row::CAPACITY,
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
        let value = match self.shape {
            Shape::Mask => return jumps.unpack(&[last], false),
            Shape::Picks => jumps.element(self.elements, last as usize),
            _ => on_axis(jumps, raw::entry(self.elements, length - 1), &[last]),
        };
        row.update(length - 1, length, |_| value);
        let array = row.to_array(jumps, reused.as_ref().and_then(|reused| reused.array));
        if let Some(reused) = reused {
            reused.array = Some(array);
        }
        array.as_value()
    }

    /// Fills in the items of nested Sequences, and makes a grid's item a Hash. This runs Ruby code.
    #[inline(always)]
    pub fn finish(&self, jumps: Jumps, item: Value, reused: Option<&mut Reused>) -> Value {
        if let Some((nested, values)) =
            self.nested.and_then(|nested| Some((nested, RArray::from_value(item)?)))
        {
            (0..values.len()).for_each(|axis| {
                jumps.set(values, axis, nested.item(jumps, axis, raw::entry(values, axis)))
            });
        }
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
                jumps.element(elements, positions[index] as usize)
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
                match target {
                    None => jumps.slice(elements, start, length),
                    _ => jumps.collect(target, length, |at| jumps.element(elements, start + at)),
                }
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
            let usable = old.filter(raw::can_refill);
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
    match (raw::array(axis), raw::fixnum(axis), index) {
        (Some(list), _, _) => jumps.element(list, index[0] as usize),
        (_, Some(first), &[offset @ ..0x4000_0000_0000_0000]) => {
            integers::small(&Ruby::get_with(axis), first + offset as i64)
        }
        _ => count_from(jumps, axis, index),
    }
}

#[cold]
fn count_from(jumps: Jumps, first: Value, offset: &[Word]) -> Value {
    let pair = Integer::from_value(first).zip(Integer::from_value(jumps.unpack(offset, false)));
    pair.map_or_else(|| jumps.refuse_moved(), |(first, offset)| (first + offset).as_value())
}

impl Nested {
    /// A pass asks for the same index or the next, but for its start and each wrap-around.
    #[inline(never)]
    fn item(self, jumps: Jumps, axis: usize, value: Value) -> Value {
        let (ruby, sequence) = (Ruby::get_with(value), raw::entry(self.sequences, axis));
        let Some(index) = Integer::from_value(value).filter(|_| !sequence.is_nil()) else {
            return value;
        };
        let [last, item, mut rest] =
            [0, 1, 2].map(|field| raw::entry(self.steps, 3 * axis + field));
        match Integer::from_value(last) {
            Some(last) if last == index => return item,
            Some(last) if last + ruby.integer_from_i64(1) == index => {}
            _ => rest = jumps.call(sequence, "[]", &[value, jumps.call(sequence, "size", &[])]),
        }
        // Whoever comes in before the step is over must not trust the record.
        jumps.set(self.steps, 3 * axis, ruby.qnil().as_value());
        let item = jumps.call(rest, "next", &[]);
        [value, item, rest]
            .into_iter()
            .zip(3 * axis..)
            .for_each(|(field, at)| jumps.set(self.steps, at, field));
        item
    }
}

impl Names {
    #[inline(never)]
    fn apply(self, jumps: Jumps, values: Value, reused: Option<&mut Reused>) -> Value {
        let Some(values) = raw::array(values) else { return values };
        if reused.is_none() && !self.by_identity && self.keys.len() <= SMALL_HASH {
            return jumps.zip(self.keys, values);
        }
        let hash = reused.as_ref().and_then(|reused| reused.hash).filter(|hash| !hash.is_frozen());
        let hash = hash.unwrap_or_else(|| jumps.new_hash(false));
        jumps.call(hash.as_value(), id!("replace"), &[self.template.as_value()]);
        if let Some(reused) = reused {
            reused.hash = Some(hash);
        }
        for (key, value) in raw::entries(self.keys).zip(raw::entries(values)) {
            jumps.store(hash, key, value);
        }
        hash.as_value()
    }
}
