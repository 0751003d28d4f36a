//! The way back, for `rank`: from a Ruby object to the words of an item.

use crate::Result;
use crate::converters::items::{Names, View};
use crate::converters::{elements, integers};
use crate::native::{Outcome, Pace};
use crate::raw::{self, Receiver};
use combinum_core::{Meter, Place, Query, Sequence, Shape, UNKNOWN, Word, memory};
use magnus::{Integer, RArray, RHash, Ruby, Value};

/// Labels elements as `uniq` compares them: each by the position of the first that equals it.
#[derive(Clone, Copy)]
pub struct Labels {
    firsts: RHash,
    labels: RArray,
}

impl Labels {
    /// This runs the elements' `hash` and `eql?`.
    pub fn of(ruby: &Ruby, elements: RArray) -> Result<Self> {
        raw::guarded(|jumps| {
            let (firsts, labels) = (ruby.hash_new(), ruby.ary_new_capa(raw::length(elements)));
            let mut pace = Pace::default();
            for (element, position) in raw::entries(elements).zip(0..) {
                let own = integers::small(ruby, position);
                let first = jumps.lookup(firsts, element);
                if first.is_none() {
                    jumps.store(firsts, element, own);
                }
                jumps.push(labels, first.unwrap_or(own));
                if pace.due(8) {
                    jumps.check_interrupts();
                }
            }
            jumps.check_intact(elements);
            Self { firsts, labels }
        })
    }

    pub fn words(self, meter: &mut Meter) -> Outcome<Vec<Word>> {
        label_words(self.labels, meter)
    }

    /// The position of the first element that is `eql?` to this one.
    pub fn first_equal(self, position: usize) -> usize {
        raw::fixnum(raw::entry(self.labels, position)).map_or(position, |first| first as usize)
    }

    /// Whether the elements at two positions are `eql?`.
    pub fn same(self, a: usize, b: usize) -> bool {
        raw::is_same(raw::entry(self.labels, a), raw::entry(self.labels, b))
    }

    /// Appends the label of each of `list`'s elements, or nil for a stranger.
    fn append(self, ruby: &Ruby, list: RArray, encoded: RArray) -> Result<()> {
        let (list, mut pace) = (elements::snapshot(ruby, list)?, Pace::default());
        (0..raw::length(list)).try_for_each(|index| {
            encoded.push(raw::guarded(|jumps| {
                jumps.lookup(self.firsts, jumps.element(list, index))
            })?)?;
            pace.step(8)
        })
    }
}

fn label_words(labels: RArray, meter: &mut Meter) -> Outcome<Vec<Word>> {
    let mut words = memory::list(labels.len())?;
    for index in 0..labels.len() {
        meter.charge(1)?;
        words.push(raw::fixnum(raw::entry(labels, index)).map_or(UNKNOWN, |label| label as Word));
    }
    Ok(words)
}

/// An object, compared with the elements and written down in Integers.
#[derive(Clone, Copy)]
pub enum Encoded {
    Labelled(RArray, Labels),
    /// Numbers of so many words each.
    Numbers(RArray, usize),
    /// It is no item of the family.
    Foreign,
}

impl Encoded {
    /// This runs `hash` and `eql?`.
    pub fn new(ruby: &Ruby, view: View, item: Value) -> Result<Self> {
        let list = match view.names {
            Some(names) => named_values(ruby, names, item)?,
            None => {
                RArray::from_value(item).map(|list| elements::snapshot(ruby, list)).transpose()?
            }
        };
        Ok(match (view.shape, list) {
            (Shape::Picks | Shape::Groups | Shape::Runs, _) => labelled(ruby, view, list)?,
            (Shape::Numbers { width }, Some(list)) => Self::Numbers(list, width),
            (Shape::Digits { width }, Some(list))
                if raw::length(list) == raw::length(view.elements) =>
            {
                let indexes = ruby.ary_new();
                for axis in 0..list.len() {
                    indexes.push(index_on(view, axis, raw::entry(list, axis))?)?;
                }
                Self::Numbers(indexes, width)
            }
            (Shape::Mask, None) => {
                let width = Integer::from_value(item).map_or(1, raw::word_count);
                Self::Numbers(ruby.ary_new_from_values(&[item]), width)
            }
            _ => Self::Foreign,
        })
    }

    pub fn place(self, items: &Sequence, meter: &mut Meter) -> Outcome<Place> {
        let Some((item, labels)) = self.words(meter)? else { return Ok(Place::Nowhere) };
        Ok(items.place(Query { item: &item, labels: &labels }, meter)?)
    }

    /// The words of the item and the labels of the elements.
    fn words(self, meter: &mut Meter) -> Outcome<Option<(Vec<Word>, Vec<Word>)>> {
        let (list, width) = match self {
            Self::Labelled(item, labels) => {
                return Ok(Some((label_words(item, meter)?, labels.words(meter)?)));
            }
            Self::Numbers(list, width) => (list, width),
            Self::Foreign => return Ok(None),
        };
        let mut words = memory::list(raw::length(list).saturating_mul(width))?;
        for index in 0..list.len() {
            meter.charge(width as u64)?;
            let number = Integer::from_value(raw::entry(list, index));
            let Some(number) = number.filter(|&number| !raw::is_negative(number)) else {
                return Ok(None);
            };
            let digits = raw::pack(number, raw::word_count(number).max(width), false)?;
            if digits[width..].iter().any(|&word| word != 0) {
                return Ok(None);
            }
            words.extend_from_slice(&digits[..width]);
        }
        Ok(Some((words, Vec::new())))
    }
}

/// Even a foreign object goes to the family, which may refuse the elements themselves.
fn labelled(ruby: &Ruby, view: View, list: Option<RArray>) -> Result<Encoded> {
    let (labels, encoded) = (Labels::of(ruby, view.elements)?, ruby.ary_new());
    match list {
        None => encoded.push(())?,
        Some(list) if view.shape == Shape::Picks => labels.append(ruby, list, encoded)?,
        Some(list) => {
            let mut pace = Pace::default();
            for index in 0..list.len() {
                // Nothing with more elements than the receiver is an item.
                let group = RArray::from_value(raw::entry(list, index));
                let Some(group) = group.filter(|_| encoded.len() <= 2 * raw::length(view.elements))
                else {
                    encoded.push(())?;
                    break;
                };
                encoded.push(raw::length(group))?;
                labels.append(ruby, group, encoded)?;
                pace.step(8)?;
            }
        }
    }
    Ok(Encoded::Labelled(encoded, labels))
}

/// A Hash's values in the order of the grid's keys, if it has just those keys.
pub fn named_values(ruby: &Ruby, names: Names, item: Value) -> Result<Option<RArray>> {
    let Some(hash) = RHash::from_value(item).filter(|hash| hash.len() == names.keys.len()) else {
        return Ok(None);
    };
    raw::guarded(|jumps| {
        let values = ruby.ary_new();
        for key in raw::entries(names.keys) {
            jumps.push(values, jumps.lookup(hash, key)?);
        }
        Some(values)
    })
}

/// The first index of `value` on an axis. One counted from an Integer may lie past the axis's end.
fn index_on(view: View, axis: usize, value: Value) -> Result<Option<Integer>> {
    if let Some(sequence) = view.sequence_on(axis) {
        // `find_index` also answers where `rank` refuses.
        let index: Option<Integer> = sequence.send("find_index", (value,))?;
        let same =
            index.map(|index| sequence.send::<Value>("[]", (index,))?.is_eql(value)).transpose()?;
        return if same == Some(false) { sequence.send("rank", (value,)) } else { Ok(index) };
    }
    let axis = raw::entry(view.elements, axis);
    let Some(list) = RArray::from_value(axis) else {
        return Ok(Integer::from_value(value)
            .zip(Integer::from_value(axis))
            .map(|(value, first)| value - first));
    };
    let index = position(list, 0, |element| element.is_eql(value))?;
    Ok(index.map(|index| Ruby::get_with(list).integer_from_u64(index as u64)))
}

/// The first position from `from` on whose element passes the test.
pub fn position(
    list: RArray,
    from: usize,
    test: impl Fn(Value) -> Result<bool>,
) -> Result<Option<usize>> {
    let mut pace = Pace::default();
    for index in from..list.len() {
        if test(raw::entry(list, index))? {
            return Ok(Some(index));
        }
        pace.step(1)?;
    }
    Ok(None)
}
