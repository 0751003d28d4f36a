//! What a Sequence does as an Enumerator: passes, sizes and copies.

use super::inspection;
use super::object::{Sequence, This, origin};
use crate::Result;
use crate::converters::arguments;
use crate::raw::{self, Callback, Receiver, id};
use magnus::value::{Id, IntoId, ReprValue};
use magnus::{Module, RArray, RClass, Ruby, Value, method};

/// The size of an Enumerator over a sequence's method is the sequence's own.
pub struct OwnSize;

impl Callback for OwnSize {
    fn call(_: &Ruby, sequence: Value, _: &[Value]) -> Result<Value> {
        sequence.send("size", ())
    }
}

pub fn enumerator_for(this: This, method: impl IntoId, arguments: &[Value]) -> Result<Value> {
    raw::enumerator::<OwnSize>(this.as_value(), method, arguments)
}

fn yield_items(ruby: &Ruby, this: This, in_place: bool) -> Result<()> {
    origin(ruby, this).and_then(|origin| origin.kind.yield_items(ruby, origin, in_place))
}

pub fn each(ruby: &Ruby, this: Value) -> Result<This> {
    let this = raw::downcast(this)?;
    if ruby.block_given() {
        yield_items(ruby, this, false)?;
    }
    Ok(this)
}

fn each_in_place(ruby: &Ruby, this: This) -> Result<This> {
    if !ruby.block_given() {
        let message =
            "each_in_place needs a block: it refills one item, so items cannot be collected";
        return Err(raw::error(ruby.exception_arg_error(), message));
    }
    yield_items(ruby, this, true).map(|()| this)
}

fn size(ruby: &Ruby, this: This) -> Result<Value> {
    origin(ruby, this).and_then(|origin| origin.kind.size(ruby, origin))
}

fn to_a(ruby: &Ruby, this: Value) -> Result<RArray> {
    origin(ruby, raw::downcast(this)?).and_then(|origin| origin.kind.list(ruby, origin, this))
}

/// Has Ruby's own method of this name run over `each`.
fn delegate(ruby: &Ruby, this: This, method: Id, arguments: &[Value]) -> Result<Value> {
    if !ruby.block_given() {
        return enumerator_for(this, method, arguments);
    }
    let plain = enumerator_for(this, id!("each"), &[])?;
    raw::pass_block(plain, method, arguments)
}

fn with_index(ruby: &Ruby, this: This, offset: &[Value]) -> Result<Value> {
    arguments::count(ruby, offset, 0..=1)?;
    delegate(ruby, this, id!("with_index"), offset)
}

fn each_with_index(ruby: &Ruby, this: This) -> Result<Value> {
    delegate(ruby, this, id!("each_with_index"), &[])
}

fn with_object(ruby: &Ruby, this: This, object: Value) -> Result<Value> {
    delegate(ruby, this, id!("with_object"), &[object])
}

fn initialize(ruby: &Ruby, _: Value, _: &[Value]) -> Result<()> {
    let message = "a Sequence comes from an enumerating method such as each_subset, not from new";
    Err(raw::error(ruby.exception_type_error(), message))
}

pub fn initialize_copy(ruby: &Ruby, this: This, other: Value) -> Result<This> {
    if raw::is_same(this, other) {
        return Ok(this);
    }
    raw::check_frozen(this)?;
    if !raw::is_same(raw::real_class(this.as_value()), raw::real_class(other)) {
        return Err(raw::error(
            ruby.exception_type_error(),
            "initialize_copy should take same class object",
        ));
    }
    Sequence::reset(this, origin(ruby, raw::downcast(other)?)?);
    Ok(this)
}

pub fn define(class: RClass) -> Result<()> {
    class.define_private_method("initialize", method!(initialize, -1))?;
    class.define_private_method("initialize_copy", method!(initialize_copy, 1))?;
    class.define_method("each", method!(each, 0))?;
    class.define_method("each_in_place", method!(each_in_place, 0))?;
    class.define_method("size", method!(size, 0))?;
    class.define_method("to_a", method!(to_a, 0))?;
    class.define_alias("entries", "to_a")?;
    class.define_method("with_index", method!(with_index, -1))?;
    class.define_method("each_with_index", method!(each_with_index, 0))?;
    class.define_method("with_object", method!(with_object, 1))?;
    class.define_alias("each_with_object", "with_object")?;
    class.define_method("inspect", method!(inspection::inspect, 0))
}
