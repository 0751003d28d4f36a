//! `Combinum::Sequence` and its subclass `Combinum::Product`.
//!
//! Both descend from Enumerator without its C struct, so every method of Enumerator that reads
//! the struct is defined again here.

mod call;
mod enumerator;
mod jumps;
mod plan;
pub mod product;
mod sources;
mod stepping;
mod stream;

pub use call::Call;
pub use plan::Plan;
pub use sources::Sources;

use crate::native::Outcome;
use crate::{Result, pass, raw};
use combinum_core::{Family, Meter};
use magnus::typed_data::Obj;
use magnus::value::{Lazy, ReprValue};
use magnus::{Class, DataTypeFunctions, Error, RArray, RClass, RModule, Ruby, Value, gc};
use std::cell::Cell;
use stepping::Stepper;

/// Where a sequence's items come from.
#[derive(Clone, Copy)]
enum Origin {
    /// A family or a stretch of one, fixed at the call.
    Planned(Plan, Call),
    /// The sources of a product, which each pass looks at afresh.
    Product(RArray),
}

#[derive(Default)]
pub struct Sequence {
    /// `None` after a bare `allocate`.
    origin: Cell<Option<Origin>>,
    stepper: Stepper,
}

type This = Obj<Sequence>;

impl DataTypeFunctions for Sequence {
    fn mark(&self, marker: &gc::Marker) {
        match self.origin.get() {
            Some(Origin::Planned(plan, call)) => {
                plan.mark(marker);
                call.mark(marker);
            }
            Some(Origin::Product(sources)) => marker.mark(sources),
            None => {}
        }
        self.stepper.mark(marker);
    }
}

impl Sequence {
    fn wrap(ruby: &Ruby, origin: Origin, class: &Lazy<RClass>) -> This {
        let sequence = Self { origin: Cell::new(Some(origin)), stepper: Stepper::default() };
        raw::adopt(ruby, sequence, ruby.get_inner(class), origin)
    }

    pub fn planned(ruby: &Ruby, plan: Plan, call: Call) -> Value {
        Self::wrap(ruby, Origin::Planned(plan, call), &raw::SEQUENCE_CLASS).as_value()
    }
}

fn origin(ruby: &Ruby, this: This) -> Result<Origin> {
    this.origin.get().ok_or_else(|| {
        let kind =
            if this.is_kind_of(ruby.get_inner(&product::CLASS)) { "product" } else { "sequence" };
        Error::new(ruby.exception_arg_error(), format!("uninitialized {kind}"))
    })
}

/// All that an enumerating method does once its arguments are checked: with a block it yields the
/// family's items and returns the receiver, and without one it returns their Sequence.
#[inline]
pub fn enumerate<F: Family + 'static>(
    ruby: &Ruby,
    (receiver, name, arguments): (Value, &'static str, &[Value]),
    elements: RArray,
    build: impl FnOnce(&mut Meter) -> Outcome<F>,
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

pub fn define(ruby: &Ruby, combinum: RModule) -> Result<()> {
    let class = ruby.get_inner(&raw::SEQUENCE_CLASS);
    class.define_alloc_func::<Sequence>();
    enumerator::define(class)?;
    stepping::define(class)?;
    jumps::define(class)?;
    product::define(ruby, combinum)
}
