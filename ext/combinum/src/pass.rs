//! The driver: one pass over a family's items, for blocks, Arrays and `next` alike.

use crate::Result;
use crate::errors::OrRaise;
use crate::items::{Reused, View};
use crate::native::Pace;
use crate::raw::{self, Jumps};
use combinum_core::{Error as Fault, Walk};
use magnus::typed_data::Obj;
use magnus::{DataTypeFunctions, RArray, Ruby, Value, gc};
use std::cell::RefCell;

/// The collector owns the walk, so a pass that is left or abandoned leaks nothing.
pub struct Pass {
    walk: RefCell<Walk>,
    view: View,
}

impl DataTypeFunctions for Pass {
    fn mark(&self, marker: &gc::Marker) {
        self.view.mark(marker);
    }
}

impl Pass {
    #[inline]
    pub fn new(ruby: &Ruby, walk: Walk, view: View) -> Obj<Self> {
        ruby.obj_wrap(Self { walk: RefCell::new(walk), view })
    }

    /// The next item and its length in words. The walk is borrowed only while no Ruby code runs.
    #[inline(always)]
    fn advance(
        &self,
        jumps: Jumps,
        mut reused: Option<&mut Reused>,
    ) -> combinum_core::Result<Option<(Value, usize)>> {
        // It stays borrowed only if Ruby ran out of memory in mid-item. That item is lost, so the
        // pass must not go on as if nothing had happened.
        let mut walk = self.walk.try_borrow_mut().map_err(|_| Fault::OutOfMemory)?;
        let item = walk
            .step(|words| (self.view.render(jumps, words, reused.as_deref_mut()), words.len()))?;
        drop(walk);
        Ok(item.map(|(item, words)| (self.view.name(jumps, item, reused), words)))
    }
}

/// The next item, if there is one.
#[inline]
pub fn next(ruby: &Ruby, pass: Obj<Pass>) -> Result<Option<Value>> {
    let item = raw::guarded(|jumps| pass.advance(jumps, None))?;
    raw::keep_alive(pass);
    Ok(item.or_raise(ruby)?.map(|(item, _)| item))
}

/// Yields each remaining item to the current block, and returns how many there were.
pub fn yield_each(ruby: &Ruby, pass: Obj<Pass>) -> Result<u64> {
    drive::<false>(ruby, pass, |jumps, item| _ = jumps.yield_value(item))
}

/// As [`yield_each`], refilling the same objects.
pub fn yield_in_place(ruby: &Ruby, pass: Obj<Pass>) -> Result<u64> {
    drive::<true>(ruby, pass, |jumps, item| _ = jumps.yield_value(item))
}

pub fn append_each(ruby: &Ruby, pass: Obj<Pass>, list: RArray) -> Result<u64> {
    drive::<false>(ruby, pass, |jumps, item| jumps.push(list, item))
}

#[inline(always)]
fn drive<const IN_PLACE: bool>(
    ruby: &Ruby,
    pass: Obj<Pass>,
    sink: impl Fn(Jumps, Value) + Copy,
) -> Result<u64> {
    let state: &Pass = &pass;
    let count = raw::guarded(|jumps| {
        let (mut count, mut pace, mut reused) = (0, Pace::default(), Reused::default());
        while let Some((item, words)) = state.advance(jumps, IN_PLACE.then_some(&mut reused))? {
            sink(jumps, item);
            count += 1;
            if pace.due(words) {
                jumps.check_interrupts();
            }
        }
        Ok(count)
    })?;
    raw::keep_alive(pass);
    count.or_raise(ruby)
}
