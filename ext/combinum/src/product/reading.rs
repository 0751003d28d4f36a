//! Reads a product's slow sources for a jump, once each and in order, since one may fill the next.
//!
//! A jump must not read an endless source to its end where a later one is empty. So where a source
//! says that it is empty, each one before it waits at its first value until the later ones are read.

use super::claims::says_it_is_empty;
use super::sources::{Sources, is_slow};
use super::trust::is_trusted_sequence;
use crate::Result;
use crate::converters::elements::{self, Append};
use crate::errors::from_core;
use crate::raw::{self, Callback, Receiver, id};
use crate::sequence::Plan;
use combinum_core::Error as Fault;
use magnus::value::ReprValue;
use magnus::{RArrayArgList, Ruby, Value};

/// A plan that has been counted.
pub fn plan(ruby: &Ruby, mut sources: Sources) -> Result<Plan> {
    let mut suspect = 0;
    for (axis, source) in sources.slow_from(0).skip(1) {
        if says_it_is_empty(ruby, source)? {
            suspect = axis;
        }
    }
    if (Reading { sources, suspect }).is_empty_from(ruby, 0)? {
        return Sources::empty(ruby)?.plan(ruby);
    }
    // Sequences come last, since they can be slow to count.
    for (axis, source) in sources.slow_from(0) {
        if sources.endless || elements::is_endless(source)? {
            return Err(from_core(ruby, Fault::Endless));
        }
        sources.set_sequence(ruby, axis, source)?;
    }
    let plan = sources.plan(ruby)?;
    plan.run(ruby, |items, meter| Ok(items.size(meter).map(|_| plan)?))
}

#[derive(Clone, Copy)]
struct Reading {
    sources: Sources,
    /// The last axis whose source says that it is empty.
    suspect: usize,
}

impl Reading {
    /// Reads the sources from `start` on, up to one that is empty.
    fn is_empty_from(self, ruby: &Ruby, start: usize) -> Result<bool> {
        let lengths = self.sources.lengths;
        for axis in start..raw::length(lengths) {
            if is_slow(lengths, axis) {
                self.read(ruby, axis)?;
            }
            if raw::fixnum(raw::entry(lengths, axis)) == Some(0) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Puts a source's values in its place. An endless one stays, and so does a Sequence with items.
    fn read(self, ruby: &Ruby, axis: usize) -> Result<()> {
        let Sources { axes, lengths, endless, .. } = self.sources;
        let (source, list) = (raw::entry(axes, axis), ruby.ary_new());
        let is_sequence = is_trusted_sequence(ruby, source)?;
        if elements::is_endless(source)?
            || is_sequence && !source.send::<bool>(id!("empty?"), ())?
        {
            return Ok(());
        }
        let data =
            (list, axes, lengths, endless, self.suspect, axis).into_array_arg_list_with(ruby);
        let walk = || raw::call_with_block::<Self>(source, id!("each_entry"), &[], data).map(drop);
        raw::catching(list, walk)?;
        self.sources.set_list(axis, elements::frozen(list))
    }
}

impl Callback for Reading {
    fn call(ruby: &Ruby, data: Value, yielded: &[Value]) -> Result<Value> {
        let array = |value| raw::array(value).expect("`read` stored Arrays");
        let list = array(raw::entry(array(data), 0));
        let nil = Append::call(ruby, list.as_value(), yielded)?;
        if raw::length(list) > 1 {
            return Ok(nil);
        }
        let (_, axes, lengths, endless, suspect, axis): (Value, _, _, _, _, usize) =
            raw::convert(data)?;
        let sources = Sources { axes, lengths, endless, slow: true, sequences: None };
        let is_empty = axis < suspect && Self { sources, suspect }.is_empty_from(ruby, axis + 1)?;
        // Beside an endless one, it matters only that the source has a value.
        if is_empty || endless {
            raw::throw(list)?;
        }
        Ok(nil)
    }
}
