//! A product of a few short Arrays or Ranges, which lives on the machine stack. Setting up any
//! other pass would cost more than their items do.

use crate::Result;
use crate::converters::{elements, integers};
use crate::drivers::pass;
use crate::errors::OrRaise;
use crate::native::Pace;
use crate::raw::{self, Jumps, Row};
use combinum_core::Word;
use combinum_core::families::products::turn;
use magnus::value::ReprValue;
use magnus::{RArray, Ruby, Value};

const AXES: usize = 8;
const VALUES: usize = 32;

pub struct Small {
    values: [Value; VALUES],
    /// For each axis: where its values start, and its last index.
    starts: [usize; AXES],
    lasts: [Word; AXES],
    axes: usize,
    items: usize,
}

impl Small {
    /// A copy of the sources, if they are plain and small enough.
    #[inline(always)]
    pub fn of(ruby: &Ruby, sources: impl Iterator<Item = Value>) -> Option<Self> {
        let values = [ruby.qnil().as_value(); VALUES];
        let mut small = Self { values, starts: [0; AXES], lasts: [0; AXES], axes: 0, items: 1 };
        let mut used = 0;
        for source in sources {
            let length = copy(ruby, source, &mut small.values[used..])?;
            *small.starts.get_mut(small.axes)? = used;
            small.lasts[small.axes] = length.saturating_sub(1) as Word;
            small.axes += 1;
            small.items *= length;
            used += length;
        }
        Some(small)
    }

    pub fn yield_items(&self, ruby: &Ruby, in_place: bool) -> Result<()> {
        raw::guarded(|jumps| self.run(jumps, in_place, pass::yield_item))?.or_raise(ruby)
    }

    pub fn list(&self, ruby: &Ruby) -> Result<RArray> {
        raw::guarded(|jumps| {
            let list = ruby.ary_new_capa(self.items);
            self.run(jumps, false, |jumps, item| elements::append(jumps, list, item)).map(|()| list)
        })?
        .or_raise(ruby)
    }

    #[inline(always)]
    fn run(
        &self,
        jumps: Jumps,
        in_place: bool,
        sink: impl pass::Sink,
    ) -> combinum_core::Result<()> {
        let Self { values, starts, lasts, axes, .. } = self;
        Row::with(|row| {
            let (mut digits, mut pace, mut reused) = ([0; AXES], Pace::default(), None);
            let mut changed = (self.items > 0).then_some(0);
            while let Some(first) = changed {
                row.update(first, *axes, |axis| values[starts[axis] + digits[axis] as usize]);
                let item = row.to_array(jumps, reused);
                reused = in_place.then_some(item);
                sink(jumps, item.as_value())?;
                if pace.due(*axes) {
                    jumps.check_interrupts();
                }
                changed = turn(&mut digits[..*axes], &lasts[..*axes]);
            }
            Ok(())
        })
    }
}

/// Writes a source's values into `room`, and returns their number, if it is plain and they fit.
#[inline(always)]
fn copy(ruby: &Ruby, source: Value, room: &mut [Value]) -> Option<usize> {
    if let Some(list) = elements::plain_array(ruby, source) {
        room.get_mut(..list.len())?
            .iter_mut()
            .zip(0..)
            .for_each(|(slot, at)| *slot = raw::entry(list, at));
        return Some(raw::length(list));
    }
    let (first, last, exclusive) =
        raw::is_exactly(source, ruby.class_range()).then(|| raw::range_parts(source))??;
    let first = raw::fixnum(first)?;
    let length = usize::try_from(raw::fixnum(last)? - first + i64::from(!exclusive)).ok()?;
    room.get_mut(..length)?
        .iter_mut()
        .zip(first..)
        .for_each(|(slot, number)| *slot = integers::small(ruby, number));
    Some(length)
}
