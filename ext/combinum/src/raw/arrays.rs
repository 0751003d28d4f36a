//! Reading and building Arrays without a call per element.
//!
//! An Array's buffer can move whenever Ruby allocates or runs code. So a pointer into one is used
//! only between two such points, and values wait on the machine stack, which the collector scans.
//!
//! Ruby code can also move an Array that it has to another Ractor, even a frozen one. What stays
//! behind is of another class, and from Ruby 4.0 on of another type. Here it reads as empty.

use super::{Jumps, guarded, is_exactly, unwrap, wrap};
use combinum_core::Word;
use magnus::value::ReprValue;
use magnus::{RArray, Ruby, Value};
use rb_sys::macros::{FIXNUM_P, RARRAY_CONST_PTR, RARRAY_LEN, RB_TYPE_P, SPECIAL_CONST_P};
use rb_sys::ruby_rarray_consts::RARRAY_EMBED_LEN_SHIFT;
use rb_sys::ruby_value_type::{RUBY_T_ARRAY, RUBY_T_MASK};
use rb_sys::{Qnil, RBasic, VALUE, ruby_fl_type};
use std::ffi::c_long;
use std::mem::MaybeUninit;

const CHUNK: usize = 64;

/// A run of up to so many elements costs less to copy than a list to slice it from.
pub const SHORT_RUN: usize = 16;

/// Every Ruby keeps an Array of up to so many elements within its object.
const EMBEDDED: usize = 3;

#[inline(always)]
fn flags(array: RArray) -> VALUE {
    // SAFETY: every object on the heap starts with an `RBasic`.
    unsafe { (*(unwrap(array) as *const RBasic)).flags }
}

/// As `RArray::len`, which panics on one that was moved. Were this and [`slots`] always inlined,
/// their callers would be left with calls to rb-sys.
#[inline]
pub fn length(array: RArray) -> usize {
    if flags(array) & RUBY_T_MASK as VALUE != RUBY_T_ARRAY as VALUE {
        return 0;
    }
    // SAFETY: it is an Array. Saying so spares rb-sys's own checks of the type.
    unsafe {
        std::hint::assert_unchecked(RB_TYPE_P(unwrap(array), RUBY_T_ARRAY));
        RARRAY_LEN(unwrap(array)) as usize
    }
}

/// Where the Array's elements lie.
///
/// # Safety
/// It must not have been moved, as a [`length`] above 0 shows.
#[inline]
unsafe fn slots(array: RArray) -> *mut VALUE {
    // SAFETY: the caller's contract.
    unsafe {
        std::hint::assert_unchecked(RB_TYPE_P(unwrap(array), RUBY_T_ARRAY));
        RARRAY_CONST_PTR(unwrap(array)).cast_mut()
    }
}

/// # Safety
/// The slice must be dropped before Ruby allocates or runs code.
#[inline(always)]
unsafe fn values<'a>(array: RArray) -> &'a [VALUE] {
    match length(array) {
        0 => &[],
        // SAFETY: the Array has that many slots.
        length => unsafe { std::slice::from_raw_parts(slots(array), length) },
    }
}

#[inline(always)]
fn get(array: RArray, index: usize) -> Option<Value> {
    // SAFETY: the Array has that slot.
    (index < length(array)).then(|| wrap(unsafe { *slots(array).add(index) }))
}

/// Whether the Array has not been moved.
#[inline(always)]
fn is_intact(array: RArray) -> bool {
    let class = Ruby::get_with(array).class_array();
    is_exactly(array.as_value(), class) || array.is_kind_of(class)
}

/// [`Jumps::check_intact`] outside a guard.
#[inline]
pub fn check_intact(array: RArray) -> crate::Result<()> {
    if is_intact(array) { Ok(()) } else { guarded(|jumps| jumps.refuse_moved()) }
}

/// Whether a block has left an item fit to be filled again.
#[inline(always)]
pub fn can_refill(array: &RArray) -> bool {
    !array.is_frozen() && is_intact(*array)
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
    (0..length(array)).map(move |index| entry(array, index))
}

/// The element at `index`, or nil past the end.
#[inline(always)]
pub fn entry(array: RArray, index: usize) -> Value {
    get(array, index).unwrap_or(wrap(Qnil.into()))
}

/// Whether the Array has `length` slots that may be written as they are: what `rb_ary_modify`
/// and `rb_ary_resize` would test before doing nothing.
#[inline(always)]
fn is_writable(array: RArray, length: usize) -> bool {
    const TAKEN: VALUE =
        ruby_fl_type::RUBY_FL_FREEZE as VALUE | ruby_fl_type::RUBY_ELTS_SHARED as VALUE;
    flags(array) & TAKEN == 0 && self::length(array) == length && (length > 0 || is_intact(array))
}

/// Whether the Array's buffer belongs to another object, as that of a slice does.
pub fn shares_buffer(array: RArray) -> bool {
    flags(array) & ruby_fl_type::RUBY_ELTS_SHARED as VALUE != 0
}

/// Lets `reorder` rearrange the elements of an Array that has some. It must not call Ruby.
#[inline(always)]
pub fn permute(array: RArray, reorder: impl FnOnce(&mut [VALUE])) -> crate::Result<()> {
    let length = length(array);
    if !is_writable(array, length) {
        guarded(|jumps| jumps.own_slots(array, length))?;
    }
    // SAFETY: the buffer is the Array's own. Moving values within it needs no write barrier.
    reorder(unsafe { std::slice::from_raw_parts_mut(slots(array), length) });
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
    pub fn gather(&mut self, jumps: Jumps, kept: usize, source: RArray, positions: &[Word]) {
        // SAFETY: nothing here calls Ruby and comes back.
        let source = unsafe { values(source) };
        self.update(kept, positions.len(), |index| {
            wrap(*source.get(positions[index] as usize).unwrap_or_else(|| jumps.refuse_moved()))
        });
    }

    /// The Array of the values, in `reused` if that is given and [`can_refill`].
    #[inline(always)]
    pub fn to_array(&self, jumps: Jumps, reused: Option<RArray>) -> RArray {
        // SAFETY: `update` has written every value below `length`.
        let values =
            unsafe { std::slice::from_raw_parts(self.values.as_ptr().cast(), self.length) };
        let array = match reused {
            Some(array) if is_writable(array, values.len()) => array,
            Some(array) if can_refill(&array) => jumps.own_slots(array, values.len()),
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
        let target = slots(array).add(start);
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
    /// An element of a frozen Array, which has that index unless it was moved.
    #[inline(always)]
    pub fn element(self, array: RArray, index: usize) -> Value {
        get(array, index).unwrap_or_else(|| self.refuse_moved())
    }

    /// Raises if the Array was moved.
    #[inline(always)]
    pub fn check_intact(self, array: RArray) {
        if !is_intact(array) {
            self.refuse_moved();
        }
    }

    #[cold]
    pub fn refuse_moved(self) -> ! {
        // SAFETY: guarded, and the format takes no argument.
        unsafe {
            let class = rb_sys::rb_path2class(c"Ractor::MovedError".as_ptr());
            rb_sys::rb_raise(class, c"the Array was moved to another Ractor".as_ptr())
        }
    }

    pub fn push(self, array: RArray, value: Value) {
        // SAFETY: guarded, and `array` is an Array.
        unsafe { rb_sys::rb_ary_push(unwrap(array), unwrap(value)) };
    }

    #[inline(always)]
    pub fn set(self, array: RArray, index: usize, value: Value) {
        let length = length(array);
        if SPECIAL_CONST_P(unwrap(value)) && index < length && is_writable(array, length) {
            // SAFETY: the Array has that slot of its own, and the value is no heap object.
            return unsafe { overwrite(array, index, &[unwrap(value)], false) };
        }
        // SAFETY: guarded, and `array` is an Array, which grows as needed.
        unsafe { rb_sys::rb_ary_store(unwrap(array), index as c_long, unwrap(value)) };
    }

    /// The Array of `value_at(0)`, `value_at(1)`, ..., in `reused` as for [`Row::to_array`].
    /// `value_at` may allocate, but must not run Ruby code.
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
        let reused = reused.filter(can_refill);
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

    /// A copy with a buffer of its own. Magnus's `dup` is a slice.
    pub fn copy(self, array: RArray) -> RArray {
        self.check_intact(array);
        // SAFETY: guarded, and `array` is an Array.
        as_array(unsafe { rb_sys::rb_ary_dup(unwrap(array)) })
    }

    /// As `array[start, length]`. A run of over [`SHORT_RUN`] shares the buffer until either is
    /// written to. Ruby counts a buffer's users without a lock, so no other Ractor may slice it.
    #[inline(always)]
    pub fn slice(self, array: RArray, start: usize, length: usize) -> RArray {
        // SAFETY: the slice is copied or dropped before Ruby allocates.
        let run = unsafe { values(array) }.get(start..start + length);
        let run = run.unwrap_or_else(|| self.refuse_moved());
        if length > SHORT_RUN {
            // SAFETY: guarded, and a start within the Array gives an Array.
            return as_array(unsafe {
                rb_sys::rb_ary_subseq(unwrap(array), start as _, length as _)
            });
        }
        let mut copy = [Qnil.into(); SHORT_RUN];
        copy[..length].copy_from_slice(run);
        self.new_array(&copy[..length])
    }

    /// The Hash of up to [`Row::CAPACITY`] / 2 pairs, made as a literal is. This calls the keys'
    /// `hash` and `eql?`.
    pub fn zip(self, keys: RArray, values: RArray) -> Value {
        Row::with(|row| {
            // SAFETY: nothing calls Ruby before the row is filled.
            let pairs = unsafe { [self::values(keys), self::values(values)] };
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
            let target = slots(as_array(array));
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
