//! A pass over a few short Arrays or Ranges, which lives on the machine stack. Setting up any
//! other would cost more than their items do.

use crate::Result;
use crate::converters::{elements, integers};
use crate::native::Pace;
use crate::raw::{self, Row};
use combinum_core::Word;
use combinum_core::families::products::turn;
use magnus::value::ReprValue;
use magnus::{Ruby, Value};

const AXES: usize = 8;
const VALUES: usize = 32;

/// Yields every item to the current block, and says so, if the sources are small enough.
#[inline]
pub fn yield_items(ruby: &Ruby, sources: &[Value]) -> Result<bool> {
    let (mut values, mut starts, mut lasts) =
        ([ruby.qnil().as_value(); VALUES], [0; AXES], [0; AXES]);
    let (axes, mut used) = (sources.len(), 0);
    for (axis, &source) in sources.iter().enumerate() {
        let length =
            copy(ruby, source, &mut values[used..]).filter(|&length| length > 0 && axis < AXES);
        let Some(length) = length else { return Ok(false) };
        (starts[axis], lasts[axis], used) = (used, length as Word - 1, used + length);
    }
    let (values, starts, lasts) = (&values, &starts, &lasts[..axes]);
    raw::guarded(|jumps| {
        Row::with(|row| {
            let (mut digits, mut changed, mut pace) = ([0; AXES], Some(0), Pace::default());
            while let Some(first) = changed {
                row.update(first, axes, |axis| values[starts[axis] + digits[axis] as usize]);
                jumps.yield_value(row.to_array(jumps, None).as_value());
                if pace.due(axes) {
                    jumps.check_interrupts();
                }
                changed = turn(&mut digits[..axes], lasts);
            }
            true
        })
    })
}

/// Writes a source's values into `room`, and returns their number, if it is plain and they fit.
#[inline(always)]
fn copy(ruby: &Ruby, source: Value, room: &mut [Value]) -> Option<usize> {
    if let Some(list) = elements::plain_array(ruby, source) {
        room.get_mut(..list.len())?
            .iter_mut()
            .zip(0..)
            .for_each(|(slot, at)| *slot = raw::entry(list, at));
        return Some(list.len());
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
