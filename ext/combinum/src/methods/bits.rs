//! Whole-Integer bit methods. Each tests for a Fixnum first, and then allocates nothing.

use super::Homes;
use crate::Result;
use crate::converters::{arguments, elements, integers};
use crate::errors::{describe, wrong_type, wrong_value};
use crate::native::{Pace, hold, native, with_held};
use crate::raw::{self, Callback, Receiver, id};
use combinum_core::{Word, bits};
use magnus::value::{Lazy, ReprValue};
use magnus::{Integer, Module, Object, RArray, RModule, Ruby, Value, method};

/// The receiver of the bit Enumerators. They cannot call the Integer's own method by name: under
/// the refinements it has none.
static ENUMERATED: Lazy<RModule> = Lazy::new(|ruby| ruby.module_new());

/// Lends the Integer's words to `read`, which may run Ruby code.
#[inline]
fn with_words<T>(
    ruby: &Ruby,
    integer: Integer,
    read: impl FnOnce(&[Word]) -> Result<T>,
) -> Result<T> {
    match raw::fixnum(integer) {
        Some(small) => read(&[small as Word]),
        None => {
            let held = native(ruby, |_| Ok(hold(ruby, integers::words(integer)?)))?;
            with_held(held, |words| read(words))
        }
    }
}

/// Computes on the Integer's words, without running Ruby code.
#[inline]
fn measure<T: Copy>(ruby: &Ruby, integer: Integer, compute: impl Fn(&[Word]) -> T) -> Result<T> {
    match raw::fixnum(integer) {
        Some(small) => Ok(compute(&[small as Word])),
        None => native(ruby, |_| Ok(compute(&integers::words(integer)?))),
    }
}

/// The `width` argument, without which the receiver must not be negative.
#[inline]
fn width(ruby: &Ruby, integer: Integer, given: &[Value]) -> Result<Option<Integer>> {
    arguments::count(ruby, given, 0..=1)?;
    match given.first().filter(|width| !width.is_nil()) {
        Some(&width) => arguments::natural(width, "width").map(Some),
        None if raw::is_negative(integer) => {
            Err(wrong_value(ruby, "width", "given for a negative Integer"))
        }
        None => Ok(None),
    }
}

/// An Enumerator over one of [`ENUMERATED`]'s methods, which take the size first.
fn enumerator(
    ruby: &Ruby,
    (integer, method, shown): (Integer, &str, &[Value]),
    size: Integer,
) -> Result<Value> {
    struct FirstArgument;
    impl Callback for FirstArgument {
        fn call(_: &Ruby, receiver: Value, arguments: &[Value]) -> Result<Value> {
            Ok(arguments.first().copied().unwrap_or(receiver))
        }
    }
    let arguments = [size.as_value(), integer.as_value()];
    let enumerator = raw::enumerator::<FirstArgument>(
        ruby.get_inner(&ENUMERATED).as_value(),
        method,
        &arguments,
    )?;
    raw::show_as(enumerator, integer.as_value(), shown).map(|()| enumerator)
}

fn each_bit(ruby: &Ruby, integer: Integer, given: &[Value]) -> Result<Value> {
    let width = match width(ruby, integer, given)? {
        Some(width) => width,
        None => ruby.integer_from_u64(measure(ruby, integer, bits::length)?.max(1)),
    };
    if ruby.block_given() {
        yield_bits(ruby, (), width, integer)
    } else {
        enumerator(ruby, (integer, "each_bit", given), width)
    }
}

fn yield_bits<Any>(ruby: &Ruby, _: Any, width: Integer, integer: Integer) -> Result<Value> {
    let (width, truths) =
        (integers::saturated(width), [ruby.qfalse().as_value(), ruby.qtrue().as_value()]);
    with_words(ruby, integer, |words| {
        raw::guarded(|jumps| {
            for index in 0..width.div_ceil(64) {
                if index > 0 {
                    jumps.check_interrupts();
                }
                let word = bits::word(words, index);
                for shift in 0..(width - index * 64).min(64) {
                    jumps.yield_value(truths[(word >> shift & 1) as usize]);
                }
            }
            integer.as_value()
        })
    })
}

fn each_set_bit(ruby: &Ruby, integer: Integer) -> Result<Value> {
    if ruby.block_given() {
        return yield_set_bits(ruby, (), (), integer);
    }
    enumerator(ruby, (integer, "each_set_bit", &[]), bit_count(ruby, integer)?)
}

fn yield_set_bits<Any>(ruby: &Ruby, _: Any, _size: Any, integer: Integer) -> Result<Value> {
    with_words(ruby, arguments::non_negative(integer, "the receiver")?, |words| {
        raw::guarded(|jumps| {
            let mut pace = Pace::default();
            for position in bits::set_bits(words) {
                jumps.yield_value(integers::small(ruby, position as i64));
                if pace.due(0) {
                    jumps.check_interrupts();
                }
            }
            integer.as_value()
        })
    })
}

fn bit_reverse(ruby: &Ruby, integer: Integer, given: &[Value]) -> Result<Value> {
    let width = width(ruby, integer, given)?.map(integers::saturated);
    if let (Some(small), None | Some(..=64)) = (raw::fixnum(integer), width) {
        let width = width.map_or(64 - small.leading_zeros(), |width| width as u32);
        return Ok(ruby.integer_from_u64(bits::reverse_word(small as Word, width)).as_value());
    }
    native(ruby, |meter| {
        let words = integers::words(integer)?;
        integers::from_words(&bits::reverse(
            &words,
            width.unwrap_or_else(|| bits::length(&words)),
            meter,
        )?)
    })
}

fn bit_count(ruby: &Ruby, integer: Integer) -> Result<Integer> {
    Ok(ruby.integer_from_u64(measure(
        ruby,
        arguments::non_negative(integer, "the receiver")?,
        bits::count,
    )?))
}

fn trailing_zeros(ruby: &Ruby, integer: Integer) -> Result<Option<u64>> {
    measure(ruby, integer, bits::trailing_zeros)
}

/// The Integer whose bits are the list's elements, as `read` takes them. It gives `None` for no bit.
fn pack(ruby: &Ruby, list: RArray, read: impl Fn(Value) -> Option<bool>) -> Result<Value> {
    let packed = native(ruby, |meter| {
        let mut words = combinum_core::memory::filled(0, raw::length(list) / 64 + 1)?;
        for position in 0..list.len() {
            meter.charge(1)?;
            let element = raw::entry(list, position);
            let Some(is_set) = read(element) else { return Ok(Err(element)) };
            words[position / 64] |= Word::from(is_set) << (position % 64);
        }
        raw::check_intact(list)?;
        integers::from_words(&words).map(Ok)
    })?;
    packed.map_err(|element| raw::error(ruby.exception_arg_error(), no_bit(element)))
}

fn no_bit(element: Value) -> String {
    let found = raw::fixnum(element).map_or_else(|| describe(element), |digit| digit.to_string());
    format!("each bit must be true, false, nil, 1 or 0, not {found}")
}

fn from_bits(ruby: &Ruby, _: Value, bits: Value) -> Result<Value> {
    if !bits.responds_to(id!("each"))? {
        return Err(wrong_type("bits", "an Enumerable", bits));
    }
    let read = |bit: Value| match raw::fixnum(bit) {
        Some(digit @ (0 | 1)) => Some(digit == 1),
        None if !bit.to_bool() || raw::is_same(bit, ruby.qtrue()) => Some(bit.to_bool()),
        _ => None,
    };
    pack(ruby, elements::read(ruby, bits)?, read)
}

fn to_i(ruby: &Ruby, list: Value) -> Result<Value> {
    let list = elements::snapshot(ruby, raw::convert(list)?)?;
    pack(ruby, list, |element| Some(element.to_bool()))
}

pub fn define(homes: &Homes) -> Result<()> {
    let enumerated = Ruby::get_with(homes.integer).get_inner(&ENUMERATED);
    enumerated.define_singleton_method("each_bit", method!(yield_bits::<Value>, 2))?;
    enumerated.define_singleton_method("each_set_bit", method!(yield_set_bits::<Value>, 2))?;
    fn function(ruby: &Ruby, _: Value, given: &[Value]) -> Result<Value> {
        super::as_function(ruby, given, each_bit)
    }
    homes.walks.define_singleton_method("each_bit", method!(function, -1))?;
    homes.integer.define_method("each_bit", method!(each_bit, -1))?;
    homes.integer.define_method("each_set_bit", method!(each_set_bit, 0))?;
    homes.integer.define_method("bit_reverse", method!(bit_reverse, -1))?;
    homes.integer.define_method("bit_count", method!(bit_count, 0))?;
    homes.integer.define_method("trailing_zeros", method!(trailing_zeros, 0))?;
    homes.integer_class.define_method("from_bits", method!(from_bits, 1))?;
    homes.refined_array.define_method("to_i", method!(to_i, 0))
}
