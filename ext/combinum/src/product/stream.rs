//! A pass over a product with slow sources, each of which is asked afresh for each outer item.

use super::claims::{says_it_is_empty, says_it_is_endless};
use super::sources::{self, Sources, is_slow};
use super::trust::is_plain;
use crate::Result;
use crate::drivers::pass;
use crate::raw::{self, Callback, Jumps, QuickCallback, id};
use magnus::value::ReprValue;
use magnus::{RArray, RArrayArgList, Ruby, Value};

/// A `size` can be slow or cost a query, so it is asked only after so many empty walks.
const PATIENCE: i64 = 1000;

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
    let stream = Stream { axes, lengths, reused, by_each, empty_walks: ruby.ary_new() };
    raw::catching(stream.empty_walks, || stream.descend(ruby, ruby.ary_new()))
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
    /// For each slow source: how often it has come up empty, or `false` once it has yielded.
    /// Throwing this Array ends the pass.
    empty_walks: RArray,
}

impl Stream {
    /// The data of a block that goes on after `prefix`.
    fn pack(self, ruby: &Ruby, prefix: RArray) -> RArray {
        let Self { axes, lengths, reused, by_each, empty_walks } = self;
        (prefix, empty_walks, axes, lengths, reused, by_each).into_array_arg_list_with(ruby)
    }

    fn unpack(data: Value) -> (Self, RArray) {
        let array = |value| raw::array(value).expect("`pack` stored Arrays");
        let data = array(data);
        let [prefix, empty_walks, axes, lengths, reused] =
            [0, 1, 2, 3, 4].map(|at| array(raw::entry(data, at)));
        let by_each = raw::entry(data, 5).to_bool();
        (Self { axes, lengths, reused, by_each, empty_walks }, prefix)
    }

    /// Yields the items that start with `prefix`, which is not yet a whole one.
    fn descend(self, ruby: &Ruby, prefix: RArray) -> Result<()> {
        let start = prefix.len();
        let axis = raw::entry(self.axes, start);
        let run =
            (start..self.axes.len()).take_while(|&index| !is_slow(self.lengths, index)).count();
        if run == 0 {
            if start + 1 == self.axes.len() && self.reused.is_empty() {
                let data = ruby.ary_new_from_values(&[prefix, self.empty_walks]);
                raw::each_entry::<Last>(axis, self.by_each, data)?;
            } else {
                raw::call_with_block::<Self>(
                    axis,
                    id!("each_entry"),
                    &[],
                    self.pack(ruby, prefix),
                )?;
            }
            return self.count_if_empty(ruby, start);
        }
        if let (1, Some(list)) = (run, RArray::from_value(axis)) {
            // Setting up a pass would cost more than a short Array's items do.
            raw::check_intact(list)?;
            return (0..list.len()).try_for_each(|index| {
                let value = raw::guarded(|jumps| jumps.element(list, index))?;
                self.extend(ruby, prefix, 1, |_| value)
            });
        }
        let part = |list: RArray| list.subseq(start, run).unwrap_or_else(|| ruby.ary_new());
        let pass = sources::pass_over(ruby, part(self.axes), part(self.lengths))?;
        while let Some(values) = pass::next(ruby, pass)?.and_then(RArray::from_value) {
            self.extend(ruby, prefix, run, |index| raw::entry(values, index))?;
        }
        Ok(())
    }

    /// Counts a walk of a source that has never yielded, and ends the pass if it never will.
    fn count_if_empty(self, ruby: &Ruby, axis: usize) -> Result<()> {
        let before = raw::entry(self.empty_walks, axis);
        if raw::is_same(before, ruby.qfalse()) {
            return Ok(());
        }
        let walks = raw::fixnum(before).unwrap_or(0) + 1;
        self.empty_walks.store(axis as isize, walks)?;
        if walks == PATIENCE && self.gives_up_on(ruby, axis)? {
            raw::throw(self.empty_walks)?;
        }
        Ok(())
    }

    /// A finite source before it may yet fill it. A plain one can't, and an endless one can't be waited for.
    fn gives_up_on(self, ruby: &Ruby, axis: usize) -> Result<bool> {
        if !says_it_is_empty(ruby, raw::entry(self.axes, axis))? {
            return Ok(false);
        }
        for earlier in (0..axis).filter(|&earlier| is_slow(self.lengths, earlier)) {
            let source = raw::entry(self.axes, earlier);
            if !is_plain(ruby, source)? && !says_it_is_endless(ruby, source)? {
                return Ok(false);
            }
        }
        Ok(true)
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
        let (stream, prefix) = Self::unpack(data);
        let nil = ruby.qnil().as_value();
        let value = yielded.first().copied().unwrap_or(nil);
        stream.empty_walks.store(prefix.len() as isize, false)?;
        stream.extend(ruby, prefix, 1, |_| value).map(|()| nil)
    }
}

/// The block of a last source that is slow. Its data is the values before that one, and
/// [`Stream::empty_walks`].
struct Last;

impl QuickCallback for Last {
    #[inline(always)]
    fn call(jumps: Jumps, data: RArray, last: Value) {
        let [Some(prefix), Some(empty_walks)] = [0, 1].map(|at| raw::array(raw::entry(data, at)))
        else {
            return;
        };
        let (length, has_yielded) = (prefix.len(), Ruby::get_with(data).qfalse().as_value());
        if !raw::is_same(raw::entry(empty_walks, length), has_yielded) {
            jumps.set(empty_walks, length, has_yielded);
        }
        jumps.check_interrupts();
        let item = jumps.collect(None, length + 1, |at| {
            if at < length { raw::entry(prefix, at) } else { last }
        });
        jumps.yield_value(item.as_value());
    }
}
