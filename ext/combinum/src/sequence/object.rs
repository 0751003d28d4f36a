//! The Ruby object behind a Sequence.

use super::call::Call;
use super::origin::{Origin, Planned};
use super::plan::Plan;
use super::stepper::Stepper;
use crate::{Result, raw};
use magnus::typed_data::Obj;
use magnus::value::{Lazy, ReprValue};
use magnus::{DataTypeFunctions, Module, RClass, RModule, Ruby, Value, gc};
use std::cell::Cell;

pub static CLASS: Lazy<RClass> = Lazy::new(|ruby| {
    let class = |combinum: RModule| combinum.define_class("Sequence", ruby.class_enumerator());
    ruby.define_module("Combinum").and_then(class).expect("Combinum::Sequence is ours to define")
});

/// Its subclass, which `product/` gives methods.
pub static PRODUCT_CLASS: Lazy<RClass> = Lazy::new(|ruby| {
    let class = |combinum: RModule| combinum.define_class("Product", ruby.get_inner(&CLASS));
    ruby.define_module("Combinum").and_then(class).expect("Combinum::Product is ours to define")
});

#[derive(Default)]
pub struct Sequence {
    /// `None` after a bare `allocate`.
    pub(super) origin: Cell<Option<Origin>>,
    pub(super) stepper: Stepper,
}

pub type This = Obj<Sequence>;

raw::collected!(Sequence, c"Combinum::Sequence", CLASS, mark);

impl DataTypeFunctions for Sequence {
    fn mark(&self, marker: &gc::Marker) {
        self.origin.get().inspect(|origin| origin.mark(marker));
        self.stepper.mark(marker);
    }
}

impl Sequence {
    pub fn wrap(ruby: &Ruby, origin: Origin, class: &Lazy<RClass>) -> This {
        let sequence = Self { origin: Cell::new(Some(origin)), stepper: Stepper::default() };
        raw::adopt(ruby, sequence, ruby.get_inner(class), origin)
    }

    pub fn planned(ruby: &Ruby, plan: Plan, call: Call) -> Value {
        Self::wrap(ruby, Origin { kind: &Planned, call, plan: Some(plan) }, &CLASS).as_value()
    }

    /// Starts over, with other items.
    pub fn reset(this: This, origin: Origin) {
        this.origin.set(Some(origin));
        this.stepper.reset();
    }
}

pub fn origin(ruby: &Ruby, this: This) -> Result<Origin> {
    this.origin.get().ok_or_else(|| {
        let is_product = this.is_kind_of(ruby.get_inner(&PRODUCT_CLASS));
        let name = if is_product { "product" } else { "sequence" };
        raw::error(ruby.exception_arg_error(), format!("uninitialized {name}"))
    })
}

/// The items to jump among.
pub fn plan(ruby: &Ruby, this: This) -> Result<Plan> {
    origin(ruby, this).and_then(|origin| origin.kind.plan(ruby, origin))
}
