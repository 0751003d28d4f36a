//! Calls into Ruby that may jump, and Ruby's calls back into Rust.

use super::guard::{Jumps, guarded, or_jump};
use super::objects::{is_same, lookup_class};
use super::{id, unwrap, wrap};
use crate::Result;
use magnus::rb_sys::{AsRawId, resume_error};
use magnus::value::{Id, IntoId, ReprValue, StaticSymbol};
use magnus::{RArray, RHash, Ruby, Value};
use rb_sys::{Qnil, Qundef, VALUE};
use std::cmp::Ordering;
use std::ffi::c_int;
use std::marker::PhantomData;

impl Jumps<'_> {
    #[inline(always)]
    pub fn yield_value(self, value: Value) -> Value {
        // SAFETY: guarded. Without a block Ruby raises LocalJumpError.
        wrap(unsafe { rb_sys::rb_yield(unwrap(value)) })
    }

    /// `block` is a Proc.
    #[inline(always)]
    pub fn call_proc(self, block: Value, arguments: &[Value]) -> Value {
        let (argc, argv) = (arguments.len() as c_int, arguments.as_ptr().cast());
        // SAFETY: guarded, and `argv` holds `argc` values. Callers took `block` as a `Proc`.
        wrap(unsafe { rb_sys::rb_proc_call_with_block(unwrap(block), argc, argv, Qnil.into()) })
    }

    pub fn call(self, receiver: Value, method: impl IntoId, arguments: &[Value]) -> Value {
        let method = method.into_id_with(&Ruby::get_with(receiver)).as_raw();
        let (argc, argv) = (arguments.len() as c_int, arguments.as_ptr().cast());
        // SAFETY: guarded, and `argv` holds `argc` values.
        wrap(unsafe { rb_sys::rb_funcallv(unwrap(receiver), method, argc, argv) })
    }

    /// Runs signal handlers and other threads, and raises what is pending for this one.
    pub fn check_interrupts(self) {
        // SAFETY: guarded.
        unsafe { rb_sys::rb_thread_check_ints() }
    }

    /// `a <=> b`, read as `sort` reads it. `None` for nil.
    pub fn compare(self, a: Value, b: Value) -> Option<Ordering> {
        let order = Some(self.call(a, id!("<=>"), &[b])).filter(|order| !order.is_nil())?;
        // SAFETY: guarded.
        Some(unsafe { rb_sys::rb_cmpint(unwrap(order), unwrap(a), unwrap(b)) }.cmp(&0))
    }

    pub fn new_hash(self, by_identity: bool) -> RHash {
        let hash = Ruby::get_with(wrap(Qnil.into())).hash_new();
        if by_identity {
            self.call(hash.as_value(), id!("compare_by_identity"), &[]);
        }
        hash
    }

    /// This calls the key's `hash` and `eql?`.
    pub fn lookup(self, hash: RHash, key: impl ReprValue) -> Option<Value> {
        // SAFETY: guarded, and `hash` is a Hash.
        let value = unsafe { rb_sys::rb_hash_lookup2(unwrap(hash), unwrap(key), Qundef.into()) };
        (value != Qundef.into()).then(|| wrap(value))
    }

    /// A plain Hash with the same pairs. This calls them too.
    pub fn plain_copy(self, hash: RHash, by_identity: bool) -> RHash {
        let copy = self.new_hash(by_identity);
        // SAFETY: guarded, and both are Hashes.
        unsafe { rb_sys::rb_hash_update_by(unwrap(copy), unwrap(hash), None) };
        copy
    }

    /// So does this.
    pub fn store(self, hash: RHash, key: Value, value: Value) {
        // SAFETY: guarded, and `hash` is a Hash.
        unsafe { rb_sys::rb_hash_aset(unwrap(hash), unwrap(key), unwrap(value)) };
    }
}

/// [`Jumps::check_interrupts`] for a frame that does own memory.
///
/// A signal handler could capture a continuation here and resume it after that memory is freed.
/// A ticket on Ruby's heap, which no continuation restores, tells the second return from the first.
pub fn check_interrupts() -> Result<()> {
    // SAFETY: guarded.
    let ticket = guarded(|_| wrap(unsafe { rb_sys::rb_ary_new() }))?;
    let result = guarded(|jumps| jumps.check_interrupts());
    if ticket.is_frozen() {
        let class = Ruby::get_with(ticket).exception_runtime_error();
        // SAFETY: jumps over the restored frames, whose destructors have run once already.
        unsafe { resume_error(super::error(class, "a native computation was reentered")) }
    }
    ticket.freeze();
    result
}

/// Code for Ruby to call. It has no state but `data`, an object that the collector owns, so it
/// stays sound when Ruby code keeps a block and calls it after our frames are gone.
pub trait Callback {
    fn call(ruby: &Ruby, data: Value, arguments: &[Value]) -> Result<Value>;
}

/// Runs a callback for one of the C functions below.
fn answer<C: Callback>(data: VALUE, arguments: &[Value]) -> VALUE {
    let data = wrap(data);
    // SAFETY: this frame and its caller own nothing.
    unwrap(unsafe { or_jump(|| C::call(&Ruby::get_with(data), data, arguments)) })
}

/// Calls `receiver.method(*arguments)` with `C` as its block.
pub fn call_with_block<C: Callback>(
    receiver: Value,
    method: Id,
    arguments: &[Value],
    data: RArray,
) -> Result<Value> {
    unsafe extern "C" fn block<C: Callback>(
        _: VALUE,
        data: VALUE,
        argc: c_int,
        argv: *const VALUE,
        _: VALUE,
    ) -> VALUE {
        if argc <= 0 {
            // `argv` may be null.
            return answer::<C>(data, &[]);
        }
        // SAFETY: Ruby passes `argc` values, and `Value` is a transparent `VALUE`.
        answer::<C>(data, unsafe { std::slice::from_raw_parts(argv.cast(), argc as usize) })
    }
    block_call(receiver, method, arguments, block::<C>, data)
}

/// A block for an inner loop. Ruby calls it from frames that own nothing, so it may jump out without
/// a guard of its own. It must not panic.
pub trait QuickCallback {
    fn call(jumps: Jumps, data: RArray, entry: Value);
}

/// Whether this `each_entry` is Enumerable's, unchanged: `each` with the values of a yield packed.
/// Being built in is not enough, since Ruby 4.0 builds in Pathname's.
pub fn only_wraps_each(ruby: &Ruby, source: Value) -> Result<bool> {
    let name = id!("each_entry").as_raw();
    let Some(class) = lookup_class(source) else { return Ok(false) };
    // SAFETY: guarded, and `class` is a class.
    guarded(|jumps| unsafe {
        if rb_sys::rb_method_basic_definition_p(class, name) == 0 {
            return false;
        }
        let method = wrap(rb_sys::rb_obj_method(unwrap(source), rb_sys::rb_id2sym(name)));
        is_same(jumps.call(method, id!("owner"), &[]), ruby.module_enumerable())
    })
}

/// Calls `source.each_entry` with `C` as its block. Where that [`only_wraps_each`], `by_each` does
/// the same with one block less.
pub fn each_entry<C: QuickCallback>(source: Value, by_each: bool, data: RArray) -> Result<()> {
    unsafe extern "C" fn block<C: QuickCallback, const PACK: bool>(
        first: VALUE,
        data: VALUE,
        argc: c_int,
        argv: *const VALUE,
        _: VALUE,
    ) -> VALUE {
        // SAFETY: Ruby passes `argc` values, and this frame owns nothing.
        let entry = if PACK { unsafe { rb_sys::rb_enum_values_pack(argc, argv) } } else { first };
        if let Some(data) = RArray::from_value(wrap(data)) {
            C::call(Jumps(PhantomData), data, wrap(entry));
        }
        Qnil.into()
    }
    if by_each {
        block_call(source, id!("each"), &[], block::<C, true>, data).map(drop)
    } else {
        block_call(source, id!("each_entry"), &[], block::<C, false>, data).map(drop)
    }
}

type Block = unsafe extern "C" fn(VALUE, VALUE, c_int, *const VALUE, VALUE) -> VALUE;

fn block_call(
    receiver: Value,
    method: Id,
    arguments: &[Value],
    block: Block,
    data: RArray,
) -> Result<Value> {
    let (receiver, method) = (unwrap(receiver), method.as_raw());
    let (argc, argv) = (arguments.len() as c_int, arguments.as_ptr().cast());
    // SAFETY: guarded, and `argv` holds `argc` values. The block object marks and pins `data` for as
    // long as it lives.
    guarded(|_| unsafe {
        wrap(rb_sys::rb_block_call(receiver, method, argc, argv, Some(block), unwrap(data)))
    })
}

/// Calls `receiver.method(*arguments)` with the current method's block.
pub fn pass_block(receiver: Value, method: Id, arguments: &[Value]) -> Result<Value> {
    let method = method.as_raw();
    let (argc, argv) = (arguments.len() as c_int, arguments.as_ptr().cast());
    guarded(|_| {
        // SAFETY: guarded, and `argv` holds `argc` values.
        wrap(unsafe { rb_sys::rb_funcall_passing_block(unwrap(receiver), method, argc, argv) })
    })
}

/// An Enumerator of `receiver.method(*arguments)`. `Size` gets the receiver and the first argument.
pub fn enumerator<Size: Callback>(
    receiver: Value,
    method: impl IntoId,
    arguments: &[Value],
) -> Result<Value> {
    unsafe extern "C" fn size<Size: Callback>(
        receiver: VALUE,
        arguments: VALUE,
        _: VALUE,
    ) -> VALUE {
        // Ruby passes `false` for no arguments.
        let first = RArray::from_value(wrap(arguments)).map(|list| super::entry(list, 0));
        answer::<Size>(receiver, first.as_slice())
    }
    let method = StaticSymbol::from(method.into_id_with(&Ruby::get_with(receiver)));
    let (receiver, method) = (unwrap(receiver), unwrap(method));
    let (argc, argv) = (arguments.len() as c_int, arguments.as_ptr().cast());
    // SAFETY: guarded, and `argv` holds `argc` values.
    guarded(|_| unsafe {
        wrap(rb_sys::rb_enumeratorize_with_size_kw(
            receiver,
            method,
            argc,
            argv,
            Some(size::<Size>),
            0,
        ))
    })
}

/// Calls `C` on `object`, or returns nil if the current method is already doing so.
pub fn unless_recursive<C: Callback>(object: Value) -> Result<Value> {
    unsafe extern "C" fn visit<C: Callback>(object: VALUE, _: VALUE, recursive: c_int) -> VALUE {
        if recursive == 0 { answer::<C>(object, &[]) } else { Qnil.into() }
    }
    guarded(|_| {
        // SAFETY: guarded.
        wrap(unsafe { rb_sys::rb_exec_recursive(Some(visit::<C>), unwrap(object), Qnil.into()) })
    })
}
