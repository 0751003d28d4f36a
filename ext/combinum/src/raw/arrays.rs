//! Reading and building Arrays without a call per element.
//!
//! An Array's buffer can move whenever Ruby allocates or runs code. So a pointer into one is used
//! only between two such points, and values wait on the machine stack, which the collector scans.

use super::{Jumps, unwrap, wrap};
use combinum_core::Word;
use magnus::value::ReprValue;
use magnus::{RArray, Value};
use rb_sys::macros::{RARRAY_CONST_PTR, RARRAY_LEN, SPECIAL_CONST_P};
use rb_sys::{Qnil, VALUE};
use std::ffi::c_long;
use std::mem::MaybeUninit;

const CHUNK: usize = 64;

/// # Safety
/// The slice must be dropped before Ruby allocates or runs code.
#[inline(always)]
unsafe fn slots<'a>(array: RArray) -> &'a [VALUE] {
    // SAFETY: an Array's buffer holds its length in values.
    unsafe {
        std::slice::from_raw_parts(
            RARRAY_CONST_PTR(unwrap(array)),
            RARRAY_LEN(unwrap(array)) as usize,
        )
    }
}

/// The element at `index`, or nil past the end.
#[inline(always)]
pub fn entry(array: RArray, index: usize) -> Value {
    // SAFETY: the slice ends with this expression.
    wrap(unsafe { slots(array) }.get(index).copied().unwrap_or(Qnil.into()))
}

impl Jumps<'_> {
    pub fn push(self, array: RArray, value: Value) {
        // SAFETY: guarded, and `array` is an Array.
        unsafe { rb_sys::rb_ary_push(unwrap(array), unwrap(value)) };
    }

    pub fn set(self, array: RArray, index: usize, value: Value) {
        // SAFETY: guarded, and `array` is an Array, which grows as needed.
        unsafe { rb_sys::rb_ary_store(unwrap(array), index as c_long, unwrap(value)) };
    }

    /// The Array of `value_at(0)`, `value_at(1)`, ..., in `reused` if that is given and not
    /// frozen. `value_at` may allocate, but must not run Ruby code.
    #[inline(always)]
    pub fn collect(
        self,
        reused: Option<RArray>,
        length: usize,
        mut value_at: impl FnMut(usize) -> Value,
    ) -> RArray {
        self.build(reused, length, |start, chunk| {
            for (slot, index) in chunk.iter_mut().zip(start..) {
                slot.write(unwrap(value_at(index)));
            }
        })
    }

    /// As [`Self::collect`], of the elements of `source` at `positions`.
    #[inline(always)]
    pub fn gather(self, reused: Option<RArray>, source: RArray, positions: &[Word]) -> RArray {
        self.build(reused, positions.len(), |start, chunk| {
            // SAFETY: nothing in this closure calls Ruby.
            let source = unsafe { slots(source) };
            for (slot, &position) in chunk.iter_mut().zip(&positions[start..]) {
                slot.write(source.get(position as usize).copied().unwrap_or(Qnil.into()));
            }
        })
    }

    /// Appends `value_at(0)`, `value_at(1)`, ..., under the rules of [`Self::collect`].
    #[inline(always)]
    pub fn extend(self, array: RArray, length: usize, mut value_at: impl FnMut(usize) -> Value) {
        let mut chunk = [Qnil.into(); 8 * CHUNK];
        for start in (0..length).step_by(chunk.len()) {
            let chunk: &mut [VALUE] = &mut chunk[..(length - start).min(8 * CHUNK)];
            chunk.iter_mut().zip(start..).for_each(|(slot, index)| *slot = unwrap(value_at(index)));
            // SAFETY: guarded, and `chunk` holds that many values.
            unsafe { rb_sys::rb_ary_cat(unwrap(array), chunk.as_ptr(), chunk.len() as c_long) };
        }
    }

    /// `fill` writes every slot of the chunk that it is given.
    #[inline(always)]
    fn build(
        self,
        reused: Option<RArray>,
        length: usize,
        mut fill: impl FnMut(usize, &mut [MaybeUninit<VALUE>]),
    ) -> RArray {
        let mut chunk = [MaybeUninit::uninit(); CHUNK];
        let array = match reused.filter(|array| !array.is_frozen()) {
            Some(array) => array,
            None if length <= CHUNK => {
                fill(0, &mut chunk[..length]);
                // SAFETY: guarded, and `fill` has written `length` values.
                return as_array(unsafe {
                    rb_sys::rb_ary_new_from_values(length as c_long, chunk.as_ptr().cast())
                });
            }
            // SAFETY: guarded.
            None => as_array(unsafe { rb_sys::rb_ary_new_capa(length as c_long) }),
        };
        // SAFETY: guarded. Either call leaves the Array with `length` slots of its own.
        unsafe {
            if array.len() == length {
                rb_sys::rb_ary_modify(unwrap(array));
            } else {
                rb_sys::rb_ary_resize(unwrap(array), length as c_long);
            }
        }
        let mut start = 0;
        while start < length {
            let chunk = &mut chunk[..(length - start).min(CHUNK)];
            fill(start, chunk);
            // SAFETY: `fill` wrote the chunk and ran no Ruby code, so the Array is as it was left
            // above. The write barrier neither allocates objects nor moves buffers.
            unsafe {
                let target = RARRAY_CONST_PTR(unwrap(array)).cast_mut().add(start);
                for (index, value) in chunk.iter().map(|slot| slot.assume_init()).enumerate() {
                    if target.add(index).replace(value) != value && !SPECIAL_CONST_P(value) {
                        rb_sys::rb_gc_writebarrier(unwrap(array), value);
                    }
                }
            }
            start += CHUNK;
        }
        array
    }
}

#[inline(always)]
fn as_array(value: VALUE) -> RArray {
    // SAFETY: callers pass what an Array constructor returned.
    unsafe { RArray::from_value(wrap(value)).unwrap_unchecked() }
}
