//! Ruby leaves a C function by a jump. A guard turns that into an `Err`, so that Rust can unwind.
//!
//! Magnus's own guard rescues an exception and raises it again. That runs hooks twice, adds a cause,
//! and crashes in a signal's handler while a `throw` unwinds. Ours leaves the jump pending, so no
//! Ruby code may run before the `Err` is back with Ruby, and only [`rescuing`] may drop one.

use super::{Receiver, id, unwrap, wrap};
use crate::Result;
use magnus::error::{ErrorType, Tag};
use magnus::rb_sys::{catch_unwind, resume_error};
use magnus::value::ReprValue;
use magnus::{Error, Exception, ExceptionClass, Module, RArray, Ruby, Value};
use rb_sys::macros::RB_TYPE_P;
use rb_sys::ruby_value_type::RUBY_T_IMEMO;
use rb_sys::{Qnil, VALUE};
use std::ffi::c_int;
use std::marker::PhantomData;
use std::panic::AssertUnwindSafe;

/// Proof of running under [`guarded`]. Its methods may jump out, as C functions of Ruby do, so
/// the frames between the two must own nothing that needs a drop.
#[derive(Clone, Copy)]
pub struct Jumps<'a>(pub(super) PhantomData<&'a *mut ()>);

type Function = unsafe extern "C" fn(VALUE) -> VALUE;

/// A closure as the function and the argument that Ruby's C API takes.
#[inline(always)]
fn for_c<F: FnMut()>(closure: &mut F) -> (Option<Function>, VALUE) {
    unsafe extern "C" fn call<F: FnMut()>(closure: VALUE) -> VALUE {
        // SAFETY: Ruby passes on the argument made below, while its closure is still in scope.
        unsafe { (*(closure as *mut F))() };
        Qnil.into()
    }
    (Some(call::<F>), std::ptr::from_mut(closure) as VALUE)
}

/// Runs `body` under one `rb_protect`. Being `Copy`, it has captured nothing that needs a drop.
#[inline]
pub fn guarded<T: Copy>(body: impl FnOnce(Jumps) -> T + Copy) -> Result<T> {
    let (mut result, mut tag) = (None, 0);
    let mut run = || result = Some(body(Jumps(PhantomData)));
    let (function, closure) = for_c(&mut run);
    // SAFETY: a jump leaves only frames that own nothing.
    unsafe { rb_sys::rb_protect(function, closure, &mut tag) };
    result.ok_or_else(|| pending(tag))
}

/// The error that goes on with the jump that `rb_protect` has just stopped.
#[cold]
fn pending(tag: c_int) -> Error {
    // SAFETY: `Tag` numbers the jumps as Ruby does.
    let tag = unsafe { std::mem::transmute::<c_int, Tag>(tag) };
    // SAFETY: it only reads a field of the running thread.
    let record = unsafe { rb_sys::rb_errinfo() };
    let ruby = Ruby::get_with(wrap(Qnil.into()));
    if !describes(record, tag) {
        return super::error(ruby.exception_local_jump_error(), LOST_JUMP);
    }
    let raised = matches!(tag, Tag::Raise).then(|| wrap(record));
    // Ruby aborts on a second NoMemoryError, unless the first was raised again on its way out.
    let no_memory = raised.filter(|it| it.is_kind_of(ruby.exception_no_mem_error()));
    match no_memory.and_then(Exception::from_value) {
        Some(exception) => exception.into(),
        // SAFETY: `Error` has an `ErrorType` for its one field, and no public way to be made from a jump.
        None => unsafe { std::mem::transmute::<ErrorType, Error>(ErrorType::Jump(tag)) },
    }
}

const LOST_JUMP: &str = "a break, throw or raise was lost on its way out of a combinum method, \
                         because a signal handler used rescue, catch or break just then";

/// Whether Ruby's record of where a jump goes is still that of such a jump. `rb_protect` lets signals
/// in while it pops frames, and a handler that stops a jump of its own overwrites the record.
fn describes(record: VALUE, tag: Tag) -> bool {
    match tag {
        Tag::Raise | Tag::Fatal => record != Qnil.into(),
        // SAFETY: defined for every value.
        _ => unsafe { RB_TYPE_P(record, RUBY_T_IMEMO) },
    }
}

/// Runs `body` for Ruby, and hands any error or panic on as a jump.
///
/// # Safety
/// The frames between this one and Ruby's must own nothing.
pub(super) unsafe fn or_jump<T>(body: impl FnOnce() -> Result<T>) -> T {
    match catch_unwind(AssertUnwindSafe(body)).and_then(|result| result) {
        Ok(value) => value,
        // SAFETY: the caller's contract, and `body` has returned.
        Err(error) => unsafe { resume_error(error) },
    }
}

/// What `body` gives, or its exception if that is of one of up to two classes.
pub fn rescuing<T: Copy>(
    classes: &[ExceptionClass],
    body: impl FnOnce() -> Result<T> + Copy,
) -> Result<std::result::Result<T, Exception>> {
    unsafe extern "C" fn give_exception(_: VALUE, exception: VALUE) -> VALUE {
        exception
    }
    let [first, second] = [0, 1].map(|at| classes.get(at).map_or(0, |&class| unwrap(class)));
    // SAFETY: guarded, the closure owns nothing, and a zero ends the list of classes.
    let (result, rescued) = guarded(|_| unsafe {
        let mut result = None;
        let mut run = || result = Some(or_jump(body));
        let (function, closure) = for_c(&mut run);
        let (rescue, nil) = (Some(give_exception as _), Qnil.into());
        let rescued = rb_sys::rb_rescue2(function, closure, rescue, nil, first, second, 0 as VALUE);
        (result, wrap(rescued))
    })?;
    Ok(result.ok_or_else(|| Exception::from_value(rescued).expect("only exceptions are rescued")))
}

/// Runs `body`, which [`throw`] may end early.
pub fn catching(tag: RArray, body: impl FnOnce() -> Result<()> + Copy) -> Result<()> {
    unsafe extern "C" fn block(
        _: VALUE,
        call: VALUE,
        _: c_int,
        _: *const VALUE,
        _: VALUE,
    ) -> VALUE {
        // SAFETY: Ruby passes on the pointer made below, and calls this before `catching` returns.
        unsafe { (*(call as *mut &mut dyn FnMut()))() };
        Qnil.into()
    }
    // SAFETY: guarded, and the closure owns nothing.
    guarded(|_| unsafe {
        let mut run: &mut dyn FnMut() = &mut || or_jump(body);
        rb_sys::rb_catch_obj(unwrap(tag), Some(block), &raw mut run as VALUE);
    })
}

/// It does nothing on another Fiber or Thread than that of its [`catching`].
pub fn throw(tag: RArray) -> Result<()> {
    let ruby = Ruby::get_with(tag);
    let uncaught = super::convert(ruby.class_object().const_get("UncaughtThrowError")?)?;
    let kernel = ruby.module_kernel();
    rescuing(&[uncaught], || kernel.send::<Value>(id!("throw"), (tag,))).map(drop)
}
