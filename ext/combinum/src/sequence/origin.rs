//! Where a sequence's items come from.

use super::call::Call;
use super::plan::Plan;
use super::stepper::check_steppable;
use crate::converters::integers;
use crate::drivers::pass::{self, Pass};
use crate::{Result, raw};
use magnus::typed_data::Obj;
use magnus::value::ReprValue;
use magnus::{RArray, RString, Ruby, Value, gc};

#[derive(Clone, Copy)]
pub struct Origin {
    pub kind: &'static dyn Kind,
    pub call: Call,
    /// The items, if they were fixed at the call.
    pub plan: Option<Plan>,
}

impl Origin {
    pub fn mark(&self, marker: &gc::Marker) {
        self.call.mark(marker);
        self.plan.inspect(|plan| plan.mark(marker));
    }
}

/// What is known of a sequence's length before it is walked.
#[derive(Clone, Copy, PartialEq)]
pub enum Length {
    /// [`Kind::plan`] gives the items that a walk would.
    Known,
    Endless,
    Unknown,
}

/// How to get at the items. The defaults are for those that were fixed at the call.
pub trait Kind {
    /// The items to jump among.
    fn plan(&self, _: &Ruby, origin: Origin) -> Result<Plan> {
        Ok(origin.plan.expect("a kind without a plan makes its own"))
    }

    /// Whether no subclass or singleton can have given the sequence an `each` of its own.
    fn is_plain(&self, ruby: &Ruby, this: Value) -> bool {
        raw::is_exactly(this, ruby.get_inner(&super::CLASS))
    }

    fn length(&self, _: &Ruby, _: Origin) -> Result<Length> {
        Ok(Length::Known)
    }

    /// A native pass, unless only Ruby code can step through the items.
    fn pass(&self, ruby: &Ruby, origin: Origin) -> Result<Option<Obj<Pass>>> {
        self.plan(ruby, origin)?.pass(ruby).map(Some)
    }

    /// Yields every item to the current block.
    fn yield_items(&self, ruby: &Ruby, origin: Origin, in_place: bool) -> Result<()> {
        pass::yield_all(ruby, self.plan(ruby, origin)?.pass(ruby)?, in_place)
    }

    fn size(&self, ruby: &Ruby, origin: Origin) -> Result<Value> {
        Ok(self.plan(ruby, origin)?.size(ruby)?.as_value())
    }

    fn list(&self, ruby: &Ruby, origin: Origin, _: Value) -> Result<RArray> {
        self.plan(ruby, origin)?.list(ruby)
    }

    /// What `rewind` does before the steps start again.
    fn rewind(&self, _: Origin, this: Value) -> Result<()> {
        check_steppable(this)
    }

    /// What `inspect` shows after the class's name.
    fn describe(&self, ruby: &Ruby, origin: Origin) -> Result<RString> {
        let stretch = self.plan(ruby, origin)?.run(ruby, |items, _| {
            let Some((start, length)) = items.bounds() else { return Ok(None) };
            Ok(Some((integers::from_natural(start)?, integers::from_natural(length)?)))
        })?;
        origin.call.describe(ruby, stretch)
    }
}

pub struct Planned;

impl Kind for Planned {}
