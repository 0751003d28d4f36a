//! Every `unsafe` block of the binding: what magnus lacks, or does too slowly for an inner loop.

mod arrays;
mod calls;
mod collector;
mod exceptions;
mod guard;
pub mod heap;
mod integers;
mod interpreter;
mod messages;
mod names;
mod objects;
mod ractors;

pub use arrays::{
    Row, SHORT_RUN, array, can_refill, check_intact, entries, entry, length, permute, shares_buffer,
};
pub use calls::{Callback, call_with_block, check_interrupts, pass_block};
pub use calls::{QuickCallback, each_entry, enumerator, only_wraps_each, unless_recursive};
pub use collector::ruby_can_grow;
pub use exceptions::{convert, error, exception};
pub use guard::{Jumps, catching, guarded, rescuing, throw};
pub use integers::{fixnum, is_negative, pack, pack_into, rubys_slice, word_count};
pub use interpreter::{FROZEN_STOPS_NEXT, LACKS_PRODUCT, POWERS_GIVE_UP};
pub use interpreter::{declare_ractor_safe, refuse_another_ruby};
pub use messages::{Receiver, call_super};
pub(crate) use names::id;
pub use names::interned;
pub(crate) use objects::collected;
pub use objects::{
    INTERNAL_CLASS, adopt, check_frozen, class_name, downcast, is_exactly, is_same, keep_alive,
    of_type, range_parts, real_class, set_hidden, show_as,
};
pub use ractors::Ractor;

pub fn keywords_given() -> bool {
    // SAFETY: reads the flags of the current method frame.
    unsafe { rb_sys::rb_keyword_given_p() != 0 }
}

#[inline(always)]
fn wrap(value: rb_sys::VALUE) -> magnus::Value {
    // SAFETY: this module passes only values that Ruby has just handed to it.
    unsafe { magnus::rb_sys::FromRawValue::from_raw(value) }
}

#[inline(always)]
fn unwrap(value: impl magnus::value::ReprValue) -> rb_sys::VALUE {
    magnus::rb_sys::AsRawValue::as_raw(value.as_value())
}
