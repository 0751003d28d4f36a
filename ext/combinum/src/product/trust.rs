//! What can be known of a product's source without walking it.

use crate::sequence::{self, This};
use crate::{Result, elements, raw};
use magnus::value::ReprValue;
use magnus::{RArray, RHash, Ruby, TryConvert, Value};

/// How deep products within products are looked into.
const NESTING: u32 = 16;

/// A Sequence or a Product with no methods of its own.
pub fn as_sequence(ruby: &Ruby, source: Value) -> Option<This> {
    let plain = [&sequence::CLASS, &super::CLASS]
        .into_iter()
        .any(|class| raw::is_exactly(source, ruby.get_inner(class)));
    plain.then(|| This::try_convert(source).ok())?
}

fn is_plain_set(ruby: &Ruby, source: Value) -> Result<bool> {
    Ok(elements::set_class(ruby, source)?.is_some_and(|set| raw::is_exactly(source, set)))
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
    if raw::is_exactly(source, ruby.class_range()) {
        let begins = raw::range_parts(source).is_some_and(|(first, _, _)| !first.is_nil());
        return Ok(begins && !elements::is_endless(source));
    }
    let plain = [ruby.class_array(), ruby.class_hash()]
        .into_iter()
        .any(|class| raw::is_exactly(source, class));
    Ok(plain || is_plain_set(ruby, source)?)
}

/// Only the sources for which asking has no other effect are asked.
pub fn is_empty(ruby: &Ruby, source: Value) -> Result<bool> {
    if raw::is_exactly(source, ruby.class_range()) {
        let steps = raw::range_parts(source)
            .map(|(first, _, _)| first.respond_to("succ", false))
            .transpose()?;
        return Ok(steps == Some(true) && source.funcall::<_, _, RArray>("first", (1,))?.is_empty());
    }
    if raw::is_exactly(source, ruby.class_hash()) {
        return Ok(RHash::from_value(source).is_some_and(RHash::is_empty));
    }
    let asked =
        raw::is_exactly(source, ruby.get_inner(&sequence::CLASS)) || is_plain_set(ruby, source)?;
    Ok(asked && source.funcall("empty?", ())?)
}
