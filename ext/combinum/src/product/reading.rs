//! Reads a product's slow sources for a jump, once each.
//!
//! They are read in order, since one may fill the next. But an endless source does no harm beside
//! an empty one, so a long one waits for those that say they are empty.

use super::sources::Sources;
use super::trust::{PATIENCE, is_trusted_sequence, says_it_is_empty};
use crate::Result;
use crate::converters::elements::{self, Append};
use crate::errors::from_core;
use crate::raw::{self, Callback, Receiver, id};
use crate::sequence::Plan;
use combinum_core::Error as Fault;
use magnus::value::ReprValue;
use magnus::{RArrayArgList, Ruby, TryConvert, Value};

/// A plan that has been counted.
pub fn plan(ruby: &Ruby, mut sources: Sources) -> Result<Plan> {
    for (axis, source) in sources.slow_from(0) {
        let is_empty = if is_trusted_sequence(ruby, source)? {
            source.send(id!("empty?"), ())?
        } else {
            !elements::is_endless(source)? && read(ruby, sources, axis)?
        };
        if is_empty {
            return Sources::empty(ruby)?.plan(ruby);
        }
    }
    for (axis, source) in sources.slow_from(0) {
        if sources.endless || elements::is_endless(source)? {
            return Err(from_core(ruby, Fault::Endless));
        }
        sources.set_sequence(ruby, axis, source)?;
    }
    let plan = sources.plan(ruby)?;
    plan.run(ruby, |items, meter| Ok(items.size(meter).map(|_| plan)?))
}

/// Puts a source's values in its place, and says whether the product has turned out empty.
fn read(ruby: &Ruby, sources: Sources, axis: usize) -> Result<bool> {
    let list = ruby.ary_new();
    let data =
        (list, sources.axes, sources.lengths, sources.endless, axis).into_array_arg_list_with(ruby);
    raw::call_with_block::<Reader>(raw::entry(sources.axes, axis), id!("each_entry"), &[], data)?;
    sources.set_list(axis, elements::frozen(list))?;
    Ok(raw::length(list) == 0)
}

struct Reader;

impl Callback for Reader {
    fn call(ruby: &Ruby, data: Value, yielded: &[Value]) -> Result<Value> {
        let list = raw::array(data)
            .and_then(|data| raw::array(raw::entry(data, 0)))
            .expect("`read` stored it");
        let nil = Append::call(ruby, list.as_value(), yielded)?;
        if raw::length(list) != PATIENCE {
            return Ok(nil);
        }
        let (_, axes, lengths, endless, axis) = <(Value, _, _, _, usize)>::try_convert(data)?;
        let sources = Sources { axes, lengths, endless, slow: true, sequences: None };
        for (later, source) in sources.slow_from(axis + 1) {
            if says_it_is_empty(ruby, source)? && read(ruby, sources, later)? {
                list.clear()?;
                return Err(ruby.iter_break_value(()));
            }
        }
        // Beside an endless Range, it matters only that the source is not empty.
        if endless { Err(ruby.iter_break_value(())) } else { Ok(nil) }
    }
}
