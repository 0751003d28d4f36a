//! The one place where exceptions are made.
//!
//! Magnus makes the exception of an `Error::new` only as it raises it, and aborts the process if the
//! thread is killed in there. So ours are made at once. That runs Ruby code, so no caller may own memory.

use super::{guarded, id, unwrap, wrap};
use crate::Result;
use magnus::error::ErrorType;
use magnus::value::ReprValue;
use magnus::{Error, Exception, ExceptionClass, RString, Ruby, TryConvert, Value};

/// As `class.new(message)`, but sure to give an object of that class.
#[cold]
pub fn exception(class: ExceptionClass, message: RString) -> Result<Exception> {
    let made = guarded(|jumps| {
        // SAFETY: guarded, and `class` is a class.
        let made = wrap(unsafe { rb_sys::rb_obj_alloc(unwrap(class)) });
        jumps.call(made, id!("initialize"), &[message.as_value()]);
        made
    })?;
    Ok(Exception::from_value(made).expect("it is of a class of exceptions"))
}

/// The error that raises a new exception, or else whatever has interrupted its making.
#[cold]
pub fn error(class: ExceptionClass, message: impl AsRef<str>) -> Error {
    let text = message.as_ref();
    let copy = guarded(|_| Ruby::get_with(class).str_new(text));
    drop(message);
    match copy.and_then(|copy| exception(class, copy)) {
        Ok(exception) => exception.into(),
        Err(interruption) => interruption,
    }
}

/// As `T::try_convert`, whose failure may be an `Error::new`.
#[inline(always)]
#[expect(clippy::disallowed_methods)]
pub fn convert<T: TryConvert>(value: Value) -> Result<T> {
    T::try_convert(value).map_err(with_exception)
}

#[cold]
fn with_exception(failure: Error) -> Error {
    let ErrorType::Error(class, message) = failure.error_type() else { return failure };
    let (class, message) = (*class, message.clone());
    drop(failure);
    error(class, message)
}
