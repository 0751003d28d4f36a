//! Enumerable's own methods, where a sequence knows the answer without walking to it.

use super::object::{This, origin, plan};
use super::origin::Length;
use super::plan::Plan;
use crate::Result;
use crate::converters::finding::Found;
use crate::converters::{arguments, elements, integers};
use crate::drivers::pass::{self, Pass};
use crate::raw::{self, Receiver, id};
use combinum_core::{Error as Fault, MAX_ENTRIES};
use magnus::value::ReprValue;
use magnus::{IntoValue, Module, RArray, RClass, Ruby, Value, method};

/// Nothing is known if a subclass or a singleton has an `each` of its own.
pub fn length(ruby: &Ruby, this: This) -> Result<Length> {
    let origin = origin(ruby, this)?;
    if !origin.kind.is_plain(ruby, this.as_value()) {
        let each: Value = this.send(id!("method"), (id!("each"),))?;
        if each.send(id!("source_location"), ())? {
            return Ok(Length::Unknown);
        }
    }
    origin.kind.length(ruby, origin)
}

fn count(ruby: &Ruby, this: This, arguments: &[Value]) -> Result<Value> {
    if !arguments.is_empty() || ruby.block_given() || length(ruby, this)? == Length::Unknown {
        return raw::call_super(arguments);
    }
    Ok(plan(ruby, this)?.size(ruby)?.as_value())
}

fn is_empty(ruby: &Ruby, this: This) -> Result<bool> {
    match origin(ruby, this)?.plan {
        Some(plan) => plan.run(ruby, |items, meter| Ok(items.is_empty(meter)?)),
        None => Ok(this.send::<RArray>(id!("first"), (1,))?.is_empty()),
    }
}

fn find(ruby: &Ruby, this: This, item: Value) -> Result<Found> {
    if length(ruby, this)? != Length::Known {
        return Ok(Found::Unsure);
    }
    let plan = raw::rescuing(&[ruby.exception_range_error()], || plan(ruby, this))?;
    plan.map_or(Ok(Found::Unsure), |plan| plan.find(ruby, item))
}

fn includes(ruby: &Ruby, this: This, item: Value) -> Result<bool> {
    match find(ruby, this, item)? {
        Found::Unsure => Ok(raw::call_super(&[item])?.to_bool()),
        found => Ok(matches!(found, Found::At(_))),
    }
}

fn find_index(ruby: &Ruby, this: This, arguments: &[Value]) -> Result<Value> {
    let found = if let [item] = *arguments { find(ruby, this, item)? } else { Found::Unsure };
    match found {
        Found::At(position) => Ok(position.as_value()),
        Found::Nowhere => Ok(ruby.qnil().as_value()),
        Found::Unsure => raw::call_super(arguments),
    }
}

/// The items, if they were fixed at the call and `each` gives just those.
fn plain_plan(ruby: &Ruby, this: This) -> Result<Option<Plan>> {
    let origin = origin(ruby, this)?;
    Ok(origin.plan.filter(|_| origin.kind.is_plain(ruby, this.as_value())))
}

fn take(ruby: &Ruby, this: This, n: Value) -> Result<Value> {
    let n = arguments::how_many(n)?;
    let (wanted, origin) = (integers::saturated(n), origin(ruby, this)?);
    if wanted > MAX_ENTRIES {
        return Ok(origin.kind.list(ruby, origin, this.as_value())?.as_value());
    }
    let Some(plan) = plain_plan(ruby, this)?.filter(|_| wanted > 0) else {
        return raw::call_super(&[n.as_value()]);
    };
    let pass = plan.pass_over(ruby, |items, meter| Ok(items.walk(meter)?.limited(wanted)))?;
    let list = ruby.ary_new();
    pass::append_each(ruby, pass, list).map(|_| list.as_value())
}

fn first(ruby: &Ruby, this: This, arguments: &[Value]) -> Result<Value> {
    match (arguments, plain_plan(ruby, this)?) {
        (&[n], _) => take(ruby, this, n),
        ([], Some(plan)) => Ok(pass::next(ruby, plan.pass(ruby)?)?.into_value_with(ruby)),
        _ => raw::call_super(arguments),
    }
}

fn drop(ruby: &Ruby, this: This, n: Value) -> Result<Value> {
    let n = arguments::how_many(n)?;
    if length(ruby, this)? == Length::Unknown {
        return raw::call_super(&[n.as_value()]);
    }
    let plan = plan(ruby, this)?;
    let rest =
        plan.run(ruby, |items, meter| match items.rest(&integers::magnitude(n, meter)?, meter) {
            Ok((walk, length)) => Ok(Some((Pass::new(ruby, walk, plan.view)?, length))),
            Err(Fault::TooManyEntries(combinum_core::ITEMS)) => Ok(None),
            Err(fault) => Err(fault.into()),
        })?;
    let message =
        "the Array of items would have over 2**27 entries; seq[n..] gives them as a Sequence";
    let (pass, length) = rest.ok_or_else(|| raw::error(ruby.exception_range_error(), message))?;
    let list = elements::reserve(ruby, length)?;
    pass::append_each(ruby, pass, list).map(|_| list.as_value())
}

pub fn define(class: RClass) -> Result<()> {
    class.define_method("count", method!(count, -1))?;
    class.define_method("empty?", method!(is_empty, 0))?;
    class.define_method("include?", method!(includes, 1))?;
    class.define_method("member?", method!(includes, 1))?;
    class.define_method("find_index", method!(find_index, -1))?;
    class.define_method("first", method!(first, -1))?;
    class.define_method("take", method!(take, 1))?;
    class.define_method("drop", method!(drop, 1))
}
