//! From whatever real numbers Ruby has, to the core's.

use crate::Result;
use crate::converters::integers;
use crate::errors::wrong_value;
use crate::native::Outcome;
use crate::raw::{self, Receiver, id};
use combinum_core::sums::{Fraction, Number};
use combinum_core::{MAX_BITS, Meter};
use magnus::value::ReprValue;
use magnus::{Float, Integer, RRational, Ruby, Value};
use num_bigint::BigUint;

#[derive(Clone, Copy)]
pub enum Real {
    /// An Integer, a Rational or a Float.
    Finite(Value),
    Infinite {
        positive: bool,
    },
}

impl Real {
    /// `None` if it is no real number. `name` is for an error.
    #[inline]
    pub fn read(ruby: &Ruby, value: Value, name: &str) -> Result<Option<Self>> {
        let is_finite_float = || Float::from_value(value).is_some_and(|it| it.to_f64().is_finite());
        if is_exact(value) || is_finite_float() {
            return Ok(Some(Self::Finite(value)));
        }
        if value.is_kind_of(ruby.class_numeric()) {
            return Self::of_numeric(ruby, value, name);
        }
        match unwrapped(ruby, value, name)? {
            Some(number) if number.is_kind_of(ruby.class_numeric()) => {
                Self::read(ruby, number, name)
            }
            _ => Ok(None),
        }
    }

    fn of_numeric(ruby: &Ruby, value: Value, name: &str) -> Result<Option<Self>> {
        if !value.send::<bool>(id!("real?"), ())? {
            return Ok(None);
        }
        if !value.send::<bool>(id!("finite?"), ())? {
            let sign: Option<i64> = value.send(id!("infinite?"), ())?;
            let sign = sign.ok_or_else(|| wrong_value(ruby, name, "a number, not NaN"))?;
            return Ok(Some(Self::Infinite { positive: sign > 0 }));
        }
        Ok(rational(ruby, value, name)?.map(Self::Finite))
    }
}

fn is_exact(value: Value) -> bool {
    Integer::from_value(value).is_some() || RRational::from_value(value).is_some()
}

/// The number that an object with `to_int` stands for, such as a delegator or a duration.
fn unwrapped(ruby: &Ruby, value: Value, name: &str) -> Result<Option<Value>> {
    if !value.responds_to(id!("to_int"))? {
        return value.ask(id!("to_int"));
    }
    if value.ask(id!("real?"))?.is_some_and(|real| !real.to_bool()) {
        return Ok(None);
    }
    let float = value.ask(id!("to_f"))?.and_then(Float::from_value);
    if value.ask(id!("finite?"))?.is_some_and(|finite| !finite.to_bool()) {
        return Ok(float.map(Float::as_value));
    }
    let exact = rational(ruby, value, name)?;
    if let Some(float) = float.filter(|float| float.to_f64().is_finite()) {
        if wraps_float(value, float, exact)? {
            return Ok(Some(float.as_value()));
        }
    }
    match exact.and_then(RRational::from_value) {
        Some(exact) if raw::fixnum(exact.den()) == Some(1) => Ok(Some(exact.num().as_value())),
        Some(exact) => Ok(Some(exact.as_value())),
        None => value.ask(id!("to_int")),
    }
}

/// `float` and `exact` are its `to_f` and its `to_r`.
fn wraps_float(value: Value, float: Float, exact: Option<Value>) -> Result<bool> {
    // A real number's `real` is itself, so a wrapper that forwards it shows what it holds.
    let numeric = Ruby::get_with(value).class_numeric();
    if let Some(inner) = value.ask(id!("real"))?.filter(|inner| inner.is_kind_of(numeric)) {
        return Ok(Float::from_value(inner).is_some());
    }
    // A Float's `to_r` is its binary value. A whole one may be just an Integer, rounded.
    let binary: Value = float.send(id!("to_r"), ())?;
    if !exact.map_or(Ok(true), |exact| exact.is_eql(binary))? {
        return Ok(false);
    }
    let printed: Value = float.send(id!("to_s"), ())?;
    Ok(float.to_f64().fract() != 0.0 || printed.is_eql(value.ask(id!("to_s"))?.unwrap_or(value))?)
}

/// The value's `to_r`. A BigDecimal can be short to write and too long to expand.
fn rational(ruby: &Ruby, value: Value, name: &str) -> Result<Option<Value>> {
    if let Some(exponent) = value.ask(id!("exponent"))?.and_then(Integer::from_value) {
        // Before 3.4, Ruby gives up on a power of over 2**25 bits.
        let most_bits = if raw::POWERS_GIVE_UP { 1 << 25 } else { MAX_BITS };
        let digits = value.ask(id!("n_significant_digits"))?.and_then(raw::fixnum).unwrap_or(0);
        if raw::fixnum(exponent).is_none_or(|exponent| exponent.abs_diff(digits) > most_bits / 4) {
            let message = format!("{name} has too many digits to be written out in full");
            return Err(raw::error(ruby.exception_range_error(), message));
        }
    }
    Ok(value.ask(id!("to_r"))?.and_then(RRational::from_value).map(RRational::as_value))
}

/// From what [`Real::Finite`] holds.
pub fn convert(real: Value, meter: &mut Meter) -> Outcome<Number> {
    if let Some(integer) = Integer::from_value(real) {
        let numerator = integers::signed(integer, meter)?;
        return Ok(Number::Exact(Fraction { numerator, denominator: BigUint::ONE }));
    }
    if let Some(float) = Float::from_value(real) {
        return Ok(Number::Float(float.to_f64()));
    }
    let ratio = RRational::from_value(real).expect("it was read as a real number");
    let numerator = integers::signed(ratio.num(), meter)?;
    Ok(Number::Exact(Fraction { numerator, denominator: integers::magnitude(ratio.den(), meter)? }))
}
