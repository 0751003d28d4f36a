//! Which Array a split's long runs are slices of.
//!
//! Slices make a run cost the same at any length. They have two dangers, both from Ractors:
//!
//! - Ruby counts a buffer's users without a lock. So only the main Ractor slices the receiver's
//!   buffer, and any other makes a copy: see [`View::fit_to_slice`](super::items::View::fit_to_slice).
//! - A frozen Array keeps owning its buffer when it is sliced, and takes it along if it is moved to
//!   another Ractor. So a copy stands in for a frozen receiver.

use crate::Result;
use crate::converters::elements::frozen;
use crate::raw::{self, Jumps, Ractor};
use magnus::typed_data::Obj;
use magnus::value::{Lazy, ReprValue};
use magnus::{DataTypeFunctions, RArray, RHash, Ruby, gc};
use std::cell::Cell;

/// The copy of each frozen receiver, by identity, so that the calls on one list between two
/// collections share one copy. Only the main Ractor uses it.
struct StandIns(Cell<Option<RHash>>);

raw::collected!(StandIns, c"Combinum stand-ins", raw::INTERNAL_CLASS, mark);

impl DataTypeFunctions for StandIns {
    /// It forgets in place of marking, and so keeps no list alive.
    fn mark(&self, _: &gc::Marker) {
        self.0.set(None);
    }
}

impl StandIns {
    fn find(&self, jumps: Jumps, receiver: RArray) -> Option<RArray> {
        jumps.lookup(self.0.get()?, receiver).and_then(raw::array)
    }

    fn add(&self, jumps: Jumps, receiver: RArray) -> RArray {
        // The copy comes first. It may start a collection, and what that forgets must stay forgotten.
        let copy = frozen(jumps.copy(receiver));
        let copies = self.0.get().unwrap_or_else(|| jumps.new_hash(true));
        self.0.set(Some(copies));
        jumps.store(copies, receiver.as_value(), copy.as_value());
        copy
    }
}

static STAND_INS: Lazy<Obj<StandIns>> = Lazy::new(|ruby| ruby.obj_wrap(StandIns(Cell::new(None))));

pub fn prepare(ruby: &Ruby) -> Result<()> {
    Lazy::force(&STAND_INS, ruby);
    Ractor::number_main()
}

/// What to slice in place of a receiver that is a frozen Array.
pub fn stand_in(ruby: &Ruby, receiver: RArray) -> Result<RArray> {
    if raw::length(receiver) <= raw::SHORT_RUN || Ractor::current()? != Ractor::MAIN {
        return Ok(receiver);
    }
    if raw::shares_buffer(receiver) {
        return Ok(frozen(receiver.dup()));
    }
    let stand_ins = ruby.get_inner(&STAND_INS);
    raw::guarded(|jumps| {
        stand_ins.find(jumps, receiver).unwrap_or_else(|| stand_ins.add(jumps, receiver))
    })
}
