//! `bit_slice` and `swap_bits`.

use super::Homes;
use crate::Result;
use crate::converters::arguments::{self, Limits};
use crate::converters::integers;
use crate::errors::{wrong_type, wrong_value};
use crate::native::native;
use crate::raw::{self, Receiver};
use combinum_core::bits;
use magnus::value::{Lazy, ReprValue};
use magnus::{Float, Integer, Module, RArray, Ruby, Value, method};

/// Ruby's own `Integer#[]`, taken before `combinum/overrides` can replace it. It answers for the
/// arguments that build no mask, so their oddities are exactly the running Ruby's.
static RUBYS_OWN: Lazy<Value> = Lazy::new(|ruby| {
    ruby.class_integer().send("instance_method", ("[]",)).expect("Integer has []")
});

/// How far up a Bignum is read through the stack.
const LOW_BITS: i64 = 30 * 64;

fn bit_slice(ruby: &Ruby, integer: Integer, given: &[Value]) -> Result<Value> {
    let small = match (small_bounds(given), raw::fixnum(integer)) {
        (Some((start, length)), Some(word)) => bits::slice_word(word, start, length),
        (Some((start @ ..LOW_BITS, Some(length))), None) => low_slice(integer, start, length),
        (Some((start, Some(length))), None) if length <= (start as u64).min(1 << 24) => {
            return high_slice(ruby, integer, start, length as i64);
        }
        _ => None,
    };
    match small {
        Some(slice) => Ok(integers::small(ruby, slice)),
        None => any_slice(ruby, integer, given),
    }
}

/// A slice that is shorter than what lies below it, which is not worth copying.
#[inline(never)]
fn high_slice(ruby: &Ruby, integer: Integer, start: i64, length: i64) -> Result<Value> {
    // Ruby 4.0.0 misreads a negative Integer unless the slice starts on a word.
    let skew = if raw::is_negative(integer) { start % 64 } else { 0 };
    let (source, start) = match raw::rubys_slice(integer, start - skew, length + skew)? {
        Some(words) if skew == 0 => return Ok(words.as_value()),
        Some(words) => (words, skew),
        None => (integer, start),
    };
    slice(ruby, source, ruby.integer_from_i64(start), Some(ruby.integer_from_i64(length)))
}

/// Less than a word from low in a Bignum, read through the stack.
#[inline(never)]
fn low_slice(integer: Integer, start: i64, length: u64) -> Option<i64> {
    let mut words = [0; LOW_BITS as usize / 64 + 2];
    let words = words.get_mut(..usize::try_from(start).ok()? / 64 + 2).filter(|_| length < 64)?;
    raw::pack_into(integer, words);
    bits::slice_word(bits::window(words, start.into()) as i64, 0, Some(length))
}

/// The start and the length, or `None` for all from there up, if the arguments are Fixnums.
#[inline(always)]
fn small_bounds(given: &[Value]) -> Option<(i64, Option<u64>)> {
    let (start, length) = match *given {
        [start, length] => (raw::fixnum(start)?, raw::fixnum(length)?),
        [index] => match raw::fixnum(index) {
            Some(index) => (index, 1),
            None => {
                let (first, last, exclusive) = raw::range_parts(index)?;
                let (first, last) =
                    (raw::fixnum(first)?, if last.is_nil() { -1 } else { raw::fixnum(last)? });
                (first, if last < first { -1 } else { last - first + i64::from(!exclusive) })
            }
        },
        _ => return None,
    };
    Some((start, u64::try_from(length).ok()))
}

#[inline(never)]
fn any_slice(ruby: &Ruby, integer: Integer, given: &[Value]) -> Result<Value> {
    arguments::count(ruby, given, 1..=2)?;
    if let [start, length] = *given {
        let start = arguments::index(start, "start", "an Integer")?;
        let length = arguments::index(length, "length", "an Integer")?;
        return slice(
            ruby,
            integer,
            start,
            Some(length).filter(|&length| !raw::is_negative(length)),
        );
    }
    let rubys_own = || ruby.get_inner(&RUBYS_OWN).send("bind_call", (integer, given[0]));
    let Some((first, last, exclusive)) = raw::range_parts(given[0]) else { return rubys_own() };
    let zero = ruby.integer_from_i64(0);
    let start = if first.is_nil() { zero.as_value() } else { first };
    if last.is_nil() && !first.is_nil() {
        return slice(ruby, integer, arguments::index(first, "start", "an Integer")?, None);
    }
    let Some(length) = mask_length(ruby, start, last, exclusive)? else { return rubys_own() };
    if !first.is_nil() {
        return slice(ruby, integer, arguments::index(first, "start", "an Integer")?, length);
    }
    // A beginless Range reaches below bit 0, so only zeros have a finite value.
    let lowest = native(ruby, |_| Ok(bits::trailing_zeros(&integers::words(integer)?)))?;
    if lowest.zip(length).is_some_and(|(lowest, length)| ruby.integer_from_u64(lowest) < length) {
        let message = "The beginless range for Integer#[] results in infinity";
        return Err(raw::error(ruby.exception_arg_error(), message));
    }
    Ok(zero.as_value())
}

/// How many bits Ruby masks for a Range: `Some(None)` for a backward one, which it leaves unmasked.
/// `None` where Ruby has no wide mask to build.
fn mask_length(
    ruby: &Ruby,
    first: Value,
    last: Value,
    exclusive: bool,
) -> Result<Option<Option<Integer>>> {
    let extra = ruby.integer_from_i64((!exclusive).into());
    if let (Some(first), Some(last)) = (Integer::from_value(first), Integer::from_value(last)) {
        return Ok(Some((first <= last).then(|| last - first + extra)));
    }
    let real = |end: Value| {
        let finite = Float::from_value(end).is_some_and(|end| end.to_f64().is_finite());
        finite || Integer::from_value(end).is_some() || end.is_kind_of(ruby.class_rational())
    };
    if !real(first) || !real(last) {
        return Ok(None);
    }
    let length = last.send::<Value>("-", (first,))?.send("+", (extra,))?;
    let length = arguments::index(length, "length", "an Integer")?;
    Ok((length > ruby.integer_from_i64(64)).then_some(Some(length)))
}

fn slice(ruby: &Ruby, integer: Integer, start: Integer, length: Option<Integer>) -> Result<Value> {
    native(ruby, |meter| {
        let mut start = integers::signed(start, meter)?;
        let length = length.map(|length| integers::magnitude(length, meter)).transpose()?;
        // Only the words that the slice touches are read.
        let count = raw::word_count(integer);
        let word_of = |bit: &num_bigint::BigInt| {
            usize::try_from(bit / 64).map_or(count, |word| word.min(count))
        };
        let (mut from, mut to) = (0, count);
        if start.sign() != num_bigint::Sign::Minus {
            from = word_of(&start).min(count - 1);
            to = length.clone().map_or(count, |length| {
                count.min(word_of(&(&start + num_bigint::BigInt::from(length))) + 1)
            });
            start -= from * 64;
        }
        let words = raw::pack(integer, to, true)?;
        integers::from_words(&bits::slice(&words[from..], &start, length.as_ref(), meter)?)
    })
}

fn swap_bits(ruby: &Ruby, integer: Integer, other: Value, range: Value) -> Result<RArray> {
    let other = arguments::integer(other, "other", "an Integer")?;
    let (_, _, excluded) =
        raw::range_parts(range).ok_or_else(|| wrong_type("range", "a Range of Integers", range))?;
    let Limits { low, high } = Limits::new(range, "range")?;
    // `...0` names no negative position, though its last one would be -1.
    let end = high.map(|high| high + ruby.integer_from_i64(1));
    if low.into_iter().chain(if excluded { end } else { high }).any(raw::is_negative) {
        return Err(wrong_value(ruby, "range", "a Range of positions from 0 up"));
    }
    native(ruby, |meter| {
        let mut edge =
            |edge: Option<Integer>| edge.map(|edge| integers::magnitude(edge, meter)).transpose();
        let (start, end) = (edge(low)?.unwrap_or_default(), edge(end)?);
        let pair = [integers::words(integer)?, integers::words(other)?];
        let [first, second] = bits::swap([&pair[0], &pair[1]], &start, end.as_ref(), meter)?;
        Ok(ruby
            .ary_new_from_values(&[integers::from_words(&first)?, integers::from_words(&second)?]))
    })
}

pub fn define(ruby: &Ruby, homes: &Homes) -> Result<()> {
    Lazy::force(&RUBYS_OWN, ruby);
    homes.integer.define_method("bit_slice", method!(bit_slice, -1))?;
    homes.integer.define_method("swap_bits", method!(swap_bits, 2))
}
