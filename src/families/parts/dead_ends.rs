//! Parts from a list can lead into a dead end. It is remembered, so that none is entered twice.

use super::{Menu, Point};
use crate::numbers::Natural;
use crate::{Error, Result};
use std::collections::HashSet;

/// A rest, the bound on its next part, and the number of parts so far.
type State<T> = (T, T, u64);

pub struct DeadEnds<T> {
    states: HashSet<State<T>>,
    /// More than this are forgotten, which bounds the memory and the wait for a rehash.
    limit: usize,
}

impl<T: Natural> DeadEnds<T> {
    /// For numbers of `width` words. Big ones each have an allocation to read and to free.
    pub fn new(width: usize) -> Self {
        let cost = if width == 1 { 1 } else { 8 * width };
        Self { states: HashSet::new(), limit: (1 << 21) / cost }
    }

    /// Whether this point, reached by the part `last`, is known to lead to no item.
    #[inline]
    pub fn contains(&self, menu: &Menu<T>, point: &Point<T>, last: &T) -> bool {
        !self.states.is_empty() && self.states.contains(&state(menu, point, last))
    }

    pub fn insert(&mut self, menu: &Menu<T>, point: &Point<T>, last: &T) -> Result<()> {
        if self.states.len() >= self.limit {
            self.states.clear();
        }
        self.states.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
        self.states.insert(state(menu, point, last));
        Ok(())
    }
}

/// All that decides what can follow. The number of parts does not, once there are enough and the
/// rest cannot make too many.
fn state<T: Natural>(menu: &Menu<T>, point: &Point<T>, last: &T) -> State<T> {
    let (fewest, most) = menu.counts;
    let is_free = point.done >= fewest && menu.span.most_in(&point.rest) <= most - point.done;
    let done = if is_free { u64::MAX } else { point.done };
    (point.rest.clone(), menu.first_bound(Some(last)), done)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::families::parts::Choices;
    use crate::{Bounds, Meter, Word, numbers};
    use num_bigint::BigUint;

    #[test]
    fn big_numbers_stay_within_a_few_megabytes() {
        let total = BigUint::ONE << 6400u32;
        let width = numbers::width(&total);
        let parts = Choices::List(vec![2u8.into(), 5u8.into()]);
        let meter = &mut Meter::unlimited();
        let menu = Menu::new(total.clone(), parts, &Bounds::default(), true, meter).unwrap();
        let mut dead = DeadEnds::new(width);
        let held = (1..20_000).map(|done| {
            let point = Point { rest: &total - 2 * done, done };
            dead.insert(&menu, &point, &menu.span.low).unwrap();
            dead.states.len() * 2 * width * size_of::<Word>()
        });
        assert!((1 << 20..=1 << 22).contains(&held.max().unwrap()));
    }
}
