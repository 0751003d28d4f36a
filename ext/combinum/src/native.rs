//! The one place where core work runs, and the objects that keep its results.

use crate::Result;
use crate::errors::from_core;
use crate::raw::{self, Jumps, heap};
use combinum_core::{Error as Fault, Family, Meter, Sequence, Word};
use magnus::typed_data::Obj;
use magnus::{DataTypeFunctions, Error, Ruby, TypedData};
use num_bigint::BigUint;
use std::cell::Cell;

/// Kept allocations smaller than this weigh no more than the objects that own them.
const WORTH_REPORTING: isize = 1024;

/// Why core work ended early.
pub enum Failure {
    Core(Fault),
    Ruby(Error),
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        Self::Core(fault)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Ruby(error)
    }
}

pub type Outcome<T> = std::result::Result<T, Failure>;

/// Makes a family, under the rules of [`native`].
pub trait Build: FnOnce(&mut Meter) -> Outcome<Box<dyn Family>> {}

impl<F: FnOnce(&mut Meter) -> Outcome<Box<dyn Family>>> Build for F {}

/// Runs `work`, which may own memory and so must not call Ruby code. Its meter lets signals and
/// other threads in. The result is `Copy`, so nothing owned comes out.
#[inline]
pub fn native<T: Copy>(ruby: &Ruby, work: impl FnOnce(&mut Meter) -> Outcome<T>) -> Result<T> {
    if !heap::keep_spare() {
        return Err(from_core(ruby, Fault::OutOfMemory));
    }
    let interrupt = Cell::new(None);
    let poll = || raw::check_interrupts().map_err(|error| interrupt.set(Some(error))).is_ok();
    let before = heap::balance();
    let result = work(&mut Meter::new(&poll)).map_err(|failure| match failure {
        Failure::Core(fault) => interrupt.take().unwrap_or_else(|| from_core(ruby, fault)),
        Failure::Ruby(error) => error,
    })?;
    let kept = heap::balance().wrapping_sub(before);
    if kept > WORTH_REPORTING {
        raw::guarded(|jumps| jumps.report(kept))?;
    }
    Ok(result)
}

/// What a driver does when its cursor pauses: it reports the tables that the cursor has built since
/// the last pause, and lets interrupts in. The caller must own no memory.
pub struct Pauses(Cell<isize>);

impl Default for Pauses {
    fn default() -> Self {
        Self(Cell::new(isize::MAX))
    }
}

impl Pauses {
    #[cold]
    pub fn take(&self, jumps: Jumps) {
        // Other work on this thread may be counted too, which only brings a collection forward.
        let kept = heap::balance().saturating_sub(self.0.replace(heap::balance()));
        if kept > WORTH_REPORTING {
            jumps.report(kept.min(1 << 28));
        }
        jumps.check_interrupts();
    }
}

/// Spaces out interrupt checks in a loop of the binding's own. Only a block written in Ruby checks
/// for itself, and not every loop has one.
#[derive(Default)]
pub struct Pace(usize);

impl Pace {
    /// Counts one step over `entries` values, and says whether a check is due.
    #[inline(always)]
    pub fn due(&mut self, entries: usize) -> bool {
        self.0 += entries + 1;
        self.0 >= 4096 && std::mem::take(&mut self.0) > 0
    }

    pub fn step(&mut self, entries: usize) -> Result<()> {
        if self.due(entries) { raw::guarded(|jumps| jumps.check_interrupts()) } else { Ok(()) }
    }
}

/// A Rust value that Ruby's collector owns.
pub struct Held<T: Sync>(T);

raw::collected!(Held<Sequence>, c"Combinum items", raw::INTERNAL_CLASS, wb_protected);
raw::collected!(Held<Vec<Word>>, c"Combinum words", raw::INTERNAL_CLASS, wb_protected);
raw::collected!(Held<Vec<BigUint>>, c"Combinum positions", raw::INTERNAL_CLASS, wb_protected);

impl<T: Send + Sync> DataTypeFunctions for Held<T> where Self: Send {}

pub fn hold<T: Sync>(ruby: &Ruby, value: T) -> Obj<Held<T>>
where
    Held<T>: TypedData,
{
    ruby.obj_wrap(Held(value))
}

/// Lends out what is held, and keeps its object alive meanwhile.
pub fn with_held<T: Sync, R>(held: Obj<Held<T>>, read: impl FnOnce(&T) -> R) -> R
where
    Held<T>: TypedData,
{
    let result = read(&held.0);
    raw::keep_alive(held);
    result
}
