//! `Combinum::Product`, which behaves as Ruby's `Enumerator::Product` does.

use super::{Origin, Sequence, This, enumerator};
use crate::errors::from_core;
use crate::{Result, arguments, elements, raw};
use combinum_core::{Error as Fault, MAX_BITS};
use magnus::value::{Lazy, ReprValue};
use magnus::{Float, Integer, Module, Object, RArray, RClass, RModule, Ruby, Value, method};

pub static CLASS: Lazy<RClass> = Lazy::new(|ruby| {
    let class =
        |combinum: RModule| combinum.define_class("Product", ruby.get_inner(&raw::SEQUENCE_CLASS));
    ruby.define_module("Combinum").and_then(class).expect("Combinum::Product is ours to define")
});

fn sources(ruby: &Ruby, given: &[Value]) -> Result<Origin> {
    let (sources, []) = arguments::parse(ruby, given, 0..=usize::MAX, [])?;
    Ok(Origin::Product(elements::frozen(ruby.ary_new_from_values(sources))))
}

/// `Combinum.product`, and the native `Enumerator.product`.
pub fn product(ruby: &Ruby, _: Value, given: &[Value]) -> Result<Option<This>> {
    let origin = sources(ruby, given)?;
    if ruby.block_given() {
        return enumerator::yield_items(ruby, origin, false).map(|()| None);
    }
    Ok(Some(Sequence::wrap(ruby, origin, &CLASS)))
}

fn initialize(ruby: &Ruby, this: This, given: &[Value]) -> Result<This> {
    let origin = sources(ruby, given)?;
    raw::check_frozen(this)?;
    this.origin.set(Some(origin));
    this.stepper.reset();
    Ok(this)
}

fn each(ruby: &Ruby, this: This) -> Result<Value> {
    if ruby.block_given() {
        Ok(enumerator::each(ruby, this)?.as_value())
    } else {
        enumerator::enumerator_for(this, "each", &[])
    }
}

/// 0 if any source's size is. Otherwise the first that is no Integer decides.
pub fn size(ruby: &Ruby, sources: RArray) -> Result<Value> {
    let (sizes, nil) = (ruby.ary_new(), ruby.qnil().as_value());
    for index in 0..sources.len() {
        let size = raw::entry(sources, index).check_funcall("size", ()).transpose()?.unwrap_or(nil);
        if raw::fixnum(size) == Some(0) {
            return Ok(size);
        }
        sizes.push(size)?;
    }
    let mut bits = 0;
    for size in (0..sizes.len()).map(|index| raw::entry(sizes, index)) {
        let Some(size) = Integer::from_value(size) else {
            let infinite =
                Float::from_value(size).is_some_and(|size| size.to_f64() == f64::INFINITY);
            return Ok(if infinite { size } else { nil });
        };
        bits += size.funcall::<_, _, u64>("bit_length", ())?.saturating_sub(1);
    }
    if bits >= MAX_BITS {
        return Err(from_core(ruby, Fault::TooManyBits));
    }
    let mut factors =
        (0..sizes.len()).filter_map(|index| Integer::from_value(raw::entry(sizes, index)));
    let total = factors.try_fold(ruby.integer_from_i64(1), |total, factor| {
        raw::guarded(|jumps| {
            jumps.check_interrupts();
            total * factor
        })
    })?;
    Ok(total.as_value())
}

pub fn define(ruby: &Ruby, combinum: RModule) -> Result<()> {
    let class = ruby.get_inner(&CLASS);
    class.define_private_method("initialize", method!(initialize, -1))?;
    class.define_private_method("initialize_copy", method!(enumerator::initialize_copy, 1))?;
    class.define_method("each", method!(each, 0))?;
    combinum.define_singleton_method("product", method!(product, -1))
}
