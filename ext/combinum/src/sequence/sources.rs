//! A product's sources at the start of a pass or a jump.

use super::Plan;
use crate::elements::{self, Span};
use crate::native::Pace;
use crate::raw::{self, Callback};
use crate::{Result, integers, pass};
use combinum_core::families::products::Products;
use combinum_core::{MAX_ENTRIES, memory};
use magnus::value::ReprValue;
use magnus::{Integer, RArray, Ruby, Value};

/// Plain Arrays and Integer Ranges are *fast*: the core steps through them. Any other source is
/// *slow*, and only its `each_entry` can.
#[derive(Clone, Copy)]
pub struct Sources {
    /// For each source: a copy of the Array, the Range's first Integer, or the slow source itself.
    axes: RArray,
    /// For each source: its length, nil if it is an endless Integer Range, or false if it is slow.
    lengths: RArray,
    slow: bool,
    endless: bool,
}

impl Sources {
    /// Looks at the sources without touching a slow one.
    pub fn new(ruby: &Ruby, sources: RArray) -> Result<Self> {
        let (mut seen, mut pace) = (Self::none(ruby), Pace::default());
        for index in 0..sources.len() {
            let source = raw::entry(sources, index);
            let range = raw::is_exactly(source, ruby.class_range());
            if let Some(array) = elements::plain_array(ruby, source) {
                seen.add_list(elements::snapshot(ruby, array)?)?;
            } else if let Some(span) = range.then(|| Span::of(ruby, source)).transpose()?.flatten()
            {
                seen.add(span.first, span.length)?;
            } else if range && is_empty_range(source)? {
                seen.add_list(ruby.ary_new())?;
            } else {
                seen.add(source, false)?;
                seen.slow = true;
            }
            seen.endless |= range && elements::is_endless(source);
            if raw::fixnum(raw::entry(seen.lengths, index)) == Some(0) {
                let empty = Self::none(ruby);
                return empty.add_list(ruby.ary_new()).map(|()| empty);
            }
            pace.step(16)?;
        }
        Ok(seen)
    }

    fn none(ruby: &Ruby) -> Self {
        Self { axes: ruby.ary_new(), lengths: ruby.ary_new(), slow: false, endless: false }
    }

    fn add(self, axis: impl magnus::IntoValue, length: impl magnus::IntoValue) -> Result<()> {
        self.axes.push(axis)?;
        self.lengths.push(length)
    }

    fn add_list(self, list: RArray) -> Result<()> {
        self.add(list, list.len())
    }

    fn is_slow(self, index: usize) -> bool {
        raw::is_same(raw::entry(self.lengths, index), Ruby::get_with(self.axes).qfalse())
    }

    /// Whether only a walk can tell how many items there are.
    pub fn must_walk(self) -> bool {
        self.slow && !self.endless
    }

    /// Whether the fast sources alone make more items than an Array may hold.
    pub fn is_too_long(self) -> bool {
        let lengths = (0..self.lengths.len())
            .filter_map(|index| Integer::from_value(raw::entry(self.lengths, index)));
        self.endless || lengths.map(integers::saturated).fold(1, u64::saturating_mul) > MAX_ENTRIES
    }

    /// The plan, if every source is fast.
    pub fn fast_plan(self, ruby: &Ruby) -> Result<Option<Plan>> {
        (!self.slow).then(|| self.plan(ruby)).transpose()
    }

    /// A counted plan, with the slow sources read into Arrays.
    pub fn read_plan(self, ruby: &Ruby) -> Result<Plan> {
        let read = Self::none(ruby);
        for index in 0..self.axes.len() {
            let axis = raw::entry(self.axes, index);
            if self.is_slow(index) {
                read.add_list(elements::read_with(ruby, axis, "each_entry")?)?;
            } else {
                read.add(axis, raw::entry(self.lengths, index))?;
            }
        }
        let plan = read.plan(ruby)?;
        plan.run(ruby, |items, meter| Ok(items.size(meter).map(|_| plan)?))
    }

    /// The product of finite Enumerables, each read now. An Integer Range stays two numbers.
    pub fn read_now(ruby: &Ruby, enumerables: RArray) -> Result<Plan> {
        let read = Self::none(ruby);
        for index in 0..enumerables.len() {
            let source = raw::entry(enumerables, index);
            match Span::of(ruby, source)?.filter(|_| raw::is_exactly(source, ruby.class_range())) {
                Some(Span { first, length: Some(length) }) => read.add(first, length)?,
                _ => read.add_list(elements::read(ruby, source)?)?,
            }
        }
        read.plan(ruby)
    }

    fn plan(self, ruby: &Ruby) -> Result<Plan> {
        Plan::new(ruby, elements::frozen(self.axes), |meter| {
            let mut lengths = memory::list(self.lengths.len())?;
            for index in 0..self.lengths.len() {
                let length = Integer::from_value(raw::entry(self.lengths, index));
                lengths.push(length.map(|length| integers::magnitude(length, meter)).transpose()?);
            }
            Ok(Products::new(&lengths, meter)?)
        })
    }

    /// Yields every item to the current block, asking each slow source afresh for each outer item.
    pub fn stream(self, ruby: &Ruby, in_place: bool) -> Result<()> {
        let reused = ruby.ary_new();
        if in_place {
            reused.push(ruby.ary_new())?;
        }
        let level = Level { sources: self, reused };
        level.descend(ruby, ruby.ary_new())
    }
}

/// Asking a Range for its first element compares its ends, and has no other effect.
fn is_empty_range(range: Value) -> Result<bool> {
    let steps =
        raw::range_parts(range).map(|(first, _, _)| first.respond_to("succ", false)).transpose()?;
    Ok(steps == Some(true) && range.funcall::<_, _, RArray>("first", (1,))?.is_empty())
}

/// A streamed pass. It recurses once for each slow source, and for each run of fast ones.
#[derive(Clone, Copy)]
struct Level {
    sources: Sources,
    /// Holds the Array that an in-place pass refills, or nothing.
    reused: RArray,
}

impl Level {
    /// Yields the items that start with `prefix`, which is not changed afterward.
    fn descend(self, ruby: &Ruby, prefix: RArray) -> Result<()> {
        let (Sources { axes, lengths, .. }, start) = (self.sources, prefix.len());
        if start >= axes.len() {
            return self.emit(prefix);
        }
        if self.sources.is_slow(start) {
            let data = ruby.ary_new_from_values(&[axes, lengths, self.reused, prefix]);
            return raw::call_with_block::<Self>(
                raw::entry(axes, start),
                "each_entry",
                elements::frozen(data),
            );
        }
        let run = (start..axes.len()).take_while(|&index| !self.sources.is_slow(index)).count();
        let part = |list: RArray| list.subseq(start, run).unwrap_or_else(|| ruby.ary_new());
        let fast =
            Sources { axes: part(axes), lengths: part(lengths), slow: false, endless: false };
        let pass = fast.plan(ruby)?.pass(ruby)?;
        while let Some(values) = pass::next(ruby, pass)?.and_then(RArray::from_value) {
            self.descend(ruby, prefix.plus(values))?;
            raw::guarded(|jumps| jumps.check_interrupts())?;
        }
        Ok(())
    }

    fn emit(self, item: RArray) -> Result<()> {
        raw::guarded(|jumps| {
            let mut item = item;
            if let Some(reused) = RArray::from_value(raw::entry(self.reused, 0)) {
                item = jumps.collect(Some(reused), item.len(), |index| raw::entry(item, index));
                jumps.set(self.reused, 0, item.as_value());
            }
            jumps.yield_value(item.as_value());
        })
    }
}

impl Callback for Level {
    fn call(ruby: &Ruby, data: Value, yielded: &[Value]) -> Result<Value> {
        let field = |index| {
            RArray::from_value(data).and_then(|data| RArray::from_value(raw::entry(data, index)))
        };
        let [axes, lengths, reused, prefix] =
            [0, 1, 2, 3].map(|index| field(index).expect("`descend` stored four Arrays"));
        let nil = ruby.qnil().as_value();
        let value = yielded.first().copied().unwrap_or(nil);
        let longer = raw::guarded(|jumps| {
            jumps.check_interrupts();
            let length = prefix.len();
            jumps.collect(None, length + 1, |index| {
                if index < length { raw::entry(prefix, index) } else { value }
            })
        })?;
        let sources = Sources { axes, lengths, slow: true, endless: false };
        Self { sources, reused }.descend(ruby, longer).map(|()| nil)
    }
}
