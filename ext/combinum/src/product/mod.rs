//! `Combinum::Product`, which behaves as Ruby's `Enumerator::Product` does.

mod small;
mod sources;
mod stream;
mod trust;

pub use sources::Sources;

use crate::converters::arguments;
use crate::converters::elements::{self, Append};
use crate::drivers::pass::{self, Pass};
use crate::errors::from_core;
use crate::sequence::{self, Call, Kind, Length, Origin, Plan, Sequence, This};
use crate::{Result, raw};
use combinum_core::{Error as Fault, MAX_BITS};
use magnus::typed_data::Obj;
use magnus::value::{Lazy, ReprValue};
use magnus::{
    Float, Integer, Module, Object, RArray, RClass, RModule, RString, Ruby, Value, method,
};

static CLASS: Lazy<RClass> = Lazy::new(|ruby| {
    let class =
        |combinum: RModule| combinum.define_class("Product", ruby.get_inner(&sequence::CLASS));
    ruby.define_module("Combinum").and_then(class).expect("Combinum::Product is ours to define")
});

/// A product's sources are its call's arguments. Each pass and each jump looks at them afresh.
struct Product;

impl Kind for Product {
    fn plan(&self, ruby: &Ruby, origin: Origin) -> Result<Plan> {
        Sources::new(ruby, origin.call.arguments)?.read_plan(ruby)
    }

    fn length(&self, ruby: &Ruby, origin: Origin) -> Result<Length> {
        Sources::new(ruby, origin.call.arguments)?.length(ruby)
    }

    fn pass(&self, ruby: &Ruby, origin: Origin) -> Result<Option<Obj<Pass>>> {
        Sources::new(ruby, origin.call.arguments)?.fast_pass(ruby)
    }

    fn yield_items(&self, ruby: &Ruby, origin: Origin, in_place: bool) -> Result<()> {
        let sources = Sources::new(ruby, origin.call.arguments)?;
        match sources.fast_pass(ruby)? {
            Some(pass) => pass::yield_all(ruby, pass, in_place),
            None if (in_place || is_walked_for_a_method(ruby)?) && sources.is_void(ruby)? => Ok(()),
            None => stream::yield_items(ruby, sources, in_place),
        }
    }

    fn size(&self, ruby: &Ruby, origin: Origin) -> Result<Value> {
        size(ruby, origin.call.arguments)
    }

    /// It goes by `each`, which a subclass may have changed, unless it is sure to be too long.
    fn list(&self, ruby: &Ruby, origin: Origin, this: Value) -> Result<RArray> {
        let sources = Sources::new(ruby, origin.call.arguments)?;
        if sources.is_too_long(ruby)? {
            return sources.read_plan(ruby)?.list(ruby);
        }
        let list = ruby.ary_new();
        raw::call_with_block::<Append>(this, "each", list)?;
        // The block may outlive the call, and must not reach the caller's Array.
        Ok(elements::frozen(list).dup())
    }

    fn rewind(&self, origin: Origin, _: Value) -> Result<()> {
        let sources = origin.call.arguments;
        (0..sources.len())
            .try_for_each(|index| arguments::ask(raw::entry(sources, index), "rewind").map(drop))
    }

    fn describe(&self, _: &Ruby, origin: Origin) -> Result<RString> {
        arguments::inspect(origin.call.arguments.as_value())
    }
}

/// A plain `each` asks the sources as Ruby's own product does, even without end. Enumerable's methods
/// must not wait so, and their blocks are told from a caller's by not being written in Ruby.
fn is_walked_for_a_method(ruby: &Ruby) -> Result<bool> {
    Ok(ruby.block_proc()?.funcall::<_, _, Value>("source_location", ())?.is_nil())
}

static COMBINUM: Lazy<RModule> =
    Lazy::new(|ruby| ruby.define_module("Combinum").expect("Combinum is ours to define"));

fn origin(ruby: &Ruby, sources: &[Value]) -> Origin {
    let sources = elements::frozen(ruby.ary_new_from_values(sources));
    Origin {
        kind: &Product,
        call: Call::new(ruby.get_inner(&COMBINUM).as_value(), "product", sources),
        plan: None,
    }
}

/// `Combinum.product`, and the native `Enumerator.product`.
pub fn product(ruby: &Ruby, _: Value, given: &[Value]) -> Result<Option<This>> {
    let (sources, []) = arguments::parse(ruby, given, 0..=usize::MAX, [])?;
    if !ruby.block_given() {
        return Ok(Some(Sequence::wrap(ruby, origin(ruby, sources), &CLASS)));
    }
    if !small::yield_items(ruby, sources)? {
        Product.yield_items(ruby, origin(ruby, sources), false)?;
    }
    Ok(None)
}

fn initialize(ruby: &Ruby, this: This, given: &[Value]) -> Result<This> {
    let (sources, []) = arguments::parse(ruby, given, 0..=usize::MAX, [])?;
    raw::check_frozen(this)?;
    this.reset(origin(ruby, sources));
    Ok(this)
}

fn each(ruby: &Ruby, this: This) -> Result<Value> {
    if ruby.block_given() {
        Ok(sequence::each(ruby, this)?.as_value())
    } else {
        sequence::enumerator_for(this, "each", &[])
    }
}

/// 0 if any source's size is. Otherwise the first that is no Integer decides.
fn size(ruby: &Ruby, sources: RArray) -> Result<Value> {
    let (sizes, nil) = (ruby.ary_new(), ruby.qnil().as_value());
    for index in 0..sources.len() {
        let size = arguments::ask(raw::entry(sources, index), "size")?.unwrap_or(nil);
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
    Lazy::force(&COMBINUM, ruby);
    let class = ruby.get_inner(&CLASS);
    class.define_private_method("initialize", method!(initialize, -1))?;
    class.define_private_method("initialize_copy", method!(sequence::initialize_copy, 1))?;
    class.define_method("each", method!(each, 0))?;
    combinum.define_singleton_method("product", method!(product, -1))
}
