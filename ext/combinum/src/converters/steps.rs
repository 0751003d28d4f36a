//! What `step` gives without a block: an `Enumerator::ArithmeticSequence`, whose ends can be read
//! without a walk.

use crate::Result;
use crate::raw::{self, Receiver, id};
use magnus::value::{Lazy, ReprValue};
use magnus::{Float, Integer, Module, RClass, Ruby, Value};

pub static CLASS: Lazy<RClass> = Lazy::new(|ruby| {
    ruby.class_enumerator().const_get("ArithmeticSequence").expect("every Ruby has this class")
});

/// Whether it is one, with no methods of its own.
pub fn is_step(value: Value) -> bool {
    raw::is_exactly(value, Ruby::get_with(value).get_inner(&CLASS))
}

/// Whether it is one that starts somewhere and never ends.
pub fn is_endless(value: Value) -> Result<bool> {
    if !is_step(value) || value.send::<Value>(id!("begin"), ())?.is_nil() {
        return Ok(false);
    }
    let is_infinite =
        |number| Float::from_value(number).is_some_and(|it| it.to_f64().is_infinite());
    let end: Value = value.send(id!("end"), ())?;
    if !end.is_nil() && !is_infinite(end) {
        return Ok(false);
    }
    // With a NaN it has no size, but it may still be walked.
    let no_size = Ruby::get_with(value).exception_float_domain_error();
    Ok(raw::rescuing(&[no_size], || value.send(id!("size"), ()))?.is_ok_and(is_infinite))
}

/// Integers that lie a fixed step apart.
#[derive(Clone, Copy)]
pub struct Progression {
    pub first: Integer,
    pub step: Integer,
    /// `None` if it is endless.
    pub length: Option<Integer>,
}

impl Progression {
    pub fn of(value: Value) -> Result<Option<Self>> {
        if !is_step(value) {
            return Ok(None);
        }
        let integer = |name| value.send(name, ()).map(Integer::from_value);
        let (Some(first), Some(step)) = (integer(id!("begin"))?, integer(id!("step"))?) else {
            return Ok(None);
        };
        if is_endless(value)? {
            return Ok(Some(Self { first, step, length: None }));
        }
        if integer(id!("end"))?.is_none() {
            return Ok(None);
        }
        Ok(integer(id!("size"))?.map(|length| Self { first, step, length: Some(length) }))
    }

    /// Its least and its greatest value, each `None` if there is no end on that side.
    pub fn extremes(self, ruby: &Ruby) -> (Option<Integer>, Option<Integer>) {
        let one = ruby.integer_from_i64(1);
        let last = self.length.map(|length| self.first + self.step * (length - one));
        if raw::is_negative(self.step) {
            (last, Some(self.first))
        } else {
            (Some(self.first), last)
        }
    }
}
