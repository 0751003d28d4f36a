//! What can be known of a product's source without walking it.

use crate::converters::elements;
use crate::sequence::{self, This};
use crate::{Result, raw};
use magnus::value::ReprValue;
use magnus::{Error, RArray, RClass, RHash, Ruby, TryConvert, Value};

/// How deep products within products are looked into.
const NESTING: u32 = 16;

/// A Sequence or a Product with no methods of its own.
pub fn as_sequence(ruby: &Ruby, source: Value) -> Option<This> {
    let plain = [&sequence::CLASS, &super::CLASS]
        .into_iter()
        .any(|class| raw::is_exactly(source, ruby.get_inner(class)));
    plain.then(|| This::try_convert(source).ok())?
}

/// Whether it is of that very class, which still walks as it did. `beside` is a method that was
/// defined in the same place as the class's own `each`.
fn is_unchanged(ruby: &Ruby, source: Value, class: RClass, beside: &str) -> Result<bool> {
    if !raw::is_exactly(source, class) {
        return Ok(false);
    }
    let file = |name: &str| {
        let method: Value = class.funcall("instance_method", (ruby.sym_new(name),))?;
        let place: Option<RArray> = method.funcall("source_location", ())?;
        Ok::<_, Error>(place.map_or(ruby.qnil().as_value(), |place| raw::entry(place, 0)))
    };
    Ok(file("each_entry")?.is_nil() && file("each")?.eql(file(beside)?)?)
}

fn is_plain_set(ruby: &Ruby, source: Value) -> Result<bool> {
    let Some(set) = elements::set_class(ruby, source)? else { return Ok(false) };
    is_unchanged(ruby, source, set, "proper_superset?")
}

fn is_plain_hash(ruby: &Ruby, source: Value) -> Result<bool> {
    is_unchanged(ruby, source, ruby.class_hash(), "compare_by_identity?")
}

fn is_plain_range(ruby: &Ruby, source: Value) -> Result<bool> {
    is_unchanged(ruby, source, ruby.class_range(), "exclude_end?")
}

/// Whether these sources are finite, and give the same values each time. Any other's `size` proves
/// nothing: `Enumerator.produce` calls itself infinite, and may end.
pub fn are_trusted(ruby: &Ruby, sources: impl IntoIterator<Item = Value>) -> Result<bool> {
    all_trusted(ruby, &mut sources.into_iter(), NESTING)
}

fn all_trusted(ruby: &Ruby, sources: &mut dyn Iterator<Item = Value>, depth: u32) -> Result<bool> {
    for source in sources {
        if !is_trusted(ruby, source, depth)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn is_trusted(ruby: &Ruby, source: Value, depth: u32) -> Result<bool> {
    if let Some(sequence) = as_sequence(ruby, source) {
        let origin = sequence::origin(ruby, sequence)?;
        let inner = origin.call.arguments;
        let mut inner = (0..inner.len()).map(|index| raw::entry(inner, index));
        return Ok(origin.plan.is_some() || depth > 0 && all_trusted(ruby, &mut inner, depth - 1)?);
    }
    if is_plain_range(ruby, source)? {
        let begins = raw::range_parts(source).is_some_and(|(first, _, _)| !first.is_nil());
        return Ok(begins && !elements::is_endless(source)?);
    }
    let is_array = raw::is_exactly(source, ruby.class_array());
    Ok(is_array || is_plain_hash(ruby, source)? || is_plain_set(ruby, source)?)
}

/// Only the sources for which asking has no other effect are asked.
pub fn is_empty(ruby: &Ruby, source: Value) -> Result<bool> {
    if is_plain_range(ruby, source)? {
        let steps = raw::range_parts(source)
            .map(|(first, _, _)| first.respond_to("succ", false))
            .transpose()?;
        return Ok(steps == Some(true) && source.funcall::<_, _, RArray>("first", (1,))?.is_empty());
    }
    if is_plain_hash(ruby, source)? {
        return Ok(RHash::from_value(source).is_some_and(RHash::is_empty));
    }
    let asked =
        raw::is_exactly(source, ruby.get_inner(&sequence::CLASS)) || is_plain_set(ruby, source)?;
    Ok(asked && source.funcall("empty?", ())?)
}
