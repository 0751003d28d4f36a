//! Integers to and from machine words.

use super::{Jumps, id, unwrap, wrap};
use combinum_core::{Word, memory};
use magnus::rb_sys::AsRawId;
use magnus::value::ReprValue;
use magnus::{Integer, Ruby, Value};
use rb_sys::macros::{FIX2LONG, FIXNUM_P, RBIGNUM_NEGATIVE_P};
use std::ffi::c_int;

/// The order of our words, and whether they are in two's complement.
fn flags(signed: bool) -> c_int {
    let order = rb_sys::INTEGER_PACK_LSWORD_FIRST | rb_sys::INTEGER_PACK_NATIVE_BYTE_ORDER;
    (if signed { order | rb_sys::INTEGER_PACK_2COMP } else { order }) as c_int
}

#[inline(always)]
pub fn fixnum(value: impl ReprValue) -> Option<i64> {
    // SAFETY: it is a Fixnum.
    FIXNUM_P(unwrap(value)).then(|| unsafe { FIX2LONG(unwrap(value)) } as i64)
}

pub fn is_negative(integer: Integer) -> bool {
    // SAFETY: an Integer that is no Fixnum is a Bignum.
    fixnum(integer)
        .map_or_else(|| unsafe { RBIGNUM_NEGATIVE_P(unwrap(integer)) }, |small| small < 0)
}

/// How many words hold the Integer and its sign in two's complement.
pub fn word_count(integer: Integer) -> usize {
    // SAFETY: it is an Integer, so nothing is converted and nothing raises.
    unsafe { rb_sys::rb_absint_size(unwrap(integer), std::ptr::null_mut()) as usize / 8 + 1 }
}

/// The low `count` words of the Integer in two's complement, or of its magnitude.
pub fn pack(integer: Integer, count: usize, signed: bool) -> combinum_core::Result<Vec<Word>> {
    let mut words = memory::list::<Word>(count)?;
    let buffer = words.as_mut_ptr().cast();
    // SAFETY: with an Integer and valid flags nothing raises, and all `count` words are written.
    unsafe {
        rb_sys::rb_integer_pack(unwrap(integer), buffer, count as _, 8, 0, flags(signed));
        words.set_len(count);
    }
    Ok(words)
}

/// Fills `words` with the low words of the Integer in two's complement.
pub fn pack_into(integer: Integer, words: &mut [Word]) {
    let (buffer, flags) = (words.as_mut_ptr().cast(), flags(true));
    // SAFETY: as in `pack`, and the buffer has that many words.
    unsafe { rb_sys::rb_integer_pack(unwrap(integer), buffer, words.len() as _, 8, 0, flags) };
}

/// `integer[start, length]`, where Ruby's own method reads just those words and is still in place.
/// Our only way to a Bignum's words is to copy all of them from the lowest up.
pub fn rubys_slice(integer: Integer, start: i64, length: i64) -> crate::Result<Option<Integer>> {
    if !super::interpreter::SLICES_IN_PLACE {
        return Ok(None);
    }
    let ruby = Ruby::get_with(integer);
    let bounds = [start, length].map(|bound| ruby.integer_from_i64(bound).as_value());
    let method = id!("[]");
    // SAFETY: it only looks the method up.
    if unsafe { rb_sys::rb_method_basic_definition_p(rb_sys::rb_cInteger, method.as_raw()) } == 0 {
        return Ok(None);
    }
    super::guarded(|jumps| Integer::from_value(jumps.call(integer.as_value(), method, &bounds)))
}

impl Jumps<'_> {
    /// The fraction in its lowest terms. This runs no Ruby code.
    pub fn rational(self, numerator: Integer, denominator: Integer) -> Value {
        // SAFETY: guarded, and both are Integers.
        wrap(unsafe { rb_sys::rb_rational_new(unwrap(numerator), unwrap(denominator)) })
    }

    /// The Integer with these words, in two's complement if `signed`.
    #[inline]
    pub fn unpack(self, words: &[Word], signed: bool) -> Value {
        // SAFETY: guarded, and `words` holds that many words.
        wrap(unsafe {
            match *words {
                [] => rb_sys::macros::LONG2FIX(0),
                [small]
                    if small < 1 << 30 || size_of::<std::ffi::c_long>() == 8 && small < 1 << 62 =>
                {
                    rb_sys::macros::LONG2FIX(small as _)
                }
                _ => {
                    let flags = flags(signed);
                    rb_sys::rb_integer_unpack(words.as_ptr().cast(), words.len() as _, 8, 0, flags)
                }
            }
        })
    }
}
