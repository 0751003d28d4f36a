//! External enumeration: `next`, `peek` and their relatives.

use super::{This, enumerator, origin};
use crate::errors::exception;
use crate::pass::{self, Pass};
use crate::{Result, raw};
use magnus::typed_data::Obj;
use magnus::value::ReprValue;
use magnus::{Error, Module, RArray, RClass, Ruby, Value, gc, method};
use std::cell::Cell;

#[derive(Clone, Copy)]
enum Driver {
    Native(Obj<Pass>),
    /// A plain Enumerator, for a product whose sources only Ruby code can step through.
    Fiber(Value),
}

#[derive(Default)]
pub struct Stepper {
    driver: Cell<Option<Driver>>,
    peeked: Cell<Option<Value>>,
    fed: Cell<bool>,
}

impl Stepper {
    pub fn mark(&self, marker: &gc::Marker) {
        match self.driver.get() {
            Some(Driver::Native(pass)) => marker.mark(pass),
            Some(Driver::Fiber(enumerator)) => marker.mark(enumerator),
            None => {}
        }
        if let Some(item) = self.peeked.get() {
            marker.mark(item);
        }
    }

    pub fn reset(&self) {
        self.driver.set(None);
        self.peeked.set(None);
        self.fed.set(false);
    }
}

pub fn check_steppable(this: This) -> Result<()> {
    if raw::FROZEN_STOPS_NEXT { raw::check_frozen(this) } else { Ok(()) }
}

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
        exception(ruby.exception_stop_iteration(), ruby.str_new("iteration reached an end"))?;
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
        Driver::Fiber(enumerator) => enumerator.funcall("next", ()),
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
        return Err(Error::new(ruby.exception_type_error(), "feed value already set"));
    }
    Ok(())
}

fn rewind(ruby: &Ruby, this: This) -> Result<This> {
    origin(ruby, this).and_then(|origin| origin.kind.rewind(origin, this))?;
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
