//! A pass over a product with slow sources, each of which is asked afresh for each outer item.

use super::sources::{self, Sources, is_slow};
use crate::Result;
use crate::converters::elements;
use crate::drivers::pass;
use crate::raw::{self, Callback, Jumps, QuickCallback, id};
use magnus::value::ReprValue;
use magnus::{IntoValue, RArray, Ruby, Value};

/// Yields every item to the current block.
pub fn yield_items(ruby: &Ruby, sources: Sources, in_place: bool) -> Result<()> {
    let reused = ruby.ary_new();
    if in_place {
        reused.push(ruby.ary_new())?;
    }
    let Sources { axes, lengths, .. } = sources;
    let last = axes.len().saturating_sub(1);
    let by_each =
        !in_place && is_slow(lengths, last) && raw::only_wraps_each(ruby, raw::entry(axes, last))?;
    Stream { axes, lengths, reused, by_each }.descend(ruby, ruby.ary_new())
}

/// It recurses once for each slow source, and once for each run of fast ones.
#[derive(Clone, Copy)]
struct Stream {
    axes: RArray,
    lengths: RArray,
    /// Holds the Array that an in-place pass refills, or nothing.
    reused: RArray,
    /// Whether the last source's `each` can stand in for its `each_entry`.
    by_each: bool,
}

impl Stream {
    /// Yields the items that start with `prefix`, which is not yet a whole one.
    fn descend(self, ruby: &Ruby, prefix: RArray) -> Result<()> {
        let start = prefix.len();
        let (axis, run) = (
            raw::entry(self.axes, start),
            (start..self.axes.len()).take_while(|&index| !is_slow(self.lengths, index)).count(),
        );
        if run == 0 && start + 1 == self.axes.len() && self.reused.is_empty() {
            return raw::each_entry::<Last>(axis, self.by_each, prefix);
        }
        if run == 0 {
            let [axes, lengths, reused, prefix] =
                [self.axes, self.lengths, self.reused, prefix].map(RArray::as_value);
            let by_each = self.by_each.into_value_with(ruby);
            let data = ruby.ary_new_from_values(&[axes, lengths, reused, prefix, by_each]);
            return raw::call_with_block::<Self>(axis, id!("each_entry"), elements::frozen(data));
        }
        if let (1, Some(list)) = (run, RArray::from_value(axis)) {
            // Setting up a pass would cost more than a short Array's items do.
            return raw::entries(list)
                .try_for_each(|value| self.extend(ruby, prefix, 1, |_| value));
        }
        let part = |list: RArray| list.subseq(start, run).unwrap_or_else(|| ruby.ary_new());
        let pass = sources::pass_over(ruby, part(self.axes), part(self.lengths))?;
        while let Some(values) = pass::next(ruby, pass)?.and_then(RArray::from_value) {
            self.extend(ruby, prefix, run, |index| raw::entry(values, index))?;
        }
        Ok(())
    }

    /// Goes on with `count` more values after `prefix`.
    #[inline]
    fn extend(
        self,
        ruby: &Ruby,
        prefix: RArray,
        count: usize,
        value_at: impl Fn(usize) -> Value + Copy,
    ) -> Result<()> {
        let (start, length) = (prefix.len(), prefix.len() + count);
        let whole = length >= self.axes.len();
        let longer = raw::guarded(|jumps| {
            jumps.check_interrupts();
            let reused = RArray::from_value(raw::entry(self.reused, 0)).filter(|_| whole);
            let longer = jumps.collect(reused, length, |index| {
                index.checked_sub(start).map_or_else(|| raw::entry(prefix, index), value_at)
            });
            if reused.is_some() {
                jumps.set(self.reused, 0, longer.as_value());
            }
            if whole {
                jumps.yield_value(longer.as_value());
            }
            longer
        })?;
        if whole { Ok(()) } else { self.descend(ruby, longer) }
    }
}

impl Callback for Stream {
    fn call(ruby: &Ruby, data: Value, yielded: &[Value]) -> Result<Value> {
        let array = |value| RArray::from_value(value).expect("`descend` stored Arrays");
        let data = array(data);
        let [axes, lengths, reused, prefix] = [0, 1, 2, 3].map(|at| array(raw::entry(data, at)));
        let by_each = raw::entry(data, 4).to_bool();
        let nil = ruby.qnil().as_value();
        let value = yielded.first().copied().unwrap_or(nil);
        Self { axes, lengths, reused, by_each }.extend(ruby, prefix, 1, |_| value).map(|()| nil)
    }
}

/// The block of a last source that is slow. Its data is the values before that one.
struct Last;

impl QuickCallback for Last {
    #[inline(always)]
    fn call(jumps: Jumps, prefix: RArray, last: Value) {
        jumps.check_interrupts();
        let length = prefix.len();
        let item = jumps.collect(None, length + 1, |at| {
            if at < length { raw::entry(prefix, at) } else { last }
        });
        jumps.yield_value(item.as_value());
    }
}
