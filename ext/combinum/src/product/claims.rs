//! What a source says of its own size. That proves nothing: a pipe's File says 0, and so does a
//! collection that loads on its first `each`.

use crate::Result;
use crate::raw::{self, Callback, Receiver, id};
use crate::sequence;
use magnus::value::ReprValue;
use magnus::{Exception, ExceptionClass, Float, RArray, RModule, Ruby, Value};

/// For a Range or a Sequence, [`is_empty`](super::trust::is_empty) has told without a count.
pub fn says_it_is_empty(ruby: &Ruby, source: Value) -> Result<bool> {
    let classes = [ruby.class_range(), ruby.get_inner(&sequence::CLASS)];
    if classes.into_iter().any(|class| raw::is_exactly(source, class)) {
        return Ok(false);
    }
    Ok(raw::fixnum(claimed_size(ruby, source)?) == Some(0))
}

pub fn says_it_is_endless(ruby: &Ruby, source: Value) -> Result<bool> {
    let size = Float::from_value(claimed_size(ruby, source)?);
    Ok(size.is_some_and(|size| size.to_f64() == f64::INFINITY))
}

/// Nil if it has no `size`, or that fails.
///
/// Another thread's exception must not pass for such a failure, so it waits until `size` is over.
/// A `Timeout::Error` can't wait: before Ruby 3.3, that would put off every plain `Timeout.timeout`.
fn claimed_size(ruby: &Ruby, source: Value) -> Result<Value> {
    let timings = ruby.hash_new();
    let set_timing = |class: ExceptionClass, timing: &str| {
        raw::guarded(|jumps| {
            jumps.store(timings, class.as_value(), ruby.sym_new(timing).as_value())
        })
    };
    for class in failures(ruby) {
        set_timing(class, "never")?;
    }
    if let Some(class) = timeout_error(ruby)? {
        set_timing(class, "immediate")?;
    }
    let (thread, data) = (ruby.class_thread().as_value(), ruby.ary_new_from_values(&[source]));
    raw::call_with_block::<AskSize>(thread, id!("handle_interrupt"), &[timings.as_value()], data)
}

fn failures(ruby: &Ruby) -> [ExceptionClass; 2] {
    [ruby.exception_standard_error(), ruby.exception_not_imp_error()]
}

/// `Timeout::Error`, if that library is loaded.
fn timeout_error(ruby: &Ruby) -> Result<Option<ExceptionClass>> {
    let timeout = ruby.class_object().loaded_constant(id!("Timeout"))?;
    let Some(timeout) = timeout.and_then(RModule::from_value) else { return Ok(None) };
    Ok(timeout.loaded_constant(id!("Error"))?.and_then(ExceptionClass::from_value))
}

/// Its data is an Array of the source.
struct AskSize;

impl Callback for AskSize {
    fn call(ruby: &Ruby, data: Value, _: &[Value]) -> Result<Value> {
        let source = raw::entry(RArray::from_value(data).expect("the data is an Array"), 0);
        let answer = ask_size(ruby, source)?;
        // A `size` that times out by itself does so again, but a deadline comes once.
        if let Some(timeout) = timeout_in(ruby, answer)? {
            if timeout_in(ruby, ask_size(ruby, source)?)?.is_none() {
                return Err(timeout.into());
            }
        }
        Ok(answer.ok().flatten().unwrap_or(ruby.qnil().as_value()))
    }
}

/// The size if there is one, or how asking for it failed.
type Answer = std::result::Result<Option<Value>, Exception>;

fn ask_size(ruby: &Ruby, source: Value) -> Result<Answer> {
    raw::rescuing(&failures(ruby), || source.ask(id!("size")))
}

fn timeout_in(ruby: &Ruby, answer: Answer) -> Result<Option<Exception>> {
    let Err(failure) = answer else { return Ok(None) };
    let is_timeout = timeout_error(ruby)?.is_some_and(|class| failure.is_kind_of(class));
    Ok(is_timeout.then_some(failure))
}
