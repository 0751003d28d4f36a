//! A product's sources at the start of a pass or a jump.

use super::trust::{are_trusted, as_sequence, is_empty, says_it_is_empty};
use crate::Result;
use crate::converters::elements::{self, Span};
use crate::converters::integers;
use crate::converters::items::Nested;
use crate::drivers::pass::{self, Pass};
use crate::native::{Outcome, Pace};
use crate::raw::{self, id};
use crate::sequence::{self, Length, Plan};
use combinum_core::families::products::Products;
use combinum_core::{Error as Fault, ITEMS, MAX_ENTRIES, Meter, memory};
use magnus::typed_data::Obj;
use magnus::value::ReprValue;
use magnus::{Integer, IntoValue, RArray, Ruby, Value};

/// An empty source is asked so many times in no time.
const SHORT_WALK: u64 = 4096;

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
    sequences: Option<RArray>,
    pub(super) slow: bool,
    endless: bool,
}

impl Sources {
    /// Looks at the sources without reading a slow one.
    pub fn new(ruby: &Ruby, sources: RArray) -> Result<Self> {
        let (mut seen, mut pace) = (Self::none(ruby), Pace::default());
        for (index, source) in raw::entries(sources).enumerate() {
            let range = raw::is_exactly(source, ruby.class_range());
            if let Some(array) = elements::plain_array(ruby, source) {
                seen.add_list(elements::snapshot(ruby, array)?)?;
            } else if let Some(span) = range.then(|| Span::of(ruby, source)).transpose()?.flatten()
            {
                seen.add(span.first, span.length)?;
            } else if is_empty(ruby, source)? {
                seen.add_list(ruby.ary_new())?;
            } else {
                seen.add(source, false)?;
                seen.slow = true;
            }
            seen.endless |= range && elements::is_endless(source)?;
            if raw::fixnum(raw::entry(seen.lengths, index)) == Some(0) {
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

    fn empty(ruby: &Ruby) -> Result<Self> {
        let empty = Self::none(ruby);
        empty.add_list(ruby.ary_new()).map(|()| empty)
    }

    fn add(self, axis: impl IntoValue, length: impl IntoValue) -> Result<()> {
        let ruby = &Ruby::get_with(self.axes);
        let (axis, length) = (axis.into_value_with(ruby), length.into_value_with(ruby));
        raw::guarded(|jumps| {
            jumps.push(self.axes, axis);
            jumps.push(self.lengths, length);
        })
    }

    fn add_list(self, list: RArray) -> Result<()> {
        self.add(list, list.len())
    }

    fn slow_ones(self) -> impl Iterator<Item = Value> {
        (0..self.axes.len())
            .filter(move |&index| is_slow(self.lengths, index))
            .map(move |index| raw::entry(self.axes, index))
    }

    pub fn length(self, ruby: &Ruby) -> Result<Length> {
        if self.endless {
            return Ok(Length::Endless);
        }
        Ok(if are_trusted(ruby, self.slow_ones())? { Length::Known } else { Length::Unknown })
    }

    /// The slow sources that come after many outer items, or after others that are slow.
    pub fn deep_ones(self) -> impl Iterator<Item = Value> {
        let mut outer_items = 1;
        raw::entries(self.axes).enumerate().filter_map(move |(index, source)| {
            let is_deep = outer_items > SHORT_WALK && is_slow(self.lengths, index);
            let length = Integer::from_value(raw::entry(self.lengths, index));
            outer_items = length.map_or(u64::MAX, integers::saturated).saturating_mul(outer_items);
            is_deep.then_some(source)
        })
    }

    /// Whether a source has a `size` of 0, where a walk might never be done finding that out. Only
    /// the deep ones are asked: a `size` can be slow, and a File's counts bytes.
    pub fn is_void(self, ruby: &Ruby) -> Result<bool> {
        for source in self.deep_ones() {
            if says_it_is_empty(ruby, source)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether the fast and the trusted sources alone make more items than an Array may hold.
    pub fn is_too_long(self, ruby: &Ruby) -> Result<bool> {
        Ok(self.endless || self.known_items(ruby)? > MAX_ENTRIES)
    }

    /// The product of those sources' lengths, or any number past the limit.
    fn known_items(self, ruby: &Ruby) -> Result<u64> {
        let lengths = raw::entries(self.lengths).filter_map(Integer::from_value);
        let mut items = lengths.map(integers::saturated).fold(1, u64::saturating_mul);
        for source in self.slow_ones() {
            if are_trusted(ruby, [source])? {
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

    /// A counted plan, with the slow sources read into Arrays.
    pub fn read_plan(self, ruby: &Ruby) -> Result<Plan> {
        if self.is_void(ruby)? {
            return Self::empty(ruby)?.plan(ruby);
        }
        let mut read = Self::none(ruby);
        for (index, axis) in raw::entries(self.axes).enumerate() {
            if !is_slow(self.lengths, index) {
                read.add(axis, raw::entry(self.lengths, index))?;
            } else if !read.add_sequence(ruby, axis)? {
                read.add_list(elements::read_with(ruby, axis, id!("each_entry"))?)?;
            }
            if raw::fixnum(raw::entry(read.lengths, index)) == Some(0) {
                break;
            }
        }
        let plan = read.plan(ruby)?;
        plan.run(ruby, |items, meter| Ok(items.size(meter).map(|_| plan)?))
    }

    /// The product of finite Enumerables, each read now. An Integer Range stays two numbers.
    pub fn read_now(ruby: &Ruby, enumerables: RArray) -> Result<Plan> {
        let mut read = Self::none(ruby);
        for source in raw::entries(enumerables) {
            match Span::of(ruby, source)?.filter(|_| raw::is_exactly(source, ruby.class_range())) {
                Some(Span { first, length: Some(length) }) => read.add(first, length)?,
                _ if read.add_sequence(ruby, source)? => {}
                _ => read.add_list(elements::read(ruby, source)?)?,
            }
        }
        read.plan(ruby)
    }

    /// Adds an axis of positions, and says so, if the source is a trusted Sequence. A stretch over
    /// the whole of it goes into `sequences`: that is counted, and has read its own sources.
    fn add_sequence(&mut self, ruby: &Ruby, source: Value) -> Result<bool> {
        if as_sequence(ruby, source).is_none() || !are_trusted(ruby, [source])? {
            return Ok(false);
        }
        let whole: Value = source.funcall(id!("[]"), (ruby.range_new(0, (), false)?,))?;
        let sequences = self.sequences.get_or_insert_with(|| ruby.ary_new());
        sequences.store(self.axes.len() as isize, whole)?;
        self.add(0, whole.funcall::<_, _, Integer>(id!("size"), ())?).map(|()| true)
    }

    fn plan(self, ruby: &Ruby) -> Result<Plan> {
        let mut plan =
            Plan::new(ruby, elements::frozen(self.axes), |meter| family(self.lengths, meter))?;
        plan.view.nested = self.sequences.map(|sequences| Nested { sequences, steps: sequences });
        Ok(plan)
    }
}

/// A Sequence may be short and yet have no count, so it is asked how long its list would be.
fn trusted_length(ruby: &Ruby, source: Value) -> Result<u64> {
    let Some(sequence) = as_sequence(ruby, source) else {
        return Ok(integers::saturated(source.funcall(id!("count"), ())?));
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

fn family(lengths: RArray, meter: &mut Meter) -> Outcome<Products> {
    let mut numbers = memory::list(lengths.len())?;
    for length in raw::entries(lengths).map(Integer::from_value) {
        numbers.push(length.map(|length| integers::magnitude(length, meter)).transpose()?);
    }
    Ok(Products::new(&numbers, meter)?)
}
