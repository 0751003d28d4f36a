//! The wording of the errors that many methods share.

use crate::raw;
use combinum_core::{Detour, Error as Fault, Refusal};
use magnus::value::ReprValue;
use magnus::{Error, Ruby, Value};
use std::fmt::Display;

/// `name` was given a value of the wrong type.
pub fn wrong_type(name: &str, accepts: impl Display, value: Value) -> Error {
    wrong_type_with_hint(name, accepts, value, "")
}

/// As [`wrong_type`]. `hint` ends the message.
pub fn wrong_type_with_hint(name: &str, accepts: impl Display, value: Value, hint: &str) -> Error {
    let class = Ruby::get_with(value).exception_type_error();
    let message = format!("{name} must be {accepts}, not {}{hint}", describe(value));
    raw::error(class, message)
}

/// `name` was given a value of the right type that it does not accept.
pub fn wrong_value(ruby: &Ruby, name: &str, accepts: impl Display) -> Error {
    raw::error(ruby.exception_arg_error(), format!("{name} must be {accepts}"))
}

/// A value's class, or the value itself for nil, true and false. This runs no Ruby code.
pub fn describe(value: Value) -> String {
    match raw::class_name(value).as_str() {
        "NilClass" => "nil".into(),
        "TrueClass" | "FalseClass" => value.to_bool().to_string(),
        name => name.into(),
    }
}

pub fn from_core(ruby: &Ruby, fault: Fault) -> Error {
    let too_large = |message: String| raw::error(ruby.exception_range_error(), message);
    match fault {
        Fault::TooManyEntries(what) => too_large(format!("{what} would have over 2**27 entries")),
        Fault::TooManyBits => too_large("an Integer would have over 2**31 bits".into()),
        Fault::TooManySums(refusal) => too_large(too_many_sums(refusal)),
        Fault::Endless => {
            too_large("cannot count, list or jump with an endless Range or step".into())
        }
        Fault::Duplicates => raw::error(
            ruby.exception_arg_error(),
            "rank needs distinct elements here, and some are eql?",
        ),
        Fault::OutOfMemory => {
            raw::error(ruby.exception_no_mem_error(), "failed to allocate memory")
        }
        Fault::Interrupted | Fault::GaveUp | Fault::Declined | Fault::Paused => {
            raw::error(ruby.exception_runtime_error(), "interrupted")
        }
    }
}

/// It recommends only what would answer the same question.
fn too_many_sums(Refusal { weights, span_bits, decimals, walk }: Refusal) -> String {
    let mut message = format!(
        "the table of subset sums would have over 2**27 entries: {weights} weights whose sums \
         spread over about 2**{span_bits} values"
    );
    if let Some(decimals) = decimals {
        message += &format!(
            "; the weights' decimals are the cause, so round them with \
             by: ->(x) {{ x.round({decimals}) }}, or at the end of your own by: or block \
             (an exact total then needs a Range around it)"
        );
    }
    if let Some(walk) = walk {
        let order = if walk == Detour::LargestFirst { ", order: :largest_first" } else { "" };
        message += &format!(
            "; each_subset(sum:{order}).first gives as good a match, and searches for as long as it takes"
        );
    }
    message
}

/// Gives a core result a Ruby error.
pub trait OrRaise<T> {
    fn or_raise(self, ruby: &Ruby) -> crate::Result<T>;
}

impl<T> OrRaise<T> for combinum_core::Result<T> {
    #[inline]
    fn or_raise(self, ruby: &Ruby) -> crate::Result<T> {
        self.map_err(|fault| from_core(ruby, fault))
    }
}
