//! `Combinum::Product`, which behaves as Ruby's `Enumerator::Product` does.
//!
//! What a product can do depends on the least that any of its sources allows.
//!
//! | kind | sources | a pass | `count`, `include?` | a jump | may a pass give up on a later, empty source? |
//! | --- | --- | --- | --- | --- | --- |
//! | fast | a plain Array or Integer Range | steps in the core | jump | needs no reading | yes |
//! | trusted | a plain Set, Hash, Sequence or other finite Range | asks `each_entry` | jump | reads it once; a Sequence is asked by position | yes |
//! | endless | a plain Range or `step` without an end | as fast, if a Range of Integers; else as trusted | refuse; walk | is refused | yes |
//! | unknown | anything else, or a replaced `each` | asks `each_entry` | walk | reads it once | if its `size` is Infinity |
//!
//! `sources` tells the fast from the rest, which it calls *slow*. `trust` sorts those, and `claims`
//! asks the unknown ones for their `size`. `stream` is the pass over slow sources, and `reading`
//! reads them for a jump. `small` is a shortcut for a few short, fast ones.

mod claims;
mod reading;
mod small;
mod sources;
mod stream;
mod trust;

pub use sources::Sources;

use crate::Result;
use crate::converters::elements::{self, Append};
use crate::converters::{arguments, integers};
use crate::drivers::pass::{self, Pass};
use crate::errors::from_core;
use crate::raw::{self, Receiver, id};
use crate::sequence::{self, Call, Kind, Length, Origin, PRODUCT_CLASS, Plan, Sequence, This};
use combinum_core::{Error as Fault, MAX_BITS};
use magnus::typed_data::Obj;
use magnus::value::{Lazy, ReprValue};
use magnus::{
    Class, Float, Integer, Module, Object, RArray, RClass, RModule, RString, Ruby, Value, method,
};
use small::Small;

/// What `lib/` names `Enumerator::Product`, on the Ruby that lacks it. No other makes this class.
static SUPPLIED: Lazy<RClass> = Lazy::new(|ruby| {
    RClass::new(ruby.get_inner(&PRODUCT_CLASS)).expect("Combinum::Product can be subclassed")
});

/// A product's sources are its call's arguments. Each pass and each jump looks at them afresh.
struct Product;

impl Kind for Product {
    fn plan(&self, ruby: &Ruby, origin: Origin) -> Result<Plan> {
        reading::plan(ruby, Sources::new(ruby, origin.call.arguments)?)
    }

    fn is_plain(&self, ruby: &Ruby, this: Value) -> bool {
        let is_of = |class| raw::is_exactly(this, ruby.get_inner(class));
        is_of(&PRODUCT_CLASS) || raw::LACKS_PRODUCT && is_of(&SUPPLIED)
    }

    fn length(&self, ruby: &Ruby, origin: Origin) -> Result<Length> {
        Sources::new(ruby, origin.call.arguments)?.length(ruby)
    }

    fn pass(&self, ruby: &Ruby, origin: Origin) -> Result<Option<Obj<Pass>>> {
        let sources = Sources::new(ruby, origin.call.arguments)?;
        (!sources.slow).then(|| sources.fast_pass(ruby)).transpose()
    }

    fn yield_items(&self, ruby: &Ruby, origin: Origin, in_place: bool) -> Result<()> {
        if let Some(small) = Small::of(ruby, raw::entries(origin.call.arguments)) {
            return small.yield_items(ruby, in_place);
        }
        let sources = Sources::new(ruby, origin.call.arguments)?;
        if !sources.slow {
            return pass::yield_all(ruby, sources.fast_pass(ruby)?, in_place);
        }
        stream::yield_items(ruby, sources, in_place)
    }

    fn size(&self, ruby: &Ruby, origin: Origin) -> Result<Value> {
        size(ruby, origin.call.arguments)
    }

    /// It goes by `each` where a subclass may have changed that, unless it is sure to be too long.
    fn list(&self, ruby: &Ruby, origin: Origin, this: Value) -> Result<RArray> {
        let is_plain = self.is_plain(ruby, this);
        if is_plain {
            if let Some(small) = &Small::of(ruby, raw::entries(origin.call.arguments)) {
                return small.list(ruby);
            }
        }
        let sources = Sources::new(ruby, origin.call.arguments)?;
        if sources.is_too_long(ruby)? {
            return reading::plan(ruby, sources)?.list(ruby);
        }
        if is_plain && !sources.slow {
            return sources.fast_list(ruby);
        }
        let list = ruby.ary_new();
        raw::call_with_block::<Append>(this, id!("each"), &[], list)?;
        // The block may outlive the call, and must not reach the caller's Array.
        Ok(elements::frozen(list).dup())
    }

    fn rewind(&self, origin: Origin, _: Value) -> Result<()> {
        raw::entries(origin.call.arguments)
            .try_for_each(|source| source.ask(id!("rewind")).map(drop))
    }

    fn describe(&self, _: &Ruby, origin: Origin) -> Result<RString> {
        origin.call.arguments.inspected()
    }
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

/// `Combinum.product`, and the `Enumerator.product` that stands in for Ruby's own.
pub fn product(ruby: &Ruby, _: Value, given: &[Value]) -> Result<Option<This>> {
    yield_or_wrap(ruby, given, &PRODUCT_CLASS)
}

fn supplied_product(ruby: &Ruby, _: Value, given: &[Value]) -> Result<Option<This>> {
    yield_or_wrap(ruby, given, &SUPPLIED)
}

fn yield_or_wrap(ruby: &Ruby, given: &[Value], class: &Lazy<RClass>) -> Result<Option<This>> {
    let (sources, []) = arguments::parse(ruby, given, 0..=usize::MAX, [])?;
    if !ruby.block_given() {
        return Ok(Some(Sequence::wrap(ruby, origin(ruby, sources), class)));
    }
    match &Small::of(ruby, sources.iter().copied()) {
        Some(small) => small.yield_items(ruby, false)?,
        None => Product.yield_items(ruby, origin(ruby, sources), false)?,
    }
    Ok(None)
}

fn initialize(ruby: &Ruby, this: This, given: &[Value]) -> Result<This> {
    let (sources, []) = arguments::parse(ruby, given, 0..=usize::MAX, [])?;
    raw::check_frozen(this)?;
    Sequence::reset(this, origin(ruby, sources));
    Ok(this)
}

fn each(ruby: &Ruby, this: Value) -> Result<Value> {
    if ruby.block_given() {
        Ok(sequence::each(ruby, this)?.as_value())
    } else {
        sequence::enumerator_for(raw::downcast(this)?, id!("each"), &[])
    }
}

/// 0 if any source's size is. Otherwise the first that is no Integer decides.
fn size(ruby: &Ruby, sources: RArray) -> Result<Value> {
    let (sizes, nil) = (ruby.ary_new(), ruby.qnil().as_value());
    for source in raw::entries(sources) {
        let size = match elements::plain_array(ruby, source) {
            Some(list) => integers::small(ruby, raw::length(list) as i64),
            None => source.ask(id!("size"))?.unwrap_or(nil),
        };
        if raw::fixnum(size) == Some(0) {
            return Ok(size);
        }
        sizes.push(size)?;
    }
    let mut bits = 0;
    for size in raw::entries(sizes) {
        let Some(size) = Integer::from_value(size) else {
            let infinite =
                Float::from_value(size).is_some_and(|size| size.to_f64() == f64::INFINITY);
            return Ok(if infinite { size } else { nil });
        };
        bits += size.send::<u64>(id!("bit_length"), ())?.saturating_sub(1);
    }
    if bits >= MAX_BITS {
        return Err(from_core(ruby, Fault::TooManyBits));
    }
    let mut factors = raw::entries(sizes).filter_map(Integer::from_value);
    let total = factors.try_fold(ruby.integer_from_i64(1), |total, factor| {
        raw::guarded(|jumps| {
            jumps.check_interrupts();
            total * factor
        })
    })?;
    Ok(total.as_value())
}

pub fn define(ruby: &Ruby, combinum: RModule, native: RModule) -> Result<()> {
    Lazy::force(&COMBINUM, ruby);
    if raw::LACKS_PRODUCT {
        let supplied = native.define_module("SuppliedEnumeratorClassMethods")?;
        supplied.define_method("product", method!(supplied_product, -1))?;
        supplied.ivar_set("@kind", ruby.get_inner(&SUPPLIED))?;
    }
    let class = ruby.get_inner(&PRODUCT_CLASS);
    class.define_private_method("initialize", method!(initialize, -1))?;
    class.define_private_method("initialize_copy", method!(sequence::initialize_copy, 1))?;
    class.define_method("each", method!(each, 0))?;
    combinum.define_singleton_method("product", method!(product, -1))
}
