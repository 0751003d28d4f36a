//! The methods for Ruby's own classes, one topic to a file.
//!
//! They are defined in private modules, and `lib/` copies them to the classes or to refinements.

mod arrangements;
mod bit_ranges;
mod bits;
mod grid;
mod partitions;
mod splits;
mod submasks;
mod subsets;
mod sums;

use crate::{Result, raw};
use magnus::{Integer, Module, RModule, Ruby, Value, method};

/// Where each topic puts its methods.
struct Homes {
    combinum: RModule,
    enumerable: RModule,
    array: RModule,
    /// For Array, under the refinements alone.
    refined_array: RModule,
    integer: RModule,
    integer_class: RModule,
    /// Integer's walks as functions, for the loops in Ruby that stand in for them under a JIT.
    walks: RModule,
}

/// Calls a method of Integer as a function, whose first argument is the receiver.
fn as_function(
    ruby: &Ruby,
    given: &[Value],
    method: fn(&Ruby, Integer, &[Value]) -> Result<Value>,
) -> Result<Value> {
    crate::converters::arguments::count(ruby, given, 1..=2)?;
    method(ruby, raw::convert(given[0])?, &given[1..])
}

pub fn define(ruby: &Ruby, combinum: RModule, native: RModule) -> Result<()> {
    let homes = Homes {
        combinum,
        enumerable: native.define_module("EnumerableMethods")?,
        array: native.define_module("ArrayMethods")?,
        refined_array: native.define_module("RefinedArrayMethods")?,
        integer: native.define_module("IntegerMethods")?,
        integer_class: native.define_module("IntegerClassMethods")?,
        walks: native.define_module("Walks")?,
    };
    let enumerator_class = native.define_module("EnumeratorClassMethods")?;
    enumerator_class.define_method("product", method!(crate::product::product, -1))?;
    bit_ranges::define(ruby, &homes)?;
    arrangements::define(&homes)?;
    bits::define(&homes)?;
    grid::define(&homes)?;
    partitions::define(&homes)?;
    splits::define(&homes)?;
    submasks::define(&homes)?;
    subsets::define(&homes)?;
    sums::define(&homes)
}
