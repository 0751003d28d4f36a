//! What can be known of a product's source without walking it.

use crate::Result;
use crate::converters::elements;
use crate::raw::{self, Receiver, id};
use crate::sequence::{self, This};
use magnus::value::{Id, ReprValue};
use magnus::{Error, RArray, RClass, RHash, Ruby, Value};

/// How deep products within products are looked into.
const NESTING: u32 = 16;

/// How many leading values show that a wrapped `each` gives what the class's own does.
const COMPARED: usize = 256;

/// A Sequence or a Product with no methods of its own.
pub fn as_sequence(ruby: &Ruby, source: Value) -> Option<This> {
    let plain = [&sequence::CLASS, &super::CLASS]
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
    let Some(expected) = raw::rescuing(&[ruby.exception_type_error()], || leading(own))? else {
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
    is_trusted_within(ruby, source, NESTING)
}

pub fn is_trusted_sequence(ruby: &Ruby, source: Value) -> Result<bool> {
    Ok(as_sequence(ruby, source).is_some() && is_trusted(ruby, source)?)
}

fn is_trusted_within(ruby: &Ruby, source: Value, depth: u32) -> Result<bool> {
    if let Some(sequence) = as_sequence(ruby, source) {
        let origin = sequence::origin(ruby, sequence)?;
        let mut inner = raw::entries(origin.call.arguments);
        let and_trusted =
            |all, source| Ok::<_, Error>(all && is_trusted_within(ruby, source, depth - 1)?);
        return Ok(origin.plan.is_some() || depth > 0 && inner.try_fold(true, and_trusted)?);
    }
    if let Some((first, _, _)) = raw::range_parts(source) {
        let has_ends = !first.is_nil() && !elements::is_endless(source)?;
        return Ok(has_ends && is_plain_range(ruby, source)?);
    }
    let is_array = raw::is_exactly(source, ruby.class_array());
    Ok(is_array || is_plain_hash(ruby, source)? || is_plain_set(ruby, source)?)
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

/// Whether its `size` is 0, which proves nothing: a pipe's File says so, and so does a collection
/// that loads on its first `each`. For a Range or a Sequence, [`is_empty`] has told without a count.
pub fn says_it_is_empty(ruby: &Ruby, source: Value) -> Result<bool> {
    let classes = [ruby.class_range(), ruby.get_inner(&sequence::CLASS)];
    if classes.into_iter().any(|class| raw::is_exactly(source, class)) {
        return Ok(false);
    }
    let failures = [ruby.exception_standard_error(), ruby.exception_not_imp_error()];
    let size = raw::rescuing(&failures, || source.ask(id!("size")))?;
    Ok(size.flatten().and_then(raw::fixnum) == Some(0))
}
