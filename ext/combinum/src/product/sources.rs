//! A product's sources at the start of a pass or a jump.

use super::trust::{as_sequence, is_empty, is_trusted, is_trusted_sequence};
use crate::Result;
use crate::converters::elements::{self, Span};
use crate::converters::items::Nested;
use crate::converters::{integers, steps};
use crate::drivers::pass::{self, Pass};
use crate::native::{Outcome, Pace};
use crate::raw::{self, Receiver, id};
use crate::sequence::{self, Length, Plan};
use combinum_core::families::products::Products;
use combinum_core::{Error as Fault, Family, ITEMS, MAX_ENTRIES, Meter, memory};
use magnus::typed_data::Obj;
use magnus::{Integer, IntoValue, RArray, Ruby, Value};

/// Plain Arrays and Integer Ranges are *fast*: the core steps through them. Any other source is
/// *slow*, and a walk asks its `each_entry`. Some of those are *trusted* to be finite and to give
/// the same values each time, so that they may be read once in place of a walk.
#[derive(Clone, Copy)]
pub struct Sources {
    /// For each source: a copy of the Array, the Range's first Integer, or the slow source itself.
    pub(super) axes: RArray,
    /// For each source: its length, nil if it is an endless Integer Range, or false if it is slow.
    pub(super) lengths: RArray,
    /// As in [`Nested`], once a Sequence has been added.
    pub(super) sequences: Option<RArray>,
    pub(super) slow: bool,
    pub(super) endless: bool,
}

impl Sources {
    /// Looks at the sources without reading a slow one.
    pub fn new(ruby: &Ruby, sources: RArray) -> Result<Self> {
        let (mut seen, mut pace) = (Self::none(ruby), Pace::default());
        for (axis, source) in raw::entries(sources).enumerate() {
            let range = raw::is_exactly(source, ruby.class_range());
            if let Some(array) = elements::plain_array(ruby, source) {
                seen.set_list(axis, elements::snapshot(ruby, array)?)?;
            } else if let Some(span) = range.then(|| Span::of(ruby, source)).transpose()?.flatten()
            {
                seen.set(axis, span.first, span.length)?;
            } else if is_empty(ruby, source)? {
                return Self::empty(ruby);
            } else {
                seen.set(axis, source, false)?;
                seen.slow = true;
            }
            seen.endless |= (range || steps::is_step(source)) && elements::is_endless(source)?;
            if raw::fixnum(raw::entry(seen.lengths, axis)) == Some(0) {
                return Self::empty(ruby);
            }
            pace.step(16)?;
        }
        Ok(seen)
    }

    fn none(ruby: &Ruby) -> Self {
        Self {
            axes: ruby.ary_new(),
            lengths: ruby.ary_new(),
            sequences: None,
            slow: false,
            endless: false,
        }
    }

    pub(super) fn empty(ruby: &Ruby) -> Result<Self> {
        let empty = Self::none(ruby);
        empty.set_list(0, ruby.ary_new()).map(|()| empty)
    }

    fn set(self, axis: usize, values: impl IntoValue, length: impl IntoValue) -> Result<()> {
        let ruby = &Ruby::get_with(self.axes);
        let (values, length) = (values.into_value_with(ruby), length.into_value_with(ruby));
        raw::guarded(|jumps| {
            jumps.set(self.axes, axis, values);
            jumps.set(self.lengths, axis, length);
        })
    }

    pub(super) fn set_list(self, axis: usize, list: RArray) -> Result<()> {
        self.set(axis, list, raw::length(list))
    }

    /// The axes from `start` on whose sources are slow, each with its source.
    pub(super) fn slow_from(self, start: usize) -> impl Iterator<Item = (usize, Value)> {
        let axes = (start..raw::length(self.axes)).filter(move |&axis| is_slow(self.lengths, axis));
        axes.map(move |axis| (axis, raw::entry(self.axes, axis)))
    }

    pub fn length(self, ruby: &Ruby) -> Result<Length> {
        if self.endless {
            return Ok(Length::Endless);
        }
        for (_, source) in self.slow_from(0) {
            if !is_trusted(ruby, source)? {
                return Ok(Length::Unknown);
            }
        }
        Ok(Length::Known)
    }

    /// Whether the fast and the trusted sources alone make more items than an Array may hold.
    pub fn is_too_long(self, ruby: &Ruby) -> Result<bool> {
        Ok(self.endless || self.known_items(ruby)? > MAX_ENTRIES)
    }

    /// The product of those sources' lengths, or any number past the limit.
    fn known_items(self, ruby: &Ruby) -> Result<u64> {
        let lengths = raw::entries(self.lengths).filter_map(Integer::from_value);
        let mut items = lengths.map(integers::saturated).fold(1, u64::saturating_mul);
        for (_, source) in self.slow_from(0) {
            if is_trusted(ruby, source)? {
                items = items.saturating_mul(trusted_length(ruby, source)?);
            }
        }
        Ok(items)
    }

    /// The items, where every source is fast and they are not too many.
    pub fn fast_list(self, ruby: &Ruby) -> Result<RArray> {
        let list = elements::reserve(ruby, self.known_items(ruby)? as usize)?;
        pass::append_each(ruby, self.fast_pass(ruby)?, list).map(|_| list)
    }

    /// A native pass, where every source is fast.
    pub fn fast_pass(self, ruby: &Ruby) -> Result<Obj<Pass>> {
        pass_over(ruby, self.axes, self.lengths)
    }

    /// The product of finite Enumerables, each read now. An Integer Range stays two numbers.
    pub fn read_now(ruby: &Ruby, enumerables: RArray) -> Result<Plan> {
        let mut read = Self::none(ruby);
        for (axis, source) in raw::entries(enumerables).enumerate() {
            match Span::of(ruby, source)?.filter(|_| raw::is_exactly(source, ruby.class_range())) {
                Some(Span { first, length: Some(length) }) => read.set(axis, first, length)?,
                _ if is_trusted_sequence(ruby, source)? => read.set_sequence(ruby, axis, source)?,
                _ => read.set_list(axis, elements::read(ruby, source)?)?,
            }
        }
        read.plan(ruby)
    }

    /// Makes it an axis of positions. A stretch over the whole Sequence goes into `sequences`: that
    /// is counted, and has read its own sources.
    pub(super) fn set_sequence(&mut self, ruby: &Ruby, axis: usize, source: Value) -> Result<()> {
        let whole: Value = source.send(id!("[]"), (ruby.range_new(0, (), false)?,))?;
        self.sequences.get_or_insert_with(|| ruby.ary_new()).store(axis as isize, whole)?;
        self.set(axis, 0, whole.send::<Integer>(id!("size"), ())?)
    }

    pub(super) fn plan(self, ruby: &Ruby) -> Result<Plan> {
        let mut plan =
            Plan::new(ruby, elements::frozen(self.axes), |meter| family(self.lengths, meter))?;
        plan.view.nested = self.sequences.map(|sequences| Nested { sequences, steps: sequences });
        Ok(plan)
    }
}

/// A Sequence may be short and yet have no count, so it is asked how long its list would be.
fn trusted_length(ruby: &Ruby, source: Value) -> Result<u64> {
    let Some(sequence) = as_sequence(ruby, source) else {
        return Ok(integers::saturated(source.send(id!("count"), ())?));
    };
    let origin = sequence::origin(ruby, sequence)?;
    let Some(plan) = origin.plan else {
        return Sources::new(ruby, origin.call.arguments)?.known_items(ruby);
    };
    plan.run(ruby, |items, meter| match items.list_size(meter) {
        Err(Fault::TooManyEntries(ITEMS)) => Ok(u64::MAX),
        length => Ok(length? as u64),
    })
}

pub(super) fn is_slow(lengths: RArray, index: usize) -> bool {
    raw::is_same(raw::entry(lengths, index), Ruby::get_with(lengths).qfalse())
}

/// A pass over fast sources, given as in [`Sources`].
pub(super) fn pass_over(ruby: &Ruby, axes: RArray, lengths: RArray) -> Result<Obj<Pass>> {
    pass::start(ruby, elements::frozen(axes), |meter| family(lengths, meter))
}

fn family(lengths: RArray, meter: &mut Meter) -> Outcome<Box<dyn Family>> {
    let mut numbers = memory::list(lengths.len())?;
    for length in raw::entries(lengths).map(Integer::from_value) {
        numbers.push(length.map(|length| integers::magnitude(length, meter)).transpose()?);
    }
    Ok(Box::new(Products::new(&numbers, meter)?))
}
