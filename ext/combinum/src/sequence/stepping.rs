//! External enumeration: `next`, `peek` and their relatives.

use super::enumerator;
use super::object::{This, origin};
use super::stepper::{Driver, check_steppable};
use crate::Result;
use crate::drivers::pass;
use crate::raw::{self, Receiver};
use magnus::value::ReprValue;
use magnus::{Module, RArray, RClass, Ruby, Value, method};

#[cold]
fn start(ruby: &Ruby, this: This) -> Result<Driver> {
    let origin = origin(ruby, this)?;
    let started = match origin.kind.pass(ruby, origin)? {
        Some(pass) => Driver::Native(pass),
        None => Driver::Fiber(enumerator::enumerator_for(this, "each", &[])?),
    };
    // Another thread may have started one meanwhile, and taken items from it.
    let driver = this.stepper.driver.get().unwrap_or(started);
    this.stepper.driver.set(Some(driver));
    Ok(driver)
}

#[cold]
fn stop_iteration(ruby: &Ruby, this: This) -> Result<Value> {
    let stop =
        raw::exception(ruby.exception_stop_iteration(), ruby.str_new("iteration reached an end"))?;
    raw::set_hidden(stop, "result", this)?;
    Err(stop.into())
}

fn next(ruby: &Ruby, this: Value) -> Result<Value> {
    let this: This = raw::downcast(this)?;
    check_steppable(this)?;
    if let Some(item) = this.stepper.peeked.take() {
        return Ok(item);
    }
    this.stepper.fed.set(false);
    match this.stepper.driver.get().map_or_else(|| start(ruby, this), Ok)? {
        Driver::Native(pass) => {
            pass::next(ruby, pass)?.map_or_else(|| stop_iteration(ruby, this), Ok)
        }
        Driver::Fiber(enumerator) => enumerator.send("next", ()),
    }
}

fn peek(ruby: &Ruby, this: This) -> Result<Value> {
    next(ruby, this.as_value()).inspect(|&item| this.stepper.peeked.set(Some(item)))
}

fn next_values(ruby: &Ruby, this: Value) -> Result<RArray> {
    Ok(ruby.ary_new_from_values(&[next(ruby, this)?]))
}

fn peek_values(ruby: &Ruby, this: This) -> Result<RArray> {
    Ok(ruby.ary_new_from_values(&[peek(ruby, this)?]))
}

/// No sequence reads what its block returns, so only the rule of one value a step is kept.
fn feed(ruby: &Ruby, this: This, _: Value) -> Result<()> {
    check_steppable(this)?;
    origin(ruby, this)?;
    if this.stepper.fed.replace(true) {
        return Err(raw::error(ruby.exception_type_error(), "feed value already set"));
    }
    Ok(())
}

fn rewind(ruby: &Ruby, this: This) -> Result<This> {
    origin(ruby, this).and_then(|origin| origin.kind.rewind(origin, this.as_value()))?;
    this.stepper.reset();
    Ok(this)
}

pub fn define(class: RClass) -> Result<()> {
    class.define_method("next", method!(next, 0))?;
    class.define_method("peek", method!(peek, 0))?;
    class.define_method("next_values", method!(next_values, 0))?;
    class.define_method("peek_values", method!(peek_values, 0))?;
    class.define_method("feed", method!(feed, 1))?;
    class.define_method("rewind", method!(rewind, 0))
}
