//! The Ruby binding: Ruby values in, a core call, Ruby values out.
//!
//! Ruby code can leave a frame without unwinding it (an abandoned Fiber) or return to it twice
//! (`callcc`). So no frame here owns heap memory while it calls Ruby code: lasting state belongs
//! to objects that the collector owns, and the rest lives inside [`native::native`].

#![deny(unsafe_code, clippy::undocumented_unsafe_blocks)]

mod converters;
mod drivers;
mod errors;
mod methods;
mod native;
mod product;
#[allow(unsafe_code)]
mod raw;
mod sequence;

use magnus::{Error, Module, Ruby};

type Result<T> = std::result::Result<T, Error>;

#[magnus::init]
fn init(ruby: &Ruby) -> Result<()> {
    raw::refuse_another_ruby();
    raw::declare_ractor_safe();
    magnus::value::Lazy::force(&raw::INTERNAL_CLASS, ruby);
    magnus::value::Lazy::force(&converters::steps::CLASS, ruby);
    converters::slicing::prepare(ruby)?;
    let combinum = ruby.define_module("Combinum")?;
    sequence::define(ruby)?;
    let native = combinum.define_module("Native")?;
    product::define(ruby, combinum, native)?;
    methods::define(ruby, combinum, native)
}
