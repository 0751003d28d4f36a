//! `Combinum::Sequence`.
//!
//! It descends from Enumerator without its C struct, so every method of Enumerator that reads the
//! struct is defined again here.

mod call;
mod enumerator;
mod inspection;
mod jumps;
mod object;
mod origin;
mod plan;
mod searching;
mod shortcuts;
mod stepper;
mod stepping;

pub use call::Call;
pub use enumerator::{each, enumerator_for, initialize_copy};
pub use object::{CLASS, PRODUCT_CLASS, Sequence, This, origin};
pub use origin::{Kind, Length, Origin};
pub use plan::Plan;

use crate::drivers::pass;
use crate::native::Build;
use crate::{Result, raw};
use magnus::value::ReprValue;
use magnus::{Class, RArray, Ruby, Value};

/// All that an enumerating method does once its arguments are checked: with a block it yields the
/// family's items and returns the receiver, and without one it returns their Sequence.
#[inline]
pub fn enumerate(
    ruby: &Ruby,
    (receiver, name, arguments): (Value, &'static str, &[Value]),
    elements: RArray,
    build: impl Build,
) -> Result<Value> {
    if ruby.block_given() {
        return pass::yield_each(ruby, pass::start(ruby, elements, build)?).map(|_| receiver);
    }
    // An Array is shown as it was at the call, like its items.
    let shown =
        if raw::is_exactly(receiver, ruby.class_array()) { elements.as_value() } else { receiver };
    let call = Call::current(ruby, shown, name, arguments);
    Ok(Sequence::planned(ruby, Plan::new(ruby, elements, build)?, call))
}

pub fn define(ruby: &Ruby) -> Result<()> {
    let class = ruby.get_inner(&CLASS);
    class.define_alloc_func::<Sequence>();
    enumerator::define(class)?;
    stepping::define(class)?;
    jumps::define(class)?;
    shortcuts::define(class)?;
    searching::define(ruby, class)
}
