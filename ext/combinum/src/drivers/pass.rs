//! The driver: one pass over a family's items, for blocks, Arrays and `next` alike.

use crate::Result;
use crate::converters::elements;
use crate::converters::items::{DIGITS, Reused, View};
use crate::errors::OrRaise;
use crate::native::{Build, Pace, Pauses, native};
use crate::raw::{self, Jumps, Row};
use combinum_core::{Error as Fault, Shape, Walk, Word};
use magnus::typed_data::Obj;
use magnus::{DataTypeFunctions, RArray, Ruby, Value, gc};
use std::cell::{Cell, RefCell};

/// Where a pass's items go.
pub trait Sink: Fn(Jumps, Value) -> combinum_core::Result<()> + Copy {}

impl<F: Fn(Jumps, Value) -> combinum_core::Result<()> + Copy> Sink for F {}

/// The collector owns the walk, so a pass that is left or abandoned leaks nothing.
pub struct Pass {
    walk: RefCell<Walk>,
    view: View,
    /// How often `run` has moved the walk.
    moves: Cell<u64>,
    pauses: Pauses,
}

raw::collected!(Pass, c"Combinum pass", raw::INTERNAL_CLASS, mark, wb_protected);

impl DataTypeFunctions for Pass {
    fn mark(&self, marker: &gc::Marker) {
        self.view.mark(marker);
    }
}

impl Pass {
    #[inline]
    pub fn new(ruby: &Ruby, walk: Walk, view: View) -> Result<Obj<Self>> {
        let view = view.for_pass(ruby)?;
        let pass =
            Self { walk: RefCell::new(walk), view, moves: Cell::new(0), pauses: Pauses::default() };
        Ok(raw::adopt(ruby, pass, ruby.get_inner(&raw::INTERNAL_CLASS), view))
    }

    /// The next item and its length in words. `view` is this pass's own, as a constant if the
    /// caller has one. The walk is borrowed only while no Ruby code runs.
    #[inline(always)]
    fn advance(
        &self,
        jumps: Jumps,
        view: View,
        row: &mut Row,
        reused: &mut Reused,
        in_place: bool,
    ) -> combinum_core::Result<Option<(Value, usize)>> {
        // It stays borrowed if Ruby raised in mid-item. That item is lost, so the pass fails again.
        let Ok(mut walk) = self.walk.try_borrow_mut() else {
            self.view.check_intact(jumps);
            return Err(Fault::OutOfMemory);
        };
        // No caller sees the Array of a grid's values.
        let refills = in_place || view.names.is_some();
        let item = walk.step(
            #[inline(always)]
            |words, unchanged| {
                (
                    view.render(jumps, words, (row, unchanged), refills.then_some(reused)),
                    words.len(),
                )
            },
        )?;
        drop(walk);
        Ok(item.map(|(item, words)| (view.finish(jumps, item, in_place.then_some(reused)), words)))
    }

    #[inline(always)]
    fn sweep<'a>(&self, lasts: &'a mut [Word]) -> Option<&'a [Word]> {
        self.walk.try_borrow_mut().ok()?.sweep(lasts)
    }

    /// Counts one more move of the walk, unless the caller's count of them has fallen behind.
    #[inline(always)]
    fn may_move(&self, moves: &mut u64) -> bool {
        let current = self.moves.get() == *moves;
        *moves += u64::from(current);
        self.moves.set(self.moves.get() + u64::from(current));
        current
    }

    /// Hands every item to `sink`, and counts them. `None` if a continuation came back to an
    /// earlier step: that restores the stack, but not the walk.
    #[inline(always)]
    fn run<const IN_PLACE: bool>(
        &self,
        jumps: Jumps,
        view: View,
        sink: impl Sink,
    ) -> combinum_core::Result<Option<u64>> {
        Row::with(
            #[inline(always)]
            |row| {
                let (mut count, mut pace, mut reused) = (0, Pace::default(), Reused::default());
                let (mut moves, mut lasts, mut sweeps) = (self.moves.get(), [0; 32], true);
                while self.may_move(&mut moves) {
                    let next = self.advance(jumps, view, row, &mut reused, IN_PLACE);
                    if let Err(Fault::Paused) = next {
                        self.pauses.take(jumps);
                        continue;
                    }
                    let Some((item, words)) = next? else { return Ok(Some(count)) };
                    sink(jumps, item)?;
                    let mut items = 1;
                    if sweeps && view.can_sweep(words) && self.may_move(&mut moves) {
                        let swept = self.sweep(&mut lasts);
                        sweeps = swept.is_some();
                        let swept = swept.unwrap_or_default();
                        items += swept.len() as u64;
                        for &last in swept {
                            let reused = IN_PLACE.then_some(&mut reused);
                            sink(jumps, view.render_swept(jumps, (words, last), row, reused))?;
                        }
                    }
                    count += items;
                    if pace.due(words * items as usize) {
                        jumps.check_interrupts();
                    }
                }
                Ok(None)
            },
        )
    }
}

/// A pass over a whole family, for a call that has no use for a Sequence.
#[inline]
pub fn start(ruby: &Ruby, elements: RArray, build: impl Build) -> Result<Obj<Pass>> {
    native(ruby, |meter| {
        let family = build(meter)?;
        let view = View::new(family.shape(), elements);
        Ok(Pass::new(ruby, Walk::new(family.first(meter)?), view)?)
    })
}

/// The next item, if there is one.
#[inline]
pub fn next(ruby: &Ruby, pass: Obj<Pass>) -> Result<Option<Value>> {
    let item = raw::guarded(|jumps| {
        loop {
            match Row::with(|row| {
                pass.advance(jumps, pass.view, row, &mut Reused::default(), false)
            }) {
                Err(Fault::Paused) => pass.pauses.take(jumps),
                item => return item,
            }
        }
    })?;
    raw::keep_alive(pass);
    Ok(item.or_raise(ruby)?.map(|(item, _)| item))
}

#[inline(always)]
pub fn yield_item(jumps: Jumps, item: Value) -> combinum_core::Result<()> {
    jumps.yield_value(item);
    Ok(())
}

/// Yields each remaining item to the current block, and returns how many there were.
pub fn yield_each(ruby: &Ruby, pass: Obj<Pass>) -> Result<u64> {
    drive::<false>(ruby, pass, yield_item)
}

/// As [`yield_each`], or else refilling the same objects.
pub fn yield_all(ruby: &Ruby, pass: Obj<Pass>, in_place: bool) -> Result<()> {
    if in_place { drive::<true>(ruby, pass, yield_item) } else { yield_each(ruby, pass) }
        .map(|_| ())
}

pub fn append_each(ruby: &Ruby, pass: Obj<Pass>, list: RArray) -> Result<u64> {
    drive::<false>(ruby, pass, |jumps, item| elements::append(jumps, list, item))
}

#[inline(always)]
fn drive<const IN_PLACE: bool>(ruby: &Ruby, pass: Obj<Pass>, sink: impl Sink) -> Result<u64> {
    let count = raw::guarded(|jumps| {
        let (pass, view): (&Pass, _) = (&pass, pass.view);
        let constant = |shape| View::new(shape, view.elements);
        // The cheapest items get loops of their own, which don't look at the shape again.
        match (view.shape, view.is_plain()) {
            (Shape::Picks, true) => pass.run::<IN_PLACE>(jumps, constant(Shape::Picks), sink),
            (Shape::Mask, true) => pass.run::<IN_PLACE>(jumps, constant(Shape::Mask), sink),
            (DIGITS, true) => pass.run::<IN_PLACE>(jumps, constant(DIGITS), sink),
            _ => pass.run::<IN_PLACE>(jumps, view, sink),
        }
    })?;
    raw::keep_alive(pass);
    outcome(ruby, count)
}

/// What a driver's loop ended with. It has nothing if a continuation came back into it.
pub fn outcome<T>(ruby: &Ruby, ended: combinum_core::Result<Option<T>>) -> Result<T> {
    ended
        .or_raise(ruby)?
        .ok_or_else(|| raw::error(ruby.exception_runtime_error(), "enumeration reentered"))
}
