//! The Ruby object behind a Sequence.

use super::call::Call;
use super::origin::Origin;
use super::plan::Plan;
use super::stepper::Stepper;
use crate::{Result, raw};
use magnus::typed_data::Obj;
use magnus::value::{Lazy, ReprValue};
use magnus::{Class, DataTypeFunctions, Error, Module, RClass, RModule, Ruby, Value, gc};
use std::cell::Cell;

pub static CLASS: Lazy<RClass> = Lazy::new(|ruby| {
    let class = |combinum: RModule| combinum.define_class("Sequence", ruby.class_enumerator());
    ruby.define_module("Combinum").and_then(class).expect("Combinum::Sequence is ours to define")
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
        Self::wrap(ruby, Origin::planned(plan, call), &CLASS).as_value()
    }

    /// Starts over, with other items.
    pub fn reset(this: This, origin: Origin) {
        raw::unprotect(this);
        this.origin.set(Some(origin));
        this.stepper.reset();
    }
}

pub fn origin(ruby: &Ruby, this: This) -> Result<Origin> {
    this.origin.get().ok_or_else(|| {
        // It is named after the class just below ours, as Ruby's own product is.
        let ours = ruby.get_inner(&CLASS);
        let mut classes = std::iter::successors(Some(this.class()), |class| {
            class.superclass().ok().filter(|_| !raw::is_same(*class, ours))
        });
        let kind =
            classes.find(|class| class.superclass().is_ok_and(|above| raw::is_same(above, ours)));
        let name = kind.and_then(|kind| kind.funcall::<_, _, Option<String>>("name", ()).ok()?);
        let name =
            name.as_deref().and_then(|name| name.strip_prefix("Combinum::")).unwrap_or("sequence");
        Error::new(ruby.exception_arg_error(), format!("uninitialized {}", name.to_lowercase()))
    })
}

/// The items to jump among.
pub fn plan(ruby: &Ruby, this: This) -> Result<Plan> {
    origin(ruby, this).and_then(|origin| origin.kind.plan(ruby, origin))
}
