//! Reading and building Arrays without a call per element.
//!
//! An Array's buffer can move whenever Ruby allocates or runs code. So a pointer into one is used
//! only between two such points, and values wait on the machine stack, which the collector scans.

use super::{Jumps, unwrap, wrap};
use combinum_core::Word;
use magnus::value::ReprValue;
use magnus::{RArray, Value};
use rb_sys::macros::{FIXNUM_P, RARRAY_CONST_PTR, RARRAY_LEN, RB_TYPE_P, SPECIAL_CONST_P};
use rb_sys::ruby_rarray_consts::RARRAY_EMBED_LEN_SHIFT;
use rb_sys::ruby_value_type::RUBY_T_ARRAY;
use rb_sys::{Qnil, RBasic, VALUE, ruby_fl_type};
use std::ffi::c_long;
use std::mem::MaybeUninit;

const CHUNK: usize = 64;

/// Every Ruby keeps an Array of up to so many elements within its object.
const EMBEDDED: usize = 3;

/// Where the Array's elements lie, and their number. Were this always inlined, its callers would be
/// left with calls to rb-sys.
#[inline]
fn buffer(array: RArray) -> (*mut VALUE, usize) {
    let array = unwrap(array);
    // SAFETY: it is an Array. Saying so spares rb-sys's own checks of the type.
    unsafe {
        std::hint::assert_unchecked(RB_TYPE_P(array, RUBY_T_ARRAY));
        (RARRAY_CONST_PTR(array).cast_mut(), RARRAY_LEN(array) as usize)
    }
}

/// # Safety
/// The slice must be dropped before Ruby allocates or runs code.
#[inline(always)]
unsafe fn slots<'a>(array: RArray) -> &'a [VALUE] {
    let (start, length) = buffer(array);
    // SAFETY: the buffer holds that many values.
    unsafe { std::slice::from_raw_parts(start, length) }
}

/// As `RArray::from_value`, which an inner loop would have to call.
#[inline(always)]
pub fn array(value: Value) -> Option<RArray> {
    // SAFETY: defined for every value.
    unsafe { RB_TYPE_P(unwrap(value), RUBY_T_ARRAY) }.then(|| as_array(unwrap(value)))
}

/// The elements, each read when its turn comes.
#[inline(always)]
pub fn entries(array: RArray) -> impl Iterator<Item = Value> + Clone {
    (0..array.len()).map(move |index| entry(array, index))
}

/// The element at `index`, or nil past the end.
#[inline(always)]
pub fn entry(array: RArray, index: usize) -> Value {
    // SAFETY: the slice ends with this expression.
    wrap(unsafe { slots(array) }.get(index).copied().unwrap_or(Qnil.into()))
}

/// Whether the Array has `length` slots that may be written as they are: what `rb_ary_modify`
/// and `rb_ary_resize` would test before doing nothing.
#[inline(always)]
fn is_writable(array: RArray, length: usize) -> bool {
    const TAKEN: VALUE =
        ruby_fl_type::RUBY_FL_FREEZE as VALUE | ruby_fl_type::RUBY_ELTS_SHARED as VALUE;
    // SAFETY: an Array starts with an `RBasic`, and the slice ends with this expression.
    unsafe {
        (*(unwrap(array) as *const RBasic)).flags & TAKEN == 0 && slots(array).len() == length
    }
}

/// Lets `reorder` rearrange an Array's elements. It must not call Ruby.
#[inline(always)]
pub fn permute(array: RArray, reorder: impl FnOnce(&mut [VALUE])) -> crate::Result<()> {
    let length = array.len();
    if !is_writable(array, length) {
        super::guarded(|jumps| jumps.own_slots(array, length))?;
    }
    // SAFETY: the buffer is the Array's own. Moving values within it needs no write barrier.
    reorder(unsafe { std::slice::from_raw_parts_mut(buffer(array).0, length) });
    Ok(())
}

/// The values of a short item, kept on the machine stack from one item to the next, so that only
/// those that change are looked up again.
pub struct Row<'a> {
    values: &'a mut [MaybeUninit<VALUE>; CHUNK],
    length: usize,
    /// The AND of all values so far: a Fixnum if they all were, and so need no write barrier.
    common: VALUE,
}

impl Row<'_> {
    pub const CAPACITY: usize = CHUNK;

    /// Lends out an empty row. Its values lie apart from it, or the compiler would zero them.
    #[inline(always)]
    pub fn with<T>(body: impl FnOnce(&mut Row) -> T) -> T {
        body(&mut Row {
            values: &mut [MaybeUninit::uninit(); CHUNK],
            length: 0,
            common: VALUE::MAX,
        })
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.length = 0;
    }

    /// Keeps the first `kept` values, and takes those up to `length` from `value_at`.
    #[inline(always)]
    pub fn update(&mut self, kept: usize, length: usize, mut value_at: impl FnMut(usize) -> Value) {
        let length = length.min(CHUNK);
        for index in kept.min(self.length)..length {
            let value = unwrap(value_at(index));
            self.common &= value;
            self.values[index].write(value);
        }
        self.length = length;
    }

    /// As [`Self::update`], with the elements of `source` at `positions`.
    #[inline(always)]
    pub fn gather(&mut self, kept: usize, source: RArray, positions: &[Word]) {
        // SAFETY: nothing here calls Ruby.
        let source = unsafe { slots(source) };
        self.update(kept, positions.len(), |index| {
            wrap(source.get(positions[index] as usize).copied().unwrap_or(Qnil.into()))
        });
    }

    /// The Array of the values, in `reused` if that is given and not frozen.
    #[inline(always)]
    pub fn to_array(&self, jumps: Jumps, reused: Option<RArray>) -> RArray {
        // SAFETY: `update` has written every value below `length`.
        let values =
            unsafe { std::slice::from_raw_parts(self.values.as_ptr().cast(), self.length) };
        let array = match reused {
            Some(array) if is_writable(array, values.len()) => array,
            Some(array) if !array.is_frozen() => jumps.own_slots(array, values.len()),
            _ => return jumps.new_array(values),
        };
        // SAFETY: the Array has that many slots of its own.
        unsafe { overwrite(array, 0, values, !FIXNUM_P(self.common)) };
        array
    }
}

/// Writes `values` into an Array. `on_heap` may be false only if none of them is a heap object.
///
/// # Safety
/// The Array must own its buffer, and have the slots.
#[inline(always)]
unsafe fn overwrite(array: RArray, start: usize, values: &[VALUE], on_heap: bool) {
    // SAFETY: the caller's contract. The write barrier neither allocates objects nor moves buffers.
    unsafe {
        let target = buffer(array).0.add(start);
        if !on_heap {
            return target.copy_from_nonoverlapping(values.as_ptr(), values.len());
        }
        for (index, &value) in values.iter().enumerate() {
            if target.add(index).replace(value) != value && !SPECIAL_CONST_P(value) {
                rb_sys::rb_gc_writebarrier(unwrap(array), value);
            }
        }
    }
}

impl Jumps<'_> {
    pub fn push(self, array: RArray, value: Value) {
        // SAFETY: guarded, and `array` is an Array.
        unsafe { rb_sys::rb_ary_push(unwrap(array), unwrap(value)) };
    }

    #[inline(always)]
    pub fn set(self, array: RArray, index: usize, value: Value) {
        if SPECIAL_CONST_P(unwrap(value)) && index < array.len() && is_writable(array, array.len())
        {
            // SAFETY: the Array has that slot of its own, and the value is no heap object.
            return unsafe { overwrite(array, index, &[unwrap(value)], false) };
        }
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
        if length <= CHUNK {
            return Row::with(
                #[inline(always)]
                |row| {
                    row.update(0, length, value_at);
                    row.to_array(self, reused)
                },
            );
        }
        let reused = reused.filter(|array| !array.is_frozen());
        // SAFETY: guarded.
        let array = reused
            .unwrap_or_else(|| as_array(unsafe { rb_sys::rb_ary_new_capa(length as c_long) }));
        self.own_slots(array, length);
        for index in 0..length {
            let value = unwrap(value_at(index));
            // SAFETY: no Ruby code has run since the Array was given `length` slots.
            unsafe { overwrite(array, index, &[value], true) };
        }
        array
    }

    /// Appends `value_at(0)`, `value_at(1)`, ..., under the rules of [`Self::collect`].
    #[inline(always)]
    pub fn extend(self, array: RArray, length: usize, mut value_at: impl FnMut(usize) -> Value) {
        let mut chunk = [MaybeUninit::<VALUE>::uninit(); 8 * CHUNK];
        for start in (0..length).step_by(chunk.len()) {
            let chunk = &mut chunk[..(length - start).min(8 * CHUNK)];
            for (slot, index) in chunk.iter_mut().zip(start..) {
                slot.write(unwrap(value_at(index)));
            }
            // SAFETY: guarded, and `chunk` holds that many values.
            unsafe { rb_sys::rb_ary_cat(unwrap(array), chunk.as_ptr().cast(), chunk.len() as _) };
        }
    }

    /// As `array[start, length]`, which copies a long stretch only once either is written to.
    #[inline(always)]
    pub fn slice(self, array: RArray, start: usize, length: usize) -> RArray {
        if length <= EMBEDDED {
            return self.collect(None, length, |offset| entry(array, start + offset));
        }
        let start = start.min(array.len());
        // SAFETY: guarded, and a start within the Array gives an Array.
        as_array(unsafe { rb_sys::rb_ary_subseq(unwrap(array), start as _, length as _) })
    }

    /// The Hash of up to [`Row::CAPACITY`] / 2 pairs, made as a literal is. This calls the keys'
    /// `hash` and `eql?`.
    pub fn zip(self, keys: RArray, values: RArray) -> Value {
        Row::with(|row| {
            // SAFETY: nothing calls Ruby before the row is filled.
            let pairs = unsafe { [slots(keys), slots(values)] };
            let length = pairs[0].len().min(pairs[1].len());
            row.update(0, 2 * length, |at| wrap(pairs[at % 2][at / 2]));
            // SAFETY: guarded, and `update` has written that many values.
            unsafe {
                let hash = rb_sys::rb_hash_new();
                rb_sys::rb_hash_bulk_insert(row.length as _, row.values.as_ptr().cast(), hash);
                wrap(hash)
            }
        })
    }

    #[inline(always)]
    fn new_array(self, values: &[VALUE]) -> RArray {
        let length = values.len();
        // SAFETY: guarded, and `values` is no Array's buffer. A new, empty Array this short has its
        // slots within it and its length in its flags, and is too young to need a write barrier.
        unsafe {
            if length > EMBEDDED {
                return as_array(rb_sys::rb_ary_new_from_values(length as _, values.as_ptr()));
            }
            let array = rb_sys::rb_ary_new_capa(length as c_long);
            let (target, _) = buffer(as_array(array));
            values.iter().enumerate().for_each(|(index, &value)| target.add(index).write(value));
            (*(array as *mut RBasic)).flags |= (length as VALUE) << RARRAY_EMBED_LEN_SHIFT as u32;
            as_array(array)
        }
    }

    /// Leaves the Array with `length` slots that it shares with no other.
    fn own_slots(self, array: RArray, length: usize) -> RArray {
        // SAFETY: guarded, and `array` is an Array. Resizing unshares it, whatever the length.
        as_array(unsafe { rb_sys::rb_ary_resize(unwrap(array), length as c_long) })
    }
}

#[inline(always)]
fn as_array(value: VALUE) -> RArray {
    // SAFETY: callers pass an Array, of which `RArray` is a transparent wrapper.
    unsafe { std::mem::transmute::<VALUE, RArray>(value) }
}
