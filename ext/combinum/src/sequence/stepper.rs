//! Where external enumeration stands.

use crate::drivers::pass::Pass;
use crate::{Result, raw};
use magnus::typed_data::Obj;
use magnus::value::ReprValue;
use magnus::{Value, gc};
use std::cell::Cell;

#[derive(Clone, Copy)]
pub enum Driver {
    Native(Obj<Pass>),
    /// A plain Enumerator, for a product whose sources only Ruby code can step through.
    Fiber(Value),
}

#[derive(Default)]
pub struct Stepper {
    pub driver: Cell<Option<Driver>>,
    pub peeked: Cell<Option<Value>>,
    pub fed: Cell<bool>,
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

pub fn check_steppable(this: impl ReprValue) -> Result<()> {
    if raw::FROZEN_STOPS_NEXT { raw::check_frozen(this) } else { Ok(()) }
}
