//! Ruby's Integers as the core's numbers, and back. The conversions own memory, so they belong
//! inside [`native`](crate::native::native).

use crate::native::Outcome;
use crate::raw;
use combinum_core::numbers::Natural;
use combinum_core::{Meter, Word, memory};
use magnus::value::ReprValue;
use magnus::{Integer, Ruby, Value};
use num_bigint::{BigInt, BigUint, Sign};

/// The Integer in two's complement.
pub fn words(integer: Integer) -> Outcome<Vec<Word>> {
    Ok(raw::pack(integer, raw::word_count(integer), true)?)
}

pub fn magnitude(integer: Integer, meter: &mut Meter) -> Outcome<BigUint> {
    if let Some(small) = raw::fixnum(integer) {
        return Ok(small.unsigned_abs().into());
    }
    let count = raw::word_count(integer);
    meter.charge(count as u64)?;
    Ok(BigUint::read(&raw::pack(integer, count, false)?))
}

#[inline(always)]
pub fn signed(integer: Integer, meter: &mut Meter) -> Outcome<BigInt> {
    let sign = if raw::is_negative(integer) { Sign::Minus } else { Sign::Plus };
    Ok(BigInt::from_biguint(sign, magnitude(integer, meter)?))
}

/// A non-negative Integer, or the largest word if it is larger.
pub fn saturated(integer: Integer) -> u64 {
    if let Some(small) = raw::fixnum(integer) {
        return small as u64;
    }
    let mut words = [0; 2];
    raw::pack_into(integer, &mut words);
    if raw::word_count(integer) <= 2 && words[1] == 0 { words[0] } else { u64::MAX }
}

/// The Integer with these words in two's complement.
pub fn from_words(words: &[Word]) -> Outcome<Value> {
    Ok(raw::guarded(|jumps| jumps.unpack(words, true))?)
}

pub fn from_natural(number: &BigUint) -> Outcome<Integer> {
    let mut words = memory::filled(0, number.bits() as usize / 64 + 1)?;
    number.write(&mut words);
    Ok(Integer::from_value(from_words(&words)?).expect("words unpack to an Integer"))
}

pub fn from_signed(number: &BigInt) -> Outcome<Integer> {
    let magnitude = from_natural(number.magnitude())?;
    Ok(if number.sign() == Sign::Minus {
        Ruby::get_with(magnitude).integer_from_i64(0) - magnitude
    } else {
        magnitude
    })
}

#[inline(always)]
pub fn small(ruby: &Ruby, number: i64) -> Value {
    ruby.integer_from_i64(number).as_value()
}
