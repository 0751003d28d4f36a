//! What can be known of a product's source without walking it.

use crate::Result;
use crate::converters::elements;
use crate::raw::{self, Receiver, id};
use crate::sequence::{self, This};
use magnus::value::{Id, ReprValue};
use magnus::{RArray, RClass, RHash, Ruby, Value};

/// How deep products within products are looked into.
const NESTING: u32 = 16;

/// How many leading values show that a wrapped `each` gives what the class's own does.
const COMPARED: usize = 256;

/// A Sequence or a Product with no methods of its own.
pub fn as_sequence(ruby: &Ruby, source: Value) -> Option<This> {
    let plain = [&sequence::CLASS, &sequence::PRODUCT_CLASS]
        .into_iter()
        .any(|class| raw::is_exactly(source, ruby.get_inner(class)));
    raw::of_type(source).filter(|_| plain)
}

/// Whether it is of that very class, and walks as that class's own `each` does. `beside` is a method
/// that was defined in the same place as that one.
fn is_unchanged(ruby: &Ruby, source: Value, class: RClass, beside: Id) -> Result<bool> {
    let named = |name: Id| class.send::<Value>(id!("instance_method"), (name,));
    if !raw::is_exactly(source, class) || !file_of(ruby, named(id!("each_entry"))?)?.is_nil() {
        return Ok(false);
    }
    let (home, outermost) = (file_of(ruby, named(beside)?)?, named(id!("each"))?);
    if file_of(ruby, outermost)?.is_eql(home)? {
        return Ok(true);
    }
    let outermost: Value = outermost.send(id!("bind"), (source,))?;
    let mut each = outermost;
    while !file_of(ruby, each)?.is_eql(home)? {
        each = each.send(id!("super_method"), ())?;
        if each.is_nil() {
            return Ok(false);
        }
    }
    walk_alike(ruby, outermost, each)
}

/// Nil for a method that is built in.
fn file_of(ruby: &Ruby, method: Value) -> Result<Value> {
    let place: Option<RArray> = method.send(id!("source_location"), ())?;
    Ok(place.map_or(ruby.qnil().as_value(), |place| raw::entry(place, 0)))
}

/// Whether a wrapper only passes the call on, as ActiveSupport's around `Range#each` does.
fn walk_alike(ruby: &Ruby, wrapper: Value, own: Value) -> Result<bool> {
    let leading = |each: Value| {
        let values: Value = each.send(id!("to_enum"), (id!("call"),))?;
        values.send::<Value>(id!("first"), (COMPARED,))
    };
    let Ok(expected) = raw::rescuing(&[ruby.exception_type_error()], || leading(own))? else {
        // Ruby can't walk this Range, though the wrapper may.
        return Ok(false);
    };
    // The values of a Range need have no `==`.
    let order: Value = expected.send(id!("<=>"), (leading(wrapper)?,))?;
    Ok(raw::fixnum(order) == Some(0))
}

fn is_plain_set(ruby: &Ruby, source: Value) -> Result<bool> {
    let Some(set) = elements::set_class(ruby, source)? else { return Ok(false) };
    is_unchanged(ruby, source, set, id!("proper_superset?"))
}

fn is_plain_hash(ruby: &Ruby, source: Value) -> Result<bool> {
    is_unchanged(ruby, source, ruby.class_hash(), id!("compare_by_identity?"))
}

fn is_plain_range(ruby: &Ruby, source: Value) -> Result<bool> {
    is_unchanged(ruby, source, ruby.class_range(), id!("exclude_end?"))
}

/// Whether it is finite, and gives the same values each time. Any other source's `size` proves
/// nothing: `Enumerator.produce` calls itself infinite, and may end.
pub fn is_trusted(ruby: &Ruby, source: Value) -> Result<bool> {
    Ok(standing(ruby, source, NESTING)? == Standing::Trusted)
}

pub fn is_trusted_sequence(ruby: &Ruby, source: Value) -> Result<bool> {
    Ok(as_sequence(ruby, source).is_some() && is_trusted(ruby, source)?)
}

/// Whether walking it runs none of the user's code, so that it can't fill another source.
pub fn is_plain(ruby: &Ruby, source: Value) -> Result<bool> {
    Ok(standing(ruby, source, NESTING)? != Standing::Unknown)
}

#[derive(Clone, Copy, PartialEq)]
enum Standing {
    Trusted,
    /// Plain, but it has no end.
    Endless,
    Unknown,
}

fn standing(ruby: &Ruby, source: Value, depth: u32) -> Result<Standing> {
    if let Some(sequence) = as_sequence(ruby, source) {
        let origin = sequence::origin(ruby, sequence)?;
        return match (origin.plan, depth) {
            (Some(_), _) => Ok(Standing::Trusted),
            (None, 0) => Ok(Standing::Unknown),
            (None, _) => least_standing(ruby, origin.call.arguments, depth - 1),
        };
    }
    let is_plain = match raw::range_parts(source) {
        Some((first, _, _)) => !first.is_nil() && is_plain_range(ruby, source)?,
        None if raw::is_exactly(source, ruby.class_array()) => true,
        None => is_plain_hash(ruby, source)? || is_plain_set(ruby, source)?,
    };
    if !is_plain {
        return Ok(Standing::Unknown);
    }
    Ok(if elements::is_endless(source)? { Standing::Endless } else { Standing::Trusted })
}

/// The standing of a product of these sources.
fn least_standing(ruby: &Ruby, sources: RArray, depth: u32) -> Result<Standing> {
    let mut least = Standing::Trusted;
    for source in raw::entries(sources) {
        match standing(ruby, source, depth)? {
            Standing::Trusted => {}
            Standing::Endless => least = Standing::Endless,
            Standing::Unknown => return Ok(Standing::Unknown),
        }
    }
    Ok(least)
}

/// Only the sources for which asking has no other effect are asked.
pub fn is_empty(ruby: &Ruby, source: Value) -> Result<bool> {
    if let Some((first, _, _)) = raw::range_parts(source) {
        let steps =
            raw::is_exactly(source, ruby.class_range()) && first.responds_to(id!("succ"))?;
        let has_no_first = steps && source.send::<RArray>(id!("first"), (1,))?.is_empty();
        return Ok(has_no_first && is_plain_range(ruby, source)?);
    }
    if let Some(hash) = RHash::from_value(source) {
        return Ok(hash.is_empty() && is_plain_hash(ruby, source)?);
    }
    if raw::is_exactly(source, ruby.get_inner(&sequence::CLASS)) {
        return source.send(id!("empty?"), ());
    }
    let is_set = elements::set_class(ruby, source)?.is_some_and(|set| raw::is_exactly(source, set));
    Ok(is_set && source.send(id!("empty?"), ())? && is_plain_set(ruby, source)?)
}
